"""How well each formula predicts what observers saw (Komatsubara, ch. 6.3 and 7)."""

from __future__ import annotations

from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import TINY, Array, broadcast
from shikisa.difference.cmc import cmc
from shikisa.difference.fitted import FittedFormula
from shikisa.difference.formulas import CUSTOM, Formula, formula_table
from shikisa.errors import ShikisaError, check_range, check_whole
from shikisa.studies.checks import as_column, check_not_negative
from shikisa.studies.datasets import VisualData, check_data


class Score(NamedTuple):
    """Mean and sample SD of the computed ΔE, their correlation with the visual ones, and STRESS.

    ``r`` is None when every visual difference is the same. ``slope`` is visual on computed,
    through the origin. ``rank`` is by STRESS, and None for a custom formula, and for this
    project's fits on their training data.
    """

    label: str
    mean: float
    sd: float
    r: float | None
    stress: float
    slope: float
    computed: Array
    rank: int | None = None


class FTest(NamedTuple):
    """An F-test. Formula 1 is better if ``ratio`` is below ``lower``, and worse above ``upper``."""

    ratio: float
    lower: float
    upper: float


def stress(computed: ArrayLike, visual: ArrayLike, weight: ArrayLike = 1.0) -> float:
    """Compute STRESS, which measures how far computed differences are from visual ones.

    A missing, infinite or negative number raises a ShikisaError that names its row.

    Parameters
    ----------
    computed : array_like, shape (n,)
        Each pair's ΔE by some formula.
    visual : array_like, scalar or shape (n,)
        Each pair's visual difference, on any ratio scale.
    weight : array_like, scalar or shape (n,), default 1
        Each pair's weight.

    Returns
    -------
    float
        From 0, when the two are exactly proportional, to 100.

    References
    ----------
    García et al. (2007), who define STRESS and its F-test.

    Examples
    --------
    >>> from shikisa import studies
    >>> round(studies.stress([1, 2, 3], [2, 4, 7]), 1)
    7.2
    """
    E, V = broadcast(as_column(computed), as_column(visual))
    w = broadcast(as_column(weight), E)[0]
    if w.shape != E.shape:
        raise ShikisaError("broadcast", first=str(w.shape), second=str(E.shape))
    for name, values in (("computed", E), ("visual", V), ("weight", w)):
        check_not_negative(name, values)
    if not (w * V).any():
        raise ShikisaError("no_differences")
    return _stress(E, V, w)


def _stress(E: Array, V: Array, w: Array | float) -> float:
    """Compute STRESS without the checks. It is NaN if a formula has no value for some pair."""
    agreement = (w * E * V).sum() ** 2 / ((w * E * E).sum() * (w * V * V).sum() + TINY)
    return float(100 * np.sqrt(np.maximum(1 - agreement, 0)))


def stress_by_experiment(
    computed: ArrayLike, data: VisualData, *, weighted: bool = False
) -> dict[str, float]:
    """Compute STRESS within each experiment, on that experiment's own scale.

    A figure pooled over experiments is ruled by the largest of them, so read it beside these.

    Parameters
    ----------
    computed : array_like, shape (n,)
        Each pair's ΔE, such as a score's ``computed`` from ``judge_formulas``.
    data : VisualData
        Its ``group`` names the experiments. Groups named lightness, chroma or hue, and those of
        fewer than five pairs, count as one experiment, named "".
    weighted : bool, default False
        Whether STRESS uses the pairs' weights.

    Returns
    -------
    dict of str to float
        STRESS (0–100) by experiment. NaN where a pair has no ΔE.

    References
    ----------
    García et al. (2007), who define STRESS and its F-test.

    Examples
    --------
    >>> from shikisa import delta_e, studies
    >>> data = studies.visual_data("combvd")
    >>> computed = delta_e(data.standard, data.sample, "ciede2000")
    >>> round(studies.stress_by_experiment(computed, data)["Witt"], 1)
    30.2
    """
    check_data(data, 1)
    E = as_column(computed)
    V = data.visual
    if E.shape != V.shape:
        raise ShikisaError("broadcast", first=str(E.shape), second=str(V.shape))
    return {
        name: _stress(E[own], V[own], data.weight[own] if weighted else 1.0)
        for name, own in data.experiments().items()
    }


def mean_score(by_experiment: dict[str, float]) -> float:
    return sum(by_experiment.values()) / len(by_experiment)


def slope(computed: Array, visual: Array) -> float:
    return float(computed @ visual / (computed @ computed + TINY))


def _upper_point_of_F(freedom: int) -> float:
    """Return the 97.5% point of F(ν, ν). SciPy's would make the page fetch 22 MB.

    With √F = tan θ + sec θ, the density of θ is proportional to cos θ to the power ν − 1.
    """
    simpson = np.array([1, *[4, 2] * 999, 4, 1])

    def area(end: float) -> float:
        return float(end * simpson @ np.cos(np.linspace(0, end, 2001)) ** (freedom - 1) / 6000)

    wanted = 0.95 * area(min(np.pi / 2, 12 / freedom**0.5))
    angle = 0.0
    for _ in range(12):  # Newton's method, which rises steadily to the answer
        angle += (wanted - area(angle)) / np.cos(angle) ** (freedom - 1)
    return float(((1 + np.sin(angle)) / np.cos(angle)) ** 2)


def f_test(first_stress: float, second_stress: float, pairs: int) -> FTest:
    """Test whether two formulas' STRESS values on the same pairs differ significantly.

    The test is two-tailed at 95%, with ``pairs`` − 1 degrees of freedom.

    Parameters
    ----------
    first_stress, second_stress : float
        Each formula's STRESS, from 0 to 100.
    pairs : int
        The number of pairs, at least 2.

    Returns
    -------
    FTest
        ``ratio`` is the ratio of the squared STRESS values. The first formula is significantly
        better if it is below ``lower``, and significantly worse if it is above ``upper``.

    References
    ----------
    García et al. (2007), who define STRESS and its F-test.

    Examples
    --------
    >>> from shikisa import studies
    >>> test = studies.f_test(29.20, 33.14, pairs=3813)
    >>> test.ratio < test.lower
    True
    """
    first_stress = check_range("first_stress", first_stress, 0, 100)
    second_stress = check_range("second_stress", second_stress, 0, 100)
    pairs = check_whole("pairs", pairs, 2, 10**9)
    lower = 1 / _upper_point_of_F(pairs - 1)
    return FTest((first_stress**2 + 1e-12) / (second_stress**2 + 1e-12), lower, 1 / lower)


def _formulas_to_judge(custom: FittedFormula | None) -> dict[str, tuple[Formula, dict[str, Any]]]:
    """List every formula with its options, adding CMC and CIE94 as the thesis computes them."""
    formulas = formula_table(custom)
    return {key: (formula, {}) for key, formula in formulas.items()} | {
        "cmc": (formulas["cmc"], {"l": 1.0}),
        "cmc-thesis": (Formula("CMC(1:1)†", partial(cmc, l=1, c=1, one_branch=True)), {}),
        "cie94-mean": (formulas["cie94"], {"chroma": "mean"}),
    }


def judge_formulas(
    data: VisualData,
    *,
    weighted: bool = False,
    custom: FittedFormula | None = None,
    power: float | str = 1.0,
) -> dict[str, Score]:
    """Score and rank every colour-difference formula by how well it predicts visual data.

    Parameters
    ----------
    data : VisualData
        At least three pairs.
    weighted : bool, default False
        Whether STRESS uses the pairs' weights.
    custom : FittedFormula, optional
        A formula of your own, to score beside the others.
    power : float, default 1
        Raise every formula's ΔE to this power, from 0.1 to 2.

    Returns
    -------
    dict of str to Score
        Scores by formula key, lowest STRESS first. Each has ``label``, ``rank``, ``stress``, the
        ``computed`` ΔE (n,), their ``mean`` and ``sd``, and ``r`` and ``slope`` against the visual
        differences. A custom formula comes last, with no rank, as do this project's fits on their
        training data. A published formula keeps its rank on its own training data, where its score
        is no test either: docs/studies.md lists those.
        ``stress`` pools all the pairs: see ``stress_by_experiment`` too.

    References
    ----------
    Komatsubara, 均等色差空間に基づく色差式に関する研究 (thesis), chapters 6.3 and 7.
    García et al. (2007), who define STRESS and its F-test.

    Examples
    --------
    >>> from shikisa import studies
    >>> scores = studies.judge_formulas(studies.visual_data("combvd"))
    >>> scores["ciede2000"].rank, round(scores["ciede2000"].stress, 1)
    (1, 29.2)
    """
    check_data(data)
    scores = {}
    for key, (formula, options) in _formulas_to_judge(custom).items():
        computed = data.computed(formula, options | {"power": power})
        varied = np.ptp(data.visual) > 0 and np.ptp(computed) > 0
        scores[key] = Score(
            formula.title(options),
            float(computed.mean()),
            float(computed.std(ddof=1)),
            float(np.corrcoef(computed, data.visual)[0, 1]) if varied else None,
            _stress(computed, data.visual, data.weight if weighted else 1.0),
            slope(computed, data.visual),
            computed,
        )
    return _ranked(scores, data)


def _ranked(scores: dict[str, Score], data: VisualData) -> dict[str, Score]:
    """Rank the scores by STRESS. A custom formula, and our fits to this data, go last unranked."""
    has_seen = {
        CUSTOM: True,
        "ncdf-fit-2": data.in_combvd or data.in_osa,
        "ncdf-fit": data.in_combvd,
    }
    trained = [key for key, seen in has_seen.items() if seen]
    tested = sorted(
        (key for key in scores if key not in trained),
        key=lambda key: float(np.nan_to_num(scores[key].stress, nan=101)),
    )
    ranked = {key: scores[key]._replace(rank=rank) for rank, key in enumerate(tested, start=1)}
    return ranked | {key: scores[key] for key in trained if key in scores}
