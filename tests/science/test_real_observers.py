"""Stiles and Burch's observers."""

import numpy as np
import pandas as pd
from scipy.interpolate import CubicSpline

from shikisa.colorimetry.condition import condition
from shikisa.observers.stiles_burch import people, runs
from shikisa.views.reflectance import reflectance
from support import ROOT
from support.peers import GRID, colour, peer_functions, peer_power, peer_white
from support.requests import ask

TABLE = pd.read_csv(ROOT / "data" / "stiles_burch_observers.csv")
CIE_1964 = np.array(
    [[0.341080, 0.189145, 0.387529], [0.139058, 0.837460, 0.073316], [0, 0.039553, 2.026200]]
)


def test_53_runs_are_49_people():
    assert runs().functions.shape == (53, 3, 35)
    assert people().functions.shape == (49, 3, 35)
    assert np.isfinite(runs().functions).all()
    assert people().age[[0, -1]].tolist() == [16.5, 54.5]


def test_their_mean_is_the_published_one():
    nm = runs().wavelengths
    published = colour.MSDS_CMFS["Stiles & Burch 1959 10 Degree RGB CMFs"]
    rgb = np.linalg.solve(CIE_1964, runs().functions.mean(axis=0))
    np.testing.assert_allclose(rgb.T, published[nm], atol=0.01)
    # The CIE's 10° observer is a smoothed mean of these and Speranskaya's.
    standard = CubicSpline(GRID, peer_functions(10))(nm)
    assert (
        abs(people().functions.mean(axis=0).T - standard).max(axis=0) < 0.05 * standard.max(axis=0)
    ).all()


def test_the_peaks_of_their_spread():
    spread = runs().functions.std(axis=0, ddof=1)
    assert spread.max(axis=1).round(3).tolist() == [0.091, 0.037, 0.147]
    assert runs().wavelengths[spread.argmax(axis=1)].round().tolist() == [588, 500, 465]


def test_what_the_oldest_sees_is_a_plain_sum_over_both_runs():
    pair = {"a": "5R 5/6", "b": "5PB 5/6"}
    spectra = np.array([reflectance(text, condition("A", 10)).values for text in pair.values()])
    rgb = TABLE[TABLE.observer == 1].groupby("nm")[["r", "g", "b"]].mean()
    inside = (GRID > 392) & (GRID < 714)
    weights = CubicSpline(rgb.index, rgb.values @ CIE_1964.T)(GRID[inside])
    weights *= peer_power("A")[inside, None]
    white = peer_white("A", 10)
    XYZ = spectra[:, inside] @ weights / weights.sum(axis=0) * white
    first, second = colour.XYZ_to_Lab(XYZ / 100, colour.XYZ_to_xy(white))
    oldest = ask("real_observers", illuminant="A", **pair)["result"]["people"][-1]
    assert oldest["age"] == 54
    assert oldest["difference"] == f"{np.linalg.norm(first - second):.2f}"


def test_everyone_accepts_equal_spectra_and_not_a_metamer():
    def differences(**changes):
        return [
            float(each["difference"])
            for each in ask("real_observers", **changes)["result"]["people"]
        ]

    assert differences(strength="0") == [0] * 49
    assert min(differences()) > 0


def test_a_small_field_is_remarked_on():
    for observer, is_remarked in (("2", True), ("10", False)):
        notes = ask("real_observers", observer=observer)["result"]["notes"]
        assert ("note.real_field" in [note["code"] for note in notes]) == is_remarked
