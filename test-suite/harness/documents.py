"""Finds and samples the documents and manual pages below a folder."""

import hashlib
import re
import shlex
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

MANUAL_NAME = re.compile(r"\.([0-9][A-Za-z0-9]*|n|man|mdoc)$")


@dataclass(frozen=True)
class Document:
    name: str
    kind: str  # "document", "man" or "mdoc"
    folder: Path  # where groff runs
    arguments: tuple[str, ...]
    sources: tuple[Path, ...]

    def mentions(self, pattern: str) -> bool:
        expression = re.compile(pattern.encode(), re.MULTILINE)
        return any(expression.search(source.read_bytes()) for source in self.sources)

    def has_equations(self) -> bool:
        return "-e" in self.arguments and self.mentions(r"^\.EQ\b")


def document_in(folder: Path) -> Document:
    arguments = tuple(shlex.split((folder / "ARGS").read_text()))
    sources = tuple(sorted(path for path in folder.rglob("*") if path.is_file()))
    return Document(folder.name, "document", folder, arguments, sources)


def manual_page(path: Path) -> Document:
    first = re.search(rb"^[.'] *(Dd|TH)\b", path.read_bytes(), re.MULTILINE)
    kind = "mdoc" if first and first[1] == b"Dd" else "man"
    arguments = ("-Kutf8", "-t", "-e", "-mandoc", f"./{path.name}")
    return Document(f"{path.parent.name}/{path.name}", kind, path.parent, arguments, (path,))


def find_documents(path: Path) -> Iterator[Document]:
    """A folder with an ARGS file is one document; any other is searched for more."""
    if not path.is_dir():
        yield manual_page(path)
    elif (path / "ARGS").exists():
        yield document_in(path)
    else:
        for entry in sorted(path.iterdir()):
            if entry.is_dir() or (entry.is_file() and MANUAL_NAME.search(entry.name)):
                yield from find_documents(entry)


def sample(documents: list[Document], count: int) -> list[Document]:
    """The same ones on every run. A larger sample includes each smaller one."""
    shuffled = sorted(documents, key=lambda each: hashlib.sha256(each.name.encode()).digest())
    return sorted(shuffled[:count], key=lambda each: each.name)
