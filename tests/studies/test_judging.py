from functools import cache

import numpy as np
import pytest
from scipy import stats

from shikisa import studies
from shikisa.difference.formulas import FORMULAS
from shikisa.studies.judging import slope
from support import close, refused
from support.peers import colour


@cache
def scores(name, weighted=False):
    return studies.judge_formulas(studies.visual_data(name), weighted=weighted)


@pytest.mark.parametrize(
    ("formula", "mean", "sd", "witt_r"),
    [
        ("cie76", 1.440, 0.512, 0.852),
        ("cie94-mean", 1.013, 0.213, 0.972),
        ("ciede2000", 0.988, 0.200, 0.954),
        ("mlab", 1.038, 0.264, 0.951),
        ("cmc", 1.169, 0.335, 0.936),
        ("ncdf", 1.019, 0.240, 0.945),
        ("ncdf-1", 1.017, 0.240, 0.938),
        ("ncdf-2", 1.011, 0.247, 0.956),
    ],
)
def test_rit_dupont_and_witt(formula, mean, sd, witt_r):
    rit, witt = scores("rit-dupont")[formula], scores("witt-red")[formula]
    close([rit.mean, rit.sd, witt.r], [mean, sd, witt_r], 5e-4)
    assert rit.r is None


@pytest.mark.parametrize(
    ("formula", "plain", "weighted"),
    [
        ("cie76", 42.86, 43.93),
        ("mlab", 38.91, 38.12),
        ("cie94", 33.37, 31.93),
        ("ncdf", 33.14, 32.30),
        ("ciede2000", 29.20, 27.49),
    ],
)
def test_stress_on_combvd(formula, plain, weighted):
    close([scores("combvd", w)[formula].stress for w in (False, True)], [plain, weighted], 5e-3)


@pytest.mark.parametrize(
    ("formula", "attribute", "expected"),
    [
        ("cie76", "lightness", 0.882),
        ("cie76", "chroma", 0.513),
        ("cie76", "hue", 0.660),
        ("ncdf", "hue", 0.970),
    ],
)
def test_slopes_of_the_ratio_scaling(formula, attribute, expected):
    data = studies.visual_data("ratio-scaling")
    data = data.rows(data.group == attribute)
    close(slope(data.computed(FORMULAS[formula]), data.visual), expected, 5e-4)


def test_the_older_fit_wins_only_on_bfd():
    data = studies.visual_data("combvd")
    for key, expected in (
        ("ncdf-fit", [23.9, 22.0, 25.1, 32.5]),
        ("ciede2000", [29.6, 19.2, 19.5, 30.2]),
    ):
        found = studies.stress_by_experiment(scores("combvd")[key].computed, data)
        close(list(found.values()), expected, 0.06)


def test_the_subsets_of_combvd_make_it_up():
    parts = [len(studies.visual_data(f"combvd-{n}")) for n in ("bfd", "leeds", "rit", "witt")]
    assert parts == [2776, 307, 312, 418]
    assert sum(parts) == len(studies.visual_data("combvd"))


def test_stress_against_colour_science():
    computed, visual = np.random.default_rng(0).random((2, 50))
    close(studies.stress(computed, visual), 100 * colour.index_stress(computed, visual), 1e-9)


def test_the_f_test():
    ratio, lower, upper = studies.f_test(29.20, 33.14, 3813)
    close([lower, upper], stats.f.interval(0.95, 3812, 3812), 1e-9)
    close(ratio, 0.7764, 1e-4)


@pytest.mark.parametrize("pairs", [2, 3, 4, 10, 59, 85, 1000, 10**6, 10**9])
def test_the_f_interval_against_scipy(pairs):
    expected = stats.f.interval(0.95, pairs - 1, pairs - 1)
    np.testing.assert_allclose(studies.f_test(1, 1, pairs)[1:], expected, rtol=1e-9)


def test_a_training_score_is_never_ranked():
    for name in ("combvd", "combvd-leeds", "rit-dupont", "rit-dupont-4", "witt-red"):
        assert scores(name)["ncdf-fit"].rank is None
    assert scores("osa")["ncdf-fit"].rank is not None
    assert scores("osa")["ncdf-fit-2"].rank is scores("combvd")["ncdf-fit-2"].rank is None
    assert scores("ratio-scaling")["ncdf-fit-2"].rank is not None
    ranked = [score for score in scores("combvd").values() if score.rank]
    assert len(ranked) == len(scores("combvd")) - 2
    assert [score.stress for score in ranked] == sorted(score.stress for score in ranked)


def test_unusable_data():
    first, second = np.full((4, 3), 50.0), np.full((4, 3), 51.0)
    with refused("too_few_pairs"):
        studies.judge_formulas(studies.VisualData(first[:2], second[:2], [1, 2]))
    with refused("no_differences"):
        studies.judge_formulas(studies.VisualData(first, first, [1, 2, 3, 4]))
    with refused("negative_visual"):
        studies.VisualData(first, second, [1, 2, 3, -4])
    with refused("not_finite"):
        studies.VisualData(first, second, [1, 2, 3, np.nan])
    with refused("broadcast"):
        studies.VisualData(first, second, [1, 2, 3])
