"""The widths and synonyms of glyphs, from font descriptions."""

from dataclasses import dataclass, field
from functools import cache
from pathlib import Path


@dataclass
class Font:
    space: int = 0
    widths: dict[str, int] = field(default_factory=dict)  # at the device's unit width
    first_names: dict[str, str] = field(default_factory=dict)  # by synonym, and by "#" + code


@cache
def load_font(folders: tuple[Path, ...], name: str) -> Font:
    """The font `name` from the first of `folders` that has it; an empty one if none does."""
    font = Font()
    path = next((folder / name for folder in folders if (folder / name).exists()), None)
    section, first, width = "", "", 0
    for line in path.read_text("latin-1").split("\n") if path else []:
        fields = line.split()
        if len(fields) == 1:
            section = fields[0]
        elif not section and fields[:1] == ["spacewidth"]:
            font.space = int(fields[1])
        elif section == "charset" and fields:
            if fields[1] != '"':
                code = fields[3]
                number = f"#{int(code, 8) if code.isdigit() and code[0] == '0' else int(code, 0)}"
                first = number if fields[0] == "---" else fields[0]
                width = int(fields[1].split(",")[0])
                first = font.first_names.setdefault(number, first) if code != "-1" else first
            font.widths[fields[0]] = width
            font.first_names[fields[0]] = first
    return font
