"""The page in Chromium: start-up beside stock Pyodide, keystrokes, memory and a large batch."""

import shutil
import statistics
import tempfile
import threading
import time
from dataclasses import replace
from pathlib import Path

from bench.measure import table
from support.browser import Visitor, chromium
from support.host import Host
from support.requests import params_of
from support.scenes import EXAMPLE, encoded
from support.tiles import lots_file
from tooling import wheels
from tooling.server import Handler
from tooling.shell import DIST, MODULES

ROUNDS = 15
BARE = """<!doctype html><body><script type="module">
import { loadPyodide } from "./pyodide.mjs";
const pyodide = await loadPyodide({ packages: ["numpy"] });
pyodide.runPython("import numpy");
document.body.innerHTML = "<p data-live>ready</p>";
</script>"""
FIRST_ANSWER = """self.answered = new Promise((done) => {
    const watch = new MutationObserver(() => {
        if (!document.querySelector("[data-live]")) return;
        watch.disconnect();
        done(performance.now()) });
    watch.observe(document, { subtree: true, childList: true, attributes: true }) });"""
# From the event to the frame after the new result is in the page.
KEYSTROKES = """async ([selector, values, result]) => {
    const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    const [times, shown] = [[], () => document.querySelector(result).textContent];
    for (const value of values) {
        const [control, before] = [document.querySelector(selector), shown()];
        const start = performance.now();
        control.value = value;
        for (const type of ["input", "change"]) control.dispatchEvent(new Event(type));
        while (shown() === before) await new Promise((done) => setTimeout(done));
        await frame();
        times.push(performance.now() - start);
        await new Promise((done) => setTimeout(done, 150));
    }
    return times }"""
TAPS = """async ([places, result]) => {
    const pause = (ms) => new Promise((done) => setTimeout(done, ms));
    const [times, sheet] = [[], document.querySelector(".sheet")];
    const shown = () => document.querySelector(result).textContent;
    sheet.setPointerCapture = () => {};  // it refuses a pointer that is not real
    for (const [x, y] of places) {
        const [box, before] = [sheet.getBoundingClientRect(), shown()];
        const at = { clientX: box.x + x * box.width, clientY: box.y + y * box.height };
        sheet.dispatchEvent(new PointerEvent("pointerdown", { ...at, isPrimary: true }));
        await pause(150);
        const start = performance.now();
        sheet.dispatchEvent(new PointerEvent("pointerup", at));
        do await pause(); while (shown() === before || document.querySelector("[aria-busy=true]"));
        await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
        times.push(performance.now() - start);
    }
    return times }"""
RECOMPUTE = """async ([requests, rounds]) => {
    for (let n = 0; n < rounds; n++) {
        const [name, params] = requests[n % requests.length];
        const colour = `5YR ${(2 + 6 * Math.random()).toFixed(3)}/3`;
        await shikisa.answer(name, { ...params, a: colour, colours: colour }, null) }
    return shikisa.memory() / 1e6 }"""


def counting_link(megabits):
    """A gzipping server that counts its bytes, and shares this much bandwidth among them."""
    wire = threading.Lock()

    class Link(Handler):
        sent = 0

        def copyfile(self, source, output):
            while piece := source.read(1 << 16):
                with wire:
                    Link.sent += len(piece)
                    time.sleep(8 * len(piece) / (1e6 * megabits) if megabits else 0)
                output.write(piece)

    return Link


def _cold_start(browser, folder, megabits):
    link = counting_link(megabits)
    with Host(folder, link) as host:
        visitor = Visitor(browser, host, script=FIRST_ANSWER).start()
        took, sent = visitor.page.evaluate("answered") / 1000, link.sent / 1e6
        visitor.context.close()
    return took, sent


def _returning(browser):
    with Host() as host:
        visitor = Visitor(browser, host, script=FIRST_ANSWER).open().kept_on_device()
        times = []
        for _ in range(7):
            visitor.page.reload()
            times.append(visitor.page.evaluate("answered") / 1000)
            visitor.page.wait_for_timeout(2000)  # it looks for a new version meanwhile
        visitor.context.close()
    print(f"\nA returning visit starts in {statistics.median(times):.2f} s.")


def _start_up(browser):
    rows = []
    with tempfile.TemporaryDirectory() as scratch:
        bare = shutil.copytree(MODULES / "pyodide", Path(scratch) / "bare")
        shutil.copy(wheels.locked("numpy")[0].path, bare)
        (bare / "index.html").write_text(BARE)
        for name, megabits in (("Loopback", 0), ("50 Mbit/s", 50), ("10 Mbit/s", 10)):
            # The first round fills the server's store of gzipped files, and is not counted.
            rounds = [
                [_cold_start(browser, folder, megabits) for folder in (DIST, bare)]
                for _ in range(1 + (3 if megabits else ROUNDS))
            ][1:]
            (ours, our_bytes), (stock, stock_bytes) = (
                map(statistics.median, zip(*runs, strict=True))
                for runs in zip(*rounds, strict=True)
            )
            rows.append([name, ours, stock, ours / stock, our_bytes, stock_bytes])
    header = ["Link", "Shikisa, s", "Bare page, s", "Ratio", "Shikisa, MB", "Bare page, MB"]
    table("Cold start to the first live answer (medians)", header, rows)


def _keystrokes(visitor):
    spaces = ["cieluv", "neutral-1", "neutral-2", "corrected"] * 8
    cases = {
        "Compare: a keystroke": (
            "compare",
            {},
            "b",
            [f"5YR {n / 10}/4" for n in range(30, 60)],
            ".verdict",
        ),
        "Grids: another space": ("grids", {}, "space", spaces, ".last-first"),
        "Grids: the morph slider": ("grids", {}, "morph", list(range(0, 90, 3)), ".last-first"),
        "Metamerism: the strength slider": (
            "metamerism",
            {},
            "strength",
            [n / 50 for n in range(30)],
            ".sights",
        ),
        "Metamerism: the age slider": (
            "metamerism",
            {"part": "age"},
            "age",
            list(range(21, 51)),
            ".sentence",
        ),
    }
    rows = []
    for name, (view, params, field, values, result) in cases.items():
        times = visitor.open(view, **params).page.evaluate(
            KEYSTROKES, [f"[name={field}]", values, result]
        )
        rows.append([name, round(statistics.median(times)), round(max(times))])
    table("From input to the drawn result, in ms", ["", "Median", "Slowest"], rows)


def _photograph(visitor):
    scene = replace(EXAMPLE, size=(1000, 750))
    data = encoded(scene.pixels.repeat(4, axis=0).repeat(4, axis=1), "JPEG", quality=90)
    visitor.open("photo").shows("Chart, ΔE")
    start = time.perf_counter()
    visitor.upload("large.jpg", data, ".choose")
    visitor.shows("large.jpg", ".picture-source")
    visitor.shows("Chart found", ".stage")
    visitor.shows("Error about", ".photo [data-live]")
    opened = 1000 * (time.perf_counter() - start)
    visitor.button("Mark again").click()
    *_, fitted = visitor.page.evaluate(TAPS, [(scene.corners / scene.size).tolist(), ".photo"])
    taps = visitor.page.evaluate(TAPS, [(scene.points / scene.size).tolist(), ".spot"])
    start = time.perf_counter()
    visitor[".photo ~ .row > [aria-expanded]"].click()
    visitor[".value-map"].wait_for()
    rows = [
        ["Opened, and its chart found and fitted", round(opened)],
        ["A tapped chart fitted, 25 times", round(fitted)],
        ["A tap (median)", round(statistics.median(taps))],
        ["The value map and main colours", round(1000 * (time.perf_counter() - start))],
    ]
    table("A 12-megapixel photograph, in ms", ["", "Time"], rows)


def _memory(visitor):
    requests = [[name, params_of(name)] for name in ("compare", "contours", "grids", "spectra")]
    sizes = [visitor.worker.evaluate(RECOMPUTE, [requests, count]) for count in (40, 1000, 1000)]
    header = ["After warming up", "After 1,000 recomputations", "After 2,000"]
    table("The worker's WebAssembly memory, in MB", header, [[float(size) for size in sizes]])


def _large_batch(visitor):
    rows = []
    for under in ("C/2°", "D65/10°"):
        data = lots_file(100_000, f"Simulated lots under {under}")
        visitor.open("batch", standard="0", tolerance="1")
        start = time.perf_counter()
        visitor.upload("lots.csv", data)
        visitor.shows(under, ".printable[data-live]")
        read = time.perf_counter()
        visitor.button("Last").click()
        visitor.shows("2000 / 2000")
        turned = time.perf_counter()
        visitor.download(visitor.button("Save CSV"))
        rows.append([under, read - start, turned - read, time.perf_counter() - turned])
    table(
        "100,000 rows of Lab in the page, in s",
        ["", "To the verdicts", "A page turned", "CSV saved"],
        rows,
    )


def main():
    with chromium() as browser, Host() as host:
        print(f"Chromium {browser.version}")
        _start_up(browser)
        _returning(browser)
        visitor = Visitor(browser, host).open().kept_on_device()
        _keystrokes(visitor)
        _memory(visitor)
        _photograph(visitor)
        _large_batch(visitor)
