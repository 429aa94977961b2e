"""A figure or a table as a file."""

from collections.abc import Iterable, Sequence
from typing import Any

from shikisa.errors import check_choice
from shikisa.figures.figure_table import Cell, figure_rows
from shikisa.figures.table import NOTHING
from shikisa.files.writing.tables import csv_cells, for_excel
from shikisa.text import translate

FORMATS = ("svg", "pdf", "png", "csv")


def write_figure(figure: dict[str, Any], file_format: str, language: str) -> bytes:
    if check_choice("format", file_format, FORMATS) == "csv":
        return _figure_csv(figure, language)
    from shikisa.figures.drawing import draw  # Matplotlib loads on first use

    return draw(figure, file_format, language)


def _figure_csv(figure: dict[str, Any], language: str) -> bytes:
    """Write the points of a serialised figure whose labels are already translated."""
    header, rows = figure_rows(figure)
    headings = [translate(heading, language) for heading in header]
    return _csv([headings, *rows])


def write_shown_table(header: list[str], rows: list[list[str]]) -> bytes:
    """Write a table's cells as CSV. A missing number is left blank."""
    plain = ([None if cell == NOTHING else cell for cell in row] for row in rows)
    return _csv([header, *plain])


def _csv(rows: Iterable[Sequence[Cell]]) -> bytes:
    lines = ([_cell(cell) for cell in row] for row in rows)
    return for_excel(",".join(csv_cells(line)) + "\n" for line in lines)


def _cell(value: Cell) -> str:
    return value if isinstance(value, str) else "" if value is None else f"{value:.10g}"
