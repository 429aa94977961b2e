"""A figure's numbers as rows, for the table under a plot and for its CSV file."""

from typing import Any, NamedTuple, TypeAlias

import numpy as np

from shikisa.figures.table import NOTHING, Table
from shikisa.munsell.notation import parse_munsell
from shikisa.text import Words, message

Cell: TypeAlias = str | float | None
_SHOWN_DIGITS = 5


class FigureRows(NamedTuple):
    header: list[Words]
    rows: list[tuple[Cell, ...]]


def figure_rows(figure: dict[str, Any]) -> FigureRows:
    """List the visible points of a serialised figure whose labels are already translated.

    Curves that share their x get a column each. Otherwise each point gets a row.
    """
    series = [each for each in figure["series"] if each["shown"] and each["kind"] != "labels"]
    if any(each.get("fills") for each in series):
        # The lines between chips only repeat the chips' own coordinates.
        series = [each for each in series if each["kind"] != "line"]
    x_label = figure["x"]["label"]
    y_label = figure["y"]["label"]
    if not x_label and not y_label and any(each.get("fills") for each in series):
        return _notation_rows(series)
    ticks = figure["x"]["names"]
    if series and all(each["kind"] == "line" and each["x"] == series[0]["x"] for each in series):
        header: list[Words] = [x_label, *(each["label"] or y_label for each in series)]
        columns = [series[0]["x"], *(each["y"] for each in series)]
        if names := series[0].get("names"):
            named = [row for row in zip(names, *columns, strict=True) if row[1] is not None]
            return FigureRows([message("label.point_name"), *header], named)
        return FigureRows(header, list(zip(*columns, strict=True)))
    header = [message("label.series"), message("label.point_name")]
    rows: list[tuple[Cell, ...]] = [
        (each["label"], name, ticks[round(x)] if ticks else x, y)
        for each in series
        for x, y, name in zip(
            each["x"], each["y"], each.get("names") or [""] * len(each["x"]), strict=True
        )
        if x is not None and y is not None
    ]
    return FigureRows([*header, x_label or "x", y_label or "y"], rows)


def _notation_rows(series: list[dict[str, Any]]) -> FigureRows:
    """List the chips of a wheel or solid by notation. With no axes, their places mean nothing."""
    rows: list[tuple[Cell, ...]] = []
    for each in series:
        for name in sorted(each["names"], key=lambda name: tuple(parse_munsell(name))):
            _, value, chroma = map(float, parse_munsell(name))
            rows.append((each["label"], name, name.split()[0], value, chroma))
    labels = ("series", "notation", "hue", "value", "chroma")
    return FigureRows([message(f"label.{label}") for label in labels], rows)


def figure_table(figure: dict[str, Any]) -> Table:
    """Format ``figure_rows`` for the screen: numbers are rounded and blank columns left out."""
    header, rows = figure_rows(figure)
    used = [n for n in range(len(header)) if not rows or any(row[n] != "" for row in rows)]
    shown = [[_shown(row[n]) for n in used] for row in rows]
    return Table(figure["title"], [header[n] for n in used], shown)


def _shown(cell: Cell) -> str:
    if cell is None or isinstance(cell, str):
        return cell or NOTHING
    # Adding zero turns -0.0 into 0.0.
    return np.format_float_positional(cell + 0.0, _SHOWN_DIGITS, fractional=False, trim="-")
