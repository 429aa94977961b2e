"""Batch's limit fields, what can be done with a row, and typed readings after a reload."""

import json

import pytest
from playwright.sync_api import expect

from support import ROOT

KEY = "shikisa.readings-1"
LOTS = "name,L,a,b\nMaster,50,10,10\nLot 1,50.2,10,10\nA lot with a long name,38,-13,21\n"


def batch(user, contents=LOTS, **params):
    user.open("batch", **{"standard": "Master"} | params).upload("lots.csv", contents)
    return user.settled()


def with_limits(user, limits):
    batch(user, limits=limits)
    if not user.field("limits").is_visible():
        user.page.get_by_text("Other limits, and advice").click()
    return user


def end(user, label):
    return user.page.get_by_label(label, exact=True)


def test_fields_and_text_follow_each_other(user):
    with_limits(user, "da=0.4, H=YR, 4<=V<8.5 | H=N")
    expect(end(user, "Δa* From")).to_have_value("-0.4")
    expect(end(user, "Value To").first).to_have_value("<8.5")
    end(user, "ΔL* From").press_sequentially("ー０.５０")
    text = "dL>=-0.50, da=-0.4:0.4, H=0YR:10YR, V>=4, V<8.5 | H=N"
    expect(user.field("limits")).to_have_value(text)
    user.shows("dL < -0.5", ".rows")
    expect(end(user, "ΔL* From")).to_have_value("ー０.５０")
    user.field("limits").fill("db<=2")
    expect(end(user, "Δb* To")).to_have_value("2")
    expect(end(user, "ΔL* From")).to_have_value("")
    expect(end(user, "Value To")).to_have_count(0)


@pytest.mark.parametrize("typed", ["-", "0.", "0,", "0,5", "1, da=9", "1 5", ">1"])
def test_a_half_typed_field_gives_no_verdict(user, typed):
    with_limits(user, "dL=0.5").shows("1 of 2 within")
    end(user, "ΔL* To").fill(typed)
    user.shows("Finish the marked field")
    expect(user.settled()[".outcome, .rows"]).to_have_count(0)
    expect(end(user, "ΔL* To")).to_have_value(typed)
    user.page.wait_for_url(lambda url: "%22" in url)


def test_half_typed_text_is_not_written_over(user):
    batch(user, limits="dL=0.5, da").shows("“da” is not a limit")
    expect(end(user, "ΔL* To")).to_be_disabled()
    expect(user.field("limits")).to_have_value("dL=0.5, da")


def test_a_range_needs_both_its_hues(user):
    with_limits(user, "dL=20").button("Add a Munsell range").click()
    end(user, "Hue From").fill("R")
    expect(end(user, "Hue To")).to_have_attribute("aria-invalid", "true")
    expect(user.settled()[".outcome"]).to_have_count(0)
    end(user, "Hue To").fill("10YR")
    user.shows("2 of 3 within")
    user.button("Remove").click()
    expect(user.field("limits")).to_have_value("dL=-20:20")


def test_a_row_becomes_the_standard(user):
    batch(user, tolerance="1").button("Lot 1").click()
    user.button("Make this the standard").click()
    expect(user.field("standard")).to_have_value("Lot 1")
    user.shows("-0.20", ".rows [data-verdict=pass]")


def test_a_row_opens_in_compare(user):
    # Pair 17 of Sharma, Wu and Dalal, "The CIEDE2000 Color-Difference Formula".
    pair = "name,L,a,b\nMaster,50,2.5,0\nLot 1,73,25,-18\n"
    batch(user, pair, formula="ciede2000", illuminant="D65", observer="10").button("Lot 1").click()
    user.link("Open in Compare").click()
    user.shows("27.15", ".difference")
    user.shows("CIEDE2000", ".difference")
    expect(user.field("illuminant")).to_have_value("D65")
    expect(user.field("observer")).to_have_value("10")


@pytest.mark.parametrize("locale", ["en-GB", "ja-JP"])
def test_the_three_axes_are_in_sight_on_a_phone(visit, locale):
    visitor = batch(visit(width=390, locale=locale), tolerance="1", limits="dL=0.5")
    table = visitor[".rows:visible .scroller"]
    frame = table.bounding_box()
    last = table.locator("td", has_text="+11.00").bounding_box()
    assert last["x"] + last["width"] <= frame["x"] + frame["width"]


def stored(visitor):
    return visitor.page.evaluate("key => localStorage.getItem(key)", KEY)


def test_typed_readings_stay_until_they_are_cleared(visit):
    visitor = visit().open("batch")
    visitor["textarea"].fill(LOTS)
    visitor.page.reload()
    expect(visitor["textarea"]).to_have_value(LOTS)
    visitor.shows("Rows converted: 3.")
    visitor.upload("other.csv", "name,L,a,b\nOther,50,0,0\n")
    visitor.shows("Rows converted: 1.")
    visitor.button("Clear").click()
    visitor.button("Bring them back").click()
    expect(visitor["textarea"]).to_have_value(LOTS)
    visitor.button("Clear").click()
    assert stored(visitor) is None


def holding(text):
    return f"localStorage.setItem({json.dumps(KEY)}, {json.dumps(text)})"


def test_stored_readings_open_unless_a_link_awaits_a_file(visit):
    script = holding((ROOT / "tests" / "stored" / "readings-1.json").read_text("utf-8"))
    visit(script=script).start("batch").shows("基準色", ".rows")
    linked = visit(script=script).start("batch", file_illuminant="A")
    linked.shows("You typed some readings earlier.")
    expect(linked["textarea"]).to_have_value("")


def test_damaged_readings_are_reported_and_left(visit):
    visitor = visit(script=holding('{"text": "na')).start("batch")
    visitor.shows("are damaged")
    assert stored(visitor) == '{"text": "na'


@pytest.mark.parametrize(
    "script",
    [
        "Storage.prototype.setItem = () => { throw new DOMException('', 'QuotaExceededError') }",
        "Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('') } })",
    ],
)
def test_storage_that_is_full_or_denied(visit, script):
    visitor = visit(script=script).start("batch")
    visitor["textarea"].fill(LOTS)
    visitor.shows("could not be kept")
    expect(visitor["textarea"]).to_have_value(LOTS)
