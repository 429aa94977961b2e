"""Munsell value and luminance factor, by the quintic of ASTM D1535."""

import numpy as np

from shikisa.arrays import Array


def value_to_Y(V: Array) -> Array:
    Y: Array = V * (1.1914 + V * (-0.22533 + V * (0.23352 + V * (-0.020484 + V * 0.00081939))))
    return Y


def _slope(V: Array) -> Array:
    slope: Array = 1.1914 + V * (-0.45066 + V * (0.70056 + V * (-0.081936 + V * 0.00409695)))
    return slope


# First guesses at even steps of √Y, so that finding one is an index and not a search.
_STEPS_PER_ROOT = 200
_VALUES = np.linspace(0, 10.1, 2021)
_GUESS = np.interp((np.arange(2002) / _STEPS_PER_ROOT) ** 2, value_to_Y(_VALUES), _VALUES)


def Y_to_value(Y: Array) -> Array:
    """Convert Y, 0–100, to Munsell value. Two Newton steps take the guess to rounding error."""
    V: Array = _GUESS[(np.sqrt(Y) * _STEPS_PER_ROOT + 0.5).astype(np.intp)]
    for _ in range(2):
        V = V - (value_to_Y(V) - Y) / _slope(V)
    return V
