"""Lines, keys and headings, made comparable."""

import re
from collections.abc import Iterator
from functools import lru_cache

from shikisa.munsell.notation import tidy

# "#12" and "#b45a3c" are a name and a colour.
_COMMENT = re.compile(r"\s*(?:#+(?:\s|$)|//)")
_CHUNK = 1 << 20
_KEY_VALUE = re.compile(r"[#/*\s\"]*([^:=\t,;]{1,60}?)\"?\s*(?:[:=\t,;]|  )[:=\s,;\"]*(.*)")


@lru_cache(maxsize=8192)
def squeezed(heading: str) -> str:
    """A heading without its letter case, spacing and brackets."""
    return re.sub(r"[\s_()\[\]#-]|\.(?!\d)", "", tidy(heading).lower())


def key_and_value(line: str) -> tuple[str, str]:
    """The squeezed key and the value of a line such as ``Illuminant: D65``; else two blanks."""
    found = _KEY_VALUE.match(line[:300].replace("：", ":"))
    return (squeezed(found[1]), found[2].strip(' \t,;"')) if found else ("", "")


def is_comment(first_cell: str) -> bool:
    return bool(_COMMENT.match(first_cell))


def uncommented(cells: list[str]) -> list[str]:
    """A header may be written as a comment. A lone # heads a column of numbers."""
    mark = _COMMENT.match(cells[0])
    return [cells[0][mark.end() :] or cells[0], *cells[1:]] if mark else cells


def lines_of(text: str) -> Iterator[str]:
    """The lines, split a megabyte at a time so that a large text is not held twice."""
    start = 0
    while (end := text.find("\n", start + _CHUNK)) >= 0:
        yield from text[start:end].split("\n")
        start = end + 1
    yield from text[start:].split("\n")
