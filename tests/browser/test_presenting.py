"""A view's main figure alone: in another site's frame, and on a projector."""

import json
from html.parser import HTMLParser
from urllib.parse import parse_qs

import pytest
from playwright.sync_api import expect

from support import ROOT
from support.host import Host
from support.requests import VIEWS

FIGURE = "[data-main=figure]"
SLIDE = {"width": 800, "height": 450}
# Batch has a figure only once it is given a file, and the list of lessons has none.
WITHOUT_FIGURE = {"batch", "lessons"}
AWAITING_INPUT = {"fit": "main .primary", "class": "[name=lines]"}
NO_STORAGE = """
const denied = { get() { throw new DOMException("Denied", "SecurityError"); } };
Object.defineProperties(window, { localStorage: denied, caches: denied });
Object.defineProperty(navigator, "serviceWorker", denied);
"""
MISFITS = """() => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const marked = all("[data-main], [data-main] .canvas svg, .presenting-bar");
  const outside = marked.filter((each) => {
    const { left, top, right, bottom } = each.getBoundingClientRect();
    return left < 0 || top < 0 || right > innerWidth + 1 || bottom > innerHeight + 1;
  });
  const boxes = all("html, main, [data-main=figure], [data-main=beside]");
  const scrolling = boxes.filter((each) =>
    each.scrollHeight > each.clientHeight + 1 || each.scrollWidth > each.clientWidth + 1);
  return [...outside, ...scrolling].map((each) => each.cloneNode().outerHTML);
}"""


@pytest.fixture
def reader(user):
    user.page.set_viewport_size(SLIDE)
    yield user
    user.page.set_viewport_size({"width": 1280, "height": 800})
    user.open()


def fills_the_frame(user):
    expect(user[FIGURE]).to_be_visible()
    user.settled().settled()
    assert user.page.evaluate(MISFITS) == []
    drawn = user[f"{FIGURE} .canvas svg"].or_(user[FIGURE]).last
    assert drawn.bounding_box()["height"] > user.page.viewport_size["height"] / 2


def parts_of(user, view):
    """The address of each of the view's tabs."""
    user.open(view)
    found = []
    for tab in user["main > .tabs input"].all()[1:]:
        tab.check()
        user.page.wait_for_url(lambda url: "part=" in url and url not in found)
        found.append(user.page.url)
    return [{}, *({"part": parse_qs(url.split("?")[1])["part"][0]} for url in found)]


@pytest.mark.parametrize("view", [view for view in VIEWS if view not in WITHOUT_FIGURE])
def test_every_part_fills_a_slide_with_no_scrolling(reader, view):
    for part in parts_of(reader, view):
        reader.open(view, **part, embed="1")
        if awaited := AWAITING_INPUT.get(part.get("part")):
            expect(reader[awaited].first).to_be_in_viewport()
            continue
        fills_the_frame(reader)
        assert reader["[data-main=control]:visible"].count() <= 1
        expect(reader["#root > header"]).to_be_hidden()
        expect(reader.link("Open the whole page")).to_be_in_viewport()


def test_batch_asks_for_a_file_and_then_shows_its_verdict(reader):
    reader.open("batch", embed="1").button("Try simulated data").click()
    fills_the_frame(reader)
    expect(reader[".outcome .sentence"]).to_be_in_viewport()


def test_a_stored_address_still_embeds(reader):
    stored = json.loads((ROOT / "tests" / "stored" / "embed-addresses-1.json").read_bytes())
    for address, words in stored.items():
        reader.page.goto(reader.host.url + address)
        reader.shows(words)
        fills_the_frame(reader)
        expect(reader[".notice"]).to_have_count(0)


def test_a_hidden_field_shows_itself_to_be_put_right(reader):
    reader.open(a="5YR 77/4", embed="1")
    expect(reader["p.error"]).to_be_in_viewport()
    reader.field("a").fill("5YR 7/4")
    expect(reader["p.error"]).to_have_count(0)
    expect(reader.field("a")).to_be_focused()
    expect(reader.field("a")).to_be_visible()
    reader.field("b").focus()
    expect(reader.field("a")).to_be_hidden()


def test_a_bad_setting_is_named_and_its_old_figure_is_not_passed_off(reader):
    reader.open("grids", embed="1").open("grids", value="77", embed="1")
    expect(reader[".problem"]).to_be_in_viewport()
    reader.page.wait_for_function(
        """(mark) => [...document.querySelectorAll(mark)]
            .every((figure) => getComputedStyle(figure).opacity < 0.5)""",
        arg=FIGURE,
    )


def test_loading_and_its_failure_show(visit, host):
    host.faults = {"startup": "held"}
    waiting = visit(viewport=SLIDE).start("grids", embed="1")
    expect(waiting[".loading"]).to_be_in_viewport()
    host.faults = {"startup": "missing"}
    failed = visit(viewport=SLIDE).start("grids", embed="1")
    expect(failed[".problem"].first).to_be_in_viewport()


def attributes_in(code):
    tags = []
    parser = HTMLParser()
    parser.handle_starttag = lambda name, attributes: tags.append((name, dict(attributes)))
    parser.feed(code)
    [(name, attributes)] = tags
    assert name == "iframe"
    return attributes


def code_from_share(user):
    user.button("Share").click()
    user["dialog summary"].click()
    user.button("Copy code").click()
    user.shows("Copied.", within="dialog")
    code = user.page.evaluate("navigator.clipboard.readText()")
    user.button("Close").click()
    return code


def test_the_code_keeps_typed_text_as_text(user):
    typed = "\"'><b>&copy;#?"
    code = code_from_share(user.open(a=typed, b="N 5"))
    assert code.count("&") == code.count("&amp;") == 2
    query = attributes_in(code)["src"].split("?", 1)[1]
    assert parse_qs(query) == {"a": [typed], "b": ["N 5"], "embed": ["1"]}


@pytest.mark.parametrize("script", ["", NO_STORAGE], ids=["storage", "no storage"])
def test_the_code_works_on_another_site(user, visit, tmp_path, script):
    code = code_from_share(user.open("grids", value="6"))
    (tmp_path / "index.html").write_text(
        f'<meta charset="utf-8"><link rel="icon" href="data:,">{code}'
    )
    with Host(tmp_path) as course:
        student = visit(script=script)
        student.page.goto(course.url.replace("127.0.0.1", "localhost"))
        frame = student["iframe"].element_handle().content_frame()
        expect(frame.locator("body")).to_have_attribute("data-engine", "ready")
        expect(frame.locator(f"{FIGURE} h2")).to_contain_text("value 6")
        frame.locator("[name=morph]").fill("40")
        expect(frame.locator(f"{FIGURE} h2")).to_contain_text("40%")
        frame.wait_for_url("**/#/grids?value=6&morph=40&embed=1")
        assert frame.evaluate(MISFITS) == []
        with student.context.expect_page() as opened:
            frame.get_by_role("link", name="Open the whole page").click()
        expect(opened.value.locator("#root > header")).to_be_visible()
        assert opened.value.url == f"{user.host.url}#/grids?value=6&morph=40"
        assert student.errors == []


def test_a_frame_stores_nothing(visit):
    student = visit(viewport=SLIDE).open(embed="1")
    # No control of a frame's own changes a setting, so a hidden one stands in.
    student["header button[lang=ja]"].dispatch_event("click")
    expect(student.link("ページ全体を開く")).to_be_visible()
    # The whole page starts to keep itself a second after it is ready.
    student.page.wait_for_timeout(2000)
    assert student.page.evaluate("localStorage.length") == 0
    assert not student.host.fetched("sw.js")


@pytest.mark.parametrize("has_full_screen", [True, False])
def test_full_screen_enlarges_the_type_and_escape_leaves(visit, has_full_screen):
    script = "" if has_full_screen else "delete Element.prototype.requestFullscreen"
    teacher = visit(script=script, viewport={"width": 1366, "height": 768}).open("grids")
    type_size = "(element) => parseFloat(getComputedStyle(element).fontSize)"
    drawn = teacher[f"{FIGURE} .canvas svg"]
    usual = drawn.evaluate(type_size)
    teacher.button("Full screen").click()
    teacher.page.wait_for_function(
        "(is) => !!document.fullscreenElement === is", arg=has_full_screen
    )
    fills_the_frame(teacher)
    assert drawn.evaluate(type_size) > 1.4 * usual
    teacher.page.keyboard.press("Escape")
    expect(teacher.button("Full screen")).to_be_focused()
    expect(drawn).to_have_css("font-size", f"{usual}px")
    teacher.page.wait_for_function("() => !document.fullscreenElement")
    assert teacher.errors == []


def test_a_lesson_in_full_screen_keeps_what_its_step_speaks_of(visit):
    teacher = visit(viewport={"width": 1366, "height": 768}).open("lessons", lesson=1, step=1)
    teacher.button("Full screen").click()
    expect(teacher["#root > header"]).to_be_hidden()
    expect(teacher[".lesson-bar"]).to_be_in_viewport(ratio=1)
    expect(teacher.field("colour")).to_be_in_viewport()
