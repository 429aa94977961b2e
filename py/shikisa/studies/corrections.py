"""NCDF's corrections, derived again from the renotation (Komatsubara, ch. 4 and 5)."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.difference.fourier import Fourier
from shikisa.difference.rings import plane_of_chips
from shikisa.errors import check_choice, check_whole
from shikisa.studies.thesis_rings import CIELABS, degrees, hue_steps, ring
from shikisa.text import message

# The thesis leaves value 1 out of its fits.
FITTED_VALUES = (3, 5, 7, 9)
# F(C) takes every real chip out to chroma 20, and not only the rings of the printed tables.
# It refits more closely in standard CIELAB than with the bare cube root.
_FITTED_RINGS = 10
MOST_HARMONICS = 12


class Corrections(NamedTuple):
    """NCDF's two fitted corrections, and the steps that they were fitted to.

    Each fit is a function of hue angle in degrees. Each set of steps is (angles, sizes).
    """

    F_C: Fourier
    chroma_steps: tuple[Array, Array]
    F_H: Fourier
    hue_steps: tuple[Array, Array]


def fit_fourier(hues: Array, values: Array, harmonics: int) -> Fourier:
    count = check_whole(message("label.harmonics"), harmonics, 1, MOST_HARMONICS)
    angles = np.radians(hues)[:, None] * np.arange(1, count + 1)
    waves = np.stack([np.cos(angles), np.sin(angles)], axis=-1).reshape(len(hues), -1)
    weights = np.linalg.lstsq(np.insert(waves, 0, 1, axis=1), values, rcond=None)[0]
    return Fourier.from_cos_sin(weights[0], weights[1:])


def chroma_steps() -> tuple[Array, Array]:
    """Return each of the 40 hues' mean angle, and its mean step in C* scaled to a mean of 1."""
    steps = []
    directions = []
    for value in FITTED_VALUES:
        even = range(2, 2 * len(plane_of_chips(value)[:_FITTED_RINGS]) + 1, 2)
        plane = np.array([ring(value, chroma, "cielab", "standard") for chroma in even])
        steps.append(np.nanmean(np.diff(np.abs(plane), axis=0, prepend=0), axis=0))
        directions.append(np.nanmean(np.exp(1j * np.angle(plane)), axis=0))
    # Each plane counts once, however many chips it has at that hue.
    return degrees(np.mean(directions, axis=0)), np.mean(steps, axis=0) / np.mean(steps)


def derive_corrections(
    chroma_harmonics: int = 4, hue_harmonics: int = 5, *, cielab: str = "thesis"
) -> Corrections:
    """Fit NCDF's chroma and hue corrections, F(C) and F(H), to the Munsell renotation.

    Parameters
    ----------
    chroma_harmonics, hue_harmonics : int, default 4 and 5
        The number of Fourier harmonics in each fit, from 1 to 12. The defaults are the thesis's.
    cielab : {"thesis", "standard"}, default "thesis"
        For F(H), the thesis takes a bare cube root of X, Y and Z, even for the darkest colours.
        ``"standard"`` is CIELAB as the CIE defines it, which F(C) always takes.

    Returns
    -------
    Corrections
        ``F_C`` and ``F_H`` are the least-squares fits, as functions of hue angle in degrees.
        ``chroma_steps`` and ``hue_steps`` are the points that they fit, as (angles, sizes).

    References
    ----------
    Komatsubara, 均等色差空間に基づく色差式に関する研究 (thesis), chapters 4 and 5.

    Examples
    --------
    >>> import numpy as np
    >>> from shikisa import studies
    >>> studies.derive_corrections().F_C(np.array([0, 90, 180, 270])).round(2)
    array([0.82, 1.34, 0.97, 0.74])
    """
    by_chroma = chroma_steps()
    steps = hue_steps("corrected", FITTED_VALUES, check_choice("cielab", cielab, CIELABS))
    by_hue = steps.hue, steps.relative
    return Corrections(
        fit_fourier(*by_chroma, chroma_harmonics),
        by_chroma,
        fit_fourier(*by_hue, hue_harmonics),
        by_hue,
    )
