"""A table whose numbers are already formatted, so that page and terminal agree to the digit."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import isfinite

from shikisa.text import Words

NOTHING = "–"


@dataclass(frozen=True)
class Table:
    """A table of formatted cells. The first cell of each row names it."""

    title: Words
    header: Sequence[Words]
    rows: Sequence[Sequence[Words]]
    note: Words = ""


def fixed(number: float | None, decimals: int = 2, *, signed: bool = False) -> str:
    if number is None or not isfinite(number):
        return NOTHING
    sign = "+" if signed and round(number, decimals) else ""
    return f"{number:{sign}z.{decimals}f}"


def listed(numbers: Iterable[float], decimals: int = 2) -> str:
    return "  ".join(fixed(number, decimals) for number in numbers)
