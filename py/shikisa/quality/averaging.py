"""Average the repeated readings of one sample into one row. Only like readings are joined."""

import re
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array, group_means
from shikisa.quality.standards import methods_of
from shikisa.samples import Samples, assemble
from shikisa.samples.given import Form, Part
from shikisa.samples.labels import Labels
from shikisa.text import message

# In ΔE*ab. Readings further apart than this may not be of one sample.
_WIDE_SPREAD = 2.0
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_DATE_IN_WORDS = re.compile(rf"\d[ -]{_MONTH}[ ,-]+\d|\b{_MONTH}\.? +\d+,? \d")

# Under these headings 1 and 2 are two faces, where elsewhere they count the readings.
_FACE_HEADING = re.compile(r"(?<![a-z])(?:face|side|surface)(?![a-z])|面|表裏", re.IGNORECASE)


class Repeats(NamedTuple):
    """``counts`` and ``spread`` have an entry for each averaged row: its number of readings, and
    their mean ΔE*ab from their mean. ``row_of_reading`` says which row each reading went into.
    """

    counts: Array
    spread: Array
    row_of_reading: Array


def average_repeats(samples: Samples) -> tuple[Samples, Repeats]:
    group = _groups(samples)
    averaged = _averaged(samples, group)
    counts = np.bincount(group)
    gaps = np.linalg.norm(samples.lab - averaged.lab[group], axis=1)
    spread = np.where(counts > 1, np.bincount(group, gaps) / counts, np.nan)
    wide = np.flatnonzero(spread > _WIDE_SPREAD).tolist()
    labels = averaged.labels.with_notes(dict.fromkeys(wide, message("note.wide_spread")))
    pairs = None if samples.pairs is None else samples.pairs[_firsts(group)]
    return replace(averaged, labels=labels, pairs=pairs), Repeats(counts, spread, group)


def _firsts(group: Array) -> Array:
    first: Array = np.unique(group, return_index=True)[1]
    return first


def _groups(samples: Samples) -> Array:
    """Number the rows that share a name, method, role and standard. A bad row stays alone."""
    labels = samples.labels
    faulty = samples.faults.keys() | (samples.pairs.faults if samples.pairs else {})
    own_standards = map(tuple, samples.pairs.XYZ.tolist()) if samples.pairs else samples.names
    keys = zip(
        samples.names,
        methods_of(samples),
        labels.is_standard.tolist(),
        labels.standard_names.tolist(),
        _sections(labels),
        own_standards,
        strict=True,
    )
    numbers: dict[object, int] = {}
    distinct = (key if key[0] and row not in faulty else row for row, key in enumerate(keys))
    return np.array([numbers.setdefault(key, len(numbers)) for key in distinct], int)


def _sections(labels: Labels) -> list[int]:
    """Number the stretches of the file that have different standards above them."""
    standards = np.flatnonzero(labels.is_standard)
    names = labels.names[standards]
    starts = np.zeros(len(labels.names), int)
    starts[standards[1:][names[1:] != names[:-1]]] = 1
    starts[standards[:1]] = 1
    sections: list[int] = np.cumsum(starts).tolist()
    return sections


def _averaged(samples: Samples, group: Array) -> Samples:
    """Average spectra band by band, and anything else in CIELAB under its own condition."""
    first = _firsts(group)
    given = samples.given
    is_same = _agrees(given.form_of_row, group, first) & _agrees(given.coordinates, group, first)
    parts: list[Part] = list(given.take(first).parts())
    if given.spectra is not None:
        spectra = group_means(given.spectra, group)[0]
        differing = np.flatnonzero(
            np.isfinite(spectra[:, 0]) & ~_agrees(given.spectra, group, first)
        )
        parts.append((differing, Form("spectrum"), spectra[differing]))
    stated = given.condition_of_row[first]
    for index, condition in [*enumerate(given.conditions), (-1, samples.condition)]:
        rows = np.flatnonzero(~is_same & (stated == index))
        if rows.size:
            lab = samples.under(condition.light, condition.observer).lab
            parts.append((rows, Form("lab", condition), group_means(lab, group)[0][rows]))
    labels = _merged_labels(samples.labels, group, first)
    return assemble(
        samples.condition, labels, _last_of_each_row(parts, len(first)), samples.summary
    )


def _last_of_each_row(parts: list[Part], count: int) -> list[Part]:
    is_free = np.ones(count, bool)
    kept = []
    for rows, form, values in reversed(parts):
        kept.append((rows[is_free[rows]], form, values[is_free[rows]]))
        is_free[rows] = False
    return kept[::-1]


def _agrees(values: Array, group: Array, first: Array) -> Array:
    """For each group, return whether all its readings have the same value. NaN equals NaN."""
    expected = values[first][group]
    differs = (values != expected) & ((values == values) | (expected == expected))
    differing = differs.reshape(len(values), -1).any(axis=1)
    same: Array = np.bincount(group, differing) == 0
    return same


def _merged_labels(labels: Labels, group: Array, first: Array) -> Labels:
    """Keep one of the user's cells where all the readings agree on it, and any reading's note."""
    columns = []
    for column in labels.columns:
        blank = "" if column.cells.dtype == object else np.nan
        cells = np.where(_agrees(column.cells, group, first), column.cells[first], blank)
        columns.append(column._replace(cells=cells))
    notes = labels.notes[first]
    noted = np.flatnonzero(labels.notes)
    notes[group[noted]] = labels.notes[noted]
    return replace(labels.take(first), columns=tuple(columns), notes=notes)


def splitting_columns(samples: Samples, repeats: Repeats) -> list[int]:
    """Find the user's columns that part the readings of one row into kinds, as front and back do.

    A counter, a time or a measurement differs among true repeats too, and does not count.
    """
    if samples.summary.has_chosen_modes:
        return []
    group = repeats.row_of_reading
    first = _firsts(group)
    found = []
    for index, column in enumerate(samples.labels.columns):
        if column.role or column.cells.dtype != object:
            continue
        rows = np.flatnonzero(~_agrees(column.cells, group, first)[group])
        by_group: dict[int, list[str]] = {}
        for number, cell in zip(group[rows].tolist(), column.cells[rows].tolist(), strict=True):
            by_group.setdefault(number, []).append(cell.strip().casefold())
        groups = list(by_group.values())
        if _are_kinds(groups) or (_FACE_HEADING.search(column.heading) and _are_codes(groups)):
            found.append(index)
    return found


def _are_kinds(groups: list[list[str]]) -> bool:
    """Words are kinds. Numbers are if they recur, within a group or in every group, unless they
    only count the readings.
    """
    groups = [cells for cells in groups if not all(map(_DATE_IN_WORDS.search, cells))]
    if any(len(set(map(_letters, cells)) - {""}) > 1 for cells in groups):
        return True
    settings = [cells for cells in groups if not _is_count_or_time(cells)]
    if any(min(map(cells.count, set(cells))) > 1 for cells in settings if len(cells) <= 1000):
        return True
    return len(settings) > 1 and len(set(map(frozenset, settings))) == 1


def _are_codes(groups: list[list[str]]) -> bool:
    """Tell whether the cells are single digits, as codes are and measurements seldom are."""
    cells = {cell for cells in groups for cell in cells} - {""}
    return len(cells) > 1 and all(re.fullmatch(r"\d", cell) for cell in cells)


def _letters(cell: str) -> str:
    return re.sub(r"(?<=\d) ?[ap]m\b|[\d\W_]", "", cell)


def _is_count_or_time(cells: list[str]) -> bool:
    digits = [re.findall(r"\d+", cell) for cell in cells]
    if any(len(runs) > 2 for runs in digits) or any(":" in cell for cell in cells):
        return True
    numbers = sorted(int(runs[-1][:18]) for runs in digits if runs)
    return len(numbers) < len(cells) or numbers == list(range(numbers[0], numbers[0] + len(cells)))
