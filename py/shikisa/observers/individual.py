"""Individual observers: the CIE 2006 cone fundamentals, with Asano's parameters."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, lru_cache

import numpy as np

from shikisa.arrays import Array, as_triples
from shikisa.colorimetry.condition import Condition, condition
from shikisa.colorimetry.lights import Illuminant
from shikisa.colorimetry.spectrum import WAVELENGTHS, Spectrum, check_coverage, resample
from shikisa.errors import ShikisaError, check_range
from shikisa.observers.lens import ageing
from shikisa.observers.matching import corrected, distance, pair_on_grid
from shikisa.tables import columns, table
from shikisa.text import message

_COMPONENTS = "cie2006_components"
# The table leaves the S cone blank where it has fallen below any effect.
_NO_ABSORBANCE = -12.0
_ANOMALOSCOPE_NM = (545.0, 670.0, 589.0)


def cone_fundamentals(
    age: float = 32,
    field: float = 2,
    *,
    lens: float = 0,
    macula: float = 0,
    density: Sequence[float] = (0, 0, 0),
    shift: Sequence[float] = (0, 0, 0),
) -> Spectrum:
    """Compute the L, M and S cone sensitivities of one observer.

    Parameters
    ----------
    age : float, default 32
        In years, from 15 to 90.
    field : float, default 2
        The field size in degrees, from 1 to 10.
    lens : float, default 0
        The change in the lens's density from the average, in percent, from −90 to 200.
    macula : float, default 0
        The change in the macular pigment's density, in percent, from −100 to 200.
    density : array_like, shape (3,), default (0, 0, 0)
        The change in the L, M and S cones' optical density, in percent, from −90 to 200.
    shift : array_like, shape (3,), default (0, 0, 0)
        The shift of the L, M and S cones' absorbance, in nm, from −10 to 10.

    Returns
    -------
    Spectrum
        Energy sensitivities of shape (3, 89), at 390–830 nm in 5 nm steps. Each peaks at 1.

    References
    ----------
    CIE 170-1:2006, with the individual parameters of Asano, Fairchild & Blondé (2016).

    Examples
    --------
    >>> from shikisa import observers
    >>> cones = observers.cone_fundamentals(age=32, field=2)
    >>> cones.wavelengths[cones.values.argmax(axis=1)]
    array([570., 545., 445.])
    """
    parts = table(_COMPONENTS)
    nm = parts["nm"]
    field = check_range(message("label.field"), field, 1, 10)
    foveal = np.exp(-field / 1.333)
    peak_density = np.array([0.38, 0.38, 0.30]) + np.array([0.54, 0.54, 0.45]) * foveal
    peak_density *= [_factor("density", percent) for percent in _per_cone(density)]
    pigment = 0.485 * np.exp(-field / 6.132) * _factor("macula", macula) * parts["Dmac_rel"]
    media = (parts["Docul1"] * ageing(age) + parts["Docul2"]) * _factor("lens", lens)
    absorbance = np.array(
        [_absorbance(cone, moved) for cone, moved in zip("LMS", _per_cone(shift), strict=True)]
    )
    energy = nm * (1 - 10 ** (-peak_density[:, None] * absorbance)) * 10 ** (-pigment - media)
    return Spectrum(nm, energy / energy.max(axis=1, keepdims=True))


def _per_cone(values: Sequence[float]) -> Array:
    triple = as_triples(values)
    if triple.ndim != 1:
        raise ShikisaError("broadcast", first=str(triple.shape), second="(3,)")
    return triple


def _check_cones(cones: object, fewest: int = 3) -> Spectrum:
    """Return ``cones`` if it holds one observer's sensitivities, L first."""
    if not (
        isinstance(cones, Spectrum)
        and cones.values.ndim == 2
        and fewest <= len(cones.values) <= 3
        and np.isfinite(cones.values).all()
        and (cones.values.sum(axis=1) > 0).all()
    ):
        raise ShikisaError("cones")
    check_coverage(cones.wavelengths)
    return cones


def _factor(name: str, percent: float) -> float:
    return 1 + check_range(name, percent, -100 if name == "macula" else -90, 200) / 100


def _absorbance(cone: str, shift: float) -> Array:
    nm = table(_COMPONENTS)["nm"]
    logarithm = table(_COMPONENTS)[f"logA_{cone}"]
    known = np.isfinite(logarithm)
    at = nm - check_range(message("label.shift"), shift, -10, 10)
    shifted = resample(nm[known], logarithm[known], at)
    return 10 ** np.where(at > nm[known][-1] + 2.5, _NO_ABSORBANCE, shifted)


@cache
def asano_observers(field: float) -> tuple[Spectrum, ...]:
    """Return the ten categorical observers of Asano, Fairchild & Blondé."""
    name = "asano_observers"
    people = zip(
        columns(name, "age", "lens_pct", "macula_pct"),
        columns(name, *(f"od_{cone}_pct" for cone in "LMS")),
        columns(name, *(f"shift_{cone}_nm" for cone in "LMS")),
        strict=True,
    )
    return tuple(
        cone_fundamentals(age, field, lens=lens, macula=macula, density=density, shift=shift)
        for (age, lens, macula), density, shift in people
    )


def _cone_weights(cones: Spectrum, viewing: Condition) -> Array:
    """Return (81, 3) weights, scaled so that the white is 1, 1, 1: each cone adapts fully."""
    sensitivity = resample(cones.wavelengths, cones.values) * (cones.wavelengths[0] <= WAVELENGTHS)
    weights: Array = (sensitivity * viewing.power).T
    scaled: Array = weights / weights.sum(axis=0)
    return scaled


@lru_cache(maxsize=64)
def _cones_to_XYZ(viewing: Condition) -> Array:
    """Fit a matrix from the average observer's cones to XYZ, keeping the white exact."""
    average = _cone_weights(cone_fundamentals(32, viewing.observer), viewing)
    matrix = np.linalg.lstsq(average, viewing.weights, rcond=None)[0]
    exact: Array = matrix * viewing.white / matrix.sum(axis=0)
    return exact


def individual_mismatch(
    first: Spectrum,
    second: Spectrum,
    illuminant: Illuminant = "C",
    observer: int = 2,
    *,
    people: Sequence[Spectrum] | Spectrum | None = None,
) -> Array:
    """Compute the ΔE*ab that each of several individual observers sees in a pair.

    The pair is first corrected to match for the standard observer.

    Parameters
    ----------
    first, second : Spectrum
        Reflectance factors (0–1) of shape (..., n), covering 400–700 nm. Their leading shapes
        broadcast together. A spectrum with a missing value gives NaN.
    illuminant : str or Spectrum, default "C"
        The light: a name, a temperature such as "3200K", or a lamp's spectrum.
    observer : {2, 10}, default 2
        The CIE standard observer.
    people : Spectrum or sequence of Spectrum, optional
        Observers from ``cone_fundamentals``. If none is given, Asano's ten categorical observers
        are used, at the standard observer's field size.

    Returns
    -------
    ndarray, shape (..., people)
        ΔE*ab for each observer.

    References
    ----------
    CIE 170-1:2006; Asano, Fairchild & Blondé (2016). The step from cone responses to ΔE*ab is
    this project's: see docs/observers.md.

    Examples
    --------
    >>> from shikisa import Spectrum, observers
    >>> grey = Spectrum(range(400, 701, 10), [0.4] * 31)
    >>> metamer = observers.make_metamer(grey)
    >>> people = [observers.cone_fundamentals(age) for age in (20, 70)]
    >>> observers.individual_mismatch(grey, metamer, people=people).round(2)
    array([1.77, 1.44])
    """
    viewing = condition(illuminant, observer)
    pair = pair_on_grid(first, second)
    reference = pair @ viewing.weights
    gaps = []
    chosen = [people] if isinstance(people, Spectrum) else people
    for cones in chosen or asano_observers(viewing.observer):
        seen = pair @ _cone_weights(_check_cones(cones), viewing) @ _cones_to_XYZ(viewing)
        gaps.append(distance(seen[0], corrected(reference, seen), viewing.white))
    return np.stack(gaps, axis=-1)


def rayleigh_match(cones: Spectrum) -> float:
    """Find the mixture of red (670 nm) and green (545 nm) that matches yellow (589 nm).

    Parameters
    ----------
    cones : Spectrum
        One observer's sensitivities, shape (3, n), as ``cone_fundamentals`` returns them.

    Returns
    -------
    float
        Red's share of the mixture. As on an anomaloscope, the primaries are scaled so that the
        average 2° observer's share is 0.5.

    References
    ----------
    CIE 170-1:2006, for the average observer.

    Examples
    --------
    >>> from shikisa import observers
    >>> round(observers.rayleigh_match(observers.cone_fundamentals(shift=(-4, 0, 0))), 2)
    0.55
    """
    green, red = _match(_check_cones(cones, fewest=2)) / _match(cone_fundamentals())
    return float(red / (red + green))


def _match(cones: Spectrum) -> Array:
    """Return the amounts of green and red that match the yellow for these cones."""
    responses = resample(cones.wavelengths, cones.values[:2], np.array(_ANOMALOSCOPE_NM))
    if np.linalg.matrix_rank(responses[:, :2]) < 2:
        raise ShikisaError("dichromat")
    return np.linalg.solve(responses[:, :2], responses[:, 2])
