"""A judged batch as a file. A workbook also gets a summary, in the user's language."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from typing import TYPE_CHECKING

from shikisa import __version__
from shikisa.arrays import Progress, no_progress
from shikisa.errors import check_choice
from shikisa.files.writing.summary import SummaryColumn, SummarySheet
from shikisa.files.writing.tables import write_table
from shikisa.quality.export import export
from shikisa.quality.report import SIGNED_FIELDS, listed_rows, outcomes, report_table, terms
from shikisa.text import LANGUAGES, Text, Words, message, translate

if TYPE_CHECKING:
    from shikisa.quality.judgement import Judgement


def batch_bytes(
    batch: Judgement,
    file_format: str,
    language: str,
    files: Sequence[str] = (),
    progress: Progress = no_progress,
) -> bytes:
    """Write the batch. ``files`` names what was read, for the summary."""
    table = export(batch, check_choice("language", language, LANGUAGES), progress)
    if file_format != "xlsx":
        return write_table(table, file_format)
    from shikisa.files.writing.xlsx import write_xlsx  # openpyxl loads on first use

    return write_xlsx(table, _summary(batch, language, files))


def _summary(batch: Judgement, language: str, files: Sequence[str]) -> SummarySheet:
    def say(words: Words) -> str:
        return translate(words, language)

    rows, incomplete = listed_rows(batch)
    columns, footnotes = report_table(batch, rows)
    facts: list[tuple[Text, Words]] = [
        (message("report.date"), date.today().isoformat()),
        *((message("report.file"), name) for name in files),
        *terms(batch),
    ]
    assumed = [finding.words for finding in batch.samples.findings if finding.assumed]
    notes = [*assumed, *batch.samples.remarks, *batch.remarks, *footnotes]
    return SummarySheet(
        name=say(message("report.sheet")),
        title=say(message("report.title")),
        version=__version__,
        headline=say(batch.headline),
        warning=say(incomplete or ""),
        facts=[(say(label), say(value)) for label, value in facts],
        notes=list(dict.fromkeys(map(say, notes))),
        to_sign=[] if incomplete else list(map(say, SIGNED_FIELDS)),
        columns=[
            SummaryColumn(
                say(heading),
                [say(cell) for cell in cells] if isinstance(cells, list) else cells,
                decimals,
                signed,
            )
            for heading, cells, decimals, signed in columns
        ],
        flagged=[outcome in ("fail", "error") for outcome in outcomes(batch, rows)],
    )
