"""Builds the sets that sets.txt lists."""

import struct
from collections.abc import Callable
from pathlib import Path

from . import multibyte
from .charset import Charset
from .multibyte import BASIC_PLANE, BYTES
from .sources import OUTPUT, icu_encoding, read

# What message catalogues are written in, and the locales' sets. They all extend ASCII.
UPPER_HALVES = """
    ASCII ISO88591 ISO88592 ISO88593 ISO88594 ISO88595 ISO88596 ISO88597 ISO88598 ISO88599 ISO885910 ISO885911 ISO885913
    ISO885914 ISO885915 ISO885916 CP1250 CP1251 CP1252 CP1253 CP1254 CP1255 CP1256 CP1257 CP1258 IBM437 IBM850 IBM852
    IBM866 IBM874 KOI8R KOI8U MACINTOSH TIS620 KOI8T PT154 RK1048 GEORGIANPS ARMSCII8
"""


def plain(source: str) -> Charset:
    return Charset(read(source, BYTES))


def with_near_characters(source: str) -> Charset:
    """Adds the characters that IBM writes as others, but for the full-width forms of ASCII."""
    charset = plain(source)
    texts = [text for text in BASIC_PLANE if not "\uff01" <= text <= "\uff5e"]
    charset.encode |= icu_encoding(source.removeprefix("icu:"), texts)
    return charset


BUILDERS: dict[str, Callable[[str], Charset]] = {
    "plain": plain,
    "near": with_near_characters,
    "accents-first": multibyte.accents_first,
    "composing": multibyte.composing,
    "big5-hkscs": multibyte.big5_hkscs,
    "euc-jisx0213": multibyte.euc_jisx0213,
    "euc-jp-ms": multibyte.euc_jp_ms,
    "euc-tw": multibyte.euc_tw,
    "ibm-shift-jis": multibyte.ibm_shift_jis,
    "iso-ir-165": multibyte.iso_ir_165,
    "johab": multibyte.johab,
    "shift-jis": multibyte.shift_jis,
    "shifted": multibyte.shifted,
}


def entries() -> list[list[str]]:
    lines = Path(__file__).with_name("sets.txt").read_text().replace("\n    ", " ").splitlines()
    return [line.split("|") for line in lines if line and not line.startswith("#")]


def build(names: str, recipe: str, amendments: str = "") -> Charset:
    builder, source, *base = recipe.split()
    charset = BUILDERS[builder](source).amend(amendments)
    charset.names, charset.base = names.split(), "".join(base)
    return charset


def all_sets() -> list[Charset]:
    return [build(*entry) for entry in entries()]


def single_byte(name: str) -> Charset:
    """The set called `name`."""
    word = "".join(filter(str.isalnum, name.upper()))
    return next(build(*entry) for entry in entries() if word in entry[0].split())


def write_upper_halves() -> None:
    sets = [single_byte(name) for name in UPPER_HALVES.split()]
    codes = [ord(charset.decode.get(bytes([byte]), "\0")) for charset in sets for byte in range(0x80, 0x100)]
    (OUTPUT / "single_byte.decode").write_bytes(struct.pack(f"<{len(codes)}H", *codes))
    names = ([name for name in charset.names if not name.startswith("OSF")] for charset in sets)
    (OUTPUT / "single_byte.names").write_text("".join(" ".join(line) + "\n" for line in names))
