"""A judged batch as a file. A workbook also gets a summary, in the user's language."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import date
from typing import TYPE_CHECKING

from shikisa import __version__
from shikisa.arrays import Progress, no_progress
from shikisa.errors import check_choice
from shikisa.files.writing.columns import Block
from shikisa.files.writing.summary import SummaryColumn, SummarySheet
from shikisa.files.writing.tables import write_table
from shikisa.quality.export import export
from shikisa.quality.report import Files, report_of
from shikisa.text import LANGUAGES, Text, Words, message, translate

if TYPE_CHECKING:
    from shikisa.quality.judgement import Judgement


def batch_bytes(
    batch: Judgement,
    file_format: str,
    language: str,
    file_name: str = "",
    progress: Progress = no_progress,
) -> bytes:
    """Write one batch. ``file_name`` is what was read, for the summary."""
    table = export(batch, language, progress)
    return result_bytes(table, file_format, language, [(file_name, batch)], batch.headline)


def result_bytes(
    table: Iterable[Block], file_format: str, language: str, files: Files, headline: Text
) -> bytes:
    """Write the table of one file or several."""
    check_choice("language", language, LANGUAGES)
    if file_format != "xlsx":
        return write_table(table, file_format)
    from shikisa.files.writing.xlsx import write_xlsx  # openpyxl loads on first use

    return write_xlsx(table, _summary(files, headline, language))


def _summary(files: Files, headline: Text, language: str) -> SummarySheet:
    def say(words: Words) -> str:
        return translate(words, language)

    report = report_of(files)
    facts = [(message("report.date"), date.today().isoformat()), *report.terms]
    assumed = [finding.words for finding in report.findings if finding.assumed]
    notes = [*assumed, *report.notes, *report.footnotes]
    return SummarySheet(
        name=say(message("report.sheet")),
        title=say(message("report.title")),
        version=__version__,
        headline=say(headline),
        warning=say(report.incomplete or ""),
        facts=[(say(label), say(value)) for label, value in facts],
        notes=list(dict.fromkeys(map(say, notes))),
        to_sign=list(map(say, report.to_sign)),
        columns=[
            SummaryColumn(
                say(heading),
                [say(cell) for cell in cells] if isinstance(cells, list) else cells,
                decimals,
                signed,
            )
            for heading, cells, decimals, signed in report.columns
        ],
        flagged=[outcome in ("fail", "error") for outcome in report.outcomes],
    )
