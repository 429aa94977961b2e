"""Conversions between XYZ (Y 0–100) and the CIE and Hunter spaces.

Arrays have shape (..., 3). No function assumes a white: pass ``white_point(...)``.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, as_triples, blank_incomplete, join, split, with_white

_KNEE = 6 / 29


def _compress(ratio: Array) -> Array:
    return np.where(ratio > _KNEE**3, np.cbrt(ratio), ratio / (3 * _KNEE**2) + 4 / 29)


def _expand(root: Array) -> Array:
    return np.where(root > _KNEE, root * root * root, (root - 4 / 29) * (3 * _KNEE**2))


def _ratio(numerator: Array, denominator: Array, at_zero: ArrayLike) -> Array:
    with np.errstate(all="ignore"):
        return np.where(denominator == 0, at_zero, numerator / denominator)


def XYZ_to_xyY(XYZ: ArrayLike, white: ArrayLike) -> Array:
    """Convert XYZ to chromaticity x, y and luminance factor Y.

    Black has no chromaticity of its own, and takes the white's.

    Parameters
    ----------
    XYZ : array_like, shape (..., 3)
        Tristimulus values, with Y from 0 to 100.
    white : array_like, shape (3,) or (..., 3)
        XYZ of the white, with Y = 100, as ``white_point`` gives it: one, or one for each colour.

    Returns
    -------
    ndarray, shape (..., 3)
        x and y from 0 to 1, and Y unchanged.

    References
    ----------
    CIE 015, Colorimetry.

    Examples
    --------
    >>> import shikisa
    >>> white = shikisa.white_point("D65")
    >>> shikisa.XYZ_to_xyY([20, 30, 50], white)
    array([ 0.2,  0.3, 30. ])
    """
    (X, Y, Z), (Xn, Yn, Zn) = map(split, with_white(XYZ, white))
    total = X + Y + Z
    white_total = Xn + Yn + Zn
    return join(_ratio(X, total, Xn / white_total), _ratio(Y, total, Yn / white_total), Y)


def xyY_to_XYZ(xyY: ArrayLike) -> Array:
    """Convert chromaticity x, y and luminance factor Y to XYZ.

    Parameters
    ----------
    xyY : array_like, shape (..., 3)
        x and y from 0 to 1, and Y from 0 to 100.

    Returns
    -------
    ndarray, shape (..., 3)
        X, Y and Z, with Y from 0 to 100. NaN where y is 0 and Y is not.

    References
    ----------
    CIE 015, Colorimetry.

    Examples
    --------
    >>> import shikisa
    >>> shikisa.xyY_to_XYZ([0.2, 0.3, 30])
    array([20., 30., 50.])
    """
    x, y, Y = split(as_triples(xyY))
    total = _ratio(Y, y, np.where(Y == 0, 0.0, np.nan))
    return blank_incomplete(join(x * total, Y, (1 - x - y) * total))


def XYZ_to_uv(XYZ: ArrayLike, white: ArrayLike) -> Array:
    """Convert XYZ to CIE 1976 chromaticity u′, v′.

    Black has no chromaticity of its own, and takes the white's.

    Parameters
    ----------
    XYZ : array_like, shape (..., 3)
        Tristimulus values, with Y from 0 to 100.
    white : array_like, shape (3,) or (..., 3)
        XYZ of the white, with Y = 100, as ``white_point`` gives it: one, or one for each colour.

    Returns
    -------
    ndarray, shape (..., 2)
        u′ and v′.

    References
    ----------
    CIE 015, Colorimetry.

    Examples
    --------
    >>> import shikisa
    >>> white = shikisa.white_point("D65")
    >>> shikisa.XYZ_to_uv(white, white).round(4)
    array([0.1978, 0.4683])
    """
    return _uv(*with_white(XYZ, white))


def _uv(XYZ: Array, white: Array) -> Array:
    X, Y, Z = split(XYZ)
    Xn, Yn, Zn = split(white)
    total = X + 15 * Y + 3 * Z
    white_total = Xn + 15 * Yn + 3 * Zn
    return join(
        _ratio(4 * X, total, 4 * Xn / white_total), _ratio(9 * Y, total, 9 * Yn / white_total)
    )


def XYZ_to_Lab(XYZ: ArrayLike, white: ArrayLike) -> Array:
    """Convert XYZ to CIELAB.

    Parameters
    ----------
    XYZ : array_like, shape (..., 3)
        Tristimulus values, with Y from 0 to 100.
    white : array_like, shape (3,) or (..., 3)
        XYZ of the white, with Y = 100, as ``white_point`` gives it: one, or one for each colour.

    Returns
    -------
    ndarray, shape (..., 3)
        L* (0–100), a* and b*.

    References
    ----------
    CIE 015, Colorimetry.

    Examples
    --------
    >>> import shikisa
    >>> white = shikisa.white_point("D65")
    >>> shikisa.XYZ_to_Lab([43, 42, 32], white).round(2)
    array([70.87,  9.4 , 16.8 ])
    """
    XYZ, white = with_white(XYZ, white)
    fx, fy, fz = split(_compress(XYZ / white))
    return join(116 * fy - 16, 500 * (fx - fy), 200 * (fy - fz))


def Lab_to_XYZ(Lab: ArrayLike, white: ArrayLike) -> Array:
    """Convert CIELAB to XYZ.

    Parameters
    ----------
    Lab : array_like, shape (..., 3)
        CIELAB L* (0–100), a* and b*.
    white : array_like, shape (3,) or (..., 3)
        XYZ of the white, with Y = 100, as ``white_point`` gives it: one, or one for each colour.

    Returns
    -------
    ndarray, shape (..., 3)
        X, Y and Z, with Y from 0 to 100.

    References
    ----------
    CIE 015, Colorimetry.

    Examples
    --------
    >>> import shikisa
    >>> white = shikisa.white_point("D65")
    >>> shikisa.Lab_to_XYZ([70, 10, 20], white).round(2)
    array([41.95, 40.75, 28.73])
    """
    Lab, white = with_white(Lab, white)
    L, a, b = split(Lab)
    fy = (L + 16) / 116
    xyz: Array = _expand(join(fy + a / 500, fy, fy - b / 200)) * white
    return xyz


def Lab_to_LCh(Lab: ArrayLike) -> Array:
    """Convert CIELAB to lightness L*, chroma C* and hue angle h.

    Parameters
    ----------
    Lab : array_like, shape (..., 3)
        CIELAB L* (0–100), a* and b*.

    Returns
    -------
    ndarray, shape (..., 3)
        L*, C* and h in degrees, with 0 ≤ h < 360. A grey has h = 0.

    References
    ----------
    CIE 015, Colorimetry.

    Examples
    --------
    >>> import shikisa
    >>> shikisa.Lab_to_LCh([70, 30, 40]).round(2)
    array([70.  , 50.  , 53.13])
    """
    L, a, b = split(as_triples(Lab))
    chroma = np.hypot(a, b)
    hue = np.degrees(np.arctan2(b, a)) % 360
    return join(L, chroma, np.where((chroma < 1e-9) | (hue == 360), 0.0, hue))


def LCh_to_Lab(LCh: ArrayLike) -> Array:
    """Convert L*C*h, with h in degrees, to CIELAB.

    Parameters
    ----------
    LCh : array_like, shape (..., 3)
        Lightness L* (0–100), chroma C* (0 or more) and hue angle h in degrees.

    Returns
    -------
    ndarray, shape (..., 3)
        L*, a* and b*. NaN where the chroma is negative.

    References
    ----------
    CIE 015, Colorimetry.

    Examples
    --------
    >>> import shikisa
    >>> shikisa.LCh_to_Lab([70, 20, 60]).round(2)
    array([70.  , 10.  , 17.32])
    """
    L, chroma, hue = split(as_triples(LCh))
    Lab = join(L, chroma * np.cos(np.radians(hue)), chroma * np.sin(np.radians(hue)))
    Lab[chroma < 0] = np.nan
    return Lab


def XYZ_to_Luv(XYZ: ArrayLike, white: ArrayLike) -> Array:
    """Convert XYZ to CIELUV.

    Parameters
    ----------
    XYZ : array_like, shape (..., 3)
        Tristimulus values, with Y from 0 to 100.
    white : array_like, shape (3,) or (..., 3)
        XYZ of the white, with Y = 100, as ``white_point`` gives it: one, or one for each colour.

    Returns
    -------
    ndarray, shape (..., 3)
        L* (0–100), u* and v*.

    References
    ----------
    CIE 015, Colorimetry.

    Examples
    --------
    >>> import shikisa
    >>> white = shikisa.white_point("D65")
    >>> shikisa.XYZ_to_Luv([43, 42, 32], white).round(2)
    array([70.87, 23.8 , 21.38])
    """
    XYZ, white = with_white(XYZ, white)
    L = 116 * _compress(XYZ[..., 1] / white[..., 1]) - 16
    shift = _uv(XYZ, white) - _uv(white, white)
    return join(L, 13 * L * shift[..., 0], 13 * L * shift[..., 1])


def Luv_to_XYZ(Luv: ArrayLike, white: ArrayLike) -> Array:
    """Convert CIELUV to XYZ.

    Parameters
    ----------
    Luv : array_like, shape (..., 3)
        CIELUV L* (0–100), u* and v*.
    white : array_like, shape (3,) or (..., 3)
        XYZ of the white, with Y = 100, as ``white_point`` gives it: one, or one for each colour.

    Returns
    -------
    ndarray, shape (..., 3)
        X, Y and Z, with Y from 0 to 100.

    References
    ----------
    CIE 015, Colorimetry.

    Examples
    --------
    >>> import shikisa
    >>> white = shikisa.white_point("D65")
    >>> shikisa.Luv_to_XYZ([70, 27, 25], white).round(2)
    array([42.07, 40.75, 28.79])
    """
    Luv, white = with_white(Luv, white)
    L, u_star, v_star = split(Luv)
    neutral = _uv(white, white)
    u = _ratio(u_star, 13 * L, 0.0) + neutral[..., 0]
    v = _ratio(v_star, 13 * L, 0.0) + neutral[..., 1]
    Y = _expand((L + 16) / 116) * white[..., 1]
    scale = _ratio(Y, 4 * v, np.nan)
    return blank_incomplete(join(9 * u * scale, Y, (12 - 3 * u - 20 * v) * scale))


def _hunter_gains(white: Array) -> tuple[Array, Array]:
    Xn, _, Zn = split(white)
    return 175 * np.sqrt(0.0102 * Xn), 70 * np.sqrt(0.00847 * Zn)


def XYZ_to_Hunter(XYZ: ArrayLike, white: ArrayLike) -> Array:
    """Convert XYZ to Hunter L, a, b.

    The coefficients Ka and Kb are scaled to the white from illuminant C's 175 and 70.

    Parameters
    ----------
    XYZ : array_like, shape (..., 3)
        Tristimulus values, with Y from 0 to 100.
    white : array_like, shape (3,) or (..., 3)
        XYZ of the white, with Y = 100, as ``white_point`` gives it: one, or one for each colour.

    Returns
    -------
    ndarray, shape (..., 3)
        Hunter L (0–100), a and b. NaN where Y is negative.

    References
    ----------
    Hunter, "Photoelectric Color Difference Meter" (1958).

    Examples
    --------
    >>> import shikisa
    >>> white = shikisa.white_point("D65")
    >>> shikisa.XYZ_to_Hunter([43, 42, 32], white).round(2)
    array([64.81,  8.62, 13.08])
    """
    XYZ, white = with_white(XYZ, white)
    x, y, z = split(XYZ / white)
    ka, kb = _hunter_gains(white)
    with np.errstate(invalid="ignore"):
        root = np.sqrt(y)
    return join(100 * root, ka * _ratio(x - y, root, 0.0), kb * _ratio(y - z, root, 0.0))


def Hunter_to_XYZ(Lab: ArrayLike, white: ArrayLike) -> Array:
    """Convert Hunter L, a, b to XYZ.

    Parameters
    ----------
    Lab : array_like, shape (..., 3)
        Hunter L (0–100), a and b. These are not CIELAB.
    white : array_like, shape (3,) or (..., 3)
        XYZ of the white, with Y = 100, as ``white_point`` gives it: one, or one for each colour.

    Returns
    -------
    ndarray, shape (..., 3)
        X, Y and Z, with Y from 0 to 100. NaN where L is negative.

    References
    ----------
    Hunter, "Photoelectric Color Difference Meter" (1958).

    Examples
    --------
    >>> import shikisa
    >>> white = shikisa.white_point("D65")
    >>> shikisa.Hunter_to_XYZ([65, 9, 16], white).round(2)
    array([43.38, 42.25, 29.16])
    """
    Lab, white = with_white(Lab, white)
    L, a, b = split(Lab)
    ka, kb = _hunter_gains(white)
    root = np.where(L < 0, np.nan, L / 100)
    y = root * root
    xyz: Array = join(y + a * root / ka, y, y - b * root / kb) * white
    return xyz
