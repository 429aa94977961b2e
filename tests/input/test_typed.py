import pickle

import numpy as np
import pytest
from coloraide import Color
from hypothesis import given, settings
from hypothesis import strategies as st

from shikisa import ShikisaError, format_munsell, parse_colour, parse_munsell
from shikisa.text import translate
from shikisa.views.colour import describe
from support import close, refused

MUNSELL = {
    "10YR3/2": (20, 3, 2),
    "10yr 3/2": (20, 3, 2),
    "10 YR 3/2": (20, 3, 2),
    " 10YR\u00a03 / 2 ": (20, 3, 2),
    "10YR\t3\t2": (20, 3, 2),
    "0YR 5/4": (10, 5, 4),
    "0R 5/4": (100, 5, 4),
    "8.9YR 3.69/5.4": (18.9, 3.69, 5.4),
    "7,5YR 4/4": (17.5, 4, 4),
    "N5": (100, 5, 0),
    "N 5/": (100, 5, 0),
    "N 5/0": (100, 5, 0),
    "10YR 8.5/0": (100, 8.5, 0),
    "５Ｒ　４／１４": (5, 4, 14),
    "GLEY1 5/N": (100, 5, 0),
    "GLEY2 4/5PB": (75, 4, 1),
}


@pytest.mark.parametrize("text", MUNSELL)
def test_munsell_as_people_write_it(text):
    close(parse_munsell(text), MUNSELL[text], 1e-12)
    close(describe(text).hvc, MUNSELL[text], 1e-12)


def test_an_assumed_chroma_is_said():
    assert [note.code for note in describe("GLEY2 4/5PB").notes] == ["note.gley"]
    assert not describe("GLEY1 5/N").notes


@pytest.mark.parametrize(
    "text",
    [
        "lab(70.5 -10 20)",
        "Lab(70.5, −10, 20)",
        "lab(70.5% -10 20)",
        "70.5 -10 20",
        "70.5\t-10\t20\n",
        "70,5\t-10\t20",
        "70,5;-10;20",
        "70.5,-10,20",
        "L*=70.5 a*=-10 b*=20",
        "b*: 20, a*: -10, L*: 70.5",
        "ｌａｂ（７０．５　－１０　２０）",
        "70.5 ー10 20",
    ],
)
def test_lab_as_people_write_it(text):
    close(describe(text).lab, [70.5, -10, 20], 0)


@pytest.mark.parametrize("space", ["lch", "xyz", "xyY", "luv", "hunter"])
def test_every_space_reads_back(space):
    colour = describe("5YR 7/4")
    text = f"{space}({' '.join(map(str, getattr(colour, space)))})"
    close(describe(text).hvc, [15, 7, 4], 1e-6)


@pytest.mark.parametrize("text", ["#336699", "#369", "rgb(51 102 153)", "rgb(20%, 40%, 60%)"])
def test_screen_colours(text):
    assert describe(text).hex == "#336699"


CSS_LAB = [
    "lab(50% 50% 50%)",
    "LAB(70 -20% 10)",
    "lab(40% none 30)",
    "lab(60 20 -30 / 1)",
    "lch(50% 30% 200)",
    "lch(70 40 100grad)",
]
CSS_UNITS = [
    *(f"hsl({angle} 80% 40%)" for angle in ("150", "150deg", "150grad", "2.5rad", "0.4turn")),
    "hwb(200 10% 30%)",
    "oklch(60% 30% 250grad)",
    "oklab(60% 20% -30%)",
    "color(srgb 20% 60% 90%)",
]


@pytest.mark.parametrize("text", CSS_LAB + CSS_UNITS)
def test_css_units_agree_with_coloraide(text):
    expected = Color(text.lower()).convert("lab-d65").coords()
    close(parse_colour(text, "D65").lab, expected, 0.06)


@pytest.mark.parametrize("text", CSS_LAB)
def test_css_lab_says_that_its_white_is_d50(text):
    assert "D50" in parse_colour(text).notes[0]


@pytest.mark.parametrize("text", ["oklab(0.6 0 0)", "lab(60% 0% 0%)"])
def test_a_css_grey_has_no_tint(text):
    close(parse_colour(text).lab[1:], 0, 1e-4)


@pytest.mark.parametrize(
    ("shares", "first_share"), [(("", ""), 0.5), (("", "30%"), 0.7), (("33%", "66%"), 1 / 3)]
)
def test_the_shares_of_a_mix(shares, first_share):
    light = f"spectrum(400-700: {'80 ' * 16}%) {shares[0]}"
    dark = f"spectrum(400-700: {'20 ' * 16}%) {shares[1]}"
    level = parse_colour(f"mix({light}, {dark})").XYZ[1] / 100
    # K/S is 0.025 at 80%, and 1.6 at 20%.
    close((1 - level) ** 2 / (2 * level), first_share * 0.025 + (1 - first_share) * 1.6, 1e-9)


@pytest.mark.parametrize(("level", "Y"), [(1.04, 104), (2.6, 2.6)])
def test_a_spectrum_with_no_unit_is_a_fraction_near_1_and_percent_well_above(level, Y):
    close(parse_colour(f"{level} " * 31).XYZ[1], Y, 1e-9)


def test_typed_spectra():
    for text in ("spectrum(400-700: " + "20 " * 31 + "%)", "0.2 " * 31, "20\t" * 81):
        close(describe(text).xyz[1], 20, 1e-9)
    assert describe("chip(5R 4/14)").iscc_nbs_name.endswith("red")


@pytest.mark.parametrize(
    ("text", "code", "saying"),
    [
        ("5YR 7/4 mottled", "trailing", "5YR 7/4"),
        ("lab(70 10 20) x", "trailing", "“x”"),
        ("5YR 3/", "munsell_no_chroma", "5YR 3/2"),
        ("5YR 11/4", "munsell_value", "0 to 10"),
        ("12YR 5/4", "munsell_hue", "7.5YR 4/4"),
        ("N 5/2", "neutral_chroma", "N 5"),
        ("lab(-5 0 0)", "range", "L*"),
        ("lab(nan 0 0)", "not_a_number", "lab(70 10 20)"),
        ("color(lab 50 0 0)", "css_space", "display-p3"),
        ("color(rec2020 1 0 0)", "css_space", "“rec2020”"),
        ("color(1 0 0)", "css_space", "srgb"),
        ("color(srgb)", "three_numbers", "has 0"),
        ("color(srgb 0 50 0)", "range", "G"),
        ("oklch(70 0.1 30)", "range", "0 to 1"),
        ("hsl(30 120% 50%)", "range", "S"),
        ("lab(50% 50% 50% / 0.5)", "translucent", "opaque"),
        ("lch(50 20 30%)", "not_a_number", "“30%”"),
        ("mix(N 5 38%, N 2 60%)", "mix_shares", "98%"),
        ("mix(N 5 70%, N 2 60%, N 9)", "mix_shares", "130%"),
        ("nan", "not_a_number", "lab(70 10 20)"),
        ("N-950", "paint_code", "N 9.5"),
        ("N-5", "paint_code", "JPMA"),
        ("22-80Z", "paint_code", "JPMA"),
        ("20-80H", "paint_code", "JPMA"),
        ("70 10", "three_numbers", "has 2"),
        ("#12345", "hex", "6 hexadecimal"),
        ("", "empty", "5YR 7/4"),
        ("dark brown", "colour", "5YR 7/4"),
        ("5Y 2/60", "no_such_munsell", "lower chroma"),
        ("spectrum(450-700: " + "20 " * 26 + "%)", "spectrum_range", "400–700"),
        ("1.1 " * 31, "scale_unclear", "percent"),
        ("2.4 " * 31, "scale_unclear", "percent"),
    ],
)
def test_refusals_name_the_cause(text, code, saying):
    with refused(code, saying):
        describe(text)


@pytest.mark.parametrize(
    ("text", "code"),
    [("lab(50 -300 0)", "error.impossible"), ("lab(105 0 0)", "error.lighter_than_white")],
)
def test_a_colour_with_no_notation_gets_a_reason(text, code):
    colour = describe(text)
    assert colour.munsell is None
    assert colour.notes[0].fields["reason"].code == code


@pytest.mark.parametrize(
    ("hvc", "text"),
    [([9.99, 5, 4], "10R 5/4"), ([10.01, 5, 4], "10R 5/4"), ([0.01, 5, 4], "10RP 5/4")],
)
def test_rounding_at_the_edge_of_a_hue_family(hvc, text):
    assert format_munsell(hvc) == text


@given(st.integers(1, 1000), st.integers(0, 100), st.integers(1, 400))
def test_formatting_and_parsing_are_inverse(hue, value, chroma):
    hvc = np.array([hue, value, chroma]) / 10
    close(parse_munsell(format_munsell(hvc)), hvc, 1e-9)


PIECES = [*"0159.,;/-+ ()#%:=*eNYRPB５／", "lab", "xyY", "rgb", "GLEY1", "spectrum", "chip", "99"]


@settings(max_examples=1500)
@given(st.text(max_size=20) | st.lists(st.sampled_from(PIECES), max_size=12).map("".join))
def test_any_text_is_a_colour_or_a_message(text):
    try:
        colour = describe(text)
    except ShikisaError as error:
        in_english = translate(error.text, "en")
        in_japanese = translate(error.text, "ja")
    else:
        assert np.isfinite(colour.lab).all()
        return
    assert in_english != in_japanese


def test_the_error_is_a_value_error_that_survives_a_process_pool():
    with pytest.raises(ValueError, match="no chroma") as caught:
        parse_munsell("5YR 3/")
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)
