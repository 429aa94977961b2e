"""Komatsubara's tables and figures, computed by his conventions."""

from functools import cache

import numpy as np
import pytest

from shikisa import XYZ_to_Lab, delta_e, munsell_to_XYZ, studies
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.difference import ciede2000
from shikisa.difference.ncdf import METHOD_I, METHOD_II, PLAIN
from shikisa.difference.pair import Pairs, total
from shikisa.studies import thesis_rings
from shikisa.studies.corrections import FITTED_VALUES, fit_fourier
from shikisa.studies.witt import witt_centres
from shikisa.text import translate
from shikisa.views.metamerism.adaptation import drift_of_greys, grey_drift, predicted_drift
from shikisa.views.metamerism.ageing import macadam_ellipse
from shikisa.views.studies.derivation import derivation
from shikisa.views.studies.ring_tables import ring_tables
from support import close, refused
from support.command import shikisa
from support.peers import WHITE, colour
from support.requests import ask

CIRCLE = np.arange(360)


def agreeing(cielab):
    return [
        tuple(int(t.note.fields[key]) for key in ("agree", "cells")) for t in ring_tables(cielab)
    ]


def test_the_cells_that_reproduce():
    assert agreeing("thesis") == [(142, 148), (24, 24), (138, 148), (23, 24), (62, 71)]


def test_standard_cielab_is_one_switch_away():
    assert agreeing("standard")[0] == (94, 148)
    assert "94 of the 148" in translate(derivation(cielab="standard").tables[1].note)
    with refused("choice"):
        studies.derive_corrections(cielab="bare")


def test_every_hue_step_at_values_3_to_9_reproduces():
    cells = [cell for row in ring_tables("thesis")[-1].rows for cell in row[1:5]]
    assert sum(cell.count("(") for cell in cells) == 47
    assert not any("≠" in cell for cell in cells)


def test_the_odd_rings():
    found = [thesis_rings.radius(5, 1, "cielab"), thesis_rings.radius(7, 3, "cielab")]
    close(found, [(5.02, 1.19), (15.16, 4.48)], 0.02)  # as for the even rings, in test_ncdf.py


def test_the_steps_of_tables_4_5_and_4_7():
    steps = np.array([thesis_rings.mean_radii(space)[1] for space in thesis_rings.SPACES])
    close(steps.mean(axis=1), [9.527, 10.601, 10.593, 10.597], 1e-3)
    close(steps.std(axis=1, ddof=1), [2.754, 0.591, 0.540, 0.450], 1e-3)


def test_the_hue_correction_refits_to_the_printed_curve():
    refitted = studies.derive_corrections().F_H
    close(refitted.mean, 0.16619, 5e-6)
    assert round(np.abs(refitted(CIRCLE) - PLAIN.F_H(CIRCLE)).max(), 4) == 0.0016


def test_method_1_was_fitted_at_the_second_chips_hue():
    rings = np.array(
        [
            thesis_rings.ring(value, chroma, "neutral-1")
            for value in FITTED_VALUES
            for chroma in thesis_rings.chromas_at(value)
        ]
    )
    following = np.roll(rings, -1, axis=1)
    second_hue = np.angle(following[np.isfinite(rings + following)], deg=True)
    steps = thesis_rings.hue_steps("neutral-1", FITTED_VALUES)
    at_second, at_mean = (
        np.abs(fit_fourier(hue, steps.relative, 5)(CIRCLE) - METHOD_I.F_H(CIRCLE)).max()
        for hue in (second_hue, steps.hue)
    )
    assert at_second < 0.0014 and 0.019 < at_mean < 0.02


def test_method_2_is_the_centre_of_the_innermost_ring():
    centres = [thesis_rings.ring_centres(value)[0] for value in (1, 3, 5, 7, 9)]
    close(centres[0], [2.786, -1.310], 5e-4)
    close(centres, np.array(METHOD_II.neutral).T, 0.005)


def test_hue_difference_grows_with_chroma_at_the_printed_slope():
    line = derivation().figures[-1].series[-1]
    assert 0.155 <= line.y[1] / line.x[1] <= 0.156


@pytest.mark.parametrize(
    ("name", "expected"),
    [("", (1.130, 0.339)), ("-4", (0.965, 0.206)), ("-5", (1.019, 0.254))],
)
def test_the_cmc_rows_of_tables_7_2_to_7_4(name, expected):
    score = studies.judge_formulas(studies.visual_data(f"rit-dupont{name}"))["cmc-thesis"]
    close([score.mean, score.sd], expected, 5e-4)


@cache
def centres(formula):
    return [studies.judge_formulas(data)[formula] for data in witt_centres().values()]


def test_the_five_centres_of_table_7_10():
    assert [len(data) for data in witt_centres().values()] == [85, 85, 85, 78, 85]
    close([score.r for score in centres("cie76")], [0.887, 0.852, 0.697, 0.553, 0.572], 5e-4)
    close([score.r for score in centres("cie94-mean")], [0.889, 0.972, 0.884, 0.913, 0.804], 5e-4)


def test_ciede2000_on_blue_with_and_without_its_rotation_term():
    blue = witt_centres()["blue"]
    parts = ciede2000.ciede2000(Pairs(blue.standard.T, blue.sample.T, WHITE), 1, 1, 1)
    without = np.corrcoef(total(parts._replace(cross=None)), blue.visual)[0, 1]
    close([centres("ciede2000")[-1].r, without], [0.930, 0.696], 5e-4)


def test_table_7_10_is_shown_with_its_residuals_and_the_miscalculation():
    lines = shikisa("evaluate", "combvd-witt").out.splitlines()
    red = next(line for line in lines if "Red: residual" in line).split()[2:10]
    assert red == ["2.53", "(2.53)", "0.07", "(0.07)", "0.09", "(0.09)", "0.33", "(0.33)"]
    assert "0.930 (0.643) ≠" in next(line for line in lines if "Blue: r " in line)
    assert "miscalculation" in " ".join(lines)


def test_the_equations_of_the_greys_follow_their_track():
    L = XYZ_to_Lab(munsell_to_XYZ([[100, value, 0] for value in range(1, 10)]), WHITE)[:, 0]
    gaps = np.abs(predicted_drift(L) - drift_of_greys(MUNSELL_CONDITION, 500)).max(axis=0)
    assert (gaps.round(2) <= [0.12, 0.25]).all()
    assert "Eqs. 4-12 and 4-13" in [translate(series.label) for series in grey_drift().series]


def test_the_anlab_difference():
    # Greys differ by 9.2 for each step of value. The peer's value function gives the colours.
    def lab(values):
        XYZ = WHITE * colour.colorimetry.luminance_ASTMD1535(values) / 100
        return XYZ_to_Lab(XYZ, WHITE)

    close(delta_e(lab([5, 5, 5]), lab([6, 6, 6]), "anlab"), 9.2, 1e-6)
    close(delta_e(lab([5, 5, 5]), lab([5.1, 5, 4.5]), "anlab"), np.hypot(4, 8), 1e-6)
    assert np.isnan(delta_e([50, 0, 0], [99, 0, -30], "anlab"))


def test_the_macadam_ellipse_is_his_nearest_to_equal_energy():
    ellipses = colour.models.DATA_MACADAM_1942_ELLIPSES
    x, y, major, minor, angle = ellipses[np.hypot(*(ellipses[:, :2] - 1 / 3).T).argmin(), :5]
    rim = colour.Luv_uv_to_xy(colour.xy_to_Luv_uv([x, y]) + macadam_ellipse()) - [x, y]
    turned = 1000 * (rim @ [1, 1j]) * np.exp(-1j * np.radians(angle))
    close(np.hypot(turned.real / major, turned.imag / minor), 1, 1e-9)


def test_the_z_score_lines_cross_zero_at_the_simulated_thresholds():
    series = ask("panel", panel_formula="ncdf")["result"]["z_scores"]["series"]
    for line, threshold in ((series[2], 0.9), (series[5], 1.4)):
        (x0, x1), (z0, z1) = line["x"], line["y"]
        close(x0 - z0 * (x1 - x0) / (z1 - z0), threshold, 0.05)
