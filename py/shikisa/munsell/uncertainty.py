"""Which extrapolated Munsell colours are uncertain enough to need a note.

Where there is no note, extrapolating in another way seldom moves a notation by half a unit of
chroma. docs/methods.md has the trial.
"""

import numpy as np

from shikisa.arrays import Array
from shikisa.munsell.forward import is_extrapolated
from shikisa.munsell.lattice import CHROMA_STEP, HUE_STEP, PLANES, lattice

_DARKEST_REAL = 1
# No real colour has value 10, but whites up to this chroma hardly depend on the method.
_WHITE_CHROMA = 2
# Below value 1 chroma can be wrong by its own size, which is harmless only this near to black.
_NEAR_BLACK_CHROMA = 0.5
# Where the edge is steep, it counts only this far beyond the weakest of the chips around.
_MOST_OVERHANG = 2 * CHROMA_STEP


def is_uncertain(hvc: Array) -> Array:
    """Tell which of (n, 3) colours rest so much on extrapolation that a reader should be told."""
    uncertain = is_extrapolated(hvc)
    H, V, C = hvc[uncertain].T
    uncertain[uncertain] = np.where(V < _DARKEST_REAL, _NEAR_BLACK_CHROMA, _edge(H, V)) < C
    return uncertain


def _edge(H: Array, V: Array) -> Array:
    """Interpolate the chroma of the outermost real colours."""
    outermost = CHROMA_STEP * (lattice().real.sum(axis=-1) - 1)
    outermost[-1] = _WHITE_CHROMA
    plane = np.interp(V, PLANES, np.arange(len(PLANES)))
    corners = [
        (outermost[at_plane, at_hue], plane_weight * hue_weight)
        for at_plane, plane_weight in _neighbours(plane)
        for at_hue, hue_weight in _neighbours(H % 100 / HUE_STEP)
    ]
    chromas, weights = np.stack(corners, axis=1)
    edge: Array = np.minimum((chromas * weights).sum(axis=0), chromas.min(axis=0) + _MOST_OVERHANG)
    return edge


def _neighbours(position: Array) -> list[tuple[Array, Array]]:
    """Give the node on either side of each position, with its weight."""
    fraction = position % 1
    return [
        (np.floor(position).astype(int), 1 - fraction),
        (np.ceil(position).astype(int), fraction),
    ]
