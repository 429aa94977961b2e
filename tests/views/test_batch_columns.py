"""Every column of ``shikisa batch`` has an expected value from outside the code."""

import numpy as np
import pytest

from support import close
from support.command import shikisa
from support.oracles import cielab_parts, ncdf_parts
from support.peers import (
    COLOUR_SCIENCE,
    GRID,
    WHITE_XY,
    colour,
    peer_hunter,
    peer_lab,
    peer_white,
    peer_XYZ,
)
from support.tiles import D65, text_table

# Colours of the renotation table, with their names in the ISCC–NBS and soil charts.
CHIPS = {
    ("10YR", 3, 2): ("dark grayish yellowish brown", "very dark grayish brown", "yes"),
    ("7.5YR", 4, 6): ("strong brown", "strong brown", "yes"),
    ("5G", 5, 20): ("vivid green", "", "no"),
}
CLAY = 0.25 + 0.15 * np.tanh((GRID - 580) / 40)
SPECTRA = np.array([CLAY, CLAY * 1.01 + 0.002 * np.cos(GRID / 30), np.roll(CLAY, 2) * 0.9]).round(5)


def named(names, values):
    return dict(zip(names.split(), np.transpose(values), strict=True))


def colour_columns(XYZ, illuminant, observer):
    """``XYZ`` has Y from 0 to 1."""
    white = peer_white(illuminant, observer)
    xy = colour.XYZ_to_xy(white)
    lab, rgb = colour.XYZ_to_Lab(XYZ, xy), colour.XYZ_to_sRGB(XYZ, xy, "Bradford")
    return {
        **named("L a b", lab),
        **named("C h", colour.Lab_to_LCHab(lab)[:, 1:]),
        **named("X Y Z", 100 * XYZ),
        **named("x y", colour.XYZ_to_xy(XYZ)),
        **named("u v", colour.XYZ_to_Luv(XYZ, xy)[:, 1:]),
        **named("hunter_L hunter_a hunter_b", peer_hunter(XYZ, white)),
        "hex": [
            "#" + bytes(row).hex() for row in np.rint(255 * rgb.clip(0, 1)).astype(int).tolist()
        ],
        "illuminant": illuminant,
        "observer": str(observer),
        "error": "",
    }


def difference_columns(standard, lab, parts):
    return {
        "delta_e": np.linalg.norm(parts, axis=1),
        **named("delta_lightness delta_chroma delta_hue", parts),
        **named("delta_L delta_a delta_b", lab - standard),
    }


def ncdf_from_first(lab):
    return np.array([ncdf_parts(lab[0], row) for row in lab])


def renotation_chips():
    table = dict(colour.notation.MUNSELL_COLOURS_REAL)
    xyY = np.array(
        [[*table[chip][:2], colour.notation.munsell.luminance_ASTMD1535(chip[1])] for chip in CHIPS]
    )
    XYZ = colour.xyY_to_XYZ(xyY)
    text = text_table(["name,X,Y,Z"], *zip("ABC", *XYZ.T, strict=True))
    return (
        text,
        ["--illuminant", "C", "--observer", 2],
        {
            **colour_columns(XYZ / 100, "C", 2),
            **named("iscc_nbs_name soil_name in_srgb", list(CHIPS.values())),
            "munsell": [f"{hue} {value}/{chroma}" for hue, value, chroma in CHIPS],
            "name": ["A", "B", "C"],
            "line": ["2", "3", "4"],
            **dict.fromkeys(["delta_e", "verdict", "note"], ""),
        },
    )


def spectra_against_a_standard():
    rows = zip(["Clay", "Near", "Far"], ["SCI"] * 3, "xyz", *SPECTRA.T, strict=True)
    text = text_table(["name", "Specular Component", "shelf", *GRID], *rows)
    lab = peer_lab(SPECTRA, "D65", 10)
    flags = [*D65, "--standard", "Clay", "--tolerance", 1.5, "--second-illuminant", "F11"]
    return (
        text,
        flags,
        {
            **colour_columns(peer_XYZ(SPECTRA, "D65", 10) / 100, "D65", 10),
            **difference_columns(lab[0], lab, ncdf_from_first(lab)),
            "delta_e_second": np.linalg.norm(ncdf_from_first(peer_lab(SPECTRA, "F11", 10)), axis=1),
            "second_illuminant": "F11",
            "formula": "NCDF",
            "tolerance": np.full(3, 1.5),
            "verdict": ["pass", "pass", "fail"],
            "role": ["standard", "sample", "sample"],
            "standard": "Clay",
            "spectral_quantity": "reflectance",
            "measurement_mode": "SCI",
            "shelf": ["x", "y", "z"],
        },
    )


def pairs_in_rows():
    standard = np.array([[50, 10, 20], [60, -20, 5], [40, 5, -30]])
    lab = standard + np.array([[1, 2, -2], [-2, 3, 6], [0.5, -1, 0.25]])
    text = text_table(["L1,a1,b1,L2,a2,b2"], *np.hstack([standard, lab]))
    return (
        text,
        ["--formula", "cie76", "--tolerance", 3],
        {
            **colour_columns(colour.Lab_to_XYZ(lab, WHITE_XY), "C", 2),
            **difference_columns(standard, lab, cielab_parts(standard, lab)),
            **named("standard_L standard_a standard_b", standard),
            "standard_hex": colour_columns(colour.Lab_to_XYZ(standard, WHITE_XY), "C", 2)["hex"],
            "formula": "CIELAB",
            # The first is exactly on the tolerance.
            "verdict": ["pass", "fail", "pass"],
        },
    )


def pairs_of_notations():
    dry, moist = ["10YR 6/3", "7.5YR 5/4", "5Y 7/2"], ["10YR 4/3", "7.5YR 3/4", "5Y 5/2"]
    text = text_table(["standard munsell,sample munsell"], *zip(dry, moist, strict=True))
    return text, [], {"standard_munsell": dry, "munsell": moist}


CASES = [renotation_chips, spectra_against_a_standard, pairs_in_rows, pairs_of_notations]


@pytest.fixture
def batch(tmp_path):
    def run(text, *flags):
        (tmp_path / "lots.csv").write_text(text, encoding="utf-8")
        return shikisa("batch", tmp_path / "lots.csv", *flags)

    return run


@pytest.mark.parametrize("case", CASES)
def test_each_column_has_its_expected_value(batch, case):
    text, flags, expected = case()
    run = batch(text, *flags)
    for name, values in expected.items():
        if np.asarray(values).dtype.kind == "U":
            assert run.column(name) == np.broadcast_to(values, 3).tolist(), name
        else:
            np.testing.assert_allclose(run.numbers(name), values, rtol=0, atol=1e-4, err_msg=name)


@pytest.mark.parametrize("case", CASES)
def test_no_column_lacks_an_expected_value(batch, case):
    text, flags, _ = case()
    own = text.splitlines()[0].split(",")
    checked = {name for each in CASES for name in each()[2]}
    written = set(batch(text, *flags).rows[0])
    assert written - {*own, *(f"file_{name}" for name in own)} <= checked


def test_a_formulas_options_and_the_white_reach_both_lights(batch):
    text, lights = spectra_against_a_standard()[0], ("D65", "A")
    labs = [peer_lab(SPECTRA, light, 10) for light in lights]
    run = batch(text, *D65, "--standard", "Clay", "--formula", "cmc", "--l", 1.4)
    expected = [COLOUR_SCIENCE["cmc"](lab[0], lab, 1.4) for lab in labs]
    close(run.numbers("delta_e", "delta_e_second").T, expected, 1e-4)
    assert run.column("formula")[0] == "CMC(1.4:1)" and run.column("verdict") == [""] * 3
    run = batch(text, *D65, "--standard", "Clay", "--formula", "cieluv")
    whites = [peer_white(light, 10) for light in lights]
    expected = [
        COLOUR_SCIENCE["cieluv"](lab[0], lab, w) for lab, w in zip(labs, whites, strict=True)
    ]
    close(run.numbers("delta_e", "delta_e_second").T, expected, 1e-4)


def test_notes_and_errors_stay_on_their_own_rows(batch):
    # The renotation's real colours end at value 9, near L* 90, where pinks reach chroma 6.
    text = "name,L,a,b\nplain,50,1,2\npale,93,32,8\nbad,x,1,2\n"
    plain, pale, bad = batch(text, "--standard", "50 1 1", "--tolerance", 2).rows
    assert (plain["note"], plain["error"], pale["error"], bad["note"]) == ("",) * 4
    assert "extrapolat" in pale["note"].lower() and "4" in bad["error"]
    assert [row["verdict"] for row in (plain, pale, bad)] == ["pass", "fail", ""]
    assert {bad[name] for name in ("L", "hex", "in_srgb", "munsell", "delta_e", "delta_L")} == {""}
