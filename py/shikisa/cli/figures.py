"""Commands that write the page's figures."""

from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import Any

from shikisa.cli import options
from shikisa.cli.terminal import read_file, show_csv, show_table, warn
from shikisa.colorimetry.condition import condition
from shikisa.difference.rings import SPACES
from shikisa.figures.figure import Figure
from shikisa.figures.saving import write_figure
from shikisa.figures.serialise import serialise
from shikisa.files.writing.paths import write_path
from shikisa.views.grids.rings import REACHES
from shikisa.views.named_figures import (
    GRID_FIGURES,
    SPECTRA_FIGURES,
    grid_figure,
    grids_under,
    spectra_figure,
)
from shikisa.views.spectra.synthesis import choose_basis, spectra


def add_commands(commands: Any) -> None:
    parser = options.command(commands, grid, "--value 5 --space corrected -o grid.svg")
    add = parser.add_argument
    add("--value", default="5", help="Draw this Munsell value, from 1 to 9. The default is 5.")
    add(
        "--space",
        choices=SPACES,
        default="corrected",
        help="Draw the grid in this space. The default is corrected.",
    )
    add("--reach", choices=REACHES, default="12", help="Draw up to this chroma. The default is 12.")
    _add_output(parser, GRID_FIGURES)

    parser = options.command(commands, spectrum, '"5YR 6/8" "5PB 5/8" -o spectra.svg')
    add = parser.add_argument
    add("colours", nargs="+", metavar="COLOUR", help="A spectrum is made for each of these.")
    add(
        "--light",
        default="D65",
        help="With --figure reflected, light the colours with this. The default is D65.",
    )
    add(
        "--basis",
        default="paper",
        metavar="NAME_OR_FILE",
        help="Build the spectra from these components: paper (the default), learned (for paints), "
        "derived, or a file of your own chips' spectra.",
    )
    add("--unbounded", action="store_true", help="Let reflectance leave 0 to 1, as in the paper.")
    _add_output(parser, SPECTRA_FIGURES)


def _add_output(parser: ArgumentParser, figures: tuple[str, ...]) -> None:
    add = parser.add_argument
    which = f"Choose the figure. The default is {figures[0]}."
    add("--figure", choices=figures, default=figures[0], help=which)
    add("-o", "--output", metavar="FILE", help="Save the figure as .svg, .pdf, .png or .csv.")


def _write(figure: Figure, arguments: Namespace) -> None:
    """Save the figure, or print its numbers as CSV if no file is named."""
    path = arguments.output
    language = arguments.language
    file_format = Path(path).suffix[1:].lower() if path else "csv"
    data = write_figure(serialise(figure, language), file_format, language)
    if path:
        write_path(path, data)
    else:
        show_csv([data.decode("utf-8-sig")])


def grid(arguments: Namespace) -> None:
    """Draw a Munsell grid. With no --output, print how round and even it is."""
    wanted = options.viewing(arguments), arguments.value, arguments.space, arguments.reach
    if arguments.figure == "grid" and not arguments.output:
        report = grids_under(*wanted)
        show_table(report.roundness, arguments.language)
        print()
        show_table(report.unevenness, arguments.language)
    else:
        _write(grid_figure(arguments.figure, *wanted), arguments)


def spectrum(arguments: Namespace) -> None:
    """Draw the reflectances synthesised for some colours. With no --output, print them as CSV."""
    viewing = options.viewing(arguments)
    light = condition(arguments.light, viewing.observer)
    is_file = arguments.basis == "-" or Path(arguments.basis).is_file()
    chips = read_file(arguments.basis) if is_file else None
    basis = choose_basis("own" if is_file else arguments.basis, chips)
    report = spectra(arguments.colours, [light], viewing, basis, bounded=not arguments.unbounded)
    _write(spectra_figure(arguments.figure, report), arguments)
    for note in (note for own in report.notes for note in own):
        warn(note, arguments.language)
