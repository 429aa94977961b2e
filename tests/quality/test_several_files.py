"""Several files make one result, and nothing of one reaches another."""

import csv
import io
from pathlib import Path

import numpy as np
import pytest

from shikisa import ShikisaError, judge, read
from support.command import shikisa

FILES = {
    "mon.csv": "name,L,a,b,file\nTarget,50,10,10,x\nLot,50.5,10,10,y\n",
    "tue.csv": "name,L,a,b,oven\nTarget,60,10,10,1\nLot,63,10,14,2\n",
    "d65.csv": "name,L,a,b,illuminant,observer\nTarget,40,0,0,D65,10\nLot,40.2,0,0,D65,10\n",
    "odd.csv": "name,p,q,r\nTarget,70,10,10\nLot,73,10,14\n",
    "other.csv": "name,L,a,b\nLot,50,10,10\n",
    "empty.csv": "",
}
BY_TARGET = ("--standard", "Target", "--formula", "cie76", "--tolerance", "1")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in FILES.items():
        Path(name).write_text(text, encoding="utf-8")


def test_each_file_keeps_its_standard_condition_and_readings():
    run = shikisa("batch", "mon.csv", "tue.csv", "d65.csv", *BY_TARGET, "--average")
    assert run.status == 1
    assert run.column("file") == ["mon.csv"] * 2 + ["tue.csv"] * 2 + ["d65.csv"] * 2
    np.testing.assert_allclose(run.numbers("delta_e"), [0, 0.5, 0, 5, 0, 0.2], atol=1e-4)
    assert run.column("illuminant") == ["C"] * 4 + ["D65"] * 2
    assert run.column("readings") == ["1"] * 6
    assert run.column("file_file") == ["x", "y", "", "", "", ""]
    assert run.column("oven") == ["", "", "1", "2", "", ""]


@pytest.mark.parametrize("bad", ["odd.csv", "other.csv", "empty.csv", "missing.csv"])
def test_a_bad_file_is_an_error_and_stops_no_other(bad):
    assert shikisa("batch", "mon.csv", "d65.csv", *BY_TARGET).status == 0
    run = shikisa("batch", "mon.csv", bad, "d65.csv", *BY_TARGET)
    assert run.status == 2
    rows = list(csv.DictReader(io.StringIO(run.out)))
    verdicts = [row["verdict"] for row in rows]
    assert verdicts == ["pass", "pass", "", "pass", "pass"]
    assert [row["file"] for row in rows if row["error"]] == [bad]
    result = judge(["mon.csv", bad, Path("d65.csv")], "Target", "cie76", 1)
    assert result.columns["verdict"].tolist() == verdicts
    assert list(result.errors) == [2]
    with pytest.raises(ShikisaError, match="strict"):
        judge(["mon.csv", bad], "Target", strict=True)


def test_one_path_is_judged_as_its_samples_are():
    result = judge("mon.csv", "Target", "cie76", 1)
    assert result.columns["verdict"].tolist() == ["pass", "pass"]
    assert repr(result) == repr(judge(read("mon.csv"), "Target", "cie76", 1))
    with pytest.raises(ShikisaError, match=r"missing\.csv"):
        judge(Path("missing.csv"), "Target")


def test_a_doubtful_file_gets_a_command_of_its_own():
    assert "shikisa batch odd.csv --" in shikisa("batch", "mon.csv", "odd.csv").err
    assert shikisa("batch", "odd.csv", "mon.csv", "--show").status == 2


def test_no_file_can_be_read():
    run = shikisa("batch", "empty.csv", "missing.csv")
    assert run.status == 2
    assert [bool(row["error"]) for row in csv.DictReader(io.StringIO(run.out))] == [True, True]


def test_typed_numbers_are_not_the_standard_under_two_conditions():
    result = judge(["mon.csv", "d65.csv"], "lab(40 0 0)", tolerance=1)
    assert result.columns["verdict"].tolist() == ["", ""]
    assert "C/2°, D65/10°" in result.errors[0]


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "txt"])
def test_the_result_reads_back(suffix):
    judge({"one": read("d65.csv"), "two": "d65.csv", "bad": "empty.csv"}).save(f"all.{suffix}")
    again = read(f"all.{suffix}")
    assert again.names[:4] == ["Target", "Lot"] * 2
    assert again.illuminant == "D65"
    np.testing.assert_allclose(again.lab[:4, 0], [40, 40.2] * 2)


def test_cgats_does_not_state_one_condition_for_two():
    with pytest.raises(ShikisaError, match="one condition"):
        judge(["mon.csv", "d65.csv"]).save("all.txt")


def test_several_files_against_a_file_of_standards():
    run = shikisa("batch", "other.csv", "tue.csv", "--standards", "mon.csv", "--formula", "cie76")
    assert run.column("standard") == ["Target", "Lot", "Lot"]
    assert (
        "cannot be the file of standards"
        in shikisa("batch", "mon.csv", "--standards", "odd.csv").err
    )
