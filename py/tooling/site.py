"""Assemble the site. Each file that can change is named by its contents, so versions cannot mix."""

import json
import shutil
import tempfile
from pathlib import Path, PurePosixPath
from typing import Any

from tooling import environment, runtime, wheels
from tooling.licences import licences
from tooling.page_strings import page_strings
from tooling.shell import CACHE, DIST, ROOT, announce, digest, run

_APP = ROOT / "app"
_ESBUILD = (
    *("--bundle", "--minify", "--charset=utf8", "--legal-comments=none", "--log-level=warning"),
    *("--target=chrome102,firefox114,safari16", "--loader:.csv=text", "--external:node:*"),
    "--external:ws",  # Pyodide asks for it under Node only
)


class _Site:
    def __init__(self, folder: Path, scratch: Path) -> None:
        self.folder = folder
        self.scratch = scratch
        self.bundled: set[str] = set()
        # The scripts import these as built/NAME.
        self.records = {
            name: runtime.PRECOMPILED / f"{name}.json" for name in ("openings", "choices")
        }

    def put(self, url: str, data: bytes) -> str:
        (self.folder / url).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / url).write_bytes(data)
        return url

    def publish(self, name: str, data: bytes) -> str:
        path = PurePosixPath(name)
        return self.put(str(path.with_stem(f"{path.stem}.{digest(data)[:12]}")), data)

    def provide(self, name: str, record: Any) -> None:
        self.records[name] = self.scratch / f"{name}.json"
        self.records[name].write_text(json.dumps(record), encoding="utf-8")

    def provide_views(self) -> None:
        """List the views' components. Each file exports one, as the view's name with a capital."""
        views = json.loads((_APP / "views.json").read_bytes())
        lines = [
            f"import {{ {name.title()} as {name} }} from "
            f"{json.dumps(str(_APP / 'views' / view['file']))};"
            for name, view in views.items()
        ]
        self.records["views"] = self.scratch / "views.js"
        lines.append(f"export default {{ {', '.join(views)} }};")
        self.records["views"].write_text("\n".join(lines), encoding="utf-8")

    def bundle(self, entry: str, module_format: str = "iife") -> bytes:
        output = self.scratch / f"out{'.css' * entry.endswith('.css')}"
        meta = self.scratch / "meta"
        run(
            environment.npm_tool("esbuild"),
            _APP / entry,
            *_ESBUILD,
            *(f"--alias:built/{name}={path}" for name, path in self.records.items()),
            *(f"--format={module_format}", f"--outfile={output}", f"--metafile={meta}"),
        )
        for made in json.loads(meta.read_bytes())["outputs"].values():
            self.bundled |= {path for path, use in made["inputs"].items() if use["bytesInOutput"]}
        return output.read_bytes()


def assemble(folder: Path, salt: str = "") -> None:
    """Write the site. ``salt`` makes another version of it, for tests of an update."""
    shutil.rmtree(folder, ignore_errors=True)
    with tempfile.TemporaryDirectory(dir=CACHE) as scratch:
        site = _Site(folder, Path(scratch))
        manifest = runtime.manifest(site.publish, site.bundle("worker/decoder.js", "esm"))
        site.provide("runtime", manifest)
        site.provide("strings", {language: page_strings(language) for language in ("en", "ja")})
        worker = site.publish("assets/worker.js", site.bundle("worker/main.js", "esm"))
        site.provide("worker", worker)
        solid = site.publish("assets/solid.js", site.bundle("views/grids/solid/stage.js", "esm"))
        site.provide("solid", solid)
        site.provide_views()
        script = site.publish("assets/app.js", site.bundle("main.jsx") + f"//{salt}".encode())
        styles = site.publish("assets/app.css", site.bundle("styles/main.css"))
        fixed = [site.put(p.name, p.read_bytes()) for p in sorted((_APP / "static").iterdir())]
        fixed.append(site.put("licences.txt", licences(site.bundled)))

        page = (ROOT / "index.html").read_text(encoding="utf-8")
        page = page.replace("assets/app.js", script).replace("assets/app.css", styles)
        version = digest(page.encode(), *((folder / url).read_bytes() for url in fixed))[:12]
        site.put("index.html", page.replace("{version}", version).encode())
        site.provide(
            "shell", {"version": version, "hashed": [script, styles, worker, solid], "fixed": fixed}
        )
        site.put("sw.js", site.bundle("offline/service-worker.js"))
        site.put("classroom.json", b'{"origin": null}')  # our own server fills it in
        site.put(".nojekyll", b"")


def build(wheel_source: str | None = None) -> None:
    environment.npm_packages()
    wheels.fetch(wheel_source)
    runtime.precompile()
    announce("Writing dist/")
    assemble(DIST)
