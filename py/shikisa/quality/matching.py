"""Match each sample to the nearest of many standards, among those that were measured as it was."""

from collections import Counter, defaultdict
from dataclasses import replace
from itertools import combinations

import numpy as np

from shikisa.arrays import BLOCK, Array, blocks
from shikisa.colorimetry.condition import Condition
from shikisa.difference.delta_e import difference
from shikisa.errors import ShikisaError
from shikisa.quality.averaging import average_repeats
from shikisa.quality.specification import Specification
from shikisa.quality.standards import Method, RunnersUp, Standards, methods_of
from shikisa.samples import Samples
from shikisa.samples.labels import objects
from shikisa.text import Text, message

_PAIRS_AT_ONCE = 4 * BLOCK


def match_nearest(samples: Samples, given: Samples, specification: Specification) -> Standards:
    """Give each row its nearest like standard, and the runner-up."""
    library, left_out, notes = _usable_standards(given, specification.average)
    library_methods = methods_of(library)
    indices = np.full((2, len(samples)), -1)
    gaps = np.full((2, len(samples)), np.nan)
    errors: dict[int, Text] = {}
    has_several_conditions = len(samples.given.conditions) > 1
    for method, rows in _rows_by_method(samples).items():
        own = (has_several_conditions and method.condition) or samples.condition
        try:
            alike = _like_standards(library_methods, method, own)
        except ShikisaError as error:
            errors |= dict.fromkeys(rows, error.text)
            continue
        standard_lab = library[alike].under(own.light, own.observer).lab
        sample_lab = samples[rows].under(own.light, own.observer).lab
        nearest, gaps[:, rows] = _two_nearest(standard_lab, sample_lab, specification, own)
        indices[:, rows] = np.where(np.isfinite(gaps[:, rows]), alike[nearest], -1)
    used = np.unique(indices[0, indices[0] >= 0])
    return Standards(
        library[used].under(samples.condition.light, samples.observer),
        np.where(indices[0] < 0, -1, np.searchsorted(used, indices[0])),
        np.zeros(len(samples), bool),
        errors,
        notes=notes,
        runners_up=RunnersUp(
            np.append(library.labels.names, "")[indices[1]], gaps[1], len(library), left_out
        ),
    )


def _two_nearest(
    standard_lab: Array, sample_lab: Array, specification: Specification, condition: Condition
) -> tuple[Array, Array]:
    """Return the (2, n) indices and ΔE of the nearest two. A tie goes to the earlier standard.

    Every pair is computed: most formulas are not distances, so no tree could prune exactly.
    """
    indices = np.zeros((2, len(sample_lab)), int)
    gaps = np.empty((2, len(sample_lab)))
    formula = specification.definition
    for block in blocks(len(sample_lab), max(1, _PAIRS_AT_ONCE // len(standard_lab))):
        table = difference(
            standard_lab,
            sample_lab[block, None],
            formula,
            condition.white,
            specification.options,
            with_parts=False,
        )[0]
        table[np.isnan(table)] = np.inf
        rows = np.arange(len(table))
        for rank in range(2):
            nearest = table.argmin(axis=1)
            indices[rank, block] = nearest
            gaps[rank, block] = table[rows, nearest]
            table[rows, nearest] = np.inf
    return indices, np.where(np.isfinite(gaps), gaps, np.nan)


def _rows_by_method(samples: Samples) -> dict[Method, list[int]]:
    groups = defaultdict(list)
    for row, method in enumerate(methods_of(samples)):
        groups[method].append(row)
    return groups


def _like_standards(methods: list[Method], method: Method, condition: Condition) -> Array:
    """List the standards that a sample may be compared with. Refuse if its mode is in doubt."""
    distinct = dict.fromkeys(methods)
    alike = [
        each
        for each in distinct
        if not method.conflict(each) and each.condition in (None, condition)
    ]
    if not alike:
        lacking = method.conflict(methods[0]) or str(condition)
        raise ShikisaError("no_like_standard", mode=lacking)
    # The nearer of an SCI and an SCE standard would pass a sample that the right one fails.
    for first, second in combinations(alike, 2):
        if kind := first.conflict(second):
            raise ShikisaError("standards_modes", first=kind, second=second.conflict(first))
    kept = set(alike)
    return np.flatnonzero([each in kept for each in methods])


def _usable_standards(given: Samples, average: bool) -> tuple[Samples, int, list[Text]]:
    """Return the rows that can be standards, how many had an error, and notes."""
    notes = []
    if assumed := tuple(finding.words for finding in given.findings if finding.assumed):
        notes.append(message("note.standards_assumed", findings=assumed))
    notes += [message("note.of_standards", note=note) for note in given.summary.notes]
    marked = given.labels.is_standard
    if marked.any() and not marked.all():
        notes.append(message("note.standards_marked", count=int(marked.sum()), rows=len(given)))
        given = given[marked]
    if len(given.faults) == len(given):
        raise given.no_usable_row(given.faults)
    if left_out := len(given.faults):
        reason = given.listed(given.faults, 1)[0]
        notes.append(message("note.standards_left_out", count=left_out, reason=reason))
        given = given[np.isfinite(given.XYZ[:, 1])]
    return _named_apart(average_repeats(given)[0] if average else given), left_out, notes


def _named_apart(library: Samples) -> Samples:
    """Drop exact repeats, and add its line to a name that does not say which standard it is."""
    keys = zip(library.names, methods_of(library), map(tuple, library.lab.tolist()), strict=True)
    first_rows: dict[object, int] = {}
    for row, key in enumerate(keys):
        first_rows.setdefault(key, row)
    library = library[list(first_rows.values())]
    named = list(zip(library.names, methods_of(library), strict=True))
    counts = Counter(named)
    names = [
        name if name and counts[name, method] == 1 else f"{name} (line:{place})".strip()
        for (name, method), place in zip(named, library.labels.places.tolist(), strict=True)
    ]
    return replace(library, labels=replace(library.labels, names=objects(names, len(names))))
