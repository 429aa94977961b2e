import pytest
from playwright.sync_api import expect

from shikisa.files.colours.settling import read_samples
from support import FAULTS, SAMPLES, close
from support.simulated import simulated_lots
from support.tiles import LAB_D65, text_table, workbook


@pytest.fixture
def inspector(user):
    user.open("batch")
    if user.button("Clear").count():
        user.button("Clear").click()
    return user


def verdicts(user):
    return user.settled()[".rows:visible [data-verdict]"].evaluate_all(
        "rows => rows.map(row => row.dataset.verdict)"
    )


@pytest.mark.parametrize(
    "name", ["argyll.ti3", "datacolor.qtx", "exchange.cxf", "japanese_cp932.csv"]
)
def test_which_lots_pass(inspector, name):
    inspector.upload(name, (SAMPLES / name).read_bytes())
    inspector.field("standard").fill("基準色" if "japanese" in name else "Terracotta")
    inspector.field("tolerance").fill("1")
    inspector.shows("1 of 3 within tolerance; 2 out.")
    assert verdicts(inspector) == ["standard", "pass", "fail", "fail"]
    expect(inspector["[data-figure=shifts], [data-figure=run]"]).to_have_count(2)


def test_a_pasted_soil_table_is_converted(inspector):
    inspector["textarea"].fill((SAMPLES / "soil_one_column.csv").read_text().replace(",", "\t"))
    inspector.shows("very dark grayish brown")
    inspector.shows("line 7: “dark brown” is not a colour")


def test_a_dropped_file_whose_names_stay_text(inspector):
    inspector[".drop"].evaluate(
        """(zone, text) => { const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([text], "dropped.csv"));
            zone.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true })) }""",
        "name,L,a,b\n<img src=x>,50,-1,2\n=1+1,51,1,2\n",
    )
    inspector.shows("<img src=x>")
    expect(inspector["img"]).to_have_count(0)
    assert b"\n'=1+1,51.0000" in inspector.download(inspector.button("Save CSV"))


def test_an_ambiguous_file_is_settled_in_the_page(inspector):
    inspector.upload("xyz.csv", "X,Y,Z\n0.2,0.21,0.22\n")
    inspector.shows("Y could run to 1 or to 100")
    inspector.field("scale").select_option("fraction")
    inspector.shows("Rows converted: 1.")


def test_a_workbook_in_and_every_export_out(inspector):
    rows = [[f"ロット{n}", *lab] for n, lab in enumerate(LAB_D65.tolist())]
    inspector.upload("lots.xlsx", workbook(Data=[["試料名", "L*", "a*", "b*"], *rows]))
    inspector.shows("Rows converted: 4.")
    for kind in ("CSV", "Excel", "CGATS"):
        again = read_samples(inspector.download(inspector.button(f"Save {kind}")))
        assert again.names == [row[0] for row in rows]
        close(again.lab, LAB_D65, 1e-9)


def large_file(rows):
    lab = simulated_lots(rows).tolist()
    return text_table(["name,L,a,b"], *([f"Lot {n}", *row] for n, row in enumerate(lab, start=1)))


def test_100_000_rows_with_progress_and_cancel(inspector):
    # Another illuminant takes each row through a spectrum, which leaves time to cancel.
    inspector.open("batch", standard="Lot 1", illuminant="A")
    inspector.upload("large.csv", large_file(100_000))
    inspector[".working progress[value]"].wait_for()
    inspector.button("Cancel").click()
    inspector.shows("Cancelled.")

    inspector.page.get_by_text("Illuminant, averaging and more").click()
    inspector.field("illuminant").select_option("C")
    inspector.shows("Samples compared: 99999.")
    assert len(verdicts(inspector)) == 50
    inspector.button("Last").click()
    inspector.shows("Lot 100000")


def test_the_quantity_is_named_and_can_be_overruled(inspector):
    inspector.upload("dye.csv", (FAULTS / "absorbance_cary.csv").read_bytes())
    inspector[".reading-line"].click()
    expect(inspector["[name=quantity] :checked"]).to_have_text("absorbance")
    inspector.shows("stated in the file", ".file-fact:has([name=quantity])")
    inspector.shows("81.93", ".rows")
    inspector.open("batch", quantity="transmittance")
    expect(inspector.field("quantity")).to_have_value("transmittance")
    inspector.shows("your choice", ".file-fact:has([name=quantity])")


def test_a_link_is_a_specification(inspector):
    inspector.open("batch", limits="dL=-0.5:0.8, da=0.7", average="1", soil="1")
    inspector.button("Try simulated data").click()
    inspector.shows("dL < -0.5", ".rows")
    inspector["[data-figure=lightness]"].first.wait_for()
    inspector.page.get_by_text("Other limits, and advice").click()
    inspector.field("limits").fill("dL=-0.5:0.8, da")
    inspector.shows("“da” is not a limit")


def test_the_made_up_rule_for_facades(inspector):
    inspector.button("Try simulated data").click()
    inspector["details:has([name=limits])"].evaluate("details => details.open = true")
    inspector.button("Try a made-up rule for facades").click()
    inspector.shows("5 of 9 within")
    assert [n for n, each in enumerate(verdicts(inspector)) if each == "fail"] == [2, 4, 6, 7]
    inspector.shows("Range 2 on hue page 10YR")
    inspector.page.wait_for_url(lambda url: "limits=H" in url)
