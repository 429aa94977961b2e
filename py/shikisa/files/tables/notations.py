"""Tell whether a cell holds a typed colour."""

import re

from shikisa.errors import ShikisaError
from shikisa.munsell.notation import tidy
from shikisa.munsell.paint_codes import PAINT_CODE
from shikisa.notation.typed import read_colour

# Something more than a number, so that a table of readings is passed over quickly.
_MAY_BE_NOTATION = re.compile(r"[/(#=NnＮ／（＃]|\d[ ,;]+\S+[ ,;]+\S|0[xX]")


def as_notation(cell: str, heading: str = "") -> str:
    """Hex may be written 0xb45a3c; and under a heading that says hex, with no mark at all."""
    mark = "(?:0[xX])?" if "hex" in heading.lower() else "0[xX]"
    found = re.fullmatch(rf"\s*{mark}([0-9a-fA-F]{{6}})\s*", cell if cell.isascii() else tidy(cell))
    return f"#{found[1]}" if found else cell


def is_paint_code(cell: str) -> bool:
    return bool(PAINT_CODE.fullmatch(tidy(cell[:20]).upper()))


def is_notation(cell: str) -> bool:
    """A paint code does not count, since a lot or a sample may well be called N-10."""
    if not _MAY_BE_NOTATION.search(cell) or is_paint_code(cell):
        return False
    try:
        read_colour(as_notation(cell), bare_words=False)
    except ShikisaError:
        return False
    return True
