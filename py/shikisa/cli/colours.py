"""Commands for typed colours."""

from argparse import Namespace
from typing import Any

from shikisa.cli import options
from shikisa.cli.terminal import show, show_json, show_table
from shikisa.text import message
from shikisa.views.colour import coordinates, describe
from shikisa.views.compare.comparison import compare_colours


def add_commands(commands: Any) -> None:
    parser = options.command(commands, diff, '"2.5YR 7/4" "lab(70.86 10.10 19.92)"', json=True)
    add = parser.add_argument
    add("standard", metavar="STANDARD", help="The difference is measured from this colour.")
    add("sample", metavar="SAMPLE", help="This colour is compared with the standard.")
    add("--working", action="store_true", help="Also show each step of NCDF's calculation.")
    options.add_formula_options(parser)

    parser = options.command(commands, convert, '"5YR 7/4" --illuminant D65', json=True)
    parser.add_argument(
        "colour", metavar="COLOUR", help="Type it as 5YR 7/4, lab(70 10 20), #c8a88a and so on."
    )


def diff(arguments: Namespace) -> None:
    """Show the difference between two colours, by every formula."""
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
    """Show one colour in every space, with its names."""
    colour = describe(arguments.colour, options.viewing(arguments))
    if arguments.json:
        show_json(colour, arguments.language)
        return
    show_table(coordinates([colour], [message("field.colour")]), arguments.language)
    for note in colour.notes:
        show(note, arguments.language)
