"""A viewing condition: one illuminant and one standard observer."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from shikisa.arrays import Array, frozen
from shikisa.colorimetry.lights import Illuminant, Light, parse_illuminant, power_of
from shikisa.colorimetry.spectrum import Spectrum, on_grid
from shikisa.errors import ShikisaError
from shikisa.tables import columns
from shikisa.text import quote

_OBSERVERS = {"2": 2, "02": 2, "1931": 2, "10": 10, "1964": 10}


@dataclass(frozen=True)
class Condition:
    """An illuminant and an observer. ``condition`` builds one from what users type."""

    light: Light = "C"
    observer: int = 2

    @property
    def illuminant(self) -> str:
        """The light's name."""
        return str(self.light)

    def __str__(self) -> str:
        return f"{self.illuminant}/{self.observer}°"

    @property
    def power(self) -> Array:
        """The illuminant's relative spectral power on the 5 nm grid."""
        return power_of(self.light)

    @property
    def matching_functions(self) -> Array:
        return columns("cie_observers", *(f"{axis}{self.observer}" for axis in "xyz"))

    @property
    def normalised_power(self) -> Array:
        """The illuminant, scaled so that the perfect white has Y = 100."""
        scaled: Array = 100 * self.power / (self.power @ self.matching_functions[:, 1])
        return scaled

    @property
    def weights(self) -> Array:
        """The (81, 3) weights that take a reflectance to XYZ."""
        return _weights(self)

    @property
    def white(self) -> Array:
        return _white(self)


MUNSELL_CONDITION = Condition("C", 2)


@lru_cache(maxsize=256)
def _weights(viewing: Condition) -> Array:
    return frozen(viewing.normalised_power[:, None] * viewing.matching_functions)


@lru_cache(maxsize=256)
def _white(viewing: Condition) -> Array:
    white = viewing.weights.sum(axis=0)
    return frozen(np.array([white[0], 100.0, white[2]]))


def parse_observer(name: object) -> int:
    """Read 2, 10, 1931, 1964, and spellings such as ``10°`` and ``10_Degree``."""
    found = re.fullmatch(r"\D{0,12}(\d+)(?:[.,]0+)?\D{0,20}", str(name))
    if not found or found[1] not in _OBSERVERS:
        raise ShikisaError("observer", value=quote(name))
    return _OBSERVERS[found[1]]


def condition(illuminant: object = "C", observer: object = 2) -> Condition:
    return Condition(parse_illuminant(illuminant), parse_observer(observer))


def white_point(illuminant: Illuminant = "C", observer: int = 2) -> Array:
    """Give the XYZ of the perfect white under an illuminant.

    It comes from the same 5 nm sums as every other colour, so it can differ from a printed white
    point in the second decimal.

    Parameters
    ----------
    illuminant : str or Spectrum, default "C"
        A name: A, B, C, D50, D55, D65, D75, E, F1 to F12, or a CIE LED such as LED-B3. Or a
        temperature from ``"1000K"`` to ``"25000K"``: a Planckian radiator below 5000 K, and CIE
        daylight from there. Or a lamp's spectrum, on any scale, that covers 400–700 nm.
    observer : {2, 10}, default 2
        The CIE standard observer, by its field size in degrees.

    Returns
    -------
    ndarray, shape (3,)
        X, Y and Z, with Y = 100.

    References
    ----------
    CIE 015, Colorimetry.

    Examples
    --------
    >>> import shikisa
    >>> shikisa.white_point("D65", 10).round(3)
    array([ 94.812, 100.   , 107.324])
    >>> shikisa.white_point("3200K").round(2)
    array([106.12, 100.  ,  44.53])
    >>> lamp = shikisa.Spectrum(range(400, 701, 10), range(10, 41))
    >>> shikisa.white_point(lamp).round(2)
    array([104.45, 100.  ,  59.24])
    """
    return condition(illuminant, observer).white.copy()


def spectrum_to_XYZ(spectrum: Spectrum, illuminant: Illuminant = "C", observer: int = 2) -> Array:
    """Compute the XYZ of reflectance spectra under an illuminant.

    Only 380–780 nm counts. Readings finer than 5 nm are integrated, coarser ones are
    interpolated, and the end values are repeated to fill the range.

    Parameters
    ----------
    spectrum : Spectrum
        Reflectance factors from 0 to 1, shape (..., n). They must cover 400–700 nm in steps of at
        most 20 nm.
    illuminant : str or Spectrum, default "C"
        A name such as ``"D65"``, a temperature such as ``"3200K"``, or a lamp's spectrum. See
        ``white_point``.
    observer : {2, 10}, default 2
        The CIE standard observer, by its field size in degrees.

    Returns
    -------
    ndarray, shape (..., 3)
        X, Y and Z, with Y from 0 to 100. NaN for a spectrum with a missing reading.

    References
    ----------
    CIE 015, Colorimetry.

    Examples
    --------
    >>> import shikisa
    >>> grey = shikisa.Spectrum(range(400, 701, 10), [0.5] * 31)
    >>> shikisa.spectrum_to_XYZ(grey, "D65").round(2)
    array([47.52, 50.  , 54.44])
    """
    xyz: Array = on_grid(spectrum) @ condition(illuminant, observer).weights
    return xyz
