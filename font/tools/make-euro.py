#!/usr/bin/env python3
"""Draw the euro signs, and write devps/euro.pfa (a Type 1 font) and its description devps/EURO.

usage: make-euro.py

There is a sign for each of four designs in four styles; its code is 4 * design + style. Each is an
open bowl crossed by two bars. The metrics are those that groff's EURO font has.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

DEVPS = Path(__file__).resolve().parent.parent / "devps"
FONT_NAME = "Croff-Euro"
Point = tuple[float, float]
Segment = list[Point]  # the end of a line, or the three further points of a curve
Contour = list[Segment]  # the first segment holds the start alone


@dataclass
class Sign:
    name: str
    width: int
    height: int
    depth: int
    italic_correction: int
    stem: int  # the thickness of the bowl at its left
    hairline: int  # and at top and bottom
    slant: float = 0
    has_serif: bool = False


SIGNS = [
    Sign("symbol", 750, 685, 12, 0, 62, 60),
    Sign("symbol.bold", 750, 685, 12, 0, 112, 100),
    Sign("symbol.slanted", 750, 685, 12, 92, 62, 60, 12),
    Sign("symbol.bold.slanted", 750, 685, 12, 100, 112, 100, 12),
    Sign("serif", 741, 676, 14, 0, 108, 38, 0, True),
    Sign("serif.bold", 800, 691, 19, 0, 168, 44, 0, True),
    Sign("serif.italic", 734, 666, 18, 11, 104, 36, 15, True),
    Sign("serif.bold.italic", 800, 691, 19, 8, 152, 42, 15, True),
    Sign("sansserif", 756, 709, 23, 0, 92, 80),
    Sign("sansserif.bold", 796, 710, 22, 0, 146, 122),
    Sign("sansserif.slanted", 756, 709, 23, 106, 92, 80, 12),
    Sign("sansserif.bold.slanted", 796, 710, 22, 107, 146, 122, 12),
    Sign("mono", 600, 576, 16, 0, 44, 42, 0, True),
    Sign("mono.bold", 600, 597, 14, 0, 100, 92, 0, True),
    Sign("mono.slanted", 600, 576, 16, 31, 44, 42, 12, True),
    Sign("mono.bold.slanted", 600, 597, 14, 43, 100, 92, 12, True),
]


def arc(centre: Point, radii: Point, degrees: list[float]) -> Contour:
    """Part of an ellipse, as one curve from each angle to the next."""

    def point(angle: float, along_tangent: float = 0) -> Point:
        x = math.cos(angle) - along_tangent * math.sin(angle)
        y = math.sin(angle) + along_tangent * math.cos(angle)
        return centre[0] + radii[0] * x, centre[1] + radii[1] * y

    angles = [math.radians(each) for each in degrees]
    contour = [[point(angles[0])]]
    for start, end in zip(angles, angles[1:]):
        reach = 4 / 3 * math.tan((end - start) / 4)
        contour.append([point(start, reach), point(end, -reach), point(end)])
    return contour


def slab(left: float, right: float, bottom: float, top: float, lean: float = 0) -> Contour:
    return [[(left, bottom)], [(right, bottom)], [(right + lean, top)], [(left + lean, top)]]


def draw(sign: Sign) -> list[Contour]:
    middle = (sign.height - sign.depth) / 2
    centre = (sign.width * 0.61, middle)
    outer = (sign.width * 0.46, (sign.height + sign.depth) / 2)
    inner = (outer[0] - (sign.stem + sign.hairline) / 2, outer[1] - sign.hairline)
    inner_centre = (centre[0] + (sign.stem - sign.hairline) / 2, middle)
    bowl = arc(centre, outer, [50, 90, 180, 270, 310])
    bowl += arc(inner_centre, inner, [312, 270, 180, 90, 48])
    contours = [bowl]

    bar = min(sign.hairline * 0.75 + 14, 76)
    gap = outer[1] * 0.2
    left = sign.width * 0.04
    for bottom, right in ((middle + gap / 2, 0.72), (middle - gap / 2 - bar, 0.65)):
        contours.append(slab(left, sign.width * right, bottom, bottom + bar, bar * 0.4))
    if sign.has_serif:
        x, y = bowl[0][0]
        contours.append(slab(x - sign.hairline * 0.8, x, middle + outer[1] * 0.4, y))

    shear = math.tan(math.radians(sign.slant))
    return [
        [[(x + (y - middle) * shear, y) for x, y in segment] for segment in contour]
        for contour in contours
    ]


def command(operator: int, *numbers: int) -> bytes:
    """A Type 1 charstring command."""
    encoded = bytearray()
    for number in numbers:
        if abs(number) <= 107:
            encoded.append(number + 139)
        else:
            high, low = divmod(abs(number) - 108, 256)
            encoded += bytes([high + (247 if number > 0 else 251), low])
    return bytes(encoded) + bytes([operator])


def charstring(width: int, contours: list[Contour]) -> bytes:
    rlineto, rrcurveto, closepath, hsbw, endchar, rmoveto = 5, 8, 9, 13, 14, 21
    program = command(hsbw, 0, width)
    pen = (0, 0)
    for contour in contours:
        for place, segment in enumerate(contour):
            steps: list[int] = []
            for x, y in segment:
                steps += [round(x) - pen[0], round(y) - pen[1]]
                pen = (round(x), round(y))
            operator = rmoveto if place == 0 else rlineto if len(segment) == 1 else rrcurveto
            program += command(operator, *steps)
        program += command(closepath)
    return program + command(endchar)


def encrypt(plain: bytes, key: int) -> bytes:
    cipher = bytearray()
    for byte in bytes(4) + plain:
        cipher.append(byte ^ key >> 8)
        key = ((cipher[-1] + key) * 52845 + 22719) & 0xFFFF
    return bytes(cipher)


def private_part() -> bytes:
    programs = {".notdef": charstring(0, [])}
    programs |= {f"Euro.{sign.name}": charstring(sign.width, draw(sign)) for sign in SIGNS}
    text = b"""dup /Private 8 dict dup begin
/RD {string currentfile exch readstring pop} executeonly def
/ND {noaccess def} executeonly def
/NP {noaccess put} executeonly def
/BlueValues [] def
/MinFeature {16 16} def
/password 5839 def
2 index /CharStrings %d dict dup begin
""" % len(programs)
    for name, program in programs.items():
        cipher = encrypt(program, 4330)
        text += b"/%s %d RD %s ND\n" % (name.encode(), len(cipher), cipher)
    text += b"end\nend\nreadonly put\nnoaccess put\ndup /FontName get exch definefont pop\n"
    return text + b"mark currentfile closefile\n"


def font_lines() -> Iterator[str]:
    yield f"""%!PS-AdobeFont-1.0: {FONT_NAME}
%%Title: {FONT_NAME}
%%Creator: make-euro.py
%%EndComments
10 dict begin
/FontName /{FONT_NAME} def
/FontType 1 def
/PaintType 0 def
/FontMatrix [0.001 0 0 0.001 0 0] readonly def
/FontBBox {{0 -23 800 710}} readonly def
/Encoding 256 array
0 1 255 {{1 index exch /.notdef put}} for"""
    yield from (f"dup {code} /Euro.{sign.name} put" for code, sign in enumerate(SIGNS))
    yield "readonly def\ncurrentdict end\ncurrentfile eexec"
    digits = encrypt(private_part(), 55665).hex()
    yield from (digits[start : start + 64] for start in range(0, len(digits), 64))
    yield from ["0" * 64] * 8
    yield "cleartomark"


def description_lines() -> Iterator[str]:
    yield f"# Written by make-euro.py.\n\nname EURO\ninternalname {FONT_NAME}\n\ncharset"
    for code, sign in enumerate(SIGNS):
        metrics = f"{sign.width},{sign.height},{sign.depth},{sign.italic_correction}"
        yield f"--- {metrics} 3 {code} Euro.{sign.name}"


def main() -> None:
    for name, lines in (("euro.pfa", font_lines()), ("EURO", description_lines())):
        (DEVPS / name).write_text("\n".join(lines) + "\n", encoding="ascii")


if __name__ == "__main__":
    main()
