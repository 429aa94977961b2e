"""The files that the steps under Pyodide and the build hand to each other."""

from pathlib import Path

FOLDER = Path(__file__).parents[3] / ".cache" / "figure-pack"
CHARACTERS = FOLDER / "characters.txt"
FONT = FOLDER / "figure-gothic.ttf"
PACKAGES = FOLDER / "packages.zip"
MODULES = FOLDER / "modules.txt"
PACK = FOLDER / "matplotlib.zip"
