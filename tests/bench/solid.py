"""The solid's frames a second in Chromium, with its processor slowed fourfold."""

import os
import statistics

from bench.measure import table
from support.browser import Visitor, chromium
from support.host import Host

SLOWDOWN = 4
SECONDS = 3
SCREENS = {"Projector": (1366, 768, 1), "Phone": (390, 844, 3)}
# Gives new input at every frame, and returns the times between the frames that were painted.
FRAMES = """async ([action, seconds]) => {
    const canvas = document.querySelector(".solid canvas");
    const slider = document.querySelector("[name=morph]");
    const pen = canvas.getContext("2d");
    const point = (type, clientX) =>
        canvas.dispatchEvent(new PointerEvent(type, { clientX, isPrimary: true }));
    let isPainted = false;
    pen.fillText = (...label) => {
        isPainted = true;
        CanvasRenderingContext2D.prototype.fillText.apply(pen, label) };
    canvas.setPointerCapture = () => {};  // it refuses a pointer that is not real
    if (action === "turn") point("pointerdown", 0);
    const painted = [];
    for (let step = 1, end = performance.now() + 1000 * seconds; performance.now() < end; step++) {
        if (action === "turn") point("pointermove", 8 * step);
        else {
            slider.value = 1 + Math.abs(((3 * step) % 196) - 98);
            slider.dispatchEvent(new Event("input"));
        }
        await new Promise(requestAnimationFrame);
        if (isPainted) painted.push(performance.now());
        isPainted = false;
    }
    point("pointerup", 0);
    return painted.slice(1).map((time, index) => time - painted[index]) }"""
ACTIONS = {
    "turning": ("turn", ""),
    "the morph slider": ("morph", ""),
    "turning a hue page": ("turn", "hue"),
}


def _busy_ms(session):
    """Return the processor time that the page's thread has used. Other load hardly changes it."""
    metrics = session.send("Performance.getMetrics")["metrics"]
    return 1000 * next(each["value"] for each in metrics if each["name"] == "ThreadTime")


def _rows(browser, host, screen):
    width, height, density = SCREENS[screen]
    viewport = {"width": width, "height": height}
    visitor = Visitor(browser, host, viewport=viewport, device_scale_factor=density)
    visitor.open().kept_on_device()
    session = visitor.context.new_cdp_session(visitor.page)
    session.send("Performance.enable", {"timeDomain": "threadTicks"})
    for name, (action, kind) in ACTIONS.items():
        visitor.open("grids", part="solid", solid="corrected", slice=kind)
        visitor[".solid canvas"].wait_for()
        visitor.settled()
        before = _busy_ms(session)
        frames = len(visitor.page.evaluate(FRAMES, [action, SECONDS]))
        work = (_busy_ms(session) - before) / frames
        session.send("Emulation.setCPUThrottlingRate", {"rate": SLOWDOWN})
        times = visitor.page.evaluate(FRAMES, [action, SECONDS])
        session.send("Emulation.setCPUThrottlingRate", {"rate": 1})
        yield f"{screen}: {name}", 1000 / statistics.mean(times), statistics.median(times), work
    visitor.context.close()


def main():
    with chromium() as browser, Host() as host:
        rows = [row for screen in SCREENS for row in _rows(browser, host, screen)]
    title = f"The solid, slowed {SLOWDOWN} times, at a load of {os.getloadavg()[0]:.1f}"
    table(
        title, ["", "Frames a second", "Median frame, ms", "Work a frame at full speed, ms"], rows
    )
