"""Limits on each axis, and Munsell ranges."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shikisa import ShikisaError, judge, read
from shikisa.quality.limits import read_limits, typeset
from support import close, refused
from support.command import shikisa
from support.oracles import cielab_parts
from support.requests import ask
from support.tiles import text_table

LOTS = b"name,L,a,b\nStd,50,30,0\nlight,50.8,30,0\ndark,49.4,30,0\nred,50,30.5,0\nblue,50,30,-1\n"
RULE = "H=0R:4.9YR, 4<=V<8.5, C<=3 | H=5YR:5Y, V>=4, C<=4 | H=N, V=3:9"


def lots(limits, **more):
    return judge(read(LOTS, "C", 2), "Std", "cie76", limits=limits, **more).columns


def walls(limits, *notations):
    samples = read(text_table(["name,munsell"], *enumerate(notations)).encode())
    return judge(samples, limits=limits).columns


@pytest.mark.parametrize(
    ("limits", "failed"),
    [
        ("dL=-0.5:0.8,da=0.4", ["", "dL < -0.5", "da > 0.4", ""]),
        ("ΔL*≦0.7、 Δb*≧－0.9", ["dL > 0.7", "", "", "db < -0.9"]),
        ("dL=:0.8; dC=±0.4", ["", "", "dC > 0.4", ""]),
        ("dL<0.8, dL>-0.6", ["dL >= 0.8", "dL <= -0.6", "", ""]),
        ("dH=-0.9:", ["", "", "", "dH < -0.9"]),
        ("dL=0.2:1", ["", "dL < 0.2", "dL < 0.2", "dL < 0.2"]),
    ],
)
def test_the_verdict_names_the_limit_that_failed(limits, failed):
    columns = lots(limits)
    assert columns["failed_limits"].tolist() == ["", *failed]
    assert columns["verdict"].tolist() == ["pass", *("fail" if each else "pass" for each in failed)]


def test_limits_with_a_tolerance_are_on_cielab_whatever_the_formula():
    assert lots("db=0.5", tolerance=0.7)["failed_limits"][[1, 4]].tolist() == [
        "dE > 0.7",
        "dE > 0.7, db < -0.5",
    ]
    lab = np.random.default_rng(0).normal([50, -20, 30], 3, (200, 3)).round(3)
    samples = read(
        text_table(["name,L,a,b"], *([n, *row] for n, row in enumerate(lab))).encode(), "C", 2
    )
    found = judge(samples, [50, -20, 30], "cmc", limits="dC=-2:3,dH=2.5").columns
    _, dC, dH = cielab_parts(np.tile([50, -20, 30], (200, 1)), lab).T
    close([found["delta_C"], found["delta_H"]], [dC, dH], 1e-9)
    assert ((found["verdict"] == "pass") == ((dC >= -2) & (dC <= 3) & (abs(dH) <= 2.5))).all()


@pytest.mark.parametrize(
    ("notation", "failed"),
    [
        ("10RP 4/3", ""),
        ("4.9YR 8.4/3", ""),
        ("4.9YR 8.5/3", "V >= 8.5 (range 1)"),
        ("4.94YR 5/3.5", "C > 3 (range 1)"),
        ("4.96YR 5/3.5", ""),
        ("5Y 9/4.04", ""),
        ("10YR 3/6", "V < 4 (range 2), C > 4 (range 2)"),
        ("5.1Y 5/1", "hue not allowed"),
        ("9.9RP 5/1", "hue not allowed"),
        ("N 3", ""),
        ("N 9.5", ""),
        ("N 2", "V < 3 (range 3)"),
    ],
)
def test_any_of_several_munsell_ranges_will_do(notation, failed):
    columns = walls(RULE, notation)
    assert (columns["failed_limits"][0], columns["verdict"][0]) == (
        failed,
        "fail" if failed else "pass",
    )


def test_a_range_may_pass_10RP_or_be_a_family():
    hues = [f"{hue} 5/2" for hue in ("2.5RP", "7.5RP", "5R", "10R", "5YR", "10YR", "5G")]
    for limits, expected in (
        ("H=5RP:5R", "0110000"),
        ("h=yr", "0001110"),
        ("H=0R:10RP", "1111111"),
        ("H=YR:R", "1111111"),
        ("H=YR:10R", "1111111"),
        ("H=10R:10R", "0001000"),
    ):
        assert "".join(str(int(v == "pass")) for v in walls(limits, *hues)["verdict"]) == expected


def test_a_colour_with_no_notation_gets_no_verdict():
    result = judge(read(b"name,L,a,b\nwall,50,1,2\nglow,110,0,0\n", "C", 2), limits="C<=4")
    assert result.columns["verdict"].tolist() == ["pass", ""] and "no Munsell" in result.errors[1]


def test_a_range_applies_to_the_standard_too():
    assert lots("dL=1, C<=2")["verdict"].tolist() == ["fail"] * 5


def test_limits_that_need_a_standard_are_never_passed_over():
    for limits, tolerance in (("dL=1", None), ("dL=1, C<=9", None), ("C<=9", 1)):
        with refused("tolerance_alone"):
            judge(read(LOTS, "C", 2), limits=limits, tolerance=tolerance)


@pytest.mark.parametrize(
    ("limits", "code"),
    [
        ("dL", "limit"),
        ("dL=0,5", "limit"),
        ("dL=-0.5", "limit"),
        ("dL=:", "limit"),
        ("dx=1", "limit"),
        ("C=4", "limit"),
        ("dL=1 da=1", "limit"),
        ("dh=1", "limit_hue_angle"),
        ("dE=1", "limit_delta_e"),
        ("dL=1:-1", "limit_empty"),
        ("V>5,V<5", "limit_empty"),
        ("dL=1,dL=2", "limit_twice"),
        ("dL=1\ndL=2", "limit_twice"),
        ("dL=1 5", "limit"),
        ("dL=1 .5", "limit"),
        ("dL=2*3", "limit"),
        ("dL=1e999", "limit"),
        ("C<=1,5", "limit"),
        ("H=2,5YR:5Y", "limit_hue"),
        ("H=10R:R", "limit_hue"),
        ("dL=0.5 or da=0.4", "limit_axis_alternative"),
        ("dL=0.5 OR\nda=0.4", "limit_axis_alternative"),
        ("dL=1|dL=2", "limit_axis_alternative"),
        ("dL=1 | H=N", "limit_axis_alternative"),
        ("H=N |\ndL=1", "limit_axis_alternative"),
        ("dL=1, H=R | da=1, H=N", "limit_axis_alternative"),
        ("dL=1, H=R\nda=1, H=N", "limit_axis_alternative"),
        ("H=R | H=N, dL=1", "limit_axis_alternative"),
        ("H=R\ndL=1\nH=N", "limit_axis_alternative"),
        ("H=5YR:5Y\nV=4:8\nC<=4", "limit_line_break"),
        ("V>=4\r\n\r\nV<8", "limit_line_break"),
        ("H=R | H=Y\nC<=4", "limit_line_break"),
        ("H=R\ndL=1\nC<=4", "limit_line_break"),
        ("H=R,H=Y", "limit_twice"),
        ("V=40:80", "limit_range"),
        ("H=5YR", "limit_hue"),
        ("H=15:25", "limit_hue"),
        ("H=12R:5Y", "limit_hue"),
        ("|".join(["H=R"] * 25), "too_many_ranges"),
    ],
)
def test_a_limit_that_is_unclear_is_refused(limits, code):
    with refused(code):
        read_limits(limits)


def test_a_refusal_quotes_what_was_typed():
    with pytest.raises(ShikisaError, match=r"“H=5YR:5Y, V=4:8”.*“H=5YR:5Y \| V=4:8”"):
        walls("H=5YR:5Y\nV=4:8\nC<=4", "5PB 5/8")
    with pytest.raises(ShikisaError, match=r"“dL=0,5”.*point for decimals"):
        read_limits("dL=0,5")


@pytest.mark.parametrize(
    ("typed", "reported"),
    [
        ("dL ±0.5", "-0.5<=dL<=0.5"),
        ("ΔL* +/- 0.5", "-0.5<=dL<=0.5"),
        ("dL=0", "0<=dL<=0"),
        ("dL<=0.5\nda>1", "dL<=0.5, da>1"),
        ("C<=3,4<=V<8", "4<=V<8, C<=3"),
        ("H=YR, C<=4\nH=N", "H=0YR:10YR, C<=4 | H=N"),
        ("V>=8\nV<=2", "V>=8 | V<=2"),
        ("H=YR,\nC<=4", "H=0YR:10YR, C<=4"),
        ("H=YR |\nC<=4", "H=0YR:10YR | C<=4"),
        ("dL<1\nH=YR\nH=N", "dL<1, H=0YR:10YR | H=N"),
        ("H=YR | H=N\ndL<1", "dL<1, H=0YR:10YR | H=N"),
        ("H=YR, dL<1", "dL<1, H=0YR:10YR"),
        ("H=YR:R | H=N", "H=0R:10RP | H=N"),
        ("H=10RP:10RP", "H=10RP:10RP"),
        # These two are in the form of earlier exports.
        ("-1e-05<=dL<=1e-05", "-0.00001<=dL<=0.00001"),
        ("da<=1, H=5YR:5Y, 4<=V<8 | H=N", "da<=1, H=5YR:5Y, 4<=V<8 | H=N"),
    ],
)
def test_limits_are_reported_as_they_were_understood(typed, reported):
    assert str(read_limits(typed)) == reported


def test_a_failed_limit_keeps_its_digits():
    failed = lots("dL=-0.00001:0.12345678")["failed_limits"]
    assert failed[1:3].tolist() == ["dL > 0.12345678", "dL < -0.00001"]


def test_a_grey_may_be_tinted_up_to_the_chroma_given():
    notations = ("5Y 7/0.3", "5PB 7/0.5", "N 7", "5Y 7/0.6")
    assert walls("H=N, C<=0.5", *notations)["failed_limits"].tolist() == ["", "", "", "C > 0.5"]
    assert walls("H=N", *notations)["verdict"].tolist() == ["fail", "fail", "pass", "fail"]
    figures = ask("batch", LOTS, limits="H=N, C<=1.5")["result"]["figures"]
    assert lines_of(figures, "range-1")[0] == {1.5}


@st.composite
def intervals(draw, name, least, most):
    ends = st.lists(st.floats(least, most), min_size=2, max_size=2, unique=True)
    low, high = sorted(draw(ends))
    forms = [
        "{0}={1}:{2}",
        "{1}<{0}<={2}",
        "{1}≤{0}<{2}",
        "{0}>{1}",
        "{0}=:{2}",
        "{0}>={1},{0}<{2}",
    ]
    return draw(st.sampled_from(forms)).format(name, low, high)


def some_of(*limits):
    """One or more of the limits, with commas."""
    chosen = st.tuples(*(st.just("") | limit for limit in limits)).filter(any)
    return chosen.map(lambda items: ", ".join(filter(None, items)))


FAMILY = st.sampled_from(["R", "YR", "Y", "GY", "G", "BG", "B", "PB", "P", "RP"])
HUE = st.builds("{}{}".format, st.sampled_from([0, 5, 10]) | st.floats(0, 10), FAMILY)
HUES = st.one_of(
    st.just("H=N"),
    st.builds("H={}:{}".format, HUE, HUE),
    st.builds("H={}:{}".format, FAMILY, FAMILY),
)
AXIS_LIMITS = some_of(*(intervals(name, -1e7, 1e7) for name in ("dL", "da", "db", "dC", "dH")))
RANGE = some_of(HUES, intervals("V", 0, 10), intervals("C", 0, 64))


@settings(max_examples=300, derandomize=True, database=None, deadline=None)
@given(st.just("") | AXIS_LIMITS, st.lists(RANGE, max_size=3))
def test_limits_read_back_as_they_are_reported(axes, ranges):
    limits = read_limits(f"{axes}, {' | '.join(ranges)}")
    assert len(limits.ranges) == len(ranges)
    assert bool(limits.axes) == bool(axes)
    assert read_limits(str(limits)) == limits
    assert read_limits(typeset(limits)) == limits
    assert "e" not in str(limits)


def test_the_command_exits_1_on_a_failed_limit(tmp_path):
    (tmp_path / "lots.csv").write_bytes(LOTS)
    flags = ("batch", tmp_path / "lots.csv", "--standard", "Std", "--strict", "--limits")
    assert [shikisa(*flags, each).status for each in ("dL=1", "dL=0.7", "dL")] == [0, 1, 2]


def lines_of(figures, key):
    figure = next(each for each in figures if each["key"] == key)
    (line,) = (
        s
        for s in figure["series"]
        if s["label"] and s["label"] == {"code": "field.limits", "fields": {}}
    )
    return {x for x in line["x"] if x is not None}, {y for y in line["y"] if y is not None}


def test_the_plots_draw_the_limits():
    limits = "dL=-0.5:0.8, da=0.4, db=-0.2:0.3, dC=0.6, dH=0.7"
    figures = ask("batch", LOTS, standard="Std", limits=limits)["result"]["figures"]
    assert lines_of(figures, "shifts") == ({-0.4, 0.4}, {-0.2, 0.3})
    assert lines_of(figures, "chroma-hue") == ({-0.6, 0.6}, {-0.7, 0.7})
    assert lines_of(figures, "lightness")[1] == {-0.5, 0.8}
    figures = ask("batch", LOTS, limits="H=5RP:5R, V=4:8, C=1:9")["result"]["figures"]
    assert lines_of(figures, "range-1") == ({1, 9}, {4, 8})
    assert lines_of(figures, "ranges") == ({0, 5, 95, 100}, {1, 9})


def test_the_plot_blames_lightness_only_where_it_failed_the_lot():
    lots = b"name,L,a,b\nStd,50,0,0\nYellow,50.7,0,0.4\nDark,49.4,0,0\n"
    reply = ask("batch", lots, standard="Std", limits="dL=-0.5:0.8, db=0.3")
    assert reply["result"]["figures"][0]["series"][-1]["names"] == ["ΔL* -0.6"]
