"""The panel in which a file's table is seen, and its reading corrected."""

import json
from urllib.parse import parse_qs

import pytest
from playwright.sync_api import expect

from support import ROOT
from support.peers import GRID
from support.tiles import text_table, workbook

KEY = "shikisa.layouts-1"
PLAIN = "name,L,a,b\nFog,81.93,-0.21,-2.34\nBrick,44.52,33.95,21.82\n"
TILES = "tile,first,second,third\nA,51.25,10.5,-20.5\nB,62.75,-5.5,8.5\n"
NEXT_TILES = "Kiln 2\ntile,first,second,third\nC,73.25,1.5,2.5\n"
SOILS = "pit,dry,moist\nA,10YR 6/3,10YR 4/3\nB,5Y 7/2,5Y 5/2\n"
DENY_STORAGE = """Object.defineProperty(window, "localStorage", {
    get() { throw new DOMException("Denied", "SecurityError") } })"""


@pytest.fixture
def reader(user):
    user.open("batch")
    if user.button("Clear").count():
        user.button("Clear").click()
    return user


def role(user, number):
    return user.page.get_by_label(f"Role of column {number}", exact=True)


def unfold(user):
    line = user.settled()[".reading-line"]
    if line.get_attribute("aria-expanded") == "false":
        line.click()


def address(user):
    user["h1"].click()  # any click brings the address up to date
    return parse_qs(user.page.url.partition("?")[2], keep_blank_values=True)


def test_settings_wait_for_data_and_a_sure_reading_is_one_line(reader):
    expect(reader.field("tolerance")).to_have_count(0)
    reader.upload("plain.csv", PLAIN)
    reader.shows("Assumed: C, 2°", ".reading-line")
    expect(reader.field("tolerance")).to_be_visible()
    assert reader[".file-reading"].bounding_box()["height"] < 55
    unfold(reader)
    reader.field("file_illuminant").select_option("D65")
    reader.shows("Assumed: 2°", ".reading-line")
    expect(reader.field("quantity")).to_have_count(0)
    assert address(reader) == {"file_illuminant": ["D65"]}


def test_one_tap_on_a_phone_gives_three_roles_which_the_next_file_gets_too(visit):
    phone = visit(width=390, has_touch=True).open("batch")
    phone.upload("monday.csv", TILES)
    unfold(phone)
    role(phone, 2).select_option("hunter.L")
    expect(role(phone, 4)).to_have_value("hunter.b")
    role(phone, 2).select_option("lab.L")
    role(phone, 3).select_option("lab.b")
    expect(role(phone, 4)).to_have_value("lab.a")
    phone.shows("51.25\t-20.50\t10.50", ".rows")
    phone.shows("will use this layout")
    assert phone.page.evaluate("document.documentElement.scrollWidth") <= 390

    phone.upload("plain.csv", PLAIN)
    phone.shows("81.93\t-0.21\t-2.34", ".rows")
    assert address(phone) == {}
    phone.page.reload()
    phone.settled().upload("tuesday.csv", NEXT_TILES)
    phone.shows("73.25\t2.50\t1.50", ".rows")
    phone.shows("was used again", ".recalled")
    phone.button("Forget it").tap()
    expect(phone[".recalled"]).to_have_count(0)
    assert phone.page.evaluate(f"localStorage['{KEY}']") == "[]"
    assert phone.errors == []


def test_a_stored_layout_still_opens_and_the_oldest_makes_room(visit):
    stored = json.loads((ROOT / "tests" / "stored" / "layouts-1.json").read_bytes())
    stored += [stored[0] | {"header": [[f"other {number}"]]} for number in range(19)]
    visitor = visit(script=f"localStorage['{KEY}'] = {json.dumps(json.dumps(stored))}")
    visitor.open("batch").upload("tiles.csv", TILES)
    visitor.shows("51.25\t10.50\t-20.50", ".rows")
    visitor.upload("plain.csv", PLAIN)
    unfold(visitor)
    role(visitor, 2).select_option("hunter.L")
    visitor.shows("will use this layout")
    visitor.settled()
    assert json.loads(visitor.page.evaluate(f"localStorage['{KEY}']"))[1:] == stored[:19]


@pytest.mark.parametrize(
    "script", [DENY_STORAGE, f"localStorage['{KEY}'] = '{{'"], ids=["denied", "damaged"]
)
def test_a_layout_lasts_for_the_visit_when_storage_fails(visit, script):
    visitor = visit(script=script).open("batch")
    visitor.upload("monday.csv", TILES)
    unfold(visitor)
    role(visitor, 2).select_option("lab.L")
    role(visitor, 3).select_option("lab.b")
    visitor.shows("will use this layout")
    visitor.settled().upload("tuesday.csv", NEXT_TILES)
    visitor.shows("73.25\t2.50\t1.50", ".rows")
    assert visitor.errors == []


def test_a_doubt_is_a_question_with_no_result_until_it_is_confirmed(reader):
    reader.upload("camera.csv", "name,R,G,B\nA,40.5,30.2,20.1\nB,60.5,50.2,45.1\n")
    expect(reader[".question"]).to_be_visible()
    expect(reader[".preview"]).to_be_visible()
    expect(reader[".result"]).to_have_count(0)
    assert "--" not in reader["main"].inner_text()
    reader.button("Yes, read it this way").click()
    reader.shows("Rows converted: 2.")
    expect(reader[".question, .preview"]).to_have_count(0)
    expect(reader[".rows:visible .swatch"].first).to_have_attribute("title", "#674d33")
    reader.upload("next.csv", "name,R,G,B\nC,40.2,30.2,20.1\n")
    reader.button("No, they run to 255").click()
    expect(reader[".rows:visible .swatch"]).to_have_attribute("title", "#281e14")


def test_a_half_made_choice_keeps_the_table(reader):
    reader.upload("half.csv", PLAIN.replace("name", "half"))
    unfold(reader)
    role(reader, 3).select_option("")
    expect(reader[".file-reading .problem"]).to_be_visible()
    expect(reader[".result"]).to_have_count(0)
    expect(role(reader, 4)).to_have_value("lab.b")
    reader.field("rows").fill("nonsense")
    reader.field("rows").press("Enter")
    reader.shows("nonsense", ".problem")
    reader.shows("Brick", ".preview")
    reader.button("Undo my changes").click()
    reader.shows("Rows converted: 2.")


def test_the_header_and_the_datas_lines(reader):
    reader.upload("lines.csv", "Report\n" + PLAIN.replace("name", "lot") + "Slate,40,0,-3\n")
    unfold(reader)
    reader.shows("Report", ".preview [data-kind=title]")
    reader.field("rows").fill("3-4")
    reader.field("rows").press("Enter")
    reader.shows("Rows converted: 2.")
    reader.page.get_by_title("Start the data at line 4").click()
    reader.shows("Fog", ".preview [data-kind=header]")
    reader.page.get_by_role("radio", name="2", exact=True).click()
    expect(reader[".preview [data-kind=header]"]).to_have_count(2)
    reader.button("Undo my changes").click()
    reader.shows("Rows converted: 3.")


def test_bands_are_folded_and_the_direction_can_be_changed(reader):
    reader.upload("spectra.csv", text_table(["name", *GRID], ["Grey", *[18.42] * len(GRID)]))
    unfold(reader)
    expect(reader[".role"]).to_have_count(2)
    reader.button(f"{len(GRID)} columns").click()
    expect(role(reader, 3)).to_have_value("band")
    reader.page.get_by_role("radio", name="A column").click()
    expect(reader[".result"]).to_have_count(0)
    expect(role(reader, 1).locator("[value=wavelength]")).to_have_count(1)
    reader.page.get_by_role("radio", name="A row").click()
    reader.shows("50.00", ".rows")


def test_another_worksheet(reader):
    header = ["piece", "L*", "a*", "b*"]
    reader.upload(
        "a.xlsx", workbook(Raw=[header, ["A", 51, 1, 2]], Fired=[header, ["A", 42, 3, 4]])
    )
    reader.shows("51.00", ".rows")
    unfold(reader)
    reader.field("sheet").select_option("Fired")
    reader.shows("42.00", ".rows")
    expect(reader.field("delimiter")).to_have_count(0)


def test_dry_and_moist_side_by_side(reader):
    reader.upload("soils.csv", SOILS)
    unfold(reader)
    reader.button("Show side by side").click()
    reader.shows("10YR 6/3\t10YR 4/3", ".rows")
    expect(reader[".rows:visible tbody .swatch"]).to_have_count(4)


def test_a_released_address_applies_to_the_first_file_alone(reader):
    reader.open("batch", columns="second,third,first", space="xyz", name_column="first")
    reader.upload("old.csv", "id,first,second,third\nA,20,30,40\n")
    reader.shows("69.47", ".rows")  # the L* of Y = 40
    reader.upload("plain.csv", PLAIN)
    reader.shows("81.93", ".rows")
    assert address(reader) == {}


def test_roles_from_an_address_are_shown_for_checking(reader):
    reader.open("batch", roles="1=name,2=lab.L,3=lab.b,4=lab.a").upload("plain.csv", PLAIN)
    reader.shows("comes from the page's address")
    expect(role(reader, 3)).to_have_value("lab.b")


def test_a_table_pasted_over_another_gets_none_of_its_options(reader):
    reader["textarea"].fill(PLAIN)
    unfold(reader)
    reader.field("file_illuminant").select_option("A")
    reader["textarea"].fill(PLAIN + "Slate,40,0,-3\n")
    reader.shows("Rows converted: 3.")
    assert address(reader) == {"file_illuminant": ["A"]}
    reader["textarea"].fill("L*,a*,b*\n50,1,2\n")
    reader.shows("Assumed: C, 2°", ".reading-line")


def test_a_studys_file_has_the_same_panel(user):
    rows = (f"50,{n},0,51,{2 * n},1,{1 + n / 2}" for n in range(8))
    user.open("studies", data="file").upload("seen.csv", "\n".join(["L1,a1,b1,L2,a2,b2,dV", *rows]))
    unfold(user)
    expect(role(user, 1)).to_have_value("standard:lab.L")
    user.field("file_illuminant").select_option("D65")
    user.shows("D65/2°", ".result")


def test_a_panels_counts_are_shown_with_no_question_about_colours(user):
    counts = user.download(user.open("studies", part="panel").button("Save the simulated example"))
    user.upload("counts.csv", counts)
    unfold(user)
    expect(user[".preview [data-kind=data]"].first).to_be_visible()
    expect(user[".notice, .role[data-kind=colour]"]).to_have_count(0)
