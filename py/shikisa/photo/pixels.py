"""Robust statistics of a patch of pixels, given as (n, 3) codes from 0 to 1."""

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.srgb import decode, encode

# JPEG's ringing keeps a clipped area a little short of the ends of the scale.
_HIGHEST = 252.5 / 255
_LOWEST = 1.5 / 255


def quantile(values: Array, share: float) -> Array:
    """Return a quantile along the first axis. NumPy's own would make the page load ``numpy.ma``."""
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
    """Return the code of the inliers' mean in linear light."""
    return encode(decode(codes[inliers(codes)]).mean(axis=0))


def too_bright(codes: Array) -> Array:
    at_top: Array = codes.max(axis=-1) >= _HIGHEST
    return at_top


def too_dark(codes: Array) -> Array:
    """Mark the pixels with a channel at zero: black, or a colour beyond the picture's gamut."""
    at_bottom: Array = codes.min(axis=-1) <= _LOWEST
    return at_bottom
