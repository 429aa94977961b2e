"""The cells test each proposed layout: a table is read rightly, or it gets a question."""

import random

import pytest

from support.command import shikisa

LAB = [(52.1, 10.2, 20.3), (61.4, -8.5, 14.1), (38.9, 22.7, -5.6), (72.3, 3.3, 41.0)]
RGB = [(200, 30, 40), (20, 130, 60), (30, 60, 180), (240, 220, 90)]
NAMED = "s{n},{0},{1},{2}"
NAMES = ["s1", "s2", "s3", "s4"]


def table(header, row, values=LAB):
    rows = [row.format(*each, n=n) for n, each in enumerate(values, start=1)]
    return "\n".join([*filter(None, [header]), *rows]) + "\n"


@pytest.fixture
def batch(tmp_path):
    def run(text, *options):
        path = tmp_path / "table.csv"
        path.write_text(text, encoding="utf-8")
        return shikisa("batch", path, *options)

    return run


@pytest.mark.parametrize(
    ("header", "row"),
    [
        (",,SD,,,Mean,\nname,L*,a*,b*,L*,a*,b*", "s{n},1.2,0.4,0.6,{0},{1},{2}"),
        ("name,L*,a*,b*,L*,a*,b*\n,SD,SD,SD,mean,mean,mean", "s{n},7,4,6,{0},{1},{2}"),
        ("name,L,L_std,a,a_std,b,b_std", "s{n},{0},7.2,{1},0.4,{2},0.5"),
        ("name,L min,L mean,a min,a mean,b min,b mean", "s{n},30,{0},-30,{1},-20,{2}"),
        ("Sample,Lightness (L*),Redness (a*),Yellowness (b*)", NAMED),
        ("Sample,L* (lightness),a* (green-red),b* (blue-yellow)", NAMED),
        ("| name | L* | a* | b* |\n| --- | ---: | ---: | ---: |", "| s{n} | {0} | {1} | {2} |"),
        ("name,Lab (from sRGB)", 's{n},"{0}, {1}, {2}"'),
    ],
)
def test_the_colours_are_found_among_other_figures(batch, header, row):
    run = batch(table(header, row))
    assert run.column("name") == NAMES
    assert run.lab.tolist() == [list(each) for each in LAB]
    results = run.out.partition(",line,")[0]  # a pair would add columns of differences
    assert batch(table("name,L*,a*,b*", NAMED)).out.startswith(results)


@pytest.mark.parametrize(
    ("heading", "cell", "typed"),
    [
        ("RGB", "90,70,50", "#5a4632"),
        ("RGB", "090-070-050", "#5a4632"),
        ("sRGB", "0.2 0.4 0.6", "#336699"),
        ("RGB", "20%, 40%, 60%", "#336699"),
        ("rgb", "237841", "#237841"),
        ("HSL", "210, 50%, 40%", "#336699"),
        ("LCh", "50, 20, 90", "50, 0, 20"),
        ("XYZ", "20.1, 21.3, 18.9", "xyz(20.1 21.3 18.9)"),
    ],
)
def test_a_cell_is_in_the_space_that_its_heading_names(batch, heading, cell, typed):
    expected = batch(f'name,colour\ns,"{typed}"\n').lab
    assert batch(f'name,{heading}\ns,"{cell}"\n').lab == pytest.approx(expected, abs=0.01)


def test_cmyk_and_hsl_do_not_make_up_lch(batch):
    run = batch("name,hex,C,M,Y,K,H,S,L\ns,#a13040,10,20,30,5,30,40,50\n")
    assert run.lab.tolist() == batch("name,hex\ns,#a13040\n").lab.tolist()


QUESTIONS = {
    "differences": table("name,L*,a*,b*", "s{n},1.{n},0.4,-0.6"),
    "large differences": table("name,L*,a*,b*", "s{n},{1},{2},0.5", LAB * 2),
    "a triangle for delta": table("name,△L*,△a*,△b*", NAMED),
    "eight-bit Lab": table("name,L,a,b", "s{n},8{n},138,148"),
    "positions beside RGB": table("X,Y,Z,R,G,B", "1{n}.2,1{n}.9,9,{0},{1},{2}", RGB),
    "positions beside hex": table("x,y,z,color", "1{n},1{n},9,#a{n}3040"),
    "bare XYZ of greys": table("", "20.{n},21.{n},19.{n}"),
    "bare Yxy": table("", "2{n}.5,0.3{n},0.35"),
    "another RGB": 'name,Adobe RGB\ns,"90,70,50"\n',
    "deviations under means": table("name,L*,a*,b*", NAMED)
    + table("name,L*,a*,b*", "s{n},1.2,0.3,0.4"),
}


@pytest.mark.parametrize("kind", QUESTIONS)
def test_numbers_that_may_be_something_else_get_a_question(batch, kind):
    run = batch(QUESTIONS[kind])
    assert (run.status, run.out) == (2, "")


def test_very_dark_colours_are_read_once_confirmed(batch):
    run = batch(QUESTIONS["differences"], "--columns", "2,3,4", "--space", "lab")
    assert run.lab[0].tolist() == [1.1, 0.4, -0.6]


def test_a_transposed_table_is_called_so(batch):
    run = batch(",X,Y,Z\nL*,52.1,61.4,38.9\na*,10.2,8.5,22.7\nb*,20.3,14.1,15.6\n")
    assert run.status == 2
    assert "Swap the rows and columns" in run.err


def test_a_mean_with_its_deviation_is_the_mean(batch):
    run = batch(table("name,L*,a*,b*", "s{n},{0} ± 0.3a,{1}±0.1,{2} +/- 0.2 bc"))
    assert run.lab.tolist() == [list(lab) for lab in LAB]


def test_lines_that_are_wholly_quoted_are_split(batch):
    run = batch(table('"name,L*,a*,b*"', '"""s{n}"",{0},{1},{2}"'))
    assert run.column("name") == NAMES
    assert run.lab.tolist() == [list(lab) for lab in LAB]


def test_quoted_colours_with_commas_stay_whole(batch):
    run = batch(table("", '"rgba({0}, {1}, {2}, 1)"', RGB))
    assert run.column("hex") == ["#{:02x}{:02x}{:02x}".format(*each) for each in RGB]


@pytest.mark.parametrize("mark", ["", " ", "_", "-"])
def test_a_pair_is_found_however_its_numbers_are_joined(batch, mark):
    headings = ",".join(f"{letter}{mark}{side}" for side in (1, 2) for letter in "Lab")
    run = batch(f"name,{headings}\nA,50,1,2,53,5,2\n", "--formula", "cie76")
    assert float(run.column("delta_e")[0]) == 5


@pytest.mark.parametrize("heading", ["Transmittance {} (%)", "Reflectance_{}", "Absorbance ({})"])
@pytest.mark.parametrize("samples", [("ITO", "CdS"), ("A", "B")])
def test_a_name_after_its_quantity_is_kept(batch, heading, samples):
    headings = [heading.format(sample) for sample in samples]
    rows = "".join(f"{nm},0.4,0.5\n" for nm in range(400, 701, 10))
    assert batch(f"wavelength,{','.join(headings)}\n{rows}").column("name") == headings


@pytest.mark.parametrize(
    ("header", "row"),
    [
        (",image_id,L,a,b", "{n},s{n},{0},{1},{2}"),
        ("sort,区別,慣用色名,L,a,b", "1,群{n},s{n},{0},{1},{2}"),
        ("link,item,L,a,b", "https://example.org/{n},s{n},{0},{1},{2}"),
    ],
)
def test_counters_kinds_and_links_give_way_to_names(batch, header, row):
    assert batch(table(header, row)).column("name") == NAMES


def test_votes_for_red_green_and_blue_get_a_question(batch):
    run = batch("orange,blue,green,red\n6,1,1,6\n4,5,1,1\n5,5,5,1\n9,2,7,3\n")
    assert run.status == 2
    assert "the values under them do not" in run.err


def test_a_spectrums_deviation_is_no_sample(batch):
    rows = "".join(f"{nm},0.4,0.01,0.5\n" for nm in range(400, 701, 10))
    assert batch(f"wl,leaf,leaf_sd,lot SD\n{rows}").column("name") == ["leaf", "lot SD"]


def test_a_long_table_may_number_its_samples(batch):
    rows = "".join(f"{nm},{n},0.{n}\n" for n in (1, 2) for nm in range(400, 701, 10))
    assert batch(f"wavelength,id,value\n{rows}").column("name") == ["1", "2"]


def test_odd_options_get_a_result_or_a_message(batch):
    spectrum = "wl,a\n" + "".join(f"{nm},0.4\n" for nm in range(400, 701, 10))
    texts = [table("name,L*,a*,b*", NAMED), "#a13040\n", spectrum]
    choices = {
        "--rows": ["1", "1-1", "2-2", "3-", "99", "0", "x"],
        "--header-rows": ["0", "1", "2", "7", "200"],
        "--direction": ["rows", "columns"],
        "--roles": ["1=name", "1=notation", "1=wavelength,2=spectrum", "1-2=band", "9=name"],
    }
    chance = random.Random(1)
    for _ in range(150):
        flags = chance.sample(list(choices), chance.randint(1, 3))
        options = [f"{flag}={chance.choice(choices[flag])}" for flag in flags]
        run = batch(chance.choice(texts), *options)
        assert run.err if run.status == 2 else run.rows
