"""A judged batch: each row's difference from its standard, and its verdict."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from os import PathLike

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import Condition
from shikisa.difference.titles import title_in_words
from shikisa.errors import ShikisaError
from shikisa.figures.table import NOTHING, fixed
from shikisa.files.writing.paths import write_path
from shikisa.files.writing.tables import format_of
from shikisa.quality.averaging import Repeats
from shikisa.quality.breaches import Breach, axis_differences, outside, range_breaches
from shikisa.quality.export import export, whole_columns
from shikisa.quality.limits import ROUNDING, Limits, format_limit, typeset
from shikisa.quality.saving import batch_bytes
from shikisa.quality.specification import Specification
from shikisa.quality.standards import Standards
from shikisa.samples import Samples
from shikisa.text import Text, Words, message, quote, translate

_MOST_NAMED = 6


@dataclass(frozen=True, eq=False, repr=False)
class Judgement:
    """What `judge` returns: the table that ``shikisa batch`` prints.

    ``columns``, ``errors`` and ``save`` are public. Of the rest, ``sample_lab`` and
    ``standard_lab`` are what was compared, and ``parts`` is (4, n): ΔE, lightness, chroma and hue.
    """

    samples: Samples
    specification: Specification
    standards: Standards | None
    sample_lab: Array
    standard_lab: Array
    parts: Array
    second: tuple[Condition, Array] | None
    faults: dict[int, Text]
    repeats: Repeats | None = None
    remarks: tuple[Text, ...] = ()

    @cached_property
    def columns(self) -> dict[str, Array]:
        """Each column of the CSV by its name. A missing number is NaN, and missing text is ""."""
        return whole_columns(export(self))

    @property
    def errors(self) -> dict[int, str]:
        """The reason for each row that has no result, by its index."""
        return self.samples.in_words(self.faults)

    def save(self, path: str | PathLike[str], *, language: str = "en") -> None:
        """Write the table as ``.csv``, ``.xlsx``, or ``.txt`` for CGATS.

        Notes, errors and the workbook's summary are in ``language``: "en" or "ja".
        """
        write_path(path, batch_bytes(self, format_of(path, "path"), language))

    def __len__(self) -> int:
        return len(self.samples)

    def __repr__(self) -> str:
        facts = (f"{translate(label)}: {translate(value)}" for label, value in self.facts)
        remarks = map(translate, self.remarks)
        return "\n  ".join([f"Judgement: {translate(self.headline)}", *facts, *remarks])

    @property
    def condition(self) -> Condition:
        return self.samples.condition

    @property
    def tolerance(self) -> float | None:
        return self.specification.tolerance

    @property
    def formula_title(self) -> str:
        return self.specification.definition.title(self.specification.options)

    @cached_property
    def limits(self) -> Limits:
        return self.specification.parsed_limits

    @property
    def has_limits(self) -> bool:
        return any(self.limits)

    @property
    def has_verdicts(self) -> bool:
        return self.has_limits or (self.tolerance is not None and self.standards is not None)

    @property
    def bad_standards(self) -> int:
        """How many rows of a file of standards were left out for an error."""
        runners_up = self.standards and self.standards.runners_up
        return runners_up.left_out if runners_up else 0

    @cached_property
    def usable(self) -> Array:
        rows = np.ones(len(self), bool)
        rows[list(self.faults)] = False
        return rows

    @cached_property
    def compared(self) -> Array:
        """The rows that have a ΔE, less the standards themselves."""
        has_result: Array = np.isfinite(self.parts[0]) & self.usable
        return has_result & ~self.standards.is_standard if self.standards else has_result

    @property
    def judged(self) -> Array:
        """The rows that get a verdict. A Munsell range applies to a standard too."""
        return self.usable if self.limits.ranges else self.compared

    @cached_property
    def differences(self) -> dict[str, Array]:
        return axis_differences(self.standard_lab, self.sample_lab)

    @cached_property
    def breaches(self) -> list[Breach]:
        found = []
        if self.tolerance is not None:
            is_over = self.parts[0] > self.tolerance + ROUNDING
            found.append(Breach(f"dE > {format_limit(self.tolerance)}", is_over))
        for name, limit in self.limits.axes.items():
            found += outside(name, np.where(self.compared, self.differences[name], np.nan), limit)
        if self.limits.ranges:
            found += range_breaches(self.limits.ranges, self.samples.hvc)
        return [Breach(words, rows & self.judged) for words, rows in found if rows.any()]

    @cached_property
    def failed(self) -> Array:
        rows = np.zeros(len(self), bool)
        for breach in self.breaches:
            rows |= breach.rows
        return rows

    @property
    def headline(self) -> Text:
        """One sentence for the whole batch."""
        judged = int(self.judged.sum())
        failed = int(self.failed.sum())
        if self.has_verdicts:
            outcome = message("batch.judged", passed=judged - failed, count=judged, failed=failed)
        elif self.standards:
            outcome = message("batch.compared", count=judged)
        elif self.tolerance is not None:
            outcome = message("batch.not_judged")
        else:
            outcome = message("batch.converted", count=int(self.usable.sum()))
        return with_error_counts(outcome, len(self.faults), self.bad_standards)

    @property
    def facts(self) -> list[tuple[Text, Words]]:
        """What the batch was judged by, as labels and values."""
        facts: list[tuple[Text, Words]] = [(message("label.condition"), str(self.condition))]
        if self.standards:
            tolerance = NOTHING if self.tolerance is None else f"ΔE ≤ {self.tolerance:g}"
            facts.append((message("field.standard"), _standard_names(self.standards)))
            facts.append((message("label.formula"), title_in_words(self.formula_title)))
            facts.append((message("label.tolerance"), tolerance))
        if self.has_limits:
            facts.append((message("field.limits"), typeset(self.limits)))
        if self.compared.any():
            gaps = self.parts[0, self.compared]
            facts.append((message("label.mean_max"), f"{fixed(gaps.mean())} / {fixed(gaps.max())}"))
        return facts

    def require_result(self) -> None:
        """Refuse a batch that a script could take for a pass, though nothing in it was judged."""
        if self.tolerance is not None and self.standards is None:
            raise ShikisaError("tolerance_alone")
        if len(self.faults) == len(self):
            raise self.samples.no_usable_row(self.faults)
        if self.has_verdicts and not self.judged.any():
            error = ShikisaError("nothing_judged")
            for reason in self.samples.listed(self.faults, 1)[:1]:
                error.text = message("words.both", first=error.text, second=reason)
            raise error

    def require_every_row(self) -> None:
        if self.faults:
            raise ShikisaError("strict", count=len(self.faults))
        if self.bad_standards:
            raise ShikisaError("strict_standards", count=self.bad_standards)


def with_error_counts(outcome: Text, bad_rows: int, bad_standards: int) -> Text:
    for code, count in (("batch.errors", bad_rows), ("batch.bad_standards", bad_standards)):
        if count:
            outcome = message("words.both", first=outcome, second=message(code, count=count))
    return outcome


def _standard_names(standards: Standards) -> Words:
    if standards.are_pairs:
        return message("batch.pairs")
    if standards.runners_up:
        return message("batch.nearest_of", count=standards.runners_up.among)
    names = list(dict.fromkeys(standards.samples.names))
    first = tuple(quote(name, 30) for name in names[:_MOST_NAMED])
    return message("words.and_more", names=first) if len(names) > _MOST_NAMED else first
