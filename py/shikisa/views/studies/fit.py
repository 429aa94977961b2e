"""Report a formula fitted to visual data, with its cross-validated scores."""

from dataclasses import dataclass

import numpy as np

from shikisa.arrays import Progress, no_progress
from shikisa.difference.fitted import FittedFormula
from shikisa.difference.formulas import FORMULAS, Formula, find_formula
from shikisa.figures.figure import HUE_ANGLE, Axis, Figure, Series
from shikisa.figures.table import NOTHING, Table, fixed
from shikisa.studies.datasets import VisualData, visual_data
from shikisa.studies.fitting import fit_formula, validate_fit
from shikisa.studies.judging import mean_score, stress_by_experiment
from shikisa.text import Text, Words, message, quote
from shikisa.views.studies.data import Chosen
from shikisa.views.studies.ranking import experiment_label

_RIVALS = (FORMULAS["ciede2000"], FORMULAS["ncdf"])


@dataclass(frozen=True)
class Fit:
    """A fitted formula's scores and weights. ``file`` is the text of its parameter file."""

    file: str
    table: Table
    weights: Figure
    notes: list[Text]


def _stresses(data: VisualData, formula: Formula) -> dict[str, float]:
    return stress_by_experiment(data.computed(formula), data, weighted=True)


def fit(chosen: Chosen, name: str, progress: Progress = no_progress) -> Fit:
    progress(0)
    data = chosen.data
    fitted = fit_formula(data, quote(name.strip(), 30) or "fit")
    tests = validate_fit(data, fitted, progress)
    rivals = [_stresses(data, formula) for formula in _RIVALS]
    is_single = len(tests.experiments) == 1
    rows: list[list[Words]] = [
        [
            chosen.title if is_single else experiment_label(key),
            *map(fixed, (*own, *(rival[key] for rival in rivals))),
        ]
        for key, own in tests.experiments.items()
    ]
    if not is_single:
        rows.append([message("label.mean"), *map(fixed, (*tests[:3], *map(mean_score, rivals)))])
    if not data.in_osa:
        osa = visual_data("osa")
        scores = (mean_score(_stresses(osa, each)) for each in (find_formula(fitted), *_RIVALS))
        rows.append([message("test.osa"), NOTHING, NOTHING, *map(fixed, scores)])
    header: list[Words] = [
        message("label.test"),
        *(message(f"test.{key}") for key in ("training", "by_region", "by_experiment")),
        *(formula.label for formula in _RIVALS),
    ]
    title = message("title.validation", name=fitted.name, data=chosen.title)
    table = Table(title, header, rows, message("note.validation"))
    return Fit(fitted.to_json(), table, _weights(fitted), list(chosen.notes))


def _weights(fitted: FittedFormula) -> Figure:
    circle = np.arange(0, 361, 3)
    series = [
        Series("line", message(f"series.{key}"), circle, np.exp(fitted.by_hue[key](circle)), ink)
        for key, ink in (("chroma_by_hue", "1"), ("hue_by_hue", "2"))
    ]
    return Figure(
        "fitted", message("title.fitted"), HUE_ANGLE, Axis(message("axis.factor")), series
    )
