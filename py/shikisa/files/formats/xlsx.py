"""Excel workbooks, through openpyxl, after a look inside for what could exhaust memory.

openpyxl's parts are used one by one. Its ``load_workbook`` may parse every sheet just to size it,
and pads each row out to its last formatted cell, which can be the 16,384th.
"""

import io
from collections.abc import Iterator
from functools import cached_property, partial
from itertools import islice
from typing import Any, cast
from xml.etree.ElementTree import iterparse
from xml.parsers import expat

from openpyxl.cell.text import Text as RichText
from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_MAX_SIZE
from openpyxl.styles.stylesheet import apply_stylesheet
from openpyxl.worksheet._reader import WorkSheetParser
from openpyxl.xml.constants import SHARED_STRINGS, SHEET_MAIN_NS

from shikisa.errors import ShikisaError
from shikisa.files.formats.workbook_cells import cell_text
from shikisa.files.formats.workbooks import damage_named, open_archive, worksheet_lines
from shikisa.files.size_limits import DEEPEST_XML, MOST_ROWS, ROOM_FOR_TITLES, check_size
from shikisa.files.tables.grid import Grid, Line
from shikisa.files.text.safe_xml import guarded_parser

Lines = Iterator[Line]

_PEEKED_BYTES = 1 << 18
_ROWS_AT_ONCE = 64
_SHORTEST_ROW = len("<row><c><v>1</v></c></row>")


def xlsx_grids(data: bytes) -> list[Grid]:
    """Return a grid for each worksheet, with the hidden ones last."""
    with damage_named("xlsx"):
        _inspect(data)
        book = _Book(data)
    return [Grid("xlsx", partial(book.lines, title), title) for title in book.parts]


class _Book:
    def __init__(self, data: bytes) -> None:
        reader: Any = ExcelReader(io.BytesIO(data), read_only=True, keep_links=False)
        reader.read_manifest()
        reader.read_workbook()
        apply_stylesheet(reader.archive, reader.wb)
        self.archive, self._book, self._package = reader.archive, reader.wb, reader.package
        sheets = sorted(reader.parser.find_sheets(), key=lambda each: "idden" in str(each[0].state))
        self.parts: dict[str, str] = {
            sheet.name: link.target
            for sheet, link in sheets
            if link.target in reader.valid_files and "chartsheet" not in link.Type
        }
        self._counted: set[str] = set()
        if not self.parts:
            raise ShikisaError("xlsx")
        own = dict(enumerate(self._book._number_formats, start=BUILTIN_FORMATS_MAX_SIZE))
        known = BUILTIN_FORMATS | own
        self._formats = dict(enumerate(known.get(s.numFmtId, "") for s in self._book._cell_styles))

    @cached_property
    def _strings(self) -> list[str]:
        """With their escapes whole, of which openpyxl's own reader would undo a part."""
        strings = []
        if listed := self._package.find(SHARED_STRINGS):
            with self.archive.open(listed.PartName[1:]) as part:
                for _, node in iterparse(part):
                    if node.tag == f"{{{SHEET_MAIN_NS}}}si":
                        rich: Any = RichText.from_tree(cast(Any, node))
                        strings.append(rich.content)
                        node.clear()
        return strings

    def lines(self, title: str) -> Lines:
        return worksheet_lines(self._guarded_rows(self.parts[title]))

    def _guarded_rows(self, path: str) -> Lines:
        rows = self._filled_rows(path)
        while True:
            with damage_named("xlsx"):
                some = list(islice(rows, _ROWS_AT_ONCE))
            if not some:
                return
            yield from some

    def _filled_rows(self, path: str) -> Lines:
        is_large = self.archive.getinfo(path).file_size > MOST_ROWS * _SHORTEST_ROW
        if is_large and path not in self._counted:
            with self.archive.open(path) as part:
                _count_rows(part)
            self._counted.add(path)
        with self.archive.open(path) as part:
            parser: Any = WorkSheetParser(
                part,
                self._strings,
                data_only=True,
                epoch=self._book.epoch,
                date_formats=self._book._date_formats,
                timedelta_formats=self._book._timedelta_formats,
            )
            for line, cells in parser.parse():
                parser.row_dimensions.clear()
                if filled := [cell for cell in cells if cell["value"] not in (None, "")]:
                    row = [""] * max(cell["column"] for cell in filled)
                    for cell in filled:
                        shown_as = self._formats.get(cell["style_id"], "")
                        row[cell["column"] - 1] = cell_text(cell["value"], shown_as)
                    yield line, row


def _count_rows(part: Any) -> None:
    """Refuse a sheet that is far too long in the time it takes to unpack, without parsing it."""
    rows = 0
    while chunk := part.read(_PEEKED_BYTES):
        rows += sum(b"v>" in row or b"is>" in row for row in chunk.split(b"row>")[:-1])
        check_size(rows - ROOM_FOR_TITLES)


def _inspect(data: bytes) -> None:
    with open_archive(data) as archive:
        for entry in archive.infolist():
            with archive.open(entry) as part:
                _inspect_part(part)


def _inspect_part(part: Any) -> None:
    """Read past the prologue, where a DOCTYPE would stand. Pictures are not XML, and pass."""
    parser = guarded_parser()
    depth = deepest = 0

    def descend(step: int) -> None:
        nonlocal depth, deepest
        depth += step
        deepest = max(deepest, depth)

    parser.StartElementHandler = lambda _tag, _attributes: descend(1)
    parser.EndElementHandler = lambda _tag: descend(-1)
    try:
        while not deepest and (chunk := part.read(_PEEKED_BYTES)):
            parser.Parse(chunk)
    except expat.ExpatError:
        return
    if deepest > DEEPEST_XML:
        raise ShikisaError("xml_depth", limit=DEEPEST_XML)
