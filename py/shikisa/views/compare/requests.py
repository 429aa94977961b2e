"""The Compare view."""

from shikisa.difference.fitted import FittedFormula
from shikisa.figures.figure import Figure
from shikisa.views.compare import comparison as comparing
from shikisa.views.request import CONDITION_KEYS, FORMULA_KEYS, Request, reads


@reads("a", "b", "worked", *CONDITION_KEYS, *FORMULA_KEYS)
def compare(r: Request) -> comparing.Comparison:
    return comparing.compare(r["a"], r["b"], r.under(), r.options, r.custom, r["worked"] or "ncdf")


@reads("a", "b", "level", *CONDITION_KEYS, *FORMULA_KEYS)
def contours(r: Request) -> Figure:
    return comparing.contours(r["a"], r["b"], r.under(), r.options, r.custom, r["level"])


@reads("a", "b", "diagram", "zoom", *CONDITION_KEYS)
def chromaticity(r: Request) -> Figure:
    return comparing.chromaticity(r["a"], r["b"], r.under(), r["diagram"] or "xy", r.on("zoom"))


@reads()
def check_formula(r: Request) -> str:
    """Validate a formula file, and return it in its standard form."""
    return FittedFormula.from_json(r.upload).to_json()
