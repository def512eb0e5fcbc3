#!/usr/bin/env python3
"""Write the tables of the font library from the Unicode Character Database and glyph-names.txt.

usage: make-tables.py [UCD-FOLDER]

The tables hold no pointers, so a program pays nothing for them until it looks something up.
"""

import sys
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
Codes = tuple[int, ...]


@dataclass
class Character:
    category: str
    decomposition: Codes  # canonical, one step
    uppercase: int
    lowercase: int


def records(path: Path) -> Iterator[list[str]]:
    for line in path.read_text(encoding="utf-8").splitlines():
        if data := line.partition("#")[0].strip():
            yield [field.strip() for field in data.split(";")]


def codes_with(path: Path, *values: str) -> set[int]:
    found: set[int] = set()
    for codes, value, *_ in records(path):
        if value in values:
            first, _dots, last = codes.partition("..")
            found.update(range(int(first, 16), int(last or first, 16) + 1))
    return found


def read_characters(folder: Path) -> dict[int, Character]:
    characters: dict[int, Character] = {}
    previous = 0
    for fields in records(folder / "UnicodeData.txt"):
        code = int(fields[0], 16)
        parts = [] if fields[5].startswith("<") else fields[5].split()
        character = Character(
            fields[2],
            tuple(int(part, 16) for part in parts),
            int(fields[12] or "0", 16),
            int(fields[13] or "0", 16),
        )
        first = previous if fields[1].endswith("Last>") else code
        characters.update(dict.fromkeys(range(first, code + 1), character))
        previous = code
    return characters


def array(declaration: str, items: Iterable[str]) -> str:
    lines = ["   "]
    for item in items:
        if len(lines[-1]) + len(item) + 2 > 100:
            lines.append("   ")
        lines[-1] += f" {item},"
    return f"static const {declaration}[] = {{\n" + "\n".join(lines) + "\n};\n"


def row(codes: Iterable[int]) -> str:
    return "{" + ", ".join(f"0x{code:X}" if code else "0" for code in codes) + "}"


def range_table(name: str, codes: set[int]) -> str:
    firsts = sorted(code for code in codes if code - 1 not in codes)
    lasts = sorted(code for code in codes if code + 1 not in codes)
    return array(f"struct code_range {name}", map(row, zip(firsts, lasts)))


def width_tables(folder: Path, characters: dict[int, Character]) -> list[str]:
    """The rules are those of wcwidth() in the GNU C library, which terminals go by."""
    zero = {code for code, each in characters.items() if each.category in ("Mn", "Me", "Cf")}
    zero -= codes_with(folder / "PropList.txt", "Prepended_Concatenation_Mark") | {0xAD}
    zero |= codes_with(folder / "HangulSyllableType.txt", "V", "T")
    wide = codes_with(folder / "EastAsianWidth.txt", "W", "F") & characters.keys()
    wide |= {*range(0x3248, 0x3250), *range(0x4DC0, 0x4E00)}
    return [range_table("zero_width", zero), range_table("double_width", wide - zero)]


def case_table(name: str, mapping: dict[int, int]) -> str:
    runs: list[tuple[int, int, int, int]] = []  # first, last, step, offset
    for code, other in sorted(mapping.items()):
        if runs:
            first, last, step, offset = runs[-1]
            if offset == other - code and code - last in ((1, 2) if first == last else (step,)):
                runs[-1] = (first, code, code - last, offset)
                continue
        runs.append((code, code, 1, other - code))
    rows = (f"{{{row(run[:2])}, {run[2]}, {run[3]}}}" for run in runs)
    return array(f"struct case_run {name}", rows)


def decompose(characters: dict[int, Character], code: int) -> Codes:
    parts = characters[code].decomposition
    return sum((decompose(characters, part) for part in parts), ()) or (code,)


def decomposition_tables(characters: dict[int, Character]) -> list[str]:
    codes = sorted(code for code, each in characters.items() if each.decomposition)
    rows = (row((code, *characters[code].decomposition, 0)[:3]) for code in codes)
    # Of several characters with one decomposition, the last is kept.
    positions = {decompose(characters, code): place for place, code in enumerate(codes)}
    order = (str(place) for parts, place in sorted(positions.items()) if len(parts) > 1)
    return [
        array("struct decomposition decompositions", rows),
        array("uint16_t decompositions_by_parts", order),
    ]


def glyph_tables(characters: dict[int, Character]) -> list[str]:
    meanings: dict[str, Codes] = {}
    preferred: dict[Codes, str] = {}
    for line in (HERE / "glyph-names.txt").read_text(encoding="ascii").splitlines():
        if line and not line.startswith("#"):
            text, *names = line.split()
            codes = tuple(int(part, 16) for part in text.split("_"))
            meanings.update((name, codes) for name in names if name != "-")
            if names[0] != "-":
                preferred[sum((decompose(characters, code) for code in codes), ())] = names[0]
    names = sorted(meanings)
    escapes = str.maketrans({"\\": "\\\\", '"': '\\"'})
    rows = (f'{{"{name.translate(escapes)}", {row(meanings[name])}}}' for name in names)
    order = (str(names.index(name)) for _parts, name in sorted(preferred.items()))
    return [array("struct named_glyph named_glyphs", rows), array("uint16_t names_by_parts", order)]


def write(name: str, source: str, tables: list[str]) -> None:
    head = f"/* Written by make-tables.py from {source}. */\n"
    (HERE / name).write_text("\n".join([head, *tables]), encoding="ascii")


def main() -> None:
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else "/usr/share/unicode")
    characters = read_characters(folder)
    edition = (folder / "PropList.txt").read_text(encoding="utf-8").split()[1]
    version = edition.removeprefix("PropList-").removesuffix(".txt")
    letters = {code for code, each in characters.items() if each.category.startswith("L")}
    lower = {code: each.lowercase for code, each in characters.items() if each.lowercase}
    upper = {code: each.uppercase for code, each in characters.items() if each.uppercase}
    write(
        "unicode-tables.inc",
        f"the Unicode Character Database {version}.\n * Copyright Unicode, Inc.; see COPYING",
        [
            *width_tables(folder, characters),
            range_table("letters", letters),
            case_table("to_lowercase", lower),
            case_table("to_uppercase", upper),
            *decomposition_tables(characters),
        ],
    )
    write("glyph-names.inc", "glyph-names.txt", glyph_tables(characters))


if __name__ == "__main__":
    main()
