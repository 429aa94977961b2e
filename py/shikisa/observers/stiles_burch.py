"""The 10° colour-matching functions of Stiles and Burch's 49 observers (Nakano, Figs. 8 and 9)."""

from functools import cache
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array, frozen
from shikisa.colorimetry.condition import Condition
from shikisa.colorimetry.spectrum import WAVELENGTHS, resample
from shikisa.tables import columns, table

_TABLE = "stiles_burch_observers"
# CIE 1964, from primaries at 645.16, 526.32 and 444.44 nm.
_RGB_TO_XYZ = np.array(
    [[0.341080, 0.189145, 0.387529], [0.139058, 0.837460, 0.073316], [0, 0.039553, 2.026200]]
)


class MeasuredObservers(NamedTuple):
    """Sets of x̄, ȳ and z̄, with shape (sets, 3, wavelengths), and each one's person and age."""

    wavelengths: Array
    functions: Array
    person: Array
    age: Array


@cache
def runs() -> MeasuredObservers:
    """Load all 53 runs. Four people made two."""
    rows = table(_TABLE)
    nm, band = np.unique(rows["nm"], return_inverse=True)
    _, first_row, run = np.unique(rows["run"], return_index=True, return_inverse=True)
    rgb = np.full((len(first_row), 3, len(nm)), np.nan)
    rgb[run, :, band] = columns(_TABLE, "r", "g", "b")
    functions = frozen(_RGB_TO_XYZ @ _filled(nm, rgb))
    return MeasuredObservers(nm, functions, rows["observer"][first_row], rows["age"][first_row])


def _filled(nm: Array, rgb: Array) -> Array:
    """Fill a missing reading with the others' mean, plus the run's own offset on either side."""
    mean = np.nanmean(rgb, axis=0)
    offsets = rgb - mean
    for curve in offsets.reshape(-1, len(nm)):
        known = np.isfinite(curve)
        curve[~known] = np.interp(nm[~known], nm[known], curve[known], left=0, right=0)
    filled: Array = mean + offsets
    return filled


@cache
def people() -> MeasuredObservers:
    """Return the 49 people, youngest first. One who made two runs has the mean of both."""
    every = runs()
    numbers = np.unique(every.person)
    shares = (numbers[:, None] == every.person).astype(float)
    shares /= shares.sum(axis=1, keepdims=True)
    ages = shares @ every.age
    order = np.argsort(ages, kind="stable")
    functions = frozen(np.tensordot(shares[order], every.functions, axes=1))
    return MeasuredObservers(every.wavelengths, functions, numbers[order], ages[order])


def seen_by(observers: MeasuredObservers, reflectances: Array, viewing: Condition) -> Array:
    """Return the XYZ of (n, 81) reflectances for each observer, with shape (observers, n, 3).

    Light outside the measured range counts for nothing. Each observer's white is scaled to the
    standard observer's.
    """
    nm = observers.wavelengths
    is_measured = (nm[0] <= WAVELENGTHS) & (nm[-1] >= WAVELENGTHS)
    weights = resample(nm, observers.functions) * is_measured * viewing.power
    weights /= weights.sum(axis=-1, keepdims=True)
    XYZ: Array = reflectances @ weights.swapaxes(1, 2) * viewing.white
    return XYZ
