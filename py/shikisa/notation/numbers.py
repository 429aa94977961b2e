"""Numbers as people and spreadsheets write them."""

import re
from collections.abc import Sequence

import numpy as np

from shikisa.arrays import Array
from shikisa.errors import ShikisaError
from shikisa.munsell.notation import tidy

NUMBER = r"[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][+-]?0?\d{1,2})?"
# A paper's table follows a mean with its deviation, and perhaps letters that mark significance.
_DEVIATION = r" ?(?:±|\+/-) ?\d+(?:[.,]\d+)? ?[a-zA-Z*]{0,4}"
_CELL = re.compile(rf"'?({NUMBER})(?:{_DEVIATION})? ?[%°]?")
# Accountants' negatives: (1.20) and 1.20-.
_NEGATIVE = re.compile(r"\((\d+[.,]\d+|\d+)\)|(\d+[.,]\d+|\d+)-")
# No reflectance that is likely as a fraction is this high, nor one in percent this low.
_SURELY_PERCENT = 2.5
_LIKELY_FRACTION = 1.05
_MISSING = re.compile(r"-*|n/?a|#n/a|null|none|\.", re.IGNORECASE)

SCALES = {"percent": 100.0, "fraction": 1.0}


def is_missing(cell: str) -> bool:
    """True for a blank, or one of the marks that instruments put for no reading."""
    return bool(_MISSING.fullmatch(tidy(cell)))


def number(cell: str) -> float:
    """Read a number, or return NaN. No colour reaches 1,000, so a comma is a decimal mark."""
    text = tidy(cell)
    if found := _CELL.fullmatch(text):
        return float(found[1].replace(",", "."))
    found = _NEGATIVE.fullmatch(text)
    return -float((found[1] or found[2]).replace(",", ".")) if found else np.nan


def numbers(cells: Sequence[str]) -> Array:
    """Read a column as ``number`` reads a cell, but quickly if the column is clean."""
    joined = "\0".join(cells)
    # float() would read 1_0 as 10.
    if "_" not in joined and joined.count("\0") == len(cells) - 1:
        try:
            values = np.array(list(map(float, joined.replace(",", ".").split("\0"))))
        except ValueError:
            pass
        else:
            return np.where(np.isfinite(values), values, np.nan)
    known = {cell: number(cell) for cell in set(cells)}
    return np.array([known[cell] for cell in cells], dtype=float)


def reflectance_scale(peaks: Array) -> str:
    """Choose percent or fraction, by a vote of each spectrum's highest value.

    A peak just over 1 could be a fluorescent colour in fractions or a black in percent.
    """
    percent = (peaks > _SURELY_PERCENT).sum()
    fraction = (peaks <= _LIKELY_FRACTION).sum()
    if percent == fraction:
        raise ShikisaError("scale_unclear", value=float(peaks.max(initial=0)))
    return "percent" if percent > fraction else "fraction"
