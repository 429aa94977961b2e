import numpy as np
import pytest
from coloraide import Color

from shikisa.colorimetry.oklab import Oklab_to_XYZ, XYZ_to_Oklab
from support import close, refused
from support.peers import colour

D65 = 100 * colour.xy_to_XYZ([0.3127, 0.3290])
WHITES = np.array([D65, [98.07, 100, 118.22], [109.85, 100, 35.58]])
XYZ = np.random.default_rng(5).uniform(0, 100, (200, 3))


@pytest.mark.parametrize("white", WHITES)
def test_both_ways_agree_with_colour_science(white):
    adapted = colour.adaptation.chromatic_adaptation_VonKries(XYZ, white, D65, "Bradford")
    expected = colour.XYZ_to_Oklab(adapted / 100)
    close(XYZ_to_Oklab(XYZ, white), expected, 1e-9)
    close(Oklab_to_XYZ(expected, white), XYZ, 1e-9)


@pytest.mark.parametrize("name", ["white", "black", "red", "lime", "blue", "tan"])
def test_it_is_on_the_scale_of_css(name):
    given = 100 * np.array(Color(name).convert("xyz-d65").coords())
    # CSS recomputed the matrices for its own D65, which moves the fourth decimal.
    close(XYZ_to_Oklab(given, D65), Color(name).convert("oklab").coords(), 2e-4)


@pytest.mark.parametrize("convert", [XYZ_to_Oklab, Oklab_to_XYZ])
def test_each_colour_may_have_its_own_white(convert):
    colours = XYZ[:3] / 100
    close(convert(colours, WHITES), list(map(convert, colours, WHITES)), 1e-9)
    with refused("white_not_positive"):
        convert(colours, [95, 0, 108])
