"""A reflectance for any typed colour: the measured one if it is given, else a synthesised one."""

from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import MUNSELL_CONDITION, Condition
from shikisa.colorimetry.spaces import Lab_to_LCh, XYZ_to_Lab
from shikisa.errors import ShikisaError
from shikisa.munsell.conversion import munsell_to_XYZ
from shikisa.munsell.notation import format_one, tidy
from shikisa.munsell.spectra.basis import Basis
from shikisa.munsell.spectra.synthesis import synthesise
from shikisa.munsell.uncertainty import is_uncertain
from shikisa.notation.reasons import no_munsell
from shikisa.notation.typed import read_colour
from shikisa.text import Text, Words, message, quote
from shikisa.views.colour import describe

# About where each of a figure's tones lies on the CIELAB hue circle.
_TONE_HUES = {"1": 275, "2": 50, "3": 160, "4": 320, "5": 85, "6": 230, "7": 0, "8": 110}


class Reflectance(NamedTuple):
    """A colour's reflectance. ``hvc`` is None for a measured spectrum or a mix."""

    label: Words
    values: Array
    hvc: Array | None
    notes: list[Text]


def reflectance(
    text: str, viewing: Condition, basis: Basis | None = None, *, bounded: bool = True
) -> Reflectance:
    """Return a typed colour's reflectance. Typed Lab, XYZ and the like are under ``viewing``."""
    typed = read_colour(text, viewing)
    notes = [typed.note] if typed.note else []
    colour = describe(text) if typed.space == "munsell" else describe(text, viewing)
    if typed.ingredients:
        label = message("series.mixed", colour=colour.munsell or quote(tidy(text)))
        return Reflectance(label, typed.values, None, notes)
    if typed.space == "spectrum":
        label = message("series.measured", colour=colour.munsell or "")
        return Reflectance(
            quote(tidy(text)) if len(text) < 30 else label, typed.values, None, notes
        )
    if colour.hvc is None:
        raise no_munsell(colour.xyz, viewing)
    hvc = colour.hvc[None]
    (values,), (corrected,) = synthesise(hvc, munsell_to_XYZ(hvc), basis, bounded=bounded)
    if np.isnan(values).any():
        raise ShikisaError("no_spectrum")
    if corrected:
        notes.append(message("note.bounds"))
    elif values.min() < 0 or values.max() > 1:
        notes.append(message("note.unbounded"))
    if is_uncertain(hvc)[0]:
        notes.append(message("note.extrapolated"))
    return Reflectance(format_one(colour.hvc), values, colour.hvc, notes)


def inks_for(colours: list[Reflectance]) -> list[str]:
    """Give each colour the free tone nearest in hue, so that an orange is not drawn in blue."""
    free = dict(_TONE_HUES)
    inks = []
    for colour in colours:
        lab = XYZ_to_Lab(colour.values @ MUNSELL_CONDITION.weights, MUNSELL_CONDITION.white)
        hue = Lab_to_LCh(lab)[2]
        _, nearest = min((abs((own - hue + 180) % 360 - 180), ink) for ink, own in free.items())
        inks.append(nearest)
        del free[nearest]
    return inks
