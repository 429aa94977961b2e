"""A batch at a glance, with one page of its rows."""

from dataclasses import dataclass

import numpy as np

from shikisa.arrays import Array
from shikisa.errors import ShikisaError, check_choice
from shikisa.figures.figure import Figure
from shikisa.figures.table import NOTHING, fixed
from shikisa.munsell.names import iscc_nbs_name, soil_name
from shikisa.munsell.notation import format_one
from shikisa.quality.columns import Rows
from shikisa.quality.judgement import Batch
from shikisa.quality.limits import typeset
from shikisa.quality.remarks import failed_limits, row_notes, verdicts
from shikisa.text import Text, Words, message, quote
from shikisa.views.batch.charts import charts
from shikisa.views.batch.understood import Understood, understood
from shikisa.views.colour import Swatch, named, swatches
from shikisa.views.file_spectra import no_usable_row

PAGE_ROWS, _WORST_ROWS, _OFFERED_NAMES = 50, 12, 200
SHOWN = ("all", "worst", "fail", "error")


@dataclass(frozen=True)
class Summary:
    rows: int
    errors: int
    judged: int
    passed: int | None
    failed: int | None
    headline: Text
    facts: list[tuple[Text, Words]]


@dataclass(frozen=True)
class Row:
    name: str
    swatch: Swatch | None
    cells: list[Words]
    verdict: str
    remarks: tuple[Text, ...]


@dataclass(frozen=True)
class Overview:
    """``worst`` is for the printed report. ``names`` are offered as standards."""

    understood: Understood
    summary: Summary
    figures: list[Figure]
    names: list[str]
    has_spectra: bool
    header: list[Words]
    rows: list[Row]
    worst: list[Row]
    page: int
    pages: int


def summarise(batch: Batch) -> Summary:
    rows, errors, judged = len(batch.lab), len(batch.errors), int(batch.judged.sum())
    failed = int(batch.failed.sum()) if batch.has_verdicts else None
    facts: list[tuple[Text, Words]] = [(message("label.condition"), str(batch.viewing))]
    headline = message("batch.converted", count=rows - errors)
    if standards := batch.standards:
        names = tuple(quote(name, 30) for name in dict.fromkeys(standards.names[:6]))
        several = message("words.and_more", names=names) if len(standards.names) > 6 else names
        facts += [
            (
                message("field.standard"),
                message("batch.pairs") if standards.origin == "pairs" else several,
            ),
            (message("label.formula"), batch.formula),
            (
                message("label.tolerance"),
                NOTHING if batch.tolerance is None else f"ΔE ≤ {batch.tolerance:g}",
            ),
        ]
        headline = message("batch.compared", count=judged)
    if batch.has_limits:
        facts.append((message("field.limits"), typeset(batch.limits)))
    if batch.compared.any():
        gaps = batch.parts[0, batch.compared]
        facts.append((message("label.mean_max"), f"{fixed(gaps.mean())} / {fixed(gaps.max())}"))
    if failed is not None:
        headline = message("batch.judged", passed=judged - failed, count=judged, failed=failed)
    if errors:
        headline = message(
            "words.both", first=headline, second=message("batch.errors", count=errors)
        )
    passed = None if failed is None else judged - failed
    return Summary(rows, errors, judged, passed, failed, headline, facts)


def batch_notes(batch: Batch) -> list[Text]:
    """What is said of the whole batch, beyond how its file was read."""
    notes = list(batch.standards.notes if batch.standards else ())
    if batch.repeats:
        counts = batch.repeats.counts
        notes.append(message("note.averaged", readings=int(counts.sum()), rows=len(counts)))
    return notes + [message("note.whiteness")] * batch.check.whiteness


def require_standards(batch: Batch) -> None:
    if batch.tolerance is not None and batch.standards is None:
        raise ShikisaError("tolerance_alone")


def require_result(batch: Batch, *, strict: bool = False) -> None:
    """Refuse a batch that a script could take for a pass, though nothing in it was judged."""
    require_standards(batch)
    if len(batch.errors) == len(batch.lab):
        raise no_usable_row(batch.samples, batch.errors)
    if batch.has_verdicts and not batch.judged.any():
        raise ShikisaError("nothing_judged")
    if strict and batch.errors:
        raise ShikisaError("strict", count=len(batch.errors))


def _selected(batch: Batch, show: str) -> Array:
    if check_choice("show", show, SHOWN) == "error":
        return np.array(sorted(batch.errors), dtype=int)
    if show == "worst":
        return np.lexsort((-batch.parts[0], ~batch.failed))
    return np.flatnonzero(batch.failed) if show == "fail" else np.arange(len(batch.lab))


def _cells(batch: Batch, rows: Array) -> list[tuple[Words, list[Words]]]:
    def numbers(values: Array, decimals: int = 2, *, signed: bool = False) -> list[Words]:
        return [fixed(value, decimals, signed=signed) for value in values[rows].tolist()]

    hvc = batch.samples.colours.hvc[rows]
    columns: list[tuple[Words, list[Words]]] = []
    if batch.has_limits:
        columns.append((message("label.failed_limits"), list(failed_limits(batch, rows))))
    if batch.standards:
        columns.append(("ΔE", numbers(batch.parts[0], 3)))
        names = [message(f"label.{name}") for name in ("lightness", "cie_chroma", "hue")]
        # A limit is on CIELAB's own difference, so the formula's weighted parts would mislead.
        limited = [(name, batch.differences[name]) for name in batch.limits.axes]
        for name, part in limited or zip(names, batch.parts[1:], strict=True):
            columns.append((name, numbers(part, signed=True)))
    if batch.second:
        columns.append((f"ΔE ({batch.second[0].illuminant})", numbers(batch.second[1], 3)))
    lab = list(zip(("L*", "a*", "b*"), map(numbers, batch.lab.T), strict=True))
    notations: list[Words] = [format_one(row) or NOTHING for row in hvc.tolist()]
    munsell = (message("space.munsell"), notations)
    # A range is about the notation, so that comes first, and the names would only crowd it.
    columns += [munsell, *lab] if batch.limits.ranges else [*lab, munsell]
    if not batch.standards and not batch.limits.ranges:
        columns.append((message("space.iscc_nbs"), list(map(named, iscc_nbs_name(hvc).tolist()))))
        columns.append((message("space.soil"), list(map(named, soil_name(hvc).tolist()))))
    return columns + _trade_cells(Rows(batch, rows, "en"))


def _trade_cells(rows: Rows) -> list[tuple[Words, list[Words]]]:
    """The columns that were asked for by name."""
    check, columns = rows.batch.check, list[tuple[Words, list[Words]]]()

    def add(name: str, values: Array, decimals: int) -> None:
        columns.append((message(f"label.{name}"), [fixed(v, decimals) for v in values.tolist()]))

    if check.average:
        add("readings", rows.repeats.counts, 0)
        add("spread", rows.repeats.spread, 2)
    if check.whiteness:
        for name, values in zip(("whiteness", "tint", "yellowness"), rows.whiteness, strict=True):
            add(name, values, 1)
    if check.soil:
        columns.append((message("label.soil_chip"), [c or NOTHING for c in rows.soil_chips[0]]))
        add("chip_gap", rows.soil_chips[1], 1)
    if check.soil and rows.batch.standards:
        classes = [message(f"contrast.{name}") if name else NOTHING for name in rows.contrast]
        columns.append((message("label.contrast"), list(classes)))
    return columns


def _rows(batch: Batch, rows: Array) -> list[Row]:
    samples, columns = batch.samples, _cells(batch, rows)
    painted = swatches(samples.colours.XYZ[rows], batch.viewing.white)
    result = []
    for at, (row, verdict, remarks) in enumerate(
        zip(rows.tolist(), verdicts(batch, rows), row_notes(batch, rows), strict=True)
    ):
        if row in batch.errors:
            verdict, remarks = "error", (samples.located(row, batch.errors[row]),)
        elif batch.standards and batch.standards.is_standard[row] and verdict != "fail":
            verdict = "standard"
        swatch = painted[at] if np.isfinite(batch.lab[row, 0]) else None
        cells = [column[at] for _, column in columns]
        result.append(Row(quote(samples.names[row], 80), swatch, cells, verdict, remarks))
    return result


def overview(batch: Batch, show: str = "all", page: int = 1) -> Overview:
    selected = _selected(batch, show)
    pages = max(1, -(-len(selected) // PAGE_ROWS))
    page = min(page, pages)
    reading = understood(batch.samples)
    reading.notes.extend(batch_notes(batch))
    return Overview(
        reading,
        summarise(batch),
        charts(batch),
        list(dict.fromkeys(batch.samples.names[:_OFFERED_NAMES])),
        batch.samples.colours.spectra is not None,
        [heading for heading, _ in _cells(batch, selected[:0])],
        _rows(batch, selected[(page - 1) * PAGE_ROWS : page * PAGE_ROWS]),
        _rows(batch, _selected(batch, "worst")[:_WORST_ROWS]),
        page,
        pages,
    )
