"""Report how a pair looks to each kind of dichromat."""

from dataclasses import dataclass

import numpy as np

from shikisa.arrays import Array, join
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.srgb import SRGB_WHITE, bradford, transform
from shikisa.figures.paint import Swatch, swatches
from shikisa.figures.table import fixed
from shikisa.munsell.conversion import munsell_to_XYZ
from shikisa.observers.dichromats import KINDS, dichromat_XYZ
from shikisa.observers.matching import distance
from shikisa.views.metamerism.pair import PAIR_KEYS, read_pair
from shikisa.views.request import Request, reads


@dataclass(frozen=True)
class Vision:
    """The pair, its ΔE*ab and Munsell's ten hues, for normal vision or one kind of dichromat."""

    kind: str
    swatches: list[Swatch]
    difference: str
    hues: list[Swatch]


@reads(*PAIR_KEYS)
def dichromats(r: Request) -> list[Vision]:
    pair = read_pair(r)
    both = _under_screen_white(pair.values @ pair.viewing.weights, pair.viewing.white)
    ring = munsell_to_XYZ(join(np.arange(5, 100, 10), 6, 6))
    colours = np.concatenate([both, _under_screen_white(ring, MUNSELL_CONDITION.white)])
    simulated = [_vision(kind, dichromat_XYZ(colours, kind)) for kind in KINDS]
    return [_vision("normal", colours), *simulated]


def _under_screen_white(XYZ: Array, white: Array) -> Array:
    return transform(bradford(white, SRGB_WHITE), XYZ)


def _vision(kind: str, XYZ: Array) -> Vision:
    painted = swatches(XYZ, SRGB_WHITE)
    difference = float(distance(XYZ[0], XYZ[1], SRGB_WHITE))
    return Vision(kind, painted[:2], fixed(difference), painted[2:])
