import json
from pathlib import Path

from playwright.sync_api import expect

STORED = Path(__file__).parents[1] / "stored"
TILE = (STORED / "saved-specification-1.json").read_text()
PLACES = json.loads((STORED / "saved-specification-places-1.json").read_bytes())
KEY = PLACES["key"]
TODAY = "name,L,a,b\nTarget,50,10,10\nA,50.4,10,10\nB,53,10,10\n"
TOMORROW = "name,L,a,b\nTarget,53,10,10\nC,50.4,10,10\nD,53,10,10\n"
FULL = "Storage.prototype.setItem = () => { throw new DOMException('', 'QuotaExceededError') }"
DENIED = """Object.defineProperty(window, "localStorage", {
    get() { throw new DOMException("Denied", "SecurityError") } })"""


def judges_tomorrows_lot(user):
    user.upload("tomorrow.csv", TOMORROW)
    user.shows("1 of 3 within tolerance; 2 out.")
    rows = user.settled()[".rows:visible [data-verdict]"]
    assert [row.get_attribute("data-verdict") for row in rows.all()] == ["fail", "pass", "fail"]


def stored(user):
    return user.page.evaluate("key => localStorage.getItem(key)", KEY)


def test_a_specification_is_kept_chosen_tomorrow_and_marked_when_edited(visit):
    user = visit().open("batch", standard="Target", tolerance="1")
    user.upload("today.csv", TODAY)
    user.shows("1 of 2 within tolerance")
    user.button("Specifications…").click()
    user.shows("may clear its storage", "dialog")
    user.field("name_to_keep").fill("<b>Tile</b>")
    user.button("Use CIEDE2000").click()
    user.button("Keep on this device").click()
    user.shows("“<b>Tile</b>” is kept", "dialog")
    (saved,) = json.loads(user.download(user.button("Save all as one file")))["specifications"]
    assert saved["formula"] == "ciede2000"
    assert saved["standard"]["readings"][0]["values"] == [50, 10, 10]
    user.button("Close").click()
    user.shows("1 of 2 within tolerance")

    user.page.goto("about:blank")
    user.open("batch")
    user.field("saved_specification").select_option(label="<b>Tile</b>")
    judges_tomorrows_lot(user)
    chosen = user.field("saved_specification").locator("option:checked")
    expect(chosen).to_have_text("<b>Tile</b>")
    user.field("tolerance").fill("4")
    user.shows("3 of 3 within tolerance")
    expect(chosen).to_have_text("Changed from <b>Tile</b>")
    user.field("saved_specification").select_option(label="<b>Tile</b>")
    user.shows("1 of 3 within tolerance")
    user.field("saved_specification").select_option(label="New specification")
    expect(user.field("formula")).to_have_value("ciede2000")
    assert user.errors == []


def test_the_stored_link_and_key_still_work_and_full_storage_loses_nothing(visit):
    script = f"localStorage.setItem({json.dumps(KEY)}, {json.dumps(TILE)}); {FULL}"
    user = visit(script=script)
    user.page.goto(user.host.url + PLACES["link"])
    judges_tomorrows_lot(user.settled())
    expect(user.field("saved_specification").locator("option:checked")).to_have_text("Tile")
    user.button("Specifications…").click()
    user.field("name_to_keep").fill("Second")
    user.button("Keep on this device").click()
    user.shows("storage is full or denied", "dialog")
    assert stored(user) == TILE
    saved = json.loads(user.download(user.button("Save as a file")))
    assert saved["specifications"][0]["name"] == "Second"


def test_with_storage_denied_a_specification_still_judges_and_is_saved_as_a_file(visit):
    user = visit(script=DENIED)
    user.page.goto(user.host.url + PLACES["link"])
    judges_tomorrows_lot(user.settled())
    user.button("Specifications…").click()
    user.field("name_to_keep").fill("Second")
    user.button("Keep on this device").click()
    user.shows("storage is full or denied", "dialog")
    saved = json.loads(user.download(user.button("Save as a file")))
    assert saved["specifications"][0]["name"] == "Second"
    assert user.errors == []


def test_a_file_of_standards_is_a_change_to_a_specification_with_its_own(visit):
    user = visit(script=f"localStorage.setItem({json.dumps(KEY)}, {json.dumps(TILE)})")
    choice = user.open("batch").field("saved_specification")
    choice.select_option(label="Tile")
    judges_tomorrows_lot(user)
    user.upload("range.csv", TODAY + "Broken,x,0,0\n", ".standards-file")
    user.shows("3 of 3 within tolerance; 0 out. Standards with errors: 1.")
    expect(user[".sentence.pass"]).to_have_count(0)
    expect(choice.locator("option:checked")).to_have_text("Changed from Tile")
    choice.select_option(label="Tile")
    user.shows("1 of 3 within tolerance")


def test_a_damaged_list_or_file_is_reported_and_nothing_is_written_over(visit):
    user = visit(script=f"localStorage.setItem({json.dumps(KEY)}, '{{cut')").open("batch")
    user.button("Specifications…").click()
    user.shows("list on this device is damaged", "dialog")
    user.upload("tile.json", TILE, "dialog")
    user.shows("It was not kept", "dialog")
    assert stored(user) == "{cut"
    assert user.download(user.button("Save it as a file and start a new list")) == b"{cut"
    user.upload("new.json", TILE.replace('"version": 1', '"version": 2'), "dialog")
    user.shows("saved by a newer Shikisa", "dialog")
    for text in (TILE, TILE, TILE.replace('"tolerance": 1.0', '"tolerance": 2')):
        user.upload("tile.json", text, "dialog")
        user.settled()
    expect(user[".kept-specification b"]).to_have_text(["Tile", "Tile (2)"])
