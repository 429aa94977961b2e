"""A file's spectra as factors on the 5 nm grid: their quantity, their scale, and their faults."""

from collections import defaultdict
from dataclasses import dataclass, field

import numpy as np

from shikisa.arrays import Array, blocks
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.spectrum import (
    NEEDED_NM,
    WAVELENGTHS,
    check_coverage,
    is_visible,
    outside_reflectance,
    to_grid,
    visible_levels,
)
from shikisa.errors import ShikisaError
from shikisa.files.contents import Contents, Spectra
from shikisa.files.options import ReadOptions
from shikisa.notation.numbers import SCALES, reflectance_scale
from shikisa.samples.summary import Fact
from shikisa.text import Text, message

# Instruments write 10 where no light came through. More than that is some other quantity.
HIGHEST_ABSORBANCE = 10.5
_VERY_DARK = 0.0105
_SURELY_PERCENT = 3.0
_BLIND_ENDS = (NEEDED_NM[0] > WAVELENGTHS) | (NEEDED_NM[1] < WAVELENGTHS)
# Noise at those ends is borne if it moves X, Y and Z by less than this.
_HARMLESS_XYZ = 0.05
_REFUSALS = {"emission": "light", "counts": "counts", "other": "quantity_other"}


@dataclass
class Reflectances:
    """``values`` is NaN for a row with no usable spectrum. ``short`` rows may have coordinates."""

    values: Array
    quantities: list[str]
    quantity_facts: list[Fact[str]] = field(default_factory=list)
    scale_facts: list[Fact[str]] = field(default_factory=list)
    errors: dict[int, Text] = field(default_factory=dict)
    short: dict[int, Text] = field(default_factory=dict)
    notes: dict[int, Text] = field(default_factory=dict)


@dataclass(frozen=True)
class Guess:
    """A quantity and scale to take wherever neither the user nor the file gives one."""

    quantity: str | None = None
    scale: str | None = None


def whole_spectra(contents: Contents) -> tuple[list[Spectra], dict[int, Text], dict[int, Text]]:
    """Groups with no gaps, cut to 380–780 nm; the rows that are too short; and notes on gaps."""
    groups = []
    short: dict[int, Text] = {}
    notes: dict[int, Text] = {}
    for spectra in contents.spectra:
        patterns = defaultdict(list)
        for at, present in enumerate(np.isfinite(spectra.values)):
            if spectra.rows[at] not in contents.errors:
                patterns[present.tobytes()].append(at)
        for pattern, members in patterns.items():
            present, rows = np.frombuffer(pattern, bool), spectra.rows[members]
            try:
                if not present.any():
                    raise ShikisaError("no_colour")
                check_coverage(spectra.wavelengths[present])
            except ShikisaError as error:
                short |= dict.fromkeys(rows.tolist(), error.text)
                continue
            if holes := _holes(spectra.wavelengths, present):
                notes |= dict.fromkeys(rows.tolist(), message("note.holes", bands=holes))
            kept = present & is_visible(spectra.wavelengths)
            values = spectra.values[members][:, kept]
            groups.append(Spectra(rows, spectra.wavelengths[kept], values, spectra.unit))
    return groups, short, notes


def _holes(wavelengths: Array, present: Array) -> tuple[str, ...]:
    """Bands missing from the middle of an otherwise even row."""
    measured = wavelengths[present]
    if np.ptp(np.diff(measured)) < 0.01:
        return ()
    inside = ~present & is_visible(wavelengths) & (wavelengths > measured[0])
    return tuple(f"{nm:g}" for nm in wavelengths[inside & (wavelengths < measured[-1])][:10])


def refuse_other_quantities(contents: Contents, options: ReadOptions) -> None:
    """A file of nothing but lights, counts or the like is refused whole."""
    quantities = {spectra.unit.quantity or "" for spectra in contents.spectra}
    if quantities and quantities <= _REFUSALS.keys() and not options.quantity:
        raise ShikisaError(next(_REFUSALS[each] for each in _REFUSALS if each in quantities))


def reflectances(contents: Contents, options: ReadOptions, guess: Guess) -> Reflectances:
    groups, short, notes = whole_spectra(contents)
    values = np.full((len(contents), len(WAVELENGTHS)), np.nan)
    found = Reflectances(values, [""] * len(contents), short=short, notes=notes)
    quantities = [_quantity(group, options, guess) for group in groups]
    unsaid = [
        group
        for group, quantity in zip(groups, quantities, strict=True)
        if quantity.value in ("reflectance", "transmittance") and not group.unit.scale
    ]
    usual = _usual_scale(unsaid, contents, options, guess) if unsaid else None
    for group, quantity in zip(groups, quantities, strict=True):
        rows = group.rows.tolist()
        if quantity.value in _REFUSALS:
            found.errors |= dict.fromkeys(rows, ShikisaError(_REFUSALS[quantity.value]).text)
            continue
        found.quantity_facts.append(quantity)
        for row in rows:
            found.quantities[row] = quantity.value
        if quantity.value == "absorbance":
            _add_absorbances(found, group)
            continue
        stated = Fact(group.unit.scale, "declared") if group.unit.scale else usual
        scale = Fact(options.scale, "chosen") if options.scale else stated
        assert scale is not None
        found.scale_facts.append(scale)
        for block in blocks(len(rows)):  # so that a large file's spectra are not held twice
            factors = group.values[block] / SCALES[scale.value]
            _add_factors(found, group.rows[block], group.wavelengths, factors)
    return found


def _quantity(group: Spectra, options: ReadOptions, guess: Guess) -> Fact[str]:
    if options.quantity:
        return Fact(options.quantity, "chosen")
    if group.unit.quantity:
        return Fact(group.unit.quantity, "declared")
    return Fact(guess.quantity, "inferred") if guess.quantity else Fact("reflectance", "assumed")


def _usual_scale(
    groups: list[Spectra], contents: Contents, options: ReadOptions, guess: Guess
) -> Fact[str]:
    """The scale of the spectra that state none, from all of their peaks together."""
    if options.scale:
        return Fact(options.scale, "chosen")
    if guess.scale:
        return Fact(guess.scale, "inferred")
    peaks = np.concatenate([_peaks(group) for group in groups])
    is_named = options.quantity or all(group.unit.quantity for group in groups)
    if contents.small_may_be_absorbance and peaks.max() <= _SURELY_PERCENT and not is_named:
        raise ShikisaError("quantity_unclear", value=round(float(peaks.max()), 3))
    # Writers do break their format's rule, but not so that every sample peaks just here.
    breaks_rule = {"fraction": peaks.min() > _SURELY_PERCENT, "percent": peaks.max() <= 1.05}
    if contents.default_scale and (len(peaks) < 3 or not breaks_rule[contents.default_scale]):
        return Fact(contents.default_scale, "default")
    return Fact(reflectance_scale(peaks), "inferred")


def _peaks(group: Spectra) -> Array:
    levels = visible_levels(group.wavelengths, group.values)
    is_on_grid = levels.shape[1] != len(group.wavelengths)
    peaks: Array = (levels[:, ~_BLIND_ENDS] if is_on_grid else levels).max(axis=1)
    return peaks


def _add_absorbances(found: Reflectances, group: Spectra) -> None:
    """Light is summed as transmittance, so the logarithm is undone before any averaging."""
    peaks = _peaks(group)
    usable = peaks <= HIGHEST_ABSORBANCE
    for row, peak in zip(group.rows[~usable].tolist(), peaks[~usable].tolist(), strict=True):
        found.errors[row] = ShikisaError("absorbance", value=round(peak, 3)).text
    factors = 10.0 ** -group.values[usable].clip(-5, 20)
    _add_factors(found, group.rows[usable], group.wavelengths, factors)


def _add_factors(found: Reflectances, rows: Array, nm: Array, factors: Array) -> None:
    values, levels = to_grid(nm, factors), visible_levels(nm, factors)
    stray = outside_reflectance(levels)
    bad = stray.any(axis=1)
    if levels.shape[1] != len(nm):  # an array spectrometer, whose lamp is weak at the ends
        clipped = np.where(stray & _BLIND_ENDS, values.clip(0, 1), values)
        moved = np.abs((values - clipped) @ MUNSELL_CONDITION.weights).max(axis=1)
        noisy = bad & ~stray[:, ~_BLIND_ENDS].any(axis=1) & (moved < _HARMLESS_XYZ)
        values, bad = clipped, bad & ~noisy
        found.notes |= dict.fromkeys(rows[noisy].tolist(), message("note.noisy_ends"))
    for row, own, where in zip(rows[bad].tolist(), levels[bad], stray[bad], strict=True):
        percent = round(100 * float(own[where][0]), 3)
        found.errors[row] = ShikisaError("reflectance", percent=percent).text
    found.notes |= dict.fromkeys(
        rows[levels.max(axis=1) <= _VERY_DARK].tolist(), message("note.very_dark")
    )
    found.values[rows] = values
    found.values[rows[bad]] = np.nan
