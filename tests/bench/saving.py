"""The first figure that a visitor saves: its bytes, and its time beside that visit's cold start."""

import statistics
import time

from bench.measure import table
from bench.page import FIRST_ANSWER, counting_link
from support.browser import Visitor, chromium
from support.host import Host
from tooling.shell import DIST

ROUNDS = 3
LOCALES = {"English": "en-GB", "Japanese": "ja-JP"}


def first_figure(browser, folder, locale):
    """Return the megabytes and seconds from the click to the PNG, and the ratio to start-up."""
    link = counting_link(0)
    with Host(folder, link) as host:
        visitor = Visitor(browser, host, script=FIRST_ANSWER, locale=locale).open("spectra")
        cold_start = visitor.page.evaluate("answered") / 1000
        visitor.kept_on_device()
        sent = link.sent
        start = time.perf_counter()
        visitor.download(visitor["figure .downloads button:text-is('PNG')"].first)
        took = time.perf_counter() - start
        visitor.context.close()
    return (link.sent - sent) / 1e6, took, took / cold_start


def main():
    rows = []
    with chromium() as browser:
        for language, locale in LOCALES.items():
            # The first round fills the server's store of gzipped files, and is not counted.
            runs = [first_figure(browser, DIST, locale) for _ in range(1 + ROUNDS)][1:]
            rows.append([language, *map(statistics.median, zip(*runs, strict=True))])
    table("A first saved figure (medians)", ["", "MB", "s", "Times the cold start"], rows)
