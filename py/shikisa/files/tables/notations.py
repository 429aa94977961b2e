"""Tell whether a cell holds a typed colour."""

import re
from functools import lru_cache

import numpy as np

from shikisa.errors import ShikisaError
from shikisa.munsell.notation import tidy
from shikisa.munsell.paint_codes import PAINT_CODE
from shikisa.notation.typed import read_colour

# Something more than a number, so that a table of readings is passed over quickly.
_MAY_BE_NOTATION = re.compile(r"[/(#=NnＮ／（＃]|\d[ ,;]+\S+[ ,;]+\S|0[xX]")
_SPACE_WORD = re.compile(
    r"(?<![a-z])(?:s?(rgb)|(?:cie)?(lab|xyz|xyy|lch|luv|oklab|oklch|hs[lvb]))(?![a-z])"
)
_NUMBER = r"(-?\d+(?:\.\d+)?)[%°]?"
_THREE_NUMBERS = re.compile(r"[\s(\[]*" + r"(?:\s*[,;-]\s*?|\s+)".join([_NUMBER] * 3) + r"[\s)\]]*")
_FULL_SCALE = {"rgb": (255, 255, 255), "hsl": (360, 100, 100)}


@lru_cache(maxsize=256)
def _space_in(heading: str) -> str:
    """Return the one space that a heading names. CIELAB needs no name, so it gives none."""
    found = {"".join(groups) for groups in _SPACE_WORD.findall(heading[:80].lower())}
    return found.pop() if len(found) == 1 and found != {"lab"} else ""


def as_notation(cell: str, heading: str = "") -> str:
    """Complete a cell from its heading: three numbers take its space, and bare hex gets its #."""
    space = _space_in(heading)
    if space and (three := _THREE_NUMBERS.fullmatch(cell[:80])):
        values = np.array(three.groups(), float)
        if space == "rgb" and "%" in cell:
            values *= 2.55
        elif "." in cell and values.max() <= 1:
            values *= _FULL_SCALE.get(space, 1)
        return f"{space}({' '.join(f'{value:f}' for value in values)})"
    mark = "(?:0[xX])?" if space == "rgb" or "hex" in heading.lower() else "0[xX]"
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
