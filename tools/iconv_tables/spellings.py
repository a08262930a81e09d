"""The built-in transliterations: Unicode's decompositions from Python's unicodedata, and the lists below."""

import re
import struct
import unicodedata

from .sources import OUTPUT

# Each word is some characters, an equals sign and their spelling. Unicode's decompositions supply the rest.
SPELLINGS = """
    ß=ss ẞ=SS Æ=AE æ=ae Œ=OE œ=oe Þ=TH þ=th ÐĐƉƊ=D ðđɖɗ=d Ø=O ø=o ŁĿ=L łŀ=l Ħ=H ħ=h ıɨ=i Ɨ=I ȷ=j ĸ=q ŊƝ=N ŋɲ=n
    ŦƬƮ=T ŧƭʈ=t ƁɃ=B ƀɓ=b Ƈ=C ƈ¢=c ƐƏ=E ɛə=e Ƒ=F ƒ=f ƓǤ=G ɠǥɡ=g Ƙ=K ƙ=k Ƥ=P ƥ=p Ƴ=Y ƴ=y Ƶ=Z ƶ=z µ=u ×=x
    ‘’‛ʹʼˈ′´=' ‚¸=, “”‟ʺ=" „=,, «≪=<< »≫=>> ‹〈⟨=< ›〉⟩=> ‐‒–−─\N{SOFT HYPHEN}=- —=-- ―=- †┌┐└┘├┤┬┴┼=+ •◦=o ·=.
    ⁄∕÷=/ ∖=\\ ∗=* ∣│¦=| ‖=|| ∶ː=: ∼˜=~ ˆ=^ ˋ=` ˍ=_ ¡=! ¿=? ±=+- ≤=<= ≥=>= ≠=!= ←=<- →=-> ↔=<-> ⇐=<= ⇒==>
    ⇔=<=> ©=(C) ®=(R) ™=(TM) €=EUR £=GBP ¥=JPY ₹=INR ₽=RUB ₩=KRW ₪=ILS ₫=Dong ₴=UAH
    ¬=! Ъ=A` ׳=' ״=" ‵=` \N{GREEK ANO TELEIA}=; ℮=e ⋘=<<< ⋙=>>> ␣=_ ゠== \N{OHM SIGN}=Ohm
"""

# GOST 7.79-2000, system B, with letters of other languages in its manner, and ELOT 743.
# Capitals are spelled in capitals.
ALPHABETS = """
    а=a б=b в=v г=g д=d е=e ё=yo ж=zh з=z и=i й=j к=k л=l м=m н=n о=o п=p р=r с=s т=t у=u ф=f х=x ц=cz ч=ch ш=sh щ=shh
    ъ=`` ы=y` ь=` э=e` ю=yu я=ya ђ=dj ѓґ=g` є=ye ѕ=z` і=i ї=yi ј=j љ=l` њң=n` ҥ=ng ћ=tsh ќқҟ=k` ў=u` џ=dh ѫ=o` ѳ=fh ѵ=yh
    ҍ=e` ғҕ=gh җ=zh` ҧ=p` ҩ=o` ҫ=c` ҭ=t` ү=u ҳ=h` һ=sh` ҵ=tcz ӂ=zh` ҽҿӌӵ=ch` ӑӓә=a` ӗ=e` ӝ=zh` ӟӡ=z` ӥ=i` ӧө=o` ӱӳ=u`
    ӹ=y` α=a β=v γ=g δ=d ε=e ζ=z ηι=i θ=th κ=k λ=l μ=m ν=n ξ=x οω=o π=p ρ=r σς=s τ=t υ=y φ=f χ=ch ψ=ps ϝ=w ϙ=q ϳ=j
"""

CONTROLS = """
    NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US
    SP DEL
"""


def spell(character: str, known: dict[str, str]) -> str:
    if character in known:
        return known[character]
    if unicodedata.name(character, "").startswith(("COMBINING", "ZERO WIDTH", "WORD JOINER", "INVISIBLE", "VARIATION")):
        return ""
    if letter := re.fullmatch(
        r"LATIN (CAPITAL|SMALL) LETTER ([A-Z]) WITH (?!SMALL).*", unicodedata.name(character, "")
    ):
        return letter[2] if letter[1] == "CAPITAL" else letter[2].lower()
    fields = unicodedata.decomposition(character).split()
    parts = "".join(spell(chr(int(field, 16)), known) for field in fields if not field.startswith("<"))
    # A lone accent decomposes into a space and a mark, and is no space.
    if not fields or (parts == " " and len(fields) > 2):
        return character
    if fields[-1] == "0338":
        return f"!{parts}"
    if fields[0] == "<square>":
        # In a unit, mu is micro and a digit is a power.
        parts = re.sub(r"(?<=[ms])(?=[23])", "^", "u" + parts[1:] if fields[1] == "03BC" else parts)
    return {"<circle>": "({})", "<fraction>": " {} "}.get(fields[0], "{}").format(parts)


def write() -> None:
    """Sorted words of 17 bits of character, 12 of position in the text and 3 of length."""
    words = (word.split("=", 1) for word in f"{ALPHABETS} {ALPHABETS.upper()} {SPELLINGS}".split())
    known = {character: spelling for characters, spelling in words for character in characters}
    known |= {chr(0x2400 + code): name for code, name in enumerate(CONTROLS.split())}
    spellings = {code: spell(chr(code), known) for code in range(0x80, 0x20000)}
    spellings = {code: spelling for code, spelling in spellings.items() if spelling.isascii() and len(spelling) < 8}
    text = ""
    for spelling in sorted(set(spellings.values()), key=lambda spelling: (-len(spelling), spelling)):
        text += "" if spelling in text else spelling
    assert len(text) < 1 << 12
    index = [code << 15 | text.index(spelling) << 3 | len(spelling) for code, spelling in spellings.items()]
    (OUTPUT / "spellings.index").write_bytes(struct.pack(f"<{len(index)}I", *index))
    (OUTPUT / "spellings.text").write_text(text)
