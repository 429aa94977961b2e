"""IES TM-27 spectral data (.spdx), which is nearly always a lamp's."""

import numpy as np

from shikisa.errors import ShikisaError
from shikisa.files.contents import Contents, Entry, collect
from shikisa.files.tables.wavelengths import in_order
from shikisa.files.text.quantities import SURFACE_QUANTITIES, Unit, unit_in
from shikisa.files.text.safe_xml import parse_xml
from shikisa.notation.numbers import numbers

_FACTORS = {"r-factor": "reflectance", "t-factor": "transmittance"}


def read_tm27(text: str) -> Contents:
    root = parse_xml(text)
    points = root.find_all("spectraldata")
    nm = numbers([point.attributes.get("wavelength", "") for point in points])
    if not points or np.isnan(nm).any():
        raise ShikisaError("no_spectra")
    stated = root.text_of("spectralquantity")
    quantity = _FACTORS.get(stated.lower()) or unit_in(stated).quantity
    name = root.text_of("description") or root.text_of("catalognumber")
    sample = Entry(name, points[0].line)
    sample.unit = Unit(quantity if quantity in SURFACE_QUANTITIES else "emission")
    sample.spectrum = in_order(nm, numbers([point.text for point in points]))
    return collect("TM-27", [sample])
