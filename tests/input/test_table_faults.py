"""Made-up tables that invite a misreading. faults/tables.csv says what each must give."""

import csv
import shlex

import pytest

from support import FAULTS, close
from support.command import shikisa

with (FAULTS / "tables.csv").open(encoding="utf-8") as file:
    CASES = list(csv.DictReader(file))
# How to point at the colours of each table that is asked about.
POINTING = {
    "glued_headings.csv": "--columns 2,3,4 --space lab",
    "word_headings.csv": "--columns 2,3,4 --space lab",
    "split_hue_numbered.csv": "--roles 1=name,2=munsell.H,3=munsell.family,4=munsell.V,5=munsell.C",
    "merged_header.xlsx": "--columns 2,5,8",
}
# Their cells would have to be rewritten.
BEYOND_POINTING = ("key_value_rows.txt", "stacked_tables.csv")


def needing(*needs):
    cases = [case for case in CASES if case["need"] in needs]
    return pytest.mark.parametrize("case", cases, ids=lambda case: case["file"])


def batch(case, more=""):
    return shikisa("batch", FAULTS / case["file"], *shlex.split(f"{case['options']} {more}"))


def check_read(run, case):
    assert set(run.column("error")) == {""}
    assert case["rows"] in ("", str(len(run.rows)))
    first = run.rows[0]
    assert case["first_name"] in ("", first["name"])
    assert case["condition"] in ("", f"{first['illuminant']}/{first['observer']}")
    if case["L"]:
        close(run.lab[0], [float(case[axis]) for axis in "Lab"], 0.15)


@needing("read")
def test_it_is_read(case):
    check_read(batch(case), case)


@needing("read or ask")
def test_it_is_read_or_can_be_pointed_at(case):
    run = batch(case)
    if run.status != 2:
        check_read(run, case)
    elif case["file"] in BEYOND_POINTING:
        assert run.out == "" and "--columns" in run.err
    else:
        check_read(batch(case, POINTING[case["file"]]), case)


@needing("ask")
def test_it_is_asked_about(case):
    run = batch(case)
    assert (run.status, run.out) == (2, "")
    commands = [line for line in run.err.splitlines() if line.strip().startswith("shikisa batch")]
    assert "--columns" in commands[0]
    assert shikisa(*shlex.split(commands[0])[1:]).status == 0


@needing("refuse")
def test_it_is_refused(case):
    run = batch(case)
    assert (run.status, run.out) == (2, "") and "not reflectance" in run.err


def test_lots_that_all_look_like_comments_need_no_header(tmp_path):
    path = tmp_path / "lots.csv"
    path.write_text("# 1,60.3,5,20\n# 2,64,5,20\n")
    run = shikisa("batch", path)
    assert run.column("name") == ["# 1", "# 2"]
    close(run.lab, [[60.3, 5, 20], [64, 5, 20]], 1e-9)
