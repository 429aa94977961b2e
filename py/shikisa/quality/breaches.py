"""Which limits each row is outside."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.difference.pair import plain_parts
from shikisa.munsell.notation import as_written
from shikisa.quality.limits import AXES, Interval, Range, format_limit
from shikisa.text import Words, message


class Breach(NamedTuple):
    """A limit, as the words for failing it, and a mask of the rows that do."""

    words: Words
    rows: Array


def axis_differences(standard_lab: Array, lab: Array) -> dict[str, Array]:
    """Return CIELAB's differences, sample minus standard, whatever the formula for ΔE."""
    _, chroma, hue, _ = plain_parts(standard_lab.T, lab.T)
    return dict(zip(AXES, (*(lab - standard_lab).T, chroma, hue), strict=True))


def outside(name: str, values: Array, limit: Interval) -> Iterator[Breach]:
    """Yield the breaches of an interval's lower end and of its upper end."""
    under = "<=" if limit.is_low_open else "<"
    over = ">=" if limit.is_high_open else ">"
    yield Breach(f"{name} {under} {format_limit(limit.low)}", limit.below(values))
    yield Breach(f"{name} {over} {format_limit(limit.high)}", limit.above(values))


def wrong_hue(allowed: Range, hvc: Array) -> Array:
    """Return a mask of the colours whose hue is not allowed. A grey has no hue to be wrong."""
    is_coloured: Array = hvc[:, 2] > 0
    return is_coloured & ~allowed.hues.holds(hvc[:, 0]) if allowed.hues else is_coloured


def _sides(allowed: Range, hvc: Array) -> list[Breach]:
    """Return the breaches of a range's value and chroma."""
    return [*outside("V", hvc[:, 1], allowed.value), *outside("C", hvc[:, 2], allowed.chroma)]


def nearest_range(ranges: list[Range], hvc: Array) -> Array:
    """Return the index of each colour's range: one that holds it, or else the nearest."""
    V = hvc[:, 1]
    C = hvc[:, 2]
    misses = [
        1000 * wrong_hue(each, hvc)
        + np.any([side.rows for side in _sides(each, hvc)], axis=0)
        + np.abs(V - V.clip(each.value.low, each.value.high))
        + np.abs(C - C.clip(each.chroma.low, each.chroma.high)) / 2
        for each in ranges
    ]
    nearest: Array = np.argmin(misses, axis=0)
    return nearest


def range_breaches(ranges: list[Range], hvc: Array) -> Iterator[Breach]:
    """Yield the breaches of Munsell ranges. A colour outside them all breaches the nearest."""
    # A rule is about the notation, so it is applied to the one decimal that is shown.
    written = as_written(hvc)
    nearest = nearest_range(ranges, written)
    no_hue = np.all([wrong_hue(each, written) for each in ranges], axis=0)
    yield Breach(message("words.hue_outside"), no_hue)
    for index, allowed in enumerate(ranges):
        for words, rows in _sides(allowed, written):
            placed = message("words.in_range", limit=words, number=index + 1)
            yield Breach(placed if len(ranges) > 1 else words, rows & (nearest == index) & ~no_hue)
