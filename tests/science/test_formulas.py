import numpy as np
import pytest

from shikisa import delta_e, delta_e_parts
from shikisa.difference.contour import contour
from shikisa.difference.formulas import FORMULAS
from support import close, reference, refused
from support.colours import random_pairs
from support.oracles import cielab_parts
from support.peers import COLORAIDE, COLOUR_SCIENCE, WHITE, colour, peer_white

EXAMPLE = [70.86, 12.26, 16.79], [70.86, 10.10, 19.92]
PAIRS = random_pairs(2000)


def test_sharmas_34_pairs_both_ways():
    rows = reference("sharma_ciede2000")
    assert len(rows) == 34
    close(delta_e(rows[:, 1:4], rows[:, 4:7], "ciede2000"), rows[:, 7], 5e-5)
    close(delta_e(rows[:, 4:7], rows[:, 1:4], "ciede2000"), rows[:, 7], 5e-5)


@pytest.mark.parametrize(
    ("formula", "options", "expected"),
    [
        ("ncdf", {}, 2.164),
        ("ncdf-1", {}, 2.131),
        ("ncdf-2", {}, 2.081),
        ("cie76", {}, 3.803),
        ("cie94", {}, 2.767),
        ("ciede2000", {}, 3.327),
        ("mlab", {}, 2.718),
        ("cmc", {"l": 1}, 5.648),
    ],
)
def test_the_worked_example(formula, options, expected):
    close(delta_e(*EXAMPLE, formula, **options), expected, 5e-4)


def test_cases_that_trip_other_libraries():
    dark = [0, 1.59607713, 0.87755709]
    assert delta_e(dark, dark, "cmc") == 0
    reds = [53.23288, 80.10931, 67.22007], [50.95881, 77.47798, 65.01211]
    close(delta_e(*reds, "cie94"), 2.3524, 5e-5)
    opposites = [76.3579, -74.6209, 72.3887], [58.4946, 93.7608, -44.7122]
    close(delta_e(*opposites, "ciede2000"), 104.3608, 5e-5)


@pytest.mark.parametrize("formula", COLOUR_SCIENCE)
def test_against_colour_science(formula):
    close(delta_e(*PAIRS, formula), COLOUR_SCIENCE[formula](*PAIRS), 1e-9)


@pytest.mark.parametrize("formula", COLORAIDE)
def test_against_coloraide(formula):
    first, second = (lab[:200] for lab in PAIRS)
    close(delta_e(first, second, formula), COLORAIDE[formula](first, second), 1e-9)


def test_parameters_against_colour_science():
    peer = colour.difference
    close(delta_e(*PAIRS, "cie94", textiles=True), peer.delta_E_CIE1994(*PAIRS, True), 1e-9)
    close(delta_e(*PAIRS, "ciede2000", kL=2), peer.delta_E_CIE2000(*PAIRS, True), 1e-9)
    close(delta_e(*PAIRS, "cmc", l=1.4, c=1.1), peer.delta_E_CMC(*PAIRS, 1.4, 1.1), 1e-9)


@pytest.mark.parametrize("formula", ["cieluv", "hunter", "cam16-ucs", "oklab"])
@pytest.mark.parametrize(("illuminant", "observer"), [("A", 2), ("C", 10), ("D65", 10)])
def test_a_formula_that_leaves_cielab_takes_the_white(formula, illuminant, observer):
    pairs, under = [lab[:50] for lab in PAIRS], {"illuminant": illuminant, "observer": observer}
    expected = COLOUR_SCIENCE[formula](*pairs, peer_white(illuminant, observer))
    close(delta_e(*pairs, formula, **under), expected, 1e-4)
    close(delta_e_parts(*pairs, formula, **under).delta_e, expected, 1e-4)


@pytest.mark.parametrize(
    ("chroma", "weighing"), [("standard", 10), ("mean", 25), ("geometric", 20)]
)
def test_whose_chroma_weighs_cie94(chroma, weighing):
    # Chroma goes from 10 to 40 over a quarter turn, so ΔH is 2 √400 sin 45°.
    pair = [50, 10, 0], [53, 0, 40]
    parts = 3, 30 / (1 + 0.045 * weighing), 800**0.5 / (1 + 0.015 * weighing)
    close(delta_e_parts(*pair, "cie94", chroma=chroma)[1:], parts, 1e-12)
    close(delta_e(*pair, "cie94", chroma=chroma), np.linalg.norm(parts), 1e-12)


def test_the_parts_of_cielab_by_name():
    found = delta_e_parts(*PAIRS, "cie76")
    close([found.lightness, found.chroma, found.hue], cielab_parts(*PAIRS).T, 1e-9)


@pytest.mark.parametrize("formula", ["cie94", "ciede2000"])
def test_each_factor_divides_its_own_part(formula):
    plain = np.array(delta_e_parts(*PAIRS, formula))[1:]
    weighted = np.array(delta_e_parts(*PAIRS, formula, kL=2, kC=3, kH=4))[1:]
    close(weighted * [[2], [3], [4]], plain, 1e-10)


@pytest.mark.parametrize("formula", FORMULAS)
def test_equal_colours_are_zero_and_no_pair_is_nan(formula):
    first = np.vstack([PAIRS[0], [0, 0, 0], [50, 0, 0], [100, 0, 0]])
    assert not delta_e(first, first, formula).any()
    assert (delta_e(first, np.roll(first, 1, axis=0), formula) > 0).all()
    # The subtraction form of ΔH goes negative for a pure chroma step.
    assert np.isfinite(delta_e(first, first * [1, 0.9, 0.9], formula)).all()


@pytest.mark.parametrize(
    "formula", [key for key in FORMULAS if key not in ("ciede2000", "ncdf-fit-2")]
)
def test_parts_add_up(formula):
    total, *parts = delta_e_parts(*PAIRS, formula)
    close(np.linalg.norm(parts, axis=0), total, 1e-10)


@pytest.mark.parametrize("formula", [key for key in FORMULAS if key not in ("cmc", "cie94")])
def test_symmetry(formula):
    close(delta_e(*PAIRS, formula), delta_e(*PAIRS[::-1], formula), 1e-10)


def test_parts_are_sample_minus_standard_with_hue_anticlockwise():
    _, *parts = delta_e_parts([50, 20, 0], [51, 22, 1], "cie76")
    assert np.sign(parts).tolist() == [1, 1, 1]


def test_broadcasting_across_blocks():
    first, second = PAIRS[0][:150, None], PAIRS[1][None, :100]
    close(delta_e(first, second, "cie76"), np.linalg.norm(first - second, axis=-1), 1e-10)


def test_nothing_is_dropped_silently():
    with refused("option", "kL"):
        delta_e(*EXAMPLE, "ncdf", kL=2)
    with refused("range"):
        delta_e(*EXAMPLE, "cmc", l=0)
    with refused("choice", "ciede2000"):
        delta_e(*EXAMPLE, "de2000")
    with refused("broadcast"):
        delta_e(np.zeros((2, 3)), np.zeros((3, 3)))


@pytest.mark.parametrize("formula", FORMULAS)
def test_a_contour_lies_at_its_level(formula):
    standard = np.array(EXAMPLE[0])
    points = contour(standard, 2, FORMULAS[formula], WHITE, {})
    close(delta_e(standard, np.insert(points, 0, standard[0], axis=1), formula), 2, 0.01)


@pytest.mark.parametrize("standard", [[50, 20, 0], [50, -20, 0], [50, 0, 20], [50, 0, -20]])
def test_opposite_hues_on_an_axis(standard):
    sample = np.multiply(standard, [1, -2, -2]) + 0.0
    close(
        delta_e(standard, sample, "ciede2000"), COLOUR_SCIENCE["ciede2000"](standard, sample), 1e-9
    )
    # Sharma, Wu & Dalal take h₂ − h₁ as it stands, with each hue in 0–360°.
    assert (delta_e_parts(standard, sample, "cie76").hue > 0) == (sum(standard[1:]) > 0)


@pytest.mark.parametrize("key", FORMULAS)
def test_any_formula_can_be_raised_to_a_power(key):
    first, second = random_pairs(200)
    second[0] = first[0]
    plain, raised = (delta_e_parts(first, second, key, **more) for more in ({}, {"power": 0.7}))
    close(raised.delta_e, plain.delta_e**0.7, 1e-12)
    close(raised.hue * plain.delta_e, plain.hue * raised.delta_e, 1e-9)
    with refused("range"):
        delta_e(first, second, key, power=0)
