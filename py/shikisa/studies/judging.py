"""How well each formula predicts what observers saw (Komatsubara, ch. 6.3 and 7)."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import TINY, Array, as_floats
from shikisa.difference.fitted import FittedFormula
from shikisa.difference.formulas import CUSTOM, Formula, formula_table
from shikisa.studies.datasets import VisualData


class Score(NamedTuple):
    """Mean and sample SD of the computed ΔE, their correlation with the visual ones, and STRESS.

    ``r`` is None when every visual difference is the same. ``slope`` is visual on computed,
    through the origin. ``rank`` is by STRESS, and None for a formula that may have been fitted
    to these pairs: its score is then no test.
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
    """Formula 1 is significantly better if ``ratio`` is below ``lower``, worse above ``upper``."""

    ratio: float
    lower: float
    upper: float


def stress(computed: ArrayLike, visual: ArrayLike, weight: ArrayLike = 1.0) -> float:
    """STRESS (García et al. 2007): 0 for perfect proportion, up to 100.

    >>> round(stress([1, 2, 3], [2, 4, 7]), 1)
    7.2
    """
    E, V, w = as_floats(computed), as_floats(visual), as_floats(weight)
    agreement = (w * E * V).sum() ** 2 / ((w * E * E).sum() * (w * V * V).sum() + TINY)
    return float(100 * np.sqrt(np.maximum(1 - agreement, 0)))


def slope(computed: Array, visual: Array) -> float:
    return float(computed @ visual / (computed @ computed + TINY))


def f_test(first_stress: float, second_stress: float, pairs: int) -> FTest:
    """Two-tailed at 95%, with N − 1 degrees of freedom."""
    from scipy.special import fdtri  # SciPy loads on first use

    lower = float(fdtri(pairs - 1, pairs - 1, 0.025))
    return FTest((first_stress**2 + 1e-12) / (second_stress**2 + 1e-12), lower, 1 / lower)


def _contestants(custom: FittedFormula | None) -> dict[str, tuple[Formula, dict[str, Any]]]:
    """The thesis takes CMC at 1:1, and CIE94 at the mean chroma; other authors, the standard's."""
    formulas = formula_table(custom)
    return {key: (formula, {}) for key, formula in formulas.items()} | {
        "cmc": (formulas["cmc"], {"l": 1.0}),
        "cie94-mean": (formulas["cie94"], {"chroma": "mean"}),
    }


def judge_formulas(
    data: VisualData, *, weighted: bool = False, custom: FittedFormula | None = None
) -> dict[str, Score]:
    """Every formula's score, best first; then, unranked, any that was fitted to these pairs."""
    data.check_usable()
    scores = {}
    for key, (formula, options) in _contestants(custom).items():
        computed = data.computed(formula, options)
        varied = np.ptp(data.visual) > 0 and np.ptp(computed) > 0
        scores[key] = Score(
            formula.title(options),
            float(computed.mean()),
            float(computed.std(ddof=1)),
            float(np.corrcoef(computed, data.visual)[0, 1]) if varied else None,
            stress(computed, data.visual, data.weight if weighted else 1.0),
            slope(computed, data.visual),
            computed,
        )
    trained = (CUSTOM, "ncdf-fit") if data.in_combvd else (CUSTOM,)
    tested = sorted(
        (key for key in scores if key not in trained),
        key=lambda key: float(np.nan_to_num(scores[key].stress, nan=101)),
    )
    ranked = {key: scores[key]._replace(rank=rank) for rank, key in enumerate(tested, start=1)}
    return ranked | {key: scores[key] for key in trained if key in scores}
