"""What is known of each sample besides its colour. Every field is an array with an entry a row."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from typing import Any, NamedTuple

import numpy as np

from shikisa.arrays import Array, frozen
from shikisa.samples.modes import combined, named_mode
from shikisa.text import Text, message

# In place of a standard's name: the file has several, and does not say which is this sample's.
UNPAIRED = "\0"


class Column(NamedTuple):
    """One of the user's columns: text, or the floats of a spectrum's band.

    ``role`` is name, colour, illuminant and so on, or blank if nothing was read from it.
    """

    heading: str
    cells: Array
    role: str = ""


def objects(items: Iterable[Any], count: int, blank: Any = "") -> Array:
    """Make an array of Python objects. With no items, every entry is ``blank``."""
    array = np.fromiter(items, object)
    return array if len(array) else np.full(count, blank, object)


def by_row(texts: Mapping[int, Text], count: int) -> Array:
    """Spread messages over their rows, with None in the others."""
    array = np.full(count, None, object)
    array[list(texts)] = objects(texts.values(), 0)
    return array


@dataclass(frozen=True, eq=False)
class Labels:
    """``places`` are line or column numbers in the file. A blank text means that none is stated."""

    names: Array
    places: Array
    modes: Array
    quantities: Array
    is_standard: Array
    standard_names: Array
    errors: Array
    notes: Array
    columns: tuple[Column, ...] = ()

    def __post_init__(self) -> None:
        for array in (*self._arrays().values(), *(column.cells for column in self.columns)):
            frozen(array)

    def _arrays(self) -> dict[str, Array]:
        return {each.name: getattr(self, each.name) for each in fields(self)[:-1]}

    @classmethod
    def named(cls, names: Sequence[str]) -> "Labels":
        """Label samples that have nothing but their names."""
        count = len(names)
        blank = np.full(count, "", object)
        nothing = np.full(count, None, object)
        places = np.arange(1, count + 1)
        unmarked = np.zeros(count, bool)
        return cls(objects(names, count), places, blank, blank, unmarked, blank, nothing, nothing)

    def take(self, rows: Array) -> "Labels":
        columns = tuple(column._replace(cells=column.cells[rows]) for column in self.columns)
        arrays = {name: array[rows] for name, array in self._arrays().items()}
        return Labels(**arrays, columns=columns)

    def with_notes(self, notes: Mapping[int, Text]) -> "Labels":
        """Add a note to some rows, after any that they have."""
        if not notes:
            return self
        merged = self.notes.copy()
        for row, note in notes.items():
            earlier = merged[row]
            merged[row] = message("words.both", first=earlier, second=note) if earlier else note
        return replace(self, notes=merged)

    def with_mode_column(self, index: int) -> "Labels":
        """Make one of the user's columns a part of each row's mode."""
        column = self.columns[index]
        cells = as_text(column.cells).tolist()
        parts = {cell: named_mode(column.heading, cell) for cell in set(cells)}
        modes = objects(map(combined, self.modes.tolist(), map(parts.get, cells)), len(cells))
        columns = list(self.columns)
        columns[index] = column._replace(role=column.role or "mode")
        return replace(self, modes=modes, columns=tuple(columns))

    @classmethod
    def joined(cls, parts: Sequence["Labels"]) -> "Labels":
        """Put one set of rows under another. Columns are matched by their headings."""
        arrays = [part._arrays() for part in parts]
        whole = {name: np.concatenate([each[name] for each in arrays]) for name in arrays[0]}
        counts = [len(part.names) for part in parts]
        return cls(**whole, columns=joined_columns([part.columns for part in parts], counts))


def joined_columns(tables: Sequence[Sequence[Column]], counts: Sequence[int]) -> tuple[Column, ...]:
    """Join tables of ``counts`` rows. A table is blank under a heading that it lacks."""
    keyed = [_by_heading(columns) for columns in tables]
    firsts = {key: column for table in reversed(keyed) for key, column in table.items()}
    joined = []
    for key in dict.fromkeys(key for table in keyed for key in table):
        found = [table.get(key) for table in keyed]
        is_numeric = all(column.cells.dtype != object for column in found if column)
        convert: Callable[[Array], Array] = np.asarray if is_numeric else as_text
        cells = [
            convert(column.cells if column else np.full(count, np.nan))
            for column, count in zip(found, counts, strict=True)
        ]
        joined.append(firsts[key]._replace(cells=np.concatenate(cells)))
    return tuple(joined)


def _by_heading(columns: Sequence[Column]) -> dict[tuple[str, int], Column]:
    """Key each column by its heading, and by how many before it have the same one."""
    seen: dict[str, int] = {}
    keyed = {}
    for column in columns:
        seen[column.heading] = seen.get(column.heading, 0) + 1
        keyed[column.heading, seen[column.heading]] = column
    return keyed


def as_text(cells: Array) -> Array:
    """Spell a column of numbers as text. NaN is blank."""
    if cells.dtype == object:
        return cells
    return objects((f"{value:.10g}" if value == value else "" for value in cells.tolist()), 0)
