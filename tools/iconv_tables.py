#!/usr/bin/env python3
"""Writes the tables of src/iconv/tables/.

The mappings are read from Python's codecs, and amended here where a later edition of a character set, or its common
use on Linux, differs. Transliterations come from Python's unicodedata and the list below.
"""

import struct
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import product
from pathlib import Path

OUTPUT = Path(__file__).resolve().parent.parent / "src/iconv/tables"
REMOVED = 0xFFFF
LEADS = range(0x81, 0xFF)
EUC_BYTES = range(0xA1, 0xFF)
C1_CONTROLS = {byte: byte for byte in range(0x80, 0xA0)}

# Python's codec, and the names that iconv_open takes for it, without punctuation.
SINGLE_BYTE = {
    "ascii": "ASCII USASCII US ANSIX341968 ANSIX341986 ANSIX34 ISO646US ISOIR6 CP367 IBM367 CSASCII 646",
    "iso8859_1": "ISO88591 88591 LATIN1 L1 ISOIR100 CSISOLATIN1 CP819 IBM819",
    "iso8859_2": "ISO88592 88592 LATIN2 L2 ISOIR101 CSISOLATIN2",
    "iso8859_3": "ISO88593 88593 LATIN3 L3 ISOIR109 CSISOLATIN3",
    "iso8859_4": "ISO88594 88594 LATIN4 L4 ISOIR110 CSISOLATIN4",
    "iso8859_5": "ISO88595 88595 CYRILLIC ISOIR144 CSISOLATINCYRILLIC",
    "iso8859_6": "ISO88596 88596 ARABIC ISOIR127 CSISOLATINARABIC ECMA114 ASMO708",
    "iso8859_7": "ISO88597 88597 GREEK GREEK8 ISOIR126 CSISOLATINGREEK ECMA118 ELOT928",
    "iso8859_8": "ISO88598 88598 HEBREW ISOIR138 CSISOLATINHEBREW",
    "iso8859_9": "ISO88599 88599 LATIN5 L5 ISOIR148 CSISOLATIN5",
    "iso8859_10": "ISO885910 LATIN6 L6 ISOIR157 CSISOLATIN6",
    "iso8859_11": "ISO885911",
    "iso8859_13": "ISO885913 LATIN7 L7 ISOIR179",
    "iso8859_14": "ISO885914 LATIN8 L8 ISOIR199 ISOCELTIC",
    "iso8859_15": "ISO885915 LATIN9 ISOIR203",
    "iso8859_16": "ISO885916 LATIN10 L10 ISOIR226",
    "cp1250": "CP1250 WINDOWS1250 MSEE",
    "cp1251": "CP1251 WINDOWS1251 MSCYRL",
    "cp1252": "CP1252 WINDOWS1252 MSANSI",
    "cp1253": "CP1253 WINDOWS1253 MSGREEK",
    "cp1254": "CP1254 WINDOWS1254 MSTURK",
    "cp1255": "CP1255 WINDOWS1255 MSHEBR",
    "cp1256": "CP1256 WINDOWS1256 MSARAB",
    "cp1257": "CP1257 WINDOWS1257 WINBALTRIM",
    "cp1258": "CP1258 WINDOWS1258",
    "cp437": "CP437 IBM437 437 CSPC8CODEPAGE437",
    "cp850": "CP850 IBM850 850 CSPC850MULTILINGUAL",
    "cp852": "CP852 IBM852 852 CSPCP852",
    "cp866": "CP866 IBM866 866 CSIBM866",
    "cp874": "CP874 WINDOWS874 IBM874 874",
    "koi8_r": "KOI8R KOI8 CSKOI8R",
    "koi8_u": "KOI8U",
    "mac_roman": "MACINTOSH MAC MACROMAN CSMACINTOSH",
    "tis_620": "TIS620 ISOIR166",
}

# Each word is some characters, an equals sign and their spelling. Unicode's decompositions supply the rest.
SPELLINGS = """
    ß=ss ẞ=SS Æ=AE æ=ae Œ=OE œ=oe Þ=TH þ=th ÐĐƉƊ=D ðđɖɗ=d Ø=O ø=o ŁĿ=L łŀ=l Ħ=H ħ=h ıɨ=i Ɨ=I ȷ=j ĸ=q ŊƝ=N ŋɲ=n
    ŦƬƮ=T ŧƭʈ=t ƁɃ=B ƀɓ=b Ƈ=C ƈ¢=c ƐƏ=E ɛə=e Ƒ=F ƒ=f ƓǤ=G ɠǥɡ=g Ƙ=K ƙ=k Ƥ=P ƥ=p Ƴ=Y ƴ=y Ƶ=Z ƶ=z µ=u ×=x
    ‘’‛ʹʼˈ′´=' ‚¸=, “”‟ʺ=" „=,, «≪=<< »≫=>> ‹〈⟨=< ›〉⟩=> ‐‒–−─\N{SOFT HYPHEN}=- —―=-- †┌┐└┘├┤┬┴┼=+ •◦=o ·=.
    ⁄∕÷=/ ∖=\\ ∗=* ∣│¦=| ‖=|| ∶ː=: ∼˜=~ ˆ=^ ˋ=` ˍ=_ ¡=! ¿=? ±=+/- ≤=<= ≥=>= ≠=!= ←=<- →=-> ↔=<-> ⇐=<= ⇒==>
    ⇔=<=> ©=(C) ®=(R) ™=(TM) €=EUR £=GBP ¥=JPY ₹=INR ₽=RUB ₩=KRW ₪=ILS ₫=VND ₴=UAH
"""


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


def letters_with_marks(table: Table) -> dict[int, int]:
    """The characters that a set lacks, but can write as a letter and a combining mark."""
    encode = {code: code for code in range(0x41, 0x7B)} | table.encode
    marks = [code for code in encode if unicodedata.combining(chr(code))]
    pairs = {
        unicodedata.normalize("NFD", chr(letter) + chr(mark)): encode[letter] << 8 | encode[mark]
        for letter, mark in product(encode, marks)
    }
    spelled = ((code, pairs.get(unicodedata.normalize("NFD", chr(code)))) for code in range(0x10000 if marks else 0))
    return {code: sequence for code, sequence in spelled if sequence and code not in encode}


def write_single_byte() -> None:
    halves, maps = bytearray(), bytearray()
    starts = []
    for codec in SINGLE_BYTE:
        table = read_codec(codec, product(range(0xA0 if codec == "tis_620" else 0x80, 0x100)))
        halves += struct.pack("<128H", *(table.decode.get(byte, 0) for byte in range(0x80, 0x100)))
        starts.append(2 * len(SINGLE_BYTE) + len(maps))
        maps += sparse_map(table.encode | letters_with_marks(table))
    (OUTPUT / "single_byte.decode").write_bytes(halves)
    (OUTPUT / "single_byte.encode").write_bytes(struct.pack(f"<{len(starts)}H", *starts) + maps)
    (OUTPUT / "single_byte.names").write_text("\n".join(SINGLE_BYTE.values()) + "\n")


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


def spell(character: str, known: dict[str, str]) -> str:
    if character in known:
        return known[character]
    if unicodedata.name(character, "").startswith(("COMBINING", "ZERO WIDTH", "WORD JOINER", "INVISIBLE", "VARIATION")):
        return ""
    fields = unicodedata.decomposition(character).split()
    parts = "".join(spell(chr(int(field, 16)), known) for field in fields if not field.startswith("<"))
    # A lone accent decomposes into a space and a mark, and is no space.
    if not fields or (parts == " " and len(fields) > 2):
        return character
    return {"<circle>": "({})", "<fraction>": " {} "}.get(fields[0], "{}").format(parts)


def write_transliterations() -> None:
    """Sorted words of 17 bits of character, 12 of position in the text and 3 of length."""
    words = (word.split("=", 1) for word in SPELLINGS.split())
    known = {character: spelling for characters, spelling in words for character in characters}
    spellings = {code: spell(chr(code), known) for code in range(0x80, 0x20000)}
    spellings = {code: spelling for code, spelling in spellings.items() if spelling.isascii() and len(spelling) < 8}
    text = ""
    for spelling in sorted(set(spellings.values()), key=lambda spelling: (-len(spelling), spelling)):
        text += "" if spelling in text else spelling
    assert len(text) < 1 << 12
    index = [code << 15 | text.index(spelling) << 3 | len(spelling) for code, spelling in spellings.items()]
    (OUTPUT / "spellings.index").write_bytes(struct.pack(f"<{len(index)}I", *index))
    (OUTPUT / "spellings.text").write_text(text)


if __name__ == "__main__":
    write_single_byte()
    write_japanese()
    write_chinese()
    write_korean()
    write_transliterations()
