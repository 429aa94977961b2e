"""A figure as a file."""

from typing import Any

from shikisa.errors import check_choice
from shikisa.figures.figure_data import figure_csv

FORMATS = ("svg", "pdf", "png", "csv")


def write_figure(figure: dict[str, Any], file_format: str, language: str) -> bytes:
    if check_choice("format", file_format, FORMATS) == "csv":
        return figure_csv(figure, language)
    from shikisa.figures.drawing import draw  # Matplotlib loads on first use

    return draw(figure, file_format, language)
