"""Mix two colours as paints and as lights, under C/2°."""

from dataclasses import dataclass

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.mixing import mix_paints
from shikisa.colorimetry.spectrum import WAVELENGTHS
from shikisa.errors import check_whole
from shikisa.figures.figure import WAVELENGTH, Axis, Figure, Series
from shikisa.figures.paint import Swatch, swatches
from shikisa.munsell.conversion import XYZ_to_munsell
from shikisa.munsell.notation import format_one
from shikisa.notation.fields import within
from shikisa.text import Text, message
from shikisa.views.reflectance import Reflectance, inks_for, reflectance
from shikisa.views.request import Request, reads


@dataclass(frozen=True)
class Patch:
    swatch: Swatch
    munsell: str


@dataclass(frozen=True)
class Mixing:
    """Two paints and their mixes.

    ``typed`` is the mix as a colour field takes it. ``notes`` has a list for each paint.
    """

    paints: list[Patch]
    as_paint: Patch
    as_light: Patch
    typed: str
    figure: Figure
    notes: list[list[Text]]


@reads("paint1", "paint2", "share")
def mixing(r: Request) -> Mixing:
    """Mix the two paints. ``share`` is the percentage of the second."""
    percent = check_whole(message("label.share"), r["share"], 0, 100)
    paints = []
    for number, field in enumerate(("paint1", "paint2"), 1):
        with within(field, message("field.paint_n", number=number)):
            paints.append(reflectance(r[field], MUNSELL_CONDITION))
    pure = np.array([paint.values for paint in paints])
    shares = np.array([100 - percent, percent]) / 100
    mixed = mix_paints(pure, shares)
    averaged = shares @ pure
    XYZ = np.array([*pure, mixed, averaged]) @ MUNSELL_CONDITION.weights
    notations = map(format_one, XYZ_to_munsell(XYZ))
    *patches, as_paint, as_light = map(Patch, swatches(XYZ, MUNSELL_CONDITION.white), notations)
    typed = f"mix({r['paint1']}, {r['paint2']} {percent}%)"
    notes = [paint.notes for paint in paints]
    return Mixing(patches, as_paint, as_light, typed, _figure(paints, mixed, averaged), notes)


def _figure(paints: list[Reflectance], mixed: Array, averaged: Array) -> Figure:
    series = [
        Series("line", paint.label, WAVELENGTHS, paint.values, ink)
        for paint, ink in zip(paints, inks_for(paints), strict=True)
    ]
    series += [
        Series("line", message("series.as_paint"), WAVELENGTHS, mixed),
        Series("line", message("series.as_light"), WAVELENGTHS, averaged, "faint", dashed=True),
    ]
    highest = np.max([each.y for each in series])
    axis = Axis(message("axis.reflectance"), (0, max(1, highest)))
    return Figure("mixing", message("title.reflectance"), WAVELENGTH, axis, series)
