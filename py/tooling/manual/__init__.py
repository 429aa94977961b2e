"""Build the manual: the Markdown pages, their pictures and the reference, as Sphinx's HTML."""

import shutil
from pathlib import Path

from tooling import environment
from tooling.manual.pages import gather_pages
from tooling.shell import CACHE, ROOT, announce, outdated, run

_HERE = Path(__file__).parent
_WORK = CACHE / "manual"
_PATHS = {"PYTHONPATH": str(ROOT / "py")}


def _files(folder: Path, pattern: str = "*") -> dict[str, bytes]:
    paths = (path for path in sorted(folder.rglob(pattern)) if "__pycache__" not in path.parts)
    return {p.relative_to(folder).as_posix(): p.read_bytes() for p in paths if p.is_file()}


def _pictures() -> dict[str, bytes]:
    folder = _WORK / "pictures"
    sources = [ROOT / "py" / "shikisa", ROOT / "data"]
    inputs = [data for source in sources for data in _files(source).values()]
    inputs += [
        (ROOT / "app" / name).read_bytes() for name in ("views.json", "views/batch/example.csv")
    ]
    inputs.append((_HERE / "pictures.py").read_bytes())
    with outdated(_WORK / "pictures.stamp", *inputs) as changed:
        if changed:
            python = environment.python_with("manual")
            announce("Drawing the manual's pictures")
            shutil.rmtree(folder, ignore_errors=True)
            folder.mkdir(parents=True)
            run(python, "-m", "tooling.manual.pictures", folder, env=_PATHS)
    return {f"pictures/{name}": data for name, data in _files(folder).items()}


def _documented_modules() -> list[bytes]:
    """The source of the reference. Every public docstring has an example, and few others do."""
    modules = _files(ROOT / "py" / "shikisa", "*.py").values()
    return [source for source in modules if b">>> " in source or b"__all__" in source]


def build() -> Path:
    """Return the folder that holds the manual. Only what has changed is made again."""
    html = _WORK / "html"
    sources = gather_pages() | _pictures()
    inputs = [*map(str.encode, sources), *sources.values(), *_documented_modules()]
    inputs += [*_files(_HERE).values(), repr(environment.requirements("manual")).encode()]
    with outdated(_WORK / "html.stamp", *inputs) as changed:
        if changed:
            python = environment.python_with("manual")
            announce("Writing the manual")
            source = _WORK / "source"
            for folder in (source, html):
                shutil.rmtree(folder, ignore_errors=True)
            for name, data in sources.items():
                (source / name).parent.mkdir(parents=True, exist_ok=True)
                (source / name).write_bytes(data)
            # A broken link is a warning, and a warning fails the build.
            options = ["--quiet", "--fail-on-warning", "--fresh-env"]
            folders: list[str | Path] = ["--conf-dir", _HERE, "--doctree-dir", _WORK / "doctrees"]
            run(python, "-m", "sphinx", *options, *folders, source, html, env=_PATHS)
    return html
