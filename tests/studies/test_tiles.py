"""The tile panel's tolerances: the thesis's Tables 7.5 and 7.11, and Batch's guidance."""

import re

import numpy as np
import pytest

from shikisa.studies.tiles import tile_steps
from shikisa.text import translate
from shikisa.views.studies.tiles import thesis_ranking, tile_table
from support import close
from support.requests import ask


def cells(table):
    return {translate(name): rest for name, *rest in table.rows}


def test_each_step_has_the_printed_size_along_its_own_axis():
    steps = tile_steps()
    own = steps.munsell == "7.5YR 8/4"
    centre = steps.centre[own]
    limit = steps.limit[own]
    assert steps.attribute[own].tolist() == ["hue", "value", "chroma"]
    close(np.linalg.norm(limit - centre, axis=1), [0.32, 0.32, 0.40], 1e-9)
    close(limit[:, 0] - centre[:, 0], [0, 0.32, 0], 1e-9)
    close(np.hypot(*limit.T[1:]) - np.hypot(*centre.T[1:]), [0, 0, 0.40], 0.003)
    assert steps.attribute[steps.munsell == "5R 8/2"].tolist() == ["value", "chroma"]


def test_table_7_5_follows_roughly_from_its_cielab_column():
    table = cells(tile_table())
    # CIELAB, CIE94 and CIEDE2000, as printed for centre A.
    assert table["5R 8/2: Chroma"][:3] == ["0.31", "0.24 (0.24)", "0.31 (0.31)"]
    # MLAB halves a chroma step, where the thesis has three quarters.
    assert table["7.5YR 8/4: Chroma"][3] == "0.20 (0.3) ≠"
    mean = [float(cell) for cell in table["Mean error"][1:]]
    assert (min(mean), max(mean)) == (0.018, 0.033)
    assert round(max(map(float, table["Largest error"][1:])), 2) == 0.11


def test_table_7_11_stands_beside_our_ranks():
    table = cells(thesis_ranking())
    assert table["CIE94 (chroma=mean)"][:4] == ["2 (2)", "1 (1)", "2 (2)", "1 (1)"]
    assert table["CIEDE2000"][:3] == ["1 (6)", "8 (5)", "1 (3)"]
    assert table["CMC(1:1)†"][2:4] == ["5 (–)", "7 (7)"]
    assert [table[name][3] for name in ("NCDF", "CIELAB")] == ["2 (2)", "8 (8)"]


def batch(**settings):
    lots = b"name,L,a,b\nPink,80,6,4\nGreen,80,-11,3\n"
    return ask("batch", lots, **{"formula": "cie76"} | settings)["result"]


@pytest.mark.parametrize(
    ("settings", "size", "tile"),
    [
        ({"standard": "Pink"}, "0.23–0.31", "5R 8/2"),
        ({"standard": "Green"}, "0.34–0.42", "5G 8/2"),
        ({"standard": "N 7"}, "0.34", "N 7.5"),
        ({"tolerance": "1"}, "0.18–0.42", None),
        # MLAB halves chroma's 0.42, and leaves lightness alone.
        ({"standard": "Green", "formula": "mlab"}, "0.21–0.34", "5G 8/2"),
        ({"standard": "Green", "power": "2"}, "0.12–0.18", "5G 8/2"),
    ],
)
def test_guidance_is_in_the_chosen_units_for_the_nearest_tile(settings, size, tile):
    guidance = str(batch(**settings)["guidance"])
    assert f"'{size}'" in guidance
    assert re.findall(r"'munsell': '(.*?)'", guidance) == ([tile] if tile else [])


def test_standards_near_different_tiles_get_the_whole_range():
    pairs = b"L1,a1,b1,L2,a2,b2\n80,6,4,80,6,5\n80,-11,3,80,-11,4\n"
    assert "'0.18–0.42'" in str(ask("batch", pairs, formula="cie76")["result"]["guidance"])


def test_guidance_is_no_tolerance_and_stays_out_of_a_conversion():
    assert batch(standard="Pink")["summary"]["failed"] is None
    assert batch()["guidance"] is None
