"""Munsell chips as a figure's series."""

from dataclasses import replace
from functools import cache
from typing import Literal, NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.difference.rings import plane_of_chips
from shikisa.figures.figure import Kind, Series, joined
from shikisa.figures.paint import Swatch, swatches
from shikisa.munsell.conversion import munsell_to_XYZ
from shikisa.munsell.lattice import CHROMA_STEP, HUE_STEP, HUES
from shikisa.munsell.notation import format_hue, format_one
from shikisa.text import Words


class Painted(NamedTuple):
    """The notations and swatches of some chips."""

    names: list[str]
    swatches: list[Swatch]

    def at(
        self, kind: Literal["chips", "tiles"], points: Array, start: Array | None = None
    ) -> Series:
        """Draw the chips at (n, 2) points, which a slider can bring from ``start``."""
        return replace(
            moving(kind, "", points, start),
            names=self.names,
            fills=[each.hex for each in self.swatches],
            marked=[not each.in_gamut for each in self.swatches],
            p3_fills=[each.p3 for each in self.swatches],
            p3_marked=[not each.in_p3 for each in self.swatches],
        )


def paint(hvc: Array) -> Painted:
    names = [format_one(row) for row in hvc.tolist()]
    return Painted(names, swatches(munsell_to_XYZ(hvc), MUNSELL_CONDITION.white))


@cache
def painted_plane(value: int, rings: int | None = None) -> tuple[Array, Painted]:
    """Return a mask of the chips in the inner rings of ``plane_of_chips``, and those chips."""
    plane = plane_of_chips(value)[:rings]
    real = np.isfinite(plane[..., 0])
    return real, paint(plane[real])


def is_light(value: int) -> bool:
    """Whether chips of this value stand out better on a dark ground than on middle grey."""
    return value >= 4


def _threads(points: Array) -> Array:
    """Join the closed rings and the lines of equal hue into (n, 2) points, with single gaps."""
    closed = np.concatenate([points, points[:, :1]], axis=1)
    line = joined([*closed, *points.swapaxes(0, 1)])
    real = np.isfinite(line[0])
    return line[:, real | np.roll(real, 1)].T


def web(points: Array, start: Array | None = None) -> Series:
    """Draw the lines through a (rings, 40, 2) grid."""
    lines = moving("line", "", _threads(points), None if start is None else _threads(start))
    return replace(lines, tone="faint")


def moving(kind: Kind, label: Words, points: Array, start: Array | None = None) -> Series:
    """Make a series of (n, 2) points, which a slider can bring from ``start``."""
    x, y = points.T
    from_x, from_y = (None, None) if start is None else start.T
    return Series(kind, label, x, y, from_x=from_x, from_y=from_y)


def _pushed_out(points: Array, centre: Array, distance: Array | float) -> Array:
    away = points - centre
    moved: Array = points + away * distance / np.linalg.norm(away, axis=-1, keepdims=True)
    return moved


def hue_labels(points: Array, centre: Array, gap: float, start: Array | None = None) -> Series:
    """Label 5R, 5YR and so on, each ``gap`` beyond its spoke, or more if a longer one is near."""
    real = np.isfinite(points[..., 0])
    spokes = np.array([spoke for spoke in range(1, HUES, 4) if real[:, spoke].any()])

    def places(grid: Array) -> Array:
        ends = grid[len(real) - 1 - real[::-1].argmax(axis=0), np.arange(HUES)]
        length = np.linalg.norm(ends - centre, axis=-1, keepdims=True)
        longest = np.fmax.reduce([length[spokes + side] for side in (-1, 0, 1)])
        return _pushed_out(
            ends[spokes], centre, gap + np.minimum(longest - length[spokes], gap / 2)
        )

    series = moving("labels", "", places(points), None if start is None else places(start))
    return replace(series, names=[format_hue(HUE_STEP * (spoke + 1)) for spoke in spokes.tolist()])


def chroma_labels(points: Array, gap: float, start: Array | None = None) -> Series:
    """Label /4, /8 and so on, just outside their chips on 10YR or 10B, the most upright spokes."""
    counts = np.isfinite(points[..., 0]).sum(axis=0)
    spoke = max((7, 27), key=lambda each: counts[each])
    every = 1 if len(points) <= 4 or counts[spoke] < 2 else 2
    rings: list[int] = []
    for ring in range(every - 1, counts[spoke], every):
        # Where a space crowds the rings, some go without a label.
        if not rings or np.hypot(*(points[ring, spoke] - points[rings[-1], spoke])) > 1.6 * gap:
            rings.append(ring)

    def places(grid: Array) -> Array:
        return _pushed_out(grid[rings, spoke], np.zeros(2), gap)

    series = moving("labels", "", places(points), None if start is None else places(start))
    return replace(series, names=[f"/{CHROMA_STEP * (ring + 1):g}" for ring in rings])
