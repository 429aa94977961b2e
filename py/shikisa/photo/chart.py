"""Find a chart's patches from the centres of its four corner patches."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.errors import ShikisaError
from shikisa.photo.picture import Picture
from shikisa.photo.pixels import mean_code
from shikisa.photo.references import Reference

_CORNERS = np.array([(-1.0, -1), (1, -1), (1, 1), (-1, 1)])
# A patch reaches about 0.42 of the pitch from its centre. The rest is room for a careless tap.
_SAMPLED = 0.25
# In pixels, between two corner patches.
_LEAST_SIDE = 20


class Chart(NamedTuple):
    """A chart found in a picture. ``to_place`` is the homography from pixels to places on it."""

    centres: Array
    radius: float
    codes: Array
    to_place: Array
    reference: Reference

    def places(self, points: Array) -> Array:
        return _projected(self.to_place, points)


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
    if np.abs(sides).min() < _LEAST_SIDE:
        raise ShikisaError("chart_small")
    ordered: Array = corners[order]
    return ordered


def _sample(picture: Picture, corners: Array, reference: Reference) -> tuple[Array, float, Array]:
    centres = _projected(_homography(_CORNERS, corners), reference.places)
    grid = centres.reshape(-1, reference.columns, 2)
    pitch = min(np.linalg.norm(np.diff(grid, axis=axis), axis=-1).min() for axis in (0, 1))
    radius = _SAMPLED * float(pitch)
    return centres, radius, np.array([mean_code(picture.disc(x, y, radius)[0]) for x, y in centres])


def _unlikeness(codes: Array, XYZ: Array) -> float:
    """Return how badly the codes predict the patches, whatever the cast, contrast and exposure."""
    lab = XYZ_to_Lab(XYZ, MUNSELL_CONDITION.white)
    known = np.column_stack([np.sqrt(codes), np.ones(len(codes))])
    fitted = known @ np.linalg.solve(known.T @ known + 1e-6 * np.eye(4), known.T @ lab)
    return float(np.linalg.norm(fitted - lab, axis=1).mean())


def find_chart(picture: Picture, corners: Array, references: Sequence[Reference]) -> Chart:
    """Try each reference's four rotations and their mirror images, and keep the most alike."""
    for x, y in corners:
        picture.check_inside(x, y)
    corners = _going_round(corners)
    candidates = []
    for reference in references:
        grid = reference.grid
        for turned in (corners, np.roll(corners, 1, axis=0)):
            centres, radius, codes = _sample(picture, turned, reference)
            for order in (grid, grid[::-1], grid[:, ::-1], grid[::-1, ::-1]):
                to_picture = _homography(_CORNERS, centres[order[[0, 0, -1, -1], [0, -1, -1, 0]]])
                to_place = np.linalg.inv(to_picture)
                listed = order.ravel()
                candidates.append(
                    Chart(centres[listed], radius, codes[listed], to_place, reference)
                )
    return min(candidates, key=lambda each: _unlikeness(each.codes, each.reference.XYZ))
