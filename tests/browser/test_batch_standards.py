"""In Batch, a pass is earned: the standard, its condition, and what may be averaged."""

import pytest
from playwright.sync_api import expect

from support import SAMPLES

TERRACOTTA = "lab(56.73 17.88 26.15)"
LOTS = "name,L,a,b\nLot 1,50.2,10,10\n{standard},50,10,10\nLot 2,53,10,10\n"
FACES = "name,face,L,a,b\nTile,front,52,10,10\nTile,back,48,10,10\n"


def batch(user, contents, **params):
    user.open("batch", **params).upload("lots.csv", contents)
    return user.settled()


def shows_verdicts(user, *verdicts):
    rows = user[".rows:visible [data-verdict]"]
    expect(rows).to_have_count(len(verdicts))
    for row, verdict in zip(rows.all(), verdicts, strict=True):
        expect(row).to_have_attribute("data-verdict", verdict)


@pytest.mark.parametrize("name", ["Standard", "基準色"])
def test_a_row_named_standard_is_offered_but_not_taken(user, name):
    batch(user, LOTS.format(standard=name), tolerance="1")
    offer = user["button.primary"].filter(has_text=name)
    expect(offer).to_be_visible()
    expect(user.field("standard")).to_have_value("")
    offer.click()
    shows_verdicts(user, "pass", "standard", "fail")
    expect(offer).to_have_count(0)


def test_a_tolerance_with_no_standard_says_that_nothing_was_judged(user):
    batch(user, LOTS.format(standard="Lot 3"), tolerance="1")
    user.shows("Nothing was judged", ".sentence")
    expect(user[".sentence.pass, .tag.pass"]).to_have_count(0)


def test_a_typed_standard_keeps_its_condition_for_the_next_file(user):
    user.open("batch").upload("first.csv", (SAMPLES / "spectrophotometer.csv").read_bytes())
    user.shows("Rows converted: 4.")
    user.field("tolerance").fill("1.5")
    user.field("standard").fill(TERRACOTTA)
    user.page.wait_for_url(lambda url: "illuminant=D65" in url and "observer=10" in url)
    shows_verdicts(user.settled(), "pass", "pass", "fail", "fail")
    user.upload("second.txt", (SAMPLES / "cgats.txt").read_bytes())
    user.shows("CGATS", ".file-reading")
    shows_verdicts(user.settled(), "pass", "pass", "fail", "fail")


def test_a_typed_standard_warns_of_an_assumed_condition(user):
    user.open("batch").upload("lots.csv", LOTS.format(standard="Lot 3"))
    user.shows("Rows converted: 3.")
    user.field("standard").fill("lab(50 10 10)")
    user.shows("taken to be under C/2°, which the file does not state", ".outcome")
    expect(user.settled().field("illuminant")).to_have_value("")


def test_front_and_back_are_not_averaged_into_a_pass(user):
    batch(user, FACES, standard="lab(50 10 10)", tolerance="1", average="1")
    field = user.page.get_by_label("Keep apart by column")
    expect(field).to_have_attribute("aria-invalid", "true")
    expect(user[".field .error"].filter(has_text="different “face”")).to_be_visible()
    expect(user[".tag.pass:visible"]).to_have_count(0)
    field.fill("face")
    shows_verdicts(user, "fail", "fail")
    field.fill("none")
    shows_verdicts(user, "pass")


@pytest.mark.parametrize("width", [390, 1366])
@pytest.mark.parametrize("b", [9.7, 9.9, 10, 10.1])
def test_no_dot_hides_a_lightness_label(user, width, b):
    user.page.set_viewport_size({"width": width, "height": 800})
    lots = f"name,L,a,b\nDark,46.5,9.9,{b}\nYellow,50,10,13\n"
    batch(user, lots, standard="lab(50 10 10)", tolerance="1")
    figure = user["[data-figure=shifts]"]
    label = figure.locator("svg text", has_text="3.5").filter(has_text="ΔL*").bounding_box()
    dots = [dot.bounding_box() for dot in figure.locator("svg [aria-label=dot] > *").all()]
    user.page.set_viewport_size({"width": 1280, "height": 800})
    assert len(dots) >= 3
    assert [dot for dot in dots if overlap(dot, label)] == []


def overlap(first, second):
    return all(
        first[start] < second[start] + second[size] and second[start] < first[start] + first[size]
        for start, size in (("x", "width"), ("y", "height"))
    )


def test_the_tile_panels_tolerances_follow_the_standard(visit):
    visitor = visit().open("batch", standard="5G 8/2", formula="cie76")
    visitor.button("Try simulated data").click()
    expect(visitor[".guidance"]).to_contain_text("0.34–0.42 (CIELAB)")
