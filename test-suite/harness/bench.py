"""Time croff beside groff, mandoc and Plan 9 troff, and check that its cost grows linearly."""

import argparse
import re
import shutil
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from .documents import Document, find_documents, sample
from .inputs import GROWTHS, Growth, prose
from .paragraphs import judge_paragraphs
from .pipeline import PINNED_ENVIRONMENT, SOURCE_TREE
from .timing import Contender, Run, Stopwatch, verdict

PLAN9 = Path("/usr/lib/plan9")
MOST_GROWTH = 12
MOST_MEMORY_GROWTH = 1.2  # leaves room for noise
MANUAL_OPTIONS = ("-k", "-t", "-mandoc", "-Tutf8")


@dataclass(frozen=True)
class Work:
    """One row of the table. Each run names a program that both croff and groff have."""

    name: str
    runs: list[Run]
    targets: dict[str, float]  # the speed-up wanted over each rival
    rivals: dict[str, list[Run]] = field(default_factory=dict)  # other than groff
    limits_memory: bool = False  # to groff's


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="bench", description=__doc__)
    add = parser.add_argument
    add("paths", nargs="*", type=Path, metavar="FOLDER", help="documents and manual pages")
    add("--only", default="", metavar="REGEX", help="run the rows whose names match")
    add("--rounds", type=int, default=5)
    add("--timeout", type=float, default=120, metavar="SECONDS", help="for one run of one row")
    add("--bin", type=Path, default=SOURCE_TREE / "build/bin", help="croff's programs")
    add("--reference", type=Path, default=Path("/usr/bin"), help="groff's programs")
    add("--edition", help="croff's edition; --reference names that release's programs")
    add("--stopwatch", type=Path, default=SOURCE_TREE / "build/stopwatch")
    return parser.parse_args()


def typesetting(documents: list[Document], device: str, *options: str) -> list[Run]:
    return [(each.folder, "groff", f"-T{device}", *options, *each.arguments) for each in documents]


def reading(name: str, pages: list[Document], targets: dict[str, float]) -> Work:
    runs: list[Run] = [(page.folder, "groff", *MANUAL_OPTIONS, *page.sources) for page in pages]
    mandoc = shutil.which("mandoc")
    if not mandoc:
        return Work(name, runs, targets)
    rival: list[Run] = [(page.folder, mandoc, "-Tutf8", *page.sources) for page in pages]
    return Work(name, runs, targets, {"mandoc": rival})


def list_work(documents: list[Document], scratch: Path) -> Iterator[Work]:
    def named(pattern: str) -> list[Document]:
        return [document for document in documents if re.search(pattern, document.name)]

    plan9: dict[str, list[Run]] = {"plan9": [(scratch, PLAN9 / "bin/troff", "prose")]}
    runs: list[Run] = [(scratch, "troff", "-Tps", "prose")]
    yield Work("5 MB of prose", runs, {"groff": 8, "plan9": 2}, plan9 if PLAN9.exists() else {})
    book = named("^utp-book$")
    yield Work("utp-book, PostScript", typesetting(book, "ps"), {"groff": 5}, limits_memory=True)
    yield Work("utp-book, PDF", typesetting(book, "pdf"), {"groff": 20})
    guide = named("^v7-eqn-guide$")
    yield Work("v7-eqn-guide", typesetting(guide, "ps"), {"groff": 4})
    # groff would write its pictures beside the document.
    html = typesetting(guide, "html", f"-P-D{scratch}")
    yield Work("v7-eqn-guide, HTML", html, {"groff": 30})
    for kind in ("man", "mdoc"):
        pages = sample([document for document in documents if document.kind == kind], 200)
        yield reading(f"{len(pages)} {kind} pages", pages, {"groff": 4})
    yield reading("bash(1)", named(r"/bash\.1$")[:1], {"groff": 4, "mandoc": 1})
    samples = [document for document in documents if "-mom" in document.arguments]
    yield Work("mom's samples", typesetting(samples, "ps"), {"groff": 3})


def using(programs: Path, runs: list[Run], environment: dict[str, str]) -> Contender:
    return Contender([(run[0], programs / run[1], *run[2:]) for run in runs], environment)


def race(work: Work, stopwatch: Stopwatch, options: argparse.Namespace) -> bool:
    ours = {**PINNED_ENVIRONMENT, "CROFF_EDITION": options.edition or ""}
    if any("-mom" in run for run in work.runs):
        ours["CROFF_GROFF_PREFIXES"] = str(options.reference.parent)
    contenders = {
        "croff": using(options.bin.resolve(), work.runs, ours),
        "groff": using(options.reference, work.runs, PINNED_ENVIRONMENT),
    }
    for name, runs in work.rivals.items():
        contenders[name] = Contender(runs, {**PINNED_ENVIRONMENT, "PLAN9": str(PLAN9)})
    timings = stopwatch.race(contenders)
    late = [name for name, timing in timings.items() if timing.wall >= stopwatch.timeout]
    if late:
        print(f"{work.name:22} {' and '.join(late)} ran out of time; see --timeout")
        return False
    croff = timings.pop("croff")
    if croff.failures > timings["groff"].failures:
        print(f"{work.name:22} croff failed in {croff.failures} of {len(work.runs)} runs")
        return False
    print(f"{work.name:22} croff  {croff}")
    all_met = True
    for name, timing in timings.items():
        speed_up, target = timing.wall / croff.wall, work.targets.get(name)
        remark = f"  {target:g} {verdict(speed_up >= target)}" if target else ""
        remark += f"  ({timing.failures} runs failed)" if timing.failures else ""
        print(f"{'':22} {name:6} {timing} {speed_up:8.2f}{remark}", flush=True)
        all_met &= speed_up >= (target or 0)
    if work.limits_memory:
        print(f"{'':22} no more memory than groff: {verdict(croff.peak <= timings['groff'].peak)}")
        all_met &= croff.peak <= timings["groff"].peak
    return all_met


def check_growth(growth: Growth, stopwatch: Stopwatch, programs: Path, scratch: Path) -> bool:
    contenders = {}
    for name, size in (("small", growth.size // 10), ("large", growth.size)):
        (scratch / name).write_text(growth.make(size))
        run: Run = (scratch, "groff", *growth.options.split(), name)
        contenders[name] = using(programs, [run], PINNED_ENVIRONMENT)
    small, large = stopwatch.race(contenders).values()
    title = f"growth: {growth.name}"
    if small.failures or large.failures:
        print(f"{title:22} croff failed or ran out of time")
        return False
    met = large.wall <= MOST_GROWTH * small.wall
    print(f"{title:22} 1      {small}")
    print(f"{'':22} 10     {large} {large.wall / small.wall:8.2f}  {MOST_GROWTH} {verdict(met)}")
    if growth.name == "prose":
        steady = large.peak <= MOST_MEMORY_GROWTH * small.peak
        print(f"{'':22} memory does not grow: {verdict(steady)}")
        met &= steady
    return met


def main() -> int:
    options = parse_arguments()
    if not options.stopwatch.exists():
        raise SystemExit(f"bench: {options.stopwatch} is missing; run 'make stopwatch'")
    stopwatch = Stopwatch(options.stopwatch.resolve(), options.rounds, options.timeout)
    documents = [each for path in options.paths for each in find_documents(path.resolve())]
    results = []
    print(f"{'':29} {'wall ms':>9} {'CPU ms':>9} {'MiB':>7} {'ratio':>8}  target")
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        (scratch / "prose").write_text(prose(5_000_000))
        for work in list_work(documents, scratch):
            if not re.search(options.only, work.name):
                continue
            if work.runs:
                results.append(race(work, stopwatch, options))
            else:
                print(f"{work.name:22} not run: no such documents in the folders given")
        papers = [document for document in documents if "-ms" in document.arguments]
        if papers and re.search(options.only, "whole paragraphs"):
            results.append(judge_paragraphs(papers, stopwatch, options.bin.resolve()))
        for growth in GROWTHS:
            if re.search(options.only, f"growth: {growth.name}"):
                results.append(check_growth(growth, stopwatch, options.bin.resolve(), scratch))
    print(f"{sum(results)} of {len(results)} rows met their targets")
    return 0 if results and all(results) else 1
