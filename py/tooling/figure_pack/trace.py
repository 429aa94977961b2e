"""Save figures of every kind under Pyodide, and keep as bytecode the modules that this loads."""

import logging
import sys
import sysconfig
from pathlib import Path
from typing import Any, get_args

from tooling.figure_pack import places

_INSTALLED = Path(sysconfig.get_path("purelib")).resolve()
_FONTS = _INSTALLED / "matplotlib" / "mpl-data" / "fonts"
_KEPT_FONTS = ("DejaVuSans.ttf", "LICENSE_DEJAVU")
_FONT_LIST = _INSTALLED / "matplotlib" / "fontlist.json"
_SETTINGS = _FONTS.with_name("matplotlibrc")
# The PDF backend imports these, but uses them only for a type of font that we do not ask for.
_STAND_INS = ("fontTools/__init__.py", "fontTools/subset.py")


def _prepare() -> None:
    for path in _FONTS.glob("*/*"):
        if path.name not in _KEPT_FONTS:
            path.unlink()
    # Matplotlib lists the remaining fonts when it is imported, and says so.
    _FONT_LIST.unlink()
    logging.getLogger("matplotlib.font_manager").setLevel(logging.ERROR)
    for name in _STAND_INS:
        (_INSTALLED / name).parent.mkdir(exist_ok=True)
        (_INSTALLED / name).touch()


def _save_figures() -> None:
    from shikisa.figures.figure import WAVELENGTH, Axis, Figure, Kind, Series
    from shikisa.figures.saving import FORMATS, write_figure
    from shikisa.figures.serialise import serialise

    chips: dict[str, Any] = {"names": ["a", "b"], "fills": ["#808080"] * 2, "marked": [True, False]}
    series = [Series(kind, kind, [0, 1], [0, 1], **chips) for kind in get_args(Kind)]
    for figure in (
        Figure("plain", "Title", WAVELENGTH, Axis("y"), series),
        Figure("grey", "Title", Axis("x", names="ab"), Axis(""), series, equal=True, on_grey=True),
    ):
        for file_format in FORMATS:
            write_figure(serialise(figure, "en"), file_format, "en")


def _write_packages(files: list[Path]) -> None:
    import py_compile
    import zipfile

    with zipfile.ZipFile(places.PACKAGES, "w") as archive:
        for path in files:
            name = str(path.relative_to(_INSTALLED))
            if path.suffix == ".py":
                unchecked = py_compile.PycInvalidationMode.UNCHECKED_HASH
                py_compile.compile(str(path), f"{path}c", name, True, invalidation_mode=unchecked)
                name += "c"
            archive.writestr(name, (_INSTALLED / name).read_bytes())


def main() -> None:
    _prepare()
    _save_figures()
    loaded = {
        name: getattr(module, "__file__", None) for name, module in sys.modules.copy().items()
    }
    places.MODULES.write_text("\n".join(sorted(loaded)), encoding="utf-8")
    files = {Path(file).resolve() for file in loaded.values() if file}
    files = {path for path in files if path.is_relative_to(_INSTALLED)}
    files = {path for path in files if not path.is_relative_to(_INSTALLED / "numpy")}
    _write_packages(sorted({*files, *_FONTS.glob("*/*"), _FONT_LIST, _SETTINGS}))
