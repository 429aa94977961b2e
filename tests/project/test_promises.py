"""What users wrote or stored against a release. Add to tests/stored/, and change nothing there."""

import csv
import json
from urllib.parse import parse_qsl

import pytest

from shikisa import FittedFormula, delta_e
from shikisa.views import answer, find_handler
from support import ROOT, SAMPLES, close
from support.command import shikisa
from support.requests import ADDRESSES, DEFAULTS, params_of
from support.tiles import LAB_D65

STORED = ROOT / "tests" / "stored"
EVERY_COLUMN = ("--average", "--soil", "--whiteness")


@pytest.mark.parametrize("name", sorted(path.name for path in STORED.glob("address-defaults*")))
def test_a_link_keeps_its_meaning(name):
    # A link leaves out what was not changed, so each default is part of it.
    by_address = {ADDRESSES[view]: defaults for view, defaults in DEFAULTS.items()}
    for address, params in json.loads((STORED / name).read_bytes()).items():
        assert params.items() <= by_address[address].items()


@pytest.mark.parametrize(
    ("version", "key", "expected"), [(1, "ncdf-fit", 4.3647306453), (2, "ncdf-fit-2", 3.1152769317)]
)
def test_a_formula_file_and_the_shipped_fit_keep_their_values(version, key, expected):
    saved = FittedFormula.from_json((STORED / f"formula-{version}.json").read_bytes())
    for formula in (saved, key):
        close(delta_e([70.86, 12.26, 16.79], [70.86, 10.10, 19.92], formula), expected, 1e-9)


@pytest.mark.parametrize("suffix", ["csv", "txt", "xlsx"])
def test_an_exported_batch_opens_whole(suffix):
    run = shikisa("batch", STORED / f"batch-1.{suffix}", "--tolerance", 1)
    assert run.column("name") == ["基準色", "ロット１", "ロット２", "ロット３"]
    assert run.column("verdict") == ["pass", "pass", "fail", "fail"]
    assert run.column("illuminant") == ["D65"] * 4
    close(run.lab, LAB_D65, 1e-9)


def test_batch_keeps_its_columns():
    before = (STORED / "batch-1.csv").read_text(encoding="utf-8-sig").partition("\n")[0].split(",")
    now = shikisa("batch", SAMPLES / "japanese_cp932.csv", "--standard", "基準色").rows[0]
    assert set(before) <= now.keys()


@pytest.mark.parametrize("suffix", ["csv", "txt", "xlsx"])
def test_an_export_with_limits_opens_whole_and_is_judged_as_it_was(suffix):
    before = list(csv.DictReader((STORED / "batch-2.csv").read_text("utf-8-sig").splitlines()))
    limits = before[0]["limits"].removeprefix("'")
    run = shikisa("batch", STORED / f"batch-2.{suffix}", "--limits", limits, *EVERY_COLUMN)
    for column in ("name", "munsell", "verdict", "failed_limits", "soil_chip", "soil_contrast"):
        assert run.column(column) == [row[column] for row in before]
    assert run.column("failed_limits")[2:] == ["da > 0.4, db > 0.5, C > 6", "dL < -0.5"]
    assert set(filter(str.isascii, before[0])) <= run.rows[0].keys()
    close(run.lab, LAB_D65, 1e-9)


def test_a_photographs_spots_open_in_batch_and_keep_their_columns(tmp_path):
    before = list(csv.DictReader((STORED / "photo-1.csv").read_text("utf-8-sig").splitlines()))
    run = shikisa("batch", STORED / "photo-1.csv")
    for column in ("name", "munsell", "calibration", "pixel_x"):
        assert run.column(column) == [row[column] for row in before]
    picture, saved = ROOT / "app" / "static" / "simulated-soils.jpg", tmp_path / "spots.csv"
    shikisa("photo", picture, "--at", "358,514", "-o", saved)
    assert before[0].keys() <= set(saved.read_text("utf-8-sig").partition("\n")[0].split(","))


@pytest.mark.parametrize("link", json.loads((STORED / "specifications-1.json").read_bytes()))
def test_a_link_that_is_a_specification_keeps_its_verdicts(link):
    params = params_of("batch", **dict(parse_qsl(link["address"].removeprefix("#/batch?"))))
    params = {key: params[key] for key in params.keys() & find_handler("batch_file").keys}
    saved = answer("batch_file", json.dumps(params | {"format": "csv"}), link["file"].encode())
    rows = csv.DictReader(saved.decode("utf-8-sig").splitlines())
    assert [row["verdict"] for row in rows] == link["verdicts"]


def test_a_fitted_formula_gives_its_two_series_in_hue():
    text = (ROOT / "tests/stored/formula-1.json").read_text(encoding="utf-8")
    parameters = json.loads(text)["parameters"]
    # At a hue of 0°, each cosine is 1 and each sine is 0.
    expected = [sum(parameters[key][::2]) for key in ("chroma_by_hue", "hue_by_hue")]
    close([series(0) for series in FittedFormula.from_json(text).series], expected, 1e-12)
