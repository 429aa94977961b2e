"""A workbook's cell of text, which no spreadsheet will take for a formula or an error."""

import re
from typing import Any

from openpyxl.cell import WriteOnlyCell

_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LIKE_AN_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)")


def text_cell(sheet: Any, text: str) -> Any:
    """Return a cell that can be styled."""
    cell = WriteOnlyCell(sheet, _storable(text) or None)
    if text:
        cell.data_type = "s"
    return cell


def plain_text(sheet: Any, text: str) -> object:
    """Return a bare string wherever that is safe, since it is written faster."""
    return text_cell(sheet, text) if text.startswith(("=", "#")) else _storable(text) or None


def _storable(text: str) -> str:
    return _LIKE_AN_ESCAPE.sub("_x005F_", _CONTROL.sub(" ", text))
