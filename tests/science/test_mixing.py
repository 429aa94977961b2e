import numpy as np
import pytest

from shikisa import Spectrum
from shikisa.colorimetry.mixing import mix_spectra
from support import close, refused

BANDS = np.arange(400, 701, 10)
PAINTS = np.random.default_rng(7).uniform(0.01, 0.99, (3, 31))


def mixed(paints, shares=None):
    return mix_spectra(Spectrum(BANDS, paints), shares).values


def k_over_s(reflectance):
    return (1 - reflectance) ** 2 / (2 * reflectance)


@pytest.mark.parametrize(
    ("shares", "fractions"),
    [(None, [1 / 3] * 3), ([5, 3, 2], [0.5, 0.3, 0.2]), ([0, 25, 75], [0, 0.25, 0.75])],
)
def test_k_over_s_is_the_weighted_mean(shares, fractions):
    mix = mix_spectra(Spectrum(BANDS, PAINTS), shares)
    close(mix.wavelengths, BANDS, 0)
    close(k_over_s(mix.values), fractions @ k_over_s(PAINTS), 1e-9)
    assert (mix.values <= PAINTS.max(axis=0)).all()


def test_a_paint_mixed_with_itself_is_unchanged_even_if_black_or_fluorescent():
    paint = np.linspace(0, 1.5, 31)
    close(mixed([paint, paint], [1, 4]), paint, 1e-12)


def test_each_set_of_paints_may_have_its_own_shares():
    sets = np.array([PAINTS[:2], PAINTS[1:]])
    shares = [[1, 2], [4, 1]]
    close(mixed(sets, shares), list(map(mixed, sets, shares)), 1e-12)


@pytest.mark.parametrize("gap", [np.nan, np.inf])
def test_a_missing_reading_spoils_only_its_own_mix(gap):
    sets = np.array([PAINTS, PAINTS])
    sets[0, 1, 7] = gap
    spoilt, whole = mixed(sets)
    assert np.isnan(spoilt).all()
    close(whole, mixed(PAINTS), 1e-12)


@pytest.mark.parametrize(
    ("paints", "shares", "code"),
    [
        (PAINTS[0], None, "paints_shape"),
        (PAINTS[:0], None, "paints_shape"),
        (100 * PAINTS, None, "spectrum_scale"),
        (PAINTS, [1, 1], "shares_shape"),
        (PAINTS, [1], "shares_shape"),
        (PAINTS, 1, "shares_shape"),
        ([PAINTS, PAINTS], np.ones((4, 3)), "shares_shape"),
        (PAINTS, [2, 1, -1], "shares_not_positive"),
        (PAINTS, [[1, 1, 1], [0, 0, 0]], "shares_not_positive"),
        (PAINTS, ["much", 1, 1], "not_numbers"),
    ],
)
def test_bad_input_is_named(paints, shares, code):
    with refused(code):
        mixed(paints, shares)


def test_a_bare_array_is_refused():
    with refused("not_spectrum"):
        mix_spectra(PAINTS)
