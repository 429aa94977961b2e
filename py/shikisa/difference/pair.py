"""What the formulas share: a block of colour pairs, and its geometry in the a*b* plane.

Hues are unit vectors, not angles. That needs no arctangent, no cosine and no case at 0°/360°.
"""

from typing import NamedTuple

import numpy as np

from shikisa.arrays import TINY, Array


class Pairs(NamedTuple):
    """Standards and samples as (3, n) CIELAB, and the XYZ of their white."""

    standard: Array
    sample: Array
    white: Array


class Parts(NamedTuple):
    """Weighted differences, sample minus standard. ΔE² is their squares plus ``cross``."""

    lightness: Array
    chroma: Array
    hue: Array
    cross: Array | None = None


def total(parts: Parts) -> Array:
    square = parts.lightness * parts.lightness + parts.chroma * parts.chroma + parts.hue * parts.hue
    root: Array = np.sqrt(square if parts.cross is None else square + parts.cross)
    return root


def raised(parts: Parts, power: float) -> Parts:
    """Scale all the parts alike, so that their total is ΔE to this power (Huang et al. 2015)."""
    size = total(parts)
    gain = np.where(size > 0, size, 1) ** (power - 1)
    cross = None if parts.cross is None else parts.cross * gain * gain
    return Parts(parts.lightness * gain, parts.chroma * gain, parts.hue * gain, cross)


class Polar(NamedTuple):
    """Chroma, and the hue's cosine and sine. A grey has all three 0."""

    chroma: Array
    cos: Array
    sin: Array

    @property
    def degrees(self) -> Array:
        angle: Array = np.degrees(np.arctan2(self.sin, self.cos)) % 360
        return angle


def polar(a: Array, b: Array) -> Polar:
    chroma = np.sqrt(a * a + b * b)
    inverse = 1 / (chroma + TINY)
    return Polar(chroma, a * inverse, b * inverse)


def _turn(first: Polar, second: Polar) -> Array:
    """Return +1 if the short way round is anticlockwise. Opposites follow Sharma, Wu & Dalal."""
    cross = first.cos * second.sin - first.sin * second.cos
    tied = np.abs(cross) < 1e-15
    if tied.any():
        cross = np.where(tied, np.where(first.sin == 0, first.cos, first.sin), cross)
    sign: Array = np.copysign(1.0, cross)
    return sign


def hue_difference(first: Polar, second: Polar) -> Array:
    """Compute ΔH = 2√(C₁C₂)·sin(Δh/2) from the chord between the hues, so it is never NaN."""
    return hue_step(first, second)[0]


def hue_step(first: Polar, second: Polar) -> tuple[Array, Polar]:
    """Compute ΔH, and the mean hue taken the short way round."""
    turn = _turn(first, second)
    d_cos = second.cos - first.cos
    d_sin = second.sin - first.sin
    difference = turn * np.sqrt(first.chroma * second.chroma * (d_cos * d_cos + d_sin * d_sin))
    # The hues' sum and their chord's normal both point to the mean, and never both vanish.
    mean = polar(first.cos + second.cos + turn * d_sin, first.sin + second.sin - turn * d_cos)
    return difference, mean


def plain_parts(standard: Array, sample: Array) -> Parts:
    """Split a distance in any opponent space into unweighted ΔL, ΔC and ΔH."""
    first = polar(*standard[1:])
    second = polar(*sample[1:])
    return Parts(
        sample[0] - standard[0], second.chroma - first.chroma, hue_difference(first, second)
    )
