"""Each sample is matched to its nearest like standard."""

import colour
import numpy as np
import pytest

from shikisa import Samples, ShikisaError, Specification, judge, read

PEERS = {"cie76": "CIE 1976", "cie94": "CIE 1994", "cmc": "CMC", "ciede2000": "CIE 2000"}
BY_MODE = b"name,specular,L,a,b\nRed,SCI,50,30,10\nRed,SCE,46,30,10\nBlue,SCI,50,0,-30\n"


@pytest.mark.parametrize("formula", PEERS)
def test_the_nearest_two_are_those_of_brute_force(formula):
    lab = np.random.default_rng(1).uniform((30, -25, -25), (80, 25, 25), (700, 3))
    standards = lab[:300]
    samples = lab[300:]
    pairs = np.broadcast_arrays(standards, samples[:, None])
    gaps = colour.delta_E(*pairs, method=PEERS[formula])
    order = gaps.argsort(axis=1)
    library = Samples.from_lab(standards, range(300))
    found = judge(Samples.from_lab(samples), formula=formula, standards=library).columns
    assert found["standard"].astype(int).tolist() == order[:, 0].tolist()
    assert found["runner_up"].astype(int).tolist() == order[:, 1].tolist()
    np.testing.assert_allclose(found["delta_e"], np.sort(gaps)[:, 0], atol=1e-8)
    np.testing.assert_allclose(found["runner_up_delta_e"], np.sort(gaps)[:, 1], atol=1e-8)
    if formula in ("cie94", "cmc"):
        swapped = colour.delta_E(*pairs[::-1], method=PEERS[formula])
        assert (swapped.argmin(axis=1) != order[:, 0]).any()


def test_only_a_like_standard_is_matched():
    lots = read(b"name,specular,L,a,b\nA,SCE,50,30,10\nB,SCI,50,30,10\nC,,50,30,10\nD,SCI,x,1,1\n")
    result = judge(lots, None, "cie76", 1, standards=read(BY_MODE))
    assert result.columns["verdict"].tolist() == ["fail", "pass", "", ""]
    assert result.columns["runner_up"].tolist() == ["", "Blue", "", ""]
    np.testing.assert_allclose(result.columns["runner_up_delta_e"], [np.nan, 50, np.nan, np.nan])
    assert "does not say which" in result.errors[2]
    with pytest.raises(ShikisaError, match="no SCE reading"):
        judge(lots[0], standards=read(BY_MODE)[[0, 2]])


def test_standards_keep_their_condition():
    standards = Samples.from_lab([50, 0, 0], ["Grey"], "D65", 10)
    with pytest.raises(ShikisaError, match="D65/10°"):
        judge(Samples.from_lab([50, 0, 0], ["A"], "A", 2), standards=standards)
    assert judge(Samples.from_munsell("N 5"), standards=standards).columns["observer"][0] == 10


def test_a_bad_or_repeated_standard_is_told():
    standards = read(b"name,L,a,b\nA,50,0,0\nA,50,0,0\nB,60,0,0\nB,70,0,0\nC,x,0,0\nD,20,0,0\n")
    result = judge(Samples.from_lab([51, 0, 0]), formula="cie76", standards=standards)
    assert result.columns["standard"][0] == "A"
    assert result.columns["runner_up"][0] == "B (line:4)"
    assert "left out for an error: 1" in repr(result)


@pytest.mark.parametrize("other", [{"standard": "Red"}, {"convert": True}])
def test_two_kinds_of_standard_are_refused(other):
    with pytest.raises(ShikisaError, match="file of standards"):
        Specification(standards=read(BY_MODE), **other)
