"""Packs the sets into the streams that src/iconv/unpack.rs describes and reads."""

import struct

from .charset import Charset, Shape
from .sources import OUTPUT

SKIP, LITERALS, ASCENDING, COPY = range(4)
PREFIX = 0x110000
NO_BASE = 0xFF


def number(value: int) -> bytes:
    if value < 0x40:
        return bytes([value])
    if value < 0xB000:
        return (0x4000 + value).to_bytes(2, "big")
    if value < 0xF0000:
        return (0xF00000 + value).to_bytes(3, "big")
    return b"\xff" + value.to_bytes(4, "big")


def difference(new: int, old: int) -> bytes:
    signed = (new - old + (1 << 31)) % (1 << 32) - (1 << 31)
    return number(2 * signed if signed >= 0 else -2 * signed - 1)


def stream(pairs: dict[int, int], base: list[int]) -> bytes:
    """Greedily takes the longest run or copy, and else a literal."""
    places: dict[int, list[int]] = {}
    for index, value in enumerate(base):
        places.setdefault(value, []).append(index)
    packed, literals = bytearray(), list[bytes]()

    def emit(operation: int, count: int, operand: bytes = b"") -> None:
        if literals:
            packed.extend(number(len(literals) << 2 | LITERALS) + b"".join(literals))
            literals.clear()
        if count:
            packed.extend(number(count << 2 | operation) + operand)

    def matched(values: list[int] | range, start: int) -> int:
        count = 0
        while start + count < len(values) and pairs.get(key + count) == values[start + count]:
            count += 1
        return count

    next_key = last_value = next_copy = 0
    for key, value in sorted(pairs.items()):
        if key < next_key:
            continue
        if key > next_key:
            emit(SKIP, key - next_key)
        ascending = matched(range(last_value + 1, 1 << 32), 0)
        copied, start = max(((matched(base, start), start) for start in places.get(value, [])), default=(0, 0))
        if copied > max(ascending, 2):
            emit(COPY, count := copied, difference(start, next_copy))
            next_copy = start + copied
        elif ascending > 2:
            emit(ASCENDING, count := ascending)
        else:
            literals.append(difference(value, last_value))
            count = 1
        next_key, last_value = key + count, pairs[key + count - 1]
    emit(SKIP, 0)
    return bytes(packed)


def sequence_key(sequence: bytes, shape: Shape) -> int:
    """The first of three or four bytes of EUC says nothing that the length doesn't."""
    if shape == Shape.EUC_JP and len(sequence) == 3:
        sequence = b"\x01" + sequence[1:]
    if shape == Shape.EUC_TW and len(sequence) == 4:
        sequence = bytes([sequence[1] - 0xA0]) + sequence[2:]
    return int.from_bytes(sequence, "big")


def text_key(text: str) -> int:
    return ord(text) if len(text) == 1 else ord(text[0]) << 16 | ord(text[1])


def decoding(charset: Charset) -> dict[int, int]:
    pairs = {sequence_key(sequence, charset.shape): text_key(text) for sequence, text in charset.decode.items()}
    return dict(sorted((pairs | {sequence_key(prefix, charset.shape): PREFIX for prefix in charset.prefixes}).items()))


def corrections(charset: Charset) -> dict[int, int]:
    """Where encoding isn't by the lowest sequence that decodes to the text: the sequence plus one, or zero."""
    lowest = {text: sequence + 1 for sequence, text in reversed(decoding(charset).items()) if text != PREFIX}
    wanted = {text_key(text): sequence_key(sequence, charset.shape) + 1 for text, sequence in charset.encode.items()}
    return {text: wanted.get(text, 0) for text in lowest | wanted if wanted.get(text) != lowest.get(text)}


def write(sets: list[Charset]) -> None:
    """A record for each set, of its shape, its base and the starts of its two streams. Then the streams."""
    assert len(sets) < NO_BASE
    decodings = [decoding(charset) for charset in sets]
    first_names = [charset.names[0] for charset in sets]
    records, streams = bytearray(), bytearray()
    start = 10 * (len(sets) + 1)
    for index, (charset, pairs) in enumerate(zip(sets, decodings, strict=True)):
        small = [other for other in range(index) if len(decodings[other]) < 1000]
        nearest = max(small, key=lambda other: len(decodings[other].items() & pairs.items()), default=NO_BASE)
        base = first_names.index(charset.base) if charset.base else nearest if len(pairs) < 1000 else NO_BASE
        assert base < index or base == NO_BASE
        packed = stream(pairs, [] if base == NO_BASE else list(decodings[base].values()))
        records += struct.pack("<BBII", charset.shape, base, start + len(streams), start + len(streams) + len(packed))
        streams += packed + stream(corrections(charset), [])
    (OUTPUT / "sets.packed").write_bytes(records + struct.pack("<BBII", 0, 0, start + len(streams), 0) + streams)
    lines = [f"{name} {index:03}\n" for index, charset in enumerate(sets) for name in charset.names]
    (OUTPUT / "sets.names").write_text("".join(sorted(lines)))
