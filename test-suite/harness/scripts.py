"""Checks plain text in any script: its glyphs against hb-shape, and what PDF gives back."""

import argparse
import itertools
import json
import os
import subprocess
import unicodedata
from collections import Counter
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import NamedTuple

SIZE = 10  # points, at which a thousandth of an em is ten of the device's units
LEAST_SHARE = 0.99
JOINERS = "\u200c\u200d"


class Glyph(NamedTuple):
    """In thousandths of an em from the start of its word."""

    id: int
    x: int
    y: int


@dataclass
class Word:
    fonts: set[str]
    glyphs: list[Glyph]
    width: int = 0


@dataclass
class Description:
    file: str
    face: str
    glyphs: dict[str, tuple[int, int]]  # id and width, by name


def run(*command: str, text: str = "") -> str:
    return subprocess.run(command, input=text, capture_output=True, text=True, check=True).stdout


def words_of(text: str) -> list[str]:
    """Runs of letters and marks, which in some scripts are whole clauses."""
    runs = itertools.groupby(text, lambda c: unicodedata.category(c)[0] in "LM" or c in JOINERS)
    return ["".join(letters) for is_word, letters in runs if is_word]


@cache
def description_of(font: str) -> Description | None:
    try:
        head, _, rest = run("grofont", "describe", font).partition("\ncharset\n")
    except subprocess.CalledProcessError:
        return None
    outline = next(line for line in head.splitlines() if line.startswith("outline "))
    file, _, face = outline.removeprefix("outline ").rpartition(" ")
    glyphs, last = {}, (0, 0)
    for line in rest.partition("\n\n")[0].splitlines():
        name, metrics, *fields = line.split("\t")
        glyphs[name] = last = (int(fields[1]), int(metrics.split(",")[0])) if fields else last
    return Description(file, face, glyphs)


def read_words(output: str) -> list[Word]:
    """Each line of the output is a word that starts at the left edge."""
    words, word = [], Word(set(), [])
    mounted: dict[str, str] = {}
    position = ""
    x = y = 0
    baseline = None
    for line in output.splitlines():
        command, argument = line[0], line[1:]
        if line.startswith("x font "):
            mounted[line.split()[2]] = line.split()[3]
        elif line.startswith("x X baseline"):
            baseline = y
        elif command == "f":
            position = argument
        elif command in "hH":
            x = int(argument) + (x if command == "h" else 0)
        elif command in "vV":
            y = int(argument) + (y if command == "v" else 0)
        elif command in "tCN" and baseline is not None:
            word.fonts.add(mounted[position])
            font = description_of(mounted[position])
            for name in argument if command == "t" else [argument]:
                number, width = font.glyphs.get(name, (0, 0)) if font else (0, 0)
                number = int(name) if command == "N" else number
                word.glyphs.append(Glyph(number, x // SIZE, (baseline - y) // SIZE))
                x += width * SIZE if command == "t" else 0
        elif line.startswith("x X end"):
            word.width = x // SIZE
            words.append(word)
            word = Word(set(), [])
    return words


def shaped_by_harfbuzz(font: Description, words: list[str], language: str) -> list[Word]:
    lines = run(
        "hb-shape", font.file, f"--face-index={font.face}", f"--language={language}",
        "--font-size=1000", "--output-format=json", "--no-glyph-names",
        "--remove-default-ignorables", "--text-file=-", text="\n".join(words) + "\n",
    )  # fmt: skip
    shaped = []
    for line in lines.splitlines():
        word = Word(set(), [])
        for glyph in json.loads(line):
            word.glyphs.append(Glyph(glyph["g"], word.width + glyph["dx"], glyph["dy"]))
            word.width += glyph["ax"]
        shaped.append(word)
    return shaped


def misshapen(words: list[str], language: str, options: list[str]) -> list[str]:
    lines = "".join(f"\\X'baseline'{word}\\X'end'\n.br\n" for word in words)
    head = f".textlanguage {language}\n.textdirection ltr\n.po 0\n.ll 100i\n.ps {SIZE}\n"
    ours = read_words(run("groff", "-Tpdf", "-Z", *options, text=head + lines))
    wrong = Counter(words)
    for name in {font for word in ours for font in word.fonts}:
        own = [(text, word) for text, word in zip(words, ours) if word.fonts == {name}]
        if own and (font := description_of(name)):
            theirs = shaped_by_harfbuzz(font, [text for text, _ in own], language)
            for (text, word), other in zip(own, theirs):
                wrong[text] -= (word.glyphs, word.width) == (other.glyphs, other.width)
    return list(wrong.elements())


def lost_in_pdf(text: str, language: str, options: list[str]) -> list[str]:
    """Where lines break without spaces, a word may come back with gaps in it."""
    source = f".textlanguage {language}\n.nh\n" + text.replace("\n", "\n.sp\n")
    command = ["groff", "-Tpdf", *options]
    pdf = subprocess.run(command, input=source.encode(), capture_output=True, check=True).stdout
    found = subprocess.run(["pdftotext", "-", "-"], input=pdf, capture_output=True, check=True)
    copy = found.stdout.decode()
    if language.split("-")[0] in ("ja", "km", "ko", "lo", "my", "th", "zh"):
        copy = copy.replace("\n", "").replace("\f", "")
        return [word for word in words_of(text) if word not in copy]
    return list((Counter(words_of(text)) - Counter(words_of(copy))).elements())


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path, help="plain text, named LANGUAGE.txt")
    parser.add_argument("--bin", type=Path, default=Path("build/bin"), help="croff's programs")
    parser.add_argument("--args", default="", help="further options for groff")
    parser.add_argument("--show", type=int, default=0, help="print this many failing words")
    arguments = parser.parse_args()
    os.environ["PATH"] = f"{arguments.bin.resolve()}:{os.environ['PATH']}"
    os.environ["LC_ALL"] = "C.UTF-8"
    has_passed = True
    for path in arguments.files:
        text, language = path.read_text(encoding="utf-8"), path.stem
        options = arguments.args.split() + [f"-m{language}"] * (language in ("ar", "fa", "he"))
        words = words_of(text)
        faults = [misshapen(words, language, options), lost_in_pdf(text, language, options)]
        shaped, copied = (1 - len(each) / len(words) for each in faults)
        print(f"{language:6} {len(words):5} words  shaped {shaped:7.2%}  copied {copied:7.2%}")
        for each in faults:
            if each and arguments.show:
                print("   ", *each[: arguments.show])
        has_passed &= min(shaped, copied) >= LEAST_SHARE
    return 0 if has_passed else 1
