"""From Munsell notation to colorimetry."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, as_triples, by_blocks, join, split
from shikisa.colorimetry.locus import inside_locus
from shikisa.munsell.cells import darkness, level_of, patch
from shikisa.munsell.coordinates import as_hvc
from shikisa.munsell.lattice import CENTRE, CHROMA_STEP, HUE_STEP, HUES, PLANES, RINGS, lattice
from shikisa.munsell.value import value_to_Y

# How far past a node rounding may carry a colour that is really on it.
_ON_NODE = 1e-6


def munsell_to_xyY(hvc: ArrayLike) -> Array:
    """Convert Munsell H, V, C to xyY under C/2°.

    Parameters
    ----------
    hvc : array_like, shape (..., 3)
        Munsell hue number (0–100: 5R is 5, 5YR is 15), value (0–10) and chroma (0 or more).

    Returns
    -------
    ndarray, shape (..., 3)
        x and y from 0 to 1, and Y from 0 to 100. NaN where no such colour exists.

    References
    ----------
    Newhall, Nickerson & Judd, "Final Report of the O.S.A. Subcommittee on the Spacing of the
    Munsell Colors" (1943). Value follows ASTM D1535.

    Examples
    --------
    >>> import shikisa
    >>> shikisa.munsell_to_xyY([15, 7, 4]).round(4)
    array([ 0.375 ,  0.353 , 41.9854])
    """
    return by_blocks(_to_xyY, as_hvc(hvc))


def _to_xyY(hvc: Array) -> Array:
    H, V, C = hvc.T
    Y = value_to_Y(V)
    neutral = C == 0
    ring = np.where(neutral, 0, C / (CHROMA_STEP * darkness(Y)))
    valid = ring <= RINGS
    hue = np.where(valid & ~neutral, H % 100 / HUE_STEP, 0)
    angle, radius = patch(level_of(Y), hue, np.where(valid, ring, 0)).polar
    x = CENTRE[0] + radius * np.cos(angle)
    y = CENTRE[1] + radius * np.sin(angle)
    return np.where((valid & inside_locus(x, y))[:, None], join(x, y, Y), np.nan)


def is_extrapolated(hvc: ArrayLike) -> Array:
    """Tell which Munsell colours lie beyond the renotation's real colours.

    Converting such a colour relies on extrapolated data, if it has an answer at all.

    Parameters
    ----------
    hvc : array_like, shape (..., 3)
        Munsell hue number (0–100: 5R is 5, 5YR is 15), value (0–10) and chroma (0 or more).

    Returns
    -------
    ndarray of bool, shape (...)
        True beyond the real colours. False within them, and for a missing colour.

    References
    ----------
    Newhall, Nickerson & Judd, "Final Report of the O.S.A. Subcommittee on the Spacing of the
    Munsell Colors" (1943). Value follows ASTM D1535.

    Examples
    --------
    >>> import shikisa
    >>> shikisa.is_extrapolated([[5, 4, 14], [5, 9, 14]])
    array([False,  True])
    """
    given = as_triples(hvc, keep_gaps=True)
    colours = as_hvc(given)
    out_of_range = np.isnan(colours[..., 0]) & np.isfinite(given).all(axis=-1)
    H, V, C = split(np.nan_to_num(colours))
    plane = np.interp(V, PLANES, np.arange(len(PLANES)))
    ring = np.clip(np.ceil(C / CHROMA_STEP - _ON_NODE), 0, RINGS).astype(int)
    real = np.ones(H.shape, bool)
    for at_plane in _either_side(plane):
        for at_hue in _either_side(H % 100 / HUE_STEP):
            real &= lattice().real[at_plane, at_hue % HUES, ring]
    extrapolated: Array = ~real | out_of_range
    return extrapolated


def _either_side(position: Array) -> tuple[Array, Array]:
    return np.floor(position + _ON_NODE).astype(int), np.ceil(position - _ON_NODE).astype(int)
