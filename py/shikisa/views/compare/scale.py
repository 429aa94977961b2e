"""The scale that says whether an NCDF difference is large. docs/methods.md sources its marks."""

from dataclasses import dataclass

import numpy as np

from shikisa.text import Text, message

_MARKS = {"tiles": 0.3, "common": 1.0, "value": 10.0}
_ENDS = (0.1, 50.0)


@dataclass(frozen=True)
class ScaleMark:
    """A ΔE that means something, and where it stands."""

    delta_e: float
    position: float
    label: Text
    source: Text


@dataclass(frozen=True)
class DifferenceScale:
    """A logarithmic scale. Positions run from 0 to 1, and a ΔE beyond an end stands at that end."""

    position: float
    marks: list[ScaleMark]


def difference_scale(delta_e: float) -> DifferenceScale:
    marks = [
        ScaleMark(size, _position(size), message(f"mark.{key}"), message(f"mark.{key}.source"))
        for key, size in _MARKS.items()
    ]
    return DifferenceScale(_position(delta_e), marks)


def _position(delta_e: float) -> float:
    low, high = _ENDS
    return float(np.log(np.clip(delta_e, low, high) / low) / np.log(high / low))
