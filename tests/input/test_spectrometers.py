"""One made-up spectrum in the layouts that spectrometers write, against colour-science."""

import numpy as np
import pytest

from support import close
from support.peers import colour
from support.tiles import text_table

NM = np.arange(350, 851, 2.0)
FACTOR = 0.08 + 0.45 / (1 + np.exp((575 - NM) / 18))
PERCENT, ABSORBANCE = 100 * FACTOR, -np.log10(FACTOR)
DARK, WHITE = 1000 + 0 * NM, 20000 + 10 * NM
COUNTS = DARK + FACTOR * (WHITE - DARK)


def true_lab(factor):
    fine = colour.SpectralShape(380, 780, 1)
    functions = colour.MSDS_CMFS["CIE 1931 2 Degree Standard Observer"][fine.wavelengths]
    light = colour.SDS_ILLUMINANTS["C"]
    weights = np.interp(fine.wavelengths, light.wavelengths, light.values)[:, None] * functions
    XYZ, white = np.interp(fine.wavelengths, NM, factor) @ weights, weights.sum(axis=0)
    return colour.XYZ_to_Lab(XYZ / white[1], colour.XYZ_to_xy(white))


LAB = true_lab(FACTOR)


def lines(*columns, mark="\t", down=False, comma=False):
    rows = np.column_stack(columns).round(5).tolist()
    text = text_table(*(rows[::-1] if down else rows), mark=mark)
    return text.replace(".", ",") if comma else text


def jcamp(y_units, table, kind="XYPOINTS=(XY..XY)", more=""):
    head = f"##TITLE=tile\n##JCAMP-DX=4.24\n{more}##XUNITS=NANOMETERS\n##YUNITS={y_units}\n"
    return f"{head}##FIRSTX=350\n##LASTX=850\n##NPOINTS={len(NM)}\n##{kind}\n{table}##END=\n"


def ocean(table, first="SpectraSuite Data File", reference="Yes"):
    head = f"{first}\n+++++\nDark Spectrum Present: Yes\nReference Spectrum Present: {reference}\n"
    return f"{head}>>>>>Begin Spectral Data<<<<<\n{table}>>>>>End Spectral Data<<<<<\n"


PACKED = np.rint(ABSORBANCE * 1e5).astype(int)
FILES = {
    "SpectraSuite": (ocean(lines(NM, PERCENT, comma=True)), "reflectance"),
    "Jaz": (
        ocean("W\tD\tR\tS\tP\n" + lines(NM, DARK, WHITE, COUNTS, PERCENT), "Jaz Data File"),
        "reflectance",
    ),
    "OceanView": (ocean(lines(NM, ABSORBANCE), "Data from Absorbance_1.txt Node"), "absorbance"),
    "OceanView by rows": (
        ocean(text_table(["", "", *NM], ["10:00", 15, *PERCENT], mark="\t"), "Data from a Node"),
        "reflectance",
    ),
    "Avantes": (
        "tile\nIntegration time [ms]: 84.9\nWave ;Sample ;Dark ;Reference;Reflectance\n"
        "[nm] ;[counts] ;[counts] ;[counts] ;[%]\n\n"
        + lines(NM, COUNTS, DARK, WHITE, PERCENT, mark=";", comma=True),
        "reflectance",
    ),
    "Cary": (
        "Baseline 100%T,,tile,,\nWavelength (nm),%T,Wavelength (nm),%R,\n"
        + lines(NM, 0 * NM + 99, NM, PERCENT, mark=",", down=True).replace("\n", ",\n")
        + "\ntile,\nY Mode      Abs\n<Current Wavelength> , 350.0\n600.0,3\n",
        "reflectance",
    ),
    "JASCO": (
        "TITLE,\nORIGIN,JASCO\nXUNITS,NANOMETERS\nYUNITS,TRANSMITTANCE\nXYDATA\n"
        + lines(NM, PERCENT, mark=",", down=True)
        + "\n[測定情報]\n機種名,V-750\n",
        "transmittance",
    ),
    "PerkinElmer": (
        "PE UV       SUBTECH     SPECTRUM    ASCII\n -1\ntile.sp\n850.0\n#GR\nNM\n%T\n1.0\n#DATA\n"
        + lines(NM, PERCENT, down=True),
        "transmittance",
    ),
    "Shimadzu": (
        '"tile - RawData"\n"Wavelength nm.","Abs."\n' + lines(NM, ABSORBANCE, mark=","),
        "absorbance",
    ),
    "Hitachi": (
        "Sample:\ttile\nData mode:\tAbs\nPeaks\n1\t850\t400\t1.1\nData Points\nnm\tAbs\n"
        + lines(NM, ABSORBANCE, down=True),
        "absorbance",
    ),
    "Spectra Vista, whose detectors overlap": (
        "/*** Spectra Vista SIG Data ***/\nname= tile.sig\nunits= Radiance, Radiance\ndata= \n"
        + lines(NM, WHITE, COUNTS, PERCENT, mark="  ")
        + lines(NM + 490, WHITE, COUNTS, PERCENT, mark="  "),
        "reflectance",
    ),
    "Spectral Evolution": (
        "Comment: \nMeasurement: REFLECTANCE\nData:\n"
        "Wvl\tRad. (Ref.)\tRad. (Target)\tReflect. [1.0]\n"
        + lines(NM, WHITE, COUNTS, FACTOR)
        + "2019 Field Instruments\n",
        "reflectance",
    ),
    "a footer that starts with a year": (lines(NM, FACTOR) + "\n2021\t5\t1\n", "reflectance"),
    "spaces and decimal commas": (lines(NM, PERCENT, mark=" ", comma=True), "reflectance"),
    "a commented header": ("# nm\t%T\n" + lines(NM, PERCENT), "transmittance"),
    "micrometres, falling": (lines(NM / 1000, FACTOR, mark=" ", down=True), "reflectance"),
    "wavenumbers": ("Wavenumber (cm-1)\t%T\n" + lines(1e7 / NM, PERCENT), "transmittance"),
    "R's row numbers": (
        '"","wl","tile"\n' + lines(np.arange(len(NM)), NM, PERCENT, mark=","),
        "reflectance",
    ),
    "JCAMP pairs": (jcamp("Transmittance (%)", lines(NM, PERCENT, mark=", ")), "transmittance"),
    "JCAMP rows": (
        jcamp(
            "A",
            text_table(*([NM[n], *PACKED[n : n + 5]] for n in range(0, len(NM), 5)), mark=" "),
            "XYDATA=(X++(Y..Y))",
            "##YFACTOR=.00001\n",
        ),
        "absorbance",
    ),
    "JCAMP counts": (
        "".join(
            jcamp(
                "Transmission (%)",
                lines(NM, counts, mark=" ", comma=True).replace(" ", ", "),
                more=f"##SAMPLE DESCRIPTION= {kind} SPECTRUM\n",
            )
            for kind, counts in (("PROCESSED", COUNTS), ("DARK", DARK), ("REFERENCE", WHITE))
        ),
        "transmittance",
    ),
    "absorbance in a title": (
        "Absorbance of the dyes\n" + text_table(["name", *NM], ["tile", *ABSORBANCE]),
        "absorbance",
    ),
    "absorbance in headings": (
        text_table(["name", *(f"A{nm:g}" for nm in NM)], ["tile", *ABSORBANCE]),
        "absorbance",
    ),
}


@pytest.mark.parametrize("kind", FILES)
def test_each_layout_gives_one_right_colour(batch, kind):
    text, quantity = FILES[kind]
    run = batch(text)
    close(run.lab, [LAB], 0.03)
    assert run.column("spectral_quantity") == [quantity]


def test_a_mode_that_changes_from_row_to_row(batch):
    readings = [("Transmittance", FACTOR), ("Absorbance", ABSORBANCE), ("Reflectance", FACTOR)]
    wide = [["Date", "Mode", "Tag", *NM], *(["3/11/2022", m, m[0], *v] for m, v in readings)]
    long = [["nm", "Mode", "value"]]
    long += ([nm, mode, values[at]] for at, nm in enumerate(NM) for mode, values in readings)
    for table in (wide, long):
        run = batch(text_table(*table))
        close(run.lab, [LAB] * 3, 0.03)
        assert run.column("spectral_quantity") == [mode.lower() for mode, _ in readings]


def test_a_long_table_of_named_samples(batch):
    rows = [
        [n, nm, v * k] for n, k in (("a", 1), ("b", 0.5)) for nm, v in zip(NM, FACTOR, strict=True)
    ]
    run = batch(text_table(["sample", "wavelength", "reflectance"], *rows))
    assert run.column("name") == ["a", "b"]
    close(run.lab, [LAB, true_lab(FACTOR / 2)], 0.03)


def test_a_scan_too_short_for_a_colour_spoils_no_other(batch):
    short = [*zip(NM[:40], PERCENT[:40], strict=True), *[("", "")] * len(NM)]
    rows = ([nm, value, *other, ""] for nm, value, other in zip(NM, PERCENT, short, strict=False))
    run = batch("long,,short,,\nWavelength (nm),%T,Wavelength (nm),%T,\n" + text_table(*rows))
    assert run.column("name") == ["long", "short"] and "covers 350–428" in run.rows[1]["error"]
    close(run.lab[0], LAB, 0.03)


@pytest.mark.parametrize(
    "names", [["A", "B", "C"], ["ABS", "PVC"], ["Dark", "Reference", "Raw umber"]]
)
def test_names_that_look_like_quantities_are_samples(batch, names):
    run = batch(text_table(["nm", *names]) + lines(NM, *[FACTOR] * len(names), mark=","))
    assert run.column("name") == names
    close(run.lab, [LAB] * len(names), 0.03)


def test_numbered_samples_by_columns_are_not_wavelengths(batch):
    run = batch(text_table(["", *range(1, 801)]) + lines(NM[::5], *[FACTOR[::5]] * 800, mark=","))
    close(run.lab, [LAB] * 800, 0.03)


TM27 = "".join(f'<SpectralData wavelength="{nm}">0.5</SpectralData>' for nm in NM)
SEKONIC = "".join(f"Spectral Data {nm:g}[nm],0.03\n" for nm in NM)
ARGYLL = (
    f"BEGIN_DATA_FORMAT\n{' '.join(f'SPEC_{nm:g}' for nm in NM)}\nEND_DATA_FORMAT\nBEGIN_DATA\n"
)


@pytest.mark.parametrize(
    ("text", "saying"),
    [
        ("Tcp [K],3262\nIlluminance [lx],30.1\n" + SEKONIC, "measures a light"),
        ("nm\tIrradiance (W/m2/nm)\n" + lines(NM, FACTOR), "measures a light"),
        (f"SPECT\n{ARGYLL}{text_table(PERCENT, mark=' ')}END_DATA\n", "measures a light"),
        (f"<IESTM2714><SpectralQuantity>relative</SpectralQuantity>{TM27}</IESTM2714>", "a light"),
        ("name,x,y,Y,CCT\nlamp,0.4,0.39,80,3600\n", "measures a light"),
        (ocean(lines(NM, PERCENT), "Jaz Absolute Irradiance File"), "measures a light"),
        (ocean(lines(NM, PERCENT), reference="No"), "raw signal"),
        ("Wave;Scope\n[nm];[counts]\n" + lines(NM, COUNTS, mark=";"), "raw signal"),
        (ocean(lines(NM, ABSORBANCE)), "could be an absorbance"),
        ("nm\tF(R)\n" + lines(NM, FACTOR), "not reflectance, transmittance or absorbance"),
        (jcamp("Logarithm epsilon", lines(NM, FACTOR)), "not reflectance"),
        (jcamp("A", "2500A1663l68k60m89\n", "XYDATA=(X++(Y..Y))"), "plain numbers"),
        ("nm\tAbs\n" + lines(NM, PERCENT), "absorbance of"),
        (b"\x11Varian UV-VIS-NIR\0\0", "Cary (.dsw, .bsw). Export the spectrum as text"),
        (b"ASEF\0\1\0\0", "GIMP palette"),
        ("<CXF><SampleSet/></CXF>", "CxF version 1 or 2"),
    ],
)
def test_what_is_no_surface_is_refused_with_the_cause(batch, text, saying):
    run = batch(text)
    assert run.status == 2 and saying in run.err


def test_the_quantity_can_be_given(batch):
    close(batch(ocean(lines(NM, ABSORBANCE)), "--quantity", "absorbance").lab, [LAB], 0.03)


@pytest.mark.parametrize("seed", range(5))
def test_nothing_outside_the_visible_matters(batch, seed):
    wild = np.random.default_rng(seed).normal(0, 3000, len(NM))
    noisy = np.where((NM < 380) | (NM > 780), wild, FACTOR)
    close(batch(lines(NM, noisy)).lab, batch(lines(NM, FACTOR)).lab, 0)


def test_a_bad_spectrum_late_in_a_large_file_is_blamed_on_its_own_row(batch):
    nm, levels = range(400, 701, 20), np.linspace(10, 90, 9000).round(2)
    rows = [[f"grey {n}", *[level] * len(nm)] for n, level in enumerate(levels.tolist())]
    rows[8500][5] = 900
    lightness = np.array(batch(text_table(["name", *nm], *rows)).lab, float)[:, 0]
    assert np.flatnonzero(np.isnan(lightness)).tolist() == [8500]
    close(np.delete(lightness, 8500), np.delete(116 * np.cbrt(levels / 100) - 16, 8500), 0.01)
