"""Commands for typed colours."""

from argparse import Namespace
from typing import Any

from shikisa.cli import options
from shikisa.cli.terminal import show, show_json, show_table
from shikisa.text import message
from shikisa.views.colour import coordinates, describe
from shikisa.views.compare.comparison import compare_colours


def add_commands(commands: Any) -> None:
    parser = options.command(commands, diff, json=True)
    parser.add_argument("standard", metavar="STANDARD")
    parser.add_argument("sample", metavar="SAMPLE")
    parser.add_argument("--working", action="store_true", help="also work NCDF step by step")
    options.add_formula_options(parser)
    options.command(commands, convert, json=True).add_argument("colour", metavar="COLOUR")


def diff(arguments: Namespace) -> None:
    """the difference between two colours, by every formula"""
    viewing = options.viewing(arguments)
    language = arguments.language
    report = compare_colours(
        arguments.standard,
        arguments.sample,
        viewing,
        options.formula_options(arguments),
        options.custom_formula(arguments),
    )
    if arguments.json:
        public = ("differences", "sentence", "soil_contrast", "standard", "sample")
        under = {"illuminant": viewing.illuminant, "observer": viewing.observer}
        show_json({key: getattr(report, key) for key in public} | under, language)
        return
    show(report.sentence, language)
    tables = [report.formulas, report.coordinates]
    if arguments.working:
        tables.append(report.working)
    for table in tables:
        print()
        show_table(table, language)
    for field, colour in (("a", report.standard), ("b", report.sample)):
        for note in colour.notes:
            show(message("place.reason", place=message(f"field.{field}"), reason=note), language)


def convert(arguments: Namespace) -> None:
    """one colour in every space, with its names"""
    colour = describe(arguments.colour, options.viewing(arguments))
    if arguments.json:
        show_json(colour, arguments.language)
        return
    show_table(coordinates([colour], [message("field.colour")]), arguments.language)
    for note in colour.notes:
        show(note, arguments.language)
