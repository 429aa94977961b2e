import numpy as np
import pytest

from shikisa.studies import Panel, panel_tolerance, simulate_panel
from support import close, refused

LEVELS = np.linspace(0.2, 2.6, 25)


@pytest.mark.parametrize(("seen", "accepted"), [(0.8, 1.4), (1.0, 1.2), (1.2, 1.8)])
def test_known_thresholds_are_recovered(seen, accepted):
    found = panel_tolerance(simulate_panel(LEVELS, seen, accepted, judges=2000), resamples=0)
    close([found.perceptibility.value, found.acceptability.value], [seen, accepted], 0.02)
    # Two normal curves of one spread cross midway; the thesis's polynomials only approximate them.
    close(found.crossing.value, (seen + accepted) / 2, 0.06)
    assert 0.5 < found.probability < 0.8


def test_the_interval_usually_holds_the_truth():
    panels = (simulate_panel(LEVELS, 0.9, 1.4, seed=seed) for seed in range(20))
    intervals = np.array([panel_tolerance(p, 100).perceptibility.interval for p in panels])
    assert ((intervals[:, 0] < 0.9) & (intervals[:, 1] > 0.9)).sum() >= 16
    assert np.diff(intervals).max() < 0.25


def test_unsure_answers_are_split_evenly():
    levels, seen, accepted = simulate_panel(LEVELS, 0.9, 1.4)
    split = [[1, 0, 0], [0.5, 0, 0.5], [0, 0, 1]]
    one = panel_tolerance(Panel(levels, seen, accepted), 0)
    other = panel_tolerance(Panel(levels, seen @ split, accepted @ split), 0)
    close([e.value for e in one[:3]], [e.value for e in other[:3]], 1e-12)


def test_panels_that_have_no_answer():
    levels, seen, accepted = simulate_panel(LEVELS, 0.9, 1.4)
    all_yes = np.tile([30, 0, 0], (len(levels), 1))
    for code, panel in {
        "too_few_levels": simulate_panel(LEVELS[::6], 0.9, 1.4),
        "unanimous_seen": Panel(levels, all_yes, accepted),
        "unanimous_accepted": Panel(levels, seen, all_yes),
        "never_cross": simulate_panel(LEVELS[:8], 1.2, 1.6, judges=500),
        "trend_seen": Panel(levels, seen[:, ::-1], accepted),
        "panel_row": Panel(levels, -seen, accepted),
    }.items():
        with refused(code):
            panel_tolerance(panel)


def test_curves_that_never_cross_name_the_range_that_was_judged():
    with refused("never_cross", "0.91"):
        panel_tolerance(
            simulate_panel([0.2, 0.3, 0.4, 0.6, 0.7, 0.8, 0.9051], 1.2, 1.6, judges=500)
        )


def test_acceptance_that_rises_even_gently_is_refused():
    levels, seen, _ = simulate_panel(LEVELS, 0.9, 1.4)
    with refused("trend_accepted"):
        panel_tolerance(Panel(levels, seen, np.c_[10 + 5 * levels, 0 * levels, 16 + 0 * levels]))


def test_there_is_no_interval_when_most_resamples_have_no_answer():
    # Only about two thirds of the resamples of nine pairs hold six different sizes.
    found = panel_tolerance(simulate_panel(LEVELS[::3], 0.9, 1.4), resamples=100)
    assert [each.interval for each in found[:3]] == [None] * 3


def test_a_threshold_below_zero_is_refused():
    levels, _, accepted = simulate_panel(LEVELS, 0.9, 1.4)
    mostly_seen = np.c_[20 + 5 * levels, 0 * levels, 10 + 0 * levels]
    with refused("trend_seen"):
        panel_tolerance(Panel(levels, mostly_seen, accepted))
