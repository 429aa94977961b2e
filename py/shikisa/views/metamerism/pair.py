"""The pair of reflectances that the metamerism reports compare."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import Condition
from shikisa.colorimetry.lights import Light
from shikisa.colorimetry.spectrum import WAVELENGTHS, Spectrum
from shikisa.errors import check_range
from shikisa.notation.fields import whole_number, within
from shikisa.observers.metamers import WAVES, make_metamer
from shikisa.text import Text, message
from shikisa.views.reflectance import reflectance
from shikisa.views.request import CONDITION_KEYS, Request

PAIR_KEYS = ("a", "b", "strength", "variant", *CONDITION_KEYS)


class Pair(NamedTuple):
    first: Spectrum
    second: Spectrum
    viewing: Condition
    notes: tuple[Text, ...]

    @property
    def values(self) -> Array:
        return np.stack([self.first.values, self.second.values])

    @property
    def light(self) -> tuple[Light, int]:
        return self.viewing.light, self.viewing.observer


def read_pair(r: Request) -> Pair:
    """Read two typed colours. If the second is blank, generate a metamer of the first."""
    return _pair(r["a"], r["b"], r.under(), r["strength"], r["variant"])


# The sliders ask again for the same pair.
@lru_cache(maxsize=1)
def _pair(a: str, b: str, viewing: Condition, strength: str, variant: str) -> Pair:
    wave = whole_number("variant", variant, 1, len(WAVES))
    depth = check_range(message("label.strength"), strength, 0, 1)
    with within("a", message("field.first")):
        given = [reflectance(a, viewing)]
        first = Spectrum(WAVELENGTHS, given[0].values)
        if not b.strip():
            made = make_metamer(first, depth, viewing.light, viewing.observer, variant=wave)
            return Pair(first, made, viewing, tuple(given[0].notes))
    with within("b", message("field.second")):
        given.append(reflectance(b, viewing))
    notes = [note for each in given for note in each.notes]
    if any(each.hvc is not None for each in given):
        notes.append(message("note.synthesised_pair"))
    return Pair(first, Spectrum(WAVELENGTHS, given[1].values), viewing, tuple(notes))
