"""A table as text: a header, and a list of cells under each heading."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import compress, islice

import numpy as np

from shikisa.arrays import Array
from shikisa.errors import ShikisaError
from shikisa.files.size_limits import check_size
from shikisa.files.tables.grid import Line
from shikisa.files.tables.headings import named_sources, says_colour
from shikisa.files.tables.layout import Layout, merged_headings
from shikisa.files.tables.notations import is_notation
from shikisa.files.text.words import is_comment
from shikisa.notation.numbers import numbers
from shikisa.text import Text

# Few enough rows that the garbage collector has little to visit.
_ROWS_AT_ONCE = 500


@dataclass
class Sheet:
    """``lines`` says where each row stood in the file; ``faults`` and ``ragged`` go by line."""

    format: str
    header: list[str]
    columns: list[list[str]] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    # Text above and below the table, which may declare the illuminant and observer.
    titles: list[str] = field(default_factory=list)
    footers: list[str] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)
    # Lines that held no sample.
    skipped: list[int] = field(default_factory=list)
    faults: dict[int, Text] = field(default_factory=dict)
    # Lines that had more or fewer cells than the header.
    ragged: set[int] = field(default_factory=set)
    _numbers: dict[int, Array] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.columns = self.columns or [[] for _ in self.header]

    def __len__(self) -> int:
        return len(self.lines)

    def extend(self, lines: Iterable[Line]) -> None:
        width, remaining = len(self.header), iter(lines)
        while chunk := list(islice(remaining, _ROWS_AT_ONCE)):
            check_size(len(self) + len(chunk), (len(self) + len(chunk)) * width)
            rows = (cells if len(cells) == width else self._fitted(n, cells) for n, cells in chunk)
            for column, cells in zip(self.columns, zip(*rows, strict=True), strict=True):
                column += cells
            self.lines += (line for line, _ in chunk)

    def _fitted(self, line: int, cells: list[str]) -> list[str]:
        width = len(self.header)
        if any(map(str.strip, cells[width:])):
            fault = ShikisaError("long_row", cells=len(cells), columns=width)
            self.faults.setdefault(line, fault.text)
        self.ragged.add(line)
        return cells[:width] + [""] * (width - len(cells))

    def row(self, index: int) -> list[str]:
        return [column[index] for column in self.columns]

    def numbers(self, column: int) -> Array:
        """NaN where a cell is not a number. Each column is parsed once."""
        if column not in self._numbers:
            self._numbers[column] = numbers(self.columns[column])
        return self._numbers[column]

    def row_faults(self) -> dict[int, Text]:
        if not self.faults:
            return {}
        return {row: self.faults[n] for row, n in enumerate(self.lines) if n in self.faults}

    def without(self, rows: list[int]) -> "Sheet":
        kept = np.ones(len(self), bool)
        kept[rows] = False
        flags = kept.tolist()
        return replace(
            self,
            columns=[list(compress(column, flags)) for column in self.columns],
            lines=list(compress(self.lines, flags)),
            _numbers={column: values[kept] for column, values in self._numbers.items()},
        )


def sheet_of(layout: Layout, lines: Iterable[Line]) -> Sheet:
    """Put some of a layout's lines under its header. With no header, the columns are numbered."""
    header = merged_headings(layout.header)
    if not layout.header_rows:
        widths = (len(cells) for _, cells in layout.first_lines if not _is_only_a_comment(cells))
        header = [f"column {column + 1}" for column in range(_usual(list(widths)))]
    elif _lacks_a_heading(header, [cells for _, cells in layout.first_lines]):
        header.insert(0, "")
    sheet = Sheet(layout.grid.format, header, titles=layout.titles)
    sheet.extend(lines if is_our_export(header) else _without_comments(lines, sheet))
    return sheet


def is_our_export(header: list[str]) -> bool:
    """In our own export every row is a sample."""
    return {"verdict", "error"} <= {heading.lower() for heading in header[:8]}


def _usual(widths: list[int]) -> int:
    """A lone line that is longer than many others is a fault, and sets no width."""
    repeated = [width for width in set(widths) if widths.count(width) > 1]
    return max(repeated or widths[:1], default=0)


def _without_comments(lines: Iterable[Line], sheet: Sheet) -> Iterator[Line]:
    for line in lines:
        cells = line[1]
        if _is_only_a_comment(cells):
            sheet.skipped.append(line[0])
            sheet.footers.append("\t".join(cells[:20]))
        else:
            yield line


def _is_only_a_comment(cells: list[str]) -> bool:
    return cells[0][:1] in "#/ " and is_comment(cells[0]) and not _may_hold_a_colour(cells)


def _may_hold_a_colour(cells: list[str]) -> bool:
    """A lot may be called "# 1"."""
    return np.isfinite(numbers(cells[1:])).sum() >= 3 or any(map(is_notation, cells[1:]))


def _lacks_a_heading(header: list[str], rows: list[list[str]]) -> bool:
    """R writes no heading over its rows' names, which are 1, 2, 3… or else not numbers."""
    if not rows or any(len(cells) != len(header) + 1 for cells in rows):
        return False
    columns = list(zip(*rows, strict=True))
    if not any(map(str.strip, columns[-1])):
        return False
    if list(columns[0]) == [str(n + 1) for n in range(len(rows))]:
        return True
    # Else the cells under the first numeric heading would be text.
    sources = named_sources(header)
    numeric = [column for each in sources for column in each.columns[each.space == "munsell" :]]
    if not numeric:
        return says_colour(header[0]) and all(map(is_notation, columns[1]))
    return bool(np.isnan(numbers(columns[min(numeric)])).all())
