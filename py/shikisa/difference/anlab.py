"""The Adams–Nickerson space, ANLAB 40, from which CIELAB was simplified."""

import numpy as np

from shikisa.arrays import Array, join, split
from shikisa.munsell.value import Y_to_value

_ROUNDING = 1e-9


def XYZ_to_ANLAB(XYZ: Array, white: Array) -> Array:
    """Convert XYZ to ANLAB, whose white has L = 92. NaN beyond black or white in X, Y or Z."""
    share = 100 * XYZ / white
    has_value = (np.abs(share - 50) <= 50 + _ROUNDING).all(axis=-1, keepdims=True)
    Vx, Vy, Vz = split(Y_to_value(np.where(has_value, share, 0).clip(0, 100)))
    return np.where(has_value, join(9.2 * Vy, 40 * (Vx - Vy), 16 * (Vy - Vz)), np.nan)
