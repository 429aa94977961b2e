"""Report the difference between two typed colours, by every formula."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from shikisa.colorimetry.condition import Condition
from shikisa.difference.delta_e import difference
from shikisa.difference.fitted import FittedFormula
from shikisa.difference.formulas import CUSTOM, FORMULAS, Formula, formula_table
from shikisa.difference.ncdf import VARIANTS
from shikisa.errors import check_choice
from shikisa.figures.table import Table, fixed
from shikisa.munsell.contrast import soil_contrast
from shikisa.notation.fields import choose_formula, options_of, within
from shikisa.text import Text, message
from shikisa.views.colour import Colour, coordinates, describe
from shikisa.views.compare.attributes import Attribute, attributes
from shikisa.views.compare.scale import DifferenceScale, difference_scale
from shikisa.views.compare.sentence import sentence
from shikisa.views.compare.working import ncdf_working
from shikisa.views.request import CONDITION_KEYS, FORMULA_KEYS, Request, reads

# The formulas that are shown at first, and their contours' tones. The others are a click away.
IN_FRONT = {"ncdf": "1", "ciede2000": "2", "cie94": "3", "cmc": "4", "cie76": "faint", CUSTOM: "5"}


@dataclass(frozen=True)
class Result:
    """One formula's ΔE and parts. ``shikisa diff --json`` prints the fields, which are public."""

    label: str
    delta_e: float
    lightness: float
    chroma: float
    hue: float


@dataclass(frozen=True)
class Comparison:
    """Two colours and their differences.

    ``offered`` names the rows of ``formulas``. The page shows the ``leading`` ones at first.
    """

    standard: Colour
    sample: Colour
    attributes: list[list[Attribute]]
    sentence: Text
    scale: DifferenceScale | None
    soil_contrast: str | None
    differences: dict[str, Result]
    offered: list[str]
    leading: list[str]
    cielab: Table
    formulas: Table
    coordinates: Table
    working: Table


@reads("a", "b", "worked", "formula", *CONDITION_KEYS, *FORMULA_KEYS)
def compare(r: Request) -> Comparison:
    worked = r["worked"] or "ncdf"
    lead = r["formula"] or "ncdf"
    return compare_colours(r["a"], r["b"], r.under(), r.options, r.custom, worked, lead)


@reads()
def check_formula(r: Request) -> str:
    """Validate a formula file, and return it in its standard form."""
    return FittedFormula.from_json(r.upload).to_json()


def compare_colours(
    a: str,
    b: str,
    viewing: Condition,
    options: dict[str, Any],
    custom: FittedFormula | None,
    worked: str = "ncdf",
    lead: str = "ncdf",
) -> Comparison:
    standard, sample = describe_pair(a, b, viewing)
    differences = {}
    for key, formula in formula_table(custom).items():
        own = options_of(formula, options)
        parts = difference(standard.lab, sample.lab, formula, viewing.white, own)
        differences[key] = Result(formula.title(own), *parts.tolist())
    worked = check_choice("worked", worked, VARIANTS)
    chosen = choose_formula(lead, custom)
    lead = next((key for key, each in formula_table(custom).items() if each is chosen), CUSTOM)
    offered = offered_formulas(custom) | {lead: chosen}
    contrast = None
    hues = None
    if standard.hvc is not None and sample.hvc is not None:
        contrast = str(soil_contrast(standard.hvc, sample.hvc))
        if standard.hvc[2] and sample.hvc[2]:
            hues = np.array([standard.hvc[0], sample.hvc[0]])
    return Comparison(
        standard,
        sample,
        [attributes(standard.hvc), attributes(sample.hvc)],
        sentence(standard.lab, sample.lab, hues=hues),
        _scale(differences["ncdf"]) if lead == "ncdf" else None,
        contrast,
        differences,
        list(offered),
        [key for key in dict.fromkeys([lead, *IN_FRONT]) if key in differences],
        _cielab(standard, sample, viewing),
        _formulas(offered, differences, viewing),
        _coordinates(standard, sample, contrast),
        ncdf_working(standard.lab, sample.lab, viewing.white, worked),
    )


def offered_formulas(custom: FittedFormula | None) -> dict[str, Formula]:
    return {key: each for key, each in formula_table(custom).items() if not each.superseded}


def describe_pair(a: str, b: str, viewing: Condition) -> tuple[Colour, Colour]:
    with within("a"):
        standard = describe(a, viewing)
    with within("b"):
        return standard, describe(b, viewing)


def _scale(ncdf: Result) -> DifferenceScale | None:
    """Place NCDF on its scale. The marks do not hold once an option, named in the label, is set."""
    is_plain = ncdf.label == FORMULAS["ncdf"].label
    return difference_scale(ncdf.delta_e) if is_plain and np.isfinite(ncdf.delta_e) else None


def _coordinates(standard: Colour, sample: Colour, contrast: str | None) -> Table:
    table = coordinates([standard, sample], [message("field.a"), message("field.b")])
    # The contrast class would only crowd the page for colours that are nothing like soil.
    if contrast and (standard.soil_name or sample.soil_name):
        return replace(table, note=message("note.contrast", name=message(f"contrast.{contrast}")))
    return table


def _cielab(standard: Colour, sample: Colour, viewing: Condition) -> Table:
    *_, chroma, hue = difference(standard.lab, sample.lab, FORMULAS["cie76"], viewing.white)
    symbols = ("ΔL*", "Δa*", "Δb*", "ΔC*ab", "ΔH*ab")
    amounts = (*(sample.lab - standard.lab).tolist(), chroma, hue)
    rows = [[name, fixed(size, signed=True)] for name, size in zip(symbols, amounts, strict=True)]
    return Table(message("title.cielab_parts"), ["CIELAB", message("label.result")], rows)


def _formulas(offered: dict[str, Formula], by_key: dict[str, Result], viewing: Condition) -> Table:
    results = [by_key[key] for key in offered]
    rows = [
        [
            formula.with_purpose(r.label),
            fixed(r.delta_e),
            *(fixed(p, signed=True) for p in (r.lightness, r.chroma, r.hue)),
        ]
        for formula, r in zip(offered.values(), results, strict=True)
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
