"""Where things are, and how other programs are run."""

import os
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from hashlib import sha256
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CACHE = ROOT / ".cache"
DIST = ROOT / "dist"
MODULES = ROOT / "node_modules"


class BuildError(Exception):
    """A failure whose message is all that the user needs."""


def announce(step: str) -> None:
    print(f"→ {step}" if os.name != "nt" else f"> {step}", flush=True)


def run(*command: str | Path, env: dict[str, str] | None = None) -> None:
    words = [str(word) for word in command]
    if subprocess.run(words, cwd=ROOT, env=os.environ | (env or {})).returncode:
        raise BuildError(f"This failed: {' '.join(words)}")


def program(name: str, folder: Path | None = None) -> str:
    found = shutil.which(name, path=folder)
    if found is None:
        raise BuildError(f"{name} was not found. Shikisa needs Node 20 or later, with npm.")
    return found


def digest(*contents: bytes) -> str:
    return sha256(b"".join(contents)).hexdigest()


@contextmanager
def outdated(stamp: Path, *inputs: bytes) -> Iterator[bool]:
    """Whether a step's inputs have changed. The stamp is written only if the step succeeds."""
    current = digest(*inputs)
    changed = not stamp.exists() or stamp.read_text() != current
    if changed:
        stamp.unlink(missing_ok=True)
    yield changed
    stamp.parent.mkdir(parents=True, exist_ok=True)
    stamp.write_text(current)
