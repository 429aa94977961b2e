"""Which way a grid of cells runs, where its header is, and what stands above and below it."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice

import numpy as np

from shikisa.errors import ShikisaError
from shikisa.files.contents import Contents
from shikisa.files.options import IsHeader, ReadOptions
from shikisa.files.size_limits import check_size
from shikisa.files.tables.by_columns import Block, block_at, read_block
from shikisa.files.tables.by_rows import contents_of, stated_in
from shikisa.files.tables.headings import named_sources, says_colour
from shikisa.files.tables.layout import find_layout
from shikisa.files.tables.other_lines import COMMENT, other_rows, skipped_note
from shikisa.files.tables.sheet import Line, Sheet
from shikisa.files.tables.sniffing import is_notation
from shikisa.files.tables.statistics import COLOUR_STATISTICS
from shikisa.files.tables.wavelengths import (
    cells_at,
    in_nanometres,
    labelled_start,
    reaches_the_visible,
    unlabelled_start,
    wavelengths,
)
from shikisa.files.text.quantities import unit_of_file
from shikisa.files.text.words import squeezed
from shikisa.notation.numbers import number, numbers
from shikisa.text import message

# The header must be among this many lines that are not blank.
SEARCHED = 200
_IDENTIFIER = re.compile(r"id|code|no|number|lot|index|year|row|番号")


def filled(lines: Iterable[Line]) -> Iterator[Line]:
    return (line for line in lines if line[1] and (line[1][0].strip() or "".join(line[1]).strip()))


def _uncommented(cells: list[str]) -> list[str]:
    """A header may be written as a comment. A lone # heads a column of numbers."""
    return [COMMENT.sub("", cells[0]) or cells[0], *cells[1:]] if cells[0][:1] in "#/" else cells


def names_colours(cells: list[str]) -> bool:
    if len(cells) < 3:
        return False
    # A line of small numbers alone is quick to rule out, however long it is.
    ends = numbers([*cells[1:20], *cells[-20:]])
    if np.isfinite(ends).all() and (ends < 100).all() and len(cells) > 40:
        return False
    return bool(named_sources(_uncommented(cells)))


def find_header(top: list[Line], is_header: IsHeader) -> int | None:
    return next((index for index, (_, cells) in enumerate(top) if is_header(cells)), None)


def read_grid(format_name: str, lines: Iterable[Line], options: ReadOptions) -> Contents:
    table = find_table(format_name, lines, options)
    if isinstance(table, Block):
        return read_block(table, options)
    try:
        if not len(table):
            raise ShikisaError("no_rows")
        layout = find_layout(table, options)
    except ShikisaError as error:
        lines_above = [
            *table.titles,
            *("\t".join(table.row(n)[:4]) for n in range(len(table))[:99]),
        ]
        if error.code == "no_colours" and unit_of_file(lines_above).quantity == "emission":
            raise ShikisaError("light") from None
        raise
    colourless, statistics = other_rows(table, layout)
    statistic_lines = {table.lines[row]: kind for row, kind in statistics.items()}
    table.footers += ("\t".join(table.row(row)[:20]).strip() for row in colourless[-200:])
    table.skipped += (table.lines[row] for row in colourless)
    spreads = [row for row, kind in statistics.items() if kind not in COLOUR_STATISTICS]
    if colourless or spreads:
        table = table.without([*colourless, *spreads])
    if not len(table):
        raise ShikisaError("no_rows")
    if table.skipped:
        table.notes.append(skipped_note(table.skipped))
    if statistics:
        table.notes.append(skipped_note(list(statistic_lines), "note.statistics_skipped"))
    contents = contents_of(table, layout, options, stated_in(table))
    if statistics:
        contents.statistics = [row for row, n in enumerate(table.lines) if n in statistic_lines]
    return contents


def find_table(format_name: str, lines: Iterable[Line], options: ReadOptions) -> Sheet | Block:
    """The readings of a grid, from the best attested to the least.

    Wavelengths under a heading that says so; a header that names colours; a column of typed
    colours; and only then numbers that merely look like wavelengths.
    """
    rest = filled(lines)
    top = list(islice(rest, SEARCHED))
    heading, start = labelled_start([(n, _uncommented(cells)) for n, cells in top]) or (None, None)
    may_be_spectra = options.space in (None, "spectrum")
    # A table of colours may give each one's wavelength too, but not in its first column.
    if start and heading is not None and may_be_spectra:
        line_number, cells = top[heading]
        if not (start.column and names_colours(cells)):
            top[heading] = line_number, _uncommented(cells)
            return block_at(format_name, _all(top, rest), *start)
    start = unlabelled_start(top)
    at = find_header(top, options.is_header) if options.is_header else None
    if at is None:
        at = find_header(top[: start.line + 1] if start else top, names_colours)
    if at is None and start and may_be_spectra:
        above = squeezed(top[start.line - 1][1][0][:40]) if start.line else ""
        run = top[start.line : start.line + 5]
        if not _IDENTIFIER.fullmatch(above) and not any(is_notation(c) for c in run[0][1][1:50]):
            top, rest = _all(top, rest), iter(())
            if reaches_the_visible(in_nanometres(wavelengths(cells_at(top[start.line :], 0)), "")):
                return block_at(format_name, top, *start)
    return to_sheet(format_name, chain(top, rest), options.is_header)


def _all(top: list[Line], rest: Iterator[Line]) -> list[Line]:
    lines, cells = list(top), 0
    for line in rest:
        lines.append(line)
        cells += len(line[1])
        check_size(len(lines), cells)
    return lines


def to_sheet(format_name: str, lines: Iterable[Line], is_header: IsHeader | None = None) -> Sheet:
    """``is_header`` knows the header when the caller has named columns of their own."""
    rest = filled(lines)
    top = list(islice(rest, SEARCHED))
    at = find_header(top, is_header) if is_header else None
    if at is None:
        at = find_header(top, names_colours)
    header, start = (top[at][1], at + 1) if at is not None else _unnamed_header(top)
    named = bool(start) and header is top[start - 1][1]
    header = [heading.strip() for heading in (_uncommented(header) if header else [])]
    if named and _lacks_a_heading(header, top[start:]):
        header.insert(0, "")
    sheet = Sheet(format_name, header)
    sheet.titles = ["\t".join(cells[:50]).strip() for _, cells in top[: start - named]]
    if not named and header[-3:] == ["L", "a", "b"]:
        sheet.notes.append(message("note.lab_assumed"))
    is_ours = {"verdict", "error"} <= {*header[:8]}
    rows = chain(top[start:], rest)
    sheet.extend(rows if is_ours else _without_comments(rows, sheet))
    return sheet


def _without_comments(lines: Iterable[Line], sheet: Sheet) -> Iterator[Line]:
    for line in lines:
        cells = line[1]
        if cells[0][:1] in "#/ " and COMMENT.match(cells[0]) and not _may_hold_a_colour(cells):
            sheet.skipped.append(line[0])
            sheet.footers.append("\t".join(line[1][:20]))
        else:
            yield line


def _may_hold_a_colour(cells: list[str]) -> bool:
    """A lot may be called "# 1"."""
    return np.isfinite(numbers(cells[1:])).sum() >= 3 or any(map(is_notation, cells[1:]))


def _lacks_a_heading(header: list[str], rows: list[Line]) -> bool:
    """R writes no heading over its rows' names, which are 1, 2, 3… or else not numbers."""
    if not rows or any(len(cells) != len(header) + 1 for _, cells in rows):
        return False
    first, second = (cells_at(rows, column) for column in (0, 1))
    if not any(map(str.strip, cells_at(rows, -1))):
        return False
    if first == [str(n + 1) for n in range(len(rows))]:
        return True
    sources = named_sources(header)
    if any(0 in source.columns and source.space != "munsell" for source in sources):
        return bool(np.isnan(numbers(first)).all())
    # Else the cells under the first numeric heading would be text.
    at = min((c for s in sources for c in s.columns[s.space == "munsell" :]), default=None)
    if at is None:
        return says_colour(header[0]) and all(map(is_notation, second))
    return bool(np.isnan(numbers(cells_at(rows, at))).all())


def _unnamed_header(top: list[Line]) -> tuple[list[str], int]:
    """The header, made up if there is none, and the first row, judged by the contents."""
    plain = [n for n, (_, cells) in enumerate(top) if not COMMENT.match(cells[0])]
    for first in plain:
        column = next((n for n, cell in enumerate(top[first][1]) if is_notation(cell)), None)
        if column is None:
            continue
        above = [n for n in plain if n < first and "".join(top[n][1][column : column + 1]).strip()]
        if not above:
            width = max(len(top[n][1]) for n in plain)
            return [f"column {column + 1}" for column in range(width)], first

        def likeness(n: int, column: int = column) -> tuple[int, bool, bool, int]:
            heading = top[n][1][column]
            width = sum(bool(cell.strip()) for cell in top[n][1])
            return (
                width,
                says_colour(heading),
                says_colour(heading) and len(heading.split()) <= 2,
                -n,
            )

        at = max(above, key=likeness)
        return top[at][1], at + 1
    cells = top[plain[0]][1] if plain else []
    if len(cells) in (3, 4) and not np.isnan([*map(number, cells[-3:])]).any():
        return ["name", "L", "a", "b"][-len(cells) :], plain[0]
    at = max(plain, key=lambda n: len(top[n][1]), default=-1)
    return (top[at][1] if plain else []), at + 1
