"""The spectrum locus: no light has a chromaticity outside it."""

from functools import cache

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import Condition

# The locus bulges this far past the chords of a 5 nm table, in xy.
_MARGIN = 0.004
_DIRECTIONS = 3600
_CENTRE = 1 / 3


@cache
def _reach(observer: int) -> Array:
    """Tabulate the distance from the equal-energy point to the locus's hull, by direction."""
    functions = Condition("E", observer).matching_functions
    points = functions[:, :2] / functions.sum(axis=1, keepdims=True) - _CENTRE
    angle = np.linspace(-np.pi, np.pi, _DIRECTIONS + 1)
    # The hull is where the half-planes behind its supporting lines meet.
    normals = np.stack([np.cos(angle[:-1:20]), np.sin(angle[:-1:20])])
    corners = normals / ((points @ normals).max(axis=0) + _MARGIN)
    # Those lines are the corners of the dual polygon; each rules the directions between two edges.
    across, up = np.roll(corners, -1, axis=1) - corners
    ends = np.arctan2(-across, up)
    order = np.argsort(ends)
    x, y = corners[:, order[np.searchsorted(ends[order], angle) % len(order)]]
    reach: Array = 1 / (x * np.cos(angle) + y * np.sin(angle))
    return reach


def inside_locus(x: Array, y: Array, observer: int = 2) -> Array:
    """True where some light has the chromaticity x, y. False for NaN."""
    dx = x - _CENTRE
    dy = y - _CENTRE
    turn = (np.arctan2(dy, dx) + np.pi) * (_DIRECTIONS / (2 * np.pi)) + 0.5
    reach = _reach(observer)[np.fmax(turn, 0).astype(np.intp)]
    inside: Array = (dx * dx + dy * dy <= reach * reach) & (y > 0)
    return inside


def is_possible(XYZ: Array, observer: int = 2) -> Array:
    """True where some light has these tristimulus values. Black is one."""
    total = XYZ.sum(axis=-1)
    with np.errstate(all="ignore"):
        lit = (total > 0) & inside_locus(XYZ[..., 0] / total, XYZ[..., 1] / total, observer)
    possible: Array = lit | (np.abs(XYZ).max(axis=-1) < 1e-12)
    return possible
