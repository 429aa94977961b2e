"""Report NCDF's corrections refitted to the renotation, beside the thesis's."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from shikisa.arrays import Array
from shikisa.difference.fourier import Fourier
from shikisa.difference.ncdf import F_C, PLAIN
from shikisa.difference.rings import evened
from shikisa.figures.figure import HUE_ANGLE, Axis, Figure, Series, from_zero, square, tone
from shikisa.figures.table import NOTHING, Table, fixed
from shikisa.notation.fields import whole_number
from shikisa.studies.corrections import FITTED_VALUES, MOST_HARMONICS, derive_corrections
from shikisa.studies.judging import slope
from shikisa.studies.thesis_rings import VALUES, hue_steps, ring_centres
from shikisa.text import Words, message
from shikisa.views.studies.ring_tables import ring_tables

_CIRCLE = np.arange(0, 361, 2)


@dataclass(frozen=True)
class Derivation:
    figures: list[Figure]
    tables: list[Table]


def derivation(
    chroma_harmonics: str = "4", hue_harmonics: str = "5", cielab: str = "thesis"
) -> Derivation:
    counts = (
        whole_number("harmonics", n, 1, MOST_HARMONICS) for n in (chroma_harmonics, hue_harmonics)
    )
    found = derive_corrections(*counts, cielab=cielab)
    figures = [
        _fit("F(C)", message("axis.chroma_step"), found.chroma_steps, found.F_C, F_C),
        _fit("F(H)", "ΔH′/C′", found.hue_steps, found.F_H, PLAIN.F_H),
        _centres(cielab),
        _hue_against_chroma(cielab),
    ]
    terms = _terms((found.F_C, F_C), (found.F_H, PLAIN.F_H))
    return Derivation(figures, [terms, *ring_tables(cielab)])


def _fit(
    name: str, axis: Words, steps: tuple[Array, Array], refitted: Fourier, thesis: Fourier
) -> Figure:
    gap = fixed(float(np.abs(refitted(_CIRCLE) - thesis(_CIRCLE)).max()), 3)
    series = [
        Series("dots", message("series.renotation"), *steps, "faint"),
        Series("line", message("series.refitted"), _CIRCLE, refitted(_CIRCLE), "1"),
        Series("line", message("series.printed"), _CIRCLE, thesis(_CIRCLE), "2", dashed=True),
    ]
    title = message("title.refit", name=name, gap=gap)
    return Figure(f"fit-{name[2]}", title, HUE_ANGLE, Axis(axis), series)


def _format_terms(fit: Fourier, like: Fourier) -> list[str]:
    """Format a fit's terms with the thesis's signs: a half turn of phase flips an amplitude."""
    cells = [fixed(fit.mean, 4)]
    negative = [amplitude < 0 for amplitude, _ in like.terms]
    for n, (amplitude, phase) in enumerate(fit.terms):
        if n < len(negative) and negative[n] != (amplitude < 0):
            amplitude = -amplitude
            phase = phase % 360 - 180
        cells.append(f"{fixed(amplitude, 4)} ∠ {fixed(phase, 0)}°")
    return cells


def _terms(*fits: tuple[Fourier, Fourier]) -> Table:
    """Tabulate the Fourier terms of each (refitted, printed) pair of curves."""
    columns = [_format_terms(fit, both[1]) for both in fits for fit in both]
    rows = [
        [str(n), *(column[n] if n < len(column) else NOTHING for column in columns)]
        for n in range(max(map(len, columns)))
    ]
    thesis = message("series.printed")
    return Table(
        message("title.terms"),
        ["n", "F(C)", thesis, "F(H)", thesis],
        rows,
        "a₀ + Σ aₙ cos(n·h + θₙ)",
    )


@cache
def _centres(cielab: str) -> Figure:
    centres = {value: ring_centres(value, cielab) for value in VALUES}
    series = []
    for index, (value, points) in enumerate(centres.items()):
        a, b = points.T
        names = [f"{value}/{2 * ring + 2}" for ring in range(len(a))]
        series.append(Series("line", "", a, b, tone(index)))
        series.append(Series("dots", f"V = {value}", a, b, tone(index), names=names))
    x, y = square(("a′", "b′"), np.concatenate(list(centres.values())), 1.2)
    return Figure("ring-centres", message("title.centres"), x, y, series, equal=True)


@cache
def _hue_against_chroma(cielab: str) -> Figure:
    """Draw hue steps against chroma (the thesis's Figs. 5.8 and 5.10). The slope sets k(H)."""
    before, after = (
        hue_steps(space, FITTED_VALUES, cielab) for space in ("corrected", "neutral-2")
    )
    rise = slope(before.chroma, before.distance)
    top = float(before.chroma.max())
    evened_label = message("words.with_F_H", space=message("grid.neutral-2"))
    series = [
        Series("dots", message("grid.corrected"), before.chroma, before.distance, "faint"),
        Series(
            "dots", evened_label, after.chroma, evened(after.hue, after.distance, "neutral-2"), "1"
        ),
        Series("line", f"ΔH′ = {fixed(rise, 3)} C′", [0, top], [0, top * rise], "2"),
    ]
    x = from_zero("C′", before.chroma, after.chroma)
    y = from_zero("ΔH′", before.distance)
    return Figure("hue-by-chroma", message("title.hue_by_chroma"), x, y, series)
