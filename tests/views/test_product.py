import numpy as np
import pytest

from support.requests import ask


def curves(figure):
    return np.array([series["y"] for series in figure["series"]])


@pytest.mark.parametrize("light", ["D65", "A", "F11", "3000K"])
def test_each_product_is_that_of_the_three_curves_drawn(light):
    result = ask("product", first=light)["result"]
    for surface, colour in zip(curves(result["surface"]), result["colours"], strict=True):
        expected = surface * curves(result["lamp"]) * curves(result["eye"])
        assert curves(colour["figure"]) == pytest.approx(expected, rel=1e-3, abs=1e-4)
        areas = 100 * expected.sum(axis=1) / curves(result["eye"])[1].sum()
        sums = [float(colour["sums"]["fields"][name]) for name in "XYZ"]
        assert sums == pytest.approx(areas, abs=0.06)


def test_a_flat_grey_has_the_chromaticity_of_the_lamp():
    (grey,) = ask("product", colours="N 8", first="A")["result"]["colours"]
    areas = curves(grey["figure"]).sum(axis=1)
    assert areas[:2] / areas.sum() == pytest.approx([0.4476, 0.4074], abs=1e-3)  # CIE 15


def test_a_bad_colour_is_named():
    assert ask("product", colours="N 5|nonsense")["error"]["field"] == "c1"
