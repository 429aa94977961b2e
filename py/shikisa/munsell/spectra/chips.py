"""The 1,268 matt Munsell chips measured at the University of Joensuu."""

from functools import cache

import numpy as np

from shikisa.arrays import Array, frozen
from shikisa.colorimetry.spectrum import WAVELENGTHS
from shikisa.munsell.notation import labelled
from shikisa.tables import columns, table

_TABLE = "munsell_matt_chips"


@cache
def matt_chips() -> tuple[Array, Array]:
    """Load each chip's label as H, V, C, and its reflectance on the 5 nm grid."""
    hvc = labelled(*(table(_TABLE)[key] for key in ("hue", "value", "chroma")))
    return frozen(hvc), frozen(columns(_TABLE, *(f"{nm:.0f}" for nm in WAVELENGTHS)))


def measured_chip(hvc: Array) -> Array | None:
    """Return the reflectance of the chip with this label, if one was measured."""
    steps = hvc / (2.5, 0.5, 1)
    # Most colours cannot be chips, and the page is then spared the large table.
    if not (hvc[2] >= 1 and np.allclose(steps, np.rint(steps), atol=1e-6)):
        return None
    labels, spectra = matt_chips()
    found = np.flatnonzero(np.abs(labels - hvc).max(axis=1) < 1e-4)
    return spectra[found[0]] if found.size else None
