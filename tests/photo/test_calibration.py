"""The three levels, on simulated photographs."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from shikisa import photo, read
from shikisa.photo.camera import fit_cameras
from shikisa.photo.references import published_charts
from support import close, refused
from support.peers import GRID, colour
from support.pictures import QUARTERS
from support.scenes import PATCHES, Scene, XYZ_under_C, chart_spectra, lab_under_C, varied_scenes
from support.tiles import text_table

PLAIN = Scene(tone="contrast", saturation=1.1)
COLORCHECKER = published_charts()[0]


@cache
def picture(scene):
    return photo.open_picture(scene.jpeg())


def error(scene, **how):
    calibration = photo.calibrate(picture(scene), **how)
    lab = photo.measure(picture(scene), scene.points, calibration, radius=10).lab
    return colour.delta_E(scene.truth, lab, "CIE 2000").mean()


def test_each_level_is_better_than_the_last():
    errors = [
        [error(scene), error(scene, grey=scene.card), error(scene, chart=scene.corners)]
        for scene in varied_scenes(12, seed=7)
    ]
    as_shot, grey, chart = np.mean(errors, axis=0)
    assert chart <= 1.2 and 2 * chart < grey < as_shot


@pytest.mark.parametrize("mirrored", [False, True])
@pytest.mark.parametrize("turn", [10, 100, 190, 280])
def test_the_chart_is_found_from_any_corner_in_either_direction(turn, mirrored):
    scene = replace(PLAIN, turn=turn, mirrored=mirrored, tilt=0.25)
    for order in ([0, 1, 2, 3], [1, 0, 3, 2], [2, 0, 3, 1]):
        found = photo.calibrate(picture(scene), chart=scene.corners[order])
        close(found.chart.centres, scene.in_picture(PATCHES), 1e-6)
    assert error(scene, chart=scene.corners) <= 1.2


@pytest.mark.parametrize(
    ("changes", "warnings"),
    [
        ({"light": "A", "balance": 0.2}, ("clipped_patches",)),
        ({"tone": "linear"}, ()),
        ({"vignette": 0.3}, ()),
        ({"flare": 0.05}, ()),
        ({"shadow": 0.5}, ("shadow",)),
        ({"pitch": 20, "size": (320, 280)}, ()),
        ({"exposure": 1.4}, ("clipped_patches",)),
        ({"fall": 0.45}, ()),
    ],
    ids=str,
)
def test_a_difficult_picture_is_still_read(changes, warnings):
    scene = replace(PLAIN, **changes)
    found = photo.calibrate(
        picture(scene), chart=np.add(scene.corners, [[3, -2], [-2, 2], [2, 3], [0, -3]])
    )
    lab = photo.measure(picture(scene), scene.points, found).lab
    # What is reported must not flatter what is delivered.
    assert colour.delta_E(scene.truth, lab, "CIE 2000").mean() < found.leave_one_out <= 4
    assert found.warnings == warnings


def test_a_chart_with_an_error_over_5_is_a_poor_fit():
    # Each patch is stained at random, more and more. docs/photo.md gives the limit.
    rgb = colour.XYZ_to_sRGB(XYZ_under_C(chart_spectra()) / 100, [0.31006, 0.31616], "Bradford")
    stains = np.random.default_rng(0).normal(size=(24, 3))
    warned = []
    for strength in (0, 0.025, 0.03, 0.04):
        codes = (0.05 + 0.8 * rgb.clip(0, 1) + strength * stains).clip(0, 1)
        tiles = codes.reshape(4, 6, 3).repeat(20, axis=0).repeat(20, axis=1)
        found = photo.calibrate(tiles, chart=[(10, 10), (110, 10), (110, 70), (10, 70)])
        assert found.warnings == (("poor_fit",) if found.leave_one_out > 5 else ())
        warned.append(bool(found.warnings))
    assert warned == [False, False, True, True]


def test_a_shadow_shows_in_its_own_patches_errors():
    scene = replace(PLAIN, shadow=0.5)
    errors = photo.calibrate(picture(scene), chart=scene.corners).patch_errors
    assert set(np.argsort(errors)[-3:]) == {0, 1, 6}


def test_a_patch_has_no_say_in_the_fit_that_leaves_it_out():
    codes = photo.calibrate(picture(PLAIN), chart=PLAIN.corners).chart.codes
    spoilt = COLORCHECKER.XYZ * np.where(np.arange(24) == 8, 1.1, 1)[:, None]
    clean, other = (
        fit_cameras(codes, XYZ, COLORCHECKER.places) for XYZ in (COLORCHECKER.XYZ, spoilt)
    )
    close(other[8].XYZ(codes, COLORCHECKER.places), clean[8].XYZ(codes, COLORCHECKER.places), 1e-9)
    assert (
        np.abs(
            other[-1].XYZ(codes, COLORCHECKER.places) - clean[-1].XYZ(codes, COLORCHECKER.places)
        ).max()
        > 0.01
    )


def test_the_reported_errors_are_the_left_out_ones():
    found = photo.calibrate(picture(PLAIN), chart=PLAIN.corners)
    trained = photo.measure(picture(PLAIN), found.chart.centres, found).lab
    training = colour.delta_E(lab_under_C(chart_spectra()), trained, "CIE 2000").mean()
    assert found.leave_one_out == found.patch_errors.mean() > 1.2 * training


def test_four_points_that_are_not_a_chart():
    image, corners = picture(PLAIN), PLAIN.corners
    inner = PLAIN.in_picture(PATCHES[[0, 4, 22, 18]])
    samples, board = PLAIN.points[[0, 5, 11, 6]], [(10, 10), (120, 10), (120, 300), (10, 300)]
    for points in (inner, samples, board, np.add(corners, [42, 0]), np.add(corners, [0, 63])):
        with refused("not_a_chart"):
            photo.calibrate(image, chart=points)
    for seed in range(10):
        shuffled = np.random.default_rng(seed).permutation(
            photo.calibrate(image, chart=corners).chart.codes
        )
        with refused("not_a_chart"):
            tiles = shuffled.reshape(4, 6, 3).repeat(20, axis=0).repeat(20, axis=1)
            photo.calibrate(tiles, chart=[(10, 10), (110, 10), (110, 70), (10, 70)])
    for points in ([(0, 0), (50, 50), (100, 100), (150, 150)], [(9, 9)] * 4):
        with refused("chart_shape"):
            photo.calibrate(image, chart=points)
    with refused("chart_clipped"):
        photo.calibrate(np.ones((560, 640, 3)), chart=corners)
    with refused("chart_small"):
        photo.calibrate(image, chart=corners / 20)
    with refused("outside_picture"):
        photo.calibrate(image, chart=corners * 3)


def test_the_published_values_are_babelcolors():
    close(COLORCHECKER.XYZ, XYZ_under_C(chart_spectra()), 0.15)


def test_your_own_chart_values_in_any_order():
    darker = 0.9 * chart_spectra()[::-1]
    file = text_table(["name", *GRID], *([f"p{n}", *row] for n, row in enumerate(darker)))
    usual = photo.calibrate(picture(PLAIN), chart=PLAIN.corners)
    before = photo.measure(picture(PLAIN), PLAIN.points, usual).XYZ
    for values in (read(file.encode()), XYZ_under_C(darker)):
        own = photo.calibrate(picture(PLAIN), chart=PLAIN.corners, chart_values=values)
        close(photo.measure(picture(PLAIN), PLAIN.points, own).XYZ / before, 0.9, 0.01)
    for values, code in ((darker[:5], "count"), (darker[[0] * 24], "alike")):
        with refused(f"chart_values_{code}"):
            photo.calibrate(picture(PLAIN), chart=PLAIN.corners, chart_values=XYZ_under_C(values))


@pytest.mark.parametrize(
    ("value", "lab"),
    [("18%", [49.50, 0, 0]), ("９０ ％", [96.0, 0, 0]), ("lab(60 1 4)", [60, 1, 4])],
)
def test_a_card_reads_as_its_own_value(value, lab):
    card = photo.calibrate(QUARTERS, grey=(32, 24), grey_value=value)
    close(photo.measure(QUARTERS, (30, 20), card).lab, lab, 0.01)
    assert (card.method, card.leave_one_out) == ("grey", None)


def test_a_card_that_cannot_serve():
    for code, reason in ((255, "grey_clipped"), (3, "grey_dark")):
        with refused(reason):
            photo.calibrate(np.full((9, 9, 3), code, np.uint8), grey=(4, 4))
    for value in ("18", "0.18", "N 0", "150%"):
        with refused("in_field", value.rstrip("%")):
            photo.calibrate(QUARTERS, grey=(32, 24), grey_value=value)
    assert photo.calibrate(QUARTERS, grey=(32, 72)).warnings == ("coloured_card",)
    assert "uneven_card" in photo.calibrate(QUARTERS, grey=(64, 24)).warnings


def test_a_speckled_card_is_uneven_and_a_plain_one_is_not():
    card = np.full((41, 41, 3), 120, np.uint8)
    assert photo.calibrate(card, grey=(20, 20)).warnings == ()
    card.reshape(-1, 3)[::5] = 40
    assert photo.calibrate(card, grey=(20, 20)).warnings == ("uneven_card",)


def test_chart_values_with_one_wrong_patch_are_refused():
    pale_cyan = XYZ_under_C(chart_spectra())
    pale_cyan[17] *= 1.7
    grey_for_white = XYZ_under_C(chart_spectra())
    grey_for_white[18] = grey_for_white[19]
    for values in (pale_cyan, grey_for_white):
        with refused("chart_values_unlike"):
            photo.calibrate(picture(PLAIN), chart=PLAIN.corners, chart_values=values)


def test_chart_values_need_a_chart():
    with refused("flag_alone", "chart_values"):
        photo.calibrate(QUARTERS, chart_values=XYZ_under_C(chart_spectra()))
