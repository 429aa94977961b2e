"""Assemble the site. Each file that can change is named by its contents, so versions cannot mix."""

import json
import re
import shutil
import tempfile
from pathlib import Path, PurePosixPath
from typing import Any

from tooling import environment, manual, page_scripts, runtime, wheels
from tooling.licences import licences
from tooling.page_scripts import APP, quoted
from tooling.shell import CACHE, DIST, ROOT, announce, digest, run

# Stands in the scripts' names until their hash is known.
_UNHASHED = "unhashed-script"
_OUR_SCRIPT = re.compile(r"app/.*\.jsx?$")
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
        self.records = {"choices": runtime.PRECOMPILED / "choices.json"}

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

    def esbuild(self, *arguments: str | Path) -> dict[str, Any]:
        """Bundle, and return esbuild's account of each file that it wrote."""
        meta = self.scratch / "meta"
        aliases = (f"--alias:built/{name}={path}" for name, path in self.records.items())
        run(environment.npm_tool("esbuild"), *arguments, *_ESBUILD, *aliases, f"--metafile={meta}")
        outputs: dict[str, Any] = json.loads(meta.read_bytes())["outputs"]
        for made in outputs.values():
            self.bundled |= {path for path, use in made["inputs"].items() if use["bytesInOutput"]}
        return outputs

    def bundle(self, entry: str, module_format: str = "iife") -> bytes:
        output = self.scratch / f"out{'.css' * entry.endswith('.css')}"
        self.esbuild(APP / entry, f"--format={module_format}", f"--outfile={output}")
        return output.read_bytes()

    def publish_scripts(self, salt: str) -> dict[str, str]:
        """Publish the main script, ``app``, and those that it loads. Return their URLs by name.

        Whatever two of them share goes into the main one. Each is then a single file, which the
        page can ask for again if it fails to arrive.
        """
        main = self.scratch / "main.js"
        main.write_text(f"import {quoted(APP / 'main.jsx')};", encoding="utf-8")
        entries = {self.scratch / f"{name}.js": js for name, js in page_scripts.entries().items()}
        for path, source in entries.items():
            path.write_text(f'import "./main.js";\n{source}', encoding="utf-8")
        split = (
            *map(str, entries),
            "--splitting",
            "--format=esm",
            f"--entry-names=[name].{_UNHASHED}",
        )

        trial = self.esbuild(*split, f"--outdir={self.scratch / 'trial'}")
        chunks = (made["inputs"] for made in trial.values() if "entryPoint" not in made)
        shared = [ROOT / path for chunk in chunks for path in chunk if _OUR_SCRIPT.match(path)]
        imports = (f"import {quoted(path)};" for path in sorted(shared))
        main.write_text("\n".join(imports), encoding="utf-8")

        folder = self.scratch / "scripts"
        self.esbuild(*split, f"--outdir={folder}", f"--chunk-names=app.{_UNHASHED}")
        scripts = {path.name.split(".")[0]: path.read_bytes() for path in sorted(folder.iterdir())}
        # They name each other, so they take one hash.
        common = digest(salt.encode(), *scripts.values())[:12]
        return {
            name: self.put(
                f"assets/{name}.{common}.js", script.replace(_UNHASHED.encode(), common.encode())
            )
            for name, script in scripts.items()
        }


def assemble(folder: Path, salt: str = "") -> None:
    """Write the site. ``salt`` makes another version of it, for tests of an update."""
    shutil.rmtree(folder, ignore_errors=True)
    with tempfile.TemporaryDirectory(dir=CACHE) as scratch:
        site = _Site(folder, Path(scratch))
        manifest = runtime.manifest(site.publish, site.bundle("worker/decoder.js", "esm"))
        site.provide("runtime", manifest)
        site.provide("strings", page_scripts.failure_strings())
        worker = site.publish("assets/worker.js", site.bundle("worker/main.js", "esm"))
        site.provide("worker", worker)
        early = site.publish("assets/early.js", site.bundle("early.js"))
        scripts = site.publish_scripts(salt)
        styles = site.publish("assets/app.css", site.bundle("styles/main.css"))
        fixed = [site.put(p.name, p.read_bytes()) for p in sorted((APP / "static").iterdir())]
        fixed.append(site.put("licences.txt", licences(site.bundled)))

        page = (ROOT / "index.html").read_text(encoding="utf-8")
        page = page.replace("assets/app.js", scripts["app"]).replace("assets/app.css", styles)
        page = page.replace("assets/early.js", early)
        version = digest(page.encode(), *((folder / url).read_bytes() for url in fixed))[:12]
        site.put("index.html", page.replace("{version}", version).encode())
        site.provide(
            "shell",
            {
                "version": version,
                "hashed": [*scripts.values(), styles, worker, early],
                "fixed": fixed,
            },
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
    shutil.copytree(manual.build(), DIST / "docs")
