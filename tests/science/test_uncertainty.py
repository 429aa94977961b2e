"""The note on extrapolation is kept for where another way of extrapolating disagrees."""

import numpy as np
import pytest
from scipy.interpolate import RegularGridInterpolator

import shikisa
from shikisa.munsell.uncertainty import is_uncertain
from shikisa.views.colour import describe
from support.peers import colour

FAMILIES = ["R", "YR", "Y", "GY", "G", "BG", "B", "PB", "P", "RP"]
HUES = [f"{step}{family}" for family in FAMILIES for step in ("2.5", "5", "7.5", "10")]
GREY = 0.31006 + 0.31616j


def rival_xyY(hvc):
    """Use real colours alone: carry each hue straight on, and hold values 1 and 9 beyond them."""
    real = {key: complex(*xyY[:2]) - GREY for key, xyY in colour.notation.MUNSELL_COLOURS_REAL}
    nodes = np.zeros((9, 41, 33), complex)
    for value, hue, ring in np.ndindex(9, 41, 32):
        spoke = nodes[value, hue]
        straight_on = 2 * spoke[ring] - spoke[ring - 1]
        spoke[ring + 1] = real.get((HUES[hue - 1], value + 1, 2 * ring + 2), straight_on)
    luminance = colour.colorimetry.luminance_ASTMD1535
    axes = (luminance(np.arange(1.0, 10)), 2.5 * np.arange(41), 2.0 * np.arange(33))
    H, V, C = hvc.T
    xy = GREY + RegularGridInterpolator(axes, nodes)(np.c_[luminance(V.clip(1, 9)), H, C])
    return np.c_[xy.real, xy.imag, luminance(V)]


def disagreement(hvc):
    """Measure how far the rival moves each notation in hue and chroma, in units of chroma."""
    first, second = (
        each[:, 2] * np.exp(2j * np.pi * each[:, 0] / 100)
        for each in (hvc, shikisa.xyY_to_munsell(rival_xyY(hvc)))
    )
    return np.abs(first - second)


def extrapolated(low, high):
    hvc = np.random.default_rng(0).uniform(low, high, (20_000, 3))
    return hvc[shikisa.is_extrapolated(hvc) & np.isfinite(shikisa.munsell_to_xyY(hvc)[:, 0])]


@pytest.mark.parametrize(
    ("low", "high"),
    [([0, 0, 0], [100, 1, 4]), ([0, 1, 0], [100, 9, 30]), ([0, 9, 0], [100, 10, 20])],
    ids=["dark", "strong", "pale"],
)
def test_the_note_is_where_the_notation_is_in_doubt(low, high):
    hvc = extrapolated(low, high)
    noted = is_uncertain(hvc)
    moved = disagreement(hvc)
    assert np.nanpercentile(moved[~noted], 95) < 0.5 < np.nanmedian(moved[noted])


@pytest.mark.parametrize("typed", ["96 -0.5 2.5", "#fffff0", "5Y 9.2/1", "5PB 0.6/0.3"])
def test_whites_and_blacks_keep_the_flag_and_lose_the_note(typed):
    found = describe(typed)
    assert found.extrapolated
    assert "extrapolated" not in repr(found.notes)


@pytest.mark.parametrize("typed", ["5R 9/14", "5R 9.5/8", "5PB 0.5/2", "5G 5/30"])
def test_colours_beyond_the_edge_have_the_note(typed):
    assert "note.extrapolated" in repr(describe(typed).notes)


def test_real_and_missing_colours_are_not_uncertain():
    hvc = shikisa.parse_munsell(
        [f"{h} {v}/{c}" for (h, v, c), _ in colour.notation.MUNSELL_COLOURS_REAL]
    )
    assert not is_uncertain(shikisa.XYZ_to_munsell(shikisa.munsell_to_XYZ(hvc))).any()
    assert not is_uncertain(np.full((1, 3), np.nan)).any()
