"""CSV and its kin: commas, semicolons, tabs or spaces."""

import csv
import re
from collections.abc import Iterator
from functools import partial
from itertools import chain

import numpy as np

from shikisa.files.options import DELIMITERS, ReadOptions
from shikisa.files.size_limits import check_lines, check_size
from shikisa.files.tables.grid import Grid, Line
from shikisa.files.text.words import lines_of
from shikisa.notation.numbers import number

_HINT = re.compile(r"\"?sep=(.)\"?[,;\t]* *(?=\n|$)", re.IGNORECASE)
# Four cells or more, and no typed colour such as "rgba(1, 2, 3, 1)".
_WRAPPED_HEADER = re.compile(r'"(?![a-z]+\()(?:[^,;\t\n]*[,;\t]){3}', re.IGNORECASE)
_WRAPPED = re.compile(r'"(?:[^"]|"")*+"')
# A quoted cell may run on over this many lines.
_LONGEST_CELL = 200


def text_grids(text: str, options: ReadOptions) -> list[Grid]:
    """Return the text as each delimiter splits it. With no tabs, a tab leaves it in one column."""
    check_lines(text)
    if not re.search(r"[,;\t]", text[:5000]):
        text = text.replace("，", ",").replace("；", ";")
    text = _unwrapped(text)
    hint = _HINT.match(text)
    text = text[hint.end() :] if hint else text
    # The cells of a table of spaces are counted as it is read, since they may be padded.
    check_size(0, max(map(text.count, "\t;|")) or text.count(","))
    names = [name for name, mark in DELIMITERS.items() if mark in text]
    names.sort(key=lambda name: not hint or DELIMITERS[name] != hint[1])
    names = [options.delimiter] if options.delimiter else list(dict.fromkeys([*names, "tab"]))
    return [_grid(text, name) for name in names]


def _unwrapped(text: str) -> str:
    """Undo the quotes that a spreadsheet puts round each line of a CSV that it left unsplit."""
    if not _WRAPPED_HEADER.match(text):
        return text
    lines = list(lines_of(text))
    if not all(_WRAPPED.fullmatch(line) for line in lines if line):
        return text
    return "\n".join(line[1:-1].replace('""', '"') for line in lines)


def _grid(text: str, delimiter: str) -> Grid:
    mark = DELIMITERS[delimiter]
    lines = partial(_spaced_records, text) if mark == " " else partial(records, text, mark)
    return Grid("TSV" if mark == "\t" and mark in text else "CSV", lines, delimiter=delimiter)


def _spaced_records(text: str) -> Iterator[Line]:
    """Split at spaces, but keep a name such as "tile 1" whole where its line would be too long."""
    width = 4
    has_begun = False
    for line_number, cells in records(text, " "):
        is_reading = len(cells) > 3 and not any(np.isnan(number(cell)) for cell in cells[-3:])
        if not (has_begun or is_reading) and len(cells) >= 4:
            width = len(cells)
        has_begun |= is_reading
        name = cells[: len(cells) - width + 1]
        if is_reading and len(cells) > width and _is_one_name(name):
            cells = [" ".join(name), *cells[len(name) :]]
        yield line_number, cells


def _is_one_name(words: list[str]) -> bool:
    if len(words) > 6 or not words[0][:1].isalpha():
        return False
    numeric = [word for word in words if not np.isnan(number(word))]
    return len(numeric) <= 1 and all(map(str.isdecimal, numeric))


def records(text: str, mark: str) -> Iterator[Line]:
    lines = enumerate(lines_of(text), start=1)
    if '"' in text:
        return _quoted_records(lines, mark)
    separator = None if mark == " " else mark
    return ((line_number, line.split(separator)) for line_number, line in lines)


def _quoted_records(lines: Iterator[tuple[int, str]], mark: str) -> Iterator[Line]:
    """A stray quote spoils only its own line, and does not swallow those after it."""
    waiting: list[tuple[int, str]] = []

    def read_ahead(taken: list[tuple[int, str]]) -> Iterator[str]:
        while len(taken) < _LONGEST_CELL and (
            more := waiting.pop() if waiting else next(lines, None)
        ):
            taken.append(more)
            yield more[1] + "\n"

    while item := waiting.pop() if waiting else next(lines, None):
        line_number, line = item
        if '"' not in line:
            yield line_number, line.split() if mark == " " else line.split(mark)
            continue
        taken: list[tuple[int, str]] = []
        ahead = chain([line + "\n"], read_ahead(taken))
        try:
            cells = next(csv.reader(ahead, delimiter=mark, strict=True, skipinitialspace=True))
        except csv.Error:
            cells = _leniently(line, mark)
            waiting += reversed(taken)
        yield line_number, cells


def _leniently(line: str, mark: str) -> list[str]:
    if line.count('"') % 2 or len(line) > csv.field_size_limit():
        return line.split(mark)
    return next(csv.reader([line], delimiter=mark, skipinitialspace=True))
