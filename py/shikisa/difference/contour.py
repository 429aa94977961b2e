"""The curve of equal ΔE round a standard, in its own a*b* plane."""

from typing import Any

import numpy as np

from shikisa.arrays import Array, join
from shikisa.difference.delta_e import difference
from shikisa.difference.formulas import Formula

_DIRECTIONS = np.linspace(0, 2 * np.pi, 73)[:, None]
_RUNGS = 9


def contour(
    standard: Array, level: float, formula: Formula, white: Array, options: dict[str, Any]
) -> Array:
    """Trace a closed contour of (73, 2) a*, b*. NaN where ΔE never reaches the level."""
    rows = np.arange(len(_DIRECTIONS))
    radii = np.tile(level * np.append(0, np.geomspace(0.15, 40, _RUNGS - 1)), (len(rows), 1))
    for _ in range(2):
        steps = join(0.0, radii * np.cos(_DIRECTIONS), radii * np.sin(_DIRECTIONS))
        found = difference(standard, standard + steps, formula, white, options, with_parts=False)[0]
        crossed = found >= level
        outer = np.maximum(crossed.argmax(axis=1), 1)
        near = radii[rows, outer - 1]
        far = radii[rows, outer]
        radii = np.linspace(near, far, _RUNGS, axis=1)
    below = found[rows, outer - 1]
    above = found[rows, outer]
    with np.errstate(all="ignore"):
        radius = near + (far - near) * (level - below) / (above - below)
    radius = np.where(crossed.any(axis=1), radius, np.nan)[:, None]
    points: Array = standard[1:] + radius * np.hstack([np.cos(_DIRECTIONS), np.sin(_DIRECTIONS)])
    return points
