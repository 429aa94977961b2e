"""Colours as they were given, from which their XYZ under any condition is worked out."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array, Progress, blocks, frozen, no_progress
from shikisa.colorimetry.condition import MUNSELL_CONDITION, Condition
from shikisa.colorimetry.locus import is_possible
from shikisa.colorimetry.spectrum import WAVELENGTHS
from shikisa.notation.spaces import CONDITIONAL, measure
from shikisa.text import Text, message

_ROWS_AT_ONCE = 4096


class Form(NamedTuple):
    """A key of ``SPACES``, and the condition that its numbers are under, if they need one."""

    space: str
    condition: Condition | None = None

    @classmethod
    def of(cls, space: str, condition: Condition) -> "Form":
        return cls(space, condition if space in CONDITIONAL else None)

    def note(self, wanted: Condition) -> Text | None:
        """Say what is only an estimate when such a colour is put under ``wanted``."""
        if self.condition not in (None, wanted):
            return message("note.converted", source=str(self.condition), target=str(wanted))
        if wanted == MUNSELL_CONDITION:
            return None
        if self.space == "munsell":
            return message("note.estimated", condition=str(wanted))
        return message("note.munsell_estimated") if self.condition else None


# Some rows' indices, their form and their values.
Part = tuple[Array, Form, Array]


@dataclass(frozen=True, eq=False)
class GivenValues:
    """``form_of_row`` indexes ``forms``, and is -1 for a row with no colour.

    A row's numbers are in ``spectra`` (n, 81) or in ``coordinates`` (n, 3), and NaN in the other.
    """

    forms: tuple[Form, ...]
    form_of_row: Array
    coordinates: Array
    spectra: Array | None

    def __post_init__(self) -> None:
        for array in (self.form_of_row, self.coordinates, self.spectra):
            if array is not None:
                frozen(array)

    @classmethod
    def gather(cls, count: int, parts: Iterable[Part]) -> "GivenValues":
        forms: dict[Form, int] = {}
        form_of_row = np.full(count, -1)
        coordinates = np.full((count, 3), np.nan)
        spectra = None
        for rows, form, values in parts:
            if not len(rows):
                continue
            form_of_row[rows] = forms.setdefault(form, len(forms))
            if form.space != "spectrum":
                coordinates[rows] = values
                continue
            if spectra is None:
                spectra = np.full((count, len(WAVELENGTHS)), np.nan)
            spectra[rows] = values
        return cls(tuple(forms), form_of_row, coordinates, spectra)

    @classmethod
    def joined(cls, sets: Sequence["GivenValues"]) -> "GivenValues":
        starts = np.cumsum([0, *(len(each.form_of_row) for each in sets)])
        parts = (
            (rows + start, form, values)
            for each, start in zip(sets, starts, strict=False)
            for rows, form, values in each.parts()
        )
        return cls.gather(int(starts[-1]), parts)

    def parts(self) -> Iterable[Part]:
        """Yield the rows of each form, a block at a time."""
        for index, form in enumerate(self.forms):
            rows = np.flatnonzero(self.form_of_row == index)
            values = self.spectra if form.space == "spectrum" else self.coordinates
            assert values is not None
            for block in blocks(len(rows), _ROWS_AT_ONCE):
                yield rows[block], form, values[rows[block]]

    def take(self, rows: Array) -> "GivenValues":
        chosen = self.form_of_row[rows]
        used = [index for index in np.unique(chosen).tolist() if index >= 0]
        forms = tuple(self.forms[index] for index in used)
        renumbered = np.where(chosen < 0, -1, np.searchsorted(used, chosen))
        has_spectra = self.spectra is not None and Form("spectrum") in forms
        spectra = self.spectra[rows] if self.spectra is not None and has_spectra else None
        return GivenValues(forms, renumbered, self.coordinates[rows], spectra)

    @property
    def conditions(self) -> list[Condition]:
        """The distinct conditions that coordinates were given under."""
        return list(dict.fromkeys(form.condition for form in self.forms if form.condition))

    @property
    def condition_of_row(self) -> Array:
        """Each row's index in ``conditions``, or -1 if its colour needs none."""
        known = self.conditions
        indices = [known.index(form.condition) if form.condition else -1 for form in self.forms]
        of_row: Array = np.array([*indices, -1])[self.form_of_row]
        return of_row

    def measure(self, wanted: Condition, progress: Progress = no_progress) -> tuple[Array, Array]:
        """Return XYZ under ``wanted``, and Munsell H, V, C. A colour that cannot exist is NaN."""
        XYZ = np.full(self.coordinates.shape, np.nan)
        hvc = np.full(self.coordinates.shape, np.nan)
        done = 0
        for rows, form, values in self.parts():
            own_XYZ, own_hvc = measure(form.space, values, wanted, form.condition)
            is_real = np.isfinite(own_XYZ).all(axis=1)
            if form.space in (*CONDITIONAL, "screen", "oklab", "oklch"):
                is_real &= is_possible(own_XYZ, wanted.observer)
            XYZ[rows[is_real]] = own_XYZ[is_real]
            hvc[rows[is_real]] = own_hvc[is_real]
            done += len(rows)
            progress(done / len(XYZ))
        return XYZ, hvc
