"""Compare's words and its scale, against Munsell's attributes and the published panels."""

import re

import numpy as np
import pytest

from shikisa import delta_e
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.studies.tiles import tile_steps
from shikisa.text import translate
from shikisa.views.compare.comparison import compare_colours
from shikisa.views.compare.sentence import sentence
from support.oracles import published
from support.requests import ask

FAMILIES = ["R", "YR", "Y", "GY", "G", "BG", "B", "PB", "P", "RP"]
HUE_WORDS = {"redder": 5, "yellower": 25, "greener": 45, "bluer": 72.5, "more purple": 85}


def compared(a, b):
    return compare_colours(a, b, MUNSELL_CONDITION, {}, None)


def traits(text):
    return re.split(", | and ", translate(text).removeprefix("The sample is ").removesuffix("."))


def notation(hue, value, chroma):
    return f"{hue % 10:.2f}{FAMILIES[int(hue % 100 // 10)]} {value:.2f}/{chroma:.2f}"


def hue_gap(one, other):
    return abs((one - other + 50) % 100 - 50)


@pytest.mark.parametrize(
    ("a", "b", "expected"),
    [
        ("5R 4/14", "N 9", ["much lighter", "much duller"]),
        ("N 9", "5R 4/14", ["much darker", "much more saturated"]),
        ("5R 4/14", "N 5", ["much duller", "lighter"]),
        ("5R 4/12", "5RP 4/12", ["much more purple"]),
        ("red", "blue", ["much bluer", "much darker"]),
        ("95 0 0", "95 0 2", ["yellower"]),
    ],
)
def test_the_sentence(a, b, expected):
    assert traits(compared(a, b).sentence) == expected


def test_a_change_of_one_munsell_attribute_is_named_first():
    random = np.random.default_rng(1)
    for hue, value, chroma in random.uniform((0, 3, 2), (100, 5, 4), (60, 3)):
        start = notation(hue, value, chroma)
        for end, there, back in [
            (notation(hue, value + 3, chroma), "much lighter", "much darker"),
            (notation(hue, value, chroma + 4), "more saturated", "duller"),
            (f"N {value:.2f}", "duller", "more saturated"),
        ]:
            assert traits(compared(start, end).sentence)[0].endswith(there), (start, end)
            assert traits(compared(end, start).sentence)[0].endswith(back), (end, start)


def test_a_hue_word_names_a_hue_that_the_sample_is_nearer():
    random = np.random.default_rng(2)
    for hue, turn in zip(random.uniform(0, 100, 300), random.uniform(-50, 50, 300), strict=True):
        if abs(turn) < 1:
            continue
        pair = notation(hue, 5, 6), notation(hue + turn, 5, 6)
        word = traits(compared(*pair).sentence)[0].removeprefix("much ")
        named = HUE_WORDS[word]
        assert hue_gap(hue + turn, named) < min(hue_gap(hue, named), 28), (pair, word)


def test_no_word_contradicts_cielab_and_no_large_part_is_left_out():
    random = np.random.default_rng(3)
    for pair in random.uniform((5, -70, -70), (95, 70, 70), (500, 2, 3)):
        said = translate(sentence(*pair))
        lightness = pair[1, 0] - pair[0, 0]
        chroma = np.hypot(*pair[1, 1:]) - np.hypot(*pair[0, 1:])
        assert ("darker" if lightness > 0 else "lighter") not in said
        assert ("duller" if chroma > 0 else "saturated") not in said
        assert bool(re.search("much (lighter|darker)", said)) == (abs(lightness) >= 15)


@pytest.mark.parametrize(
    ("colour", "expected"),
    [
        ("2.5YR 7/4", ["Hue 2.5YR yellow-red", "Value 7 light", "Chroma 4 soft"]),
        ("10RP 4/14", ["Hue 10RP red-purple", "Value 4 dark", "Chroma 14 vivid"]),
        ("N 9", ["Hue N none", "Value 9 very light", "Chroma 0 neutral"]),
        ("5B 2/0.04", ["Hue N none", "Value 2 very dark", "Chroma 0 neutral"]),
    ],
)
def test_a_notation_in_words(colour, expected):
    parts = compared(colour, "N 5").attributes[0]
    said = [f"{translate(part.name)} {part.notation} {translate(part.word)}" for part in parts]
    assert said == expected


def test_the_marks_are_true_of_ncdf():
    tiles, common, value = (mark.delta_e for mark in compared("N 5", "N 6").scale.marks)
    steps = tile_steps()
    assert round(delta_e(steps.centre, steps.limit, "ncdf").mean(), 1) == tiles
    paints = published("rit_dupont")
    first, second = (np.stack([paints[axis + n] for axis in "Lab"], axis=-1) for n in "12")
    assert round(delta_e(first, second, "ncdf").mean()) == common
    greys = [compared(f"N {v}", f"N {v + 1}").differences["ncdf"].delta_e for v in range(1, 9)]
    assert {round(step) for step in greys} == {value}


def test_the_bar_reaches_a_mark_at_its_difference_and_stays_on_the_scale():
    scale = compared("50 0 0", "51 0 0").scale
    assert scale.position == pytest.approx(scale.marks[1].position)
    assert [compared("N 1", other).scale.position for other in ("N 1", "N 9")] == [0, 1]


def test_there_is_no_scale_for_a_power_of_the_formula():
    assert ask("compare")["result"]["scale"]
    assert ask("compare", power="0.5")["result"]["scale"] is None


def test_a_formulas_options_and_a_colours_name_are_in_japanese():
    report = compare_colours("5R 4/14", "N 5", MUNSELL_CONDITION, {"chroma": "mean"}, None)
    title = report.formulas.rows[report.offered.index("cie94")][0]
    assert translate(title, "ja") == "CIE94（平均クロマ）"
    assert translate(title) == report.differences["cie94"].label == "CIE94 (chroma=mean)"
    assert translate(report.coordinates.rows[1][1], "ja") == "あざやかな赤（vivid red）"
