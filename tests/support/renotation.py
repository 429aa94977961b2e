"""Munsell's steps in CIELAB under C/2°, from colour-science's copy of the renotation."""

from functools import cache

import numpy as np

from support.peers import colour, peer_white

FAMILIES = ("R", "YR", "Y", "GY", "G", "BG", "B", "PB", "P", "RP")
HUES = [f"{step:g}{family}" for family in FAMILIES for step in (2.5, 5, 7.5, 10)]
REAL = {chip: xyY[:2] for chip, xyY in colour.notation.MUNSELL_COLOURS_REAL}
_WHITE_XY = colour.XYZ_to_xy(peer_white("C", 2))


@cache
def chip_lab(hue, value, chroma):
    xy = REAL[hue, value, chroma] if chroma else _WHITE_XY
    Y = colour.colorimetry.luminance_ASTMD1535(value) / 100
    return colour.XYZ_to_Lab(colour.xyY_to_XYZ([*xy, Y]), _WHITE_XY)


def _pairs(neighbour, keep):
    chips = [chip for chip in REAL if keep(*chip) and neighbour(*chip) in REAL]
    first = [chip_lab(*chip) for chip in chips]
    second = [chip_lab(*neighbour(*chip)) for chip in chips]
    return np.array(first), np.array(second)


def chroma_pairs(keep=lambda *_: True):
    """Pair each real chip that `keep` takes with the one 2 chroma further in."""
    return _pairs(lambda hue, value, chroma: (hue, value, chroma - 2), keep)


def hue_pairs(keep=lambda *_: True):
    """Pair each real chip that `keep` takes with the one 2.5 hue before it."""
    return _pairs(lambda hue, value, chroma: (HUES[HUES.index(hue) - 1], value, chroma), keep)
