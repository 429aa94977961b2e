"""The Munsell solid: turning, morphing, slicing, picking and exporting."""

import csv
import io

import pytest
from playwright.sync_api import expect

CANVAS = ".solid canvas"
# Counts the frames that are painted.
COUNTING = """self.painted = new Set();
    const put = CanvasRenderingContext2D.prototype.putImageData;
    CanvasRenderingContext2D.prototype.putImageData = function (image, ...at) {
        painted.add(new Int32Array(image.data.buffer).reduce((sum, n) => (31 * sum + n) | 0));
        put.call(this, image, ...at) }"""
NOTE_FIGURE = """() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, ...rest) {
        const figure = message.argumentList?.[1]?.value?.figure;
        if (figure) self.sentFigure = JSON.parse(figure);
        post.call(this, message, ...rest) } }"""


def opened(user, **params):
    user.open("grids", part="solid", **params)[CANVAS].wait_for()
    return user.settled()


def picture(user):
    return user.settled()[CANVAS].evaluate("canvas => canvas.toDataURL()")


def middle(user):
    box = user[CANVAS].bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def exported(user):
    """Where the figure that is sent to be saved has each chip."""
    user.page.evaluate(NOTE_FIGURE)
    user.download(user["figure .downloads button:text-is('CSV')"])
    chips = [each for each in user.page.evaluate("sentFigure")["series"] if "fills" in each][-1]
    return dict(zip(chips["names"], zip(chips["x"], chips["y"], strict=True), strict=True))


def test_its_csv_lists_the_notations_of_a_slice(user):
    button = opened(user, slice="hue", hue="5R")["figure .downloads button:text-is('CSV')"]
    rows = list(csv.DictReader(io.StringIO(user.download(button).decode("utf-8-sig"))))
    assert {row["Hue"] for row in rows} == {"5R", "N"}
    assert {"Series": "", "Munsell": "5R 4/14", "Hue": "5R", "Value": "4", "Chroma": "14"} in rows


def test_a_drag_turns_it_and_the_address_gives_the_same_picture(user):
    before = picture(opened(user, turn="100", tilt="10"))
    x, y = middle(user)
    user.page.mouse.move(x, y)
    user.page.mouse.down()
    user.page.mouse.move(x + 100, y + 40, steps=3)
    user.page.mouse.up()
    user.page.wait_for_url("**turn=55&tilt=28")
    expect(user[".solid .reading"]).to_be_empty()
    dragged = picture(user)
    assert dragged != before
    user.open("grids")
    assert picture(opened(user, turn="55", tilt="28")) == dragged


def test_keys_turn_it_and_walk_along_a_page(user):
    opened(user, slice="hue", hue="5R")[CANVAS].press("Shift+ArrowRight")
    for key, name in (("Right", "5R 5/2"), ("Right", "5R 5/4"), ("Up", "5R 6/4")):
        user.settled()[CANVAS].press(f"Shift+Arrow{key}")
        expect(user[".solid .reading"]).to_have_text(name)
    user[CANVAS].press("ArrowLeft")
    user.page.wait_for_url("**turn=28&tilt=5")


def test_an_export_is_at_the_angle_shown(user):
    side = exported(opened(user, turn="90", tilt="0"))
    assert len(side) == 2734 + 9
    assert side["5Y 8/12"] == pytest.approx((60, 75), abs=0.02)
    above = exported(opened(user, turn="0", tilt="90"))
    assert above["5Y 8/12"] == pytest.approx((0, 60), abs=0.02)
    for name, start in (("PNG", b"\x89PNG"), ("SVG", b"<?xml"), ("PDF", b"%PDF")):
        assert user.download(user[f".downloads button:text-is('{name}')"]).startswith(start)


def test_the_slider_goes_from_cielab_to_the_corrected_solid(user):
    start = exported(opened(user, solid="cielab"))["5Y 8/12"]
    end = exported(opened(user, solid="corrected"))["5Y 8/12"]
    user.field("morph").fill("50")
    user.shows("50% corrected", ".solid h2")
    half = exported(user.settled())["5Y 8/12"]
    assert start[0] - end[0] > 5
    assert half[0] == pytest.approx((start[0] + end[0]) / 2, abs=0.02)


@pytest.mark.parametrize(("motion", "glides"), [("no-preference", True), ("reduce", False)])
def test_it_glides_unless_motion_is_reduced(visit, motion, glides):
    user = opened(visit(script=COUNTING, reduced_motion=motion))
    user.page.evaluate("painted.clear()")
    user.page.get_by_label("CIELAB", exact=True).check()
    user.shows("in CIELAB", ".solid h2")
    assert (user.settled().page.evaluate("painted.size") > 1) == glides


def test_it_loads_when_opened_and_works_offline_by_touch(visit, host):
    viewport = {"width": 390, "height": 844}
    phone = visit(viewport=viewport, has_touch=True, is_mobile=True).open("grids").kept_on_device()
    fetched = "performance.getEntriesByType('resource').some(r => r.name.includes('/solid.'))"
    assert not phone.page.evaluate(fetched)
    host.go_offline()
    phone.page.reload()
    opened(phone, slice="value", value="5", tilt="90")
    assert phone.page.evaluate(fetched)
    phone.page.touchscreen.tap(*middle(phone))
    expect(phone[".solid .reading"]).to_have_text("N 5")


def test_it_fills_a_frame_with_one_control(visit):
    user = opened(visit(viewport={"width": 800, "height": 450}), embed="1")
    expect(user[CANVAS]).to_be_in_viewport(ratio=1)
    assert user[CANVAS].bounding_box()["height"] > 330
    expect(user[".choice:visible"]).to_have_count(1)


def test_a_wrong_hue_in_a_link_is_named(user):
    user.open("grids", part="solid", slice="hue", hue="6R").shows("6R", "[role=alert]")


def test_it_is_sharp_again_after_a_glide(visit):
    user = opened(visit(device_scale_factor=2))
    user.page.get_by_label("CIELAB", exact=True).check()
    user.shows("in CIELAB", ".solid h2")
    assert user.settled()[CANVAS].evaluate("canvas => canvas.width / canvas.clientWidth") == 2
