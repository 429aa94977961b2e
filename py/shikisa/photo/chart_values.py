"""A user's own measurement of their chart, as (24, 3) XYZ under C/2°."""

from numpy.typing import ArrayLike

from shikisa.arrays import Array, as_triples
from shikisa.errors import ShikisaError
from shikisa.files.colours.settling import read_samples
from shikisa.photo.chart import in_chart_order
from shikisa.samples import Samples


def given_chart_XYZ(chart_values: Samples | ArrayLike) -> Array:
    """Put the chart's patches in their usual order. Bare numbers are XYZ under C/2°."""
    if isinstance(chart_values, Samples):
        return in_chart_order(chart_values.under("C", 2).XYZ)
    return in_chart_order(as_triples(chart_values))


def read_chart_values(data: bytes) -> Array:
    samples = read_samples(data)
    if samples.spectra is None and samples.summary.illuminant_origin == "assumed":
        raise ShikisaError("chart_values_condition")
    return given_chart_XYZ(samples)
