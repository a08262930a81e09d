"""The common East Asian sets, whose tables are used where they lie.

The mappings are read from Python's codecs, and amended here where a later edition of a character set, or its common
use on Linux, differs.
"""

import struct
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import product

from .sources import OUTPUT

REMOVED = 0xFFFF
LEADS = range(0x81, 0xFF)
EUC_BYTES = range(0xA1, 0xFF)
C1_CONTROLS = {byte: byte for byte in range(0x80, 0xA0)}


def as_number(text: bytes) -> int:
    return int.from_bytes(text, "big")


@dataclass
class Table:
    """Both directions of a character set. A byte sequence is a number, with its first byte highest."""

    decode: dict[int, int]
    encode: dict[int, int]

    def add(self, pairs: dict[int, int]) -> None:
        """Gives each byte sequence its character in both directions, in place of what it had."""
        self.encode = {code: sequence for code, sequence in self.encode.items() if sequence not in pairs}
        self.decode |= pairs
        self.encode |= {code: sequence for sequence, code in pairs.items()}

    def restricted(self, sequences: Iterable[int]) -> "Table":
        kept = set(sequences)
        return Table(
            {sequence: code for sequence, code in self.decode.items() if sequence in kept},
            {code: sequence for code, sequence in self.encode.items() if sequence in kept},
        )

    def changes_from(self, base: "Table") -> "Table":
        def changes(new: dict[int, int], old: dict[int, int]) -> dict[int, int]:
            return {key: new.get(key, REMOVED) for key in new | old if new.get(key) != old.get(key)}

        return Table(changes(self.decode, base.decode), changes(self.encode, base.encode))

    def write(self, name: str) -> None:
        (OUTPUT / f"{name}.decode").write_bytes(sparse_map(self.decode))
        (OUTPUT / f"{name}.encode").write_bytes(sparse_map(self.encode))


def read_codec(codec: str, sequences: Iterable[tuple[int, ...]]) -> Table:
    table = Table({}, {})
    for sequence in map(bytes, sequences):
        try:
            character = sequence.decode(codec)
        except UnicodeDecodeError:
            continue
        if len(character) != 1:
            continue
        table.decode[as_number(sequence)] = ord(character)
        if character.encode(codec) == sequence:
            table.encode[ord(character)] = as_number(sequence)
    return table


def read_double_byte(codec: str) -> Table:
    return read_codec(codec, [*product(range(0x80, 0x100)), *product(LEADS, range(0x40, 0xFF))])


def sparse_map(pairs: dict[int, int]) -> bytes:
    """The layout that src/iconv/sparse_map.rs reads."""
    pages = sorted({key >> 8 for key in pairs})
    directory = bytes(pages.index(page) if page in pages else 0xFF for page in range(256))
    assert len(pages) < 0xFF
    groups = bytearray()
    position = (len(directory) + 40 * len(pages)) // 2
    for page, start in product(pages, range(0, 256, 64)):
        present = sum(1 << bit for bit in range(64) if (page << 8) + start + bit in pairs)
        groups += struct.pack("<QH", present, position)
        position += present.bit_count()
    return directory + groups + struct.pack(f"<{len(pairs)}H", *(pairs[key] for key in sorted(pairs)))


def write_japanese() -> None:
    roman = {ord("¥"): 0x5C, ord("‾"): 0x7E}
    euc = read_double_byte("euc_jp")
    euc.add({byte: code for byte, code in C1_CONTROLS.items() if byte not in (0x8E, 0x8F)})
    # JIS X 0212 takes three bytes. It is stored without the first, and without the top bit of the last.
    supplement = read_codec("euc_jp", product([0x8F], EUC_BYTES, EUC_BYTES)).decode | {0x8FA2B7: 0xFF5E}
    euc.add({sequence & 0xFF7F: code for sequence, code in supplement.items()})
    euc.encode |= roman
    euc.write("euc_jp")

    windows = read_double_byte("cp932").restricted([*range(0xA1, 0xE0), *range(0x8140, 0x10000)])
    # Of the characters that are there twice, Windows writes IBM's and not NEC's copies of them.
    ibm = {code: sequence for sequence, code in windows.decode.items() if sequence >= 0xFA40}
    windows.encode |= {code: ibm[code] for code, sequence in windows.encode.items() if sequence >> 8 in (0xED, 0xEE)}
    plain = read_double_byte("shift_jis")
    windows.encode = plain.encode | windows.encode | roman | {ord("—"): 0x815C}
    windows.write("cp932")
    plain.add({byte: code for code, byte in roman.items()})
    plain.encode |= {0xFFE0: 0x8191, 0xFFE1: 0x8192, 0xFFE2: 0x81CA}
    plain.changes_from(windows).write("shift_jis")


def runs(pairs: dict[int, int]) -> bytes:
    """Records of a first key, a last key and the first value."""
    found: list[list[int]] = []
    for key, value in sorted(pairs.items()):
        if found and key == found[-1][1] + 1 and value - key == found[-1][2] - found[-1][0]:
            found[-1][1] = key
        else:
            found.append([key, key, value])
    return b"".join(struct.pack("<3H", *run) for run in found)


def euc_part(table: Table) -> Table:
    return table.restricted(lead << 8 | trail for lead, trail in product(EUC_BYTES, EUC_BYTES))


def write_chinese() -> None:
    # The editions of 2005 and 2022 gave these sequences real characters, in exchange for private ones.
    revised = {0xA8BC: 0x1E3F}
    revised |= zip(
        [0xA6D9, 0xA6DB, 0xA6DA, *range(0xA6DC, 0xA6E0), 0xA6EC, 0xA6ED, 0xA6F3], range(0xFE10, 0xFE1A), strict=True
    )
    revised |= zip([0xFE59, 0xFE61, 0xFE66, 0xFE67, 0xFE6D, 0xFE7E, 0xFE90, 0xFEA0], range(0x9FB4, 0x9FBC), strict=True)
    full = read_double_byte("gb18030")
    exchanged = {code: full.decode[sequence] for sequence, code in revised.items()}
    full.add(revised)
    full.write("gb18030")
    four_bytes = read_codec("gb18030", product(range(0x81, 0x85), b"0123456789", LEADS, b"0123456789"))
    by_position = dict(enumerate(exchanged.get(code, code) for code in four_bytes.decode.values()))
    (OUTPUT / "gb18030_runs.decode").write_bytes(runs(by_position))
    (OUTPUT / "gb18030_runs.encode").write_bytes(runs({code: position for position, code in by_position.items()}))

    gbk = read_double_byte("gbk")
    gbk.add({0x80: ord("€")})
    gbk.changes_from(full).write("gbk")
    read_double_byte("gb2312").changes_from(euc_part(full)).write("gb2312")

    big5 = read_double_byte("cp950")
    # Vendors disagree about this area, so Windows maps it to private use.
    cells = [lead << 8 | trail for lead, trail in product(range(0xC6, 0xC9), [*range(0x40, 0x7F), *EUC_BYTES])]
    big5.add({sequence: 0xF6B1 + index for index, sequence in enumerate(cells[cells.index(0xC6A1) :])} | {0x80: 0x80})
    big5.write("big5")


def write_korean() -> None:
    windows = read_double_byte("cp949")
    windows.write("cp949")
    euc = euc_part(windows)
    euc.add(C1_CONTROLS | {0xA2E8: 0x327E})
    euc.encode[ord("₩")] = 0xA3DC
    euc.changes_from(euc_part(windows)).write("euc_kr")
