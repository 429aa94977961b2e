"""A table as text: a header, and a list of cells under each heading."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import compress, islice

import numpy as np

from shikisa.arrays import Array
from shikisa.errors import ShikisaError
from shikisa.files.size_limits import check_size
from shikisa.notation.numbers import numbers
from shikisa.text import Text

# A line's number in the file, and its cells.
Line = tuple[int, list[str]]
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
