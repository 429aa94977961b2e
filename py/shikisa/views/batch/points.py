"""What a batch's plots share. Of a large file they show a spread, and the worst of each run."""

import numpy as np

from shikisa.arrays import Array
from shikisa.figures.figure import Series
from shikisa.quality.judgement import Judgement
from shikisa.text import Text, Words, message, quote

MOST_POINTS = 600


def plotted(usable: Array, size: Array) -> Array:
    rows = np.flatnonzero(usable)
    if len(rows) <= MOST_POINTS:
        return rows
    runs = np.array_split(rows, MOST_POINTS // 2)
    return np.array(sorted({int(row) for run in runs for row in (run[0], run[size[run].argmax()])}))


def titled(title: Text, shown: Array, usable: Array) -> Words:
    if len(shown) == usable.sum():
        return title
    return message("title.thinned", title=title, shown=len(shown), rows=int(usable.sum()))


def dots(batch: Judgement, rows: Array, x: Array, y: Array) -> list[Series]:
    failed = batch.failed[rows]
    groups = [(message("verdict.pass"), "pass", ~failed), (message("verdict.fail"), "fail", failed)]
    if not batch.has_verdicts:
        groups = [(message("series.samples"), "1", ~failed)]
    return [
        Series("dots", label, x[own], y[own], ink, names=names_of(batch, rows[own]))
        for label, ink, own in groups
        if own.any()
    ]


def names_of(batch: Judgement, rows: Array) -> list[str]:
    return [quote(batch.samples.names[row], 30) for row in rows.tolist()]
