import warnings
from pathlib import Path

import openpyxl
import pytest

import shikisa
from support import close

pytestmark = pytest.mark.filterwarnings("ignore:line 5")

STORED = Path(__file__).parents[1] / "stored"
LOTS = b"name,L,a,b\nStd,50,20,20\n=1+1,50.3,20,20.4\n#N/A,53,16,20\n007,x,1,1\n"


def saved(tmp_path, table=LOTS, language="en", **settings):
    specification = shikisa.Specification("Std", "cie76", 1, **settings)
    batch = shikisa.judge(shikisa.read(table, "D65", 10), specification)
    batch.save(tmp_path / "out.xlsx", language=language)
    return openpyxl.load_workbook(tmp_path / "out.xlsx")


def numbered(sheet):
    return [row for row in sheet.values if isinstance(row[0], int)]


def words(sheet):
    return "\n".join(cell for row in sheet.values for cell in row if isinstance(cell, str))


@pytest.mark.parametrize(
    ("language", "name", "verdicts"),
    [
        ("en", "Summary", ["Standard", "Pass", "Fail", "Error"]),
        ("ja", "概要", ["基準色", "合格", "不合格", "エラー"]),
    ],
)
def test_it_opens_on_the_summary_and_keeps_the_table_first(tmp_path, language, name, verdicts):
    book = saved(tmp_path, language=language)
    assert book.sheetnames == ["Shikisa", name]
    assert book.active.title == name
    assert [bool(sheet.sheet_view.tabSelected) for sheet in book] == [False, True]
    rows = numbered(book.active)
    assert [row[9] for row in rows] == verdicts
    close([row[5:9] for row in rows[1:3]], [[0.3, 0, 0.4, 0.5], [3, -4, 0, 5]], 1e-9)
    for term in ("L* 50.00, a* 20.00, b* 20.00", "D65/10°", "ΔE ≤ 1"):
        assert term in words(book.active)


def test_the_specification_is_named_as_text(tmp_path):
    assert ("Specification", "=Tile A") in [
        row[:2] for row in saved(tmp_path, name="=Tile A").active.values
    ]


def test_names_stay_text(tmp_path):
    sheet = saved(tmp_path).active
    assert [row[1] for row in numbered(sheet)] == ["Std", "=1+1", "#N/A", "007"]
    assert {cell.data_type for row in sheet.iter_rows() for cell in row} == {"s", "n"}


def test_a_failed_limit_is_named(tmp_path):
    assert "db > 0.2" in numbered(saved(tmp_path, limits="db=0.2").active)[1][-1]


@pytest.mark.parametrize(("count", "listed"), [(2000, 2000), (2001, 50)])
def test_a_summary_that_lacks_rows_says_so_and_cannot_be_signed(tmp_path, count, listed):
    table = b"name,L,a,b\nStd,50,20,20\n" + b"ok,50.1,20,20\n" * (count - 2) + b"out,60,20,20\n"
    book = saved(tmp_path, table)
    assert len(numbered(book.active)) == listed
    assert "out" in [row[1] for row in numbered(book.active)]
    assert ("Incomplete" in words(book.active)) == (listed < count)
    assert ("Signature" in words(book.active)) == (listed == count)
    assert book["Shikisa"].max_row == count + 1


def test_a_stored_workbook_reads_back_with_no_word_of_its_summary():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        samples = shikisa.read(STORED / "batch-summary-1.xlsx")
    assert samples.names == ["基準色", "ロット１", "ロット２", "ロット３"]
    assert samples.summary.preview.sheet in ("", "Shikisa")
    assert "概要" not in repr(samples)


def test_a_sheet_that_the_user_added_is_still_mentioned(tmp_path):
    book = saved(tmp_path, LOTS.rpartition(b"007")[0])
    book.create_sheet("Mine").append(["memo"])
    book.save(tmp_path / "more.xlsx")
    with pytest.warns(Warning, match="Mine") as caught:
        shikisa.read(tmp_path / "more.xlsx")
    assert not any("Summary" in str(each.message) for each in caught)


def test_an_unknown_language_is_refused(tmp_path):
    with pytest.raises(shikisa.ShikisaError, match="fr"):
        saved(tmp_path, language="fr")
