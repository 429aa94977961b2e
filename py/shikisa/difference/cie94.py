"""CIE94 (CIE 116-1995)."""

import numpy as np

from shikisa.difference.pair import Pairs, Parts, plain_parts

CHROMA_RULES = ("standard", "mean", "geometric")


def cie94(
    pairs: Pairs, kL: float | None, kC: float, kH: float, chroma: str, textiles: bool
) -> Parts:
    """Compute CIE94. ``chroma`` says whose chroma sets the weights; Komatsubara takes the mean."""
    plain = plain_parts(pairs.standard, pairs.sample)
    first = np.hypot(*pairs.standard[1:])
    if chroma == "standard":
        weighing = first
    else:
        second = np.hypot(*pairs.sample[1:])
        weighing = (first + second) / 2 if chroma == "mean" else np.sqrt(first * second)
    usual_kL = 2.0 if textiles else 1.0
    K1 = 0.048 if textiles else 0.045
    K2 = 0.014 if textiles else 0.015
    return Parts(
        plain.lightness / (kL or usual_kL),
        plain.chroma / (kC * (1 + K1 * weighing)),
        plain.hue / (kH * (1 + K2 * weighing)),
    )
