"""IES TM-27 spectral data (.spdx), which is nearly always a lamp's."""

import numpy as np

from shikisa.errors import ShikisaError
from shikisa.files.contents import Contents, Entry, collect
from shikisa.files.tables.wavelengths import in_order
from shikisa.files.text.quantities import SURFACE_QUANTITIES, Unit, unit_in
from shikisa.files.text.safe_xml import Element
from shikisa.notation.numbers import numbers


def read_tm27(root: Element) -> Contents:
    points = root.find_all("spectraldata")
    nm = numbers([point.attributes.get("wavelength", "") for point in points])
    if not points or np.isnan(nm).any():
        raise ShikisaError("no_spectra")
    quantity = unit_in(root.text_of("spectralquantity")).quantity
    name = root.text_of("description") or root.text_of("catalognumber")
    sample = Entry(name, points[0].line)
    sample.unit = Unit(quantity if quantity in SURFACE_QUANTITIES else "emission")
    sample.spectrum = in_order(nm, numbers([point.text for point in points]))
    return collect("TM-27", [sample])
