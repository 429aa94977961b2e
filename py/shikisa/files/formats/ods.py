"""OpenDocument spreadsheets (OASIS OpenDocument 1.2, part 1, chapter 9).

All the worksheets are in one part, so it is parsed once. A repeated row is kept once.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from shikisa.errors import ShikisaError
from shikisa.files.formats.workbook_cells import cell_text
from shikisa.files.formats.workbooks import damage_named, open_archive, worksheet_lines
from shikisa.files.size_limits import DEEPEST_XML, ROOM_FOR_TITLES, check_size
from shikisa.files.tables.grid import Grid, Line
from shikisa.files.text.safe_xml import guarded_parser
from shikisa.text import message

_OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0 "
_STYLE = "urn:oasis:names:tc:opendocument:xmlns:style:1.0 "
_TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0 "
_TEXT = "urn:oasis:names:tc:opendocument:xmlns:text:1.0 "
_CELLS = (_TABLE + "table-cell", _TABLE + "covered-table-cell")
_PARAGRAPHS = (_TEXT + "p", _TEXT + "h")
_WHITE_SPACE = {_TEXT + "s": " ", _TEXT + "tab": "\t", _TEXT + "line-break": "\n"}
_LONGEST_SPACE = 32
_PLAIN_NUMBER = re.compile(r"-?[0-9]+(?:\.[0-9]+)?")
_FORMULA_ERROR = re.compile(r"#\w|Err:")

Attributes = dict[str, str]


class _Row(NamedTuple):
    line: int
    repeats: int
    cells: list[str]


@dataclass
class _Worksheet:
    title: str
    is_hidden: bool
    rows: list[_Row] = field(default_factory=list)

    def lines(self) -> Iterator[Line]:
        count = sum(row.repeats for row in self.rows)
        check_size(count - ROOM_FOR_TITLES, sum(row.repeats * len(row.cells) for row in self.rows))
        return worksheet_lines(
            (row.line + repeat, row.cells.copy())
            for row in self.rows
            for repeat in range(row.repeats)
        )


def ods_grids(data: bytes) -> list[Grid]:
    """Return a grid for each worksheet, with the hidden ones last."""
    content = _Content()
    parser = guarded_parser(namespace_separator=" ")
    parser.StartElementHandler = content.start
    parser.EndElementHandler = content.end
    parser.CharacterDataHandler = content.characters
    with damage_named("ods"), open_archive(data) as archive:
        if "META-INF/manifest.xml" in archive.namelist():
            with archive.open("META-INF/manifest.xml") as manifest:
                if b"encryption-data" in manifest.read(1 << 20):
                    raise ShikisaError("password")
        with archive.open("content.xml") as part:
            # Large pieces, since expat parses an unfinished tag again with each new one.
            while piece := part.read(1 << 23):
                parser.Parse(piece)
        parser.Parse(b"", True)
    if not content.sheets:
        advice = message("advice.table")
        raise ShikisaError("format_unread", format="OpenDocument (.odt, .odp)", advice=advice)
    sheets = sorted(content.sheets, key=lambda sheet: sheet.is_hidden)
    return [Grid("ods", sheet.lines, sheet.title) for sheet in sheets]


class _Content:
    """Gathers the worksheets from the parser's events."""

    def __init__(self) -> None:
        self.sheets: list[_Worksheet] = []
        self._open: list[tuple[str, Attributes]] = [("", {})]
        self._hidden_styles: set[str] = set()
        self._line = 1
        self._row: list[str] = []
        self._blanks = 0
        self._cells_kept = 0
        self._text: list[str] = []
        # The depth of the open worksheet, cell and paragraph; 0 outside one.
        self._sheet_depth = 0
        self._cell_depth = 0
        self._paragraph_depth = 0

    def start(self, tag: str, attributes: Attributes) -> None:
        parent, parent_attributes = self._open[-1]
        depth = len(self._open)
        if depth > DEEPEST_XML:
            raise ShikisaError("xml_depth", limit=DEEPEST_XML)
        self._open.append((tag, attributes))
        if self._paragraph_depth:
            if tag in _WHITE_SPACE:
                count = min(_count(attributes, _TEXT + "c"), _LONGEST_SPACE)
                self._text.append(_WHITE_SPACE[tag] * count)
        elif self._cell_depth:
            # A paragraph that lies deeper belongs to a comment or a drawing.
            if tag in _PARAGRAPHS and depth == self._cell_depth + 1:
                self._paragraph_depth = depth
                self._text.append("\n")
        elif self._sheet_depth:
            if tag in _CELLS:
                self._cell_depth = depth
        elif tag == _TABLE + "table" and parent == _OFFICE + "spreadsheet":
            title = attributes.get(_TABLE + "name", str(len(self.sheets) + 1))
            is_hidden = attributes.get(_TABLE + "style-name") in self._hidden_styles
            self.sheets.append(_Worksheet(title, is_hidden))
            self._sheet_depth = depth
            self._line = 1
        elif tag == _STYLE + "table-properties" and attributes.get(_TABLE + "display") == "false":
            self._hidden_styles.add(parent_attributes.get(_STYLE + "name", ""))

    def characters(self, text: str) -> None:
        if self._paragraph_depth:
            self._text.append(text)

    def end(self, tag: str) -> None:
        attributes = self._open.pop()[1]
        depth = len(self._open)
        if depth == self._paragraph_depth:
            self._paragraph_depth = 0
        elif depth == self._cell_depth:
            self._end_cell(tag, attributes)
        elif depth == self._sheet_depth:
            self._sheet_depth = 0
        elif tag == _TABLE + "table-row" and self._sheet_depth and not self._cell_depth:
            self._end_row(attributes)

    def _end_cell(self, tag: str, attributes: Attributes) -> None:
        is_covered = tag != _CELLS[0]
        text = "" if is_covered else _value(attributes, "".join(self._text)[1:])
        repeats = _count(attributes, _TABLE + "number-columns-repeated")
        self._cell_depth = 0
        self._text.clear()
        if not text:
            self._blanks += repeats
            return
        self._cells_kept += self._blanks + repeats
        check_size(0, self._cells_kept)
        self._row += [""] * self._blanks
        self._row += [text] * repeats
        self._blanks = 0

    def _end_row(self, attributes: Attributes) -> None:
        repeats = _count(attributes, _TABLE + "number-rows-repeated")
        if self._row:
            rows = self.sheets[-1].rows
            rows.append(_Row(self._line, repeats, self._row))
            check_size(len(rows) - ROOM_FOR_TITLES)
        self._line += repeats
        self._row = []
        self._blanks = 0


def _count(attributes: Attributes, name: str) -> int:
    count = int(attributes.get(name, 1))
    if not 0 <= count < 2**53:
        raise ShikisaError("ods")
    return count


def _value(attributes: Attributes, shown: str) -> str:
    """Return a cell's text. A number has all its digits, whatever is ``shown`` of them."""
    kind = attributes.get(_OFFICE + "value-type")
    if kind == "date":
        return attributes[_OFFICE + "date-value"].removesuffix("T00:00:00").replace("T", " ")
    # A formula that failed may still carry the value 0.
    if kind not in ("float", "percentage", "currency") or _FORMULA_ERROR.match(shown):
        return attributes.get(_OFFICE + "string-value") or shown
    value = attributes.get(_OFFICE + "value", "")
    if not value:
        return shown
    if kind == "percentage":
        return cell_text(float(value), "0%")
    if shown.endswith("%"):
        return value + "%"
    # Sample 007 and lot 1.10 keep their zeros.
    is_exact = shown == value or (_PLAIN_NUMBER.fullmatch(shown) and float(shown) == float(value))
    return shown if is_exact else value
