"""The manual in the built site: its links, its search, and what it costs the page."""

from html.parser import HTMLParser
from urllib.parse import unquote, urljoin, urlsplit

import pytest
from playwright.sync_api import expect

import shikisa
from support.requests import ADDRESSES, VIEWS
from tooling.shell import DIST

PAGES = sorted(path.name for path in (DIST / "docs").glob("*.html"))


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.ids = set()
        self.links = []
        self.loads = []
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        found = dict(attributes)
        self.ids.add(found.get("id"))
        if address := found.get("href") or found.get("src"):
            (self.links if tag == "a" else self.loads).append(address)


def test_no_link_is_broken_and_nothing_is_loaded_from_elsewhere():
    pages = {f"/docs/{name}": Page(DIST / "docs" / name) for name in PAGES}
    assert len(pages) > 15
    pages["/"] = Page(DIST / "index.html")
    pages["/"].loads = []
    pages["/"].links = [f"docs/{view.get('manual', 'index.html')}" for view in VIEWS.values()]
    broken = []
    for name, page in pages.items():
        own_links = [link for link in page.links if not link.startswith("https://")]
        for link in own_links + page.loads:
            target = urlsplit(urljoin(name, link))
            path = unquote(target.path)
            fragment = unquote(target.fragment)
            if target.netloc:
                is_found = False
            elif path == "/":
                is_found = not fragment or fragment[1:].partition("?")[0] in ADDRESSES.values()
            elif path in pages:
                is_found = not fragment or fragment in pages[path].ids
            else:
                is_found = (DIST / path.lstrip("/")).is_file()
            if not is_found:
                broken.append((name, link))
    assert broken == []


@pytest.mark.parametrize("name", ["shikisa", "plot", "observers", "studies", "photo"])
def test_the_reference_has_every_public_name(name):
    module = getattr(shikisa, name, shikisa)
    ids = Page(DIST / "docs" / f"{module.__name__}.html").ids
    assert [each for each in module.__all__ if f"{module.__name__}.{each}" not in ids] == []


def test_every_page_fits_a_phone_and_stays_on_the_site(visit, host):
    reader = visit(width=360, service_workers="block")
    for name in PAGES:
        reader.page.goto(f"{host.url}docs/{name}")
        assert reader.page.evaluate("document.documentElement.scrollWidth") <= 360, name
        assert reader.page.evaluate("[...document.images].every((image) => image.naturalWidth)")
    assert reader.errors == []
    assert [url for url in reader.urls if not url.startswith(host.url)] == []


def test_search_in_both_languages(visit, host):
    reader = visit()
    for query, page in [
        ("dichromats", "observers.html"),
        ("munsell_to_XYZ", "shikisa.html"),
        ("合否", "getting-started.ja.html"),
        ("許容色差", "getting-started.ja.html"),
        ("マンセル　土色", "getting-started.ja.html"),
        ("側垣", "methods.html"),
    ]:
        reader.page.goto(f"{host.url}docs/")
        reader[".sidebar-search"].fill(query)
        reader[".sidebar-search"].press("Enter")
        expect(reader[f"ul.search a[href^='{page}']"].first).to_be_visible()
    assert reader.errors == []
    assert [url for url in reader.urls if not url.startswith(host.url)] == []


def follow(visitor, label):
    with visitor.context.expect_page() as opened:
        visitor.link(label).click()
    opened.value.wait_for_load_state()
    return opened.value


def test_the_page_links_to_it_and_fetches_none_of_it(visit, host):
    visitor = visit(locale="ja-JP").open("spectra").kept_on_device()
    assert not host.fetched("/docs/")

    visitor.button("解説").click()
    method = follow(visitor, "マニュアルで詳しく読む（英語）")
    expect(method.locator(":target h2")).to_contain_text("Spectra from Munsell notation")
    assert method.evaluate("navigator.serviceWorker.controller !== null")

    visitor.page.keyboard.press("Escape")
    visitor.button("メニュー").click()
    first = follow(visitor, "使い方（マニュアル）")
    expect(first.locator("article h1")).to_contain_text("はじめに")
    expect(first.locator("html")).to_have_attribute("lang", "ja")
    first.get_by_role("link", name="#/batch").click()
    first.locator("main[data-view=batch]").wait_for()
    origin = host.url.split("/class/")[0]
    assert all(url.startswith((host.url, f"blob:{origin}")) for url in visitor.urls)
