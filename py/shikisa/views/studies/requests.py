"""Read the page's keys for each report of the Studies view."""

import shikisa.views.studies.chipset
import shikisa.views.studies.derivation
import shikisa.views.studies.fit
import shikisa.views.studies.ranking
from shikisa.figures.paint import Swatch
from shikisa.figures.table import Table
from shikisa.files.judgements import read_counts
from shikisa.files.writing.tables import for_excel
from shikisa.notation.fields import choose_formula
from shikisa.views.batch.requests import READ_KEYS, read_options
from shikisa.views.request import Request, reads
from shikisa.views.studies.chipset import ChipSet
from shikisa.views.studies.data import Chosen, choose_data
from shikisa.views.studies.derivation import Derivation
from shikisa.views.studies.fit import Fit
from shikisa.views.studies.panel import PanelReport, panel_report, simulated_file
from shikisa.views.studies.ranking import Judging, Ranking, Significance
from shikisa.views.studies.tiles import thesis_ranking, tile_table

_DATA_KEYS = ("data", *READ_KEYS)


def _data(request: Request) -> Chosen:
    return choose_data(request["data"], request.file, read_options(request))


def _judging(request: Request) -> Judging:
    return Judging(request.custom, request.on("weighted"), request["power"].strip() or 1.0)


@reads(*_DATA_KEYS, "formula", "custom", "weighted", "power")
def ranking(request: Request) -> Ranking:
    return shikisa.views.studies.ranking.ranking(
        _data(request), _judging(request), request["formula"]
    )


@reads(*_DATA_KEYS, "formula", "against", "custom", "weighted", "power")
def significance(request: Request) -> Significance:
    return shikisa.views.studies.ranking.significance(
        _data(request), _judging(request), request["formula"], request["against"]
    )


@reads("chroma_terms", "hue_terms", "cielab")
def derivation(request: Request) -> Derivation:
    return shikisa.views.studies.derivation.derivation(
        request["chroma_terms"], request["hue_terms"], request["cielab"] or "thesis"
    )


@reads(*_DATA_KEYS, "name")
def fit(request: Request) -> Fit:
    return shikisa.views.studies.fit.fit(_data(request), request["name"], request.progress)


@reads(*READ_KEYS, "panel_formula", "panel_group", "custom")
def panel(request: Request) -> PanelReport:
    file = simulated_file().encode() if request.file is None else request.file
    counted = read_counts(file, read_options(request))
    formula = choose_formula(request["panel_formula"], request.custom)
    return panel_report(counted, formula, request.count("panel_group"), request.progress)


@reads()
def panel_file(_: Request) -> bytes:
    return for_excel([simulated_file()])


@reads()
def tiles(_: Request) -> Table:
    return tile_table()


@reads()
def thesis_ranks(_: Request) -> Table:
    return thesis_ranking()


@reads("colour")
def chip_swatch(request: Request) -> Swatch:
    return shikisa.views.studies.chipset.colour_swatch(request["colour"])


@reads("group", "colour")
def chip_set(request: Request) -> ChipSet:
    return shikisa.views.studies.chipset.chip_set(request.file, request["group"], request["colour"])
