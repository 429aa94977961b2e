"""Run the steps whose inputs have changed, and put the pack together."""

import zipfile
from collections.abc import Iterable
from pathlib import Path

from tooling import wheels
from tooling.figure_pack import places
from tooling.shell import ROOT, announce, outdated, program, run

_HERE = Path(__file__).parent
_CORE = ROOT / "py" / "shikisa"
_JAPANESE_WORDS = (_CORE / "messages" / "ja", ROOT / "app" / "strings" / "ja")
# Punctuation and kana, and full-width and half-width forms: many users' names need no more.
_WHOLE_BLOCKS = (range(0x3000, 0x3100), range(0xFF01, 0xFFA0))
# Pyodide loads these in the build, but not in the page.
_ONLY_IN_THE_BUILD = ("asyncio", "concurrent", "pyodide")


def _characters() -> str:
    files = (path for folder in _JAPANESE_WORDS for path in folder.glob("*.json"))
    used = {character for path in files for character in path.read_text(encoding="utf-8")}
    used |= {chr(code) for block in _WHOLE_BLOCKS for code in block}
    return "".join(sorted(used))


def _step(module: str, doing: str, needed: list[wheels.Wheel], inputs: Iterable[Path]) -> None:
    script = _HERE / "run.mjs"
    contents = [path.read_bytes() for path in (script, _HERE / f"{module}.py", *inputs)]
    contents += [wheel.sha256.encode() for wheel in needed]
    with outdated(places.FOLDER / f"{module}.stamp", *contents) as changed:
        if changed:
            announce(doing)
            run(program("node"), script, ROOT, module, *(wheel.path for wheel in needed))


def _members(archive: Path) -> dict[str, bytes]:
    with zipfile.ZipFile(archive) as opened:
        return {name: opened.read(name) for name in opened.namelist()}


def _borrowed(library: Path) -> dict[str, bytes]:
    """Copy what Matplotlib uses of the library pack, which is a small part of it."""
    loaded = places.MODULES.read_text(encoding="utf-8").split()
    used = {module for module in loaded if not module.startswith(_ONLY_IN_THE_BUILD)}
    return {
        name: data
        for name, data in _members(library).items()
        if name.partition(".")[0].removesuffix("/__init__").replace("/", ".") in used
    }


def figure_pack(library: Path) -> Path:
    """Write the pack, given the pack that has the rest of the standard library and NumPy."""
    places.FOLDER.mkdir(parents=True, exist_ok=True)
    places.CHARACTERS.write_text(_characters(), encoding="utf-8")
    drawing = [wheel for wheel in wheels.for_figures() if wheel.name != "fonttools"]
    cutting = [*wheels.locked("fonttools"), *wheels.FROM_PYPI["font"]]
    sources = sorted((_CORE / "figures").glob("*.py"))
    _step("font", "Cutting the Japanese font", cutting, [places.CHARACTERS])
    _step("trace", "Finding the parts of Matplotlib that figures need", drawing, sources)
    members = _members(places.PACKAGES) | _borrowed(library)
    members[f"shikisa/figures/{places.FONT.name}"] = places.FONT.read_bytes()
    with zipfile.ZipFile(places.PACK, "w") as archive:
        for name, data in members.items():
            # With no date, equal contents give a file that browsers keep.
            archive.writestr(zipfile.ZipInfo(name), data)
    return places.PACK
