"""CSS colours, field notes, slips and mixes. ColorAide is the oracle for CSS."""

import numpy as np
import pytest
from coloraide import Color
from coloraide.css.color_names import name2val_map

import shikisa
from shikisa import ShikisaError, parse_colour
from shikisa.files.colours.settling import read_samples
from shikisa.files.options import ReadOptions
from support import close
from support.command import shikisa as command
from support.requests import ask

CSS = [
    *("RebeccaPurple", "#0f08F0ff", "#c84f", "rgba(200, 168, 138, 1)", "rgb(10% 20% 90% / 100%)"),
    *("rgb(200,168,138,1.0)", "hsl(29 36% 66%)", "hsla(-200, 100%, 25%, 1)", "hsl(0.3turn 50 50)"),
    *("hwb(2rad 20% 30%)", "hwb(90 70% 60%)", "oklch(70% 0.25 145deg)", "oklch(0.5 none none)"),
    *("oklab(0.6 -25% 0.1)", "color(display-p3 0 1 0)", "color(srgb -0.2 0.6 0.4)"),
    "color(srgb-linear 0.2 0.5 10%)",
]


def error_of(text):
    with pytest.raises(ShikisaError) as raised:
        parse_colour(text)
    return raised.value


def test_css_colours_agree_with_coloraide():
    texts = [*CSS, *(name for name in name2val_map if name != "transparent")]
    expected = [Color(text).convert("lab-d65").coords(nans=False) for text in texts]
    close(parse_colour(texts, "D65").lab, expected, 0.06)


@pytest.mark.parametrize("text", ["c8a88a", "5B5A3C", "fa0", "00ff00"])
def test_hex_needs_no_mark_unless_it_could_be_a_number(text):
    close(parse_colour(text).lab, parse_colour(f"#{text}").lab, 0)
    assert [error_of(each).suggestion for each in ("123456", "12e345")] == ["#123456", "#12e345"]


@pytest.mark.parametrize("text", ["rgba(1,2,3,0.5)", "#ff000080", "#f008", "oklch(.5 .1 9 / 50%)"])
def test_a_translucent_colour_is_refused(text):
    assert error_of(text).code == "translucent"


def test_fractions_in_rgb_get_a_note():
    assert "0 to 255" in parse_colour("rgb(1.0, 0.0, 0.0)").notes[0]
    assert parse_colour(["rgb(0 0 0)", "rgb(2 2 2)"]).notes == []


@pytest.mark.parametrize("text", ["10YR 3/2 moist", "10yr3/2 (Dry)", "湿 10YR3/2", "10YR 3/2, 乾"])
def test_field_notes(text):
    close(parse_colour([text, "2.5/N"]).hvc, [[20, 3, 2], [100, 2.5, 0]], 0)


@pytest.mark.parametrize(
    ("slip", "likely"),
    [
        *(("1OYR 4/3", "10YR 4/3"), ("7.5YR 4-4", "7.5YR 4/4"), ("lOYR 4\\3", "10YR 4/3")),
        *(("75YR 4/4", "7.5YR 4/4"), ("5RY 5/6", "5YR 5/6"), ("10YR 43", "10YR 4/3")),
        *(("10YR/4/3", "10YR 4/3"), ("12YR 4-4", None), ("5YR 7", None)),
    ],
)
def test_a_slip_is_offered_and_never_taken(slip, likely):
    assert (f"Did you mean {likely}?" in str(error_of(slip))) == bool(likely)
    problem = ask("compare", b=slip)["error"]
    assert (problem["field"], problem["suggestion"]) == ("b", likely)


def test_words_in_a_file_are_not_screen_colours(tmp_path):
    (tmp_path / "a.csv").write_text("name,colour\ngreen,10YR 3/2\ntan,brown\nlinen,N 5\n")
    run = command("batch", tmp_path / "a.csv", "--standard", "green")
    assert run.column("munsell") == ["10YR 3/2", "", "N 5"] and run.numbers("delta_e")[0] == 0
    assert command("batch", tmp_path / "a.csv", "--standard", "white").status == 2


def flat(percent):
    return f"spectrum(400-700: {f'{percent} ' * 16}%)"


def test_a_mix_follows_kubelka_munk():
    # K/S is 0.025 at 80% and 1.6 at 20%; seven to three is 0.4975, which reflects 38.2854%.
    for shares in ("{}, {} 30%", "{} 70%; 30% {}"):
        close(parse_colour(f"mix({shares.format(flat(80), flat(20))})").XYZ[1], 38.2854, 0.005)
    for same in (
        "mix(5R 4/14, 5R 4/14)",
        "ｍｉｘ（5R 4/14，N 9 0％）",
        "mix(5R 4,0/14, mix(5R 4/14,5R 4/14))",
    ):
        close(parse_colour(same).hvc, [5, 4, 14], 1e-6)
    close(parse_colour("mix(50 9 9, 50 9 9)", "A").lab, [50, 9, 9], 1e-6)


def test_blue_and_yellow_make_green_as_an_estimate():
    colour = command("convert", "mix(5PB 4/10, 5Y 8/12)", "--json").json
    assert 35 < colour["hvc"][0] < 55 and colour["estimated"] and "Kubelka" in colour["notes"][0]
    blue, yellow = shikisa.munsell_to_spectrum([[75, 4, 10], [25, 8, 12]]).values
    ratio = ((1 - blue) ** 2 / blue + (1 - yellow) ** 2 / yellow) / 4
    mixed = shikisa.Spectrum(np.arange(380, 781, 5), 1 + ratio - np.sqrt(ratio**2 + 2 * ratio))
    close(colour["xyz"], shikisa.spectrum_to_XYZ(mixed), 1e-9)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        *(("mix(N 5)", "mix_count"), ("mix()", "mix_count"), ("mix(N 5, )", "empty")),
        *(("mix(N 5 60%, N 2 60%)", "mix_shares"), ("mix(N 5, N 2 -5%)", "mix_shares")),
        *(("mix(N 5, 10G 5/28)", "mix_ingredient"), ("mix(N 5, " * 900 + ")" * 900, "mix_count")),
    ],
    ids=range(7),
)
def test_a_bad_mix_names_its_fault(text, code):
    assert error_of(text).code == code


def test_a_numbered_sample_is_not_taken_for_a_decimal_comma():
    numbered = read_samples(b"name,munsell\n1,5YR 4/4\n2,5Y 5/2\n")
    assert numbered.names == ["1", "2"] and numbered.hvc[:, 0].tolist() == [15, 25]
    decimal = read_samples(b"munsell\n7,5YR 4/4\n2,5Y 5/2\n")
    assert decimal.hvc[:, 0].tolist() == [17.5, 22.5]


@pytest.mark.parametrize("above", ["", "Pit 3\n", "Pit 3, moist\n"])
@pytest.mark.parametrize(
    "header", ["name,munsell", "name, munsell", "sample,moist", "No1,dry", "name,munsell\n-,"]
)
@pytest.mark.parametrize("below", ["", "4\n", "end of survey\n", '4,"7,5Y 5/2"\n'])
def test_numbered_samples_keep_their_hues_whatever_surrounds_them(above, header, below):
    found = read_samples(f"{above}{header}\n1,5YR 4/4\n2,5Y 5/2\n3,5YR 3/2\n{below}".encode())
    hues = dict(zip(found.names, found.hvc[:, 0].tolist(), strict=True))
    assert [hues[name] for name in "123"] == [15, 25, 15]


@pytest.mark.parametrize("above", ["Munsell, moist", "Pit 3,moist\nmunsell"])
def test_a_comma_in_a_title_does_not_split_a_decimal_hue(above):
    found = read_samples(f"{above}\n7,5YR 4/4\n2,5Y 5/2\n".encode())
    assert found.hvc[:, 0].tolist() == [17.5, 22.5]


@pytest.mark.parametrize("above", ["", "Pit 3, moist\n"])
def test_a_comma_that_reads_both_ways_is_asked_about(above):
    data = f"{above}7,5YR 4/4\n2,5Y 5/2\n".encode()
    with pytest.raises(ShikisaError, match="decimal mark") as raised:
        read_samples(data)
    confirmed = ReadOptions(**raised.value.preview.options)
    assert read_samples(data, confirmed).hvc[:, 0].tolist() == [17.5, 22.5]
    assert read_samples(data, ReadOptions(delimiter="comma")).hvc[:, 0].tolist() == [15, 25]


def test_a_colour_with_no_comma_shows_that_the_commas_are_decimal():
    found = read_samples(b"Pit 3,moist\n7,5YR 4/4\n10YR 5/2\n")
    assert found.hvc[:, 0].tolist() == [17.5, 20]


@pytest.mark.parametrize(
    "text", ["munsell,name\n5YR 4/4,1\n5Y 5/2,2\n", "name,munsell\n,5YR 4/4\n,5Y 5/2\n"]
)
def test_a_name_after_the_colour_or_a_blank_one_is_no_decimal(text):
    assert read_samples(text.encode()).hvc.tolist() == [[15, 4, 4], [25, 5, 2]]
