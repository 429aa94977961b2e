"""The charts whose colours are published, and the record that describes any chart."""

from functools import cache
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array, frozen
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.spaces import Lab_to_XYZ
from shikisa.colorimetry.spectrum import resample
from shikisa.colorimetry.srgb import bradford
from shikisa.tables import columns, table

# The white of ICC profiles, under which Datacolor's CIELAB gives the sRGB printed beside it.
_D50 = np.array([96.42, 100.0, 82.49])


class Reference(NamedTuple):
    """A chart's patches, row by row, as XYZ under C/2°.

    ``name`` is "ColorChecker", "SpyderCheckr", or "own" for values that the user gave.
    """

    name: str
    XYZ: Array
    columns: int = 6

    @property
    def grid(self) -> Array:
        """The patches' indices, laid out as (rows, columns)."""
        return np.arange(len(self.XYZ)).reshape(-1, self.columns)

    @property
    def places(self) -> Array:
        """Each patch's x and y on the chart. The corner patches are at ±1."""
        down = np.linspace(-1, 1, len(self.grid))
        return np.array([(x, y) for y in down for x in np.linspace(-1, 1, self.columns)])


def _colorchecker() -> Array:
    bands = list(table("colorchecker"))[1:]
    spectra = resample(np.array(bands, float), columns("colorchecker", *bands))
    return frozen(spectra @ MUNSELL_CONDITION.weights)


def _spydercheckr() -> Array:
    XYZ = Lab_to_XYZ(columns("spydercheckr", "L", "a", "b"), _D50)
    return frozen(XYZ @ bradford(_D50, MUNSELL_CONDITION.white).T)


@cache
def published_charts() -> tuple[Reference, ...]:
    """Return the charts that are recognised unaided. data/README.md gives their sources."""
    return Reference("ColorChecker", _colorchecker()), Reference("SpyderCheckr", _spydercheckr())
