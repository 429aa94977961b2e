"""A figure's numbers as CSV."""

from typing import Any

from shikisa.figures.figure_table import Cell, figure_rows
from shikisa.files.writing.tables import csv_cells, for_excel
from shikisa.text import translate


def figure_csv(figure: dict[str, Any], language: str) -> bytes:
    """Write the points of a serialised figure whose labels are already translated."""
    header, rows = figure_rows(figure)
    headings = [translate(heading, language) for heading in header]
    lines = ([_cell(cell) for cell in row] for row in (headings, *rows))
    return for_excel(",".join(csv_cells(line)) + "\n" for line in lines)


def _cell(value: Cell) -> str:
    return value if isinstance(value, str) else "" if value is None else f"{value:.10g}"
