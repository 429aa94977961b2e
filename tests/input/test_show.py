"""``--show`` and every question print the table, and a command that really runs."""

import re
import shlex
import subprocess
from unicodedata import east_asian_width

import pytest

from shikisa import read
from support import ROOT
from support.command import shikisa

TILES = "Kiln 3, March\nname,Shell L,Shell a,Shell b\n基準色,50.5,10,20\nlot 1,51.5,11,21\n"
UNCLEAR = "name,p,q,r\nA,50,-10,20\nB,60,-12,22\n"


def commands(text):
    """The arguments that a real shell makes of each printed command."""
    lines = [line for line in text.splitlines() if line.startswith("  shikisa ")]
    scripts = ("shikisa() { printf '%s\\0' \"$@\"; }\n" + line for line in lines)
    shell = (subprocess.run(["bash", "-c", s], capture_output=True, check=True) for s in scripts)
    return [done.stdout.decode().split("\0")[:-1] for done in shell]


def table(text):
    """The printed table's rows, by their labels."""
    parts = (line.partition(" | ") for line in text.splitlines() if " | " in line)
    return {label.strip(): cells for label, _, cells in parts}


def cells_filled(text):
    return sum(1 + (east_asian_width(character) in "WF") for character in text)


def test_roles_stand_above_their_columns(batch):
    shown = batch(TILES, "--show")
    assert (shown.status, shown.err) == (0, "")
    rows = table(shown.out)
    assert rows["role"].split() == ["name", "lab.L", "lab.a", "lab.b"]
    assert "Kiln 3" in rows["1 title"]
    starts = {"role": "lab.L", "2 header": "Shell L", "3": "50.5", "4": "51.5"}
    assert len({cells_filled(rows[key].partition(cell)[0]) for key, cell in starts.items()}) == 1


def test_a_skipped_line_is_marked(batch):
    assert "again" in table(batch(TILES + "# again\nlot 2,52,11,21\n", "--show").out)["5 skipped"]


def test_a_spectrum_is_folded(monkeypatch):
    monkeypatch.setenv("COLUMNS", "200")
    rows = table(shikisa("batch", ROOT / "tests/samples/spectrophotometer.csv", "--show").out)
    assert "band band ... band" in " ".join(rows["role"].split())


def test_a_wide_table_continues_below(batch, monkeypatch):
    monkeypatch.setenv("COLUMNS", "60")
    others = [f"remark number {number}" for number in range(9)]
    shown = batch(f"{','.join(others)},L,a,b\n{'x,' * 9}50,1,2\n", "--show").out
    assert max(len(line) for line in shown.splitlines() if " | " in line) <= 60
    assert all(heading in shown for heading in others) and "lab.b" in shown


def test_control_characters_are_spelt_out_and_still_paste(tmp_path):
    path = tmp_path / "it's a\x1b[2K $HOME.csv"
    path.write_text("name,L,a,b\nLot\x1b[31m,50,1,2\n")
    shown = shikisa("batch", path, "--show").out
    assert "\x1b" not in shown and r"Lot\x1b[31m" in shown
    assert commands(shown)[0][:2] == ["batch", str(path)]


SAMPLES = ["facades.csv", "japanese_cp932.csv", "soil_split_columns.csv", "spectrophotometer.csv"]
FAULTS = ["absorbance_cary.csv", "hidden_sheet.xlsx", "nix_footer.csv", "pairs.csv"]


@pytest.mark.parametrize(
    "name", [f"samples/{name}" for name in SAMPLES] + [f"faults/{name}" for name in FAULTS]
)
def test_the_command_gives_the_same_reading(name):
    flags = ("batch", ROOT / "tests" / name, "--illuminant", "A")
    fixed = commands(shikisa(*flags, "--show").out)[0]
    assert len(fixed) > len(flags)
    assert shikisa(*fixed).rows == shikisa(*flags).rows


def test_each_set_of_colours_has_its_command(batch):
    shown = batch("horizon,dry colour,moist colour\nA,10YR 5/2,10YR 3/2\n", "--show").out
    found = [shikisa(*command).column("munsell") for command in commands(shown)]
    assert found == [["10YR 5/2"], ["10YR 3/2"]]


@pytest.mark.parametrize("flags", [(), ("--columns", "nope"), ("--columns=nope",)])
def test_a_question_shows_the_table_and_keeps_the_other_flags(batch, flags):
    asked = batch(UNCLEAR, "--standard", "A", "--formula", "cie76", *flags)
    assert (asked.status, asked.out) == (2, "")
    assert table(asked.err)["2"].split() == ["A", "50", "-10", "20"]
    (command,) = commands(asked.err)
    assert command.count("--columns") == 1 and "nope" not in " ".join(command)
    assert shikisa(*command).numbers("delta_e") == pytest.approx([0, 108**0.5], abs=1e-4)


def test_the_hint_about_another_set_can_be_pasted(batch):
    text = "egg,Yolk L,Yolk a,Yolk b,Shell L,Shell a,Shell b\nA,60,10,50,80,5,15\n"
    hint = re.search(r"\((--columns .*?)\)", batch(text).err)[1]
    assert hint == "--columns 'Shell L'"
    assert batch(text, *shlex.split(hint)).lab.tolist() == [[80, 5, 15]]


def test_a_table_with_no_usable_row_is_shown(batch):
    refused = batch("name,L,a,b\nA,50,1,x\n", "--roles", "1=name,2=lab.L,3=lab.a,4=lab.b")
    assert (refused.status, refused.out) == (2, "")
    assert table(refused.err)["2"].split() == ["A", "50", "1", "x"]
    assert "Change what is wrong" in refused.err


def test_a_layout_can_be_given_in_full(batch):
    text = "9,9,9,9\n20,10,50,7\n21,11,51,8\n1,1,1,1\n"
    roles = "1=lab.b,2=lab.a,3=lab.L,4=name"
    flags = ("--header-rows", 0, "--rows", "2-3", "--direction", "rows", "--roles", roles)
    assert batch(text, *flags).lab.tolist() == [[50, 10, 20], [51, 11, 21]]
    samples = read(text.encode(), header_rows=0, rows="2-3", direction="rows", roles=roles)
    assert samples.names == ["7", "8"] and samples.lab[0] == pytest.approx([50, 10, 20])
