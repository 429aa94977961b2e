"""Telling the formats apart, and those that are only a source of cells: xls, ods and JSON."""

import io
import json
import random
import struct
import subprocess
import sys
import zipfile
from contextlib import suppress
from datetime import datetime

import numpy as np
import pytest
from xlwt.CompoundDoc import XlsDoc

import shikisa
from shikisa.errors import ShikisaError
from shikisa.files import size_limits
from shikisa.files.formats import workbooks
from shikisa.files.opening import grids_of
from shikisa.files.options import ReadOptions
from shikisa.files.text.declared import declared_in
from support import ROOT
from support.workbooks import TILES, ods, ods_cell, ods_of, ods_row, xls

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
LAB = [row[1:] for row in TILES[1:]]
NM = list(range(400, 701, 10))
BOOK = xls({"Tiles": TILES})
RECORDS = [{"name": name, "lab": lab} for name, *lab in TILES[1:]]


def grids(data):
    return grids_of(data.encode() if isinstance(data, str) else data, ReadOptions())[0]


def lines(data):
    return list(grids(data)[0].lines())


def refusal(data):
    with pytest.raises(ShikisaError) as raised:
        lines(data)
    return raised.value.code


def sheet(*rows, **settings):
    return ods_of(f'<table:table table:name="a">{"".join(rows)}</table:table>', **settings)


def zipped(name):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr(name, "1,2,3")
    return file.getvalue()


def test_a_csv_loads_no_other_formats_reader():
    program = "import sys, shikisa; shikisa.read(b'name,hex\\na,#123456\\n'); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program], cwd=ROOT / "py", text=True)
    readers = [name for name in loaded.split() if name.startswith("shikisa.files.formats.")]
    assert readers == ["shikisa.files.formats.unread"]


@pytest.mark.parametrize("write", [xls, ods])
def test_a_workbook_gives_each_worksheet_with_the_hidden_last(write):
    data = write({"Old": TILES[:2], "Notes": [["Fired twice"]], "Tiles": TILES}, hidden=["Old"])
    found = grids(data)
    assert [grid.title for grid in found] == ["Notes", "Tiles", "Old"]
    expected = [(line, [str(cell) for cell in row]) for line, row in enumerate(TILES, start=1)]
    assert list(found[1].lines()) == list(found[1].lines()) == expected
    assert shikisa.read(data).names == ["Plum", "梨"]
    assert shikisa.read(data).lab == pytest.approx(np.array(LAB))
    assert shikisa.read(data, sheet="Old").names == ["Plum"]


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (0.125, "0%", "12.5%"),
        (7, "000", "007"),
        (50.126, "0.00", "50.126"),
        (True, "General", "True"),
        (datetime(2024, 3, 1), "d/m/yy", "2024-03-01"),
        ("a_x000D_b", "@", "a_x000D_b"),
    ],
)
def test_an_xls_cell_is_what_it_means(value, number_format, text):
    data = xls({"a": [[], [], [None, value, None]]}, number_format)
    assert lines(data) == [(1, []), (3, ["", text])]


@pytest.mark.parametrize(
    ("shown", "kind", "value", "text"),
    [
        ("13 %", "percentage", 'value="0.125"', "12.5%"),
        ("12.5%", "float", 'value="12.5"', "12.5%"),
        ("007", "float", 'value="7"', "007"),
        ("1.234", "float", 'value="1234"', "1234"),
        ("50,1", "float", 'value="50.126"', "50.126"),
        ("#DIV/0!", "float", 'value="0"', "#DIV/0!"),
        ("###", "float", 'value="3"', "3"),
        ("1/3/24", "date", 'date-value="2024-03-01"', "2024-03-01"),
        ('5<text:span>YR</text:span><text:s text:c="2"/>7/4', "string", 'x=""', "5YR  7/4"),
        ("a</text:p><text:p>b", "string", 'x=""', "a\nb"),
    ],
)
def test_an_ods_cell_is_what_it_means(shown, kind, value, text):
    cell = ods_cell(shown, f'office:value-type="{kind}" office:{value}')
    assert lines(sheet(ods_row(cell))) == [(1, [text])]


def test_ods_repeats_merges_and_comments():
    comment = "<office:annotation><text:p>check</text:p></office:annotation>"
    padding = ods_cell("", 'table:number-columns-repeated="16000"')
    row = ods_row(
        f"<table:table-cell>{comment}<text:p>a</text:p></table:table-cell>",
        "<table:covered-table-cell><text:p>unseen</text:p></table:covered-table-cell>",
        ods_cell("0", 'table:number-columns-repeated="2"'),
        padding,
        repeats=2,
    )
    data = sheet(ods_row(padding, repeats=3), row, ods_row(padding, repeats=1_048_000))
    assert lines(data) == [(1, []), (4, ["a", "", "0", "0"]), (5, ["a", "", "0", "0"])]


def looping_xls():
    """A compound file whose workbook is a short stream, with a sector that leads to itself."""

    def entry(name, kind, child, first):
        fields = (name.encode("utf-16-le"), 2 * len(name) + 2, kind, 1, -1, -1, child, first, 512)
        return struct.pack("<64sHBBiii36xii4x", *fields)

    header = BOOK[:44] + struct.pack("<9i", 1, 1, 0, 4096, 2, 1, -2, 0, 0)
    table = struct.pack("<4i", -3, -2, -2, -2)
    directory = entry("Root Entry", 5, 1, 3) + entry("Workbook", 2, -1, 0)
    sectors = (header, table, directory + bytes(256), bytes(4), b"")
    return b"".join(sector.ljust(512, b"\xff") for sector in sectors)


def encrypted_xls():
    """The FILEPASS record follows the first BOF ([MS-XLS] 2.4.117)."""
    file = io.BytesIO()
    XlsDoc().save(file, BOOK[512:532] + struct.pack("<5H", 0x2F, 6, 0, 1, 1))
    return file.getvalue()


def encrypted_xlsx():
    name = "EncryptedPackage\0".encode("utf-16-le")
    at = BOOK.index("Workbook".encode("utf-16-le"))
    return BOOK[:at] + struct.pack("<64sH", name, len(name)) + BOOK[at + 66 :]


REFUSED = {
    "xls cut short": (BOOK[:1500], "xls"),
    "xls in a loop": (looping_xls(), "xls"),
    "xls encrypted": (encrypted_xls(), "password"),
    "xlsx encrypted": (encrypted_xlsx(), "password"),
    "ods encrypted": (sheet(manifest="<manifest:encryption-data/>"), "password"),
    "ods cut short": (ods({"a": TILES})[:300], "ods"),
    "ods unclosed": (sheet("<table:table-row>"), "ods"),
    "ods negative": (sheet(ods_row(ods_cell("a"), repeats=-1)), "ods"),
    "ods long": (sheet(ods_row(ods_cell("a"), repeats=10**9)), "too_many_rows"),
    "ods wide": (
        sheet(ods_row(ods_cell("a", 'table:number-columns-repeated="9999999999"'))),
        "too_many_cells",
    ),
    "ods large": (sheet(ods_row(ods_cell("a") * 99, repeats=999_999)), "too_many_cells"),
    "ods deep": (sheet("<a>" * 70 + "</a>" * 70), "xml_depth"),
    "ods entities": (sheet(prologue='<!DOCTYPE a [<!ENTITY b "c">]>'), "xml_doctype"),
    "no spreadsheet": (ods_of(""), "format_unread"),
    "zip": (zipped("tiles.csv"), "format_unread"),
    "html": ("<!DOCTYPE html><table></table>", "format_unread"),
    "json cut short": ('[{"name": "a",\n"hex": ', "json"),
    "json deep": ("[" * 100_000, "json_depth"),
    "json long": ("[" + "{}," * 1_000_001 + "{}]", "too_many_rows"),
    "json sparse": (json.dumps([{f"k{n}": 1} for n in range(5000)]), "too_many_cells"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_a_refusal_names_its_cause(case):
    data, code = REFUSED[case]
    assert refusal(data) == code


def test_an_ods_that_unpacks_to_too_much_is_refused(monkeypatch):
    assert workbooks.MOST_UNPACKED_BYTES == size_limits.MOST_UNPACKED_BYTES
    monkeypatch.setattr(workbooks, "MOST_UNPACKED_BYTES", 10**5)
    assert refusal(sheet(" " * 10**5)) == "xlsx_unpacked"


@pytest.mark.parametrize("whole", [BOOK, ods({"a": TILES}), json.dumps(RECORDS).encode()], ids=len)
def test_damage_never_gives_a_traceback(whole):
    chance = random.Random(1)
    assert len(lines(whole)) == 3
    for _ in range(200):
        data = bytearray(whole)
        for _ in range(3):
            data[chance.randrange(len(data))] = chance.randrange(128)
        with suppress(ShikisaError):
            lines(bytes(data))


SHAPES = {
    "flat": [dict(zip(TILES[0], row, strict=True)) for row in TILES[1:]],
    "lists": RECORDS,
    "nested": [{"name": n, "lab": dict(zip("Lab", lab, strict=True))} for n, *lab in TILES[1:]],
    "under a key": {"about": {"version": 2}, "tags": ["a", "b"], "colours": RECORDS},
    "under two keys": {"data": {"colours": RECORDS}},
    "records by name": {name: {"lab": lab} for name, *lab in TILES[1:]},
    "colours by name": {"tiles": {n: "lab({} {} {})".format(*lab) for n, *lab in TILES[1:]}},
    "rows": TILES,
    "columns": {heading: cells for heading, *cells in zip(*TILES, strict=True)},
}
TEXTS = {shape: json.dumps(value, indent=1) for shape, value in SHAPES.items()}
TEXTS["lines"] = "\n".join(map(json.dumps, RECORDS))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize("shape", TEXTS)
def test_json_of_each_shape(shape, encoding):
    samples = shikisa.read(TEXTS[shape].encode(encoding))
    assert samples.names == ["Plum", "梨"]
    assert samples.lab == pytest.approx(np.array(LAB))


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ('[{"a": 1.10}, {"b": null, "a": true}]', [["a", "b"], ["1.10", ""], ["true", ""]]),
        ('{"a": "#111", "a": "#222"}', [["name", "colour"], ["a", "#111"], ["a", "#222"]]),
        ('{"X": [1], "Y": [2], "Z": [3]}', [["X", "Y", "Z"], ["1", "2", "3"]]),
        ('{"#111": "Ink"}', [["name", "colour"], ["Ink", "#111"]]),
        ('{"k": "#111", "g": ["#222"]}', [["name", "colour"], ["k", "#111"], ["g 0", "#222"]]),
        ('{"g": {"50": "#111"}}', [["name", "colour"], ["g 50", "#111"]]),
        ('[{"a": 1, "a": 2}]', [["a", "a"], ["1", "2"]]),
        ('["#111", "#222"]', [["colour"], ["#111"], ["#222"]]),
        ('{"name": "a", "hex": "#111"}', [["name", "hex"], ["a", "#111"]]),
        ('{"a": {"hex": "#111"}}', [["name", "hex"], ["a", "#111"]]),
        ('[{"dry": {"rgb": [1,2,3]}}]', [["dry rgb R", "dry rgb G", "dry rgb B"], ["1", "2", "3"]]),
        ('[{"label": [1,2,3]}]', [["label 1", "label 2", "label 3"], ["1", "2", "3"]]),
        ('[{"r": [1,2,3,4,5]}]', [["r"], ["[1, 2, 3, 4, 5]"]]),
        (r'[{"a": "\ud800[\ud83c\udfa8"}]', [["a"], ["\ufffd[🎨"]]),
    ],
)
def test_json_cells(text, rows):
    assert lines(text) == list(enumerate(rows, start=1))


def test_json_keeps_the_condition_beside_its_records():
    text = json.dumps({"meta": {"illuminant": "A", "observer": 10}, "samples": RECORDS})
    samples = shikisa.read(text.encode())
    assert (samples.illuminant, samples.observer) == ("A", 10)


GREY = {"wavelengths": NM, "reflectance": [0.1842] * len(NM)}


@pytest.mark.parametrize(
    "value",
    [
        [{"name": "grey", **GREY}],
        [{"name": "grey", "spectrum": dict.fromkeys(NM, 0.1842)}],
        {"name": "grey", **GREY},
        GREY,
        {"wavelengths": NM, "samples": [{"name": "grey", "reflectance": GREY["reflectance"]}]},
    ],
)
def test_json_spectra(value):
    assert shikisa.read(json.dumps(value).encode()).lab[0] == pytest.approx([50, 0, 0], abs=0.01)


def cgats(identifier, fields, *rows, keywords=""):
    table = ["BEGIN_DATA_FORMAT", fields, "END_DATA_FORMAT", "BEGIN_DATA", *rows, "END_DATA\n"]
    return "\n".join([identifier, keywords, *table]).encode()


def test_a_cgats_table_as_it_stands():
    data = cgats("CGATS.17", "ID RGB_R", '"a b" 1', keywords='ILLUMINANT "D65"')
    assert lines(data)[1:] == [
        (2, ["ILLUMINANT D65"]),
        (4, ["ID", "DEVICE_RGBR"]),
        (7, ["a b", "1"]),
    ]


@pytest.mark.parametrize("keyword", ["DENSITY_EXTREME_VALUES", "DEVICE_COMBINATION_VALUES"])
def test_argylls_helper_tables_are_no_samples(keyword):
    chart = cgats("CTI1", "SAMPLE_ID XYZ_X XYZ_Y XYZ_Z", "1 16 15 9")
    helper = cgats("CTI1", "INDEX XYZ_X XYZ_Y XYZ_Z", "0 1 1 1", keywords=f'{keyword} "1"')
    with pytest.warns(UserWarning, match="Table 2"):
        assert shikisa.read(chart + helper).names == ["1"]


def test_a_spect_file_is_a_light_unless_it_is_a_named_set():
    fields = "SAMPLE_ID " + " ".join(f"SPEC_{nm}" for nm in NM)
    rows = [name + " 0.1842" * len(NM) for name in "ab"]
    assert shikisa.read(cgats("SPECT", fields, *rows)).lab[:, 0] == pytest.approx(50, abs=0.01)
    for light in (
        cgats("SPECT", fields, rows[0]),
        cgats("SPECT", fields, *rows, keywords='MEAS_TYPE "EMISSION"'),
        cgats("CCSS", fields, *rows),
    ):
        with pytest.raises(ShikisaError, match="measures a light"):
            shikisa.read(light)


@pytest.mark.parametrize("quantity", ["R-Factor", "T-Factor"])
def test_tm27_factors_are_surfaces(quantity):
    points = "".join(f'<SpectralData wavelength="{nm}">0.1842</SpectralData>' for nm in NM)
    text = f"<IESTM2714><SpectralQuantity>{quantity}</SpectralQuantity>{points}</IESTM2714>"
    assert shikisa.read(text.encode()).lab[0] == pytest.approx([50, 0, 0], abs=0.01)


@pytest.mark.parametrize(
    ("text", "observers"),
    [
        ("Directional (10 Degree) hemispherical reflectance", ()),
        ("Angle of incidence: 10°", ()),
        ("10 deg incidence, 2° observer", ("2",)),
        ("入射角：10°", ()),
        ("Hemispherical 10° observer", ("10",)),
        ("D65 10° incidence 8°", ("10",)),
        ("D65/10° directional", ("10",)),
    ],
)
def test_an_angle_of_the_geometry_is_no_observer(text, observers):
    assert declared_in(text).observers == observers


def test_munsell_with_underscores():
    hvc = shikisa.parse_munsell(["10YR_5_4", "2.5y_6.5_2", "5R4_14", "5R_4/14"])
    assert hvc.tolist() == [[20, 5, 4], [22.5, 6.5, 2], [5, 4, 14], [5, 4, 14]]
