import csv
import io
import re
import warnings

import numpy as np
import pytest

from shikisa import Spectrum, delta_e, observers, studies
from support import ROOT, SAMPLES, close
from support.command import shikisa
from support.tiles import D65, NM, PERCENT, text_table

EXAMPLE = "2.5YR 7/4", "lab(70.86 10.10 19.92)"
CONTRACT = "ncdf ncdf-1 ncdf-2 cie76 cie94 ciede2000 cmc mlab cieluv hunter"


def test_diff_for_people():
    run = shikisa("diff", *EXAMPLE, "--working")
    assert run.status == 0 and run.out.startswith("The sample is yellower.")
    assert re.search(r"NCDF +2\.1[67]", run.out) and "C/2°" in run.out and "F(C)" in run.out
    assert "色差" in shikisa("diff", *EXAMPLE, "--language", "ja").out


def test_diff_for_programs():
    report = shikisa("diff", "70.86 12.26 16.79", EXAMPLE[1], "--json", "--l", 1).json
    assert set(CONTRACT.split()) <= set(report["differences"])
    close([report["differences"][key]["delta_e"] for key in ("ncdf", "cmc")], [2.164, 5.648], 5e-4)


@pytest.mark.parametrize(
    ("sample", "sentence"),
    [
        ("48 20 23", "The sample is darker and yellower."),
        ("52 20 20", "The sample is lighter."),
        ("50 18 18", "The sample is duller."),
        ("50 21.5 18.5", "The sample is redder."),
        ("50 20 20", "The two are the same colour."),
    ],
)
def test_the_difference_in_words(sample, sentence):
    assert shikisa("diff", "50 20 20", sample, "--json").json["sentence"] == sentence


def test_convert():
    colour = shikisa("convert", "5YR 7/4", "--json").json
    assert (colour["munsell"], colour["hvc"], colour["estimated"]) == ("5YR 7/4", [15, 7, 4], False)
    close(colour["lab"], [70.86, 10.10, 19.92], 0.02)
    assert "very dark grayish brown" in shikisa("convert", "10YR 3/2").out


def test_convert_under_another_light_is_marked_and_comes_back():
    colour = shikisa("convert", "5YR 6/8", "--json", "--illuminant", "A").json
    close(colour["lab"], [64.97, 26.55, 46.89], 0.05)
    assert colour["estimated"] and colour["illuminant"] == "A"
    back = shikisa("convert", " ".join(map(str, colour["lab"])), "--json", "--illuminant", "A").json
    close(back["hvc"], [15, 6, 8], 1e-6)


@pytest.mark.parametrize(
    ("arguments", "saying"),
    [
        (("diff", "5YR 7/4", "5YR 3/"), "Sample: “5YR 3/” has no chroma"),
        (("convert", "N 5", "--illuminant", "sun"), "not a known illuminant"),
        (("batch", "no-such-file.csv"), "Cannot read"),
        (("grid", "--value", 12), "not a choice"),
        (("grid", "-o", "figure.gif"), "svg, pdf, png, csv"),
        (("spectrum", "10G 5/28"), "No reflectance within"),
        (("evaluate", "nothing"), "rit-dupont"),
        (("metamerism", SAMPLES / "soil_one_column.csv"), "400–700 nm"),
    ],
)
def test_unusable_input_exits_2_with_the_cause(arguments, saying):
    run = shikisa(*arguments)
    assert (run.status, run.out) == (2, "") and saying in run.err


@pytest.mark.parametrize("language", ["en", "ja"])
@pytest.mark.parametrize(
    ("suffix", "start"), [("svg", b"<?xml"), ("pdf", b"%PDF"), ("png", b"\x89PNG")]
)
def test_figures_have_every_glyph(tmp_path, suffix, start, language):
    path = tmp_path / f"figure.{suffix}"
    for command in (
        ["grid", "--space", "neutral-2"],
        ["spectrum", "5YR 6/8", "--figure", "components"],
    ):
        with warnings.catch_warnings():
            warnings.filterwarnings("error", "Glyph")
            assert shikisa(*command, "-o", path, "--language", language).status == 0
        assert path.read_bytes().startswith(start)


def test_figures_as_numbers():
    rows = list(csv.reader(io.StringIO(shikisa("spectrum", "5YR 6/8").out)))
    assert rows[0] == ["Wavelength (nm)", "5YR 6/8", "5YR 6/8, measured chip"]
    close(np.array(rows[45][:2], float), [600, 0.485], 5e-4)
    assert re.search(r"/8 +40 +41\.6\d → 42\.0\d +8\.6\d → 0\.9\d", shikisa("grid").out)
    for figure in ("hue-steps", "uv", "greys"):
        assert len(shikisa("grid", "--figure", figure).rows) > 25


def test_metamerism_of_a_file():
    report = shikisa("metamerism", SAMPLES / "datacolor.qtx", *D65, "--json").json
    standard, lots = Spectrum(NM, PERCENT[0] / 100), Spectrum(NM, PERCENT[1:] / 100)
    found = report["samples"]
    index = observers.observer_index(standard, lots, "D65", 10)
    close([each["observer_index"] for each in found], index.value, 1e-9)
    under_A = [each["illuminant_index"]["A"]["multiplicative"] for each in found]
    close(under_A, observers.illuminant_index(standard, lots, "A", "D65", 10), 1e-9)
    assert [bool(each["warning"]) for each in found] == [False, True, True]


def test_evaluate_sets_the_thesis_beside_ours():
    out = shikisa("evaluate", "rit-dupont", "--f-test", "ciede2000", "cie76").out
    assert re.search(r"CIELAB .* 1\.440 \(1\.44\) +0\.512 \(0\.512\)", out)
    assert re.search(r"CIEDE2000 .* 0\.988 \(0\.94\) ≠", out)
    assert re.search(r"NCDF-fit \(training score\) +– ", out)
    assert "CIEDE2000 is significantly better than CIELAB" in out


def test_evaluate_a_file_with_a_bad_row(tmp_path):
    data = studies.visual_data("witt-red")
    rows = np.column_stack([data.standard, data.sample, data.visual]).tolist()
    table = text_table(["L1,a1,b1,L2,a2,b2,visual"], *rows, [50, 0, 0, 51, 0, 0, "?"])
    (tmp_path / "pairs.csv").write_text(table)
    report = shikisa("evaluate", tmp_path / "pairs.csv", "--json").json
    close(report["formulas"]["cie76"]["r"], 0.852, 5e-4)
    assert report["pairs"] == 85 and any("line 87" in note for note in report["notes"])


def test_a_formula_file_in_diff_and_batch():
    flag = "--formula-file", ROOT / "data" / "ncdf_fit.json"
    found = shikisa("diff", *EXAMPLE, "--json", *flag).json["differences"]
    assert found["custom"]["delta_e"] == found["ncdf-fit"]["delta_e"]
    run = shikisa("batch", SAMPLES / "datacolor.qtx", *flag)
    close(run.numbers("delta_e"), delta_e(run.lab[0], run.lab, "ncdf-fit"), 1e-3)
