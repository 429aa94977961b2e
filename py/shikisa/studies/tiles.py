"""The practical tolerances of Komatsubara's tile panel (ch. 7.3), as pairs of colours."""

from functools import cache
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array, frozen
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.munsell.conversion import munsell_to_XYZ
from shikisa.munsell.notation import parse_munsell
from shikisa.tables import table

# The grey tile has one tolerance for every direction.
OVERALL = "overall"


class TileSteps(NamedTuple):
    """One row for each tolerance: a tile's nominal CIELAB, and the colour that far from it."""

    munsell: Array
    attribute: Array
    centre: Array
    limit: Array


def _directions(centre: Array, is_grey: bool) -> list[tuple[str, Array]]:
    if is_grey:
        return [(OVERALL, axis) for axis in np.eye(3)]
    cos, sin = centre[1:] / np.hypot(*centre[1:])
    return [
        ("hue", np.array([0, -sin, cos])),
        ("value", np.array([1.0, 0, 0])),
        ("chroma", np.array([0, cos, sin])),
    ]


@cache
def tile_steps() -> TileSteps:
    """Step each tolerance along its own axis: anticlockwise, lighter, or more saturated."""
    tiles = table("komatsubara_tile_tolerances")
    hvc = parse_munsell(tiles["munsell"])
    centres = XYZ_to_Lab(munsell_to_XYZ(hvc), MUNSELL_CONDITION.white)
    rows = [
        (tiles["munsell"][tile], attribute, centre, centre + tiles[attribute][tile] * direction)
        for tile, centre in enumerate(centres)
        for attribute, direction in _directions(centre, is_grey=hvc[tile, 2] == 0)
        if np.isfinite(tiles[attribute][tile])
    ]
    return TileSteps(*(frozen(np.array(column)) for column in zip(*rows, strict=True)))
