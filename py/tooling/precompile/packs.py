"""Pack the standard library, NumPy and the core as bytecode, by the stage that first needs them."""

import io
import json
import marshal
import sysconfig
import warnings
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from hashlib import sha256
from importlib.util import MAGIC_NUMBER
from pathlib import Path

from tooling.precompile import preloaded, remembered
from tooling.precompile.choices import choices
from tooling.precompile.report_types import write_report_types
from tooling.precompile.trace import ROOT, Trace

PRECOMPILED = ROOT / ".cache" / "precompiled"
_BYTECODE = ROOT / ".cache" / "bytecode"
_LARGE_TABLES = {
    "munsell_matt_chips.csv": "chips",
    "combvd.csv": "combvd",
    "stiles_burch_observers.csv": "observers",
}
# The command line and the Python library are never run in the browser.
_NOT_IN_BROWSER = (
    "shikisa/cli/",
    "shikisa/__main__",
    "shikisa/parsing.",
    "shikisa/plot.",
    "shikisa/photo/containers.",
    "shikisa/photo/decoding.",
    "shikisa/photo/depth.",
    "shikisa/photo/encodings.",
    "shikisa/photo/profiles.",
    "shikisa/photo/tags.",
)
_NOT_RUN = (".pyi", ".h", ".a", ".c", ".pxd", ".ini", ".pc", ".f90", ".pyc", ".typed", ".md")
# Pyodide builds its JavaScript-facing classes from their docstrings.
_KEEP_DOCSTRINGS = ("pyodide/", "_pyodide/")
_ONLY_DOCSTRINGS = "numpy/_core/_add_newdocs"
# Pyodide imports seventy modules for an event loop and an installer, which nothing of ours uses.
# These stand in while it boots; the real ones come with the rest of the library.
_STAND_INS = {
    "asyncio.py": b"def get_event_loop(): raise RuntimeError('There is no event loop')",
    "importlib/resources.py": b"abc = None",
    "pyodide/webloop.py": b"def _initialize_event_loop(): pass",
    "pyodide/_package_loader.py": b"import pathlib, site\n"
    b"SITE_PACKAGES, DSO_DIR = map(pathlib.Path, (site.getsitepackages()[0], '/usr/lib'))\n"
    b"def init_loaded_packages(): pass",
}
# Only those, and one NumPy docstring, import these at start-up. The other views may use them.
_NOT_AT_START = (
    *("_compression.", "bz2.", "concurrent/", "encodings/cp437.", "heapq.", "locale.", "logging/"),
    *("pyodide/common.", "random.", "selectors.", "shutil.", "signal.", "socket.", "subprocess."),
    *("tempfile.", "threading.", "zipfile/", "numpy/_core/_multiarray_tests."),
)
_STOOD_IN_FOR = tuple(name.removesuffix(".py") for name in _STAND_INS)


def _under(folder: Path, prefix: str) -> Iterator[tuple[str, bytes]]:
    for path in sorted(folder.rglob("*")):
        if path.is_file() and path.suffix not in _NOT_RUN:
            yield f"{prefix}/{path.relative_to(folder)}", path.read_bytes()


def _files() -> Iterator[tuple[str, bytes]]:
    with zipfile.ZipFile("/lib/python312.zip") as stdlib:
        yield from ((name, stdlib.read(name)) for name in stdlib.namelist() if name[-1] != "/")
    yield from _under(Path(sysconfig.get_path("purelib")) / "numpy", "numpy")
    yield from _under(ROOT / "py" / "shikisa", "shikisa")
    tables = _under(ROOT / "data", "shikisa/data")
    # The site has the tables' licences in licences.txt.
    yield from (each for each in tables if "/licences/" not in each[0])


def _pack_of(name: str, traced: Trace) -> str:
    folder, _, file = name.rpartition("/")
    if folder == "shikisa/data":
        return _LARGE_TABLES.get(file, "startup" if file in traced.tables else "views")
    if name.startswith(_STOOD_IN_FOR):
        return "library"
    if name.startswith(_NOT_AT_START):
        return "views"
    if name.endswith((".py", ".so")):
        module = name.partition(".")[0].removesuffix("/__init__").replace("/", ".")
        for stage, modules in traced.stages.items():
            if module in modules:
                return stage
    # A missing codec raises no ImportError, so all of them come with the file readers.
    return "views" if name.startswith(("shikisa/", "encodings/")) else "library"


def _compiled(name: str, source: bytes) -> bytes:
    level = 0 if name.startswith(_KEEP_DOCSTRINGS) else 2
    if name.startswith(_ONLY_DOCSTRINGS):
        source = b""
    key = sha256(MAGIC_NUMBER + f"{name} {level} no columns".encode() + source).hexdigest()
    if not (kept := _BYTECODE / key).exists():
        with warnings.catch_warnings(action="ignore"):
            code = compile(source, name, "exec", dont_inherit=True, optimize=level)
        # Flag 1: a hash-based file, never checked against a source.
        kept.write_bytes(MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8) + marshal.dumps(code))
    return kept.read_bytes()


def _packed(members: dict[str, bytes]) -> bytes:
    """Make an archive with no dates, so that equal contents give a file that browsers keep."""
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, data in members.items():
            archive.writestr(zipfile.ZipInfo(name), data)
    return file.getvalue()


def _start_up_pack(members: dict[str, bytes], traced: Trace) -> dict[str, bytes]:
    """Gather the modules into one file, and add what reads it and the build's notes."""
    modules = {name: data for name, data in members.items() if name.endswith(".pyc")}
    pack = {name: data for name, data in members.items() if name not in modules}
    for path in (Path(preloaded.__file__), Path(remembered.__file__)):
        pack[f"{path.name}c"] = _compiled(path.name, path.read_bytes())
    # Version 2 shares no objects, so equal modules always give equal bytes.
    return pack | {preloaded.FILE: marshal.dumps(modules, 2), remembered.FILE: traced.remembered}


def precompile(traced: Trace) -> None:
    for folder in (PRECOMPILED, _BYTECODE):
        folder.mkdir(parents=True, exist_ok=True)
    packs: dict[str, dict[str, bytes]] = defaultdict(dict)
    for name, data in _files():
        if not name.startswith(_NOT_IN_BROWSER):
            pack = packs[_pack_of(name, traced)]
            pack.update(
                {f"{name}c": _compiled(name, data)} if name.endswith(".py") else {name: data}
            )
    for name, source in _STAND_INS.items():
        packs["boot"][f"{name}c"] = _compiled(name, source)
    packs["startup"] = _start_up_pack(packs["startup"], traced)
    for pack_name, members in packs.items():
        (PRECOMPILED / f"{pack_name}.zip").write_bytes(_packed(members))
    for name, record in (("openings", traced.openings), ("choices", choices())):
        (PRECOMPILED / f"{name}.json").write_text(json.dumps(record), encoding="utf-8")
    write_report_types()
