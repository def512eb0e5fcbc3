"""Spell one control line of an input in another way, and compare croff with groff on the result."""

import argparse
import random
import re
import shlex
import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from .agreement import compare_pages
from .intermediate import Reading
from .pipeline import PINNED_ENVIRONMENT, SOURCE_TREE, Result, run_pipeline
from .seeds import Seed, find_seeds
from .spellings import SPELLINGS, parse_call
from .terminal import first_differences, undecorated

SECONDS = 10
# Shows the effects of a request that the rest of the input may not.
STATE = ".tm state " + " ".join(
    f"\\n[.{name}]"
    for name in (
        "ce color ev fam fn hla hlm hy hym hys i in j kern l L lg linetabs ll lt ns o p ps pvs rj "
        "ss sss tabs u v vpt z"
    ).split()
)


@dataclass(frozen=True)
class Variant:
    kind: str  # package, name and spelling
    seed: Seed
    index: int
    line: str

    def lines(self) -> list[str]:
        return [*self.seed.lines[: self.index], self.line, *self.seed.lines[self.index + 1 :]]


def text_of(seed: Seed, lines: Sequence[str]) -> str:
    shows_state = seed.package == "troff" and "-C" not in seed.options
    return "\n".join([*lines, *[STATE] * shows_state, ""])


@dataclass(frozen=True)
class Judge:
    ours: Path
    reference: Path
    edition: str | None
    file: Path

    def run(self, programs: Path, seed: Seed) -> Result:
        environment = {**PINNED_ENVIRONMENT, "CROFF_EDITION": self.edition or "1.22.4"}
        command = [str(programs / "groff"), *arguments_for(seed), str(self.file)]
        return run_pipeline([command], seed.folder, environment, SECONDS)

    def read(self, output: bytes, own_fonts: Path) -> Reading:
        fonts = (self.reference.parent / "share/groff/current/font/devps", own_fonts)
        reading = Reading((own_fonts, *fonts), fonts, colours=False)
        reading.read(output)
        return reading

    def differences(self, seed: Seed, expected: bytes, actual: bytes) -> tuple[list[str], str, str]:
        """An account of them, then groff's text and croff's."""
        if seed.device != "ps":
            account = first_differences(expected, actual, 1) if expected != actual else []
            return account, undecorated(expected), undecorated(actual)
        theirs = self.read(expected, self.reference.parent / "share/groff/current/font/devps")
        ours = self.read(actual, SOURCE_TREE / "font/devps")
        return compare_pages(theirs, ours, 1)[1], "".join(theirs.text), "".join(ours.text)

    def agrees_on(self, seed: Seed) -> bool:
        self.file.write_text(text_of(seed, seed.lines), "latin-1")
        expected = self.run(self.reference, seed)
        is_sound = not expected.failure and not sort_messages(expected, seed)[1]
        return is_sound and not self.departures(seed, expected)

    def faults(self, variant: Variant) -> list[str]:
        self.file.write_text(text_of(variant.seed, variant.lines()), "latin-1")
        expected = self.run(self.reference, variant.seed)
        return [] if expected.failure else self.departures(variant.seed, expected)

    def departures(self, seed: Seed, expected: Result) -> list[str]:
        """Where groff complains the input is wrong, and it is enough to lose nothing in silence."""
        actual = self.run(self.ours, seed)
        their_notes, their_complaints = sort_messages(expected, seed)
        notes, complaints = sort_messages(actual, seed)
        if actual.failure:
            return [f"croff's {actual.failure}", *complaints[:1]]
        account, their_text, text = self.differences(seed, expected.output, actual.output)
        if their_complaints:
            lost = Counter(re.findall(r"\w", their_text)) - Counter(re.findall(r"\w", text))
            return ["loses text", *account] if lost and not complaints else []
        if notes != their_notes:
            account += first_differences(b"\n".join(their_notes), b"\n".join(notes), 1)
        return [f"only croff says: {line}" for line in complaints[:1]] + account


def arguments_for(seed: Seed) -> list[str]:
    return [*seed.options, f"-T{seed.device}", "-Z" if seed.device == "ps" else "-P-c"]


def sort_messages(result: Result, seed: Seed) -> tuple[list[bytes], list[str]]:
    """What the input itself wrote, and the complaints. A package's cannot be told from those."""
    notes, complaints = [], []
    for line in result.messages.splitlines():
        if seed.package == "troff" and not re.search(rb"(troff|gro\w+|tbl|eqn|pic|input):", line):
            notes.append(line)
        else:
            complaints.append(line.decode(errors="replace"))
    return notes, complaints


def variants_of(seed: Seed, chance: random.Random) -> Iterator[Variant]:
    calls = [(index, call) for index, line in enumerate(seed.lines) if (call := parse_call(line))]
    own = {call.arguments[0] for _, call in calls if call.name == "de" and call.arguments}
    chance.shuffle(calls)
    for index, call in calls:
        # A request in lower case behaves alike under every package, but me's macros look the same.
        if call.name in own or (call.name.islower() and seed.package not in ("troff", "me")):
            continue
        for name, spelling in SPELLINGS.items():
            if (line := spelling(call)) != call.spelt():
                yield Variant(f"{seed.package} {call.name} {name}", seed, index, line)


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="respell", description=__doc__)
    add = parser.add_argument
    add("paths", nargs="+", type=Path, metavar="FOLDER-OR-FILE")
    add("--only", default="", metavar="REGEX", help="keep kinds that match: '^ms NH zero'")
    add("--skip", metavar="REGEX", help="drop kinds that match")
    add("--all", action="store_true", help="try the kinds in respell-known too")
    add("--tries", type=int, default=1, metavar="N", help="variants of each kind")
    add("--round", type=int, default=1, metavar="N", help="each round picks other lines")
    add("--keep", type=Path, metavar="FOLDER", help="save each faulty variant, for compare")
    add("--bin", type=Path, default=SOURCE_TREE / "build/bin", help="croff's programs")
    add("--reference", type=Path, default=Path("/usr/bin"), help="groff's programs")
    add("--edition", help="croff's edition; --reference names that release's programs")
    return parser.parse_args()


def known_kinds() -> re.Pattern[str]:
    lines = (SOURCE_TREE / "test-suite/respell-known").read_text().splitlines()
    return re.compile("|".join(line for line in lines if line and not line.startswith("#")))


def choose_variants(options: argparse.Namespace, judge: Judge) -> Iterator[Variant]:
    """Seeds on which the two differ as they stand would show nothing, and are passed over."""
    chance = random.Random(options.round)
    seeds = [seed for path in options.paths for seed in find_seeds(path.resolve())]
    chance.shuffle(seeds)
    known = known_kinds()
    tried: Counter[str] = Counter()
    for seed in seeds:
        is_checked = False
        for variant in variants_of(seed, random.Random(f"{options.round} {seed.name}")):
            if tried[variant.kind] >= options.tries or not re.search(options.only, variant.kind):
                continue
            if options.skip and re.search(options.skip, variant.kind):
                continue
            if known.fullmatch(variant.kind) and not options.all:
                continue
            if not is_checked and not judge.agrees_on(seed):
                break
            is_checked = True
            tried[variant.kind] += 1
            yield variant


def keep(variant: Variant, parent: Path) -> None:
    folder = parent / re.sub(r"[ /]", "_", variant.kind)
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "input").write_text(text_of(variant.seed, variant.lines()), "latin-1")
    (folder / "ARGS").write_text(shlex.join([*variant.seed.options, "input"]) + "\n")


def main() -> int:
    options = parse_arguments()
    count = faulty = 0
    with tempfile.TemporaryDirectory() as scratch:
        file = Path(scratch) / "input"
        judge = Judge(options.bin.resolve(), options.reference, options.edition, file)
        for variant in choose_variants(options, judge):
            count += 1
            if faults := judge.faults(variant):
                faulty += 1
                print(f"{variant.kind}: {variant.line!r} at line {variant.index + 1}", end=" ")
                print(f"of {variant.seed.name}", *faults, sep="\n    ", flush=True)
                if options.keep:
                    keep(variant, options.keep)
    print(f"{count} variants, {faulty} differ")
    return 1 if faulty or not count else 0
