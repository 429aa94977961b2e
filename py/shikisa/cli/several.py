"""Read and judge each of a command's files in turn. One that cannot be used stops no other."""

from argparse import Namespace
from collections.abc import Iterator

from shikisa.cli.options import read_options
from shikisa.cli.reading import Asked, read_measurements, show_reading
from shikisa.cli.terminal import read_file, show, warn
from shikisa.errors import ShikisaError
from shikisa.files.colours.settling import read_samples
from shikisa.quality.judgement import Judgement
from shikisa.quality.judging import judge_file
from shikisa.quality.several import JudgedFile, Judgements, gather
from shikisa.quality.specification import Specification
from shikisa.samples import Samples
from shikisa.text import message


def each_file(arguments: Namespace) -> Iterator[Namespace]:
    """Yield the command as it would be for each file alone."""
    typed = arguments.typed
    files = arguments.files
    starts = (at for at in range(1, len(typed)) if typed[at : at + len(files)] == files)
    start = next(starts, None)
    for file in files:
        alone = typed if start is None else [*typed[:start], file, *typed[start + len(files) :]]
        yield Namespace(**vars(arguments) | {"file": file, "typed": alone})


def read_standards(arguments: Namespace) -> Samples | None:
    """Read the file of standards. The flags that say how a file is laid out are the samples'."""
    if arguments.standards is None:
        return None
    try:
        return read_samples(
            read_file(arguments.standards), read_options(arguments).condition_only()
        )
    except ShikisaError as error:
        raise ShikisaError("standards_file", name=arguments.standards, reason=error.text) from None


def show_readings(arguments: Namespace) -> bool:
    """Print how each file is understood. Return whether all of them can be read."""
    are_read = True
    for alone in each_file(arguments):
        show(message("command.file", name=alone.file), arguments.language)
        try:
            show_reading(alone)
        except Asked:
            are_read = False
        except ShikisaError as error:
            warn(error.text, arguments.language)
            are_read = False
        print()
    return are_read


def judge_files(arguments: Namespace, specification: Specification) -> Judgements:
    return gather(_judge_one(alone, specification) for alone in each_file(arguments))


def _judge_one(arguments: Namespace, specification: Specification) -> JudgedFile:
    warn(message("command.file", name=arguments.file), arguments.language)
    try:
        samples = read_measurements(arguments)
    except Asked as asked:
        return JudgedFile(arguments.file, asked.error)
    except ShikisaError as error:
        return JudgedFile(arguments.file, error)
    return judge_file(arguments.file, samples, specification)


def report_files(result: Judgements, language: str) -> None:
    """Say how each file came out, and then all of them."""
    for file in result.files:
        batch = file.outcome
        notes = (
            [*batch.remarks, *batch.samples.listed(batch.faults)]
            if isinstance(batch, Judgement)
            else []
        )
        for words in (*notes, file.headline):
            warn(file.about(words), language)
    warn(result.headline, language)
