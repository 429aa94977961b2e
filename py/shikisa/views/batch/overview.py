"""A batch at a glance, with one page of its rows."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from shikisa.arrays import Array
from shikisa.errors import check_choice
from shikisa.figures.figure import Figure
from shikisa.figures.paint import Swatch, swatches
from shikisa.figures.table import NOTHING, fixed
from shikisa.files.tables.by_rows import STANDARD_WORDS
from shikisa.munsell.names import iscc_nbs_name, soil_name
from shikisa.munsell.notation import format_one, tidy
from shikisa.quality.columns import COLUMNS, Rows, has_pairs, is_matched
from shikisa.quality.judgement import Judgement
from shikisa.quality.limits import AXES
from shikisa.quality.remarks import failed_limits, row_notes, verdicts
from shikisa.samples.summary import Finding
from shikisa.text import Text, Words, message, quote
from shikisa.views.batch.charts import charts
from shikisa.views.batch.guidance import guidance
from shikisa.views.batch.reading import Reading
from shikisa.views.batch.report import PrintedReport, printed_report
from shikisa.views.batch.row_actions import RowActions, row_actions
from shikisa.views.colour import named

PAGE_ROWS = 50
SHOWN = ("all", "worst", "fail", "error")
_OFFERED_NAMES = 200
_ALWAYS_SHOWN = ("dL", "da", "db")

# A heading, and the cells under it.
ShownColumn = tuple[Words, list[Words]]


@dataclass(frozen=True)
class Summary:
    """``passed`` and ``failed`` are None if there are no verdicts."""

    rows: int
    errors: int
    judged: int
    passed: int | None
    failed: int | None
    headline: Text
    facts: list[tuple[Text, Words]]


@dataclass(frozen=True)
class Row:
    """``standard_swatch`` is set where each row holds a pair."""

    name: str
    swatch: Swatch | None
    standard_swatch: Swatch | None
    cells: list[Words]
    verdict: str
    remarks: tuple[Text, ...]


@dataclass(frozen=True)
class Findings:
    findings: list[Finding]
    notes: list[Text]


@dataclass(frozen=True)
class Overview:
    """``names`` are offered as standards.

    ``likely_standard`` is a row that is called one, where none is in use. ``standard_condition`` is
    the file's own illuminant and observer, where a typed standard has taken them on.
    """

    reading: Reading | None
    understood: Findings
    summary: Summary
    figures: list[Figure]
    names: list[str]
    likely_standard: str | None
    standard_condition: tuple[str, str] | None
    has_spectra: bool
    guidance: Text | None
    header: list[Words]
    rows: list[Row]
    actions: list[RowActions]
    printed: PrintedReport
    page: int
    pages: int


def overview(
    batch: Judgement, show: str = "all", page: int = 1, reading: Reading | None = None
) -> Overview:
    samples = batch.samples
    selected = _selected(batch, show)
    pages = max(1, -(-len(selected) // PAGE_ROWS))
    page = min(page, pages)
    on_page = selected[(page - 1) * PAGE_ROWS : page * PAGE_ROWS]
    names = list(dict.fromkeys(samples.names[:_OFFERED_NAMES]))
    likely = (name for name in names if tidy(name).casefold() in STANDARD_WORDS)
    notes = [*samples.remarks, *batch.remarks]
    return Overview(
        reading,
        Findings(samples.findings, notes),
        _summary(batch),
        charts(batch),
        names,
        None if batch.standards or batch.specification.convert else next(likely, None),
        _standard_condition(batch),
        samples.given.spectra is not None,
        guidance(batch),
        header_of(batch),
        rows_of(batch, on_page),
        row_actions(batch, on_page),
        printed_report([("", batch)]),
        page,
        pages,
    )


def _summary(batch: Judgement) -> Summary:
    judged = int(batch.judged.sum())
    failed = int(batch.failed.sum()) if batch.has_verdicts else None
    passed = None if failed is None else judged - failed
    errors = len(batch.faults) + batch.bad_standards
    return Summary(len(batch), errors, judged, passed, failed, batch.headline, batch.facts)


def _standard_condition(batch: Judgement) -> tuple[str, str] | None:
    summary = batch.samples.summary
    origins = {summary.illuminant_origin, summary.observer_origin}
    if not (batch.standards and batch.standards.borrows_condition) or origins == {"chosen"}:
        return None
    is_known = "assumed" not in origins and isinstance(batch.condition.light, str)
    return (batch.condition.illuminant, str(batch.condition.observer)) if is_known else None


def _selected(batch: Judgement, show: str) -> Array:
    if check_choice("show", show, SHOWN) == "error":
        return np.array(sorted(batch.faults), dtype=int)
    if show == "worst":
        return np.lexsort((-batch.parts[0], ~batch.failed))
    return np.flatnonzero(batch.failed) if show == "fail" else np.arange(len(batch))


def _numbers(values: Array, decimals: int = 2, *, signed: bool = False) -> list[Words]:
    return [fixed(value, decimals, signed=signed) for value in values.tolist()]


def _columns(batch: Judgement, rows: Array) -> list[ShownColumn]:
    shown = Rows(batch, rows, "en")
    differences = list(_differences(batch, rows))
    if is_matched(batch):
        # Each name stands before its own ΔE.
        at = [heading for heading, _ in differences].index("ΔE")
        nearest, *runner_up = _matches(shown)
        differences[at : at + 1] = [nearest, differences[at], *runner_up]
    if not has_pairs(batch):
        return [*differences, *_coordinates(shown), *_asked_for(shown)]
    pair = [
        (message("label.standard_munsell"), _notations(shown.standard_hvc)),
        (message("space.munsell"), _notations(shown.hvc)),
    ]
    return [*differences, *pair, *_lab(shown), *_asked_for(shown)]


def _differences(batch: Judgement, rows: Array) -> Iterator[ShownColumn]:
    if batch.standards:
        yield "ΔE", _numbers(batch.parts[0, rows], 3)
        for name in AXES:
            if name in _ALWAYS_SHOWN or name in batch.limits.axes:
                yield f"Δ{name[1]}*", _numbers(batch.differences[name][rows], signed=True)
    if batch.has_limits:
        yield message("label.failed_limits"), list(failed_limits(batch, rows))
    if batch.second:
        condition, gaps = batch.second
        yield f"ΔE ({condition.illuminant})", _numbers(gaps[rows], 3)


def _matches(rows: Rows) -> Iterator[ShownColumn]:
    for label, column in (("nearest_standard", "standard"), ("runner_up", "runner_up")):
        names = COLUMNS[column].cells(rows)
        yield message(f"label.{label}"), [quote(name, 40) or NOTHING for name in names]
    yield message("label.runner_up_gap"), _numbers(rows.runners_up.delta_e[rows.at], 3)


def header_of(batch: Judgement) -> list[Words]:
    return [heading for heading, _ in _columns(batch, np.arange(0))]


def _lab(rows: Rows) -> list[ShownColumn]:
    return list(zip(("L*", "a*", "b*"), map(_numbers, rows.lab.T), strict=True))


def _notations(hvc: Array) -> list[Words]:
    return [format_one(each) or NOTHING for each in hvc.tolist()]


def _coordinates(rows: Rows) -> list[ShownColumn]:
    lab = _lab(rows)
    munsell = (message("space.munsell"), _notations(rows.hvc))
    # A range is about the notation, so that comes first, and the names would only crowd it.
    if rows.batch.limits.ranges:
        return [munsell, *lab]
    if rows.batch.standards:
        return [*lab, munsell]
    iscc_nbs = (message("space.iscc_nbs"), list(map(named, iscc_nbs_name(rows.hvc).tolist())))
    soil = (message("space.soil"), list(map(named, soil_name(rows.hvc).tolist())))
    return [*lab, munsell, iscc_nbs, soil]


def _asked_for(rows: Rows) -> Iterator[ShownColumn]:
    """Yield the columns of averaging, whiteness and soil, where those are switched on."""
    specification = rows.batch.specification
    if rows.batch.repeats:
        yield message("label.readings"), _numbers(rows.repeats.counts[rows.at], 0)
        yield message("label.spread"), _numbers(rows.repeats.spread[rows.at])
    if specification.whiteness:
        for name, values in zip(("whiteness", "tint", "yellowness"), rows.whiteness, strict=True):
            yield message(f"label.{name}"), _numbers(values, 1)
    if specification.soil:
        chips, gaps = rows.soil_chips
        yield message("label.soil_chip"), [chip or NOTHING for chip in chips]
        yield message("label.chip_gap"), _numbers(gaps, 1)
    if specification.soil and rows.batch.standards:
        classes = (message(f"contrast.{name}") if name else NOTHING for name in rows.contrast)
        yield message("label.contrast"), list(classes)


def _standard_swatches(batch: Judgement, rows: Array) -> list[Swatch | None]:
    if not (batch.standards and has_pairs(batch)):
        return [None] * len(rows)
    XYZ = batch.standards.for_each_row(batch.standards.samples.XYZ)[rows]
    painted = zip(swatches(XYZ, batch.condition.white), np.isfinite(XYZ[:, 0]), strict=True)
    return [swatch if is_known else None for swatch, is_known in painted]


def rows_of(batch: Judgement, rows: Array) -> list[Row]:
    samples = batch.samples
    columns = _columns(batch, rows)
    painted = swatches(samples.XYZ[rows], batch.condition.white)
    standards = _standard_swatches(batch, rows)
    outcomes = zip(rows.tolist(), verdicts(batch, rows), row_notes(samples, rows), strict=True)
    result = []
    for at, (row, verdict, remarks) in enumerate(outcomes):
        if row in batch.faults:
            verdict = "error"
            remarks = (samples.located(row, batch.faults[row]),)
        elif batch.standards and batch.standards.is_standard[row] and verdict != "fail":
            verdict = "standard"
        swatch = None if row in samples.faults else painted[at]
        cells = [column[at] for _, column in columns]
        name = quote(samples.names[row], 80)
        result.append(Row(name, swatch, standards[at], cells, verdict, remarks))
    return result
