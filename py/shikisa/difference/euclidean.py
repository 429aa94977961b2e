"""Formulas that are a plain distance in some space."""

from collections.abc import Callable

from shikisa.arrays import Array
from shikisa.colorimetry.spaces import Lab_to_XYZ
from shikisa.difference.pair import Pairs, Parts, plain_parts


def cie76(pairs: Pairs) -> Parts:
    return plain_parts(pairs.standard, pairs.sample)


def mlab(pairs: Pairs) -> Parts:
    """Apply Komatsubara's fixed weights from ratio scaling: S_L = 1, S_C = 2, S_H = 4/3."""
    plain = cie76(pairs)
    return Parts(plain.lightness, plain.chroma / 2, plain.hue * 0.75)


def distance_in(space: Callable[[Array, Array], Array], pairs: Pairs) -> Parts:
    """Measure the distance in ``space``, which takes XYZ and a white to L and two opponent axes."""
    standard, sample = (space(Lab_to_XYZ(lab.T, pairs.white), pairs.white).T for lab in pairs[:2])
    return plain_parts(standard, sample)
