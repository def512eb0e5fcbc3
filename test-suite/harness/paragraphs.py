"""What -mpadj gains over filling a line at a time, and what it costs."""

from pathlib import Path

from .documents import Document
from .pipeline import PINNED_ENVIRONMENT, SOURCE_TREE, run_pipeline
from .spacing import Spacing, SpacingReading
from .timing import Contender, Run, Stopwatch, verdict

MOST_STRETCH = 0.7  # each as a share of the figure without -mpadj
MOST_TIME = 1.5


def command(programs: Path, document: Document, *options: str) -> list[str]:
    return [str(programs / "groff"), "-Tps", *options, *document.arguments]


def measure(programs: Path, document: Document, timeout: float, *options: str) -> Spacing:
    words = command(programs, document, "-Z", *options)
    result = run_pipeline([words], document.folder, PINNED_ENVIRONMENT, timeout)
    if result.failure:
        raise SystemExit(f"bench: {document.name}: {result.failure}")
    spacing = Spacing()
    SpacingReading(SOURCE_TREE / "font/devps", spacing).read(result.output)
    return spacing


def mean_squared_stretch(spacings: list[Spacing]) -> float:
    spaces = sum(spacing.spaces for spacing in spacings)
    return sum(spacing.squared_stretch for spacing in spacings) / max(spaces, 1)


def compare(what: str, before: float, after: float, most: float | None = None) -> bool:
    met = most is None or after <= most * before
    ratio = f"{after / before:.2f}" if before else ""
    remark = f"  {most:g} {verdict(met)}" if most else ""
    print(f"  {what:27} {before:9.5g} {after:9.5g} {ratio:>16}{remark}", flush=True)
    return met


def judge_paragraphs(documents: list[Document], stopwatch: Stopwatch, programs: Path) -> bool:
    def contender(*options: str) -> Contender:
        runs: list[Run] = [(each.folder, *command(programs, each, *options)) for each in documents]
        return Contender(runs, PINNED_ENVIRONMENT)

    plain = [measure(programs, each, stopwatch.timeout) for each in documents]
    whole = [measure(programs, each, stopwatch.timeout, "-mpadj") for each in documents]
    times = stopwatch.race({"plain": contender(), "whole": contender("-mpadj")})
    print(f"{'whole paragraphs':29} {'default':>9} {'-mpadj':>9}  in {len(documents)} documents")
    stretch = [mean_squared_stretch(side) for side in (plain, whole)]
    hyphenated = [sum(each.hyphenated_lines for each in side) for side in (plain, whole)]
    loose = [sum(each.loose_lines for each in side) for side in (plain, whole)]
    met = compare("mean squared stretch", stretch[0], stretch[1], MOST_STRETCH)
    met &= compare("hyphenated lines", hyphenated[0], hyphenated[1], 1)
    compare("lines with doubled spaces", loose[0], loose[1])
    met &= compare("wall ms", times["plain"].wall * 1000, times["whole"].wall * 1000, MOST_TIME)
    compare("CPU ms", times["plain"].cpu * 1000, times["whole"].cpu * 1000)
    losers = [each.name for each, a, b in zip(documents, plain, whole) if a.letters_lost(b)]
    print(f"  no word lost: {verdict(not losers)}", *losers)
    return met and not losers
