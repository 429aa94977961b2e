"""Saving figures and tables from the page, and what that fetches."""

import csv
import io
import json
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from support.figures import figures, translated
from tooling.shell import DIST

SAVE = """async (params) => {
    const { body } = await shikisa.answer("figure_file", params, null);
    return typeof body === "string" ? body : new TextDecoder().decode(body.slice(0, 5)) }"""


def saved(user, kind):
    return user.download(user[f"figure .downloads button:text-is('{kind}')"].first)


def rows_of(data):
    return list(csv.reader(io.StringIO(data.decode("utf-8-sig"))))


@pytest.mark.parametrize(
    ("kind", "start"), [("SVG", b"<?xml"), ("PDF", b"%PDF"), ("PNG", b"\x89PNG")]
)
def test_print_figures(user, kind, start):
    assert saved(user.open("grids"), kind).startswith(start)


def test_every_figure_is_drawn_in_japanese_with_nothing_more_to_fetch(user):
    saved(user.open("grids"), "SVG")
    for index, (key, figure) in enumerate(figures().items()):
        params = {"figure": json.dumps(translated(figure, "ja")), "language": "ja"}
        file_format, start = (("svg", "<?xml"), ("pdf", "%PDF-"), ("png", "\ufffdPNG\r"))[index % 3]
        assert user.worker.evaluate(SAVE, params | {"format": file_format}) == start, key


def test_the_whole_font_is_fetched_only_for_a_character_that_needs_it(visit, host):
    visitor = visit(locale="ja-JP").open("spectra").kept_on_device()
    before = len(host.requests)
    assert b"ShikisaFigureGothic" in saved(visitor, "PDF")
    svg = ElementTree.fromstring(saved(visitor, "SVG"))
    assert any("分光反射率" in text.text for text in svg.findall(".//{*}text"))
    names = {path.rpartition("/")[2] for path in host.requests[before:] if "/runtime/" in path}
    assert 0 < sum((DIST / "runtime" / name).stat().st_size for name in names) < 5e6
    assert not host.fetched("fontja")

    figure = translated(figures()["real-observers"], "ja")
    figure["series"][0]["names"][0] = "鶯と薔薇"  # a point's name is not drawn
    params = {"figure": json.dumps(figure), "format": "pdf", "language": "ja"}
    assert visitor.worker.evaluate(SAVE, params) == "%PDF-"
    params["figure"] = json.dumps(figure | {"title": "鶯と薔薇"})
    assert visitor.ask("figure_file", params) == {"needs": "font"}
    assert visitor.worker.evaluate("shikisa.install('font')") is None
    assert visitor.worker.evaluate(SAVE, params) == "%PDF-"


@pytest.mark.parametrize("part", ["judge", "derive"])
def test_every_table_is_saved_as_it_is_shown(user, part):
    cards = user.open("studies", part=part)["main .card:has(> .scroller)"]
    expect(cards.nth(1)).to_be_visible()
    user.settled()
    for card in cards.all():
        shown = card.locator("tr").evaluate_all(
            "rows => rows.map((row) => [...row.cells].map((cell) => cell.textContent))"
        )
        rows = rows_of(user.download(card.locator(".downloads button")))
        # Text that starts like a formula is saved behind an apostrophe.
        rows = [[cell.removeprefix("'") for cell in row] for row in rows]
        assert rows == [["" if cell == "–" else cell for cell in row] for row in shown]


def test_the_49_observers_are_saved_by_number(user):
    user.open("metamerism", part="people")[".people"].wait_for()
    header, *rows = rows_of(user.download(user[".people ~ .downloads button"]))
    assert header == ["Observer", "Age", "Runs", "ΔE*ab"]
    assert len({row[0] for row in rows}) == 49
    assert sum(int(row[2]) for row in rows) == 53
    assert ["#1", "54"] in [row[:2] for row in rows]
