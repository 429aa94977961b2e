import re

import pytest
from playwright.sync_api import expect

from support import close

PICKER = "Munsell chips for Standard"


@pytest.mark.parametrize("locale", ["en-GB", "ja-JP"])
def test_the_first_screen_holds_the_fields_swatches_and_differences(visit, locale):
    visitor = visit(locale=locale).open()
    for width, height in ((1366, 768), (390, 844)):
        visitor.page.set_viewport_size({"width": width, "height": height})
        parts = visitor[
            ".colour [name], .large .swatch, .attributes b, .difference dd, .difference-scale li"
        ]
        expect(parts).to_have_count(14)
        for part in parts.all():
            box = part.bounding_box()
            assert 0 <= box["y"] < box["y"] + box["height"] <= height
            assert 0 <= box["x"] < box["x"] + box["width"] <= width


def test_swatches_stay_equal_when_one_caption_wraps(visit):
    visitor = visit(width=320).open(a="2.5YR 7.5/10.5", b="lab(50 150 150)")
    long, short = visitor[".large .caption"].evaluate_all(
        """all => all.map((caption) => {
            const range = document.createRange();
            range.selectNodeContents(caption);
            return range.getBoundingClientRect().height;
        })"""
    )
    assert long > 1.5 * short
    left, right = (swatch.bounding_box() for swatch in visitor[".large .swatch"].all())
    close([left["y"], left["height"]], [right["y"], right["height"]], 0.01)


def test_the_leading_formulas_come_first_and_the_rest_unfold(user):
    user.open(a="50 3 4", b="52 6 8")
    expect(user[".deltas dd"]).to_have_text(["+2.00", "+3.00", "+4.00", "+5.00", "0.00"])
    expect(user["[data-formula]:visible"]).to_have_count(5)
    user.button("Show 10 more formulas").click()
    expect(user["[data-formula]:visible"]).to_have_count(15)
    user.shows("NCDF-uniform, for Munsell steps")
    user.shows_delta_e("5.39", "cie76")
    user.button("Show fewer formulas").click()
    user.page.get_by_text("Chromaticity diagram", exact=True).click()
    user.page.get_by_role("radio", name="u′v′").check()
    user.shows("The pair on the u′v′ chromaticity diagram")


def test_the_picker_by_keyboard(user):
    user.open(a="10RP 6/4").button(PICKER).press("Enter")
    expect(user.button("10RP 6/4")).to_be_focused()
    steps = [("ArrowUp", "10RP 7/4"), ("ArrowRight", "10RP 7/6"), ("PageDown", "2.5R 7/6")]
    for key, chip in [*steps, ("PageUp", "10RP 7/6"), steps[2]]:
        user.page.keyboard.press(key)
        expect(user.button(chip)).to_be_focused()
    user.page.keyboard.press("Enter")
    expect(user.field("a")).to_have_value("2.5R 7/6")
    expect(user.button(PICKER)).to_be_focused()


def test_closing_the_picker_keeps_what_was_typed(user):
    user.open(a="5YR 3/").button(PICKER).click()
    user.button("N 8").click()
    user.button("Close").click()
    expect(user.field("a")).to_have_value("5YR 3/")


def test_the_picker_by_touch_fits_a_phone_and_fetches_nothing(visit):
    phone = visit(viewport={"width": 390, "height": 844}, has_touch=True, service_workers="block")
    phone.open(a="5Y 8/12")
    fetched = len(phone.urls)
    phone.button(PICKER).tap()
    for name in ("5Y 6/4", "Next hue", "Lower value", "Lower chroma"):
        expect(phone.button(name)).to_be_in_viewport(ratio=1)
        phone.button(name).tap()
    phone.button("Use 7.5Y 5/3").tap()
    expect(phone.field("a")).to_have_value("7.5Y 5/3")
    phone.button(PICKER).tap()
    phone.button("N 3").tap()
    phone.button("Use N 3").tap()
    expect(phone.field("a")).to_have_value("N 3")
    # The browser itself asks for the icon again whenever the address changes.
    assert [url for url in phone.urls[fetched:] if not url.endswith("icon-192.png")] == []


def test_a_likely_notation_is_offered_but_not_taken(user):
    user.open(a="10YR 4/3", b="1OYR 4/3")
    expect(user.button("Change to 10YR 4/3")).to_be_visible()
    expect(user.field("b")).to_have_value("1OYR 4/3")
    user.button("Change to 10YR 4/3").press("Enter")
    expect(user.field("b")).to_have_value("10YR 4/3")
    expect(user.field("b")).to_be_focused()
    user.shows_delta_e("0.00")


def test_the_details_are_folded_unless_the_address_names_them(visit):
    phone = visit(width=390).open()
    assert phone.page.evaluate("document.documentElement.scrollHeight") < 2500
    assert not re.search("thesis|fit|power", phone["main"].inner_text(), re.IGNORECASE)
    phone.open(worked="ncdf-1").shows("NCDF-1, step by step")
    phone.open(diagram="xy").shows("The pair on the xy chromaticity diagram")
    expect(phone["details[open] svg"].first).to_be_visible()


def test_the_terms_explain_themselves(user):
    user.open(illuminant="A", observer="10")
    expect(user["[name=illuminant] option:checked"]).to_have_text("A, tungsten")
    assert not any(
        "your own" in name for name in user["[name=illuminant] option"].all_inner_texts()
    )
    user.button("A/10°").click()
    user.shows("A is the light, or illuminant: tungsten.", "dialog")
    user.shows("a large patch", "dialog")
    user.button("Close").click()
    user.button("What is ΔE?").click()
    user.shows("Table 7.5", "dialog")


@pytest.mark.parametrize("locale", ["en-GB", "ja-JP"])
def test_no_number_is_clipped_or_split(visit, locale):
    visitor = visit(locale=locale).open(a="yellow", b="blue")
    visitor[".formulas > button"].click()
    for width, height in ((390, 844), (820, 1180)):
        visitor.page.set_viewport_size({"width": width, "height": height})
        faults = visitor[".formulas td, .deltas dd, .difference dd"].evaluate_all(
            """all => all.filter((cell) => {
                const range = document.createRange();
                range.selectNodeContents(cell);
                const frame = cell.closest(".scroller, .card").getBoundingClientRect();
                const { top, bottom } = range.getBoundingClientRect();
                const isSplit = bottom - top > 1.5 * range.getClientRects()[0].height;
                return isSplit || range.getBoundingClientRect().right > frame.right + 0.5;
            }).map((cell) => cell.textContent)"""
        )
        assert faults == [], width
