import io
import re

import openpyxl
import pytest
from playwright.sync_api import expect


def lots(count):
    """Lot n is n/100 lighter than 50 20 20, so that is its ΔE*ab too."""
    return "name,L,a,b\n" + "".join(f"Lot {n},{50 + n / 100},20,20\n" for n in range(1, count + 1))


@pytest.fixture
def inspector(user):
    user.open("batch", standard="50 20 20", formula="cie76", tolerance="0.35", show="fail")
    yield user
    user.page.emulate_media(media="null")


def paper(user):
    user.settled().page.emulate_media(media="print")
    return user["main"].inner_text()


def test_every_row_is_printed_whichever_the_screen_shows(inspector):
    inspector.upload("lots.csv", lots(100))
    inspector.shows("35 of 100 within tolerance; 65 out.")
    text = paper(inspector)
    rows = [row.split("\t") for row in inspector[".printed tbody tr"].all_inner_texts()]
    assert [row[1] for row in rows] == [f"Lot {n}" for n in range(1, 101)]
    assert [row[9] for row in rows] == ["Pass"] * 35 + ["Fail"] * 65
    assert (rows[-1][5], rows[-1][8]) == ("+1.00", "1.000")
    for term in ("lots.csv", "L* 50.00, a* 20.00, b* 20.00", "C/2°", "ΔE ≤ 0.35", "Signature"):
        assert term in text
    for size in ("A4", "Letter"):
        assert 2 <= len(re.findall(rb"/Type /Page\b", inspector.page.pdf(format=size))) <= 4


def test_too_many_rows_never_look_complete(inspector):
    inspector.upload("lots.csv", lots(2001))
    inspector.shows("35 of 2001 within tolerance")
    text = paper(inspector)
    expect(inspector[".printed thead"]).to_contain_text("Incomplete: only 50 of 2001 rows")
    assert "Signature" not in text
    assert "End of the report" not in text


def test_the_saved_workbook_names_its_file(inspector):
    inspector.upload("lots.csv", lots(3))
    inspector.shows("3 of 3 within tolerance")
    saved = inspector.download(inspector.button("Save Excel"))
    summary = openpyxl.load_workbook(io.BytesIO(saved)).active
    assert ("File", "lots.csv") in [row[:2] for row in summary.values]
