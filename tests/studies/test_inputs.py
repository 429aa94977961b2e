"""Every public name of ``observers`` and ``studies`` takes arrays as people have them."""

import dataclasses
from typing import NamedTuple

import numpy as np
import pandas as pd
import pytest

from shikisa import ShikisaError, Spectrum, observers, studies, white_point
from shikisa.tables import table
from support import close, refused

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

RANDOM = np.random.default_rng(11)
NM = np.arange(400, 701, 10)


def smooth(count):
    """Reflectances in 1024ths, which float32 holds exactly."""
    waves = np.cos(np.pi * np.arange(1, 6)[:, None] * (NM - 400) / 300)
    return np.round(1024 * (0.45 + RANDOM.uniform(-0.08, 0.08, (count, 5)) @ waves)) / 1024


def whole(low, high, *shape):
    """Whole numbers that every integer type holds."""
    return RANDOM.integers(low, high, shape).astype(float)


def spectra(values):
    return Spectrum(NM, values)


ONE, SOME, MANY = spectra(smooth(1)[0]), smooth(6), smooth(60)
HVC = np.column_stack([np.arange(60) % 5 * 20 + 5, np.full(60, 5), np.full(60, 4)]).astype(float)
LAB, VISUAL = whole(20, 80, 32, 3), whole(1, 100, 32)
NEAR = LAB + whole(1, 4, 32, 3)
DATA = studies.VisualData(LAB, NEAR, VISUAL)
LEVELS = np.arange(1.0, 21)
PANEL = studies.simulate_panel(LEVELS, 8, 12, spread=4)
FITTED = studies.fit_formula(DATA)
SRGB = np.arange(1, 19).reshape(6, 3) / 32
CONES = observers.cone_fundamentals(50)


class Case(NamedTuple):
    """``on_gap`` is what a missing value must do: a NaN row, an error, or be left out."""

    name: str
    call: object
    values: np.ndarray
    on_gap: str


def either_side(name, *more):
    function = getattr(observers, name)
    yield Case(name, lambda v: function(spectra(v), ONE, *more), SOME, "nan")
    yield Case(name, lambda v: function(ONE, spectra(v), *more), SOME, "nan")


def each_argument(name, function, *arguments):
    for at, values in enumerate(arguments):

        def call(v, at=at):
            return function(*arguments[:at], v, *arguments[at + 1 :])

        yield Case(name, call, np.asarray(values, float), "error")


def data_of(visual):
    return studies.VisualData(LAB, NEAR, visual)


CASES = [
    *either_side("observer_index"),
    *either_side("age_index", 20, 60),
    *either_side("illuminant_index", "A"),
    *either_side("individual_mismatch"),
    Case("make_metamer", lambda v: observers.make_metamer(spectra(v)), SOME, "nan"),
    Case("uv_at_age", lambda v: observers.uv_at_age(spectra(v), 70), whole(1, 120, 6, 31), "nan"),
    Case("corresponding_colour", lambda v: observers.corresponding_colour(v, "A", "C"), LAB, "nan"),
    Case("simulate_dichromat", lambda v: observers.simulate_dichromat(v, "deutan"), SRGB, "nan"),
    Case("analyse_chips", lambda v: studies.analyse_chips(spectra(v), HVC)[1:], MANY, "left out"),
    Case("analyse_chips", lambda v: studies.analyse_chips(spectra(MANY), v)[1:], HVC, "left out"),
    *each_argument("stress", studies.stress, LAB[:, 0], VISUAL, LAB[:, 1]),
    *each_argument("VisualData", studies.VisualData, LAB, NEAR, VISUAL, LAB + 30, LAB[:, 0]),
    *each_argument("Panel", lambda *p: studies.panel_tolerance(studies.Panel(*p), 0), *PANEL),
    *each_argument("simulate_panel", lambda v: studies.simulate_panel(v, 8, 12), LEVELS),
    *each_argument("judge_formulas", lambda v: studies.judge_formulas(data_of(v))["cmc"], VISUAL),
]
# For each function, its arguments that are one number, with a value that it takes.
NUMBERS = {
    "lens_density": ((), {"age": 60}),
    "cone_fundamentals": ((), {"age": 60, "field": 4, "lens": 10, "macula": 10}),
    "uv_at_age": ((ONE,), {"age": 60}),
    "age_index": ((ONE, spectra(SOME)), {"matched_at": 20, "seen_at": 60}),
    "make_metamer": ((ONE,), {"strength": 1, "variant": 2}),
    "corresponding_colour": (
        (LAB, "A", "C"),
        {"test_lux": 99, "reference_lux": 9, "background": 1},
    ),
    "f_test": ((), {"first_stress": 20, "second_stress": 30, "pairs": 100}),
    "derive_corrections": ((), {"chroma_harmonics": 2, "hue_harmonics": 3}),
    "panel_tolerance": ((PANEL,), {"resamples": 2}),
    "simulate_panel": (
        (LEVELS,),
        {"perceptibility": 8, "acceptability": 12, "spread": 3, "judges": 100},
    ),
}
WHOLE_NUMBERS = {"variant", "pairs", "chroma_harmonics", "hue_harmonics", "resamples", "judges"}
# Functions of one of the library's records, which a bare array is not.
RECORDS = {
    "rayleigh_match": observers.rayleigh_match,
    "individual_mismatch": lambda v: observers.individual_mismatch(ONE, ONE, people=[v]),
    "fit_formula": studies.fit_formula,
    "validate_fit": lambda v: studies.validate_fit(v, FITTED),
    "judge_formulas": studies.judge_formulas,
    "stress_by_experiment": lambda v: studies.stress_by_experiment(DATA.visual, v),
    "panel_tolerance": studies.panel_tolerance,
    "visual_data": studies.visual_data,
}
LIGHTS = [
    lambda light: observers.observer_index(ONE, spectra(SOME), light),
    lambda light: observers.age_index(ONE, spectra(SOME), 20, 60, light),
    lambda light: observers.illuminant_index(ONE, spectra(SOME), light),
    lambda light: observers.illuminant_index(ONE, spectra(SOME), "F11", light),
    lambda light: observers.individual_mismatch(ONE, spectra(SOME), light),
    lambda light: observers.make_metamer(ONE, 1, light),
    lambda light: observers.uv_at_age(light, 70),
    lambda light: observers.corresponding_colour(LAB, light, "C"),
    lambda light: observers.corresponding_colour(LAB, "C", light),
]
every_case = pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)


def numbers(result):
    """Every number in a result, flat."""
    if dataclasses.is_dataclass(result):
        result = dataclasses.astuple(result)
    if isinstance(result, tuple | list):
        return np.concatenate([numbers(part) for part in result])
    array = np.asarray(result)
    return array.astype(float).ravel() if array.dtype.kind in "fiu" else np.zeros(0)


def by_row(result):
    return getattr(result, "value", getattr(result, "values", result))


def as_pandas(values):
    labels = np.arange(len(values))[::-1]
    return (pd.Series if values.ndim == 1 else pd.DataFrame)(values, index=labels)


def with_gaps(values, row):
    gap = np.zeros(values.shape, bool)
    gap[(row, 1)[: values.ndim]] = True
    holed = np.where(gap, np.nan, values)
    yield holed
    yield np.where(gap, None, values).tolist()
    yield as_pandas(holed).astype("Float64")
    yield np.ma.array(values, mask=gap)


def test_no_public_name_is_left_out():
    covered = {case.name for case in CASES} | NUMBERS.keys() | RECORDS.keys()
    assert {*observers.__all__, *studies.__all__} - covered == {"white_metamers"}  # takes nothing


@every_case
def test_the_container_and_number_type_change_nothing(case):
    values = case.values.copy()
    values.flags.writeable = False
    forms = [values.tolist(), values.astype("f4"), as_pandas(values), np.ma.array(values)]
    forms.append(as_pandas(values).astype("Float64"))
    if (values % 1 == 0).all():
        forms += [values.astype(kind) for kind in ("u1", "i1", "i8")]
    expected = numbers(case.call(values))
    assert expected.size and np.isfinite(expected).all()
    for form in forms:
        close(numbers(case.call(form)), expected, 1e-9)


@every_case
def test_a_gap_is_never_taken_for_a_number(case):
    row = len(case.values) - 2
    others = np.arange(len(case.values)) != row
    for values in with_gaps(case.values, row):
        if case.on_gap == "error":
            with pytest.raises(ShikisaError, match=f"index {row} "):
                case.call(values)
        elif case.on_gap == "nan":
            found = by_row(case.call(values))
            assert np.isnan(found[row]).all()
            close(found[others], by_row(case.call(case.values))[others], 1e-9)
        else:
            without = studies.analyse_chips(spectra(MANY[others]), HVC[others])
            close(numbers(case.call(values)), numbers(without[1:]), 1e-9)


@every_case
@pytest.mark.parametrize("infinity", [np.inf, -np.inf])
def test_infinity_is_refused_or_taken_as_a_gap(case, infinity):
    gap = next(with_gaps(case.values, 1))
    try:
        found = case.call(np.nan_to_num(gap, nan=infinity))
    except ShikisaError as error:
        assert "index 1 " in str(error) or "inf" in str(error) or "∞" in str(error)
    else:
        np.testing.assert_allclose(numbers(by_row(found)), numbers(by_row(case.call(gap))))


@every_case
def test_no_rows_give_no_rows_or_a_message(case):
    if case.on_gap == "nan" or case.name == "simulate_panel":
        found = case.call(case.values[:0])
        assert len(getattr(found, "delta_e", by_row(found))) == 0
    else:
        with pytest.raises(ShikisaError):
            case.call(case.values[:0])


@pytest.mark.parametrize("case", [c for c in CASES if c.on_gap == "nan"], ids=lambda c: c.name)
def test_any_leading_shape_gives_what_each_row_gives_alone(case):
    found = by_row(case.call(case.values[:6].reshape(2, 3, -1)))
    assert found.shape[:2] == (2, 3)
    close(found.ravel(), numbers([by_row(case.call(row)) for row in case.values[:6]]), 1e-9)


@pytest.mark.parametrize(
    "case", [c for c in CASES if c.values.ndim == 1], ids=lambda case: case.name
)
def test_a_table_of_one_column_is_that_column(case):
    close(numbers(case.call(pd.DataFrame(case.values))), numbers(case.call(case.values)), 1e-9)


@pytest.mark.parametrize("name", NUMBERS)
def test_single_numbers_of_any_type_and_nothing_else(name):
    function = getattr(observers, name, None) or getattr(studies, name)
    given, options = NUMBERS[name]
    expected = numbers(function(*given, **options))
    for kind in (np.uint8, np.float32):
        typed = {key: kind(value) for key, value in options.items()}
        close(numbers(function(*given, **typed)), expected, 1e-9)
    for key, value in options.items():
        wrong = [np.nan, np.inf, None, pd.NA, np.ma.masked, -1e4, [value, value]]
        for bad in wrong + [value + 0.5] * (key in WHOLE_NUMBERS):
            with pytest.raises(ShikisaError):
                function(*given, **options | {key: bad})


@pytest.mark.parametrize("name", RECORDS)
def test_a_wrong_kind_of_argument_gets_a_message(name):
    for wrong in (LAB, pd.DataFrame(LAB), None, "nothing", ONE):
        with pytest.raises(ShikisaError):
            RECORDS[name](wrong)


@pytest.mark.parametrize("call", LIGHTS)
def test_a_light_is_a_name_a_temperature_or_a_spectrum(call):
    nm = np.arange(380, 781, 5)
    planck = nm**-5.0 / np.expm1(1.4388e7 / (nm * 3200))
    close(numbers(call("3200K")), numbers(call(Spectrum(nm, planck))), 1e-8)
    lamp = Spectrum(nm, 7 * table("cie_illuminants")["F2"])
    close(numbers(call("F2")), numbers(call(lamp)), 1e-8)
    assert np.abs(numbers(call("F2")) - numbers(call("3200K"))).max() > 1e-3


def test_a_named_light_adapts_as_its_published_chromaticity_does():
    by_xy = observers.corresponding_colour(LAB, (0.44757, 0.40745), (0.31272, 0.32903))
    close(observers.corresponding_colour(LAB, "A", "D65"), by_xy, 0.02)


def test_a_light_with_no_power_or_cut_short_has_no_chromaticity():
    assert np.isnan(observers.uv_at_age(spectra(np.zeros(31)), 40)).all()
    with refused("spectrum_range"):
        observers.uv_at_age(Spectrum(NM[10:20], np.ones(10)), 40)
    band = np.exp(-(((NM - 550) / 10) ** 2))
    short = observers.uv_at_age(Spectrum(NM[8:23], band[8:23]), 40)
    close(short, observers.uv_at_age(spectra(band), 40), 1e-4)


def test_cones_are_checked():
    alone = observers.individual_mismatch(ONE, spectra(SOME), people=CONES)
    close(alone, observers.individual_mismatch(ONE, spectra(SOME), people=[CONES]), 1e-12)
    with refused("dichromat"):
        observers.rayleigh_match(Spectrum(CONES.wavelengths, CONES.values[[0, 0, 2]]))
    for values in with_gaps(CONES.values, 1):
        with refused("cones"):
            observers.rayleigh_match(Spectrum(CONES.wavelengths, values))


def test_an_impossible_row_is_named():
    with refused("metamer_bounds_row", "index 2 "):
        observers.make_metamer(spectra(SOME + (np.arange(6) == 2)[:, None]))
    with refused("negative_visual", "index 1 "):
        studies.stress([1, -2, 3], [1, 2, 3])
    with refused("white_row", "index 1 "):
        studies.VisualData(LAB[:2], NEAR[:2], [1, 2], [white_point(), (0, 0, 0)])
    with refused("no_differences"):
        studies.stress([], [])


def test_visual_data_keeps_its_own_copy_and_one_label_for_no_group():
    visual = VISUAL[:4].copy()
    data = studies.VisualData(
        LAB[:4], NEAR[:4], visual, group=pd.Series(["a", None, np.nan, pd.NA])
    )
    visual[0] = np.nan
    assert data.visual[0] == VISUAL[0] and data.group.tolist() == ["a", "", "", ""]
