"""ρ = mean + k₁r₁ + k₂r₂ + k₃r₃, with the weights that give a colour's XYZ under C/2°.

Beyond the paper: the spectrum fades to flat below chroma 1, and is brought within 0–1.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, blocks
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.spaces import xyY_to_XYZ
from shikisa.colorimetry.spectrum import WAVELENGTHS, Spectrum
from shikisa.errors import check_choice
from shikisa.munsell.coordinates import as_hvc
from shikisa.munsell.forward import munsell_to_xyY
from shikisa.munsell.spectra.basis import Basis, paper_basis
from shikisa.munsell.spectra.bounds import bring_within_bounds

_ROUNDING = 1e-12


class Synthesis(NamedTuple):
    """(n, 81) reflectances, and which of them the bounds correction had to change."""

    values: Array
    corrected: Array


def find_basis(basis: Basis | str | None) -> Basis:
    if isinstance(basis, Basis):
        return basis
    if check_choice("basis", "paper" if basis is None else basis, ("paper", "learned")) == "paper":
        return paper_basis()
    from shikisa.munsell.spectra.learned import learned_basis  # not part of the page's start-up

    return learned_basis()


def synthesise(
    hvc: Array, XYZ: Array, basis: Basis | None = None, *, bounded: bool = True
) -> Synthesis:
    """Synthesise spectra for (n, 3) colours, given as H, V, C and as XYZ under C/2°."""
    basis = basis or paper_basis()
    values = np.empty((len(hvc), len(WAVELENGTHS)))
    corrected = np.zeros(len(hvc), bool)
    for block in blocks(len(hvc), 1024):
        spectra = values[block] = _faded_model(hvc[block], XYZ[block], basis)
        if bounded:
            stray = (spectra.min(axis=1) < -_ROUNDING) | (spectra.max(axis=1) > 1 + _ROUNDING)
            spectra[stray] = bring_within_bounds(spectra[stray])
            values[block] = spectra.clip(0, 1)
            corrected[block] = stray
    return Synthesis(values, corrected)


def _faded_model(hvc: Array, XYZ: Array, basis: Basis) -> Array:
    H, _, C = hvc.T
    spectra = basis.model(H, XYZ)
    pale = np.flatnonzero(C < 1)
    if pale.size:
        flat = XYZ[pale, 1:2] / 100
        ripple = basis.model(H[pale], flat * MUNSELL_CONDITION.white) - flat
        faded = spectra[pale] - (1 - C[pale, None]) * ripple
        spectra[pale] = np.where(C[pale, None] == 0, flat, faded)
    return spectra


def munsell_to_spectrum(
    hvc: ArrayLike, *, bounded: bool = True, basis: Basis | str | None = None
) -> Spectrum:
    """Synthesise a smooth reflectance spectrum for Munsell colours.

    The spectrum has exactly the colour's XYZ under C/2°. A real sample of that colour may have a
    different spectrum.

    Parameters
    ----------
    hvc : array_like, shape (..., 3)
        Munsell hue number (0–100: 5R is 5, 5YR is 15), value (0–10) and chroma (0 or more).
    bounded : bool, default True
        Keep reflectance within 0–1. False gives the paper's result, which may leave that range.
    basis : {"paper", "learned"} or a basis, default "paper"
        ``"learned"`` blends the paper's result with a fit to measured chips. It is closer for
        paints, and was worse for soils under illuminant A. ``shikisa.studies.analyse_chips``
        makes a basis from your own chips.

    Returns
    -------
    Spectrum
        Reflectance factors of shape (..., 81), from 380 to 780 nm at 5 nm. NaN for a colour that
        no reflectance within 0–1 can have.

    References
    ----------
    Sobagaki, Takahama & Nayatani, "Analysis on Spectral Reflectance Distributions of the Munsell
    Colors".

    Examples
    --------
    >>> import shikisa
    >>> spectrum = shikisa.munsell_to_spectrum([15, 6, 8])
    >>> spectrum.values[spectrum.wavelengths == 600].round(3)
    array([0.485])
    """
    colours = as_hvc(hvc)
    basis = find_basis(basis)
    rows = colours.reshape(-1, 3)
    with np.errstate(invalid="ignore"):
        values = synthesise(rows, xyY_to_XYZ(munsell_to_xyY(rows)), basis, bounded=bounded).values
    return Spectrum(WAVELENGTHS, values.reshape(*colours.shape[:-1], len(WAVELENGTHS)))
