"""Compare croff's output with an installed groff's, on documents or manual pages."""

import argparse
import re
import shlex
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from .agreement import compare_pages
from .documents import Document, find_documents, sample
from .intermediate import SCALES, Reading
from .pipeline import (
    CACHE_FOLDER,
    PINNED_ENVIRONMENT,
    SOURCE_TREE,
    STAGES,
    Candidate,
    Reference,
    Result,
)
from .terminal import first_differences, undecorated, words_lost


@dataclass
class Verdict:
    score: float = 1.0
    summary: str = ""
    account: list[str] = field(default_factory=list)
    lost: list[str] = field(default_factory=list)
    troubles: list[str] = field(default_factory=list)  # failures and warnings that groff lacks


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="compare", description=__doc__)
    add = parser.add_argument
    add("paths", nargs="+", type=Path, metavar="FOLDER-OR-PAGE")
    add("-T", "--device", help="ps, pdf, dvi: page agreement; a terminal: identity")
    add("--ours", metavar="STAGE,...", help="stages to take from croff; 'none'; 'groff' for all")
    add("--macros", choices=("ours", "reference"), help="default: those of the troff in use")
    add("--args", default="", help="more groff arguments for both sides: --args='-rLL=50n'")
    add("--env", action="append", default=[], metavar="NAME=VALUE", help="set for both sides")
    add("--only", metavar="REGEX", help="keep documents whose name, kind or ARGS match")
    add("--skip", metavar="REGEX", help="drop documents whose name, kind or ARGS match")
    add("--containing", metavar="REGEX", help="keep documents whose text matches")
    add("--sample", type=int, metavar="N", help="keep N documents, the same on every run")
    add("--show", type=int, default=1, metavar="N", help="differences to show per document")
    add("--lost", action="store_true", help="list words that groff sets and croff does not")
    add("--colours", action="store_true", help="pages must agree in colour too")
    add("--keep", type=Path, metavar="FOLDER", help="save differing outputs and their commands")
    add("-q", "--quiet", action="store_true", help="print only the totals")
    add("-j", "--jobs", type=int, default=1)
    add("--timeout", type=float, default=60, metavar="SECONDS")
    add("--bin", type=Path, default=SOURCE_TREE / "build/bin", help="croff's programs")
    add("--reference", type=Path, default=Path("/usr/bin"), help="groff's programs")
    add("--edition", help="croff's edition; --reference names that release's programs")
    add("--cache", type=Path, default=CACHE_FOLDER, help="where groff's output is kept")
    return parser.parse_args()


def choose_documents(options: argparse.Namespace) -> list[Document]:
    def matches(pattern: str, document: Document) -> bool:
        labels = (document.name, document.kind, " ".join(document.arguments))
        return any(re.search(pattern, label) for label in labels)

    documents = [
        document
        for path in options.paths
        for document in find_documents(path.resolve())
        if (not options.only or matches(options.only, document))
        and not (options.skip and matches(options.skip, document))
        and (not options.containing or document.mentions(options.containing))
    ]
    return sample(documents, options.sample) if options.sample else documents


def choose_candidate(options: argparse.Namespace) -> Candidate:
    programs = options.bin.resolve()
    ours = frozenset((options.ours or "groff").split(",")) - {"none"}
    for stage in ours:
        if stage not in (*STAGES, "groff") or not (programs / stage).exists():
            raise SystemExit(f"compare: no stage '{stage}' in {programs}; see --ours and --bin")
    our_macros = options.macros == "ours" if options.macros else bool(ours & {"groff", "troff"})
    options.cache.mkdir(parents=True, exist_ok=True)
    return Candidate(programs, Reference(options.reference, options.cache), ours, our_macros)


def device_for(document: Document, options: argparse.Namespace) -> str:
    return str(options.device or ("ps" if document.kind == "document" else "utf8"))


def number_ranges(numbers: list[int]) -> str:
    members = set(numbers)
    starts = [number for number in numbers if number - 1 not in members]
    ends = [number for number in numbers if number + 1 not in members]
    return ",".join(str(a) if a == b else f"{a}-{b}" for a, b in zip(starts, ends))


def judge_pages(
    expected: bytes, actual: bytes, candidate: Candidate, options: argparse.Namespace
) -> Verdict:
    folder = f"font/dev{options.device or 'ps'}"
    own_folder = folder.replace("devpdf", "devps")  # from which croff's pdf device borrows
    fonts = (candidate.reference.data / folder, SOURCE_TREE / own_folder)
    our_fonts = fonts[::-1] if candidate.ours & {"groff", "troff"} else fonts
    theirs = Reading(fonts, fonts, options.colours)
    ours = Reading(our_fonts, fonts, options.colours)
    theirs.read(expected)
    try:
        ours.read(actual)
    except (ValueError, IndexError) as error:
        return Verdict(0, f"malformed intermediate output: {error}")
    differing, account = compare_pages(theirs, ours, options.show)
    if not differing:
        return Verdict()
    count = max(len(theirs.pages), len(ours.pages))
    summary = f"{count - len(differing)}/{count} pages; differing: {number_ranges(differing)}"
    lost = words_lost("".join(theirs.text), "".join(ours.text)) if options.lost else []
    return Verdict(1 - len(differing) / count, summary, account, lost)


def judge_terminal(expected: bytes, actual: bytes, options: argparse.Namespace) -> Verdict:
    lost = words_lost(undecorated(expected), undecorated(actual)) if options.lost else []
    return Verdict(0, "differs", first_differences(expected, actual, options.show), lost)


def new_troubles(expected: Result, actual: Result) -> list[str]:
    troubles = []
    if actual.failure and not expected.failure:
        troubles.append(f"FAILED: {actual.failure}")
    if actual.messages and not expected.messages:
        first = actual.messages.decode(errors="replace").splitlines()[0]
        troubles.append(f"WARNED: {first[:200]}")
    return troubles


def judge(candidate: Candidate, options: argparse.Namespace, document: Document) -> Verdict:
    device = device_for(document, options)
    arguments = [f"-T{device}", *(["-Z"] if device in SCALES else []), *shlex.split(options.args)]
    extra = dict(setting.split("=", 1) for setting in options.env)
    if options.edition:
        extra["CROFF_EDITION"] = options.edition
        arguments += ["-k"] * (options.edition != "1.22.4")
    environment = {**PINNED_ENVIRONMENT, **extra}
    expected = candidate.reference.run(document, arguments, environment)
    actual = candidate.run(document, arguments, environment, options.timeout)
    if expected.output == actual.output:
        verdict = Verdict()
    elif device in SCALES:
        verdict = judge_pages(expected.output, actual.output, candidate, options)
    else:
        verdict = judge_terminal(expected.output, actual.output, options)
    verdict.troubles = new_troubles(expected, actual)
    if options.keep and (verdict.score < 1 or verdict.troubles):
        options.keep.mkdir(parents=True, exist_ok=True)
        stem = options.keep / document.name.replace("/", "-")
        Path(f"{stem}.groff").write_bytes(expected.output)
        Path(f"{stem}.croff").write_bytes(actual.output)
        Path(f"{stem}.sh").write_text(candidate.shell_command(document, arguments, extra) + "\n")
    return verdict


def print_verdict(document: Document, verdict: Verdict) -> None:
    if verdict.score == 1 and not verdict.troubles:
        return
    print(f"{document.name}: {verdict.score:.1%} {verdict.summary}".rstrip())
    lost = [f"{len(verdict.lost)} words lost: {' '.join(verdict.lost[:30])}"] * bool(verdict.lost)
    for line in verdict.troubles + verdict.account + lost:
        print(f"    {line}", flush=True)


def print_total(title: str, verdicts: list[Verdict]) -> None:
    mean = sum(verdict.score for verdict in verdicts) / len(verdicts)
    whole = sum(verdict.score == 1 for verdict in verdicts)
    total = f"{title}: {mean:.2%}; {whole} of {len(verdicts)} agree throughout"
    troubled = sum(bool(verdict.troubles) for verdict in verdicts)
    losing = sum(bool(verdict.lost) for verdict in verdicts)
    total += f"; {troubled} fail or warn where groff does not" if troubled else ""
    print(total + (f"; {losing} lose words" if losing else ""))


def main() -> int:
    options = parse_arguments()
    candidate = choose_candidate(options)
    documents, garbled = [], []
    for document in choose_documents(options):
        if device_for(document, options) not in SCALES and document.has_equations():
            garbled.append(document.name)
        else:
            documents.append(document)
    groups: dict[str, list[Verdict]] = {}
    with ProcessPoolExecutor(options.jobs) as pool:
        verdicts = pool.map(partial(judge, candidate, options), documents)
        for document, verdict in zip(documents, verdicts):
            if not options.quiet:
                print_verdict(document, verdict)
            on_paper = device_for(document, options) in SCALES
            measure = "page agreement" if on_paper else "terminal identity"
            groups.setdefault(f"{measure}, {document.kind}", []).append(verdict)
    if garbled:
        print(f"not counted, for their equations: {' '.join(garbled)}")
    for title, group in sorted(groups.items()):
        print_total(title, group)
    if not groups:
        raise SystemExit("compare: no documents found")
    return 0
