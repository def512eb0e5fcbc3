#!/usr/bin/env python3
"""Write tmac/extras/rfc1345.tmac from the digraphs of Vim, which are the mnemonics of RFC 1345."""

import re
import subprocess
import unicodedata
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]
HEAD = r""".\" The mnemonics of RFC 1345 as special characters; see groff_tmac(5).
.\" Written by make-rfc1345.py.
.
.\" .rfc1345:define MNEMONIC CODE ...
.do de1 rfc1345:define
.  while \\n[.$] \{\
.    char \[\\$1] \[u\\$2]
.    shift 2
.  \}
..
"""
PAIRS_IN_A_CALL = 9


def digraphs() -> dict[str, int]:
    listing = "put =map(digraph_getlist(1), 'v:val[0] .. char2nr(v:val[1])')"
    steps = ["set encoding=utf-8", listing, "2,$print", "quit!"]
    command = ["vim", "-es", "-u", "NONE", *(f"+{step}" for step in steps)]
    lines = subprocess.check_output(command, stdin=subprocess.DEVNULL, text=True).splitlines()
    return {line[:2]: int(line[2:]) for line in lines}


def standard_names() -> set[str]:
    lines = (TOP / "src/libs/font/glyph-names.txt").read_text().splitlines()
    return {name for line in lines if not line.startswith("#") for name in line.split()[1:]}


def is_usable(mnemonic: str, code: int) -> bool:
    is_visible = code > 0x7F and not unicodedata.category(chr(code)).startswith("C")
    return is_visible and not re.search(r"[]\\ ]", mnemonic)


def main() -> None:
    taken = standard_names()
    pairs = [
        f"{quoted(mnemonic)} {code:04X}"
        for mnemonic, code in digraphs().items()
        if is_usable(mnemonic, code) and mnemonic not in taken
    ]
    calls = [
        f".do rfc1345:define {' '.join(pairs[start : start + PAIRS_IN_A_CALL])}\n"
        for start in range(0, len(pairs), PAIRS_IN_A_CALL)
    ]
    (TOP / "tmac/extras/rfc1345.tmac").write_text(HEAD + "".join(calls), encoding="ascii")


def quoted(mnemonic: str) -> str:
    return '"' + mnemonic.replace('"', '""') + '"' if mnemonic.startswith('"') else mnemonic


if __name__ == "__main__":
    main()
