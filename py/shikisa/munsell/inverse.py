"""From colorimetry to Munsell notation: the exact inverse of the forward interpolation.

Y gives the value. Hue and chroma start from a coarse table and take Newton steps, each on only
the rows still moving. The few rows that hop between cells are finished by bisection.
"""

from __future__ import annotations

from functools import cache

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, as_triples, by_blocks, join
from shikisa.colorimetry.locus import inside_locus
from shikisa.munsell.cells import Level, darkness, level_of, patch
from shikisa.munsell.lattice import CENTRE, CHROMA_STEP, HUE_STEP, HUES, RINGS, TURN, lattice
from shikisa.munsell.value import Y_to_value

_NEWTON_STEPS = 12
# Newton's error after a step is about the step squared, or a fraction of it at a cell's edge.
_SETTLED = 1e-9
# Nearer to illuminant C than this, a hue would be rounding noise.
_GREY_RADIUS = 1e-11
# A colour this near the perfect white, as a fraction, is that white: float32 rounds by 1e-7.
WHITE_ROUNDING = 1e-6
_Y_ROUNDING = 100 * WHITE_ROUNDING
_GUESS_ANGLES = 120
_GUESS_RADII = 40
_GUESS_REACH = 0.64


def xyY_to_munsell(xyY: ArrayLike) -> Array:
    """Convert xyY under C/2° to Munsell H, V, C.

    Parameters
    ----------
    xyY : array_like, shape (..., 3)
        x and y from 0 to 1, and Y from 0 to 100.

    Returns
    -------
    ndarray, shape (..., 3)
        Hue number (0–100: 5R is 5, 5YR is 15), value (0–10) and chroma. A neutral has hue 100 and
        chroma 0. NaN for a colour that is impossible, lighter than white, or beyond the Munsell
        system.

    References
    ----------
    Newhall, Nickerson & Judd, "Final Report of the O.S.A. Subcommittee on the Spacing of the
    Munsell Colors" (1943). Value follows ASTM D1535.

    Examples
    --------
    >>> import shikisa
    >>> shikisa.xyY_to_munsell([[0.375, 0.353, 41.9854], [0.9, 0.9, 50]]).round(2)
    array([[15.,  7.,  4.],
           [nan, nan, nan]])
    """
    return by_blocks(_to_munsell, as_triples(xyY), size=4096)


def why_no_munsell(xyY: Array) -> str:
    """Return the error code for one row that ``xyY_to_munsell`` left NaN."""
    x, y, Y = xyY[:, None]
    if Y[0] > 100 + _Y_ROUNDING:
        return "lighter_than_white"
    return "beyond_munsell" if Y[0] >= 0 and inside_locus(x, y)[0] else "impossible"


def _to_munsell(xyY: Array) -> Array:
    x, y, Y = xyY.T
    black = np.abs(Y) <= 1e-15
    valid = (Y > 0) & (Y <= 100 + _Y_ROUNDING) & inside_locus(x, y)
    Y = np.where(valid & ~black, np.minimum(Y, 100), 0)
    dx = x - CENTRE[0]
    dy = y - CENTRE[1]
    radius = np.sqrt(dx * dx + dy * dy)
    white = (Y >= 100 - _Y_ROUNDING) & (radius <= WHITE_ROUNDING)
    Y[white] = 100
    coloured = np.flatnonzero((Y > 0) & (radius > _GREY_RADIUS) & ~white)
    H = np.full(len(Y), 100.0)
    C = np.zeros(len(Y))
    hue, ring = _solve(level_of(Y[coloured]), np.arctan2(dy, dx)[coloured], radius[coloured])
    H[coloured] = _hue_number(hue * HUE_STEP)
    C[coloured] = ring * CHROMA_STEP * darkness(Y[coloured])
    hvc = join(H, np.minimum(Y_to_value(Y), 10), C)
    hvc[~(valid | black) | np.isnan(C)] = np.nan
    return hvc


def _hue_number(H: Array) -> Array:
    """Wrap into (0, 100], with 10RP kept at 100 when rounding tips it over."""
    wrapped = H - 100 * np.floor(H / 100)
    return np.where(wrapped < 5e-8, 100.0, wrapped)


def _newton_step(
    level: Level, angle: Array, radius: Array, hue: Array, ring: Array
) -> tuple[Array, Array, Array]:
    """Return the next hue and ring, and the length of the step."""
    polar, by_hue, by_ring = patch(level, hue, ring)
    miss_angle = angle - polar[0]
    miss_radius = radius - polar[1]
    miss_angle -= TURN * np.rint(miss_angle / TURN)
    determinant = by_hue[0] * by_ring[1] - by_ring[0] * by_hue[1]
    step_hue = (miss_angle * by_ring[1] - miss_radius * by_ring[0]) / determinant
    step_ring = (miss_radius * by_hue[0] - miss_angle * by_hue[1]) / determinant
    length = np.abs(step_hue) + np.abs(step_ring)
    return hue + step_hue.clip(-1, 1), (ring + step_ring).clip(0, RINGS), length


def _solve(level: Level, angle: Array, radius: Array) -> tuple[Array, Array]:
    hue, ring = _first_guess(level, angle, radius)
    moving = np.arange(len(angle))
    for _ in range(_NEWTON_STEPS):
        hue[moving], ring[moving], length = _newton_step(
            level.rows(moving), angle[moving], radius[moving], hue[moving], ring[moving]
        )
        moving = moving[length > _SETTLED]
        if not moving.size:
            return hue, ring
    hue[moving], ring[moving] = _bisect(level.rows(moving), angle[moving], radius[moving])
    return hue, ring


def track_notation(XYZ: Array, place: Array) -> tuple[Array, Array, Array]:
    """Estimate hue and chroma for (3, n) colours that are still moving, by one Newton step.

    ``place`` is (2, n), and carries the estimate from call to call. It starts as NaN.
    The third result is the step's length, in which the hue of a near-grey counts for little.
    """
    X, Y, Z = np.fmin(np.fmax(XYZ, 1e-30), 1000)
    total = X + Y + Z
    dx = X / total - CENTRE[0]
    dy = Y / total - CENTRE[1]
    polar = level_of(Y), np.arctan2(dy, dx), np.sqrt(dx * dx + dy * dy)
    start = _first_guess(*polar) if np.isnan(place).any() else place
    place[0], place[1], length = _newton_step(*polar, start[0], start[1])
    return place[0] * HUE_STEP, place[1] * CHROMA_STEP * darkness(Y), length * place[1].clip(0, 1)


def _first_guess(level: Level, angle: Array, radius: Array) -> tuple[Array, Array]:
    sector = ((angle + np.pi) * (_GUESS_ANGLES / TURN)).astype(np.intp)
    band = (np.sqrt(radius / _GUESS_REACH) * _GUESS_RADII).astype(np.intp)
    cell = (level.plane * _GUESS_ANGLES + np.minimum(sector, _GUESS_ANGLES - 1)) * _GUESS_RADII
    hue, hue_change, gain, gain_change = _guesses().take(
        cell + np.minimum(band, _GUESS_RADII - 1), axis=1
    )
    ring = radius * (gain + gain_change * level.fraction)
    return hue + hue_change * level.fraction, np.minimum(ring, RINGS)


@cache
def _guesses() -> Array:
    """Tabulate hue and rings per unit radius on a polar grid, and their change by plane."""
    angles = (np.arange(_GUESS_ANGLES) + 0.5) * TURN / _GUESS_ANGLES - np.pi
    radii = ((np.arange(_GUESS_RADII) + 0.5) / _GUESS_RADII) ** 2 * _GUESS_REACH
    rings = np.arange(RINGS + 1.0)
    hues = np.arange(-HUES, HUES + 1.0)
    hue, gain = np.empty((2, len(lattice().angle), _GUESS_ANGLES, _GUESS_RADII))
    for plane, (angle, radius) in enumerate(zip(lattice().angle, lattice().radius, strict=True)):
        ring_at = np.array([np.interp(radii, line, rings) for line in radius])
        angle_at = np.array([np.interp(radii, r, a) for r, a in zip(radius, angle, strict=True)])
        two_turns = np.concatenate([angle_at[:-1] - TURN, angle_at])
        gains = np.concatenate([ring_at[:-1], ring_at]) / radii
        for band in range(_GUESS_RADII):
            hue[plane, :, band] = np.interp(angles, two_turns[:, band], hues)
            gain[plane, :, band] = np.interp(angles, two_turns[:, band], gains[:, band])
    steps = [hue[:-1], np.diff(hue, axis=0), gain[:-1], np.diff(gain, axis=0)]
    return np.stack(steps).reshape(4, -1)


def _bisect(level: Level, angle: Array, radius: Array) -> tuple[Array, Array]:
    """Find hue and ring by bisection: each ring crosses the colour's direction exactly once."""
    below = lattice().angle[level.plane]
    above = lattice().angle[level.plane + 1]
    angles = below + (above - below) * level.fraction[:, None, None]
    rows = np.arange(len(angle))
    inner = np.zeros(len(angle))
    outer = np.full(len(angle), float(RINGS))
    for _ in range(48):
        ring = (inner + outer) / 2
        cell = ring.astype(int)
        near = angles[rows, :, cell]
        far = angles[rows, :, cell + 1]
        around = near + (far - near) * (ring - cell)[:, None]
        wanted = around[:, 0] + (angle - around[:, 0]) % TURN
        left = (around[:, 1:-1] <= wanted[:, None]).sum(axis=1)
        start = around[rows, left]
        end = around[rows, left + 1]
        hue = left + (wanted - start) / (end - start)
        short = patch(level, hue, ring).polar[1] < radius
        inner = np.where(short, ring, inner)
        outer = np.where(short, outer, ring)
    return hue, np.where(outer < RINGS, ring, np.nan)
