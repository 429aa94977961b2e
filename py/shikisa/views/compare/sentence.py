"""A difference in everyday words: "the sample is much darker and yellower"."""

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.spaces import Lab_to_LCh
from shikisa.difference.ncdf import VARIANTS, working
from shikisa.difference.pair import Pairs
from shikisa.text import Text, message

# Parts are weighted as in NCDF. One is named if it is this large, and this share of the largest.
_NOTICED = 0.1
_SHARE = 0.3
# A part as large as one and a half steps of Munsell value is always named, with "much".
_MUCH = 15.0
# Below this C*, a colour is a tinted grey. Its hue means little beside a far stronger colour.
_GREYISH = 4.0
_FAR_STRONGER = 3.0
# In Munsell hue steps: from one page of the book to the next.
_SMALL_TURN = 2.5
# The hues that have a word, as Munsell hue numbers. What people call blue is nearer 2.5PB than 5B.
_HUES = {"redder": 5.0, "yellower": 25.0, "greener": 45.0, "bluer": 72.5, "purpler": 85.0}
# Roughly their CIELAB hue angles, for colours that have no Munsell notation.
_ANGLES = (25.0, 90.0, 165.0, 265.0, 315.0)


def sentence(
    standard: Array, sample: Array, wording: str = "sentence", hues: Array | None = None
) -> Text:
    """Put the difference between two CIELAB colours into words, the largest part first.

    ``wording`` is "sentence" for a pair, or "shift" for one colour under two lights. ``hues`` are
    the two Munsell hues, which name a hue better than CIELAB's angle does, above all in the blues.
    """
    traits = sorted(_traits(standard, sample, hues), key=lambda trait: -abs(trait[1]))
    least = np.clip(_SHARE * abs(traits[0][1]), _NOTICED, _MUCH)
    named = [(name, abs(size)) for name, size in traits if abs(size) >= least]
    if not named:
        return message(
            f"{wording}.same" if np.allclose(standard, sample, 0, 1e-6) else f"{wording}.alike"
        )
    words = []
    for place, (name, size) in enumerate(named, 1):
        # Japanese joins all but the last in another form.
        word = message(f"trait.{name}" if place == len(named) else f"trait.{name}.and")
        words.append(message("trait.much", trait=word) if size >= _MUCH else word)
    return message(f"{wording}.{len(words)}", **dict(zip("abc", words, strict=False)))


def _traits(standard: Array, sample: Array, hues: Array | None) -> list[tuple[str, float]]:
    """Split a difference into parts, each with its word and its size."""
    dL, da, db = (sample - standard).tolist()
    _, chromas, angles = Lab_to_LCh([standard, sample]).T
    traits = [("lighter" if dL > 0 else "darker", dL)]
    if chromas.max() < _GREYISH:
        traits.append(("redder" if da > 0 else "greener", da))
        traits.append(("yellower" if db > 0 else "bluer", db))
        return traits
    pair = Pairs(standard[:, None], sample[:, None], MUNSELL_CONDITION.white)
    steps = working(pair, VARIANTS["ncdf"])
    # Only as much as CIELAB and corrected chroma agree on, so that a pure hue step is called one.
    chroma = sorted([0.0, chromas[1] - chromas[0], steps.delta_C[0]])[1]
    traits.append(("stronger" if chroma > 0 else "duller", float(chroma / steps.k_C[0])))
    if chromas.min() >= min(_GREYISH, chromas.max() / _FAR_STRONGER):
        if hues is None or np.isnan(hues).any():
            hues = _rough_hues(angles)
        turn = float(steps.delta_H[0] / steps.k_H[0])
        traits.append((_hue_word(hues, turn), turn))
    return traits


def _rough_hues(angles: Array) -> Array:
    """Estimate Munsell hue numbers from CIELAB hue angles."""
    first = _ANGLES[0]
    numbers = [*_HUES.values(), _HUES["redder"] + 100]
    hues: Array = np.interp((angles - first) % 360 + first, [*_ANGLES, first + 360], numbers)
    return hues


def _hue_word(hues: Array, turn: float) -> str:
    """Of the named hues that the sample has moved towards, return the nearest one's word."""
    step = float(_hue_steps(hues[0], hues[1]))
    # Munsell hue is that under illuminant C, so a small turn takes its direction from CIELAB.
    if abs(step) < _SMALL_TURN:
        step = float(np.copysign(max(abs(step), 0.01), turn))
    named = np.array(list(_HUES.values()))
    before = np.abs(_hue_steps(hues[0], named))
    after = np.abs(_hue_steps(hues[0] + step, named))
    return list(_HUES)[int(np.where(after < before, after, np.inf).argmin())]


def _hue_steps(start: Array, end: Array) -> Array:
    """Count Munsell hue steps the short way round, with their sign."""
    steps: Array = (end - start + 50) % 100 - 50
    return steps
