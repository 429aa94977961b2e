"""The limits on a file's size."""

import re
from itertools import islice

from shikisa.errors import ShikisaError

MOST_BYTES = 100_000_000
MOST_PIXELS = 120_000_000
MOST_ROWS = 1_000_000
MOST_CELLS = 20_000_000
MOST_UNPACKED_BYTES = 500_000_000
DEEPEST_XML = 64
MOST_XML_ELEMENTS = 2_000_000
DEEPEST_JSON = 32
# Titles and headings are not samples; whoever reads the lines applies the exact limit.
ROOM_FOR_TITLES = 1000
_FILLED_LINE = re.compile(r"[^\s,;].*")


def check_size(rows: int, cells: int = 0) -> None:
    if rows > MOST_ROWS:
        raise ShikisaError("too_many_rows", limit=f"{MOST_ROWS:,}")
    if cells > MOST_CELLS:
        raise ShikisaError("too_many_cells", limit=f"{MOST_CELLS:,}")


def check_bytes(size: int) -> None:
    if size > MOST_BYTES:
        raise ShikisaError("too_large", limit=MOST_BYTES // 10**6)


def check_lines(text: str, lines_a_row: int = 1) -> None:
    """Refuse a text of too many rows at once, before any line of it is held in memory."""
    most = (MOST_ROWS + ROOM_FOR_TITLES) * lines_a_row
    if text.count("\n") > most and next(islice(_FILLED_LINE.finditer(text), most, None), None):
        check_size(MOST_ROWS + 1)
