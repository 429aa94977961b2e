"""Draw Munsell's rings in each space, and report how round and even they are."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array, join
from shikisa.difference.rings import (
    CORRECTED,
    SPACES,
    Roundness,
    evened,
    hue_steps,
    neutral_position,
    odd_positions,
    odd_roundness,
    positions,
    roundness,
    step_sizes,
)
from shikisa.errors import check_choice
from shikisa.figures.figure import HUE_ANGLE, Axis, Figure, Series, from_zero, joined, square
from shikisa.figures.table import Table, fixed
from shikisa.notation.fields import whole_number
from shikisa.text import Words, message
from shikisa.views.chips import chroma_labels, hue_labels, is_light, moving, painted_plane, web

REACHES = ("8", "12", "20", "all")
_AXES = {
    "cielab": ("a*", "b*"),
    "cieluv": ("u*", "v*"),
    "anlab": ("a", "b"),
    "cam16-ucs": ("a′", "b′"),
    "oklab": ("100 a", "100 b"),
    "corrected": ("a′", "b′"),
}
# Their units are far from CIELAB's, so they get axes of their own.
_OWN_SCALE = ("cam16-ucs", "oklab")
# How far labels stand from their chips, as shares of the grid's width.
_HUE_GAP = 0.066
_CHROMA_GAP = 0.035
_MARGIN = 1.26


@dataclass(frozen=True)
class Grids:
    """One value's grid in CIELAB and in the chosen space.

    If ``rescaled``, the slider starts from CIELAB's shape at the chosen space's size.
    """

    cielab: Figure
    chosen: Figure
    rescaled: bool
    unevenness: Table
    roundness: Table
    hue_steps: Figure


class _Grid(NamedTuple):
    chips: Array
    odd_rings: Array
    neutral: Array

    @classmethod
    def of(cls, value: int, space: str, rings: int | None, scale: float = 1) -> "_Grid":
        chips = positions(value, space)[:rings]
        odd = odd_positions(value, space)
        return cls(*((scale * p).round(2) for p in (chips, odd, neutral_position(value, space))))

    def extent(self) -> Array:
        return np.concatenate([self.chips.reshape(-1, 2), _outermost(self.chips)[1]])


def grids(value: str | int = 5, space: str = "corrected", reach: str = "12") -> Grids:
    """Report the grid of one Munsell value. ``reach`` is the highest chroma drawn."""
    plane = whole_number("value", value, 1, 9)
    check_choice("space", space, SPACES)
    rings = None if check_choice("reach", reach, REACHES) == "all" else int(reach) // 2
    whole = {name: _whole_rings(plane, name, rings) for name in ("cielab", space)}
    scale = whole[space][-1].mean / whole["cielab"][-1].mean if space in _OWN_SCALE else 1
    before = _Grid.of(plane, "cielab", rings)
    start = _Grid.of(plane, "cielab", rings, scale)
    after = _Grid.of(plane, space, rings)
    frame = square(("", ""), np.concatenate([start.extent(), after.extent()]), _MARGIN)
    limits = np.array([axis.domain for axis in frame])

    def figure(name: str, grid: _Grid, origin: _Grid, domains: Array) -> Figure:
        x_label, y_label = _AXES.get(name, ("a″", "b″"))
        x_domain, y_domain = domains.tolist()
        percent = f"{_out_of_round(whole[name]):.1%}"
        title = message("title.grid", space=message(f"grid.{name}"), value=plane, percent=percent)
        series = _series(plane, rings, grid, origin, float(np.ptp(domains[0])) / _MARGIN)
        if grid is origin:
            series = [replace(each, from_x=None, from_y=None) for each in series]
        return Figure(
            f"grid-{name}-v{plane}",
            title,
            Axis(x_label, tuple(x_domain)),
            Axis(y_label, tuple(y_domain)),
            series,
            equal=True,
            on_grey=True,
            dark=is_light(plane),
        )

    return Grids(
        figure("cielab", before, before, limits / scale),
        figure(space, after, start, limits),
        space in _OWN_SCALE,
        _unevenness(plane, space, rings),
        _roundness(plane, space),
        _hue_steps(plane, space),
    )


def _whole_rings(value: int, space: str, rings: int | None) -> list[Roundness]:
    """Return the drawn rings that have the most hues: an arc would look rounder than its ring."""
    drawn = roundness(value, space)[:rings]
    return [ring for ring in drawn if ring.chips == drawn[0].chips]


def _out_of_round(whole: list[Roundness]) -> float:
    return float(np.mean([ring.ratio for ring in whole]))


def _spread(steps: Array) -> float:
    real = steps[np.isfinite(steps)]
    return float(real.std(ddof=1) / real.mean())


def _spreads(value: int, space: str, rings: int | None) -> dict[str, float]:
    """Return SD over mean for the rings' radii, the chroma steps and the hue steps.

    Hue steps grow with chroma, so they are compared only within a ring.
    """
    whole = _whole_rings(value, space, rings)
    chroma, hue = step_sizes(value, space)
    return {
        "rings": _out_of_round(whole),
        "chroma_steps": _spread(chroma[: rings and rings - 1]),
        "hue_steps": float(np.mean([_spread(ring) for ring in hue[: len(whole)]])),
    }


def _unevenness(value: int, space: str, rings: int | None) -> Table:
    before = _spreads(value, "cielab", rings)
    after = _spreads(value, space, rings)
    rows: list[list[Words]] = [
        [message(f"uneven.{name}"), f"{before[name]:.1%}", f"{after[name]:.1%}"] for name in before
    ]
    measured_in = message(f"grid.{space}")
    if space in CORRECTED:
        measured_in = message("words.with_F_H", space=measured_in)
    header = [message("uneven.of"), message("grid.cielab"), measured_in]
    return Table(message("title.unevenness"), header, rows, message("note.unevenness"))


def _series(value: int, rings: int | None, grid: _Grid, start: _Grid, width: float) -> list[Series]:
    real, painted = painted_plane(value, rings)
    ring, circle = zip(_outermost(grid.chips), _outermost(start.chips), strict=True)
    odd = (joined(np.hstack([g.odd_rings, g.odd_rings[:, :1]])).T for g in (grid, start))
    # Chips grow outwards, as the room between the spokes does.
    sizes = np.minimum(0.55 + 0.19 * np.nonzero(real)[0], 1.3) * min(1, 6 / len(real)) ** 0.35
    chips = painted.at("chips", grid.chips[real], start.chips[real])
    return [
        web(grid.chips, start.chips),
        replace(moving("line", "", *odd), tone="faint"),
        moving("line", message("series.ring"), *ring),
        replace(moving("line", message("series.circle"), *circle), dashed=True),
        replace(chips, sizes=sizes.round(2).tolist()),
        replace(
            moving("dots", message("label.neutral"), grid.neutral, start.neutral),
            names=[f"N {value}"],
        ),
        hue_labels(grid.chips, np.zeros(2), _HUE_GAP * width, start.chips),
        chroma_labels(grid.chips, _CHROMA_GAP * width, start.chips),
    ]


def _outermost(points: Array) -> tuple[Array, Array]:
    """Return the last ring that has the most hues, closed, and the circle of its mean radius."""
    counts = np.isfinite(points[..., 0]).sum(axis=1)
    ring = points[np.flatnonzero(counts == counts.max())[-1]]
    radius = np.nanmean(np.hypot(*ring.T))
    turn = np.linspace(0, 2 * np.pi, 91)
    return np.vstack([ring, ring[:1]]), (radius * join(np.cos(turn), np.sin(turn))).round(2)


def _roundness(value: int, space: str) -> Table:
    before, after = (
        sorted(odd_roundness(value, each) + roundness(value, each)) for each in ("cielab", space)
    )
    rows = [
        [
            f"/{plain.chroma}",
            str(plain.chips),
            f"{fixed(plain.mean)} → {fixed(ring.mean)}",
            f"{fixed(plain.sd)} → {fixed(ring.sd)}",
            f"{fixed(plain.ratio, 3)} → {fixed(ring.ratio, 3)}",
        ]
        for plain, ring in zip(before, after, strict=True)
    ]
    header = [message(f"label.{name}") for name in ("chroma", "chips", "radius", "sd", "ratio")]
    title = message("title.roundness", space=message(f"grid.{space}"))
    return Table(title, header, rows, message("note.roundness"))


def _hue_steps(value: int, space: str) -> Figure:
    """Draw the hue steps before and after F(H). An uncorrected space is given plain NCDF's."""
    corrected = space if space in CORRECTED else "corrected"
    hue, steps = hue_steps(value, corrected)
    even = evened(hue, steps, corrected)
    circle = np.arange(0, 361, 3)
    before, after = (fixed(each.std(ddof=1), 3) for each in (steps, even))
    series = [
        Series("dots", message("series.before_F_H", sd=before), hue.round(1), steps.round(4), "2"),
        Series("dots", message("series.after_F_H", sd=after), hue.round(1), even.round(4), "1"),
        Series("line", "F(H)", circle, CORRECTED[corrected].F_H(circle)),
    ]
    title = message("title.hue_steps", value=value, space=message(f"grid.{corrected}"))
    return Figure(f"hue-steps-v{value}", title, HUE_ANGLE, from_zero("ΔH′/C′", steps, even), series)
