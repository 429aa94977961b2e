"""A table whose spectra run down the page: its header, and what each column holds."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from itertools import zip_longest

import numpy as np

from shikisa.arrays import Array
from shikisa.errors import ShikisaError
from shikisa.files.options import ReadOptions
from shikisa.files.size_limits import check_size
from shikisa.files.tables.doubts import looks_like_spectra
from shikisa.files.tables.grid import Line
from shikisa.files.tables.layout import Layout, column_named
from shikisa.files.tables.notations import is_notation
from shikisa.files.tables.roles import SPECTRUM_ROLES, read_roles
from shikisa.files.tables.wavelengths import (
    Start,
    in_nanometres,
    is_wavelength_heading,
    reaches_the_visible,
    scans,
    wavelengths,
)
from shikisa.files.text.quantities import SURFACE_QUANTITIES, Unit, unit_in
from shikisa.files.text.words import key_and_value, squeezed
from shikisa.notation.numbers import is_missing, numbers

NAME_KEY = re.compile(r"(?:sample|data)?name|sample(?:id)?|title|id|試料名|サンプル名")
_UNIT_WORD = re.compile(
    r"(?:%|pct|percent|1\.0|\.|[art]|abs|od|au|refl(?:ect[a-z]*)?|trans(?:mi[a-z]*)?|absorb[a-z]*"
    r"|factor|tgt/ref|反射率|透過率|吸光度)*"
)
_NEVER_A_SAMPLE = re.compile(
    r"baseline(?:100|0)%[tr]|pixels?|chan\.?|channel|index|stdev|stddev|sd|stderr|uncertainty"
)
# A sample may have one of these names, so they are left out only beside a processed column.
_BESIDE_A_SAMPLE = re.compile(r"dark|white|ref|reference|whiteref|blank|background|sample|target")
_SPREAD = re.compile(r"[ _.(-](?:sd|se|sem|stde?v|stddev|stderr)\)?$", re.IGNORECASE)
_AXIS_KEY = re.compile(r"x(?:axis)?(?:units?|mode|label)|横軸")
_IDENTIFIER = re.compile(r"id|code|no|number|lot|index|year|row|番号")
_HEADING_LINES = 30
# No spectrometer that sees colour starts below this, so such numbers count something else.
_SHORTEST_NM = 100


@dataclass
class Block:
    """``headings`` are the rows of the header. ``name`` and ``unit`` are what a format states."""

    format: str
    lines: list[Line]
    headings: list[list[str]] = field(default_factory=list)
    titles: list[str] = field(default_factory=list)
    name: str = ""
    unit: Unit = field(default_factory=Unit)
    roles: tuple[str, ...] = ()
    _numbers: dict[int, Array] = field(default_factory=dict)

    @cached_property
    def cells(self) -> list[list[str]]:
        """The cells of each column."""
        width = max((len(cells) for _, cells in self.lines), default=0)
        check_size(width, width * len(self.lines))
        return list(map(list, zip_longest(*(row for _, row in self.lines), fillvalue="")))

    def numbers(self, column: int) -> Array:
        if column not in self._numbers:
            self._numbers[column] = numbers(self.cells[column])
        return self._numbers[column]

    def columns(self, role: str) -> list[int]:
        return [column for column, own in enumerate(self.roles) if own == role]

    def above(self, column: int) -> list[str]:
        """Return the words over a column, from the top."""
        words = (row[column].strip() for row in self.headings if column < len(row))
        return [word for word in words if word]

    def words(self, column: int) -> list[str]:
        """Return a spectrum's headings. Cary writes its name over the wavelengths to its left."""
        words = self.above(column)
        beside = self.above(column - 1) if column else []
        is_named_beside = len(beside) == 2 and is_wavelength_heading(beside[1])
        if is_named_beside and len(words) == 1 and is_only_a_unit(words[0]):
            return [beside[0], *words]
        return words

    def nanometres(self, axis: int) -> Array:
        settings = map(key_and_value, self.titles)
        said = [value for key, value in settings if _AXIS_KEY.fullmatch(key)]
        return in_nanometres(wavelengths(self.cells[axis]), " ".join([*said, *self.above(axis)]))

    def units(self, columns: list[int]) -> list[Unit]:
        """A, T and R are quantities only where no column is headed by a mere name."""
        units = [unit_of(self.words(column), symbols=True) for column in columns]
        if all(unit.quantity for unit in units):
            return units
        return [unit_of(self.words(column), symbols=False) for column in columns]

    @cached_property
    def first_scan(self) -> tuple[Array, Array]:
        """The lines of the first scan, and their wavelengths."""
        nm = self.nanometres(self.roles.index("wavelength"))
        points = next(iter(scans(nm)), np.array([], int))
        return points, nm[points]

    @property
    def is_counting(self) -> bool:
        return bool(self.first_scan[1].min(initial=np.inf) < _SHORTEST_NM)

    @property
    def is_in_micrometres(self) -> bool:
        return bool((self.numbers(self.roles.index("wavelength")) < 50).any())


def is_only_a_unit(heading: str) -> bool:
    """Tell "Reflectance (%)" from "Reflectance leaf (%)", which names a sample too."""
    words = re.split(r"[\s_(\[-]+", heading[:200])
    return all(_UNIT_WORD.fullmatch(squeezed(word)) for word in words)


def unit_of(words: list[str], *, symbols: bool) -> Unit:
    """The lowest heading is the most exact: a unit, under a word, under a name."""
    unit = Unit()
    for word in reversed(words):
        may_be_symbol = symbols and (len(word) > 1 or word is words[-1])
        unit = unit.otherwise(unit_in(word, symbols=may_be_symbol))
    return unit


def header_over_axis(top: list[Line], start: Start) -> int:
    """Count the rows of the header: the last few lines above the numbers that are as wide."""
    width = max(_filled_width(cells) for _, cells in top[start.line : start.line + 5])
    header: list[list[str]] = []
    for _, cells in reversed(top[: start.line][-_HEADING_LINES:]):
        is_labelled = any(map(is_wavelength_heading, cells[: start.column + 1]))
        # Cary writes each sample's name above its wavelengths, and ends every line with a mark.
        is_cary = len(header) == 1 and header[0][0] == "Wavelength (nm)" and not header[0][-1]
        fills = len(cells) >= width and (_filled_width(cells) > 1 or is_cary)
        # With one sample, a heading and a setting such as "Serial, 12" look alike.
        is_setting = width == 2 and cells[0].strip() and not NAME_KEY.fullmatch(squeezed(cells[0]))
        if not is_labelled and not (fills and (not is_setting or is_cary or start.line == 1)):
            break
        header.insert(0, cells)
    return len(header)


def _filled_width(cells: list[str]) -> int:
    return next((n for n in range(len(cells), 0, -1) if cells[n - 1].strip()), 0)


def block_of(layout: Layout, options: ReadOptions, axis: int | None = None) -> Block:
    """Gather a layout's lines, with the user's roles or else suggested ones."""
    lines: list[Line] = []
    cells = 0
    for line in layout.data():
        lines.append(line)
        cells += len(line[1])
        check_size(len(lines), cells)
    block = Block(layout.grid.format, lines, layout.header, layout.titles)
    if not options.roles:
        block.roles = suggest_roles(block, options, axis)
        return block
    block.roles = read_roles(options.roles, len(block.cells))
    if not {"wavelength", "spectrum"} <= set(block.roles) <= {"", *SPECTRUM_ROLES}:
        raise ShikisaError("roles_spectra")
    return block


def suggest_roles(block: Block, options: ReadOptions, axis: int | None = None) -> tuple[str, ...]:
    """Tell wavelengths, spectra and the labels of a long table apart."""
    every = range(len(block.cells))
    if axis is None:
        axis = next((at for at in every if any(map(is_wavelength_heading, block.above(at)))), 0)
    if len(every) <= axis + 1:
        raise ShikisaError("no_rows")
    first_axis = wavelengths(block.cells[axis])
    runs = scans(first_axis)
    points = [at for scan in runs for at in scan.tolist()]
    roles = dict.fromkeys(every, "") | {axis: "wavelength"}
    readings = []
    for column in (at for at in every if at != axis):
        if column > axis and _is_another_axis(block, column, first_axis):
            roles[column] = "wavelength"
        elif axis < column < every[-1] and _numbers_the_scans(block.numbers(column), runs):
            roles[column] = "name"
        elif column > axis and np.isfinite(block.numbers(column)[points]).any():
            readings.append(column)
        elif _labels_lines(block.cells[column], len(points), is_before_axis=column < axis):
            roles[column] = "name"
    roles |= dict.fromkeys(_samples_among(block, readings, options), "spectrum")
    return tuple(roles.values())


def _is_another_axis(block: Block, column: int, first_axis: Array) -> bool:
    repeats = len(first_axis) >= 5 and np.array_equal(block.numbers(column)[:5], first_axis[:5])
    return repeats or any(map(is_wavelength_heading, block.above(column)))


def _numbers_the_scans(values: Array, runs: list[Array]) -> bool:
    """In a long table, a sample's number is whole, and changes only from one scan to the next."""
    firsts = {values[run[0]] for run in runs}
    is_steady = all((values[run] == values[run[0]]).all() for run in runs)
    return len(firsts) > 1 and is_steady and all(first % 1 == 0 for first in firsts)


def _is_spread(block: Block, column: int, title: str) -> bool:
    """A column such as leaf_sd follows its spectrum, and is smaller."""
    if not _SPREAD.search(title):
        return False
    is_smaller = block.numbers(column) < block.numbers(column - 1)
    return bool(is_smaller.mean() > 0.8)


def _labels_lines(cells: list[str], points: int, *, is_before_axis: bool) -> bool:
    is_filled = not all(map(is_missing, set(cells))) if is_before_axis else not is_missing(cells[0])
    return is_filled and len(set(cells)) <= points / 5


def _samples_among(block: Block, columns: list[int], options: ReadOptions) -> list[int]:
    """Leave out the dark, the reference and the like."""
    titles = {column: next(iter(block.words(column)), "") for column in columns}
    if options.columns and not options.space:
        header = [titles.get(at, "") for at in range(max(titles, default=0) + 1)]
        wanted = {column_named(header, part) for part in options.wanted_columns}
        return [column for column in columns if column in wanted]
    columns = [column for column in columns if not _is_spread(block, column, titles[column])]
    quantities = [unit.quantity for unit in block.units(columns)]
    has_processed = any(quantity in SURFACE_QUANTITIES for quantity in quantities)
    has_other = any(quantity != "counts" for quantity in quantities)

    def is_sample(key: str, quantity: str | None) -> bool:
        if _NEVER_A_SAMPLE.fullmatch(key) or (quantity == "counts" and has_other):
            return False
        is_beside = quantity == "emission" or (not quantity and _BESIDE_A_SAMPLE.fullmatch(key))
        return not (has_processed and is_beside)

    own = zip(columns, quantities, strict=True)
    return [column for column, quantity in own if is_sample(squeezed(titles[column]), quantity)]


def holds_spectra(block: Block, *, is_labelled: bool) -> bool:
    """Test that the axis reaches the visible, and that a spectrum's values stand beside it."""
    spectra = block.columns("spectrum")
    points, _ = block.first_scan
    if not spectra or block.is_counting:
        return False
    if is_labelled:
        return any(reaches_the_visible(block.nanometres(at)) for at in block.columns("wavelength"))
    is_identifier = any(_IDENTIFIER.fullmatch(squeezed(word)) for word in block.above(0))
    if is_identifier or any(map(is_notation, block.lines[0][1][1:50])):
        return False
    values = np.column_stack([block.numbers(column)[points] for column in spectra[:20]])
    return reaches_the_visible(block.nanometres(0)) and looks_like_spectra(values)
