"""Fit a formula to visual data, and test the fit on pairs that it has not seen."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

import numpy as np

from shikisa.arrays import TINY, Array, Progress, join, no_progress
from shikisa.difference.delta_e import delta_e
from shikisa.difference.fitted import LARGEST, FittedFormula
from shikisa.difference.formulas import find_formula
from shikisa.difference.nearest import munsell_lab
from shikisa.difference.pair import Pairs, total
from shikisa.errors import check_range
from shikisa.munsell.lattice import real_colours
from shikisa.studies.datasets import VisualData, check_data
from shikisa.studies.folds import region_folds
from shikisa.studies.judging import mean_score, stress_by_experiment

FEWEST_PAIRS = 30
# With regions held out, this did best on average over six data sets, each fitted alone.
RESTRAINT = 100.0
# Where a fit starts: CIEDE2000's stretch and chroma weights, with no dependence on hue.
_START = np.array([0, 0, 0, 0, 0.4, 0, np.log(0.045), 0, np.log(0.015), *[0] * 25])
# Just enough to settle a parameter that has no effect on any pair.
_RIDGE = 0.002
_CAM16_SHARE = 0.3


class Scores(NamedTuple):
    """Weighted STRESS. Only ``by_region`` and ``by_experiment`` are tests."""

    training: float
    by_region: float | None
    by_experiment: float | None


class _Means(NamedTuple):
    training: float
    by_region: float | None
    by_experiment: float | None
    held_out: Array | None


class Validation(_Means):
    """The mean scores over the experiments, and each one's own in ``experiments``."""

    # Not a field of the tuple, so that code which unpacks its four values keeps working.
    experiments: dict[str, Scores]


def fit_formula(
    data: VisualData, name: str = "fit", *, restraint: float = RESTRAINT
) -> FittedFormula:
    """Fit a colour-difference formula to visual data, by least squares.

    Each experiment (``data.group``) has its own scale and an equal say, however many pairs it has.
    Within an experiment, pairs count by their ``weight``.

    Parameters
    ----------
    data : VisualData
        At least 30 pairs.
    name : str, default "fit"
        The name that reports show for the formula.
    restraint : float, default 100
        How many pairs' say the established formulas have, from 1 up. They hold the fit where the
        data says little. Raise it for a formula that must serve beyond your own experiments.

    Returns
    -------
    FittedFormula
        A formula for ``shikisa.delta_e``. On average over surface colours, it has CIEDE2000's
        scale for small differences.

    References
    ----------
    The fit is this project's: see docs/studies.md.

    Examples
    --------
    >>> from shikisa import delta_e, studies
    >>> data = studies.visual_data("combvd-leeds")
    >>> fitted = studies.fit_formula(data, "Leeds")
    >>> studies.stress(delta_e(data.standard, data.sample, fitted), data.visual) < 19
    True
    """
    check_data(data, FEWEST_PAIRS)
    return _fit(data, check_range("restraint", restraint, 1, 1e9), name)


@cache
def reference_pairs() -> tuple[Array, Array, Array]:
    """Return small steps among the surface colours, and the ΔE that a fit is drawn to for each.

    That is a blend of CIEDE2000 and CAM16-UCS, on CIEDE2000's scale.
    """
    real = real_colours()
    standard = munsell_lab(real[real[:, 2] <= 14][::3])
    standard[::4, 1:] *= 0.3  # the renotation has no near-greys
    # Multiples of the plastic number's inverse powers fill a square evenly, with no random seed.
    height, turn = np.outer([0.7548777, 0.5698403], np.arange(len(standard))) % 1
    up = 2 * height - 1
    angle = 2 * np.pi * turn
    across = np.sqrt(1 - up * up) * (1 + 0.025 * np.hypot(standard[:, 1], standard[:, 2]))
    sample = standard + join(up, across * np.cos(angle), across * np.sin(angle))
    ciede2000 = delta_e(standard, sample, "ciede2000", illuminant="D65", observer=10)
    cam16 = delta_e(standard, sample, "cam16-ucs", illuminant="D65", observer=10)
    gap = np.log(cam16 / ciede2000)
    return standard, sample, ciede2000 * np.exp(_CAM16_SHARE * (gap - gap.mean()))


def _fit(data: VisualData, restraint: float, name: str = "") -> FittedFormula:
    from scipy.optimize import least_squares  # SciPy loads on first use

    data = data.rows(np.any(list(data.experiments().values()), axis=0) & (data.weight > 0))
    experiment = np.unique(data.experiment, return_inverse=True)[1]
    count = experiment.max() + 1
    say = data.weight / np.bincount(experiment, data.weight)[experiment] / count
    # With these, the misses' squares sum to the mean over the experiments of (STRESS / 100)².
    visual = (
        data.visual / np.sqrt(count * np.bincount(experiment, say * data.visual**2))[experiment]
    )
    standard, sample, expected = reference_pairs()
    pull = np.sqrt(restraint * (say @ say) / len(expected))
    both = np.vstack([data.standard, standard]), np.vstack([data.sample, sample])
    pairs = Pairs(both[0].T.copy(), both[1].T.copy(), data.white[0])

    def residuals(numbers: Array) -> Array:
        computed = total(FittedFormula(name, tuple(numbers)).parts(pairs))
        own = computed[: len(data)]
        reference = computed[len(data) :]
        products = np.bincount(experiment, say * own * visual)
        squares = np.bincount(experiment, say * own * own)
        scale = products / (squares + TINY)
        misses = np.sqrt(say) * (scale[experiment] * own - visual)
        drift = pull * np.log(reference / expected)
        return np.concatenate([misses, drift, _RIDGE * (numbers - _START)])

    solution = least_squares(residuals, _START, ftol=1e-7, xtol=1e-7)
    return FittedFormula(name, tuple(solution.x.clip(-LARGEST, LARGEST).round(6).tolist()))


def held_out(
    data: VisualData, folds: Array, restraint: float = RESTRAINT, progress: Progress = no_progress
) -> Array | None:
    """Predict each pair's ΔE from a formula fitted to the other folds alone."""
    labels = np.unique(folds)
    trainings = [data.rows(folds != label) for label in labels]
    if not all(training.visual @ training.weight for training in trainings):
        return None
    predicted = np.empty(len(data))
    for done, (label, training) in enumerate(zip(labels, trainings, strict=True), start=1):
        formula = find_formula(_fit(training, restraint))
        predicted[folds == label] = data.rows(folds == label).computed(formula)
        progress(done / len(labels))
    return predicted


def validate_fit(
    data: VisualData,
    fitted: FittedFormula,
    progress: Progress = no_progress,
    *,
    restraint: float = RESTRAINT,
) -> Validation:
    """Cross-validate a fit, to see how it does on pairs that it was not fitted to.

    The formula is refitted with each region of CIELAB left out, and then with each experiment
    (``data.group``) left out.

    Parameters
    ----------
    data : VisualData
        The pairs that the formula was fitted to.
    fitted : FittedFormula
        The result of ``fit_formula(data)``.
    progress : callable, optional
        Called now and then with the fraction done, from 0 to 1.
    restraint : float, default 100
        As it was given to ``fit_formula``.

    Returns
    -------
    Validation
        ``experiments`` has ``training``, ``by_region`` and ``by_experiment`` for each experiment,
        as weighted STRESS (0–100); the record's own three are their means. Only the last two are
        tests; each is None if the data has a single region or experiment. ``held_out`` (n,) is
        each pair's ΔE from the fit that left out its region.

    References
    ----------
    The procedure is this project's: see docs/studies.md. STRESS is from García et al. (2007).

    Examples
    --------
    >>> from shikisa import studies
    >>> data = studies.visual_data("combvd-leeds")
    >>> fitted = studies.fit_formula(data, "Leeds")
    >>> scores = studies.validate_fit(data, fitted).experiments["Leeds"]
    >>> scores.training < scores.by_region
    True
    """
    check_data(data)
    restraint = check_range("restraint", restraint, 1, 1e9)
    by_region = held_out(data, region_folds(data), restraint, lambda done: progress(done / 2))
    unseen = held_out(data, data.experiment, restraint, lambda done: progress(0.5 + done / 2))
    training = stress_by_experiment(data.computed(find_formula(fitted)), data, weighted=True)
    regions = {} if by_region is None else stress_by_experiment(by_region, data, weighted=True)
    others = {} if unseen is None else stress_by_experiment(unseen, data, weighted=True)
    result = Validation(
        mean_score(training),
        mean_score(regions) if regions else None,
        mean_score(others) if others else None,
        by_region,
    )
    result.experiments = {
        name: Scores(score, regions.get(name), others.get(name)) for name, score in training.items()
    }
    return result
