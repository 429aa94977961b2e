"""Every light that can serve as an illuminant: the CIE's, a temperature, or a measured lamp."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeAlias
from unicodedata import normalize

import numpy as np

from shikisa.arrays import Array, frozen
from shikisa.colorimetry.spectrum import (
    WAVELENGTHS,
    Spectrum,
    check_coverage,
    is_visible,
    to_grid,
)
from shikisa.errors import ShikisaError
from shikisa.tables import columns, table
from shikisa.text import quote

ILLUMINANTS = (
    *("A", "B", "C", "D50", "D55", "D65", "D75", "E"),
    *(f"F{number}" for number in range(1, 13)),
    *(f"LED-{name}" for name in ("B1", "B2", "B3", "B4", "B5", "BH1", "RGB1", "V1", "V2")),
)
# Some fluorescent lamps imitate these, so a white that fits both is taken to be one of these.
COMMON_ILLUMINANTS = ("A", "C", "D50", "D55", "D65", "D75")
# In kelvin. CIE daylight is defined only up to 25,000 K.
TEMPERATURES = (1000, 25_000)
DAYLIGHT_FROM = 5000

_SPELLINGS = {name.replace("-", ""): name for name in ILLUMINANTS}
# The second radiation constant in nm·K, as CIE 015 takes it.
_C2 = 1.4388e7
# Noise can take a reading a little below zero. A light that is mostly below it is no light.
_MOST_NEGATIVE_SHARE = 0.1


@dataclass(frozen=True)
class Lamp:
    """A measured light: its power on the 5 nm grid, with a peak of 100."""

    power: tuple[float, ...]

    def __str__(self) -> str:
        return "lamp"

    @property
    def typed(self) -> str:
        """The text that ``parse_illuminant`` reads back, so that a lamp fits in a link."""
        return f"lamp({' '.join(f'{value:.5g}' for value in self.power)})"


# A name from ``ILLUMINANTS``, a temperature such as "3200K", or a lamp.
Light: TypeAlias = str | Lamp
# What users may pass.
Illuminant: TypeAlias = str | Spectrum | Lamp


def parse_illuminant(given: object) -> Light:
    """Take a name in any letter case (``FL2`` and ``F02`` are F2), a temperature or a spectrum."""
    if isinstance(given, Lamp):
        return given
    if isinstance(given, Spectrum):
        return lamp_of(given)
    text = normalize("NFKC", str(given)).strip()
    if listed := re.fullmatch(r"lamp\(([-+\d.e ]+)\)", text):
        return lamp_of(Spectrum(WAVELENGTHS, listed[1].split()))
    if kelvin := re.fullmatch(r"(\d{1,3}(?:[, ]\d{3})|\d{1,9}(?:\.\d+)?) ?K", text, re.IGNORECASE):
        temperature = float(re.sub("[, ]", "", kelvin[1]))
        low, high = TEMPERATURES
        if not low <= temperature <= high:
            raise ShikisaError("temperature", value=quote(text), low=low, high=high)
        return f"{temperature:g}K"
    key = re.sub(r"^FL?0?", "F", re.sub(r"[\s_-]", "", text).upper())
    if key not in _SPELLINGS:
        raise ShikisaError("illuminant", value=quote(given), choices=ILLUMINANTS)
    return _SPELLINGS[key]


def lamp_of(spectrum: Spectrum) -> Lamp:
    """Make a lamp from one spectrum, on any scale, that covers 400–700 nm."""
    nm = spectrum.wavelengths
    values = spectrum.values
    if values.size != nm.size:
        raise ShikisaError("lamp_count", count=values.size // nm.size)
    check_coverage(nm)
    visible = values.ravel()[is_visible(nm)]
    positive = visible.clip(min=0).sum()
    negative = -visible.clip(max=0).sum()
    if not (0 < positive < np.inf and negative < _MOST_NEGATIVE_SHARE * positive):
        raise ShikisaError("lamp_power")
    power = to_grid(nm, values.ravel())
    luminous = power @ columns("cie_observers", "x2", "y2", "z2")
    if not (luminous > 1e-9 * power.max()).all():
        raise ShikisaError("lamp_power")
    return Lamp(tuple((100 * power / power.max()).tolist()))


@lru_cache(maxsize=256)
def power_of(light: Light) -> Array:
    """Return a light's relative spectral power on the 5 nm grid."""
    if isinstance(light, Lamp):
        return frozen(np.array(light.power))
    if light in ILLUMINANTS:
        return table("cie_illuminants")[light]
    temperature = float(light.removesuffix("K"))
    return frozen(
        _planckian(temperature) if temperature < DAYLIGHT_FROM else _daylight(temperature)
    )


def _planckian(temperature: float) -> Array:
    power = WAVELENGTHS**-5.0 / np.expm1(_C2 / (WAVELENGTHS * temperature))
    scaled: Array = 100 * power / power.max()
    return scaled


def _daylight(temperature: float) -> Array:
    """Compute CIE 015's daylight, with M1 and M2 rounded to three decimals as it asks."""
    is_low = temperature <= 7000
    terms = (-4.6070, 2.9678, 0.09911, 0.244063) if is_low else (-2.0064, 1.9018, 0.24748, 0.23704)
    x = float(np.polyval(terms, 1000 / temperature))
    y = -3 * x * x + 2.87 * x - 0.275
    M = 0.0241 + 0.2562 * x - 0.7341 * y
    M1 = (-1.3515 - 1.7703 * x + 5.9114 * y) / M
    M2 = (0.03 - 31.4424 * x + 30.0717 * y) / M
    power: Array = columns("cie_daylight", "S0", "S1", "S2") @ (1, round(M1, 3), round(M2, 3))
    return power
