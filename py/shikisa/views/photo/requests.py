"""The Photo view. The browser decodes the picture, and sends its pixels as the request's file."""

import json
from binascii import b2a_base64
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from shikisa.errors import ShikisaError, check_whole
from shikisa.figures.paint import Swatch
from shikisa.figures.png import palette_png
from shikisa.figures.table import Table
from shikisa.files.writing.tables import write_table
from shikisa.photo.calibration import Calibration, choose_calibration
from shikisa.photo.chart_values import possible_charts, read_chart_values
from shikisa.photo.finding import search
from shikisa.photo.marks import USUAL_CARD, Mark, read_corners, read_mark
from shikisa.photo.picture import Picture
from shikisa.photo.whole import MOST_STEPS
from shikisa.text import message
from shikisa.views.photo import points
from shikisa.views.photo.gathered import KeptReading, gathered_columns, kept_readings, row_columns
from shikisa.views.photo.overall import USUAL_COLOURS, colour_shares, shares_table, value_map
from shikisa.views.photo.trust import patches_table
from shikisa.views.request import Request, reads

_PICTURE_KEYS = ("width", "step", "space", "chart", "grey", "card", "chart_values", "known")

# A tap measures only the new spot, and fits nothing again.
_remembered_point = lru_cache(maxsize=64)(points.measure_point)


@dataclass(frozen=True)
class SpotsPage:
    """The spots' report, with the cards and tables that the page shows of it."""

    measured: points.SpotReport
    cards: list[points.Card]
    readings: list[KeptReading]
    gaps: Table
    patches: Table | None


@dataclass(frozen=True)
class WholePage:
    """A whole picture's values and main colours.

    ``map`` is the data address of a PNG file. The swatches go with the tables' rows.
    """

    map: str
    values: list[Swatch]
    value_table: Table
    colours: list[Swatch]
    colour_table: Table


@dataclass(frozen=True)
class FoundChart:
    """The corner patches of a chart that was found unaided, and whether it gives a calibration."""

    corners: list[list[int]]
    is_usable: bool


@lru_cache(maxsize=1)
def _picture(pixels: bytes, width: int, step: int, space: str) -> Picture:
    _remembered_point.cache_clear()
    _calibration.cache_clear()
    return Picture(np.frombuffer(pixels, np.uint8).reshape(-1, width, 4), space, step)


@lru_cache(maxsize=4)
def _calibration(
    picture: Picture, chart: str, grey: str, card: str, values: str, known: str = ""
) -> Calibration:
    return choose_calibration(
        picture,
        read_corners(chart) if chart else None,
        read_mark(grey) if grey else None,
        card.strip() or USUAL_CARD,
        np.array(json.loads(values)) if values else None,
        [Mark(**each) for each in json.loads(known or "[]")],
    )


def _calibrated(r: Request) -> tuple[Picture, Calibration]:
    picture = _picture(r.upload, r.count("width"), r.count("step"), r["space"])
    return picture, _calibration(
        picture, r["chart"], r["grey"], r["card"], r["chart_values"], r["known"]
    )


def _report(r: Request) -> points.SpotReport:
    marks = [Mark(**each) for each in json.loads(r["spots"] or "[]")]
    return points.measure_points(*_calibrated(r), marks, measure=_remembered_point)


@reads(*_PICTURE_KEYS, "spots")
def photo(r: Request) -> SpotsPage:
    report = _report(r)
    return SpotsPage(
        report,
        [points.card(each, report.calibration) for each in report.points],
        kept_readings(report),
        points.gaps_table(report),
        patches_table(report.calibration),
    )


@reads()
def photo_file(r: Request) -> bytes:
    """Write the kept readings as CSV. The request's file lists each picture's name and rows."""
    pictures = dict(json.loads(r.upload))
    if len(pictures) == 1:
        return write_table([row_columns(*pictures.values())], "csv")
    return write_table([gathered_columns(pictures)], "csv")


@reads(*_PICTURE_KEYS, "steps")
def photo_whole(r: Request) -> WholePage:
    steps = check_whole(message("label.steps"), r["steps"], 2, MOST_STEPS)
    picture, how = _calibrated(r)
    index, values = value_map(picture, how, steps, r.progress)
    png = palette_png(index, [each.swatch.hex for each in values])
    colours = colour_shares(picture, how, USUAL_COLOURS)
    level = message(f"level.{how.method}")
    return WholePage(
        "data:image/png;base64," + b2a_base64(png, newline=False).decode(),
        [each.swatch for each in values],
        shares_table(message("title.values", level=level), values),
        [each.swatch for each in colours],
        shares_table(message("title.main_colours", level=level), colours),
    )


@reads("width", "step", "space", "chart_values")
def photo_chart(r: Request) -> FoundChart:
    picture = _picture(r.upload, r.count("width"), r.count("step"), r["space"])
    values = r["chart_values"]
    references = possible_charts(np.array(json.loads(values)) if values else None)
    found = next(search(picture, references), None)
    if found is None:
        return FoundChart([], False)
    corners = found.corners.round().astype(int)
    try:
        _calibration(picture, ",".join(map(str, corners.ravel())), "", "", values)
    except ShikisaError:
        return FoundChart(corners.tolist(), False)
    return FoundChart(corners.tolist(), True)


@reads()
def chart_values(r: Request) -> str:
    """Read a measured chart once. The page sends the numbers back with each request."""
    return json.dumps(read_chart_values(r.upload).tolist())
