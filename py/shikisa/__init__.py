"""Shikisa: colour differences, Munsell notation and reflectance spectra, on whole arrays.

Colours have shape (..., 3) and broadcast; Y runs 0–100; the default condition is C/2°.
The public names are those below and those of ``shikisa.observers``, ``shikisa.studies``,
``shikisa.photo`` and ``shikisa.plot``. Every other module is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from shikisa.colorimetry.condition import spectrum_to_XYZ, white_point
from shikisa.colorimetry.mixing import mix_spectra
from shikisa.colorimetry.oklab import Oklab_to_XYZ, XYZ_to_Oklab
from shikisa.colorimetry.spaces import (
    Hunter_to_XYZ,
    Lab_to_LCh,
    Lab_to_XYZ,
    LCh_to_Lab,
    Luv_to_XYZ,
    XYZ_to_Hunter,
    XYZ_to_Lab,
    XYZ_to_Luv,
    XYZ_to_uv,
    XYZ_to_xyY,
    xyY_to_XYZ,
)
from shikisa.colorimetry.spectrum import Spectrum
from shikisa.colorimetry.srgb import XYZ_to_sRGB, sRGB_to_XYZ
from shikisa.difference.delta_e import delta_e, delta_e_parts
from shikisa.difference.fitted import FittedFormula
from shikisa.errors import ShikisaError
from shikisa.munsell.contrast import soil_contrast
from shikisa.munsell.conversion import XYZ_to_munsell, munsell_to_XYZ
from shikisa.munsell.forward import is_extrapolated, munsell_to_xyY
from shikisa.munsell.inverse import xyY_to_munsell
from shikisa.munsell.names import iscc_nbs_name, soil_name
from shikisa.munsell.notation import format_munsell, parse_munsell
from shikisa.munsell.spectra.synthesis import munsell_to_spectrum

if TYPE_CHECKING:
    from shikisa import observers as observers
    from shikisa import photo as photo
    from shikisa import plot as plot
    from shikisa import studies as studies
    from shikisa.colorimetry.whiteness import whiteness, yellowness
    from shikisa.files.read import read
    from shikisa.parsing import parse_colour
    from shikisa.quality.judging import judge
    from shikisa.quality.specification import Specification
    from shikisa.samples import Samples

__version__ = "0.3.0"

__all__ = [
    "FittedFormula",
    "Hunter_to_XYZ",
    "LCh_to_Lab",
    "Lab_to_LCh",
    "Lab_to_XYZ",
    "Luv_to_XYZ",
    "Oklab_to_XYZ",
    "Samples",
    "ShikisaError",
    "Specification",
    "Spectrum",
    "XYZ_to_Hunter",
    "XYZ_to_Lab",
    "XYZ_to_Luv",
    "XYZ_to_Oklab",
    "XYZ_to_munsell",
    "XYZ_to_sRGB",
    "XYZ_to_uv",
    "XYZ_to_xyY",
    "delta_e",
    "delta_e_parts",
    "format_munsell",
    "is_extrapolated",
    "iscc_nbs_name",
    "judge",
    "mix_spectra",
    "munsell_to_XYZ",
    "munsell_to_spectrum",
    "munsell_to_xyY",
    "parse_colour",
    "parse_munsell",
    "read",
    "sRGB_to_XYZ",
    "soil_contrast",
    "soil_name",
    "spectrum_to_XYZ",
    "white_point",
    "whiteness",
    "xyY_to_XYZ",
    "xyY_to_munsell",
    "yellowness",
]

# These load on first use, so that the page starts without them.
_MODULES = ("observers", "photo", "plot", "studies")
_LATE_NAMES = {
    "Samples": "samples",
    "Specification": "quality.specification",
    "judge": "quality.judging",
    "parse_colour": "parsing",
    "read": "files.read",
    "whiteness": "colorimetry.whiteness",
    "yellowness": "colorimetry.whiteness",
}

if not TYPE_CHECKING:  # a type checker would otherwise accept any misspelt name

    def __getattr__(name: str) -> Any:
        if name in _MODULES:
            return import_module(f"{__name__}.{name}")
        if name in _LATE_NAMES:
            return getattr(import_module(f"{__name__}.{_LATE_NAMES[name]}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*__all__, *_MODULES, *(name for name in globals() if name.startswith("__"))})
