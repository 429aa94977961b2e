"""The colour of one spot of a picture, and the reasons to doubt it."""

from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.difference.delta_e import delta_e
from shikisa.photo.calibration import Calibration, raised
from shikisa.photo.picture import Picture
from shikisa.photo.pixels import inliers, too_bright, too_dark

# Shares of a spot's pixels.
_CLIPPED = 0.1
_GLINTS = 0.01
_LEFT_OUT = 0.1
# In L*, how much lighter a glint is; in CIEDE2000, a spread or a gap between halves that is uneven.
_GLINT = 12.0
_UNEVEN_SPREAD = 6.0
_UNEVEN_HALVES = 3.0
# In CIEDE2000 from the nearest known chip: about two steps of value.
_FAR_FROM_CHIPS = 20.0


class Spot(NamedTuple):
    """One spot's colour. ``spread`` is the mean CIEDE2000 of its pixels from that colour."""

    XYZ: Array
    spread: float
    warnings: tuple[str, ...]


def _lab(XYZ: Array) -> Array:
    return XYZ_to_Lab(XYZ, MUNSELL_CONDITION.white)


def _gap_between_halves(XYZ: Array, offsets: Array) -> float:
    """Return the largest CIEDE2000 between two halves of a spot.

    Noise and grain average out within a half. An edge or a slope of light does not.
    """
    sides = [(offsets * turn).real for turn in (1, 1j, 1 + 1j, 1 - 1j)]
    halves = [
        (XYZ[side < 0].mean(axis=0), XYZ[side > 0].mean(axis=0))
        for side in sides
        if side.min() < 0 < side.max()
    ]
    if not halves:
        return 0.0
    first, second = _lab(np.array(halves)).swapaxes(0, 1)
    return float(delta_e(first, second, "ciede2000").max())


def measure_spot(
    picture: Picture, calibration: Calibration, x: float, y: float, radius: float
) -> Spot:
    codes, offsets = picture.disc(x, y, radius)
    each = calibration.to_XYZ(codes, np.array([x, y]))
    kept = inliers(codes)
    # Taking flare away can leave the blackest black a little below zero.
    XYZ = each[kept].mean(axis=0).clip(min=0)
    lab = _lab(XYZ)
    pixels = _lab(each)
    gaps = delta_e(lab, pixels, "ciede2000")
    glints = ~kept & (pixels[:, 0] > lab[0] + _GLINT)
    is_mixed = (~kept & (gaps > _UNEVEN_HALVES)).mean() > _LEFT_OUT or gaps.mean() > _UNEVEN_SPREAD
    doubts = {
        "clipped": (too_bright(codes) | too_dark(codes))[kept].mean() > _CLIPPED,
        "glare": glints.mean() > _GLINTS,
        "uneven": is_mixed or _gap_between_halves(each[kept], offsets[kept]) > _UNEVEN_HALVES,
    }
    if calibration.known_XYZ is not None:
        nearest = delta_e(lab, _lab(calibration.known_XYZ), "ciede2000").min()
        doubts["far_from_chips"] = nearest > _FAR_FROM_CHIPS
    return Spot(XYZ, float(gaps.mean()), raised(doubts))
