"""``Contents`` from a table that has a sample in each row."""

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from typing import TypeVar

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.spectrum import WAVELENGTHS
from shikisa.errors import ShikisaError
from shikisa.files.contents import Contents, Coordinates, Spectra, describe_bands
from shikisa.files.options import ReadOptions
from shikisa.files.tables.cells import read_cells
from shikisa.files.tables.doubts import with_lightness_to_one
from shikisa.files.tables.headings import Source
from shikisa.files.tables.selection import Selection
from shikisa.files.tables.sheet import Sheet, is_our_export
from shikisa.files.text.declared import (
    Declaration,
    declared_by,
    declared_by_white,
    declared_in_lines,
)
from shikisa.files.text.quantities import Unit, is_light_key, unit_in, unit_of_file
from shikisa.files.text.spreadsheet_text import unguard
from shikisa.files.text.words import squeezed
from shikisa.munsell.notation import tidy
from shikisa.samples.labels import Column, objects
from shikisa.samples.modes import angle_mode, combined, mode_in, named_mode, specular_mode
from shikisa.samples.summary import Fact
from shikisa.text import Text, Words, message, quote, shell_word

K = TypeVar("K", bound=Hashable)
T = TypeVar("T")
STANDARD_WORDS = ("standard", "std", "target", "reference", "基準", "基準色", "標準")
_FULL_SCALE = {"rgb": (255, 255, 255), "xyz": (100, 100, 100), "xyy": (1, 1, 100)}


@dataclass(frozen=True)
class TableStatements:
    """What is said of the whole table: by a format's keywords, or in its titles and footers."""

    declared: Declaration = field(default_factory=Declaration)
    unit: Unit = field(default_factory=Unit)
    mode: str = ""


def stated_in(sheet: Sheet) -> TableStatements:
    lines = [*sheet.titles, *sheet.footers[:200]]
    unit = unit_of_file(sheet.titles, sheet.footers[:200])
    if not unit.quantity and any(is_light_key(squeezed(h[:40])) for h in sheet.header):
        unit = Unit("emission")
    return TableStatements(declared_in_lines(lines).otherwise(_white_in_columns(sheet)), unit)


def _white_in_columns(sheet: Sheet) -> Declaration:
    """Return every condition whose white stands under headings such as Xn, Yn and Zn."""
    keys = [squeezed(heading[:20]) for heading in sheet.header]
    for mark in "nw0":
        if all(letter + mark in keys for letter in "xyz"):
            cells = (sheet.columns[keys.index(letter + mark)] for letter in "xyz")
            whites = list(dict.fromkeys(zip(*cells, strict=True)))[:8]
            found = [declared_by_white(" ".join(white)) for white in whites]
            lights = dict.fromkeys(name for each in found for name in each.illuminants)
            observers = dict.fromkeys(angle for each in found for angle in each.observers)
            return Declaration(tuple(lights), tuple(observers))
    return Declaration()


def contents_of(
    sheet: Sheet, selection: Selection, options: ReadOptions, stated: TableStatements
) -> Contents:
    table = _Table(sheet, selection, options, stated)
    contents = table.colours(selection.colours)
    if selection.standard:
        contents.pair = table.colours((selection.standard,))
    elif selection.colours and selection.colours[0].space in ("lab", "lch", "luv", "hunter"):
        contents.checks = table.checks(selection.colours[0])
    contents.is_standard = table.by_role("role", lambda c: tidy(c).casefold() in STANDARD_WORDS)
    contents.standards = table.by_role("standard", lambda cell: unguard(cell.strip()))
    contents.modes = table.modes()
    sources = (*selection.found, *selection.read)
    roles: dict[int, str] = {at: "colour" for source in sources for at in source.columns}
    roles |= {column: role for role, column in selection.labels.items()}
    roles |= dict.fromkeys(selection.names, "name")
    contents.columns = [
        Column(heading, objects(cells, 0), roles.get(at, ""))
        for at, (heading, cells) in enumerate(zip(sheet.header, sheet.columns, strict=True))
    ]
    contents.spectra_in_columns = True
    is_chosen = options.columns or options.roles
    contents.notes = [*sheet.notes, *([] if is_chosen else _other_sets(sheet, selection))]
    return contents


def described(sheet: Sheet, source: Source) -> Text:
    if source.wavelengths:
        return describe_bands(np.array(source.wavelengths))
    headings = tuple(quote(sheet.header[column], 24) for column in source.columns)
    return message("words.source", space=message(f"source.{source.space}"), columns=headings)


def _other_sets(sheet: Sheet, selection: Selection) -> list[Text]:
    """Other colours of the same row, such as moist beside dry; not the same in another space."""
    if not selection.colours or selection.standard:
        return []
    read = selection.colours[0]
    kinds = ("munsell", "notation") if read.space in ("munsell", "notation") else (read.space,)
    others = [
        source
        for source in selection.found
        if source.space in kinds and source != read and "file" not in source.tag.split()
        if source.space == read.space or source.tag != read.tag
    ]
    # Our own export repeats the user's columns after the L, a and b that came from them.
    if not others or (is_our_export(sheet.header) and list(read.columns) == [1, 2, 3]):
        return []
    listed = [described(sheet, source) for source in others[:5]]
    sets: Words = (*listed, *["…"] * (len(others) > len(listed)))
    column = others[0].columns[0]
    heading = sheet.header[column]
    usable = heading and "," not in heading and sheet.header.index(heading) == column
    is_plain = quote(heading) == heading and not heading.startswith("-")
    example = shell_word(heading) if usable and is_plain else str(column + 1)
    return [message("note.other_sets", read=described(sheet, read), others=sets, column=example)]


def _grouped(rows: Array, keys: list[K], only: K) -> Iterable[tuple[K, Array]]:
    """Positions in ``rows``, by the key of each row; or all under ``only`` if there are none."""
    if not keys:
        return [(only, np.arange(len(rows)))]
    positions = defaultdict(list)
    for at, row in enumerate(rows.tolist()):
        positions[keys[row]].append(at)
    return ((key, np.array(members)) for key, members in positions.items())


def _names(sheet: Sheet, columns: tuple[int, ...]) -> list[str]:
    """Join the name's columns with spaces. With none, a row is called by its line's number."""
    parts = [
        [unguard(cell) if cell[:1] == "'" else cell for cell in map(str.strip, sheet.columns[at])]
        for at in columns
    ]
    if len(parts) > 1:
        return [" ".join(filter(None, words)) for words in zip(*parts, strict=True)]
    return parts[0] if parts else list(map(str, sheet.lines))


class _Table:
    def __init__(
        self, sheet: Sheet, selection: Selection, options: ReadOptions, stated: TableStatements
    ) -> None:
        self.sheet = sheet
        self.selection = selection
        self.options = options
        self.stated = stated
        self.names = _names(sheet, selection.names)
        lights = self.by_role("illuminant", declared_by)
        observers = self.by_role("observer", lambda cell: declared_by("", cell))
        both = map(Declaration.otherwise, observers, lights) if lights and observers else ()
        self.declared = list(both) or lights or observers

    def by_role(self, role: str, meaning: Callable[[str], T]) -> list[T]:
        if role not in self.selection.labels:
            return []
        cells = self.sheet.columns[self.selection.labels[role]]
        known = {cell: meaning(cell) for cell in set(cells)}
        return [known[cell] for cell in cells]

    def modes(self) -> list[str]:
        """From columns; else from the colours' headings, the format's keywords, or the names."""
        tag = self.selection.colours[0].tag if self.selection.colours else ""
        whole = combined(mode_in(tag), self.stated.mode)
        specular = self.by_role("specular", specular_mode)
        general = self.by_role("mode", _mode_in_cell)
        usual = [whole] * len(self.names) if whole else modes_in_names(self.names)
        angles = self.by_role("angle", angle_mode)
        ultraviolet = self.by_role(
            "uv", lambda cell: mode_in(f"UV {cell}") or named_mode("UV", cell)
        )
        filters = self.by_role("filter", lambda cell: mode_in(cell) or named_mode("filter", cell))
        stated = [specular, general, angles, ultraviolet, filters, usual]
        return list(map(combined, *filter(None, stated))) if any(stated) else []

    def colours(self, sources: tuple[Source, ...]) -> Contents:
        contents = Contents(self.sheet.format, self.names, self.sheet.lines)
        contents.errors = self.sheet.row_faults()
        first_stated = next(filter(any, self.declared), Declaration())
        contents.declared = first_stated.otherwise(self.stated.declared)
        has_colour: set[int] = set()
        for source in sources:
            cells = read_cells(self.sheet, source)
            errors = {row: why for row, why in cells.errors.items() if row not in has_colour}
            contents.errors = errors | contents.errors
            contents.row_notes |= {r: n for r, n in cells.notes.items() if r not in has_colour}
            contents.sources.append(described(self.sheet, source))
            for space, rows, values in cells.groups:
                if source is not sources[-1]:
                    has_colour.update(rows.tolist())
                if source.space == "spectrum":
                    contents.spectra += self._spectra(source, rows, values)
                elif space == "spectrum":
                    unit = Unit("reflectance", "fraction")
                    contents.spectra.append(Spectra(rows, WAVELENGTHS, values, unit))
                else:
                    if source.space in _FULL_SCALE:
                        values = self._scaled(contents, source, values, source is sources[0])
                    elif space in ("oklab", "oklch"):
                        values = with_lightness_to_one(values)
                    contents.coordinates += self._coordinates(source, space, rows, values)
        return contents

    def checks(self, beside: Source) -> list[Coordinates]:
        tag = beside.tag.replace("hunter", "").strip()
        for source in self.selection.found:
            if (source.space, source.tag, source.declared) == ("xyz", tag, beside.declared):
                return [Coordinates(r, s, v) for s, r, v in read_cells(self.sheet, source).groups]
        return []

    def _spectra(self, source: Source, rows: Array, values: Array) -> list[Spectra]:
        middle = self.sheet.columns[source.columns[len(source.columns) // 2]]
        whole = source.unit.otherwise(Unit(scale="percent" if "%" in middle[0] else None))
        units = self.by_role("quantity", lambda cell: unit_in(cell, symbols=True))
        nm = np.array(source.wavelengths)
        return [
            Spectra(rows[at], nm, values[at], unit.otherwise(whole).otherwise(self.stated.unit))
            for unit, at in _grouped(rows, units, Unit())
        ]

    def _coordinates(
        self, source: Source, space: str, rows: Array, values: Array
    ) -> list[Coordinates]:
        whole = self.stated.declared
        return [
            Coordinates(
                rows[at], space, values[at], source.declared.otherwise(own).otherwise(whole)
            )
            for own, at in _grouped(rows, self.declared, Declaration())
        ]

    def _scaled(self, contents: Contents, source: Source, values: Array, is_first: bool) -> Array:
        """XYZ, xyY and RGB are also written as fractions of their full scale."""
        is_light = self.stated.unit.quantity == "emission" and not self.options.quantity
        if is_light and is_first and source.space != "rgb":
            raise ShikisaError("light")
        full = np.array(_FULL_SCALE[source.space])
        if source.space == "rgb" and "%" in self.sheet.columns[source.columns[0]][0]:
            in_percent: Array = values * full / 100
            return in_percent
        scale: Fact[str] | None = None
        if self.options.scale and is_first:
            scale = Fact(self.options.scale, "chosen")
        elif values.size and 0 < values.max() <= 1.25:
            if source.space != "rgb" and is_first:
                raise ShikisaError("xyz_scale")
            if source.space != "rgb" or np.any(values % 1 > 0):
                scale = Fact("fraction", "inferred")
        if is_first:
            contents.coordinate_scale = scale
        is_fraction = scale and scale.value == "fraction"
        is_percent = scale and source.space == "rgb" and values.max(initial=0) <= 100
        scaled: Array = values * (full if is_fraction else full / 100 if is_percent else 1)
        return scaled


def _mode_in_cell(cell: str) -> str:
    """Read a cell under "Mode". One that holds an angle or a setting is spelt as we export it."""
    is_ours = cell.endswith("°") or re.search(r"\S=\S|° |angle#", cell)
    return cell.strip() if is_ours else mode_in(cell)


def modes_in_names(names: list[str]) -> list[str]:
    """A name such as "Lot 2 SCE" states its mode, where nothing else does."""
    pattern = re.compile(r"(?<![A-Za-z])SC[IE](?![A-Za-z])")
    joined = "\n".join(names)
    if "SC" not in joined or not pattern.search(joined):
        return []
    return [found[0] if len(found := pattern.findall(name)) == 1 else "" for name in names]
