import csv
import io
import re
from base64 import b64encode

import numpy as np
import pytest
from playwright.sync_api import expect

from shikisa import photo
from support import ROOT, close
from support.peers import colour
from support.photo_page import without_readings
from support.pictures import CODES, HEIC, MIDDLES, QUARTERS, claiming, peer_lab, picture_file
from support.scenes import EXAMPLE, Scene

BRING = """([type, text]) => {
    const [data, bytes] = [new DataTransfer(), Uint8Array.from(atob(text), (c) => c.charCodeAt())];
    data.items.add(new File([bytes], `${type}.jpg`));
    const event = type === "drop" ? new DragEvent(type, { dataTransfer: data, bubbles: true })
        : new ClipboardEvent(type, { clipboardData: data, bubbles: true });
    document.body.dispatchEvent(event) }"""


@pytest.fixture
def user(user):
    """The visitor returns, so the readings of earlier tests are removed first."""
    return without_readings(user)


def choose(user, data, name="picture.jpg"):
    user.upload(name, data, ".choose")
    user.shows(name, ".picture-source")
    return user.settled()


def on_screen(user, point, width):
    user[".sheet"].scroll_into_view_if_needed()
    box = user[".sheet"].bounding_box()
    return np.array([box["x"], box["y"]]) + (np.array(point) + 0.5) * box["width"] / width


def tap(user, points, width):
    for point in points:
        user.page.mouse.click(*on_screen(user, point, width))
    user.settled()


def saved(user):
    text = user.download(user.settled().button("Save CSV")).decode("utf-8-sig")
    return list(csv.DictReader(io.StringIO(text)))


def numbers(rows, *names):
    return np.array([[float(row[name]) for name in names] for row in rows])


def test_the_example_is_called_simulated_and_reads_its_soils(visit):
    user = visit().open("photo")
    user.shows("Simulated")
    user.shows("Chart, ΔE ≈", ".spot")
    lab = numbers(saved(user), *"Lab")
    assert colour.delta_E(EXAMPLE.truth[[1, 9]], lab, "CIE 2000").max() < 1.5
    assert user.errors == []


@pytest.mark.parametrize(
    ("file_format", "orientation", "space"),
    [
        ("JPEG", 1, None),
        ("JPEG", 6, "Display P3"),
        ("JPEG", 7, "sRGB"),
        ("PNG", 1, "Display P3"),
        ("PNG", 1, "Adobe RGB (1998)"),
        ("WEBP", 1, None),
    ],
)
def test_the_browser_and_pillow_agree(user, file_format, orientation, space):
    # Each converts another profile to 8-bit Display P3, and may round a code the other way.
    is_converted = space == "Adobe RGB (1998)"
    data = picture_file(file_format, orientation, space)
    tap(choose(user.open("photo"), data, f"{file_format}{orientation}{space}"), MIDDLES, 128)
    ours, pillow = (
        numbers(saved(user), *"Lab"),
        photo.measure(photo.open_picture(data), MIDDLES).lab,
    )
    assert colour.delta_E(ours, pillow, "CIE 2000").max() < (1 if is_converted else 0.3)
    assert colour.delta_E(ours[:2], peer_lab(CODES[:2], space or "sRGB"), "CIE 2000").max() < 1


def test_a_chart_is_found_when_a_picture_is_opened(user):
    scene = Scene(tone="contrast", turn=200, tilt=0.2)
    choose(user.open("photo"), scene.jpeg(), "found.jpg").shows("Chart found", ".stage")
    expect(user[".marker.patch"]).to_have_count(24)
    tap(user, scene.points[:3], 640)
    lab = numbers(saved(user)[-3:], *"Lab")
    assert colour.delta_E(scene.truth[:3], lab, "CIE 2000").mean() < 1.5
    choose(user, picture_file("PNG"), "plain.png").shows("No chart was found", ".stage")
    expect(user.page.get_by_role("radio", name="As shot")).to_be_checked()


def test_a_chart_is_marked_by_four_taps_and_agrees_with_python(user):
    scene = Scene(light="A", balance=0.6, tone="contrast", turn=100, mirrored=True)
    choose(user.open("photo"), scene.jpeg(), "chart.jpg")
    user.button("Mark again").click()
    tap(user, scene.corners[:3], 640)
    user.shows("3 of 4")
    tap(user, [(600, 30)], 640)
    user.shows("do not outline a chart", "[role=alert]")
    user.page.mouse.move(*on_screen(user, (600, 30), 640))
    user.page.mouse.down()
    user.page.mouse.move(*on_screen(user, scene.corners[3], 640), steps=3)
    user.page.mouse.up()
    expect(user[".marker.patch"]).to_have_count(24)
    tap(user, scene.points[:3], 640)
    rows, picture = saved(user), photo.open_picture(scene.jpeg())
    chart = photo.calibrate(picture, chart=scene.corners)
    here = photo.measure(picture, numbers(rows, "pixel_x", "pixel_y"), chart).lab
    close(numbers(rows, *"Lab"), here, 0.3)
    close(numbers(rows, "leave_one_out"), chart.leave_one_out, 0.1)


def test_a_card_by_keyboard_and_a_spot_by_dragging(user):
    choose(user.open("photo", card="N 6"), picture_file("PNG"), "keys.png")
    user.page.get_by_role("radio", name="Grey card").check()
    for key in ["+", *["ArrowRight", "ArrowDown"] * 9, "Enter", "ArrowRight", "Enter", "-"]:
        user[".sheet"].press(key)
    expect(user[".spot output"]).to_have_text("N 6")
    user.page.mouse.move(*on_screen(user, (60, 24), 128))
    user.page.mouse.down()
    user.page.mouse.move(*on_screen(user, (72, 24), 128), steps=3)
    user.page.mouse.up()
    user.shows("Uneven", ".spot")
    assert numbers(saved(user), "pixel_radius").ravel().tolist() == [3, 12]


def test_spots_are_named_compared_and_sent_on(user):
    tap(choose(user.open("photo"), picture_file("PNG"), "wall.png"), MIDDLES[:2], 128)
    user.field("spot_name").fill("<b>壁</b>")
    user.shows("<b>壁</b>", ".spot-list")
    user.shows(f"ΔE {colour.delta_E(*peer_lab(CODES[:2]), 'CIE 2000'):.1f}", ".difference")
    notation = user[".spot output"].inner_text()
    user.link("Compare as sample").click()
    user.shows(notation, ".large")
    user.link("Photo").click()
    user.button("Open in Batch").click()
    user.shows("<b>壁</b>", ".rows")
    user.button("Clear").click()


@pytest.mark.parametrize("way", ["drop", "paste"])
def test_a_picture_can_be_dropped_or_pasted(user, way):
    user.open("photo")[".sheet"].wait_for()
    user.page.evaluate(BRING, [way, b64encode(picture_file()).decode()])
    user.shows(f"{way}.jpg", ".picture-source")


def test_fifty_megapixels_are_reduced_before_python_sees_them(user):
    large = picture_file(pixels=QUARTERS.repeat(64, axis=0).repeat(64, axis=1), orientation=6)
    choose(user.open("photo", whole="1"), large, "large.jpg")
    tap(user, 64 * np.array(MIDDLES), 8192)
    close(numbers(saved(user), *"Lab"), peer_lab(CODES), 0.7)
    assert user[".sheet canvas"].evaluate("canvas => canvas.width * canvas.height") < 4.2e6
    expect(user.page.get_by_role("cell", name=re.compile(r"2(4\.[5-9]|5\.[0-5])%"))).to_have_count(
        4
    )
    assert user[".value-map"].evaluate("image => image.naturalWidth") > 600


@pytest.mark.parametrize(
    ("data", "saying"),
    [
        (HEIC, "Most Compatible"),
        (b"name,L,a,b", "not a picture"),
        (picture_file()[:-300], "damaged"),
        (picture_file("PNG")[:-60], "damaged"),
        (claiming(12_000, 11_000), "120 megapixels"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_refusal_keeps_the_open_picture(user, data, saying):
    choose(user.open("photo"), picture_file(), "kept.jpg").upload("other", data, ".choose")
    user.shows(saying, "[role=alert]")
    user.shows("kept.jpg", ".picture-source")


def test_offline_by_touch_in_japanese_at_360_px(visit):
    phone = visit(locale="ja-JP", width=360, has_touch=True, is_mobile=True).open().kept_on_device()
    phone.host.go_offline()
    phone.page.reload()
    phone.open("photo", whole="1").shows("チャート、ΔE", ".spot")
    phone.page.touchscreen.tap(*on_screen(phone, EXAMPLE.points[5], 960))
    expect(phone[".spot-list tbody tr:not(.file)"]).to_have_count(3)
    expect(phone[".spot output"]).to_be_in_viewport()
    phone.shows("主な色")
    assert phone.download(phone["button:has-text('CSV'):not(.downloads *)"]).startswith(
        b"\xef\xbb\xbfname"
    )


def test_the_example_is_the_scene_that_the_tests_know():
    shipped = photo.open_picture(ROOT / "app" / "static" / "simulated-soils.jpg").pixels
    assert np.abs(shipped.astype(int) - EXAMPLE.pixels).mean() < 2
