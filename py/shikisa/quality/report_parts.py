"""What a report says of one batch: its specification, its columns and its remarks."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.figures.table import NOTHING, fixed
from shikisa.files.writing.columns import Cells
from shikisa.munsell.notation import format_one
from shikisa.quality.columns import COLUMNS, Rows, has_pairs
from shikisa.quality.remarks import failed_limits, row_notes, verdicts
from shikisa.text import Text, Words, message, quote

if TYPE_CHECKING:
    from shikisa.quality.judgement import Judgement

# With more standards than this, each row gives its own standard's colour.
_MOST_STANDARDS = 6


class ReportColumn(NamedTuple):
    """Words, or an array of numbers with the way to show them."""

    heading: Words
    cells: list[Words] | Cells
    decimals: int = 2
    signed: bool = False


def terms(batch: Judgement) -> list[tuple[Text, Words]]:
    """The whole specification, as labels and values."""
    found: list[tuple[Text, Words]] = []
    if name := batch.specification.name:
        found.append((message("report.specification"), name))
    for label, value in batch.facts:
        colours = _standard_colours(batch) if label.code == "field.standard" else []
        found += [(label, each) for each in colours or [value]]
    if batch.repeats:
        found.append((message("label.readings"), message("report.averaged")))
    return found


def _standards_in_use(batch: Judgement) -> list[int]:
    if batch.standards is None:
        return []
    return sorted(set(batch.standards.of_row.tolist()) - {-1})


def _rows_give_standards(batch: Judgement) -> bool:
    return has_pairs(batch) or len(_standards_in_use(batch)) > _MOST_STANDARDS


def _standard_colours(batch: Judgement) -> list[Words]:
    if batch.standards is None or _rows_give_standards(batch):
        return []
    standards = batch.standards.samples
    colours: list[Words] = []
    for index in _standards_in_use(batch):
        name: Words = quote(standards.names[index], 200)
        if mode := standards.modes[index]:
            name = message("words.bracketed", first=name, second=mode)
        L, a, b = map(fixed, standards.lab[index].tolist())
        colour: Words = f"L* {L}, a* {a}, b* {b}"
        if munsell := format_one(standards.hvc[index].tolist()):
            colour = message("words.bracketed", first=colour, second=munsell)
        colours.append(message("words.of", of=name, what=colour))
    return colours


def outcomes(batch: Judgement, rows: Array) -> list[str]:
    """Each row's "pass", "fail", "error" or "standard". Blank where nothing was judged."""
    is_standard = np.zeros(len(batch), bool)
    if batch.standards:
        is_standard = batch.standards.is_standard & ~batch.judged
    return [
        "error" if row in batch.faults else "standard" if is_standard[row] else verdict
        for row, verdict in zip(rows.tolist(), verdicts(batch, rows), strict=True)
    ]


def measured_columns(batch: Judgement, rows: Array) -> list[ReportColumn]:
    shown = Rows(batch, rows, "en")
    return [*_identity(shown), *_colour(shown), *_differences(shown), *_asked_for(shown)]


def _exported(
    rows: Rows, name: str, heading: Words, decimals: int = 2, *, signed: bool = False
) -> Iterator[ReportColumn]:
    """Yield a column of the export, if this batch has it."""
    if COLUMNS[name].applies(rows.batch):
        yield ReportColumn(heading, COLUMNS[name].cells(rows), decimals, signed)


def _identity(rows: Rows) -> Iterator[ReportColumn]:
    yield from _exported(rows, "name", message("report.name"))
    yield from _exported(rows, "measurement_mode", message("report.mode"))
    if rows.batch.standards and rows.batch.standards.runners_up:
        yield from _exported(rows, "standard", message("label.nearest_standard"))
    elif len(_standards_in_use(rows.batch)) > 1:
        yield from _exported(rows, "standard", message("field.standard"))
    if _rows_give_standards(rows.batch):
        for axis, values in zip("Lab", rows.batch.standard_lab[rows.at].T, strict=True):
            yield ReportColumn(message("report.of_standard", axis=f"{axis}*"), values)


def _colour(rows: Rows) -> Iterator[ReportColumn]:
    for axis in "Lab":
        yield from _exported(rows, axis, f"{axis}*")
    batch = rows.batch
    if batch.standards is None or batch.limits.ranges or batch.specification.soil:
        yield from _exported(rows, "munsell", message("space.munsell"))


def _differences(rows: Rows) -> Iterator[ReportColumn]:
    batch = rows.batch
    if batch.standards is None:
        return
    for axis in "Lab":
        yield from _exported(rows, f"delta_{axis}", f"Δ{axis}*", signed=True)
    for axis in "CH":
        if f"d{axis}" in batch.limits.axes:
            yield from _exported(rows, f"delta_{axis}", f"Δ{axis}*ab", signed=True)
    yield from _exported(rows, "delta_e", "ΔE", 3)
    yield from _exported(rows, "runner_up", message("label.runner_up"))
    yield from _exported(rows, "runner_up_delta_e", message("label.runner_up_gap"), 3)
    if batch.second:
        yield from _exported(rows, "delta_e_second", f"ΔE ({batch.second[0].illuminant})", 3)


def _asked_for(rows: Rows) -> Iterator[ReportColumn]:
    yield from _exported(rows, "readings", message("label.readings"), 0)
    yield from _exported(rows, "spread", message("label.spread"))
    for name in ("whiteness", "tint", "yellowness"):
        yield from _exported(rows, name, message(f"label.{name}"), 1)
    yield from _exported(rows, "soil_chip", message("label.soil_chip"))
    if COLUMNS["soil_contrast"].applies(rows.batch):
        classes: list[Words] = [
            message(f"contrast.{name}") if name else NOTHING for name in rows.contrast
        ]
        yield ReportColumn(message("label.contrast"), classes)


class Footnotes:
    """Many rows share a note, so each is written once and given a mark."""

    def __init__(self) -> None:
        self.lines: list[Words] = []
        self._marks: dict[str, str] = {}

    def mark(self, note: Text) -> str:
        if (key := repr(note)) not in self._marks:
            self._marks[key] = f"*{len(self._marks) + 1}"
            self.lines.append(message("words.of", of=self._marks[key], what=note))
        return self._marks[key]


def remarks(batch: Judgement, rows: Array, footnotes: Footnotes) -> list[Words]:
    """Give each row's error, or the limits that it fails and the marks of its notes."""
    found: list[Words] = []
    said = zip(failed_limits(batch, rows), row_notes(batch.samples, rows), strict=True)
    for row, (limits, notes) in zip(rows.tolist(), said, strict=True):
        if row in batch.faults:
            found.append(batch.samples.located(row, batch.faults[row]))
        else:
            found.append((*(limits if batch.has_limits else ()), *map(footnotes.mark, notes)) or "")
    return found
