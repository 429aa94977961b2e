"""Compare synthesised reflectances with those of measured chips."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.spectrum import WAVELENGTHS
from shikisa.figures.figure import WAVELENGTH, Axis, Figure, Series
from shikisa.figures.table import fixed
from shikisa.munsell.conversion import XYZ_to_munsell
from shikisa.munsell.notation import format_one
from shikisa.munsell.spectra.basis import Basis
from shikisa.munsell.spectra.chips import measured_chip
from shikisa.munsell.spectra.synthesis import synthesise
from shikisa.text import Text, message
from shikisa.views.reflectance import Reflectance

_FITTED = (WAVELENGTHS >= 400) & (WAVELENGTHS <= 700)


@dataclass(frozen=True)
class ChipCheck:
    figure: Figure
    findings: list[Text]


def chip_series(colour: Reflectance, ink: str) -> Series | None:
    if colour.hvc is None or (chip := measured_chip(colour.hvc)) is None:
        return None
    label = message("series.chip", colour=colour.label)
    return Series("line", label, WAVELENGTHS, chip, ink, dashed=True)


def chip_check(
    found: list[Reflectance], inks: list[str], basis: Basis | None, *, bounded: bool
) -> ChipCheck | None:
    """Draw each chip beside a synthesis of its measured colour, which is not quite its label's."""
    series = []
    findings = []
    for each, ink in zip(found, inks, strict=True):
        if (chip := chip_series(each, ink)) is None:
            continue
        XYZ = chip.y @ MUNSELL_CONDITION.weights
        hvc = _notation(*XYZ)
        (own,), _ = synthesise(hvc[None], XYZ[None], basis, bounded=bounded)
        measured = format_one(hvc)
        label = message("series.synthesised", colour=measured)
        series += [chip, Series("line", label, WAVELENGTHS, own, ink)]
        error = fixed(np.sqrt(np.mean((own - chip.y)[_FITTED] ** 2)), 3)
        findings.append(message("note.chip", colour=each.label, measured=measured, error=error))
    if not series:
        return None
    axis = Axis(message("axis.reflectance"), (0, 1))
    return ChipCheck(Figure("chips", message("title.chips"), WAVELENGTH, axis, series), findings)


# The temperature slider asks again for the same chips.
@lru_cache(maxsize=16)
def _notation(*XYZ: float) -> Array:
    return XYZ_to_munsell(XYZ)
