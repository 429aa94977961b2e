"""sRGB (IEC 61966-2-1) and Display P3, taken to and from any white by Bradford adaptation."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, floats_and_dtype, with_white
from shikisa.errors import ShikisaError

_BRADFORD = np.array(
    [[0.8951, 0.2664, -0.1614], [-0.7502, 1.7135, 0.0367], [0.0389, -0.0685, 1.0296]]
)
_PRIMARIES = np.array([[0.64, 0.30, 0.15], [0.33, 0.60, 0.06], [0.03, 0.10, 0.79]])
SRGB_WHITE = np.array([0.3127, 0.3290, 0.3583]) / 0.3290 * 100
# Derived, not copied at four decimals, so that equal R, G and B is exactly grey.
_LINEAR_TO_XYZ = _PRIMARIES * np.linalg.solve(_PRIMARIES, SRGB_WHITE)
_XYZ_TO_LINEAR = np.linalg.inv(_LINEAR_TO_XYZ)
_FROM_BRADFORD = np.linalg.inv(_BRADFORD)
_P3_PRIMARIES = np.array([[0.68, 0.265, 0.15], [0.32, 0.69, 0.06], [0.0, 0.045, 0.79]])
_LINEAR_P3_TO_XYZ = _P3_PRIMARIES * np.linalg.solve(_P3_PRIMARIES, SRGB_WHITE)
_XYZ_TO_LINEAR_P3 = np.linalg.inv(_LINEAR_P3_TO_XYZ)
# A colour outside the gamut may pass 1, but no surface comes near this: it is 25 times white.
_HIGHEST_ENCODED = 4


def bradford(source_white: Array, target_white: Array) -> Array:
    """Build the (..., 3, 3) matrices that adapt XYZ from one white to another."""
    gain = (target_white @ _BRADFORD.T) / (source_white @ _BRADFORD.T)
    matrices: Array = _FROM_BRADFORD @ (gain[..., None] * _BRADFORD)
    return matrices


def transform(matrices: Array, colours: Array) -> Array:
    """Multiply every colour by one matrix, or each colour by its own."""
    is_shared = matrices.ndim == 2
    result: Array = colours @ matrices.T if is_shared else (matrices @ colours[..., None])[..., 0]
    return result


def decode(encoded: Array) -> Array:
    """Undo the tone curve that sRGB and Display P3 share. Below zero it is a straight line."""
    curved = ((np.maximum(encoded, 0) + 0.055) / 1.055) ** 2.4
    return np.where(encoded <= 0.04045, encoded / 12.92, curved)


def encode(linear: Array) -> Array:
    curved = 1.055 * np.maximum(linear, 0) ** (1 / 2.4) - 0.055
    return np.where(linear <= 0.04045 / 12.92, linear * 12.92, curved)


def _unit_scale(rgb: ArrayLike) -> ArrayLike:
    """Scale an 8-bit or 16-bit image to 0–1, and refuse other numbers on such a scale."""
    values, dtype = floats_and_dtype(rgb)
    if dtype.kind == "b":
        raise ShikisaError("array_type", kind="bool")
    if dtype.kind == "u" and dtype.itemsize <= 2:
        return values / np.iinfo(dtype).max
    if (values > 1).any():
        known = values[np.isfinite(values)]
        highest = float(known.max(initial=0))
        if highest > _HIGHEST_ENCODED or (highest > 1 and (known == np.rint(known)).all()):
            raise ShikisaError("srgb_scale", value=highest)
    return values


def sRGB_to_XYZ(rgb: ArrayLike, white: ArrayLike) -> Array:
    """Convert sRGB to XYZ, adapted to ``white`` by the Bradford transform.

    Parameters
    ----------
    rgb : array_like, shape (..., 3)
        Encoded R, G and B from 0 to 1. A ``uint8`` array is read as 0–255, and a ``uint16`` array
        as 0–65535.
    white : array_like, shape (3,) or (..., 3)
        XYZ of the white, with Y = 100, as ``white_point`` gives it: one, or one for each colour.

    Returns
    -------
    ndarray, shape (..., 3)
        X, Y and Z, with Y from 0 to 100.

    Raises
    ------
    ShikisaError
        If values of any other type look like 0–255: one is above 4, or all are whole numbers and
        one is above 1.

    References
    ----------
    IEC 61966-2-1, Default RGB colour space: sRGB.

    Examples
    --------
    >>> import shikisa
    >>> import numpy as np
    >>> white = shikisa.white_point("D65")
    >>> shikisa.sRGB_to_XYZ([1, 0, 0], white).round(2)
    array([41.24, 21.26,  1.93])
    >>> shikisa.sRGB_to_XYZ(np.array([255, 0, 0], np.uint8), white).round(2)
    array([41.24, 21.26,  1.93])
    """
    encoded, white = with_white(_unit_scale(rgb), white)
    return transform(bradford(SRGB_WHITE, white) @ _LINEAR_TO_XYZ, decode(encoded))


def XYZ_to_sRGB(XYZ: ArrayLike, white: ArrayLike) -> Array:
    """Convert XYZ to sRGB, adapted from ``white`` by the Bradford transform.

    Parameters
    ----------
    XYZ : array_like, shape (..., 3)
        Tristimulus values, with Y from 0 to 100.
    white : array_like, shape (3,) or (..., 3)
        XYZ of the white, with Y = 100, as ``white_point`` gives it: one, or one for each colour.

    Returns
    -------
    ndarray, shape (..., 3)
        Encoded R, G and B from 0 to 1. They are not clipped, so a colour that a screen cannot
        show falls outside that range.

    References
    ----------
    IEC 61966-2-1, Default RGB colour space: sRGB.

    Examples
    --------
    >>> import shikisa
    >>> white = shikisa.white_point("D65")
    >>> shikisa.XYZ_to_sRGB([43, 42, 32], white).round(3)
    array([0.791, 0.653, 0.563])
    """
    XYZ, white = with_white(XYZ, white)
    return encode(transform(_XYZ_TO_LINEAR @ bradford(white, SRGB_WHITE), XYZ))


def linear_sRGB_to_XYZ(linear: Array) -> Array:
    """Convert linear sRGB to XYZ under sRGB's own white."""
    return transform(_LINEAR_TO_XYZ, linear)


def P3_to_XYZ(rgb: Array, white: Array) -> Array:
    """Convert encoded Display P3, 0–1, to XYZ adapted to ``white``."""
    return transform(bradford(SRGB_WHITE, white) @ _LINEAR_P3_TO_XYZ, decode(rgb))


def XYZ_to_P3(XYZ: Array, white: Array) -> Array:
    """Convert XYZ under ``white`` to encoded Display P3, unclipped."""
    return encode(transform(_XYZ_TO_LINEAR_P3 @ bradford(white, SRGB_WHITE), XYZ))


def in_gamut(rgb: Array) -> Array:
    """True where clipping changes no 8-bit code."""
    inside: Array = np.all(np.abs(rgb - 0.5) <= 0.5 + 0.5 / 255, axis=-1)
    return inside


def to_bytes(rgb: Array) -> Array:
    codes: Array = np.rint(np.clip(np.nan_to_num(rgb), 0, 1) * 255).astype(int)
    return codes


def to_hex(rgb: Array) -> list[str]:
    """Write each row as ``#rrggbb``, clipped to the gamut."""
    return [f"#{code:06x}" for code in (to_bytes(rgb).reshape(-1, 3) @ (65536, 256, 1)).tolist()]
