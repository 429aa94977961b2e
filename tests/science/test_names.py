import numpy as np
import pytest

import shikisa
from shikisa.tables import columns, table


def test_each_iscc_nbs_box_names_its_middle():
    spans = [columns("iscc_nbs_blocks", f"{axis}_min", f"{axis}_max") for axis in "hvc"]
    middles = np.stack([np.minimum(span, 200).mean(axis=1) for span in spans], axis=1)
    expected = table("iscc_nbs_names")["name"][table("iscc_nbs_blocks")["number"].astype(int) - 1]
    assert shikisa.iscc_nbs_name(middles).tolist() == expected.tolist()


@pytest.mark.parametrize(
    ("notation", "name"),
    [("1.5R 7/13", "vivid pink"), ("N 9.5", "white"), ("N 1", "black"), ("N 5", "medium gray")],
)
def test_iscc_nbs_names(notation, name):
    assert shikisa.iscc_nbs_name(shikisa.parse_munsell(notation)) == name


@pytest.mark.parametrize(
    ("notation", "name"),
    [
        ("10YR 3/2", "very dark grayish brown"),
        ("7.5YR 4/6", "strong brown"),
        ("9.6YR 3.1/2.2", "very dark grayish brown"),
        ("GLEY1 5/N", "gray"),
        ("GLEY2 4/5PB", "dark bluish gray"),
        ("5PB 4/12", ""),
        # The yellowest page is 5Y, and its names reach half a page beyond it.
        ("6.1Y 5/4", "olive"),
        ("6.4Y 5/4", ""),
    ],
)
def test_soil_names(notation, name):
    assert shikisa.soil_name(shikisa.parse_munsell(notation)) == name


def test_no_colour_has_no_name():
    assert shikisa.iscc_nbs_name([np.nan] * 3) == shikisa.soil_name([np.nan] * 3) == ""
