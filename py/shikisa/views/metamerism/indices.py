"""The observer and illuminant indices of a pair."""

from dataclasses import dataclass

import numpy as np

from shikisa.colorimetry.condition import Condition
from shikisa.colorimetry.lights import ILLUMINANTS
from shikisa.colorimetry.spectrum import WAVELENGTHS
from shikisa.figures.figure import WAVELENGTH, Axis, Figure, Series, from_zero, tone
from shikisa.figures.paint import Swatch, swatches
from shikisa.figures.table import Table, fixed, listed
from shikisa.observers.deviate import ObserverIndex, deviation_functions, observer_index
from shikisa.observers.illuminant import illuminant_indices
from shikisa.text import Text, Words, message
from shikisa.views.metamerism.pair import PAIR_KEYS, Pair, read_pair
from shikisa.views.request import CONDITION_KEYS, Request, reads

# Past this ΔE*ab the two samples are plainly different colours, and the indices say little.
NEAR_MATCH = 2.0


@dataclass(frozen=True)
class UnderLight:
    illuminant: str
    swatches: list[Swatch]
    multiplicative: float
    additive: float
    shown: tuple[str, str]


@dataclass(frozen=True)
class SeenPair:
    swatches: list[Swatch]
    difference: str


@dataclass(frozen=True)
class Indices:
    condition: str
    illuminant: str
    index: float
    grade: str
    mismatch: float
    warning: Text | None
    notes: tuple[Text, ...]
    lights: list[UnderLight]
    standard: SeenPair
    deviate: SeenPair
    reflectance: Figure
    working: Table


def mismatch_warning(mismatch: float, viewing: Condition) -> Text | None:
    if mismatch <= NEAR_MATCH:
        return None
    return message("note.no_match", mismatch=fixed(mismatch), condition=str(viewing))


@reads(*PAIR_KEYS)
def indices(r: Request) -> Indices:
    pair = read_pair(r)
    index = observer_index(pair.first, pair.second, *pair.light)
    series = [
        Series("line", message("field.first"), WAVELENGTHS, pair.first.values, "1"),
        Series("line", message("field.second"), WAVELENGTHS, pair.second.values, "2"),
    ]
    axis = from_zero(message("axis.reflectance"), 1.2 * pair.first.values, pair.second.values)
    white = pair.viewing.white
    deviate = np.stack([index.deviate_XYZ[0], index.corrected_XYZ])
    return Indices(
        str(pair.viewing),
        pair.viewing.illuminant,
        float(index.value),
        str(index.grade),
        float(index.mismatch),
        mismatch_warning(float(index.mismatch), pair.viewing),
        pair.notes,
        _lights(pair),
        SeenPair(swatches(index.reference_XYZ, white), fixed(float(index.mismatch))),
        SeenPair(swatches(deviate, white), fixed(float(index.value))),
        Figure("pair", message("title.reflectance"), WAVELENGTH, axis, series),
        _working(index),
    )


def _lights(pair: Pair) -> list[UnderLight]:
    every = list(dict.fromkeys([*ILLUMINANTS, pair.viewing.light]))
    scaled, shifted = illuminant_indices(pair.first, pair.second, every, pair.viewing).tolist()
    lights = [Condition(light, pair.viewing.observer) for light in every]
    return [
        UnderLight(
            light.illuminant,
            swatches(pair.values @ light.weights, light.white),
            m,
            a,
            (fixed(m), fixed(a)),
        )
        for light, m, a in zip(lights, scaled, shifted, strict=True)
    ]


def _working(index: ObserverIndex) -> Table:
    rows: list[list[Words]] = [
        [message("step.reference"), *map(listed, index.reference_XYZ)],
        [message("step.deviate"), *map(listed, index.deviate_XYZ)],
        [message("step.match_correction"), "", listed(index.corrected_XYZ)],
        [message("step.deviate_lab"), *map(listed, index.lab)],
        [message("step.index"), "", f"{fixed(float(index.value))} ({index.grade})"],
    ]
    header = [message("label.step"), message("field.first"), message("field.second")]
    return Table(message("title.index_working"), header, rows, message("note.grades"))


@reads(*CONDITION_KEYS)
def deviations(r: Request) -> Figure:
    """Draw the colour-matching functions, and the standard deviate observer's changes to them."""
    viewing = r.under()
    series = []
    for axis, (name, ink) in enumerate(zip(("x̄", "ȳ", "z̄"), (1, 2, 0), strict=True)):
        standard = viewing.matching_functions[:, axis]
        change = deviation_functions()[:, axis]
        series.append(Series("line", name, WAVELENGTHS, standard, tone(ink)))
        series.append(Series("line", f"Δ{name}", WAVELENGTHS, change, tone(ink), dashed=True))
    title = message("title.deviations", observer=viewing.observer)
    return Figure("deviations", title, WAVELENGTH, Axis(message("axis.tristimulus")), series)
