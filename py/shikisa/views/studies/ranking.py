"""Rank the formulas by how well they predict what observers saw."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from shikisa.difference.fitted import FittedFormula
from shikisa.difference.formulas import POWER
from shikisa.difference.titles import title_in_words
from shikisa.errors import check_choice, check_range
from shikisa.figures.figure import Figure, Series, from_zero, tone
from shikisa.figures.table import NOTHING, Table, fixed
from shikisa.studies.datasets import VisualData
from shikisa.studies.experiments import ATTRIBUTES
from shikisa.studies.judging import (
    Score,
    f_test,
    judge_formulas,
    mean_score,
    slope,
    stress_by_experiment,
)
from shikisa.studies.training import TRAINING_SETS
from shikisa.tables import table
from shikisa.text import Text, Words, message
from shikisa.views.studies.data import Chosen
from shikisa.views.studies.printed import printed, with_printed
from shikisa.views.studies.witt import witt_table

_THESIS_TABLES = {
    "rit-dupont": "7.2",
    "rit-dupont-4": "7.3",
    "rit-dupont-5": "7.4",
    "witt-red": "7.10",
}
# A printed figure agrees if the computed one is within a unit in its last place.
_SLACK = {"mean": 0.01, "sd": 0.0015, "r": 0.0015}
# Ch. 6.3 gives CIELAB's slopes as ratios to the slope for lightness.
_THESIS_RATIOS = {"chroma": 0.58, "hue": 0.75}
_MOST_POINTS = 1500
_MOST_GROUPS = 8


class Judging(NamedTuple):
    """How the formulas are judged: see ``judge_formulas``."""

    custom: FittedFormula | None = None
    weighted: bool = False
    power: float | str = 1.0


@lru_cache(maxsize=1)
def _scores(data: VisualData, how: Judging) -> dict[str, Score]:
    """Score every formula, once for both the ranking and the F-test."""
    return judge_formulas(data, **how._asdict())


@dataclass(frozen=True)
class Ranking:
    """The formulas' scores. ``details`` splits them by experiment, attribute or colour centre."""

    pairs: int
    scores: dict[str, dict[str, float | str | dict[str, float] | None]]
    table: Table
    details: list[Table]
    scatter: Figure
    notes: list[Text]


@dataclass(frozen=True)
class Significance:
    ratio: float
    lower: float
    upper: float
    sentence: Text


def fit_scores() -> Text:
    """Describe ``ncdf-fit-2``'s stored test scores, which are too slow to compute each time."""
    rows = table("ncdf_fit_2_scores")
    scores = zip(rows["experiment"], rows["by_experiment"], rows["ciede2000"], strict=True)
    listed = tuple(f"{name} {fixed(ours, 1)} ({fixed(other, 1)})" for name, ours, other in scores)
    return message("note.fit_scores", scores=listed)


def ranking(chosen: Chosen, how: Judging, plotted: str = "ncdf") -> Ranking:
    power = check_range(POWER.label, how.power, POWER.low, POWER.high)
    scores = _scores(chosen.data, how)
    by_experiment = {
        key: stress_by_experiment(score.computed, chosen.data, weighted=how.weighted)
        for key, score in scores.items()
    }
    number = _THESIS_TABLES.get(chosen.key, "") if power == 1 else ""
    trained = _trained(chosen, scores)
    labels: dict[str, Words] = {key: _name(score, key in trained) for key, score in scores.items()}
    public = {
        key: _public(score, by_experiment[key]) | {"training_score": key in trained}
        for key, score in scores.items()
    }
    rows = [[labels[key], *_cells(key, score, number)] for key, score in scores.items()]
    header: list[Words] = [message("label.formula"), message("label.rank"), "STRESS"]
    header += [message("label.mean"), message("label.sd"), message("label.ratio"), "r"]
    title = message("title.ranking", data=chosen.title, pairs=len(chosen.data))
    if power != 1:
        title = message("title.raised", title=title, power=power)
    note = message("note.printed", table=number) if number else message("note.stress")
    details = [_experiments(scores, labels, by_experiment), _slopes(chosen, scores, labels)]
    if details[0]:
        note = message("note.pooled")
    if chosen.key == "combvd-witt" and power == 1:
        details.append(witt_table())
    notes = [*chosen.notes, message("note.thesis_cmc"), fit_scores()]
    if trained:
        notes.insert(0, message("note.trained"))
    if number == "7.10":
        notes.insert(0, message("note.witt_centres"))
    if power != 1:
        notes.insert(0, message("note.power"))
    return Ranking(
        len(chosen.data),
        public,
        Table(title, header, rows, note),
        [each for each in details if each],
        _scatter(chosen.data, scores[check_choice("formula", plotted, scores)]),
        notes,
    )


def _trained(chosen: Chosen, scores: dict[str, Score]) -> set[str]:
    """Name the formulas that were, or may have been, fitted to some of these pairs."""
    return {
        key
        for key, score in scores.items()
        if score.rank is None or chosen.key in TRAINING_SETS.get(key, ())
    }


def _spread(score: Score) -> float | None:
    return score.sd / score.mean if score.mean else None


def _name(score: Score, is_trained: bool) -> Words:
    title = title_in_words(score.label)
    return message("words.trained", formula=title) if is_trained else title


def _public(score: Score, by_experiment: dict[str, float]) -> dict[str, Any]:
    """Return the fields of a score that ``shikisa evaluate --json`` prints."""
    names = ("label", "rank", "stress", "mean", "sd", "r", "slope")
    fields = {name: getattr(score, name) for name in names}
    return fields | {"sd_over_mean": _spread(score), "by_experiment": by_experiment}


def _cells(key: str, score: Score, thesis_table: str) -> list[Words]:
    mean, sd, r = (
        with_printed(getattr(score, name), printed(thesis_table, key, name), 3, slack)
        for name, slack in _SLACK.items()
    )
    rank = str(score.rank or NOTHING)
    return [rank, fixed(score.stress), mean, sd, fixed(_spread(score), 3), r]


def experiment_label(name: str) -> Words:
    return name or message("label.other_pairs")


def _experiments(
    scores: dict[str, Score], labels: Mapping[str, Words], stresses: dict[str, dict[str, float]]
) -> Table | None:
    names = list(stresses["ncdf"])
    if len(names) < 2:
        return None
    means = {key: mean_score(own) for key, own in stresses.items()}
    order = sorted(
        scores, key=lambda key: (not scores[key].rank, np.nan_to_num(means[key], nan=101))
    )
    rows = [[labels[key], fixed(means[key]), *map(fixed, stresses[key].values())] for key in order]
    header = [message("label.formula"), message("label.mean"), *map(experiment_label, names)]
    return Table(message("title.by_experiment"), header, rows, message("note.by_experiment"))


def _slopes(chosen: Chosen, scores: dict[str, Score], labels: Mapping[str, Words]) -> Table | None:
    data = chosen.data
    if set(data.group.tolist()) != set(ATTRIBUTES):
        return None
    rows = []
    for key, score in scores.items():
        slopes = {
            name: slope(score.computed[data.group == name], data.visual[data.group == name])
            for name in ATTRIBUTES
        }
        in_thesis = key == "cie76" and chosen.key == "ratio-scaling"
        ratios = (
            with_printed(
                slopes[name] / (slopes["lightness"] or np.nan),
                ratio if in_thesis else None,
                2,
                0.01,
            )
            for name, ratio in _THESIS_RATIOS.items()
        )
        rows.append([labels[key], *(fixed(each, 3) for each in slopes.values()), *ratios])
    header: list[Words] = [
        message("label.formula"),
        *(message(f"label.{name}") for name in ATTRIBUTES),
        "C/L",
        "H/L",
    ]
    return Table(message("title.slopes"), header, rows, message("note.slopes"))


def _scatter(data: VisualData, score: Score) -> Figure:
    every = math.ceil(len(data) / _MOST_POINTS)
    computed = score.computed[::every]
    visual = data.visual[::every]
    group = data.group[::every]
    names = list(dict.fromkeys(group.tolist()))
    if not 1 < len(names) <= _MOST_GROUPS:
        names = [""]
        group = np.full(len(group), "")
    series = []
    for index, name in enumerate(names):
        label: Words = message(f"label.{name}") if name in ATTRIBUTES else name
        series.append(
            Series("dots", label, computed[group == name], visual[group == name], tone(index))
        )
    top = float(np.fmax.reduce(computed, initial=0))
    series.append(Series("line", message("series.proportional"), [0, top], [0, top * score.slope]))
    title = message("title.scatter", formula=title_in_words(score.label))
    if every > 1:
        title = message("title.thinned", title=title, shown=len(visual), rows=len(data))
    x = from_zero(f"ΔE ({score.label})", computed)
    y = from_zero(message("axis.visual"), visual)
    return Figure("scatter", title, x, y, series)


def significance(chosen: Chosen, how: Judging, first: str, second: str) -> Significance:
    scores = _scores(chosen.data, how)
    one, other = (scores[check_choice("formula", key, scores)] for key in (first, second))
    ratio, lower, upper = f_test(one.stress, other.stress, len(chosen.data))
    outcome = "better" if ratio < lower else "worse" if ratio > upper else "equal"
    sentence = message(
        f"sentence.{outcome}",
        first=title_in_words(one.label),
        second=title_in_words(other.label),
        test=f"F = {fixed(ratio, 3)}; 95%: {fixed(lower, 3)}–{fixed(upper, 3)}",
    )
    if {first, second} & _trained(chosen, scores):
        sentence = message("words.both", first=sentence, second=message("note.not_a_test"))
    if len(chosen.data.experiments()) > 1:
        sentence = message("words.both", first=sentence, second=message("note.pooled_test"))
    return Significance(ratio, lower, upper, sentence)
