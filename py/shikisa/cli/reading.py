"""Read a command's file, and say how it was understood: briefly, in full, or as a question."""

import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager

from shikisa.cli.options import read_options
from shikisa.cli.preview import preview_lines
from shikisa.cli.terminal import read_file, show, spelt, warn
from shikisa.files.colours.settling import read_samples
from shikisa.files.saved_layout import options_for
from shikisa.samples import Samples
from shikisa.samples.preview import Preview, TableError
from shikisa.samples.summary import Finding
from shikisa.text import Text, message, shell_word

# For each finding that can be an assumption: what to say of it, and the flag that settles it.
_REMEDIES = {
    "label.quantity": ("quantity", "--quantity"),
    "label.scale": ("scale", "--scale"),
    "label.illuminant": ("condition", "--file-illuminant"),
    "label.observer": ("condition", "--file-observer"),
}
# Each of these says where the colour is, so a new choice of columns replaces them all.
_COLOUR_OPTIONS = ("columns", "space", "roles")
_MOST_OTHER_SETS = 5


class Asked(Exception):
    """The table and a question about it have been printed, and the command can only stop."""

    def __init__(self, error: TableError) -> None:
        self.error = error


@contextmanager
def asking(arguments: Namespace) -> Iterator[None]:
    """Print an error about a table with that table, and a command that would read it."""
    try:
        yield
    except TableError as error:
        warn(error.text, arguments.language)
        # Any other error would only come again from the same reading.
        is_question = error.code.startswith("doubt_") or "columns" in error.preview.options
        invitation = "likeliest" if is_question else "mend"
        for line in ("", *_table_and_commands(error.preview, arguments, invitation)):
            print(line, file=sys.stderr)
        raise Asked(error) from None


def read_measurements(arguments: Namespace) -> Samples:
    """Read the file. Standard error gets a line about it, and then only what needs a look."""
    samples = _read(arguments)
    found = {finding.label.code: finding.value for finding in samples.findings}
    headline = message(
        "command.read",
        colours=found["label.colours"],
        format=found["label.format"],
        condition=str(samples.condition),
    )
    unexpected = [finding.words for finding in samples.findings if _is_unexpected(finding)]
    for words in (headline, *unexpected, *_checks(samples.findings), *samples.remarks):
        warn(words, arguments.language)
    return samples


def show_reading(arguments: Namespace) -> None:
    """Print every finding and note, and for a free table the table and the command to read it."""
    samples = _read(arguments)
    findings = [finding.words for finding in samples.findings if not finding.assumed]
    notes = (*samples.remarks, *samples.listed(samples.faults))
    for words in (*findings, *_checks(samples.findings), *notes):
        show(words, arguments.language)
    if preview := samples.summary.preview:
        print("", *_table_and_commands(preview, arguments, "fix"), sep="\n")


def _read(arguments: Namespace) -> Samples:
    with asking(arguments):
        # Kept for --save-specification, since standard input can be read only once.
        data = arguments.data = read_file(arguments.file)
        layout = getattr(arguments, "layout", None)
        samples = read_samples(data, options_for(data, read_options(arguments), layout))
        if len(samples.faults) == len(samples):
            error = samples.no_usable_row(samples.faults)
            preview = samples.summary.preview
            raise TableError.showing(error, preview) if preview else error
    return samples


def _is_unexpected(finding: Finding) -> bool:
    """Test for a quantity other than reflectance, or a condition that only the numbers gave."""
    if finding.label.code == "label.quantity":
        return finding.value != message("quantity.reflectance")
    return finding.label.code != "label.scale" and finding.origin == message("origin.inferred")


def _checks(findings: list[Finding]) -> Iterator[Text]:
    """Yield a line for each assumption that matters, with its flags."""
    by_topic: dict[str, list[Finding]] = {}
    for finding in findings:
        if finding.assumed:
            by_topic.setdefault(_REMEDIES[finding.label.code][0], []).append(finding)
    for topic, assumed in by_topic.items():
        flags = tuple(_REMEDIES[each.label.code][1] for each in assumed)
        remedy = message(f"command.check_{topic}", flags=flags)
        said = tuple(each.words for each in assumed)
        yield message("command.check", findings=said, remedy=remedy)


def _table_and_commands(preview: Preview, arguments: Namespace, invitation: str) -> Iterator[str]:
    language = arguments.language
    yield from preview_lines(preview, language)
    yield ""
    options = preview.options
    if not options.keys() & {"columns", "roles"}:
        invitation = "choose"
        options = options | {"columns": "COLUMNS", "space": "SPACE"}
    yield spelt(message(f"command.{invitation}"), language)
    yield "  " + _command(arguments.typed, options)
    layout = {name: value for name, value in options.items() if name not in _COLOUR_OPTIONS}
    for other in preview.other_sets[:_MOST_OTHER_SETS]:
        yield spelt(message("command.other_set", label=other.label), language)
        chosen = {"columns": other.columns, "space": other.space}
        yield "  " + _command(arguments.typed, layout | chosen)


def _command(typed: list[str], options: dict[str, str]) -> str:
    """Write the user's own command again, with these options in place of any that they overrule."""
    replaced = {_flag(name) for name in (*options, *_COLOUR_OPTIONS)}
    end = typed.index("--") if "--" in typed else len(typed)
    words = ["shikisa"]
    before_end = iter(typed[:end])
    for word in before_end:
        if word in replaced:
            next(before_end)
        elif word != "--show" and word.partition("=")[0] not in replaced:
            words.append(word)
    for name, value in options.items():
        # Standing alone, a value that starts with a hyphen would be taken for a flag.
        words += [f"{_flag(name)}={value}"] if value.startswith("-") else [_flag(name), value]
    return " ".join(map(shell_word, [*words, *typed[end:]]))


def _flag(name: str) -> str:
    return "--" + name.replace("_", "-")
