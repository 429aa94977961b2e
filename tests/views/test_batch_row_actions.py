"""A row of a batch can be made the standard, or opened in Compare; and limits have fields."""

import pytest

from support import close
from support.requests import ask
from support.tiles import NM, PERCENT, text_table

# Pair 17 of Sharma, Wu and Dalal, "The CIEDE2000 Color-Difference Formula".
SHARMA = b"name,L,a,b\nS,50,2.5,0\nA,73,25,-18\nbad,x,0,0\n"
SPECTRA = text_table(["name", *NM], ["S", *PERCENT[0]], ["A", *PERCENT[2]]).encode()


def batch(file, **params):
    return ask("batch", file, **{"standard": "S", "formula": "cie76"} | params)["result"]


def in_compare(action, formula, **options):
    result = ask("compare", **action["compare"], formula=formula, **options)["result"]
    assert result["leading"][0] == formula and formula in result["offered"]
    return result["differences"][formula]["delta_e"]


def test_compare_gives_the_published_difference():
    close(in_compare(batch(SHARMA)["actions"][1], "ciede2000"), 27.1492, 5e-5)


@pytest.mark.parametrize("formula", ["ncdf", "ncdf-fit", "cmc", "cie94", "cie76"])
@pytest.mark.parametrize("light", ["A", "3400K", f"lamp({' '.join(map(str, range(20, 101)))})"])
def test_compare_gives_the_rows_difference(formula, light):
    found = batch(SPECTRA, formula=formula, illuminant=light, observer="10")
    close(in_compare(found["actions"][1], formula), float(found["rows"][1]["cells"][0]), 5e-4)


def test_a_row_opens_under_its_own_condition():
    file = b"name,L,a,b,illuminant,observer\nS,50,9,9,D65,10\nS,52,14,12,A,10\nB,52,17,16,A,10\n"
    action = batch(file)["actions"][2]
    assert action["compare"]["illuminant"] == "A"
    close(in_compare(action, "cie76"), 5, 1e-6)


def test_neither_the_standard_nor_a_bad_row_is_offered_as_the_standard():
    actions = batch(SHARMA)["actions"]
    assert [each["standard"] for each in actions] == [None, "A", None]
    assert actions[2]["compare"] is None


def test_a_repeated_name_is_picked_by_its_line():
    file = b"name,L,a,b\nS,50,0,0\nA,51,0,0\nA,54,0,0\n"
    standard = batch(file)["actions"][2]["standard"]
    assert standard == "line:4"
    assert [row["cells"][1] for row in batch(file, standard=standard)["rows"]] == [
        "-4.00",
        "-3.00",
        "0.00",
    ]


def test_a_name_in_two_modes_is_picked_in_both():
    file = b"name,mode,L,a,b\nS,SCI,50,0,0\nS,SCE,46,0,0\nA,SCI,51,0,0\nA,SCE,47,0,0\n"
    assert batch(file)["actions"][3]["standard"] == "A"


def fields(limits):
    found = ask("limit_fields", limits=limits)["result"]
    groups = [found["axes"], *found["ranges"]]
    return [[(each["low"], each["high"]) for each in group] for group in groups], found[
        "off_centre"
    ]


def test_limits_as_fields():
    groups, off_centre = fields("da=0.4, dL=0.5:0.8, dH<1, H=YR, 4<V<=8 | H=N | C<=1 | H=0R:10RP")
    blank = ("", "")
    assert groups == [
        [("0.5", "0.8"), ("-0.4", "0.4"), blank, blank, ("", "<1")],
        [("0YR", "10YR"), (">4", "8"), blank],
        [("N", ""), blank, blank],
        [blank, blank, ("", "1")],
        [("0R", "10RP"), blank, blank],
    ]
    assert off_centre == ["dL"]
