"""The core's lists, for the page's menus: none is written out again in JavaScript."""

from collections.abc import Mapping
from typing import Any

from shikisa import __version__
from shikisa.colorimetry.lights import ILLUMINANTS, TEMPERATURES
from shikisa.difference.formulas import COMMON_OPTIONS, CUSTOM, FORMULAS
from shikisa.difference.ncdf import VARIANTS
from shikisa.difference.options import Choice, Option
from shikisa.difference.rings import SPACES
from shikisa.figures.figure import TONES
from shikisa.figures.serialise import serialise
from shikisa.files.options import DELIMITERS
from shikisa.files.size_limits import MOST_BYTES, MOST_PIXELS
from shikisa.files.tables.roles import COORDINATE_ROLES, LABEL_ROLES, SPECTRUM_ROLES
from shikisa.files.text.quantities import SURFACE_QUANTITIES
from shikisa.munsell.spectra.basis import GROUPS
from shikisa.notation.fields import FORMULA_OPTIONS
from shikisa.notation.numbers import SCALES
from shikisa.observers.lens import AGES
from shikisa.observers.metamers import WAVES
from shikisa.studies.corrections import MOST_HARMONICS
from shikisa.studies.datasets import DATASETS
from shikisa.views.atlas.picker import HUE_NAMES
from shikisa.views.grids.rings import REACHES
from shikisa.views.photo.points import MOST_PAIRED
from shikisa.views.spectra.synthesis import BASES


def _fields(options: Mapping[str, Option]) -> list[dict[str, Any]]:
    return [
        {"name": name, "kind": each.kind, "label": serialise(each.label), "default": each.default}
        | ({"choices": serialise(dict(each.choices))} if isinstance(each, Choice) else {})
        for name, each in options.items()
    ]


def choices() -> dict[str, Any]:
    options_by_formula = {key: formula.options for key, formula in FORMULAS.items()}
    options_by_formula[CUSTOM] = {name: option for name, (option, _) in COMMON_OPTIONS.items()}
    return {
        "version": __version__,
        "illuminants": ILLUMINANTS,
        "temperatures": TEMPERATURES,
        "formulas": {key: formula.label for key, formula in FORMULAS.items()},
        "purposes": {key: serialise(f.purpose) for key, f in FORMULAS.items() if f.purpose},
        "superseded": [key for key, formula in FORMULAS.items() if formula.superseded],
        "formulaOptions": {key: _fields(each) for key, each in options_by_formula.items()},
        "allOptions": _fields(FORMULA_OPTIONS),
        "variants": list(VARIANTS),
        "gridSpaces": SPACES,
        "gridReaches": REACHES,
        "coordinateRoles": COORDINATE_ROLES,
        "labelRoles": LABEL_ROLES,
        "spectrumRoles": SPECTRUM_ROLES,
        "delimiters": list(DELIMITERS),
        "quantities": SURFACE_QUANTITIES,
        "scales": list(SCALES),
        "datasets": list(DATASETS),
        "bases": BASES,
        "hues": HUE_NAMES,
        "groups": GROUPS,
        "ages": AGES,
        "waves": len(WAVES),
        "mostColours": TONES,
        "mostHarmonics": MOST_HARMONICS,
        "mostPixels": MOST_PIXELS,
        "mostSpots": MOST_PAIRED,
        "mostBytes": MOST_BYTES,
    }
