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
    parser = options.command(commands, batch)
    parser.add_argument(
        "files",
        metavar="FILE",
        nargs="+",
        help="A table or an instrument's export, or - for standard input. "
        "Several make one result, with a column for the file.",
    )
    standard = parser.add_mutually_exclusive_group()
    standard.add_argument("--standard", metavar="NAME_OR_COLOUR", help="or line:N")
    standard.add_argument(
        "--standards",
        metavar="FILE",
        help="Match each sample to the nearest standard in this file, and give the runner-up.",
    )
    standard.add_argument("--convert", action="store_true", help="ignore the file's standards")
    parser.add_argument("--formula", metavar="F", help=f"{', '.join(FORMULAS)}; default ncdf")
    parser.add_argument("--tolerance", metavar="T", help="the largest ΔE that passes")
    parser.add_argument(
        "--limits",
        default="",
        help="on each axis, as 'dL=-0.5:0.8,da=0.4'; or Munsell ranges, as 'H=5YR:5Y,C<=4 | H=N'",
    )
    parser.add_argument("--average", action="store_true", help="readings of one name and mode")
    parser.add_argument("--soil", action="store_true", help="add the soil chip and contrast class")
    parser.add_argument("--whiteness", action="store_true", help="add whiteness, tint, yellowness")
    parser.add_argument("--strict", action="store_true", help="exit 2 if any row has an error")
    parser.add_argument("--second-illuminant", metavar="I", help="for spectra; default A")
    parser.add_argument("-o", "--output", metavar="FILE", help=".csv, .xlsx, or .txt for CGATS")
    add_flags(parser)
    options.add_formula_options(parser)
    options.add_read_options(parser)

    parser = options.command(commands, metamerism, json=True)
    parser.add_argument("file", metavar="FILE", help="two or more spectra")
    parser.add_argument("--standard", metavar="NAME", help="default: the file's own, or its first")
    parser.add_argument("--lights", default="A,D65,F2,F11,LED-B3", help="the table's columns")
    parser.add_argument("--ages", nargs=2, default=("20", "60"), metavar=("MATCHED", "SEEN"))
    options.add_read_options(parser)

    parser = options.command(commands, evaluate, json=True)
    parser.add_argument("data", metavar="DATA", help=f"a file, or: {', '.join(DATASETS)}")
    parser.add_argument("--weighted", action="store_true", help="use the pairs' weights")
    parser.add_argument("--power", default="1", help="raise every ΔE to it, such as 0.7")
    parser.add_argument("--f-test", nargs=2, metavar="FORMULA", help="do these two differ?")
    options.add_formula_file(parser)
    options.add_read_options(parser, show=False)


def batch(arguments: Namespace) -> int:
    """convert a file of measurements, or check it against a standard; prints CSV"""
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
    """observer, age and illuminant metamerism indices for a file of spectra"""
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
    """rank every formula against visual data"""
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
