#!/usr/bin/env python3
"""Writes the single-byte encodings that locales may have. src/characters/single_byte/mod.rs has the format."""

import struct
from pathlib import Path

OUTPUT = Path(__file__).resolve().parent.parent / "src/characters/single_byte/encodings.bin"
FOLLOWERS = 0xFF00
NAMES = [
    *(f"ISO-8859-{part}" for part in range(1, 17) if part != 12),
    *(f"CP{page}" for page in range(1250, 1258)),
    *["KOI8-R", "KOI8-T", "KOI8-U", "PT154", "RK1048", "TIS-620", "ANSI_X3.4-1968"],
]


def upper_half(name: str) -> list[int]:
    return [ord(bytes([byte]).decode(name, "ignore") or "\0") for byte in range(0x80, 0x100)]


def runs(codes: list[int]) -> list[int]:
    found: list[int] = []
    while codes and not codes[-1]:
        codes = codes[:-1]
    for previous, code in zip([0, *codes], codes, strict=False):
        if not previous or code != previous + 1:
            found.append(code)
        elif found[-1] > FOLLOWERS:
            found[-1] += 1
        else:
            found.append(FOLLOWERS + 1)
    return found


def record(name: str) -> bytes:
    found = runs(upper_half(name))
    return name.encode() + struct.pack(f"<xB{len(found)}H", len(found), *found)


if __name__ == "__main__":
    OUTPUT.write_bytes(b"".join(record(name) for name in NAMES))
