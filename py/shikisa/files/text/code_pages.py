"""Which code page a file that is not UTF-8 was saved in, judged by its non-ASCII words alone.

Plain Japanese and plain Western text are known by their look. Any other answer is a guess: the
pages in which the words have everyday characters are kept, and charset-normalizer picks one.
"""

import re
from itertools import islice

_MOST_WORDS = 2000
_MOST_MATCHES = 200_000
_FROM_A_HIGH_BYTE = re.compile(rb"[\x80-\xff][\x40-\xff]{0,2000}")
_LETTERS_AT_END = re.compile(rb"[A-Za-z]*\Z")

_UNLIKE_WESTERN = re.compile(
    r"[\x80-\x9fƒ‚†‡ˆ‹›˜¤¦¨¬¯¸¶]"
    r"|(?<![A-Za-z])[À-ÿ](?<![àèéÅØåø×÷])(?![A-Za-zß-ÿ])"  # a letter that is no word
    r"|[¡-¿](?<![°µ´¡¿±·«])[@-~]|^(?!°[CFKNESW]$|µ[AFLVWglms]$)(?:[¡-Æ][@-~])+$"  # Big5
    r"|[^\x00-\x7f]{2}"
)
# The few ways in which Western text has two such characters together.
_WESTERN_PAIR = re.compile(
    r"(?<=[A-Za-z])(?:[ß-ÿ]{2}|Ç[ÃÕ]|ÄÄ|ÖÖ|[ß-ÿ][’”“»®™…\xa0])|[’“„«\xa0][É-ÿ](?=[a-z])"
    r"|\xa0[°µ€»–]|«\xa0|„(?=[A-Za-z]{2})|«(?=[A-Za-z]{2})"
)
_KANJI_IN_A_LATIN_WORD = re.compile(r"[a-z][一-鿿](?![^\x00-\x7f])|(?<![^\x00-\x7f])[一-鿿][a-z]")
_HALF_WIDTH = re.compile(r"[｡-ﾟ]")
_MISSPELT_KANA = re.compile(
    r"(?<![ｳｶ-ﾄﾊ-ﾎ])ﾞ|(?<![ﾊ-ﾎ])ﾟ|(?<![ｷｼﾁﾃﾆﾋﾌﾐﾘﾞﾟ])[ｬｭｮ]|(?<![ｲｳｸｼﾁ-ﾄﾌﾞ])[ｧ-ｫ]|(?<![ｦ-ﾟ])[ｯｰﾝ｡､]|ｦ"
    r"|(?<![^\x00-\x7f])[｡-ﾟ](?![^\x00-\x7f])"
)
_CYRILLIC = re.compile(r"[^А-яЁё]*(?:[А-ЯЁІЇЄ]?[а-яёіїєґў]+|[А-ЯЁІЇЄ]+)")
_CYRILLIC_VOWEL = re.compile("[аеёиоуыэюяії]", re.IGNORECASE)
# Each standard puts its punctuation, its syllables and its first level of ideographs together.
_EVERYDAY = {
    "cp932": ((b"\x81\x40", b"\x98\x72"),),
    "gbk": ((b"\xa1\xa1", b"\xa3\xfe"), (b"\xb0\xa1", b"\xd7\xf9")),
    "cp950": ((b"\xa1\x40", b"\xa3\x73"), (b"\xa4\x40", b"\xc6\x7e")),
    "cp949": ((b"\xa1\xa1", b"\xa3\xfe"), (b"\xb0\xa1", b"\xc8\xfe")),
}
_PAGES = ("cp1252", "cp932", "gbk", "cp950", "cp949", "cp1251", "koi8-r")


def decoded(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        return None


def find_code_page(data: bytes) -> tuple[str, bool]:
    """The likeliest encoding, and whether it is beyond reasonable doubt."""
    words = _words(data)
    # UTF-8 with stray bytes, which a code page would garble from end to end.
    lenient = b" ".join(words).decode(errors="replace")
    bad = lenient.count("\ufffd")
    if sum(not character.isascii() for character in lenient) > 4 * bad:
        return "utf-8", True
    japanese = decoded(b" ".join(words), "cp932") or ""
    is_japanese = _is_plain_japanese(japanese)
    if all(_fits(word, "cp1252") for word in words):
        if not is_japanese or _KANJI_IN_A_LATIN_WORD.search(japanese):
            return "cp1252", True
    elif is_japanese:
        return "cp932", True
    return _guess(words), False


def is_utf8_by_chance(data: bytes) -> bool:
    """A few characters of Chinese or Korean can be valid UTF-8, for signs that make no word."""
    words = _words(data)
    return all(word[0] > 127 for word in words) and any(
        not _fits(word, "utf-8") and any(_fits(word, page) for page in _EVERYDAY) for word in words
    )


def _words(data: bytes) -> list[bytes]:
    words: dict[bytes, None] = {}
    for match in islice(_FROM_A_HIGH_BYTE.finditer(data), _MOST_MATCHES):
        before = _LETTERS_AT_END.findall(data[max(0, match.start() - 8) : match.start()])[0]
        words[before + match[0]] = None
        if len(words) == _MOST_WORDS:
            break
    return list(words)


def _is_everyday(character: str, page: str) -> bool:
    code = character.encode(page, "replace")
    if page in ("gbk", "cp949") and code[-1] < 0xA1:
        return False
    return len(code) == 2 and any(first <= code <= last for first, last in _EVERYDAY[page])


def _is_plain_japanese(text: str) -> bool:
    """Other code pages read as half-width kana and rare kanji, and seldom as everyday ones."""
    wide = {c for c in text if not c.isascii() and not _HALF_WIDTH.match(c)}
    everyday = sum(_is_everyday(character, "cp932") for character in wide)
    doubts = len(wide) - everyday + bool(_HALF_WIDTH.search(text))
    return everyday > doubts + len(_MISSPELT_KANA.findall(text))


def _fits(word: bytes, page: str) -> bool:
    text = decoded(word, page)
    if text is None:
        return False
    if page == "cp1252":
        return not _UNLIKE_WESTERN.search(_WESTERN_PAIR.sub("e", text))
    if page == "utf-8":  # two bytes of Chinese or Korean are often a phonetic sign in UTF-8
        return not re.search("[\u0180-\u038f\u0460-\u07ff]", text)
    if page not in _EVERYDAY:
        parts = re.findall(r"[^\W\d_]+", text)
        is_clean = not re.search(r"[^\x00-\x7f\w«»№°–—]|[A-Za-z][А-я]|[А-я][A-Za-z]", text)
        is_spoken = len(text) < 3 or bool(_CYRILLIC_VOWEL.search(text))
        return is_clean and is_spoken and all(p.isascii() or _CYRILLIC.fullmatch(p) for p in parts)
    if page == "cp932":
        if _MISSPELT_KANA.search(text):
            return False
        text = _HALF_WIDTH.sub("", text)
    return all(character.isascii() or _is_everyday(character, page) for character in text)


def _guess(words: list[bytes]) -> str:
    # This comes first, since in the page it brings the codecs of the other code pages with it.
    from charset_normalizer import from_bytes

    fitting = {page: sum(_fits(word, page) for word in words) for page in ("utf-8", *_PAGES)}
    most = max(fitting.values())
    if most and 2 * fitting["utf-8"] >= most and fitting["utf-8"] * 3 >= len(words):
        return "utf-8"
    pages = [page for page in _PAGES if fitting[page] == most]
    sample = b" ".join(words)
    if not most and sum(byte > 127 for byte in sample) < 2:
        return "cp1252" if decoded(sample, "cp1252") else "utf-8"
    if most and "cp932" in pages:  # half-width kana that are well spelt are seldom chance
        return "cp932"
    if most and {"cp1251", "koi8-r"} <= set(
        pages
    ):  # each has the other's small letters as capitals
        pages.remove("cp1251" if sample.decode("cp1251", "replace").isupper() else "koi8-r")
    # Korean has its syllables where Chinese has the first half of its ideographs, and Big5 has
    # half its second bytes where neither has any. A longer text would have strayed outside.
    if "cp949" in pages and "gbk" in pages:
        pages.remove("gbk")
    if "cp950" in pages and len(sample) > 12 and {"gbk", "cp949"} & set(pages):
        pages.remove("cp950")
    best = from_bytes(sample, cp_isolation=pages).best() if len(pages) > 1 else None
    return best.encoding.replace("_", "-") if best else pages[0]
