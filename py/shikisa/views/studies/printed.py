"""Compare computed figures with those printed in the thesis."""

from dataclasses import dataclass
from functools import cache

from shikisa.figures.table import fixed
from shikisa.tables import table
from shikisa.text import Text, message

DIFFERS = "≠"


@cache
def _printed() -> dict[tuple[str, str, str], float]:
    cells = table("komatsubara_printed")
    keys = zip(*(cells[name].tolist() for name in ("table", "row", "column")), strict=True)
    return dict(zip(keys, cells["value"].tolist(), strict=True))


def printed(number: str, row: str, column: str) -> float | None:
    return _printed().get((f"Table {number}", row, column))


def with_printed(
    computed: float | None, in_thesis: float | None, decimals: int, slack: float
) -> str:
    """Format as ``1.02 (1.03) ≠``, with the mark if the two differ by more than ``slack``."""
    if in_thesis is None or computed is None:
        return fixed(computed, decimals)
    mark = f" {DIFFERS}" if abs(computed - in_thesis) > slack else ""
    return f"{fixed(computed, decimals)} ({in_thesis:g}){mark}"


@dataclass
class PrintedTable:
    """One of the thesis's tables. It sets its cells beside ours, and counts those that agree."""

    number: str
    decimals: int
    slack: float
    compared: int = 0
    agreeing: int = 0

    def beside(self, computed: float, row: str, column: str) -> str:
        in_thesis = printed(self.number, row, column)
        cell = with_printed(computed, in_thesis, self.decimals, self.slack)
        if in_thesis is not None:
            self.compared += 1
            self.agreeing += DIFFERS not in cell
        return cell

    @property
    def tally(self) -> Text:
        return message("note.tally", agree=self.agreeing, cells=self.compared, slack=self.slack)
