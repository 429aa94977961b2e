// Starts Python from the packs that py/workshop made, and adds packs later.
import manifest from "built/runtime";
import { loadPyodide } from "pyodide";
import { getFiles } from "../offline/files.js";
import { confineFetch, guardIPad } from "./guards.js";

const SITE = new URL("..", location.href).href;
const PACKAGES = "/lib/python3.12/site-packages";

// Only what Python needs to boot is in its zip; the rest of those packages arrives on disk.
const JOIN_PACKAGES = `
import sys
sys.dont_write_bytecode = True
for name, module in list(sys.modules.items()):
    path = getattr(module, "__dict__", {}).get("__path__")
    if isinstance(path, list) and path and ".zip/" in path[0]:
        path.append("${PACKAGES}/" + name.replace(".", "/"))`;

/** @param {(progress: Progress) => void} report */
export async function startPython(report) {
  const files = await Promise.all(
    getFiles(manifest.startup, SITE, (fraction) => report({ stage: "download", fraction })),
  );
  const [script = "", wasm, boot, startup] = files.map((file) => file.bytes);
  report({ stage: "python", fraction: null });

  /** @param {BodyInit | undefined} body @param {string} type */
  const from = (body, type) => async () =>
    new Response(body, { headers: { "Content-Type": type } });
  const lock = JSON.stringify({ info: manifest.info, packages: {} });
  const ready = new Map([
    ["pyodide.asm.wasm", from(wasm, "application/wasm")],
    ["python_stdlib.zip", from(boot, "application/zip")],
    ["pyodide-lock.json", from(lock, "application/json")],
  ]);
  guardIPad();
  confineFetch(ready);
  const scriptUrl = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  await import(scriptUrl);
  URL.revokeObjectURL(scriptUrl);
  // The packs have no docstrings, and NumPy must be told so.
  const env = { PYTHONOPTIMIZE: "2" };
  const pyodide = await loadPyodide({ indexURL: SITE, stderr: console.debug, env });
  ready.clear();

  report({ stage: "core", fraction: null });
  pyodide.runPython(JOIN_PACKAGES);
  const python = new Python(pyodide);
  if (startup) python.unpack(startup);
  pyodide.runPython("import shikisa.bridge.main");
  return python;
}

export class Python {
  /** @type {Set<string>} */
  #installed = new Set();

  /** @param {import("pyodide").PyodideInterface} pyodide */
  constructor(pyodide) {
    this.pyodide = pyodide;
  }

  /** @param {Uint8Array} zip */
  unpack(zip, extractDir = PACKAGES) {
    this.pyodide.unpackArchive(zip, "zip", { extractDir });
    // Not importlib.invalidate_caches(), which imports modules that start-up leaves out.
    this.pyodide.runPython("import sys; sys.path_importer_cache.clear()");
  }

  /** The packs that may hold what is lacking, less those already here. @param {string} need */
  lacking(need) {
    const named = Object.hasOwn(manifest.needs, need) ? manifest.needs[need] : undefined;
    const lacking = (named ?? ["views", "library"]).filter((name) => !this.#installed.has(name));
    return named ? lacking : lacking.slice(0, 1);
  }

  /** @param {string[]} names @param {(fraction: number) => void} onProgress */
  async install(names, onProgress) {
    const files = await Promise.all(getFiles(names, SITE, onProgress));
    const blas = files[names.indexOf("openblas")];
    if (blas) {
      // Python links an extension when it imports it, but not the libraries that it leans on.
      this.unpack(blas.bytes, "/usr/lib");
      await Reflect.get(this.pyodide, "_api").loadDynlib("/usr/lib/libopenblas.so", false, []);
      this.#installed.add("openblas");
    }
    // All at once, so that no request meets a package with half its parts.
    for (const [index, name] of names.entries()) {
      const zip = files[index]?.bytes;
      if (!zip || this.#installed.has(name)) continue;
      this.unpack(zip);
      this.#installed.add(name);
    }
  }
}
