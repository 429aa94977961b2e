"""Munsell's rings of equal chroma, as each space draws them (Komatsubara, ch. 4 and 5)."""

from collections.abc import Callable, Iterable
from functools import cache
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array, frozen, join
from shikisa.colorimetry.cam16 import XYZ_to_CAM16_UCS
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.oklab import XYZ_to_Oklab_100
from shikisa.colorimetry.spaces import XYZ_to_Lab, XYZ_to_Luv, xyY_to_XYZ
from shikisa.difference.anlab import XYZ_to_ANLAB
from shikisa.difference.ncdf import METHOD_I, METHOD_II, PLAIN, centre, correct_chroma
from shikisa.difference.pair import hue_step, polar
from shikisa.munsell.conversion import munsell_to_XYZ
from shikisa.munsell.lattice import (
    CENTRE,
    CHROMA_STEP,
    HUE_STEP,
    HUES,
    PLANES,
    lattice,
    real_colours,
)
from shikisa.munsell.value import value_to_Y

CORRECTED = {"corrected": PLAIN, "neutral-1": METHOD_I, "neutral-2": METHOD_II}
_UNCORRECTED: dict[str, Callable[[Array, Array], Array]] = {
    "cielab": XYZ_to_Lab,
    "cieluv": XYZ_to_Luv,
    "anlab": XYZ_to_ANLAB,
    "cam16-ucs": XYZ_to_CAM16_UCS,
    "oklab": XYZ_to_Oklab_100,
}
SPACES = (*_UNCORRECTED, *CORRECTED)
ODD_CHROMAS = (1, 3)
# Lagrange's weights at chroma 1 and 3, for the cubic through chroma 0, 2, 4 and 6.
_CUBIC = np.array([[5, 15, -5, 1], [-1, 9, 9, -1]]) / 16


class Roundness(NamedTuple):
    chroma: int
    chips: int
    mean: float
    sd: float

    @property
    def ratio(self) -> float:
        return self.sd / self.mean


@cache
def plane_of_chips(value: int) -> Array:
    """Arrange one value's real colours as (rings, 40, 3) H, V, C, with NaN where there is none."""
    real = real_colours()
    chips = real[real[:, 1] == value]
    ring = np.rint(chips[:, 2] / CHROMA_STEP).astype(int) - 1
    plane = np.full((ring.max() + 1, HUES, 3), np.nan)
    plane[ring, np.rint(chips[:, 0] / HUE_STEP).astype(int) - 1] = chips
    return frozen(plane)


def _positions_of(XYZ: Array, space: str) -> Array:
    coordinates = _UNCORRECTED.get(space, XYZ_to_Lab)(XYZ, MUNSELL_CONDITION.white)
    if space in _UNCORRECTED:
        return frozen(coordinates[..., 1:])
    planes = np.moveaxis(coordinates, -1, 0)
    chroma, cos, sin = centre(correct_chroma(planes), planes[0], CORRECTED[space])
    return frozen(join(chroma * cos, chroma * sin))


@cache
def positions(value: int, space: str) -> Array:
    """Place each chip of one value in a space, shape (rings, 40, 2)."""
    return _positions_of(munsell_to_XYZ(plane_of_chips(value)), space)


def neutral_position(value: int, space: str) -> Array:
    """Place the grey of one value in a space, shape (1, 2)."""
    return _positions_of(munsell_to_XYZ([[100, value, 0]]), space)


def odd_rings_XYZ(value: int) -> Array:
    """Interpolate the /1 and /3 rings, shape (2, 40, 3), by the thesis's cubic in x and y.

    Each has the hues at which the next ring out is real.
    """
    # The lattice has /6 even where no such colour exists, as among the darkest yellows.
    nodes = np.searchsorted(PLANES, value), slice(1, None), slice(4)
    angle = lattice().angle[nodes].T
    radius = lattice().radius[nodes].T
    x, y = (
        CENTRE[n] + _CUBIC @ (radius * along(angle)) for n, along in enumerate((np.cos, np.sin))
    )
    xyY = join(x, y, value_to_Y(np.array(value, float)))
    real = np.isfinite(plane_of_chips(value)[:2])
    return xyY_to_XYZ(np.where(real, xyY, np.nan))


@cache
def odd_positions(value: int, space: str) -> Array:
    return _positions_of(odd_rings_XYZ(value), space)


def _roundness_of(chromas: Iterable[int], points: Array) -> list[Roundness]:
    rings = []
    for chroma, radii in zip(chromas, np.linalg.norm(points, axis=-1), strict=True):
        real = radii[np.isfinite(radii)]
        if len(real) > 1:
            rings.append(Roundness(chroma, len(real), float(real.mean()), float(real.std(ddof=1))))
    return rings


def roundness(value: int, space: str) -> list[Roundness]:
    """Measure each even ring's mean radius and its sample SD, over the chips that exist."""
    points = positions(value, space)
    return _roundness_of((int(CHROMA_STEP * (ring + 1)) for ring in range(len(points))), points)


def odd_roundness(value: int, space: str) -> list[Roundness]:
    return _roundness_of(ODD_CHROMAS, odd_positions(value, space))


def step_sizes(value: int, space: str) -> tuple[Array, Array]:
    """Measure the ΔE between neighbouring chips in a space, with NaN where one is missing.

    The chroma steps are (rings − 1, 40) and the hue steps (rings, 40). A corrected space divides
    ΔH by F(H)/a₀, so the steps of "corrected" are those of ``ncdf-uniform``.
    """
    points = positions(value, space)
    return (
        _distances(points[:-1], points[1:], space),
        _distances(points, np.roll(points, -1, axis=1), space),
    )


def _distances(here: Array, there: Array, space: str) -> Array:
    first = polar(here[..., 0], here[..., 1])
    second = polar(there[..., 0], there[..., 1])
    hue, mean_hue = hue_step(first, second)
    if space in CORRECTED:
        hue = evened(mean_hue.degrees, hue, space)
    distance: Array = np.hypot(second.chroma - first.chroma, hue)
    return distance


def hue_steps(value: int, space: str, highest_chroma: int = 20) -> tuple[Array, Array]:
    """Return the mean hue angle, and ΔH over mean chroma, of each two neighbours on a ring."""
    here = positions(value, space)[: int(highest_chroma / CHROMA_STEP)]
    first, second = (polar(*p.reshape(-1, 2).T) for p in (here, np.roll(here, -1, axis=1)))
    step, mean_hue = hue_step(first, second)
    real = np.isfinite(step)
    return mean_hue.degrees[real], (2 * step / (first.chroma + second.chroma))[real]


def evened(hue: Array, steps: Array, space: str) -> Array:
    """Divide hue steps by F(H)/a₀, as NCDF does."""
    F_H = CORRECTED[space].F_H
    even: Array = steps * F_H.mean / F_H(hue)
    return even
