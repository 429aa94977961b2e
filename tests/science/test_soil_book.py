"""The nearest soil chip is one that the soil book prints."""

import csv

import numpy as np
import pytest

import shikisa
from shikisa.difference.nearest import nearest_soil_chips
from shikisa.photo.marks import Mark
from shikisa.views.photo import points
from support import ROOT, close
from support.colours import munsell_lab
from support.peers import colour


def rows(name):
    return list(csv.DictReader((ROOT / "data" / name).read_text("utf-8").splitlines()))


BOOK = [row["munsell"] for row in rows("soil_book_chips.csv")]


def test_every_chip_of_the_book_is_its_own_nearest():
    chips, gaps = nearest_soil_chips(shikisa.parse_munsell(BOOK))
    assert len(set(BOOK)) == 437
    assert chips == BOOK
    close(gaps, 0, 1e-9)


@pytest.mark.parametrize(
    ("low", "high"),
    [([12.5, 2, 1], [22.5, 3, 3]), ([0, 1, 0], [100, 9.5, 3]), ([0, 3, 0], [40, 8, 9])],
    ids=["dark topsoils", "greyish", "strong"],
)
def test_the_nearest_chip_is_the_best_of_the_whole_book(low, high):
    hvc = np.random.default_rng(0).uniform(low, high, (200, 3))
    book = munsell_lab(shikisa.parse_munsell(BOOK))
    every = colour.delta_E(munsell_lab(hvc)[:, None], book[None], "CIE 2000")
    chips, gaps = nearest_soil_chips(hvc)
    assert chips == [BOOK[at] for at in every.argmin(axis=1)]
    close(gaps, every.min(axis=1), 1e-6)


def test_a_named_colour_that_the_book_lacks_goes_to_a_printed_chip():
    chips, _ = nearest_soil_chips(shikisa.parse_munsell(["7.5YR 2.2/2", "N 2"]))
    assert chips == ["7.5YR 2.5/2", "N 2.5"]


def test_every_chip_in_the_table_of_names_gets_its_name():
    table = rows("soil_names.csv")
    notations = ["{hue} {value}/{chroma}".format(**row).removesuffix("/0") for row in table]
    hvc = shikisa.parse_munsell(notations)
    for colours in (hvc, shikisa.XYZ_to_munsell(shikisa.munsell_to_XYZ(hvc))):
        assert shikisa.soil_name(colours).tolist() == [row["name"] for row in table]
    assert set(BOOK) - set(notations) == {"2.5Y 4/6"}


@pytest.mark.parametrize("chip", ["10YR 4/3", "7.5YR 2.5/2", "10YR 4/4", "5PB 4/10"])
def test_a_spots_nearest_chip_is_never_farther_than_its_soil_chip(chip, monkeypatch):
    XYZ = shikisa.munsell_to_XYZ(shikisa.parse_munsell(chip))
    monkeypatch.setattr(points, "spot_radius", lambda *_: 1.0)
    monkeypatch.setattr(points, "measure_spot", lambda *_: (XYZ, 0.0, ()))
    mark = Mark(name="", x=0, y=0, radius=1)
    point = points.measure_point(None, None, mark, points.MUNSELL_CONDITION)
    assert point.nearest_chip == chip
    assert point.chip_delta_e <= point.soil_chip_delta_e
