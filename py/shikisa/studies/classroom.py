"""The thesis's panel experiment (ch. 7.3) on screens: its pairs, and what the answers show.

A student's answers are an array of shape (24, 2). Each pair has an answer to "does it look
different?" and to "is it acceptable?": 0 for yes, 1 for unsure and 2 for no.
"""

from hashlib import sha256
from typing import Literal, NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.colorimetry.srgb import SRGB_WHITE, sRGB_to_XYZ
from shikisa.studies.tolerance import Panel

# The thesis's surround, of L* 70, and its first tile, 5R 8/2.
SURROUND = "#ababab"
STANDARD = "#d6c4c2"
# The 8-bit colours nearest to seven steps each of lightness, chroma and hue, and three with no
# step. A hand-in line lists its answers in this order, so any change needs a new version of it.
SAMPLES = (
    *("#d7c5c3", "#d4c2c0", "#d9c7c5", "#d2c0be", "#dccac8", "#cfbdbb", "#e0cecc"),
    *("#d7c4c2", "#d4c4c2", "#d8c3c1", "#d3c5c3", "#dac3c0", "#d1c6c5", "#ddc2bf"),
    *("#d6c4c1", "#d6c4c3", "#d6c4c0", "#d7c4c5", "#d6c5bf", "#d6c3c6", "#d5c5bc"),
    *(STANDARD, STANDARD, STANDARD),
)
# A threshold must account for three answers in four.
_MOST_MISFITS = len(SAMPLES) / 4


class Threshold(NamedTuple):
    """The ΔE at which one student's answers change, or the reason why there is none.

    It is ``below`` or ``above`` the ΔE given if the answers change outside the steps shown.
    """

    outcome: Literal["found", "below", "above", "identical", "scattered"]
    delta_e: float | None = None


def pair_differences() -> Array:
    """Return each pair's ΔE*ab, from its two 8-bit sRGB colours."""
    rgb = np.array([list(bytes.fromhex(colour[1:])) for colour in (STANDARD, *SAMPLES)]) / 255
    lab = XYZ_to_Lab(sRGB_to_XYZ(rgb, SRGB_WHITE), SRGB_WHITE)
    differences: Array = np.linalg.norm(lab[1:] - lab[0], axis=1)
    return differences


def showing_order(seed: str) -> list[int]:
    """Shuffle the pairs by a hash, which unlike NumPy's generators is the same in every version."""
    return sorted(range(len(SAMPLES)), key=lambda n: sha256(f"{seed}:{n}".encode()).digest())


def own_thresholds(answers: Array) -> tuple[Threshold, Threshold]:
    """Return the ΔE from which one student saw a difference, and that up to which they accepted."""
    return _threshold(1 - answers[:, 0] / 2), _threshold(answers[:, 1] / 2)


def _threshold(exceeded: Array) -> Threshold:
    """Find the cut in ΔE that fewest answers contradict. ``exceeded`` is 1, 0, or ½ for unsure."""
    delta_e = pair_differences()
    if exceeded[delta_e == 0].mean() > 0.5:
        return Threshold("identical")
    levels = np.unique(delta_e)
    # Cut n lies just above level n.
    misfits = np.abs(exceeded - (delta_e > levels[:, None])).sum(axis=1)
    if misfits.min() > _MOST_MISFITS:
        return Threshold("scattered")
    best = np.flatnonzero(misfits == misfits.min())
    cut = best[len(best) // 2]
    if cut == 0:
        return Threshold("below", float(levels[1]))
    if cut == len(levels) - 1:
        return Threshold("above", float(levels[-1]))
    return Threshold("found", float(levels[cut : cut + 2].mean()))


def class_panel(answers: Array) -> Panel:
    """Count the answers of a class, which have shape (students, 24, 2)."""
    counts = (answers[..., None] == np.arange(3)).sum(axis=0)
    return Panel(pair_differences(), counts[:, 0], counts[:, 1])
