"""Which of a sheet's columns are the colour, the name and the standard."""

import re
from dataclasses import dataclass, replace

import numpy as np

from shikisa.errors import ShikisaError
from shikisa.files.options import SPACES, ReadOptions
from shikisa.files.tables.headings import Source, find_columns, named_sources, says_colour
from shikisa.files.tables.sheet import Sheet
from shikisa.files.tables.sniffing import (
    holds_hues,
    notation_sources,
    paint_code_sources,
    sampled,
    split_hue_sources,
)
from shikisa.files.text.declared import ILLUMINANT_KEY, declared_in, split_heading
from shikisa.files.text.quantities import unit_in
from shikisa.files.text.words import squeezed
from shikisa.notation.numbers import is_missing, number
from shikisa.samples.modes import mode_in
from shikisa.text import quote

_ROLES = (
    "illuminant",
    "observer",
    "role",
    "standard",
    "specular",
    "angle",
    "uv",
    "filter",
    "mode",
    "quantity",
)


@dataclass(frozen=True)
class Layout:
    """A row takes the first of ``colours`` that it fills. ``standard`` is a pair's other half."""

    found: tuple[Source, ...]
    colours: tuple[Source, ...]
    standard: Source | None
    name: int | None
    roles: dict[str, int]


def colour_sources(sheet: Sheet, named: list[Source] | None = None) -> list[Source]:
    """Every set of columns that holds colours. A format with its own field names gives those."""
    named = named_sources(sheet.header) if named is None else named
    split = list(split_hue_sources(sheet))
    taken = {column for source in split for column in source.columns}
    named = split + [s for s in named if not taken & set(s.columns) and not _differences(sheet, s)]
    taken |= {column for source in named for column in source.columns}
    return named + notation_sources(sheet, taken) or paint_code_sources(sheet)


def _differences(sheet: Sheet, source: Source) -> bool:
    """d_hue is the dry soil's hue if it holds hues, and else a difference."""
    return "d" in source.tag.split() and not holds_hues(sheet.columns[source.columns[0]])


def find_layout(sheet: Sheet, options: ReadOptions, named: list[Source] | None = None) -> Layout:
    """Of several sets of Lab, one already under the wanted illuminant is preferred."""
    wanted, found = str(options.illuminant).upper(), colour_sources(sheet, named)
    found.sort(key=lambda s: (_trust(sheet, s), wanted not in s.declared.illuminants))
    standard = None
    if options.columns or options.space:
        *others, chosen = _chosen(sheet.header, found, options)
        colours, standard = [chosen], next(iter(others), None)
    elif pair := _pair(found):
        standard, colours = pair[0], [pair[1]]
    elif found:
        colours = [found[0], *_fallback(sheet, found)]
    elif sheet.faults and named is not None:
        colours = []
    else:
        raise ShikisaError("no_colours", headings=_first_headings(sheet.header))
    used = (*(s for s in found if s.space != "notation"), *colours, standard)
    taken = {column for source in used if source for column in source.columns}
    roles = _roles(sheet, taken)
    name = _name(sheet, options, taken | set(roles.values()))
    return Layout(tuple(found), tuple(colours), standard, name, roles)


def _trust(sheet: Sheet, source: Source) -> int:
    """X, Y, Z far out of range are a place on a map, and H, S, V or hue angles are no Munsell."""
    first = sheet.columns[source.columns[0]]
    if source.space == "munsell" and len(source.columns) == 3 and not holds_hues(first):
        return len(SPACES)
    if source.space in ("xyz", "xyy"):
        values = np.array([number(cell) for cell in sampled(first[:200])])
        if values.size and not ((values >= 0) & (values <= 250)).any():
            return len(SPACES)
    if source.space == "spectrum" and source.unit.quantity in ("counts", "other"):
        return len(SPACES)
    return SPACES.index(source.space)


def _fallback(sheet: Sheet, found: list[Source]) -> list[Source]:
    """A row without its spectrum may still have Lab. A name such as 5R 4/14 is only a label."""
    if found[0].space != "spectrum":
        return []
    return [
        source
        for source in found
        if source.space != "spectrum"
        and (source.space != "notation" or _is_colour_column(sheet.header[source.columns[0]]))
    ][:1]


def _is_colour_column(heading: str) -> bool:
    return says_colour(heading) and not find_columns([heading], "name")


def _roles(sheet: Sheet, taken: set[int]) -> dict[str, int]:
    """A vague heading, such as Mode or Condition, has a role only if its cells bear that out."""

    def suits(role: str, column: int) -> bool:
        cells = set(sampled(sheet.columns[column]))
        if role == "illuminant" and not ILLUMINANT_KEY.match(squeezed(sheet.header[column])):
            return any(declared_in(f"illuminant {cell}").illuminants for cell in cells)
        if role == "observer":  # a soil surveyor is an observer too
            return any(declared_in(f"observer {cell}").observers for cell in cells)
        if role == "quantity":
            units = [unit_in(cell, symbols=len(cell.strip()) > 1) for cell in cells]
            return 2 * sum(bool(unit.quantity) for unit in units) > len(units)
        return role != "mode" or any(
            mode_in(cell) or re.search(r"°$|\S=\S|angle#", cell) for cell in cells
        )

    candidates = {role: find_columns(sheet.header, role) for role in _ROLES}
    found = {
        role: next((at for at in columns if at not in taken and suits(role, at)), None)
        for role, columns in candidates.items()
    }
    return {role: column for role, column in found.items() if column is not None}


def _pair(found: list[Source]) -> tuple[Source, Source] | None:
    samples = [source for source in found if source.side == 1 or not source.tag]
    for first in [source for source in found if source.side == 0][:10]:
        for second in samples:
            # std_L goes with a bare L; L1 does not.
            bare = first.tag != "1" and found[0].space != "spectrum"
            if (second.tag or bare) and second.space == first.space:
                return first, second
    return None


def _first_headings(header: list[str]) -> tuple[str, ...]:
    return tuple(quote(heading, 20) for heading in header[:12])


def column_named(header: list[str], wanted: str) -> int:
    keys = [squeezed(heading) for heading in header]
    if wanted in header:
        return header.index(wanted)
    if squeezed(wanted) in keys:
        return keys.index(squeezed(wanted))
    if wanted.isdecimal() and len(wanted) < 9 and 1 <= int(wanted) <= len(header):
        return int(wanted) - 1
    raise ShikisaError("no_column", column=quote(wanted), headings=_first_headings(header))


def _chosen(header: list[str], found: list[Source], options: ReadOptions) -> list[Source]:
    """One source, or a standard and a sample."""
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
        space = "notation"
    elif len(columns) != 3 or space in (None, "notation", "spectrum"):
        raise ShikisaError("columns_and_space")
    return Source(str(space), tuple(columns), declared=split_heading(header[columns[0]][:80])[1])


def _name(sheet: Sheet, options: ReadOptions, taken: set[int]) -> int | None:
    if options.name_column:
        return column_named(sheet.header, options.name_column)
    free = ["" if column in taken else heading for column, heading in enumerate(sheet.header)]
    if named := find_columns(free, "name"):
        return named[0]
    ending = [at for at, heading in enumerate(free) if squeezed(heading).endswith("name")]
    if ending and np.isfinite(number(sheet.columns[0][0])):
        return ending[0]  # "Thread name" says more than a code number does
    for column, cells in enumerate(sheet.columns):
        # The first row may be one of units.
        cell = next((cell for cell in cells[:2] if not is_missing(cell)), "")
        if column not in taken and cell and (column == 0 or np.isnan(number(cell))):
            return column
    return None
