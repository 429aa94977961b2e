"""What every metamerism index shares: taking out a pair's first mismatch."""

import numpy as np

from shikisa.arrays import Array, broadcast
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.colorimetry.spectrum import Spectrum, on_grid


def pair_on_grid(first: Spectrum, second: Spectrum) -> Array:
    """(2, ..., 81)"""
    return np.stack(broadcast(on_grid(first), on_grid(second)))


def corrected(reference: Array, test: Array) -> Array:
    """Sample 2's test XYZ, scaled by the pair's ratio in the reference (Nakano's eq. 4)."""
    first, second = reference
    ratio = np.divide(first, second, out=np.ones_like(first), where=second != 0)
    scaled: Array = test[1] * ratio
    return scaled


def distance(first_XYZ: Array, second_XYZ: Array, white: Array) -> Array:
    """ΔE*ab"""
    gap: Array = np.linalg.norm(
        XYZ_to_Lab(first_XYZ, white) - XYZ_to_Lab(second_XYZ, white), axis=-1
    )
    return gap
