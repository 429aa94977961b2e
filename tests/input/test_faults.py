"""Made-up files in the layouts of real exports. ``expected.csv`` has their right answers."""

import csv

import pytest

from shikisa.figures.saving import write_figure
from support import FAULTS, close
from support.command import shikisa
from support.requests import ask

with (FAULTS / "expected.csv").open(encoding="utf-8") as file:
    CASES = {row["file"]: row for row in csv.DictReader(file)}
READ = [name for name, case in CASES.items() if case["rows"] != "0"]


def batch(name, *flags):
    return shikisa("batch", FAULTS / name, *CASES[name]["options"].split(), *flags)


@pytest.mark.parametrize("name", READ)
def test_each_file_is_read_right(name):
    case, run = CASES[name], batch(name)
    assert run.column("error") == [""] * int(case["rows"])
    first = run.rows[0]
    assert first["name"] == case["first_name"] or not case["first_name"]
    if case["L"]:
        close(run.lab[0], [float(case[axis]) for axis in "Lab"], float(case["tolerance"]))
    assert case["condition"] in ("", f"{first['illuminant']}/{first['observer']}")
    verdicts = {row["name"]: row["verdict"] for row in run.rows if row.get("role") != "standard"}
    wanted = dict(pair.split("=") for pair in case["verdicts"].split(";") if pair)
    assert wanted.items() <= verdicts.items()


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".txt"])
@pytest.mark.parametrize("name", READ)
def test_each_export_reads_back(name, suffix, tmp_path):
    first, path = batch(name), tmp_path / f"out{suffix}"
    batch(name, "-o", path)
    again = shikisa("batch", path)
    close(again.lab, first.lab, 1e-3)
    for column in {"illuminant", "spectral_quantity", "measurement_mode"} & first.rows[0].keys():
        assert again.column(column) == first.column(column)
    assert "disagree" not in again.err


@pytest.mark.parametrize(
    ("name", "saying"),
    [
        ("lamp_meter.xls", "measures a light"),
        ("display.ti3", "measures a light"),
        (
            "custom.cxf",
            "“Store”, which Shikisa does not have. Say which to take for it (--file-ill",
        ),
    ],
)
def test_what_cannot_be_read_exits_2_with_the_cause(name, saying):
    run = batch(name)
    assert (run.status, run.out) == (2, "") and saying in run.err


@pytest.mark.parametrize(
    ("name", "saying"),
    [
        ("absorbance_cary.csv", "Quantity: absorbance (stated in the file)"),
        ("avantes_nul_padding.ttt", "Quantity: transmittance (stated in the file)"),
        ("fine_noisy_spectrum.csv", "1601 bands, 380–780 nm"),
        ("deep_blue_print.txt", "Illuminant: D50 (the format's default)"),
        ("cxf_short_spectrum_with_lab.cxf", "whose own coordinates were used instead: 1"),
        ("soil_dry_moist.csv", "--columns m_hue"),
        ("nix_footer.csv", "were skipped: 3"),
        ("field_counts_columns.sed", "left out: Norm. DN (Ref.), Norm. DN (Target)"),
        ("i1profiler_d50.txt", "agree under D50/2°"),
        ("profiler.cxf", "device values, were skipped: 2"),
        ("xrite.mif", "400 to 700 nm"),
    ],
)
def test_how_it_was_read_is_said(name, saying):
    assert saying in batch(name).err


def test_the_further_rows():
    close(batch("cary_two_grids.csv").lab[1], [49.82, -37.81, -11.76], 0.1)
    close(batch("soil_dry_moist.csv", "--columns", "m_hue").lab[0], [30.38, 3.44, 12.10], 0.1)
    for name in ("xrite.mif", "xrite.xtf"):
        assert batch(name).column("measurement_mode") == ["SCI", "SCE"]
    assert batch("ocean_first_row_as_name.txt").column("name") == ["tile_2.txt"]
    assert batch("dates.xlsx").column("name")[0] == "007"


def test_a_names_escape_characters_do_not_reach_the_terminal():
    run = shikisa("metamerism", FAULTS / "esc.csv")
    assert run.status == 0 and "red" in run.out and "\x1b" not in run.out + run.err


def test_a_panels_group_is_drawn_as_typed():
    curves = ask("panel", (FAULTS / "panel_dollar.csv").read_bytes(), panel_group="1")["result"][
        "curves"
    ]
    title = curves["title"]["fields"]["group"]
    worded = {"title": title, "x": curves["x"] | {"label": "x"}, "y": curves["y"] | {"label": "y"}}
    svg = write_figure(curves | worded | {"series": []}, "svg", "en").decode()
    assert title == "Red $5 #1 / $6" and title in svg


def test_the_users_word_overrules_the_file():
    run = batch("deep_blue_print.txt", "--illuminant", "D65")
    close(run.lab[0], [26.5, 27, -81.7], 1e-9)
    assert run.column("illuminant") == ["D65"] * 2
    close(batch("custom.cxf", "--file-illuminant", "A").lab, [[50, 10, 10]], 1e-9)
    run = batch("absorbance_cary.csv", "--quantity", "reflectance")
    assert run.column("spectral_quantity") == ["reflectance"] and run.lab[0, 1] > 10
