"""The first rows of a table as they were understood, for the user to check and correct."""

from dataclasses import dataclass
from typing import Literal

from shikisa.errors import ShikisaError
from shikisa.text import Words

LineKind = Literal["title", "header", "data", "skipped", "statistic"]


@dataclass(frozen=True)
class PreviewLine:
    """One line of the file. A title, a skipped line or a statistic gives no sample."""

    number: int
    kind: LineKind
    cells: list[str]


@dataclass(frozen=True)
class ColourSet:
    """Some columns that hold colours, and the values of the options that would choose them."""

    label: Words
    columns: str
    space: str


@dataclass(frozen=True)
class Preview:
    """``headings`` and ``roles`` have an entry for every column; ``lines`` are a selection.

    ``options`` holds the values of ``ReadOptions`` that give this reading with no guess. With no
    colours found, it has the likeliest columns. ``other_sets`` are the sets that were not read.
    """

    sheets: list[str]
    sheet: str
    direction: Literal["rows", "columns"]
    header_rows: int
    first_row: int
    headings: list[str]
    roles: list[str]
    lines: list[PreviewLine]
    options: dict[str, str]
    other_sets: list[ColourSet]


class TableError(ShikisaError):
    """An error or a doubt about a table, with the table to show beside it."""

    preview: Preview

    @classmethod
    def showing(cls, error: ShikisaError, preview: Preview) -> "TableError":
        shown = cls(error.code)
        vars(shown).update(vars(error), preview=preview)
        return shown
