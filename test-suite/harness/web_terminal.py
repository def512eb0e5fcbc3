"""The lines of a terminal rendering, read from troff's intermediate output.

There, unlike on the screen, columns follow one another and no word is printed over another."""

import re
from collections.abc import Callable

from .intermediate import COMMAND

CELL = 24  # the width of a character
ADDED_HYPHEN = "\u2e17"  # as headless.tmac asks

Page = list[str]


def glyph_names(output: str) -> list[str]:
    return sorted({each[1:].strip() for each in COMMAND.findall(output) if each[0] == "C"})


class Line:
    def __init__(self) -> None:
        self.characters: list[str] = []
        self.last_place = (-1, -1)
        self.struck: set[tuple[str, int, int]] = set()

    def add(self, character: str, x: int, y: int) -> None:
        """Of two in one place, such as a letter and its accent or underline, the letter stays."""
        if (character, x, y) in self.struck:
            return
        self.struck.add((character, x, y))
        if (x, y) != self.last_place:
            self.characters += [character] if x == self.last_place[0] + CELL else [" ", character]
        elif not self.characters[-1].isalnum():
            self.characters[-1] = character
        elif character.isalnum():
            self.characters.append(character)
        self.last_place = (x, y)


def read_pages(output: str, spell: Callable[[str], str]) -> list[Page]:
    pages: list[Page] = []
    line = Line()
    x = y = 0
    for command in COMMAND.findall(output):
        letter, rest = command[0], command[1:].strip()
        if letter == "t":
            for character in rest:
                line.add(character, x, y)
                x += CELL
        elif letter in "cCN":
            rest = chr(int(rest)) if letter == "N" else rest
            line.add(spell(rest) if letter == "C" else rest, x, y)
        elif letter.isdigit():
            x += int(command[:2])
            line.add(command[2], x, y)
        elif letter in "hH":
            x = int(rest) + (x if letter == "h" else 0)
        elif letter == "D" and rest.startswith("l"):
            across, down = map(int, rest[1:].split()[:2])
            x, y = x + across, y + down
        elif letter in "vV":
            y = int(rest) + (y if letter == "v" else 0)
        elif letter == "n" and line.characters:
            pages[-1].append("".join(line.characters).strip())
            line = Line()
        elif letter == "p":
            pages.append([])
    return pages


def body_text(pages: list[Page]) -> str:
    """Less what pagination adds: hyphens, the page numbers after leaders, and lines at the head or
    foot of a page that repeat earlier ones, such as a table's heading or a cover's title."""
    seen: set[str] = set()
    lines = []
    for page in pages:
        if new := [i for i, line in enumerate(page) if line not in seen]:
            lines += page[new[0] : new[-1] + 1]
        seen.update(page)
    text = re.sub(r"(\. *){3,}[\d, ivx-]+$", "", "\n".join(lines), flags=re.MULTILINE)
    return re.sub(rf"{ADDED_HYPHEN}\s*", "", text)
