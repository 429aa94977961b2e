"""Excel workbooks, through openpyxl, after a look inside for what could exhaust memory.

openpyxl's parts are used one by one. Its ``load_workbook`` may parse every sheet just to size it,
and pads each row out to its last formatted cell, which can be the 16,384th.
"""

import io
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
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

from shikisa.errors import ShikisaError, check_choice
from shikisa.files.size_limits import DEEPEST_XML, MOST_ROWS, MOST_UNPACKED_BYTES, check_size
from shikisa.files.tables.workbook_cells import cell_text
from shikisa.files.text.safe_xml import guarded_parser

Lines = Iterator[tuple[int, list[str]]]

_PEEKED_BYTES = 1 << 18
_ROWS_AT_ONCE = 64
# Titles and headings are not samples; whoever reads the lines applies the exact limit.
_SPARE_ROWS = 1000
_SHORTEST_ROW = len("<row><c><v>1</v></c></row>")


@contextmanager
def worksheets(data: bytes, name: str | None) -> Iterator[list[tuple[str, Lines]]]:
    """Each sheet's title and lines: the named sheet, then the visible ones, then the hidden.

    A line is a row's number and its cells, up to the last that holds anything. A run of blank
    rows comes as one line with no cells.
    """
    with _damage_named():
        _inspect(data)
        book = _Book(data)
    with book.archive:
        if name:
            check_choice("sheet", name, list(book.parts))
        titles = sorted(book.parts, key=lambda title: title != name)
        yield [(title, book.lines(title)) for title in titles]


@contextmanager
def _damage_named() -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions that we do not read
            yield
    except (ShikisaError, ImportError, MemoryError):
        raise
    except Exception:  # a damaged workbook surfaces as almost any exception
        raise ShikisaError("xlsx") from None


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
        rows = self._filled_rows(self.parts[title])
        last = count = cells = 0
        while True:
            with _damage_named():
                some = list(islice(rows, _ROWS_AT_ONCE))
            if not some:
                return
            for line, row in some:
                count, cells = count + 1, cells + len(row)
                check_size(count - _SPARE_ROWS, cells)
                if line > last + 1:
                    yield last + 1, []
                yield line, row
                last = line

    def _filled_rows(self, path: str) -> Lines:
        if self.archive.getinfo(path).file_size > MOST_ROWS * _SHORTEST_ROW:
            with self.archive.open(path) as part:
                _count_rows(part)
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
        check_size(rows - _SPARE_ROWS)


def _inspect(data: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        # zipfile never unpacks more than the size that an entry states.
        if sum(entry.file_size for entry in archive.infolist()) > MOST_UNPACKED_BYTES:
            raise ShikisaError("xlsx_unpacked", limit=MOST_UNPACKED_BYTES // 10**6)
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
