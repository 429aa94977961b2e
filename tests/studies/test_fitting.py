import json

import numpy as np
import pytest

from shikisa import FittedFormula, LCh_to_Lab, delta_e, studies
from shikisa.difference.fitted import shipped
from shikisa.reports.lab.data import choose_data
from shikisa.reports.lab.fit import fit
from shikisa.studies.fitting import held_out, region_folds
from shikisa.tables import table
from support import close, refused
from support.colours import random_pairs

NEAR = [lab[::2] for lab in random_pairs(1200)]
ANY_FITS = [
    FittedFormula("", tuple(numbers))
    for numbers in np.random.default_rng(0).uniform(-1, 1, (3, len(shipped().numbers)))
]


def test_the_shipped_fit_and_its_scores_are_what_the_command_regenerates():
    result, stored = fit(choose_data("combvd"), "NCDF-fit"), table("ncdf_fit_scores")
    close(FittedFormula.from_json(result.file).numbers, shipped().numbers, 1e-3)
    close([result.scores[test][0] for test in stored["test"]], stored["stress"], 0.006)
    close([result.scores[test][1] for test in stored["test"]], stored["ciede2000"], 0.006)
    assert result.scores["training"][0] < result.scores["by_region"][0] < 29.20


@pytest.mark.parametrize("formula", [shipped(), *ANY_FITS])
def test_a_fit_is_symmetric_and_zero_only_for_equal_colours(formula):
    first, second = random_pairs(500)
    close(delta_e(first, second, formula), delta_e(second, first, formula), 1e-9)
    assert not delta_e(first, first, formula).any()
    greyish = first * [1, 0.01, 0.01]
    for colours in (first, greyish):
        steps = np.random.default_rng(1).normal(size=colours.shape) * [0, 1e-4, 1e-4]
        assert (delta_e(colours, colours + steps, formula) > 1e-9).all()


@pytest.mark.parametrize("formula", [shipped(), *ANY_FITS])
def test_a_fit_is_continuous_through_grey_and_round_the_circle(formula):
    standard, hues = [50, 20, 0], np.arange(0, 360, 5.0)[:, None]
    at_grey = delta_e(standard, [50, 0, 0], formula)
    close(delta_e(standard, LCh_to_Lab(hues * [0, 0, 1] + [50, 1e-14, 0]), formula), at_grey, 1e-5)
    # The list includes 0°, and 180°, where the short way round changes sides.
    before, after = (LCh_to_Lab(hues * [0, 0, 1] + [50, 30, nudge]) for nudge in (-1e-8, 1e-8))
    close(delta_e(standard, before, formula), delta_e(standard, after, formula), 1e-5)


def test_a_fit_recovers_a_simulated_formula():
    data = studies.VisualData(*NEAR, delta_e(*NEAR, "ncdf-fit"))
    fitted = studies.fit_formula(data)
    unseen = [lab[::2] for lab in random_pairs(400, seed=5)]
    before, after = (
        studies.stress(delta_e(*unseen, formula), delta_e(*unseen, "ncdf-fit"))
        for formula in ("ncdf", fitted)
    )
    assert after < before / 5
    tests = studies.validate_fit(data, fitted)
    assert tests.training < tests.by_region < before / 3
    assert tests.by_experiment is None


def test_a_pair_and_its_mirror_images_share_a_fold():
    first, second = NEAR
    data = studies.VisualData(
        np.vstack([first, second, first]),
        np.vstack([second, first, 2 * first - second]),
        np.ones(3 * len(first)),
    )
    folds = region_folds(data).reshape(3, -1)
    assert (folds == folds[0]).all() and len(set(folds[0])) == 5


def test_held_out_pairs_have_no_say_in_their_own_prediction():
    visual, folds = delta_e(*NEAR, "ciede2000"), np.arange(len(NEAR[0])) % 2
    clean = held_out(studies.VisualData(*NEAR, visual), folds)
    spoilt = held_out(studies.VisualData(*NEAR, np.where(folds == 0, 1, visual)), folds)
    close(spoilt[::2], clean[::2], 0)
    assert np.abs(spoilt - clean)[1::2].mean() > 0.1


def test_too_few_pairs():
    with refused("too_few_pairs", "30"):
        studies.fit_formula(studies.VisualData(NEAR[0][:10], NEAR[1][:10], np.ones(10)))


def test_the_parameter_file():
    text = shipped().to_json()
    assert FittedFormula.from_json(text) == shipped()
    record = json.loads(text)
    for change, code in [
        ({"version": 2}, "formula_version"),
        ({"format": "other"}, "formula_file"),
        ({"parameters": record["parameters"] | {"hue": [1]}}, "formula_parameters"),
        ({"parameters": record["parameters"] | {"hue": [1, float("nan")]}}, "formula_parameters"),
    ]:
        with refused(code):
            FittedFormula.from_json(json.dumps(record | change))
    for junk in (b"\xff\xfe\x00", "[]", "3", "[" * 100_000):
        with refused("formula_file"):
            FittedFormula.from_json(junk)
