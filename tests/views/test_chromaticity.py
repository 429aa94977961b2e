import numpy as np
import pytest

from support import close
from support.requests import ask

PAIR = {"a": "xyY(0.4 0.35 30)", "b": "xyY(0.25 0.3 20)", "illuminant": "D65"}


def in_diagram(diagram, x, y):
    """CIE 15's definition of u′ and v′."""
    return [x, y] if diagram == "xy" else np.array([4 * x, 9 * y]) / (12 * y - 2 * x + 3)


@pytest.mark.parametrize("zoom", ["0", "1"])
@pytest.mark.parametrize("diagram", ["xy", "uv"])
def test_the_white_the_pair_and_the_locus_lie_where_the_cie_puts_them(diagram, zoom):
    figure = ask("chromaticity", diagram=diagram, zoom=zoom, **PAIR)["result"]
    locus, *_, white, standard, sample = figure["series"]
    for dot, xy in ((white, (0.3127, 0.3290)), (standard, (0.4, 0.35)), (sample, (0.25, 0.3))):
        close(dot["x"] + dot["y"], in_diagram(diagram, *xy), 1e-4)
        for axis in "xy":
            assert figure[axis]["domain"][0] < dot[axis][0] < figure[axis]["domain"][1]
    at_520 = (520 - 380) // 5
    close([locus["x"][at_520], locus["y"][at_520]], in_diagram(diagram, 0.0743, 0.8338), 1e-4)
    assert (figure["y"]["domain"][1] > max(locus["y"])) == (zoom == "0")


def test_cielab_differences_are_sample_minus_standard():
    rows = ask("compare", a="50 10 0", b="48 0 10")["result"]["cielab"]["rows"]
    expected = {"ΔL*": "-2.00", "Δa*": "-10.00", "Δb*": "+10.00", "ΔC*ab": "0.00"}
    assert dict(rows) == expected | {"ΔH*ab": "+14.14"}
