"""What a workbook's summary holds, and how a reader knows it from a sheet of measurements."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from shikisa.files.tables.grid import Grid
from shikisa.files.writing.columns import Cells

TABLE_SHEET = "Shikisa"
# The summary's second line.
BYLINE = "Shikisa {version}"
_ANY_BYLINE = re.compile(BYLINE.format(version=r"\d+\.\d\S*"))


class SummaryColumn(NamedTuple):
    heading: str
    cells: Cells
    decimals: int
    signed: bool


@dataclass(frozen=True)
class SummarySheet:
    """``name`` is the tab's. ``flagged`` marks the rows that must catch the eye."""

    name: str
    title: str
    version: str
    headline: str
    warning: str
    facts: list[tuple[str, str]]
    notes: list[str]
    to_sign: list[str]
    columns: list[SummaryColumn]
    flagged: list[bool]


def without_summary(grids: Sequence[Grid], wanted: str | None) -> Sequence[Grid]:
    """Leave out our own summary, which only repeats the table, unless it is the sheet wanted."""
    if all(grid.title != TABLE_SHEET for grid in grids):
        return grids
    return [grid for grid in grids if grid.title in (TABLE_SHEET, wanted) or not _is_summary(grid)]


def _is_summary(grid: Grid) -> bool:
    return any(_ANY_BYLINE.fullmatch("".join(cells)) for _, cells in grid.top[1:2])
