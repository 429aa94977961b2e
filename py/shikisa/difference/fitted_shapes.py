"""The equations of a fitted formula, for each version of its file. docs/studies.md sets them out.

Every weight is an exponential, so it is positive for any parameters. A function of hue is averaged
over the two colours, not taken at their mean hue, which would jump between opposite hues. So every
fit is symmetric, continuous, and zero only for equal colours.
"""

from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np

from shikisa.arrays import TINY, Array
from shikisa.difference.ciede2000 import saturation
from shikisa.difference.fourier import Fourier
from shikisa.difference.pair import Pairs, Parts, Polar, hue_difference, polar

_STRETCH_FADES_BY = 25.0
_HALF_VIVID = 50.0


class Shape(NamedTuple):
    """One version's equations. ``layout`` has the name and length of each run of numbers."""

    layout: dict[str, int]
    parts: Callable[[Pairs, Mapping[str, Array], Mapping[str, Fourier]], Parts]


def _version_1(pairs: Pairs, runs: Mapping[str, Array], series: Mapping[str, Fourier]) -> Parts:
    L1, a1, b1 = pairs.standard
    L2, a2, b2 = pairs.sample
    log_F_C = series["chroma_by_hue"]
    log_F_H = series["hue_by_hue"]
    greyness = 1 / (1 + (a1 * a1 + b1 * b1 + a2 * a2 + b2 * b2) / (2 * _STRETCH_FADES_BY**2))
    stretch = np.exp(runs["stretch"][0] * greyness)
    first, second = (
        Polar(chroma * np.exp(-log_F_C.at(cos, sin)), cos, sin)
        for chroma, cos, sin in (polar(a1 * stretch, b1), polar(a2 * stretch, b2))
    )
    by_hue = sum(c.chroma * np.exp(log_F_H.at(c.cos, c.sin)) for c in (first, second)) / 2
    level, tilt, bend = runs["lightness"]
    lightness = (L1 + L2) / 100 - 1
    chroma_base, chroma_gain = np.exp(runs["chroma"])
    hue_base, hue_gain = np.exp(runs["hue"])
    return Parts(
        (L2 - L1) * np.exp(-level - lightness * (tilt + bend * lightness)),
        (second.chroma - first.chroma)
        / (chroma_base + chroma_gain * (first.chroma + second.chroma) / 2),
        hue_difference(first, second) / (hue_base + hue_gain * by_hue),
    )


def _version_2(pairs: Pairs, runs: Mapping[str, Array], series: Mapping[str, Fourier]) -> Parts:
    L1, a1, b1 = pairs.standard
    L2, a2, b2 = pairs.sample
    vividness = saturation((np.sqrt(a1 * a1 + b1 * b1) + np.sqrt(a2 * a2 + b2 * b2)) / 2)
    stretch = np.exp(runs["stretch"][0] * (1 - vividness))
    first = polar(a1 * stretch, b1)
    second = polar(a2 * stretch, b2)
    chroma = (first.chroma + second.chroma) / 2
    share = first.chroma / (2 * chroma + TINY)
    by_hue = {
        name: share * each.at(first.cos, first.sin) + (1 - share) * each.at(second.cos, second.sin)
        for name, each in series.items()
    }
    level, tilt, bend, by_chroma = runs["lightness"]
    # Held within black and white, since the exponential of a square would run away beyond them.
    lightness = ((L1 + L2) / 100 - 1).clip(-1, 1)
    S_L = np.exp(
        level + lightness * (tilt + bend * lightness) + by_chroma * chroma / (chroma + _HALF_VIVID)
    )
    S_C, S_H = (
        np.exp(runs[name][0]) + chroma * np.exp(runs[name][1] + by_hue[f"{name}_by_hue"])
        for name in ("chroma", "hue")
    )
    delta_C = (second.chroma - first.chroma) / S_C
    # ΔH changes sign between opposite hues. This form of it passes through zero there.
    sine = first.cos * second.sin - first.sin * second.cos
    signed_H = np.sqrt(first.chroma * second.chroma) * sine / S_H
    tilted = 2 * vividness * np.tanh(runs["cross"][0] + by_hue["cross_by_hue"])
    hue = hue_difference(first, second) / S_H
    return Parts((L2 - L1) / S_L, delta_C, hue, tilted * delta_C * signed_H)


_WEIGHTS = {"stretch": 1, "chroma": 2, "hue": 2, "chroma_by_hue": 8, "hue_by_hue": 8}
SHAPES = {
    1: Shape({"lightness": 3, **_WEIGHTS}, _version_1),
    2: Shape({"lightness": 4, **_WEIGHTS, "cross": 1, "cross_by_hue": 8}, _version_2),
}
