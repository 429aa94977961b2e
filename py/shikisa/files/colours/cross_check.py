"""Where a file gives a colour twice, each tests the reading of the other.

Agreement confirms the condition and the scale, or finds them. Disagreement is said aloud.
"""

from dataclasses import dataclass, field

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import Condition
from shikisa.colorimetry.lights import COMMON_ILLUMINANTS, ILLUMINANTS
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.errors import ShikisaError
from shikisa.files.colours.conditions import Conditions, PartialCondition, stated_condition
from shikisa.files.colours.reflectances import Guess, Reflectances, reflectances
from shikisa.files.contents import Contents, Coordinates
from shikisa.files.options import ReadOptions
from shikisa.notation.spaces import CONDITIONAL, SPACES
from shikisa.text import Text, Words, message

# In ΔE*ab. Instruments sum with other tables than ours, which parts the two by up to the first.
_AGREES, _DISAGREES = 0.3, 1.0
# A wrong scale or quantity moves a colour by far more than any wrong illuminant does.
_WRONG_SCALE, _RIGHT_SCALE = 25.0, 12.0
_SAMPLED_ROWS = 50
_GUESSES = (Guess(scale="percent"), Guess(scale="fraction"), Guess(quantity="absorbance"))


@dataclass
class _Twice:
    """Coordinates, and the same rows as spectra on the grid or as XYZ."""

    given: Coordinates
    other: Array

    def gaps(self, under: Condition, rows: slice = slice(_SAMPLED_ROWS)) -> Array:
        other = self.other[rows]
        with np.errstate(all="ignore"):
            XYZ = other if other.shape[1] == 3 else other @ under.weights
            given = SPACES[self.given.space].to_XYZ(self.given.values[rows], under)
            gap = XYZ_to_Lab(XYZ, under.white) - XYZ_to_Lab(given, under.white)
            gaps: Array = np.nan_to_num(np.linalg.norm(gap, axis=1), nan=100)
        return gaps

    def typical_gap(self, under: Condition) -> float:
        """The upper quartile, so that neither the greys nor one bad row decides."""
        gaps = np.sort(self.gaps(under))
        return float(gaps[3 * len(gaps) // 4 - (len(gaps) % 4 == 0)])


@dataclass
class Verdict:
    notes: list[Text] = field(default_factory=list)
    row_notes: dict[int, Text] = field(default_factory=dict)

    @property
    def is_confirmed(self) -> bool:
        return any(note.code == "note.agrees" for note in self.notes)


def _given_twice(contents: Contents, spectra: Reflectances | None) -> list[_Twice]:
    if spectra is None and not contents.checks:
        return []
    other = np.full((len(contents), 3), np.nan) if spectra is None else spectra.values
    for check in contents.checks if spectra is None else ():
        is_fraction = check.values.size and check.values.max() <= 1.25
        other[check.rows] = check.values * (100 if is_fraction else 1)
    found = []
    for group in contents.coordinates:
        both = np.isfinite(other[group.rows, 0])
        if group.space in CONDITIONAL and both.any():
            given = Coordinates(group.rows[both], group.space, group.values[both], group.declared)
            found.append(_Twice(given, other[given.rows]))
    return found


def checked_reflectances(contents: Contents, options: ReadOptions) -> Reflectances:
    """The plain reading of the spectra, unless the file's coordinates show another to be right."""

    def attempt(guess: Guess) -> tuple[Reflectances | ShikisaError, float]:
        try:
            found = reflectances(contents, options, guess)
        except ShikisaError as error:
            return error, np.inf
        twice = _given_twice(contents, found)
        return found, twice[0].typical_gap(Condition("D65", 10)) if twice else np.inf

    best, gap = attempt(Guess())
    if gap > _WRONG_SCALE and any(group.space in CONDITIONAL for group in contents.coordinates):
        other, other_gap = min(map(attempt, _GUESSES), key=lambda each: each[1])
        best = other if other_gap < _RIGHT_SCALE else best
    if isinstance(best, ShikisaError):
        raise best
    return best


def _fitting(twice: _Twice, known: PartialCondition) -> PartialCondition:
    """As much of the condition as the numbers single out."""
    for names in [[known.illuminant]] if known.illuminant else (COMMON_ILLUMINANTS, ILLUMINANTS):
        observers = [known.observer] if known.observer else [2, 10]
        gaps = {(c := Condition(n, o)): twice.typical_gap(c) for n in names for o in observers}
        best = min(gaps.values())
        if best < _AGREES:
            fits = [under for under, gap in gaps.items() if gap < 2 * best + 0.05]
            lights, angles = {c.illuminant for c in fits}, {c.observer for c in fits}
            return PartialCondition(
                lights.pop() if len(lights) == 1 else None,
                angles.pop() if len(angles) == 1 else None,
            )
    return PartialCondition()


def infer_condition(
    contents: Contents, spectra: Reflectances | None, options: ReadOptions
) -> PartialCondition:
    for twice in _given_twice(contents, spectra)[:1]:
        try:
            stated = stated_condition(twice.given.declared, options)
        except ShikisaError:
            break
        light, observer = contents.default_condition or (None, None)
        default = PartialCondition(stated.illuminant or light, stated.observer or observer)
        if not all(stated) and (found := _fitting(twice, stated)) != default:
            return found
    return PartialCondition()


def cross_check(
    contents: Contents, spectra: Reflectances | None, conditions: Conditions
) -> Verdict:
    verdict = Verdict()
    other = message("source.xyz" if spectra is None else "source.spectrum")
    for twice in _given_twice(contents, spectra):
        try:
            under = conditions.of(twice.given.declared)
        except ShikisaError:
            continue
        gaps, given = twice.gaps(under, slice(None)), message(f"source.{twice.given.space}")
        apart = np.flatnonzero(gaps > _DISAGREES)
        both: dict[str, Words] = {"given": given, "other": other, "condition": str(under)}
        for row, gap in zip(twice.given.rows[apart].tolist(), gaps[apart].tolist(), strict=True):
            verdict.row_notes[row] = message("note.row_disagrees", gap=f"{gap:.1f}", **both)
        largest = f"{gaps.max():.2f}"
        if not apart.size:
            verdict.notes.append(message("note.agrees", gap=largest, **both))
            continue
        used = given if spectra is None else other
        note = message("note.disagrees", count=len(apart), gap=largest, used=used, **both)
        light, observer = _fitting(twice, PartialCondition())
        if light and Condition(light, observer or under.observer) != under:
            better = str(Condition(light, observer or under.observer))
            note = message(
                "words.both", first=note, second=message("note.agrees_under", condition=better)
            )
        verdict.notes.append(note)
    del verdict.notes[6:]
    return verdict
