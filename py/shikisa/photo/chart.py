"""Find the 24 patches of a ColorChecker from the centres of its four corner patches."""

from functools import cache
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array, frozen
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.colorimetry.spectrum import resample
from shikisa.difference.delta_e import delta_e
from shikisa.errors import ShikisaError
from shikisa.photo.picture import Picture
from shikisa.photo.pixels import mean_code
from shikisa.tables import columns, table

ROWS = 4
COLUMNS = 6
# Each patch's place, row by row from dark skin to black. The corner patches are at ±1.
PLACES = np.array([(x, y) for y in np.linspace(-1, 1, ROWS) for x in np.linspace(-1, 1, COLUMNS)])
_CORNER_PATCHES = [0, 5, 23, 18]
_CORNERS = PLACES[_CORNER_PATCHES]
# A patch reaches about 0.42 of the pitch from its centre. The rest is room for a careless tap.
_SAMPLED = 0.25
_LEAST_PITCH = 4
# A measurement further than this from every published patch is not of a ColorChecker.
_SAME_PATCH = 10.0


class Chart(NamedTuple):
    """A chart found in a picture. ``to_place`` is the homography from pixels to ``PLACES``."""

    centres: Array
    radius: float
    codes: Array
    to_place: Array

    def places(self, points: Array) -> Array:
        return _projected(self.to_place, points)


@cache
def published_XYZ() -> Array:
    """Return the patches' XYZ under C/2°, from BabelColor's mean spectra of 30 charts."""
    bands = list(table("colorchecker"))[1:]
    spectra = resample(np.array(bands, float), columns("colorchecker", *bands))
    return frozen(spectra @ MUNSELL_CONDITION.weights)


def in_chart_order(XYZ: Array) -> Array:
    """Sort a user's measurements of their chart, which may be listed in any order."""
    if XYZ.shape != (len(PLACES), 3) or not np.isfinite(XYZ).all():
        count = int(np.isfinite(XYZ).all(axis=-1).sum())
        raise ShikisaError("chart_values_count", count=count)
    own = XYZ_to_Lab(XYZ, MUNSELL_CONDITION.white)
    published = XYZ_to_Lab(published_XYZ(), MUNSELL_CONDITION.white)
    gaps = delta_e(published[:, None], own, "ciede2000")
    order = gaps.argmin(axis=1)
    if gaps.min(axis=1).max() > _SAME_PATCH or len(set(order.tolist())) < len(order):
        raise ShikisaError("chart_values_unlike", patch=int(gaps.min(axis=1).argmax()) + 1)
    ordered: Array = XYZ[order]
    return ordered


def _homography(source: Array, target: Array) -> Array:
    rows = []
    for (x, y), (u, v) in zip(source, target, strict=True):
        rows += [[x, y, 1, 0, 0, 0, -u * x, -u * y], [0, 0, 0, x, y, 1, -v * x, -v * y]]
    return np.append(np.linalg.solve(rows, target.ravel()), 1).reshape(3, 3)


def _projected(homography: Array, points: Array) -> Array:
    moved = points @ homography[:, :2].T + homography[:, 2]
    # Past the chart's horizon the divisor changes sign, which would mirror the point.
    projected: Array = moved[..., :2] / np.maximum(moved[..., 2:], 1e-9)
    return projected


def _going_round(corners: Array) -> Array:
    """Put the corners in order round their middle. They must make a convex shape."""
    points = corners @ [1, 1j]
    order = np.argsort(np.angle(points - points.mean()))
    sides = np.roll(points[order], -1) - points[order]
    bends = (np.roll(sides, -1) * sides.conj()).imag
    if (bends <= 0.1 * np.abs(sides * np.roll(sides, -1))).any():
        raise ShikisaError("chart_shape")
    if np.abs(sides).min() < _LEAST_PITCH * (COLUMNS - 1):
        raise ShikisaError("chart_small")
    ordered: Array = corners[order]
    return ordered


def _sample(picture: Picture, corners: Array) -> tuple[Array, float, Array]:
    centres = _projected(_homography(_CORNERS, corners), PLACES)
    grid = centres.reshape(ROWS, COLUMNS, 2)
    pitch = min(np.linalg.norm(np.diff(grid, axis=axis), axis=-1).min() for axis in (0, 1))
    radius = _SAMPLED * float(pitch)
    return centres, radius, np.array([mean_code(picture.disc(x, y, radius)[0]) for x, y in centres])


def _unlikeness(codes: Array, XYZ: Array) -> float:
    """Return how badly the codes predict the patches, whatever the cast, contrast and exposure."""
    lab = XYZ_to_Lab(XYZ, MUNSELL_CONDITION.white)
    known = np.column_stack([np.sqrt(codes), np.ones(len(codes))])
    fitted = known @ np.linalg.solve(known.T @ known + 1e-6 * np.eye(4), known.T @ lab)
    return float(np.linalg.norm(fitted - lab, axis=1).mean())


def find_chart(picture: Picture, corners: Array, XYZ: Array) -> Chart:
    """Try the four rotations and their mirror images, and keep the one most like the chart."""
    for x, y in corners:
        picture.check_inside(x, y)
    corners = _going_round(corners)
    grid = np.arange(len(PLACES)).reshape(ROWS, COLUMNS)
    candidates = []
    for turned in (corners, np.roll(corners, 1, axis=0)):
        centres, radius, codes = _sample(picture, turned)
        for order in (grid, grid[::-1], grid[:, ::-1], grid[::-1, ::-1]):
            candidates.append((centres[order.ravel()], radius, codes[order.ravel()]))
    centres, radius, codes = min(candidates, key=lambda each: _unlikeness(each[2], XYZ))
    to_picture = _homography(_CORNERS, centres[_CORNER_PATCHES])
    return Chart(centres, radius, codes, np.linalg.inv(to_picture))
