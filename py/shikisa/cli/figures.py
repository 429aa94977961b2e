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
    parser = options.command(commands, grid)
    parser.add_argument("--value", default="5", help="Munsell value, 1 to 9; default 5")
    parser.add_argument("--space", choices=SPACES, default="corrected")
    parser.add_argument("--reach", choices=REACHES, default="12", help="the highest chroma drawn")
    _add_output(parser, GRID_FIGURES)

    parser = options.command(commands, spectrum)
    parser.add_argument("colours", nargs="+", metavar="COLOUR")
    parser.add_argument("--light", default="D65", help="for --figure reflected; default D65")
    parser.add_argument(
        "--basis",
        default="paper",
        metavar="NAME_OR_FILE",
        help="paper (default), learned (for paints), derived, or a file of your own chips' spectra",
    )
    parser.add_argument("--unbounded", action="store_true", help="the paper's result, unbounded")
    _add_output(parser, SPECTRA_FIGURES)


def _add_output(parser: ArgumentParser, figures: tuple[str, ...]) -> None:
    parser.add_argument("--figure", choices=figures, default=figures[0])
    parser.add_argument("-o", "--output", metavar="FILE", help=".svg, .pdf, .png or .csv")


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
    """a Munsell grid as a figure; with no --output, how round and even it is"""
    wanted = options.viewing(arguments), arguments.value, arguments.space, arguments.reach
    if arguments.figure == "grid" and not arguments.output:
        report = grids_under(*wanted)
        show_table(report.roundness, arguments.language)
        print()
        show_table(report.unevenness, arguments.language)
    else:
        _write(grid_figure(arguments.figure, *wanted), arguments)


def spectrum(arguments: Namespace) -> None:
    """synthesised reflectances as a figure; with no --output, as CSV"""
    viewing = options.viewing(arguments)
    light = condition(arguments.light, viewing.observer)
    is_file = arguments.basis == "-" or Path(arguments.basis).is_file()
    chips = read_file(arguments.basis) if is_file else None
    basis = choose_basis("own" if is_file else arguments.basis, chips)
    report = spectra(arguments.colours, [light], viewing, basis, bounded=not arguments.unbounded)
    _write(spectra_figure(arguments.figure, report), arguments)
    for note in (note for own in report.notes for note in own):
        warn(note, arguments.language)
