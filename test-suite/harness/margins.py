"""Counts the filled lines and table rows of manual pages that pass the margin on a terminal, with
and without -mfit, and lists the words that -mfit loses."""

import argparse
import re
import subprocess
import unicodedata
from collections import Counter
from pathlib import Path

from .documents import find_documents, sample
from .pipeline import PINNED_ENVIRONMENT

UNFILLED = re.compile(rb"[.'] *(nf|EX|Vb|Bd .*-(literal|unfilled))\b")
FILLED = re.compile(rb"[.'] *(fi|EE|Ve|Ed|S[HShs])\b")
NO_HYPHENATION = b".nh\n.als hy nh\n"
WORD = re.compile(r"[\u2e80-\uffef]|[^\W_\u2e80-\uffef]+")
ROOMY = 300  # columns, in which nothing is crowded


def without_displays(source: bytes) -> bytes:
    """Drop the text that is not filled, which -mfit leaves as it is typed. Tables stay."""
    kept = []
    is_unfilled = in_definition = in_table = False
    for line in source.splitlines(keepends=True):
        in_definition = bool(re.match(rb"\. *(de|am)", line)) or (
            in_definition and not re.match(rb"\. *\.", line)
        )
        in_table = line.startswith(b".TS") or (in_table and not line.startswith(b".TE"))
        if not in_definition and not in_table:
            is_unfilled = bool(UNFILLED.match(line)) or (is_unfilled and not FILLED.match(line))
            if is_unfilled and not re.match(rb"(?!\. *([BIR]{1,2}|Dv|Va|Fn|Li|Ar)\b)[.']", line):
                continue
        kept.append(line)
    return b"".join(kept)


def cells(line: str) -> int:
    return sum(
        0 if unicodedata.combining(each) else 1 + (unicodedata.east_asian_width(each) in "WF")
        for each in line.rstrip()
    )


def render(groff: Path, source: bytes, columns: int, fits: bool) -> list[str]:
    """The lines between the header and the footer."""
    command = [str(groff), "-Kutf8", "-t", "-e", "-mandoc", "-Tutf8", "-P-cbou", f"-rLL={columns}n"]
    run = subprocess.run(
        command + ["-mfit"] * fits, input=source, capture_output=True, env=PINNED_ENVIRONMENT
    )
    if run.returncode and not run.stdout:
        raise SystemExit(run.stderr.decode(errors="replace"))
    return run.stdout.decode(errors="replace").strip("\n").splitlines()[1:-1]


def words(lines: list[str]) -> Counter[str]:
    return Counter(WORD.findall("\n".join(lines)))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path)
    parser.add_argument("--bin", type=Path, default=Path("bin"), help="croff's programs")
    parser.add_argument("--columns", type=int, nargs="+", default=[80, 60])
    parser.add_argument("--sample", type=int, help="take only so many pages")
    parser.add_argument("--show", action="store_true", help="print the lines that are left")
    options = parser.parse_args()
    groff = options.bin.resolve() / "groff"
    pages = [page for folder in options.folders for page in find_documents(folder)]
    before: Counter[int] = Counter()
    after: Counter[int] = Counter()
    lost: Counter[int] = Counter()
    for page in sample(pages, options.sample or len(pages)):
        source = page.sources[0].read_bytes()
        filled, unbroken = without_displays(source), NO_HYPHENATION + source.replace(b"\\%", b"\\&")
        wanted = words(render(groff, unbroken, ROOMY, False))
        for columns in options.columns:
            plain, fitted = (render(groff, filled, columns, fits) for fits in (False, True))
            left = [line for line in fitted if cells(line) > columns]
            before[columns] += sum(cells(line) > columns for line in plain)
            after[columns] += len(left)
            for line in left if options.show else []:
                print(f"{page.name} at {columns}: {line}")
            if missing := wanted - words(render(groff, unbroken, columns, True)):
                print(f"{page.name} at {columns} lacks: {' '.join(list(missing)[:8])}")
                lost[columns] += missing.total()
    for columns in options.columns:
        share = 100 - 100 * after[columns] / max(before[columns], 1)
        print(
            f"{columns} columns: {before[columns]} lines pass the margin, and {after[columns]} with"
            f" -mfit ({share:.1f}% fewer); {lost[columns]} words are lost"
        )
    return int(lost.total() > 0)
