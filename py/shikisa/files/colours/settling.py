"""Turn a file's contents into ``Samples`` under one condition."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from shikisa.arrays import Array, Progress, no_progress
from shikisa.errors import ShikisaError
from shikisa.files.colours.conditions import Conditions
from shikisa.files.colours.cross_check import checked_reflectances, cross_check, infer_condition
from shikisa.files.colours.findings import list_findings
from shikisa.files.colours.reflectances import Reflectances, refuse_other_quantities
from shikisa.files.contents import Contents, band_columns
from shikisa.files.opening import read_contents
from shikisa.files.options import NO_MODE_COLUMN, ReadOptions
from shikisa.files.tables.layout import columns_named
from shikisa.notation.spaces import CONDITIONAL
from shikisa.samples import Samples, assemble
from shikisa.samples.given import Form, Part
from shikisa.samples.labels import Labels, by_row, objects
from shikisa.samples.preview import TableError
from shikisa.samples.summary import ReadingSummary
from shikisa.text import Text, message

_BRIGHTER_THAN_WHITE = 1.1


def read_samples(
    data: bytes, options: ReadOptions | None = None, progress: Progress = no_progress
) -> Samples:
    """Read any supported file."""
    options = options or ReadOptions()
    progress(0)
    return samples_of(read_contents(data, options), options, progress)


def samples_of(
    contents: Contents, options: ReadOptions, progress: Progress = no_progress
) -> Samples:
    try:
        return _settled(contents, options, progress)
    except ShikisaError as error:
        if contents.preview is None:
            raise
        raise TableError.showing(error, contents.preview) from None


def _settled(contents: Contents, options: ReadOptions, progress: Progress) -> Samples:
    refuse_other_quantities(contents, options)
    spectra = checked_reflectances(contents, options) if contents.spectra else None
    conditions = Conditions(contents, options, infer_condition(contents, spectra, options))
    agreement = cross_check(contents, spectra, conditions)
    samples = _samples(contents, spectra, conditions, progress)
    labels = _with_mode_columns(samples.labels.with_notes(agreement.row_notes), options)
    summary = replace(
        samples.summary,
        findings=tuple(list_findings(contents, spectra, labels, agreement.is_confirmed)),
        notes=(*contents.notes, *agreement.notes, *_spectral_notes(spectra, samples)),
        preview=contents.preview,
        has_chosen_modes=bool(options.mode_column),
    )
    samples = replace(samples, labels=labels, summary=summary)
    if (pair := contents.pair) is not None:
        pair_spectra = checked_reflectances(pair, options) if pair.spectra else None
        samples = replace(samples, pairs=_samples(pair, pair_spectra, conditions))
    return _with_statistics_apart(samples, contents.statistic_lines)


def _samples(
    contents: Contents,
    spectra: Reflectances | None,
    conditions: Conditions,
    progress: Progress = no_progress,
) -> Samples:
    parts, errors = _parts(contents, spectra, conditions)
    labels = _labels(contents, spectra, errors)
    place = "column" if contents.by_columns else "line"
    summary = ReadingSummary(conditions.illuminant.origin, conditions.observer.origin, place)  # type: ignore[arg-type]
    return assemble(conditions.viewing, labels, parts, summary, progress)


def _parts(
    contents: Contents, spectra: Reflectances | None, conditions: Conditions
) -> tuple[list[Part], dict[int, Text]]:
    """Give each row its spectrum if that is usable, else its coordinates, else an error."""
    errors = (spectra.errors if spectra else {}) | contents.errors
    waiting = np.ones(len(contents), bool)
    waiting[list(errors)] = False
    parts: list[Part] = []
    if spectra is not None:
        rows = np.flatnonzero(waiting & np.isfinite(spectra.values[:, 0]))
        values = spectra.values if len(rows) == len(waiting) else spectra.values[rows]
        parts.append((rows, Form("spectrum"), values))
        waiting[rows] = False
    for group in contents.coordinates:
        wanted = waiting[group.rows]
        rows = group.rows[wanted]
        waiting[rows] = False
        try:
            under = conditions.of(group.declared) if group.space in CONDITIONAL else None
        except ShikisaError as error:
            errors |= dict.fromkeys(rows.tolist(), error.text)
        else:
            parts.append((rows, Form(group.space, under), group.values[wanted]))
    short = spectra.short if spectra else {}
    return parts, errors | {row: reason for row, reason in short.items() if waiting[row]}


def _labels(contents: Contents, spectra: Reflectances | None, errors: dict[int, Text]) -> Labels:
    count = len(contents)
    bands = [] if contents.spectra_in_columns else band_columns(contents)
    labels = Labels(
        names=objects(contents.names, count),
        places=np.array(contents.places, int),
        modes=objects(contents.modes, count),
        quantities=objects(spectra.quantities if spectra else (), count),
        is_standard=np.array(contents.is_standard or np.zeros(count), bool),
        standard_names=objects(contents.standards, count),
        errors=by_row(errors, count),
        notes=by_row(contents.row_notes, count),
        columns=(*contents.columns, *bands),
    )
    if spectra is None:
        return labels
    replaced = {
        row: message("note.short_spectrum", reason=reason)
        for row, reason in spectra.short.items()
        if row not in errors
    }
    return labels.with_notes(spectra.notes).with_notes(replaced)


def _with_mode_columns(labels: Labels, options: ReadOptions) -> Labels:
    if options.mode_column in (None, "", NO_MODE_COLUMN):
        return labels
    headings = [column.heading for column in labels.columns]
    for column in columns_named(headings, str(options.mode_column)):
        labels = labels.with_mode_column(column)
    return labels


def _with_statistics_apart(samples: Samples, lines: set[int]) -> Samples:
    if not lines:
        return samples
    is_statistic: Array = np.isin(samples.labels.places, list(lines))
    return replace(samples[~is_statistic], statistics=samples[is_statistic])


def _spectral_notes(spectra: Reflectances | None, samples: Samples) -> Iterator[Text]:
    if spectra is None:
        return
    if dark := sum(note.code == "note.very_dark" for note in spectra.notes.values()):
        yield message("note.very_dark_rows", count=dark)
    is_assumed = any(fact.origin == "assumed" for fact in spectra.quantity_facts)
    if is_assumed and (bright := int((spectra.values > _BRIGHTER_THAN_WHITE).any(axis=1).sum())):
        yield message("note.very_bright_rows", count=bright)
    if replaced := sum(row not in samples.faults for row in spectra.short):
        yield message("note.short_spectra", count=replaced)
