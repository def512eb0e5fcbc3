#!/usr/bin/env python3
"""Write the packages for 8-bit input encodings into tmac, from Python's tables of them."""

import unicodedata
from pathlib import Path

FOLDER = Path(__file__).resolve().parent.parent / "languages"
ENCODINGS = {
    "latin2": "ISO-8859-2",
    "latin5": "ISO-8859-9",
    "latin9": "ISO-8859-15",
    "koi8-r": "KOI8-R",
}


def package(encoding: str) -> str:
    lines = [f'.\\" Input in {encoding}; see groff_tmac(5). Written by make-encodings.py.']
    for byte in range(0xA1, 0x100):
        character = bytes([byte]).decode(encoding)
        if ord(character) != byte and byte != 0xAD:
            name = unicodedata.name(character).lower()
            lines.append(f'.do trin \\[char{byte}]\\[u{ord(character):04X}]\\" {name}')
    return "\n".join(lines) + "\n"


def main() -> None:
    for name, encoding in ENCODINGS.items():
        (FOLDER / f"{name}.tmac").write_text(package(encoding), encoding="ascii")


if __name__ == "__main__":
    main()
