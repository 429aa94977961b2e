import csv
import io

import numpy as np
import pytest
from playwright.sync_api import expect

from support import SAMPLES, close
from support.requests import ask, params_of


def test_compare_answers_as_you_type(user):
    user.open("compare", a="N 5", b="N 5").shows_delta_e("0.00")
    user.field("a").fill("2.5YR 7/4")
    user.field("b").clear()
    user.field("b").press_sequentially("lab(70.86 10.10 19.92)")
    user.shows_delta_e("3.33", "ciede2000")
    user.shows_delta_e("2.13", "ncdf-1")
    user.shows("The sample is yellower.")
    user.shows("CIEDE2000 predicts what people see better")
    user.page.get_by_text("The calculation, step by step").click()
    user.shows("19.432 → 19.550")
    expect(user["[data-formula]"]).to_have_count(15)
    expect(user.page).to_have_url(f"{user.host.url}#/compare?a=2.5YR+7/4&b=lab(70.86+10.10+19.92)")


def test_swatches_meet_edge_to_edge(user):
    user.open("compare", a="#336699", b="#996633")
    left, right = (swatch.bounding_box() for swatch in user[".large .swatch"].all())
    close(left["x"] + left["width"], right["x"], 0.01)
    expect(user[".large .swatch"].first).to_have_css("background-color", "rgb(51, 102, 153)")


def test_bad_input_is_explained_and_kept(user):
    user.open("compare").field("b").fill("5YR 3/")
    user.shows("“5YR 3/” has no chroma")
    expect(user.field("b")).to_have_value("5YR 3/")
    expect(user["[data-formula=ncdf] output"]).to_have_text("–")
    user.field("b").press("End")
    user.field("b").press("2")
    expect(user[".says.error"]).to_have_count(0)


def test_markup_stays_text(user):
    user.open("compare", a="<img src=x onerror=alert(1)>").shows("<img src=x onerror=alert(1)>")
    expect(user["img"]).to_have_count(0)


def test_the_picker_parameters_and_condition(user):
    user.open("compare", a="50 0 0", b="52 0 0").shows_delta_e("0.92", "cmc")
    user["summary"].first.click()
    user.field("l").fill("1")
    user.shows_delta_e("1.84", "cmc")
    user.field("illuminant").select_option("D65")
    user.shows("Every formula, under D65/2°")
    user["input[type=color]"].first.fill("#336699")
    expect(user.field("a")).to_have_value("#336699")


def test_input_while_an_ime_is_composing(user):
    user.open("compare", a="5R 4/14", b="").field("b").focus()
    keyboard = user.context.new_cdp_session(user.page)
    for text in ("５", "５Ｒ　４／", "５Ｒ　４／１４"):
        span = {"selectionStart": len(text), "selectionEnd": len(text)}
        keyboard.send("Input.imeSetComposition", {"text": text, **span})
        user.settled()
    user.shows_delta_e("0.00")
    keyboard.send("Input.insertText", {"text": "５Ｒ　４／１４"})
    expect(user.settled().field("b")).to_have_value("５Ｒ　４／１４")


def test_a_measured_spectrum_from_a_file(user):
    user.open("compare", illuminant="D65", observer="10")
    for index, name in enumerate(["Terracotta", "Lot 2"]):
        user.button("Spectrum…").nth(index).click()
        user.upload("tiles.qtx", (SAMPLES / "datacolor.qtx").read_bytes())
        user.button(name).click()
    user.shows_delta_e("1.90", "ciede2000")


def drawn_roundness(user, figure):
    """SD over mean of the /8 ring's radius about the dashed circle's centre, on the screen."""
    chips = user[f"[data-figure={figure}] circle"]
    points = np.array(
        chips.evaluate_all("all => all.map(c => [c.cx, c.cy].map(x => x.baseVal.value))")
    )
    centre = user[f"[data-figure={figure}] [stroke-dasharray] path"].evaluate(
        "path => { const b = path.getBBox(); return [b.x + b.width / 2, b.y + b.height / 2] }"
    )
    radii = np.linalg.norm(points[120:160] - centre, axis=1)
    return radii.std() / radii.mean()


def test_the_grid_becomes_round(user):
    user.open("grids", morph="0")
    close(drawn_roundness(user, "grid-cielab-v5"), 8.66 / 41.67, 0.005)
    close(drawn_roundness(user, "grid-corrected-v5"), drawn_roundness(user, "grid-cielab-v5"), 1e-6)
    user.field("morph").press("End")
    close(drawn_roundness(user.settled(), "grid-corrected-v5"), 0.96 / 42.04, 0.005)
    user.page.get_by_role("radio", name="7").check()
    user.field("space").select_option("neutral-2")
    user.shows("Corrected, neutral II, value 7")


def test_a_chip_goes_to_compare_by_keyboard_and_to_spectra_by_pointer(user):
    canvas = user.open("grids")["[data-figure=grid-cielab-v5] .canvas"]
    canvas.press("ArrowRight")
    expect(canvas.locator(".reading")).to_contain_text("2.5R 5/2")
    canvas.press("Enter")
    user.link("Compare as sample").click()
    expect(user.field("b")).to_have_value("2.5R 5/2")

    user.open("grids")["[data-figure=grid-cielab-v5] circle"].nth(125).click(force=True)
    user.link("Spectrum").click()
    expect(user.field("c0")).to_have_value("5YR 5/8")


def test_the_grid_under_another_light(user):
    user.open("grids", part="light").field("light").select_option("F11")
    expect(user["[data-figure=grid-uv-F11-v5] circle"].nth(300)).to_be_visible()


def test_spectra_under_two_lights_with_their_numbers(user):
    user.open("spectra", colours="5YR 6/8").shows("5YR 6/8, measured chip")
    user.shows("60.85  22.79  40.86")
    user.shows("64.97  26.55  46.89")
    figure = user["[data-figure=reflectance]"]
    data = user.download(figure.get_by_role("button", name="Download as CSV"))
    close(float(list(csv.reader(io.StringIO(data.decode())))[45][1]), 0.485, 5e-4)
    figure.get_by_role("button", name="Numbers").click()
    expect(figure.locator("tbody tr")).to_have_count(81)
    user.button("Add a colour").click()
    user.field("second").select_option("F2")
    expect(user["[data-figure=reflected-F2] .legend"]).to_contain_text("5G 6/6")


def test_a_grids_numbers_follow_the_slider(visit):
    user = visit()  # a first visit, when Python has only what start-up loads
    figure = user.open("grids", value="7", morph="0")["figure"].nth(1)
    figure.get_by_role("button", name="Numbers").click()
    cells = figure.locator("tbody tr", has=user.page.get_by_text("5YR 7/4", exact=True)).locator(
        "td.number"
    )
    expect(cells).to_have_count(2)
    before = cells.all_inner_texts()
    close([float(cell) for cell in before], [10.10, 19.92], 0.02)
    user.field("morph").press("End")
    expect(cells).not_to_have_text(before)


def assert_same(ours, theirs, path="reply"):
    if isinstance(ours, dict):
        assert ours.keys() == theirs.keys(), path
        for key in ours:
            assert_same(ours[key], theirs[key], f"{path}.{key}")
    elif isinstance(ours, list):
        for index, pair in enumerate(zip(ours, theirs, strict=True)):
            assert_same(*pair, f"{path}[{index}]")
    else:
        assert ours == (
            pytest.approx(theirs, rel=0, abs=1e-9) if isinstance(ours, float) else theirs
        ), path


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("compare", {}),
        ("compare", {"a": "#0000ff", "b": "8.9YR 0.69/1.4"}),
        ("compare", {"a": "5R 4/18", "b": "lch(40 70 30)", "illuminant": "F11", "observer": "10"}),
        ("grids", {"value": "7", "space": "neutral-1"}),
        ("grid_under", {}),
        ("spectra", {"colours": "5.1R 4/18|7.3PB 6.2/0.4|#c8a88a"}),
    ],
)
def test_the_browser_and_cpython_agree(user, name, changes):
    expected = ask(name, **changes)
    assert "result" in expected
    assert_same(user.ask(name, params_of(name, **changes)), expected)


def test_stale_requests_are_dropped(user):
    user.open("compare", a="50 0 0", b="50 0 0")
    user.worker.evaluate(
        """() => { const answer = shikisa.answer; self.asked = 0;
            shikisa.answer = (...all) => { asked++; return answer(...all) } }"""
    )
    user.field("b").evaluate(
        """async (input) => { for (let L = 1; L <= 100; L++) {
            input.value = `${L} 0 0`; input.dispatchEvent(new Event("input"));
            await Promise.resolve(); await Promise.resolve() } }"""
    )
    user.shows_delta_e("50.00")
    assert 0 < user.settled().worker.evaluate("asked") <= 4


def test_sharing_a_link(user):
    user.open("grids", value="7").button("Share").click()
    user.button("Copy link").click()
    user.shows("Copied.", "dialog")
    assert user.page.evaluate("navigator.clipboard.readText()") == f"{user.host.url}#/grids?value=7"
    expect(user.page.get_by_role("img", name="QR code of the link")).to_be_visible()


def test_studies_opens_from_the_menu_at_its_own_address(user):
    user.open("atlas").button("Menu").click()
    user.link("Studies").click()
    expect(user["dialog, main[data-view=atlas]"]).to_have_count(0)
    expect(user.settled()["[data-live]"].first).to_be_visible()
    assert "#/lab" in user.page.url
