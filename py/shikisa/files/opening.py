"""Open any supported file. Its bytes tell its format, and its name never does."""

import re
from collections.abc import Iterator
from functools import cached_property
from importlib import import_module
from typing import Any, NamedTuple

from shikisa.errors import ShikisaError
from shikisa.files.contents import Contents
from shikisa.files.options import ReadOptions
from shikisa.files.size_limits import check_bytes
from shikisa.files.tables.delimited import text_grids
from shikisa.files.tables.grid import Grid
from shikisa.files.tables.layout import column_named
from shikisa.files.tables.reading import read_grids
from shikisa.files.text.decoding import Decoded, decode
from shikisa.text import Text, message

_SEARCHED_CHARACTERS = 200_000


class Format(NamedTuple):
    """How a format is told, and what reads it.

    ``signature`` is a pattern that must match at the start: of the file's bytes if it is bytes,
    and else of its text, in any case. The readers are given the same bytes or text. They are named
    as ``module.function`` in ``formats/``, and imported only when the signature matches.
    ``samples`` returns ``Contents``, and ``grids`` a list of ``Grid``; None passes the file on.
    """

    signature: bytes | str
    samples: str = ""
    grids: str = ""
    takes_options: bool = False


_ZIP = rb"PK\x03\x04"
_LINE = r"(?:[^\n]*+\n)*?"
_TAG = r"\s*+(?=<).*?<(?:[\w.-]++:)?"

# The first format that takes a file wins. What none takes is delimited text.
FORMATS = (
    Format(
        _ZIP + rb"(?:.{26}mimetypeapplication/vnd\.oasis|.*META-INF/manifest\.xml)",
        grids="ods.ods_grids",
    ),
    Format(_ZIP + rb".*?(?:\[Content_Types]|_rels/|docProps/|xl/work)", grids="xlsx.xlsx_grids"),
    Format(rb"\xd0\xcf\x11\xe0|\x09[\0\2\4\x08][\4\6\x08\x10]\0", grids="xls.xls_grids"),
    Format(_TAG + r"cxf\b", "cxf.read_cxf"),
    Format(_TAG + r"iestm27", "tm27.read_tm27"),
    Format(r"\s*\[FILE INFO].*\[STANDARD]", "xrite.read_xrite"),
    Format(
        rf"(?={_LINE}[ \t]*+\[ *+(?:STANDARD|BATCH)(?:_DATA)?[ _]*+\d* *])"
        rf"(?:.*_DATA|{_LINE}[ \t]*+(?:STD|BAT)_)",
        "qtx.read_qtx",
    ),
    Format(r"\s*##\s*(?:TITLE|JCAMP-?DX)\s*=", "jcamp.read_jcamp"),
    Format(r"\s*GIMP Palette", "gimp.read_gimp"),
    Format(r'\s*(?:\{\s*["}]|\[\s*[\[\]{"])', grids="json_records.json_grids"),
    Format(
        _LINE + r"[ \t]*+BEGIN_DATA_FORMAT\b",
        "cgats.read_cgats",
        "cgats_tables.cgats_grids",
        takes_options=True,
    ),
    Format(
        _LINE + r"(?:>>>>>|XYDATA|#DATA|data=)",
        "spectrometers.read_spectrometer",
        takes_options=True,
    ),
    # The refusals come last.
    Format(rb"", grids="unread.refuse_known_format"),
    Format(r"\s*<(?:\?xml|!)", grids="unread.refuse_xml"),
)


class _File:
    """A file's bytes, decoded only when a format needs its text."""

    def __init__(self, data: bytes, encoding: str | None) -> None:
        check_bytes(len(data))
        self._data = data
        self._encoding = encoding
        self.decoded: Decoded | None = None

    @property
    def text(self) -> str:
        self.decoded = self.decoded or decode(self._data, self._encoding)
        if not self.decoded.text or self.decoded.text.isspace():
            raise ShikisaError("no_rows")
        return self.decoded.text

    @cached_property
    def _start(self) -> str:
        try:
            return self.text[:_SEARCHED_CHARACTERS]
        except ShikisaError:
            return ""  # a later format may know these bytes; if none does, ``text`` raises again

    def matches(self) -> Iterator[tuple[Format, bytes | str]]:
        """Yield each format whose signature matches, with what its readers take."""
        for each in FORMATS:
            if isinstance(each.signature, bytes):
                if re.match(each.signature, self._data, re.DOTALL):
                    yield each, self._data
            elif re.match(each.signature, self._start, re.DOTALL | re.IGNORECASE):
                yield each, self.text


def _call(reader: str, *arguments: object) -> Any:
    module, _, function = reader.partition(".")
    return getattr(import_module(f"shikisa.files.formats.{module}"), function)(*arguments)


def read_contents(data: bytes, options: ReadOptions) -> Contents:
    """Return what a file says of its samples."""
    file = _File(data, options.encoding)
    for each, source in file.matches():
        if (contents := _read_as(each, source, options)) is not None:
            break
    else:
        source = file.text
        contents = read_grids(text_grids(source, options), options)
    if isinstance(source, str) and file.decoded:
        contents.encoding = file.decoded.encoding
        contents.notes = [*file.decoded.notes, *contents.notes]
    return contents


def _read_as(found: Format, source: bytes | str, options: ReadOptions) -> Contents | None:
    contents: Contents | None
    if not found.samples:
        grids = _call(found.grids, source)
        contents = read_grids(grids, options) if grids else None
    elif found.takes_options:
        contents = _call(found.samples, source, options)
    elif (contents := _call(found.samples, source)) is not None:
        contents = _overruled(contents, options)
    return contents


def grids_of(data: bytes, options: ReadOptions) -> tuple[list[Grid], list[Text]]:
    """Return a file's tables as they stand, and any notes on its encoding."""
    file = _File(data, options.encoding)
    for each, source in file.matches():
        if each.grids and (grids := _call(each.grids, source)):
            break
    else:
        source = file.text
        grids = text_grids(source, options)
    return grids, file.decoded.notes if isinstance(source, str) and file.decoded else []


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
