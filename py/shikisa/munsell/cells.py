"""Interpolation inside the lattice: bilinear in hue and chroma, linear in Y between planes.

It is continuous and exact on the nodes. Positions are in lattice steps: hue 0–40, ring 0–32.
"""

from functools import cache
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.munsell.lattice import HUES, PLANE_Y, RINGS, TURN, lattice


class Level(NamedTuple):
    """Where a Y lies: the plane below it, and the fraction of the way to the next."""

    plane: Array
    fraction: Array

    def rows(self, chosen: Array) -> "Level":
        return Level(self.plane[chosen], self.fraction[chosen])


class Patch(NamedTuple):
    """Angle and radius at a point, each (2, n), with their slopes along hue and ring."""

    polar: Array
    by_hue: Array
    by_ring: Array


def level_of(Y: Array) -> Level:
    plane = np.clip(np.searchsorted(PLANE_Y, Y) - 1, 0, len(PLANE_Y) - 2)
    fraction = (Y - PLANE_Y[plane]) / np.diff(PLANE_Y)[plane]
    return Level(plane, np.clip(fraction, 0, 1))


def darkness(Y: Array) -> Array:
    """Return the factor by which chroma shrinks with Y below the lowest plane, as in CIELAB."""
    scale: Array = np.minimum(Y / PLANE_Y[0], 1.0)
    return scale


@cache
def _coefficients() -> Array:
    """Tabulate each cell's bilinear terms of angle and radius, and their change by plane."""
    nodes = np.stack([lattice().angle, lattice().radius])
    by_hue = np.diff(nodes, axis=2)
    by_ring = np.diff(nodes, axis=3)
    terms = np.stack(
        [nodes[:, :, :-1, :-1], by_hue[..., :-1], by_ring[:, :, :-1], np.diff(by_hue, axis=3)]
    )
    return np.stack([terms[:, :, :-1], np.diff(terms, axis=2)]).reshape(16, -1)


def patch(level: Level, hue: Array, ring: Array) -> Patch:
    """Interpolate angle and radius, and their slopes. ``hue`` may run past a full turn."""
    hue_cell = np.floor(hue)
    ring_cell = np.minimum(np.floor(ring), RINGS - 1)
    turns = np.floor(hue_cell / HUES)
    cell = ((level.plane - turns) * HUES + hue_cell) * RINGS + ring_cell
    below, change = _coefficients().take(cell.astype(np.intp), axis=1).reshape(2, 4, 2, -1)
    change *= level.fraction
    change += below
    corner, along_hue, along_ring, twist = change
    u = hue - hue_cell
    v = ring - ring_cell
    by_hue = along_hue + twist * v
    polar = corner + along_ring * v + by_hue * u
    polar[0] += turns * TURN
    return Patch(polar, by_hue, along_ring + twist * u)
