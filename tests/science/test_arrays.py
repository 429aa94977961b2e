"""Every public array function takes arrays as people have them."""

import pickle
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_array_equal

import shikisa as sk
from shikisa.colorimetry.lights import ILLUMINANTS
from shikisa.colorimetry.mixing import mix_spectra
from shikisa.colorimetry.oklab import Oklab_to_XYZ, XYZ_to_Oklab
from shikisa.colorimetry.whiteness import whiteness, yellowness
from shikisa.difference.formulas import FORMULAS
from shikisa.text import translate
from support import close, refused
from support.peers import colour

WHITE, BANDS, ROWS = np.array([95.047, 100, 108.883]), np.arange(400, 701, 10), 12
RANDOM = np.random.default_rng(11)


def between(low, high):
    return RANDOM.uniform(low, high, (ROWS, len(low)))


XYZ, XYY = between([28, 29, 25], [33, 31, 35]), between([0.3, 0.3, 20], [0.4, 0.4, 60])
LAB, LCH = between([30, -20, -20], [80, 20, 20]), between([30, 1, 0], [80, 40, 360])
HVC, RGB = between([10, 3, 2], [20, 7, 4]), between([0, 0, 0], [1, 1, 1])
PAPERS = between([86.2, 88, 100], [86.4, 88.1, 106])


class Case(NamedTuple):
    """A function of rows, some good rows, and what a row with no answer holds."""

    function: Callable
    rows: np.ndarray
    nothing: object = np.nan

    def __call__(self, rows):
        return np.asarray(self.function(rows))


def parts(sample, formula):
    return np.stack(sk.delta_e_parts([50, 5, 5], sample, formula), axis=-1)


TAKE_A_WHITE = {
    **dict.fromkeys(("XYZ_to_Lab", "XYZ_to_Luv", "XYZ_to_Hunter"), XYZ),
    **dict.fromkeys(("XYZ_to_xyY", "XYZ_to_uv", "XYZ_to_sRGB"), XYZ),
    **dict.fromkeys(("Lab_to_XYZ", "Luv_to_XYZ", "Hunter_to_XYZ"), LAB),
    "sRGB_to_XYZ": RGB,
}
# A key is a public name, then any remark.
CASES = {
    **{n: Case(partial(getattr(sk, n), white=WHITE), rows) for n, rows in TAKE_A_WHITE.items()},
    "XYZ_to_Oklab": Case(partial(XYZ_to_Oklab, white=WHITE), XYZ),
    "Oklab_to_XYZ": Case(partial(Oklab_to_XYZ, white=WHITE), LAB / (100, 400, 400)),
    "whiteness": Case(lambda rows: np.stack(whiteness(rows), axis=-1), PAPERS),
    "yellowness": Case(yellowness, PAPERS),
    "xyY_to_XYZ": Case(sk.xyY_to_XYZ, XYY),
    "Lab_to_LCh": Case(sk.Lab_to_LCh, LAB),
    "LCh_to_Lab": Case(sk.LCh_to_Lab, LCH),
    "xyY_to_munsell": Case(sk.xyY_to_munsell, XYY),
    "XYZ_to_munsell": Case(sk.XYZ_to_munsell, XYZ),
    "XYZ_to_munsell under D50": Case(partial(sk.XYZ_to_munsell, illuminant="D50"), XYZ),
    "munsell_to_xyY": Case(sk.munsell_to_xyY, HVC),
    "munsell_to_XYZ": Case(sk.munsell_to_XYZ, HVC),
    "munsell_to_XYZ under A": Case(partial(sk.munsell_to_XYZ, illuminant="A"), HVC),
    "munsell_to_spectrum": Case(lambda hvc: sk.munsell_to_spectrum(hvc).values, HVC),
    "is_extrapolated": Case(sk.is_extrapolated, HVC + np.array([0, 0, 30]), False),
    "iscc_nbs_name": Case(sk.iscc_nbs_name, HVC, ""),
    "soil_name": Case(sk.soil_name, HVC, ""),
    "soil_contrast": Case(lambda hvc: sk.soil_contrast(hvc, [15, 5, 3]), HVC, ""),
    "format_munsell": Case(sk.format_munsell, HVC, ""),
    "delta_e": Case(lambda standard: sk.delta_e(standard, [50, 5, 5]), LAB),
    **{f"delta_e_parts by {key}": Case(partial(parts, formula=key), LAB) for key in FORMULAS},
}
COLOUR_CASES = list(CASES)
CASES["spectrum_to_XYZ"] = Case(
    lambda values: sk.spectrum_to_XYZ(sk.Spectrum(BANDS, values)), between([0.1] * 31, [0.9] * 31)
)
PAINTS = sk.Spectrum(BANDS, between([0.1] * 31, [0.9] * 31)[:3])
CASES["mix_spectra"] = Case(lambda shares: mix_spectra(PAINTS, shares).values, RGB)
TAKE_NO_ROWS_OF_NUMBERS = {
    *("Samples", "Specification"),
    *("FittedFormula", "ShikisaError", "Spectrum", "white_point", "parse_munsell"),
    *("read", "judge", "parse_colour", "plot", "observers", "studies"),
}


def cases(keys):
    return pytest.mark.parametrize("case", [pytest.param(CASES[key], id=key) for key in keys])


every_case = cases(CASES)


def same(found, expected, within=1e-7):
    assert found.shape == expected.shape
    if expected.dtype.kind == "f":
        close(found, expected, within)
    else:
        assert_array_equal(found, expected)


def test_the_table_has_every_public_function():
    assert set(sk.__all__) - TAKE_NO_ROWS_OF_NUMBERS <= {key.split()[0] for key in CASES}


@every_case
def test_the_container_makes_no_difference(case):
    rows, expected = case.rows, case(case.rows)
    read_only = rows.copy()
    read_only.flags.writeable = False
    for given in (
        rows.tolist(),
        read_only,
        np.asfortranarray(rows),
        np.repeat(rows, 2, axis=1)[:, ::2],
        rows.astype(">f8"),
        rows.astype(object),
        np.ma.array(rows),
        pd.DataFrame(rows),
        pd.DataFrame(rows).astype("Float64"),
    ):
        same(case(given), expected)
    same(case(pd.Series(rows[0])), np.asarray(expected[0]))


@every_case
def test_shapes_are_kept(case):
    expected, width = case(case.rows), case.rows.shape[1]
    image = case(case.rows.reshape(2, 2, 3, width))
    same(image, expected.reshape(2, 2, 3, *expected.shape[1:]))
    assert case(np.empty((0, width))).shape == (0, *expected.shape[1:])
    assert case(np.empty((2, 0, width))).shape == (2, 0, *expected.shape[1:])


@every_case
def test_narrow_types_are_computed_in_double_precision(case):
    for dtype in (np.float32, np.float16):
        narrow = case.rows.astype(dtype)
        same(case(narrow), case(narrow.tolist()))


@cases(key for key in COLOUR_CASES if CASES[key].rows is not RGB and CASES[key].rows is not XYY)
def test_integers_are_taken_at_face_value_and_do_not_wrap(case):
    whole = np.abs(case.rows).round().clip(max=255)
    for dtype in (np.uint8, np.int16):
        same(case(whole.astype(dtype)), case(whole))


def with_gap(rows, column):
    """The same rows in many containers, with one number of row 1 missing."""
    hidden = np.zeros(rows.shape, bool)
    hidden[1, column] = True
    yield from (np.where(hidden, gap, rows) for gap in (np.nan, np.inf, -np.inf))
    yield np.where(hidden, None, rows).tolist()
    yield np.ma.array(rows, mask=hidden)
    yield list(np.ma.array(rows, mask=hidden))
    yield pd.DataFrame(rows).astype("Float64").mask(hidden)
    yield pd.DataFrame(rows).astype(object).mask(hidden, pd.NA)


@every_case
def test_a_gap_blanks_its_whole_row_and_no_other(case):
    others = np.delete(case(case.rows), 1, axis=0)
    for column in range(3):
        for given in with_gap(case.rows, column):
            before = str(np.array(given, object).tolist())
            found = case(given)
            assert_array_equal(found[1], case.nothing)
            same(np.delete(found, 1, axis=0), others)
            assert str(np.array(given, object).tolist()) == before


@every_case
def test_the_result_is_not_the_input(case):
    assert not np.shares_memory(case(case.rows), case.rows)


@cases(COLOUR_CASES)
def test_what_is_not_a_colour_is_refused(case):
    for given, code, saying in (
        (case.rows + 1j, "array_type", "complex"),
        ([1, None, 2j], "array_type", "complex"),
        (case.rows > 0, "array_type", "bool"),
        (np.zeros(3, "datetime64[s]"), "array_type", "datetime"),
        ([[1, 1, 1], [1, "n/a", 1]], "not_numbers", "“n/a”"),
        ("5YR 7/4", "not_numbers", "5YR 7/4"),
        ([[1, 1, 1], [1, 1]], "not_numbers", ""),
        (np.ones((2, 4)), "shape", "(2, 4)"),
        (1, "shape", "()"),
    ):
        with refused(code, saying):
            case(given)
    assert len(case([])) == 0


@pytest.mark.parametrize("name", TAKE_A_WHITE)
def test_each_row_may_have_its_own_white(name):
    convert, rows = getattr(sk, name), TAKE_A_WHITE[name][:3]
    whites = np.array([sk.white_point(light) for light in ("A", "D65", "F11")])
    table = np.array([[convert(row, white) for white in whites] for row in rows])
    same(convert(rows, whites), table[range(3), range(3)])
    same(convert(rows[0], whites), table[0])
    same(convert(rows[:, None], whites), table)
    with refused("broadcast"):
        convert(rows, whites[:2])
    with refused("white_not_positive"):
        convert(rows, [95, 0, 108])
    whites[1, 0] = np.nan
    assert np.isnan(convert(rows, whites)).mean(axis=1).tolist() == [0, 1, 0]


@pytest.mark.parametrize(("dtype", "top"), [(np.uint8, 255), (np.uint16, 65535)])
def test_an_integer_image_is_scaled(dtype, top):
    image, white = (RGB * top).astype(dtype).reshape(3, 4, 3), [95.0456, 100, 108.9058]
    # The peer's matrix has four decimals.
    close(sk.sRGB_to_XYZ(image, white), 100 * colour.sRGB_to_XYZ(image / top), 0.02)
    masked = sk.sRGB_to_XYZ(np.ma.array(image, mask=image == image[0, 0, 0]), white)
    assert np.isnan(masked[0, 0]).all()
    close(masked[2, 3], sk.sRGB_to_XYZ(image[2, 3] / top, white), 1e-12)


def test_srgb_on_the_wrong_scale_is_refused():
    for given in ([128, 128, 128], [2, 1, 0], [127.5, 3.2, 0], [[np.nan] * 3, [255.0, 0, 0]]):
        with refused("srgb_scale", "255"):
            sk.sRGB_to_XYZ(given, WHITE)
    close(sk.sRGB_to_XYZ([1, 1, 1], WHITE), WHITE, 1e-9)
    outside = [90, 60, 5]
    assert sk.XYZ_to_sRGB(outside, WHITE).max() > 1
    close(sk.sRGB_to_XYZ(sk.XYZ_to_sRGB(outside, WHITE), WHITE), outside, 1e-9)


@pytest.mark.parametrize("observer", [2, 10])
def test_a_float32_white_is_white_under_every_light(observer):
    for light in (*ILLUMINANTS, "1900K", "9300K"):
        white = sk.white_point(light, observer).astype(np.float32)
        rounded = [white, np.nextafter(white, np.float32(999)), np.nextafter(white, np.float32(0))]
        hvc = sk.XYZ_to_munsell(rounded, light, observer)
        close(hvc, [[100, 10, 0]] * 3, 1e-9)
        close(sk.munsell_to_spectrum(hvc).values, 1, 1e-9)
        assert np.isnan(sk.XYZ_to_munsell(white * 1.0001, light, observer)).all()


@cases(key for key in CASES if CASES[key].rows is HVC)
def test_a_value_or_chroma_off_the_scale_is_no_colour(case):
    assert_array_equal(case([[5, -3, 2], [5, 3, -2], [5, 11, 2], [100, -1, 0]]), case.nothing)
    same(case([[np.nan, 5, 0], [100, 10 + 1e-6, -1e-9]]), case([[100, 5, 0], [100, 10, 0]]))


def test_other_coordinates_off_their_scale():
    assert sk.is_extrapolated([[5, -3, 2], [5, 3, -2], [5, 11, 2]]).all()
    assert np.isnan(sk.LCh_to_Lab([50, -10, 30])).all()
    assert np.isnan(sk.Hunter_to_XYZ([-50, 0, 0], WHITE)).all()
    assert np.isnan(sk.xyY_to_XYZ([0.3, 0, 20])).all()


def test_notations_with_gaps():
    texts, expected = ["5YR 7/4", None, "N 5"], [[15, 7, 4], [np.nan] * 3, [100, 5, 0]]
    for given in (
        *([texts[0], gap, texts[2]] for gap in (None, np.nan, pd.NA, "", " ")),
        *(pd.Series(texts, dtype=dtype) for dtype in (object, "string", "category")),
        np.ma.array(["5YR 7/4", "?", "N 5"], mask=[0, 1, 0]),
        iter(texts),
        sk.format_munsell(expected),
    ):
        assert_array_equal(sk.parse_munsell(given), expected)
    table = sk.parse_munsell(pd.DataFrame({"dry": texts, "moist": texts[::-1]}))
    assert_array_equal(table, np.stack([expected, expected[::-1]], axis=1))
    assert sk.parse_munsell([]).shape == (0, 3)


def test_a_bad_notation_names_its_row():
    texts = ["5YR 7/4", "5YR 17/4"]
    for given, place in (
        (texts, "1"),
        ([texts[:1] * 2, texts], "1, 1"),
        (pd.Series(texts, index=["Ap", "Bt"]), "Bt"),
        (pd.DataFrame({"moist": texts}, index=[40, 41]), "41, moist"),
    ):
        with refused("munsell_value", f"At index {place}: "):
            sk.parse_munsell(given)
    with pytest.raises(sk.ShikisaError) as caught:
        sk.parse_munsell(texts)
    # As it would come back from a worker process.
    assert "インデックス 1" in translate(pickle.loads(pickle.dumps(caught.value)).text, "ja")
