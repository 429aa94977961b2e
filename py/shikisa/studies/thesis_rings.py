"""Munsell's rings as Komatsubara's Tables 4.4–4.7 and 5.4 compute them.

The thesis leaves most of these conventions unstated; docs/studies.md lists them. They serve the
studies alone. Points in the a*b* plane are complex numbers, and NaN where there is no real colour.
"""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array, frozen
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.difference.ncdf import F_C, METHOD_I
from shikisa.difference.rings import odd_rings_XYZ, plane_of_chips
from shikisa.munsell.conversion import munsell_to_XYZ

# The thesis takes a bare cube root, even where the standard has a straight line.
CIELABS = ("thesis", "standard")
SPACES = ("cielab", "corrected", "neutral-1", "neutral-2")
# Each printed value, and the chroma of its outermost printed ring.
OUTERMOST = {9: 12, 7: 16, 5: 20, 3: 16, 1: 10}
VALUES = tuple(OUTERMOST)
CHROMAS = (1, 2, 3, *range(4, 21, 2))


class HueSteps(NamedTuple):
    """The mean hue angle, distance and mean chroma of each two adjacent chips on a ring."""

    hue: Array
    distance: Array
    chroma: Array

    @property
    def relative(self) -> Array:
        ratio: Array = self.distance / self.chroma
        return ratio


def degrees(points: Array) -> Array:
    angle: Array = np.angle(points, deg=True) % 360
    return angle


def chromas_at(value: int) -> list[int]:
    return [chroma for chroma in CHROMAS if chroma <= OUTERMOST[value]]


@cache
def ring(value: int, chroma: int, space: str, cielab: str = "thesis") -> Array:
    """Return the 40 hues of one ring."""
    if space == "cielab":
        return frozen(_opponent_axes(_ring_XYZ(value, chroma), cielab))
    if space == "corrected":
        plain = ring(value, chroma, "cielab", cielab)
        return frozen(plain / F_C(degrees(np.nan_to_num(plain))))
    if space == "neutral-1":
        neutral = complex(*np.transpose(METHOD_I.neutral or ())[value // 2])
    else:
        neutral = ring(value, 2, "corrected", cielab).mean()
    return frozen(ring(value, chroma, "corrected", cielab) - neutral)


def _ring_XYZ(value: int, chroma: int) -> Array:
    if chroma % 2:
        odd: Array = odd_rings_XYZ(value)[chroma // 2]
        return odd
    return munsell_to_XYZ(plane_of_chips(value)[chroma // 2 - 1])


def _opponent_axes(XYZ: Array, cielab: str) -> Array:
    if cielab == "standard":
        _, a, b = XYZ_to_Lab(XYZ, MUNSELL_CONDITION.white).T
    else:
        x, y, z = np.cbrt(XYZ / MUNSELL_CONDITION.white).T
        a = 500 * (x - y)
        b = 200 * (y - z)
    points: Array = a + 1j * b
    return points


def radius(value: int, chroma: int, space: str, cielab: str = "thesis") -> tuple[float, float]:
    """Return a ring's mean radius, and its sample SD."""
    radii = np.abs(ring(value, chroma, space, cielab))
    return float(np.nanmean(radii)), float(np.nanstd(radii, ddof=1))


def mean_radii(space: str, cielab: str = "thesis") -> tuple[Array, Array]:
    """Return the radius at each of ``CHROMAS``, and the step to it for two units of chroma.

    Each value counts once, however many chips its ring has.
    """
    radii = np.array(
        [
            np.mean([radius(v, chroma, space, cielab)[0] for v in VALUES if chroma <= OUTERMOST[v]])
            for chroma in CHROMAS
        ]
    )
    return radii, 2 * np.diff(radii, prepend=0) / np.diff(CHROMAS, prepend=0)


def hue_steps(space: str, values: Sequence[int] = VALUES, cielab: str = "thesis") -> HueSteps:
    """Measure the steps between adjacent hues. No step spans a gap in a ring.

    The thesis's "hue difference" is the straight distance.
    """
    rings = np.array([ring(v, c, space, cielab) for v in values for c in chromas_at(v)])
    following = np.roll(rings, -1, axis=1)
    are_real = np.isfinite(rings + following)
    first = rings[are_real]
    second = following[are_real]
    return HueSteps(
        degrees(first / np.abs(first) + second / np.abs(second)),
        np.abs(second - first),
        (np.abs(first) + np.abs(second)) / 2,
    )


def ring_centres(value: int, cielab: str = "thesis") -> Array:
    """Return the centroids, (rings, 2), of the complete chroma-corrected rings from /2 out."""
    even = range(2, OUTERMOST[value] + 1, 2)
    centres = np.array([ring(value, chroma, "corrected", cielab).mean() for chroma in even])
    whole = centres[np.isfinite(centres)]
    return np.column_stack([whole.real, whole.imag])
