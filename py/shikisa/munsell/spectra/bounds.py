"""The nearest reflectance within 0–1 that has the same XYZ.

By Lagrange duality it is clip(ρ + Wλ) for some three numbers λ, which minimise a convex,
piecewise quadratic function. Newton's method finds them for all rows at once.
"""

from functools import lru_cache

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import MUNSELL_CONDITION, Condition

_STEPS = 80
_HALVINGS = 40
_SETTLED = 1e-12
# Keeps a step finite when fewer than three wavelengths are free to move.
_DAMPING = 1e-12 * np.eye(3)


@lru_cache(maxsize=64)
def _axes(viewing: Condition) -> tuple[Array, Array, Array]:
    """Return the weights' orthonormal basis, its outer products by band, and the map from XYZ."""
    axes, triangle = np.linalg.qr(viewing.weights)
    return axes, (axes[:, :, None] * axes[:, None, :]).reshape(-1, 9), np.linalg.inv(triangle)


def shift_axes(viewing: Condition) -> Array:
    """Return the (81, 3) matrix W that λ multiplies."""
    return _axes(viewing)[0]


def bring_within_bounds(spectra: Array) -> Array:
    """Bring (n, 81) spectra within 0–1 at the same colour, or to NaN if that is impossible."""
    return shifted_to(spectra, spectra @ MUNSELL_CONDITION.weights, MUNSELL_CONDITION).clip(0, 1)


def shifted_to(spectra: Array, XYZ: Array, viewing: Condition) -> Array:
    """Return ρ + Wλ, not yet clipped, such that its clipped form has this XYZ. NaN if none has."""
    axes, outer, from_XYZ = _axes(viewing)
    result = np.full(spectra.shape, np.nan)
    rows = np.arange(len(spectra))
    target = XYZ @ from_XYZ
    shift = np.zeros((len(spectra), 3))
    moved = spectra
    clipped = spectra.clip(0, 1)
    for _ in range(_STEPS):
        miss = target - clipped @ axes
        settled = np.abs(miss).max(axis=1) < _SETTLED
        result[rows[settled]] = moved[settled]
        going = ~settled & np.isfinite(miss[:, 0])
        going[going] = ~_proves_impossible(shift[going], target[going], axes)
        if not going.any():
            break
        if not going.all():
            rows, target, shift, miss, moved, clipped = (
                each[going] for each in (rows, target, shift, miss, moved, clipped)
            )
        curvature = ((moved == clipped) @ outer).reshape(-1, 3, 3) + _DAMPING
        step = np.linalg.solve(curvature, miss[:, :, None])[:, :, 0]
        step, moved, clipped = _descend(moved, step, target, miss, axes)
        shift = shift + step
    return result


def _proves_impossible(shift: Array, target: Array, axes: Array) -> Array:
    """True if the target lies further along λ than any 0–1 spectrum does."""
    proven = np.zeros(len(shift), bool)
    # λ grows without limit for an impossible colour, so short ones need no look.
    far = np.flatnonzero(np.abs(shift).max(axis=1) > 1)
    furthest = np.maximum(shift[far] @ axes.T, 0).sum(axis=1)
    proven[far] = (shift[far] * target[far]).sum(axis=1) > furthest + 1e-9
    return proven


def _descend(
    start: Array, step: Array, target: Array, miss: Array, axes: Array
) -> tuple[Array, Array, Array]:
    """Take the step, halved wherever it overshoots the minimum by much."""
    moved = start + step @ axes.T
    clipped = moved.clip(0, 1)
    over = np.arange(len(step))
    slope = ((target - clipped @ axes) * step).sum(axis=1)
    for _ in range(_HALVINGS):
        over = over[slope < -0.5 * (miss[over] * step[over]).sum(axis=1)]
        if not over.size:
            break
        step[over] /= 2
        moved[over] = start[over] + step[over] @ axes.T
        clipped[over] = moved[over].clip(0, 1)
        slope = ((target[over] - clipped[over] @ axes) * step[over]).sum(axis=1)
    return step, moved, clipped
