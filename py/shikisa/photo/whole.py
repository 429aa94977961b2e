"""A whole picture: its Munsell value in steps, and its main colours."""

from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array, Progress, blocks, group_means, join, no_progress
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.difference.nearest import book_chips, nearest_chips
from shikisa.errors import ShikisaError
from shikisa.munsell.value import value_to_Y
from shikisa.photo.calibration import Calibration
from shikisa.photo.picture import Picture

MOST_STEPS = 11
MOST_COLOURS = 16
_SAMPLED = 20_000
_ROUNDS = 12
# Clusters nearer than this in CIELAB are one colour. One with a smaller share is edges and specks.
_DISTINCT = 6.0
_LEAST_SHARE = 0.005


class MainColours(NamedTuple):
    """Munsell chips as (n, 3) H, V, C, and their shares of the area, largest first."""

    hvc: Array
    shares: Array


def _XYZ(pixels: Array, pitch: int, calibration: Calibration, progress: Progress) -> Array:
    height, width = pixels.shape[:2]
    XYZ = np.empty((height, width, 3), np.float32)
    for rows in blocks(height, 32768 // width + 1):
        points = pitch * join(np.arange(width), np.arange(height)[rows, None])
        XYZ[rows] = calibration.to_XYZ(Picture.codes(pixels[rows]), points)
        progress(rows.start / height)
    return XYZ


def step_values(steps: int) -> Array:
    """Return even steps of value from black to white. Eleven are Munsell's whole values."""
    return np.linspace(0, 10, steps)


def value_steps(
    picture: Picture,
    calibration: Calibration,
    steps: int,
    most_pixels: int,
    progress: Progress = no_progress,
) -> Array:
    """Return the index of each pixel's nearest step value, or ``steps`` if it is transparent."""
    values = step_values(steps)
    bounds = value_to_Y((values[1:] + values[:-1]) / 2)
    pixels, pitch = picture.thinned(most_pixels)
    Y = _XYZ(pixels, pitch, calibration, progress)[..., 1]
    return np.where(np.isnan(Y), steps, np.searchsorted(bounds, Y)).astype(np.uint8)


def _nearest_centre(lab: Array, centres: Array) -> Array:
    nearest: Array = ((centres * centres).sum(axis=1) - 2 * lab @ centres.T).argmin(axis=1)
    return nearest


def _first_centres(lab: Array, count: int) -> Array:
    """Take crowded cells of CIELAB that are far from those already taken. Nothing is random."""
    cells = np.floor(lab / _DISTINCT).clip(-31, 32).astype(int) + 31
    means, sizes = group_means(lab, cells @ (4096, 64, 1))
    chosen = [int(sizes.argmax())]
    nearest = np.full(len(means), np.inf)
    while len(chosen) < count:
        nearest = np.minimum(nearest, np.linalg.norm(means - means[chosen[-1]], axis=1))
        if nearest.max() < _DISTINCT:
            break
        chosen.append(int((sizes * nearest**2 * (nearest >= _DISTINCT)).argmax()))
    return means.take(chosen, axis=0)


def main_colours(picture: Picture, calibration: Calibration, count: int) -> MainColours:
    """Cluster the pixels by k-means in CIELAB, and give each cluster's nearest chip."""
    pixels, pitch = picture.thinned(_SAMPLED)
    XYZ = _XYZ(pixels, pitch, calibration, no_progress).reshape(-1, 3)
    lab = XYZ_to_Lab(XYZ[np.isfinite(XYZ[:, 0])], MUNSELL_CONDITION.white)
    if not len(lab):
        raise ShikisaError("transparent_picture")
    centres = _first_centres(lab, count)
    for _ in range(_ROUNDS):
        centres, sizes = group_means(lab, _nearest_centre(lab, centres))
        centres = centres[sizes >= _LEAST_SHARE * len(lab)]
    chip = nearest_chips(centres, book_chips()).chip[_nearest_centre(lab, centres)]
    sizes = np.bincount(chip)
    order = np.argsort(-sizes, kind="stable")[: np.count_nonzero(sizes)]
    return MainColours(book_chips().hvc[order], sizes[order] / len(lab))
