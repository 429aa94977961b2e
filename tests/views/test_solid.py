"""The solid's chips, places and slices."""

import colour
import numpy as np
import pytest
from colour.notation.datasets.munsell import MUNSELL_COLOURS_REAL

from support.requests import ask

REAL = {f"{hue} {value:g}/{chroma:g}": xyY for (hue, value, chroma), xyY in MUNSELL_COLOURS_REAL}
GREYS = [f"N {value}" for value in range(1, 10)]


@pytest.fixture(scope="module")
def solid():
    return ask("solid")["result"]


def places(solid, space, names):
    """Return the chips' coordinates, with the height as 0 to 100 again."""
    by_name = dict(zip(solid["chips"]["names"], solid["places"][space], strict=True))
    return np.array([by_name[name] for name in names]) / [1, 1, solid["stretch"]] + [0, 0, 50]


def test_it_holds_each_real_chip_once_and_the_greys(solid):
    assert len(REAL) == 2734
    assert sorted(solid["chips"]["names"]) == sorted([*REAL, *GREYS])


def test_munsells_own_solid_is_a_cylinder(solid):
    found = places(solid, "munsell", ["5Y 8/12", "5PB 3/4", "10G 5/2", "N 2"])
    expected = [(0, 60, 80), (0, -20, 30), (-10, 0, 50), (0, 0, 20)]
    np.testing.assert_allclose(found, expected, atol=0.01)


def test_cielab_agrees_with_colour_science(solid):
    xyY = np.array(list(REAL.values()))
    xyY[:, 2] = (
        colour.notation.munsell.luminance_ASTMD1535([int(n[n.index(" ") + 1]) for n in REAL]) / 100
    )
    white = colour.XYZ_to_xy([98.074, 100, 118.232])
    expected = colour.XYZ_to_Lab(colour.xyY_to_XYZ(xyY), white)[:, [1, 2, 0]]
    # Illuminant C's white differs in its second decimal from one table to another.
    np.testing.assert_allclose(places(solid, "cielab", REAL), expected, atol=0.05)


def test_the_correction_keeps_lightness_and_makes_a_ring_rounder(solid):
    ring = [name for name in REAL if name.endswith(" 5/8")]
    before = places(solid, "cielab", ring)
    after = places(solid, "corrected", ring)
    np.testing.assert_array_equal(after[:, 2], before[:, 2])
    spreads = [np.std(r) / np.mean(r) for r in (np.hypot(*p.T[:2]) for p in (before, after))]
    assert spreads[1] < spreads[0] / 2


@pytest.mark.parametrize("hue", sorted({name.split()[0] for name in REAL}))
def test_a_page_has_its_hue_and_the_greys(solid, hue):
    page = ask("solid_slice", slice="hue", hue=hue)["result"]
    names = {solid["chips"]["names"][chip] for chip in page["chips"]}
    assert names == {name for name in REAL if name.startswith(f"{hue} ")} | set(GREYS)


@pytest.mark.parametrize("value", range(1, 10))
def test_a_plane_has_its_value_and_its_grey(solid, value):
    plane = ask("solid_slice", slice="value", value=str(value))["result"]
    names = {solid["chips"]["names"][chip] for chip in plane["chips"]}
    assert names == {name for name in REAL if f" {value}/" in name} | {f"N {value}"}


@pytest.mark.parametrize(
    ("params", "named"),
    [
        ({"solid": "cube"}, "solid"),
        ({"slice": "chroma"}, "slice"),
        ({"slice": "hue", "hue": "6R"}, "hue"),
        ({"slice": "value", "value": "10"}, "value"),
    ],
)
def test_a_setting_that_is_not_offered_is_refused_by_name(params, named):
    assert ask("solid_slice", **params)["error"]["fields"]["name"] == named
