"""A workbook's summary sheet, laid out to be read and printed."""

from math import ceil, isfinite
from typing import Any
from unicodedata import east_asian_width

from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter

from shikisa.files.writing.summary import BYLINE, SummaryColumn, SummarySheet
from shikisa.files.writing.xlsx_text import text_cell

# Widths are in characters, and heights in points.
_LABEL_WIDTH = 18
_NUMBER_WIDTH = 8
_WIDEST = 40
_LINE_HEIGHT = 15
_BOLD = Font(name="Calibri", size=11, bold=True)
_TITLE = Font(name="Calibri", size=16, bold=True)
_RULE = Border(bottom=Side("thin"))
_FLAG = PatternFill("solid", fgColor="FDE7E4")
_WORDS = Alignment(horizontal="left", vertical="top", wrap_text=True, indent=1)
_NUMBERS = Alignment(horizontal="right", vertical="top")


def write_summary(sheet: Any, summary: SummarySheet) -> None:
    page = _Page(sheet, [_LABEL_WIDTH, *map(_column_width, summary.columns[1:])])
    page.line(summary.title, font=_TITLE, height=24)
    page.line(BYLINE.format(version=summary.version))
    page.append([])
    for sentence in filter(None, (summary.headline, summary.warning)):
        page.line(sentence, font=_BOLD)
    page.append([])
    for label, value in summary.facts:
        page.line(value, label=label)
    for note in summary.notes:
        page.line(note)
    for label in summary.to_sign:
        page.field(label)
    page.append([])
    page.table(summary.columns, summary.flagged)


def _width(text: str) -> int:
    return sum(2 if east_asian_width(character) in "WF" else 1 for character in text) + 4


def _column_width(column: SummaryColumn) -> int:
    words = column.cells if isinstance(column.cells, list) else []
    return min(_WIDEST, max(_NUMBER_WIDTH, *map(_width, [column.heading, *words])))


def _number_format(column: SummaryColumn) -> str:
    digits = f"{0:.{column.decimals}f}"
    return f"+{digits};-{digits};{digits}" if column.signed else digits


class _Page:
    """A write-only sheet that counts its rows."""

    def __init__(self, sheet: Any, widths: list[int]) -> None:
        self.sheet = sheet
        self.widths = widths
        self.next_row = 1
        sheet.sheet_view.showGridLines = False
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
        sheet.page_setup.fitToHeight = 0
        sheet.oddFooter.center.text = "&P / &N"
        for number, width in enumerate(widths, start=1):
            sheet.column_dimensions[get_column_letter(number)].width = width

    def append(self, cells: list[Any], height: int | None = None) -> None:
        if height:
            self.sheet.row_dimensions[self.next_row].height = height
        self.sheet.append(cells)
        self.next_row += 1

    def words(self, text: str, font: Font | None = None) -> Any:
        cell = text_cell(self.sheet, text)
        cell.alignment = _WORDS
        if font:
            cell.font = font
        return cell

    def line(self, text: str, label: str = "", font: Font | None = None, height: int = 0) -> None:
        """Write text across the page. A merged cell does not grow, so its height is worked out."""
        labels = [self.words(label, _BOLD)] if label else []
        first = get_column_letter(len(labels) + 1)
        last = get_column_letter(len(self.widths))
        self.sheet.merged_cells.add(f"{first}{self.next_row}:{last}{self.next_row}")
        lines = max(
            ceil(_width(text) / sum(self.widths[len(labels) :])),
            ceil((_width(label) - 2) / _LABEL_WIDTH),
        )
        self.append([*labels, self.words(text, font)], height or lines * _LINE_HEIGHT)

    def field(self, label: str) -> None:
        cells = [self.words(label, _BOLD), *(self.words("") for _ in range(3))]
        for cell in cells:
            cell.border = _RULE
            cell.alignment = Alignment(horizontal="left", vertical="bottom", indent=1)
        self.sheet.merged_cells.add(f"B{self.next_row}:D{self.next_row}")
        self.append(cells, 2 * _LINE_HEIGHT)

    def table(self, columns: list[SummaryColumn], flagged: list[bool]) -> None:
        self.sheet.print_title_rows = f"{self.next_row}:{self.next_row}"
        headings = [self.words(column.heading, _BOLD) for column in columns]
        for cell, column in zip(headings, columns, strict=True):
            cell.border = _RULE
            if not isinstance(column.cells, list):
                cell.alignment = _NUMBERS
        self.append(headings)
        for row, is_flagged in enumerate(flagged):
            cells = [self._cell(column, row) for column in columns]
            for cell in cells if is_flagged else ():
                cell.fill = _FLAG
            self.append(cells)

    def _cell(self, column: SummaryColumn, row: int) -> Any:
        if isinstance(column.cells, list):
            return self.words(column.cells[row])
        value = float(column.cells[row])
        cell = WriteOnlyCell(self.sheet, round(value, 6) if isfinite(value) else None)
        cell.number_format = _number_format(column)
        cell.alignment = _NUMBERS
        return cell
