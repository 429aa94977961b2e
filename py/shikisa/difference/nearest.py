"""The chip of a book that is nearest to a colour, by CIEDE2000 under C/2°."""

from functools import cache
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array, blocks, join
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.difference.delta_e import delta_e
from shikisa.munsell.conversion import munsell_to_XYZ
from shikisa.munsell.lattice import real_colours
from shikisa.munsell.notation import format_munsell, parse_munsell
from shikisa.tables import table


class Chips(NamedTuple):
    hvc: Array
    lab: Array


class Nearest(NamedTuple):
    """For each colour, its chip's index and their CIEDE2000, which is NaN for a missing colour."""

    chip: Array
    delta_e: Array


def munsell_lab(hvc: Array) -> Array:
    return XYZ_to_Lab(munsell_to_XYZ(hvc), MUNSELL_CONDITION.white)


@cache
def book_chips() -> Chips:
    """List every real colour of the renotation, and the greys from N 1 to N 9."""
    hvc = np.concatenate([real_colours(), join(100, np.arange(1, 10), 0)])
    return Chips(hvc, munsell_lab(hvc))


@cache
def soil_book() -> Chips:
    """List the chips that the soil book prints. The table of soil names has others too."""
    hvc = parse_munsell(table("soil_book_chips")["munsell"].tolist())
    return Chips(hvc, munsell_lab(hvc))


def nearest_soil_chips(hvc: Array) -> tuple[list[str], Array]:
    """Find each colour's nearest chip in the soil book: its notation, and their CIEDE2000."""
    chips, gaps = nearest_chips(munsell_lab(hvc), soil_book())
    nearest = np.where(np.isfinite(gaps[:, None]), soil_book().hvc[chips], np.nan)
    return format_munsell(nearest), gaps


def nearest_chips(lab: Array, chips: Chips) -> Nearest:
    index = np.zeros(len(lab), int)
    gap = np.empty(len(lab))
    for block in blocks(len(lab), 64):
        gaps = delta_e(lab[block, None], chips.lab, "ciede2000")
        index[block] = gaps.argmin(axis=1)
        gap[block] = gaps.min(axis=1)
    return Nearest(index, gap)
