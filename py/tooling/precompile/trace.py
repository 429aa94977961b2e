"""Run the page's requests, and note which modules each stage of loading needs.

Imports here are few and late: whatever is loaded first is taken to be part of start-up.
"""

import json
import sys
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple

from tooling.precompile import remembered

ROOT = Path(__file__).parents[3]


class Trace(NamedTuple):
    """What the requests loaded and returned. ``stages`` names the modules loaded by each stage."""

    stages: dict[str, set[str]]
    tables: set[str]
    openings: dict[str, Any]
    remembered: bytes


def _ask(name: str, params: dict[str, str], file: bytes | None = None) -> Any:
    from shikisa.views import answer, find_handler

    sent = {key: value for key, value in params.items() if key in find_handler(name).keys}
    reply = json.loads(answer(name, json.dumps(sent), file))
    if "result" not in reply:
        raise RuntimeError(f"{name} gave {reply}")
    return reply["result"]


def _opening_results(views: dict[str, Any], pack: str) -> dict[str, Any]:
    """Answer what the views of one pack ask for, at their defaults."""
    results = {}
    for view in views.values():
        if view["pack"] == pack:
            params = view["defaults"]
            example = view.get("example")
            file = (ROOT / "app" / "views" / example).read_bytes() if example else None
            for name in view["requests"]:
                results[name] = {"params": params, "result": _ask(name, params, file)}
    return results


def trace(booted: set[str]) -> Trace:
    views = json.loads((ROOT / "app" / "views.json").read_bytes())
    opened: set[str] = set()
    sys.addaudithook(lambda event, args: opened.add(str(args[0])) if event == "open" else None)

    remembered.record()
    openings = _opening_results(views, "startup")
    _ask("compare", {"a": "＃３６９", "b": "lch(50 30 9)", "illuminant": "6000K", "observer": "10"})
    _ask("compare", {"a": "mix(teal, oklch(0.7 0.1 90))", "b": "hsl(0 50% 50%)"})
    _ask("grid_under", views["grids"]["defaults"])
    _ask("hue_page", {"colour": "5YR 7/4"})
    blank = {"title": "", "x": {"label": "", "names": None}, "y": {"label": ""}, "series": []}
    _ask("figure_table", {"figure": json.dumps(blank)})
    started = set(sys.modules)
    notes = remembered.notes()
    tables = {Path(path).name for path in opened if Path(path).parent == ROOT / "data"}

    _opening_results(views, "views")
    # Readers load only for a file of their format, but what they need comes with the views.
    for reader in sorted((ROOT / "py" / "shikisa" / "files" / "formats").glob("[a-z]*.py")):
        with suppress(ModuleNotFoundError):  # openpyxl and xlrd are fetched on first use
            import_module(f"shikisa.files.formats.{reader.stem}")
    stages = {"boot": booted, "startup": started, "views": set(sys.modules)}
    return Trace(stages, tables, openings, notes)
