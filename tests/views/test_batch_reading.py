"""What the page is told of how a file was read, and the layouts that it keeps."""

import csv
import json

import pytest

from shikisa.views import answer
from support import ROOT, SAMPLES
from support.requests import ask
from support.tiles import workbook

KEPT = (ROOT / "tests" / "stored" / "layouts-1.json").read_text()
HEADINGS = "tile,first,second,third\n"
TILES = HEADINGS + "A,50,10,-20\nB,60,-5,8\n"
SOILS = "pit,dry,moist\nA,10YR 6/3,10YR 4/3\nB,5Y 7/2,5Y 5/2\n"
SPLIT_SOILS = (
    "pit,dry hue,dry value,dry chroma,moist hue,moist value,moist chroma\n"
    "A,10YR,6,3,10YR,4,3\nB,5Y,7,2,5Y,5,2\n"
)


def reading(file, **params):
    reply = ask("batch", file.encode() if isinstance(file, str) else file, **params)
    return (reply.get("result") or reply["error"])["reading"]


def exported(file, **params):
    data = file.encode() if isinstance(file, str) else file
    saved = answer("batch_file", json.dumps(params | {"format": "csv", "formula": "ncdf"}), data)
    return list(csv.DictReader(saved.decode("utf-8-sig").splitlines()))


def lab(file, **params):
    return [[float(row[name]) for name in "Lab"] for row in exported(file, **params)]


def kept(file, **params):
    return json.dumps([reading(file, **params)["layout"]])


@pytest.mark.parametrize("titles", ["", "Kiln 2\n\nMonday\n"])
def test_a_stored_layout_reads_the_next_file_wherever_its_header_is(titles):
    assert lab(titles + TILES, layouts=KEPT) == [[50, 10, -20], [60, -5, 8]]
    assert reading(titles + TILES, layouts=KEPT)["is_recalled"]


def test_a_layout_keeps_no_line_numbers():
    layouts = kept(TILES, rows="2-2", roles="1=name,2=lab.L,3=lab.b,4=lab.a")
    assert lab(TILES + "C,70,1,2\n", layouts=layouts) == [[50, -20, 10], [60, 8, -5], [70, 2, 1]]


def test_a_layout_is_not_used_for_other_headings_or_over_the_users_own():
    assert not reading(TILES.replace("third", "fourth"), layouts=KEPT)["is_recalled"]
    assert lab(TILES, layouts=KEPT, roles="2=lab.L,3=lab.b,4=lab.a")[0] == [50, -20, 10]


def test_a_table_with_no_headings_has_no_layout_to_keep():
    assert reading("A,10YR 6/3\nB,5Y 7/2\n", header_rows="0")["layout"] is None


def test_a_layout_finds_its_worksheet():
    header = ["name", "L*", "a*", "b*"]
    book = workbook(Before=[header, ["A", 50, 1, 2]], After=[header, ["A", 40, 3, 4]])
    assert lab(book, layouts=kept(book, sheet="After")) == [[40, 3, 4]]


def test_a_doubt_about_one_files_numbers_is_asked_again_of_the_next():
    camera = "name,R,G,B\nA,40.5,30.2,20.1\nB,60.5,50.2,45.1\n"
    asked = reading(camera)
    assert asked["can_confirm"]
    again = reading(camera, layouts=kept(camera, **asked["preview"]["options"]))
    assert again["question"] == asked["question"]


@pytest.mark.parametrize(
    "layouts",
    [
        "{",
        "null",
        "[1, null, {}]",
        KEPT.replace("lab.L", "x"),
        KEPT.replace("4=", "9="),
        "[" * 9999,
    ],
    ids=range(6),
)
def test_damaged_storage_changes_nothing(layouts):
    assert reading(TILES, layouts=layouts) == reading(TILES)


def test_the_table_comes_with_a_half_made_choice_and_with_a_wrong_standard():
    half = reading(TILES, roles="2=lab.L")
    assert half["preview"]["roles"] == ["", "lab.L", "", ""]
    assert half["question"] and not half["can_confirm"]
    misnamed = reading(TILES, layouts=KEPT, standard="no such tile")
    assert misnamed["preview"]["headings"] == ["tile", "first", "second", "third"]
    assert misnamed["question"] is None


@pytest.mark.parametrize(
    ("file", "facts"),
    [
        ("name,L,a,b\nA,50,1,2\n", "file_illuminant file_observer encoding delimiter"),
        (SOILS, "encoding delimiter"),
        (workbook(Data=[["name", "hex"], ["A", "#aa5533"]]), ""),
        ((SAMPLES / "datacolor.qtx").read_bytes(), "quantity scale encoding"),
    ],
    ids=["lab", "munsell", "workbook", "spectra"],
)
def test_only_the_facts_that_apply_are_offered(file, facts):
    assert list(reading(file)["facts"]) == facts.split()


def test_the_files_condition_is_not_the_one_to_work_under():
    file = "name,L,a,b,illuminant\nA,50,1,2,D65\n"
    assert reading(file, illuminant="A")["facts"]["file_illuminant"]["value"] == ["D65"]


@pytest.mark.parametrize("file", [SOILS, SPLIT_SOILS], ids=["notations", "three columns"])
def test_dry_and_moist_side_by_side(file):
    (other,) = reading(file)["other_sets"]
    rows = exported(file, roles=other["paired_roles"])
    pairs = [(row["standard_munsell"], row["munsell"]) for row in rows]
    assert pairs == [("10YR 6/3", "10YR 4/3"), ("5Y 7/2", "5Y 5/2")]
