"""The thesis's Table 7.10: Witt's five colour centres, computed beside the printed figures."""

from functools import cache

import numpy as np

from shikisa.difference.titles import title_in_words
from shikisa.figures.table import Table
from shikisa.studies.judging import judge_formulas
from shikisa.studies.witt import witt_centres
from shikisa.text import Words, message
from shikisa.views.studies.printed import printed, with_printed

_FORMULAS = ("cie76", "cie94-mean", "ciede2000", "mlab", "ncdf", "ncdf-1", "ncdf-2")


@cache
def witt_table() -> Table:
    rows: list[list[Words]] = []
    for name, data in witt_centres().items():
        scores = judge_formulas(data)
        centre = message(f"label.{name}")
        r = []
        residuals = []
        for key in _FORMULAS:
            residual = float(np.mean(np.square(scores[key].computed - data.visual)))
            row = key if name == "red" else f"{key} {name}"
            r.append(with_printed(scores[key].r, printed("7.10", row, "r"), 3, 0.0015))
            residuals.append(with_printed(residual, printed("7.10", row, "residual"), 2, 0.01))
        rows.append([message("words.of", what="r", of=centre), *r])
        rows.append([message("words.of", what=message("label.residual"), of=centre), *residuals])
    header: list[Words] = [
        message("label.centre"),
        *(title_in_words(scores[key].label) for key in _FORMULAS),
    ]
    return Table(message("title.witt"), header, rows, message("note.witt"))
