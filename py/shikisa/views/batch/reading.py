"""How a file was read, for the panel in which the user checks and corrects it."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, NamedTuple

from shikisa.arrays import Progress
from shikisa.errors import Problem, ShikisaError
from shikisa.files.colours.settling import read_samples
from shikisa.files.kept_layouts import (
    CHOICE_KEYS,
    KeptLayout,
    Outcome,
    adds_nothing,
    colour_roles,
    has_header,
    layout_of,
    matching_layouts,
    preview_in,
    read_layouts,
)
from shikisa.files.options import ReadOptions
from shikisa.files.tables.roles import COORDINATE_ROLES, OF_STANDARD, spell_roles
from shikisa.samples import Samples
from shikisa.samples.preview import ColourSet, Preview
from shikisa.samples.summary import UNSTATED, Finding
from shikisa.text import Text, Words, message

# The options that the panel shows as facts, with their labels.
FACT_OPTIONS = {
    "file_illuminant": "label.file_illuminant",
    "file_observer": "label.file_observer",
    "quantity": "label.quantity",
    "scale": "label.scale",
    "encoding": "label.file_encoding",
    "delimiter": "label.file_delimiter",
}
_MOST_SETS_TRIED = 3
_NO_COLUMNS = dict.fromkeys(("roles", "columns", "space", "name_column"), "")

# Reads the file with some options changed.
Attempt = Callable[..., Outcome]


@dataclass(frozen=True)
class OtherSet:
    """Colours that were not read. ``paired_roles`` puts them beside those that were."""

    colours: ColourSet
    paired_roles: str | None


@dataclass(frozen=True)
class Reading:
    """``facts`` are those that apply to this file, by the option that changes each.

    ``findings`` are the rest. ``question`` is why the file was not read, and ``can_confirm`` says
    that the preview's options would read it. ``is_recalled`` says that ``layout`` was a kept one.
    """

    preview: Preview | None
    findings: list[Finding]
    facts: dict[str, Finding]
    other_sets: list[OtherSet]
    question: Text | None
    can_confirm: bool
    layout: KeptLayout | None
    is_recalled: bool


@dataclass(frozen=True)
class ReadingProblem(Problem):
    reading: Reading


class ReadingError(ShikisaError):
    """An error that reaches the page with the reading, so that the table stays in sight."""

    def __init__(self, error: ShikisaError, reading: Reading) -> None:
        vars(self).update(vars(error))
        self.reading = reading

    @property
    def problem(self) -> ReadingProblem:
        return ReadingProblem(**vars(super().problem), reading=self.reading)


class OpenedFile(NamedTuple):
    outcome: Outcome
    reading: Reading


def unopened(error: ShikisaError) -> OpenedFile:
    """Stand for a file whose bytes could not be had."""
    return OpenedFile(error, Reading(None, [], {}, [], error.text, False, None, False))


def open_file(data: bytes, options: ReadOptions, layouts: str, progress: Progress) -> OpenedFile:
    """Read a file. If the user has not laid it out, try the kept ``layouts`` that fit it."""

    def attempt(**changes: Any) -> Outcome:
        try:
            given = {key: value or None for key, value in changes.items()}
            return read_samples(data, replace(options, **given), progress)
        except ShikisaError as error:
            return error.with_traceback(None)

    outcome = attempt()
    recalled = None
    if not any(getattr(options, key) for key in CHOICE_KEYS):
        outcome, recalled = _recall(outcome, layouts, attempt)
    preview = preview_in(outcome)
    sets = _other_sets(preview, attempt) if preview else []
    if isinstance(outcome, Samples):
        return OpenedFile(outcome, _answered(outcome, options, sets, recalled))
    can_confirm = bool(preview and isinstance(attempt(**_NO_COLUMNS | preview.options), Samples))
    facts = _open_facts(options, preview, _named_options(outcome))
    question = outcome.text if outcome.problem.kind == "data" else None
    reading = Reading(preview, [], facts, sets, question, can_confirm, recalled, bool(recalled))
    return OpenedFile(outcome, reading)


def _recall(outcome: Outcome, layouts: str, attempt: Attempt) -> tuple[Outcome, KeptLayout | None]:
    """Read the file again by the newest kept layout that fits it, if there is one."""
    if (proposed := preview_in(outcome)) is None:
        return outcome, None
    preview_of = cache(lambda sheet: preview_in(attempt(sheet=sheet)))
    for layout, changes in matching_layouts(read_layouts(layouts), proposed, preview_of):
        if adds_nothing(layout, outcome, proposed):
            break
        again = attempt(**changes)
        is_damaged = isinstance(again, ShikisaError) and again.code in ("roles", "choice")
        if has_header(preview_in(again), layout) and not is_damaged:
            return again, layout
    return outcome, None


def _named_options(error: ShikisaError) -> set[str]:
    """Return the facts that would settle an error. Its message names their flags."""
    flags = re.findall(r"--([a-z-]+)", str(error))
    return {flag.replace("-", "_") for flag in flags} & FACT_OPTIONS.keys()


def _open_facts(
    options: ReadOptions, preview: Preview | None, wanted: set[str]
) -> dict[str, Finding]:
    """Return the facts, with no values, that are wanted, chosen, or part of any text table."""
    delimiter = preview.options.get("delimiter") if preview else None
    shown = wanted | ({"encoding", "delimiter"} if delimiter else set())
    return {
        option: Finding(message(label), "", assumed=option in wanted)
        for option, label in FACT_OPTIONS.items()
        if option in shown or getattr(options, option)
    }


def _answered(
    samples: Samples, options: ReadOptions, sets: list[OtherSet], recalled: KeptLayout | None
) -> Reading:
    preview = samples.summary.preview
    facts = _open_facts(options, preview, set()) | dict(_file_condition(samples, options))
    by_label = {label: option for option, label in FACT_OPTIONS.items()}
    findings = []
    for finding in samples.summary.findings:
        if option := by_label.get(finding.label.code):
            facts[option] = _joined(facts.get(option), finding)
        elif finding.label.code == "label.format" and isinstance(finding.value, tuple):
            findings.append(replace(finding, value=finding.value[0]))
            for encoding in finding.value[1:]:
                facts["encoding"] = Finding(message(FACT_OPTIONS["encoding"]), encoding)
        else:
            findings.append(finding)
    facts = {option: facts[option] for option in FACT_OPTIONS if option in facts}
    layout = recalled or (layout_of(preview) if preview else None)
    return Reading(preview, findings, facts, sets, None, False, layout, bool(recalled))


def _joined(first: Finding | None, second: Finding) -> Finding:
    """Join two findings of one fact, as when a file has both reflectance and absorbance."""
    if first is None or not first.value:
        return second
    less_sure = second if second.assumed else first
    if first.value == second.value:
        return less_sure
    return replace(less_sure, value=(first.value, second.value))


def _file_condition(samples: Samples, options: ReadOptions) -> Iterator[tuple[str, Finding]]:
    """Yield what the file's coordinates are under. Spectra and notations are under nothing."""
    conditions = sorted(
        {*samples.given.conditions, *(samples.pairs or samples).given.conditions}, key=str
    )
    if not conditions:
        return
    values: dict[str, list[Words]] = {
        "illuminant": [each.illuminant for each in conditions],
        "observer": [f"{each.observer}°" for each in conditions],
    }
    for name, found in values.items():
        option = f"file_{name}"
        origin = getattr(samples.summary, f"{name}_origin")
        value = tuple(dict.fromkeys(found))
        if getattr(options, option):
            yield option, Finding.of(option, value, "chosen")
        elif origin == "chosen":
            # That choice is of the condition to work under, which need not be the file's.
            yield option, Finding(message(FACT_OPTIONS[option]), value)
        else:
            yield option, Finding.of(option, value, origin, assumed=origin in UNSTATED)


def _other_sets(preview: Preview, attempt: Attempt) -> list[OtherSet]:
    """A set can stand beside the one that was read if both are in the same space."""
    read = colour_roles(preview)
    is_paired = any(role.startswith(OF_STANDARD) for role in preview.roles)
    kinds = {role.partition(".")[0].replace("band", "spectrum") for role in read.values()}
    sets = []
    for index, other in enumerate(preview.other_sets):
        columns = [int(number) - 1 for number in other.columns.split(",")]
        roles = COORDINATE_ROLES.get(other.space, ["notation"] * (other.space == "notation"))
        own = dict(zip(columns, roles, strict=True)) if len(columns) == len(roles) else {}
        is_alike = other.space in kinds and not is_paired
        if is_alike and not own and index < _MOST_SETS_TRIED:
            # A spectrum or a split hue is named by its first column alone.
            choice = {"columns": other.columns, "space": other.space, "roles": ""}
            chosen = preview_in(attempt(**preview.options | choice))
            own = colour_roles(chosen) if chosen else {}
        can_pair = is_alike and own and not own.keys() & read.keys()
        sets.append(OtherSet(other, _paired(preview.roles, read, own) if can_pair else None))
    return sets


def _paired(roles: list[str], *sets: dict[int, str]) -> str:
    """Return the roles that read two sets, with the one on the left as the standard."""
    first, second = sorted(sets, key=min)
    changes = {column: OF_STANDARD + role for column, role in first.items()} | second
    return spell_roles([changes.get(column, role) for column, role in enumerate(roles)])
