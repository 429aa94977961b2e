"""Repeated readings of one sample, averaged into one row."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple, TypeVar

import numpy as np

from shikisa.arrays import Array, group_means
from shikisa.colorimetry.spaces import Lab_to_XYZ, XYZ_to_Lab
from shikisa.files.colours.samples import Colours, Samples
from shikisa.files.readings import Readings, band_columns
from shikisa.munsell.conversion import XYZ_to_munsell
from shikisa.text import message

T = TypeVar("T")
# In ΔE*ab. Readings further apart than this may not be of one sample.
_WIDE_SPREAD = 2.0


class Repeats(NamedTuple):
    """For each row: how many readings it stands for, and their mean ΔE*ab from their mean."""

    counts: Array
    spread: Array


def _sections(readings: Readings) -> list[int]:
    """Number the stretches of the file that have different standards above them."""
    marked, sections, latest = readings.is_standard or [False] * len(readings), [0], None
    for row, name in enumerate(readings.names):
        is_new = marked[row] and name != latest
        latest = name if marked[row] else latest
        sections.append(sections[-1] + is_new)
    return sections[1:]


def _groups(samples: Samples) -> list[list[int]]:
    """Rows of one name, mode, role and standard. A row with an error or no name stays alone."""
    readings, blank = samples.readings, [""] * len(samples.names)
    faulty = samples.colours.errors | (samples.standards.errors if samples.standards else {})
    lists = (readings.modes, samples.quantities, readings.is_standard, readings.standards)
    keys = zip(readings.names, _sections(readings), *(each or blank for each in lists), strict=True)
    groups: dict[object, list[int]] = defaultdict(list)
    for row, key in enumerate(keys):
        groups[key if key[0] and row not in faulty else row].append(row)
    return list(groups.values())


def _averaged(colours: Colours, groups: list[list[int]], member: Array) -> tuple[Colours, Array]:
    """The mean of spectra is taken band by band, and of anything else in CIELAB."""
    viewing, first = colours.viewing, [rows[0] for rows in groups]
    mean = Lab_to_XYZ(group_means(colours.lab, member)[0], viewing.white)
    spectra = None if colours.spectra is None else group_means(colours.spectra, member)[0]
    if spectra is not None:
        mean = np.where(np.isfinite(spectra[:, :1]), spectra @ viewing.weights, mean)
    XYZ, hvc, merged = colours.XYZ[first], colours.hvc[first], np.bincount(member) > 1
    XYZ[merged] = mean[merged]
    hvc[merged] = XYZ_to_munsell(XYZ[merged], viewing.light, viewing.observer)
    errors, notes = (
        {int(member[row]): text for row, text in each.items()}
        for each in (colours.errors, colours.notes)
    )
    gaps = np.linalg.norm(colours.lab - XYZ_to_Lab(XYZ, viewing.white)[member], axis=1)
    spread = np.where(merged, group_means(gaps[:, None], member)[0][:, 0], np.nan)
    return Colours(viewing, XYZ, hvc, spectra, errors, notes, colours.converted_from), spread


def _shared(cells: Sequence[str], groups: list[list[int]]) -> list[str]:
    """One of the user's own cells is kept where all the readings agree on it."""
    return [cells[rows[0]] if len({cells[row] for row in rows}) == 1 else "" for rows in groups]


def average_repeats(samples: Samples) -> tuple[Samples, Repeats]:
    groups, readings = _groups(samples), samples.readings
    member = np.empty(len(readings), int)
    for index, rows in enumerate(groups):
        member[rows] = index

    def firsts(items: list[T]) -> list[T]:
        return [items[rows[0]] for rows in groups] if items else []

    colours, spread = _averaged(samples.colours, groups, member)
    wide = np.flatnonzero(spread > _WIDE_SPREAD).tolist()
    colours.add_notes(dict.fromkeys(wide, message("note.wide_spread")))
    columns = readings.columns + ([] if readings.spectra_in_columns else band_columns(readings))
    lists = ("names", "places", "is_standard", "standards", "modes")
    merged = replace(
        readings,
        columns=[each._replace(cells=_shared(each.cells, groups)) for each in columns],
        spectra_in_columns=True,
        **{name: firsts(getattr(readings, name)) for name in lists},  # type: ignore[arg-type]
    )
    averaged = replace(
        samples,
        readings=merged,
        colours=colours,
        standards=samples.standards and _averaged(samples.standards, groups, member)[0],
        quantities=firsts(samples.quantities),
    )
    return averaged, Repeats(np.bincount(member), spread)
