"""The page's requests, answered in this process."""

import json

from shikisa.notation.fields import FORMULA_OPTIONS
from shikisa.views import answer, find_handler
from support import ROOT

VIEWS = json.loads((ROOT / "app" / "views.json").read_bytes())
DEFAULTS = {
    name: view["defaults"] | dict.fromkeys(FORMULA_OPTIONS if "formulaOptions" in view else (), "")
    for name, view in VIEWS.items()
}
ADDRESSES = {name: view.get("address", name) for name, view in VIEWS.items()}
EXAMPLE = (ROOT / "app" / "views" / "batch" / "example.csv").read_bytes()
# Those that need no package beyond NumPy.
BY_VIEW = {
    "compare": ["compare", "contours", "chromaticity"],
    "grids": ["grids", "grid_under", "grey_drift", "solid", "solid_slice"],
    "spectra": ["spectra", "mixing", "product"],
    "batch": ["batch", "limit_fields"],
    "atlas": ["atlas", "hue_page"],
    "metamerism": [
        "indices",
        "deviations",
        "ageing",
        "individuals",
        "real_observers",
        "dichromats",
        "adaptation",
    ],
    "studies": ["ranking", "significance", "derivation", "panel", "chip_set"],
}
VIEW_OF = {name: view for view, names in BY_VIEW.items() for name in names}


def params_of(name, /, **changes):
    """The defaults of the request's view, as far as the request takes them, with changes."""
    keys = find_handler(name).keys
    return {key: value for key, value in DEFAULTS[VIEW_OF[name]].items() if key in keys} | changes


def ask(name, file=None, /, **changes):
    file = EXAMPLE if name == "batch" and file is None else file
    return json.loads(answer(name, json.dumps(params_of(name, **changes)), file))


def walk(value):
    """Every record inside a reply."""
    if isinstance(value, dict):
        yield value
    if isinstance(value, dict | list):
        for each in value.values() if isinstance(value, dict) else value:
            yield from walk(each)
