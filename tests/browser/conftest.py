import pytest

from support.browser import Visitor, chromium
from support.host import Host


@pytest.fixture(scope="session")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture
def host():
    with Host() as serving:
        yield serving


@pytest.fixture
def visit(browser, host):
    """Makes a first-time visitor."""
    visitors = []

    def arrive(**settings):
        visitors.append(Visitor(browser, host, **settings))
        return visitors[-1]

    yield arrive
    for visitor in visitors:
        visitor.context.close()


@pytest.fixture(scope="module")
def _returning(browser):
    with Host() as host:
        visitor = Visitor(browser, host, permissions=["clipboard-read", "clipboard-write"])
        yield visitor.open()
        visitor.context.close()


@pytest.fixture
def user(_returning):
    """A visitor whose Python is already running. No error may be logged, and no request leave."""
    _returning.errors.clear()
    yield _returning
    _returning.page.keyboard.press("Escape")
    assert _returning.errors == []
    origin = _returning.host.url.split("/class/")[0]
    assert all(url.startswith((_returning.host.url, f"blob:{origin}")) for url in _returning.urls)
