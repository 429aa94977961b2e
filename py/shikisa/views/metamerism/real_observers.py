"""Report how a pair looks to each of Stiles and Burch's 49 observers."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.spectrum import WAVELENGTHS
from shikisa.figures.figure import WAVELENGTH, Axis, Figure, Series, from_zero, joined
from shikisa.figures.paint import Swatch, swatches
from shikisa.figures.table import Table, fixed
from shikisa.observers.deviate import deviation_functions
from shikisa.observers.matching import distance
from shikisa.observers.stiles_burch import people, runs, seen_by
from shikisa.text import Text, Words, message
from shikisa.views.metamerism.pair import PAIR_KEYS, Pair, read_pair
from shikisa.views.request import Request, reads

_FUNCTIONS = (("x̄", "2"), ("ȳ", "3"), ("z̄", "1"))


@dataclass(frozen=True)
class Person:
    age: int
    swatches: list[Swatch]
    difference: str


@dataclass(frozen=True)
class RealObservers:
    sentence: Text
    people: list[Person]
    table: Table
    notes: list[Text]
    by_age: Figure
    curves: Figure
    spread: Figure


@reads(*PAIR_KEYS)
def real_observers(r: Request) -> RealObservers:
    pair = read_pair(r)
    white = pair.viewing.white
    seen = seen_by(people(), pair.values, pair.viewing)
    gaps = distance(seen[:, 0], seen[:, 1], white)
    painted = swatches(seen.reshape(-1, 3), white)
    standard = pair.values @ pair.viewing.weights
    sentence = message(
        "sentence.real_observers",
        standard=fixed(float(distance(standard[0], standard[1], white))),
        low=fixed(gaps.min()),
        high=fixed(gaps.max()),
    )
    each = [
        Person(int(age), painted[2 * at : 2 * at + 2], fixed(gaps[at]))
        for at, age in enumerate(people().age)
    ]
    figures = (_by_age(gaps), _curves(), _spread())
    return RealObservers(sentence, each, _table(gaps), _notes(pair), *figures)


def _names() -> list[str]:
    """Name each person by their number in the table of measurements."""
    return [f"#{number:g}" for number in people().person]


def _table(gaps: Array) -> Table:
    header: list[Words] = [message(f"label.{key}") for key in ("observer", "age", "runs")]
    counts = (people().person[:, None] == runs().person).sum(axis=1)
    rows = [
        [name, str(int(age)), str(count), fixed(gap)]
        for name, age, count, gap in zip(_names(), people().age, counts, gaps, strict=True)
    ]
    return Table(message("title.real_people"), [*header, "ΔE*ab"], rows)


def _notes(pair: Pair) -> list[Text]:
    seen = seen_by(runs(), pair.values, pair.viewing)
    gaps = distance(seen[:, 0], seen[:, 1], pair.viewing.white)
    repeat = max(np.ptp(gaps[runs().person == person]) for person in people().person)
    notes = [message("note.real_range"), message("note.real_runs", repeat=fixed(repeat))]
    return notes if pair.viewing.observer == 10 else [message("note.real_field"), *notes]


def _by_age(gaps: Array) -> Figure:
    x = Axis(message("label.age"), (10, 60))
    y = from_zero("ΔE*ab", gaps, least=0.5)
    dots = Series("dots", "", people().age, gaps, "1", names=_names())
    return Figure("real-observers", message("title.real_by_age"), x, y, [dots])


@cache
def _curves() -> Figure:
    """Draw everyone's colour-matching functions, as Nakano's Fig. 8 does."""
    nm = people().wavelengths
    # The lines are joined by gaps, which have no name.
    owners = ["", *(each for name in _names() for each in [name] * len(nm) + [""])]
    series = []
    for index, (name, ink) in enumerate(_FUNCTIONS):
        x, y = joined(np.column_stack([nm, curve]) for curve in people().functions[:, index])
        series.append(Series("line", name, x, y.round(4), ink, names=owners))
    axis = Axis(message("axis.tristimulus"))
    return Figure("real-functions", message("title.real_functions"), WAVELENGTH, axis, series)


@cache
def _spread() -> Figure:
    """Draw the functions' standard deviation, and the CIE's deviation functions (Fig. 9)."""
    spread = people().functions.std(axis=0, ddof=1)
    series = []
    for index, (name, ink) in enumerate(_FUNCTIONS):
        label = message("series.real_spread", name=name)
        change = deviation_functions()[:, index]
        series.append(Series("line", label, people().wavelengths, spread[index], ink))
        series.append(Series("line", f"Δ{name}", WAVELENGTHS, change, ink, dashed=True))
    axis = Axis(message("axis.tristimulus"))
    return Figure("real-spread", message("title.real_spread"), WAVELENGTH, axis, series)
