"""The contrast class of two soil colours."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, broadcast, split
from shikisa.munsell.coordinates import as_hvc
from shikisa.munsell.lattice import HUE_STEP


def _to_half(numbers: Array) -> Array:
    rounded: Array = np.floor(2 * numbers + 0.5 + 1e-9) / 2
    return rounded


def soil_contrast(hvc1: ArrayLike, hvc2: ArrayLike) -> Array:
    """Classify the contrast between soil colours as "faint", "distinct" or "prominent".

    The rule is written for the chips of the soil book. For other colours, the difference of hue is
    rounded to whole pages, and those of value and chroma to halves. The rule leaves greys out; here
    a grey is one page from every hue.

    Parameters
    ----------
    hvc1, hvc2 : array_like, shape (..., 3)
        Munsell hue number (0–100: 5R is 5, 5YR is 15), value and chroma. They broadcast together.

    Returns
    -------
    ndarray of str, shape (...)
        The class, or ``""`` where a colour is missing.

    References
    ----------
    USDA-NRCS, Soil Survey Technical Note 2, "Soil Color Contrast".

    Examples
    --------
    >>> import shikisa
    >>> matrix, mottles = shikisa.parse_munsell("10YR 6/3"), ["10YR 5/3", "5YR 3/4"]
    >>> shikisa.soil_contrast(matrix, shikisa.parse_munsell(mottles)).tolist()
    ['faint', 'prominent']
    """
    (H1, V1, C1), (H2, V2, C2) = map(split, broadcast(as_hvc(hvc1), as_hvc(hvc2)))
    is_grey = _to_half(C1) == 0, _to_half(C2) == 0
    turn = np.floor(np.abs((H2 - H1 + 50) % 100 - 50) / HUE_STEP + 0.5)
    pages = np.where(is_grey[0] | is_grey[1], is_grey[0] != is_grey[1], turn)
    value = _to_half(np.abs(V2 - V1))
    chroma = _to_half(np.abs(C2 - C1))
    larger = np.maximum(value, chroma)
    are_dark = (_to_half(np.maximum(V1, V2)) <= 3) & (_to_half(np.maximum(C1, C2)) <= 2)
    is_faint = (
        are_dark
        | (pages == 0) & (value <= 2) & (chroma <= 1)
        | (pages == 1) & (larger <= 1)
        | (pages == 2) & (larger == 0)
    )
    is_distinct = (pages <= 2) & (larger < 4 - pages)
    cases = [np.isnan(larger), is_faint, is_distinct]
    return np.select(cases, ["", "faint", "distinct"], "prominent")
