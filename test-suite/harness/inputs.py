"""Generated documents, the same on every run."""

import random
from collections.abc import Callable
from dataclasses import dataclass
from itertools import accumulate

COMMON_WORDS = """the of and to a in that is was it for as with be on not by at this but from or
have an they which one were all there when their been would more if will no out so what up into
than them can only other time some could these two may first then any like over such our even most
after also many before must through back years where much way well down should because each just
those people how too little world very still between life being under never another while might
great different against government important development information following particular""".split()
PREFIXES = ("", "", "re", "un", "pre", "over", "inter", "mis", "de", "con")
STEMS = """form print press mark fold rank paint point count light build work plant sort join shift
draft craft lift train ground charter letter number figure channel pattern station measure
traffic offer reflect collect direct present content construct establish account""".split()
SUFFIXES = ("", "s", "ed", "ing", "er", "ers", "able", "ment", "ation", "ingly", "ability", "ism")


def prose(size: int, paragraphs: bool = True) -> str:
    """About `size` bytes of sentences. Words follow Zipf's law over a vocabulary of thousands, so
    that remembering a few of them gains no more than it would on a real book."""
    chance = random.Random(1)
    rare = sorted({a + b + c for a in PREFIXES for b in STEMS for c in SUFFIXES})
    chance.shuffle(rare)
    vocabulary = COMMON_WORDS + rare
    weights = list(accumulate(1 / rank for rank in range(1, len(vocabulary) + 1)))
    lines: list[str] = []
    while size > 0:
        words = chance.choices(vocabulary, cum_weights=weights, k=chance.randint(5, 28))
        halves = (" ".join(words[:11]).capitalize(), " ".join(words[11:]))
        ending = ".\n\n" if paragraphs and chance.random() < 0.15 else ".\n"
        lines.append(",\n".join(half for half in halves if half) + ending)
        size -= len(lines[-1])
    return "".join(lines)


def repeated(template: str, head: str = "", tail: str = "") -> Callable[[int], str]:
    return lambda count: head + "".join(template.replace("@", str(i)) for i in range(count)) + tail


@dataclass(frozen=True)
class Growth:
    """A job whose cost must grow no faster than its size."""

    name: str
    options: str
    size: int  # the larger of the two that are run
    make: Callable[[int], str]


MANUAL_ENTRY = ".TP\n.BI \\-\\-option@ \" value\"\nSets one more of the things that\n.B it\ncan do.\n"


def arabic(size: int) -> str:
    """Random words, few of which recur, so that nearly all have to be shaped."""
    chance = random.Random(1)
    letters = [chr(code) for code in (*range(0x627, 0x63B), *range(0x641, 0x64B))]
    lines, length = [], 0
    while length < size:
        words = ("".join(chance.choices(letters, k=chance.randint(2, 8))) for _ in range(12))
        lines.append(" ".join(words) + (".\n.sp\n" if chance.random() < 0.15 else "\n"))
        length += len(lines[-1].encode())
    return "".join(lines)


GROWTHS = (
    Growth("prose", "-Tps", 20_000_000, prose),
    Growth("one paragraph", "-Tps", 5_000_000, lambda size: prose(size, paragraphs=False)),
    Growth("one with -mpadj", "-Tps -mpadj", 5_000_000, lambda size: prose(size, paragraphs=False)),
    Growth("one line", "-Tps", 5_000_000, lambda size: prose(size).replace("\n", " ") + "\n"),
    Growth("one word", "-Tps -Wbreak", 200_000, repeated("hyphenation", tail="\n")),
    Growth("one number", "-Tps -Wbreak", 200_000, repeated("@\\:", tail="\n")),
    Growth("Arabic", "-Tpdf -mar -fDejaVuSans", 10_000_000, arabic),
    Growth("table rows", "-Tps -t", 100_000, repeated("row @\t@.5\n", ".TS\nl n.\n", ".TE\n")),
    Growth("macros", "-Tps", 100_000, repeated(".de m@\nword\n..\n.m@\n")),
    Growth("registers", "-Tps", 100_000, repeated(".nr r@ @\n\\n[r@]\n")),
    Growth("appends", "-Tps", 500_000, repeated('.as s " word\n', tail="\\*s\n")),
    Growth("diversion", "-Tps", 5_000_000, lambda size: f".di d\n{prose(size)}.br\n.di\n.nf\n.d\n"),
    Growth("manual page", "-Tutf8 -man", 20_000, repeated(MANUAL_ENTRY, ".TH A 1\n.SH OPTIONS\n")),
)
