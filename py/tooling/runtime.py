"""The files that the worker loads, and the manifest that tells it which to load when."""

import os
import re
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from tooling import wheels
from tooling.figure_pack.assemble import figure_pack
from tooling.shell import CACHE, MODULES, ROOT, announce, digest, outdated, program, run

PRECOMPILED = CACHE / "precompiled"
_PACKS = ("boot", "startup", "views", "library", "chips", "combvd", "observers")
_SCRIPTS = ROOT / "py" / "tooling" / "precompile"
# Emscripten's wrapper for one of the interpreter's C symbols: a function, or an address.
_WRAPPER = re.compile(
    r'var (_\w+)=Module\["\1"\]='
    r'(?:\d+|[\w(),]+=>\(\1=Module\["\1"\]=wasmExports\["\w+"\]\)\([\w,]*\));'
)


def precompile() -> None:
    folders = (ROOT / "py" / "shikisa", ROOT / "data", _SCRIPTS)
    inputs = [path for folder in folders for path in sorted(folder.rglob("*"))]
    inputs += [ROOT / "app" / "views.json", ROOT / "package-lock.json"]
    contents = (bytes(p) + p.read_bytes() for p in inputs if p.is_file() and p.suffix != ".pyc")
    with outdated(PRECOMPILED / "stamp", *contents) as changed:
        if changed:
            announce("Compiling the core and the opening examples under Pyodide")
            run(program("node"), _SCRIPTS / "run.mjs", ROOT, wheels.locked("numpy")[0].path)


def _pruned_script() -> Path:
    """Drop the wrappers of C symbols that no JavaScript names: two fifths of Pyodide's script."""
    script, loader = (
        (MODULES / "pyodide" / name).read_text(encoding="utf-8")
        for name in ("pyodide.asm.js", "pyodide.mjs")
    )
    named = set(re.findall(r"\w+", _WRAPPER.sub("", script) + loader))
    pruned = CACHE / "pyodide.asm.js"
    pruned.write_bytes(_WRAPPER.sub(lambda one: one[0] * (one[1] in named), script).encode())
    return pruned


def _compressed(path: Path) -> bytes:
    """Compress with Zstandard: a quarter smaller than a host's gzip, and as quick to undo."""
    kept = CACHE / "compressed" / f"{path.name}.zst"
    with outdated(kept.with_suffix(".stamp"), path.read_bytes()) as changed:
        if changed:
            kept.parent.mkdir(exist_ok=True)
            run(program("node"), Path(__file__).with_name("compress.mjs"), path, kept)
    return kept.read_bytes()


def manifest(publish: Callable[[str, bytes], str], decoder: bytes) -> dict[str, Any]:
    """List the runtime's files. ``publish`` adds one to the site and returns its URL."""

    def entry(name: str, data: bytes) -> dict[str, Any]:
        return {"url": publish(f"runtime/{name}", data), "size": len(data), "sha256": digest(data)}

    ours = {
        "script": _pruned_script(),
        "wasm": MODULES / "pyodide" / "pyodide.asm.wasm",
        **{pack: PRECOMPILED / f"{pack}.zip" for pack in _PACKS},
        "matplotlib": figure_pack(PRECOMPILED / "library.zip"),
    }
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        compressed = list(pool.map(_compressed, ours.values()))
    files = {"decoder": entry("decoder.js", decoder)}
    for (name, path), data in zip(ours.items(), compressed, strict=True):
        files[name] = entry(f"{path.name}.zst", data)
    for wheel in (wheel for group in wheels.optional().values() for wheel in group):
        files[wheel.name] = entry(wheel.path.name, wheel.path.read_bytes())
    packages = {
        need: ["views", "library", *(wheel.name for wheel in group)]
        for need, group in wheels.optional().items()
    }
    return {
        "info": wheels.lock()["info"],
        "files": files,
        "startup": ["decoder", "script", "wasm", "boot", "startup"],
        "needs": packages
        | {
            "matplotlib": ["views", "matplotlib"],
            "font": ["font"],
            "munsell_matt_chips": ["chips"],
            "combvd": ["combvd"],
            "stiles_burch_observers": ["observers"],
        },
    }
