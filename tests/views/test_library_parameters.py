"""Each parameter of ``read``, ``judge`` and ``parse_colour`` changes the answer as it should."""

import numpy as np
import pytest

import shikisa
from support import close
from support.peers import COLOUR_SCIENCE, GRID, colour, peer_lab, peer_white, peer_XYZ
from support.tiles import text_table, workbook

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

CURVES = np.array([np.linspace(0.2, 0.6, 81), 0.4 + 0.1 * np.cos(GRID / 40)]).round(5)
SPECTRA = text_table(["name", *GRID], ["A", *CURVES[0]], ["B", *CURVES[1]]).encode()


@pytest.mark.parametrize(
    ("options", "factors"),
    [
        ({}, CURVES),
        ({"scale": "percent"}, CURVES / 100),
        ({"quantity": "absorbance"}, 10**-CURVES),
    ],
)
def test_what_a_files_spectra_are(options, factors):
    close(shikisa.read(SPECTRA, "A", 10, **options).lab, peer_lab(factors, "A", 10), 1e-4)


def test_what_a_files_XYZ_is_under():
    grey = text_table(["X,Y,Z"], 0.3 * peer_white("A", 10)).encode()
    found = shikisa.read(grey, "D65", 2, file_illuminant="A", file_observer=10)
    close(found.XYZ, [0.3 * peer_white("D65", 2)], 1e-3)


def test_the_chosen_sheet_encoding_and_delimiter():
    book = workbook(one=[["L", "a", "b"], [50, 1, 2]], two=[["L", "a", "b"], [60, 3, 4]])
    for sheet, lab in (("one", [50, 1, 2]), ("two", [60, 3, 4])):
        close(shikisa.read(book, sheet=sheet).lab, [lab], 1e-9)
    # These two bytes are é in UTF-8.
    assert shikisa.read(b"name,L,a,b\n\xc3\xa9,50,1,2\n", encoding="cp1252").names == ["Ã©"]
    both = b"L,a,b,x;L;a;b\n10,1,2,y;60;3;4\n"
    for delimiter, lab in (("comma", [10, 1, 2]), ("semicolon", [60, 3, 4])):
        close(shikisa.read(both, delimiter=delimiter).lab, [lab], 1e-9)


def test_the_chosen_column_of_names():
    assert shikisa.read(b"name,lot,L,a,b\nA,7,50,1,2\n", name_column="lot").names == ["7"]


def test_a_second_illuminant():
    result = shikisa.judge(shikisa.read(SPECTRA), "A", "ciede2000", second_illuminant="F11")
    expected = COLOUR_SCIENCE["ciede2000"](*peer_lab(CURVES, "F11", 2))
    close(result.columns["delta_e_second"], [0, expected], 1e-4)


def test_converting_ignores_the_files_own_standards():
    samples = shikisa.read(b"L1,a1,b1,L2,a2,b2\n50,0,0,52,0,0\n")
    close(shikisa.judge(samples, formula="cie76").columns["delta_e"], [2], 1e-9)
    assert np.isnan(shikisa.judge(samples, convert=True).columns["delta_e"]).all()


def test_a_typed_colour_is_under_the_given_condition():
    white_xy = colour.XYZ_to_xy(peer_white("A", 10))
    expected = 100 * colour.Lab_to_XYZ([60, 10, 20], white_xy)
    close(shikisa.parse_colour("lab(60 10 20)", "A", 10).XYZ, expected, 1e-4)


def drawn_points(figure):
    points = np.concatenate([dots.get_offsets() for dots in figure.axes[0].collections])
    return points[np.isfinite(points[:, 0])]


def holds(points, expected, within):
    return np.abs(points[:, None] - expected).max(axis=-1).min(axis=0).max() < within


def test_a_grid_draws_the_renotation_at_its_value_and_reach():
    entries = colour.notation.MUNSELL_COLOURS_REAL
    xy = np.array([xyY[:2] for (_, value, chroma), xyY in entries if value == 7 and chroma <= 8])
    XYZ = colour.xyY_to_XYZ(np.insert(xy, 2, 0.4198539, axis=1))  # ASTM D1535's Y at value 7
    points = drawn_points(shikisa.plot.grid(7, "cieluv", 8))
    assert len(np.unique(points, axis=0)) == len(xy) + 1  # and the neutral
    assert holds(points, colour.XYZ_to_Luv(XYZ, colour.XYZ_to_xy(peer_white("C", 2)))[:, 1:], 0.006)


def test_the_uv_grid_is_under_the_given_condition():
    XYZ = peer_XYZ(shikisa.munsell_to_spectrum([[5, 5, 8], [65, 5, 6]]).values, "A", 10)
    points = drawn_points(shikisa.plot.grid(figure="uv", illuminant="A", observer=10))
    assert holds(points, colour.xy_to_Luv_uv(colour.XYZ_to_xy(XYZ)), 1e-4)


def test_a_drawn_spectrum_has_the_typed_colour():
    def curve(text, **options):
        return np.array(shikisa.plot.spectra(text, **options).axes[0].lines[0].get_ydata())

    close(
        peer_lab(curve("lab(60 10 20)", illuminant="A", observer=10), "A", 10), [60, 10, 20], 0.02
    )
    assert curve("5Y 8/16", bounded=False).min() < 0 <= curve("5Y 8/16").min()
