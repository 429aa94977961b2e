"""Charts other than the ColorChecker, drawn as flat tiles."""

import numpy as np
import pytest

from shikisa import photo
from support import refused
from support.peers import colour
from support.scenes import XYZ_under_C, _chips

# The sRGB that Datacolor prints beside its CIELAB, for columns E to H.
COLUMNS = (
    "f9f2ee cac6c3 a19d9a 7a7674 50504e 2b292b",
    "007f9f c04b91 f5cd00 ba1a33 399240 193787",
    "de7620 3a589f c34f5f 533a6a 9dbc36 ee9e19",
    "62bba6 7e7dae 526a3c 57789b c5917d 704c3c",
)
SPYDERCHECKR = np.frombuffer(bytes.fromhex(" ".join(COLUMNS)), np.uint8).reshape(4, 6, 3)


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
