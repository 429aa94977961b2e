"""A table, given in blocks of columns, as CSV, CGATS or xlsx. Text stays text in each."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from os import PathLike
from pathlib import Path

from shikisa.errors import check_choice
from shikisa.files.text.spreadsheet_text import guard
from shikisa.files.writing.cgats import write_cgats
from shikisa.files.writing.columns import Block, spelt

_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]')
_NEEDS_CARE = re.compile(r"""[",;\t\r\n'=+@＝＋－＠]|-(?!\d+\.?\d*\0)""")


def _quoted(cell: str) -> str:
    return '"' + cell.replace('"', '""') + '"' if _NEEDS_QUOTES.search(cell) else cell


def csv_cells(cells: list[str]) -> list[str]:
    distinct = set(cells)
    if not _NEEDS_CARE.search("\0".join([*distinct, ""])):
        return cells
    safe = {cell: _quoted(guard(cell)) for cell in distinct}
    return [safe[cell] for cell in cells]


def csv_text(blocks: Iterable[Block]) -> Iterator[str]:
    for index, block in enumerate(blocks):
        header = [] if index else [",".join(csv_cells(list(block)))]
        yield "\n".join([*header, *spelt(block, lambda _, cells: csv_cells(cells), ",", ""), ""])


def for_excel(text: Iterable[str]) -> bytes:
    """Without the byte-order mark, Excel reads Japanese in the system's code page."""
    return b"".join(piece.encode(errors="replace") for piece in chain(["\ufeff"], text))


def _xlsx(blocks: Iterable[Block]) -> bytes:
    from shikisa.files.writing.xlsx import write_xlsx  # openpyxl loads on first use

    return write_xlsx(blocks)


FORMATS: dict[str, Callable[[Iterable[Block]], bytes]] = {
    "csv": lambda blocks: for_excel(csv_text(blocks)),
    "xlsx": _xlsx,
    "cgats": write_cgats,
}


_SUFFIXES = {".csv": "csv", ".xlsx": "xlsx", ".txt": "cgats", ".cgats": "cgats"}


def format_of(path: str | PathLike[str], argument: str) -> str:
    """The format that a file's name asks for. An error names the ``argument``."""
    return _SUFFIXES[check_choice(argument, Path(path).suffix.lower(), _SUFFIXES)]


def write_table(blocks: Iterable[Block], file_format: str) -> bytes:
    return FORMATS[check_choice("format", file_format, FORMATS)](blocks)
