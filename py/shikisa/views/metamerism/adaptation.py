"""Corresponding colours by CIE 109, and the drift of the greys that they explain."""

from dataclasses import dataclass

import numpy as np

from shikisa.arrays import Array, join
from shikisa.colorimetry.condition import MUNSELL_CONDITION, Condition
from shikisa.colorimetry.spaces import XYZ_to_Lab, XYZ_to_xyY
from shikisa.difference.ncdf import METHOD_I, METHOD_II, NEUTRAL_L
from shikisa.errors import ShikisaError, check_range
from shikisa.figures.figure import Figure, Series, square, tone
from shikisa.figures.paint import Swatch, swatch
from shikisa.figures.table import Table, listed
from shikisa.munsell.conversion import munsell_to_XYZ
from shikisa.observers.adaptation import corresponding_colour
from shikisa.text import Words, message
from shikisa.views.metamerism.pair import PAIR_KEYS, read_pair
from shikisa.views.request import Request, reads

# The thesis's eqs. 4-12 and 4-13, as cubics in L*.
# It misprints 4-13's three terms in L* a tenth as large.
_DRIFT_A = (2.495e-6, -5.493e-4, 0.01155, 0.5244)
_DRIFT_B = (-3.004e-6, 7.392e-4, -0.01097, -0.9726)


@dataclass(frozen=True)
class Adaptation:
    """A corresponding colour. The swatches are that colour and the sample under the same light."""

    swatches: list[Swatch]
    table: Table


def _xy(light: Condition) -> Array:
    return XYZ_to_xyY(light.white, light.white)[:2]


@reads(*PAIR_KEYS, "from", "to", "lux", "to_lux", "background")
def adaptation(r: Request) -> Adaptation:
    """Report the colour under the reference light that looks as the sample does under the test."""
    background = check_range(message("label.background"), r["background"], 0.01, 1)
    test = r.under("from")
    reference = r.under("to")
    reflectance = read_pair(r).first.values
    label = message("label.illuminance")
    lux, to_lux = (check_range(label, r[key], 1, 1e5) for key in ("lux", "to_lux"))
    seen = reflectance @ test.weights
    actual = reflectance @ reference.weights
    seems = corresponding_colour(seen, _xy(test), _xy(reference), lux, to_lux, background)
    if np.isnan(seems).any():
        raise ShikisaError("impossible")
    lines = (
        (message("step.under", condition=str(test)), seen, test),
        (message("step.corresponds", condition=str(reference)), seems, reference),
        (message("step.under", condition=str(reference)), actual, reference),
    )
    rows: list[list[Words]] = [
        [step, listed(XYZ), listed(XYZ_to_Lab(XYZ, light.white))] for step, XYZ, light in lines
    ]
    return Adaptation(
        [swatch(XYZ, reference.white) for XYZ in (seems, actual)],
        Table(message("title.corresponding"), [message("field.colour"), "X Y Z", "L* a* b*"], rows),
    )


def drift_of_greys(target: Condition, from_lux: float) -> Array:
    """Return a*, b* of N 1 to N 9 seen under C, as colours under the target at 1000 lx."""
    greys = munsell_to_XYZ(join(100, np.arange(1, 10), 0))
    moved = corresponding_colour(greys, _xy(MUNSELL_CONDITION), _xy(target), from_lux, 1000)
    return XYZ_to_Lab(moved, target.white)[:, 1:]


def predicted_drift(L: Array) -> Array:
    """Return a*, b* of the neutral point at each L*, by the thesis's regression."""
    return np.column_stack([np.polyval(_DRIFT_A, L), np.polyval(_DRIFT_B, L)])


def grey_drift() -> Figure:
    """Draw how the greys drift in a*b*, as the thesis's Fig. 4.14 does."""
    tracks: list[tuple[Words, Array, range]] = [
        (message("series.drift_lux"), drift_of_greys(MUNSELL_CONDITION, 500), range(1, 10)),
        (message("series.drift_white"), drift_of_greys(Condition("E", 2), 1000), range(1, 10)),
        (message("series.neutral_1"), np.array(METHOD_I.neutral).T, range(1, 10, 2)),
        (message("series.neutral_2"), np.array(METHOD_II.neutral).T, range(1, 10, 2)),
    ]
    series = []
    for index, (label, points, values) in enumerate(tracks):
        a, b = points.T
        series.append(Series("line", "", a, b, tone(index)))
        series.append(Series("dots", label, a, b, tone(index), names=[f"N {v}" for v in values]))
    curve = predicted_drift(np.linspace(NEUTRAL_L[0], NEUTRAL_L[-1], 30))
    series.append(
        Series("line", message("series.drift_equations"), curve[:, 0], curve[:, 1], dashed=True)
    )
    ends = tracks[-1][1][[0, -1]]
    series.append(Series("labels", "", ends[:, 0], ends[:, 1] + 0.22, names=["N 1", "N 9"]))
    x, y = square(("a*", "b*"), np.concatenate([points for _, points, _ in tracks]), 1.2)
    return Figure("grey-drift", message("title.grey_drift"), x, y, series, equal=True)
