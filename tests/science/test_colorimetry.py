import numpy as np
import pytest
from scipy.interpolate import CubicSpline
from scipy.spatial import ConvexHull

import shikisa
from shikisa.colorimetry.lights import ILLUMINANTS
from shikisa.colorimetry.locus import inside_locus, is_possible
from shikisa.colorimetry.spectrum import WAVELENGTHS, on_grid
from shikisa.colorimetry.srgb import in_gamut
from shikisa.munsell.spectra.chips import matt_chips
from support import close, refused
from support.colours import WHITE
from support.peers import WHITE_XY, colour, peer_functions, peer_XYZ
from support.simulated import random_rgb

XYZ = shikisa.sRGB_to_XYZ(np.vstack([random_rgb(300), random_rgb(50, 1) / 20 + 0.001]), WHITE)
NM = np.arange(400, 701, 10)


@pytest.mark.parametrize(
    ("illuminant", "observer", "X", "Z"),
    [
        ("C", 2, 98.072, 118.225),
        ("D65", 2, 95.043, 108.880),
        ("D65", 10, 94.812, 107.324),
        ("A", 2, 109.849, 35.582),
    ],
)
def test_whites(illuminant, observer, X, Z):
    close(shikisa.white_point(illuminant, observer), [X, 100, Z], 5e-4)


@pytest.mark.parametrize("observer", [2, 10])
@pytest.mark.parametrize("illuminant", ILLUMINANTS)
def test_sums_agree_with_colour_science(illuminant, observer):
    chips = matt_chips()[1][::100]
    ours = shikisa.spectrum_to_XYZ(shikisa.Spectrum(WAVELENGTHS, chips), illuminant, observer)
    close(ours, peer_XYZ(chips, illuminant, observer), 1e-4)


def test_spaces_agree_with_colour_science():
    lab = shikisa.XYZ_to_Lab(XYZ, WHITE)
    close(lab, colour.XYZ_to_Lab(XYZ / 100, WHITE_XY), 1e-9)
    close(shikisa.Lab_to_LCh(lab)[:300], colour.Lab_to_LCHab(lab)[:300], 1e-9)
    close(shikisa.XYZ_to_Luv(XYZ, WHITE), colour.XYZ_to_Luv(XYZ / 100, WHITE_XY), 1e-9)
    close(shikisa.XYZ_to_xyY(XYZ, WHITE), colour.XYZ_to_xyY(XYZ), 1e-12)
    close(shikisa.XYZ_to_uv(XYZ, WHITE), colour.xy_to_Luv_uv(colour.XYZ_to_xy(XYZ)), 1e-12)


def test_srgb_agrees_with_colour_science():
    rgb = random_rgb(200)
    theirs = colour.sRGB_to_XYZ(rgb, WHITE_XY, "Bradford")
    # Its matrix is the standard's, rounded to four decimals.
    close(shikisa.sRGB_to_XYZ(rgb, WHITE), 100 * theirs, 0.01)


@pytest.mark.parametrize("space", ["Lab", "Luv", "Hunter", "sRGB"])
def test_round_trips_include_black_and_white(space):
    there, back = getattr(shikisa, f"XYZ_to_{space}"), getattr(shikisa, f"{space}_to_XYZ")
    colours = np.vstack([XYZ, [0, 0, 0], WHITE])
    close(back(there(colours, WHITE), WHITE), colours, 1e-9)


def test_black_takes_the_chromaticity_of_the_white():
    close(shikisa.XYZ_to_xyY([0, 0, 0], WHITE), [*WHITE_XY, 0], 1e-12)


def test_coarse_spectra_take_a_cubic_spline_with_the_ends_held():
    values = np.random.default_rng(0).random((5, len(NM)))
    expected = CubicSpline(NM, values, axis=1)(WAVELENGTHS.clip(400, 700))
    close(on_grid(shikisa.Spectrum(NM, values)), expected, 1e-12)


@pytest.mark.parametrize(
    ("wavelengths", "level", "code"),
    [
        (NM[2:], 0.5, "spectrum_range"),
        (NM[:-1], 0.5, "spectrum_range"),
        (np.arange(400, 701, 25), 0.5, "spectrum_gap"),
        (NM[::-1], 0.5, "spectrum_order"),
        (NM, 50, "spectrum_scale"),
        (NM, 3.1, "spectrum_scale"),
        (NM, -0.06, "spectrum_scale"),
    ],
)
def test_unusable_spectra(wavelengths, level, code):
    with refused(code):
        shikisa.spectrum_to_XYZ(shikisa.Spectrum(wavelengths, np.full(len(wavelengths), level)))


@pytest.mark.parametrize("level", [-0.04, 2.9])
def test_noise_and_fluorescence_may_leave_0_to_1(level):
    close(on_grid(shikisa.Spectrum(NM, np.full(len(NM), level))), level, 1e-12)


def test_a_colour_is_in_gamut_if_it_rounds_to_an_8_bit_code():
    codes = np.array([[-0.4, 0, 255.4], [-0.6, 9, 9], [9, 9, 255.6]])
    assert in_gamut(codes / 255).tolist() == [True, False, False]


def test_conditions_by_any_spelling():
    close(shikisa.white_point("fl02", "10°"), shikisa.white_point("F2", 10), 0)
    with refused("illuminant", "D65"):
        shikisa.white_point("D66")
    with refused("observer", "2 or 10"):
        shikisa.white_point("C", 5)


def test_a_caller_cannot_spoil_the_cached_white():
    shikisa.white_point()[:] = 0
    assert shikisa.white_point()[1] == 100


@pytest.mark.parametrize("step", [0.25, 1, 2])
@pytest.mark.parametrize("centre", [452, 532, 633])
def test_a_fine_spectrum_is_integrated_and_not_sampled(step, centre):
    nm = np.arange(380, 780.1, step)
    line = np.exp(-0.5 * ((nm - centre) / 1.5) ** 2)
    functions = colour.MSDS_CMFS["CIE 1931 2 Degree Standard Observer"][nm]
    expected = 100 * line @ functions / functions[:, 1].sum()
    close(shikisa.spectrum_to_XYZ(shikisa.Spectrum(nm, line), "E"), expected, 0.01)


@pytest.mark.parametrize("observer", [2, 10])
def test_the_locus_is_the_hull_of_the_spectrum(observer):
    functions = peer_functions(observer)
    hull = ConvexHull(colour.XYZ_to_xy(functions)).equations
    xy = np.random.default_rng(0).uniform(0.001, 0.9, (20_000, 2))
    beyond, inside = (xy @ hull[:, :2].T + hull[:, 2]).max(axis=1), inside_locus(*xy.T, observer)
    # It allows 0.004 for the curve's bulge between two bands, and its edges are 2° apart.
    assert inside[beyond < 0.003].all() and not inside[beyond > 0.02].any()
    assert is_possible(
        np.array([[0, 0, 0], [1, 1, 1], [-1, -1, -1], [9, 1, 0]]), observer
    ).tolist() == [True, True, False, False]


def test_readings_4_nm_apart_are_integrated_too():
    # Each reading stands for its 4 nm, wherever the 5 nm grid falls.
    nm = np.arange(380, 781, 4)
    close(on_grid(shikisa.Spectrum(nm, 1.0 * (nm == 560))).sum() * 5, 4, 0.01)


@pytest.mark.parametrize(
    ("wavelengths", "values"), [(500, 0.5), ([NM], [NM / 1000]), (NM, [0.5, 0.5])]
)
def test_a_spectrum_needs_one_value_for_each_of_a_row_of_wavelengths(wavelengths, values):
    with refused("spectrum_shape"):
        shikisa.Spectrum(wavelengths, values)


def test_readings_outside_380_to_780_nm_are_ignored():
    nm = np.arange(340, 831, 10)
    close(on_grid(shikisa.Spectrum(nm, np.where((nm < 380) | (nm > 780), 90, 0.4))), 0.4, 1e-12)


def test_the_spline_through_uneven_readings():
    nm = np.array([395, 400, 417, 425, *range(440, 681, 20), 688, 705])
    values = np.random.default_rng(0).random(len(nm))
    close(
        on_grid(shikisa.Spectrum(nm, values)),
        CubicSpline(nm, values)(WAVELENGTHS.clip(395, 705)),
        1e-12,
    )


def test_a_gap_outside_400_to_700_nm_does_no_harm():
    nm = [360, *NM, 780]
    close(on_grid(shikisa.Spectrum(nm, np.full(len(nm), 0.4))), 0.4, 1e-12)


@pytest.mark.parametrize("lab", [[50, 1e-12, -1e-30], [50, -1e-12, 1e-12], [50, 10, -1e-30]])
def test_rounding_gives_no_hue_to_a_grey_and_never_360(lab):
    assert shikisa.Lab_to_LCh(lab)[2] == 0


@pytest.mark.parametrize(
    ("first", "last", "further"), [(402, 700, (0.1, 0)), (400, 698, (0, -0.1))]
)
def test_a_spectrum_may_stop_2_nm_short_and_no_more(first, last, further):
    close(on_grid(shikisa.Spectrum(np.linspace(first, last, 31), np.full(31, 0.4))), 0.4, 1e-12)
    with refused("spectrum_range"):
        on_grid(
            shikisa.Spectrum(np.linspace(*np.add((first, last), further), 31), np.full(31, 0.4))
        )
