"""Report a chip set's principal components, and how well they rebuild its spectra."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.spectrum import WAVELENGTHS, Spectrum
from shikisa.errors import ShikisaError, check_choice
from shikisa.figures.figure import WAVELENGTH, Axis, Figure, Series, tone
from shikisa.figures.paint import Swatch, swatch
from shikisa.figures.table import Table, fixed
from shikisa.files.colours.settling import read_samples
from shikisa.munsell.spectra.basis import GROUPS, paper_basis
from shikisa.munsell.spectra.chips import matt_chips
from shikisa.notation.fields import within
from shikisa.studies.chipset import (
    LIGHTS,
    ChipAnalysis,
    analyse_chips,
    rebuilt,
    rebuilt_unseen,
    reconstruction_error,
)
from shikisa.tables import columns
from shikisa.text import Text, Words, message
from shikisa.views.reflectance import reflectance

_CURVES: tuple[Words, ...] = (message("series.mean"), "r₁", "r₂", "r₃")


@dataclass(frozen=True)
class ChipSet:
    shares: Table
    errors: Table
    components: Figure
    synthesis: Figure
    notes: list[Text]


class _Chips(NamedTuple):
    values: Array
    hvc: Array
    analysis: ChipAnalysis
    notes: list[Text]


@lru_cache(maxsize=2)
def analysed(file: bytes | None) -> _Chips:
    """Analyse the spectra in the user's file, or the measured matt chips if there is none."""
    notes = []
    if file is None:
        hvc, values = matt_chips()
    else:
        samples = read_samples(file)
        rows, values = samples.measured_spectra()
        hvc = samples.hvc[rows]
        notes = samples.listed(samples.faults)
    return _Chips(values, hvc, analyse_chips(Spectrum(WAVELENGTHS, values), hvc), notes)


def chip_set(file: bytes | None, group: str, colour: str) -> ChipSet:
    chips, index = analysed(file), GROUPS.index(check_choice("group", group, GROUPS))
    bases = (
        (message("series.derived"), chips.analysis.basis),
        (message("series.paper"), paper_basis()),
    )
    components, synthesised = [], []
    for dashed, (whose, basis) in zip((False, True), bases, strict=True):
        for n, name in enumerate(_CURVES):
            label = message("words.of", what=name, of=whose)
            curve = basis.curves[index, n]
            components.append(Series("line", label, WAVELENGTHS, curve, tone(n), dashed))
        with within("colour"):
            made = reflectance(colour, MUNSELL_CONDITION, basis)
        synthesised.append(Series("line", whose, WAVELENGTHS, made.values, "1", dashed))
    axis = message("axis.reflectance")
    return ChipSet(
        _shares(chips.analysis),
        _errors(file),
        Figure(
            f"basis-{group}",
            message("title.basis", group=group),
            WAVELENGTH,
            Axis(axis),
            components,
        ),
        Figure(
            "synthesis",
            message("title.synthesis", colour=made.label),
            WAVELENGTH,
            Axis(axis, (0, 1)),
            synthesised,
        ),
        chips.notes,
    )


def colour_swatch(colour: str) -> Swatch:
    """Return the typed colour's swatch, which need not wait for the chips or their analysis."""
    with within("colour"):
        made = reflectance(colour, MUNSELL_CONDITION)
    return swatch(made.values @ MUNSELL_CONDITION.weights, MUNSELL_CONDITION.white)


def _shares(analysis: ChipAnalysis) -> Table:
    paper = columns("sobagaki_printed", "chips", "share1", "share2", "share3")
    derived = np.column_stack([analysis.counts, analysis.shares])
    both = (np.column_stack([each, each[:, 1:].sum(axis=1)]) for each in (derived, paper))
    rows = [
        [
            group,
            *(
                f"{fixed(one, int(n > 0))} ({fixed(other, int(n > 0))})"
                for n, (one, other) in enumerate(zip(own, published, strict=True))
            ),
        ]
        for group, own, published in zip(GROUPS, *both, strict=True)
    ]
    header: list[Words] = [
        message("label.group"),
        message("label.chips"),
        "r₁ %",
        "r₂ %",
        "r₃ %",
        "Σ %",
    ]
    return Table(message("title.shares"), header, rows, message("note.shares"))


@lru_cache(maxsize=2)
def _errors(file: bytes | None) -> Table:
    values, hvc, *_ = analysed(file)
    estimates = {"paper": rebuilt(values)}
    note: Words = message("note.cross_validated")
    try:
        estimates["derived"] = rebuilt_unseen(values, hvc)
    except ShikisaError as error:
        note = message("note.not_cross_validated", reason=error.text)
    rows: list[list[Words]] = []
    for whose, estimate in estimates.items():
        rms, gaps = reconstruction_error(values, estimate)
        rows.append([message(f"series.{whose}"), fixed(rms, 4), *map(fixed, gaps.values())])
    header: list[Words] = [message("label.basis"), "RMS", *(f"ΔE₀₀ {light}" for light in LIGHTS)]
    return Table(message("title.reconstruction"), header, rows, note)
