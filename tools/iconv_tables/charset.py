"""A character set as two dictionaries, and the notation for amending one."""

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import IntEnum

from .sources import Decoding


class Shape(IntEnum):
    """How sequences are framed. `Shape` in src/iconv/mapped.rs has the same numbers."""

    PLAIN = 0
    COMPOSING = 1
    EUC_JP = 2
    EUC_TW = 3
    SHIFTED = 4


@dataclass
class Charset:
    decode: Decoding
    encode: dict[str, bytes] = field(default_factory=dict)
    shape: Shape = Shape.PLAIN
    # The starts of longer sequences.
    prefixes: list[bytes] = field(default_factory=list)
    names: list[str] = field(default_factory=list)
    # The set in whose order most of the characters are, if that is known.
    base: str = ""

    def __post_init__(self) -> None:
        self.encode = {text: sequence for sequence, text in reversed(self.decode.items())} | self.encode

    def remove(self, sequence: bytes) -> None:
        text = self.decode.pop(sequence, "")
        if self.encode.get(text) == sequence:
            del self.encode[text]

    def amend(self, amendments: str) -> "Charset":
        """Applies words in hexadecimal. `a4=20ac` maps a sequence both ways, and `a4=` not at all. `e0=410-42f,401`
        maps the sequences from e0 on. `a4<24` only decodes, `203e>bc` only encodes, and `203e>` stops that."""
        for word in amendments.split():
            if ">" in word:
                code, sequence = word.split(">")
                self.encode.pop(chr(int(code, 16)), None)
                self.encode |= {chr(int(code, 16)): bytes.fromhex(sequence)} if sequence else {}
                continue
            start, codes = word.replace("<", "=").split("=")
            for offset, text in enumerate(characters(codes)):
                place = (int(start, 16) + offset).to_bytes(len(start) // 2, "big")
                self.remove(place)
                self.decode |= {place: text} if text else {}
                self.encode |= {text: place} if text and "=" in word else {}
        return self


def nfd(text: str) -> str:
    return unicodedata.normalize("NFD", text)


def characters(codes: str) -> Iterable[str]:
    for item in codes.split(","):
        ends = [int(end, 16) for end in item.split("-") if end]
        yield from map(chr, range(ends[0], ends[-1] + 1)) if ends else [""]
