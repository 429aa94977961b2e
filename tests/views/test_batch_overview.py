"""What the Batch view is sent, for lots whose differences can be worked by hand."""

import numpy as np
import pytest

from support import close
from support.requests import ask
from support.tiles import NM, PERCENT, text_table

LOTS = b"name,L,a,b\nS,50,10,2\nA,51,10,2\nB,50,13,6\nC,50,10.5,2\nbad,x,0,0\n"
JUDGED = {"standard": "S", "tolerance": "2", "formula": "cie76"}


def overview(file=LOTS, **changes):
    return ask("batch", file, **JUDGED | changes)["result"]


def names(rows):
    return [row["name"] for row in rows]


def points(figure):
    """Each named point's place and tone."""
    return {
        name: (x, y, series["tone"])
        for series in figure["series"]
        if series.get("names")
        for name, x, y in zip(series["names"], series["x"], series["y"], strict=True)
    }


def facts(summary):
    return {label["code"]: value for label, value in summary["facts"]}


def ramp(count):
    """Lot n is n/100 lighter than L* 50."""
    return text_table(
        ["name,L,a,b"], *([f"n{n}", 50 + n / 100, 0, 0] for n in range(count))
    ).encode()


def test_the_summary_counts_neither_the_standard_nor_a_bad_row():
    summary = overview()["summary"]
    assert [summary[key] for key in ("rows", "errors", "judged", "passed", "failed")] == [
        5,
        1,
        3,
        2,
        1,
    ]
    assert summary["headline"]["fields"]["first"]["fields"] == {
        "passed": "2",
        "count": "3",
        "failed": "1",
    }
    assert facts(summary) == {
        "label.condition": "C/2°",
        "field.standard": ["S"],
        "label.formula": "CIELAB",
        "label.tolerance": "ΔE ≤ 2",
        "label.mean_max": "2.17 / 5.00",
    }


def test_with_no_tolerance_there_is_no_verdict():
    found = overview(tolerance="")
    assert found["summary"]["passed"] is found["summary"]["failed"] is None
    assert [row["verdict"] for row in found["rows"]] == ["standard", "", "", "", "error"]
    assert {tone for *_, tone in points(found["figures"][1]).values()} == {"1"}


def test_a_rows_cells():
    rows = overview()["rows"]
    assert overview()["header"][:4] == ["ΔE", "ΔL*", "Δa*", "Δb*"]
    assert rows[2]["cells"][:7] == ["5.000", "0.00", "+3.00", "+4.00", "50.00", "13.00", "6.00"]
    # ΔC* is √205 − √104, and ΔH* is what that leaves of 5.
    assert overview(limits="dH=9, dC=9")["rows"][2]["cells"][4:6] == ["+4.12", "+2.83"]
    assert [row["verdict"] for row in rows] == ["standard", "pass", "fail", "pass", "error"]
    assert [row["swatch"] is None for row in rows] == [False] * 4 + [True]


@pytest.mark.parametrize(
    ("show", "expected"),
    [("all", "S A B C bad"), ("worst", "B A C S bad"), ("fail", "B"), ("error", "bad")],
)
def test_the_rows_shown(show, expected):
    assert names(overview(show=show)["rows"]) == expected.split()


@pytest.mark.parametrize(
    ("count", "asked", "page", "pages"),
    [(50, 1, 1, 1), (101, 2, 2, 3), (101, 9, 3, 3), (160, 3, 3, 4)],
)
def test_pages_hold_fifty_rows(count, asked, page, pages):
    found = overview(ramp(count), standard="n0", page=str(asked))
    every = [f"n{n}" for n in range(count)]
    assert (found["page"], found["pages"]) == (page, pages)
    assert names(found["rows"]) == every[50 * (page - 1) : 50 * page]
    assert found["printed"]["columns"][1]["cells"] == every


def test_the_charts_place_each_lot():
    shifts, _, run = overview()["figures"]
    assert points(shifts) == {"A": (0, 0, "pass"), "B": (3, 4, "fail"), "C": (0.5, 0, "pass")}
    assert points(run) == {"A": (1, 1, "pass"), "B": (2, 5, "fail"), "C": (3, 0.5, "pass")}
    origin, contour = shifts["series"][:2]
    assert (origin["x"], origin["y"], shifts["equal"], contour["dashed"]) == ([0], [0], True, True)
    close(np.hypot(contour["x"], contour["y"]), 2, 1e-4)
    close([np.ptp(contour["x"]), np.ptp(contour["y"])], 4, 1e-4)
    limit = run["series"][1]
    assert (limit["x"], limit["y"], limit["dashed"]) == ([0.5, 3.5], [2, 2], True)


def test_a_lot_that_fails_by_lightness_says_so():
    shifts, lightness, _ = overview(
        b"name,L,a,b\nS,50,0,0\nok,51,0,0\ndark,46,0.5,0\n", standard="S"
    )["figures"]
    assert shifts["series"][-1]["names"] == ["ΔL* -4.0"]
    assert points(lightness) == {"ok": (1, 1, "pass"), "dark": (2, -4, "fail")}
    assert {y for y in lightness["series"][1]["y"] if y is not None} == {-2, 2}


def test_pairs_with_different_standards_have_no_one_contour():
    file = b"L1,a1,b1,L2,a2,b2\n50,0,0,51,1,0\n60,5,5,60,5,8\n"
    found = overview(file, standard="")
    assert {series["kind"] for series in found["figures"][0]["series"]} == {"dots"}
    assert facts(found["summary"])["field.standard"]["code"] == "batch.pairs"


def test_a_large_chart_is_thinned_and_keeps_its_worst_lot():
    run = overview(ramp(900) + b"stray,90,0,0\nlast,50,0,0\n", standard="n0")["figures"][2]
    shown = points(run)
    assert (
        len(shown) == 600 and shown["n1"][:2] == (1, 0.01) and shown["stray"] == (900, 40, "fail")
    )
    assert (run["title"]["fields"]["shown"], run["title"]["fields"]["rows"]) == ("600", "901")


def test_without_a_standard_the_colours_are_drawn_and_named():
    found = overview(LOTS + b"vivid,50,-90,10\n", standard="", tolerance="")
    (figure,) = found["figures"]
    assert found["summary"]["headline"]["fields"]["first"]["fields"] == {"count": "5"}
    assert points(figure)["B"][:2] == (13, 6) and figure["equal"] and figure["on_grey"]
    assert figure["series"][0]["marked"] == [False] * 4 + [True]
    assert found["header"][-1]["code"] == "space.soil" and not found["has_spectra"]


def test_the_second_light_is_in_the_table_and_the_run_chart():
    file = text_table(["name", *NM], ["S", *PERCENT[0]], ["A", *PERCENT[2]]).encode()
    found = overview(file, illuminant="D65", second="F11")
    direct = overview(file, illuminant="F11")["rows"][1]["cells"][0]
    assert found["has_spectra"] and found["header"][4] == "ΔE (F11)"
    assert found["rows"][1]["cells"][4] == direct
    close(found["figures"][2]["series"][2]["y"], [float(direct)], 5e-4)


def test_what_was_assumed_is_marked():
    findings = overview(illuminant="D65", file_illuminant="D65")["understood"]["findings"]
    said = {each["label"]["code"]: (each["value"], each["assumed"]) for each in findings}
    assert said["label.names"] == ("name", False)
    assert (said["label.illuminant"], said["label.observer"]) == (("D65", False), ("2°", True))
