"""Set formulas with eqn and with LuaLaTeX in the same math fonts, and compare their sizes."""

import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

FORMULAS = Path(__file__).resolve().parent.parent / "eqn" / "formulas.tex"
TARGET = 90  # per cent of the formulas
SHARE, SLACK = 0.03, 0.5  # a measure agrees within either: a share of TeX's, or points
ROWS, PITCH, COLUMN = 10, 80, 190  # of the pages that are kept, in points


@dataclass(frozen=True)
class Font:
    name: str  # for gmath
    family: str  # the text family, for troff
    tex_math: str
    tex_text: str


FONTS = [
    Font("LatinModernMath", "LMRoman10", "latinmodern-math.otf", "Latin Modern Roman"),
    Font("TeXGyrePagellaMath", "TeXGyrePagella", "texgyrepagella-math.otf", "TeX Gyre Pagella"),
    Font("TeXGyreTermesMath", "TeXGyreTermes", "texgyretermes-math.otf", "TeX Gyre Termes"),
]


class Size(NamedTuple):
    width: float
    height: float
    depth: float

    def agrees_with(self, reference: "Size") -> bool:
        return all(abs(a - b) <= max(SHARE * abs(b), SLACK) for a, b in zip(self, reference))

    def __str__(self) -> str:
        return f"{self.width:.2f} x {self.height:.2f} + {self.depth:.2f}"


TEX_PREAMBLE = r"""\documentclass{article}
\usepackage{amsmath}
\usepackage[mathsf=sym,mathtt=sym]{unicode-math}
\setmainfont{%s}\setmathfont{%s}
\pagewidth=%dbp \pageheight=%dbp \hoffset=-1in \voffset=-1in
\makeatletter
\newcommand\measure[3]{\setbox0\hbox{#2$#1#3$}%%
  \typeout{SIZE \the\wd0\space\space\the\ht0\space\space\the\dp0}\rlap{\smash{\box0}}}
\newcommand\row[1]{\vbox to %dbp{\vss\hbox{\kern10bp\measure{}{}{#1}\kern%dbp
  \measure\displaystyle\@displaytrue{#1}}\kern%dbp}\nointerlineskip}
\begin{document}
"""

# With no leading and no room allowed for the body of a line, the extra spacing is the
# height and depth of the formula.
ROFF_PREAMBLE = r""".fam %s
.nf
.po 10p
.vs 10p
.pl %dp
.EQ
gmath %s
delim ¦¦
set body_height 0
set body_depth 0
notation tex
.EN
.de measure
.  nr deep \\n[.a]
.  di
.  nr high \\n[dn]-\\n[.v]-\\n[deep]
.  tm SIZE \\n[dl] \\n[high] \\n[deep]
.  sp |(\\$2p-\\n[high]u-1v)
\h'\\$1p'\\*(10
..
"""


def pages_of(formulas: list[str]) -> list[list[str]]:
    return [formulas[start : start + ROWS] for start in range(0, len(formulas), ROWS)]


def set_with_tex(font: Font, formulas: list[str], folder: Path) -> list[Size]:
    page = (2 * COLUMN + 20, ROWS * PITCH + 20)
    text = TEX_PREAMBLE % (font.tex_text, font.tex_math, *page, PITCH, COLUMN, PITCH // 2 - 10)
    for rows in pages_of(formulas):
        text += "\\shipout\\vbox{\n" + "".join(f"\\row{{{row}}}\n" for row in rows) + "}\n"
    source = folder / f"{font.name}-tex.tex"
    source.write_text(text + "\\end{document}\n", encoding="utf-8")
    command = ["lualatex", "-interaction=batchmode", source.name]
    failed = subprocess.run(command, cwd=folder, stdout=subprocess.DEVNULL, check=False).returncode
    log = source.with_suffix(".log").read_text(encoding="utf-8", errors="replace")
    if failed:
        sys.exit("compare-math: LuaLaTeX failed: " + " ".join(re.findall(r"^[!l][ .].*", log, re.M)))
    found = re.findall(r"^SIZE (\S+)pt (\S+)pt (\S+)pt", log, re.M)
    return [Size(*map(float, size)) for size in found]


def set_with_eqn(font: Font, formulas: list[str], folder: Path, programs: Path) -> list[Size]:
    width, length = 2 * COLUMN + 20, ROWS * PITCH + 20
    text = ROFF_PREAMBLE % (font.family, 2 * length, font.name)
    for page, rows in enumerate(pages_of(formulas)):
        text += ".bp\n" if page else ""
        for index, row in enumerate(rows):
            baseline = index * PITCH + PITCH // 2 + 10
            text += f".di sample\n¦{row}¦\n.measure 0 {baseline}\n"
            text += f".di sample\n.EQ\n{row}\n.EN\n.measure {COLUMN} {baseline}\n"
    command = [str(programs / "groff"), "-e", "-Tpdf", f"-P-p{length}p,{width}p"]
    result = subprocess.run(command, input=text.encode(), capture_output=True, check=False)
    (folder / f"{font.name}-eqn.pdf").write_bytes(result.stdout)
    sizes = []
    for line in result.stderr.decode().splitlines():
        found = re.fullmatch(r"SIZE (\d+) (\d+) (\d+)", line)
        if not found:
            sys.exit(f"compare-math: {line}")
        sizes.append(Size(*(int(number) / 1000 for number in found.groups())))
    return sizes


def compare(font: Font, formulas: list[str], folder: Path, programs: Path) -> int:
    """Print the formulas that differ, and return how many agree both inline and displayed."""
    ours = set_with_eqn(font, formulas, folder, programs)
    theirs = set_with_tex(font, formulas, folder)
    if not len(ours) == len(theirs) == 2 * len(formulas):
        sys.exit(f"compare-math: not every formula was measured in {font.name}")
    differing = set()
    for index, (size, reference) in enumerate(zip(ours, theirs)):
        if not size.agrees_with(reference):
            differing.add(index // 2)
            place = "displayed" if index % 2 else "inline"
            print(f"  {formulas[index // 2]}\n    {place}: {size}, not {reference}")
    count = len(formulas) - len(differing)
    print(f"{font.name}: {count} of {len(formulas)} agree ({100 * count / len(formulas):.1f}%)")
    return count


def main() -> int:
    parser = argparse.ArgumentParser(prog="compare-math", description=__doc__)
    parser.add_argument("formulas", nargs="?", type=Path, default=FORMULAS, help="one to a line")
    parser.add_argument("--bin", type=Path, required=True, help="the folder of croff's programs")
    parser.add_argument("--font", choices=[font.name for font in FONTS], help="use only this one")
    parser.add_argument("--keep", type=Path, help="leave both sets of pages in this folder, as PDF")
    options = parser.parse_args()
    if not shutil.which("lualatex"):
        sys.exit("compare-math: needs lualatex, with the unicode-math package")
    lines = options.formulas.read_text(encoding="utf-8").splitlines()
    formulas = [line for line in lines if line and not line.startswith("%")]
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.keep or Path(scratch)
        os.makedirs(folder, exist_ok=True)
        counts = [
            compare(font, formulas, folder, options.bin.resolve())
            for font in FONTS
            if options.font in (None, font.name)
        ]
    return 0 if all(100 * count >= TARGET * len(formulas) for count in counts) else 1
