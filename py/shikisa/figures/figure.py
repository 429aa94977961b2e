"""A plot as plain data. The page draws it as SVG, and Matplotlib draws it for print."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array
from shikisa.figures.paint import spectral_strip
from shikisa.text import Words, message

Kind = Literal["line", "dots", "bars", "chips", "tiles", "labels"]
TONES = 8


@dataclass(frozen=True)
class Axis:
    """One axis of a figure. With ``names``, position n on the axis is the nth name.

    ``strip`` has colours at even steps along the domain, drawn as a band under the axis.
    ``ticks`` says where the ticks go, if round numbers will not do.
    """

    label: Words
    domain: tuple[float, float] | None = None
    names: Sequence[Words] | None = None
    strip: Sequence[str] | None = None
    ticks: Sequence[int] | None = None


@dataclass(frozen=True)
class Series:
    """A set of points, drawn in one way. NaN breaks a line. Only a labelled one is in the legend.

    ``tone`` is ink, faint, pass, fail or "1" to "8". Chips (round) and tiles (square) take
    ``fills``, and are ``marked`` where sRGB cannot show them; a wide-gamut screen takes the
    ``p3_`` pair instead. ``sizes`` multiply the radii of chips.
    A slider can move points from ``from_x``, ``from_y``.
    """

    kind: Kind
    label: Words
    x: ArrayLike
    y: ArrayLike
    tone: str = "ink"
    dashed: bool = False
    shown: bool = True
    names: Sequence[str] | None = None
    fills: Sequence[str] | None = None
    marked: Sequence[bool] | None = None
    p3_fills: Sequence[str | None] | None = None
    p3_marked: Sequence[bool] | None = None
    sizes: Sequence[float] | None = None
    from_x: Array | None = None
    from_y: Array | None = None


@dataclass(frozen=True)
class Figure:
    """A plot. ``key`` names its files, and ``equal`` gives both axes one scale.

    ``on_grey`` draws it on middle grey, or with ``dark`` on dark grey.
    """

    key: str
    title: Words
    x: Axis
    y: Axis
    series: Sequence[Series]
    equal: bool = False
    on_grey: bool = False
    dark: bool = False


WAVELENGTH = Axis(message("axis.wavelength"), (380, 780), strip=spectral_strip())
HUE_ANGLE = Axis(message("axis.hue_angle"), (0, 360))


def tone(index: int) -> str:
    return str(index % TONES + 1)


def joined(lines: Iterable[Array]) -> Array:
    """Join several (k, 2) lines into one of shape (2, n), with NaN between them."""
    gap = np.full((1, 2), np.nan)
    return np.concatenate([gap, *(part for line in lines for part in (line, gap))]).T


def square(labels: tuple[Words, Words], points: Array, margin: float = 1.1) -> tuple[Axis, Axis]:
    """Return two axes of one length that hold all the (n, 2) points."""
    real = points[np.isfinite(points).all(axis=1)]
    low, high = (real.min(axis=0), real.max(axis=0)) if len(real) else np.zeros((2, 2))
    half = float((high - low).max()) / 2 * margin or 1.0
    x, y = ((float(middle - half), float(middle + half)) for middle in (low + high) / 2)
    return Axis(labels[0], x), Axis(labels[1], y)


def from_zero(label: Words, *values: ArrayLike, least: float = 1e-3) -> Axis:
    """Return an axis from zero to a little above the largest value."""
    tops = (np.fmax.reduce(np.ravel(each), initial=least) for each in values)
    return Axis(label, (0, 1.08 * float(max(tops, default=least))))
