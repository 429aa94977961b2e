"""Every part of every view, at both widths, in both languages and themes."""

import re

import pytest
from playwright.sync_api import expect

from support import ROOT
from support.browser import Visitor
from support.host import Host

AXE = (ROOT / "node_modules" / "axe-core" / "axe.min.js").read_text(encoding="utf-8")
PLACES = [
    *[(view, "") for view in ("compare", "spectra", "atlas", "batch", "photo")],
    *[("grids", part) for part in ("rings", "light", "greys")],
    *[
        ("metamerism", part)
        for part in ("lights", "index", "age", "people", "dichromats", "adaptation")
    ],
    *[("studies", part) for part in ("judge", "derive", "fit", "panel", "chips")],
]
DEVICES = {
    "projector": {"locale": "en-GB", "color_scheme": "light"},
    "phone": {"locale": "ja-JP", "color_scheme": "dark", "width": 360, "has_touch": True},
}


@pytest.fixture(scope="module", params=DEVICES)
def device(request, browser):
    with Host() as host:
        visitor = Visitor(browser, host, **DEVICES[request.param]).open()
        visitor.page.evaluate(AXE)
        visitor.is_japanese = request.param == "phone"
        yield visitor
        visitor.context.close()


def check(device):
    found = device.page.evaluate("axe.run({ resultTypes: ['violations'] })")["violations"]
    assert [(each["id"], each["nodes"][0]["html"]) for each in found] == []
    overflow = "document.documentElement.scrollWidth - document.documentElement.clientWidth"
    assert device.page.evaluate(overflow) == 0
    assert device.errors == []


@pytest.mark.parametrize(("view", "part"), PLACES)
def test_accessible_and_within_the_screen(device, view, part):
    device.open(view, **({"part": part} if part else {}))
    if view == "batch":
        device[".drop button"].first.click()
        device["[data-figure=run]"].wait_for()
        device[".reading-line"].click()
    if view == "photo":
        device[".photo ~ .row > [aria-expanded]"].click()
        device[".value-map"].wait_for()
    device["details"].evaluate_all("all => all.forEach(each => { each.open = true })")
    check(device.settled())
    expect(device[".notice, [inert]"]).to_have_count(0)
    assert bool(re.search("[ぁ-ん]", device["h1"].inner_text())) == device.is_japanese
    assert not re.search(r"NaN|undefined|\{\w+\}", device["main"].inner_text())
    for mount in device[".mount"].all()[:2]:
        expect(mount).to_have_css("background-color", "rgb(118, 118, 118)")
    for figure in device["figure"].all():
        for closed in figure.locator("[aria-expanded=false]").all():
            closed.click()
        expect(figure.locator("> .result td").first).to_be_visible()


@pytest.mark.parametrize(
    "opener", [".tools button >> nth=-2", ".tools button >> nth=-1", ".colour .quiet >> nth=0"]
)
def test_dialogs(device, opener):
    device.open()[opener].click()
    check(device)
    device.page.keyboard.press("Escape")
    expect(device["dialog"]).to_have_count(0)
    expect(device[opener]).to_be_focused()


def test_errors_are_in_the_pages_language(device):
    device.open(a="22-80Z").shows("日塗工" if device.is_japanese else "JPMA paint code")
    check(device)


def test_a_tap_picks_a_chip(visit):
    student = visit(**DEVICES["phone"]).open("grids")
    student["[data-figure=grid-corrected-v5] circle"].nth(205).tap(force=True)
    student.shows("5YR 5/12", ".picked")


def test_reduced_motion(visit):
    visitor = visit(reduced_motion="reduce").open(a="?")
    expect(visitor[".result[inert]"].first).to_have_css("transition-duration", "0s")
