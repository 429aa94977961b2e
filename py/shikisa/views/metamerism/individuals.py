"""Report the difference that individual observers see in a pair."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from shikisa.colorimetry.spectrum import Spectrum
from shikisa.errors import check_range
from shikisa.figures.figure import WAVELENGTH, Axis, Figure, Series, from_zero
from shikisa.figures.table import fixed
from shikisa.observers.individual import (
    asano_observers,
    cone_fundamentals,
    individual_mismatch,
    rayleigh_match,
)
from shikisa.observers.lens import check_age
from shikisa.text import Text, Words, message
from shikisa.views.metamerism.pair import Pair

_SHIFTS = np.arange(-10.0, 11.0, 2.0)


@dataclass(frozen=True)
class Individuals:
    sentence: Text
    spread: Figure
    cones: Figure
    rayleigh: Figure


def individuals(pair: Pair, age: str, field: str, macula: str, shift: str) -> Individuals:
    moved = check_range(message("label.shift"), shift, -10, 10)
    eye = (
        check_age(age),
        check_range(message("label.field"), field or pair.viewing.observer, 1, 10),
        check_range(message("label.macula"), macula, -100, 200),
    )
    own = _cones(*eye, moved)
    people = (*asano_observers(pair.viewing.observer), own)
    *ten, mine = individual_mismatch(pair.first, pair.second, *pair.light, people=people).tolist()
    names: list[Words] = [*map(str, range(1, len(ten) + 1)), "★"]
    spread = Figure(
        "observers",
        message("title.spread"),
        Axis(message("axis.observer"), names=names),
        from_zero("ΔE*ab", ten, mine, least=0.5),
        [
            Series("bars", message("series.asano"), range(len(ten)), ten, "1"),
            Series("bars", message("series.your_observer"), [len(ten)], [mine], "2"),
        ],
    )
    matches = [
        Series("line", "", _SHIFTS, _matches(*eye), "1"),
        Series("dots", message("series.your_observer"), [moved], [rayleigh_match(own)], "2"),
    ]
    x, y = Axis(message("label.shift"), (-10, 10)), Axis(message("axis.red_share"), (0, 1))
    return Individuals(
        message("sentence.spread", low=fixed(min(ten)), high=fixed(max(ten)), own=fixed(mine)),
        spread,
        _fundamentals(own, pair.viewing.observer),
        Figure("rayleigh", message("title.rayleigh"), x, y, matches),
    )


def _cones(age: float, field: float, macula: float, shift: float) -> Spectrum:
    return cone_fundamentals(age, field, macula=macula, shift=(shift, 0, 0))


@lru_cache(maxsize=1)
def _matches(age: float, field: float, macula: float) -> list[float]:
    return [rayleigh_match(_cones(age, field, macula, shift)) for shift in _SHIFTS]


def _fundamentals(own: Spectrum, field: int) -> Figure:
    average, seen = cone_fundamentals(32, field), own.wavelengths <= 780
    nm, series = own.wavelengths[seen], []
    for index, (cone, ink) in enumerate(zip("LMS", "231", strict=True)):
        series.append(Series("line", cone, nm, own.values[index, seen], ink))
        label = message("series.average", cone=cone)
        series.append(Series("line", label, nm, average.values[index, seen], ink, dashed=True))
    axis = Axis(message("axis.sensitivity"), (0, 1.05))
    return Figure("cones", message("title.cones"), WAVELENGTH, axis, series)
