"""A lamp and a temperature, in every view and command that takes a light.

The lamp is illuminant A, from its defining equation in CIE 015, so it must give A's results.
"""

import json
import re

import numpy as np
import pytest

from shikisa.views import answer
from support.command import shikisa
from support.requests import ask

NM = np.arange(380, 785, 5)
POWER = NM**-5.0 / np.expm1(1.435e7 / (2848 * NM))
LAMP_FILE = "nm,power\n" + "".join(
    f"{nm},{p / POWER[36]}\n" for nm, p in zip(NM, POWER, strict=True)
)
SPECTRA = "nm,one,two\n" + "".join(
    f"{nm},{40 + 20 * np.sin(nm / 60):.2f},{40 + 20 * np.sin(nm / 60) + 3 * np.cos(nm / 15):.2f}\n"
    for nm in NM
)
LAB = "name,L*,a*,b*\none,50,10,10\ntwo,52,12,9\n"
# With these, the light under test changes the result, and no other light changes with it.
SETTINGS = {"batch": {"standard": "one", "second": "F2"}, "spectra": {"colours": "lab(50 10 10)"}}


def load(text):
    return json.loads(answer("file_spectra", '{"quantity": "emission"}', text.encode()))


def numbers(value):
    """Every number in a reply, with those of two decimals in its tables."""
    if isinstance(value, dict | list):
        parts = value.values() if isinstance(value, dict) else value
        return [number for each in parts for number in numbers(each)]
    if isinstance(value, str):
        return [float(each) for each in re.findall(r"-?\d+\.\d\d+", value)]
    return [value] if isinstance(value, float) else []


@pytest.mark.parametrize("light", ["lamp", "2855.5K", "3200K"])
@pytest.mark.parametrize(
    ("name", "key"),
    [
        *((name, "illuminant") for name in ("compare", "contours", "spectra", "atlas", "batch")),
        *((name, "illuminant") for name in ("indices", "ageing", "individuals")),
        ("grid_under", "light"),
        ("spectra", "first"),
        ("batch", "second"),
        ("adaptation", "from"),
        ("adaptation", "to"),
    ],
)
def test_every_view(name, key, light):
    def result(typed):
        file = SPECTRA.encode() if name == "batch" else None
        report = ask(name, file, **SETTINGS.get(name, {}) | {key: typed})["result"]
        report.pop("actions", None)  # a row's address in Compare must spell the lamp out
        return report

    own = result(load(LAMP_FILE)["result"]["texts"][0] if light == "lamp" else light)
    under_a = result("A")
    assert "lamp(" not in json.dumps(own)
    if name == "indices":
        assert own["lights"].pop()["illuminant"] == own["illuminant"] == light
    if light == "3200K":
        assert own != under_a
    else:
        assert numbers(own) and numbers(own) == pytest.approx(numbers(under_a), abs=0.02, rel=1e-3)


def test_a_file_that_is_not_one_lamp_is_refused():
    assert load(SPECTRA)["error"]["code"] == "error.lamp_count"


@pytest.fixture
def _files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in (("desk.csv", LAMP_FILE), ("spectra.csv", SPECTRA), ("lab.csv", LAB)):
        (tmp_path / name).write_text(text)


@pytest.mark.usefixtures("_files")
@pytest.mark.parametrize(
    "command",
    [
        "diff 5R5/4 5R5/6 --illuminant",
        "convert 5R5/4 --illuminant",
        "batch spectra.csv --standard one --second-illuminant F2 --illuminant",
        "batch spectra.csv --standard one --illuminant D65 --second-illuminant",
        "batch lab.csv --file-illuminant",
        "metamerism spectra.csv --illuminant",
        "metamerism spectra.csv --lights",
        "grid --figure uv --illuminant",
        "spectrum lab(50,10,10) --illuminant",
        "spectrum 5R5/4 --figure reflected --light",
    ],
)
def test_every_flag_that_takes_a_light_takes_a_file(command):
    def decimals(light):
        run = shikisa(*command.split(), light)
        assert run.status == 0, run.err
        return [float(each) for each in re.findall(r"-?\d+\.\d+", run.out)]

    assert decimals("desk.csv") == pytest.approx(decimals("A"), abs=0.011, rel=1e-3)
    assert decimals("3200K") != decimals("A")


@pytest.mark.usefixtures("_files")
@pytest.mark.parametrize(
    ("flags", "reason"),
    [
        ("--illuminant missing.csv", "Cannot read missing.csv"),
        ("--illuminant D66", "not a known illuminant"),
        ("--illuminant spectra.csv", "one spectrum"),
        ("--lights desk.csv,desk.csv", "one lamp's file at most"),
    ],
)
def test_an_unusable_light_is_named(flags, reason):
    run = shikisa("metamerism", "spectra.csv", *flags.split())
    assert run.status == 2 and reason in run.err
