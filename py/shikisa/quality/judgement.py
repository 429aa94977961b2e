"""Each row's difference from its standard, and its verdict."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import Condition
from shikisa.colorimetry.lights import Light, parse_illuminant
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.colorimetry.whiteness import YELLOWNESS_COEFFICIENTS
from shikisa.difference.delta_e import difference
from shikisa.difference.formulas import FORMULAS, Formula
from shikisa.errors import ShikisaError, check_range
from shikisa.files.colours.samples import Samples
from shikisa.notation.fields import within
from shikisa.quality.averaging import Repeats, average_repeats
from shikisa.quality.breaches import Breach, axis_differences, outside, range_breaches
from shikisa.quality.limits import ROUNDING, Limits, read_limits
from shikisa.quality.standards import Standards, find_standards
from shikisa.text import Text, message


@dataclass(frozen=True)
class Check:
    """What to judge by. ``convert`` ignores the file's own standards.

    ``soil`` and ``whiteness`` ask for those trades' columns.
    """

    standard: str | None = None
    formula: Formula = FORMULAS["ncdf"]
    options: dict[str, Any] = field(default_factory=dict)
    tolerance: str | None = None
    second_illuminant: Light | None = None
    convert: bool = False
    limits: str = ""
    average: bool = False
    soil: bool = False
    whiteness: bool = False


@dataclass(frozen=True)
class Batch:
    """``parts`` is (4, n): ΔE, then its lightness, chroma and hue. ``errors`` is by row."""

    samples: Samples
    check: Check
    lab: Array
    standards: Standards | None
    standard_lab: Array
    parts: Array
    tolerance: float | None
    limits: Limits
    second: tuple[Condition, Array] | None
    repeats: Repeats | None
    errors: dict[int, Text]

    @property
    def viewing(self) -> Condition:
        return self.samples.colours.viewing

    @property
    def formula(self) -> str:
        return self.check.formula.title(self.check.options)

    @property
    def has_limits(self) -> bool:
        return any(self.limits)

    @property
    def has_verdicts(self) -> bool:
        return self.has_limits or (self.tolerance is not None and self.standards is not None)

    @cached_property
    def usable(self) -> Array:
        rows = np.ones(len(self.lab), bool)
        rows[list(self.errors)] = False
        return rows

    @cached_property
    def compared(self) -> Array:
        """The rows that have a ΔE, less the standards themselves."""
        has_result: Array = np.isfinite(self.parts[0]) & self.usable
        return has_result & ~self.standards.is_standard if self.standards else has_result

    @property
    def judged(self) -> Array:
        """A Munsell range applies to a standard too."""
        return self.usable if self.limits.ranges else self.compared

    @cached_property
    def differences(self) -> dict[str, Array]:
        return axis_differences(self.standard_lab, self.lab)

    @cached_property
    def breaches(self) -> list[Breach]:
        found = []
        if self.tolerance is not None:
            found.append(
                Breach(f"dE > {self.tolerance:g}", self.parts[0] > self.tolerance + ROUNDING)
            )
        for name, limit in self.limits.axes.items():
            found += outside(name, np.where(self.compared, self.differences[name], np.nan), limit)
        if self.limits.ranges:
            found += range_breaches(self.limits.ranges, self.samples.colours.hvc)
        return [Breach(words, rows & self.judged) for words, rows in found if rows.any()]

    @cached_property
    def failed(self) -> Array:
        any_breach: Array = np.any(
            [np.zeros_like(self.usable), *(b.rows for b in self.breaches)], 0
        )
        return any_breach


def judge(samples: Samples, check: Check) -> Batch:
    check.formula.checked(check.options)
    tolerance, repeats = None, None
    if check.tolerance is not None and check.tolerance.strip():
        tolerance = check_range(message("label.tolerance"), check.tolerance, 0, 1000)
    with within("limits"):
        limits = read_limits(check.limits)
    if check.whiteness and samples.colours.viewing not in YELLOWNESS_COEFFICIENTS:
        raise ShikisaError("whiteness_condition", condition=str(samples.colours.viewing))
    if check.average:
        samples, repeats = average_repeats(samples)
    with within("standard"):
        standards = None if check.convert else find_standards(samples, check.standard)
    # Without this, a Munsell range could pass a sample that the other limits never saw.
    if not standards and (limits.axes or (limits.ranges and tolerance is not None)):
        raise ShikisaError("tolerance_alone")
    colours = samples.colours
    lab, errors = colours.lab, colours.errors
    standard_lab, parts, second = np.full(lab.shape, np.nan), np.full((4, len(lab)), np.nan), None
    if standards:
        standard_lab = standards.for_each_row(standards.lab)
        parts = difference(standard_lab, lab, check.formula, colours.viewing.white, check.options)
        undefined = ShikisaError("undefined", formula=check.formula.label).text
        errors = dict.fromkeys(np.flatnonzero(np.isnan(parts[0])).tolist(), undefined)
        errors |= standards.errors | colours.errors
        second = _second(samples, standards, check)
    if limits.ranges:
        unnamed = np.flatnonzero(np.isnan(colours.hvc[:, 2])).tolist()
        errors = dict.fromkeys(unnamed, ShikisaError("range_needs_munsell").text) | errors
    return Batch(
        samples,
        check,
        lab,
        standards,
        standard_lab,
        parts,
        tolerance,
        limits,
        second,
        repeats,
        errors,
    )


def _second(samples: Samples, standards: Standards, check: Check) -> tuple[Condition, Array] | None:
    """ΔE under another light, where both halves are measured spectra."""
    viewing, spectra = samples.colours.viewing, samples.colours.spectra
    usual = "D65" if viewing.illuminant == "A" else "A"
    light = Condition(parse_illuminant(check.second_illuminant or usual), viewing.observer)
    if spectra is None or standards.spectra is None or np.isnan(standards.spectra).all():
        return None
    standard, sample = (
        XYZ_to_Lab(each @ light.weights, light.white) for each in (standards.spectra, spectra)
    )
    standard = standards.for_each_row(standard)
    return light, difference(standard, sample, check.formula, light.white, check.options)[0]
