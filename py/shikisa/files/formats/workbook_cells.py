"""A workbook's cell as text: what its format says it means, with every digit that it holds."""

import re
from datetime import datetime, time
from decimal import Decimal
from functools import lru_cache
from math import isfinite
from typing import NamedTuple

_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')
_DIGITS = re.compile(r"[#,]*(0*)(?:\.(0*)#*)?%?")


class _Format(NamedTuple):
    whole_digits: int
    decimals: int
    is_scaled: bool
    unit: str


def cell_text(value: object, number_format: str) -> str:
    """
    >>> cell_text(0.125, "0%"), cell_text(7, "000"), cell_text(1.1, "0.00"), cell_text(1.256, "0")
    ('12.5%', '007', '1.10', '1.256')
    """
    if isinstance(value, str):
        return _unescaped(value) if "_x" in value else value
    if isinstance(value, datetime) and value.time() == time():
        return value.date().isoformat()
    if isinstance(value, int | float) and not isinstance(value, bool):
        shape = _parsed(number_format)
        if shape and isfinite(value):
            return _number(value, shape)
    return str(value)


def _unescaped(text: str) -> str:
    units = _ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), text)
    return units.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace")


@lru_cache(maxsize=256)
def _parsed(number_format: str) -> _Format | None:
    """None if the format adds nothing to a number's meaning."""
    code = _LITERAL.sub("", number_format).partition(";")[0].replace(" ", "")
    digits = _DIGITS.fullmatch(code)
    whole, decimals = (len(digits[1]), len(digits[2] or "")) if digits else (0, 0)
    # A % in quotes is only a label, and does not multiply by 100.
    unit = "%" if "%" in code or re.search(r'" ?%"|\\%', number_format) else ""
    return _Format(whole, decimals, "%" in code, unit) if whole > 1 or decimals or unit else None


def _number(value: float, shape: _Format) -> str:
    exact = Decimal(repr(abs(value))).scaleb(2 * shape.is_scaled)
    whole, _, fraction = f"{exact:f}".partition(".")
    fraction = fraction.rstrip("0").ljust(shape.decimals, "0")
    digits = f"{whole.zfill(shape.whole_digits)}.{fraction}".rstrip(".")
    return f"{'-' if value < 0 else ''}{digits}{shape.unit}"
