"""Compare, Grids and Spectra: all that start-up loads."""

from functools import partial

from shikisa.bridge.request import Partial, Request
from shikisa.difference.fitted import FittedFormula
from shikisa.errors import check_choice
from shikisa.reports import compare as comparing
from shikisa.reports import grids as gridding
from shikisa.reports import spectra as synthesising
from shikisa.reports.figure import Figure


def compare(r: Request) -> comparing.Comparison:
    return comparing.compare(r["a"], r["b"], r.under(), r.options, r.custom, r["worked"] or "ncdf")


def contours(r: Request) -> Figure:
    return comparing.contours(r["a"], r["b"], r.under(), r.options, r.custom, r["level"])


def check_formula(r: Request) -> str:
    """A parameter file, read and written again."""
    return FittedFormula.from_json(r.upload).to_json()


def grids(r: Request) -> gridding.Grids:
    return gridding.grids(r["value"], r["space"], r["reach"])


def grid_under(r: Request) -> Figure:
    return gridding.grid_under(r["value"], r.under("light"))


def spectra(r: Request) -> synthesising.Spectra | Partial:
    basis = None
    if check_choice("basis", r["basis"], ("paper", "derived")) == "derived":
        from shikisa.reports.lab.chipset import analysed  # not part of start-up

        basis = analysed(None).analysis.basis
    report = partial(
        synthesising.spectra,
        r["colours"].split("|"),
        [r.under("first"), r.under("second")],
        r.under(),
        basis,
        bounded=r.on("bounded"),
        focus=r.count("focus"),
    )
    try:
        return report()
    except FileNotFoundError:
        return Partial(report(chips=False), "munsell_matt_chips")
