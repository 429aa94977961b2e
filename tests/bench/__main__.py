"""``python build.py bench [PART ...]`` prints the tables of docs/performance.md."""

import os
import platform
import sys

import numpy as np

from bench import exactness, matching, page, photographs, saving, scale, solid, speed

USUAL = {
    "page": page.main,
    "saving": saving.main,
    "solid": solid.main,
    "speed": speed.main,
    "pyodide": speed.under_pyodide,
    "scale": scale.main,
    "matching": matching.main,
    "exactness": exactness.main,
    "photographs": photographs.main,
}
PARTS = USUAL | {"every-srgb": exactness.every_srgb}

if unknown := set(sys.argv[1:]) - PARTS.keys():
    sys.exit(f"There is no part {', '.join(unknown)}. The parts: {', '.join(PARTS)}")
print(
    f"{platform.machine()}, {os.cpu_count()} cores, "
    f"Python {platform.python_version()}, NumPy {np.__version__}"
)
for name in sys.argv[1:] or USUAL:
    PARTS[name]()
