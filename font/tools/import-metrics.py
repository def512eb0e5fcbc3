#!/usr/bin/env python3
"""Write the descriptions of the PostScript fonts in devps, and their encoding.

usage: import-metrics.py FOLDER

Lines break as they do in groff only if every width and kern pair is the same, and Adobe published
several editions of its metrics. So the figures are taken from FOLDER, the devps of groff 1.22.4.
Nothing else is kept but Adobe's notices.
"""

import re
import sys
from dataclasses import dataclass, field
from pathlib import Path

DEVPS = Path(__file__).resolve().parent.parent / "devps"
STYLED_FAMILIES = ("A", "BM", "C", "H", "HN", "N", "P", "T")
TEXT_FONTS = [family + style for family in STYLED_FAMILIES for style in ("R", "I", "B", "BI")]
FONTS = [*TEXT_FONTS, "ZCMI", "S", "SS", "ZD", "ZDR"]
PROPERTIES = ("internalname", "special", "slant", "spacewidth", "encoding", "ligatures")


@dataclass
class Glyph:
    names: list[str]
    metrics: str
    kind: int
    code: int
    postscript_name: str


@dataclass
class Font:
    notice: str = ""
    properties: dict[str, list[str]] = field(default_factory=dict)
    glyphs: list[Glyph] = field(default_factory=list)
    kerning: dict[tuple[str, str], int] = field(default_factory=dict)


def read_font(path: Path) -> Font:
    font = Font()
    section = ""
    for words in filter(None, map(str.split, path.read_text(encoding="ascii").splitlines())):
        if words in (["charset"], ["kernpairs"]):
            section = words[0]
        elif section == "kernpairs":
            font.kerning[words[0], words[1]] = int(words[2])
        elif section == "charset" and words[1] == '"':
            font.glyphs[-1].names.append(words[0])
        elif section == "charset":
            font.glyphs.append(Glyph([words[0]], words[1], int(words[2]), int(words[3]), words[4]))
        elif words[:2] == ["#", "Notice"]:
            font.notice = " ".join(words[2:])
        elif words[0] in PROPERTIES:
            font.properties[words[0]] = words[1:]
    return font


def font_lines(name: str, font: Font) -> list[str]:
    lines = [f"# Metrics of {font.properties['internalname'][0]}, written by import-metrics.py."]
    lines += [f"# {part}" for part in re.split(r"(?<=[Rr]eserved\.) ?", font.notice) if part]
    lines += ["", f"name {name}"]
    lines += [" ".join([key, *font.properties[key]]) for key in PROPERTIES if key in font.properties]
    lines += ["", "charset"]
    for glyph in font.glyphs:
        first, *aliases = glyph.names
        lines.append(f"{first} {glyph.metrics} {glyph.kind} {glyph.code} {glyph.postscript_name}")
        lines += [f'{alias} "' for alias in aliases]
    if font.kerning:
        lines += ["", "kernpairs"]
        lines += [f"{left} {right} {by}" for (left, right), by in sorted(font.kerning.items())]
    return lines


def encoding_lines(path: Path) -> list[str]:
    rows = (line.split() for line in path.read_text(encoding="ascii").splitlines())
    names = {int(row[1]): row[0] for row in rows if row and not row[0].startswith("#")}
    head = "# Where the text fonts keep their glyphs: PostScript name, then code."
    return [head, *(f"{name} {code}" for code, name in sorted(names.items()))]


def write(name: str, lines: list[str]) -> None:
    (DEVPS / name).write_text("\n".join(lines) + "\n", encoding="ascii")


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    source = Path(sys.argv[1])
    for name in FONTS:
        write(name, font_lines(name, read_font(source / name)))
    write("text.enc", encoding_lines(source / "text.enc"))


if __name__ == "__main__":
    main()
