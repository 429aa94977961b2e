"""Gather the page's strings, with a control's name in place of each flag in brackets."""

import json
import re

from tooling.shell import ROOT

_FOLDERS = (ROOT / "py" / "shikisa" / "messages", ROOT / "app" / "strings")
_BRACKETED_FLAGS = re.compile(r"( ?[(（])(--[^)）]*)([)）])")
_FLAG = re.compile(r"--([a-z-]+) ?([^,、]*)")
_ROLE_FLAGS = ("columns", "space", "name-column", "roles")
# The string that labels each flag's control. A flag that has none is left out.
_LABELS = {
    "sheet": "ui.read.sheet",
    "header-rows": "ui.read.header_rows",
    "rows": "ui.read.rows",
    "direction": "ui.read.direction",
    "encoding": "label.file_encoding",
    "delimiter": "label.file_delimiter",
    "file-illuminant": "label.file_illuminant",
    "file-observer": "label.file_observer",
    "illuminant": "label.illuminant",
    "observer": "label.observer",
    "quantity": "label.quantity",
    "scale": "label.scale",
    "standard": "field.standard",
    "tolerance": "ui.batch.tolerance",
    "mode-column": "field.mode_column",
}


def page_strings(language: str) -> dict[str, str]:
    """Return the core's messages and the page's own, by their codes."""
    files = (path for folder in _FOLDERS for path in sorted((folder / language).glob("*.json")))
    strings = {code: text for path in files for code, text in json.loads(path.read_bytes()).items()}

    def controls(brackets: re.Match[str]) -> str:
        names = (_control(flag, value, strings) for flag, value in _FLAG.findall(brackets[2]))
        listed = strings["list.separator"].join(dict.fromkeys(filter(None, names)))
        return brackets[1] + listed + brackets[3] if listed else ""

    return {code: _BRACKETED_FLAGS.sub(controls, text) for code, text in strings.items()}


def _control(flag: str, value: str, strings: dict[str, str]) -> str:
    if flag in _ROLE_FLAGS:
        return strings["ui.read.role_menus"]
    if flag not in _LABELS or value == "FILE":
        return ""
    name = strings["ui.read.control"].format(name=strings[_LABELS[flag]])
    # This one is typed, and the others are chosen from a menu.
    if flag == "mode-column" and value:
        return strings["place.reason"].format(place=name, reason=value)
    return name
