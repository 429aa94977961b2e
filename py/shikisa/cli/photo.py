"""The command for photographs."""

from argparse import Namespace
from dataclasses import replace
from pathlib import Path
from typing import Any

from shikisa.cli import options
from shikisa.cli.files import UNUSABLE
from shikisa.cli.terminal import read_file, show, show_json, show_table, warn
from shikisa.errors import ShikisaError, check_choice, check_whole
from shikisa.figures.png import palette_png
from shikisa.figures.table import Table
from shikisa.files.writing.paths import write_path
from shikisa.files.writing.tables import format_of, write_table
from shikisa.photo.calibration import Calibration, choose_calibration
from shikisa.photo.chart_values import read_chart_values
from shikisa.photo.marks import USUAL_CARD, Mark, read_corners, read_mark
from shikisa.photo.picture import Picture
from shikisa.photo.whole import MOST_STEPS
from shikisa.text import message
from shikisa.views.photo import overall
from shikisa.views.photo.gathered import PictureReport, gathered_columns, gathered_table, point_rows
from shikisa.views.photo.points import (
    gaps_table,
    measure_points,
    point_columns,
    points_table,
)


def add_commands(commands: Any) -> None:
    parser = options.command(commands, photo, "soil.jpg --chart auto --at 120,480", json=True)
    add = parser.add_argument
    add(
        "files",
        nargs="+",
        metavar="FILE",
        help="Read this JPEG, PNG, WebP or TIFF, or - for standard input. Several give one table.",
    )
    add(
        "--at",
        action="append",
        default=[],
        metavar="[NAME=]X,Y[,R]",
        help="Measure a spot of radius R, in pixels from the upright picture's top left. "
        "Repeat it for each spot.",
    )
    add(
        "--chart",
        metavar="auto|X1,Y1,…,X4,Y4",
        help="Calibrate by a chart. Give auto to find it, or its four corner patches in any order.",
    )
    add("--chart-values", metavar="FILE", help="Take the chart's colours from this file.")
    add(
        "--known",
        action="append",
        default=[],
        metavar="COLOUR=X,Y[,R]",
        help="With no chart, calibrate by a chip of known colour, as '10YR 5/6=120,80'. "
        "Repeat it for each chip.",
    )
    add("--grey", metavar="X,Y[,R]", help="With no chart, calibrate by a grey card or white here.")
    add(
        "--grey-value",
        metavar="VALUE",
        help="The grey card reflects this much, as 90%% or 'N 5'. The default is 18%%.",
    )
    add("--whole", action="store_true", help="List the whole picture's main colours and values.")
    add("--value-map", metavar="FILE", help="Save a map of Munsell value as .png.")
    add(
        "--steps",
        default=overall.USUAL_STEPS,
        help="Divide value into this many steps, from 2 to 11. The default is %(default)s.",
    )
    add("-o", "--output", metavar="FILE", help="Save the spots as .csv or .xlsx.")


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
        [read_mark(each) for each in arguments.known],
    )


def photo(arguments: Namespace) -> int:
    """Measure Munsell notation and ΔE in photographs, and say how large the error is."""
    file_format = arguments.output and format_of(arguments.output, "--output")
    if arguments.value_map:
        check_choice("--value-map", Path(arguments.value_map).suffix.lower(), [".png"])
    marks = [read_mark(each) for each in arguments.at]
    steps = check_whole("--steps", arguments.steps, 2, MOST_STEPS)
    if len(arguments.files) > 1:
        return _several(arguments, marks, steps, file_format)
    language = arguments.language
    found = _measure(arguments.files[0], arguments, marks, steps)
    if file_format:
        columns = point_columns(found.report, language)
        write_path(arguments.output, write_table([columns], file_format))
    if arguments.json:
        show_json(found.as_json(), language)
    else:
        _show_tables([points_table(found.report), gaps_table(found.report)], language)
        _show_tables(found.whole_tables(), language)
        for words in found.cautions():
            show(words, language)
    return 0


def _measure(path: str, arguments: Namespace, marks: list[Mark], steps: int) -> PictureReport:
    """Decode and measure one picture. Its pixels are freed on return."""
    from shikisa.photo.decoding import read_picture  # Pillow loads on first use

    picture = read_picture(read_file(path))
    how = _calibration(picture, arguments)
    report = measure_points(picture, how, marks, options.viewing(arguments))
    whole = {}
    if arguments.whole or arguments.value_map or not marks:
        index, values = overall.value_map(picture, how, steps)
        colours = overall.colour_shares(picture, how, overall.USUAL_COLOURS)
        whole = {"main_colours": colours, "values": values}
        if arguments.value_map:
            write_path(arguments.value_map, palette_png(index, [v.swatch.hex for v in values]))
    width, height = picture.size
    return PictureReport(report, whole, {"width": width, "height": height, "space": picture.space})


def _several(arguments: Namespace, marks: list[Mark], steps: int, file_format: str | None) -> int:
    """Measure each picture in turn, and show one table. A bad picture does not stop the rest."""
    if arguments.value_map:
        raise ShikisaError("one_picture", flag="--value-map")
    language = arguments.language
    options.viewing(arguments)  # A bad condition is no picture's fault.
    paths = list(dict.fromkeys(arguments.files))
    found = {}
    records = []
    for path in paths:
        try:
            found[path] = _measure(path, arguments, marks, steps)
            records.append({"file": path} | found[path].as_json())
        except ShikisaError as error:
            warn(message("place.reason", place=path, reason=error.text), language)
            records.append({"file": path, "error": error.text})
    reports = {path: each.report for path, each in found.items()}
    if file_format and reports:
        rows = {path: point_rows(report, language) for path, report in reports.items()}
        write_path(arguments.output, write_table([gathered_columns(rows)], file_format))
    if arguments.json:
        show_json({"pictures": records}, language)
    elif reports:
        _show_tables([gathered_table(reports)], language)
        for path, each in found.items():
            titled = [
                replace(table, title=message("place.reason", place=path, reason=table.title))
                for table in each.whole_tables()
            ]
            _show_tables(titled, language)
            for words in each.cautions():
                show(message("place.reason", place=path, reason=words), language)
    return 0 if len(found) == len(paths) else UNUSABLE


def _show_tables(tables: list[Table], language: str) -> None:
    for table in tables:
        if table.rows:
            show_table(table, language)
            print()
