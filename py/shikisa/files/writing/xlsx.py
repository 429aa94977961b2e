"""A table as an Excel workbook. A cell of text becomes a number only if nothing is lost."""

import io
import re
from collections.abc import Iterable
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell

from shikisa.files.writing.columns import Block, Cells
from shikisa.files.writing.number_cells import ends_in_a_spare_zero, number_cells

_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LIKE_AN_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)")


def write_xlsx(blocks: Iterable[Block]) -> bytes:
    book = Workbook(write_only=True)
    sheet = book.create_sheet("Shikisa")
    sheet.freeze_panes = "B2"
    for index, block in enumerate(blocks):
        if not index:
            sheet.append([_text(sheet, name) for name in block])
        for row in zip(*(_cells(sheet, *column) for column in block.items()), strict=True):
            sheet.append(row)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _cells(sheet: Any, heading: str, column: Cells) -> list[object]:
    if not isinstance(column, list):
        return [value if value == value else None for value in column.round(6).tolist()]
    numbers = number_cells(heading, column)
    return [_number(sheet, cell) if cell in numbers else _text(sheet, cell) for cell in column]


def _number(sheet: Any, cell: str) -> object:
    if not ends_in_a_spare_zero(cell):
        return float(cell)
    typed = WriteOnlyCell(sheet, float(cell))
    typed.number_format = "0." + "0" * len(cell.partition(".")[2])
    return typed


def _text(sheet: Any, cell: str) -> object:
    cell = _LIKE_AN_ESCAPE.sub("_x005F_", _CONTROL.sub(" ", cell))
    if not cell.startswith(("=", "#")):
        return cell or None
    typed = WriteOnlyCell(sheet, cell)
    typed.data_type = "s"  # not a formula, nor an error value
    return typed
