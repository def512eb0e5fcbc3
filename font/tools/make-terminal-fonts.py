#!/usr/bin/env python3
"""Write the descriptions of the terminal devices: devascii, devlatin1 and devutf8.

usage: make-terminal-fonts.py
"""

from pathlib import Path

FONT_FOLDER = Path(__file__).resolve().parent.parent
GLYPH_NAMES = FONT_FOLDER.parent / "src/libs/font/glyph-names.txt"

# grotty reads the internal name as bits: 1 underlines and 2 emboldens.
STYLES = {"R": 0, "I": 1, "B": 2, "BI": 3}

# Glyphs outside a device's character set, by the character that stands in for them.
STAND_INS = {
    '"': "lq rq", "'": "fm cq", "*": "**", "-": "\\- hy mi en", "/": "f/", "<": "la fo",
    ">": "ra fc", "`": "oq", "|": "bv br", "~": "ap", "A": "*A", "B": "*B", "E": "*E",
    "H": "*Y", "I": "*I", "K": "*K", "M": "*M", "N": "*N", "O": "ci *O", "P": "*R",
    "T": "*T", "X": "*X", "Y": "*U", "Z": "*Z", "o": "*o",
}  # fmt: skip
ASCII_STAND_INS = STAND_INS | {"'": "fm cq aa", "x": "mu tmu"}
LATIN1_STAND_INS = STAND_INS | {"\xb0": "ao", "\xb5": "*m", "\xb7": "md"}

DESC = """\
# A terminal: ten cells to the inch and six lines.
res 240
hor 24
vert 40
unitwidth 10
sizes 10 0
fonts 4 R I B BI
tcommand
postpro grotty
"""


def read_glyph_names() -> dict[int, list[str]]:
    lines = GLYPH_NAMES.read_text(encoding="ascii").splitlines()
    rows = (line.split() for line in lines if line and not line.startswith("#"))
    return {int(code, 16): names for code, *names in rows if "_" not in code}


def charset(size: int, stand_ins: dict[str, str]) -> str:
    glyph_names = read_glyph_names()
    lines = ["charset"]
    for code in (*range(0x20), *range(0x21, size)):
        names = [chr(code)] if 0x20 < code < 0x7F else []
        names += glyph_names.get(code, []) + stand_ins.get(chr(code), "").split()
        first, *aliases = names or ["---"]
        lines += [f"{first} 24 0 {code}", *(f'{alias} "' for alias in aliases)]
    return "\n".join(lines) + "\n"


def write_device(name: str, description: str, glyphs: str) -> None:
    folder = FONT_FOLDER / f"dev{name}"
    (folder / "DESC").write_text(description, encoding="ascii")
    for style, bits in STYLES.items():
        head = f"# Written by make-terminal-fonts.py.\nname {style}\n"
        head += f"internalname {bits}\n" if bits else ""
        (folder / style).write_text(f"{head}spacewidth 24\n{glyphs}", encoding="ascii")


def main() -> None:
    write_device("ascii", DESC, charset(0x80, ASCII_STAND_INS))
    write_device("latin1", DESC, charset(0x100, LATIN1_STAND_INS))
    # The font library knows every Unicode character, composed ones too, so none is listed.
    write_device("utf8", DESC + "unicode\n", "")


if __name__ == "__main__":
    main()
