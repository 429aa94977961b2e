"""What worked offline under a release still does after an update.

tests/stored/ lists the files that each release kept on a device. Their bytes do not matter to an
update, which checks whatever it finds, so a stand-in for the release stores them empty.
"""

import json
import os

import pytest

from tooling.shell import DIST, ROOT

RELEASES = sorted((ROOT / "tests" / "stored").glob("offline-copy-*.json"))
KEEP = """async (paths) => {
    const cache = await caches.open(`shikisa:${new URL(".", location.href)}`);
    for (const path of paths) await cache.put(path, new Response(""));
    await navigator.serviceWorker.register("sw.js", { updateViaCache: "none" });
    await navigator.serviceWorker.ready }"""
# As the releases' Reload button does.
UPDATE = """async () => {
    const own = await navigator.serviceWorker.ready;
    await own.update();
    const worker = own.installing ?? own.waiting;
    while (worker.state !== "activated") {
        if (worker.state === "redundant") throw new Error("The update failed");
        if (worker.state === "installed") worker.postMessage("activate");
        await new Promise((done) => setTimeout(done, 50));
    } }"""


def update_and_unplug(visitor):
    visitor.host.folder = DIST
    visitor.page.evaluate(UPDATE)
    visitor.host.go_offline()
    visitor.context.new_cdp_session(visitor.page).send("Network.clearBrowserCache")
    visitor.page.goto("about:blank")


def open_the_views(visitor):
    visitor.open(a="50 0 0", b="52 0 0").shows_delta_e("2.00")
    visitor.open("atlas").shows("Nearest chips")
    visitor.button("日本語").click()
    visitor.button("English").click()


def read_a_western_file(visitor):
    visitor.open("batch").upload("lots.csv", "name,L,a,b\nCrème brûlée,50,1,2\n".encode("cp1252"))
    visitor.shows("Crème brûlée")


def save_a_workbook(visitor):
    visitor.open("batch").upload("lots.csv", "name,L,a,b\nTile,50,1,2\n")
    assert visitor.download(visitor.button("Save Excel")).startswith(b"PK")


def save_a_japanese_figure(visitor):
    visitor.open("grids").button("日本語").click()
    png = visitor.page.get_by_role("button", name="PNG").first
    assert visitor.download(png).startswith(b"\x89PNG")


def fit_a_formula(visitor):
    visitor.open("studies", part="fit", data="combvd").button("Fit and validate").click()
    visitor.shows("Colour regions held out")


# Each task, with what it made a release fetch. The first release read Western files unaided.
TASKS = {
    open_the_views: [],
    read_a_western_file: ["charset_normalizer"],
    save_a_workbook: ["openpyxl"],
    save_a_japanese_figure: ["matplotlib", "font"],
    fit_a_formula: ["scipy", "combvd"],
}


@pytest.mark.parametrize("task", TASKS)
@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.stem)
def test_what_worked_offline_still_does(visit, host, tmp_path, release, task):
    copy = json.loads(release.read_bytes())
    used = [path for need in TASKS[task] for path in copy["after first use"].get(need, [])]
    (tmp_path / "index.html").write_text("<!doctype html>")
    (tmp_path / "sw.js").write_text("")
    host.folder = tmp_path
    # The host would otherwise answer that the built worker is no newer than this one.
    os.utime(tmp_path / "sw.js", (0, 0))
    visitor = visit().start()
    visitor.page.evaluate(KEEP, copy["after one visit"] + used)

    update_and_unplug(visitor)
    assert host.fetched("/scipy-") == (task is fit_a_formula), "only what was used is fetched"
    task(visitor)
