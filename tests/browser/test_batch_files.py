"""Several files at once, and a file of standards, in the page."""

import csv
import io

import pytest
from playwright.sync_api import expect

MONDAY = "name,L,a,b\nTarget,50,10,10\nLot,50.5,10,10\n"
TUESDAY = "name,L,a,b\nTarget,60,10,10\nLot,60.2,10,10\n"
DOUBTFUL = "name,p,q,r\nTarget,70,10,10\nLot,90,10,40\n"


@pytest.fixture
def inspector(user):
    user.open("batch")
    if user.button("Clear").count():
        user.button("Clear").click()
    return user


def pick(user, **texts):
    files = [
        {"name": f"{name}.csv", "mimeType": "text/csv", "buffer": text.encode()}
        for name, text in texts.items()
    ]
    user[".drop input[type=file]"].first.set_input_files(files)


def test_a_doubtful_file_is_no_pass_until_it_is_corrected(inspector):
    inspector.open("batch", standard="Target", formula="cie76", tolerance="1")
    pick(inspector, mon=MONDAY, odd=DOUBTFUL, tue=TUESDAY)
    inspector.shows("Files not judged: 1 of 3. 2 of 2 within tolerance")
    expect(inspector[".sentence.pass"]).to_have_count(0)
    expect(inspector[".rows:visible [data-verdict=error]"]).to_contain_text("odd.csv")
    inspector.button("odd.csv").click()
    inspector[".question .primary"].click()
    inspector.shows("2 of 3 within tolerance; 1 out.")
    saved = inspector.download(inspector[".outcome button"].filter(has_text="CSV"))
    rows = list(csv.DictReader(io.StringIO(saved.decode("utf-8-sig"))))
    assert [(row["file"], row["verdict"]) for row in rows[1::2]] == [
        ("mon.csv", "pass"),
        ("odd.csv", "fail"),
        ("tue.csv", "pass"),
    ]


def test_samples_are_matched_to_a_file_of_standards(inspector):
    inspector.open("batch", formula="cie76", tolerance="1")
    pick(inspector, mon=MONDAY)
    inspector.upload("range.csv", "name,L,a,b\nClay,50,10,10\nSand,60,10,10\n", ".standards-file")
    inspector.shows("the nearest of 2")
    row = inspector[".rows:visible [data-verdict]"].last
    expect(row).to_contain_text("Clay0.500Sand9.500")
    inspector.button("Stop matching").click()
    expect(inspector["main"]).not_to_contain_text("Runner-up")


def test_a_place_for_one_file_says_so(user):
    user.open("studies", data="file")
    user[".drop"].first.evaluate(
        """(zone) => { const dataTransfer = new DataTransfer();
            for (const name of ["a", "b"]) dataTransfer.items.add(new File(["x"], name));
            zone.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true })) }"""
    )
    user.shows("This takes one file, and you gave 2.")
