"""A tolerance from a panel's judgements (Komatsubara, ch. 7.3).

Each pair is judged twice: is it different, and is it acceptable? The thresholds are where a line
through the z-scores crosses 0. The practical tolerance is where the chance of seeing the
difference (a quartic in ΔE) rises through the chance of accepting it (a cubic).
"""

from __future__ import annotations

from contextlib import suppress
from statistics import NormalDist
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, Progress, as_triples, no_progress
from shikisa.errors import ShikisaError, check_range, check_whole
from shikisa.studies.checks import as_column, check_not_negative, check_rows

# A quartic has five coefficients; one more pair leaves something to check it by.
FEWEST_PAIRS = 6
_NORMAL = NormalDist()
_GRID = 400
# An interval is given only if this share of the resamples has an answer.
_ANSWERED = 0.8


class Panel(NamedTuple):
    """A panel's judgements of some pairs, for ``panel_tolerance``.

    Parameters
    ----------
    delta_e : array_like, shape (n,)
        Each pair's ΔE, by any formula.
    perceptibility : array_like, shape (n, 3)
        For each pair, the number of judges who said "different", "unsure" and "same".
    acceptability : array_like, shape (n, 3)
        For each pair, the number who said "acceptable", "unsure" and "unacceptable".

    References
    ----------
    Komatsubara, 均等色差空間に基づく色差式に関する研究 (thesis), chapter 7.3.

    Examples
    --------
    >>> from shikisa import studies
    >>> panel = studies.Panel([0.5, 1.5], [[4, 2, 24], [25, 3, 2]], [[28, 1, 1], [12, 4, 14]])
    >>> panel.perceptibility[0]
    [4, 2, 24]
    """

    delta_e: ArrayLike
    perceptibility: ArrayLike
    acceptability: ArrayLike


class Estimate(NamedTuple):
    """A ΔE, and its 95% bootstrap interval if enough resamples had an answer."""

    value: float
    interval: tuple[float, float] | None


class Tolerance(NamedTuple):
    """Both thresholds and their curves' crossing point: see ``panel_tolerance``."""

    perceptibility: Estimate
    acceptability: Estimate
    crossing: Estimate
    probability: float
    seen_curve: Array
    accepted_curve: Array


def shares(counts: Array) -> Array:
    """Return the share who said yes, counting half of those who were unsure."""
    share: Array = (counts[:, 0] + counts[:, 1] / 2) / counts.sum(axis=1)
    return share


class ZScores(NamedTuple):
    """The z-score of each pair that has one, and the line through them."""

    delta_e: Array
    z: Array
    rise: float
    level: float


def z_scores(delta_e: Array, counts: Array, question: str) -> ZScores:
    """Fit a line through the z-scores, weighted by their precision. Unanimous pairs have none."""
    share = shares(counts)
    mixed = (share > 0) & (share < 1)
    if len(set(delta_e[mixed].tolist())) < 2:
        raise ShikisaError(f"unanimous_{question}")
    p = share[mixed]
    x = delta_e[mixed]
    z = np.array([_NORMAL.inv_cdf(each) for each in p])
    precision = np.exp(-z * z / 2) * np.sqrt(counts[mixed].sum(axis=1) / (p * (1 - p)))
    return ZScores(x, z, *np.polyfit(x, z, 1, w=precision))


def _threshold(delta_e: Array, counts: Array, question: str) -> float:
    """Find the ΔE at which the line through the z-scores crosses 0."""
    _, _, rise, level = z_scores(delta_e, counts, question)
    if (rise if question == "seen" else -rise) < 1e-9 or -level / rise <= 0:
        raise ShikisaError(f"trend_{question}")
    return float(-level / rise)


def _solve(delta_e: Array, seen: Array, accepted: Array) -> tuple[list[float], Array, Array]:
    """Return both thresholds and the crossing, then the quartic's and the cubic's coefficients."""
    if len(set(delta_e.tolist())) < FEWEST_PAIRS:
        raise ShikisaError("too_few_levels", count=len(set(delta_e.tolist())), fewest=FEWEST_PAIRS)
    thresholds = [_threshold(delta_e, seen, "seen"), _threshold(delta_e, accepted, "accepted")]
    rising = np.linalg.lstsq(np.vander(delta_e, 5), shares(seen), rcond=None)[0]
    falling = np.linalg.lstsq(np.vander(delta_e, 4), shares(accepted), rcond=None)[0]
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
    """Estimate the perceptibility and acceptability thresholds, and a tolerance, from a panel.

    Parameters
    ----------
    panel : Panel
        Judgements of at least six different sizes of ΔE. A missing or negative number raises a
        ShikisaError that names its row.
    resamples : int, default 400
        The number of bootstrap resamples of the pairs. With 0, no intervals are given.
    seed : int, default 0
        The seed for the resampling.
    progress : callable, optional
        Called now and then with the fraction done, from 0 to 1.

    Returns
    -------
    Tolerance
        ``perceptibility`` and ``acceptability`` are the ΔE that half of the judges see, and accept.
        ``crossing`` is the tolerance: the ΔE at which as many see the difference as accept it, and
        ``probability`` is that share (0–1). Each ΔE has a ``value`` and a 95% ``interval``, which
        is None if fewer than 80% of the resamples have an answer. ``seen_curve`` and
        ``accepted_curve`` are coefficients for ``numpy.polyval``.

    References
    ----------
    Komatsubara, 均等色差空間に基づく色差式に関する研究 (thesis), chapter 7.3.

    Examples
    --------
    >>> import numpy as np
    >>> from shikisa import studies
    >>> panel = studies.simulate_panel(np.linspace(0.2, 2.4, 20), 0.9, 1.4, judges=2000)
    >>> found = studies.panel_tolerance(panel, resamples=0)
    >>> round(found.perceptibility.value, 1), round(found.acceptability.value, 1)
    (0.9, 1.4)
    """
    delta_e, seen, accepted = _panel_arrays(panel)
    resamples = check_whole("resamples", resamples, 0, 10**6)
    values, rising, falling = _solve(delta_e, seen, accepted)
    draws = np.random.default_rng(seed).integers(len(delta_e), size=(resamples, len(delta_e)))
    intervals = _bootstrap_intervals(delta_e, seen, accepted, draws, progress)
    perceptibility, acceptability, crossing = map(Estimate, values, intervals)
    height = float(np.polyval(rising, crossing.value))
    return Tolerance(perceptibility, acceptability, crossing, height, rising, falling)


def _panel_arrays(panel: Panel) -> tuple[Array, Array, Array]:
    """Check a panel, and return its three fields as arrays."""
    if not isinstance(panel, Panel):
        raise ShikisaError("not_panel")
    delta_e = as_column(panel.delta_e)
    seen = as_triples(panel.perceptibility)
    accepted = as_triples(panel.acceptability)
    for counts in (seen, accepted):
        if delta_e.ndim != 1 or counts.shape != (len(delta_e), 3):
            raise ShikisaError("broadcast", first=str(delta_e.shape), second=str(counts.shape))
    check_rows(usable_rows(delta_e, seen, accepted), "panel_row", "panel")
    return delta_e, seen, accepted


def _bootstrap_intervals(
    delta_e: Array, seen: Array, accepted: Array, draws: Array, progress: Progress
) -> list[tuple[float, float] | None]:
    """Return the three 95% intervals. Each row of ``draws`` lists one resample's pairs."""
    answers = []
    for done, rows in enumerate(draws):
        progress(done / len(draws))
        with suppress(ShikisaError):
            answers.append(_solve(delta_e[rows], seen[rows], accepted[rows])[0])
    if not answers or len(answers) < _ANSWERED * len(draws):
        return [None] * 3
    return [(low, high) for low, high in np.percentile(answers, (2.5, 97.5), axis=0).T.tolist()]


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
    """Simulate a panel of judges whose own thresholds scatter normally about the given ones.

    Parameters
    ----------
    delta_e : array_like, shape (n,)
        The ΔE of each pair to be judged, 0 or more.
    perceptibility, acceptability : float
        The ΔE that half of the judges see, and the ΔE that half of them accept.
    spread : float, default 0.5
        The standard deviation of the judges' thresholds, in ΔE. It must be above 0.
    judges : int, default 30
        The number of judges.
    seed : int, default 0
        The seed for the random numbers.

    Returns
    -------
    Panel
        Simulated counts. A judge says "unsure" within 0.2 ``spread`` of their own threshold.

    References
    ----------
    The simulation is this project's. The two questions are those of
    Komatsubara, 均等色差空間に基づく色差式に関する研究 (thesis), chapter 7.3.

    Examples
    --------
    >>> from shikisa import studies
    >>> panel = studies.simulate_panel([0.1, 5.0], 0.9, 1.4, spread=0.1)
    >>> panel.perceptibility.tolist()
    [[0, 0, 30], [30, 0, 0]]
    """
    levels = np.atleast_1d(as_column(delta_e))
    if levels.ndim != 1:
        raise ShikisaError("broadcast", first=str(levels.shape), second="(n,)")
    check_not_negative("delta_e", levels)
    perceptibility = check_range("perceptibility", perceptibility, 0, 1000)
    acceptability = check_range("acceptability", acceptability, 0, 1000)
    spread = check_range("spread", spread, 1e-9, 1000)
    judges = check_whole("judges", judges, 1, 10**6)
    random = np.random.default_rng(seed)

    def counts(margin: Array) -> Array:
        felt = margin[:, None] / spread + random.standard_normal((len(levels), judges))
        yes = (felt > 0.2).sum(axis=1)
        no = (felt < -0.2).sum(axis=1)
        return np.stack([yes, judges - yes - no, no], axis=1)

    return Panel(levels, counts(levels - perceptibility), counts(acceptability - levels))
