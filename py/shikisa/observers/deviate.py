"""The CIE's standard deviate observer, and the indices built on it (CIE 80; Nakano §4)."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import Condition, condition
from shikisa.colorimetry.lights import Illuminant
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.colorimetry.spectrum import Spectrum
from shikisa.observers.lens import check_age
from shikisa.observers.matching import corrected, distance, pair_on_grid
from shikisa.tables import columns


class ObserverIndex(NamedTuple):
    """The observer metamerism index in ΔE*ab, and the steps that lead to it.

    ``reference_XYZ``, ``deviate_XYZ`` and ``lab`` have shape (2, ..., 3), sample 1 first.
    """

    value: Array
    grade: Array
    mismatch: Array
    reference_XYZ: Array
    deviate_XYZ: Array
    corrected_XYZ: Array
    lab: Array


def deviation_functions() -> Array:
    return columns("cie_deviate_observer", "dx", "dy", "dz")


def _weights(viewing: Condition, deviations: float) -> Array:
    """Return the (81, 3) weights for the standard observer plus this many deviations.

    The standard observer's normalising constant is kept, as Nakano's worked example shows.
    """
    functions = viewing.matching_functions + deviations * deviation_functions()
    weights: Array = viewing.normalised_power[:, None] * functions
    return weights


def _deviations_at(age: float) -> float:
    """Return how many deviations from the standard observer a person of this age is."""
    return 0.064 * check_age(age) - 2.31


def index_from_XYZ(reference: Array, deviate: Array, white: Array) -> ObserverIndex:
    """Compute the index from both observers' XYZ. CIELAB uses the standard observer's white."""
    second = corrected(reference, deviate)
    value = distance(deviate[0], second, white)
    grade = np.select([value <= 0.2, value <= 0.5, value > 0.5], ["A", "B", "C"], "")
    lab = XYZ_to_Lab(np.stack([deviate[0], second]), white)
    mismatch = distance(reference[0], reference[1], white)
    return ObserverIndex(value, grade, mismatch, reference, deviate, second, lab)


def observer_index(
    first: Spectrum, second: Spectrum, illuminant: Illuminant = "C", observer: int = 2
) -> ObserverIndex:
    """Compute the CIE metamerism index for a change of observer.

    The index is the ΔE*ab that the standard deviate observer sees in a pair that matches for the
    standard observer. It means little unless ``mismatch`` is small.

    Parameters
    ----------
    first, second : Spectrum
        Reflectance factors (0–1) of shape (..., n), covering 400–700 nm. Their leading shapes
        broadcast together. A spectrum with a missing value gives NaN.
    illuminant : str or Spectrum, default "C"
        The light: a name, a temperature such as "3200K", or a lamp's spectrum.
    observer : {2, 10}, default 2
        The CIE standard observer.

    Returns
    -------
    ObserverIndex
        ``value`` (...) is the index in ΔE*ab. ``grade`` is "A" up to 0.2, "B" up to 0.5, "C" above,
        and "" for NaN. ``mismatch`` is the standard observer's ΔE*ab. The other fields hold the
        intermediate XYZ and CIELAB values.

    References
    ----------
    CIE 80, as in
    Nakano (2005), "Individual Difference of Color Matching Functions and Its Effects on
    Color Perception", §4.

    Examples
    --------
    >>> from shikisa import Spectrum, observers
    >>> grey = Spectrum(range(400, 701, 10), [0.4] * 31)
    >>> metamer = observers.make_metamer(grey)
    >>> index = observers.observer_index(grey, metamer)
    >>> f"{index.value:.2f} {index.grade}"
    '0.57 C'
    """
    viewing = condition(illuminant, observer)
    pair = pair_on_grid(first, second)
    return index_from_XYZ(pair @ viewing.weights, pair @ _weights(viewing, 1), viewing.white)


def age_index(
    first: Spectrum,
    second: Spectrum,
    matched_at: float,
    seen_at: float,
    illuminant: Illuminant = "C",
    observer: int = 2,
) -> Array:
    """Compute the ΔE*ab seen at one age in a pair that was matched at another.

    Parameters
    ----------
    first, second : Spectrum
        Reflectance factors (0–1) of shape (..., n), covering 400–700 nm. Their leading shapes
        broadcast together. A spectrum with a missing value gives NaN.
    matched_at, seen_at : float
        The two ages in years, from 15 to 90.
    illuminant : str or Spectrum, default "C"
        The light: a name, a temperature such as "3200K", or a lamp's spectrum.
    observer : {2, 10}, default 2
        The CIE standard observer.

    Returns
    -------
    ndarray, shape (...)
        ΔE*ab at the age ``seen_at``, after correcting the pair to match at ``matched_at``.

    References
    ----------
    CIE 80, as in
    Nakano (2005), "Individual Difference of Color Matching Functions and Its Effects on
    Color Perception", §4.

    Examples
    --------
    >>> from shikisa import Spectrum, observers
    >>> grey = Spectrum(range(400, 701, 10), [0.4] * 31)
    >>> metamer = observers.make_metamer(grey)
    >>> round(float(observers.age_index(grey, metamer, matched_at=20, seen_at=60)), 2)
    1.44
    """
    viewing = condition(illuminant, observer)
    pair = pair_on_grid(first, second)
    reference = pair @ _weights(viewing, _deviations_at(matched_at))
    test = pair @ _weights(viewing, _deviations_at(seen_at))
    return index_from_XYZ(reference, test, viewing.white).value
