"""Suggest which of a table's columns hold its colours, its names and its other labels."""

import re
from dataclasses import replace

import numpy as np

from shikisa.errors import ShikisaError
from shikisa.files.options import SPACES, ReadOptions
from shikisa.files.tables.doubts import doubt_about, is_empty
from shikisa.files.tables.headings import Source, find_columns, says_colour, source_at
from shikisa.files.tables.layout import column_named, columns_named, first_headings
from shikisa.files.tables.selection import Selection
from shikisa.files.tables.sheet import Sheet
from shikisa.files.tables.sniffing import sampled
from shikisa.files.text.declared import ILLUMINANT_KEY, declared_in
from shikisa.files.text.quantities import unit_in
from shikisa.files.text.words import squeezed
from shikisa.notation.numbers import is_missing, number
from shikisa.samples.modes import mode_in

_LABELS = (
    *("illuminant", "observer", "role", "standard", "specular"),
    *("angle", "uv", "filter", "mode", "quantity"),
)
_NAME_ENDING = re.compile(r"(?:name|色名)[\s_.)\]]*$", re.IGNORECASE)
_NAME_OR_ID_ENDING = re.compile(rf"{_NAME_ENDING.pattern}|[\s_.]id\s*$", re.IGNORECASE)


def suggest(sheet: Sheet, found: list[Source], options: ReadOptions) -> Selection:
    """Choose among the sets of colours in ``found``, unless the user has."""
    found = sorted(found, key=lambda source: _rank(sheet, source, options))
    standard = None
    if options.columns or options.space:
        *others, chosen = _chosen(sheet.header, found, options)
        colours = [chosen]
        standard = next(iter(others), None)
    elif pair := _pair(found):
        standard = None if _is_deviation(sheet, *pair) else pair[0]
        colours = [pair[1]]
    elif found:
        colours = [found[0], *_fallback(sheet, found)]
    else:
        raise ShikisaError("no_colours", headings=first_headings(sheet.header))
    return with_labels(sheet, Selection(tuple(found), tuple(colours), standard, (), {}), options)


def with_labels(sheet: Sheet, selection: Selection, options: ReadOptions) -> Selection:
    """Add the names and other labels to a selection of colours."""
    # A measured chip may be named by its notation, but one typed colour does not name another.
    is_typed = any(each.space == "notation" for each in selection.colours)
    others = (each for each in selection.found if is_typed or each.space != "notation")
    sets = (*others, *selection.read)
    taken = {column for source in sets for column in source.columns}
    labels = _labels(sheet, taken)
    names = _names(sheet, options, taken | set(labels.values()))
    if not names and "standard" in labels:  # with no samples' names, these are not their standards
        names = [labels.pop("standard")]
    return replace(selection, names=tuple(names), labels=labels)


def _rank(sheet: Sheet, source: Source, options: ReadOptions) -> tuple[bool, bool, int, bool]:
    """Put first a set that is filled, borne out by its cells, and under the wanted light."""
    is_unusable = source.unit.quantity in ("counts", "other") or bool(doubt_about(sheet, source))
    is_wanted = str(options.illuminant).upper() in source.declared.illuminants
    return is_empty(sheet, source), is_unusable, SPACES.index(source.space), not is_wanted


def _fallback(sheet: Sheet, found: list[Source]) -> list[Source]:
    """A row without its spectrum may still have Lab. A name such as 5R 4/14 is only a label."""
    if found[0].space != "spectrum":
        return []
    return [
        source
        for source in found
        if source.space != "spectrum" and not doubt_about(sheet, source)
        if source.space != "notation" or _is_colour_column(sheet.header[source.columns[0]])
    ][:1]


def _is_colour_column(heading: str) -> bool:
    return says_colour(heading) and not find_columns([heading], "name")


def _pair(found: list[Source]) -> tuple[Source, Source] | None:
    samples = [source for source in found if source.side == 1 or not source.tag]
    for first in [source for source in found if source.side == 0][:10]:
        for second in samples:
            # std_L goes with a bare L; L1 does not.
            bare = first.tag != "1" and found[0].space != "spectrum"
            if (second.tag or bare) and second.space == first.space:
                return first, second
    return None


def _is_deviation(sheet: Sheet, standard: Source, sample: Source) -> bool:
    """L_std is a standard's L* or a standard deviation, which is positive and far smaller."""
    if "std" not in standard.tag.split() or standard.space in ("notation", "munsell"):
        return False
    values = np.column_stack([sheet.numbers(column) for column in standard.columns])
    is_smaller = 2 * values[:, 0] < sheet.numbers(sample.columns[0])
    return bool(not (values < 0).any() and is_smaller.mean() > 0.5)


def _chosen(header: list[str], found: list[Source], options: ReadOptions) -> list[Source]:
    """Return the set that the user chose; or two, which are a standard and a sample."""
    columns = [column_named(header, part) for part in options.wanted_columns]
    groups = [columns]
    if len(columns) in (2, 6):
        groups = [columns[: len(columns) // 2], columns[len(columns) // 2 :]]
    return [_source(header, found, options.space, group) for group in groups]


def _source(
    header: list[str], found: list[Source], space: str | None, columns: list[int]
) -> Source:
    for source in found:
        if set(columns) <= set(source.columns) and space in (None, source.space):
            in_own_order = space and len(columns) == len(source.columns) == 3
            return replace(source, columns=tuple(columns)) if in_own_order else source
    if len(columns) == 1 and space in (None, "notation", "munsell"):
        return source_at(header, "notation", columns)
    if len(set(columns)) != 3 or space is None or space in ("notation", "spectrum"):
        raise ShikisaError("columns_and_space")
    return source_at(header, space, columns)


def _labels(sheet: Sheet, taken: set[int]) -> dict[str, int]:
    labels = {}
    free = [column for column in range(len(sheet.header)) if column not in taken]
    # A setting such as SCI+SCE says less than a column that tells the two apart.
    for column in free:
        if {cell.strip() for cell in sampled(sheet.columns[column])} == {"SCI", "SCE"}:
            labels["specular"] = column
    for role in _LABELS:
        named = find_columns(sheet.header, role)
        suited = (at for at in named if at not in taken and _suits(sheet, at, role))
        if (found := next(suited, None)) is not None and found not in labels.values():
            labels.setdefault(role, found)
    return labels


def _suits(sheet: Sheet, column: int, role: str) -> bool:
    """A vague heading, such as Mode or Type, has a role only if its cells bear that out."""
    cells = set(sampled(sheet.columns[column]))
    if role == "illuminant" and not ILLUMINANT_KEY.match(squeezed(sheet.header[column])):
        return any(declared_in(f"illuminant {cell}").illuminants for cell in cells)
    if role == "observer":  # a soil surveyor is an observer too
        return any(declared_in(f"observer {cell}").observers for cell in cells)
    if role in ("quantity", "role"):
        units = [unit_in(cell, symbols=len(cell.strip()) > 1) for cell in cells]
        holds_quantities = 2 * sum(bool(unit.quantity) for unit in units) > len(units)
        return holds_quantities == (role == "quantity")
    if role == "mode":
        return any(mode_in(cell) or re.search(r"°$|\S=\S|angle#", cell) for cell in cells)
    return True


def _names(sheet: Sheet, options: ReadOptions, taken: set[int]) -> list[int]:
    if options.name_column:
        return columns_named(sheet.header, options.name_column)
    free = [at for at, cells in enumerate(sheet.columns) if at not in taken and sampled(cells)]
    if not free:
        return []
    headings = [sheet.header[column] for column in free]
    if named := find_columns(headings, "name"):
        return [free[named[0]]]
    # "Thread name" says more than a code number does, and "image_id" more than R's row counter.
    ending = _NAME_ENDING if sheet.header[0].strip() else _NAME_OR_ID_ENDING
    labelled = [column for column in free if ending.search(sheet.header[column][-80:])]
    if labelled and np.isfinite(number(sheet.columns[0][0])):
        return labelled[:1]
    worded = [column for column in free if _may_be_names(sheet.columns[column], column)]
    varied = [column for column in worded if len(set(sheet.columns[column])) > 1]
    return (varied or worded)[:1]


def _may_be_names(cells: list[str], column: int) -> bool:
    cell = next((cell for cell in cells[:2] if not is_missing(cell)), "")  # units may come first
    return bool(cell) and "://" not in cell and (column == 0 or bool(np.isnan(number(cell))))
