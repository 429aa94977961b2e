"""The command for photographs."""

from argparse import Namespace
from pathlib import Path
from typing import Any

from shikisa.cli import options
from shikisa.cli.terminal import read_file, show, show_json, show_table
from shikisa.errors import ShikisaError, check_choice, check_whole
from shikisa.figures.png import palette_png
from shikisa.files.writing.paths import write_path
from shikisa.files.writing.tables import format_of, write_table
from shikisa.photo.calibration import Calibration, choose_calibration
from shikisa.photo.chart_values import read_chart_values
from shikisa.photo.marks import USUAL_CARD, read_corners, read_mark
from shikisa.photo.picture import Picture
from shikisa.photo.whole import MOST_STEPS
from shikisa.text import message
from shikisa.views.photo import overall
from shikisa.views.photo.points import (
    SpotReport,
    gaps_table,
    measure_points,
    point_columns,
    points_table,
)


def add_commands(commands: Any) -> None:
    parser = options.command(commands, photo, json=True)
    parser.add_argument("file", metavar="FILE", help="JPEG, PNG, WebP or TIFF; or -")
    parser.add_argument(
        "--at",
        action="append",
        default=[],
        metavar="[NAME=]X,Y[,R]",
        help="a spot and its radius, in pixels from the upright picture's top left; repeat it",
    )
    parser.add_argument(
        "--chart",
        metavar="X1,Y1,…,X4,Y4",
        help="the centres of a ColorChecker's four corner patches, in any order",
    )
    parser.add_argument("--chart-values", metavar="FILE", help="your own measurement of the chart")
    parser.add_argument("--grey", metavar="X,Y[,R]", help="a grey card or a white, if no chart")
    parser.add_argument("--grey-value", metavar="VALUE", help="such as 90%% or 'N 5'; default 18%%")
    parser.add_argument("--whole", action="store_true", help="list main colours and values")
    parser.add_argument("--value-map", metavar="FILE", help="write a map of value, as .png")
    parser.add_argument("--steps", default=overall.USUAL_STEPS, help="of value, 2 to 11; default 5")
    parser.add_argument("-o", "--output", metavar="FILE", help="save the spots as .csv or .xlsx")


def _calibration(picture: Picture, arguments: Namespace) -> Calibration:
    chart = arguments.chart
    grey = arguments.grey
    values = arguments.chart_values
    if values is not None and chart is None:
        raise ShikisaError("flag_alone", flag="--chart-values", needed="--chart")
    if arguments.grey_value is not None and grey is None:
        raise ShikisaError("flag_alone", flag="--grey-value", needed="--grey")
    return choose_calibration(
        picture,
        None if chart is None else read_corners(chart),
        None if grey is None else read_mark(grey),
        arguments.grey_value or USUAL_CARD,
        read_chart_values(read_file(values)) if values else None,
    )


def photo(arguments: Namespace) -> None:
    """Munsell notation and ΔE from a photograph, with their error"""
    from shikisa.photo.decoding import read_picture  # Pillow loads on first use

    language = arguments.language
    marks = [read_mark(each) for each in arguments.at]
    steps = check_whole("--steps", arguments.steps, 2, MOST_STEPS)
    file_format = arguments.output and format_of(arguments.output, "--output")
    if arguments.value_map:
        check_choice("--value-map", Path(arguments.value_map).suffix.lower(), [".png"])
    picture = read_picture(read_file(arguments.file))
    how = _calibration(picture, arguments)
    report = measure_points(picture, how, marks, options.viewing(arguments))
    if file_format:
        write_path(arguments.output, write_table([point_columns(report, language)], file_format))
    whole = {}
    if arguments.whole or arguments.value_map or not marks:
        index, values = overall.value_map(picture, how, steps)
        colours = overall.colour_shares(picture, how, overall.USUAL_COLOURS)
        whole = {"main_colours": colours, "values": values}
        if arguments.value_map:
            write_path(arguments.value_map, palette_png(index, [v.swatch.hex for v in values]))
    if arguments.json:
        width, height = picture.size
        about = {"width": width, "height": height, "space": picture.space}
        show_json(vars(report) | whole | {"picture": about}, language)
    else:
        _show_report(report, whole, language)


def _show_report(report: SpotReport, whole: dict[str, list[overall.Share]], language: str) -> None:
    """Print the tables, then how far to trust them."""
    trust = report.calibration
    tables = [points_table(report), gaps_table(report)]
    tables += [
        overall.shares_table(message(f"title.{key}", level=trust.label), shares)
        for key, shares in whole.items()
    ]
    for table in (table for table in tables if table.rows):
        show_table(table, language)
        print()
    doubts = [
        message("place.reason", place=point.name, reason=note)
        for point in report.points
        for note in point.notes
    ]
    for words in (trust.statement, *trust.notes, *doubts):
        show(words, language)
