"""The colour spaces that can be typed or read from a file: one record for each."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import MUNSELL_CONDITION, Condition
from shikisa.colorimetry.oklab import css_Oklab_to_XYZ
from shikisa.colorimetry.spaces import (
    Hunter_to_XYZ,
    Lab_to_XYZ,
    LCh_to_Lab,
    Luv_to_XYZ,
    xyY_to_XYZ,
)
from shikisa.colorimetry.srgb import SRGB_WHITE, bradford, sRGB_to_XYZ
from shikisa.errors import ShikisaError
from shikisa.munsell.conversion import XYZ_to_munsell, munsell_to_XYZ


class Coordinate(NamedTuple):
    name: str
    low: float
    high: float


@dataclass(frozen=True)
class Space:
    """``letters`` are the coordinates' headings, in the letter case that tells spaces apart.

    A space with ``coordinates`` can be typed as ``key(1 2 3)``, or under one of its ``aliases``.
    It ``needs_condition`` if its numbers mean nothing without an illuminant and an observer.
    """

    to_XYZ: Callable[[Array, Condition], Array]
    letters: str = ""
    coordinates: tuple[Coordinate, ...] = ()
    aliases: tuple[str, ...] = ()
    needs_condition: bool = True

    def out_of_range(self, values: Array) -> Array:
        """Which of the (..., 3) values lie outside their coordinate's range."""
        if not self.coordinates:
            return np.zeros(values.shape, bool)
        low, high = np.array([each[1:] for each in self.coordinates]).T
        outside: Array = (values < low) | (values > high)
        return outside

    def range_error(self, row: Array) -> ShikisaError:
        index = int(self.out_of_range(row).argmax())
        name, low, high = self.coordinates[index]
        return ShikisaError("range", name=name, value=float(row[index]), low=low, high=high)


def _each(names: str, low: float, high: float) -> tuple[Coordinate, ...]:
    return tuple(Coordinate(name, low, high) for name in names.split())


def _from_Oklab(values: Array, under: Condition) -> Array:
    return css_Oklab_to_XYZ(values) @ bradford(SRGB_WHITE, under.white).T


# Lightness may pass 100 a little, as fluorescent whites do.
_LIGHTNESS, _Y = Coordinate("L*", 0, 120), Coordinate("Y", 0, 160)

# In the order in which they are trusted, where a file gives a colour in several.
SPACES = {
    "spectrum": Space(lambda values, under: values @ under.weights, needs_condition=False),
    "lab": Space(
        lambda values, under: Lab_to_XYZ(values, under.white),
        "Lab",
        (_LIGHTNESS, *_each("a* b*", -500, 500)),
        ("cielab",),
    ),
    "lch": Space(
        lambda values, under: Lab_to_XYZ(LCh_to_Lab(values), under.white),
        "LCh",
        (_LIGHTNESS, Coordinate("C*", 0, 500), Coordinate("h", -360, 360)),
    ),
    "xyz": Space(
        lambda values, _under: values, "XYZ", (Coordinate("X", 0, 250), _Y, Coordinate("Z", 0, 250))
    ),
    "xyy": Space(lambda values, _under: xyY_to_XYZ(values), "xyY", (*_each("x y", 0, 1), _Y)),
    "luv": Space(
        lambda values, under: Luv_to_XYZ(values, under.white),
        "Luv",
        (_LIGHTNESS, *_each("u* v*", -500, 500)),
        ("cieluv",),
    ),
    # Its letters are CIELAB's, so only the word Hunter in a heading names it.
    "hunter": Space(
        lambda values, under: Hunter_to_XYZ(values, under.white),
        coordinates=(Coordinate("L", 0, 125), *_each("a b", -500, 500)),
        aliases=("hunterlab",),
    ),
    "munsell": Space(
        lambda values, under: munsell_to_XYZ(values, under.light, under.observer),
        "HVC",
        needs_condition=False,
    ),
    # Like Hunter's, these are named only by a word in a heading.
    "oklab": Space(_from_Oklab, needs_condition=False),
    "oklch": Space(
        lambda values, under: _from_Oklab(LCh_to_Lab(values), under), needs_condition=False
    ),
    "rgb": Space(
        lambda values, under: sRGB_to_XYZ(values / 255, under.white),
        "RGB",
        _each("R G B", 0, 255),
        ("srgb",),
        needs_condition=False,
    ),
    # CSS colours that may lie outside sRGB, as XYZ under its white.
    "screen": Space(
        lambda values, under: values @ bradford(SRGB_WHITE, under.white).T, needs_condition=False
    ),
}
CONDITIONAL = tuple(key for key, space in SPACES.items() if space.needs_condition)


class Measured(NamedTuple):
    """(n, 3) each; NaN where there is no answer."""

    XYZ: Array
    hvc: Array


def measure(
    key: str, values: Array, viewing: Condition, given_under: Condition | None = None
) -> Measured:
    """Bring values in one of ``SPACES`` to XYZ under ``viewing``, and to Munsell.

    Numbers given under another condition are carried over through a synthesised spectrum.
    """
    space = SPACES[key]
    if not space.needs_condition:
        is_munsell = key == "munsell"
        hvc = values if is_munsell else XYZ_to_munsell(space.to_XYZ(values, MUNSELL_CONDITION))
        return Measured(space.to_XYZ(values, viewing), hvc)
    source = given_under or viewing
    with np.errstate(all="ignore"):
        XYZ = space.to_XYZ(values, source)
    hvc = XYZ_to_munsell(XYZ, source.light, source.observer)
    return Measured(XYZ, hvc) if source == viewing else measure("munsell", hvc, viewing)
