"""Page agreement: the same glyphs and drawings, each within a tenth of a point."""

from collections import Counter, defaultdict

from .intermediate import Mark, Page, Reading, Scale, Style, spell

TOLERANCE = 0.1


def distance(one: Mark, other: Mark) -> float:
    if len(one.lengths) != len(other.lengths):
        return float("inf")
    return max(abs(a - b) for a, b in zip(one.lengths, other.lengths))


def marks_beyond(reading: Reading, page: Page, other: Page) -> list[Mark]:
    """The marks of `page`, less the runs of text that `other` has in the very same place."""
    runs = Counter(page.runs) - Counter(other.runs)
    return [mark for run in runs.elements() for mark in reading.glyphs(run)] + page.drawings


def unmatched(
    expected: list[Mark], actual: list[Mark], tolerance: float
) -> tuple[list[Mark], list[Mark]]:
    """The marks of each list that have no partner in the other."""
    spare: defaultdict[object, list[Mark]] = defaultdict(list)
    for mark in (Counter(actual) - Counter(expected)).elements():
        spare[mark.what].append(mark)
    missing = []
    for mark in (Counter(expected) - Counter(actual)).elements():
        y = mark.lengths[0]
        for other in spare[mark.what]:
            if abs(other.lengths[0] - y) <= tolerance and distance(mark, other) <= tolerance:
                spare[mark.what].remove(other)
                break
        else:
            missing.append(mark)
    return missing, [mark for marks in spare.values() for mark in marks]


def describe(mark: Mark, scale: Scale) -> str:
    name, style = mark.what
    y, x, *shape = (f"{length / scale.units:g}" for length in mark.lengths)
    if isinstance(style, Style):
        extras = "".join(f" {value}" for value in style[2:] if value)
        size = style.size / scale.sizes
        return f"'{spell(name)}' {style.font} {size:g}{extras} at x={x} y={y}"
    return f"{name} {' '.join(shape[1:])} (thickness {shape[0]}) {style} at x={x} y={y}"


def line_near(reading: Reading, page: Page, y: int) -> str:
    """The text on the baseline closest to `y`."""
    if not page.runs:
        return "(no text)"
    baseline = min((run.y for run in page.runs), key=lambda other: abs(other - y))
    runs = sorted((run for run in page.runs if run.y == baseline), key=lambda run: run.x)
    text, end = "", runs[0].x
    for run in runs:
        text += " " * (run.x - end > reading.em(run.style) // 8) + "".join(map(spell, run.names))
        end = run.x + sum(reading.width(run.style, name) + run.tracking for name in run.names)
    point = reading.scale.units
    return f"x={runs[0].x / point:g} y={baseline / point:g} | {text[:200]}"


def explain(
    number: int, expected: Reading, actual: Reading, missing: list[Mark], extra: list[Mark]
) -> list[str]:
    first = min(missing + extra, key=lambda mark: mark.lengths)
    lines = [f"page {number + 1}: {len(missing)} marks missing, {len(extra)} extra"]
    for label, reading, marks in (("groff", expected, missing), ("croff", actual, extra)):
        top = min(marks, key=lambda mark: mark.lengths, default=None)
        lines.append(f"{label} mark: {describe(top, reading.scale) if top else '(none)'}")
    for label, reading in (("groff", expected), ("croff", actual)):
        lines.append(f"{label} line: {line_near(reading, reading.pages[number], first.lengths[0])}")
    return lines


def compare_pages(expected: Reading, actual: Reading, shown: int) -> tuple[list[int], list[str]]:
    """The numbers of the pages that differ, from 1, and an account of the first `shown`."""
    differing, account = [], []
    for number, (theirs, ours) in enumerate(zip(expected.pages, actual.pages)):
        missing, extra = unmatched(
            marks_beyond(expected, theirs, ours),
            marks_beyond(actual, ours, theirs),
            TOLERANCE * expected.scale.units,
        )
        if missing or extra:
            differing.append(number + 1)
            if len(differing) <= shown:
                account += explain(number, expected, actual, missing, extra)
    fewer, more = sorted((len(expected.pages), len(actual.pages)))
    if fewer != more:
        differing += range(fewer + 1, more + 1)
        account.append(f"groff set {len(expected.pages)} pages, croff {len(actual.pages)}")
    return differing, account
