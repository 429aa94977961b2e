"""The thesis's Tables 7.5 and 7.11, computed beside the printed figures."""

from functools import cache

import numpy as np

from shikisa.difference.titles import title_in_words
from shikisa.figures.table import NOTHING, Table, fixed
from shikisa.studies.datasets import VisualData, visual_data
from shikisa.studies.judging import Score, judge_formulas
from shikisa.studies.tiles import OVERALL, tile_steps
from shikisa.text import Words, message
from shikisa.views.studies.printed import PrintedTable, printed

_FORMULAS = ("cie76", "cie94-mean", "ciede2000", "mlab", "cmc-thesis", "ncdf", "ncdf-1", "ncdf-2")
_ATTRIBUTES = {"hue": "label.hue", "value": "label.lightness", "chroma": "label.cie_chroma"}
# Ours agrees if, rounded as the thesis rounds, it is within a unit in the last place.
_SLACK = 0.015


@cache
def _tile_scores() -> dict[str, Score]:
    """Score the coloured tiles' steps. Each is at the panel's limit, so all look equally large."""
    steps = tile_steps()
    coloured = steps.attribute != OVERALL
    return judge_formulas(
        VisualData(steps.centre[coloured], steps.limit[coloured], np.ones(coloured.sum()))
    )


@cache
def tile_table() -> Table:
    """Table 7.5. Its CIELAB column is the data, and the others are computed from that."""
    steps = tile_steps()
    coloured = steps.attribute != OVERALL
    names = list(zip(steps.munsell[coloured].tolist(), steps.attribute[coloured], strict=True))
    keys = [f"{munsell} {attribute}" for munsell, attribute in names]
    scores = _tile_scores()
    given, *derived = _FORMULAS
    thesis = PrintedTable("7.5", 2, _SLACK)
    rows: list[list[Words]] = [
        [
            message("words.of", of=munsell, what=message(_ATTRIBUTES[attribute])),
            fixed(scores[given].computed[at]),
            *(thesis.beside(scores[key].computed[at], key, keys[at]) for key in derived),
        ]
        for at, (munsell, attribute) in enumerate(names)
    ]
    in_thesis = np.array([[printed("7.5", key, step) for step in keys] for key in derived])
    errors = np.abs(np.array([scores[key].computed for key in derived]) - in_thesis)
    for name, sizes in (("mean", errors.mean(axis=1)), ("largest", errors.max(axis=1))):
        rows.append([message(f"tiles.{name}_error"), NOTHING, *(fixed(each, 3) for each in sizes)])
    header: list[Words] = [
        message("tiles.step"),
        *(title_in_words(scores[key].label) for key in _FORMULAS),
    ]
    note = message("words.both", first=message("tiles.method"), second=thesis.tally)
    note = message("words.both", first=note, second=message("note.thesis_cmc"))
    return Table(message("tiles.title"), header, rows, note)


@cache
def thesis_ranking() -> Table:
    """Table 7.11. Our ranks are by STRESS, among the same eight formulas."""
    experiments = {
        "rit-dupont": judge_formulas(visual_data("rit-dupont")),
        "tiles": _tile_scores(),
        "witt": judge_formulas(visual_data("combvd-witt")),
    }
    stress = {
        name: np.array([scores[key].stress for key in _FORMULAS])
        for name, scores in experiments.items()
    }
    stress["overall"] = np.mean(list(stress.values()), axis=0)
    rows: list[list[Words]] = []
    for at in np.argsort(stress["overall"]):
        key = _FORMULAS[at]
        ranks = (
            f"{1 + (own < own[at]).sum()} ({fixed(printed('7.11', key, name), 0)})"
            for name, own in stress.items()
        )
        rows.append(
            [title_in_words(_tile_scores()[key].label), *ranks, fixed(stress["overall"][at], 1)]
        )
    header: list[Words] = [message("label.formula"), "RIT-DuPont", message("tiles.name"), "Witt"]
    header += [message("tiles.overall"), message("tiles.mean_stress")]
    return Table(message("tiles.ranking"), header, rows, message("tiles.ranking_note"))
