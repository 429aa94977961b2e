import numpy as np
import pytest

import shikisa
from shikisa import Spectrum, observers
from shikisa.colorimetry.condition import Condition
from shikisa.colorimetry.lights import ILLUMINANTS
from shikisa.colorimetry.spectrum import WAVELENGTHS
from shikisa.munsell.lattice import real_colours
from shikisa.munsell.spectra.chips import matt_chips
from shikisa.observers.deviate import index_from_XYZ
from support import close, refused
from support.colours import WHITE
from support.peers import colour, peer_XYZ

CHIPS = Spectrum(WAVELENGTHS, matt_chips()[1][::60])
# Metamers with a slight mismatch, so that the corrections have work to do.
NEAR = Spectrum(WAVELENGTHS, observers.make_metamer(CHIPS, 0.8, "D65", 10).values * 0.99 + 0.002)


def test_nakanos_example_of_the_observer_index():
    index = index_from_XYZ(
        np.array([[30.29, 24.41, 4.325], [30.31, 24.42, 4.320]]),
        np.array([[29.22, 24.09, 4.333], [29.36, 24.11, 4.402]]),
        np.array([94.81, 100, 107.32]),
    )
    close(index.corrected_XYZ, [29.34, 24.10, 4.407], 1e-3)
    close(index.lab, [[56.18, 26.63, 55.83], [56.19, 27.04, 55.46]], 0.01)
    close(index.value, 0.56, 0.005)
    assert index.grade == "C"


def test_grades_follow_the_index():
    first = shikisa.munsell_to_spectrum([20, 5, 2])
    strengths = np.linspace(0, 1, 60)
    second = Spectrum(WAVELENGTHS, [observers.make_metamer(first, s).values for s in strengths])
    index = observers.observer_index(first, second)
    assert set(index.grade) == {"A", "B", "C"}
    assert index.value[index.grade == "A"].max() <= 0.2 < index.value[index.grade == "B"].min()
    assert index.value[index.grade == "B"].max() <= 0.5 < index.value[index.grade == "C"].min()


def test_the_age_index_is_the_observer_index_where_the_factor_runs_from_0_to_1():
    by_age = observers.age_index(CHIPS, NEAR, 2.31 / 0.064, 3.31 / 0.064, "D65", 10)
    close(by_age, observers.observer_index(CHIPS, NEAR, "D65", 10).value, 1e-9)
    close(observers.age_index(CHIPS, NEAR, 50, 50), 0, 1e-9)


@pytest.mark.parametrize("observer", [2, 10])
@pytest.mark.parametrize("light", ILLUMINANTS)
def test_identical_spectra_have_index_0(light, observer):
    same = Spectrum(WAVELENGTHS, np.vstack([CHIPS.values, np.zeros(81), np.ones(81)]))
    close(observers.observer_index(same, same, light, observer).value, 0, 1e-9)
    close(observers.age_index(same, same, 20, 70, light, observer), 0, 1e-9)
    close(observers.individual_mismatch(same, same, light, observer), 0, 1e-9)
    for correction in ("multiplicative", "additive"):
        index = observers.illuminant_index(
            same, same, light, "D65", observer, correction=correction
        )
        close(index, 0, 1e-9)


@pytest.mark.parametrize("light", ["A", "F2", "F11", "LED-B3"])
def test_the_illuminant_index_against_colour_science(light):
    # Its order: sample and standard under the test light, then under the reference.
    lights, spectra = [light, light, "D65", "D65"], [NEAR, CHIPS, NEAR, CHIPS]
    XYZ = [peer_XYZ(s.values, name, 10) / 100 for s, name in zip(spectra, lights, strict=True)]
    whites = [colour.XYZ_to_xy(peer_XYZ(np.ones(81), name, 10)) for name in lights]
    lab = list(map(colour.XYZ_to_Lab, XYZ, whites))
    peer = colour.difference.metamerism_index
    additive = peer.Lab_to_metamerism_index(*lab, correction="Additive", method="CIE 1976")
    ours = observers.illuminant_index(CHIPS, NEAR, light, "D65", 10, correction="additive")
    close(ours, additive, 1e-4)

    # Its XYZ form takes Lab against D65/2° whatever the light, so scale XYZ to that white.
    to_D65 = colour.xy_to_XYZ([0.3127, 0.3290])
    scaled = [each / colour.xy_to_XYZ(xy) * to_D65 for each, xy in zip(XYZ, whites, strict=True)]
    theirs = peer.XYZ_to_metamerism_index(*scaled, correction="Multiplicative", method="CIE 1976")
    close(observers.illuminant_index(CHIPS, NEAR, light, "D65", 10), theirs, 1e-4)


@pytest.mark.parametrize("variant", range(1, 7))
@pytest.mark.parametrize("viewing", [("C", 2), ("D65", 10), ("A", 2), ("F11", 10)])
def test_generated_metamers_match_and_stay_within_bounds(viewing, variant):
    values = shikisa.munsell_to_spectrum(real_colours()[::9]).values
    first = Spectrum(WAVELENGTHS, np.vstack([values[np.isfinite(values[:, 0])], np.zeros(81)]))
    second = observers.make_metamer(first, 1, *viewing, variant=variant)
    close(*(shikisa.spectrum_to_XYZ(each, *viewing) for each in (first, second)), 1e-6)
    assert second.values.min() >= 0 and second.values.max() <= 1


def test_a_metamer_is_smooth_and_grows_with_its_strength():
    grey = Spectrum(WAVELENGTHS, np.full(81, 0.4))
    none, half, full = (observers.make_metamer(grey, s).values - 0.4 for s in (0, 0.5, 1))
    close(none, 0, 0)
    close(2 * half, full, 1e-12)
    assert np.abs(full).max() > 0.15 > 3 * np.abs(np.diff(full, 2)).max()


def test_short_or_percent_spectra_are_refused():
    with refused("spectrum_range", "400–700"):
        observers.observer_index(CHIPS, Spectrum(WAVELENGTHS[10:], np.full(71, 0.5)))
    with refused("spectrum_scale", "100"):
        observers.observer_index(CHIPS, Spectrum(WAVELENGTHS, np.full(81, 50)))


@pytest.mark.parametrize(
    ("age", "uv"), [(15, [0.2036, 0.4537]), (40, [0.2105, 0.4737]), (65, [0.2223, 0.4965])]
)
def test_equal_energy_white_by_age(age, uv):
    # These figures join the 10 nm table by straight lines; our spline moves v′ by up to 4e-5.
    close(observers.uv_at_age(Spectrum(WAVELENGTHS, np.ones(81)), age), uv, 5e-5 + 4e-5)


def test_four_whites_coincide_at_40_and_part_at_other_ages():
    whites = observers.white_metamers()
    spread = {age: np.ptp(observers.uv_at_age(whites, age), axis=0).max() for age in (15, 40, 65)}
    assert whites.values.shape == (4, 81) and whites.values.min() >= 0
    assert spread[40] < 1e-12 and min(spread[15], spread[65]) > 0.005


@pytest.mark.parametrize("field", [2, 10])
def test_cone_fundamentals_are_stockman_and_sharpes(field):
    ours = observers.cone_fundamentals(32, field)
    published = colour.MSDS_CMFS[f"Stockman & Sharpe {field} Degree Cone Fundamentals"]
    theirs = published[ours.wavelengths].T
    close(ours.values, theirs / theirs.max(axis=1, keepdims=True), 1e-3)


def test_a_redder_L_cone_needs_less_red_in_the_rayleigh_match():
    cones = (observers.cone_fundamentals(shift=(nm, 0, 0)) for nm in (-4, -2, 0, 2, 4))
    shares = list(map(observers.rayleigh_match, cones))
    assert (np.diff(shares) < -0.01).all()
    close(shares[2], 0.5, 1e-12)


def test_individuals_disagree_about_a_metamer():
    gaps = observers.individual_mismatch(CHIPS, NEAR, "D65", 10)
    assert gaps.shape == (len(CHIPS.values), 10)
    # Asano's first observer is the average one.
    assert gaps[:, 0].mean() < gaps.mean() / 2


def test_the_cie_109_example():
    seen = observers.corresponding_colour([28, 21.26, 5.27], [0.4476, 0.4074], [0.3127, 0.3290])
    close(seen, [24.034, 21.156, 17.643], 5e-4)


def test_cie_109_against_colour_science_at_other_levels():
    XYZ, lights = CHIPS.values @ Condition("A").weights, ([0.4476, 0.4074], [0.3101, 0.3162])
    theirs = colour.adaptation.chromatic_adaptation_CIE1994(XYZ, *lights, 30, 200, 1500)
    ours = observers.corresponding_colour(XYZ, *lights, 200, 1500, 0.3)
    close(ours, theirs, 1e-3)


def test_no_change_of_light_changes_nothing():
    close(observers.corresponding_colour(WHITE / 3, [0.31, 0.32], [0.31, 0.32]), WHITE / 3, 1e-9)


@pytest.mark.parametrize("xy", [[0.3, 0], [0.8, 0.3]])
def test_a_light_that_cannot_exist_is_refused(xy):
    with refused("light_xy"):
        observers.corresponding_colour(WHITE, xy, [0.31, 0.32])
