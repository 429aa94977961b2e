"""Find the XYZ under C/2° whose synthesised spectrum has a given XYZ under another condition.

At a fixed hue and chroma the synthesis is linear in XYZ, and it depends on them only weakly. So
each round takes one step towards XYZ and one towards its notation, and a few rounds settle both.
Colours are (3, n) and spectra (81, n) here, which makes sums over the wavelengths faster.
"""

from collections.abc import Callable
from functools import cache, lru_cache, partial
from typing import NamedTuple

import numpy as np

from shikisa.arrays import TINY, Array, blocks
from shikisa.colorimetry.condition import MUNSELL_CONDITION, Condition
from shikisa.munsell.inverse import track_notation
from shikisa.munsell.spectra.basis import group_shares, paper_basis
from shikisa.munsell.spectra.bounds import shift_axes, shifted_to

# In XYZ. The step that is this small is still taken, so the error left is far smaller.
_SETTLED = 2e-9
# Newton's error after a step is about the square of that step.
_CAUGHT_UP = 1e-7
_ROUNDING = 1e-12
# A rough spectrum that is no further than this outside 0–1 may yet settle inside.
_DOUBT = 0.002
_ROUNDS = 16
_CAREFUL_ROUNDS = 80
_COLOURS_AT_ONCE = 4096
_SPECTRA_AT_ONCE = 256


class _Tables(NamedTuple):
    """The matrices for one condition.

    ``to_XYZ`` takes ``_weights`` to its XYZ, and ``from_XYZ`` undoes that in each hue group.
    ``slopes`` is each band's part in the change of its XYZ with λ.
    """

    weights: Array
    to_XYZ: Array
    from_XYZ: Array
    slopes: Array


class _Estimates(NamedTuple):
    """The colours that are being solved for, along the last axis of each array.

    ``place`` is ``track_notation``'s, and ``shift`` is the λ of ``bounds.py``. ``lag`` says how
    far those two have still to go.
    """

    number: Array
    goal: Array
    XYZ: Array
    place: Array
    lag: Array
    shift: Array

    def taken(self, indices: Array) -> "_Estimates":
        return _Estimates(*(each.take(indices, axis=-1) for each in self))

    def view(self, block: slice) -> "_Estimates":
        return _Estimates(*(each[..., block] for each in self))


@cache
def _curves() -> Array:
    """Return (81, 24) curves: each hue group's for 1, X, Y and Z; a flat one; the bounds' three."""
    basis = paper_basis()
    by_group = (basis.solution @ basis.curves).reshape(20, -1)
    axes = shift_axes(MUNSELL_CONDITION)
    return np.column_stack([by_group.T, np.ones(len(axes)), axes])


@lru_cache(maxsize=64)
def _tables(viewing: Condition) -> _Tables:
    weights = np.ascontiguousarray(viewing.weights.T)
    to_XYZ = weights @ _curves()[:, :21]
    by_group = to_XYZ[:, :20].reshape(3, 5, 4)[:, :, 1:].transpose(1, 0, 2)
    slopes = (weights[:, None] * _curves()[:, 21:].T).reshape(9, -1).astype(np.float32)
    return _Tables(weights, to_XYZ, np.linalg.inv(by_group).reshape(5, 9).T, slopes)


def _weights(rows: _Estimates) -> tuple[Array, Array]:
    """Weigh the first 21 ``_curves``, faded near grey as ``synthesise`` fades them.

    The second result is the (5, n) shares of the hue groups.
    """
    H, C, rows.lag[:] = track_notation(rows.XYZ, rows.place)
    fade = np.maximum(1 - C, 0)
    shares = group_shares(H).T
    flat = fade * rows.XYZ[1] / 100
    terms = np.vstack([1 - fade, rows.XYZ - MUNSELL_CONDITION.white[:, None] * flat])
    weights = np.empty((21, len(H)))
    np.multiply(shares[:, None], terms, out=weights[:20].reshape(5, 4, -1))
    weights[20] = flat
    return weights, shares


def _solve(matrices: Array, right: Array) -> Array:
    """Solve (9, n) matrices by Cramer's rule, which is far quicker than a solver for each."""
    a, b, c, d, e, f, g, h, i = matrices
    x, y, z = right
    minors = e * i - f * h, f * g - d * i, d * h - e * g
    p = y * i - f * z
    q = d * z - y * g
    r = e * z - y * h
    top = [
        x * minors[0] - b * p - c * r,
        x * minors[1] + a * p + c * q,
        x * minors[2] + a * r - b * q,
    ]
    solution: Array = np.array(top) / (a * minors[0] + b * minors[1] + c * minors[2])
    return solution


def _linear_step(tables: _Tables, goal: Array, weights: Array, shares: Array) -> Array:
    miss = goal - tables.to_XYZ @ weights
    step: Array = ((tables.from_XYZ @ shares).reshape(3, 3, -1) * miss).sum(axis=1)
    return step


def _unbounded_step(tables: _Tables, rows: _Estimates) -> Array:
    return _linear_step(tables, rows.goal, *_weights(rows))


def _bounded_step(tables: _Tables, rows: _Estimates) -> Array:
    """One Newton step on λ, so that the clipped spectrum meets the goal; then its XYZ under C."""
    weights = np.vstack([_weights(rows)[0], rows.shift])
    both = tables, _tables(MUNSELL_CONDITION)
    to_XYZ = np.vstack([t.weights for t in both])
    to_slopes = np.vstack([t.slopes for t in both])
    XYZ = np.empty((6, len(rows.lag)))
    slopes = np.empty((18, len(rows.lag)))
    for block in blocks(len(rows.lag), _SPECTRA_AT_ONCE):
        moved = _curves() @ weights[:, block]
        clipped = moved.clip(0, 1)
        XYZ[:, block] = to_XYZ @ clipped
        # Only slopes need to know which bands are free, and single precision does for them.
        slopes[:, block] = to_slopes @ (moved == clipped).astype(np.float32)
    miss = rows.goal - XYZ[:3]
    change = _solve(slopes[:9], miss)
    rows.shift[:] += change
    # With few bands free, XYZ can come to rest although the goal is far off.
    rows.lag[:] += np.abs(miss).max(axis=0)
    step: Array = XYZ[3:] + (slopes[9:].reshape(3, 3, -1) * change).sum(axis=1) - rows.XYZ
    return step


def _careful_step(viewing: Condition, rows: _Estimates) -> Array:
    """Take a slow, safe step, for the edge of the colour solid, where one on λ can overshoot.

    The spectrum is bounded outright under C, and then moved to the goal. Each is a convex problem.
    """
    model = (_curves()[:, :21] @ _weights(rows)[0]).T
    bounded = shifted_to(model + rows.shift.T @ _curves()[:, 21:].T, rows.XYZ.T, MUNSELL_CONDITION)
    rows.shift[:] = np.nan_to_num((bounded - model) @ _curves()[:, 21:]).T  # for the next round
    spectra = shifted_to(np.where(np.isnan(bounded), model, bounded), rows.goal.T, viewing)
    step: Array = (spectra.clip(0, 1) @ MUNSELL_CONDITION.weights).T - rows.XYZ
    return step


def _settle(
    step_of: Callable[[_Estimates], Array], rows: _Estimates, rounds: int
) -> tuple[_Estimates, Array]:
    """Take steps, with a secant through the last two. Returns (estimate, converged).

    A row that does not converge is left where it started.
    """
    rows = rows._replace(number=np.arange(len(rows.number)))
    result = rows.taken(rows.number)
    settled = np.zeros(len(rows.number), bool)
    last_step = last_plain = None
    for remaining in reversed(range(rounds)):
        step = step_of(rows)
        plain = ahead = rows.XYZ + step
        if last_step is not None:
            change = step - last_step
            share = (step * change).sum(axis=0) / ((change * change).sum(axis=0) + TINY)
            ahead = plain - share.clip(-1, 0.5) * (plain - last_plain)
        rows = rows._replace(XYZ=ahead)
        last_step = step
        last_plain = plain
        size = np.abs(step).max(axis=0)
        resting = (size < _SETTLED) & (rows.lag < _CAUGHT_UP)
        going = np.flatnonzero(~resting & np.isfinite(size))
        # Picking rows out costs as much as a round, so it waits until it is worth it.
        if len(going) < 0.75 * len(size) or not remaining:
            done = rows.number[resting]
            result.XYZ[:, done] = ahead[:, resting]
            result.place[:, done] = rows.place[:, resting]
            settled[done] = True
            if not going.size:
                break
            rows = rows.taken(going)
            last_step = step[:, going]
            last_plain = plain[:, going]
    return result, settled


def _start(goal: Array, viewing: Condition) -> _Estimates:
    """Make a first, linear estimate, which is exact for greys."""
    level = goal[1] / 100
    count = goal.shape[1]
    typical = _tables(viewing).from_XYZ.mean(axis=1).reshape(3, 3)
    from_grey = typical @ (goal - level * viewing.white[:, None])
    XYZ = level * MUNSELL_CONDITION.white[:, None] + from_grey
    unknown = np.full((2, count), np.nan)
    return _Estimates(np.arange(count), goal, XYZ, unknown, np.zeros(count), np.zeros((3, count)))


def _first_step(tables: _Tables, rows: _Estimates) -> Array:
    """Move ``rows`` one step, and guess from every fifth band which of them need no bounds.

    A wrong guess costs only time.
    """
    weights, shares = _weights(rows)
    step = _linear_step(tables, rows.goal, weights, shares)
    rows.XYZ[:] += step
    weights[:20].reshape(5, 4, -1)[:, 1:] += shares[:, None] * step
    return _within_bounds(weights, _DOUBT, every=5)


def _within_bounds(weights: Array, margin: float, every: int = 1) -> Array:
    curves = _curves()[::every, :21]
    inside = np.empty(weights.shape[1], bool)
    for block in blocks(len(inside), _SPECTRA_AT_ONCE):
        spectra = curves @ weights[:, block]
        inside[block] = (spectra.min(axis=0) > -margin) & (spectra.max(axis=0) < 1 + margin)
    return inside


def _groups(chosen: Array) -> list[Array]:
    indices = np.flatnonzero(chosen)
    return [indices[block] for block in blocks(len(indices), _COLOURS_AT_ONCE)]


def XYZ_under_C(goal: Array, viewing: Condition) -> Array:
    """Carry (n, 3) XYZ over to C/2°. NaN where no reflectance within 0–1 has that colour.

    Each method takes the rows that the quicker one before it left.
    """
    tables = _tables(viewing)
    goal = np.ascontiguousarray(goal.T)
    rows = _start(goal, viewing)
    found = np.full(goal.shape, np.nan)
    likely = [_first_step(tables, rows.view(b)) for b in blocks(goal.shape[1], _COLOURS_AT_ONCE)]
    for own in _groups(np.concatenate(likely)):
        near, settled = _settle(partial(_unbounded_step, tables), rows.taken(own), _ROUNDS)
        settled &= _within_bounds(_weights(near)[0], _ROUNDING)
        found[:, own] = np.where(settled, near.XYZ, np.nan)
        rows.XYZ[:, own] = near.XYZ
        rows.place[:, own] = near.place
    methods = {
        partial(_bounded_step, tables): _ROUNDS,
        partial(_careful_step, viewing): _CAREFUL_ROUNDS,
    }
    for step, rounds in methods.items():
        for own in _groups(np.isnan(found[0])):
            near, settled = _settle(step, rows.taken(own), rounds)
            found[:, own] = np.where(settled, near.XYZ, np.nan)
    return found.T
