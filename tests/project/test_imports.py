"""Imports point one way, and the heavy packages load only when they are used."""

import ast
import re
import subprocess
import sys

import pytest

from support import ROOT

PACKAGE = ROOT / "py" / "shikisa"
LAYERS = [
    *(["text"], ["errors"], ["arrays"], ["tables"], ["colorimetry"], ["munsell"], ["difference"]),
    *(["observers", "studies", "notation"], ["samples"], ["files"], ["figures"]),
    *(["quality", "photo"], ["views"], ["parsing"], ["plot", "cli"]),
]
LEVEL = {name: level for level, names in enumerate(LAYERS) for name in names}
HEAVY = {"scipy", "matplotlib", "openpyxl", "xlrd", "charset_normalizer", "PIL"}
MODULES = [path for path in PACKAGE.rglob("*.py") if path.parent != PACKAGE or path.stem[0] != "_"]


def imports(path):
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.ImportFrom):
            assert node.level == 0
            yield node.module
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


@pytest.mark.parametrize("layer", LEVEL)
def test_imports_point_only_leftward(layer):
    own = [path for path in MODULES if path.relative_to(PACKAGE).parts[0] in (layer, f"{layer}.py")]
    assert own
    for path in own:
        used = {name.split(".")[1] for name in imports(path) if name.startswith("shikisa.")}
        assert [other for other in used - {layer} if LEVEL[other] >= LEVEL[layer]] == [], path


def test_every_module_has_a_layer_and_no_peer():
    assert {path.relative_to(PACKAGE).parts[0].removesuffix(".py") for path in MODULES} == {*LEVEL}
    used = {name.split(".")[0] for path in MODULES for name in imports(path)}
    assert used - sys.stdlib_module_names == {"shikisa", "numpy", *HEAVY}


def test_the_heavy_packages_load_on_first_use():
    program = (
        "import sys, shikisa; shikisa.studies.stress, shikisa.observers.age_index, "
        "shikisa.plot.grid, shikisa.photo.measure; "
        "from shikisa import *; import shikisa.cli; print(*sys.modules)"
    )
    loaded = subprocess.check_output([sys.executable, "-c", program], cwd=ROOT / "py", text=True)
    assert not HEAVY & set(loaded.split())


def test_the_page_has_no_colour_maths():
    # Every colour space and formula needs a power, a root or an angle.
    maths = re.compile(r"Math\.(?:pow|cbrt|sqrt|atan2?|sin|cos|exp|log)|[\w)] \*\* ")
    scripts = list((ROOT / "app").rglob("*.js*"))
    assert len(scripts) > 40
    found = {(path.name, use) for path in scripts for use in maths.findall(path.read_text("utf-8"))}
    # Turning the solid is geometry.
    assert found == {("projection.js", "Math.sin"), ("projection.js", "Math.cos")}
