"""Charts other than the ColorChecker, drawn as flat tiles."""

import numpy as np
import pytest

from shikisa import photo
from support import refused
from support.peers import colour
from support.scenes import XYZ_under_C, _chips

# The sRGB that Datacolor prints beside its CIELAB, for columns E to H.
SPYDERCHECKR = np.array(
    [
        [(249, 242, 238), (202, 198, 195), (161, 157, 154), (122, 118, 116), (80, 80, 78), (43, 41, 43)],
        [(0, 127, 159), (192, 75, 145), (245, 205, 0), (186, 26, 51), (57, 146, 64), (25, 55, 135)],
        [(222, 118, 32), (58, 88, 159), (195, 79, 95), (83, 58, 106), (157, 188, 54), (238, 158, 25)],
        [(98, 187, 166), (126, 125, 174), (82, 106, 60), (87, 120, 155), (197, 145, 125), (112, 76, 60)],
    ],
    np.uint8,
)  # fmt: skip


def tiles(codes):
    """A picture of the codes, and the centres of its corner tiles."""
    image = codes.repeat(20, axis=0).repeat(20, axis=1)
    bottom, right = np.subtract(image.shape[:2], 10)
    return image, [(10, 10), (right, 10), (right, bottom), (10, bottom)]


@pytest.mark.parametrize("turns", range(4))
def test_a_spydercheckr_is_recognised_any_way_up(turns):
    image, corners = tiles(np.rot90(SPYDERCHECKR, turns))
    found = photo.calibrate(image, chart=corners)
    assert found.chart.reference.name == "SpyderCheckr"
    assert found.leave_one_out < 1.5


@pytest.mark.parametrize(("rows", "columns"), [(3, 6), (4, 6), (5, 7), (6, 8)])
def test_any_chart_is_read_from_its_values_by_row_or_by_column(rows, columns):
    XYZ = XYZ_under_C(np.random.default_rng(rows).choice(_chips(), rows * columns, replace=False))
    white = colour.XYZ_to_xy(XYZ_under_C(np.ones(_chips().shape[1])))
    laid_out = XYZ.reshape(rows, columns, 3)
    image, corners = tiles(colour.XYZ_to_sRGB(laid_out / 100 * [0.7, 0.7, 0.6], white).clip(0, 1))
    for values in (XYZ, laid_out.swapaxes(0, 1).reshape(-1, 3)):
        found = photo.calibrate(image, chart=corners, chart_values=values)
        assert found.leave_one_out < 1
        assert pytest.approx(XYZ[1], rel=0.03) == photo.measure(image, (30, 10), found).XYZ
    with refused("not_own_chart"):
        photo.calibrate(
            image, chart=corners, chart_values=np.random.default_rng(0).permutation(XYZ)
        )
    with refused("not_a_chart"):
        photo.calibrate(image, chart=corners)
