"""A lamp's file as an illuminant."""

import os
import re

import numpy as np

from shikisa.colorimetry.lights import Illuminant, Lamp, Light, lamp_of, parse_illuminant
from shikisa.colorimetry.spectrum import Spectrum
from shikisa.errors import ShikisaError
from shikisa.files.colours.reflectances import whole_spectra
from shikisa.files.opening import read_contents
from shikisa.files.options import ReadOptions
from shikisa.files.paths import read_path
from shikisa.files.text.quantities import SURFACE_QUANTITIES
from shikisa.text import message


def read_lamp(data: bytes) -> Lamp:
    """The one light in a file, on any scale. A file that says it is a surface is refused."""
    # With a quantity given, no reader refuses the file for being a light.
    contents = read_contents(data, ReadOptions(quantity="reflectance"))
    groups, short, _ = whole_spectra(contents)
    if not groups:
        reasons = [*contents.errors.values(), *short.values(), ShikisaError("no_spectra").text]
        raise ShikisaError("no_usable_row", reason=reasons[0])
    lights = [group for group in groups if group.unit.quantity == "emission"] or groups
    # Some meters write one measurement twice: at 5 nm, then at 1 nm.
    if len({contents.places[row] for group in lights for row in group.rows}) == 1:
        is_twice = len({len(group.wavelengths) for group in lights}) == len(lights)
        lights = [max(lights, key=lambda group: len(group.wavelengths))] if is_twice else lights
    if (count := sum(len(group.rows) for group in lights)) > 1:
        raise ShikisaError("lamp_count", count=count)
    quantity = lights[0].unit.quantity
    if quantity in SURFACE_QUANTITIES:
        raise ShikisaError("lamp_surface", quantity=message(f"quantity.{quantity}"))
    if quantity in ("counts", "other"):
        raise ShikisaError("lamp_uncalibrated")
    return lamp_of(Spectrum(lights[0].wavelengths, np.ravel(lights[0].values)))


def light_from(given: Illuminant | os.PathLike[str]) -> Light:
    """A CIE name, a temperature, a spectrum, or the path of a lamp's file.

    A name wins over a file that is called the same; ``./D65`` is the file.
    """
    if isinstance(given, os.PathLike):
        return read_lamp(read_path(given))
    try:
        return parse_illuminant(given)
    except ShikisaError:
        if not (isinstance(given, str) and _is_path(given)):
            raise
    return read_lamp(read_path(given))


def _is_path(given: str) -> bool:
    """A missing lamp.csv is reported as a missing file, and D66 as an unknown illuminant."""
    exists = os.path.isfile(given)  # noqa: PTH113 (Path.is_file raises on a very long text)
    return exists or bool(re.search(r"\.[A-Za-z]\w{1,4}$", given))
