"""Write the entry of each script that the page loads on demand."""

import json
from pathlib import Path
from typing import Any

from tooling.page_strings import page_strings
from tooling.runtime import PRECOMPILED
from tooling.shell import ROOT

APP = ROOT / "app"
_LANGUAGES = ("en", "ja")
_FAILURE_CODES = ("ui.failure.connection", "ui.action.retry")


def failure_strings() -> dict[str, dict[str, str]]:
    """Return the few strings that say that a language could not be loaded."""
    catalogues = {language: page_strings(language) for language in _LANGUAGES}
    return {
        language: {code: strings[code] for code in _FAILURE_CODES}
        for language, strings in catalogues.items()
    }


def entries() -> dict[str, str]:
    """Return each script's source, by its name."""
    sources = {name: f"export default {_literal(page_strings(name))};" for name in _LANGUAGES}
    for name, file in json.loads((APP / "on-demand.json").read_bytes()).items():
        sources[name] = _component(name, APP / file)
    openings = json.loads((PRECOMPILED / "openings.json").read_bytes())
    for name, view in json.loads((APP / "views.json").read_bytes()).items():
        own = {request: openings[request] for request in view["requests"] if request in openings}
        sources[name] = (
            f"{_component(name, APP / 'views' / view['file'])}\n"
            f"import {{ openings }} from {quoted(APP / 'engine' / 'use-report.js')};\n"
            f"Object.assign(openings, {_literal(own)});"
        )
    return sources


def quoted(path: Path) -> str:
    return json.dumps(str(path))


def _component(name: str, path: Path) -> str:
    """Export the file's component, which has the script's name with a capital."""
    return f"export {{ {name[0].upper()}{name[1:]} as default }} from {quoted(path)};"


def _literal(record: Any) -> str:
    """Write data as JSON text, which a browser reads faster than the same in JavaScript."""
    text = json.dumps(record, ensure_ascii=False, separators=(",", ":"))
    return f"JSON.parse({json.dumps(text)})"
