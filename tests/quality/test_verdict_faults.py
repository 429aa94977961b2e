"""Made-up files that invite a wrong verdict. faults/verdicts.csv says what each must give."""

import csv
import shlex

import pytest

from support import FAULTS, close
from support.command import shikisa

with (FAULTS / "verdicts.csv").open(encoding="utf-8") as file:
    CASES = list(csv.DictReader(file))


def needing(need):
    cases = [case for case in CASES if case["need"] == need]
    return pytest.mark.parametrize("case", cases, ids=lambda case: case["file"])


def run_case(case):
    options = shlex.split(case["options"].replace("\\n", "\n"))
    return shikisa("batch", FAULTS / case["file"], *options)


@needing("judge")
def test_the_verdicts(case):
    run = run_case(case)
    assert run.column("verdict") == case["verdicts"].split()
    assert run.status == int(case["status"])


@needing("no pass")
def test_no_pass(case):
    run = run_case(case)
    assert run.status in (1, 2)
    assert "usage:" not in run.err


@needing("refuse")
def test_or_between_axes_is_refused(case):
    run = run_case(case)
    assert run.status == 2
    assert "Munsell" in run.err and not run.out


@needing("read")
def test_the_averaged_rows(case):
    run = run_case(case)
    assert run.column("error") == [""] * int(case["rows"])
    if case["L"]:
        first = run.rows[0]
        assert first["name"] == case["first_name"]
        assert f"{first['illuminant']}/{first['observer']}" == case["condition"]
        close(run.lab[0], [float(case[axis]) for axis in "Lab"], 0.15)


@pytest.mark.parametrize("flags", [[], ["--average"]])
def test_averaging_keeps_the_notation(flags):
    path = FAULTS / "average_munsell.csv"
    run = shikisa("batch", path, "--illuminant", "D65", "--observer", 10, *flags)
    assert set(run.column("munsell")) == {"6.9R 3.1/12.6"}


def test_a_typed_lab_standard_warns_only_of_an_assumed_condition():
    command = ("batch", FAULTS / "lighter.csv", "--standard", "lab(50 0 0)")
    assumed = shikisa(*command)
    chosen = shikisa(*command, "--illuminant", "C", "--observer", 2)
    assert assumed.column("delta_e") == chosen.column("delta_e")
    assert warns_of_the_standard(assumed)
    assert not warns_of_the_standard(chosen)


def warns_of_the_standard(run):
    return "numbers were taken to be under C/2°" in run.err
