"""A table as an Excel workbook. A cell of text becomes a number only if nothing is lost."""

import io
from collections.abc import Iterable
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell

from shikisa.files.writing.columns import Block, Cells
from shikisa.files.writing.number_cells import ends_in_a_spare_zero, number_cells
from shikisa.files.writing.summary import TABLE_SHEET, SummarySheet
from shikisa.files.writing.xlsx_summary import write_summary
from shikisa.files.writing.xlsx_text import plain_text


def write_xlsx(blocks: Iterable[Block], summary: SummarySheet | None = None) -> bytes:
    """The workbook opens on its summary. The table stays first, where programs look for it."""
    book = Workbook(write_only=True)
    sheet = book.create_sheet(TABLE_SHEET)
    sheet.sheet_view.tabSelected = summary is None
    sheet.freeze_panes = "B2"
    for index, block in enumerate(blocks):
        if not index:
            sheet.append([plain_text(sheet, name) for name in block])
        for row in zip(*(_cells(sheet, *column) for column in block.items()), strict=True):
            sheet.append(row)
    if summary:
        front = book.create_sheet(summary.name)
        front.sheet_view.tabSelected = True
        book.active = 1
        write_summary(front, summary)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _cells(sheet: Any, heading: str, column: Cells) -> list[object]:
    if not isinstance(column, list):
        return [value if value == value else None for value in column.round(6).tolist()]
    numbers = number_cells(heading, column)
    return [_number(sheet, cell) if cell in numbers else plain_text(sheet, cell) for cell in column]


def _number(sheet: Any, cell: str) -> object:
    if not ends_in_a_spare_zero(cell):
        return float(cell)
    typed = WriteOnlyCell(sheet, float(cell))
    typed.number_format = "0." + "0" * len(cell.partition(".")[2])
    return typed
