import copy
import csv
import io
import json
import pickle
from pathlib import Path

import numpy as np
import pytest

from shikisa import FittedFormula, ShikisaError, Specification, Spectrum, judge, read
from shikisa.cli import main
from support import SAMPLES

STORED = Path(__file__).parents[1] / "stored"
TILE = STORED / "saved-specification-1.json"
TODAY = "name,L,a,b\nTarget,50,10,10\nA,50.4,10,10\nB,53,10,10\n"
TOMORROW = "name,L,a,b\nTarget,53,10,10\nC,50.4,10,10\nD,53,10,10\n"
BANDS = np.arange(400, 701, 10)
CIE76 = ("--formula", "cie76", "--tolerance", "1")

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


@pytest.fixture
def batch(tmp_path, monkeypatch, capsys):
    """Runs the command on a table, and gives its status, verdicts and messages."""
    monkeypatch.chdir(tmp_path)

    def run(table, *flags):
        Path("lot.csv").write_text(table)
        status = main(["batch", "lot.csv", *map(str, flags)])
        out, err = capsys.readouterr()
        rows = csv.DictReader(io.StringIO(out.lstrip("\ufeff")))
        return status, [row.get("verdict") for row in rows], err

    return run


def simulated_table(random):
    is_spectral = random.random() < 0.5
    centre = 40 + 15 * np.sin(BANDS / random.uniform(40, 90)) if is_spectral else [55, 12, -8]
    headings = [f"{nm}nm" for nm in BANDS] if is_spectral else ["L*", "a*", "b*"]
    lines = [",".join(["name", "specular", *headings])]
    for name in ["Target", *random.choice(list("ABCDEF"), 10)]:
        for mode, shift in (("SCI", 0), ("SCE", -3)):
            values = np.add(centre, shift) + random.normal(0, 0.6, len(headings))
            lines.append(",".join([name, mode, *map(str, values)]))
    return lines


@pytest.mark.parametrize("seed", range(40))
def test_a_saved_specification_gives_the_verdicts_of_the_day(seed, tmp_path):
    random = np.random.default_rng(seed)
    lines = simulated_table(random)
    fitted = FittedFormula("mine", tuple(random.normal(0, 0.1, 24)))
    formulas = [("ncdf", {}), ("ciede2000", {}), ("cmc", {"l": 1.37}), (fitted, {})]
    formula, options = formulas[seed % 4]
    lights = [None, "D65", "3200K", Spectrum(BANDS, random.uniform(1, 2, len(BANDS)))]
    given = Specification(
        ["Target", "Target", "lab(55 12 -8)", "5P 5/3"][random.integers(4)],
        formula,
        random.uniform(0.3, 2),
        ["", "dL=0.1:0.9", "da=0.512345678, db<0.4"][random.integers(3)],
        illuminant=lights[random.integers(4)],
        observer=[None, 10][random.integers(2)],
        average=random.random() < 0.3,
        **options,
    )
    data = "\n".join(lines).encode()
    first = judge(read(data), given)
    given.save(tmp_path / "saved.json", read(data))
    saved = Specification.load(tmp_path / "saved.json")
    again = judge(saved.read(data), saved)
    assert again.columns["verdict"].tolist() == first.columns["verdict"].tolist()
    assert again.headline == first.headline

    # Tomorrow, a row of quite another colour bears the standard's name.
    rest = lines[3].split(",", 1)[1]
    impostor = f'"{given.standard}",{rest}'
    later = judge(saved.read("\n".join([lines[0], impostor, *lines[3:]]).encode()), saved)
    assert later.columns["verdict"][1:].tolist() == first.columns["verdict"][2:].tolist()
    np.testing.assert_allclose(
        later.columns["delta_e"][1:], first.columns["delta_e"][2:], rtol=0, atol=1e-9
    )


@pytest.mark.parametrize("name", ["datacolor.qtx", "exchange.cxf"])
def test_a_files_own_standard_is_saved_as_its_spectrum(name, tmp_path):
    Specification(tolerance=1).save(tmp_path / "s.json", read(SAMPLES / name))
    saved = Specification.load(tmp_path / "s.json")
    assert saved.standard.names == ["Terracotta"]
    assert saved.standard.spectra is not None


def test_a_rows_name_alone_is_not_saved(tmp_path):
    with pytest.raises(ShikisaError, match="only a row's name"):
        Specification("Target", tolerance=1).save(tmp_path / "s.json")
    assert not (tmp_path / "s.json").exists()


@pytest.mark.parametrize("standard", ["lab(50 10 10)", [50, 10, 10]])
def test_a_typed_standard_needs_no_samples(standard, tmp_path):
    Specification(standard, "cie76", 1).save(tmp_path / "s.json")
    result = judge(read(TOMORROW.encode()), Specification.load(tmp_path / "s.json"))
    np.testing.assert_allclose(result.columns["delta_e"], [3, 0.4, 3])


def test_options_are_read_only_and_survive_pickling():
    specification = Specification(formula="cmc", l=1)
    with pytest.raises(TypeError):
        specification.options["l"] = 2
    assert pickle.loads(pickle.dumps(specification)).options == {"l": 1}


def test_the_stored_file_keeps_its_verdicts(batch):
    status, verdicts, said = batch(TOMORROW, "--specification", TILE)
    assert (status, verdicts) == (1, ["fail", "pass", "fail"])
    assert "Specification: Tile" in said


def test_several_files_are_each_read_by_the_saved_layout(batch):
    roles = ("--roles", "1=name,2=lab.b,3=lab.a,4=lab.L")
    flags = ("--standard", "Target", *CIE76, "--save-specification", "s.json")
    assert batch("tile,p,q,r\nTarget,10,10,50\n", *roles, *flags)[0] == 0
    Path("odd.csv").write_text("tile,p,q,r\nC,10,10,50.4\nD,10,10,53\n")
    expected = ["fail", "pass", "fail", "pass", "fail"]
    assert batch(TOMORROW, "odd.csv", "--specification", "s.json")[1] == expected
    result = judge(["lot.csv", "odd.csv"], Specification.load("s.json"))
    assert result.columns["verdict"].tolist() == expected


def test_a_flag_overrules_visibly(batch):
    wider = ("--tolerance", "4", "--limits", "dL=4")
    status, verdicts, said = batch(TOMORROW, "--specification", TILE, *wider)
    assert (status, verdicts) == (0, ["pass"] * 3)
    assert "“Tile” is changed for this run by --tolerance, --limits" in said
    assert "changed" not in batch(TOMORROW, "--specification", TILE, "--tolerance", "1.0")[2]


def test_a_layout_is_applied_only_to_the_same_headings(batch):
    roles = ("--roles", "1=name,2=lab.b,3=lab.a,4=lab.L")
    odd = "tile,p,q,r\nTarget,10,10,50\nA,10,10,50.4\n"
    batch(odd, *roles, "--standard", "Target", *CIE76, "--save-specification", "s.json")
    saved = ("--specification", "s.json")
    assert batch("tile,p,q,r\nC,10,10,50.4\nD,10,10,53\n", *saved)[1] == ["pass", "fail"]
    assert batch(TOMORROW, *saved)[1] == ["fail", "pass", "fail"]
    assert batch("tile,r,q,p\nC,10,10,50.4\nD,10,10,53\n", *saved)[:2] == (2, [])


def test_a_saved_answer_does_not_overrule_what_a_file_states(batch):
    flags = ("--standard", "Target", *CIE76, "--file-illuminant", "D65")
    batch(TODAY, *flags, "--save-specification", "s.json")
    saved = Specification.load("s.json")
    assert saved.read(TOMORROW.encode()).given.conditions[0].light == "D65"
    stated = saved.read(f"Illuminant: A\n{TOMORROW}".encode())
    assert stated.given.conditions[0].light == "A"


def test_a_reading_that_cannot_be_kept_is_reported(batch):
    flags = ("--standard", "Target", *CIE76, "--save-specification", "s.json")
    said = batch(TODAY, *flags)[2]
    assert "were not saved" not in said
    assert "were not saved" in batch(TODAY, *flags, "--rows", "2-3")[2]


def test_saving_never_replaces_another_kind_of_file(batch):
    status, _, said = batch(TODAY, "--standard", "Target", "--save-specification", "lot.csv")
    assert (status, Path("lot.csv").read_text()) == (2, TODAY)
    assert "was not replaced" in said


def test_one_of_several_is_chosen_by_name(batch):
    whole = json.loads(TILE.read_bytes())
    wide = {"name": "Wide", "tolerance": 5, "limits": ""}
    whole["specifications"].append(whole["specifications"][0] | wide)
    Path("all.json").write_text(json.dumps(whole))
    assert "Tile, Wide" in batch(TOMORROW, "--specification", "all.json")[2]
    assert batch(TOMORROW, "--specification", "all.json", "--specification-name", "Wide")[0] == 0


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('"version": 1', '"version": 2', "newer Shikisa"),
        ('"tolerance"', '"tolerence"', "“tolerance” is missing"),
        ('"tolerance": 1.0', '"tolerance": NaN', "tolerance"),
        ('"tolerance": 1.0', '"tolerance": 1, "tolerance": 9', "not a file of saved"),
        ('"second_illuminant": null', '"second_illuminant": "lamp.csv"', "illuminant"),
        ('"options": {}', '"options": {"name": 1}', "damaged"),
        ('"Tile"', '"\\ud800"', "“name”"),
        ("{", "[" * 100_000, "not a file of saved"),
    ],
    ids=lambda text: text[:30],
)
def test_a_bad_file_is_refused_with_its_cause(old, new, words, tmp_path):
    (tmp_path / "s.json").write_text(TILE.read_text().replace(old, new, 1))
    with pytest.raises(ShikisaError, match=words):
        Specification.load(tmp_path / "s.json")


def paths_in(value, path=()):
    yield path
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield from paths_in(value[key], (*path, key))


def test_no_damaged_entry_gives_a_traceback(tmp_path):
    whole = json.loads(TILE.read_bytes())
    refused = 0
    for *parents, last in filter(None, paths_in(whole)):
        for junk in (None, True, -1, 10**400, "x", [], [[]], {}, {"a": 1}):
            place = damaged = copy.deepcopy(whole)
            for key in parents:
                place = place[key]
            place[last] = junk
            (tmp_path / "s.json").write_text(json.dumps(damaged))
            try:
                saved = Specification.load(tmp_path / "s.json")
                judge(saved.read(TOMORROW.encode()), saved)
            except ShikisaError:
                refused += 1
    assert refused > 300
