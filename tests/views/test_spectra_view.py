import numpy as np
import pytest

from support import close
from support.requests import ask

# Importing colour-science changes how NumPy prints.
with np.printoptions():
    import colour


def shown(name="spectra", **changes):
    return ask(name, **changes)["result"]


@pytest.mark.parametrize("observer", ["2", "10"])
def test_an_eye_from_daylight_has_nothing_to_adapt_to_under_d65(observer):
    daylight, tungsten = shown(observer=observer, colours="5YR 6/8|N 9|5PB 3/8")["lights"]
    assert all(each["adapted"] == each["unadapted"] for each in daylight["colours"])
    assert all(each["adapted"] != each["unadapted"] for each in tungsten["colours"])


def test_the_shift_in_munsell_steps_agrees_with_colour_science():
    report = shown(colours="5PB 5/8")
    whites = {"D65": [95.043, 100, 108.88], "A": [109.849, 100, 35.582]}
    seen = []
    for light, white in zip(report["lights"], np.array(list(whites.values())) / 100, strict=True):
        XYZ = colour.Lab_to_XYZ(light["colours"][0]["lab"], colour.XYZ_to_xy(white))
        under_C = colour.adaptation.chromatic_adaptation_VonKries(
            XYZ, white, [0.98072, 1, 1.18225], "Bradford"
        )
        hue, value, chroma, family = colour.notation.munsell.xyY_to_munsell_specification(
            colour.XYZ_to_xyY(under_C)
        )
        seen.append([hue - 10 * (family % 10), value, chroma])
    steps = report["shifts"][0]["steps"]["fields"]
    printed = [float(steps[key].replace("−", "-")) for key in ("hue", "value", "chroma")]
    close(printed, np.subtract(seen[1], seen[0]), 0.1)
    assert "trait.darker" in str(report["shifts"][0]["words"])


def test_a_grey_does_not_shift_and_has_no_step_in_hue():
    (shift,) = shown(colours="N 5")["shifts"]
    assert (shift["words"]["code"], shift["steps"]["code"]) == ("shift.same", "shift.grey_steps")


def test_a_chip_is_set_against_the_synthesis_of_its_own_colour():
    report = shown(colours="5YR 6/8")
    assert report["chips"]["findings"][0]["fields"]["measured"] == "5.6YR 5.7/7"
    chip, own = (np.array(series["y"]) for series in report["chips"]["figure"]["series"])
    (labelled,) = (np.array(series["y"]) for series in report["reflectance"]["series"])
    assert np.linalg.norm((own - chip)[4:65]) < np.linalg.norm((labelled - chip)[4:65]) / 2


def test_blue_and_yellow_paint_make_green_by_kubelka_and_munk():
    report = shown("mixing", share="30")
    blue, yellow, paint, light = (np.array(each["y"]) for each in report["figure"]["series"])
    ratio = 0.7 * (1 - blue) ** 2 / (2 * blue) + 0.3 * (1 - yellow) ** 2 / (2 * yellow)
    close(paint, 1 + ratio - np.sqrt(ratio**2 + 2 * ratio), 1e-3)
    close(light, 0.7 * blue + 0.3 * yellow, 1e-4)
    assert shown("mixing")["as_paint"]["munsell"].split()[0].lstrip("0123456789.") == "G"


@pytest.mark.parametrize(("share", "paint"), [("0", 0), ("100", 1)])
def test_the_ends_of_the_slider_are_the_paints_themselves(share, paint):
    report = shown("mixing", share=share)
    assert report["as_paint"] == report["paints"][paint]


def test_a_fault_in_mixing_is_named():
    assert ask("mixing", paint2="5Q 8/12")["error"]["field"] == "paint2"
    assert ask("mixing", share="101")["error"]["kind"] == "setting"


@pytest.mark.parametrize("typed", ["mix(5B 5/8, 5Y 8/12)", "mix(5.5PB 4.5/10, 5.5Y 8.5/10 30%)"])
def test_a_mix_is_called_an_estimate_and_not_a_measurement(typed):
    (series,) = shown(colours=typed)["reflectance"]["series"]
    assert series["label"]["code"] == "series.mixed"
