"""Spectra learned from measured chips, blended half and half with the paper's.

A kernel regression takes CIELAB to the logit of reflectance. On its own it learns the pigments of
one book of chips, and carries over to other paints no better than the paper's basis does. The
mean of the two is better than either.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.colorimetry.spectrum import WAVELENGTHS
from shikisa.munsell.spectra.basis import Basis, paper_basis
from shikisa.munsell.spectra.chips import matt_chips

_LEARNED_SHARE = 0.5
# The kernel's width in CIELAB, and the ridge, were chosen with hue pages, and then the most vivid
# chips, held out.
_CENTRES = 200
_WIDTH = 25.0
_RIDGE = 0.003
_SMOOTHING_NM = 5.0
_NEWTON_STEPS = 6
# Three broad bands, by which a curve is bent towards the right XYZ.
_BANDS = np.exp(-0.5 * ((WAVELENGTHS - np.array([[440.0], [540.0], [640.0]])) / 55) ** 2)


def _logit(reflectance: Array) -> Array:
    held = reflectance.clip(1e-4, 1 - 1e-4)
    logit: Array = np.log(held / (1 - held))
    return logit


def _logistic(logit: Array) -> Array:
    reflectance: Array = (1 + np.tanh(logit / 2)) / 2
    return reflectance


def _kernel(lab: Array, centres: Array) -> Array:
    """Evaluate a Gaussian around each centre. Far from all of them, the regression is flat."""
    squares = (lab * lab).sum(axis=1)[:, None] - 2 * lab @ centres.T + (centres**2).sum(axis=1)
    bumps: Array = np.exp(-squares / (2 * _WIDTH**2))
    return bumps


def _spread_out(lab: Array) -> Array:
    """Choose centres, each as far as possible from those before it."""
    chosen = [0]
    nearest = np.full(len(lab), np.inf)
    for _ in range(_CENTRES - 1):
        nearest = np.minimum(nearest, np.square(lab - lab[chosen[-1]]).sum(axis=1))
        chosen.append(int(nearest.argmax()))
    return lab.take(chosen, axis=0)


def _bent_towards(logit: Array, XYZ: Array) -> Array:
    """Bend spectra towards XYZ. The number of steps is fixed, so the result is continuous."""
    weights = MUNSELL_CONDITION.weights
    effects = (weights.T[:, None, :] * _BANDS).reshape(9, -1).T
    for _ in range(_NEWTON_STEPS):
        spectra = _logistic(logit)
        slopes = ((spectra * (1 - spectra)) @ effects).reshape(-1, 3, 3)
        across = slopes.transpose(0, 2, 1)
        miss = (XYZ - spectra @ weights)[:, :, None]
        step = np.linalg.solve(across @ slopes + 1e-4 * np.eye(3), across @ miss)[:, :, 0]
        logit = logit + np.tanh(step) @ _BANDS
    return _logistic(logit)


@dataclass(frozen=True, eq=False)
class LearnedBasis(Basis):
    """The paper's curves, and a regression whose ``coefficients`` have a row for each centre."""

    centres: Array
    coefficients: Array

    def model(self, H: Array, XYZ: Array) -> Array:
        known = np.nan_to_num(XYZ)
        features = _kernel(XYZ_to_Lab(known, MUNSELL_CONDITION.white), self.centres)
        learned = _bent_towards(_logit(known[:, 1:2] / 100) + features @ self.coefficients, known)
        # Whatever XYZ is still missing is made up from the paper's components, which are linear.
        same_XYZ = super().model(H, learned @ MUNSELL_CONDITION.weights)
        blended: Array = super().model(H, XYZ) + _LEARNED_SHARE * (learned - same_XYZ)
        return blended


def learn_basis(reflectances: Array) -> LearnedBasis:
    """Fit to (n, 81) measured spectra."""
    XYZ = reflectances @ MUNSELL_CONDITION.weights
    lab = XYZ_to_Lab(XYZ, MUNSELL_CONDITION.white)
    centres = _spread_out(lab)
    # Nyström's method: a few hundred centres stand in for all the chips.
    strengths, directions = np.linalg.eigh(_kernel(centres, centres))
    whitening = directions / np.sqrt(strengths.clip(0) + 1e-8)
    features = _kernel(lab, centres) @ whitening
    blur = np.exp(-0.5 * ((WAVELENGTHS - WAVELENGTHS[:, None]) / _SMOOTHING_NM) ** 2)
    shapes = _logit(reflectances @ (blur / blur.sum(axis=0))) - _logit(XYZ[:, 1:2] / 100)
    normal = features.T @ features + _RIDGE * np.eye(features.shape[1])
    coefficients = whitening @ np.linalg.solve(normal, features.T @ shapes)
    return LearnedBasis(paper_basis().curves, centres, coefficients)


@cache
def learned_basis() -> LearnedBasis:
    """Fit the basis to the matt chips. This takes a moment, so it waits for the first use."""
    return learn_basis(matt_chips()[1])
