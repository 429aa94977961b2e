"""Why do blue and yellow paint make green?"""

from dataclasses import dataclass

import numpy as np

from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.mixing import mix_paints
from shikisa.colorimetry.spectrum import WAVELENGTHS
from shikisa.figures.figure import WAVELENGTH, Axis, Figure, Series
from shikisa.figures.paint import Swatch, swatches
from shikisa.munsell.conversion import XYZ_to_munsell
from shikisa.munsell.notation import format_one
from shikisa.notation.fields import within
from shikisa.text import Text, message
from shikisa.views.reflectance import inks_for, reflectance


@dataclass(frozen=True)
class Patch:
    swatch: Swatch
    munsell: str


@dataclass(frozen=True)
class Mixing:
    """``typed`` is the mix as a colour field takes it. ``notes`` has a list for each paint."""

    paints: list[Patch]
    as_paint: Patch
    as_light: Patch
    typed: str
    figure: Figure
    notes: list[list[Text]]


def mixing(first: str, second: str, percent: int) -> Mixing:
    """``percent`` is the second paint's share. Colours are under C/2°."""
    paints = []
    for number, (field, text) in enumerate({"paint1": first, "paint2": second}.items(), 1):
        with within(field, message("field.paint_n", number=number)):
            paints.append(reflectance(text, MUNSELL_CONDITION))
    pure = np.array([paint.values for paint in paints])
    shares = np.array([100 - percent, percent]) / 100
    mixed, averaged = mix_paints(pure, shares), shares @ pure
    curves = np.array([*pure, mixed, averaged])
    XYZ = curves @ MUNSELL_CONDITION.weights
    notations = map(format_one, XYZ_to_munsell(XYZ))
    patches = list(map(Patch, swatches(XYZ, MUNSELL_CONDITION.white), notations))
    series = [
        Series("line", paint.label, WAVELENGTHS, paint.values, ink)
        for paint, ink in zip(paints, inks_for(paints), strict=True)
    ]
    series += [
        Series("line", message("series.as_paint"), WAVELENGTHS, mixed),
        Series("line", message("series.as_light"), WAVELENGTHS, averaged, "faint", dashed=True),
    ]
    axis = Axis(message("axis.reflectance"), (0, max(1, curves.max())))
    figure = Figure("mixing", message("title.reflectance"), WAVELENGTH, axis, series)
    typed = f"mix({first}, {second} {percent}%)"
    notes = [paint.notes for paint in paints]
    return Mixing(patches[:2], patches[2], patches[3], typed, figure, notes)
