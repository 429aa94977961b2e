"""The recipes in docs/extending.md, carried out on a copy of the package."""

import json
import re
import shutil
import subprocess
import sys

import pytest

from shikisa.notation.fields import FORMULA_OPTIONS
from support import ROOT
from support.requests import VIEWS

_COMMON = """
from shikisa.difference.weighted import weighted
COMMON_OPTIONS["gain"] = Number("Gain", 1.0), lambda parts, k: Parts(*(k * p for p in parts[:3]))
"""
_PROGRAM = """
import json
from shikisa import delta_e
from support.command import shikisa
from support.requests import DEFAULTS, ask
from tooling.precompile.choices import choices

pair, table = ("lab(50 0 0)", "lab(62 0 0)"), b"name,L*,a*,b*\\none,50,0,0\\ntwo,62,0,0\\n"
open("pair.csv", "wb").write(table)
flags, weight = ("--lightness-weight", 4), {"lightness_weight": "4"}
check = {"standard": "one", "formula": "weighted"}
palette = b"JASC-PAL\\r\\n0100\\r\\n3\\r\\n255 255 255\\r\\n9 x 9\\r\\n0 0 0\\r\\n"
open("palette", "wb").write(palette)
print(json.dumps({
    "palette": shikisa("batch", "palette").column("L"),
    "page_palette": ask("batch", palette),
    "library": float(delta_e([50, 0, 0], [62, 0, 0], "weighted", lightness_weight=4)),
    "default": shikisa("diff", *pair, "--json").json["differences"],
    "diff": shikisa("diff", *pair, "--json", *flags).json["differences"],
    "common": shikisa("diff", *pair, "--json", "--gain", 2).json["differences"],
    "refused": shikisa("diff", *pair, "--lightness-weight", 6),
    "batch": shikisa(
        "batch", "pair.csv", "--standard", "one", "--formula", "weighted", *flags
    ).column("delta_e"),
    "compare": ask("compare", a=pair[0], b=pair[1], **weight)["result"]["differences"],
    "page_batch": ask("batch", table, **check, **weight),
    "choices": choices(),
    "address": DEFAULTS,
}))
"""


@pytest.fixture(scope="module")
def extended(tmp_path_factory):
    copy = tmp_path_factory.mktemp("extended")
    shutil.copytree(ROOT / "py" / "shikisa", copy / "shikisa")
    shutil.copytree(ROOT / "data", copy / "shikisa" / "data")
    recipe = (ROOT / "docs" / "extending.md").read_text("utf-8")
    function, row, reader, format_row = re.findall(r"```py\n(.*?)```", recipe, re.S)
    formulas = copy / "shikisa" / "difference" / "formulas.py"
    before, start, after = formulas.read_text("utf-8").partition("\nFORMULAS = {\n")
    formulas.write_text(before + _COMMON + start + row + after, "utf-8")
    formulas.with_name("weighted.py").write_text(function, "utf-8")
    (copy / "shikisa" / "files" / "formats" / "jasc.py").write_text(reader, "utf-8")
    opening = copy / "shikisa" / "files" / "opening.py"
    before, refusals, after = opening.read_text("utf-8").partition("    # The refusals come last.")
    opening.write_text(before + format_row.removeprefix("FORMATS = (") + refusals + after, "utf-8")
    paths = [str(path) for path in (copy, ROOT / "py", ROOT / "tests")]
    program = f"import sys; sys.path[:0] = {paths!r}{_PROGRAM}"
    return json.loads(subprocess.check_output([sys.executable, "-c", program], cwd=copy))


def test_the_library_and_the_commands_take_the_new_option(extended):
    # The pair differs by 12 in lightness alone.
    assert extended["library"] == 3
    assert extended["default"]["weighted"]["delta_e"] == 6
    assert extended["diff"]["weighted"]["delta_e"] == 3
    assert extended["diff"]["weighted"]["label"] == "Weighted (lightness_weight=4)"
    assert float(extended["batch"][-1]) == 3
    status, _, error = extended["refused"]
    assert status == 2 and "lightness_weight" in error


def test_the_page_takes_the_new_option(extended):
    assert extended["compare"]["weighted"]["delta_e"] == 3
    assert "Weighted (lightness_weight=4)" in json.dumps(extended["page_batch"]["result"])
    field = {"name": "lightness_weight", "kind": "number", "label": "Weight", "default": 2}
    assert extended["choices"]["formulas"]["weighted"] == "Weighted"
    assert field in extended["choices"]["formulaOptions"]["weighted"]
    assert field in extended["choices"]["allOptions"]
    assert all("lightness_weight" in extended["address"][view] for view in ("compare", "batch"))


def test_a_common_option_reaches_every_formula(extended):
    for key, result in extended["default"].items():
        assert extended["common"][key]["delta_e"] == pytest.approx(2 * result["delta_e"])
    for fields in extended["choices"]["formulaOptions"].values():
        assert fields[-1]["name"] == "gain"


def test_a_format_that_was_refused_is_read(extended):
    white, spoilt, black = extended["palette"]
    assert [float(white), float(black)] == pytest.approx([100, 0], abs=0.01)
    assert not spoilt
    assert "JASC palette" in json.dumps(extended["page_palette"]["result"])


def test_no_option_takes_the_name_of_a_views_parameter():
    for view in VIEWS.values():
        assert not ("formulaOptions" in view and view["defaults"].keys() & FORMULA_OPTIONS.keys())
