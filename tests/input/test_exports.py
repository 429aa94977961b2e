import csv
import io

import openpyxl
import pytest

from support import SAMPLES, close
from support.command import shikisa

NAMES = ["基準色", "=1+1", "<img src=x>", "@SUM(A1)", "-A1", 'say "a", b', "007", "#N/A", "'=2"]


@pytest.fixture
def source(tmp_path):
    text = io.StringIO()
    rows = ([name, 50 + n, -2.5, 3, f"={n}", -n - 1] for n, name in enumerate(NAMES))
    csv.writer(text).writerows(
        [["name", "L*(D65/10)", "a*(D65/10)", "b*(D65/10)", "memo", "depth"], *rows]
    )
    (tmp_path / "in.csv").write_text(text.getvalue(), encoding="utf-8", newline="")
    return tmp_path / "in.csv"


def exported(source, suffix, *flags):
    path = source.with_name(f"out{suffix}")
    assert shikisa("batch", source, "-o", path, *flags).status != 2
    return path


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".txt"])
def test_exports_read_back(source, suffix):
    first = shikisa("batch", source, "--standard", "基準色")
    again = shikisa("batch", exported(source, suffix, "--standard", "基準色"))
    for column in ("name", "L", "a", "b", "munsell", "delta_e", "illuminant", "observer", "error"):
        assert again.column(column) == first.column(column)


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".txt"])
@pytest.mark.parametrize("name", sorted({p.name for p in SAMPLES.iterdir()} - {"expected.csv"}))
def test_the_export_of_every_sample_reads_back(tmp_path, name, suffix):
    source = tmp_path / name
    source.write_bytes((SAMPLES / name).read_bytes())
    first, again = shikisa("batch", source), shikisa("batch", exported(source, suffix))
    good = [not error for error in first.column("error")]
    assert again.column("name") == first.column("name")
    close(again.lab[good], first.lab[good], 2e-4)


def test_csv_opens_in_excel_with_text_as_text(source):
    data = exported(source, ".csv").read_bytes()
    assert data.startswith(b"\xef\xbb\xbf")
    rows = list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"))))
    assert [row["name"] for row in rows[:5]] == [
        "基準色",
        "'=1+1",
        "<img src=x>",
        "'@SUM(A1)",
        "'-A1",
    ]
    assert (rows[0]["a"], rows[0]["memo"], rows[0]["depth"]) == ("-2.5000", "'=0", "-1")


def test_xlsx_has_text_and_numbers_but_no_formula(source):
    header, *rows = openpyxl.load_workbook(exported(source, ".xlsx"))["Shikisa"].iter_rows()
    at = {cell.value: index for index, cell in enumerate(header)}
    assert [row[0].value for row in rows[:-1]] == NAMES[:-1]
    assert (
        {row[0].data_type for row in rows} == {row[at["memo"]].data_type for row in rows} == {"s"}
    )
    assert (rows[0][at["a"]].value, rows[0][at["depth"]].value) == (-2.5, -1)
