"""What the formats that list each sample's numbers share."""

from collections.abc import Sequence

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.spectrum import is_visible
from shikisa.errors import ShikisaError
from shikisa.notation.numbers import is_missing, numbers
from shikisa.text import quote

_MOST_BANDS = 20_000


def is_grid(first: float, step: float, count: int) -> bool:
    return 100 <= first <= 2600 and 0.01 <= step <= 100 and 0 < count <= _MOST_BANDS


def even_spectrum(first: float, step: float, cells: Sequence[str]) -> tuple[Array, Array]:
    """Wavelengths and values. A reading that is needed must be a number, or be marked missing."""
    nm, values = (first + step * np.arange(len(cells), dtype=float)).round(6), numbers(cells)
    for at in np.flatnonzero(np.isnan(values) & is_visible(nm)).tolist():
        if not is_missing(cells[at]):
            raise ShikisaError("cell", value=quote(cells[at]), column=f"{nm[at]:g}nm")
    return nm, values


def three_numbers(cells: dict[str, str]) -> Array:
    """Coordinates, from their cells by name."""
    values = numbers(list(cells.values()))
    for (name, cell), value in zip(cells.items(), values, strict=True):
        if is_missing(cell):
            raise ShikisaError("cell_blank", column=name)
        if np.isnan(value):
            raise ShikisaError("cell", value=quote(cell), column=name)
    return values
