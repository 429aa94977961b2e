"""Users' text in exports, in figures and at the terminal."""

import ctypes
import io
import json
import random
import re
from ctypes.util import find_library
from pathlib import Path

import numpy as np
import openpyxl
import PIL
import pytest

from shikisa.cli.terminal import show_csv, show_json, warn
from shikisa.figures.saving import write_figure
from shikisa.files.writing.tables import write_table
from shikisa.text import message
from support import ROOT
from support.command import shikisa

PILLOW = Path(PIL.__file__).parent
BUNDLED = [*PILLOW.parent.glob("[Pp]illow.libs/liblcms2*"), *PILLOW.glob(".dylibs/liblcms2*")]


@pytest.fixture(params=[str(path) for path in (*BUNDLED, find_library("lcms2")) if path] or [None])
def little_cms(request):
    """Reads CGATS into its field names and its rows, with each Little CMS that is installed."""
    assert request.param, "Little CMS was not found"
    lcms = ctypes.CDLL(request.param)
    lcms.cmsIT8LoadFromMem.restype = ctypes.c_void_p
    lcms.cmsIT8GetDataRowCol.restype = ctypes.c_char_p
    lcms.cmsIT8GetPropertyDbl.restype = ctypes.c_double

    def read(data):
        it8 = ctypes.c_void_p(lcms.cmsIT8LoadFromMem(None, data, len(data)))
        assert it8, data[:2000]
        names, rows = ctypes.POINTER(ctypes.c_char_p)(), []
        for table in range(lcms.cmsIT8TableCount(it8)):
            lcms.cmsIT8SetTable(it8, table)
            width = lcms.cmsIT8EnumDataFormat(it8, ctypes.byref(names))
            for row in range(int(lcms.cmsIT8GetPropertyDbl(it8, b"NUMBER_OF_SETS"))):
                rows.append(
                    [lcms.cmsIT8GetDataRowCol(it8, row, at).decode() for at in range(width)]
                )
        fields = [name.decode() for name in names[:width]]
        lcms.cmsIT8Free(it8)
        return fields, rows

    return read


def export(file_format, columns):
    count = len(next(iter(columns.values())))
    condition = {"illuminant": ["C"] * count, "observer": np.full(count, 2.0)}
    return write_table([columns | condition], file_format)


def test_little_cms_reads_names_as_typed(little_cms):
    names = ['5" tile', "it's", "基準色", "007", "1.10", "0x1F", "#1", "END_DATA", "é" * 3000]
    assert [row[0] for row in little_cms(export("cgats", {"name": names}))[1]] == names
    _, rows = little_cms(export("cgats", {"memo": ["a", "", "5' 3\"", "12345678901", "007"]}))
    assert [row[0].strip() for row in rows] == ["a", "", "5' 3&quot;", "12345678901", "007"]


def test_little_cms_reads_any_headings_and_cells(little_cms):
    rng = random.Random(3)
    bits = [
        *"\"'#$.-+ \t\n\r\0\x1a\\&0123eExé色%",
        "KEYWORD",
        "END_DATA",
        ".INCLUDE",
        "LABEL",
        "w" * 300,
    ]
    for _ in range(300):
        texts = ["".join(rng.choices(bits, k=rng.randrange(4))) for _ in range(12)]
        columns = {texts[at]: texts[at + 1 : at + 3] for at in range(0, 12, 3)}
        fields, rows = little_cms(export("cgats", columns))
        assert len(set(fields)) == len(columns) + 2
        assert [row[-2:] for row in rows] == [["C", "2"]] * 2


def test_fields_name_their_wavelengths(little_cms):
    headings = ["400nm", "410", "382.5nm", "387,5 nm", "2nd coat", "メモ", "Größe"]
    fields, _ = little_cms(export("cgats", {heading: ["1"] for heading in headings}))
    assert fields[:4] == [f"SPECTRAL_NM{nm}" for nm in (400, 410, 382.5, 387.5)]
    assert fields[4:7] == ["FILE_2ND_COAT", "COLUMN_6", "GROSSE"]


def test_little_cms_reads_wide_and_long_tables(little_cms):
    fields, _ = little_cms(export("cgats", {"x" + "!" * n: ["1"] for n in range(2500)}))
    assert len(set(fields)) == 2502 and max(map(len, fields)) < 20
    names = [f"s{n}" for n in range(33_000)]
    for width in (0, 5):
        columns = {"name": names} | {f"c{n}": names for n in range(width)}
        assert [row[0] for row in little_cms(export("cgats", columns))[1]] == names


def test_a_cell_of_xlsx_becomes_a_number_only_if_nothing_is_lost():
    columns = {"lot": ["1.10", "1.1"], "gloss": ["12.50", "3"], "memo": ["2.0", "wet"]}
    columns["long"] = ["12345678901.123456", "007"]
    sheet = openpyxl.load_workbook(io.BytesIO(export("xlsx", columns))).active
    assert [row[:4] for row in sheet.values][1:] == [
        ("1.10", 12.5, "2.0", "12345678901.123456"),
        (1.1, 3, "wet", "007"),
    ]
    assert sheet["B2"].number_format == "0.00"


def figure(title):
    axis = {"label": title[:20], "domain": None, "names": None}
    line = {"kind": "line", "x": [0, 1], "y": [0, 1], "tone": "1", "dashed": False, "shown": True}
    series = [line | {"label": title[:20]}]
    return {
        "title": title,
        "x": axis,
        "y": axis,
        "equal": False,
        "on_grey": False,
        "series": series,
    }


@pytest.mark.filterwarnings("error:Glyph")
@pytest.mark.parametrize(
    ("title", "drawn"),
    [
        ("Red $5 #1 / $6", "Red $5 #1 / $6"),
        ("Blue\x0btile\x9b", r"Blue\x0btile\x9b"),
        ("a $_^$ b " * 20, "a $_^$ b " * 20),
        ("基準色との差" * 15, "基準色との差" * 15),
    ],
    ids=["dollars", "controls", "long", "kanji"],
)
def test_a_title_is_drawn_as_typed(title, drawn):
    svg = write_figure(figure(title), "svg", "en").decode()
    lines = re.findall("<text [^>]*>(.*)</text>", svg)
    assert drawn.replace(" ", "") in "".join(lines).replace(" ", "")
    assert max(map(len, lines)) < 120
    assert write_figure(figure(title), "pdf", "en").startswith(b"%PDF")
    assert write_figure(figure(title), "png", "en").startswith(b"\x89PNG")


def test_control_characters_do_not_reach_the_terminal(capsys, monkeypatch):
    run = shikisa("metamerism", ROOT / "tests" / "faults" / "esc.csv")
    assert "\x1b" not in run.out + run.err and r"Lot\x1b[31m" in run.err
    name = "a\x1b\x9b\r\u202e"
    warn(message("place.reason", place=name, reason=(name,)), "en")
    show_json({"name": name}, "en")
    out, err = capsys.readouterr()
    assert json.loads(out) == {"name": name} and (out + err).replace("\n", "").isprintable()
    show_csv([name + "\n"])
    assert capsys.readouterr().out == name + "\n"
    monkeypatch.setattr("sys.stdout.isatty", lambda: True)
    show_csv([name + "\n"])
    assert capsys.readouterr().out == r"a\x1b\x9b\r\u202e" + "\n"
