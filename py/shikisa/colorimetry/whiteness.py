"""CIE whiteness and tint (CIE 015), and the yellowness index of ASTM E313."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, as_triples, split
from shikisa.colorimetry.condition import Condition, condition
from shikisa.colorimetry.spaces import XYZ_to_Lab, XYZ_to_xyY
from shikisa.errors import ShikisaError

# ASTM E313's C_X and C_Z. It gives them, and the whiteness, for these conditions.
YELLOWNESS_COEFFICIENTS = {
    Condition("C", 2): (1.2769, 1.0592),
    Condition("C", 10): (1.2871, 1.0781),
    Condition("D65", 2): (1.2985, 1.1335),
    Condition("D65", 10): (1.3013, 1.1498),
}


class Whiteness(NamedTuple):
    """CIE whiteness W and tint T. A positive tint is greenish, and a negative one reddish."""

    whiteness: Array
    tint: Array


def whiteness(XYZ: ArrayLike, illuminant: str = "C", observer: int = 2) -> Whiteness:
    """Compute the CIE whiteness and tint of white samples.

    Parameters
    ----------
    XYZ : array_like, shape (..., 3)
        Tristimulus values under the illuminant and observer, with Y from 0 to 100.
    illuminant : {"C", "D65"}, default "C"
        The CIE defines the formulas for D65, and ASTM E313 extends them to C.
    observer : {2, 10}, default 2
        The CIE standard observer, by its field size in degrees.

    Returns
    -------
    whiteness, tint : ndarray, shape (...)
        A named tuple. The perfect white has whiteness 100 and tint 0. A positive tint is
        greenish, and a negative one reddish. Both are NaN outside the CIE's limits for whites,
        40 < W < 5Y − 280 and −4 < T < 2.

    Raises
    ------
    ShikisaError
        If the illuminant is neither C nor D65.

    References
    ----------
    CIE 015, Colorimetry. ASTM E313, Calculating Yellowness and Whiteness Indices.

    Examples
    --------
    >>> paper, brick = [84.5, 88.6, 101.0], [20, 15, 8]
    >>> found = whiteness([paper, brick], "D65", 10)
    >>> found.whiteness.round(1)
    array([106.2,   nan])
    >>> found.tint.round(1)
    array([-0.1,  nan])
    """
    return whiteness_and_tint(as_triples(XYZ), _defined_condition(illuminant, observer))


def whiteness_and_tint(XYZ: Array, viewing: Condition) -> Whiteness:
    """Compute CIE whiteness and tint, with NaN outside the CIE's limits."""
    x, y, Y = split(XYZ_to_xyY(XYZ, viewing.white))
    white_x, white_y, _ = XYZ_to_xyY(viewing.white, viewing.white)
    W = Y + 800 * (white_x - x) + 1700 * (white_y - y)
    T = (1000 if viewing.observer == 2 else 900) * (white_x - x) - 650 * (white_y - y)
    is_white = (W > 40) & (5 * Y - 280 > W) & (T > -4) & (T < 2)
    return Whiteness(np.where(is_white, W, np.nan), np.where(is_white, T, np.nan))


def yellowness(XYZ: ArrayLike, illuminant: str = "C", observer: int = 2) -> Array:
    """Compute the ASTM E313 yellowness index of white or clear materials.

    Parameters
    ----------
    XYZ : array_like, shape (..., 3)
        Tristimulus values under the illuminant and observer, with Y from 0 to 100.
    illuminant : {"C", "D65"}, default "C"
        ASTM E313 gives coefficients for these two only.
    observer : {2, 10}, default 2
        The CIE standard observer, by its field size in degrees.

    Returns
    -------
    ndarray, shape (...)
        Positive for a yellowish sample, and negative for a bluish one. NaN unless the colour is
        near white, which Shikisa takes as L* ≥ 70, −10 ≤ a* ≤ 10 and −20 ≤ b* ≤ 40.

    Raises
    ------
    ShikisaError
        If the illuminant is neither C nor D65.

    References
    ----------
    ASTM E313, Calculating Yellowness and Whiteness Indices.

    Examples
    --------
    >>> ivory, brick = [78, 82, 76], [20, 15, 8]
    >>> yellowness([ivory, brick], "D65", 10).round(1)
    array([17.2,  nan])
    """
    viewing = _defined_condition(illuminant, observer)
    C_X, C_Z = YELLOWNESS_COEFFICIENTS[viewing]
    colours = as_triples(XYZ)
    X, Y, Z = split(colours)
    L, a, b = split(XYZ_to_Lab(colours, viewing.white))
    is_near_white = (L >= 70) & (np.abs(a) <= 10) & (b >= -20) & (b <= 40)
    return np.asarray(100 * (C_X * X - C_Z * Z) / np.where(is_near_white, Y, np.nan))


def _defined_condition(illuminant: str, observer: int) -> Condition:
    """Return the condition, or refuse one for which the indices are not defined."""
    viewing = condition(illuminant, observer)
    if viewing not in YELLOWNESS_COEFFICIENTS:
        raise ShikisaError("whiteness_condition", condition=str(viewing))
    return viewing
