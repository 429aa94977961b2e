"""The printed report. It travels with the result, so that the two are always of one input."""

from dataclasses import dataclass

from shikisa.figures.table import fixed
from shikisa.quality.judgement import Judgement
from shikisa.quality.report import (
    SIGNED_FIELDS,
    ReportColumn,
    listed_rows,
    outcomes,
    report_table,
    terms,
)
from shikisa.text import Text, Words


@dataclass(frozen=True)
class PrintedColumn:
    heading: Words
    cells: list[Words]
    is_numeric: bool


@dataclass(frozen=True)
class PrintedReport:
    """``incomplete`` says that rows were left out. There is then nothing in ``to_sign``."""

    terms: list[tuple[Text, Words]]
    columns: list[PrintedColumn]
    outcomes: list[str]
    footnotes: list[Words]
    incomplete: Text | None
    to_sign: list[Text]


def printed_report(batch: Judgement) -> PrintedReport:
    rows, incomplete = listed_rows(batch)
    columns, footnotes = report_table(batch, rows)
    return PrintedReport(
        terms(batch),
        [_printed(column) for column in columns],
        outcomes(batch, rows),
        footnotes,
        incomplete,
        [] if incomplete else list(SIGNED_FIELDS),
    )


def _printed(column: ReportColumn) -> PrintedColumn:
    if isinstance(column.cells, list):
        return PrintedColumn(column.heading, list(column.cells), is_numeric=False)
    cells: list[Words] = [
        fixed(value, column.decimals, signed=column.signed) for value in column.cells.tolist()
    ]
    return PrintedColumn(column.heading, cells, is_numeric=True)
