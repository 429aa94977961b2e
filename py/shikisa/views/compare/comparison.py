"""How different are these two colours?"""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from shikisa.colorimetry.condition import MUNSELL_CONDITION, Condition
from shikisa.difference.contour import contour
from shikisa.difference.delta_e import difference
from shikisa.difference.fitted import FittedFormula
from shikisa.difference.formulas import CUSTOM, FORMULAS, Formula, formula_table
from shikisa.difference.ncdf import VARIANTS
from shikisa.errors import check_choice, check_range
from shikisa.figures.figure import Figure, Series, square
from shikisa.figures.table import Table, fixed
from shikisa.munsell.contrast import soil_contrast
from shikisa.notation.fields import options_of, within
from shikisa.text import Text, message
from shikisa.views.colour import Colour, coordinates, describe
from shikisa.views.compare.chromaticity import pair_diagram
from shikisa.views.compare.sentence import sentence
from shikisa.views.compare.working import ncdf_working

# The formulas that are shown at first, and their contours' tones. The others are a click away.
_IN_FRONT = {"ncdf": "1", "ciede2000": "2", "cie94": "3", "cmc": "4", "cie76": "faint", CUSTOM: "5"}
_LEVELS = (0.5, 1.0, 2.0, 3.0, 5.0, 10.0)


@dataclass(frozen=True)
class Result:
    """``shikisa diff --json`` prints these fields: they are public."""

    label: str
    delta_e: float
    lightness: float
    chroma: float
    hue: float


@dataclass(frozen=True)
class Comparison:
    """``offered`` names the rows of ``formulas``. The page shows the ``leading`` ones at first."""

    condition: str
    standard: Colour
    sample: Colour
    sentence: Text
    soil_contrast: str | None
    differences: dict[str, Result]
    offered: list[str]
    leading: list[str]
    cielab: Table
    formulas: Table
    coordinates: Table
    working: Table


def compare(
    a: str,
    b: str,
    viewing: Condition = MUNSELL_CONDITION,
    options: dict[str, Any] | None = None,
    custom: FittedFormula | None = None,
    worked: str = "ncdf",
) -> Comparison:
    standard, sample = _pair(a, b, viewing)
    differences = {}
    for key, formula in formula_table(custom).items():
        own = options_of(formula, options or {})
        parts = difference(standard.lab, sample.lab, formula, viewing.white, own)
        differences[key] = Result(formula.title(own), *parts.tolist())
    worked = check_choice("worked", worked, VARIANTS)
    offered = list(_offered(custom))
    table, contrast = (
        coordinates([standard, sample], [message("field.a"), message("field.b")]),
        None,
    )
    if standard.hvc is not None and sample.hvc is not None:
        contrast = str(soil_contrast(standard.hvc, sample.hvc))
    # It would only crowd the page for colours that are nothing like soil.
    if contrast and (standard.soil_name or sample.soil_name):
        table = replace(table, note=message("note.contrast", name=message(f"contrast.{contrast}")))
    return Comparison(
        str(viewing),
        standard,
        sample,
        sentence(standard.lab, sample.lab),
        contrast,
        differences,
        offered,
        [key for key in _IN_FRONT if key in differences],
        _cielab(standard, sample, viewing),
        _formulas([differences[key] for key in offered], viewing),
        table,
        ncdf_working(standard.lab, sample.lab, viewing.white, worked),
    )


def _offered(custom: FittedFormula | None) -> dict[str, Formula]:
    return {key: each for key, each in formula_table(custom).items() if not each.superseded}


def _pair(a: str, b: str, viewing: Condition) -> tuple[Colour, Colour]:
    with within("a"):
        standard = describe(a, viewing)
    with within("b"):
        return standard, describe(b, viewing)


def _cielab(standard: Colour, sample: Colour, viewing: Condition) -> Table:
    *_, chroma, hue = difference(standard.lab, sample.lab, FORMULAS["cie76"], viewing.white)
    symbols = ("ΔL*", "Δa*", "Δb*", "ΔC*ab", "ΔH*ab")
    amounts = (*(sample.lab - standard.lab).tolist(), chroma, hue)
    rows = [[name, fixed(size, signed=True)] for name, size in zip(symbols, amounts, strict=True)]
    return Table(message("title.cielab_parts"), ["CIELAB", message("label.result")], rows)


def _formulas(results: list[Result], viewing: Condition) -> Table:
    rows = [
        [
            r.label,
            fixed(r.delta_e),
            *(fixed(p, signed=True) for p in (r.lightness, r.chroma, r.hue)),
        ]
        for r in results
    ]
    undefined = any(np.isnan(result.delta_e) for result in results)
    return Table(
        message("title.formulas", condition=str(viewing)),
        [
            message("label.formula"),
            "ΔE",
            message("label.lightness"),
            message("label.cie_chroma"),
            message("label.hue"),
        ],
        rows,
        message("note.undefined" if undefined else "note.parts"),
    )


def contours(
    a: str,
    b: str,
    viewing: Condition = MUNSELL_CONDITION,
    options: dict[str, Any] | None = None,
    custom: FittedFormula | None = None,
    level: str = "",
) -> Figure:
    """With no ``level``, a round figure near the sample's own distance in this plane."""
    standard, sample = _pair(a, b, viewing)
    formulas = _offered(custom)
    size = (
        check_range(message("label.level"), level, 0.05, 30)
        if level.strip()
        else _round_level(standard, sample, formulas["ncdf"], viewing)
    )
    series, framed = [], [standard.lab[None, 1:]]
    for index, (key, formula) in enumerate(formulas.items()):
        own, shown = options_of(formula, options or {}), key in _IN_FRONT
        points = contour(standard.lab, size, formula, viewing.white, own)
        ink = _IN_FRONT.get(key, str(index % 8 + 1))
        x, y = points.round(3).T
        series.append(Series("line", formula.title(own), x, y, ink, not shown, shown))
        framed.append(points)
    dots = [(message("field.a"), standard)]
    if np.hypot(*(sample.lab - standard.lab)[1:]) < 10 * size:
        dots.append((message("field.b"), sample))
        framed.append(sample.lab[None, 1:])
    for label, colour in dots:
        ink = "ink" if colour is standard else "fail"
        series.append(Series("dots", label, colour.lab[1:2], colour.lab[2:], ink))
    title = message("title.contours", level=size, condition=str(viewing))
    x_axis, y_axis = square(("a*", "b*"), np.concatenate(framed))
    return Figure("contours", title, x_axis, y_axis, series, equal=True)


def chromaticity(a: str, b: str, viewing: Condition, diagram: str, close_up: bool) -> Figure:
    return pair_diagram(*_pair(a, b, viewing), viewing, diagram, close_up)


def _round_level(standard: Colour, sample: Colour, formula: Formula, viewing: Condition) -> float:
    _, _, chroma, hue = difference(standard.lab, sample.lab, formula, viewing.white)
    distance = np.hypot(chroma, hue)
    return 1.0 if distance < 0.05 else min(_LEVELS, key=lambda level: abs(level - distance))
