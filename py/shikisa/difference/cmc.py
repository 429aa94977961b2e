"""CMC(l:c) (Clarke, McDonald & Rigg 1984). The standard alone sets the weights."""

import numpy as np

from shikisa.difference.pair import Pairs, Parts, plain_parts, polar


def cmc(pairs: Pairs, l: float, c: float, *, one_branch: bool = False) -> Parts:  # noqa: E741
    """Compute CMC. ``one_branch`` keeps T's first branch, as Komatsubara's Tables 7.2–7.4 do."""
    L = pairs.standard[0]
    standard = polar(*pairs.standard[1:])
    C = standard.chroma
    h = standard.degrees
    S_L = np.where(L < 16, 0.511, 0.040975 * L / (1 + 0.01765 * L))
    S_C = 0.0638 * C / (1 + 0.0131 * C) + 0.638
    fourth = np.square(C * C)
    F = np.sqrt(fourth / (fourth + 1900))
    T = np.where(
        one_branch | (h >= 164) & (h <= 345),
        0.56 + np.abs(0.2 * np.cos(np.radians(h + 168))),
        0.36 + np.abs(0.4 * np.cos(np.radians(h + 35))),
    )
    plain = plain_parts(pairs.standard, pairs.sample)
    return Parts(
        plain.lightness / (l * S_L), plain.chroma / (c * S_C), plain.hue / (S_C * (F * T + 1 - F))
    )
