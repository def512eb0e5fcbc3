"""Reads troff's intermediate output for -Tps or -Tdvi into the marks on each page.

Lengths are in the device's units."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from .fonts import Font, load_font

UNIT_WIDTH = 1000
DEFAULT_THICKNESS_PER_EM = 0.04
COMMAND = re.compile(
    r"[tC] *\S+|[hHvVfspN] *-?\d+|w|n[ \d-]*|u *-?\d+ +\S+|c *\S|\d\d\S|[xDm#F+].*"
)


class Scale(NamedTuple):
    units: int  # in a point
    sizes: int  # in a point
    unit_width: int


SCALES = {
    "ps": Scale(1000, 1000, UNIT_WIDTH),
    "pdf": Scale(1000, 1000, UNIT_WIDTH),
    "dvi": Scale(803, 100, 131072),
}


class Style(NamedTuple):
    font: str
    size: int
    height: int = 0
    slant: int = 0
    colour: str = ""


class Run(NamedTuple):
    """Glyphs set one after another: a string of one-letter names, or a tuple of one name."""

    y: int
    x: int
    style: Style
    names: str | tuple[str]
    tracking: int


class Mark(NamedTuple):
    """A glyph or a drawing. Two marks agree if `what` is equal and `lengths` are close."""

    lengths: tuple[int, ...]  # y, x, then a drawing's thickness and offsets
    what: tuple[str, Style | str]


@dataclass
class Page:
    runs: list[Run] = field(default_factory=list)
    drawings: list[Mark] = field(default_factory=list)


class Reading:
    """One output file. Widths come from `own_fonts` and glyph names from `shared_fonts`."""

    def __init__(
        self, own_fonts: tuple[Path, ...], shared_fonts: tuple[Path, ...], colours: bool
    ) -> None:
        self.own_fonts, self.shared_fonts, self.colours = own_fonts, shared_fonts, colours
        self.pages: list[Page] = []
        self.text: list[str] = []  # glyph names, spaces and line ends, in output order
        self.scale = SCALES["ps"]
        self.x = self.y = 0
        self.style = Style("", 0)
        self.thickness = -1
        self.fill = ""
        self.mounted: dict[int, str] = {}
        self.run_widths: dict[tuple[Style, str], int] = {}

    def font(self, style: Style) -> Font:
        return load_font(self.own_fonts, style.font)

    def width(self, style: Style, name: str) -> int:
        unit = self.scale.unit_width
        return (self.font(style).widths.get(name, 0) * style.size + unit // 2) // unit

    def em(self, style: Style) -> int:
        return style.size * self.scale.units // self.scale.sizes

    def glyphs(self, run: Run) -> list[Mark]:
        first_names = load_font(self.shared_fonts, run.style.font).first_names
        marks, x = [], run.x
        for name in run.names:
            marks.append(Mark((run.y, x), (first_names.get(name, name), run.style)))
            x += self.width(run.style, name) + run.tracking
        return marks

    def set_word(self, word: str, tracking: int) -> None:
        self.pages[-1].runs.append(Run(self.y, self.x, self.style, word, tracking))
        self.text.append(word)
        key = (self.style, word)
        if key not in self.run_widths:
            self.run_widths[key] = sum(self.width(self.style, name) for name in word)
        self.x += self.run_widths[key] + tracking * len(word)

    def set_glyph(self, name: str) -> None:
        self.pages[-1].runs.append(Run(self.y, self.x, self.style, (name,), 0))
        self.text.append(spell(name))

    def end_word(self) -> None:
        self.text.append(" ")

    def end_line(self) -> None:
        self.text.append("\n")

    def draw(self, shape: str, arguments: str) -> None:
        if shape in "Ff":
            self.fill = arguments.strip() if self.colours else ""
            return
        offsets = [int(number) for number in re.findall(r"-?\d+", arguments)]
        y, x = self.y, self.x
        if shape in "cCeEt":
            offsets = offsets[: 2 if shape in "eE" else 1]
            self.x += offsets[0]
        else:
            self.x += sum(offsets[0::2])
            self.y += sum(offsets[1::2])
        if shape == "t":
            self.thickness = offsets[0]
            return
        if shape == "l" and (self.x + self.y) < (x + y):  # A line has no direction.
            y, x, offsets = self.y, self.x, [-offset for offset in offsets]
        if shape in "CEP":
            thickness, colour = 0, self.fill
        else:
            default = round(self.em(self.style) * DEFAULT_THICKNESS_PER_EM)
            thickness, colour = default if self.thickness < 0 else self.thickness, self.style.colour
        self.pages[-1].drawings.append(Mark((y, x, thickness, *offsets), ("D" + shape, colour)))

    def control(self, words: list[str]) -> None:
        if words[0][0] == "f":
            self.mounted[int(words[1])] = words[2]
        elif words[0][0] == "T":
            self.scale = SCALES.get(words[1], self.scale)
        elif words[0][0] == "H":
            height = int(words[1])
            self.style = self.style._replace(height=0 if height == self.style.size else height)
        elif words[0][0] == "S":
            self.style = self.style._replace(slant=int(words[1]))

    def read(self, output: bytes) -> None:
        for command in COMMAND.findall(output.decode("latin-1")):
            letter, rest = command[0], command[1:]
            if letter == "t":
                self.set_word(rest.lstrip(), 0)
            elif letter == "w":
                self.end_word()
            elif letter == "h":
                self.x += int(rest)
            elif letter == "H":
                self.x = int(rest)
            elif letter == "V":
                self.y = int(rest)
            elif letter == "v":
                self.y += int(rest)
            elif letter == "n":
                self.end_line()
            elif letter in "Cc":
                self.set_glyph(rest.lstrip())
            elif letter == "f":
                self.style = self.style._replace(font=self.mounted.get(int(rest), rest))
            elif letter == "s":
                self.style = self.style._replace(size=int(rest))
            else:
                self.read_rare(letter, rest)

    def read_rare(self, letter: str, rest: str) -> None:
        if letter == "D":
            self.draw(rest.lstrip()[0], rest.lstrip()[1:])
        elif letter == "x":
            self.control(rest.split())
        elif letter == "p":
            self.pages.append(Page())
            self.y = 0
        elif letter == "N":
            self.set_glyph(f"#{int(rest)}")
        elif letter == "u":
            tracking, word = rest.split()
            self.set_word(word, int(tracking))
        elif letter == "m" and self.colours:
            self.style = self.style._replace(colour=rest.strip())
        elif letter.isdigit():
            self.x += int(letter + rest[0])
            self.set_glyph(rest[1])


SPELLINGS = {"hy": "-", "\\-": "-", "Fi": "ffi", "Fl": "ffl", "fi": "fi", "fl": "fl", "ff": "ff"}


def spell(name: str) -> str:
    return name if len(name) == 1 else SPELLINGS.get(name, f"\\[{name}]")
