"""Lines among a table's rows that are no samples: prose, sub-headings, units and totals.

A sample that lacks its colour must not vanish with them, so a doubtful line stays, as an error.
"""

import re
from functools import cached_property
from typing import NamedTuple

import numpy as np

from shikisa.files.tables.doubts import are_differences
from shikisa.files.tables.notations import as_notation, is_notation
from shikisa.files.tables.selection import Selection
from shikisa.files.tables.sheet import Sheet, is_our_export
from shikisa.files.tables.statistics import named_statistics, true_statistics
from shikisa.files.text.words import is_comment, squeezed
from shikisa.munsell.notation import looks_like_munsell, tidy
from shikisa.notation.numbers import is_missing, number
from shikisa.text import Text, message

_UNIT = re.compile(
    r"[(\[].*[)\]]|[%°*]|:?-+:?|%[rt]|nm|deg\w*|units?|abs|1|cielab|単位", re.IGNORECASE
)
_SETTING = re.compile(
    r"(?:standard)?(?:illuminant|observer(?:angle)?)|lightsource|whitepoint|光源|視野|イルミナント"
)
_MAY_BE_COLOUR = re.compile(r"[/#(／]|\d ?[A-Za-z]|^\s*[NnＮ] ?\d|\d.*\d.*\d")
_LISTED = 20
_COMPARED = 100


def skipped_note(lines: list[int], code: str = "note.lines_skipped") -> Text:
    listed = (*map(str, sorted(lines)[:_LISTED]), *["…"] * (len(lines) > _LISTED))
    return message(code, count=len(lines), lines=listed)


class OtherRows(NamedTuple):
    """Rows with no colour, and rows that are a statistic of those above, with which it is."""

    colourless: list[int]
    statistics: dict[int, str]


def other_rows(sheet: Sheet, selection: Selection) -> OtherRows:
    """Find the rows that are no samples. One with a whole colour never goes for its name alone."""
    if not selection.colours or is_our_export(sheet.header):
        return OtherRows([], {})
    named: dict[int, str] = {}
    for column in sorted({0, selection.name or 0}):
        named |= named_statistics(sheet.columns[column])
    judge = _Judge(sheet, selection, set(named))
    colourless = [row for row in judge.unreadable if (row and row in named) or judge.is_other(row)]
    source = selection.colours[0]
    if not named or source.space in ("munsell", "notation"):
        return OtherRows(colourless, {})
    columns = [column for column in source.columns if np.isfinite(sheet.numbers(column)).any()]
    values = np.column_stack([sheet.numbers(column) for column in columns or source.columns])
    found = true_statistics(named, values, lambda row: [sheet.columns[c][row] for c in columns])
    return OtherRows(colourless, found)


def second_header(sheet: Sheet, selection: Selection, colourless: list[int]) -> int | None:
    """Find a row of headings over numbers of another kind than those above it."""
    columns = selection.colours[0].columns[:3]
    space = selection.colours[0].space
    if not colourless or space in ("notation", "munsell"):
        return None
    values = np.column_stack([sheet.numbers(column) for column in columns])
    is_whole = np.isfinite(values).all(axis=1)
    own = [squeezed(sheet.header[column]) for column in columns]
    for row in colourless:
        words = [tidy(sheet.columns[column][row]) for column in columns]
        if not (is_whole[:row].any() and is_whole[row + 1 : row + 2].any()):
            continue
        are_headings = all(0 < len(word.split()) <= 3 and not is_missing(word) for word in words)
        is_repeat = all(squeezed(word) in each for word, each in zip(words, own, strict=True))
        if not are_headings or len(set(words)) < len(words):
            continue
        # A table of means may be followed by one of deviations, under the same headings.
        sides = (slice(max(row - _COMPARED, 0), row), slice(row, row + _COMPARED))
        above, below = (are_differences(space, values[at][is_whole[at]]) for at in sides)
        if not is_repeat or above != below:
            return row
    return None


class _Judge:
    def __init__(self, sheet: Sheet, selection: Selection, totals: set[int]) -> None:
        self.sheet, self.selection = sheet, selection
        sources = selection.read
        self.colour_columns = [column for source in sources for column in source.columns]
        readable = np.zeros(len(sheet), bool)
        for source in sources:
            if source.space in ("notation", "munsell"):
                column = source.columns[len(source.columns) == 4]
                cells = sheet.columns[column]
                known = {
                    cell: _may_be_colour(as_notation(cell, sheet.header[column]), source.space)
                    for cell in set(cells)
                }
                readable |= np.array([known[cell] for cell in cells], dtype=bool)
            else:
                readable |= sum(np.isfinite(sheet.numbers(c)) for c in source.columns) >= 2
        self.unreadable: list[int] = np.flatnonzero(~readable).tolist()
        readable[list(totals)] = False
        self.readable = np.flatnonzero(readable)

    def is_other(self, row: int) -> bool:
        cells = [tidy(cell) for cell in self.sheet.row(row)]
        filled = [cell for cell in cells if cell]
        colour = [cells[column] for column in self.colour_columns if cells[column]]
        words = [cell for cell in colour if not is_missing(cell) and np.isnan(number(cell))]
        if (
            not filled
            or is_comment(cells[0])
            or _SETTING.fullmatch(squeezed(filled[0]).rstrip(":"))
        ):
            return True
        if words and all(cells[c] == tidy(self.sheet.header[c]) for c in self.colour_columns):
            return True
        if colour and all(map(_UNIT.fullmatch, colour)) and self._may_be_units(row, cells, words):
            return True
        if len(filled) == 1 and not (colour and len(cells) > 1 and not cells[0]):
            return not self._is_like_a_name(cells, filled[0])
        if any("±" in cell for cell in words):
            return False
        if len(colour) > len(words) and not (len(filled) == 2 and self._is_footer(row)):
            return False  # it has a number, or a mark for a missing one
        is_ragged = self.sheet.lines[row] in self.sheet.ragged
        is_sentence = len(filled[0].split()) >= 3 or re.search(r"\w:(?: |$)", filled[0])
        return bool(
            len(set(words)) >= 2
            or (is_sentence and (is_ragged or len(" ".join(words).split()) >= 3))
            or (self._is_footer(row) and len(filled) <= 2)
        )

    def _may_be_units(self, row: int, cells: list[str], words: list[str]) -> bool:
        name = "" if self.selection.name is None else cells[self.selection.name]
        return row < 2 and bool(words or not name or _UNIT.fullmatch(name))

    @cached_property
    def _footer_start(self) -> int:
        """The first row after a blank line that follows the last colour."""
        if not self.readable.size:
            return len(self.sheet)
        last, steps = int(self.readable[-1]), np.diff(self.sheet.lines)
        usual = steps[:last].min() if last else 1
        gaps = np.flatnonzero(steps[last:] > usual)
        return last + 1 + int(gaps[0]) if gaps.size else len(self.sheet)

    def _is_footer(self, row: int) -> bool:
        return row >= self._footer_start

    @cached_property
    def _names(self) -> tuple[set[str], bool]:
        """The other names less their numbers, and whether they are mostly free single words."""
        cells = self.sheet.columns[self.selection.name or 0]
        names = [tidy(cells[row]) for row in self.readable[:1000].tolist()]
        stems = set(map(_stem, names))
        return stems, 2 * sum(stem.isalpha() for stem in stems) > len(names)

    def _is_like_a_name(self, cells: list[str], text: str) -> bool:
        if len(cells) == 1:  # a list of colours, in which only a sentence is no attempt at one
            return len(text.split()) < 4 and not text.endswith(":")
        if self.selection.name is None or cells[self.selection.name] != text:
            return False
        stems, are_words = self._names
        is_code = " " not in text and any(map(str.isdigit, text))
        return (
            _stem(text) in stems or is_code or is_notation(text) or (are_words and text.isalpha())
        )


def _stem(name: str) -> str:
    return re.sub(r"\d+", "0", name.casefold())


def _may_be_colour(cell: str, space: str) -> bool:
    if space == "munsell":
        return bool(re.fullmatch(r"[\d., ]*(?:[RYGBP]{1,2}|N)|GLEY.*", tidy(cell).upper()))
    return len(cell.split()) < 5 and bool(_MAY_BE_COLOUR.search(cell) or looks_like_munsell(cell))
