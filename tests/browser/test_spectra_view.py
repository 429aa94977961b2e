import pytest
from playwright.sync_api import expect

SCREENS = [{"width": 1366, "height": 768}, {"width": 390, "height": 844}]
FIRST_SCREEN = {
    "lights": {".colour .joined": 2, ".lead .canvas": 1, ".shift": 2, "[name=temperature]": 1},
    "mixing": {".colour .joined": 2, ".lead .canvas": 1, ".mixing .mount": 1, "[name=share]": 1},
}


@pytest.mark.parametrize("locale", ["en-GB", "ja-JP"])
def test_the_first_screen_holds_the_curve_the_colours_and_their_controls(visit, locale):
    visitor = visit(locale=locale)
    for screen in SCREENS:
        visitor.page.set_viewport_size(screen)
        for part, wanted in FIRST_SCREEN.items():
            visitor.open("spectra", part=part)
            for selector, count in wanted.items():
                expect(visitor[selector]).to_have_count(count)
                for element in visitor[selector].all():
                    expect(element).to_be_in_viewport(ratio=0.999, timeout=5000)


def test_the_temperature_slider_changes_the_second_light(user):
    user.open("spectra", colours="5PB 5/8").shows("darker", ".shift")
    swatches = user[".shift .swatch"]
    first, second, _ = (each.get_attribute("title") for each in swatches.all())
    for key, light in (("Home", "2000K"), ("End", "20000K")):
        user.field("temperature").press(key)
        expect(user.field("second")).to_have_value(light)
        expect(swatches.nth(1)).not_to_have_attribute("title", second)
    user.shows("lighter", ".shift")
    expect(swatches.first).to_have_attribute("title", first)


def test_the_share_slider_changes_the_mix(user):
    user.open("spectra", part="mixing").field("share").fill("30")
    user.shows("mix(2.5PB 5/10, 5Y 8/10 30%)")


def test_the_product_follows_the_lamp_and_exports(user):
    user.open("spectra", part="product", colours="5PB 5/8").shows("under D65/2°")
    user.field("first").select_option("A")
    user.shows("5PB 5/8, under A/2°")
    saved = user.download(user["[data-figure=product]"].get_by_text("CSV"))
    assert b"Y, green" in saved
