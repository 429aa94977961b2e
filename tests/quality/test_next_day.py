"""What must not be lost between one day's batch and the next."""

import openpyxl
import pytest

from shikisa import ShikisaError, Specification, judge, read

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
LOTS = b"name,L,a,b\nTarget,50,10,10\nLot,50.4,10,10\n"


@pytest.mark.parametrize("count", [None, 2])
def test_a_bad_standard_is_in_the_headline_and_fails_strict(count):
    with pytest.warns(UserWarning, match="line 3"):
        standards = read(b"name,L,a,b\nClay,50,10,10\nSand,53,x,10\nMoss,40,-10,10\n")
    lots = [read(LOTS)] * count if count else read(LOTS)
    result = judge(lots, standards=standards, tolerance=1)
    assert "0 out. Standards with errors: 1." in repr(result).splitlines()[0]
    with pytest.raises(ShikisaError, match="Standards with errors: 1"):
        judge(lots, standards=standards, tolerance=1, strict=True)


def test_a_report_names_the_nearest_standard_though_every_row_has_the_same(tmp_path):
    standards = read(b"name,L,a,b\nClay,50,10,10\nMoss,40,-10,10\n")
    judge(read(LOTS), standards=standards, tolerance=1).save(tmp_path / "a.xlsx")
    rows = list(openpyxl.load_workbook(tmp_path / "a.xlsx").active.values)
    column = next(row for row in rows if row[0] == "No.").index("Nearest standard")
    assert [row[column] for row in rows if isinstance(row[0], int)] == ["Clay", "Clay"]


def test_saving_keeps_what_read_was_told(tmp_path):
    samples = read(LOTS, illuminant="D65", file_illuminant="A")
    Specification("Target", tolerance=1).save(tmp_path / "a.json", samples)
    assert Specification.load(tmp_path / "a.json").read(LOTS).lab == pytest.approx(samples.lab)


def test_numbers_that_speak_against_a_saved_scale_are_asked_about(tmp_path):
    rows = "".join(f"{nm},0.9,0.8\n" for nm in range(400, 701, 10))
    blacks = f"nm,Target,Lot\n{rows}".encode()
    Specification("Target", tolerance=1).save(tmp_path / "a.json", read(blacks, scale="percent"))
    with pytest.raises(ShikisaError, match="in percent, but this one's numbers suggest fractions"):
        Specification.load(tmp_path / "a.json").read(blacks)


def test_saving_warns_of_a_layout_that_it_cannot_keep(tmp_path):
    samples = read(b"Target,10,10,50\nLot,10,10,51\n", columns="4,2,3", space="lab")
    with pytest.warns(UserWarning, match="not saved.*columns"):
        Specification("Target", tolerance=1).save(tmp_path / "a.json", samples)
