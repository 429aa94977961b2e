// Times works.py under Pyodide. Arguments: the project's folder and NumPy's wheel.
import { readFileSync } from "node:fs";
import { loadPyodide } from "pyodide";

const [root, numpy] = process.argv.slice(2);
const pyodide = await loadPyodide();
pyodide.unpackArchive(new Uint8Array(readFileSync(numpy)), "wheel");
pyodide.mountNodeFS("/project", root);
console.log(
  pyodide.runPython(`
import json, sys
sys.dont_write_bytecode = True
sys.path += ["/project/py", "/project/tests"]
from bench.measure import peak_megabytes, seconds
from bench.works import works

def measured(times, rounds):
    chosen = works(times).values()
    return list(zip(seconds(*chosen, rounds=rounds), map(peak_megabytes, chosen)))

json.dumps([measured(1, 5), measured(10, 2)])`),
);
