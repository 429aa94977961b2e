"""A tolerance from a panel's judgements (Komatsubara, ch. 7.3).

Each pair is judged twice: is it different, and is it acceptable? The thresholds are where a line
through the z-scores crosses 0. The practical tolerance is where the chance of seeing the
difference (a quartic in ΔE) rises through the chance of accepting it (a cubic).
"""

from statistics import NormalDist
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, Progress, as_floats, as_triples, no_progress
from shikisa.errors import ShikisaError

# A quartic has five coefficients; one more pair leaves something to check it by.
FEWEST_PAIRS = 6
_NORMAL = NormalDist()
_GRID = 400
# An interval is given only if this share of the resamples has an answer.
_ANSWERED = 0.8


class Panel(NamedTuple):
    """For each pair: ΔE, and counts of (different, unsure, same) and (acceptable, unsure, not)."""

    delta_e: ArrayLike
    perceptibility: ArrayLike
    acceptability: ArrayLike


class Estimate(NamedTuple):
    """A ΔE, and its 95% bootstrap interval if enough resamples had an answer."""

    value: float
    interval: tuple[float, float] | None


class Tolerance(NamedTuple):
    """``probability`` is the curves' height at the crossing; they are ``np.polyval`` arrays."""

    perceptibility: Estimate
    acceptability: Estimate
    crossing: Estimate
    probability: float
    seen_curve: Array
    accepted_curve: Array


def shares(counts: Array) -> Array:
    """The share of yes, with "unsure" split evenly."""
    share: Array = (counts[:, 0] + counts[:, 1] / 2) / counts.sum(axis=1)
    return share


def _threshold(delta_e: Array, counts: Array, question: str) -> float:
    """Unanimous pairs have no z-score. The rest are weighted by the precision of theirs."""
    share = shares(counts)
    mixed = (share > 0) & (share < 1)
    if len(set(delta_e[mixed].tolist())) < 2:
        raise ShikisaError(f"unanimous_{question}")
    p, x = share[mixed], delta_e[mixed]
    z = np.array([_NORMAL.inv_cdf(each) for each in p])
    precision = np.exp(-z * z / 2) * np.sqrt(counts[mixed].sum(axis=1) / (p * (1 - p)))
    rise, level = np.polyfit(x, z, 1, w=precision)
    if (rise if question == "seen" else -rise) < 1e-9 or -level / rise <= 0:
        raise ShikisaError(f"trend_{question}")
    return float(-level / rise)


def _solve(delta_e: Array, seen: Array, accepted: Array) -> tuple[list[float], Array, Array]:
    if len(set(delta_e.tolist())) < FEWEST_PAIRS:
        raise ShikisaError("too_few_levels", count=len(set(delta_e.tolist())), fewest=FEWEST_PAIRS)
    thresholds = [_threshold(delta_e, seen, "seen"), _threshold(delta_e, accepted, "accepted")]
    rising, falling = (
        np.linalg.lstsq(np.vander(delta_e, degree + 1), shares(counts), rcond=None)[0]
        for counts, degree in ((seen, 4), (accepted, 3))
    )
    grid = np.linspace(delta_e.min(), delta_e.max(), _GRID)
    gap = np.polyval(np.polysub(rising, falling), grid)
    upward = np.flatnonzero((gap[:-1] < 0) & (gap[1:] >= 0))
    if not upward.size:
        raise ShikisaError("never_cross", low=round(grid[0], 2), high=round(grid[-1], 2))
    at = upward[0]
    crossing = float(np.interp(0, gap[at : at + 2], grid[at : at + 2]))
    return [*thresholds, crossing], rising, falling


def panel_tolerance(
    panel: Panel, resamples: int = 400, seed: int = 0, progress: Progress = no_progress
) -> Tolerance:
    """Both thresholds and the crossing point. The bootstrap draws pairs with replacement."""
    delta_e = as_floats(panel.delta_e)
    seen, accepted = as_triples(panel.perceptibility), as_triples(panel.acceptability)
    if not seen.shape == accepted.shape == (*delta_e.shape, 3) or delta_e.ndim != 1:
        raise ShikisaError("broadcast", first=str(delta_e.shape), second=str(seen.shape))
    if not usable_rows(delta_e, seen, accepted).all():
        raise ShikisaError("panel_counts")
    values, rising, falling = _solve(delta_e, seen, accepted)
    draws = []
    for done, rows in enumerate(
        np.random.default_rng(seed).integers(len(delta_e), size=(resamples, len(delta_e)))
    ):
        progress(done / resamples)
        try:
            draws.append(_solve(delta_e[rows], seen[rows], accepted[rows])[0])
        except ShikisaError:
            continue
    intervals: list[tuple[float, float] | None] = [None] * 3
    if draws and len(draws) >= _ANSWERED * resamples:
        intervals = [
            (low, high) for low, high in np.percentile(draws, (2.5, 97.5), axis=0).T.tolist()
        ]
    perceptibility, acceptability, crossing = map(Estimate, values, intervals)
    height = float(np.polyval(rising, crossing.value))
    return Tolerance(perceptibility, acceptability, crossing, height, rising, falling)


def usable_rows(delta_e: Array, seen: Array, accepted: Array) -> Array:
    numbers = np.column_stack([delta_e, seen, accepted])
    in_range = ((numbers >= 0) & (numbers < 1e6)).all(axis=1)
    usable: Array = in_range & (seen.sum(axis=1) > 0) & (accepted.sum(axis=1) > 0)
    return usable


def simulate_panel(
    delta_e: ArrayLike,
    perceptibility: float,
    acceptability: float,
    spread: float = 0.5,
    judges: int = 30,
    seed: int = 0,
) -> Panel:
    """Simulated judges whose own limits scatter normally, by ``spread``, round the thresholds."""
    levels = as_floats(delta_e)
    random = np.random.default_rng(seed)

    def counts(margin: Array) -> Array:
        felt = margin[:, None] / spread + random.standard_normal((len(levels), judges))
        yes, no = (felt > 0.2).sum(axis=1), (felt < -0.2).sum(axis=1)
        return np.stack([yes, judges - yes - no, no], axis=1)

    return Panel(levels, counts(levels - perceptibility), counts(acceptability - levels))
