"""The flags that several commands share."""

from argparse import ArgumentParser, HelpFormatter, Namespace
from collections.abc import Callable
from dataclasses import fields
from typing import Any

from shikisa.cli.terminal import read_file
from shikisa.colorimetry.condition import Condition, condition
from shikisa.colorimetry.lights import Lamp
from shikisa.difference.fitted import FittedFormula
from shikisa.difference.formulas import FORMULAS
from shikisa.difference.options import Choice, Number, Option, Switch
from shikisa.errors import ShikisaError
from shikisa.files.lamps import light_from
from shikisa.files.options import DELIMITERS, DIRECTIONS, SPACES, ReadOptions
from shikisa.files.text.quantities import SURFACE_QUANTITIES
from shikisa.notation.fields import FORMULA_OPTIONS
from shikisa.notation.numbers import SCALES
from shikisa.text import LANGUAGES, translate

# The flags, of any command, that take one light.
_LIGHT_FLAGS = ("illuminant", "file_illuminant", "second_illuminant", "light")


class _Help(HelpFormatter):
    """Keep an example on one line, so that it can be pasted."""

    def _fill_text(self, text: str, width: int, indent: str) -> str:
        return text if text.startswith("example:") else super()._fill_text(text, width, indent)


def command(
    commands: Any,
    run: Callable[[Namespace], int | None],
    example: str,
    *,
    json: bool = False,
    reads_file: bool = False,
) -> ArgumentParser:
    """Add a command that has the function's name and docstring."""
    parser: ArgumentParser = commands.add_parser(
        run.__name__,
        help=run.__doc__,
        description=run.__doc__,
        epilog=f"example:\n  shikisa {run.__name__} {example}",
        formatter_class=_Help,
        allow_abbrev=False,
    )
    parser.set_defaults(run=lambda arguments: run(_with_lamps(arguments)))
    default = "The default is the file's own, or else" if reads_file else "The default is"
    add = parser.add_argument
    add(
        "--illuminant",
        metavar="LIGHT",
        help="Work under this light: A, B, C, D50 to D75, E, F1 to F12, LED-B1 and the like, "
        f"a temperature such as 3200K, or a lamp's file. {default} C.",
    )
    add("--observer", metavar="2|10", help=f"Use the 2° or the 10° observer. {default} 2.")
    add("--language", choices=LANGUAGES, default="en", help="Write the results in this language.")
    if json:
        add("--json", action="store_true", help="Print the results as JSON.")
    return parser


def _with_lamps(arguments: Namespace) -> Namespace:
    """Read each lamp's file once, so that no command has to tell a path from a name."""
    for flag in _LIGHT_FLAGS:
        given = getattr(arguments, flag, None)
        if given and isinstance(light := light_from(given), Lamp):
            setattr(arguments, flag, light)
    if listed := getattr(arguments, "lights", None):
        lights = [light_from(each) for each in listed.split(",")]
        # Results are listed by the light's name, and every lamp is called "lamp".
        if sum(isinstance(light, Lamp) for light in lights) > 1:
            raise ShikisaError("one_lamp")
        arguments.lights = ",".join(
            light.typed if isinstance(light, Lamp) else light for light in lights
        )
    return arguments


def viewing(arguments: Namespace) -> Condition:
    return condition(arguments.illuminant or "C", arguments.observer or 2)


def add_formula_file(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--formula-file", metavar="FILE", help="Load a formula that was fitted in the Studies view."
    )


def add_formula_options(parser: ArgumentParser) -> None:
    add_formula_file(parser)
    group = parser.add_argument_group("formula parameters")
    for name, option in FORMULA_OPTIONS.items():
        how: dict[str, Any] = {"metavar": "N"}
        if isinstance(option, Choice):
            how = {"choices": tuple(option.choices)}
        elif isinstance(option, Switch):
            how = {"action": "store_const", "const": True}
        group.add_argument(f"--{name.replace('_', '-')}", help=_option_help(name, option), **how)


def _option_help(name: str, option: Option) -> str:
    takers = [key for key, formula in FORMULAS.items() if name in formula.options]
    whose = "every formula" if len(takers) == len(FORMULAS) else ", ".join(takers)
    verb = "Switch on" if isinstance(option, Switch) else "Set"
    words = f"{verb} “{translate(option.label)}” in {whose}"
    if isinstance(option, Number):
        words += f", from {option.low:g} to {option.high:g}"
    words += "."
    if isinstance(option, Choice):
        words += f" The default is {option.default}."
    elif isinstance(option, Number) and option.default is not None:
        words += f" The default is {option.default:g}."
    return words.replace("%", "%%")


def formula_options(arguments: Namespace) -> dict[str, Any]:
    given = {name: getattr(arguments, name) for name in FORMULA_OPTIONS}
    return {name: value for name, value in given.items() if value is not None}


def custom_formula(arguments: Namespace) -> FittedFormula | None:
    path = arguments.formula_file
    return FittedFormula.from_json(read_file(path)) if path else None


def add_read_options(parser: ArgumentParser, *, show: bool = True) -> None:
    group = parser.add_argument_group(
        "reading the file",
        "Each is found from the file unless given. So are --illuminant and --observer.",
    )
    add = group.add_argument
    if show:
        add(
            "--show",
            action="store_true",
            help="Print the table as it was understood, and a command that fixes that reading, "
            "instead of the results.",
        )
    add("--sheet", metavar="NAME", help="Read this worksheet.")
    add("--header-rows", metavar="N", help="This many rows of headings, or 0, are above the data.")
    add("--rows", metavar="FIRST-LAST", help="The data are on these lines, as 8-20 or 8-.")
    add(
        "--direction",
        choices=DIRECTIONS,
        help="Each sample is one of the rows, or each is a spectrum down one of the columns.",
    )
    add("--columns", help="These columns hold the colour: headings or numbers from 1, as 2,3,4.")
    add("--space", choices=SPACES, help="The colour's columns are in this space.")
    add("--name-column", metavar="COLUMN", help="This column, or these, as 1,2, hold the names.")
    add(
        "--mode-column",
        metavar="COLUMN",
        help="Readings that differ in this column, such as a tile's face, are never averaged or "
        "compared. Give none to say that no column does.",
    )
    add(
        "--roles",
        help="Say what every column is, as 1=name,2=lab.L,3=lab.a,4=lab.b or 1=name,2-32=band. "
        "This overrules the other flags about columns.",
    )
    add("--quantity", choices=SURFACE_QUANTITIES, help="The file's spectra measure this.")
    add("--scale", choices=SCALES, help="The file's spectra or XYZ run to 100, or to 1.")
    add("--file-illuminant", metavar="LIGHT", help="The file's Lab or XYZ is under this light.")
    add("--file-observer", metavar="2|10", help="The file's Lab or XYZ is for this observer.")
    add("--encoding", help="The text is in this encoding, such as utf-8, cp932 or cp1252.")
    add("--delimiter", choices=DELIMITERS, help="This character separates the cells.")


def read_options(arguments: Namespace) -> ReadOptions:
    return ReadOptions(**{f.name: getattr(arguments, f.name, None) for f in fields(ReadOptions)})
