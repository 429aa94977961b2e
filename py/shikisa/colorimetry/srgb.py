"""sRGB (IEC 61966-2-1), taken to and from any white by Bradford adaptation."""

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, as_triples

_BRADFORD = np.array(
    [[0.8951, 0.2664, -0.1614], [-0.7502, 1.7135, 0.0367], [0.0389, -0.0685, 1.0296]]
)
_PRIMARIES = np.array([[0.64, 0.30, 0.15], [0.33, 0.60, 0.06], [0.03, 0.10, 0.79]])
SRGB_WHITE = np.array([0.3127, 0.3290, 0.3583]) / 0.3290 * 100
# Derived, not copied at four decimals, so that equal R, G and B is exactly grey.
_LINEAR_TO_XYZ = _PRIMARIES * np.linalg.solve(_PRIMARIES, SRGB_WHITE)


def bradford(source_white: ArrayLike, target_white: ArrayLike) -> Array:
    """The 3×3 matrix that takes XYZ under one white to the matching XYZ under another."""
    gain = (_BRADFORD @ as_triples(target_white)) / (_BRADFORD @ as_triples(source_white))
    return np.linalg.solve(_BRADFORD, gain[:, None] * _BRADFORD)


def sRGB_to_XYZ(rgb: ArrayLike, white: ArrayLike) -> Array:
    """Encoded sRGB, 0–1, to XYZ (Y 0–100) adapted to ``white``."""
    encoded = as_triples(rgb)
    curved = ((np.maximum(encoded, 0) + 0.055) / 1.055) ** 2.4
    linear = np.where(encoded <= 0.04045, encoded / 12.92, curved)
    xyz: Array = linear @ (bradford(SRGB_WHITE, white) @ _LINEAR_TO_XYZ).T
    return xyz


def XYZ_to_sRGB(XYZ: ArrayLike, white: ArrayLike) -> Array:
    """Encoded sRGB, unclipped: a colour that the screen cannot show leaves 0–1."""
    linear = as_triples(XYZ) @ np.linalg.solve(_LINEAR_TO_XYZ, bradford(white, SRGB_WHITE)).T
    curved = 1.055 * np.maximum(linear, 0) ** (1 / 2.4) - 0.055
    encoded: Array = np.where(linear <= 0.04045 / 12.92, linear * 12.92, curved)
    return encoded


def in_gamut(rgb: Array) -> Array:
    """True where clipping changes no 8-bit code."""
    inside: Array = np.all(np.abs(rgb - 0.5) <= 0.5 + 0.5 / 255, axis=-1)
    return inside


def to_bytes(rgb: Array) -> Array:
    codes: Array = np.rint(np.clip(np.nan_to_num(rgb), 0, 1) * 255).astype(int)
    return codes


def to_hex(rgb: Array) -> list[str]:
    """``#rrggbb`` for each row, clipped to the gamut."""
    return [f"#{code:06x}" for code in (to_bytes(rgb).reshape(-1, 3) @ (65536, 256, 1)).tolist()]
