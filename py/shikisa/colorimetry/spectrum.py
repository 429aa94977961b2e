"""Spectra, and the 380–780 nm grid at 5 nm on which every sum is taken."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, as_floats, frozen
from shikisa.errors import ShikisaError

WAVELENGTHS = frozen(np.arange(380.0, 781.0, 5.0))

# A measurement must span this range, in steps no wider than this.
NEEDED_NM = (400.0, 700.0)
WIDEST_STEP_NM = 20.0
# Fluorescence can lift a reflectance factor past 1, and noise can push it just below 0.
REFLECTANCE_RANGE = (-0.05, 3.0)
# An array spectrometer's first or last pixel seldom falls exactly on the end of that range.
_END_SLACK_NM = 2.0
# Past this many bands a spline adds nothing to straight lines, and costs a large solve.
_MOST_SPLINE_BANDS = 250


@dataclass(frozen=True, eq=False, init=False)
class Spectrum:
    """One spectrum, or many that share their wavelengths.

    Both arguments become attributes, as float arrays.

    Parameters
    ----------
    wavelengths : array_like, shape (n,)
        In nanometres, in rising order.
    values : array_like, shape (..., n)
        Reflectance factors from 0 to 1, not percent. A lamp's power may be on any scale.

    Examples
    --------
    >>> import shikisa
    >>> greys = shikisa.Spectrum(range(400, 701, 10), [[0.2] * 31, [0.5] * 31])
    >>> greys.values.shape
    (2, 31)
    """

    wavelengths: Array
    values: Array

    def __init__(self, wavelengths: ArrayLike, values: ArrayLike) -> None:
        nm = as_floats(wavelengths)
        factors = as_floats(values)
        if nm.ndim != 1 or factors.shape[-1:] != nm.shape:
            raise ShikisaError("spectrum_shape", bands=nm.size, shape=str(factors.shape))
        if nm.size < 2 or not (np.isfinite(nm).all() and (np.diff(nm) > 0).all()):
            raise ShikisaError("spectrum_order")
        object.__setattr__(self, "wavelengths", nm)
        object.__setattr__(self, "values", factors)


def on_grid(spectrum: Spectrum) -> Array:
    """Check a reflectance, and return its values at ``WAVELENGTHS``."""
    values = checked_reflectance(spectrum)
    return to_grid(spectrum.wavelengths, values)


def checked_reflectance(spectrum: Spectrum) -> Array:
    """Return a reflectance's values, with NaN for infinity. Refuse a short range, or percent."""
    if not isinstance(spectrum, Spectrum):
        raise ShikisaError("not_spectrum")
    check_coverage(spectrum.wavelengths)
    infinite = np.isinf(spectrum.values)
    values = np.where(infinite, np.nan, spectrum.values) if infinite.any() else spectrum.values
    levels = visible_levels(spectrum.wavelengths, values)
    stray = levels[outside_reflectance(levels)]
    if stray.size:
        raise ShikisaError("spectrum_scale", value=float(stray[0]))
    return values


def is_visible(wavelengths: Array) -> Array:
    visible: Array = (wavelengths >= WAVELENGTHS[0]) & (wavelengths <= WAVELENGTHS[-1])
    return visible


def _is_fine(wavelengths: Array) -> bool:
    return bool((np.diff(wavelengths[is_visible(wavelengths)]) < 4.99).any())


def to_grid(wavelengths: Array, values: Array) -> Array:
    """Bring the readings within 380–780 nm to the grid: finer ones by integration."""
    visible = is_visible(wavelengths)
    if not visible.all():
        wavelengths = wavelengths[visible]
        values = values[..., visible]
    if not _is_fine(wavelengths):
        return resample(wavelengths, values)
    result: Array = values @ _integration(tuple(wavelengths.tolist()))
    return result


def visible_levels(wavelengths: Array, values: Array) -> Array:
    """Return the readings within 380–780 nm, averaged to 5 nm if finer, for range checks."""
    if _is_fine(wavelengths):
        return to_grid(wavelengths, values)
    visible = is_visible(wavelengths)
    return values if visible.all() else values[..., visible]


def outside_reflectance(values: Array) -> Array:
    return (values < REFLECTANCE_RANGE[0]) | (values > REFLECTANCE_RANGE[1])


def check_coverage(wavelengths: Array) -> None:
    first = float(wavelengths[0])
    last = float(wavelengths[-1])
    if first > NEEDED_NM[0] + _END_SLACK_NM or last < NEEDED_NM[1] - _END_SLACK_NM:
        raise ShikisaError("spectrum_range", first=first, last=last)
    visible = (wavelengths[1:] > NEEDED_NM[0]) & (wavelengths[:-1] < NEEDED_NM[1])
    steps = np.diff(wavelengths) * visible
    gap = int(steps.argmax())
    if steps[gap] > WIDEST_STEP_NM + 1e-6:
        raise ShikisaError("spectrum_gap", first=wavelengths[gap], last=wavelengths[gap + 1])


def resample(wavelengths: Array, values: Array, to: Array = WAVELENGTHS) -> Array:
    """Interpolate along the last axis by a not-a-knot cubic spline. The end values are held."""
    if np.array_equal(wavelengths, to):
        return values
    result: Array = values @ _interpolation(tuple(wavelengths.tolist()), tuple(to.tolist()))
    return result


@lru_cache(maxsize=32)
def _interpolation(source: tuple[float, ...], target: tuple[float, ...]) -> Array:
    """Build the spline as a matrix. It is written here so that start-up need not import SciPy."""
    knots = np.array(source)
    step = np.diff(knots)
    left, t = _between(knots, np.array(target))
    matrix = np.zeros((len(knots), len(t)))
    matrix[left, np.arange(len(t))] = 1 - t
    matrix[left + 1, np.arange(len(t))] = t
    if 4 <= len(knots) <= _MOST_SPLINE_BANDS:
        curvature = _second_derivatives(step).T
        bend = curvature[:, left] * ((1 - t) ** 3 - (1 - t)) + curvature[:, left + 1] * (t**3 - t)
        matrix += bend * step[left] ** 2 / 6
    return matrix


def _between(knots: Array, points: Array) -> tuple[Array, Array]:
    """Find the knot to the left of each point, and the fraction of the way to the next."""
    at = np.clip(points, knots[0], knots[-1])
    left = np.minimum(np.searchsorted(knots, at, side="right") - 1, len(knots) - 2)
    return left, (at - knots[left]) / (knots[left + 1] - knots[left])


@lru_cache(maxsize=8)
def _integration(source: tuple[float, ...]) -> Array:
    """Build the matrix that shares each reading among the four nearest bands of the grid.

    The shares are Lagrange's cubic coefficients, as in ASTM E2022. So a 5 nm sum of the result is
    the integral over every reading, and a smooth spectrum keeps its values.
    """
    nodes = np.array(sorted({*source, *np.arange(WAVELENGTHS[0], WAVELENGTHS[-1] + 1).tolist()}))
    d = np.minimum(np.abs(nodes[:, None] - WAVELENGTHS) / 5, 2)
    shares = np.where(d < 1, (1 - d * d) * (2 - d) / 2, (d - 1) * (2 - d) * (d - 3) / 6)
    shares *= np.gradient(nodes)[:, None]
    shares /= shares.sum(axis=0)
    if len(source) <= _MOST_SPLINE_BANDS:
        smooth: Array = _interpolation(source, tuple(nodes.tolist())) @ shares
        return smooth
    left, t = _between(np.array(source), nodes)
    matrix = np.zeros((len(source), len(WAVELENGTHS)))
    np.add.at(matrix, left, (1 - t)[:, None] * shares)
    np.add.at(matrix, left + 1, t[:, None] * shares)
    return matrix


def _second_derivatives(step: Array) -> Array:
    """Build the matrix that takes values at the knots to the spline's second derivatives."""
    size = len(step) + 1
    system = np.zeros((size, size))
    slopes = np.zeros((size, size))
    for row in range(1, size - 1):
        before = step[row - 1]
        after = step[row]
        system[row, row - 1 : row + 2] = before, 2 * (before + after), after
        slopes[row, row - 1 : row + 2] = 6 / before, -6 / before - 6 / after, 6 / after
    system[0, :3] = step[1], -step[0] - step[1], step[0]
    system[-1, -3:] = step[-1], -step[-2] - step[-1], step[-2]
    return np.linalg.solve(system, slopes)
