#!/usr/bin/env python3
"""Write classes.inc from MathClass.txt, the data file of Unicode Technical Report 25.

usage: make-classes.py MathClass.txt
"""

import sys
import textwrap
from pathlib import Path

# Binary, closing, large, opening, punctuation and relation. What varies counts as binary.
KEPT = {"B": "B", "C": "C", "L": "L", "O": "O", "P": "P", "R": "R", "V": "B"}


def read_ranges(path: Path) -> list[tuple[int, int, str]]:
    ranges: list[tuple[int, int, str]] = []
    for line in path.read_text(encoding="utf-8").splitlines():
        codes, _, letter = line.partition("#")[0].strip().partition(";")
        if letter not in KEPT:
            continue
        start, _, end = codes.partition("..")
        first, last = int(start, 16), int(end or start, 16)
        if ranges and ranges[-1][1:] == (first - 1, KEPT[letter]):
            first = ranges.pop()[0]
        ranges.append((first, last, KEPT[letter]))
    return ranges


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    entries = " ".join(
        f"{{0x{first:X},0x{last:X},'{letter}'}},"
        for first, last, letter in read_ranges(Path(sys.argv[1]))
    )
    body = textwrap.fill(entries, 100, initial_indent="    ", subsequent_indent="    ")
    Path(__file__).with_name("classes.inc").write_text(
        "/* Written by make-classes.py from MathClass.txt, revision 15.\n"
        " * Copyright Unicode, Inc.; see COPYING. */\n\n"
        f"static const struct class_range class_ranges[] = {{\n{body}\n}};\n",
        encoding="utf-8",
    )


if __name__ == "__main__":
    main()
