"""The renotation as a full lattice: angle and radius about illuminant C in the xy plane.

The published table is ragged, and its outer entries fold over. Here every plane of value has
all 40 hues and rings out to chroma 64, and no cell folds, so the interpolation has an inverse.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.munsell.value import value_to_Y
from shikisa.tables import columns, table

PLANES = np.array([0.2, 0.4, 0.6, 0.8, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10])
PLANE_Y = value_to_Y(PLANES)
HUES = 40
HUE_STEP = 2.5
RINGS = 32
CHROMA_STEP = 2.0
TURN = 2 * np.pi
_THREE_TURNS = np.array([[-TURN], [0], [TURN]])
CENTRE = MUNSELL_CONDITION.white[:2] / MUNSELL_CONDITION.white.sum()


@dataclass(frozen=True, eq=False)
class Lattice:
    """The renotation in polar form, indexed [plane, hue, ring]. Hues 0 and 40 are both 10RP."""

    angle: Array
    radius: Array
    real: Array


def real_colours() -> Array:
    """List H, V, C of the 2,734 entries that a surface can have, by value, hue and chroma."""
    real = table("munsell_renotation")["real"] == 1
    hvc: Array = columns("munsell_renotation", "hue", "value", "chroma")[real]
    return hvc


@cache
def lattice() -> Lattice:
    entries = table("munsell_renotation")
    node = (
        np.searchsorted(PLANES, entries["value"]),
        np.rint(entries["hue"] / HUE_STEP).astype(int) % HUES,
        np.rint(entries["chroma"] / CHROMA_STEP).astype(int),
    )
    shape = (len(PLANES), HUES, RINGS + 1)
    angle = np.full(shape, np.nan)
    radius = np.zeros(shape)
    real = np.zeros(shape, bool)
    dx = entries["x"] - CENTRE[0]
    dy = entries["y"] - CENTRE[1]
    angle[node] = np.arctan2(dy, dx)
    radius[node] = np.hypot(dx, dy)
    real[node] = entries["real"]
    real[:, :, 0] = True
    for plane in range(len(PLANES)):
        _fill_plane(angle[plane], radius[plane])
    return Lattice(_close(angle, TURN), _close(radius), _close(real))


def _close(nodes: Array, turn: float | bool = False) -> Array:
    return np.concatenate([nodes, nodes[:, :1] + turn], axis=1)


def _fill_plane(angle: Array, radius: Array) -> None:
    """Unwrap the angles, and carry each hue on from its last entry, ring by ring."""
    hues = np.arange(HUES)
    known = np.isfinite(angle[:, 1])
    angle[:, :2] = np.interp(hues, hues[known], np.unwrap(angle[known, 1]))[:, None]
    radius[:, 1] = np.interp(hues, hues[known], radius[known, 1])
    last = int(np.flatnonzero(np.isfinite(angle).any(axis=0))[-1])
    for ring in range(2, last + 1):
        inner = angle[:, ring - 1]
        known = np.isfinite(angle[:, ring])
        twist = (angle[known, ring] - inner[known] + np.pi) % TURN - np.pi
        # A missing hue turns with its published neighbours, which keeps the hues in order.
        turns = (inner[known] + _THREE_TURNS).ravel()
        angle[:, ring] = inner + np.interp(inner, turns, np.concatenate([twist] * 3))
        straight_on = 2 * radius[:, ring - 1] - radius[:, ring - 2]
        radius[:, ring] = np.where(known, radius[:, ring], straight_on)
    step = radius[:, last] - radius[:, last - 1]
    radius[:, last:] = radius[:, last, None] + step[:, None] * np.arange(RINGS + 1 - last)
    angle[:, last:] = angle[:, last, None]
