"""Short inputs to vary: the test cases that run one formatter, and the openings of documents."""

import re
import shlex
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from .documents import Document, find_documents

PLAIN_CASE = re.compile(
    r"^=== (.*)\n\$ (?:groff|troff)((?: -[^\s|<>;$]+)*)(?: [|2].*)?\n"
    r"--- input\n((?s:.*?))^(?=---|===)",
    re.MULTILINE,
)
# Options that choose what is shown of the result, which is for the comparison to choose.
DISPLAY_OPTION = re.compile(r"-([azZ]$|[wWPTU])")
PACKAGES = ("mandoc", "man", "mdoc", "ms", "me", "mm", "mom", "mwww")
OPENING_LINES = 400


@dataclass(frozen=True)
class Seed:
    name: str
    lines: tuple[str, ...]  # each character stands for a byte
    options: tuple[str, ...]
    device: str
    folder: Path

    @property
    def package(self) -> str:
        return next((name for name in PACKAGES if f"-{name}" in self.options), "troff")


def seeds_in_cases(path: Path) -> Iterator[Seed]:
    for name, command, text in PLAIN_CASE.findall(path.read_text("latin-1") + "==="):
        words = shlex.split(command)
        options = tuple(word for word in words if not DISPLAY_OPTION.match(word))
        device = next((word[2:] for word in words if word.startswith("-T")), "ps")
        if device in ("ps", "ascii", "utf8"):
            lines = tuple(text.rstrip("\n").split("\n"))
            yield Seed(f"{path.name}: {name}", lines, options, device, path.parent)


def opening_of(document: Document) -> Seed:
    files = [word for word in document.arguments if (document.folder / word).is_file()]
    text = "".join((document.folder / name).read_text("latin-1") for name in files)
    options = [word for word in document.arguments if word not in files]
    if document.kind != "document":
        options[options.index("-mandoc")] = f"-{document.kind}"
    device = "ps" if document.kind == "document" else "utf8"
    lines = tuple(text.split("\n")[:OPENING_LINES])
    return Seed(document.name, lines, tuple(options), device, document.folder)


def find_seeds(path: Path) -> Iterator[Seed]:
    cases = [path] if path.suffix == ".cases" else sorted(path.rglob("*.cases"))
    if cases:
        for file in cases:
            yield from seeds_in_cases(file)
    else:
        yield from map(opening_of, find_documents(path))
