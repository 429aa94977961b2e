"""A pandas DataFrame as a table. Its index gives the samples' names, or the wavelengths."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from shikisa.arrays import is_missing
from shikisa.colorimetry.spectrum import check_coverage
from shikisa.errors import ShikisaError
from shikisa.files.contents import Contents
from shikisa.files.options import ReadOptions
from shikisa.files.tables.grid import Grid, Line
from shikisa.files.tables.positions import names_colours
from shikisa.files.tables.reading import read_grids

# Places count as in the frame's CSV file, where the first row is on line 2.
_FIRST_LINE = 2
_WAVELENGTH_RANGE = (100, 3000)


def read_frame(frame: Any, options: ReadOptions) -> Contents:
    index_headings = _index_headings(frame)
    lines = list(_lines(frame, index_headings))
    contents = read_grids([Grid("DataFrame", lines.__iter__)], options)
    if not contents.by_columns and all(column.role != "name" for column in contents.columns):
        labels = frame.index.tolist()
        contents.names = [_cell(labels[line - _FIRST_LINE]) for line in contents.places]
    return contents


def _index_headings(frame: Any) -> list[str]:
    """Return a heading for each level of the index, or none if it is only a list of integers."""
    if any(frame.index.names):
        return [_cell(name) for name in frame.index.names]
    if _holds_wavelengths(frame):
        return ["wavelength"]
    return [] if frame.index.dtype.kind in "iu" else [""] * frame.index.nlevels


def _holds_wavelengths(frame: Any) -> bool:
    if frame.index.dtype.kind not in "iuf" or not len(frame):
        return False
    nm = np.sort(frame.index.to_numpy(float))
    if not _WAVELENGTH_RANGE[0] <= nm[0] <= nm[-1] <= _WAVELENGTH_RANGE[1]:
        return False
    try:
        check_coverage(nm)
    except ShikisaError:
        return False
    steps = np.diff(nm)
    could_be_row_numbers = frame.index.dtype.kind != "f" and (steps.min() < 2 or np.ptp(steps) > 0)
    if could_be_row_numbers and names_colours([_cell(heading) for heading in frame.columns]):
        raise ShikisaError("index_unclear")
    return True


def _lines(frame: Any, index_headings: list[str]) -> Iterator[Line]:
    if index_headings or list(frame.columns) != list(range(frame.shape[1])):
        yield 1, [*index_headings, *map(_cell, frame.columns)]
    levels = [frame.index.get_level_values(level) for level in range(len(index_headings))]
    series = [*levels, *(column for _, column in frame.items())]
    columns = [[_cell(value) for value in column.to_numpy()] for column in series]
    yield from enumerate(map(list, zip(*columns, strict=True)), start=_FIRST_LINE)


def _cell(value: object) -> str:
    if isinstance(value, tuple):
        return " ".join(map(_cell, value)).strip()
    if isinstance(value, np.datetime64):
        return "" if np.isnat(value) else str(np.datetime_as_string(value, "auto"))
    return "" if is_missing(value) else str(value)
