"""Where a grid's table might start, by its headings and by its cells."""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from shikisa.files.options import IsHeader
from shikisa.files.tables.grid import Grid, Line
from shikisa.files.tables.headings import named_sources, says_colour
from shikisa.files.tables.layout import Layout
from shikisa.files.tables.notations import is_notation
from shikisa.files.text.words import is_comment, uncommented
from shikisa.notation.numbers import is_missing, numbers

# How many lines that look like a header are tried.
_HEADERS_TRIED = 4


def names_colours(cells: list[str]) -> bool:
    if len(cells) < 3:
        return False
    # A line of numbers that are no wavelengths is quick to rule out, however long it is.
    ends = numbers([*cells[1:20], *cells[-20:]])
    if np.isfinite(ends).all() and (ends < 100).all():
        return False
    return bool(named_sources(uncommented(cells)))


def starting_at(grid: Grid, index: int, header_rows: int) -> Layout:
    """Make the layout whose data begin at one of the grid's first filled lines."""
    top = grid.top
    first_row = top[index][0] if index < len(top) else top[-1][0] + 1
    return Layout(grid, first_row, min(header_rows, index))


def under_headers(grid: Grid, is_header: IsHeader) -> Iterator[Layout]:
    """Yield a layout for each line that passes as a header, with any rows that belong to it."""
    found = (at for at, (_, cells) in enumerate(grid.top) if is_header(cells))
    for at in islice(found, _HEADERS_TRIED):
        header = uncommented(grid.top[at][1])
        above = at > 0 and _is_upper_header(grid.top[at - 1][1], header)
        below = at + 1 < len(grid.top) and _is_lower_header(grid.top[at + 1][1], header)
        yield starting_at(grid, at + 1 + below, 1 + above + below)


def _coordinate_columns(header: list[str]) -> list[tuple[int, ...]]:
    return [source.columns for source in named_sources(header) if not source.wavelengths]


def _is_upper_header(cells: list[str], header: list[str]) -> bool:
    """A line such as Dry … Moist has a word just where each set of coordinates begins."""
    starts = {min(columns) for columns in _coordinate_columns(header)}
    worded = {column for column, cell in enumerate(cells) if cell.strip()}
    if not starts or not starts <= worded or worded == {0}:
        return False
    is_setting = len(worded) == 2 and 0 in worded - starts  # such as "Operator, Ito"
    return not is_setting


def _is_lower_header(cells: list[str], header: list[str]) -> bool:
    """A line such as mean, SD divides each coordinate's heading in the same way.

    Or it tells repeated sets apart, by one word under each.
    """
    sets = _coordinate_columns(header)
    under = [{"".join(cells[at:][:1]).strip() for at in columns} for columns in sets]
    words = {word for own in under if len(own) == 1 for word in own if word.isalpha()}
    if len(words) == len(sets) > 1 and not any(map(is_missing, words)):
        return True
    for found in sets[:1]:
        columns = [header.index(header[column]) for column in found]
        if max(columns) + 1 >= len(cells):
            return False
        beside = [header[column + 1] if column + 1 < len(header) else "" for column in columns]
        spans = all(
            b.strip() in ("", header[c].strip()) for c, b in zip(columns, beside, strict=True)
        )
        pairs = {(cells[column].strip(), cells[column + 1].strip()) for column in columns}
        return spans and len(pairs) == 1 and all(pairs.pop())
    return False


def over_notations(grid: Grid) -> Layout | None:
    """Find a column of typed colours. The likeliest line above it is the header."""
    top = grid.top
    plain = [at for at, (_, cells) in enumerate(top) if not is_comment(cells[0])]
    for first in plain:
        cells = top[first][1]
        column = next((at for at, cell in enumerate(cells[:200]) if is_notation(cell)), None)
        if column is None or (len(cells) == 1 and is_only_numbers(cells[0])):
            continue
        above = [at for at in plain if at < first and "".join(top[at][1][column:][:1]).strip()]
        if not above:
            return starting_at(grid, first, 0)
        likeness = {at: _likeness_to_header(top[at][1], column) for at in above}
        return starting_at(grid, max(above, key=likeness.__getitem__) + 1, 1)
    return None


def is_only_numbers(line: str) -> bool:
    """Such a line has not been split into its cells."""
    return not line.strip("0123456789 .,;|+-") or "\t" in line or ";" in line.rstrip("; ")


def _likeness_to_header(cells: list[str], column: int) -> tuple[int, bool, bool, bool]:
    speaks_of_colour = says_colour(cells[column])
    width = sum(bool(cell.strip()) for cell in cells)
    is_short = speaks_of_colour and len(cells[column].split()) <= 2
    is_prose = cells[column].startswith(" ")
    return width, speaks_of_colour, is_short, not is_prose


def by_shape(grid: Grid) -> Layout:
    """Start at the first line of the usual width. It is a header if numbers follow its words."""
    plain = [at for at, (_, cells) in enumerate(grid.top) if not _is_remark(cells)] or [0]
    widths = [_filled_width(grid.top[at]) for at in plain]
    usual = max(set(widths), key=lambda width: (widths.count(width), width))
    first = next(at for at, width in zip(plain, widths, strict=True) if width >= usual)
    counts = [np.isfinite(numbers(cells)).sum() for _, cells in grid.top[first : first + 3]]
    is_header = counts[0] == 0 or (counts[0] < 3 and counts[0] < max(counts))
    return starting_at(grid, first + bool(is_header), int(is_header))


def _is_remark(cells: list[str]) -> bool:
    """A lone # over a full row of headings stands for "number"."""
    return is_comment(cells[0]) and not (cells[0] == "#" and len(cells) > 3 and all(cells))


def _filled_width(line: Line) -> int:
    cells = line[1]
    return next(width for width in range(len(cells), 0, -1) if cells[width - 1].strip())
