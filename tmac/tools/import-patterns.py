#!/usr/bin/env python3
"""Write the hyphenation patterns that come from hyph-utf8 into tmac.

usage: import-patterns.py FOLDER

FOLDER is tex/generic/hyph-utf8/patterns of TeX Live 2022. Every file keeps its notice.
"""

import re
import sys
from pathlib import Path

PATTERNS = Path(__file__).resolve().parent.parent / "hyphenation"
UNCHANGED = {"en": "en-us", "es": "es", "it": "it", "pl": "pl", "ru": "ru", "sv": "sv"}
GERMAN = {"det": "de-1901", "den": "de-1996"}


def german(folder: Path, tag: str) -> str:
    """The edition kept for pTeX is older than the main one, and nearer to groff 1.22.4's."""
    main_edition = (folder / f"tex/hyph-{tag}.tex").read_text(encoding="utf-8")
    notice = main_edition[: main_edition.index("% source:")]
    notice = re.sub(r"% version:.*\n", "", notice)
    text = (folder / f"ptex/hyph-{tag}.ec.tex").read_text(encoding="ascii")
    start = text.index("\\patterns{")
    patterns = text[start : text.index("}", start) + 1].replace("^^ff", "ß")
    patterns = re.sub(r"\^\^(..)", lambda match: chr(int(match[1], 16)), patterns)
    return f"{notice}% Changed for croff: this is hyph-{tag}.ec.tex, in UTF-8.\n{patterns}\n"


def french(folder: Path) -> str:
    text = (folder / "tex/hyph-fr.tex").read_text(encoding="utf-8")
    note = "% Changed for croff: without 1mè and 1mê, to break words as groff 1.22.4 does.\n"
    text = re.sub(r"(?m)^\s*?1m[èê] *\n", "", text)
    return text.replace("\\patterns{", note + "\\patterns{", 1)


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    folder = Path(sys.argv[1])
    for language, tag in UNCHANGED.items():
        original = folder / f"tex/hyph-{tag}.tex"
        (PATTERNS / f"hyphen.{language}").write_bytes(original.read_bytes())
    for language, tag in GERMAN.items():
        (PATTERNS / f"hyphen.{language}").write_text(german(folder, tag), encoding="utf-8")
    (PATTERNS / "hyphen.fr").write_text(french(folder), encoding="utf-8")


if __name__ == "__main__":
    main()
