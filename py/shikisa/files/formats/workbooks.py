"""What the readers of workbooks share: the limits on size, and the naming of damage."""

import io
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from shikisa.errors import ShikisaError
from shikisa.files.size_limits import MOST_UNPACKED_BYTES, ROOM_FOR_TITLES, check_size
from shikisa.files.tables.grid import Line


@contextmanager
def damage_named(code: str) -> Iterator[None]:
    """Raise the error ``code`` for whatever goes wrong in a parser."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions that we do not read
            yield
    except (ShikisaError, ImportError, MemoryError):
        raise
    except Exception:  # a damaged workbook surfaces as almost any exception
        raise ShikisaError(code) from None


def open_archive(data: bytes) -> zipfile.ZipFile:
    """Open a zip archive, unless it would unpack to too much."""
    archive = zipfile.ZipFile(io.BytesIO(data))
    # zipfile never unpacks more than the size that an entry states.
    if sum(entry.file_size for entry in archive.infolist()) > MOST_UNPACKED_BYTES:
        raise ShikisaError("xlsx_unpacked", limit=MOST_UNPACKED_BYTES // 10**6)
    return archive


def worksheet_lines(filled_rows: Iterable[Line]) -> Iterator[Line]:
    """Yield the rows within the limits, and one line with no cells for each run of blank rows."""
    last = 0
    cells = 0
    for count, (line, row) in enumerate(filled_rows, start=1):
        cells += len(row)
        check_size(count - ROOM_FOR_TITLES, cells)
        if line > last + 1:
            yield last + 1, []
        yield line, row
        last = line
