"""The Studies view, whose address is ``lab``."""

from shikisa.files.judgements import read_counts
from shikisa.files.writing.tables import for_excel
from shikisa.notation.fields import choose_formula
from shikisa.views.batch.requests import READ_KEYS, read_options
from shikisa.views.request import Request, reads
from shikisa.views.studies import chipset
from shikisa.views.studies import derivation as deriving
from shikisa.views.studies import fit as fitting
from shikisa.views.studies import ranking as judging
from shikisa.views.studies.data import Chosen, choose_data
from shikisa.views.studies.panel import PanelReport, panel_report, simulated_file

_DATA_KEYS = ("data", *READ_KEYS)


def _data(r: Request) -> Chosen:
    return choose_data(r["data"], r.file, read_options(r))


def _judging(r: Request) -> judging.Judging:
    return judging.Judging(r.custom, r.on("weighted"), r["power"].strip() or 1.0)


@reads(*_DATA_KEYS, "formula", "custom", "weighted", "power")
def ranking(r: Request) -> judging.Ranking:
    return judging.ranking(_data(r), _judging(r), r["formula"])


@reads(*_DATA_KEYS, "formula", "against", "custom", "weighted", "power")
def significance(r: Request) -> judging.Significance:
    return judging.significance(_data(r), _judging(r), r["formula"], r["against"])


@reads("chroma_terms", "hue_terms", "cielab")
def derivation(r: Request) -> deriving.Derivation:
    return deriving.derivation(r["chroma_terms"], r["hue_terms"], r["cielab"] or "thesis")


@reads(*_DATA_KEYS, "name")
def fit(r: Request) -> fitting.Fit:
    return fitting.fit(_data(r), r["name"], r.progress)


@reads(*READ_KEYS, "panel_formula", "panel_group", "custom")
def panel(r: Request) -> PanelReport:
    counted = read_counts(simulated_file().encode() if r.file is None else r.file, read_options(r))
    formula = choose_formula(r["panel_formula"], r.custom)
    return panel_report(counted, formula, r.count("panel_group"), r.progress)


@reads()
def panel_file(_: Request) -> bytes:
    return for_excel([simulated_file()])


@reads("group", "colour")
def chip_set(r: Request) -> chipset.ChipSet:
    return chipset.chip_set(r.file, r["group"], r["colour"])
