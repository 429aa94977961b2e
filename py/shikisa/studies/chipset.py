"""Sobagaki's analysis of a chip set: principal components in five overlapping hue groups."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, as_triples
from shikisa.colorimetry.condition import MUNSELL_CONDITION, Condition
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.colorimetry.spectrum import NEEDED_NM, WAVELENGTHS, Spectrum, on_grid, resample
from shikisa.difference.delta_e import delta_e
from shikisa.errors import ShikisaError
from shikisa.munsell.conversion import XYZ_to_munsell
from shikisa.munsell.spectra.basis import GROUPS, Basis, paper_basis
from shikisa.munsell.spectra.synthesis import synthesise

LIGHTS = ("A", "D65", "F11")
FEWEST_IN_GROUP = 8
FOLDS = 5
# The paper's range and step, so that the shares of variance compare.
_ANALYSED = np.arange(NEEDED_NM[0], NEEDED_NM[1] + 1, 10)
_COLUMNS = np.searchsorted(WAVELENGTHS, _ANALYSED)


class ChipAnalysis(NamedTuple):
    """A derived basis, the chips in each group, and each component's percentage of variance."""

    basis: Basis
    counts: list[int]
    shares: Array


class Reconstruction(NamedTuple):
    """Means over the chips: RMS reflectance error at 400–700 nm, and CIEDE2000 by light."""

    rms: float
    delta_e: dict[str, float]


def analyse_chips(spectra: Spectrum, hvc: ArrayLike | None = None) -> ChipAnalysis:
    """Find the mean and three principal components of each of five hue groups of chips.

    Parameters
    ----------
    spectra : Spectrum
        Reflectance factors (0–1) of shape (..., n), covering 400–700 nm. Each of the groups R, Y,
        G, B and P needs eight chips. Neutral chips, and those with a missing value, are left out.
    hvc : array_like, shape (..., 3), optional
        Each chip's Munsell hue (0–100), value and chroma. By default they are computed from the
        spectra.

    Returns
    -------
    ChipAnalysis
        ``basis`` can be passed to ``shikisa.munsell_to_spectrum``. ``counts`` is the number of
        chips used in each group; the groups overlap. ``shares`` (5, 3) is the percentage of each
        group's variance in each component.

    References
    ----------
    Sobagaki, Takahama & Nayatani, "Analysis on Spectral Reflectance Distributions of the Munsell
    Colors".

    Examples
    --------
    >>> from shikisa import munsell_to_spectrum, studies
    >>> hvc = [(h, v, c) for h in range(5, 101, 5) for v in (4, 6) for c in (2, 4)]
    >>> analysis = studies.analyse_chips(munsell_to_spectrum(hvc), hvc)  # simulated chips
    >>> analysis.counts
    [20, 20, 20, 20, 20]
    """
    values = on_grid(spectra).reshape(-1, len(WAVELENGTHS))
    labels = _munsell_of(values) if hvc is None else as_triples(hvc).reshape(-1, 3)
    if len(labels) != len(values):
        raise ShikisaError("broadcast", first=str(values.shape), second=str(labels.shape))
    labels = np.where(np.isfinite(labels).all(axis=1, keepdims=True), labels, np.nan)
    groups = [_group_members(values, labels, index) for index in range(len(GROUPS))]
    analyses = [_principal_components(members, index) for index, members in enumerate(groups)]
    curves, shares = zip(*analyses, strict=True)
    basis = Basis(resample(_ANALYSED, np.array(curves)))
    return ChipAnalysis(basis, [len(members) for members in groups], np.array(shares))


def _group_members(values: Array, hvc: Array, index: int) -> Array:
    """Return the complete spectra of one hue group's chips, at the analysed wavelengths."""
    from_centre = np.abs((hvc[:, 0] - (5 + 20 * index) + 50) % 100 - 50)
    members = values[(from_centre <= 12.5) & (hvc[:, 2] > 0)][:, _COLUMNS]
    complete: Array = members[np.isfinite(members).all(axis=1)]
    return complete


def _principal_components(members: Array, index: int) -> tuple[Array, Array]:
    """Return a hue group's mean and three components, and their percentages of its variance."""
    group = GROUPS[index]
    if len(members) < FEWEST_IN_GROUP:
        raise ShikisaError("small_group", group=group, count=len(members), fewest=FEWEST_IN_GROUP)
    variances, vectors = np.linalg.eigh(np.cov(members, rowvar=False))
    if variances[-3] <= 1e-9 * variances[-1] or variances[-1] < 1e-12:
        raise ShikisaError("flat_group", group=group)
    components = vectors[:, :-4:-1].T
    # An eigenvector's sign is arbitrary: take the paper's.
    likeness = (components * paper_basis().curves[index, 1:][:, _COLUMNS]).sum(axis=1)
    curves = np.vstack([members.mean(axis=0), components * np.copysign(1, likeness)[:, None]])
    return curves, 100 * variances[:-4:-1] / variances.sum()


def _munsell_of(values: Array) -> Array:
    return XYZ_to_munsell(values @ MUNSELL_CONDITION.weights)


def rebuilt(values: Array, basis: Basis | None = None) -> Array:
    """Synthesise each chip's spectrum from its XYZ alone."""
    return synthesise(_munsell_of(values), values @ MUNSELL_CONDITION.weights, basis).values


def _derived(values: Array, hvc: Array) -> Basis:
    return analyse_chips(Spectrum(WAVELENGTHS, values), hvc).basis


def rebuilt_unseen(
    values: Array, hvc: Array, derive: Callable[[Array, Array], Basis] = _derived
) -> Array:
    """Rebuild each chip with a basis derived without any chip of its own hue page."""
    fold = np.rint(np.nan_to_num(hvc[:, 0]) / 2.5).astype(int) % FOLDS
    result = np.empty(values.shape)
    for left_out in (fold == number for number in range(FOLDS)):
        basis = derive(values[~left_out], hvc[~left_out])
        result[left_out] = rebuilt(values[left_out], basis)
    return result


def reconstruction_error(values: Array, estimates: Array) -> Reconstruction:
    rms = np.sqrt(np.mean(np.square(values - estimates)[:, _COLUMNS], axis=1))
    gaps = {}
    for light in map(Condition, LIGHTS):
        true = XYZ_to_Lab(values @ light.weights, light.white)
        estimated = XYZ_to_Lab(estimates @ light.weights, light.white)
        gaps[light.illuminant] = float(np.nanmean(delta_e(true, estimated, "ciede2000")))
    return Reconstruction(float(np.nanmean(rms)), gaps)
