"""Read a chart's patches, from four taps near its corners or from where it is found."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.errors import ShikisaError
from shikisa.photo.finding import Found, search
from shikisa.photo.finding_lattices import projected
from shikisa.photo.marks import Corners
from shikisa.photo.picture import Picture
from shikisa.photo.pixels import mean_code
from shikisa.photo.references import Reference

_CORNERS = np.array([(-1.0, -1), (1, -1), (1, 1), (-1, 1)])
# In units of the pitch, from a patch's centre. A good tap keeps the sampled disc within the patch.
_PATCH_REACH = 0.42
_SAMPLED = 0.25
_GOOD_TAP = 0.15
_FURTHEST_TAP = 0.9
# In pixels, between two corner patches.
_LEAST_SIDE = 20


class Chart(NamedTuple):
    """A chart found in a picture. ``to_place`` is the homography from pixels to places on it."""

    centres: Array
    radius: float
    codes: Array
    to_place: Array
    reference: Reference

    @property
    def corners(self) -> Array:
        """The centres of the corner patches, going round from the first along its row."""
        corners: Array = self.centres[self.reference.grid[[0, 0, -1, -1], [0, -1, -1, 0]]]
        return corners

    def places(self, points: Array) -> Array:
        return projected(self.to_place, points)


def _homography(source: Array, target: Array) -> Array:
    rows = []
    for (x, y), (u, v) in zip(source, target, strict=True):
        rows += [[x, y, 1, 0, 0, 0, -u * x, -u * y], [0, 0, 0, x, y, 1, -v * x, -v * y]]
    return np.append(np.linalg.solve(rows, target.ravel()), 1).reshape(3, 3)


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
    centres = projected(_homography(_CORNERS, corners), reference.places)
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


def _most_alike(picture: Picture, corners: Array, references: Sequence[Reference]) -> Chart:
    """Try each reference's four rotations and their mirror images, and keep the most alike."""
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


def _found_near(picture: Picture, taps: Array, references: Sequence[Reference]) -> Found | None:
    """Look round some taps for a chart that has a corner patch near each."""
    margin = 0.3 * np.ptp(taps, axis=0).max()
    left, top = ((taps.min(axis=0) - margin).clip(0) // picture.step).astype(int)
    right, bottom = ((taps.max(axis=0) + margin) // picture.step).astype(int)
    part = replace(picture, pixels=picture.pixels[top:bottom, left:right])
    for found in search(part, references):
        moved = found._replace(corners=found.corners + picture.step * np.array([left, top]))
        if _miss(moved, taps) < _FURTHEST_TAP:
            return moved
    return None


def _miss(found: Found, taps: Array) -> float:
    """Return how far the worst tap is from its corner patch along a row or column, in pitches."""
    rows, columns = found.reference.grid.shape
    nodes = _CORNERS * [columns - 1, rows - 1] / 2
    tapped = projected(np.linalg.inv(_homography(nodes, found.corners)), taps)
    return float(np.abs(tapped - nodes[:, None]).max(axis=-1).min(axis=1).max())


def _unevenness(picture: Picture, chart: Chart) -> float:
    """Return the mean deviation of the codes within a sampled disc. An edge in one raises it."""
    discs = (picture.disc(x, y, chart.radius)[0] for x, y in chart.centres)
    return float(np.mean([codes.std(axis=0).max() for codes in discs]))


def _snapped(picture: Picture, taps: Array, references: Sequence[Reference]) -> Chart:
    """Read the chart that four taps point to, even if they miss its corner patches' centres."""
    for x, y in taps:
        picture.check_inside(x, y)
    taps = _going_round(taps)
    if found := _found_near(picture, taps, references):
        is_good = _miss(found, taps) < _GOOD_TAP
        return _most_alike(picture, taps if is_good else found.corners, references)
    # With no patches to snap to, the taps may still be on the outer corners.
    tapped = _most_alike(picture, taps, references)
    spans = np.array(tapped.reference.grid.shape[::-1]) - 1
    inset = _CORNERS * spans / (spans + 2 * _PATCH_REACH)
    inner = projected(_homography(_CORNERS, tapped.corners), inset)
    with suppress(ShikisaError):
        within = _most_alike(picture, inner, references)
        if _unevenness(picture, within) < _unevenness(picture, tapped) / 2:
            return within
    return tapped


def find_chart(picture: Picture, corners: Corners, references: Sequence[Reference]) -> Chart:
    """Read the chart at four taps, or wherever it is found if ``corners`` is "auto"."""
    if not isinstance(corners, str):
        return _snapped(picture, corners, references)
    found = next(search(picture, references), None)
    if found is None:
        raise ShikisaError("chart_not_found")
    return _most_alike(picture, found.corners, references)
