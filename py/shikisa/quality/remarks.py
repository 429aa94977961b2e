"""What is said of each row: its verdict, the limits that it fails, and its notes."""

from __future__ import annotations

from itertools import groupby
from typing import TYPE_CHECKING

import numpy as np

from shikisa.arrays import Array
from shikisa.munsell.uncertainty import is_uncertain
from shikisa.notation.reasons import no_munsell
from shikisa.samples import Samples
from shikisa.text import Text, Words, message

if TYPE_CHECKING:
    from shikisa.quality.judgement import Judgement


def row_notes(samples: Samples, rows: Array) -> list[tuple[Text, ...]]:
    return [notes for notes, count in runs_of_notes(samples, rows) for _ in range(count)]


def runs_of_notes(samples: Samples, rows: Array) -> list[tuple[tuple[Text, ...], int]]:
    """Give the rows' notes, each with the number of neighbouring rows that share them."""
    hvc = samples.hvc[rows]
    has_colour = np.isfinite(samples.XYZ[rows, 1])
    has_munsell = np.isfinite(hvc[:, 2])
    estimates = np.array([*(form.note(samples.condition) for form in samples.given.forms), None])
    munsell_notes = np.full(len(rows), None, object)
    munsell_notes[is_uncertain(hvc)] = message("note.extrapolated")
    for at in np.flatnonzero(has_colour & ~has_munsell).tolist():
        reason = no_munsell(samples.XYZ[rows[at]], samples.condition).text
        munsell_notes[at] = message("note.no_munsell", reason=reason)
    kinds = (
        samples.labels.notes[rows].tolist(),
        estimates[np.where(has_colour, samples.given.form_of_row[rows], -1)].tolist(),
        munsell_notes.tolist(),
    )
    runs = groupby(zip(*kinds, strict=True))
    return [(tuple(filter(None, notes)), len(list(run))) for notes, run in runs]


def verdicts(batch: Judgement, rows: Array) -> list[str]:
    known = batch.usable[rows] & batch.has_verdicts
    words: list[str] = np.where(known, np.where(batch.failed[rows], "fail", "pass"), "").tolist()
    return words


def failed_limits(batch: Judgement, rows: Array) -> list[tuple[Words, ...]]:
    failed: list[tuple[Words, ...]] = [()] * len(rows)
    for words, breached in batch.breaches:
        for at in np.flatnonzero(breached[rows]).tolist():
            failed[at] += (words,)
    return failed
