"""A report to sign, of one file or several. The printed page and the workbook both show it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np

from shikisa.arrays import Array
from shikisa.errors import ShikisaError
from shikisa.quality.report_parts import (
    Footnotes,
    ReportColumn,
    measured_columns,
    outcomes,
    remarks,
    terms,
)
from shikisa.samples.summary import Finding
from shikisa.text import Text, Words, message, quote

if TYPE_CHECKING:
    from shikisa.quality.judgement import Judgement

# Each file's name, which may be blank, with its batch or the reason that it has none.
Files: TypeAlias = "Sequence[tuple[str, Judgement | ShikisaError]]"
Term: TypeAlias = tuple[Text, Words]

# About forty pages of A4.
_MOST_LISTED = 2000
_LISTED_OF_TOO_MANY = 50
_SIGNED_FIELDS = ("report.lot", "report.inspector", "report.signature")


@dataclass(frozen=True)
class Report:
    """``findings`` say how a lone file was read. ``incomplete`` says that rows were left out."""

    terms: list[Term]
    findings: list[Finding]
    notes: list[Words]
    columns: list[ReportColumn]
    outcomes: list[str]
    footnotes: list[Words]
    incomplete: Text | None

    @property
    def to_sign(self) -> list[Text]:
        return [] if self.incomplete else [message(code) for code in _SIGNED_FIELDS]


def report_of(files: Files) -> Report:
    batches = [(name, batch) for name, batch in files if not isinstance(batch, ShikisaError)]
    is_lone = len(files) == 1
    places, incomplete = _listed(files)
    footnotes = Footnotes()
    columns, results = _table(files, places, footnotes)
    specification = _said_once([(name, terms(batch)) for name, batch in batches])
    notes = _said_once([(name, _notes(batch, is_lone=is_lone)) for name, batch in batches])
    return Report(
        [*_file_terms(files), *specification],
        batches[0][1].samples.findings if is_lone and batches else [],
        [note for _, note in notes],
        columns,
        results,
        footnotes.lines,
        incomplete,
    )


def _about(name: str, words: Words) -> Text:
    return message("words.of", of=quote(name, 200), what=words)


def _file_terms(files: Files) -> list[Term]:
    label = message("report.file")
    if len(files) == 1:
        return [(label, name) for name, _ in files if name]
    return [
        (label, _about(name, batch.text if isinstance(batch, ShikisaError) else batch.headline))
        for name, batch in files
    ]


def _notes(batch: Judgement, *, is_lone: bool) -> list[Term]:
    assumed = [] if is_lone else [each.words for each in batch.samples.findings if each.assumed]
    label = message("report.remarks")
    return [(label, note) for note in (*assumed, *batch.samples.remarks, *batch.remarks)]


def _said_once(by_file: list[tuple[str, list[Term]]]) -> list[Term]:
    """Give once what all files share. The rest follows, each with its file's name."""
    first = by_file[0][1] if by_file else []
    shared = [term for term in first if all(term in own for _, own in by_file)]
    return shared + [
        (label, _about(name, value))
        for name, own in by_file
        for label, value in own
        if (label, value) not in shared
    ]


def _listed(files: Files) -> tuple[Array, Text | None]:
    """Return each row's number, file and place in it. Of too many, return the worst, and say so."""
    parts = []
    for index, (_, batch) in enumerate(files):
        if isinstance(batch, ShikisaError):
            parts.append(np.array([[index, 0, 3, np.nan]]))
            continue
        urgency = 2 * batch.failed + ~batch.usable
        rows = np.arange(len(batch))
        parts.append(np.column_stack([np.full(len(rows), index), rows, urgency, batch.parts[0]]))
    table = np.vstack(parts)
    places = np.column_stack([np.arange(len(table)) + 1, table[:, :2]]).astype(int)
    if len(places) <= _MOST_LISTED:
        return places, None
    worst = np.lexsort((-table[:, 3], -table[:, 2]))[:_LISTED_OF_TOO_MANY]
    warning = message("report.incomplete", shown=len(worst), count=len(places), most=_MOST_LISTED)
    return places[worst], warning


def _table(
    files: Files, places: Array, footnotes: Footnotes
) -> tuple[list[ReportColumn], list[str]]:
    runs: list[tuple[int, list[ReportColumn]]] = []
    results: list[str] = []
    said: list[Words] = []
    for index, run in groupby(places.tolist(), lambda place: place[1]):
        batch = files[index][1]
        rows = np.array([place[2] for place in run])
        if isinstance(batch, ShikisaError):
            runs.append((1, []))
            results.append("error")
            said.append(batch.text)
        else:
            runs.append((len(rows), measured_columns(batch, rows)))
            results += outcomes(batch, rows)
            said += remarks(batch, rows, footnotes)
    names: list[Words] = [files[index][0] for index in places[:, 1].tolist()]
    verdicts: list[Words] = [each and message(f"report.{each}") for each in results]
    columns = [
        ReportColumn("No.", places[:, 0], 0),
        *[ReportColumn(message("report.file"), names)] * (len(files) > 1),
        *_stacked(runs),
        *[ReportColumn(message("report.verdict"), verdicts)] * any(verdicts),
        *[ReportColumn(message("report.remarks"), said)] * any(said),
    ]
    return columns, results


def _stacked(runs: list[tuple[int, list[ReportColumn]]]) -> list[ReportColumn]:
    """Join runs of rows. A column is blank in a run that lacks it."""
    keyed = [(count, {repr(each.heading): each for each in own}) for count, own in runs]
    kinds: dict[str, ReportColumn] = {}
    for _, own in sorted(keyed, key=lambda run: -len(run[1])):
        kinds |= own
    columns = []
    for key, kind in kinds.items():
        is_words = isinstance(kind.cells, list)
        blank = "" if is_words else np.nan
        parts = (own[key].cells if key in own else [blank] * count for count, own in keyed)
        cells: list[Any] = [cell for part in parts for cell in part]
        columns.append(kind._replace(cells=cells if is_words else np.array(cells, float)))
    return columns
