import gzip
import re

import pytest
from playwright.sync_api import expect

from support.host import PREFIX
from tooling.shell import DIST


def gzipped(paths):
    files = (DIST / (path.removeprefix(PREFIX) or "index.html") for path in set(paths))
    return sum(len(gzip.compress(file.read_bytes(), 6)) for file in files)


def test_what_start_up_fetches(visit, host):
    visit(service_workers="block").open(a="50 0 0", b="51 0 0").shows_delta_e("1.00")
    runtime = [path for path in host.requests if "/runtime/" in path]
    assert sorted(path.split("/")[-1].split(".")[0] for path in runtime) == [
        *("boot", "decoder", "pyodide", "pyodide", "startup")
    ]
    assert gzipped(host.requests) <= 5_500_000
    assert gzipped(set(host.requests) - set(runtime)) < 250_000


def test_examples_show_and_typing_is_kept_while_the_runtime_is_on_its_way(visit, host):
    host.faults = {".wasm": "held"}
    visitor = visit().start("grids")
    chips = visitor["[data-figure=grid-corrected-v5] .canvas g:has(> circle)"].first
    expect(chips.locator("circle")).to_have_count(240)
    visitor.start("spectra").shows("64.97  26.55  46.89")
    visitor.start("compare").shows("3.33")
    # Half the wasm file is held back, which is about 40% of the bytes.
    expect(visitor[".loading .percent"]).to_have_text(re.compile(r"[56]\d%"))
    visitor.field("a").fill("50 0 0")
    visitor.field("b").fill("54 0 0")
    expect(visitor["[data-formula=ncdf] output"]).to_have_text("–")
    visitor.engine_is("loading")
    host.release.set()
    visitor.shows_delta_e("4.00")


def test_the_policy_forbids_other_origins(visit):
    policy = visit().start()["meta[http-equiv=Content-Security-Policy]"].get_attribute("content")
    sources = {word for rule in policy.split(";") for word in rule.split()[1:]}
    assert policy.startswith("default-src 'self';")
    # A picture is shown from memory, which is no other origin.
    assert sources == {"'self'", "'none'", "'wasm-unsafe-eval'", "blob:", "data:"}
    assert "img-src 'self' blob: data:;" in policy and policy.count("data:") == 1


def test_the_ipad_guard(visit):
    visitor = visit(service_workers="block")
    visitor.run_first_in_worker(
        'Object.defineProperty(WorkerNavigator.prototype,"platform",{get:()=>"MacIntel"});'
    )
    visitor.open(a="50 0 0", b="51 0 0").shows_delta_e("1.00")
    assert visitor.worker.evaluate("navigator.platform") == "iPad"


@pytest.mark.parametrize(
    "page", [DIST / "index.html", DIST.parent / "index.html"], ids=["built", "source"]
)
def test_opened_as_a_file(visit, page):
    visitor = visit()
    visitor.page.goto(page.as_uri())
    visitor.shows("python build.py serve")


def test_the_site_carries_its_licences():
    text = (DIST / "licences.txt").read_text(encoding="utf-8")
    for name in (
        "Pyodide",
        "NumPy",
        "SciPy",
        "Zstandard",
        "matplotlib",
        "preact",
        "IPA Font",
        "CC BY-SA 4.0",
    ):
        assert name in text
    assert (DIST / ".nojekyll").exists()


def scripts_fetched(host):
    names = (re.search(r"/assets/(\w+)\.\w+\.js", path) for path in host.requests)
    return {name[1] for name in names if name} - {"early", "app", "worker"}


def test_a_script_loads_only_when_it_is_opened(visit, host):
    visitor = visit(service_workers="block", locale="ja-JP").open()
    assert scripts_fetched(host) == {"ja", "compare"}
    visitor.button("English").click()
    visitor.open("lessons").open("grids")
    assert scripts_fetched(host) == {"ja", "compare", "en", "lessons", "grids"}


@pytest.mark.parametrize("script", ["en", "atlas"])
def test_a_script_that_fails_at_the_start_can_be_tried_again(visit, host, script):
    host.faults = {f"assets/{script}.": "dropped"}
    visitor = visit(service_workers="block").start("atlas")
    visitor.shows(f"{script}.js", "[role=alert]")
    host.faults = {}
    visitor.button("Try again").click()
    visitor.shows("Nearest chips")


def test_a_language_that_fails_leaves_the_page_as_it_was(visit, host):
    host.faults = {"assets/ja.": "missing"}
    visitor = visit(service_workers="block").open(a="50 0 0", b="51 0 0")
    visitor.button("日本語").click()
    visitor.shows("ja.js", "[role=alert]")
    expect(visitor["html"]).to_have_attribute("lang", "en")
    host.faults = {}
    visitor.button("Try again").click()
    expect(visitor["html"]).to_have_attribute("lang", "ja")
    expect(visitor["[role=alert]"]).to_have_count(0)
    visitor.shows_delta_e("1.00")


def test_the_three_main_views_need_no_later_pack(visit, host):
    visitor = visit(service_workers="block")
    visitor.open(a="mix(teal, #369)", b="5YR 6/8", illuminant="6000K")
    visitor.open("grids", value="3").open("spectra", part="mixing", share="30")
    expect(visitor["[role=alert]"]).to_have_count(0)
    assert not host.fetched("runtime/views.")
