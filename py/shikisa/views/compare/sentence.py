"""A difference in everyday words: "the sample is darker and yellower"."""

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.spaces import Lab_to_LCh
from shikisa.difference.ncdf import F_C
from shikisa.difference.pair import plain_parts
from shikisa.text import Text, message

# A part is named if it is this large, and this share of the largest.
_NOTICED = 0.1
_SHARE = 0.3
# Below this chroma, or past this turn, "more saturated" and "turning to red" mislead.
_GREYISH = 4.0
_WIDE_TURN = 45.0
_ANTICLOCKWISE = ("redder", "yellower", "greener", "bluer")


def sentence(standard: Array, sample: Array, wording: str = "sentence") -> Text:
    """Put a difference into words. ``wording`` is "sentence" for a pair, "shift" for two lights."""
    traits = _traits(standard, sample)
    least = max(_NOTICED, _SHARE * max(abs(size) for _, size in traits))
    names = [name for name, size in traits if abs(size) >= least]
    if not names:
        return message(
            f"{wording}.same" if np.allclose(standard, sample, 0, 1e-6) else f"{wording}.alike"
        )
    # Japanese joins all but the last in another form.
    words = [message(f"trait.{name}.and") for name in names[:-1]] + [message(f"trait.{names[-1]}")]
    return message(f"{wording}.{len(words)}", **dict(zip("abc", words, strict=False)))


def _traits(standard: Array, sample: Array) -> list[tuple[str, float]]:
    """Split a difference into three parts, each with its word and its size."""
    dL, da, db = (sample - standard).tolist()
    (_, C1, h1), (_, C2, h2) = Lab_to_LCh([standard, sample]).tolist()
    turn = (h2 - h1 + 180) % 360 - 180
    lightness = ("lighter" if dL > 0 else "darker", dL)
    if min(C1, C2) < _GREYISH or abs(turn) > _WIDE_TURN:
        return [
            lightness,
            ("redder" if da > 0 else "greener", da),
            ("yellower" if db > 0 else "bluer", db),
        ]
    parts = plain_parts(standard[:, None], sample[:, None])
    next_axis = int((h1 + turn / 2) // 90) + (turn > 0)
    # Only as much as CIELAB and corrected chroma agree on, so that a pure hue step is called one.
    chroma = sorted([0.0, C2 - C1, float(C2 / F_C(h2) - C1 / F_C(h1))])[1]
    return [
        lightness,
        ("stronger" if chroma > 0 else "duller", chroma),
        (_ANTICLOCKWISE[next_axis % 4], float(parts.hue[0])),
    ]
