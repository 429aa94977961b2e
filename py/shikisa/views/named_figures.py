"""The figures that the command line and ``shikisa.plot`` offer, by name."""

from collections.abc import Sequence

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import MUNSELL_CONDITION, Condition
from shikisa.colorimetry.spectrum import WAVELENGTHS
from shikisa.errors import ShikisaError, check_choice
from shikisa.figures.figure import TONES, WAVELENGTH, Axis, Figure, Series, tone
from shikisa.text import message, quote
from shikisa.views.grids.lights import grid_lights
from shikisa.views.grids.rings import Grids, grids
from shikisa.views.metamerism.adaptation import grey_drift
from shikisa.views.spectra.synthesis import Spectra

GRID_FIGURES = ("grid", "hue-steps", "uv", "greys")
SPECTRA_FIGURES = ("reflectance", "components", "reflected")


def grids_under(viewing: Condition, value: str | int, space: str, reach: str) -> Grids:
    if viewing != MUNSELL_CONDITION:
        raise ShikisaError("grid_condition")
    return grids(value, space, reach)


def grid_figure(name: str, viewing: Condition, value: str | int, space: str, reach: str) -> Figure:
    if check_choice("figure", name, GRID_FIGURES) == "uv":
        return grid_lights(value, viewing).under_light
    report = grids_under(viewing, value, space, reach)
    return {"grid": report.chosen, "hue-steps": report.hue_steps}.get(name) or grey_drift()


def spectra_figure(name: str, report: Spectra) -> Figure:
    figures = (report.reflectance, report.components, report.lights[0].reflected)
    figure = figures[SPECTRA_FIGURES.index(check_choice("figure", name, SPECTRA_FIGURES))]
    if figure is None:
        raise ShikisaError("no_components")
    return figure


def measured_figure(names: Sequence[str], reflectances: Array) -> Figure:
    """Any number of (n, 81) spectra. There is a legend while each has an ink of its own."""
    series = [
        Series("line", quote(name, 30) * (len(names) <= TONES), WAVELENGTHS, values, tone(index))
        for index, (name, values) in enumerate(zip(names, reflectances, strict=True))
    ]
    low, high = np.nanmin(reflectances, initial=0), np.nanmax(reflectances, initial=1)
    axis = Axis(message("axis.reflectance"), (float(low), float(high)))
    return Figure("reflectance", message("title.reflectance"), WAVELENGTH, axis, series)
