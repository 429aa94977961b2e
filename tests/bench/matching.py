"""10,000 simulated samples, each matched to the nearest of 2,000 simulated standards."""

from functools import partial

import colour
import numpy as np

from bench.measure import peak_megabytes, seconds, table
from shikisa import Samples, judge


def _peer(standards, samples):
    return [
        colour.delta_E(standards, np.broadcast_to(each, standards.shape)).argmin()
        for each in samples
    ]


def main():
    random = np.random.default_rng(0)
    standards = Samples.from_lab(
        random.uniform((30, -25, -25), (80, 25, 25), (2_000, 3)), range(2_000)
    )
    samples = Samples.from_lab(random.uniform((30, -25, -25), (80, 25, 25), (10_000, 3)))

    def matched(formula):
        return judge(samples, formula=formula, standards=standards).columns["standard"]

    peer = partial(_peer, standards.lab, samples.lab)
    assert matched("ciede2000").astype(int).tolist() == peer()
    works = {name: partial(matched, name) for name in ("ciede2000", "ncdf", "cmc")}
    *ours, theirs = seconds(*works.values(), peer, rounds=1)
    rows = [
        [name, took, took / theirs, peak_megabytes(work)]
        for (name, work), took in zip(works.items(), ours, strict=True)
    ]
    header = ["", "Seconds", "Times a loop of colour-science's CIEDE2000", "Peak MB"]
    table("10,000 samples against 2,000 standards", header, rows)
