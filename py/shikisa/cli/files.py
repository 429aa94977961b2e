"""Commands for files of measurements."""

from argparse import Namespace
from pathlib import Path
from typing import Any

from shikisa.cli import options, several
from shikisa.cli.reading import asking, read_measurements, show_reading
from shikisa.cli.specification import add_flags, save_specification, specification_of
from shikisa.cli.terminal import read_file, show, show_csv, show_json, show_table, warn
from shikisa.difference.formulas import FORMULAS
from shikisa.errors import ShikisaError
from shikisa.files.writing.paths import write_path
from shikisa.files.writing.tables import csv_text, format_of
from shikisa.observers.lens import check_age
from shikisa.quality.export import export
from shikisa.quality.judging import apply_specification
from shikisa.quality.saving import batch_bytes
from shikisa.quality.several import export_files, files_bytes
from shikisa.studies.datasets import DATASETS
from shikisa.text import message
from shikisa.views.metamerism.survey import survey
from shikisa.views.studies.data import OWN, choose_data
from shikisa.views.studies.ranking import Judging, ranking, significance

OUT_OF_TOLERANCE = 1
UNUSABLE = 2


def add_commands(commands: Any) -> None:
    _add_batch(commands)
    _add_metamerism(commands)
    _add_evaluate(commands)


def _add_batch(commands: Any) -> None:
    example = "lots.csv --standard Terracotta --formula ciede2000 --tolerance 1"
    parser = options.command(commands, batch, example, reads_file=True)
    add = parser.add_argument
    add(
        "files",
        metavar="FILE",
        nargs="+",
        help="Read this table or instrument's export, or - for standard input. "
        "Several make one result, with a column for the file.",
    )
    add_standard = parser.add_mutually_exclusive_group().add_argument
    add_standard(
        "--standard",
        metavar="NAME_OR_COLOUR",
        help="Compare each sample with this standard: a row's name, a typed colour, or line:N for "
        "the row on line N. The default is the standards that the file marks.",
    )
    add_standard(
        "--standards",
        metavar="FILE",
        help="Match each sample to the nearest standard in this file, and give the runner-up.",
    )
    add_standard(
        "--convert", action="store_true", help="Only convert, and ignore the file's standards."
    )
    formulas = f"Use this formula: {', '.join(FORMULAS)}. The default is ncdf."
    add("--formula", metavar="FORMULA", help=formulas)
    add("--tolerance", metavar="DELTA_E", help="A sample passes if its ΔE is no more than this.")
    add(
        "--limits",
        default="",
        help="A sample passes only within these limits: on each axis, as 'dL=-0.5:0.8,da=0.4', "
        "or as Munsell ranges, as 'H=5YR:5Y,C<=4 | H=N'.",
    )
    add(
        "--average",
        action="store_true",
        help="Average the readings that have the same name, mode, condition and standard.",
    )
    add("--soil", action="store_true", help="Add the nearest soil chip and the contrast class.")
    add("--whiteness", action="store_true", help="Add whiteness, tint and yellowness.")
    add(
        "--strict",
        action="store_true",
        help="Exit with status 2 if a row or standard is bad.",
    )
    add(
        "--second-illuminant",
        metavar="LIGHT",
        help="Also compare measured spectra under this light. The default is A.",
    )
    add("-o", "--output", metavar="FILE", help="Save the result as .csv, .xlsx, or .txt for CGATS.")
    add_flags(parser)
    options.add_formula_options(parser)
    options.add_read_options(parser)


def _add_metamerism(commands: Any) -> None:
    example = "lots.csv --standard Terracotta --lights A,F11"
    parser = options.command(commands, metamerism, example, json=True, reads_file=True)
    add = parser.add_argument
    add("file", metavar="FILE", help="Read two or more spectra from this file.")
    add(
        "--standard",
        metavar="NAME",
        help="Compare the others with this row. The default is the file's standard, or its first.",
    )
    add(
        "--lights",
        default="A,D65,F2,F11,LED-B3",
        help="Give an index for each of these lights. The default is %(default)s.",
    )
    add(
        "--ages",
        nargs=2,
        default=("20", "60"),
        metavar=("MATCHED", "SEEN"),
        help="A pair that matches at the first age is seen at the second. The default is 20 60.",
    )
    options.add_read_options(parser)


def _add_evaluate(commands: Any) -> None:
    example = "rit-dupont --f-test ncdf ciede2000"
    parser = options.command(commands, evaluate, example, json=True, reads_file=True)
    add = parser.add_argument
    add("data", metavar="DATA", help=f"Give a file of judged pairs, or: {', '.join(DATASETS)}.")
    add("--weighted", action="store_true", help="Count each pair by its weight.")
    add("--power", default="1", help="Raise every ΔE to this power, such as 0.7.")
    add(
        "--f-test",
        nargs=2,
        metavar="FORMULA",
        help="Test whether these two formulas differ significantly.",
    )
    options.add_formula_file(parser)
    options.add_read_options(parser, show=False)


def batch(arguments: Namespace) -> int:
    """Convert files of measurements, or check them against a standard, and print CSV."""
    if arguments.show and arguments.specification:
        specification_of(arguments)  # for its condition and layout
    if len(arguments.files) > 1:
        if arguments.save_specification:
            raise ShikisaError("specification_one_file")
        return _batch_of_files(arguments)
    arguments.file = arguments.files[0]
    if arguments.show:
        show_reading(arguments)
        return 0
    language = arguments.language
    file_format = arguments.output and format_of(arguments.output, "--output")
    specification = specification_of(arguments)
    samples = read_measurements(arguments)
    result = apply_specification(samples, specification)
    if arguments.save_specification:
        save_specification(arguments, samples, result)
        # A file that holds only the standard is enough to make a specification from.
        if not result.faults and not result.judged.any():
            return 0
    result.require_result()
    if file_format:
        name = "" if arguments.file == "-" else Path(arguments.file).name
        write_path(arguments.output, batch_bytes(result, file_format, language, name))
    else:
        show_csv(csv_text(export(result, language)))
    for words in (*result.remarks, *result.samples.listed(result.faults), result.headline):
        warn(words, language)
    if arguments.strict:
        result.require_every_row()
    return OUT_OF_TOLERANCE if result.failed.any() else 0


def _batch_of_files(arguments: Namespace) -> int:
    if arguments.show:
        return 0 if several.show_readings(arguments) else UNUSABLE
    file_format = arguments.output and format_of(arguments.output, "--output")
    result = several.judge_files(arguments, specification_of(arguments))
    if file_format:
        write_path(arguments.output, files_bytes(result, file_format, arguments.language))
    else:
        show_csv(csv_text(export_files(result, arguments.language)))
    several.report_files(result, arguments.language)
    if result.bad_files:
        return UNUSABLE
    if arguments.strict:
        result.require_every_row()
    return OUT_OF_TOLERANCE if result.failed_count else 0


def metamerism(arguments: Namespace) -> None:
    """Show how far matches between spectra fail for other lights, observers and ages."""
    if arguments.show:
        show_reading(arguments)
        return
    samples = read_measurements(arguments)
    language = arguments.language
    matched, seen = map(check_age, arguments.ages)
    report = survey(samples, arguments.standard, arguments.lights.split(","), (matched, seen))
    if arguments.json:
        viewing = samples.condition
        under = {"illuminant": viewing.illuminant, "observer": viewing.observer}
        results = {"ages": (matched, seen), "samples": report.samples, "errors": report.errors}
        show_json(under | results, language)
    else:
        show_table(report.table, language)
    warnings = [
        message("place.reason", place=each.name, reason=each.warning)
        for each in report.samples
        if each.warning
    ]
    for words in (*warnings, *report.errors):
        warn(words, language)


def evaluate(arguments: Namespace) -> None:
    """Rank every formula by how well it agrees with what observers saw."""
    name, language = arguments.data, arguments.language
    if name in DATASETS:
        chosen = choose_data(name)
    elif name == "-" or Path(name).exists():
        with asking(arguments):
            chosen = choose_data(OWN, read_file(name), options.read_options(arguments))
    else:
        raise ShikisaError("no_data", name=name, choices=tuple(DATASETS))
    how = Judging(options.custom_formula(arguments), arguments.weighted, arguments.power)
    report = ranking(chosen, how)
    test = significance(chosen, how, *arguments.f_test) if arguments.f_test else None
    if arguments.json:
        results = {"pairs": report.pairs, "formulas": report.scores, "f_test": test}
        show_json(results | {"notes": report.notes}, language)
        return
    for table in (report.table, *report.details):
        show_table(table, language)
        print()
    for words in (*([test.sentence] if test else []), *report.notes):
        show(words, language)
