"""Whiteness, tint and yellowness, against colour-science."""

import numpy as np
import pytest

from shikisa import Spectrum
from shikisa.colorimetry.whiteness import whiteness, yellowness
from support import close, refused
from support.peers import colour, peer_functions, peer_power

OBSERVERS = {2: "CIE 1931 2 Degree Standard Observer", 10: "CIE 1964 10 Degree Standard Observer"}
pytestmark = pytest.mark.parametrize(
    ("illuminant", "observer"), [("C", 2), ("C", 10), ("D65", 2), ("D65", 10)]
)


def white_xy(illuminant, observer):
    return colour.XYZ_to_xy(peer_power(illuminant) @ peer_functions(observer))


def pale_colours(white, a, b):
    lab = np.random.default_rng(3).uniform([60, -a, -b], [104, a, b], (4000, 3))
    return lab, 100 * colour.Lab_to_XYZ(lab, white)


def within_all(limits):
    """Combine the limits, after checking that each one alone shuts out some colour."""
    limits = np.array(limits)
    assert (~limits[:, limits.sum(axis=0) == len(limits) - 1]).any(axis=1).all()
    return limits.all(axis=0)


def close_or_blank(found, expected, is_valid):
    close(found[is_valid], expected[is_valid], 1e-6)
    assert np.isnan(found[~is_valid]).all()


def test_whiteness_and_tint_within_each_of_the_limits(illuminant, observer):
    white = white_xy(illuminant, observer)
    _, XYZ = pale_colours(white, 5, 20)
    Y = XYZ[:, 1]
    W, T = colour.colorimetry.whiteness_CIE2004(
        colour.XYZ_to_xy(XYZ), Y, white, OBSERVERS[observer]
    ).T
    is_white = within_all([W > 40, 5 * Y - 280 > W, T > -4, T < 2])
    found = whiteness(XYZ, illuminant, observer)
    close_or_blank(found.whiteness, W, is_white)
    close_or_blank(found.tint, T, is_white)


def test_yellowness_within_each_of_the_limits(illuminant, observer):
    lab, XYZ = pale_colours(white_xy(illuminant, observer), 14, 50)
    L, a, b = lab.T
    is_near_white = within_all([L >= 70, a >= -10, a <= 10, b >= -20, b <= 40])
    coefficients = colour.colorimetry.YELLOWNESS_COEFFICIENTS_ASTME313[OBSERVERS[observer]]
    index = colour.colorimetry.yellowness_ASTME313(XYZ, coefficients[illuminant])
    close_or_blank(yellowness(XYZ, illuminant, observer), index, is_near_white)


@pytest.mark.parametrize("index", [whiteness, yellowness])
def test_black_has_no_index_and_other_lights_are_refused(index, illuminant, observer):
    assert np.isnan(index([0, 0, 0], illuminant, observer)).all()
    for light in ("A", "D50", Spectrum(range(400, 701, 10), range(10, 41))):
        with refused("whiteness_condition", "D65 and C"):
            index([85, 88, 100], light, observer)
