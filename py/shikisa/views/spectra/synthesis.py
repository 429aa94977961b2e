"""Report a reflectance for each typed colour, and how it looks under each light."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import MUNSELL_CONDITION, Condition
from shikisa.colorimetry.spectrum import WAVELENGTHS
from shikisa.errors import ShikisaError, check_choice
from shikisa.figures.figure import TONES, WAVELENGTH, Axis, Figure, Series, tone
from shikisa.figures.table import Table, fixed
from shikisa.munsell.conversion import munsell_to_XYZ
from shikisa.munsell.spectra.basis import GROUPS, Basis, group_shares, paper_basis
from shikisa.munsell.spectra.synthesis import find_basis
from shikisa.notation.fields import within
from shikisa.text import Text, Words, message
from shikisa.views.reflectance import Reflectance, inks_for, reflectance
from shikisa.views.spectra.chip_check import ChipCheck, chip_check, chip_series
from shikisa.views.spectra.two_lights import Light, Shift, shifts, under

BASES = ("paper", "learned", "derived", "own")


@dataclass(frozen=True)
class Spectra:
    """The colours' spectra. Each has a list of ``notes``; a measured one has no components."""

    notes: list[list[Text]]
    reflectance: Figure
    lights: list[Light]
    shifts: list[Shift]
    chips: ChipCheck | None
    components: Figure | None
    weights: Table | None


def spectra(
    colours: Sequence[str],
    lights: Sequence[Condition],
    viewing: Condition = MUNSELL_CONDITION,
    basis: Basis | None = None,
    *,
    bounded: bool = True,
    chips: Literal["overlaid", "apart"] | None = "overlaid",
    focus: int = 0,
) -> Spectra:
    """Report the colours' reflectances, with the components of the one at index ``focus``.

    Measured chips are drawn over the reflectances, in a figure apart, or not at all.
    """
    if len(colours) > TONES:
        raise ShikisaError("too_many_colours", limit=TONES)
    found = []
    for index, text in enumerate(colours):
        with within(f"c{index}", message("field.colour_n", number=index + 1)):
            found.append(reflectance(text, viewing, basis, bounded=bounded))
    focused = found[min(focus, len(found) - 1)]
    components, weights = _components(focused, basis or paper_basis())
    inks = inks_for(found)
    return Spectra(
        [each.notes for each in found],
        _reflectances(found, inks, chips=chips == "overlaid"),
        [under(light, found, inks) for light in lights],
        shifts(lights[0], lights[1], found) if len(lights) > 1 else [],
        chip_check(found, inks, basis, bounded=bounded) if chips == "apart" else None,
        components,
        weights,
    )


def choose_basis(name: str, chips: bytes | None = None) -> Basis:
    """Return a basis. ``derived`` is from the matt chips, and ``own`` from the user's file."""
    if check_choice("basis", name, BASES) in ("paper", "learned"):
        return find_basis(name)
    from shikisa.views.studies.chipset import analysed  # not part of start-up

    if name == "own" and chips is None:
        raise ShikisaError("no_chips")
    return analysed(chips if name == "own" else None).analysis.basis


def _reflectances(found: list[Reflectance], inks: list[str], *, chips: bool) -> Figure:
    series = []
    for each, ink in zip(found, inks, strict=True):
        series.append(Series("line", each.label, WAVELENGTHS, each.values, ink))
        if chips and (chip := chip_series(each, ink)):
            series.append(chip)
    values = np.array([each.values for each in found])
    axis = Axis(message("axis.reflectance"), (min(0, values.min()), max(1, values.max())))
    return Figure("reflectance", message("title.reflectance"), WAVELENGTH, axis, series)


def _components(colour: Reflectance, basis: Basis) -> tuple[Figure | None, Table | None]:
    if colour.hvc is None or colour.hvc[2] == 0:
        return None, None
    hvc = colour.hvc[None]
    XYZ = munsell_to_XYZ(hvc)
    weights = basis.component_weights(XYZ)[0]
    shares = group_shares(hvc[:, 0])[0]
    terms = np.einsum("g,gk,gkw->kw", shares, weights, basis.curves)
    labels: tuple[Words, ...] = (message("series.mean"), "k₁r₁", "k₂r₂", "k₃r₃")
    series = [
        Series("line", label, WAVELENGTHS, term, tone(index))
        for index, (label, term) in enumerate(zip(labels, terms, strict=True))
    ]
    learned = basis.model(hvc[:, 0], XYZ)[0] - terms.sum(axis=0)
    if np.abs(learned).max() > 1e-9:
        series.append(Series("line", message("series.learned"), WAVELENGTHS, learned, tone(4)))
    series.append(Series("line", message("series.result"), WAVELENGTHS, colour.values))
    title = message("title.components", colour=colour.label)
    figure = Figure("components", title, WAVELENGTH, Axis(message("axis.reflectance")), series)
    return figure, _weights(shares, weights)


def _weights(shares: Array, weights: Array) -> Table:
    rows = [
        [group, f"{share:.0%}", *(fixed(k, 4) for k in own[1:])]
        for group, share, own in zip(GROUPS, shares, weights, strict=True)
        if share > 1e-9
    ]
    header: list[Words] = [message("label.group"), message("label.share"), "k₁", "k₂", "k₃"]
    return Table(message("title.weights"), header, rows)
