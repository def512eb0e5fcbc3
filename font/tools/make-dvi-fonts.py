#!/usr/bin/env python3
"""Write the descriptions in devdvi from TeX's fonts. It needs kpsewhich and Metafont.

usage: make-dvi-fonts.py

Widths, heights and kerns come from each font's TFM file. TeX sets mathematics in fonts of their
own, but troff sets it in the text fonts, and needs the room that Computer Modern's Metafont programs
would leave beside a letter in a formula. Metafont is run to learn that.
"""

import math
import re
import struct
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

TOOLS = Path(__file__).resolve().parent
EM = 1 << 20  # in a TFM file, and at the device's unit width
LIGATURES = {"ff": "ff", "fi": "fi", "fl": "fl", "Fi": "ffi", "Fl": "ffl"}


@dataclass(frozen=True)
class Face:
    tex_name: str
    encoding: str
    is_special: bool = False
    skew_code: int | None = None  # kerns with this glyph place accents
    fits_math: bool = False
    slanted_from: str = ""  # for a font whose TFM file TeX Live lacks


FACES = {
    "TR": Face("cmr10", "roman", is_special=True, fits_math=True),
    "TI": Face("cmti10", "italic", is_special=True, fits_math=True),
    "TB": Face("cmbx10", "text", fits_math=True),
    "TBI": Face("cmbxti10", "italic", fits_math=True),
    "HR": Face("cmss10", "text", fits_math=True),
    "HI": Face("cmssi10", "text", fits_math=True),
    "HB": Face("cmssbx10", "text", fits_math=True),
    "HBI": Face("cmssbxo10", "text", fits_math=True, slanted_from="cmssbx10"),
    "CW": Face("cmtt10", "typewriter", is_special=True),
    "CWI": Face("cmitt10", "italic-typewriter"),
    "SC": Face("cmtex10", "extended-typewriter", is_special=True),
    "MI": Face("cmmi10", "math-italic", is_special=True, skew_code=127),
    "S": Face("cmsy10", "math-symbols", is_special=True, skew_code=48),
    "EX": Face("cmex10", "math-extension", is_special=True),
    "SA": Face("msam10", "ams-a", is_special=True),
    "SB": Face("msbm10", "ams-b", is_special=True),
}


@dataclass
class Metrics:
    checksum: int
    design_size: int
    slant: int
    space: int
    stretch: int
    x_height: int
    boxes: dict[int, list[int]]  # width, height, depth and italic correction
    kerns: dict[tuple[int, int], int]


def read_tfm(path: Path) -> Metrics:
    data = path.read_bytes()
    _, header, first, last, *lengths = struct.unpack_from(">12H", data)
    tables, start = [], 24
    for length in (header, last - first + 1, *lengths):
        tables.append(struct.unpack_from(f">{length}i", data, start))
        start += 4 * length
    head, glyphs, widths, heights, depths, italics, program, kerns, _, parameters = tables
    slant, space, stretch, _, x_height, *_ = parameters
    metrics = Metrics(head[0], head[1], slant, space, stretch, x_height, {}, {})
    for code, word in enumerate(glyphs, first):
        width, extent, tagged, step = word.to_bytes(4, "big", signed=True)
        if not width:
            continue
        box = [widths[width], heights[extent >> 4], depths[extent & 15], italics[tagged >> 2]]
        metrics.boxes[code] = box
        while tagged & 3 == 1:
            skip, following, operation, operand = program[step].to_bytes(4, "big", signed=True)
            if operation >= 128:  # Of two kerns for one pair, groff has the last and TeX the first.
                metrics.kerns[code, following] = kerns[(operation - 128) << 8 | operand]
            if skip >= 128:
                break
            step += skip + 1
    return metrics


def read_encodings() -> dict[str, dict[int, list[str]]]:
    encodings: dict[str, dict[int, list[str]]] = {}
    for line in (TOOLS / "tex-encodings.txt").read_text().splitlines():
        if line[:1].isalpha():
            name, *bases = line.split()
            names = encodings[name] = dict(encodings[bases[0]]) if bases else {}
        elif line.startswith(" "):
            start, *glyphs = line.split()
            for code, glyph in enumerate(glyphs, int(start)):
                names[code] = [] if glyph == "..." else re.split(r"(?<=.),", glyph)
    return encodings


def locate(name: str) -> Path:
    return Path(subprocess.check_output(["kpsewhich", name], text=True).strip())


def run_metafont(face: Face, folder: Path) -> dict[int, list[int]]:
    """Make the font in `folder`. Returns the room to the left and right of each glyph."""
    program = locate(f"{face.slanted_from or face.tex_name}.mf").read_text("latin-1")
    if face.slanted_from:
        program = program.replace("slant:=0;", "slant:=sind 12/cosd 12;")
    (folder / f"{face.tex_name}.mf").write_text(
        "mode:=localfont; nonstopmode; input cmbase;\n"
        "def ignore_math_fit(expr left, right) =\n"
        '  message "room " & decimal charcode & " " & decimal(left*16/designsize)\n'
        '    & " " & decimal(right*16/designsize) & " ";\n'
        "enddef;\n" + program,
        "latin-1",
    )
    log = subprocess.check_output(["mf-nowin", f"./{face.tex_name}"], cwd=folder, text=True)
    found = re.findall(r"room (\d+) (\S+) (\S+) ", log)
    return {int(code): [round(float(side) * EM / 16) for side in sides] for code, *sides in found}


def describe(name: str, face: Face, names: dict[int, list[str]], folder: Path) -> list[str]:
    room = run_metafont(face, folder) if face.fits_math else {}
    tfm = f"{face.tex_name}.tfm"
    metrics = read_tfm(folder / tfm if face.slanted_from else locate(tfm))
    lines = [f"# Metrics of {face.tex_name}, written by make-dvi-fonts.py. See COPYING.", ""]
    lines += [f"name {name}", f"internalname {face.tex_name}"]
    lines += [f"checksum {metrics.checksum}", f"designsize {metrics.design_size}"]
    lines += ["special"] * face.is_special
    lines += [f"spacewidth {metrics.space}"] * (metrics.space != 0)
    lines += [f"slant {math.degrees(math.atan2(metrics.slant, EM)):.6f}"] * (metrics.slant != 0)
    ligatures = [LIGATURES[each[0]] for each in names.values() if each and each[0] in LIGATURES]
    lines += [f"ligatures {' '.join(ligatures)} 0"] * bool(ligatures)

    lines += ["", "charset"]
    for code, box in metrics.boxes.items():
        figures = re.sub("(,0)+$", "", ",".join(map(str, box + room.get(code, []))))
        kind = (box[2] > 0) + 2 * (box[1] > metrics.x_height)
        first, *others = names.get(code) or ["---"]
        lines += [f"{first} {figures} {kind} {code}", *(f'{other} "' for other in others)]

    if name.startswith("T"):  # TeX has ligatures for doubled quotes; groff draws them closer.
        metrics.kerns |= {(ord(quote), ord(quote)): -metrics.stretch // 2 for quote in "`'"}
    pairs = [
        f"{one} {other} {amount}"
        for (left, right), amount in metrics.kerns.items()
        if right != face.skew_code
        for one in names.get(left, [])
        for other in names.get(right, [])
    ]
    return lines + (["", "kernpairs", *pairs] if pairs else [])


def main() -> None:
    encodings = read_encodings()
    with tempfile.TemporaryDirectory() as folder:
        for name, face in FACES.items():
            lines = describe(name, face, encodings[face.encoding], Path(folder))
            (TOOLS.parent / "devdvi" / name).write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
