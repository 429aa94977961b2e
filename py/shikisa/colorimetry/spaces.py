"""Conversions between XYZ (Y 0–100) and the CIE and Hunter spaces.

Arrays have shape (..., 3). No function assumes a white: pass ``white_point(...)``.
"""

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, as_triples, join, split

_KNEE = 6 / 29


def _compress(ratio: Array) -> Array:
    return np.where(ratio > _KNEE**3, np.cbrt(ratio), ratio / (3 * _KNEE**2) + 4 / 29)


def _expand(root: Array) -> Array:
    return np.where(root > _KNEE, root * root * root, (root - 4 / 29) * (3 * _KNEE**2))


def _ratio(numerator: Array, denominator: Array, at_zero: ArrayLike) -> Array:
    with np.errstate(all="ignore"):
        return np.where(denominator == 0, at_zero, numerator / denominator)


def XYZ_to_xyY(XYZ: ArrayLike, white: ArrayLike) -> Array:
    """Black, which has no chromaticity, takes the white's."""
    X, Y, Z = split(XYZ)
    Xn, Yn, Zn = split(white)
    total, white_total = X + Y + Z, Xn + Yn + Zn
    return join(_ratio(X, total, Xn / white_total), _ratio(Y, total, Yn / white_total), Y)


def xyY_to_XYZ(xyY: ArrayLike) -> Array:
    """y = 0 has no answer unless Y = 0."""
    x, y, Y = split(xyY)
    total = _ratio(Y, y, np.where(Y == 0, 0.0, np.nan))
    return join(x * total, Y, (1 - x - y) * total)


def XYZ_to_uv(XYZ: ArrayLike, white: ArrayLike) -> Array:
    """CIE 1976 u′v′, shape (..., 2). Black takes the white's."""
    X, Y, Z = split(XYZ)
    Xn, Yn, Zn = split(white)
    total, white_total = X + 15 * Y + 3 * Z, Xn + 15 * Yn + 3 * Zn
    return join(
        _ratio(4 * X, total, 4 * Xn / white_total), _ratio(9 * Y, total, 9 * Yn / white_total)
    )


def XYZ_to_Lab(XYZ: ArrayLike, white: ArrayLike) -> Array:
    """CIELAB (CIE 015), with the straight segment near black."""
    fx, fy, fz = split(_compress(as_triples(XYZ) / as_triples(white)))
    return join(116 * fy - 16, 500 * (fx - fy), 200 * (fy - fz))


def Lab_to_XYZ(Lab: ArrayLike, white: ArrayLike) -> Array:
    """The inverse of ``XYZ_to_Lab``."""
    L, a, b = split(Lab)
    fy = (L + 16) / 116
    xyz: Array = _expand(join(fy + a / 500, fy, fy - b / 200)) * as_triples(white)
    return xyz


def Lab_to_LCh(Lab: ArrayLike) -> Array:
    """Hue in degrees, 0 ≤ h < 360. A grey has h = 0, whatever rounding left in a* and b*."""
    L, a, b = split(Lab)
    chroma = np.hypot(a, b)
    hue = np.degrees(np.arctan2(b, a)) % 360
    return join(L, chroma, np.where((chroma < 1e-9) | (hue == 360), 0.0, hue))


def LCh_to_Lab(LCh: ArrayLike) -> Array:
    """Hue in degrees."""
    L, chroma, hue = split(LCh)
    return join(L, chroma * np.cos(np.radians(hue)), chroma * np.sin(np.radians(hue)))


def XYZ_to_Luv(XYZ: ArrayLike, white: ArrayLike) -> Array:
    """CIELUV (CIE 015)."""
    L = 116 * _compress(split(XYZ)[1] / split(white)[1]) - 16
    shift = XYZ_to_uv(XYZ, white) - XYZ_to_uv(white, white)
    return join(L, 13 * L * shift[..., 0], 13 * L * shift[..., 1])


def Luv_to_XYZ(Luv: ArrayLike, white: ArrayLike) -> Array:
    """The inverse of ``XYZ_to_Luv``."""
    L, u_star, v_star = split(Luv)
    neutral = XYZ_to_uv(white, white)
    u = _ratio(u_star, 13 * L, 0.0) + neutral[..., 0]
    v = _ratio(v_star, 13 * L, 0.0) + neutral[..., 1]
    Y = _expand((L + 16) / 116) * split(white)[1]
    scale = _ratio(Y, 4 * v, np.nan)
    return join(9 * u * scale, Y, (12 - 3 * u - 20 * v) * scale)


def _hunter_gains(white: ArrayLike) -> tuple[Array, Array]:
    Xn, _, Zn = split(white)
    return 175 * np.sqrt(0.0102 * Xn), 70 * np.sqrt(0.00847 * Zn)


def XYZ_to_Hunter(XYZ: ArrayLike, white: ArrayLike) -> Array:
    """Hunter L, a, b, with Ka and Kb scaled from illuminant C's 175 and 70."""
    x, y, z = split(as_triples(XYZ) / as_triples(white))
    ka, kb = _hunter_gains(white)
    with np.errstate(invalid="ignore"):
        root = np.sqrt(y)
    return join(100 * root, ka * _ratio(x - y, root, 0.0), kb * _ratio(y - z, root, 0.0))


def Hunter_to_XYZ(Lab: ArrayLike, white: ArrayLike) -> Array:
    """The inverse of ``XYZ_to_Hunter``."""
    L, a, b = split(Lab)
    ka, kb = _hunter_gains(white)
    root = L / 100
    y = root * root
    xyz: Array = join(y + a * root / ka, y, y - b * root / kb) * as_triples(white)
    return xyz
