"""A user's own measurement of their chart, as (24, 3) XYZ under C/2°."""

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, as_triples
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.errors import ShikisaError
from shikisa.files.colours.samples import Colours, read_samples
from shikisa.files.read import Measurements, samples_with
from shikisa.munsell.conversion import munsell_to_XYZ
from shikisa.photo.chart import in_chart_order


def chart_XYZ(colours: Colours) -> Array:
    """The user's measurement of their chart, as (24, 3) XYZ under C/2°."""
    if colours.spectra is not None and np.isfinite(colours.spectra).all():
        return in_chart_order(colours.spectra @ MUNSELL_CONDITION.weights)
    is_under_C = colours.viewing == MUNSELL_CONDITION
    return in_chart_order(colours.XYZ if is_under_C else munsell_to_XYZ(colours.hvc))


def read_chart_values(data: bytes) -> Array:
    samples = read_samples(data)
    if samples.colours.spectra is None and samples.conditions.illuminant.origin == "assumed":
        raise ShikisaError("chart_values_condition")
    return chart_XYZ(samples.colours)


def given_chart_XYZ(chart_values: Measurements | ArrayLike) -> Array:
    """Return the XYZ of the chart values that were passed to ``calibrate``."""
    if isinstance(chart_values, Measurements):
        return chart_XYZ(samples_with(chart_values, None).colours)
    return in_chart_order(as_triples(chart_values))
