"""Corresponding colours by CIE 109, as in Komatsubara's eqs. 4-5 to 4-11.

The thesis leaves out the standard's coefficient K, which is 1 on its own background of 0.2.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, as_floats, as_triples
from shikisa.colorimetry.condition import white_point
from shikisa.colorimetry.lights import Illuminant, Lamp
from shikisa.colorimetry.spectrum import Spectrum
from shikisa.errors import ShikisaError, check_range
from shikisa.text import message, quote

_TO_CONES = np.array([[0.40024, 0.70760, -0.08081], [-0.22630, 1.16532, 0.04570], [0, 0, 0.91822]])


def _light(xy: ArrayLike | Illuminant) -> Array:
    """Return the light's cone responses at Y = 1: ξ, η and ζ of eq. 4-7."""
    if isinstance(xy, str | Spectrum | Lamp):
        white = white_point(xy)
        xy = white[:2] / white.sum()
    chromaticity = as_floats(xy)
    if chromaticity.shape == (2,) and np.isfinite(chromaticity).all() and chromaticity[1] > 0:
        x, y = chromaticity
        cones: Array = _TO_CONES @ (x / y, 1, (1 - x - y) / y)
        if np.all(cones > 0):
            return cones
    raise ShikisaError("light_xy", value=quote(xy))


def _exponents(light: Array, illuminance: float, background: float) -> Array:
    lux = check_range(message("label.illuminance"), illuminance, 1, 100_000)
    field = background * lux / np.pi * light  # (4-10)
    red_green = field[:2] ** 0.4495
    blue = field[2:] ** 0.5128
    f = (6.469 + 6.362 * red_green) / (6.469 + red_green)  # (4-9)
    g = (8.414 + 8.091 * blue) / (8.414 + blue)
    return np.concatenate([f, 0.7844 * g])  # the standard's factor, which cancels where K is 1


def _background_gain(light: Array, exponents: Array, background: float) -> float:
    """Return one light's factor in K, which refers lightness to a background of 0.2."""
    ratio = (100 * background * light + 1) / (20 * light + 1)
    return float(np.prod(ratio ** (exponents * (2 / 3, 1 / 3, 0))))


def corresponding_colour(
    XYZ: ArrayLike,
    test_xy: ArrayLike | Illuminant,
    reference_xy: ArrayLike | Illuminant,
    test_lux: float = 1000,
    reference_lux: float = 1000,
    background: float = 0.2,
) -> Array:
    """Find the XYZ that looks, under a reference light, as a colour does under a test light.

    Parameters
    ----------
    XYZ : array_like, shape (..., 3)
        The colours under the test light, for the 2° observer, with Y from 0 to 100.
    test_xy, reference_xy : array_like of shape (2,), str or Spectrum
        Each light's chromaticity x, y; or its name, a temperature such as "3200K", or its spectrum.
    test_lux, reference_lux : float, default 1000
        Each light's illuminance in lux, from 1 to 100,000.
    background : float, default 0.2
        The grey background's reflectance, from 0.01 to 1. The CIE states the model for 0.18–1.

    Returns
    -------
    ndarray, shape (..., 3)
        XYZ under the reference light, on the same scale. A colour with a missing value, or too
        negative a cone response for the model, gives NaN.

    References
    ----------
    CIE 109, as in
    Komatsubara, 均等色差空間に基づく色差式に関する研究 (thesis), eqs. 4-5 to 4-11.

    Examples
    --------
    >>> from shikisa import observers
    >>> observers.corresponding_colour([28.0, 21.26, 5.27], "A", "D65").round(1)
    array([24. , 21.2, 17.6])
    """
    background = check_range(message("label.background"), background, 0.01, 1)
    test = _light(test_xy)
    reference = _light(reference_xy)
    before = _exponents(test, test_lux, background)
    after = _exponents(reference, reference_lux, background)
    K = _background_gain(test, before, background) / _background_gain(reference, after, background)
    colours = as_triples(XYZ)
    colours = np.where(np.isfinite(colours), colours, np.nan)
    relative = (colours @ _TO_CONES.T + 1) / (100 * background * test + 1)
    with np.errstate(invalid="ignore"):
        adapted = (K * relative**before) ** (1 / after)  # (4-8)
    cones = (100 * background * reference + 1) * adapted - 1  # (4-6)
    corresponding: Array = cones @ np.linalg.inv(_TO_CONES).T  # (4-11)
    return corresponding
