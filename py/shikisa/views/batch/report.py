"""The printed report. It travels with the result, so that the two are always of one input."""

from dataclasses import dataclass

from shikisa.figures.table import fixed
from shikisa.quality.report import Files, report_of
from shikisa.quality.report_parts import ReportColumn
from shikisa.samples.summary import Finding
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
    findings: list[Finding]
    notes: list[Words]
    columns: list[PrintedColumn]
    outcomes: list[str]
    footnotes: list[Words]
    incomplete: Text | None
    to_sign: list[Text]


def printed_report(files: Files) -> PrintedReport:
    report = report_of(files)
    return PrintedReport(
        report.terms,
        report.findings,
        report.notes,
        [_printed(column) for column in report.columns],
        report.outcomes,
        report.footnotes,
        report.incomplete,
        report.to_sign,
    )


def _printed(column: ReportColumn) -> PrintedColumn:
    if isinstance(column.cells, list):
        return PrintedColumn(column.heading, list(column.cells), is_numeric=False)
    cells: list[Words] = [
        fixed(value, column.decimals, signed=column.signed) for value in column.cells.tolist()
    ]
    return PrintedColumn(column.heading, cells, is_numeric=True)
