import numpy as np
import pytest

from shikisa import plot
from shikisa.colorimetry.condition import Condition
from shikisa.difference.rings import SPACES
from shikisa.views.grids.lights import grid_lights
from shikisa.views.grids.rings import grids
from support import close
from support.command import shikisa
from support.oracles import ncdf_parts
from support.peers import colour, peer_white
from support.renotation import chroma_pairs, hue_pairs

HUES = ["5R", "5YR", "5Y", "5GY", "5G", "5BG", "5B", "5PB", "5P", "5RP"]


def of_kind(figure, kind):
    return [series for series in figure.series if series.kind == kind]


@pytest.mark.parametrize("space", SPACES)
def test_each_hue_label_is_in_the_frame_and_on_its_own_spoke(space):
    for value, reach in [(1, "all"), (3, "20"), (5, "12"), (7, "8"), (9, "all")]:
        figure = grids(value, space, reach).chosen
        (chips,), (hues, chromas) = of_kind(figure, "chips"), of_kind(figure, "labels")
        assert hues.names == HUES and chromas.names
        ends = {
            n.split()[0]: complex(x, y)
            for n, x, y in zip(chips.names, chips.x, chips.y, strict=True)
        }
        outwards = (hues.x + 1j * hues.y) / [ends[name] for name in HUES]
        close(np.angle(outwards), 0, 1e-6)
        assert (outwards.real > 1).all()
        for at, axis in ((hues.x, figure.x), (hues.y, figure.y)):
            assert axis.domain[0] < at.min() and at.max() < axis.domain[1]


def test_out_of_round_is_the_mean_over_the_rings_drawn():
    def ratio(chroma):
        entries = colour.notation.MUNSELL_COLOURS_REAL
        xy = np.array([xyY[:2] for (_, V, C), xyY in entries if (5, chroma) == (V, C)])
        XYZ = colour.xyY_to_XYZ(np.insert(xy, 2, 0.19272, axis=1))  # ASTM D1535's Y at value 5
        radii = np.hypot(*colour.XYZ_to_Lab(XYZ, colour.XYZ_to_xy(peer_white("C", 2))).T[1:])
        return radii.std(ddof=1) / radii.mean()

    expected = np.mean([ratio(chroma) for chroma in (2, 4, 6, 8)])
    assert grids(5, "corrected", "8").unevenness.rows[0][1] == f"{expected:.1%}"


def spread(pairs, uniform):
    steps = [
        np.linalg.norm(ncdf_parts(*pair, weighted=False) if uniform else pair[1] - pair[0])
        for pair in zip(*pairs, strict=True)
    ]
    return np.std(steps, ddof=1) / np.mean(steps)


@pytest.mark.parametrize(("column", "uniform"), [(1, False), (2, True)])
def test_the_steps_are_those_of_cielab_and_of_the_uniform_space(column, uniform):
    chroma = spread(chroma_pairs(lambda _, V, C: V == 5 and C <= 8), uniform)
    rings = [hue_pairs(lambda _, V, C, own=own: (5, own) == (V, C)) for own in (2, 4, 6, 8)]
    hue = np.mean([spread(ring, uniform) for ring in rings])
    shown = [row[column] for row in grids(5, "corrected", "8").unevenness.rows[1:]]
    assert shown == [f"{chroma:.1%}", f"{hue:.1%}"]


@pytest.mark.parametrize("space", SPACES)
def test_every_grid_has_all_three_measures(space):
    for value in range(1, 10):
        for reach in ("8", "all"):
            rows = grids(value, space, reach).unevenness.rows
            assert all(0 < float(row[2].rstrip("%")) < 100 for row in rows), (value, reach)


@pytest.mark.parametrize("space", ["anlab", "cam16-ucs", "oklab"])
def test_the_rivals_are_in_the_command_and_the_library(space):
    printed = shikisa("grid", "--space", space).out
    assert space in printed.lower() and "/1 " in printed and "/3 " in printed
    axes = plot.grid(5, space).axes[0]
    assert space in axes.get_title().lower()
    assert {*HUES, "/4"} <= {text.get_text() for text in axes.texts}


def test_both_lights_share_a_tight_frame_with_both_whites_and_the_locus():
    pair = grid_lights(5, Condition("A", 2))
    figures = pair.under_C, pair.under_light
    assert (pair.under_C.x, pair.under_C.y) == (pair.under_light.x, pair.under_light.y)
    whites = [colour.xy_to_Luv_uv(colour.XYZ_to_xy(peer_white(name, 2))) for name in "CA"]
    for figure in figures:
        close([[dot.x[0], dot.y[0]] for dot in of_kind(figure, "dots")], whites, 1e-4)
        locus = of_kind(figure, "line")[-1]
        close([locus.x[28], locus.y[28]], [0.0231, 0.5837], 1e-4)  # 520 nm, in CIE 15
    for axis in "xy":
        at = np.concatenate([getattr(of_kind(figure, "chips")[0], axis) for figure in figures])
        assert np.nanmax(at) - np.nanmin(at) > 0.75 * np.ptp(getattr(pair.under_C, axis).domain)
