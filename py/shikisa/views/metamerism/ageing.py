"""Report how a match changes as the lens ages."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from shikisa.arrays import Array, join
from shikisa.colorimetry.spaces import XYZ_to_uv, xyY_to_XYZ
from shikisa.colorimetry.spectrum import WAVELENGTHS
from shikisa.figures.figure import WAVELENGTH, Axis, Figure, Series, from_zero, joined, square, tone
from shikisa.figures.paint import Swatch, swatches
from shikisa.figures.table import fixed
from shikisa.observers.deviate import age_index
from shikisa.observers.lens import (
    AGES,
    STANDARD_AGE,
    XYZ_at_age,
    check_age,
    lens_density,
    uv_at_age,
)
from shikisa.observers.metamers import white_metamers
from shikisa.text import Text, message
from shikisa.views.metamerism.pair import PAIR_KEYS, read_pair
from shikisa.views.request import Request, reads

_EVERY_AGE = tuple(range(AGES[0], AGES[1] + 1, 5))
_NAKANO_AGES = (15, 40, 65)
# The nearest of MacAdam's (1942) ellipses to equal-energy white: x, y, its semi-axes and its angle.
_MACADAM = (0.305, 0.323, 0.0023, 0.0009, 58.0)
# The whites are drawn this much dimmer than the screen's, which leaves room for their tints.
_DIMMING = 0.7


@dataclass(frozen=True)
class SeenWhites:
    title: Text
    swatches: list[Swatch]


@dataclass(frozen=True)
class Ageing:
    index: float
    sentence: Text
    by_age: Figure
    density: Figure
    whites: Figure
    parting: Figure
    seen_whites: list[SeenWhites]


@reads(*PAIR_KEYS, "matched", "age")
def ageing(r: Request) -> Ageing:
    """Report the difference seen at ``age`` in a pair that matched at the age ``matched``."""
    pair = read_pair(r)
    matched = check_age(r["matched"])
    age = check_age(r["age"])
    ages = sorted({*_EVERY_AGE, matched, age})
    gaps = [float(age_index(pair.first, pair.second, matched, each, *pair.light)) for each in ages]
    index = gaps[ages.index(age)]
    now = Series("dots", message("series.age", age=age), [age], [index])
    by_age = Figure(
        "age-index",
        message("title.age_index", age=matched),
        Axis(message("label.age"), AGES),
        from_zero("ΔE*ab", gaps, least=0.5),
        [Series("line", "", ages, gaps, "1"), now],
    )
    sentence = message("sentence.age", matched=matched, age=age, index=fixed(index))
    seen = [_seen_whites(STANDARD_AGE), _seen_whites(age)]
    return Ageing(index, sentence, by_age, _density(age), _whites(), _whites_by_age(age), seen)


def _seen_whites(age: float) -> SeenWhites:
    """Paint the four whites for an eye of this age that has adapted to the first of them."""
    XYZ = XYZ_at_age(white_metamers(), age)
    XYZ = 100 * XYZ / XYZ[0, 1]
    return SeenWhites(message("title.seen_whites", age=age), swatches(_DIMMING * XYZ, XYZ[0]))


def _density(age: float) -> Figure:
    series = [
        Series("line", message("series.age", age=each), WAVELENGTHS, lens_density(each), ink)
        for each, ink in ((STANDARD_AGE, "faint"), (age, "2"))
    ]
    axis = Axis(message("axis.density"), (0, 3.2))
    return Figure("lens", message("title.lens"), WAVELENGTH, axis, series)


def _label(index: int) -> Text:
    return message("series.white_n", number=index + 1) if index else message("series.equal_energy")


@cache
def _whites() -> Figure:
    lights = white_metamers().values
    series = [
        Series("line", _label(n), WAVELENGTHS, each, tone(n)) for n, each in enumerate(lights)
    ]
    axis = from_zero(message("axis.power"), lights)
    return Figure("white-metamers", message("title.whites"), WAVELENGTH, axis, series)


@cache
def _paths() -> Array:
    """Return the u′v′ of the four whites at each age, with shape (ages, 4, 2)."""
    return np.array([uv_at_age(white_metamers(), age) for age in _EVERY_AGE])


def macadam_ellipse() -> Array:
    """Return the ellipse in u′v′ at its true size, as (n, 2) offsets from its centre."""
    x, y, major, minor, angle = _MACADAM
    around = np.linspace(0, 2 * np.pi, 49)
    rim = (major * np.cos(around) + 1j * minor * np.sin(around)) * np.exp(1j * np.radians(angle))
    xs = x + np.append(rim.real, 0)
    ys = y + np.append(rim.imag, 0)
    uv = XYZ_to_uv(xyY_to_XYZ(join(xs, ys, 100)), [100, 100, 100])
    offsets: Array = uv[:-1] - uv[-1]
    return offsets


def _whites_by_age(age: float) -> Figure:
    paths = _paths()
    now = uv_at_age(white_metamers(), age)
    series = []
    for n in range(len(now)):
        series.append(Series("line", _label(n), paths[:, n, 0], paths[:, n, 1], tone(n)))
        series.append(Series("dots", "", now[n, :1], now[n, 1:], tone(n)))
    # A faint line joins the four whites at each of the paper's ages.
    marked = [paths[_EVERY_AGE.index(each)] for each in _NAKANO_AGES]
    marked = [points[points[:, 0].argsort()] for points in marked]
    u, v = joined(marked)
    right, up = np.array([points[-1] for points in marked]).T
    series.insert(0, Series("line", "", u, v, "faint"))
    series.append(Series("labels", "", right + 0.004, up - 0.002, names=[*map(str, _NAKANO_AGES)]))
    rim = paths[_EVERY_AGE.index(STANDARD_AGE), 0] + macadam_ellipse()
    series.append(Series("line", message("series.macadam"), rim[:, 0], rim[:, 1]))
    x, y = square(("u′", "v′"), paths.reshape(-1, 2))
    return Figure("white-by-age", message("title.parting", age=age), x, y, series, equal=True)
