"""CSV and its kin: commas, semicolons, tabs or spaces."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice, takewhile

import numpy as np

from shikisa.files.options import DELIMITERS, IsHeader
from shikisa.files.size_limits import check_lines, check_size
from shikisa.files.tables.detection import SEARCHED, filled, find_header, names_colours
from shikisa.files.tables.headings import says_colour
from shikisa.files.tables.sheet import Line
from shikisa.files.tables.sniffing import is_notation
from shikisa.files.tables.wavelengths import labelled_start, unlabelled_start
from shikisa.files.text.words import lines_of
from shikisa.notation.numbers import number

_ONE_COLUMN = "\0"
_HINT = re.compile(r"\"?sep=(.)\"?[,;\t]* *(?=\n|$)", re.IGNORECASE)
# A comma in prose has a space after it, and a decimal comma has a digit on each side.
_PARTING_COMMA = re.compile(r"(?<!\d),\S|,[^\s\d]")
# A quoted cell may run on over this many lines.
_LONGEST_CELL = 200


def delimited_lines(
    text: str, delimiter: str | None, is_header: IsHeader | None = None
) -> tuple[str, Iterator[Line]]:
    """The format's name, and each line's cells."""
    check_lines(text)
    if not re.search(r"[,;\t]", text[:5000]):
        text = text.replace("，", ",").replace("；", ";")
    hinted = ""
    if hint := _HINT.match(text):
        text, hinted = text[hint.end() :], hint[1] if hint[1] in DELIMITERS.values() else ""
    # The cells of a table of spaces are counted as it is read, since they may be padded.
    check_size(0, max(map(text.count, "\t;|")) or text.count(","))
    mark = DELIMITERS[delimiter] if delimiter else _choose(text, hinted, is_header)
    return "TSV" if mark == "\t" else "CSV", records(text, mark)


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


def _top(text: str, mark: str) -> list[Line]:
    return list(islice(filled(records(text, mark)), SEARCHED))


def _is_spectrum(top: list[Line]) -> bool:
    return bool(labelled_start(top) or unlabelled_start(top))


def _choose(text: str, hinted: str, is_header: IsHeader | None) -> str:
    """The mark under which a header appears; failing that, the one that parts rows evenly."""
    marks = [mark for mark in dict.fromkeys([hinted, *DELIMITERS.values()]) if mark]
    tops = {}
    for mark in filter(text.__contains__, marks):
        top = tops[mark] = _top(text, mark)
        if mark != " " and (
            _is_spectrum(top) or find_header(top, is_header or names_colours) is not None
        ):
            return mark
    whole = [cells[0] for _, cells in _top(text, _ONE_COLUMN) if not cells[0].startswith("# ")]
    # 7,5YR 4/4 and lab(70, 10, 20) hold commas and spaces of their own.
    if 2 * sum(is_notation(cell) and not _only_numbers(cell) for cell in whole) >= len(whole):
        return "," if _has_headings_by_comma(whole) else _ONE_COLUMN
    if " " in tops and _is_spectrum(tops[" "]):
        return " "
    for mark, top in tops.items():
        widths = Counter(len(cells) for _, cells in top if len(cells) > 1)
        even = 2 * max(widths.values(), default=0) >= len(whole) or (
            mark in "\t;" and 2 * widths.total() >= len(whole)
        )
        if even and (mark != " " or not np.isnan(number(top[-1][1][-1]))):
            return mark
    return next((mark for mark in marks[:-1] if mark in whole[-1]), _ONE_COLUMN)


def _has_headings_by_comma(lines: list[str]) -> bool:
    """Under ``name,munsell``, the line ``1,5YR 4/4`` is sample 1, and not the hue 1.5YR."""
    # A delimiter would be in every row, and outside the brackets of lab(70, 10, 20).
    if not all("," in line.partition("(")[0] for line in lines if is_notation(line)):
        return False
    # The nearest line above the colours that could be their heading decides.
    for line in reversed([*takewhile(lambda line: not is_notation(line), lines)]):
        if _PARTING_COMMA.search(line) or says_colour(line.partition(",")[2]):
            return True
        if says_colour(line):
            break
    return False


def _only_numbers(line: str) -> bool:
    return not re.search(r"[^\d\s.,;|+-]", line) or bool(re.search(r"[\t;]", line))
