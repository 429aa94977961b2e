"""From a file's bytes to text, whichever way it was saved."""

import codecs
import re
from collections.abc import Iterator
from typing import NamedTuple

from shikisa.errors import ShikisaError
from shikisa.files.text.code_pages import decoded, find_code_page
from shikisa.text import Text, message, quote

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED = re.compile(rb"\s*<\?xml[^>]{0,80}encoding=[\"']([\w-]+)")
_CONTROL = re.compile(r"[\x01-\x08\x0e-\x19\x1c-\x1f]")
_NULS = re.compile(r"\0+")
_NULS_INSIDE_A_WORD = re.compile(r"(?<=[\w.+-])\0+(?=[\w.+-])|(?<=\d,)\0+(?=\d)")
_RETURNS = re.compile(r"(\r+)(\n?)")
_SAFE_CUT = re.compile(r"[^\r\0\ufeff]{3}")
_PIECE = 1 << 18


class Decoded(NamedTuple):
    """Every line of ``text`` ends in a line feed alone. ``notes`` tell of doubt or damage."""

    text: str
    encoding: str
    notes: list[Text]


def decode(data: bytes, encoding: str | None = None) -> Decoded:
    """Bytes that do not fit become U+FFFD, unless the user chose the encoding."""
    notes, chosen = [], bool(encoding)
    encoding = encoding or _marked(data)
    if not encoding:
        encoding, is_clear = _unmarked(data)
        if not is_clear:
            notes.append(message("note.encoding_guessed", encoding=encoding))
    try:
        text = None if chosen else decoded(data, encoding)
        is_damaged = text is None and not chosen
        if text is None:
            text = data.decode(encoding, "strict" if chosen else "replace")
    except LookupError:
        raise ShikisaError("encoding_unknown", encoding=quote(encoding)) from None
    except ValueError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise ShikisaError("encoding_wrong", encoding=quote(encoding), line=line) from None
    if is_damaged:
        line = _line_of("\ufffd", text)
        notes.append(message("note.undecodable", encoding=quote(encoding), line=line))
    text = text.rstrip("\0\x1a")
    if "\0" in text:
        _check_is_text(text[:_PIECE])
        notes.append(message("note.nul", line=_line_of("\0", text)))
    if any(character in text for character in "\r\0\ufeff"):
        pieces = [_tidied(piece) for piece in _pieces(text)]
        del text  # or a large file would be held three times
        text = "".join(pieces)
    return Decoded(text, encoding, notes)


def _marked(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:2000]
    # UTF-16 has its zeros in every other place, and padding has them in both.
    lean = start[1::2].count(0) - start[::2].count(0)
    if abs(lean) > len(start) / 8:
        _check_is_text(start.decode("utf-16-le" if lean > 0 else "utf-16-be", "replace"))
        return "utf-16-le" if lean > 0 else "utf-16-be"
    declared = _DECLARED.match(start)
    # A file saved again as UTF-8 often keeps its old declaration.
    if declared and not declared[1].lower().startswith(b"utf") and not decoded(data, "utf-8"):
        return declared[1].decode()
    return None


def _unmarked(data: bytes) -> tuple[str, bool]:
    if data.isascii() or decoded(data, "utf-8"):
        return "utf-8", True
    _check_is_text(data[:_PIECE].decode("latin-1"))
    return find_code_page(data)


def _check_is_text(start: str) -> None:
    """Binary data is strewn with control characters, or has a NUL after almost every other."""
    length = len(start) - start.count("\0")
    controls, gaps = len(_CONTROL.findall(start)), len(_NULS.findall(start))
    if controls > max(2, length / 100) or gaps > max(2, length / 2):
        raise ShikisaError("not_text")


def _line_of(character: str, text: str) -> int:
    at = text.find(character)
    return (text.count("\n", 0, at) or text.count("\r", 0, at)) + 1


def _pieces(text: str) -> Iterator[str]:
    """A substitution holds all its matches in memory, so each works on a piece at a time."""
    start = 0
    while cut := _SAFE_CUT.search(text, start + _PIECE):
        yield text[start : cut.start() + 1]
        start = cut.start() + 1
    yield text[start:]


def _tidied(text: str) -> str:
    text = text.replace("\ufeff", "")
    if "\0" in text:  # padding goes, but two digits are never joined
        text = _NULS_INSIDE_A_WORD.sub("\ufffd", text).replace("\0", "")
    if "\r\r\n" in text:
        return _RETURNS.sub(lambda ends: ends[2] or "\n" * len(ends[1]), text)
    return text.replace("\r\n", "\n").replace("\r", "\n")
