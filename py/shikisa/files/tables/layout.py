"""A layout: where a grid's table is, which way it runs, and what each column holds."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice, takewhile

from shikisa.errors import ShikisaError
from shikisa.files.tables.grid import SEARCHED_LINES, Grid, Line
from shikisa.files.text.words import squeezed, uncommented
from shikisa.text import quote


@dataclass(frozen=True)
class Layout:
    """The data run from line ``first_row`` to ``last_row``, or to the end.

    The ``header_rows`` filled lines above them are the header, and any others are titles.
    """

    grid: Grid
    first_row: int
    header_rows: int = 0
    last_row: int | None = None
    direction: str = "rows"
    roles: tuple[str, ...] = ()

    @cached_property
    def above(self) -> list[Line]:
        """The filled lines above the data."""
        is_near = self.first_row <= self.grid.top[-1][0]
        lines = self.grid.top if is_near else self.grid.filled()
        return list(takewhile(lambda line: line[0] < self.first_row, lines))

    @property
    def header(self) -> list[list[str]]:
        return [uncommented(cells) for _, cells in self.above[self._title_count :]]

    @property
    def titles(self) -> list[str]:
        return ["\t".join(cells[:50]).strip() for _, cells in self.above[: self._title_count]]

    @property
    def _title_count(self) -> int:
        return max(len(self.above) - self.header_rows, 0)

    def data(self) -> Iterator[Line]:
        """Yield the filled lines of data."""
        lines = islice(self.grid.filled(), len(self.above), None)
        if (last := self.last_row) is None:
            return lines
        return takewhile(lambda line: line[0] <= last, lines)

    @cached_property
    def first_lines(self) -> list[Line]:
        """The first lines of data, on which a proposal is tested."""
        top = self.grid.top
        is_near = len(self.above) < len(top) / 2 or len(top) < SEARCHED_LINES
        if is_near and self.last_row is None:
            return top[len(self.above) :]
        return list(islice(self.data(), SEARCHED_LINES))


def merged_headings(header: Sequence[Sequence[str]]) -> list[str]:
    """Join a header's rows into one heading for each column.

    A blank in an upper row is the rest of a merged cell, if there is a heading under it.
    """
    headings = [""] * max(map(len, header), default=0)
    for depth, cells in enumerate(reversed(header)):
        spanning = ""
        for column, below in enumerate(headings):
            own = cells[column].strip() if column < len(cells) else ""
            spanning = own or (spanning if depth and below else "")
            headings[column] = f"{spanning} {below}".strip() if spanning != below else below
    return headings


def first_headings(header: Sequence[str]) -> tuple[str, ...]:
    """Return a few headings, to quote in a message."""
    return tuple(quote(heading, 20) for heading in header[:12])


def column_named(header: list[str], wanted: str) -> int:
    """Find a column by its heading, or by its number from 1."""
    keys = [squeezed(heading) for heading in header]
    if wanted in header:
        return header.index(wanted)
    if squeezed(wanted) in keys:
        return keys.index(squeezed(wanted))
    if wanted.isdecimal() and len(wanted) < 9 and 1 <= int(wanted) <= len(header):
        return int(wanted) - 1
    raise ShikisaError("no_column", column=quote(wanted), headings=first_headings(header))


def columns_named(header: list[str], wanted: str) -> list[int]:
    """Find the columns in a list such as ``site,depth``. A heading may hold a comma itself."""
    parts = [wanted] if wanted in header else wanted.split(",")
    return [column_named(header, part.strip()) for part in parts]
