"""One text with the licence of everything that the site carries."""

import re
import zipfile
from collections.abc import Iterable, Iterator

from tooling import wheels
from tooling.shell import MODULES, ROOT, BuildError

_LICENCE = re.compile(r"licen[cs]e|copying", re.IGNORECASE)
# These carry no licence file of their own; app/licences/ has theirs.
_KEPT_BY_US = ("pyodide", "openblas")


def _npm(inputs: Iterable[str]) -> Iterator[tuple[str, list[bytes]]]:
    found = (re.search(r"node_modules/((?:@[^/]+/)?[^/]+)/", path) for path in inputs)
    for name in sorted({match[1] for match in found if match}):
        files = sorted(path for path in (MODULES / name).iterdir() if _LICENCE.match(path.name))
        yield name, [path.read_bytes() for path in files]


def _wheels() -> Iterator[tuple[str, list[bytes]]]:
    for wheel in wheels.every_wheel():
        with zipfile.ZipFile(wheel.path) as archive:
            names = [n for n in archive.namelist() if _LICENCE.search(n.rpartition("/")[2])]
            yield wheel.name, [archive.read(name) for name in names]


def licences(bundled: Iterable[str]) -> bytes:
    """Gather the licences. ``bundled`` names the files that went into the scripts."""
    sections = [
        ("Shikisa", [(ROOT / "LICENSE").read_bytes()]),
        ("Shikisa's tables", [(ROOT / "data" / "README.md").read_bytes()]),
        *((p.stem, [p.read_bytes()]) for p in sorted((ROOT / "data" / "licences").iterdir())),
        *((p.stem, [p.read_bytes()]) for p in sorted((ROOT / "app" / "licences").iterdir())),
        *(each for each in (*_npm(bundled), *_wheels()) if each[0] not in _KEPT_BY_US),
    ]
    if bare := [name for name, texts in sections if not texts]:
        raise BuildError(f"No licence was found for: {', '.join(bare)}")
    rule = "=" * 78
    return "\ufeff".encode() + b"\n\n".join(
        f"{rule}\n{name}\n{rule}\n\n".encode() + b"\n\n".join(texts) for name, texts in sections
    )
