"""From Munsell notation to colorimetry."""

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, as_triples, by_blocks, join, split
from shikisa.colorimetry.locus import inside_locus
from shikisa.munsell.cells import darkness, level_of, patch
from shikisa.munsell.lattice import CENTRE, CHROMA_STEP, HUE_STEP, HUES, PLANES, RINGS, lattice
from shikisa.munsell.value import value_to_Y

# How far past a node rounding may carry a colour that is really on it.
_ON_NODE = 1e-6


def munsell_to_xyY(hvc: ArrayLike) -> Array:
    """xyY under C/2° (Y 0–100) of H, V, C. A notation that names no colour gives NaN.

    >>> munsell_to_xyY([15, 7, 4]).round(4)
    array([ 0.375 ,  0.353 , 41.9854])
    """
    return by_blocks(_to_xyY, hvc)


def _to_xyY(hvc: Array) -> Array:
    H, V, C = hvc.T
    Y = value_to_Y(V)
    neutral = C == 0
    ring = np.where(neutral, 0, C / (CHROMA_STEP * darkness(Y)))
    valid = (np.isfinite(H) | neutral) & (V >= 0) & (V <= 10) & (C >= 0) & (ring <= RINGS)
    hue = np.where(valid & ~neutral, H % 100 / HUE_STEP, 0)
    angle, radius = patch(level_of(Y), hue, np.where(valid, ring, 0)).polar
    x, y = CENTRE[0] + radius * np.cos(angle), CENTRE[1] + radius * np.sin(angle)
    return np.where((valid & inside_locus(x, y))[:, None], join(x, y, Y), np.nan)


def is_extrapolated(hvc: ArrayLike) -> Array:
    """True where a colour leans on any node beyond the renotation's real colours."""
    H, V, C = split(np.nan_to_num(as_triples(hvc), posinf=0, neginf=0))
    plane = np.interp(V, PLANES, np.arange(len(PLANES)))
    ring = np.clip(np.ceil(C / CHROMA_STEP - _ON_NODE), 0, RINGS).astype(int)
    real = np.ones(H.shape, bool)
    for at_plane in _either_side(plane):
        for at_hue in _either_side(H % 100 / HUE_STEP):
            real &= lattice().real[at_plane, at_hue % HUES, ring]
    return ~real


def _either_side(position: Array) -> tuple[Array, Array]:
    return np.floor(position + _ON_NODE).astype(int), np.ceil(position - _ON_NODE).astype(int)
