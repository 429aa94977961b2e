"""Chromium, and one visitor's use of the page."""

import json
import os
from contextlib import contextmanager
from urllib.parse import urlencode

from playwright.sync_api import expect, sync_playwright

from support.requests import ADDRESSES
from tooling.environment import system_chromium

QUIET = (
    *("--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"),
    *("--disable-component-update", "--disable-sync"),
)
# A limit on a hang, not a measure of speed.
PATIENCE_MS = 1000 * int(os.environ.get("SHIKISA_PATIENCE_SECONDS", 120))
expect.set_options(timeout=PATIENCE_MS)


@contextmanager
def chromium():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=system_chromium(), args=QUIET)


class Visitor:
    """``errors`` gathers what the page throws or logs; ``urls``, all that it asks for."""

    def __init__(self, browser, host, width=1280, script="", **settings):
        settings = {"locale": "en-GB", "viewport": {"width": width, "height": 800}} | settings
        self.host, self.context = host, browser.new_context(**settings)
        self.errors, self.urls = [], []
        self.context.set_default_timeout(PATIENCE_MS)
        self.context.add_init_script(script or "0")
        self.context.on("request", lambda request: self.urls.append(request.url))
        self.page = self.context.new_page()
        self.page.on("pageerror", lambda error: self.errors.append(str(error)))
        self.page.on("console", lambda line: line.type == "error" and self.errors.append(line.text))

    def __getitem__(self, selector):
        return self.page.locator(selector)

    def start(self, view="compare", **params):
        # The address lags behind the state until a click. Going to it then would change nothing.
        self.page.evaluate("dispatchEvent(new Event('click'))")
        self.page.goto(f"{self.host.url}#/{ADDRESSES[view]}?{urlencode(params)}")
        return self

    def open(self, view="compare", **params):
        self.start(view, **params)
        self[f"main[data-view={view}]"].wait_for()
        return self.settled()

    def run_first_in_worker(self, script):
        """Call it before opening the page. An init script would not reach the worker."""

        def prefixed(route):
            route.fulfill(body=script + route.fetch().text(), content_type="text/javascript")

        self.context.route("**/assets/worker.*", prefixed)

    def engine_is(self, phase):
        expect(self["body"]).to_have_attribute("data-engine", phase)

    def settled(self):
        self.engine_is("ready")
        self.page.evaluate("new Promise(r => requestAnimationFrame(() => setTimeout(r)))")
        expect(self[".working, [aria-busy=true]"]).to_have_count(0)
        return self

    def field(self, name):
        return self[f"[name={name}]"]

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def link(self, name):
        return self.page.get_by_role("link", name=name, exact=True)

    def shows(self, text, within="main"):
        expect(self[within].first).to_contain_text(text, use_inner_text=True)

    def shows_delta_e(self, text, formula="ncdf"):
        expect(self[f"[data-live] [data-formula={formula}] output"]).to_have_text(text)

    def upload(self, name, contents, within=".drop"):
        data = contents.encode() if isinstance(contents, str) else contents
        file = {"name": name, "mimeType": "application/octet-stream", "buffer": data}
        self[f"{within} input[type=file]"].set_input_files(file)

    def download(self, control):
        with self.page.expect_download() as started:
            control.click()
        return started.value.path().read_bytes()

    @property
    def worker(self):
        return self.page.workers[-1]

    def ask(self, name, params):
        """Straight to the worker, for the numbers at full precision."""
        script = "async ([name, params]) => (await self.shikisa.answer(name, params, null)).body"
        return json.loads(self.worker.evaluate(script, [name, params]))

    def kept_on_device(self):
        self.page.evaluate(
            """navigator.serviceWorker.controller ?? new Promise((done) =>
                navigator.serviceWorker.addEventListener("controllerchange", () => done()))"""
        )
        return self
