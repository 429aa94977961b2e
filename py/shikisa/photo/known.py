"""A correction fitted to a few colours of known value, such as chips of a soil book.

It is the Bradford transform between the references' means, and then a ridge regression of what
is left in CIELAB. With one reference it is a grey card's correction, and each further one frees it.
"""

from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.spaces import Lab_to_XYZ, XYZ_to_Lab
from shikisa.colorimetry.srgb import bradford
from shikisa.difference.delta_e import delta_e

_WHITE = MUNSELL_CONDITION.white
# For L*, a* and b*: how large each term's coefficient is expected to be, when the noise is 1.
_LEEWAY = np.array([(5, 0.3, 0.05, 0.05, 2), (5, 0.03, 0.15, 0.1, 0.5), (5, 0.06, 0.1, 0.2, 1)])


class Correction(NamedTuple):
    """Takes the XYZ that a picture shows to the object's. ``middle`` is the references' CIELAB."""

    adaptation: Array
    middle: Array
    coefficients: Array

    def XYZ(self, shown: Array) -> Array:
        lab = XYZ_to_Lab(shown @ self.adaptation.T, _WHITE)
        return Lab_to_XYZ(lab + _terms(lab - self.middle) @ self.coefficients.T, _WHITE)


def _terms(centred: Array) -> Array:
    lightness = centred[..., :1]
    return np.concatenate([np.ones_like(lightness), centred, (lightness / 25) ** 2], axis=-1)


def fit_correction(shown: Array, true: Array) -> Correction:
    """Fit the (n, 3) XYZ that the picture shows for the references to their true XYZ."""
    weights = 1 / true[:, 1]
    adaptation = bradford(weights @ shown, weights @ true)
    lab = XYZ_to_Lab(shown @ adaptation.T, _WHITE)
    middle = lab.mean(axis=0)
    terms = _terms(lab - middle)
    misses = XYZ_to_Lab(true, _WHITE) - lab
    coefficients = [
        np.linalg.solve(terms.T @ terms + np.diag(leeway**-2.0), terms.T @ miss)
        for leeway, miss in zip(_LEEWAY, misses.T, strict=True)
    ]
    return Correction(adaptation, middle, np.array(coefficients))


def left_out_errors(shown: Array, true: Array) -> Array:
    """Return the CIEDE2000 by which a fit to the other references misses each one."""
    predicted = [
        fit_correction(shown[others], true[others]).XYZ(own)
        for own, others in zip(shown, ~np.eye(len(true), dtype=bool), strict=True)
    ]
    return delta_e(XYZ_to_Lab(true, _WHITE), XYZ_to_Lab(predicted, _WHITE), "ciede2000")
