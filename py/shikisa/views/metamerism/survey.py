"""The indices for every spectrum in a file, against one of them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.lights import ILLUMINANTS, parse_illuminant
from shikisa.colorimetry.spectrum import WAVELENGTHS, Spectrum
from shikisa.errors import ShikisaError
from shikisa.figures.table import Table, fixed
from shikisa.observers.deviate import age_index, observer_index
from shikisa.observers.illuminant import illuminant_indices
from shikisa.observers.individual import individual_mismatch
from shikisa.quality.standards import Standards, find_standards
from shikisa.samples import Samples
from shikisa.text import Text, Words, message, quote
from shikisa.views.metamerism.indices import mismatch_warning


@dataclass(frozen=True)
class Surveyed:
    """``shikisa metamerism --json`` prints these fields: they are public."""

    name: str
    standard: str
    mismatch: float
    observer_index: float
    grade: str
    age_index: float
    individual_mismatch: list[float]
    illuminant_index: dict[str, dict[str, float]]
    warning: Text | None


@dataclass(frozen=True)
class Survey:
    samples: list[Surveyed]
    errors: list[Text]
    table: Table


def survey(
    samples: Samples, standard: str | None, lights: Sequence[object], ages: tuple[float, float]
) -> Survey:
    """Compare each spectrum with the named standard, else the file's, else the first spectrum."""
    viewing = samples.condition
    rows, standards, errors = _comparable_rows(samples, standard)
    first = Spectrum(WAVELENGTHS, standards.samples.measured_spectra()[1][standards.of_row[rows]])
    second = Spectrum(WAVELENGTHS, samples[rows].measured_spectra()[1])
    light = (viewing.light, viewing.observer)
    index = observer_index(first, second, *light)
    by_age = age_index(first, second, *ages, *light)
    people = individual_mismatch(first, second, *light)
    shown = [parse_illuminant(each) for each in lights]
    every = list(dict.fromkeys([*ILLUMINANTS, *shown]))
    scaled, shifted = illuminant_indices(first, second, every, viewing)
    found = [
        Surveyed(
            samples.names[row],
            standards.samples.names[standards.of_row[row]],
            float(index.mismatch[at]),
            float(index.value[at]),
            str(index.grade[at]),
            float(by_age[at]),
            people[at].tolist(),
            {
                name: {"multiplicative": float(scaled[n, at]), "additive": float(shifted[n, at])}
                for n, name in enumerate(map(str, every))
            },
            mismatch_warning(float(index.mismatch[at]), viewing),
        )
        for at, row in enumerate(rows.tolist())
    ]
    table = _table(found, list(map(str, shown)), ages, str(viewing))
    return Survey(found, samples.listed(errors, len(errors)), table)


def _comparable_rows(
    samples: Samples, standard: str | None
) -> tuple[Array, Standards, dict[int, Text]]:
    """Return the rows that have a spectrum and a standard, and why each other row is left out."""
    rows, _ = samples.measured_spectra()
    first_line = f"line:{samples.labels.places[rows[0]]}"
    standards = find_standards(samples, standard) or find_standards(samples, first_line)
    spectra = standards.spectra() if standards else None
    if standards is None or spectra is None or np.isnan(spectra).any():
        raise ShikisaError("standard_spectrum")
    rows = rows[~standards.is_standard[rows] & (standards.of_row[rows] >= 0)]
    left_out = set(np.flatnonzero(~standards.is_standard).tolist()) - set(rows.tolist())
    errors = dict.fromkeys(left_out, ShikisaError("no_spectra").text)
    errors |= standards.errors | samples.faults
    if not rows.size:
        raise samples.no_usable_row(errors) if errors else ShikisaError("one_spectrum")
    return rows, standards, errors


def _table(
    found: list[Surveyed], lights: list[str], ages: tuple[float, float], under: str
) -> Table:
    rows = [
        [
            quote(each.name, 40),
            fixed(each.mismatch),
            f"{fixed(each.observer_index)} {each.grade}",
            fixed(each.age_index),
            *(fixed(each.illuminant_index[light]["multiplicative"]) for light in lights),
        ]
        for each in found
    ]
    years = message("label.ages", matched=ages[0], age=ages[1])
    header: list[Words] = [
        message("field.b"),
        message("label.mismatch"),
        message("label.observer"),
        years,
        *lights,
    ]
    return Table(message("title.survey", condition=under), header, rows, message("note.grades"))
