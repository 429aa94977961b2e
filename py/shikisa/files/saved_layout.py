"""How a specification's files are read. It applies only to a file with the same headings."""

from dataclasses import dataclass, replace
from typing import Any

from shikisa.errors import ShikisaError
from shikisa.files.colours.settling import read_samples
from shikisa.files.kept_layouts import (
    CHOICE_KEYS,
    KeptLayout,
    Outcome,
    adds_nothing,
    has_header,
    layout_of,
    matching_layouts,
    preview_in,
)
from shikisa.files.options import NO_MODE_COLUMN, ReadOptions
from shikisa.samples import Samples
from shikisa.samples.preview import TableError
from shikisa.text import message

_TEXT_KEYS = ("encoding", "delimiter")
_NUMBER_KEYS = ("file_illuminant", "file_observer", "quantity", "scale")
ANSWER_KEYS = (*_TEXT_KEYS, *_NUMBER_KEYS, "mode_column")


@dataclass(frozen=True)
class SavedLayout:
    """A table's layout, and what the user said of it, as pairs of an option and its value."""

    table: KeptLayout
    answers: tuple[tuple[str, str], ...] = ()


def layout_to_save(samples: Samples, options: ReadOptions) -> SavedLayout | None:
    """Return None for a file that has no headings to know it by."""
    preview = samples.summary.preview
    if preview is None or (table := layout_of(preview)) is None:
        return None
    given = {key: getattr(options, key) for key in ANSWER_KEYS}
    if samples.summary.has_chosen_modes and not options.mode_column:
        modes = [column.heading for column in samples.labels.columns if column.role == "mode"]
        given["mode_column"] = ",".join(modes) or NO_MODE_COLUMN
    answers = ((key, str(getattr(value, "typed", value))) for key, value in given.items() if value)
    return SavedLayout(table, tuple(answers))


def options_not_saved(samples: Samples, options: ReadOptions) -> tuple[str, ...]:
    """Name the options that the next file will not get. Line numbers belong to one file."""
    has_layout = layout_to_save(samples, options) is not None
    keys = ("rows",) if has_layout else dict.fromkeys((*CHOICE_KEYS, *ANSWER_KEYS))
    return tuple(key for key in keys if getattr(options, key))


def options_for(data: bytes, options: ReadOptions, layout: SavedLayout | None) -> ReadOptions:
    """Add a saved layout to the user's options, if it fits the file. The user's own come first."""
    if layout is None or any(getattr(options, key) for key in CHOICE_KEYS):
        return options
    answers = {key: value for key, value in layout.answers if not getattr(options, key)}
    laid_out = _laid_out(data, options, layout.table)
    if laid_out is None and (text := {key: answers[key] for key in _TEXT_KEYS if key in answers}):
        laid_out = _laid_out(data, _changed(options, text), layout.table)
    if laid_out is None:
        return options
    wanted = answers.keys() - _TEXT_KEYS
    if wanted & {*_NUMBER_KEYS}:
        plain = _attempt(data, replace(laid_out, illuminant=None, observer=None))
        _refuse_another_scale(plain, answers.get("scale"))
        wanted -= _stated(plain)
    return _changed(laid_out, {key: answers[key] for key in wanted})


def _changed(options: ReadOptions, changes: dict[str, Any]) -> ReadOptions:
    return replace(options, **{key: value or None for key, value in changes.items()})


def _attempt(data: bytes, options: ReadOptions) -> Outcome:
    try:
        return read_samples(data, options)
    except ShikisaError as error:
        return error.with_traceback(None)


def _laid_out(data: bytes, options: ReadOptions, table: KeptLayout) -> ReadOptions | None:
    """Return the options that read the file by this layout, or None if its headings differ."""
    outcome = _attempt(data, options)
    if (proposed := preview_in(outcome)) is None:
        return None
    if adds_nothing(table, outcome, proposed):
        return options if has_header(proposed, table) else None
    found = matching_layouts(
        [table], proposed, lambda sheet: preview_in(_attempt(data, replace(options, sheet=sheet)))
    )
    for _, changes in found:
        changed = _changed(options, changes)
        if has_header(preview_in(_attempt(data, changed)), table):
            return changed
    return None


def _refuse_another_scale(outcome: Outcome, saved: str | None) -> None:
    """Ask if the numbers suggest another scale than the saved one: a black may be below 1%."""
    if saved is None or not isinstance(outcome, Samples):
        return
    expected = message(f"scale.{saved}")
    for each in outcome.findings:
        is_inferred = (each.label, each.origin) == (
            message("label.scale"),
            message("origin.inferred"),
        )
        if is_inferred and each.value != expected:
            error = ShikisaError("saved_scale", saved=expected, found=each.value)
            preview = outcome.summary.preview
            raise TableError.showing(error, preview) if preview else error


def _stated(outcome: Outcome) -> set[str]:
    """Return the options that a file settles itself, which an earlier answer may not overrule."""
    if not isinstance(outcome, Samples):
        return {"file_illuminant", "file_observer"}
    own = (message("origin.declared"), message("origin.inferred"))
    names = [each.label.code.partition(".")[2] for each in outcome.findings if each.origin in own]
    return {*names, *(f"file_{name}" for name in names)}
