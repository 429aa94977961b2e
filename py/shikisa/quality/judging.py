"""Judge samples by a specification."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from os import PathLike, fspath
from typing import Any, TypeAlias, overload

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import Condition
from shikisa.colorimetry.lights import Illuminant
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.colorimetry.whiteness import YELLOWNESS_COEFFICIENTS
from shikisa.difference.delta_e import difference
from shikisa.difference.fitted import FittedFormula
from shikisa.errors import ShikisaError
from shikisa.notation.fields import within
from shikisa.quality.averaging import average_repeats, splitting_columns
from shikisa.quality.judgement import Judgement
from shikisa.quality.matching import match_nearest
from shikisa.quality.several import JudgedFile, Judgements, gather
from shikisa.quality.specification import Specification, Standard, TypedColour, spell_lab
from shikisa.quality.standards import NameIndex, Standards, find_standards
from shikisa.samples import Samples, joined
from shikisa.samples.given import Form
from shikisa.samples.summary import UNSTATED
from shikisa.text import Text, message, quote, shell_word

_MOST_SPLITS_NOTED = 5


Source: TypeAlias = Samples | str | PathLike[str]
Sources: TypeAlias = Sequence[Source] | Mapping[str, Source]


@overload
def judge(samples: Source, *settings: Any, **keywords: Any) -> Judgement: ...
@overload
def judge(samples: Sources, *settings: Any, **keywords: Any) -> Judgements: ...
def judge(
    samples: Source | Sources,
    standard: Specification | Standard = None,
    formula: str | FittedFormula = "ncdf",
    tolerance: float | None = None,
    *,
    limits: str | None = None,
    average: bool = False,
    soil: bool = False,
    whiteness: bool = False,
    second_illuminant: Illuminant | PathLike[str] | None = None,
    convert: bool = False,
    standards: Samples | None = None,
    strict: bool = False,
    **options: Any,
) -> Judgement | Judgements:
    """Compare each sample with its standard, as ``shikisa batch`` does.

    Parameters
    ----------
    samples : Samples or path, or a list or dict of them
        A path is read by the specification's condition and layout. Several are each judged alone,
        and make one table with a ``file`` column. One of those that cannot be read or judged is a
        row with an error.
    standard : Specification, str, Samples, Spectrum or array_like of shape (3,), optional
        A whole `Specification`; or only its standard, with the rest in the other arguments.
    formula, tolerance, limits, average, soil, whiteness, second_illuminant, convert : optional
        As for `Specification`.
    standards : Samples, optional
        Many standards. Each sample is judged against the nearest like one, and the columns
        ``runner_up`` and ``runner_up_delta_e`` give the next.
    strict : bool, default False
        Raise if any row has an error.
    **options
        The formula's own parameters, as for `delta_e`.

    Returns
    -------
    Judgement
        ``columns`` maps each column of the CSV to an array of shape (n,), so
        ``pandas.DataFrame(result.columns)`` is the table. ``errors`` maps the index of each row
        with no result to the reason. ``save(path)`` writes CSV, xlsx or CGATS.

    Raises
    ------
    ShikisaError
        If a tolerance is given and no sample can be judged.

    References
    ----------
    ASTM D2244, *Calculation of Color Tolerances and Color Differences*.

    Examples
    --------
    >>> from shikisa import read
    >>> samples = read(b"name,L,a,b\\nTarget,50,10,10\\nLot 1,50.5,10,10\\nLot 2,53,10,14\\n")
    >>> result = judge(samples, "Target", "cie76", tolerance=1)
    >>> result.columns["delta_e"].round(2), result.columns["verdict"].tolist()
    (array([0. , 0.5, 5. ]), ['pass', 'pass', 'fail'])
    """
    if not (isinstance(samples, Samples | str | PathLike) or _are_sources(samples)):
        raise ShikisaError("not_measurements", kind=type(samples).__name__)
    switches = {"average": average, "soil": soil, "whiteness": whiteness, "convert": convert}
    if isinstance(standard, Specification):
        others = (tolerance, limits, second_illuminant, standards)
        if formula != "ncdf" or options or any(switches.values()) or others != (None,) * 4:
            raise ShikisaError("specification_and_more")
        specification = standard
    elif convert and standard is not None:
        raise ShikisaError("standard_and_convert")
    else:
        settings: dict[str, Any] = switches | options | {"second_illuminant": second_illuminant}
        settings["standards"] = standards
        specification = Specification(standard, formula, tolerance, limits, **settings)
    result: Judgement | Judgements
    if isinstance(samples, Samples | str | PathLike):
        result = apply_specification(_samples_of(samples, specification), specification)
        result.require_result()
    else:
        result = gather(_judge_sources(samples, specification))
    if strict:
        result.require_every_row()
    return result


def _are_sources(given: object) -> bool:
    sources = list(given.values()) if isinstance(given, Mapping) else given
    if not isinstance(sources, list | tuple) or not sources:
        return False
    return all(isinstance(source, Samples | str | PathLike) for source in sources)


def _samples_of(source: Source, specification: Specification) -> Samples:
    return source if isinstance(source, Samples) else specification.read(source)


def _judge_sources(sources: Sources, specification: Specification) -> Iterator[JudgedFile]:
    """Name each by its key, or else by its path, or else by its number from 1."""
    if isinstance(sources, Mapping):
        named = [(str(name), source) for name, source in sources.items()]
    else:
        named = [
            (str(number) if isinstance(source, Samples) else fspath(source), source)
            for number, source in enumerate(sources, start=1)
        ]
    for name, source in named:
        try:
            samples = _samples_of(source, specification)
        except ShikisaError as error:
            yield JudgedFile(name, error)
        else:
            yield judge_file(name, samples, specification)


def judge_file(name: str, samples: Samples, specification: Specification) -> JudgedFile:
    """Judge one of several files. If nothing in it can be judged, its outcome is the reason."""
    try:
        result = apply_specification(samples, specification)
        result.require_result()
    except ShikisaError as error:
        return JudgedFile(name, error.with_traceback(None))
    return JudgedFile(name, result)


def apply_specification(samples: Samples, specification: Specification) -> Judgement:
    """Judge as far as is possible. The caller decides whether nothing judged is an error."""
    with within("standard"):
        samples = _under_specified_condition(samples, specification)
    if specification.whiteness and samples.condition not in YELLOWNESS_COEFFICIENTS:
        raise ShikisaError("whiteness_condition", condition=str(samples.condition))
    samples = _with_statistic_as_standard(samples, specification)
    if not specification.average or not len(samples):
        return _compare(samples, specification)
    result = _compare_averages(samples, specification)
    assert result.repeats
    columns = splitting_columns(samples, result.repeats)
    notes = [_check_split(samples, column, result) for column in columns]
    return replace(result, remarks=(*result.remarks, *notes[:_MOST_SPLITS_NOTED]))


def _under_specified_condition(samples: Samples, specification: Specification) -> Samples:
    """Put the samples under the specification's condition, or else under its standard's own."""
    if specification.illuminant or specification.observer:
        samples = _taken_under(samples, specification)
    many = _many_standards(specification)
    standard = specification.standard if many is None else many
    stated = standard.given.conditions if isinstance(standard, Samples) else []
    if not isinstance(standard, Samples) or not stated or samples.condition in stated:
        return samples
    # A standard that was saved under another light than its own was an estimate on that day too.
    if (
        many is None
        and standard.labels.is_standard.all()
        and standard.condition == samples.condition
    ):
        return samples
    is_chosen = "chosen" in (samples.summary.illuminant_origin, samples.summary.observer_origin)
    if is_chosen or samples.given.conditions:
        raise ShikisaError("standard_condition", own=str(stated[0]), wanted=str(samples.condition))
    return samples.under(stated[0].light, stated[0].observer)


def _many_standards(specification: Specification) -> Samples | None:
    standards = specification.standards
    if standards is not None and (specification.illuminant or specification.observer):
        return _taken_under(standards, specification)
    return standards


def _taken_under(samples: Samples, specification: Specification) -> Samples:
    """Numbers that state no condition are read under the specified one, as they are in a file."""
    before = samples.condition
    wanted = Condition(
        specification.illuminant or before.light, specification.observer or before.observer
    )
    taken = Condition(
        wanted.light if samples.summary.illuminant_origin in UNSTATED else before.light,
        wanted.observer if samples.summary.observer_origin in UNSTATED else before.observer,
    )

    def restated(each: Samples) -> Samples:
        forms = (Form(f.space, taken) if f.condition == before else f for f in each.given.forms)
        return replace(each, given=replace(each.given, forms=tuple(forms)))

    if taken != before:
        pairs = samples.pairs and restated(samples.pairs)
        statistics = samples.statistics and restated(samples.statistics)
        samples = replace(restated(samples), pairs=pairs, statistics=statistics)
    relit = samples.under(wanted.light, specification.observer)
    if specification.illuminant:
        return relit
    origin = samples.summary.illuminant_origin
    return replace(relit, summary=replace(relit.summary, illuminant_origin=origin))


def _with_statistic_as_standard(samples: Samples, specification: Specification) -> Samples:
    """Bring back a row such as the file's mean, if it is named as the standard."""
    name = specification.standard
    if isinstance(name, TypedColour):
        return samples
    if samples.statistics is None or not isinstance(name, str) or NameIndex(samples).rows(name):
        return samples
    rows = NameIndex(samples.statistics).rows(name)
    return joined([samples, samples.statistics[rows]]) if rows else samples


def _compare_averages(samples: Samples, specification: Specification) -> Judgement:
    averaged, repeats = average_repeats(samples)
    result = _compare(averaged, specification)
    note = message("note.averaged", readings=len(samples), rows=len(averaged))
    return replace(result, repeats=repeats, remarks=(*result.remarks, note))


def _check_split(samples: Samples, column: int, merged: Judgement) -> Text:
    """Say which column's kinds were averaged together. Refuse if that is what made a pass."""
    heading = quote(samples.labels.columns[column].heading or column + 1, 30)
    if merged.has_verdicts:
        split = replace(samples, labels=samples.labels.with_mode_column(column))
        apart = _compare_averages(split, merged.specification)
        assert apart.repeats and merged.repeats
        passed = (merged.judged & ~merged.failed)[merged.repeats.row_of_reading]
        unearned = np.flatnonzero(
            passed & (apart.failed | ~apart.usable)[apart.repeats.row_of_reading]
        )
        if unearned.size:
            name = quote(samples.names[unearned[0]], 30)
            kind = quote(samples.labels.columns[column].cells[unearned[0]], 30)
            argument = shell_word(samples.labels.columns[column].heading)
            with within("mode_column"):
                raise ShikisaError(
                    "averaged_into_pass", column=heading, name=name, kind=kind, argument=argument
                )
    return message("note.averaged_across", column=heading)


def _compare(samples: Samples, specification: Specification) -> Judgement:
    standards = _standards(samples, specification)
    limits = specification.parsed_limits
    # Without this, a Munsell range could pass a sample that the other limits never saw.
    if not standards and (limits.axes or (limits.ranges and specification.tolerance is not None)):
        raise ShikisaError("tolerance_alone")
    faults = {}
    if limits.ranges:
        unnamed = np.flatnonzero(np.isnan(samples.hvc[:, 2])).tolist()
        faults = dict.fromkeys(unnamed, ShikisaError("range_needs_munsell").text)
    remarks = (message("note.whiteness"),) * specification.whiteness
    if standards is None:
        no_lab = np.full((len(samples), 3), np.nan)
        no_parts = np.full((4, len(samples)), np.nan)
        faults |= samples.faults
        return Judgement(
            samples, specification, None, samples.lab, no_lab, no_parts, None, faults, None, remarks
        )
    samples, sample_lab, standard_lab, parts = _differences(samples, standards, specification)
    undefined = ShikisaError("undefined", formula=specification.definition.label).text
    faults |= dict.fromkeys(np.flatnonzero(np.isnan(parts[0])).tolist(), undefined)
    return Judgement(
        samples,
        specification,
        standards,
        sample_lab,
        standard_lab,
        parts,
        _under_second_light(samples, standards, specification),
        faults | standards.errors | samples.faults,
        remarks=(*_borrowed_condition(samples, standards), *standards.notes, *remarks),
    )


def _standards(samples: Samples, specification: Specification) -> Standards | None:
    if specification.convert:
        return None
    chosen = specification.standard
    with within("standard"):
        if (many := _many_standards(specification)) is not None:
            return match_nearest(samples, many, specification)
        if not isinstance(chosen, np.ndarray):
            return find_standards(samples, chosen)
        light = samples.condition.light
        standard = Samples.from_lab(chosen, [spell_lab(chosen)], light, samples.observer)
        if standard.faults:
            raise ShikisaError("standard_bad", name=standard.names[0], reason=standard.faults[0])
        found = find_standards(samples, standard)
    return found and replace(found, borrows_condition=True)


def _borrowed_condition(samples: Samples, standards: Standards) -> list[Text]:
    origins = (samples.summary.illuminant_origin, samples.summary.observer_origin)
    if standards.borrows_condition and any(origin in UNSTATED for origin in origins):
        return [message("note.standard_assumed", condition=str(samples.condition))]
    return []


def _differences(
    samples: Samples, standards: Standards, specification: Specification
) -> tuple[Samples, Array, Array, Array]:
    """Return the samples with any new notes, their CIELAB, their standards', and ΔE's parts.

    Where a file states several conditions, each row is compared under its own, not by estimate.
    """
    formula = specification.definition
    sample_lab = samples.lab.copy()
    standard_lab = standards.for_each_row(standards.samples.lab)
    white = samples.condition.white
    parts = difference(standard_lab, sample_lab, formula, white, specification.options)
    stated = samples.given.conditions
    for index, own in enumerate(stated if len(stated) > 1 else ()):
        if own == samples.condition:
            continue
        rows = np.flatnonzero(samples.given.condition_of_row == index)
        sample_lab[rows] = samples[rows].under(own.light, own.observer).lab
        relit = standards.samples.under(own.light, own.observer)
        standard_lab[rows] = standards.for_each_row(relit.lab)[rows]
        parts[:, rows] = difference(
            standard_lab[rows], sample_lab[rows], formula, own.white, specification.options
        )
        notes = dict.fromkeys(rows.tolist(), message("note.own_condition", condition=str(own)))
        samples = replace(samples, labels=samples.labels.with_notes(notes))
    return samples, sample_lab, standard_lab, parts


def _under_second_light(
    samples: Samples, standards: Standards, specification: Specification
) -> tuple[Condition, Array] | None:
    """Compute ΔE under another light, where both halves are measured spectra."""
    standard_spectra = standards.spectra()
    if samples.given.spectra is None or standard_spectra is None:
        return None
    usual = "D65" if samples.illuminant == "A" else "A"
    second = Condition(specification.second_illuminant or usual, samples.observer)
    standard = standards.for_each_row(XYZ_to_Lab(standard_spectra @ second.weights, second.white))
    sample = XYZ_to_Lab(samples.given.spectra @ second.weights, second.white)
    formula = specification.definition
    return second, difference(standard, sample, formula, second.white, specification.options)[0]
