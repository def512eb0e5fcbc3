"""How evenly a document is set: the stretch of its word spaces, and its hyphenated lines."""

from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

from .intermediate import UNIT_WIDTH, Reading, spell

# Running heads and feet lie outside these baselines. How many there are depends on the page count.
TEXT_TOP, TEXT_BOTTOM = 72_000, 740_000
# A gap of this many normal spaces lies between the columns of a table, and is no word space.
COLUMN_GAP = 10


@dataclass
class Spacing:
    spaces: int = 0
    squared_stretch: float = 0  # summed over them; a space twice as wide as normal adds 1
    hyphenated_lines: int = 0
    loose_lines: int = 0  # whose spaces are more than twice as wide as normal
    letters: Counter[str] = field(default_factory=Counter)
    # Those that repeat an earlier line at the top of a page, as a table's heading does.
    repeated_letters: Counter[str] = field(default_factory=Counter)

    def letters_lost(self, other: "Spacing") -> int:
        """Letters stand for words here, since a page may end in the middle of one."""
        return (self.letters - self.repeated_letters - other.letters).total()


class SpacingReading(Reading):
    """Adds each line of -Tps intermediate output to `spacing`.

    Adjustment changes all the spaces of a line by the same amount, so the commonest width stands
    for them all. That leaves out the extra space after sentences. Shrinking counts as stretching
    does. A whole number of normal spaces was typed, and counts as no stretch."""

    def __init__(self, fonts: Path, spacing: Spacing) -> None:
        super().__init__((fonts,), (fonts,), colours=False)
        self.spacing = spacing
        self.widths: Counter[tuple[int, int]] = Counter()  # actual and normal, on this line
        self.end = self.normal = 0  # of the last word, and of a space in its font
        self.last = self.letters = ""  # of this line
        self.follows_space = False
        self.earlier_lines: set[str] = set()
        self.page_of_last_line = 0

    def add_text(self, text: str, start: int) -> None:
        if self.follows_space and self.last and 0 < start - self.end < COLUMN_GAP * self.normal:
            self.widths[round(start - self.end, -1), self.normal] += 1
        self.follows_space = False
        self.last = text[-1]
        self.normal = self.font(self.style).space * self.style.size // UNIT_WIDTH
        if TEXT_TOP < self.y < TEXT_BOTTOM and not text.startswith("\\["):
            self.letters += "".join(filter(str.isalpha, text))

    def set_word(self, word: str, tracking: int) -> None:
        self.add_text(word, self.x)
        super().set_word(word, tracking)
        self.end = self.x

    def set_glyph(self, name: str) -> None:
        self.add_text(spell(name), self.x)
        self.end = self.x + self.width(self.style, name)

    def end_word(self) -> None:
        self.follows_space = True

    def end_line(self) -> None:
        spacing = self.spacing
        if self.widths:
            width, normal = min(self.widths, key=lambda pair: (-self.widths[pair], pair))
            stretch = (width - normal) / normal if width % normal else 0
            spacing.spaces += self.widths.total()
            spacing.squared_stretch += self.widths.total() * stretch**2
            spacing.loose_lines += stretch > 1
        spacing.hyphenated_lines += self.last == "-"
        if self.letters:
            self.count_letters()
        self.widths.clear()
        self.last = self.letters = ""

    def count_letters(self) -> None:
        self.spacing.letters.update(self.letters)
        if self.page_of_last_line != len(self.pages) and self.letters in self.earlier_lines:
            self.spacing.repeated_letters.update(self.letters)
        self.earlier_lines.add(self.letters)
        self.page_of_last_line = len(self.pages)
