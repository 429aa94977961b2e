"""Colour names: the 267 of ISCC-NBS, and the USDA's names for soils."""

from __future__ import annotations

from functools import cache

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, blocks
from shikisa.munsell.coordinates import as_hvc
from shikisa.munsell.notation import labelled
from shikisa.tables import columns, table

# A soil takes the name of the nearest chart chip, if within half a step of the chart's own.
_SOIL_HUE = 1.25
_SOIL_GLEY_HUE = 2.5
_SOIL_VALUE = 0.5
_SOIL_CHROMA = 0.5


def iscc_nbs_name(hvc: ArrayLike) -> Array:
    """Give the ISCC-NBS name of Munsell colours.

    Parameters
    ----------
    hvc : array_like, shape (..., 3)
        Munsell hue number (0–100: 5R is 5, 5YR is 15), value (0–10) and chroma (0 or more).

    Returns
    -------
    ndarray of str, shape (...)
        One of the 267 names, or ``""`` where a coordinate is missing or out of range.

    References
    ----------
    Kelly & Judd, "Color: Universal Language and Dictionary of Names" (NBS SP 440).

    Examples
    --------
    >>> import shikisa
    >>> str(shikisa.iscc_nbs_name([5, 4, 14]))
    'vivid red'
    """
    colours = as_hvc(hvc)
    # Rounded, so that a colour on a boundary keeps its name after a round trip.
    H, V, C = colours.reshape(-1, 3).round(6).T
    edges, numbers = _boxes()
    cell = (
        np.clip(np.searchsorted(edge, along, side="right") - 1, 0, len(edge) - 2)
        for edge, along in zip(edges, ((H - 1) % 100 + 1, V, C), strict=True)
    )
    number = np.where(np.isfinite(H + V + C), numbers[tuple(cell)], 0)
    names: Array = np.append("", table("iscc_nbs_names")["name"])[number]
    return names.reshape(colours.shape[:-1])


@cache
def _boxes() -> tuple[list[Array], Array]:
    """List every boundary along H, V and C, and the name's number in each box between them."""
    spans = [columns("iscc_nbs_blocks", f"{axis}_min", f"{axis}_max") for axis in "hvc"]
    edges = [np.array(sorted(set(span.ravel().tolist()))) for span in spans]
    numbers = np.zeros([len(edge) - 1 for edge in edges], int)
    cells = (np.searchsorted(edge, span).tolist() for edge, span in zip(edges, spans, strict=True))
    for h, v, c, number in zip(*cells, table("iscc_nbs_blocks")["number"].tolist(), strict=True):
        numbers[slice(*h), slice(*v), slice(*c)] = number
    return edges, numbers


def soil_name(hvc: ArrayLike) -> Array:
    """Give the soil colour name of Munsell colours, from the nearest chip of the soil charts.

    Parameters
    ----------
    hvc : array_like, shape (..., 3)
        Munsell hue number (0–100: 5R is 5, 5YR is 15), value (0–10) and chroma (0 or more).

    Returns
    -------
    ndarray of str, shape (...)
        The name, or ``""`` for a colour that is missing or not on the charts.

    References
    ----------
    The USDA-NRCS soil colour names, as listed by the aqp project.

    Examples
    --------
    >>> import shikisa
    >>> str(shikisa.soil_name([20, 3, 2]))
    'very dark grayish brown'
    """
    colours = as_hvc(hvc)
    rows = colours.reshape(-1, 3)
    chips, reach = _named_chips()
    names = np.append(table("soil_names")["name"], "")
    chosen = np.full(len(rows), -1)
    near = np.flatnonzero(rows[:, 2] <= (chips[:, 2] + reach[:, 1]).max())
    # In order of hue, each block needs only the chips of a page or two.
    near = near[np.argsort(rows[near, 0])]
    for block in blocks(len(near), 512):
        H, V, C = rows[near[block]].T[:, :, None]
        middle = (H[0] + H[-1]) / 2
        half = (H[-1] - H[0]) / 2
        apart = np.abs((chips[:, 0] - middle + 50) % 100 - 50)
        own = np.flatnonzero(apart <= half + reach[:, 0] + 1e-9)
        hue = np.abs(H - chips[own, 0])
        hue = np.minimum(hue, 100 - hue) / reach[own, 0]
        value = np.abs(V - chips[own, 1])
        chroma = np.abs(C - chips[own, 2])
        on_chart = (hue <= 1) & (value <= _SOIL_VALUE) & (chroma <= reach[own, 1])
        distance = np.where(on_chart, hue / 2 + value + chroma, np.inf)
        chosen[near[block]] = np.where(on_chart.any(axis=1), own[distance.argmin(axis=1)], -1)
    found: Array = names[chosen]
    return found.reshape(colours.shape[:-1])


@cache
def _named_chips() -> tuple[Array, Array]:
    """List the chips that have a soil name, and how far in hue and chroma each name reaches."""
    chart = table("soil_names")
    chips = labelled(chart["hue"], chart["value"], chart["chroma"])
    H, _, C = chips.T
    hue_reach = np.select([C == 0, H >= 30], [np.inf, _SOIL_GLEY_HUE], _SOIL_HUE)
    return chips, np.stack([hue_reach, np.where(C >= 4, 1.0, _SOIL_CHROMA)], axis=-1)
