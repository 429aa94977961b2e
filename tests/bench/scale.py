"""What ten times the work costs."""

import csv
import gc
import io
from collections import deque
from functools import partial

from bench.measure import peak_megabytes, seconds, table
from bench.works import works
from shikisa import judge
from shikisa.files.colours.settling import read_samples
from shikisa.files.writing.tables import csv_text, write_table
from shikisa.quality.export import export
from shikisa.views.batch.overview import overview
from support.simulated import simulated_lots
from support.tiles import NM, PERCENT, lots_file, text_table


def _spectra_file(rows):
    values = simulated_lots(rows, PERCENT[0], 0.2).tolist()
    return text_table(["name", *NM], *([n, *row] for n, row in enumerate(values))).encode()


def _by_columns_file(samples):
    values = simulated_lots(samples, PERCENT[0], 0.2).T.tolist()
    rows = ([nm, *row] for nm, row in zip(NM, values, strict=True))
    return text_table(["nm", *range(samples)], *rows).encode()


def _like_headings_file(headings):
    rows = ([name, 50, 1, 2, *[1] * headings] for name in range(2))
    return text_table(["name,L,a,b", *["x"] * headings], *rows).encode()


def _batch(data):
    batch = judge(read_samples(data), "0", tolerance=1)
    overview(batch)
    deque(csv_text(export(batch)), maxlen=0)


def _ten_times(work):
    for _ in range(10):
        work()


def _beside_the_csv_module():
    data = lots_file(100_000, "Simulated lots under D65/10°")

    def ours():
        return write_table(export(judge(read_samples(data), "0", tolerance=1)), "csv")

    def theirs():
        list(csv.reader(io.StringIO(data.decode())))
        csv.writer(io.StringIO()).writerows(result)

    result = list(csv.reader(io.StringIO(ours().decode("utf-8-sig"))))
    # Otherwise the collector would walk these rows again and again, in both timings.
    gc.collect()
    gc.freeze()
    took, peer = seconds(ours, theirs, rounds=5)
    gc.unfreeze()
    header = ["Shikisa, s", "The csv module, reading the file and writing the result, s", "Ratio"]
    table("100,000 Lab rows under D65/10°, file to CSV", header, [[took, peer, took / peer]])


def main():
    _beside_the_csv_module()
    small, large = works(), works(10)
    for kind, make, count in (
        ("Lab", lots_file, 10_000),
        ("spectra", _spectra_file, 10_000),
        ("spectra by columns", _by_columns_file, 500),
        ("like headings", _like_headings_file, 250),
    ):
        name = f"Batch of {count:,} {kind}, file to CSV"
        small[name], large[name] = partial(_batch, make(count)), partial(_batch, make(10 * count))
    rows = []
    for name, work in small.items():
        # Ten small runs against one large, since a short run finds a quiet moment more easily.
        ten_runs, tenfold = seconds(partial(_ten_times, work), large[name], rounds=5)
        once = ten_runs / 10
        peak, more = map(peak_megabytes, (work, large[name]))
        rows.append([name, once, tenfold, tenfold / once, peak, more, more / peak])
    header = ["", "Seconds", "At 10×", "Ratio", "Peak MB", "At 10×", "Ratio"]
    table("Ten times the size", header, rows)
