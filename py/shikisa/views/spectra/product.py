"""Report how a surface, a lamp and the eye multiply to give a colour."""

from dataclasses import dataclass

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import MUNSELL_CONDITION, Condition, condition
from shikisa.colorimetry.spectrum import WAVELENGTHS
from shikisa.errors import ShikisaError
from shikisa.figures.figure import TONES, WAVELENGTH, Axis, Figure, Series, from_zero
from shikisa.figures.paint import Swatch, swatch
from shikisa.figures.table import fixed
from shikisa.notation.fields import within
from shikisa.text import Text, Words, message
from shikisa.views.reflectance import Reflectance, inks_for, reflectance
from shikisa.views.request import Request, reads

_CHANNEL_TONES = {"X": "2", "Y": "3", "Z": "1"}


@dataclass(frozen=True)
class ProductColour:
    """One surface's product curves, their sums, and the colour that these make."""

    label: Words
    notes: list[Text]
    figure: Figure
    sums: Text
    adapted: Swatch
    unadapted: Swatch


@dataclass(frozen=True)
class Product:
    surface: Figure
    lamp: Figure
    eye: Figure
    colours: list[ProductColour]


@reads("colours", "first")
def product(request: Request) -> Product:
    typed = request["colours"].split("|")
    if len(typed) > TONES:
        raise ShikisaError("too_many_colours", limit=TONES)
    light = condition(request["first"] or "C")
    surfaces = []
    for index, text in enumerate(typed):
        with within(f"c{index}", message("field.colour_n", number=index + 1)):
            surfaces.append(reflectance(text, MUNSELL_CONDITION))
    # Every lamp is made equally bright, so that only its colour changes the product.
    power = light.power / np.average(light.power, weights=light.matching_functions[:, 1])
    curves = [(each.values * power)[:, None] * light.matching_functions for each in surfaces]
    axis = from_zero(message("product.axis.signal"), *curves)
    return Product(
        _surface_figure(surfaces),
        _lamp_figure(light, power),
        _eye_figure(light),
        [_colour(each, light, own, axis) for each, own in zip(surfaces, curves, strict=True)],
    )


def _channels(curves: Array) -> list[Series]:
    return [
        Series("line", message(f"product.channel.{name}"), WAVELENGTHS, curve, tone)
        for (name, tone), curve in zip(_CHANNEL_TONES.items(), curves.T, strict=True)
    ]


def _surface_figure(surfaces: list[Reflectance]) -> Figure:
    series = [
        Series("line", each.label, WAVELENGTHS, each.values, ink)
        for each, ink in zip(surfaces, inks_for(surfaces), strict=True)
    ]
    top = max(1, *(each.values.max() for each in surfaces))
    axis = Axis(message("axis.reflectance"), (0, top))
    return Figure("surface", message("product.surface"), WAVELENGTH, axis, series)


def _lamp_figure(light: Condition, power: Array) -> Figure:
    series = [Series("line", light.illuminant, WAVELENGTHS, power)]
    axis = from_zero(message("product.axis.power"), power)
    return Figure("lamp", message("product.lamp"), WAVELENGTH, axis, series)


def _eye_figure(light: Condition) -> Figure:
    curves = light.matching_functions
    axis = from_zero(message("product.axis.sensitivity"), curves)
    return Figure("eye", message("product.eye"), WAVELENGTH, axis, _channels(curves))


def _colour(surface: Reflectance, light: Condition, curves: Array, axis: Axis) -> ProductColour:
    XYZ = surface.values @ light.weights
    title = message("product.product", colour=surface.label, condition=str(light))
    X, Y, Z = (fixed(total, 1) for total in XYZ)
    return ProductColour(
        surface.label,
        surface.notes,
        Figure("product", title, WAVELENGTH, axis, _channels(curves)),
        message("product.sums", X=X, Y=Y, Z=Z),
        swatch(XYZ, light.white),
        swatch(XYZ, Condition("D65").white),
    )
