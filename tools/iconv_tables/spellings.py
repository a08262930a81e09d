"""The built-in transliterations: Unicode's decompositions from Python's unicodedata, and the lists below."""

import struct
import unicodedata

from .sources import OUTPUT

# Each word is some characters, an equals sign and their spelling. Unicode's decompositions supply the rest.
SPELLINGS = """
    ß=ss ẞ=SS Æ=AE æ=ae Œ=OE œ=oe Þ=TH þ=th ÐĐƉƊ=D ðđɖɗ=d Ø=O ø=o ŁĿ=L łŀ=l Ħ=H ħ=h ıɨ=i Ɨ=I ȷ=j ĸ=q ŊƝ=N ŋɲ=n
    ŦƬƮ=T ŧƭʈ=t ƁɃ=B ƀɓ=b Ƈ=C ƈ¢=c ƐƏ=E ɛə=e Ƒ=F ƒ=f ƓǤ=G ɠǥɡ=g Ƙ=K ƙ=k Ƥ=P ƥ=p Ƴ=Y ƴ=y Ƶ=Z ƶ=z µ=u ×=x
    ‘’‛ʹʼˈ′´=' ‚¸=, “”‟ʺ=" „=,, «≪=<< »≫=>> ‹〈⟨=< ›〉⟩=> ‐‒–−─\N{SOFT HYPHEN}=- —―=-- †┌┐└┘├┤┬┴┼=+ •◦=o ·=.
    ⁄∕÷=/ ∖=\\ ∗=* ∣│¦=| ‖=|| ∶ː=: ∼˜=~ ˆ=^ ˋ=` ˍ=_ ¡=! ¿=? ±=+/- ≤=<= ≥=>= ≠=!= ←=<- →=-> ↔=<-> ⇐=<= ⇒==>
    ⇔=<=> ©=(C) ®=(R) ™=(TM) €=EUR £=GBP ¥=JPY ₹=INR ₽=RUB ₩=KRW ₪=ILS ₫=VND ₴=UAH
"""

# GOST 7.79-2000, system B, and letters of other languages in its manner. Capitals are spelled in capitals.
CYRILLIC = """
    а=a б=b в=v г=g д=d е=e ё=yo ж=zh з=z и=i й=j к=k л=l м=m н=n о=o п=p р=r с=s т=t у=u ф=f х=x ц=cz ч=ch ш=sh щ=shh
    ъ=`` ы=y` ь=` э=e` ю=yu я=ya ђ=dj ѓґ=g` є=ye ѕ=z` і=i ї=yi ј=j љ=l` њңҥ=n` ћ=tsh ќқҟ=k` ў=u` џ=dh ѫ=o` ѳ=fh ѵ=yh
    ҍҽ=e` ғҕ=gh җ=zh` ҧ=p` ҩ=o` ҫ=c` ҭ=t` ү=u ҳһ=h` ҵ=tcz ӂ=zh` ӌӵ=ch` ӑӓә=a` ӗ=e` ӝ=zh` ӟӡ=z` ӥ=i` ӧө=o` ӱӳ=u` ӹ=y`
"""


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


def write() -> None:
    """Sorted words of 17 bits of character, 12 of position in the text and 3 of length."""
    words = (word.split("=", 1) for word in f"{CYRILLIC} {CYRILLIC.upper()} {SPELLINGS}".split())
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
