"""What a file states, what its own numbers show, and which of its lines are samples."""

import numpy as np
import pytest

from shikisa.cli import reading
from support import close
from support.tiles import LAB_C, LAB_D65, NM, PERCENT, text_table

ROWS = "Lot 1,50,1,2\nLot 2,51,-1.2,2\n"
LAB = "name,L,a,b\n" + ROWS
SPECTRA = text_table(["name", *NM], ["tile", *PERCENT[0]])


def condition_of(run):
    return f"{run.rows[0]['illuminant']}/{run.rows[0]['observer']}"


def both(lab, spectra=PERCENT, title=""):
    rows = ([n, *one, *other] for n, (one, other) in enumerate(zip(lab, spectra, strict=True)))
    return title + text_table(["name", "L*", "a*", "b*", *NM], *rows)


@pytest.mark.parametrize(
    ("text", "condition"),
    [
        ("White point: 95.047 100 108.883\n" + LAB, "D65/2"),
        ("Illuminant,A\nObserver,10\n" + LAB, "A/10"),
        (LAB + "\nLight source: TL84\nObserver angle: 10°\n", "F11/10"),
        (LAB + "# D50/2\n", "D50/2"),
        ("name,L,a,b,condition,observer\nx,50,1,2,moist,field team\n", "C/2"),
        # colour-science gives this XYZ for the Lab under D65/10°.
        ("name,L,a,b,X,Y,Z\nx,56.73,17.88,26.15,27.60,24.65,13.11\n", "D65/10"),
        (both(LAB_D65), "D65/10"),
    ],
)
def test_the_condition_is_found(batch, text, condition):
    run = batch(text)
    assert condition_of(run) == condition and not any(run.column("error"))


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("Illuminant: U30\n" + LAB, "U30"),
        ("Illuminant: Shop window\n" + LAB, "Shop window"),
        ("name,L*(TL83),a*(TL83),b*(TL83)\n" + ROWS, "TL83"),
        ("White point: 101 100 50\n" + LAB, "XYZ 101 100 50"),
        ("Illuminant: D93\n" + SPECTRA, "D93"),
    ],
)
def test_an_illuminant_that_we_lack_is_named(batch, text, name):
    run = batch(text)
    assert (run.status, run.out) == (2, "") and f"“{name}”" in run.err
    assert condition_of(batch(text, "--file-illuminant", "F12")) == "F12/2"


def test_disagreement_is_said_with_the_condition_that_would_agree(batch):
    run = batch(both(LAB_D65, title="A/10°\n"))
    assert "disagree under A/10°" in run.err and "would agree under D65/10°" in run.err
    assert all("differ by" in note for note in run.column("note"))


def test_lab_shows_the_scale_and_the_quantity(batch):
    run = batch(both(LAB_C, -np.log10(PERCENT / 100)))
    close(run.lab, LAB_C, 0.03)
    assert "Quantity: absorbance (inferred" in run.err
    # A flat 1.5% has L* 12.6.
    close(batch(both([[12.6, 0, 0]], [[1.5] * 31])).lab, [[12.6, 0, 0]], 0.05)


def test_a_short_spectrum_falls_back_on_the_rows_lab(batch):
    run = batch(both(LAB_C[:2], [PERCENT[0], [*PERCENT[1, :20], *[""] * 11]]))
    close(run.lab, LAB_C[:2], 0.03)
    assert "own coordinates were used" in run.rows[1]["note"]


def test_a_name_in_munsell_beside_a_spectrum_is_a_name(batch):
    run = batch(text_table(["Name", *NM], ["5R 4/14", *PERCENT[0]], ["5G 5/8", *[""] * 31]))
    assert run.column("name") == ["5R 4/14", "5G 5/8"] and "no colour" in run.rows[1]["error"]
    close(run.lab[0], LAB_C[0], 0.03)


@pytest.mark.parametrize(
    "line",
    [
        "# measured again",
        "Morning shift",
        "Morning shift,,,",
        "These were measured after drying, in the old kiln, on Monday",
        "name,L,a,b",
        "Operator: night team",
    ],
)
@pytest.mark.parametrize("place", [1, 2])
def test_other_lines_are_skipped_and_counted(batch, line, place):
    rows = ROWS.splitlines()
    run = batch("\n".join(["name,L,a,b", *rows[:place], line, *rows[place:]]))
    assert run.column("name") == ["Lot 1", "Lot 2"]
    assert f"were skipped: 1 (at {place + 2})" in run.err


@pytest.mark.parametrize("line", ["Total,101,-0.2,4", "平均,50.5,-0.1,2"])
def test_a_statistic_is_skipped_only_below_the_rows_that_give_it(batch, line):
    below = batch(LAB + line)
    assert below.column("name") == ["Lot 1", "Lot 2"]
    assert "(at 4)" in below.err
    first, second = ROWS.splitlines()
    between = batch("\n".join(["name,L,a,b", first, line, second]))
    assert between.column("name") == ["Lot 1", line.split(",")[0], "Lot 2"]


@pytest.mark.parametrize("name", ["Total", "平均"])
def test_a_statistics_name_over_other_numbers_is_a_sample(batch, name):
    assert batch(f"{LAB}{name},55,3,2").column("name") == ["Lot 1", "Lot 2", name]


@pytest.mark.parametrize("units", [",-,-,-", ",[-],[-],[-]", "unit,%,%,%"])
def test_a_row_of_units(batch, units):
    assert batch(f"name,L,a,b\n{units}\n{ROWS}").column("name") == ["Lot 1", "Lot 2"]


@pytest.mark.parametrize("line", ["Lot 3,,,", "Lot 3", "Old red tile,n/a,n/a,n/a", "x,ERR,ERR,ERR"])
def test_a_sample_without_its_colour_is_never_skipped(batch, line):
    assert [bool(error) for error in batch(LAB + line).column("error")] == [False, False, True]


def test_a_total_can_still_be_the_standard(batch):
    run = batch(LAB + "Average,50,1,5\n", "--standard", "Average", "--formula", "cie76")
    assert run.column("delta_e")[0] == "3.0000"


def test_accountants_negatives(batch):
    close(batch("L,a,b\n50,(1.20),3.40-\n").lab, [[50, -1.2, -3.4]], 0)


@pytest.mark.parametrize("sets", [("dry_color", "moist_color"), ("matrix", "mottle")])
def test_several_sets_of_colours(batch, sets):
    is_whole = "color" in sets[0]
    parts = [""] if is_whole else ["_hue", "_value", "_chroma"]
    header = ",".join(name + part for name in sets for part in parts)
    table = f"pit,{header}\n1," + ("10YR 5/2,5YR 3/4" if is_whole else "10YR,5,2,5YR,3,4")
    run = batch(table)
    assert run.column("munsell") == ["10YR 5/2"] and f"--columns {sets[1]}{parts[0]}" in run.err
    assert batch(table, "--columns", sets[1] + parts[0]).column("munsell") == ["5YR 3/4"]


def test_a_place_on_a_map_is_no_colour(batch):
    run = batch("id,x,y,z,hue,value,chroma\n1,431200,4102330,310,10YR,5,4\n")
    assert run.column("munsell") == ["10YR 5/4"]


MODES = "name,role,{},L,a,b\nA,standard,{one},50,0,0\nA,standard,{two},46,0,0\n"
MODES += "lot,sample,{two},46,0,0\nB,standard,{one},70,0,0\nlot 2,sample,{two},46,0,0\n"


@pytest.mark.parametrize(
    ("heading", "one", "two"),
    [("Specular", "SCI", "SCE"), ("Specular", "I", "E"), ("Test mode", "M0", "M2")],
)
def test_a_sample_meets_only_a_standard_of_its_own_mode(batch, heading, one, two):
    run = batch(MODES.format(heading, one=one, two=two), "--tolerance", 1)
    assert run.column("verdict") == ["pass"] * 4 + [""]
    assert "“B” has no" in run.rows[4]["error"]


def test_a_transmittance_is_not_judged_against_a_reflectance(batch):
    rows = [["std", "Reflectance", *PERCENT[0]], ["lot", "Transmittance", *PERCENT[0]]]
    run = batch(text_table(["name", "Mode", *NM], *rows), "--standard", "std")
    assert "no transmittance reading" in run.rows[1]["error"]


def test_mif_samples_follow_their_standard(batch):
    def measurement(*spectra):
        angles = zip(("In", "Ex"), spectra, strict=False)
        return "[MEASUREMENT]\n" + "".join(f"ANGL={a} {text_table(s, mark=' ')}" for a, s in angles)

    run = batch(
        f"[FILE INFO]\nANGLE=InEx\n[STANDARD]\nNAME=Tile\n{measurement(PERCENT[0])}"
        f"[SAMPLE]\nNAME=Tile\nLOT=7\n{measurement(PERCENT[3], PERCENT[0])}",
        *("--tolerance", 1),
    )
    assert run.column("name") == ["Tile", "7", "7"]
    assert run.column("verdict") == ["pass", "fail", ""] and "no SCE" in run.rows[2]["error"]


def cxf(*objects):
    lab = "<ColorValues><ColorCIELab><L>{}</L><A>0</A><B>0</B></ColorCIELab></ColorValues>"
    inside = (
        f'<Object ObjectType="{t}" Name="{n}">{lab.format(L)}</Object>' for t, n, L in objects
    )
    return f"<CxF>{''.join(inside)}</CxF>"


def test_cxf_trials_pair_by_order_only_if_the_counts_agree(batch):
    targets = ("Target", "T1", 30), ("Target", "T2", 60)
    run = batch(cxf(*targets, ("Trial", "a", 30), ("Trial", "b", 60)), "--tolerance", 1)
    assert (run.status, run.column("standard")[2:]) == (0, ["T1", "T2"])
    assert "several standards" in batch(cxf(*targets, ("Trial", "a", 30))).rows[2]["error"]


def test_exit_2_if_nothing_was_judged(batch):
    run = batch("name,L,a,b\nstd,50,1,2\nlot,?,1,2\n", "--standard", "std", "--tolerance", 1)
    assert run.status == 2 and "no sample could be compared" in run.err


def test_strict_makes_a_bad_row_exit_2(batch):
    assert batch(LAB, "--strict").status == batch(LAB + "x,?,1,2").status == 0
    run = batch(LAB + "x,?,1,2", "--strict")
    assert run.status == 2 and run.out.count("\n") == 4


@pytest.mark.parametrize(("fault", "saying"), [(MemoryError, "memory"), (KeyError, "of its own")])
def test_a_fault_of_ours_never_exits_1(batch, monkeypatch, fault, saying):
    def fail(*_):
        raise fault

    monkeypatch.setattr(reading, "read_samples", fail)
    run = batch(LAB)
    assert run.status == 2 and saying in run.err and "Traceback" not in run.err
