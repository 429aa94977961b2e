import pytest

from support.requests import ask


def page_of(colour, **changes):
    return ask("hue_page", colour=colour, **changes)["result"]


@pytest.mark.parametrize(
    ("colour", "chip"),
    [
        ("2.5YR 7/4", "2.5YR 7/4"),
        ("10YR 3/1", "10YR 3/1"),
        ("0.4R 5.2/6.6", "10RP 5/6"),
        ("N 10", "N 9"),
        ("#000", "N 1"),
        ("5YR 3/", "5R 5/4"),
        ("", "5R 5/4"),
    ],
)
def test_it_opens_at_the_nearest_chip(colour, chip):
    assert page_of(colour)["start"]["name"] == chip


def test_the_colour_is_read_under_the_views_light():
    # CIE 15's white point of A, at the luminance factor of value 5.
    grey_under_a = "xyY(0.44757 0.40745 19.27)"
    assert page_of(grey_under_a, illuminant="A")["start"]["name"] == "N 5"
    assert page_of(grey_under_a, illuminant="C")["start"]["chroma"] >= 4


def test_the_pages_hold_every_real_renotation_colour_with_its_neutrals():
    families = ("R", "YR", "Y", "GY", "G", "BG", "B", "PB", "P", "RP")
    even = set()
    for hue in (f"{step}{family}" for family in families for step in (2.5, 5, 7.5, 10)):
        rows = page_of("N 5", hue=hue)["rows"]
        assert [row[0]["name"] for row in rows] == [f"N {value}" for value in range(9, 0, -1)]
        widest = [chip["chroma"] for chip in max(rows, key=len)]
        for row in rows:
            assert [chip["chroma"] for chip in row] == widest[: len(row)]
            assert all(c["name"] == f"{hue} {c['value']}/{c['chroma']}" for c in row[1:])
            even |= {chip["name"] for chip in row[1:] if chip["chroma"] % 2 == 0}
    assert len(even) == 2734


def test_a_chip_is_painted_as_compare_paints_it():
    chip = page_of("5PB 4/10")["start"]
    assert chip["swatch"]["hex"] == ask("compare", a="5PB 4/10")["result"]["standard"]["hex"]


def test_an_unknown_hue_is_refused():
    assert ask("hue_page", hue="11R")["error"]["code"] == "error.choice"
