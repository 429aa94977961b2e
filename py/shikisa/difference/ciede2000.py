"""CIEDE2000, as set out by Sharma, Wu & Dalal (2005). Equation numbers are theirs."""

import numpy as np

from shikisa.arrays import Array
from shikisa.difference.fourier import Fourier
from shikisa.difference.pair import Pairs, Parts, hue_step, polar

_T = Fourier(1.0, ((-0.17, -30), (0.24, 0), (0.32, 6), (-0.20, -63)))  # (15)


def saturation(chroma: Array) -> Array:
    """Compute √(C⁷ / (C⁷ + 25⁷))."""
    cube = chroma * chroma * chroma
    seventh = cube * cube * chroma
    root: Array = np.sqrt(seventh / (seventh + 25.0**7))
    return root


def ciede2000(pairs: Pairs, kL: float, kC: float, kH: float) -> Parts:
    L1, a1, b1 = pairs.standard
    L2, a2, b2 = pairs.sample
    plain_chroma = (np.sqrt(a1 * a1 + b1 * b1) + np.sqrt(a2 * a2 + b2 * b2)) * 0.5  # (3)
    stretch = 1.5 - 0.5 * saturation(plain_chroma)  # 1 + G, (4)
    first = polar(a1 * stretch, b1)  # (5)–(7)
    second = polar(a2 * stretch, b2)
    delta_H, mean_hue = hue_step(first, second)  # (11), (14)
    mean_chroma = (first.chroma + second.chroma) * 0.5  # (13)

    from_mid_grey = np.square((L1 + L2) * 0.5 - 50)
    S_L = 1 + 0.015 * from_mid_grey / np.sqrt(20 + from_mid_grey)  # (18)
    S_C = 1 + 0.045 * mean_chroma  # (19)
    S_H = 1 + 0.015 * mean_chroma * _T.at(mean_hue.cos, mean_hue.sin)  # (20)
    chroma = (second.chroma - first.chroma) / (kC * S_C)
    hue = delta_H / (kH * S_H)

    # The opposite hue's arctangent is h − 180°, with its cut where the formula wants it.
    from_blue = (np.arctan2(-mean_hue.sin, -mean_hue.cos) - np.radians(95)) * (1 / np.radians(25))
    rotation = np.radians(60) * np.exp(-from_blue * from_blue)  # 2Δθ, (16)
    R_T = -2 * saturation(mean_chroma) * np.sin(rotation)  # (17), (21)
    return Parts((L2 - L1) / (kL * S_L), chroma, hue, R_T * chroma * hue)  # (22)
