"""Munsell's grid under any light, from synthesised spectra: Sobagaki's Figs. 7 and 8."""

from dataclasses import dataclass

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import Condition
from shikisa.colorimetry.spaces import XYZ_to_uv
from shikisa.colorimetry.spectrum import WAVELENGTHS
from shikisa.difference.rings import plane_of_chips
from shikisa.figures.figure import Axis, Figure, Series
from shikisa.munsell.conversion import munsell_to_XYZ
from shikisa.notation.fields import whole_number
from shikisa.text import message
from shikisa.views.chips import hue_labels, is_light, painted_plane, web

# Beyond 700 nm the locus stands still, and its table is mostly rounding.
_LOCUS_END_NM = 700
_LABEL_GAP = 0.024
_MARGIN = 0.022


@dataclass(frozen=True)
class GridLights:
    """The grid under C and under another light. The figures share their axes."""

    under_C: Figure
    under_light: Figure


def _white(viewing: Condition) -> Array:
    return XYZ_to_uv(viewing.white, viewing.white)


def _chips(value: int, viewing: Condition) -> Array:
    real, _ = painted_plane(value)
    uv = np.full((*real.shape, 2), np.nan)
    XYZ = munsell_to_XYZ(plane_of_chips(value)[real], viewing.light, viewing.observer)
    uv[real] = XYZ_to_uv(XYZ, viewing.white).round(4)
    return uv


def _locus(viewing: Condition) -> Series:
    uv = XYZ_to_uv(viewing.matching_functions[WAVELENGTHS <= _LOCUS_END_NM], viewing.white)
    u, v = np.vstack([uv, uv[:1]]).T
    return Series("line", message("series.grid_locus"), u, v)


def _whites(lights: tuple[Condition, Condition]) -> list[Series]:
    """Mark the white point of C, and of the other light if it is not C too."""
    series = []
    for light in dict.fromkeys(lights):
        label = message("series.grid_white", light=light.illuminant)
        uv = _white(light)
        ink = "ink" if light.illuminant == "C" else "5"
        series.append(Series("dots", label, uv[:1], uv[1:], ink))
    return series


def _axis(name: str, values: Array) -> Axis:
    return Axis(name, (float(np.nanmin(values) - _MARGIN), float(np.nanmax(values) + _MARGIN)))


def grid_lights(value: str | int, viewing: Condition) -> GridLights:
    plane = whole_number("value", value, 1, 9)
    real, painted = painted_plane(plane)
    lights = Condition("C", viewing.observer), viewing
    grids = [_chips(plane, light) for light in lights]
    labels = [
        hue_labels(uv, _white(light), _LABEL_GAP) for uv, light in zip(grids, lights, strict=True)
    ]
    framed = np.concatenate([*(uv[real] for uv in grids), *(np.c_[s.x, s.y] for s in labels)])
    whites = _whites(lights)
    under_C, under_light = (
        Figure(
            f"grid-uv-{light.illuminant}-v{plane}",
            message("title.grid_under", value=plane, condition=str(light)),
            _axis("u′", framed[:, 0]),
            _axis("v′", framed[:, 1]),
            [web(uv), painted.at("chips", uv[real]), _locus(light), *whites, hues],
            equal=True,
            on_grey=True,
            dark=is_light(plane),
        )
        for light, uv, hues in zip(lights, grids, labels, strict=True)
    )
    return GridLights(under_C, under_light)
