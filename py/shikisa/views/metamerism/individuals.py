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
from shikisa.views.metamerism.pair import PAIR_KEYS, read_pair
from shikisa.views.request import Request, reads

_SHIFTS = np.arange(-10.0, 11.0, 2.0)


@dataclass(frozen=True)
class Individuals:
    sentence: Text
    spread: Figure
    cones: Figure
    rayleigh: Figure


@reads(*PAIR_KEYS, "age", "field", "macula", "shift")
def individuals(r: Request) -> Individuals:
    pair = read_pair(r)
    shift = check_range(message("label.shift"), r["shift"], -10, 10)
    age = check_age(r["age"])
    field = check_range(message("label.field"), r["field"] or pair.viewing.observer, 1, 10)
    macula = check_range(message("label.macula"), r["macula"], -100, 200)
    cones = _cones(age, field, macula, shift)
    people = (*asano_observers(pair.viewing.observer), cones)
    *others, own = individual_mismatch(pair.first, pair.second, *pair.light, people=people).tolist()
    return Individuals(
        message("sentence.spread", low=fixed(min(others)), high=fixed(max(others)), own=fixed(own)),
        _spread(others, own),
        _fundamentals(cones, pair.viewing.observer),
        _rayleigh(_matches(age, field, macula), shift, rayleigh_match(cones)),
    )


def _spread(others: list[float], own: float) -> Figure:
    """Draw the ΔE that each of Asano's observers sees, and that the user's observer sees."""
    names: list[Words] = [*map(str, range(1, len(others) + 1)), "★"]
    series = [
        Series("bars", message("series.asano"), range(len(others)), others, "1"),
        Series("bars", message("series.your_observer"), [len(others)], [own], "2"),
    ]
    x = Axis(message("axis.observer"), names=names)
    y = from_zero("ΔE*ab", others, own, least=0.5)
    return Figure("observers", message("title.spread"), x, y, series)


def _rayleigh(matches: list[float], shift: float, own: float) -> Figure:
    """Draw the Rayleigh match against the L cone's shift, and mark the user's observer."""
    series = [
        Series("line", "", _SHIFTS, matches, "1"),
        Series("dots", message("series.your_observer"), [shift], [own], "2"),
    ]
    x = Axis(message("label.shift"), (-10, 10))
    y = Axis(message("axis.red_share"), (0, 1))
    return Figure("rayleigh", message("title.rayleigh"), x, y, series)


def _cones(age: float, field: float, macula: float, shift: float) -> Spectrum:
    return cone_fundamentals(age, field, macula=macula, shift=(shift, 0, 0))


@lru_cache(maxsize=1)
def _matches(age: float, field: float, macula: float) -> list[float]:
    return [rayleigh_match(_cones(age, field, macula, shift)) for shift in _SHIFTS]


def _fundamentals(own: Spectrum, field: int) -> Figure:
    average = cone_fundamentals(32, field)
    seen = own.wavelengths <= 780
    nm = own.wavelengths[seen]
    series = []
    for index, (cone, ink) in enumerate(zip("LMS", "231", strict=True)):
        series.append(Series("line", cone, nm, own.values[index, seen], ink))
        label = message("series.average", cone=cone)
        series.append(Series("line", label, nm, average.values[index, seen], ink, dashed=True))
    axis = Axis(message("axis.sensitivity"), (0, 1.05))
    return Figure("cones", message("title.cones"), WAVELENGTH, axis, series)
