"""An ordinary run says little, and marks only the assumptions that could change its answer."""

import shlex

import pytest

from shikisa import read
from support import ROOT
from support.command import shikisa


def spectrum(first, last):
    bands = range(400, 701, 10)
    values = (first + (last - first) * (nm - 400) / 300 for nm in bands)
    return f"name,{','.join(map(str, bands))}\ntile,{','.join(f'{v:.4f}' for v in values)}\n"


@pytest.mark.parametrize(
    "text",
    [
        spectrum(20, 60),
        "name,colour\nA,10YR 3/2\n",
        "name,hex\nA,#c8a88a\n",
        "name,L*(D65/10),a*(D65/10),b*(D65/10)\nA,50,10,20\n",
    ],
)
def test_a_harmless_default_is_not_marked(batch, text):
    done = batch(text)
    assert done.status == 0 and len(done.err.splitlines()) == 2, done.err
    assert "assumed" not in done.err + batch(text, "--show").out + repr(read(text.encode()))


@pytest.mark.parametrize(
    ("text", "flags"),
    [
        ("name,L,a,b\nA,50,10,20\n", ["--file-illuminant", "A", "--file-observer", "10"]),
        (spectrum(0.2, 0.6), ["--quantity", "absorbance"]),
        (spectrum(4, 5), ["--quantity", "absorbance"]),
    ],
)
def test_a_marked_assumption_names_the_flag_that_changes_the_answer(batch, text, flags):
    assumed = batch(text)
    (marked,) = (line for line in assumed.err.splitlines() if "(assumed)" in line)
    assert "Check:" in marked and all(flag in marked for flag in flags[::2])
    settled = batch(text, *flags)
    assert "(assumed)" not in settled.err and settled.column("munsell") != assumed.column("munsell")


def test_only_the_unknown_half_of_a_condition_is_marked(batch):
    said = batch("name,L,a,b\nA,50,10,20\n", "--file-illuminant", "D65").err
    assert "--file-observer" in said and "--file-illuminant" not in said


def test_a_spectrum_that_peaks_at_100_may_be_a_lamp(batch):
    assert "lamp's power (--quantity)" in batch(spectrum(20, 100)).err


def test_show_lists_the_findings_of_a_structured_format():
    shown = shikisa("batch", ROOT / "tests/samples/datacolor.qtx", "--show")
    assert (shown.status, shown.err) == (0, "")
    assert "Format: " in shown.out and "Illuminant: " in shown.out and "delta_e" not in shown.out


@pytest.mark.parametrize(
    ("text", "flags"),
    [
        ("name,L,a,b\nA,500,10,20\n", []),
        ("name,L,a,b\nA,50,10,20\n", ["--tolerance", "1"]),
        ("name,L,a,b\nA,50,10,20\nB,x,1,2\n", ["--standard", "A", "--tolerance", "1"]),
    ],
)
def test_a_refusal_gives_no_csv(batch, tmp_path, text, flags):
    assert batch(text, *flags)[:2] == (2, "")
    assert batch(text, *flags, "-o", tmp_path / "out.csv").status == 2
    assert not (tmp_path / "out.csv").exists()


def test_a_hint_can_be_pasted(batch):
    text = "name,tile's face,L,a,b\nA,top,50,0,0\nB,top,48.5,0,0\nB,side,51.5,0,0\n"
    flags = ("--standard", "A", "--formula", "cie76", "--tolerance", "1", "--average")
    hint = batch(text, *flags).err.partition("Keep them apart (")[2].partition(")")[0]
    assert shlex.split(hint) == ["--mode-column", "tile's face"]
    assert "fail" in batch(text, *flags, *shlex.split(hint)).column("verdict")
