"""read, judge, parse_colour and plot, as a notebook uses them."""

import io

import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure

import shikisa
from shikisa import ShikisaError, Spectrum
from support import SAMPLES, close
from support.command import shikisa as command
from support.tiles import LAB_D65

QTX = SAMPLES / "datacolor.qtx"
LOTS = b"name,lot,depth,L,a,b\nTarget,007,1.5,50,10,10\nNear,1.10,,50.5,10,10\nFar,2,3,53,10,14\n"


def refusal(call, *arguments, **options):
    with pytest.raises(ShikisaError) as raised:
        call(*arguments, **options)
    return str(raised.value)


@pytest.mark.parametrize("source", [QTX, str(QTX), QTX.read_bytes(), io.BytesIO(QTX.read_bytes())])
def test_a_file_is_a_path_bytes_or_a_stream(source):
    samples = shikisa.read(source, illuminant="D65", observer=10)
    close(samples.lab, LAB_D65, 0.02)
    assert (samples.names[1], samples.errors, len(samples)) == ("Lot 1", {}, 4)
    close(shikisa.spectrum_to_XYZ(samples.spectra, "D65", 10), samples.XYZ, 1e-9)
    assert "Illuminant: D65" in repr(samples)


def test_a_data_frame_keeps_its_index_as_names():
    frame = pd.DataFrame({"L": [50, 60], "a": [1, 2], "b": [3, 4]}, index=["白", "B"])
    samples = shikisa.read(frame)
    assert samples.names == ["白", "B"] and samples.spectra is None
    close(samples.lab, frame.to_numpy(), 1e-9)
    close(shikisa.read(frame.reset_index(drop=True)).lab, frame.to_numpy(), 1e-9)


def test_the_flags_of_batch_are_arguments():
    text = io.StringIO("p|q|r|s\n7|70|30|90\n")
    samples = shikisa.read(text, columns=[2, "r", 4], space="lch", name_column=1, delimiter="|")
    assert samples.names == ["7"]
    close(samples.lab, [[70, 0, 30]], 1e-9)


def test_a_bad_row_keeps_its_place_and_warns():
    with pytest.warns(UserWarning, match="line 3"):
        samples = shikisa.read(b"name,munsell\nA,5YR 7/4\nB,5YR 17/4\nC,N 5\n")
    assert list(samples.errors) == [1] and np.isnan(samples.lab[1]).all()
    close(samples.hvc[0], [15, 7, 4], 0)
    assert "strict" in refusal(shikisa.judge, samples, "A", strict=True)


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize("path", sorted(SAMPLES.glob("[!e]*")), ids=lambda path: path.name)
def test_the_columns_are_the_commands(path):
    result = shikisa.judge(shikisa.read(path), "5YR 6/4", "cmc", 2, l=1)
    run = command("batch", path, "--standard=5YR 6/4", "--formula=cmc", "--tolerance=2", "--l=1")
    frame = pd.DataFrame(result.columns)
    assert list(frame) == list(run.rows[0])
    for name, column in result.columns.items():
        if column.dtype == object:
            assert column.tolist() == run.column(name)
        else:
            np.testing.assert_allclose(column, run.numbers(name), atol=5.1e-5)


@pytest.mark.parametrize(
    "standard",
    ["Target", "line:2", "lab(50 10 10)", [50, 10, 10], shikisa.parse_colour("50 10 10")],
)
def test_each_way_to_give_the_standard(standard):
    columns = shikisa.judge(shikisa.read(LOTS), standard, "cie76", tolerance=0.5).columns
    close(columns["delta_e"], [0, 0.5, 5], 1e-9)
    assert columns["verdict"].tolist() == ["pass", "pass", "fail"]
    assert columns["lot"].tolist() == ["007", "1.10", "2"]
    np.testing.assert_array_equal(columns["depth"], [1.5, np.nan, 3])


def test_a_spectrum_as_the_standard_and_as_the_light():
    samples = shikisa.read(QTX, illuminant=Spectrum([380, *range(400, 781, 20)], np.ones(21)))
    close(samples.lab, shikisa.read(QTX, illuminant="E").lab, 1e-9)
    first = Spectrum(samples.spectra.wavelengths, samples.spectra.values[0])
    by_spectrum, by_file = (shikisa.judge(samples, each).columns for each in (first, None))
    for name in ("delta_e", "delta_e_second"):
        close(by_spectrum[name], by_file[name], 0.002)


def test_a_row_named_like_a_total_can_be_the_standard():
    with pytest.warns(UserWarning):
        samples = shikisa.read(b"name,L,a,b\nA,50,0,0\nB,52,0,0\nAverage,51,0,0\n")
    close(shikisa.judge(samples, "Average", "cie76").columns["delta_e"], [1, 1, 0], 1e-9)


def test_changing_the_arrays_is_an_error():
    samples = shikisa.read(LOTS)
    for array in (samples.XYZ, samples.lab):
        with pytest.raises(ValueError, match="read-only"):
            array[:] = 0
    close(shikisa.judge(samples, "Target", "cie76").columns["delta_e"], [0, 0.5, 5], 1e-9)


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "txt"])
def test_a_saved_result_reads_back(suffix, tmp_path):
    shikisa.judge(shikisa.read(LOTS), "Target").save(tmp_path / f"out.{suffix}")
    close(shikisa.read(tmp_path / f"out.{suffix}").lab[2], [53, 10, 14], 1e-9)


def test_what_cannot_be_judged_is_refused():
    samples = shikisa.read(LOTS)
    assert "needs a standard" in refusal(shikisa.judge, samples, tolerance=1)
    assert "kL" in refusal(shikisa.judge, samples, "Target", kL=2)
    assert "one colour" in refusal(shikisa.judge, samples, samples.lab)
    assert "D65/2°" in refusal(shikisa.judge, samples, shikisa.parse_colour("N 5", "D65"))
    assert "ndarray" in refusal(shikisa.judge, samples.lab)
    assert "missing.csv" in refusal(shikisa.read, "missing.csv")
    assert "int" in refusal(shikisa.read, 3)


def test_typed_colours_keep_their_shape_and_their_gaps():
    close(shikisa.parse_colour("5YR 7/4").hvc, [15, 7, 4], 0)
    close(shikisa.parse_colour("#ff0000", "D65").lab, [53.24, 80.09, 67.20], 0.03)
    assert shikisa.parse_colour([["N 1", "N 2"]] * 3).XYZ.shape == (3, 2, 3)
    assert shikisa.parse_colour([]).lab.shape == (0, 3)
    masked = np.ma.masked_equal(["N 5", "x", "x"], "x")
    for gappy in (pd.Series(["N 5", None, ""], dtype="string"), iter(["N 5", np.nan, " "]), masked):
        assert np.isnan(shikisa.parse_colour(gappy).lab[:, 0]).tolist() == [False, True, True]
    assert "chroma 1 is assumed" in shikisa.parse_colour("GLEY2 4/5PB").notes[0]
    assert refusal(shikisa.parse_colour, ["N 5", "5YR"]).startswith("Item 1: ")
    assert "as text" in refusal(shikisa.parse_colour, [50, 10, 10])


@pytest.mark.parametrize("name", ["grid", "hue-steps", "uv", "greys"])
def test_a_grid_is_a_matplotlib_figure(name):
    figure = shikisa.plot.grid(figure=name, language="ja")
    assert isinstance(figure, Figure) and not figure.axes[0].get_title().isascii()
    assert figure._repr_png_().startswith(b"\x89PNG")


def test_spectra_are_drawn_as_given():
    samples = shikisa.read(QTX)
    figure = shikisa.plot.spectra(samples)
    close([line.get_ydata() for line in figure.axes[0].lines], samples.spectra.values, 1e-5)
    assert [text.get_text().strip() for text in figure.legends[0].texts] == samples.names
    # ASTM D1535 gives Y = 19.27 for value 5.
    close(shikisa.plot.spectra("N 5").axes[0].lines[0].get_ydata(), [0.1927] * 81, 0.006)
    assert (
        "3200K"
        in shikisa.plot.spectra(samples, figure="reflected", light="3200K").axes[0].get_title()
    )
    assert "as text" in refusal(shikisa.plot.spectra, np.ones(3))
    assert "as text" in refusal(shikisa.plot.spectra, [])
