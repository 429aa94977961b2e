import csv
import io
import json

import numpy as np
import pytest
from playwright.sync_api import expect

from support import ROOT, close
from support.pictures import CODES, MIDDLES, QUARTERS, peer_lab, picture_file

KEY = "shikisa.photo-readings-1"
PLAIN = picture_file("PNG")
MIRRORED = picture_file("PNG", pixels=QUARTERS[:, ::-1])
ROWS = ".spot-list tbody tr:not(.file)"
# Taps and steps on in one turn of the page, before Python can have answered.
TAP_AND_STEP = """async () => {
    const sheet = document.querySelector(".sheet");
    sheet.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" }));
    await Promise.resolve();
    document.querySelector("[aria-label='Next picture']").click() }"""


def choose(user, *files):
    listed = [{"name": name, "mimeType": "image/png", "buffer": data} for name, data in files]
    user[".choose input"].set_input_files(listed)
    return user.settled()


def tap(user, point):
    box = user[".sheet"].bounding_box()
    x, y = (np.array(point) + 0.5) * box["width"] / 128
    user[".sheet"].click(position={"x": x, "y": y})
    return user.settled()


def step(user, way, shown):
    user.button(f"{way} picture").click()
    user.shows(shown, ".picture-steps")
    return user.settled()


def saved(user):
    text = user.download(user.button("Save CSV")).decode("utf-8-sig")
    return list(csv.DictReader(io.StringIO(text)))


def lab_of(rows):
    return [[float(row[name]) for name in "Lab"] for row in rows]


def stored(user):
    return user.page.evaluate("key => localStorage.getItem(key)", KEY)


def reloaded(user):
    user.page.reload()
    return user.settled()


def test_a_day_of_pictures_is_one_table_that_survives_a_reload(visit):
    user = visit().open("photo")
    choose(user, ("pit.png", PLAIN), ("notes.png", b"text"), ("pit.png", MIRRORED))
    user.shows("1 / 3", ".picture-steps")
    tap(tap(user, MIDDLES[0]), MIDDLES[2])
    step(user, "Next", "pit.png (2)")
    user.shows("notes.png", "[role=alert]")
    expect(user[".spot output, .marker.spots"]).to_have_count(0)
    tap(user, MIDDLES[0])
    step(user, "Previous", "1 / 2")
    expect(user[".marker.spots"]).to_have_count(2)
    rows = saved(user)
    assert [row["file"] for row in rows] == ["pit.png", "pit.png", "pit.png (2)"]
    close(lab_of(rows), peer_lab(np.array(CODES)[[0, 2, 1]]), 0.3)
    assert len(stored(user)) < 4000

    assert saved(reloaded(user)) == rows
    user[ROWS].first.get_by_role("button", name="Remove").click()
    close(lab_of(saved(reloaded(user))), lab_of(rows[1:]), 1e-9)
    # It is known by its contents, and not by its name.
    choose(user, ("pit.png", MIRRORED)).shows("pit.png (2)", ".picture-source")
    expect(user[".marker.spots"]).to_have_count(1)
    user.button("Open in Batch").click()
    user.shows("pit.png (2) #1", ".rows")
    user.link("Photo").click()
    user.page.once("dialog", lambda dialog: dialog.accept())
    user.button("Remove all").click()
    expect(user[ROWS]).to_have_count(0)
    assert stored(user.settled()) is None

    choose(user, ("a.png", PLAIN), ("b.png", MIRRORED)).shows("a.png", ".picture-steps")
    user.settled().page.evaluate(TAP_AND_STEP)
    user.shows("b.png", ".picture-steps")
    expect(user[".spot-list .file"]).to_have_text(["a.png"])
    assert len(saved(user)) == 1
    assert user.errors == []


def test_a_reading_is_withdrawn_while_its_calibration_fails(visit):
    user = choose(visit().open("photo", card="N 6"), ("pit.png", PLAIN))
    user.page.get_by_role("radio", name="Grey card").check()
    tap(tap(user, MIDDLES[3]), MIDDLES[0]).shows("Grey card", ROWS)
    before = saved(user)
    user.field("card").fill("18")
    user.shows("Not measured", ROWS)
    expect(user.button("Save CSV")).to_be_disabled()
    user.field("card").fill("N 6")
    user.shows("Grey card", ROWS)
    # Another picture's card does not change this one's readings.
    choose(user, ("next.png", MIRRORED)).open("photo", card="N 8")
    step(user, "Previous", "pit.png")
    assert saved(user) == before


@pytest.mark.parametrize(
    ("script", "saying"),
    [
        (
            "Storage.prototype.setItem = () => { throw new DOMException('full') }",
            "full or turned off",
        ),
        (
            "Object.defineProperty(window, 'localStorage', { get() { throw new Error() } })",
            "full or turned off",
        ),
        (f"localStorage.setItem('{KEY}', '{{\"version\": 2}}')", "left untouched"),
    ],
    ids=["full", "denied", "newer"],
)
def test_storage_that_fails_is_named_and_loses_nothing(visit, script, saying):
    user = visit(script=script)
    choose(user.open("photo"), ("a.png", PLAIN), ("b.png", MIRRORED))
    tap(step(tap(user, MIDDLES[0]), "Next", "b.png"), MIDDLES[0])
    user.shows(saying, ".spot-list [role=alert]")
    close(lab_of(saved(user)), peer_lab(CODES[:2]), 0.3)
    if "untouched" in saying:
        assert stored(user) == '{"version": 2}'


def test_stored_readings_still_open(visit):
    text = (ROOT / "tests" / "stored" / "photo-readings-1.json").read_text(encoding="utf-8")
    user = visit(script=f"localStorage.setItem('{KEY}', {json.dumps(text)})")
    rows = saved(user.open("photo"))
    kept = [each["row"] for own in json.loads(text)["pictures"] for each in own["readings"]]
    close(lab_of(rows), lab_of(kept), 1e-4)
    assert [row["calibration"] for row in rows] == ["chart", "chart", "as_shot"]
    user.shows("Chart, ΔE ≈", ".spot-list")


def test_a_spot_tapped_during_the_search_is_read_by_the_chart(visit):
    soils = (ROOT / "app" / "static" / "simulated-soils.jpg").read_bytes()
    user = visit().open("photo")
    user.page.evaluate(f"""void new MutationObserver((_, observer) => {{
        if (!document.querySelector(".picture-steps")) return;
        observer.disconnect();
        ({TAP_AND_STEP})();
    }}).observe(document.body, {{ childList: true, subtree: true }})""")
    choose(user, ("soils.jpg", soils), ("b.png", PLAIN)).shows("b.png", ".picture-steps")
    assert [row["calibration"] for row in saved(user)] == ["chart"]
