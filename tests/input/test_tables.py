import pytest

from shikisa.views.colour import describe
from support import close
from support.tiles import LAB_C, LAB_D65, NM, PERCENT, text_table

CLEAN = "name,L,a,b\nCafé,50.5,-2.25,3\nLot 2,60,4,-5.5\n"
JAPANESE = CLEAN.replace("Café", "基準色").replace("name", "試料名")
WIDE = {code: code + 0xFEE0 for code in map(ord, "0123456789.-Lab")}
SAVED = {
    "utf-8 with a mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 with no mark": CLEAN.encode("utf-16-be"),
    "cp1252": CLEAN.encode("cp1252"),
    "cp932": JAPANESE.encode("cp932"),
    "tabs": CLEAN.replace(",", "\t"),
    "semicolons and decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "quoted decimal commas": 'name,L,a,b\nCafé,"50,5","-2,25",3\nLot 2,60,4,"-5,5"',
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "a title": "Kiln 3, morning\n\n" + CLEAN,
    "blank rows": CLEAN.replace("\n", "\n,,,\n\n"),
    "case and spacing": CLEAN.replace("name,L,a,b", " NAME , l* , A * , B* "),
    "full width": "name,L,a,b\n".translate(WIDE).replace("nａme", "name")
    + "Café,"
    + "50.5,-2.25,3\n".translate(WIDE)
    + "Lot 2,60,4,−5.5",
}


@pytest.mark.parametrize("way", SAVED)
def test_files_as_people_save_them(batch, way):
    run = batch(SAVED[way])
    close(run.lab, [[50.5, -2.25, 3], [60, 4, -5.5]], 0)
    assert run.column("name") == ["基準色" if way == "cp932" else "Café", "Lot 2"]


COLOUR = describe("#c8a88a")


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("L*,C*,h", COLOUR.lch),
        ("X,Y,Z", COLOUR.xyz),
        ("x,y,Y", COLOUR.xyY),
        ("Y,x,y", COLOUR.xyY[[2, 0, 1]]),
        ("L*,u*,v*", COLOUR.luv),
        ("Hunter L,Hunter a,Hunter b", COLOUR.hunter),
        ("R,G,B", COLOUR.rgb),
        ("red,green,blue", COLOUR.rgb / 255),
        ("hue,value,chroma", [f"{COLOUR.hvc[0] - 10}YR", *(f"{x:.9E}" for x in COLOUR.hvc[1:])]),
        ("hex", ["c8a88a"]),
        ("colour", ["#C8A88A"]),
        ("マンセル値", [f"{COLOUR.hvc[0] - 10}YR {COLOUR.hvc[1]}/{COLOUR.hvc[2]}"]),
        ("色相,明度,彩度", [f"{COLOUR.hvc[0] - 10}YR", *COLOUR.hvc[1:]]),
    ],
)
def test_colours_in_every_space(batch, headings, cells):
    close(batch(text_table(["name", headings], ["tile", *cells])).lab, [COLOUR.lab], 1e-4)


@pytest.mark.parametrize("headings", ["L1,a1,b1,L2,a2,b2", "std_L,std_a,std_b,L,a,b"])
def test_pairs_on_one_row(batch, headings):
    run = batch(f"{headings}\n50,0,0,50,3,4\n", "--formula", "cie76", "--tolerance", 5)
    assert (run.status, run.column("delta_e"), run.column("verdict")) == (0, ["5.0000"], ["pass"])


def test_what_was_assumed_is_said(batch):
    run = batch(CLEAN)
    assert "Illuminant: C (assumed)" in run.err and "Observer: 2° (assumed)" in run.err


def test_lab_declared_under_one_condition_is_never_read_as_another(batch):
    table = text_table(["L*(D65/10°)", "a*(D65/10°)", "b*(D65/10°)"], *LAB_D65)
    assert batch(table).column("illuminant") == ["D65"] * 4
    run = batch(table, "--illuminant", "C", "--observer", 2)
    assert "Given under D65/10°; estimated under C/2°" in run.err
    # The estimate is far nearer to the tiles' true Lab under C than the file's numbers are.
    assert abs(run.lab - LAB_C).max() < abs(LAB_D65 - LAB_C).max() / 3


def test_the_users_word_on_the_columns(batch):
    table = "id,p,q,r\n7,50,1,2\n"
    assert "--columns" in batch(table).err
    run = batch(table, "--columns", "p,q,r", "--space", "lab", "--file-illuminant", "D50")
    close(run.lab, [[50, 1, 2]], 0)
    assert run.column("illuminant") == ["D50"]


@pytest.mark.parametrize(
    ("contents", "option", "setting"),
    [
        ("X,Y,Z\n0.2,0.21,0.22\n", "--scale", "fraction"),
        (text_table(["name", *NM], ["x", *[1.5] * 31]), "--scale", "percent"),
        ("D65 and D50\nL,a,b\n50,1,2\n", "--file-illuminant", "D50"),
    ],
)
def test_an_ambiguous_file_names_the_option_that_settles_it(batch, contents, option, setting):
    unsettled = batch(contents)
    assert unsettled.status == 2 and option in unsettled.err
    assert not any(batch(contents, option, setting).column("error"))


def test_a_bad_row_gets_its_line_and_reason_and_spoils_no_other(batch):
    rows = [
        "a,50,1,2",
        "b,fifty,1,2",
        "",
        "c,50,,2",
        "d,-3,1,2",
        "e,50,1,2,9",
        'f",50,1,2',
        "g,nan,1,2",
    ]
    run = batch("\n".join(["name,L,a,b", *rows]), "--standard", "a")
    errors = dict(zip(run.column("name"), run.column("error"), strict=True))
    assert errors["a"] == errors['f"'] == ""
    for name, line, reason in [
        ("b", 3, "“fifty”"),
        ("c", 5, "no value"),
        ("d", 6, "L* must be"),
        ("e", 7, "5 cells"),
        ("g", 9, "“nan”"),
    ]:
        assert errors[name].startswith(f"line {line}: ") and reason in errors[name]


def test_a_short_spectrum_is_a_row_error(batch):
    short = [*[""] * 5, *PERCENT[1, 5:]]
    run = batch(text_table(["name", *NM], ["whole", *PERCENT[0]], ["short", *short]))
    assert run.rows[0]["error"] == "" and "must cover 400–700 nm" in run.rows[1]["error"]


@pytest.mark.parametrize(
    ("flags", "saying"),
    [
        (("--standard", "Lot 9"), "neither a row's name nor a colour"),
        (("--tolerance", 1), "needs a standard"),
        (("--standard", "Café", "--tolerance", "-1"), "from 0"),
        (("--standard", "Café", "--formula", "ncdf", "--kL", 2), "no parameter"),
    ],
)
def test_unusable_settings(batch, flags, saying):
    run = batch(CLEAN, *flags)
    assert (run.status, run.out) == (2, "") and saying in run.err


def test_a_typed_standard_and_a_sample_exactly_on_the_tolerance(batch):
    run = batch("L,a,b\n51,1,2\n51.001,1,2\n", "--standard", "lab(50 1 2)", "--tolerance", 1)
    assert (run.status, run.column("verdict")) == (1, ["pass", "fail"])


def test_spectra_add_a_second_illuminant(batch):
    table = text_table(["name", *NM], *([n, *row] for n, row in enumerate(PERCENT)))
    second = batch(table, "--standard", 0, "--second-illuminant", "F11").numbers("delta_e_second")
    close(second, batch(table, "--standard", 0, "--illuminant", "F11").numbers("delta_e"), 0)
    assert second[1:].min() > 0.1
