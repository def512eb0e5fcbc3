"""Check that croff's HTML is valid and holds every word of the terminal rendering."""

import argparse
import json
import re
import subprocess
import tempfile
import unicodedata
from collections import Counter, defaultdict
from pathlib import Path

from .documents import Document, find_documents, sample
from .pipeline import PINNED_ENVIRONMENT, SOURCE_TREE, Result, run_pipeline
from .web_page import WebPage
from .web_terminal import body_text, glyph_names, read_pages

HEADLESS = (f"-M{Path(__file__).resolve().parent}", "-mheadless", "-rcR=0")
WIDE = "\u2e80-\uffef"  # scripts that are written without spaces
WORD = re.compile(rf"[^\W\d_{WIDE}]+|\d+|(?=\w)[{WIDE}]")
LARGE_OPERATORS = str.maketrans("∑∏", "ΣΠ")


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="check-html", description=__doc__)
    add = parser.add_argument
    add("paths", nargs="+", type=Path, metavar="FOLDER-OR-PAGE")
    add("-T", "--device", choices=("html", "xhtml"), default="html")
    add("--validator", type=Path, metavar="VNU.JAR", help="without it, only words are checked")
    add("--skip", metavar="REGEX", help="drop documents whose name or ARGS match")
    add("--sample", type=int, metavar="N", help="keep N documents, the same on every run")
    add("--keep", type=Path, metavar="FOLDER", help="save the pages and the terminal's text")
    add("--bin", type=Path, default=SOURCE_TREE / "build/bin", help="croff's programs")
    return parser.parse_args()


def render(groff: Path, document: Document, *options: str) -> Result:
    # A manual page that only includes another names it from the folder above.
    search = [] if document.kind == "document" else ["-I.."]
    command = [str(groff), *search, *options, *document.arguments]
    return run_pipeline([command], document.folder, PINNED_ENVIRONMENT, 60)


def terminal_text(groff: Path, document: Document) -> str:
    # ms is as wide as in HTML, and a manual page so wide that no address is broken.
    width = "-rLL=80n" if document.kind == "document" else "-rLL=2000n"
    rendering = render(groff, document, "-Tutf8", "-Z", *HEADLESS, width)
    output = rendering.output.decode(errors="replace")
    names = glyph_names(output)
    shown = subprocess.run(
        [groff, "-Tutf8"],
        input=".pl 1\n.nf\n" + "".join(f"\\[{name}]\n" for name in names),
        env=PINNED_ENVIRONMENT,
        capture_output=True,
        encoding="utf-8",
        check=True,
    )
    spellings = dict(zip(names, shown.stdout.split("\n")))
    return body_text(read_pages(output, spellings.__getitem__))


def unaccented(text: str) -> str:
    """A terminal strikes some accents over their letters, where a web page joins the two."""
    return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text))


def words(text: str) -> Counter[str]:
    return Counter(WORD.findall(unaccented(text)))


def take_parts(word: str, spare: Counter[str]) -> bool:
    """Spell the word from spare pieces and use them up, if that can be done."""
    for length in range(len(word), 0, -1):
        if spare[word[:length]] > 0:
            spare[word[:length]] -= 1
            if take_parts(word[length:], spare):
                return True
            spare[word[:length]] += 1
    return not word


def words_lost(terminal: str, page: WebPage) -> list[str]:
    """A terminal runs crowded columns together, and MathML has an element for each letter. So a
    word is also held if it can be spelt from words that the page has to spare."""
    expected, held = words(terminal), words("".join(page.prose))
    spare = held - expected
    spare += words(" ".join(page.mathematics).translate(LARGE_OPERATORS))
    spare["o"] += page.bullets
    missing = sorted((expected - held).elements(), key=len, reverse=True)
    return [word for word in missing if not take_parts(word, spare)]


def lines_at_fault(terminal: str, page: WebPage, lost: list[str]) -> list[str]:
    """The terminal's lines that have a lost word and are not in the page as they stand."""
    prose = " ".join(WORD.findall(unaccented("".join(page.prose))))
    lines = ((line, WORD.findall(unaccented(line))) for line in terminal.split("\n"))
    return [line for line, held in lines if set(held) & set(lost) and " ".join(held) not in prose]


def validate(validator: Path, pages: list[Path]) -> dict[str, list[str]]:
    """The errors in each page, by the name of its file."""
    command = ["java", "-Xss4m", "-jar", str(validator), "--errors-only", "--format", "json"]
    run = subprocess.run([*command, "--stdout", *pages], capture_output=True, check=False)
    if not run.stdout:
        raise SystemExit(f"check-html: the validator failed: {run.stderr.decode().strip()}")
    errors = defaultdict(list)
    for error in json.loads(run.stdout)["messages"]:
        errors[Path(error["url"]).name].append(f"line {error.get('lastLine')}: {error['message']}")
    return errors


def check_words(groff: Path, document: Document, page: Path) -> list[str]:
    """Write the page, and say what is wrong with it."""
    result = render(groff, document, f"-T{page.suffix[1:]}")
    page.write_bytes(result.output)
    terminal = terminal_text(groff, document)
    page.with_suffix(".txt").write_text(terminal)
    text = WebPage(result.output.decode())
    faults = [result.failure] if result.failure else []
    if not terminal:
        faults.append("the terminal rendering is empty")
    if lost := words_lost(terminal, text):
        faults.append(f"{len(lost)} words lost: {' '.join(lost[:20])}")
        faults += [f"perhaps in |{line}|" for line in lines_at_fault(terminal, text, lost)[:8]]
    return faults


def check(documents: list[Document], folder: Path, options: argparse.Namespace) -> bool:
    pages = [
        folder / f"{number}-{re.sub(r'[^A-Za-z0-9.]+', '-', document.name)}.{options.device}"
        for number, document in enumerate(documents, 1)
    ]
    groff = options.bin.resolve() / "groff"
    faults = [check_words(groff, document, page) for document, page in zip(documents, pages)]
    errors = validate(options.validator, pages) if options.validator else {}
    for page, found in zip(pages, faults):
        if remarks := found + errors.get(page.name, [])[:5]:
            print(page.name, *remarks, sep="\n    ")
    print(f"{faults.count([])} of {len(pages)} hold every word")
    if options.validator:
        print(f"{len(pages) - len(errors)} of {len(pages)} are valid")
    return not any(faults) and not errors


def main() -> int:
    options = parse_arguments()
    documents = [
        document
        for path in options.paths
        for document in find_documents(path.resolve())
        if not options.skip
        or not re.search(options.skip, " ".join((document.name, *document.arguments)))
    ]
    if not documents:
        raise SystemExit("check-html: no documents found")
    documents = sample(documents, options.sample or len(documents))
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        return 0 if check(documents, folder, options) else 1
