"""A file's samples as colours under one viewing condition."""

from dataclasses import dataclass, field

import numpy as np

from shikisa.arrays import Array, Progress, blocks, no_progress
from shikisa.colorimetry.condition import MUNSELL_CONDITION, Condition
from shikisa.colorimetry.locus import is_possible
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.errors import ShikisaError
from shikisa.files.colours.conditions import Conditions
from shikisa.files.colours.cross_check import checked_reflectances, cross_check, infer_condition
from shikisa.files.colours.reflectances import Reflectances, refuse_other_quantities
from shikisa.files.opening import read_readings
from shikisa.files.options import ReadOptions
from shikisa.files.readings import Coordinates, Fact, Readings
from shikisa.notation.spaces import CONDITIONAL, SPACES, measure
from shikisa.text import Text, message

_ROWS_AT_ONCE = 4096
_BRIGHTER_THAN_WHITE = 1.1


@dataclass
class Colours:
    """One colour a row; NaN where the row has an error. Errors and notes are by row index."""

    viewing: Condition
    XYZ: Array
    hvc: Array
    spectra: Array | None = None
    errors: dict[int, Text] = field(default_factory=dict)
    notes: dict[int, Text] = field(default_factory=dict)
    # What the file's numbers were under, where that is not ``viewing``.
    converted_from: set[Condition] = field(default_factory=set)

    @property
    def lab(self) -> Array:
        return XYZ_to_Lab(self.XYZ, self.viewing.white)

    def add_notes(self, notes: dict[int, Text]) -> None:
        both = {
            row: message("words.both", first=self.notes[row], second=notes[row])
            for row in notes.keys() & self.notes.keys()
        }
        self.notes |= notes | both


@dataclass
class Samples:
    """``standards`` is the other half, where each row holds a pair.

    ``quantities`` says for each row what its spectrum measured; it is empty if there are none.
    """

    readings: Readings
    conditions: Conditions
    colours: Colours
    standards: Colours | None
    quantities: list[str]
    quantity_facts: list[Fact[str]]
    scale_facts: list[Fact[str]]
    notes: list[Text]

    @property
    def names(self) -> list[str]:
        return self.readings.names

    def place(self, row: int) -> Text:
        code = "place.column" if self.readings.by_columns else "place.line"
        return message(code, number=self.readings.places[row])

    def located(self, row: int, reason: Text) -> Text:
        return message("place.reason", place=self.place(row), reason=reason)


def read_samples(
    data: bytes, options: ReadOptions | None = None, progress: Progress = no_progress
) -> Samples:
    options = options or ReadOptions()
    progress(0)
    return samples_of(read_readings(data, options), options, progress)


def samples_of(
    readings: Readings, options: ReadOptions, progress: Progress = no_progress
) -> Samples:
    refuse_other_quantities(readings, options)
    spectra = checked_reflectances(readings, options) if readings.spectra else None
    conditions = Conditions(readings, options, infer_condition(readings, spectra, options))
    colours = _colours(readings, spectra, conditions, progress)
    is_guess = any(note.code == "note.lab_assumed" for note in readings.notes)
    if is_guess and not options.space and len(colours.errors) > max(2, len(readings) / 5):
        raise ShikisaError("columns_and_space")
    standards = None
    if (pair := readings.pair) is not None:
        own = checked_reflectances(pair, options) if pair.spectra else None
        standards = _colours(pair, own, conditions, no_progress)
    checked = cross_check(readings, spectra, conditions)
    colours.add_notes(checked.row_notes)
    notes = [*readings.notes, *checked.notes]
    if spectra is None:
        scales = list(filter(None, [readings.coordinate_scale]))
        return Samples(readings, conditions, colours, standards, [], [], scales, notes)
    if dark := sum(note.code == "note.very_dark" for note in spectra.notes.values()):
        notes.append(message("note.very_dark_rows", count=dark))
    is_assumed = any(fact.origin == "assumed" for fact in spectra.quantity_facts)
    if is_assumed and (bright := int((spectra.values > _BRIGHTER_THAN_WHITE).any(axis=1).sum())):
        notes.append(message("note.very_bright_rows", count=bright))
    if replaced := sum(row not in colours.errors for row in spectra.short):
        notes.append(message("note.short_spectra", count=replaced))
    measured, scales = (
        list(dict.fromkeys(f)) for f in (spectra.quantity_facts, spectra.scale_facts)
    )
    return Samples(
        readings, conditions, colours, standards, spectra.quantities, measured, scales, notes
    )


def _colours(
    readings: Readings, spectra: Reflectances | None, conditions: Conditions, progress: Progress
) -> Colours:
    """Each row takes its spectrum if that is long enough, and else its coordinates."""
    colours = Colours(conditions.viewing, *np.full((2, len(readings), 3), np.nan))
    colours.errors = (spectra.errors if spectra else {}) | readings.errors
    colours.add_notes(readings.row_notes)
    waiting = np.ones(len(readings), bool)
    waiting[list(colours.errors)] = False
    groups = list(readings.coordinates)
    if spectra is not None and (rows := np.flatnonzero(np.isfinite(spectra.values[:, 0]))).size:
        colours.spectra = spectra.values
        colours.add_notes(spectra.notes)
        groups.insert(0, Coordinates(rows, "spectrum", spectra.values[rows]))
    for group in groups:
        for block in blocks(len(group.rows), _ROWS_AT_ONCE):
            wanted = waiting[group.rows[block]]
            rows, values = group.rows[block][wanted], group.values[block][wanted]
            waiting[rows] = False
            if rows.size:
                _add(colours, Coordinates(rows, group.space, values, group.declared), conditions)
            progress(1 - np.count_nonzero(waiting) / len(waiting))
    short, blank = spectra.short if spectra else {}, ShikisaError("no_colour").text
    colours.errors |= {row: short.get(row, blank) for row in np.flatnonzero(waiting).tolist()}
    replaced = {row: why for row, why in short.items() if row not in colours.errors}
    colours.add_notes(
        {row: message("note.short_spectrum", reason=why) for row, why in replaced.items()}
    )
    return colours


def _add(colours: Colours, group: Coordinates, conditions: Conditions) -> None:
    rows, space, values, viewing = group.rows, group.space, group.values, colours.viewing
    try:
        under = conditions.of(group.declared) if space in CONDITIONAL else viewing
    except ShikisaError as error:
        colours.errors |= dict.fromkeys(rows.tolist(), error.text)
        return
    outside = SPACES[space].out_of_range(values).any(axis=1)
    for row, triple in zip(rows[outside].tolist(), values[outside], strict=True):
        colours.errors[row] = SPACES[space].range_error(triple).text
    rows, values = rows[~outside], values[~outside]
    XYZ, hvc = measure(space, values, viewing, under)
    real = np.isfinite(XYZ).all(axis=1)
    if space in (*CONDITIONAL, "screen"):
        real &= is_possible(XYZ, viewing.observer)
    code = "no_such_munsell" if space == "munsell" else "impossible"
    colours.errors |= dict.fromkeys(rows[~real].tolist(), ShikisaError(code).text)
    rows = rows[real]
    colours.XYZ[rows], colours.hvc[rows] = XYZ[real], hvc[real]
    if under != viewing:
        colours.converted_from.add(under)
        note = message("note.converted", source=str(under), target=str(viewing))
    elif viewing != MUNSELL_CONDITION and space == "munsell":
        note = message("note.estimated", condition=str(viewing))
    elif viewing != MUNSELL_CONDITION and space in CONDITIONAL:
        note = message("note.munsell_estimated")
    else:
        return
    colours.add_notes(dict.fromkeys(rows.tolist(), note))
