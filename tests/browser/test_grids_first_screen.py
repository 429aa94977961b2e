"""Each part of Grids opens with its main picture whole, beside the controls that change it."""

import pytest
from playwright.sync_api import expect

MAIN_FIGURES = {"rings": "grid-corrected-v5", "light": "grid-uv-A-v5", "greys": "grey-drift"}
# The greys have no control but their legend.
CONTROLS = {
    "rings": "main select, main input",
    "light": "main select, main input",
    "greys": ".legend button",
}


@pytest.mark.parametrize("locale", ["en-GB", "ja-JP"])
def test_the_picture_and_its_controls_are_on_the_first_screen(visit, locale):
    user = visit(locale=locale)
    for width, height in ((1366, 768), (390, 844)):
        user.page.set_viewport_size({"width": width, "height": height})
        for part, key in MAIN_FIGURES.items():
            picture = user.open("grids", part=part)[f"[data-figure={key}] .canvas svg"]
            picture.wait_for()
            controls = user.settled()[CONTROLS[part]].all()
            boxes = [each.bounding_box() for each in (picture, *controls)]
            assert len(controls) >= 4 and boxes[0]["width"] >= 300, (part, width)
            for box in boxes:
                assert 0 <= box["x"] <= width - box["width"], (part, width)
                assert 0 <= box["y"] <= height - box["height"], (part, width)
    assert user.errors == []


def test_the_steps_stand_beside_roundness_and_the_details_unfold(user):
    user.open("grids", space="cielab")
    expect(user[".unevenness dt"]).to_have_text(["Out of round", "Chroma steps", "Hue steps"])
    before = user[".unevenness dd b"].all_inner_texts()
    user.field("space").select_option("corrected")
    user.shows("CIELAB → Corrected chroma, with F(H)", ".unevenness")
    after = user[".unevenness dd b"].all_inner_texts()
    assert all(float(new[:-1]) < float(old[:-1]) for old, new in zip(before, after, strict=True))
    user.page.get_by_text("Ring by ring").click()
    expect(user["[data-figure=hue-steps-v5] .canvas svg"]).to_be_visible()
