"""Import start-up's modules from one file, which is quicker than finding each on Pyodide's disk.

The page gets this module. A package's other modules, which come in later packs, are found as usual.
"""

import marshal
import sys
from importlib.machinery import ModuleSpec
from pathlib import Path
from types import ModuleType

FILE = "preloaded.marshal"
_BYTECODE_HEADER = 16


class _Importer:
    def __init__(self, folder: str) -> None:
        self.folder = folder
        self.files: dict[str, bytes] = marshal.loads(Path(folder, FILE).read_bytes())

    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        stem = name.replace(".", "/")
        is_package = f"{stem}/__init__.pyc" in self.files
        file = f"{stem}/__init__.pyc" if is_package else f"{stem}.pyc"
        if file not in self.files:
            return None
        spec = ModuleSpec(name, self, origin=f"{self.folder}/{file}", loader_state=file)  # type: ignore[arg-type]
        spec.has_location = True
        if is_package:
            spec.submodule_search_locations = [f"{self.folder}/{stem}"]
        return spec

    def create_module(self, _: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        bytecode = self.files[vars(module)["__spec__"].loader_state]
        exec(marshal.loads(memoryview(bytecode)[_BYTECODE_HEADER:]), vars(module))


def install() -> None:
    sys.meta_path.insert(0, _Importer(sys.path[0]))
