"""Oklab (Ottosson, 2020), taken to and from any white by Bradford adaptation."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, with_white
from shikisa.colorimetry.srgb import SRGB_WHITE, bradford, transform

_XYZ_TO_CONES = np.array(
    [
        [0.8189330101, 0.3618667424, -0.1288597137],
        [0.0329845436, 0.9293118715, 0.0361456387],
        [0.0482003018, 0.2643662691, 0.6338517070],
    ]
)
_ROOTS_TO_OKLAB = np.array(
    [
        [0.2104542553, 0.7936177850, -0.0040720468],
        [1.9779984951, -2.4285922050, 0.4505937099],
        [0.0259040371, 0.7827717662, -0.8086757660],
    ]
)
_CONES_TO_XYZ = np.linalg.inv(_XYZ_TO_CONES)
_OKLAB_TO_ROOTS = np.linalg.inv(_ROOTS_TO_OKLAB)


def XYZ_to_Oklab(XYZ: ArrayLike, white: ArrayLike) -> Array:
    """Convert XYZ to Oklab, adapted from ``white`` to D65 by the Bradford transform.

    Parameters
    ----------
    XYZ : array_like, shape (..., 3)
        Tristimulus values, with Y from 0 to 100.
    white : array_like, shape (3,) or (..., 3)
        XYZ of the white, with Y = 100, as ``white_point`` gives it: one, or one for each colour.

    Returns
    -------
    ndarray, shape (..., 3)
        L from 0 to 1, and a and b within about ±0.4. With Ottosson's published matrices, a grey's
        a and b are zero only to within 0.0002.

    References
    ----------
    Ottosson (2020), "A perceptual color space for image processing".

    Examples
    --------
    >>> import shikisa
    >>> white = shikisa.white_point("D65")
    >>> XYZ_to_Oklab([41.24, 21.26, 1.93], white).round(3)
    array([0.628, 0.225, 0.126])
    """
    return _to_Oklab(*with_white(XYZ, white))


def Oklab_to_XYZ(oklab: ArrayLike, white: ArrayLike) -> Array:
    """Convert Oklab to XYZ, adapted from D65 to ``white`` by the Bradford transform.

    Parameters
    ----------
    oklab : array_like, shape (..., 3)
        L from 0 to 1, and a and b within about ±0.4.
    white : array_like, shape (3,) or (..., 3)
        XYZ of the white, with Y = 100, as ``white_point`` gives it: one, or one for each colour.

    Returns
    -------
    ndarray, shape (..., 3)
        X, Y and Z, with Y from 0 to 100.

    References
    ----------
    Ottosson (2020), "A perceptual color space for image processing".

    Examples
    --------
    >>> import shikisa
    >>> white = shikisa.white_point("D65")
    >>> Oklab_to_XYZ([0.628, 0.225, 0.126], white).round(1)
    array([41.3, 21.3,  1.9])
    """
    oklab, white = with_white(oklab, white)
    return transform(bradford(SRGB_WHITE, white) @ _CONES_TO_XYZ, 100 * _cones(oklab))


def XYZ_to_Oklab_100(XYZ: Array, white: Array) -> Array:
    """Convert XYZ to Oklab times 100, so that its distances are about as large as CIELAB's."""
    return 100 * _to_Oklab(XYZ, white)


def css_Oklab_to_XYZ(oklab: Array) -> Array:
    """Convert Oklab to XYZ under sRGB's white. As in CSS, a = b = 0 is exactly grey."""
    return transform(_CONES_TO_XYZ, _cones(oklab) * (_XYZ_TO_CONES @ SRGB_WHITE))


def _to_Oklab(XYZ: Array, white: Array) -> Array:
    cones = transform(_XYZ_TO_CONES @ bradford(white, SRGB_WHITE) / 100, XYZ)
    return transform(_ROOTS_TO_OKLAB, np.cbrt(cones))


def _cones(oklab: Array) -> Array:
    return transform(_OKLAB_TO_ROOTS, oklab) ** 3
