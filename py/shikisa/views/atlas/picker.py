"""A hue page of the Munsell book, from which to pick a colour."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from shikisa.arrays import Array, join
from shikisa.errors import ShikisaError, check_choice
from shikisa.figures.paint import Swatch
from shikisa.munsell.lattice import HUE_STEP, HUES, real_colours
from shikisa.munsell.notation import format_hue
from shikisa.views.chips import paint
from shikisa.views.colour import describe
from shikisa.views.request import CONDITION_KEYS, Request, reads

HUE_NAMES = tuple(format_hue(HUE_STEP * step) for step in range(1, HUES + 1))
_VALUES = range(9, 0, -1)
# Soil charts and paint books print these between the renotation's even chromas.
_ODD_CHROMAS = (1, 3)
# Where the picker opens if the field holds no colour that has a notation: 5R 5/4.
_FIRST_CHIP = (5.0, 5.0, 4.0)


@dataclass(frozen=True)
class Chip:
    name: str
    value: int
    chroma: int
    swatch: Swatch


@dataclass(frozen=True)
class HuePage:
    """The chips of one hue. ``rows`` run from light to dark, each from its neutral outwards.

    ``start`` is the chip of this page that is nearest the field's colour in value and chroma.
    ``hue_circle`` has one colour for each of the 40 hues.
    """

    hue: str
    rows: list[list[Chip]]
    start: Chip
    present: Swatch | None
    hue_circle: list[Swatch]


@reads("colour", "hue", *CONDITION_KEYS)
def hue_page(r: Request) -> HuePage:
    """Return the page of ``hue``, or else of the colour, which may be half typed."""
    viewing = r.under()
    present = None
    H, V, C = _FIRST_CHIP
    try:
        colour = describe(r["colour"], viewing)
    except ShikisaError:
        pass  # The field itself says what is wrong, and the picker is one way to mend it.
    else:
        present = Swatch(colour.hex, colour.in_gamut, colour.p3, colour.in_p3)
        if colour.hvc is not None:
            H, V, C = colour.hvc.tolist()
    own_hue = HUE_NAMES[round((H if C else _FIRST_CHIP[0]) / HUE_STEP) - 1]
    hue = check_choice("hue", r["hue"] or own_hue, HUE_NAMES)
    rows = _rows(HUE_STEP * (HUE_NAMES.index(hue) + 1))
    row = min(rows, key=lambda chips: abs(chips[0].value - V))
    start = min(row, key=lambda chip: abs(chip.chroma - C))
    return HuePage(hue, rows, start, present, _hue_circle())


def _chromas(real: Array) -> list[float]:
    return sorted([0, *real.tolist(), *(odd for odd in _ODD_CHROMAS if odd < real.max(initial=0))])


@cache
def _rows(H: float) -> list[list[Chip]]:
    real = real_colours()
    real = real[real[:, 0] == H]
    places = [(V, int(C)) for V in _VALUES for C in _chromas(real[real[:, 1] == V, 2])]
    names, swatches = paint(np.array([(H, V, C) for V, C in places]))
    chips = [Chip(name, *at, own) for name, at, own in zip(names, places, swatches, strict=True)]
    return [[chip for chip in chips if chip.value == V] for V in _VALUES]


@cache
def _hue_circle() -> list[Swatch]:
    return paint(join(HUE_STEP * np.arange(1, HUES + 1), 6, 8)).swatches
