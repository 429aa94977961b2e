"""Choose the code page of a file that is not UTF-8.

Plain Japanese and plain Western text are known by their look. Anything else is left to
charset-normalizer, and the user is told that it is a guess.
"""

import re
from itertools import islice

_MOST_MATCHES = 20_000
_WORD = re.compile(rb"[A-Za-z]{0,8}[\x80-\xff][\x40-\xff]{0,2000}")
# Western text has its accents beside plain letters, and hardly ever two signs together.
_UNLIKE_WESTERN = re.compile(
    r"[ƒ‚†‡ˆ‹›˜¤¦¨¬¯¸¶]|(?<![A-Za-z])[À-ÿ](?<![àèéÅØåø×÷])(?![A-Za-zÄÖß-ÿ])"
    r"|[¡-¿](?<![°µ´¡¿±·«])[@-~]|(?<![A-Za-z])(?!ÄÄ[A-Z])[^\x00-\x7f\xa0«„“]{2}"
    r"|[ŠŒŽŸ‰][^\x00-\x7f]|[ÂÃ][^\x00-\x7fÀ-ÿ]|«[@-~]\b|[^\x00-\x7f]{4}"
)
_KANJI_IN_A_LATIN_WORD = re.compile(r"[a-z][一-鿿](?![^\x00-\x7f])|(?<![^\x00-\x7f])[一-鿿][a-z]")
# Other code pages read as half-width kana too, but seldom as kana that can be pronounced.
_MISSPELT_KANA = re.compile(
    r"(?<![ｳｶ-ﾄﾊ-ﾎ])ﾞ|(?<![ﾊ-ﾎ])ﾟ|(?<![ｷｼﾁﾃﾆﾋﾌﾐﾘﾞﾟ])[ｬｭｮ]|(?<![ｲｳｸｼﾁ-ﾄﾌﾞ])[ｧ-ｫ]|(?<![ｦ-ﾟ])[ｯｰﾝ｡､]|ｦ"
)
_NEITHER_ASCII_NOR_KANA = re.compile(r"[^\x00-\x7f｡-ﾟ]")
_PAGES = ["gbk", "cp950", "cp949", "cp1251", "koi8-r", "cp932", "cp1252"]


def decoded(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        return None


def find_code_page(data: bytes) -> tuple[str, bool]:
    """Return the likeliest encoding, and whether it is beyond reasonable doubt."""
    words = dict.fromkeys(match[0] for match in islice(_WORD.finditer(data), _MOST_MATCHES))
    sample = b" ".join(words)
    if _is_utf8_with_strays(sample, good_for_each=4):
        return "utf-8", True
    western = decoded(sample, "cp1252")
    japanese = sample.decode("cp932", "replace")
    is_western = western is not None and not _UNLIKE_WESTERN.search(western)
    is_broken = "\ufffd" in japanese
    is_odd = is_broken or _KANJI_IN_A_LATIN_WORD.search(japanese)
    if is_western and (is_odd or not _is_mostly_everyday(japanese)):
        return "cp1252", True
    has_few_accents = sum(byte > 127 for byte in sample) < len(re.findall(rb"[A-Za-z]", sample))
    is_latin = western is not None and has_few_accents
    if _is_mostly_everyday(japanese) and not (is_latin and is_odd):
        return "cp932", not is_western and not is_broken
    if is_latin:
        return "utf-8" if _is_utf8_with_strays(sample, good_for_each=1) else "cp1252", False
    return _guess(sample, japanese), False


def _is_utf8_with_strays(sample: bytes, good_for_each: int) -> bool:
    """Test for UTF-8 with some bad bytes, which a code page would garble from end to end."""
    lenient = sample.decode(errors="replace")
    bad = lenient.count("\ufffd")
    return sum(not character.isascii() for character in lenient) - bad >= good_for_each * bad


def _is_mostly_everyday(japanese: str) -> bool:
    """Test for kana and first-level kanji, whose first bytes the other pages hardly use."""
    wide = {code for c in japanese if len(code := c.encode("cp932", "replace")) == 2}
    everyday = sum(code <= b"\x98\x72" for code in wide)
    return 3 * everyday > len(wide) + len(_MISSPELT_KANA.findall(japanese))


def _guess(sample: bytes, japanese: str) -> str:
    # This comes first, since in the page it brings the codecs of the other code pages with it.
    from charset_normalizer import from_bytes

    if not _NEITHER_ASCII_NOR_KANA.search(japanese) and not _MISSPELT_KANA.search(japanese):
        return "cp932"
    if best := from_bytes(sample, cp_isolation=_PAGES).best():
        return best.encoding.replace("_", "-")
    return "cp1252" if decoded(sample, "cp1252") else "utf-8"
