"""One spot's mean and warnings, and the whole picture's values and main colours."""

import numpy as np
import pytest

from shikisa import XYZ_to_munsell, format_munsell, photo
from support import close, refused
from support.peers import colour
from support.pictures import CODES, MIDDLES, QUARTERS, peer_lab

TAN = np.full((101, 101, 3), CODES[0])
RANDOM = np.random.default_rng(0).random((101, 101))


def spot(image, radius=30):
    found = photo.measure(image, (50, 50), radius=radius)
    return found.lab, found.warnings[0]


@pytest.mark.parametrize("radius", [6, 30, 50])
def test_the_mean_is_taken_in_linear_light(radius):
    checks = (np.indices((101, 101)).sum(axis=0) % 2)[..., None] * np.ones(3)
    # About half of white, which is L* 76. The mean of the codes would be L* 53.
    share = checks[np.hypot(*np.indices((101, 101)) - 50) <= radius].mean()
    close(spot(checks, radius)[0], [116 * share ** (1 / 3) - 16, 0, 0], 0.5)


def test_specks_and_glints_are_left_out():
    lab, warnings = spot(np.where(RANDOM[..., None] < 0.05, np.uint8(10), TAN))
    close(lab, peer_lab(CODES[0]), 0.03)
    assert warnings == ()
    lab, warnings = spot(np.where(RANDOM[..., None] < 0.05, np.uint8(255), TAN))
    close(lab, peer_lab(CODES[0]), 0.03)
    assert warnings == ("glare",)


def test_noise_has_a_spread_but_is_not_uneven():
    noisy = np.uint8(np.rint(TAN + np.random.default_rng(1).normal(0, 4, TAN.shape)))
    found = photo.measure(noisy, (50, 50), radius=20)
    gaps = colour.delta_E(peer_lab(CODES[0]), peer_lab(noisy), "CIE 2000")
    close(found.spread, gaps.mean(), 0.1)
    assert found.warnings == [()]


def test_an_edge_or_a_slope_of_light_is_uneven():
    for x in (64, 58):
        assert "uneven" in photo.measure(QUARTERS, (x, 20), radius=12).warnings[0]
    assert spot(TAN / 255 * np.linspace(0.6, 1, 101)[:, None])[1] == ("uneven",)


def test_a_fine_mixture_of_two_colours_is_uneven():
    # A fifth of the pixels can be left out of the mean. Half cannot, and widen the spread.
    for share, other in ((0.2, np.uint8(0.8 * TAN)), (0.5, np.uint8(0.4 * TAN))):
        assert spot(np.where(RANDOM[..., None] < share, other, TAN))[1] == ("uneven",)


@pytest.mark.parametrize("code", [(255, 240, 200), (0, 120, 160), (0, 0, 0)])
def test_clipping(code):
    assert spot(np.full((101, 101, 3), code, np.uint8))[1] == ("clipped",)


def test_points_keep_their_shape_and_must_be_in_the_picture():
    close(
        photo.measure(QUARTERS, np.reshape(MIDDLES, (2, 2, 2))).lab[1, 0], peer_lab(CODES[2]), 0.03
    )
    close(photo.measure(QUARTERS, [(0, 0), (128, 96)], radius=0).lab, peer_lab(CODES[[0, 3]]), 0.03)
    for point in ((20, 100), (-1, 5), (np.nan, 5)):
        with refused("outside_picture", "128 × 96"):
            photo.measure(QUARTERS, point)
    with refused("points_shape"):
        photo.measure(QUARTERS, [1, 2, 3])


@pytest.mark.parametrize(
    ("points", "count"), [(MIDDLES[0], 1), (np.reshape(MIDDLES, (2, 2, 2)), 4)]
)
def test_spots_become_samples_with_a_row_each(points, count):
    samples = photo.measure(QUARTERS, points).samples
    assert len(samples) == count
    close(samples.lab, peer_lab(CODES[:count]), 0.03)


def test_a_reduced_copy_keeps_the_originals_coordinates():
    reduced = photo.Picture(QUARTERS[2::4, 2::4], step=4)
    close(photo.measure(reduced, MIDDLES).lab, peer_lab(CODES), 0.03)


@pytest.mark.parametrize("steps", [2, 5, 11])
def test_the_value_map_rounds_munsell_value(steps):
    image = np.random.default_rng(0).random((20, 30, 3))
    image[0, 0] = np.nan
    value = colour.notation.munsell_value_ASTMD1535(
        100 * colour.Lab_to_XYZ(peer_lab(255 * np.nan_to_num(image)))[..., 1]
    )
    found, size = photo.value_map(image, steps=steps), 10 / (steps - 1)
    assert np.isnan(found[0, 0])
    close(found[1:], value[1:], size / 2 + 0.01)
    close(found[1:] / size, np.rint(found[1:] / size), 1e-9)


def test_main_colours_are_chips_with_their_shares():
    # The sRGB of these chips, by colour-science's own renotation.
    chips, white = ["5YR 6/6", "5PB 4/8", "5G 7/4"], np.array([0.31006, 0.31616])
    XYZ = colour.xyY_to_XYZ([colour.munsell_colour_to_xyY(chip) for chip in chips])
    rows = colour.XYZ_to_sRGB(XYZ, white, "Bradford").repeat([300, 150, 50], axis=0)
    image = rows[:, None] + np.random.default_rng(0).normal(0, 0.01, (500, 400, 3))
    hvc, shares = photo.main_colours(image)
    assert format_munsell(hvc) == chips
    close(shares, [0.6, 0.3, 0.1], 0.01)
    assert len(photo.main_colours(image, count=2).shares) == 2


def test_the_whole_picture_follows_its_calibration():
    card = photo.calibrate(TAN, grey=(50, 50), grey_value="N 3")
    assert (photo.value_map(TAN, card, steps=11) == 3).all()
    assert format_munsell(photo.main_colours(TAN, card).hvc) == ["N 3"]
    assert XYZ_to_munsell(photo.measure(TAN, (5, 5)).XYZ)[1] > 6
    with refused("not_calibration"):
        photo.measure(photo.Picture(TAN, "display-p3"), (5, 5), card)


def test_a_transparent_picture_has_no_main_colours():
    with refused("transparent_picture"):
        photo.main_colours(np.zeros((9, 9, 4), np.uint8))
