"""Writes the single-byte encodings that locales may have. src/characters/single_byte/mod.rs has the format."""

from pathlib import Path

from .sets import single_byte

OUTPUT = Path(__file__).resolve().parents[2] / "src/characters/single_byte/encodings.bin"
NAMES = [
    *(f"ISO-8859-{part}" for part in range(1, 17) if part != 12),
    *(f"CP{page}" for page in range(1250, 1258)),
    *["KOI8-R", "KOI8-T", "KOI8-U", "PT154", "RK1048", "TIS-620", "GEORGIAN-PS", "ARMSCII-8"],
]
HOLES, LATIN_1, FOLLOWERS, NEAR = 0x40, 0x50, 0x60, 0xC0
LONGEST_RUN = {HOLES: 16, LATIN_1: 16, FOLLOWERS: 32}


def steps(codes: list[int]) -> bytes:
    found = bytearray()
    last, run_kind, run_length = 0, None, 0
    for byte, code in enumerate(codes, 0x80):
        kind = HOLES if not code else LATIN_1 if code == byte else FOLLOWERS if code == last + 1 else None
        if kind and kind == run_kind and run_length < LONGEST_RUN[kind]:
            found[-1] += 1
            run_length += 1
        elif kind:
            found.append(kind)
            run_length = 1
        elif -64 <= code - last < 64:
            found.append(NEAR + code - last)
        else:
            assert code >> 8 < HOLES
            found += code.to_bytes(2, "big")
        run_kind = kind
        last = last if kind in (HOLES, LATIN_1) else code
    return bytes(found)


def record(name: str, decode: dict[bytes, str]) -> bytes:
    found = steps([ord(decode.get(bytes([byte]), "\0")) for byte in range(0x80, 0x100)])
    return name.encode() + bytes([0, len(found)]) + found


def write() -> None:
    records = [record(name, single_byte(name).decode) for name in NAMES]
    OUTPUT.write_bytes(b"".join([*records, record("ANSI_X3.4-1968", {})]))
