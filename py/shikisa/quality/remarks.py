"""What is said of each row: its verdict and its notes."""

import numpy as np

from shikisa.arrays import Array
from shikisa.munsell.forward import is_extrapolated
from shikisa.quality.judgement import Batch
from shikisa.text import Text, Words, message
from shikisa.views.colour import no_munsell


def row_notes(batch: Batch, rows: Array) -> list[tuple[Text, ...]]:
    colours = batch.samples.colours
    hvc = colours.hvc[rows]
    beyond = (is_extrapolated(hvc) & np.isfinite(hvc[:, 2])).tolist()
    missing = (np.isnan(hvc[:, 2]) & np.isfinite(colours.XYZ[rows, 1])).tolist()
    extrapolated, notes = message("note.extrapolated"), []
    for row, is_beyond, is_missing in zip(rows.tolist(), beyond, missing, strict=True):
        own = (colours.notes[row],) if row in colours.notes else ()
        if is_missing:
            reason = no_munsell(colours.XYZ[row], batch.viewing).text
            notes.append((*own, message("note.no_munsell", reason=reason)))
        else:
            notes.append((*own, extrapolated) if is_beyond else own)
    return notes


def verdicts(batch: Batch, rows: Array) -> list[str]:
    known = batch.usable[rows] & batch.has_verdicts
    words: list[str] = np.where(known, np.where(batch.failed[rows], "fail", "pass"), "").tolist()
    return words


def failed_limits(batch: Batch, rows: Array) -> list[tuple[Words, ...]]:
    failed: list[tuple[Words, ...]] = [()] * len(rows)
    for words, breached in batch.breaches:
        for at in np.flatnonzero(breached[rows]).tolist():
            failed[at] += (words,)
    return failed
