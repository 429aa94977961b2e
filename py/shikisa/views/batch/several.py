"""Several files at a glance: one list of rows, with a column for the file."""

from collections import Counter
from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

from shikisa.arrays import Array
from shikisa.errors import check_choice
from shikisa.figures.table import NOTHING
from shikisa.quality.judgement import Judgement
from shikisa.quality.several import JudgedFile, Judgements
from shikisa.text import Text, Words, message, quote
from shikisa.views.batch.overview import (
    PAGE_ROWS,
    SHOWN,
    Overview,
    Row,
    Summary,
    header_of,
    overview,
    rows_of,
)
from shikisa.views.batch.reading import Reading
from shikisa.views.batch.report import printed_report
from shikisa.views.batch.row_actions import RowActions, row_actions


@dataclass(frozen=True)
class FileOutcome:
    """``verdict`` is pass, fail, error, or blank if the file was only compared or converted."""

    name: str
    verdict: str
    headline: Text


@dataclass(frozen=True)
class FileList:
    files: list[FileOutcome]


def file_list(result: Judgements) -> FileList:
    return FileList(
        [FileOutcome(file.name, _verdict(file), file.headline) for file in result.files]
    )


def _verdict(file: JudgedFile) -> str:
    batch = file.outcome
    if not isinstance(batch, Judgement):
        return "error"
    if batch.failed.any():
        return "fail"
    if batch.faults:
        return "error"
    return "pass" if batch.has_verdicts else ""


def overview_of_files(
    result: Judgements, chosen: int, show: str, page: int, reading: Reading
) -> Overview:
    """The rows and summary are of every file. The reading and plots are of the chosen one."""
    file = result.files[chosen]
    own = overview(file.outcome if isinstance(file.outcome, Judgement) else result.batches[0])
    figures = own.figures if isinstance(file.outcome, Judgement) else []
    selected = selected_rows(result, show)
    pages = max(1, -(-len(selected) // PAGE_ROWS))
    page = min(page, pages)
    on_page = selected[(page - 1) * PAGE_ROWS : page * PAGE_ROWS]
    return replace(
        own,
        reading=reading,
        understood=replace(own.understood, notes=result.remarks),
        summary=summary_of_files(result),
        figures=[replace(each, title=file.about(each.title)) for each in figures],
        header=header_of_files(result),
        rows=rows_of_files(result, on_page),
        actions=_actions(result, on_page),
        printed=printed_report(result.files),
        page=page,
        pages=pages,
    )


def _actions(result: Judgements, places: Array) -> list[RowActions]:
    """No row is offered as the standard, since its name or line would mean another in each file."""
    actions = []
    for index, run in groupby(places.tolist(), lambda place: place[0]):
        batch = result.files[index].outcome
        if isinstance(batch, Judgement):
            own = row_actions(batch, np.array([place[1] for place in run]))
            actions += [replace(each, standard=None) for each in own]
        else:
            actions.append(RowActions(None, None))
    return actions


def summary_of_files(result: Judgements) -> Summary:
    judged = result.judged_count
    failed = result.failed_count if result.has_verdicts else None
    passed = None if failed is None else judged - failed
    errors = result.bad_files + result.bad_rows + result.bad_standards
    return Summary(len(result), errors, judged, passed, failed, result.headline, result.facts)


def selected_rows(result: Judgements, show: str) -> Array:
    """Return the (n, 2) file and row of each row to show. A bad file is its own row 0."""
    check_choice("show", show, SHOWN)
    parts = []
    for index, (_, batch) in enumerate(result.files):
        if isinstance(batch, Judgement):
            rows = np.arange(len(batch))
            columns = [np.full(len(rows), index), rows, ~batch.usable, batch.failed, batch.parts[0]]
            parts.append(np.column_stack(columns))
        else:
            parts.append(np.array([[index, 0, True, False, np.nan]]))
    table = np.vstack(parts)
    is_error, failed, gaps = table[:, 2:].T
    choices = {
        "all": slice(None),
        "error": is_error > 0,
        "fail": failed > 0,
        "worst": np.lexsort((-gaps, -failed)),
    }
    places: Array = table[choices[show], :2].astype(int)
    return places


def _keyed(header: list[Words]) -> dict[tuple[str, int], Words]:
    """Key each heading by its words, and by how many before it have the same ones."""
    seen: Counter[str] = Counter()
    keyed = {}
    for heading in header:
        seen[repr(heading)] += 1
        keyed[repr(heading), seen[repr(heading)]] = heading
    return keyed


def _headings(result: Judgements) -> dict[tuple[str, int], Words]:
    headings: dict[tuple[str, int], Words] = {}
    for header in sorted(map(header_of, result.batches), key=len, reverse=True):
        headings |= _keyed(header)
    return headings


def _has_several_conditions(result: Judgements) -> bool:
    return len({batch.condition for batch in result.batches}) > 1


def header_of_files(result: Judgements) -> list[Words]:
    condition = [message("label.condition")] * _has_several_conditions(result)
    return [message("label.file_name"), *condition, *_headings(result).values()]


def rows_of_files(result: Judgements, places: Array) -> list[Row]:
    headings = _headings(result)
    has_condition = _has_several_conditions(result)
    shown = []
    for index, run in groupby(places.tolist(), lambda place: place[0]):
        name, batch = result.files[index]
        first: list[Words] = [quote(name, 80)]
        if not isinstance(batch, Judgement):
            blanks = [NOTHING] * (has_condition + len(headings))
            shown.append(Row("", None, None, [*first, *blanks], "error", (batch.text,)))
            continue
        first += [str(batch.condition)] * has_condition
        keys = _keyed(header_of(batch))
        for row in rows_of(batch, np.array([place[1] for place in run])):
            cells = dict(zip(keys, row.cells, strict=True))
            shown.append(replace(row, cells=first + [cells.get(key, NOTHING) for key in headings]))
    return shown
