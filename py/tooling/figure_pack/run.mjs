// Runs one module of this folder under Pyodide, with some wheels unpacked.
import { readFileSync } from "node:fs";
import { loadPyodide } from "pyodide";

const [root = "", module = "", ...wheels] = process.argv.slice(2);
// As in the page, there are no docstrings, and bytecode has no columns.
const pyodide = await loadPyodide({ env: { PYTHONOPTIMIZE: "2", PYTHONNODEBUGRANGES: "1" } });
for (const wheel of wheels) {
  pyodide.unpackArchive(new Uint8Array(readFileSync(wheel)), "zip", {
    extractDir: "/lib/python3.12/site-packages",
  });
}
pyodide.mountNodeFS("/project", root);
try {
  pyodide.runPython(`
import sys
sys.dont_write_bytecode = True
sys.path.insert(0, "/project/py")
from tooling.figure_pack.${module} import main
main()`);
} catch (error) {
  // Left uncaught, Node would print the megabyte-long line of Pyodide that threw it.
  console.error(String(error));
  process.exit(1);
}
