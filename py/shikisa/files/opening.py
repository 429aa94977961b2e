"""Open any supported file. Its bytes tell its format, and its name never does."""

from collections.abc import Callable, Iterable
from typing import TypeVar

from shikisa.errors import ShikisaError
from shikisa.files.contents import Contents
from shikisa.files.formats.cgats import read_cgats, sheet_of
from shikisa.files.formats.cgats_tables import is_cgats, tables_of
from shikisa.files.formats.cxf import read_cxf
from shikisa.files.formats.gimp import is_gimp, read_gimp
from shikisa.files.formats.jcamp import is_jcamp, read_jcamp
from shikisa.files.formats.qtx import is_qtx, read_qtx
from shikisa.files.formats.spectrometers import read_spectrometer
from shikisa.files.formats.tm27 import read_tm27
from shikisa.files.formats.unread import refuse_known_format
from shikisa.files.formats.xrite import is_xrite, read_xrite
from shikisa.files.options import IsHeader, ReadOptions
from shikisa.files.size_limits import check_bytes
from shikisa.files.tables.delimited import delimited_lines
from shikisa.files.tables.detection import read_grid, to_sheet
from shikisa.files.tables.layout import colour_sources, column_named
from shikisa.files.tables.sheet import Line, Sheet
from shikisa.files.text.decoding import Decoded, decode
from shikisa.files.text.safe_xml import parse_xml
from shikisa.text import message, quote

T = TypeVar("T", Contents, Sheet)
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
# These mean that a worksheet holds something else, so that the next is worth trying.
_NOTHING_HERE = ("no_rows", "no_colours", "no_column")


def _is_xml(text: str) -> bool:
    start = text[:2000].lstrip().lower()
    is_named = "cxf" in start or "iestm27" in start
    return start.startswith(("<?xml", "<!")) or (start.startswith("<") and is_named)


def _read_xml(text: str) -> Contents:
    root = parse_xml(text)
    if root.children[0].tag.startswith("iestm27"):
        return read_tm27(root)
    if root.children[0].tag != "cxf":
        raise ShikisaError("not_cxf")
    return read_cxf(root)


# The formats that give their samples one by one: a test of the text, and the reader.
RECORD_FORMATS: tuple[tuple[Callable[[str], bool], Callable[[str], Contents]], ...] = (
    (_is_xml, _read_xml),
    (is_xrite, read_xrite),
    (is_qtx, read_qtx),
    (is_jcamp, read_jcamp),
    (is_gimp, read_gimp),
)


def read_contents(data: bytes, options: ReadOptions) -> Contents:
    if _is_workbook(data):
        return _from_workbook(data, options, lambda lines: read_grid("xlsx", lines, options))
    decoded = _decoded(data, options)
    contents = _from_text(decoded.text, options)
    contents.encoding, contents.notes = decoded.encoding, [*decoded.notes, *contents.notes]
    return contents


def _from_text(text: str, options: ReadOptions) -> Contents:
    for is_format, read in RECORD_FORMATS:
        if is_format(text):
            return _overruled(read(text), options)
    if is_cgats(text):
        return read_cgats(text, options)
    if (contents := read_spectrometer(text, options)) is not None:
        return contents
    return read_grid(*delimited_lines(text, options.delimiter, options.is_header), options)


def read_sheet(data: bytes, options: ReadOptions, is_header: IsHeader | None) -> Sheet:
    """A table as it stands, for files that hold more than colours."""

    def from_lines(lines: Iterable[Line]) -> Sheet:
        sheet = to_sheet("xlsx", lines, is_header)
        if not (is_header and is_header(sheet.header)) and not colour_sources(sheet):
            raise ShikisaError(
                "no_colours", headings=tuple(quote(h, 20) for h in sheet.header[:12])
            )
        return sheet

    if _is_workbook(data):
        sheet = _from_workbook(data, options, from_lines)
    else:
        text, _, notes = _decoded(data, options)
        if is_cgats(text) and (tables := tables_of(text)):
            sheet = sheet_of(tables[0])
            sheet.titles = [f"{key} {value}" for key, value in tables[0].keywords]
        else:
            sheet = to_sheet(*delimited_lines(text, options.delimiter, is_header), is_header)
        sheet.notes += notes
    if not len(sheet):
        raise ShikisaError("no_rows")
    return sheet


def _is_workbook(data: bytes) -> bool:
    check_bytes(len(data))
    if data.startswith(_OLD_EXCEL):
        raise ShikisaError("xls")
    refuse_known_format(data)
    return data.startswith(_ZIP)


def _decoded(data: bytes, options: ReadOptions) -> Decoded:
    decoded = decode(data, options.encoding)
    if not decoded.text or decoded.text.isspace():
        raise ShikisaError("no_rows")
    return decoded


def _from_workbook(data: bytes, options: ReadOptions, read: Callable[[Iterable[Line]], T]) -> T:
    """The named worksheet, or the first that holds colours."""
    from shikisa.files.tables.workbook import worksheets  # openpyxl loads on first use

    refusals = []
    with worksheets(data, options.sheet) as sheets:
        for title, lines in sheets[:1] if options.sheet else sheets:
            try:
                found = read(lines)
            except ShikisaError as error:
                if error.code not in _NOTHING_HERE:
                    raise
                refusals.append(error)
                continue
            if others := tuple(quote(other) for other, _ in sheets if other != title):
                found.notes.append(message("note.worksheet", sheet=quote(title), others=others))
            return found
    telling = (error for error in refusals if error.code != "no_rows")
    raise next(telling, ShikisaError("no_rows"))


def _overruled(contents: Contents, options: ReadOptions) -> Contents:
    """In a format of records the user can still choose the names, and Lab over the spectrum."""
    header = ["name", *(column.heading for column in contents.columns)]
    if options.name_column and (at := column_named(header, options.name_column)):
        contents.names = list(contents.columns[at - 1].cells)
    wants_coordinates = options.space not in (None, "spectrum") or "L*" in options.wanted_columns
    if wants_coordinates:
        contents.coordinates = [c for c in contents.coordinates if options.space in (None, c.space)]
        if not contents.coordinates:
            raise ShikisaError("columns_and_space")
        contents.spectra, contents.sources = (
            [],
            [message(f"source.{contents.coordinates[0].space}")],
        )
    return contents
