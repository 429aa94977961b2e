"""``Contents`` from spectra that run down the page: a column of wavelengths, then their values."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import zip_longest

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.spectrum import is_visible
from shikisa.errors import ShikisaError
from shikisa.files.contents import Contents, Entry, collect
from shikisa.files.options import ReadOptions
from shikisa.files.size_limits import check_size
from shikisa.files.tables.by_rows import modes_in_names
from shikisa.files.tables.layout import column_named
from shikisa.files.tables.other_lines import skipped_note
from shikisa.files.tables.sheet import Line
from shikisa.files.tables.wavelengths import (
    in_nanometres,
    in_order,
    is_wavelength_heading,
    scans,
    wavelengths,
)
from shikisa.files.text.declared import declared_in_lines
from shikisa.files.text.quantities import SURFACE_QUANTITIES, Unit, unit_in, unit_of_file
from shikisa.files.text.words import key_and_value, squeezed
from shikisa.notation.numbers import is_missing, numbers
from shikisa.text import Text, message, quote

_NEVER_A_SAMPLE = re.compile(
    r"baseline(?:100|0)%[tr]|pixels?|chan\.?|channel|index|stdev|stddev|sd|stderr|uncertainty"
)
# A sample may have one of these names, so they are left out only beside a processed column.
_BESIDE_A_SAMPLE = re.compile(r"dark|white|ref|reference|whiteref|blank|background|sample|target")
_ONLY_A_UNIT = re.compile(
    r"(?:%|pct|percent|1\.0|\.|[art]|abs|od|au|refl(?:ect[a-z]*)?|trans(?:mi[a-z]*)?|absorb[a-z]*"
    r"|factor|tgt/ref|反射率|透過率|吸光度)*"
)
_NAME_KEY = re.compile(r"(?:sample|data)?name|sample(?:id)?|title|id|試料名|サンプル名")
_AXIS_KEY = re.compile(r"x(?:axis)?(?:units?|mode|label)|横軸")
_HEADING_LINES = 30


@dataclass
class Block:
    """``headings`` are the lines that may name the columns. ``axis`` is the wavelengths' column."""

    format: str
    lines: list[Line]
    axis: int = 0
    headings: list[list[str]] = field(default_factory=list)
    titles: list[str] = field(default_factory=list)
    name: str = ""
    unit: Unit = field(default_factory=Unit)


@dataclass
class _Column:
    index: int
    axis: int
    words: list[str]
    cells: list[str]
    values: Array
    unit: Unit = field(default_factory=Unit)

    @property
    def label(self) -> str:
        return quote(" ".join(self.words), 30) or f"column {self.index + 1}"


def block_at(format_name: str, lines: list[Line], start: int, axis: int) -> Block:
    """Of the lines above the numbers, the last few that are as wide as the table are headings."""
    width = max(_filled_width(cells) for _, cells in lines[start : start + 5])
    above = [cells for _, cells in lines[:start]]
    first = start
    while first and start - first < _HEADING_LINES:
        cells = above[first - 1]
        is_labelled = any(map(is_wavelength_heading, cells[: axis + 1]))
        fills = len(cells) >= width and (_filled_width(cells) > 1 or _is_cary(above[first:]))
        # With one sample, a heading and a setting such as "Serial, 12" look alike.
        is_setting = width == 2 and cells[0].strip() and not _NAME_KEY.fullmatch(squeezed(cells[0]))
        if not is_labelled and not (
            fills and (not is_setting or _is_cary(above[first:]) or start == 1)
        ):
            break
        first -= 1
    titles = ["\t".join(cells[:20]).strip() for cells in above[:first]]
    return Block(format_name, lines[start:], axis, above[first:], titles)


def _filled_width(cells: list[str]) -> int:
    return next((n for n in range(len(cells), 0, -1) if cells[n - 1].strip()), 0)


def _is_cary(headings: list[list[str]]) -> bool:
    """Cary writes each sample's name above its wavelengths, and ends every line with a mark."""
    return len(headings) == 1 and headings[0][0] == "Wavelength (nm)" and not headings[0][-1]


def read_block(block: Block, options: ReadOptions) -> Contents:
    width = max((len(cells) for _, cells in block.lines), default=0)
    check_size(width, width * len(block.lines))
    if width <= block.axis + 1:
        raise ShikisaError("no_rows")
    cells = list(map(list, zip_longest(*(row for _, row in block.lines), fillvalue="")))
    axes, columns, labels = _sort_columns(block, cells)
    said = " ".join(v for k, v in map(key_and_value, block.titles) if _AXIS_KEY.fullmatch(k))
    nm = {
        at: in_nanometres(axis, " ".join([said, *_above(block, at)])) for at, axis in axes.items()
    }
    found = {at: _labelled_scans(nm[at], labels) for at in axes}
    used = np.zeros(len(block.lines), bool)
    for _, points in (scan for own in found.values() for scan in own):
        used[points] = True
    unused = [block.lines[at] for at in np.flatnonzero(~used).tolist()]
    footers = ["\t".join(row[:20]).strip() for _, row in unused[:400]]
    whole = block.unit.otherwise(unit_of_file(block.titles, footers))
    _set_units(columns)
    kept, notes = _samples(block, columns, options)
    title = block.name or _title_name(block.titles)
    samples = [
        _reading(column, nm[column.axis], points, words, whole)
        for column in kept
        for words, points in found[column.axis]
    ]
    for sample in samples:
        sample.name = (
            sample.name or (title if len(samples) == 1 else "") or f"column {sample.place}"
        )
    contents = collect(block.format, samples)
    contents.by_columns, contents.modes = True, modes_in_names(contents.names)
    contents.declared = declared_in_lines(block.titles)
    contents.notes = notes + ([skipped_note([line for line, _ in unused])] if unused else [])
    return contents


def _above(block: Block, column: int) -> list[str]:
    words = (row[column].strip() for row in block.headings if column < len(row))
    return [word for word in words if word]


def _sort_columns(
    block: Block, cells: list[list[str]]
) -> tuple[dict[int, Array], list[_Column], list[list[str]]]:
    """The columns of wavelengths; those of values; and those that label the lines."""
    axes, columns, labels = {block.axis: wavelengths(cells[block.axis])}, [], cells[: block.axis]
    axis, axis_words = block.axis, _above(block, block.axis)
    points = [at for scan in scans(axes[axis]) for at in scan.tolist()]
    for index in range(block.axis + 1, len(cells)):
        words, values = _above(block, index), numbers(cells[index])
        if any(map(is_wavelength_heading, words)) or _repeats_axis(values, axes[block.axis]):
            axis, axes[index], axis_words = index, values, words
        elif np.isfinite(values[points]).any():
            if all(_ONLY_A_UNIT.fullmatch(squeezed(word)) for word in words) and len(words) == 1:
                words = [*_names_above_axis(axis_words), *words]
            columns.append(_Column(index, axis, words, cells[index], values))
        elif not is_missing(cells[index][0]):
            labels.append(cells[index])
    return axes, columns, labels


def _names_above_axis(words: list[str]) -> list[str]:
    return words[:1] if len(words) == 2 and is_wavelength_heading(words[1]) else []


def _repeats_axis(values: Array, axis: Array) -> bool:
    return bool(np.array_equal(values[:5], axis[:5]) and len(values) >= 5)


def _labelled_scans(nm: Array, labels: list[list[str]]) -> list[tuple[list[str], Array]]:
    """In a long table, a name or a mode on each line says which scan the line belongs to."""
    points = np.flatnonzero(np.isfinite(nm))
    distinct = len(set(nm[points].tolist()))
    labels = [cells for cells in labels if len(set(cells)) <= len(points) / 5]
    groups: dict[tuple[str, ...], list[int]] = defaultdict(list)
    for at in points.tolist() if labels else ():
        groups[tuple(cells[at].strip() for cells in labels)].append(at)
    if len(groups) > 1 and distinct > 0.6 * len(points):
        # One scan, so its label is a detector or a lamp; unless it changes what is measured.
        if (
            len({unit_in(w, symbols=len(w) > 1).quantity for key in groups for w in key} - {None})
            > 1
        ):
            raise ShikisaError("quantity_changes")
        groups.clear()
    if not groups:
        return [([], scan) for scan in scans(nm)]
    return [
        (list(filter(None, key)), np.array(members)[scan])
        for key, members in groups.items()
        for scan in scans(nm[members])
    ]


def _unit_of(words: list[str], *, symbols: bool) -> Unit:
    """The lowest heading is the most exact: a unit, under a word, under a name."""
    unit = Unit()
    for word in reversed(words):
        unit = unit.otherwise(
            unit_in(word, symbols=symbols and (len(word) > 1 or word is words[-1]))
        )
    return unit


def _set_units(columns: list[_Column]) -> None:
    """A, T and R are quantities only where no column is headed by a mere name."""
    symbols = all(_unit_of(column.words, symbols=True).quantity for column in columns)
    for column in columns:
        column.unit = _unit_of(column.words, symbols=symbols)


def _samples(
    block: Block, columns: list[_Column], options: ReadOptions
) -> tuple[list[_Column], list[Text]]:
    """The columns that are samples, and a note on those that are not."""
    if options.columns and not options.space:
        header = {column.index: next(iter(column.words), "") for column in columns}
        headings = [header.get(at, "") for at in range(max(header, default=0) + 1)]
        wanted = {column_named(headings, part) for part in options.wanted_columns}
        return [column for column in columns if column.index in wanted], []
    has_processed = any(column.unit.quantity in SURFACE_QUANTITIES for column in columns)
    has_other = any(column.unit.quantity != "counts" for column in columns)

    def is_sample(column: _Column) -> bool:
        key, quantity = squeezed(next(iter(column.words), "")), column.unit.quantity
        if _NEVER_A_SAMPLE.fullmatch(key) or (quantity == "counts" and has_other):
            return False
        is_beside = quantity == "emission" or (not quantity and _BESIDE_A_SAMPLE.fullmatch(key))
        return not (has_processed and is_beside)

    kept = [column for column in columns if is_sample(column)]
    left_out = tuple(column.label for column in columns if not is_sample(column))
    return kept, [message("note.columns_skipped", columns=left_out[:12])] if left_out else []


def _title_name(titles: list[str]) -> str:
    named = (value for key, value in map(key_and_value, titles) if _NAME_KEY.fullmatch(key))
    return next(filter(None, named), "")


def _reading(column: _Column, nm: Array, points: Array, labels: list[str], whole: Unit) -> Entry:
    unit = _unit_of(labels, symbols=len("".join(labels[-1:])) > 1).otherwise(column.unit)
    words = labels or column.words
    names = [word for word in words if not _ONLY_A_UNIT.fullmatch(squeezed(word))]
    names = names or [word for word in labels if len(word) == 1]
    name = next(iter(names or (words if not unit.quantity and words != ["%"] else [])), "")
    if labels and column.words and not _ONLY_A_UNIT.fullmatch(squeezed(column.words[0])):
        name = f"{name} {column.words[0]}" if column.words[0].lower() != "value" else name
    if "%" in column.cells[points[0]]:
        unit = unit.otherwise(Unit(scale="percent"))
    reading = Entry(name.strip(), column.index + 1, unit=unit.otherwise(whole))
    values = column.values[points]
    for at in points[np.isnan(values) & is_visible(nm[points])].tolist():
        if not is_missing(column.cells[at]):
            cell = quote(column.cells[at])
            reading.error = ShikisaError("cell", value=cell, column=f"{nm[at]:g}nm").text
            return reading
    # The USGS marks a missing reading with -1.23e34.
    reading.spectrum = in_order(nm[points], np.where(values < -1e30, np.nan, values))
    return reading
