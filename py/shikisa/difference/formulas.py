"""The table of formulas. A new one is a function and a row, and then appears in every view."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from shikisa.colorimetry.modern import XYZ_to_CAM16_UCS, XYZ_to_Oklab
from shikisa.colorimetry.spaces import XYZ_to_Hunter, XYZ_to_Luv
from shikisa.difference.cie94 import CHROMA_RULES, cie94
from shikisa.difference.ciede2000 import ciede2000
from shikisa.difference.cmc import cmc
from shikisa.difference.euclidean import cie76, distance_in, mlab
from shikisa.difference.fitted import FittedFormula, ncdf_fit
from shikisa.difference.ncdf import METHOD_I, METHOD_II, PLAIN, ncdf
from shikisa.difference.pair import Parts
from shikisa.errors import ShikisaError, check_choice, check_range
from shikisa.text import quote

# The key of a user's own fit, beside those of the table.
CUSTOM = "custom"


@dataclass(frozen=True)
class Formula:
    """``options`` maps each parameter to its default."""

    label: str
    parts: Callable[..., Parts]
    options: Mapping[str, Any] = field(default_factory=dict)

    def checked(self, options: Mapping[str, Any]) -> dict[str, Any]:
        """Refuses a parameter that this formula lacks: none is silently dropped."""
        for name in options:
            if name not in self.options:
                known = tuple(self.options) or "–"
                raise ShikisaError("option", name=quote(name), formula=self.label, choices=known)
        return {name: _checked_option(name, value) for name, value in options.items()}

    def title(self, options: Mapping[str, Any]) -> str:
        """The label, with any parameters that a reader must know."""
        chosen = {**self.options, **self.checked(options)}
        if "l" in chosen:
            return f"{self.label}({chosen['l']:g}:{chosen['c']:g})"
        changed = [
            name if value is True else f"{name}={format(value, 'g' * isinstance(value, float))}"
            for name, value in chosen.items()
            if value != self.options[name]
        ]
        return f"{self.label} ({', '.join(changed)})" if changed else self.label


def _checked_option(name: str, value: Any) -> Any:
    if name == "chroma":
        return check_choice(name, value, CHROMA_RULES)
    if name == "textiles":
        return check_choice(name, str(value), ("True", "False")) == "True"
    return check_range(name, value, 0.01, 100)


_FACTORS = {"kL": 1.0, "kC": 1.0, "kH": 1.0}

FORMULAS = {
    "ncdf": Formula("NCDF", partial(ncdf, PLAIN)),
    "ncdf-1": Formula("NCDF-1", partial(ncdf, METHOD_I)),
    "ncdf-2": Formula("NCDF-2", partial(ncdf, METHOD_II)),
    "ciede2000": Formula("CIEDE2000", ciede2000, _FACTORS),
    "cie94": Formula(
        "CIE94", cie94, _FACTORS | {"kL": None, "chroma": "standard", "textiles": False}
    ),
    "cmc": Formula("CMC", cmc, {"l": 2.0, "c": 1.0}),
    "cie76": Formula("CIELAB", cie76),
    "mlab": Formula("MLAB", mlab),
    "cieluv": Formula("CIELUV", partial(distance_in, XYZ_to_Luv)),
    "hunter": Formula("Hunter", partial(distance_in, XYZ_to_Hunter)),
    "cam16-ucs": Formula("CAM16-UCS", partial(distance_in, XYZ_to_CAM16_UCS)),
    "oklab": Formula("Oklab ×100", partial(distance_in, XYZ_to_Oklab)),
    "ncdf-fit": Formula("NCDF-fit", ncdf_fit),
}


def formula_table(custom: FittedFormula | None = None) -> dict[str, Formula]:
    """Every formula, and a user's own fit if there is one."""
    return FORMULAS if custom is None else FORMULAS | {CUSTOM: find_formula(custom)}


def find_formula(formula: "str | FittedFormula | Formula") -> Formula:
    if isinstance(formula, Formula):
        return formula
    if isinstance(formula, FittedFormula):
        return Formula(formula.name or CUSTOM, formula.parts)
    return FORMULAS[check_choice("formula", str(formula).lower(), FORMULAS)]
