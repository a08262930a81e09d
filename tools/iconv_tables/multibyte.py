"""The rarer sets with sequences of several bytes."""

import unicodedata
from itertools import product

from .charset import Charset, Shape, nfd
from .sources import Decoding, icu_encoding, read

BYTES = [(byte,) for byte in range(256)]
EUC_BYTES = range(0xA1, 0xFF)
EUC_PAIRS = list(product(EUC_BYTES, EUC_BYTES))
SHIFT_JIS_LEADS = [*range(0x81, 0xA0), *range(0xE0, 0xFD)]
SHIFT_OUT, SHIFT_IN = b"\x0e", b"\x0f"
BASIC_PLANE = [chr(code) for code in range(0x10000) if not 0xD800 <= code < 0xE000]


def double_byte(source: str, leads: list[int]) -> Charset:
    singles = [sequence for sequence in BYTES if sequence[0] not in leads]
    decode = read(source, [*singles, *product(leads, range(0x30, 0xFF))])
    return Charset(decode, prefixes=[bytes([lead]) for lead in leads])


def euc_jp(source: str, leads: list[int]) -> Charset:
    triples = [(0x8F, *pair) for pair in EUC_PAIRS]
    decode = read(source, [*(byte for byte in BYTES if byte[0] not in leads), *product(leads, EUC_BYTES), *triples])
    prefixes = [*(bytes([lead]) for lead in leads), *(bytes([0x8F, row]) for row in EUC_BYTES)]
    return Charset(decode, shape=Shape.EUC_JP, prefixes=prefixes)


def euc_jp_ms(source: str) -> Charset:
    return euc_jp(source, [0x8E, 0x8F, *EUC_BYTES])


def euc_jisx0213(source: str) -> Charset:
    """Python also reads JIS X 0212, in the rows that the second plane leaves free."""
    charset = euc_jp(source, [0x8E, 0x8F, *EUC_BYTES])
    for row, cell in EUC_PAIRS:
        if row - 0xA0 not in (1, 3, 4, 5, 8, *range(12, 16), *range(78, 95)):
            charset.remove(bytes([0x8F, row, cell]))
    return Charset(charset.decode, shape=charset.shape, prefixes=charset.prefixes)


def euc_tw(source: str) -> Charset:
    """Planes 12 and 13 are IBM's, as are some cells of the first. That one can also be written in four bytes."""
    ibm = [(0xA1BA, 0xA1BD), (0xA2A4, 0xA2A6), (0xA4BE, 0xA4BE), (0xA4C0, 0xA4C0), (0xA5F1, 0xA5F5), (0xA6FE, 0xABCD)]
    kept = [0xA7A8, 0xA7AF, 0xA7B4]
    first = [
        (row, cell)
        for row, cell in EUC_PAIRS
        if (row << 8 | cell) in kept or not any(low <= (row << 8 | cell) <= high for low, high in ibm)
    ]
    others = [(0x8E, 0xA0 + plane, *pair) for plane in (2, 3, 4, 5, 6, 7, 15) for pair in EUC_PAIRS]
    prefixes = [b"\x8e", *(bytes([row]) for row in EUC_BYTES), *(bytes([0x8E, plane]) for plane in range(0xA1, 0xB1))]
    return Charset(read(source, [*BYTES[:0x80], *first, *others]), shape=Shape.EUC_TW, prefixes=prefixes)


def iso_ir_165(source: str) -> Charset:
    decode = read(source, product(range(0x21, 0x7F), repeat=2))
    return Charset({bytes(byte | 0x80 for byte in sequence): text for sequence, text in decode.items()})


def big5_hkscs(source: str) -> Charset:
    """Python has the edition of 2004. That of 2008 continued row 87."""
    charset = double_byte(source, list(range(0x81, 0xFF)))
    added = read("icu:ibm-1375", [(0x87, cell) for cell in range(0x7A, 0xE0)])
    return Charset(charset.decode | added, prefixes=charset.prefixes)


def johab(source: str) -> Charset:
    """A lone initial consonant has no code of its own."""
    charset = double_byte(source, [*range(0x84, 0xD4), *range(0xD9, 0xDF), *range(0xE0, 0xFA)])
    for text, sequence in [(text, sequence) for sequence, text in charset.decode.items() if sequence[0] == 0x84]:
        if text.encode("johab") != sequence:
            charset.remove(sequence)
    return Charset(charset.decode, prefixes=charset.prefixes)


def shift_jis(source: str) -> Charset:
    return double_byte(source, SHIFT_JIS_LEADS)


def with_near_characters(source: str, charset: Charset) -> Charset:
    """Adds the characters that IBM writes as others, or as the set's mark of substitution."""
    name = source.removeprefix("icu:")
    marked = {text: mark for text, mark in icu_encoding(name, BASIC_PLANE, True).items() if len(mark) == 1}
    # ICU drops a soft hyphen, which these sets treat like the other characters of Latin-1 that they lack.
    marked |= {"\xad": marked["\xbf"]} if "\xbf" in marked else {}
    near = marked | icu_encoding(name, [*BASIC_PLANE, *charset.encode])
    charset.encode |= {text: seq[1:-1] if seq[:1] == SHIFT_OUT and len(seq) > 1 else seq for text, seq in near.items()}
    return charset


def ibm_shift_jis(source: str) -> Charset:
    return with_near_characters(source, shift_jis(source))


def shifted(source: str) -> Charset:
    """EBCDIC with pairs of bytes between a shift out and a shift in."""
    decode = read(source, [*BYTES, *product(SHIFT_OUT, range(0x40, 0xFF), range(0x40, 0xFF))])
    unshifted: Decoding = {sequence[-2:]: text for sequence, text in decode.items()}
    return with_near_characters(source, Charset(unshifted, shape=Shape.SHIFTED))


def composing(source: str) -> Charset:
    """A letter and the mark after it are read as one character, if Unicode has one."""
    charset = Charset(read(source, BYTES), shape=Shape.COMPOSING)
    letters, marks = dict(charset.encode), [text for text in charset.encode if unicodedata.combining(text)]
    whole = {nfd(text): text for text in reversed(BASIC_PLANE) if len(nfd(text)) > 1}
    for (letter, sequence), mark in product(letters.items(), marks):
        if not unicodedata.combining(letter) and (text := whole.get(nfd(letter + mark))):
            charset.decode[sequence + letters[mark]] = text
            charset.encode.setdefault(text, sequence + letters[mark])
    return charset


def accents_first(source: str) -> Charset:
    """ISO 6937 and its kin put one of these accents before a letter, or before a space to have it alone."""
    letters = {
        0xC1: ("\u0300", "AEIOU", ""),
        0xC2: ("\u0301", "ACEILNORSUYZ", "´"),
        0xC3: ("\u0302", "ACEGHIJOSUWY", ""),
        0xC4: ("\u0303", "AINOU", ""),
        0xC5: ("\u0304", "AEIOU", "¯"),
        0xC6: ("\u0306", "AGU", "˘"),
        0xC7: ("\u0307", "CEGIZ", "˙"),
        0xC8: ("\u0308", "AEIOUY", "¨"),
        0xCA: ("\u030a", "AU", "˚"),
        0xCB: ("\u0327", "CGKLNRST", "¸"),
        0xCD: ("\u030b", "OU", "˝"),
        0xCE: ("\u0328", "AEIU", "˛"),
        0xCF: ("\u030c", "CDELNRSTZ", "ˇ"),
    }
    decode = read(source, BYTES[:0xA0])
    for lead, (accent, capitals, alone) in letters.items():
        composed = {letter: unicodedata.normalize("NFC", letter + accent) for letter in capitals + capitals.lower()}
        decode |= {
            bytes([lead, ord(letter)]): text for letter, text in (composed | {" ": alone}).items() if len(text) == 1
        }
    upper = (
        "\xa0¡¢£ ¥ §¤‘“«←↑→↓°±²³×µ¶·÷’”»¼½¾¿" + 16 * " " + "—¹®©™♪¬¦    ⅛⅜⅝⅞\u2126ÆÐªĦ ĲĿŁØŒºÞŦŊŉĸæđðħıĳŀłøœßþŧŋ\xad"
    )
    decode |= {bytes([byte]): text for byte, text in enumerate(upper, 0xA0) if text != " "}
    return Charset(decode, prefixes=[bytes([lead]) for lead in range(0xC1, 0xD0)])
