"""Averaging, whiteness, soil and paint codes."""

from itertools import product

import numpy as np
import pytest

from shikisa import judge, parse_colour, parse_munsell, read, soil_contrast
from support import ROOT, close, refused
from support.command import shikisa
from support.peers import GRID, WHITE_XY, colour, peer_lab, peer_white
from support.requests import ask
from support.tiles import text_table


def table(*rows, under=("C", 2)):
    return read(text_table(*rows).encode(), *under)


def test_readings_of_one_name_and_mode_are_averaged():
    rows = [
        "A,SCI,x,50,1,2",
        "B,SCI,x,60,0,0",
        "A,SCE,x,40,1,2",
        "A,SCI,x,51,1,2",
        "A,SCI,y,53,1,5",
    ]
    with pytest.warns(UserWarning, match="line 7"):
        samples = table(
            ["name,Specular Component,shelf,L,a,b"], *([row] for row in rows), ["B,SCI,x,?,0,0"]
        )
    result = judge(samples, average=True)
    found, repeated = result.columns, np.array([[50, 1, 2], [51, 1, 2], [53, 1, 5]])
    assert found["name"].tolist() == ["A", "B", "A", "B"] and list(result.errors) == [3]
    assert found["readings"].tolist() == [3, 1, 1, 1] and found["line"].tolist() == [2, 3, 4, 7]
    close([found[axis][0] for axis in "Lab"], repeated.mean(axis=0), 1e-9)
    close(found["spread"][0], np.linalg.norm(repeated - repeated.mean(axis=0), axis=1).mean(), 1e-9)
    assert np.isnan(found["spread"][1]) and found["shelf"].tolist() == ["", "x", "x", "x"]


def test_spectra_are_averaged_band_by_band_and_a_wide_spread_is_said():
    spectra = np.array([0.2 + 0 * GRID, 0.2 + 0.3 * (GRID > 600)])
    found = judge(
        table(["name", *GRID], *(["tile", *row] for row in spectra)), average=True
    ).columns
    close([found[axis][0] for axis in "Lab"], peer_lab(spectra.mean(axis=0), "C", 2), 1e-6)
    assert "differ widely" in found["note"][0]


def test_a_name_under_two_standards_is_two_samples():
    rows = "Red,standard,50|Red,standard,52|1,sample,52|1,sample,54|Blue,standard,30|1,sample,31"
    samples = table(["name,role,L,a,b"], *([row, 0, 0] for row in rows.split("|")))
    found = judge(samples, formula="cie76", average=True).columns
    assert found["standard"].tolist() == ["Red", "Red", "Blue", "Blue"]
    close(found["delta_e"], [0, 2, 0, 1], 1e-9)


def test_pairs_are_averaged_only_if_they_have_the_same_standard():
    rows = (["p,50,0,0,53,0,0"], ["p,52,0,0,57,0,0"], ["p,50,0,0,54,0,0"])
    samples = table(["name,L1,a1,b1,L2,a2,b2"], *rows)
    close(judge(samples, formula="cie76", average=True).columns["delta_e"], [3.5, 5], 1e-9)


@pytest.mark.parametrize(("illuminant", "observer"), list(product(["C", "D65"], [2, 10])))
def test_whiteness_tint_and_yellowness(illuminant, observer):
    # Two whites; one too green for the CIE's limits; a cream; and a colour.
    lab = np.array([[96, 0.5, -4], [94, -0.3, 3], [95, -3, 0], [88, 1, 25], [50, 30, 30]])
    samples = table(
        ["name,L,a,b"], *([n, *row] for n, row in enumerate(lab)), under=(illuminant, observer)
    )
    found = judge(samples, whiteness=True).columns
    white = colour.XYZ_to_xy(peer_white(illuminant, observer))
    XYZ = 100 * colour.Lab_to_XYZ(lab, white)
    name = f"CIE {1931 if observer == 2 else 1964} {observer} Degree Standard Observer"
    W, T = colour.colorimetry.whiteness_CIE2004(colour.XYZ_to_xy(XYZ), XYZ[:, 1], white, name).T
    coefficients = colour.colorimetry.YELLOWNESS_COEFFICIENTS_ASTME313[name][illuminant]
    close([found["whiteness"][:2], found["tint"][:2]], [W[:2], T[:2]], 1e-6)
    close(
        found["yellowness"][:4], colour.colorimetry.yellowness_ASTME313(XYZ, coefficients)[:4], 1e-6
    )
    assert np.isnan([*found["whiteness"][2:], *found["tint"][2:], found["yellowness"][4]]).all()


def test_whiteness_under_another_light_is_refused():
    with refused("whiteness_condition", "A/2°"):
        judge(table(["name,L,a,b"], ["w,95,0,0"], under=("A", 2)), whiteness=True)


def technical_note_2(first, second):
    pages, value, chroma = np.abs(np.subtract(first, second)) / [2.5, 1, 1]
    if max(first[1], second[1]) <= 3 and max(first[2], second[2]) <= 2:
        return "faint"
    faint, distinct = {0: ((2, 1), 4), 1: ((1, 1), 3), 2: ((0, 0), 2)}.get(pages, ((-1, -1), 0))
    if value <= faint[0] and chroma <= faint[1]:
        return "faint"
    return "distinct" if value < distinct and chroma < distinct else "prominent"


def test_soil_contrast_over_the_chips():
    chips = np.array(list(product([12.5, 15, 17.5, 20], [2, 2.5, 3, 4, 5, 6, 8], [1, 2, 3, 4, 6])))
    expected = [[technical_note_2(first, second) for second in chips] for first in chips]
    assert soil_contrast(chips[:, None], chips).tolist() == expected


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ("10YR 6/3", "5YR 3/4", "prominent"),
        ("10RP 5/4", "2.5R 5/4", "faint"),
        ("N 5", "10YR 5/1", "faint"),
        ("N 5", "10YR 5/2", "distinct"),
        ("N 4", "N 6", "faint"),
        ("9.6YR 5.1/3.1", "0.3Y 3.05/4.2", "faint"),
    ],
)
def test_soil_contrast_in_the_library_compare_and_batch(first, second, expected):
    assert soil_contrast(parse_munsell(first), parse_munsell(second)) == expected
    assert shikisa("diff", first, second, "--json").json["soil_contrast"] == expected
    found = judge(table(["name,munsell"], ["mottle", second]), first, soil=True).columns
    assert found["soil_contrast"].tolist() == [expected]


def test_the_nearest_chip_of_the_soil_book():
    notations = ["10YR 3/2", "9.4YR 4.2/3.3", "4.5Y 6.1/2.2"]
    with pytest.warns(UserWarning, match="line 5"):
        found = judge(table(["name,munsell"], *enumerate([*notations, "?"])), soil=True).columns
    assert found["soil_chip"].tolist() == ["10YR 3/2", "10YR 4/3", "5Y 6/2", ""]
    own, chips = (
        colour.XYZ_to_Lab(
            colour.xyY_to_XYZ([colour.munsell_colour_to_xyY(n) for n in each]), WHITE_XY
        )
        for each in (notations, found["soil_chip"][:3])
    )
    # The peer interpolates between the renotation's nodes in another way.
    close(found["soil_chip_delta_e"][:3], colour.delta_E(own, chips, "CIE 2000"), 0.1)
    assert (
        ask("atlas", colour=notations[1])["result"]["nearest"]["note"]["fields"]["chip"]
        == "10YR 4/3"
    )
    picture = ROOT / "app" / "static" / "simulated-soils.jpg"
    point = shikisa("photo", picture, "--grey", "838,484", "--at", "536,600", "--json").json[
        "points"
    ][0]
    assert "YR" in point["soil_chip"] and point["soil_chip_delta_e"] < 5


@pytest.mark.parametrize(
    ("code", "notation"),
    [
        ("K02-80H", "2.5R 8/4"),
        ("K05-90A", "5R 9/0.5"),
        ("22-80H", "2.5Y 8/4"),
        ("GN-65", "N 6.5"),
        ("N-10", "N 1"),
        ("Ｐ１９－Ｍ８５Ｆ", "10YR 8.5/3"),
        ("07-40x", "7.5R 4/14"),
        ("99-50T", "10RP 5/10"),
    ],
)
def test_a_paint_code_is_its_nominal_notation(code, notation):
    found = parse_colour(code)
    close(found.hvc, parse_munsell(notation), 1e-12)
    assert "nominal: " in " ".join(found.notes)


def test_a_paint_code_that_is_read_by_pattern_says_so():
    for code, hvc in (("J08-50V", [8.75, 5, 12]), ("76-50T", [76.25, 5, 10])):
        close(parse_colour(code).hvc, hvc, 1e-12)
        assert "check the notation" in " ".join(parse_colour(code).notes)


@pytest.mark.parametrize("header", ["部位,日塗工番号", "part,code"])
def test_a_column_of_paint_codes(header):
    found = judge(table([header], ["wall,22-80H"], ["roof,N-30"])).columns
    assert found["munsell"].tolist() == ["2.5Y 8/4", "N 3"] and "nominal" in found["note"][0]


def test_a_sample_that_is_named_like_a_paint_code_keeps_its_measurement():
    samples = table(["色番号,L,a,b"], ["N-10,50,0,0"], ["N-20,52,0,0"])
    close(judge(samples, "N-10", "cie76").columns["delta_e"], [0, 2], 1e-9)
    with refused("no_colours"):
        table(["lot,weight"], ["N-10,5"], ["N-11,6"])
