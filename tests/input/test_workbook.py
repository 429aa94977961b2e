import io
import zipfile
from datetime import datetime

import openpyxl
import pytest

import shikisa
from shikisa.errors import ShikisaError
from shikisa.files.formats.xlsx import xlsx_grids
from support import ROOT

FAULTS = ROOT / "tests" / "faults"


def book_of(value, number_format="General", at="A1"):
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active[at] = value
    book.active[at].number_format = number_format
    book.save(file)
    return file.getvalue()


def edited(data, old, new):
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(file, "w") as copy:
        for name in source.namelist():
            part = source.read(name)
            copy.writestr(name, part.replace(old, new) if "sheet1" in name else part)
    return file.getvalue()


def read(data):
    return {grid.title: list(grid.lines()) for grid in xlsx_grids(data)}


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (0.125, "0%", "12.5%"),
        (0.07, "0.0%", "7.0%"),
        (-1, "0%;[Red]-0%", "-100%"),
        (12.5, '0.0"%"', "12.5%"),
        (7, "000", "007"),
        (50.123456789, "0", "50.123456789"),
        (50.126, "0.00", "50.126"),
        (1.1, "0.00_ ", "1.10"),
        (1234.5, "#,##0", "1234.5"),
        (0.00012345, "0.00E+00", "0.00012345"),
        (0, "General", "0"),
        (datetime(2024, 3, 1), "d/m/yy", "2024-03-01"),
        (datetime(2024, 3, 1, 9, 30), "d/m/yy h:mm", "2024-03-01 09:30:00"),
        ("a_x000D_b", "@", "a\rb"),
        ("a_x005F_x000D_b", "@", "a_x000D_b"),
    ],
)
def test_a_cell_is_what_it_means_at_full_precision(value, number_format, text):
    assert read(book_of(value, number_format)) == {"Sheet": [(1, [text])]}


def test_rows_and_columns_keep_their_places():
    assert read(book_of(5, at="C4")) == {"Sheet": [(1, []), (4, ["", "", "5"])]}


def test_hidden_sheets_come_last():
    data = (FAULTS / "hidden_sheet.xlsx").read_bytes()
    states = {s.sheet_state: s.title for s in openpyxl.load_workbook(io.BytesIO(data))}
    assert list(read(data)) == [states["visible"], states["hidden"]]
    with pytest.raises(ShikisaError, match="absent"):
        shikisa.read(data, sheet="absent")


def test_formatted_empty_cells_are_dropped():
    [lines] = read((FAULTS / "styled_xfd.xlsx").read_bytes()).values()
    assert [len(cells) for _, cells in lines] == [4] * 2001


def test_a_sheet_far_too_long_is_refused_before_its_first_line():
    rows = b"<row><c><v>1</v></c></row>" * 1_100_000
    data = edited(book_of(1), b"</sheetData>", rows + b"</sheetData>")
    with pytest.raises(ShikisaError) as refusal:
        next(xlsx_grids(data)[0].lines())
    assert refusal.value.code == "too_many_rows"


def test_damage_is_named():
    whole = book_of(1)
    for data in (whole[:900], edited(whole, b"</row>", b""), edited(whole, b">1<", b">x<")):
        with pytest.raises(ShikisaError) as refusal:
            read(data)
        assert refusal.value.code == "xlsx"
