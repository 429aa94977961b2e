"""A user's own values for their chart, as XYZ under C/2°, and the layouts that they may have."""

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, as_triples
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.difference.delta_e import delta_e
from shikisa.errors import ShikisaError
from shikisa.files.colours.settling import read_samples
from shikisa.photo.references import Reference, published_charts
from shikisa.samples import Samples

# Fewer patches cannot fit a camera. With more, leaving each out takes too much memory.
_FEWEST = 18
_MOST = 150
# In CIEDE2000, how far a measurement may be from the published patch that it is taken for.
_SAME_PATCH = 10.0
# Colours that lie nearer to their mean, on average, would fit almost any four points.
_LEAST_VARIETY = 12.0


def given_chart_XYZ(chart_values: Samples | ArrayLike) -> Array:
    """Check a chart's values. Bare numbers are XYZ under C/2°."""
    if isinstance(chart_values, Samples):
        chart_values = chart_values.under("C", 2).XYZ
    XYZ = as_triples(chart_values).reshape(-1, 3)
    possible_charts(XYZ)
    return XYZ


def read_chart_values(data: bytes) -> Array:
    samples = read_samples(data)
    if samples.spectra is None and samples.summary.illuminant_origin == "assumed":
        raise ShikisaError("chart_values_condition")
    return given_chart_XYZ(samples)


def possible_charts(XYZ: Array | None) -> tuple[Reference, ...]:
    """Return the layouts to try on a picture: those of the user's values, or the published charts.

    The patches of a published chart may be listed in any order. Any other chart's must go row by
    row or column by column, and every grid that they fill is tried.
    """
    if XYZ is None:
        return published_charts()
    count = len(XYZ)
    usable = int(np.isfinite(XYZ).all(axis=-1).sum())
    widths = [width for width in range(2, count // 2 + 1) if count % width == 0]
    if usable < count or not _FEWEST <= count <= _MOST or not widths:
        raise ShikisaError("chart_values_count", count=usable, fewest=_FEWEST, most=_MOST)
    lab = XYZ_to_Lab(XYZ, MUNSELL_CONDITION.white)
    if delta_e(lab.mean(axis=0), lab, "ciede2000").mean() < _LEAST_VARIETY:
        raise ShikisaError("chart_values_alike")
    return (*_as_published(XYZ, lab), *(Reference("own", XYZ, width) for width in widths))


def _as_published(XYZ: Array, own: Array) -> list[Reference]:
    """Sort the values into the layout of each published chart that has the same colours."""
    layouts = []
    slips = []
    for chart in (each for each in published_charts() if len(each.XYZ) == len(XYZ)):
        gaps = delta_e(XYZ_to_Lab(chart.XYZ, MUNSELL_CONDITION.white)[:, None], own, "ciede2000")
        order = gaps.argmin(axis=1)
        is_mutual = gaps.argmin(axis=0)[order] == np.arange(len(order))
        missing = np.flatnonzero(~is_mutual | (gaps.min(axis=1) > _SAME_PATCH))
        if len(missing) == 0:
            layouts.append(Reference("own", XYZ[order], chart.columns))
        elif len(missing) == 1:
            slips.append((chart, int(missing[0])))
    # All but one patch of a published chart is a slip in measuring it, and not another chart.
    if slips and not layouts:
        chart, patch = slips[0]
        raise ShikisaError("chart_values_unlike", chart=chart.name, patch=patch + 1)
    return layouts
