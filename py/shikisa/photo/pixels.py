"""Robust statistics of a patch of pixels, given as (n, 3) codes from 0 to 1."""

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.srgb import decode, encode

# JPEG's ringing keeps a clipped area a little short of the ends of the scale.
_HIGHEST, _LOWEST = 252.5 / 255, 1.5 / 255


def quantile(values: Array, share: float) -> Array:
    """Along the first axis. NumPy's own would load ``numpy.ma``, which the page does without."""
    chosen: Array = np.sort(values, axis=0)[round(share * (len(values) - 1))]
    return chosen


def inliers(codes: Array) -> Array:
    """Mark the pixels that are not specks, glints or an edge.

    Up to 30% can be left out. Anything commoner is texture, and belongs in the mean.
    """
    distance = np.linalg.norm(codes - quantile(codes, 0.5), axis=1)
    kept: Array = distance <= 3 * quantile(distance, 0.7) + 2 / 255
    return kept


def mean_code(codes: Array) -> Array:
    """The code of the inliers' mean in linear light."""
    return encode(decode(codes[inliers(codes)]).mean(axis=0))


def too_bright(codes: Array) -> Array:
    at_top: Array = codes.max(axis=-1) >= _HIGHEST
    return at_top


def too_dark(codes: Array) -> Array:
    """True where some channel is at zero: black, or a colour beyond the picture's gamut."""
    at_bottom: Array = codes.min(axis=-1) <= _LOWEST
    return at_bottom
