"""A layout is plain data: whatever was proposed can be stated, and reads the same with no guess."""

import io
import random
from dataclasses import replace

import numpy as np
import openpyxl
import pytest
from coloraide.everything import ColorAll

import shikisa
from shikisa.files.colours.settling import read_samples
from shikisa.files.options import ReadOptions
from shikisa.samples.preview import TableError
from support import FAULTS, close

TABLES = sorted(path for suffix in ("csv", "tsv", "xlsx") for path in FAULTS.glob(f"*.{suffix}"))


def read(text, **options):
    return read_samples(text.encode(), ReadOptions(**options))


def question(text, **options):
    with pytest.raises(TableError) as raised:
        read(text, **options)
    return raised.value


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue()


def test_a_previews_options_give_the_same_reading():
    repeated = 0
    for path in TABLES:
        try:
            first = read_samples(path.read_bytes())
        except shikisa.ShikisaError:
            continue
        again = read_samples(path.read_bytes(), ReadOptions(**first.summary.preview.options))
        assert again.names == first.names, path.name
        np.testing.assert_array_equal(again.lab, first.lab, path.name)
        assert replace(again.summary.preview, other_sets=[]) == replace(
            first.summary.preview, other_sets=[]
        )
        repeated += 1
    assert repeated > 40


@pytest.mark.parametrize("seed", range(30))
def test_any_table_reads_by_its_roles_whatever_its_headings_say(seed):
    draw = random.Random(seed)
    lab = [[draw.uniform(30, 80), draw.uniform(-20, 20), draw.uniform(-20, 20)] for _ in range(5)]
    roles = draw.sample(["name", "lab.L", "lab.a", "lab.b", "", ""], 6)
    header = draw.sample(["R", "G", "B", "hue", "400nm", "name", "X", "wavelength"], 6)
    above = [["A title"]] * draw.randrange(3) + [header] * (header_rows := draw.randrange(3))
    known = [
        {"name": f"n{at}", "lab.L": L, "lab.a": a, "lab.b": b} for at, (L, a, b) in enumerate(lab)
    ]
    rows = [[str(row.get(role, draw.randrange(999))) for role in roles] for row in known]
    found = read(
        "\n".join(map(",".join, above + rows)),
        rows=f"{len(above) + 1}-",
        header_rows=str(header_rows),
        roles=",".join(f"{at}={role}" for at, role in enumerate(roles, 1)),
    )
    assert found.names == [f"n{at}" for at in range(5)]
    close(found.lab, lab, 1e-9)


def test_the_preview_accounts_for_each_of_the_first_lines():
    text = "Tiles\nname,L,a,b\nA,50,1,2\n# checked\nB,52,3,4\nMean,51,2,3\n"
    preview = read(text).summary.preview
    kinds = ["title", "header", "data", "skipped", "data", "statistic"]
    assert [line.kind for line in preview.lines] == kinds
    assert preview.roles == ["name", "lab.L", "lab.a", "lab.b"]


def test_a_name_may_be_made_of_several_columns():
    text = "site,depth,munsell\nP1,0-10,10YR 3/2\nP1,10-30,10YR 4/4\n"
    assert read(text, name_column="site,depth").names == ["P1 0-10", "P1 10-30"]


def test_a_typed_name_may_hold_spaces():
    found = read("std 56.7 17.9 26.2\ntile 1 56.9 17.5 26.0\n")
    assert found.names == ["std", "tile 1"]
    close(found.lab[1], [56.9, 17.5, 26.0], 1e-9)


def test_merged_headings_above_tell_the_mean_from_its_deviation():
    text = ",SD,,,Mean,,\nname,L*,a*,b*,L*,a*,b*\nA,2.1,0.4,0.5,52,-2,-4\n"
    close(read(text).lab, [[52, -2, -4]], 1e-9)


def test_dry_and_moist_are_offered_and_can_be_a_pair():
    text = ",Dry,,,Moist,,\nhorizon,hue,value,chroma,hue,value,chroma\nA,10YR,5,3,10YR,3,2\n"
    assert [each.columns for each in read(text).summary.preview.other_sets] == ["5,6,7"]
    both = read(text, columns="2,3,4,5,6,7")
    assert (both.pairs.hvc.tolist(), both.hvc.tolist()) == ([[20, 5, 3]], [[20, 3, 2]])


@pytest.mark.parametrize(
    ("space", "headings"), [("oklab", "Oklab L,Oklab a,Oklab b"), ("oklch", "ok_l,ok_c,ok_h")]
)
@pytest.mark.parametrize("full_lightness", [1, 100])
def test_oklab_columns_are_the_colours_that_a_peer_means(space, headings, full_lightness):
    lightness, *rest = ColorAll("#2f7f86").convert(space).coords()
    found = read(f"name,{headings}\nteal,{lightness * full_lightness},{rest[0]},{rest[1]}\n")
    close(found.lab, read("name,hex\nteal,#2f7f86\n").lab, 0.05)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("n,L,a,b\nA,150,140,160\nB,200,125,131\n", "doubt_values"),
        ("n,L,C,h\nA,0.93,0.01,84\nB,0.55,0.08,203\n", "doubt_values"),
        ("n,x,y,z\nA,3.1,8.5,1.8\nB,9.2,2.2,2.5\nC,5,6,2\nD,7,6.5,1\n", "doubt_values"),
        ("n,linear R,linear G,linear B\nA,120,40,30\n", "doubt_word"),
        ("n,L1,a1,b1,L2,a2,b2,L3,a3,b3\nA,50,1,2,51,1,2,52,1,2\n", "doubt_sets"),
        ("n,L,a,b\nA,50,1,2\nn,pH,EC,clay\nA,7,1,20\n", "doubt_second_table"),
        ("p,q,r\n50,10,20\n60,12,22\n", "no_colours"),
        ("10.2,9.1,5.5\n41.0,43.2,50.1\n70.5,74.0,80.3\n", "columns_and_space"),
    ],
)
def test_a_doubt_is_a_question_that_its_own_options_answer(text, code):
    asked = question(text)
    assert asked.code == code
    assert len(read(text, **asked.preview.options))


@pytest.mark.parametrize("seed", range(5))
def test_XYZ_under_lower_case_headings_is_read_without_a_question(seed):
    sRGB = np.random.default_rng(seed).uniform(size=(24, 3))
    XYZ = [100 * np.array(ColorAll("srgb", row).convert("xyz-d65").coords()) for row in sRGB]
    rows = "".join(f"{X},{Y},{Z}\n" for X, Y, Z in XYZ)
    close(read(f"x,y,z\n{rows}").XYZ, XYZ, 1e-6)


@pytest.mark.parametrize(
    ("roles", "code"),
    [
        ("1=name,2=lab.L", "roles_missing"),
        ("1=name", "roles_colour"),
        ("1-2=lab.L,3=lab.a,4=lab.b", "roles_repeated"),
        ("2-4=band", "roles_band"),
    ],
)
def test_a_half_made_choice_keeps_the_table(roles, code):
    asked = question("n,L,a,b\nA,50,1,2\n", roles=roles)
    assert asked.code == code and asked.preview.headings == ["n", "L", "a", "b"]


def test_a_worksheet_of_a_lamp_does_not_refuse_one_of_colours():
    lamp = [["nm", "irradiance"], *([nm, 1.5] for nm in range(380, 790, 10))]
    data = workbook(Lamp=lamp, Tiles=[["name", "L*", "a*", "b*"], ["A", 50, 1, 2]])
    found = read_samples(data)
    assert (found.names, found.summary.preview.sheet) == (["A"], "Tiles")


@pytest.mark.parametrize("headings", ["xbar,ybar", "n,k"])
def test_curves_of_other_quantities_are_not_taken_for_surfaces(headings):
    rows = "".join(f"{nm},0.5,0.01\n" for nm in range(380, 790, 10))
    assert question(f"wavelength,{headings}\n{rows}").code == "quantity_other"


def test_an_empty_set_is_not_offered_and_a_colour_names_no_other():
    found = read("L*,a*,b*,dry,moist\n,,,10YR 5/3,10YR 3/2\n")
    assert [each.columns for each in found.summary.preview.other_sets] == ["5"]
    assert found.names == ["2"]
