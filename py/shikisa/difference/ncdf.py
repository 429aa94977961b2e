"""Komatsubara's uniform space and NCDF (ch. 4–6).

The uniform space (eq. 6-4) is CIELAB with Munsell's chroma and hue steps made even. NCDF (eq. 6-5)
weights it for small differences, so a Munsell step counts for less the more vivid it is.

NCDF-1 and NCDF-2 also move the neutral point. Their ΔC and ΔH then have different centres, so
they can give 0 for two distinct near-greys; plain NCDF cannot.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.difference.fourier import Fourier
from shikisa.difference.pair import Pairs, Parts, Polar, hue_step, polar

# Eq. 4-1 with Table 4.3.
F_C = Fourier(0.972360, ((-0.267730, 70), (-0.090280, -35), (-0.048056, -100), (-0.021171, 60)))

NEUTRAL_L = (10.41, 30.38, 51.01, 70.86, 90.18)


@dataclass(frozen=True)
class Variant:
    """F(H) of eq. 5-1, and the neutral points a′, b′ at ``NEUTRAL_L``, if any."""

    F_H: Fourier
    neutral: tuple[tuple[float, ...], tuple[float, ...]] | None = None

    def neutral_point(self, L: Array) -> tuple[Array, Array]:
        if self.neutral is None:
            return np.zeros_like(L), np.zeros_like(L)
        return np.interp(L, NEUTRAL_L, self.neutral[0]), np.interp(L, NEUTRAL_L, self.neutral[1])


# Tables 5.1–5.3. The thesis prints no neutral points: docs/methods.md says how they were found.
PLAIN = Variant(
    Fourier(
        0.16619,
        ((-0.024548, -80), (-0.012483, 15), (0.020863, -57), (-0.015206, -21), (0.027015, 47)),
    )
)
METHOD_I = Variant(
    Fourier(
        0.16547,
        ((-0.021946, 276), (-0.011843, 3), (0.020905, -71), (-0.015912, -40), (0.027277, 26)),
    ),
    ((0.564, 0.058, 0.050, -0.085, -0.453), (-0.838, -0.067, 0.005, 0.289, 0.715)),
)
METHOD_II = Variant(
    Fourier(
        0.16458,
        ((-0.014152, -59), (-0.010610, 7), (0.024567, -59), (-0.018464, -16), (0.026083, 45)),
    ),
    ((2.786, 1.371, -0.196, -1.042, -1.975), (-1.310, -0.204, 0.877, 1.607, 2.223)),
)
VARIANTS = {"ncdf": PLAIN, "ncdf-1": METHOD_I, "ncdf-2": METHOD_II}


class Steps(NamedTuple):
    """Every step of the formula; pairs are (standard, sample)."""

    corrected: tuple[Polar, Polar]
    centred: tuple[Polar, Polar]
    mean_hue: Polar
    hue_factor: Array
    delta_L: Array
    delta_C: Array
    delta_H: Array
    k_C: Array
    k_H: Array

    @property
    def parts(self) -> Parts:
        return Parts(self.delta_L, self.delta_C / self.k_C, self.delta_H / self.k_H)


def correct_chroma(lab: Array) -> Polar:
    """Step 1: C′ = C*/F(C), at the same hue. ``lab`` is (3, n)."""
    chroma, cos, sin = polar(lab[1], lab[2])
    return Polar(chroma / F_C.at(cos, sin), cos, sin)


def centre(colour: Polar, L: Array, variant: Variant) -> Polar:
    """Step 2: measure from the neutral point at this lightness."""
    if variant.neutral is None:
        return colour
    a, b = variant.neutral_point(L)
    return polar(colour.chroma * colour.cos - a, colour.chroma * colour.sin - b)


def working(pairs: Pairs, variant: Variant) -> Steps:
    L1 = pairs.standard[0]
    L2 = pairs.sample[0]
    first = correct_chroma(pairs.standard)
    second = correct_chroma(pairs.sample)
    centred = centre(first, L1, variant), centre(second, L2, variant)
    hue, mean_hue = hue_step(*centred)
    # The division by a₀ is not printed, but nothing in the thesis reproduces without it.
    hue_factor = variant.F_H.at(mean_hue.cos, mean_hue.sin) * (1 / variant.F_H.mean)
    mean_chroma = (first.chroma + second.chroma) * 0.5
    return Steps(
        corrected=(first, second),
        centred=centred,
        mean_hue=mean_hue,
        hue_factor=hue_factor,
        delta_L=L2 - L1,
        delta_C=second.chroma - first.chroma,
        delta_H=hue / hue_factor,
        k_C=1 + 0.05 * mean_chroma,
        k_H=1 + 0.0176 * mean_chroma,
    )


def ncdf(variant: Variant, pairs: Pairs) -> Parts:
    return working(pairs, variant).parts


def uniform(pairs: Pairs) -> Parts:
    """Measure in the uniform space (eq. 6-4): plain NCDF without k(C) and k(H)."""
    steps = working(pairs, PLAIN)
    return Parts(steps.delta_L, steps.delta_C, steps.delta_H)
