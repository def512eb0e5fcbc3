"""Write pictures with unusual headers into the current folder, which must have plain.jpg."""

import struct
import zlib
from pathlib import Path

Rows = list[list[bytes]]
RED, WHITE = b"\xff\0\0", b"\xff\xff\xff"


def png(name: str, rows: Rows, **chunks: bytes) -> None:
    kind = 2 if len(rows[0][0]) == 3 else 0
    header = struct.pack(">2I5B", len(rows[0]), len(rows), 8, kind, 0, 0, 0)
    pixels = zlib.compress(b"".join(b"\0" + b"".join(row) for row in rows))
    file = b"\x89PNG\r\n\x1a\n"
    for tag, data in {"IHDR": header, **chunks, "IDAT": pixels, "IEND": b""}.items():
        body = tag.encode() + data
        file += struct.pack(">I", len(data)) + body + struct.pack(">I", zlib.crc32(body))
    Path(name).write_bytes(file)


def jpeg(name: str, *segments: tuple[int, bytes]) -> None:
    plain = Path("plain.jpg").read_bytes()
    added = b"".join(struct.pack(">BBH", 255, mark, len(data) + 2) + data for mark, data in segments)
    Path(name).write_bytes(plain[:2] + added + plain[2:])


def exif(orientation: int, resolution: int) -> bytes:
    entries = struct.pack(">HHIHH", 0x112, 3, 1, orientation, 0)
    entries += b"".join(struct.pack(">HHII", tag, 5, 1, 50) for tag in (0x11A, 0x11B))
    return b"MM\0*" + struct.pack(">IH", 8, 3) + entries + struct.pack(">3I", 0, resolution, 1)


def linear_grey_profile() -> bytes:
    white = struct.pack(">3I", 0xF6D6, 0x10000, 0xD32D)
    header = struct.pack(">I4xI12s12x4s28x", 192, 0x02100000, b"mntrGRAYXYZ ", b"acsp") + white
    tags = struct.pack(">I4sII4sII", 2, b"wtpt", 156, 20, b"kTRC", 176, 14)
    curve = struct.pack(">4s4xIH2x", b"curv", 1, 256)
    return header.ljust(128, b"\0") + tags + b"XYZ \0\0\0\0" + white + curve


def flat(pixel: bytes) -> Rows:
    return [[pixel] * 40] * 20


def stored(rows: Rows, orientation: int) -> Rows:
    """Exif names the sides of the view on which the first row and the first column lie."""
    row_side, column_side = list("TL TR BR BL LT RT RB LB".split()[orientation - 1])
    if row_side in "LR":
        rows = [list(column) for column in zip(*rows)]
    rows = rows[::-1] if row_side in "BR" else rows
    return [row[::-1] if column_side in "BR" else row for row in rows]


mark = [[RED if x < 10 and y < 10 else WHITE for x in range(40)] for y in range(20)]
for turn in range(1, 9):
    png(f"turned{turn}.png", stored(mark, turn), eXIf=exif(turn, 72))
png("tall.png", mark, pHYs=struct.pack(">IIB", 2, 1, 0))

linear = struct.pack(">I", 100000)
png("linear.png", flat(b"\x44"), gAMA=linear)
png("srgb.png", flat(b"\x44"), sRGB=b"\0")
red_is_green = struct.pack(">8I", 31270, 32900, 30000, 60000, 15000, 6000, 64000, 33000)
png("swapped.png", flat(RED), gAMA=linear, cHRM=red_is_green)
profile = linear_grey_profile()
png("profile.png", flat(b"\x44"), iCCP=b"linear\0\0" + zlib.compress(profile, 0))

label = b"ICC_PROFILE\0"
jpeg("profile.jpg", (0xE2, label + b"\2\2" + profile[99:]), (0xE2, label + b"\1\2" + profile[:99]))
camera = (0xE1, b"Exif\0\0" + exif(1, 288))
jpeg("exif.jpg", (0xE0, b"JFIF\0\1\1" + struct.pack(">BHHH", 0, 1, 1, 0)), camera)
jpeg("jfif.jpg", (0xE0, b"JFIF\0\1\1" + struct.pack(">BHHH", 1, 144, 144, 0)), camera)
