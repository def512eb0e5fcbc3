#!/usr/bin/env python3
"""Rewrite the table in groff_char.7 from glyph-names.txt."""

import unicodedata
from pathlib import Path

HERE = Path(__file__).resolve().parent
START = '.\\" make-char-page.py writes the rows.\n'
BLANKS_START = '.\\" make-char-page.py writes a blank for each sample that the device lacks.\n'
LITERALS = {"\\": "\\e", "'": "\\(aq", "`": "\\(ga", "-": "\\-", "^": "\\(ha", "~": "\\(ti"}


def cell(text: str, room: int) -> str:
    return text if len(text) <= room else f"T{{\n.na\n.nh\n{text}\nT}}"


def row(line: str) -> str:
    points, *names = line.split()
    names = [name for name in names if name != "-"]
    codes = points.split("_")
    text = "".join(chr(int(code, 16)) for code in codes)
    meaning = unicodedata.name(text).lower() if len(text) == 1 else f"ligature {text}"
    is_latin = len(text) == 1 and "\u00ff" < text < "\u0180"  # mandoc lacks some of their names
    sample = f"\\[u{codes[0]}]" if is_latin else f"\\[{names[0]}]"
    if names[0].startswith("\\"):
        sample = names[0]
    spelled = " ".join("".join(LITERALS.get(c, c) for c in name) for name in names)
    code = codes[0] if len(codes) == 1 else ""
    return "\t".join([sample, cell("\\&" + spelled, 20), code, cell(meaning, 32)]) + "\n"


def main() -> None:
    lines = (HERE / "glyph-names.txt").read_text(encoding="ascii").splitlines()
    rows = "".join(row(line) for line in lines if line and not line.startswith("#"))
    path = HERE / "groff_char.7"
    head, rest = path.read_text(encoding="ascii").split(START)
    samples = [line.split("\t")[0] for line in rows.splitlines() if line.startswith("\\[")]
    blanks = "".join(f".if !c{sample} .char {sample} \\&\n" for sample in samples)
    prose, old_blanks = head.split(BLANKS_START)
    head = prose + BLANKS_START + blanks + old_blanks[old_blanks.index(".TS\n") :]
    path.write_text(head + START + rows + rest[rest.index(".TE\n") :], encoding="ascii")


if __name__ == "__main__":
    main()
