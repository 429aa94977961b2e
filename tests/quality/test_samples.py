"""``Samples`` and ``Specification``, as a user of the package meets them."""

import copy
import pickle

import colour
import numpy as np
import pandas as pd
import pytest

from shikisa import Samples, ShikisaError, Specification, Spectrum, judge, plot, read
from support import close, refused
from support.peers import GRID, peer_lab, peer_XYZ

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
NAMES = ["A", "B", "C"]
SPECTRA = 0.4 + 0.2 * np.sin(GRID / 60 + np.array([[0], [2], [4]]))
LAB = np.array([[50.0, 10, 10], [50.5, 10, 10], [53, 10, 14]])


def tiles():
    return Samples.from_spectra(Spectrum(GRID, SPECTRA), NAMES)


def test_each_constructor_gives_the_same_colours():
    XYZ = peer_XYZ(SPECTRA, "D65", 10)
    lab = peer_lab(SPECTRA, "D65", 10)
    typed = [f"lab({L:.6f} {a:.6f} {b:.6f})" for L, a, b in lab]
    for samples in (
        Samples.from_spectra(Spectrum(GRID, SPECTRA), NAMES, "D65", 10),
        Samples.from_XYZ(XYZ, NAMES, "D65", 10),
        Samples.from_lab(lab, NAMES, "D65", 10),
        Samples.from_text(typed, NAMES, "D65", 10),
    ):
        assert (samples.names, samples.illuminant, samples.observer) == (NAMES, "D65", 10)
        close(samples.XYZ, XYZ, 0.01)
        close(samples.lab, lab, 0.01)


def test_munsell_as_text_or_numbers():
    x, y, _ = colour.munsell_colour_to_xyY("5YR 6/8")
    for samples in (Samples.from_munsell(["5YR 6/8"]), Samples.from_munsell([15, 6, 8])):
        close(samples.hvc, [[15, 6, 8]], 1e-9)
        close(samples.XYZ[0, :2] / samples.XYZ.sum(), [x, y], 1e-4)


@pytest.mark.parametrize(("illuminant", "observer"), [("A", 2), ("D65", 10), ("F11", 10)])
def test_under_another_light(illuminant, observer):
    samples = tiles()
    close(samples.under(illuminant, observer).lab, peer_lab(SPECTRA, illuminant, observer), 0.01)
    close(samples.lab, peer_lab(SPECTRA, "C", 2), 0.01)


def test_relit_lab_is_said_to_be_an_estimate_and_comes_back_exactly():
    relit = Samples.from_lab(LAB).under("A")
    assert any("C/2°" in note for note in relit.notes)
    close(relit.under("C").lab, LAB, 1e-9)


@pytest.mark.parametrize("index", [1, -1, slice(None, None, -1), [2, 0], [True, False, True], []])
def test_slicing_keeps_each_row_whole(index):
    rows = np.atleast_1d(np.arange(3)[index])
    part = tiles()[index]
    assert part.names == [NAMES[row] for row in rows]
    close(part.under("A").lab, peer_lab(SPECTRA, "A", 2)[rows], 0.01)


def test_a_bad_row_keeps_its_place_and_its_line():
    samples = read(b"name,L,a,b,kiln\nA,50,0,0,x\nB,oops,0,0,y\nC,60,0,0,z\n")[1:]
    assert list(samples.errors) == [0] and "3" in samples.errors[0]
    assert samples.columns["kiln"].tolist() == ["y", "z"]
    assert list(Samples.from_lab([[50, 0, 0], [np.nan, 0, 0], [-5, 0, 0]]).errors) == [1, 2]


@pytest.mark.parametrize(
    "duplicate", [lambda same: same, copy.deepcopy, lambda each: pickle.loads(pickle.dumps(each))]
)
def test_samples_and_their_copies_cannot_be_changed(duplicate):
    original = tiles()
    lab = original.lab
    samples = duplicate(original)
    close(samples.lab, lab, 0)
    assert samples.names == NAMES
    for name in ("lab", "XYZ", "names", "illuminant"):
        with pytest.raises(AttributeError):
            setattr(samples, name, None)
    for array in (samples.lab, samples.XYZ, samples.hvc, samples.spectra.values):
        with pytest.raises(ValueError, match="read-only"):
            array[0] = 0
    for held in (samples.names, samples.modes, samples.notes, samples.columns, samples.errors):
        with pytest.raises(TypeError, match="cannot be changed"):
            held[0] = "Z"


def test_the_files_own_columns_make_a_frame_that_can_be_changed():
    samples = read(b"name,depth,L,a,b\nA,5,50,1,2\nB,15,60,1,2\n")
    frame = pd.DataFrame(samples.columns | {"name": samples.names})
    frame.loc[0, "depth"] = "7"
    assert frame["depth"].tolist() == ["7", "15"]
    assert samples.columns["depth"].tolist() == ["5", "15"]


def test_a_results_columns_make_a_frame_that_can_be_changed():
    samples = read(b"name,depth,L,a,b\nA,top,50,1,2\nB,deep,60,1,2\n")
    frame = pd.DataFrame(judge(samples, "A").columns)
    for heading in frame:
        frame.loc[0, heading] = frame.loc[1, heading]
    assert frame["name"].tolist() == ["B", "B"]
    assert samples.names == ["A", "B"]


def test_the_callers_array_stays_their_own():
    lab = LAB.copy()
    samples = Samples.from_lab(lab)
    specification = Specification(lab[0], "cie76")
    lab[:] = 0
    close(judge(samples, specification).columns["delta_e"], [0, 0.5, 5], 1e-9)


@pytest.mark.parametrize(
    "make",
    [
        lambda: Samples.from_lab([50, 0]),
        lambda: Samples.from_lab("red"),
        lambda: Samples.from_lab(np.zeros((2, 2, 3))),
        lambda: Samples.from_lab(LAB, ["only one"]),
        lambda: Samples.from_lab(LAB, illuminant="D66x"),
        lambda: Samples.from_XYZ(LAB, observer=5),
        lambda: Samples.from_munsell(["5QQ 6/8"]),
        lambda: Samples.from_spectra(SPECTRA),
        lambda: Samples.from_text(["no such colour"]),
        lambda: Specification(tolerance=-1),
        lambda: Specification(tolerance=np.nan),
        lambda: Specification(formula="cie77"),
        lambda: Specification(limits=0.5),
        lambda: Specification(LAB),
        lambda: Specification(tiles()),
        lambda: Specification(formula="cie76", kL=2),
    ],
)
def test_bad_input_gets_a_message(make):
    with pytest.raises(ShikisaError):
        make()


def test_a_specification_is_whole_and_fixed():
    samples = Samples.from_lab(LAB, NAMES)
    specification = Specification(samples[0], "cie76", 6, "dL ±1")
    for each in (specification, pickle.loads(pickle.dumps(specification))):
        assert judge(samples, each).columns["verdict"].tolist() == ["pass", "pass", "fail"]
    with pytest.raises(AttributeError):
        specification.tolerance = 9
    with refused("specification_and_more"):
        judge(samples, specification, tolerance=9)


def test_a_frames_index_is_the_names():
    frame = pd.DataFrame(LAB, index=[3, 1, 2], columns=["L", "a", "b"])
    for samples in (read(frame), Samples.from_lab(frame)):
        assert samples.names == ["3", "1", "2"]
        close(judge(samples, 3, "cie76").columns["delta_e"], [0, 0.5, 5], 1e-9)


def test_a_frames_index_is_the_wavelengths():
    samples = read(pd.DataFrame(SPECTRA.T, index=GRID.astype(int), columns=["R", "G", "B"]))
    assert samples.names == ["R", "G", "B"]
    close(samples.lab, peer_lab(SPECTRA, "C", 2), 0.01)


def test_plotted_spectra_keep_their_names_after_a_bad_row():
    values = SPECTRA.copy()
    values[0] = np.nan
    samples = read(pd.DataFrame(values, index=["Bad", "Blue", "Green"], columns=GRID.astype(int)))
    assert list(samples.errors) == [0]
    figure = plot.spectra(samples)
    legend = figure.axes[0].get_legend() or figure.legends[0]
    assert [text.get_text().strip() for text in legend.get_texts()] == ["Blue", "Green"]
