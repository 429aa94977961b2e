"""Excel's binary workbooks, of 2003 and before, through xlrd."""

import io
from collections.abc import Iterator
from functools import partial
from typing import Any

import xlrd
from xlrd.compdoc import SIGNATURE, CompDoc

from shikisa.errors import ShikisaError
from shikisa.files.formats.workbook_cells import cell_text
from shikisa.files.formats.workbooks import damage_named, worksheet_lines
from shikisa.files.tables.grid import Grid, Line


def xls_grids(data: bytes) -> list[Grid]:
    """Return a grid for each worksheet, with the hidden ones last."""
    with damage_named("xls"):
        book = _open(data)
    # Public only on a sheet that has been loaded, and most sheets never are.
    order = sorted(range(book.nsheets), key=lambda index: bool(book._sheet_visibility[index]))
    if not order:
        raise ShikisaError("no_rows")
    titles = book.sheet_names()
    return [Grid("xls", partial(_lines, book, index), titles[index]) for index in order]


def _open(data: bytes) -> Any:
    if data.startswith(SIGNATURE):
        _inspect(CompDoc(data, logfile=io.StringIO()))
    try:
        return xlrd.open_workbook(
            file_contents=data,
            logfile=io.StringIO(),
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
        )
    except xlrd.XLRDError as error:
        raise ShikisaError("password" if "encrypted" in str(error) else "xls") from None


def _inspect(container: Any) -> None:
    """Refuse an xlsx with a password, which comes in the same container, and an endless stream."""
    for entry in container.dirlist:
        if entry.name == "EncryptedPackage":
            raise ShikisaError("password")
        is_short = entry.tot_size < container.min_size_std_stream
        if is_short and entry.name.lower() in ("workbook", "book"):
            _check_ends(container.SSAT, entry.first_SID)


def _check_ends(next_sectors: list[int], sector: int) -> None:
    """Follow a short stream's sectors. xlrd would follow a loop of them until memory ran out."""
    seen = set()
    while sector >= 0:
        if sector in seen:
            raise ShikisaError("xls")
        seen.add(sector)
        sector = next_sectors[sector]


def _lines(book: Any, index: int) -> Iterator[Line]:
    return worksheet_lines(_filled_rows(book, index))


def _filled_rows(book: Any, index: int) -> Iterator[Line]:
    with damage_named("xls"):
        sheet = book.sheet_by_index(index)
        formats = {
            style: getattr(book.format_map.get(record.format_key), "format_str", None) or ""
            for style, record in enumerate(book.xf_list)
        }
    for row in range(sheet.nrows):
        with damage_named("xls"):
            cells = [_text(c, formats.get(c.xf_index, ""), book.datemode) for c in sheet.row(row)]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield row + 1, cells


def _text(cell: Any, number_format: str, date_mode: int) -> str:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#N/A"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return str(bool(cell.value))
    if cell.ctype == xlrd.XL_CELL_DATE:
        try:
            moment = xlrd.xldate_as_datetime(cell.value, date_mode)
        except (OverflowError, ValueError):
            return "#VALUE!"
        return cell_text(moment.time() if 0 <= cell.value < 1 else moment, "")
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        return cell_text(int(cell.value) if cell.value % 1 == 0 else cell.value, number_format)
    return str(cell.value)
