"""The metamerism index for a change of illuminant (CIE 015; ISO 18314-4)."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import Condition, condition
from shikisa.colorimetry.lights import Illuminant, Light
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.colorimetry.spectrum import Spectrum
from shikisa.difference.delta_e import delta_e
from shikisa.errors import check_choice
from shikisa.observers.matching import corrected, pair_on_grid

CORRECTIONS = ("multiplicative", "additive")


def _corrected_labs(pair: Array, tests: list[Condition], reference: Condition) -> Array:
    """Return CIELAB, (3, lights, ..., 3): sample 1, then sample 2 after each correction."""
    before = pair @ reference.weights
    after = np.stack([pair @ test.weights for test in tests], axis=1)
    whites = np.array([test.white for test in tests]).reshape(-1, *[1] * (pair.ndim - 2), 3)
    lab = XYZ_to_Lab(after, whites)
    matched = XYZ_to_Lab(before, reference.white)
    scaled = XYZ_to_Lab(corrected(before, after), whites)
    return np.stack([lab[0], scaled, lab[1] - (matched[1] - matched[0])])


def illuminant_indices(
    first: Spectrum, second: Spectrum, lights: Sequence[Light], reference: Condition
) -> Array:
    """Return ΔE*ab, (2, lights, ...), by both corrections under many lights at once."""
    tests = [Condition(light, reference.observer) for light in lights]
    labs = _corrected_labs(pair_on_grid(first, second), tests, reference)
    return delta_e(labs[0], labs[1:], "cie76")


def illuminant_index(
    first: Spectrum,
    second: Spectrum,
    test_illuminant: Illuminant,
    illuminant: Illuminant = "C",
    observer: int = 2,
    *,
    correction: str = "multiplicative",
    formula: str = "cie76",
) -> Array:
    """Compute the metamerism index for a change of illuminant.

    The index is the pair's ΔE under the test light, after correcting for any mismatch under the
    reference light.

    Parameters
    ----------
    first, second : Spectrum
        Reflectance factors (0–1) of shape (..., n), covering 400–700 nm. Their leading shapes
        broadcast together. A spectrum with a missing value gives NaN.
    test_illuminant : str or Spectrum
        The test light: a name, a temperature such as "3200K", or a lamp's spectrum.
    illuminant : str or Spectrum, default "C"
        The reference light: a name, a temperature such as "3200K", or a lamp's spectrum.
    observer : {2, 10}, default 2
        The CIE standard observer.
    correction : {"multiplicative", "additive"}, default "multiplicative"
        The multiplicative correction scales XYZ; the additive one shifts CIELAB.
    formula : str, default "cie76"
        Any formula that ``shikisa.delta_e`` takes.

    Returns
    -------
    ndarray, shape (...)
        ΔE under the test light.

    References
    ----------
    CIE 015, Colorimetry; ISO 18314-4.

    Examples
    --------
    >>> from shikisa import Spectrum, observers
    >>> grey = Spectrum(range(400, 701, 10), [0.4] * 31)
    >>> metamer = observers.make_metamer(grey)
    >>> round(float(observers.illuminant_index(grey, metamer, "3200K")), 2)
    2.86
    """
    reference = condition(illuminant, observer)
    test = condition(test_illuminant, observer)
    standard, *samples = _corrected_labs(pair_on_grid(first, second), [test], reference)[:, 0]
    sample = samples[CORRECTIONS.index(check_choice("correction", correction, CORRECTIONS))]
    return delta_e(standard, sample, formula, illuminant=test.light, observer=test.observer)
