"""The plain tables in ``data/``, read once each."""

from functools import cache
from pathlib import Path

import numpy as np

from shikisa.arrays import Array, frozen

_PACKAGE = Path(__file__).parent
# A wheel and the site carry the tables inside the package; a checkout keeps them at its top.
DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parents[1] / "data"


@cache
def table(name: str) -> dict[str, Array]:
    """Load columns by heading: floats where every cell is a number or blank, else strings."""
    header, *lines = (DATA / f"{name}.csv").read_text(encoding="utf-8").splitlines()
    cells = zip(*(line.split(",") for line in lines), strict=True)
    return {
        key: frozen(_column(column)) for key, column in zip(header.split(","), cells, strict=True)
    }


def columns(name: str, *headings: str) -> Array:
    """Load some columns of a table, side by side."""
    return np.stack([table(name)[heading] for heading in headings], axis=-1)


def _column(cells: tuple[str, ...]) -> Array:
    try:
        return np.array([*map(float, [c or "nan" for c in cells] if "" in cells else cells)])
    except ValueError:
        return np.array(cells)
