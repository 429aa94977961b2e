"""A pass is earned: the rules of judging, on seeded, simulated batches."""

import re

import numpy as np
import pytest

from shikisa import Samples, ShikisaError, Specification, Spectrum, judge, read
from support import close
from support.command import shikisa
from support.peers import GRID, peer_lab

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
seeded = pytest.mark.parametrize("seed", range(4))
BY_STD = ("--standard", "Std", "--formula", "cie76", "--tolerance", 1)
AWKWARD_NAMES = [
    *("SD", "Mean", "Max", "Min", "Total", "Average", "Range", "Count", "平均", "標準偏差"),
    *("# 1", "#2", "// 3", "name", "L", "unit", "Operator: A", "D65", "5YR 6/8", "END_DATA"),
]
UNLIKE = [
    ("Specular", "SCI", "SCE"),
    ("Mode", "M0", "M2"),
    ("Angle", "15°", "45°"),
    ("UV", "included", "excluded"),
    ("Filter", "None", "Polarizer"),
    ("Illuminant", "D65", "A"),
    ("Observer", "2", "10"),
]
unlike = pytest.mark.parametrize(("heading", "one", "other"), UNLIKE)


def table(*rows):
    return "".join(",".join(map(str, row)) + "\n" for row in rows).encode()


@pytest.fixture
def batch(tmp_path):
    def run(contents, *flags):
        path = tmp_path / "lots.csv"
        path.write_bytes(contents)
        return shikisa("batch", path, *flags)

    return run


def simulated_lots(random, count):
    """Return CIELAB for a standard and its lots, of which about half are within ΔE 1."""
    standard = random.uniform([40, -15, -15], [70, 15, 15])
    return np.vstack([standard, standard + random.normal(0, 0.65, (count, 3))]).round(2)


def simulated_spectra(random, count):
    phases = random.uniform(0, 6, (count, 1))
    return (0.4 + 0.2 * np.sin(GRID / 60 + phases)).round(4)


def verdicts_of(lab):
    return np.where(np.linalg.norm(lab - lab[0], axis=1) <= 1, "pass", "fail").tolist()


@pytest.mark.parametrize("seed", range(25))
def test_renaming_samples_never_changes_the_verdicts(seed):
    random = np.random.default_rng(seed)
    lab = simulated_lots(random, 6)
    names = ["Std", *random.choice(AWKWARD_NAMES, 6, replace=False).tolist()]
    rows = ([name, *colour] for name, colour in zip(names, lab, strict=True))
    found = judge(read(table(["name,L,a,b"], *rows)), "Std", "cie76", 1).columns
    assert found["name"].tolist() == names
    assert found["verdict"].tolist() == verdicts_of(lab)


@pytest.mark.parametrize("seed", range(10))
def test_every_line_is_a_sample_an_error_or_said_to_be_skipped(batch, seed):
    random = np.random.default_rng(seed)
    lab = simulated_lots(random, 6)
    lines = [[f"Lot {number}", *colour] for number, colour in enumerate(lab)]
    others = ["# checked", "Morning shift", "Lot 9,,,", "Lot 8,50,x,1", "SD,61,2,3", "name,L,a,b"]
    for other in random.choice(others, 4, replace=False):
        lines.insert(random.integers(1, len(lines) + 1), [other])
    run = batch(table(["name,L,a,b"], *lines))
    skipped = re.findall(r"\d+", " ".join(re.findall(r"\(at ([\d, ]+)\)", run.err)))
    assert sorted(map(int, run.column("line") + skipped)) == list(range(2, len(lines) + 2))
    assert all(bool(row["L"]) != bool(row["error"]) for row in run.rows)
    assert sum(bool(row["L"]) for row in run.rows) == len(lab) + lines.count(["SD,61,2,3"])


@seeded
@pytest.mark.parametrize("kind", ["lab", "munsell", "spectra"])
def test_averaging_identical_readings_changes_nothing(seed, kind):
    random = np.random.default_rng(seed)
    values = {
        "lab": simulated_lots(random, 3),
        "munsell": random.uniform([0, 4, 1], [100, 7, 6], (4, 3)).round(2),
        "spectra": Spectrum(GRID, simulated_spectra(random, 4)),
    }[kind]
    once = getattr(Samples, f"from_{kind}")(values, ["Std", "A", "B", "C"], "D65", 10)
    repeated = once[[0, 1, 2, 3, *random.integers(0, 4, 7)]]
    expected = judge(once, "Std", tolerance=1).columns
    found = judge(repeated, "Std", tolerance=1, average=True).columns
    assert found["readings"].sum() == 11
    for name, cells in expected.items():
        if cells.dtype.kind == "f":
            np.testing.assert_allclose(found[name], cells, rtol=0, atol=1e-9, err_msg=name)
        else:
            assert found[name].tolist() == cells.tolist(), name


def two_kinds(heading, one, other, seed=0):
    """The lot is too light in one kind of reading and too dark in the other. Its mean is right."""
    random = np.random.default_rng(seed)
    L, a, b = simulated_lots(random, 0)[0]
    gap = round(random.uniform(1.2, 1.9), 2)
    readings = [("Std", one, L), ("Std", other, L), ("Lot", one, L + gap), ("Lot", other, L - gap)]
    rows = ([name, kind, f"{lightness:.2f}", a, b] for name, kind, lightness in readings)
    return table(["name", heading, "L,a,b"], *rows)


@seeded
@unlike
def test_unlike_readings_are_not_averaged(batch, seed, heading, one, other):
    run = batch(two_kinds(heading, one, other, seed), *BY_STD, "--average")
    assert run.column("verdict") == ["pass", "pass", "fail", "fail"]
    assert run.status == 1


@unlike
def test_unlike_readings_are_not_compared(batch, heading, one, other):
    rows = [["Std", one, "50,1,2"], ["Like", one, "50,1,2"], ["Unlike", other, "50,1,2"]]
    run = batch(table(["name", heading, "L,a,b"], *rows), *BY_STD)
    assert run.column("verdict") == ["pass", "pass", ""]
    assert run.rows[2]["error"]


@seeded
@pytest.mark.parametrize("layout", ["named", "above", "pairs"])
def test_readings_with_different_standards_are_not_averaged(seed, layout):
    gap = round(np.random.default_rng(seed).uniform(1.2, 3), 2)
    light = f"{70 - gap},0,0"
    dark = f"{50 + gap},0,0"
    text = {
        "named": f"name,standard,L,a,b|P,,50,0,0|Q,,70,0,0|Lot,P,{dark}|Lot,Q,{light}",
        "above": "name,role,L,a,b|P,standard,50,0,0|"
        f"Lot,sample,{dark}|Q,standard,70,0,0|Lot,sample,{light}",
        "pairs": f"name,L1,a1,b1,L2,a2,b2|Lot,50,0,0,{dark}|Lot,70,0,0,{light}",
    }[layout]
    samples = read(text.replace("|", "\n").encode())
    found = judge(samples, None, "cie76", 1, average=True).columns
    close(found["delta_e"][found["name"] == "Lot"], [gap, gap], 1e-9)


@seeded
def test_a_standard_keeps_its_condition(seed):
    spectra = simulated_spectra(np.random.default_rng(seed), 3)
    lab = peer_lab(spectra, "A", 10)
    standard = Samples.from_lab(lab[0], ["Std"], "A", 10)
    found = judge(Samples.from_spectra(Spectrum(GRID, spectra)), standard, "cie76").columns
    assert set(found["illuminant"]) == {"A"} and set(found["observer"]) == {10}
    close(found["delta_e"], np.linalg.norm(lab - lab[0], axis=1), 0.01)
    with pytest.raises(ShikisaError, match="standard's numbers are under A/10°"):
        judge(Samples.from_lab(lab, None, "D65", 10), standard)
    with pytest.raises(ShikisaError, match="standard's numbers are under A/10°"):
        judge(Samples.from_spectra(Spectrum(GRID, spectra), None, "D65"), standard)


@pytest.mark.parametrize("limits", ["dL=0.5 or da=0.4", "H=5YR:5Y\nV=4:8", "dL=1, dL=2", "dL=0,5"])
def test_limits_that_read_two_ways_are_refused(limits):
    with pytest.raises(ShikisaError):
        Specification(limits=limits)


@seeded
@pytest.mark.parametrize("sides", [("front", "back"), ("表", "裏"), (1, 2)])
def test_front_and_back_are_not_averaged_into_a_pass(batch, seed, sides):
    faces = two_kinds("face", *sides, seed)
    unasked = batch(faces, *BY_STD, "--average")
    assert unasked.status == 2
    assert "face" in unasked.err and "--mode-column" in unasked.err
    apart = batch(faces, *BY_STD, "--average", "--mode-column", "face")
    assert apart.column("verdict") == ["pass", "pass", "fail", "fail"]
    together = batch(faces, *BY_STD, "--average", "--mode-column", "none")
    assert together.column("verdict") == ["pass", "pass"]


def test_a_splitting_column_is_found_behind_many_others(batch):
    # Each of the first six columns parts the readings into kinds that pass by themselves.
    readings = [("p", "front", 52), ("p", "back", 48), ("q", "front", 52), ("q", "back", 48)]
    rows = (["Lot", *[kind] * 6, face, L, 0, 0] for kind, face, L in readings)
    text = table(["name,one,two,three,four,five,six,face,L,a,b"], *rows)
    run = batch(text, "--standard", "lab(50 0 0)", "--tolerance", 1, "--average")
    assert run.status == 2 and "face" in run.err


@pytest.mark.parametrize(
    "column",
    [
        ("replicate", 1, 2),
        ("reading", "R1", "R2"),
        ("time", "09:58", "10:03"),
        ("time", "11:58 AM", "12:03 PM"),
        ("date", "2026-03-01T09:58:00", "2026-03-02T10:03:00"),
        ("date", "31 Mar 2026", "1 Apr 2026"),
        ("date", "Tue Mar 31 23:58:00 2026", "Wed Apr 1 00:03:00 2026"),
    ],
)
def test_counters_and_times_do_not_split_readings(batch, column):
    run = batch(two_kinds(*column), *BY_STD, "--average")
    assert run.column("readings") == ["2", "2"]
    assert run.status == 0


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "txt"])
@pytest.mark.parametrize("column", [*UNLIKE[:5], ("face", "front", "back")])
def test_an_export_keeps_its_modes(tmp_path, suffix, column):
    samples = read(two_kinds(*column), mode_column="face" if "face" in column else None)
    path = tmp_path / f"result.{suffix}"
    judge(samples, "Std", "cie76", 1).save(path)
    again = read(path)
    assert again.modes == samples.modes
    found = judge(again, "Std", "cie76", 1, average=True).columns
    assert found["verdict"].tolist() == ["pass", "pass", "fail", "fail"]
