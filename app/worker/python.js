// Starts Python from the packs that py/tooling made, and adds packs later.
import manifest from "built/runtime";
import { loadPyodide } from "pyodide";
import { getFiles } from "../offline/files.js";
import { confineFetch, guardIPad } from "./guards.js";
import { decompressor, filesIn, importScript } from "./packs.js";

const SITE = new URL("..", location.href).href;
const PACKAGES = "/lib/python3.12/site-packages";
// Storing the runtime is delayed, so that it does not slow the first answer.
const KEEP_AFTER_MS = 500;

// Only what Python needs to boot is in its zip; the rest of those packages arrives on disk.
const JOIN_PACKAGES = `
import sys
sys.dont_write_bytecode = True
sys.path.insert(0, "${PACKAGES}")
for stand_in in ("asyncio", "importlib.resources"):
    sys.modules.pop(stand_in, None)
vars(sys.modules["importlib"]).pop("resources", None)
for name, module in list(sys.modules.items()):
    path = getattr(module, "__dict__", {}).get("__path__")
    if isinstance(path, list) and path and ".zip/" in path[0]:
        path.insert(0, "${PACKAGES}/" + name.replace(".", "/"))`;

const EXTRACT = `
import io, zipfile
lambda zip, folder: zipfile.ZipFile(io.BytesIO(zip.to_bytes())).extractall(folder)`;

// Imports leave almost no garbage, so the collector skips their objects.
const IMPORT_CORE = `
import gc
gc.disable()
import preloaded, remembered
preloaded.install()
remembered.recall()
import shikisa.views
gc.freeze()
gc.enable()`;

/** @typedef {Promise<Uint8Array<ArrayBuffer>>} Arriving */

/**
 * Starts as soon as the script is here. Never settles if one of the other files fails.
 * @param {Arriving} script @param {Arriving} wasm @param {Arriving} library
 */
async function boot(script, wasm, library) {
  await importScript(await script);
  /** @param {Arriving | string} body @param {string} type */
  const from = (body, type) => async () =>
    new Response(await body, { headers: { "Content-Type": type } });
  const lock = JSON.stringify({ info: manifest.info, packages: {} });
  const ready = new Map([
    ["pyodide.asm.wasm", from(wasm, "application/wasm")],
    ["python_stdlib.zip", from(library, "application/zip")],
    ["pyodide-lock.json", from(lock, "application/json")],
  ]);
  confineFetch(ready);
  // The packs have no docstrings, and NumPy must be told so.
  const env = { PYTHONOPTIMIZE: "2" };
  const pyodide = await loadPyodide({ indexURL: SITE, stderr: console.debug, env });
  ready.clear();
  pyodide.runPython(JOIN_PACKAGES);
  return pyodide;
}

/** @param {(progress: Progress) => void} report */
export async function startPython(report) {
  guardIPad();
  const first = getFiles(["decoder", "script", "wasm", "boot"], SITE, (fraction) =>
    report({ stage: "download", fraction }),
  );
  const decoding = first.decoder.then(({ bytes }) => decompressor(bytes));
  /** @param {typeof first.wasm} file */
  async function unpacked(file) {
    const [decompress, { bytes }] = await Promise.all([decoding, file]);
    return decompress(bytes);
  }
  const [script, wasm, library] = [
    unpacked(first.script),
    unpacked(first.wasm),
    unpacked(first.boot),
  ];
  const booting = boot(script, wasm, library);
  await Promise.race([Promise.all([script, wasm, library]), booting]);

  // NumPy and the core arrive while Python starts.
  report({ stage: "python", fraction: null });
  let hasBooted = false;
  const { startup } = getFiles(["startup"], SITE, (fraction) => {
    if (hasBooted) report({ stage: "core", fraction });
  });
  const [pyodide, core] = await Promise.all([
    booting.finally(() => {
      hasBooted = true;
    }),
    unpacked(startup),
  ]);

  report({ stage: "core", fraction: null });
  const python = new Python(pyodide, await decoding);
  python.place(core);
  python.pyodide.runPython(IMPORT_CORE);
  for (const file of await Promise.all([...Object.values(first), startup])) {
    setTimeout(file.keep, KEEP_AFTER_MS);
  }
  return python;
}

export class Python {
  /** @type {Set<string>} */
  #installed = new Set();

  /**
   * @param {import("pyodide").PyodideInterface} pyodide
   * @param {Awaited<ReturnType<typeof decompressor>>} decompress
   */
  constructor(pyodide, decompress) {
    this.pyodide = pyodide;
    this.decompress = decompress;
  }

  /** @param {Uint8Array} zip A decompressed pack. */
  place(zip) {
    const { FS } = this.pyodide;
    for (const [name, contents] of filesIn(zip)) {
      FS.mkdirTree(`${PACKAGES}/${name}`.replace(/\/[^/]*$/, ""));
      FS.writeFile(`${PACKAGES}/${name}`, contents, { canOwn: true });
    }
    this.#clearImportCache();
  }

  /** @param {Uint8Array<ArrayBuffer>} zip A wheel. @param {string} folder */
  #extract(zip, folder) {
    const extract = this.pyodide.runPython(EXTRACT);
    extract(zip, folder);
    extract.destroy();
  }

  /** importlib.invalidate_caches() would import modules that start-up leaves out. */
  #clearImportCache() {
    this.pyodide.runPython("import sys; sys.path_importer_cache.clear()");
  }

  /** Lists the packs, not yet installed, that may hold a need. @param {string} need */
  lacking(need) {
    const named = Object.hasOwn(manifest.needs, need) ? manifest.needs[need] : undefined;
    const lacking = (named ?? ["views", "library"]).filter((name) => !this.#installed.has(name));
    return named ? lacking : lacking.slice(0, 1);
  }

  /** @param {string[]} names @param {(fraction: number) => void} onProgress */
  async install(names, onProgress) {
    const zips = await Promise.all(
      Object.entries(getFiles(names, SITE, onProgress)).map(async ([name, file]) => {
        const { bytes, keep } = await file;
        keep();
        const isPack = manifest.files[name]?.url.endsWith(".zst");
        return { name, isPack, zip: isPack ? this.decompress(bytes) : bytes };
      }),
    );
    const blas = zips.find(({ name }) => name === "openblas");
    if (blas) {
      // Python links an extension when it imports it, but not the libraries that it depends on.
      this.#extract(blas.zip, "/usr/lib");
      await Reflect.get(this.pyodide, "_api").loadDynlib("/usr/lib/libopenblas.so", false, []);
      this.#installed.add(blas.name);
    }
    // All at once, so that no request meets a package with half its parts.
    for (const { name, isPack, zip } of zips.filter((each) => !this.#installed.has(each.name))) {
      if (isPack) this.place(zip);
      else this.#extract(zip, PACKAGES);
      this.#installed.add(name);
    }
    this.#clearImportCache();
  }
}
