"""The table of formulas. A new one is a function and a row, and then appears in every view."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from shikisa.colorimetry.cam16 import XYZ_to_CAM16_UCS
from shikisa.colorimetry.oklab import XYZ_to_Oklab_100
from shikisa.colorimetry.spaces import XYZ_to_Hunter, XYZ_to_Luv
from shikisa.difference.anlab import XYZ_to_ANLAB
from shikisa.difference.cie94 import CHROMA_RULES, cie94
from shikisa.difference.ciede2000 import ciede2000
from shikisa.difference.cmc import cmc
from shikisa.difference.euclidean import cie76, distance_in, mlab
from shikisa.difference.fitted import FittedFormula, shipped_parts
from shikisa.difference.ncdf import METHOD_I, METHOD_II, PLAIN, ncdf, uniform
from shikisa.difference.options import Choice, Number, Option, Switch
from shikisa.difference.pair import Pairs, Parts, raised
from shikisa.difference.titles import title_in_words
from shikisa.errors import ShikisaError, check_choice
from shikisa.text import Text, Words, message, quote

# The key of a user's own fit, beside those of the table.
CUSTOM = "custom"


POWER = Number(message("option.power"), 1.0, 0.1, 2.0)
# Options that every formula takes, each with the function that applies it to a formula's parts.
COMMON_OPTIONS: dict[str, tuple[Option, Callable[[Parts, Any], Parts]]] = {"power": (POWER, raised)}


@dataclass(frozen=True)
class Formula:
    """A ΔE formula. ``function`` takes the pairs, and each of ``own_options`` by name.

    The options named in ``ratio`` are part of the title even at their defaults: CMC(2:1).
    A ``superseded`` formula still answers to its key, but the page does not offer it.
    A ``purpose`` stands beside the label where a reader chooses among formulas.
    """

    label: str
    function: Callable[..., Parts]
    own_options: Mapping[str, Option] = field(default_factory=dict)
    ratio: tuple[str, ...] = ()
    superseded: bool = False
    purpose: Text | None = None

    @property
    def options(self) -> dict[str, Option]:
        common = {name: option for name, (option, _) in COMMON_OPTIONS.items()}
        return {**self.own_options, **common}

    def checked(self, given: Mapping[str, Any]) -> dict[str, Any]:
        """Return every option's value. Refuse an option that this formula lacks."""
        options = self.options
        for name in given:
            if name not in options:
                known = tuple(options)
                raise ShikisaError("option", name=quote(name), formula=self.label, choices=known)
        return {
            name: option.checked(name, given[name]) if name in given else option.default
            for name, option in options.items()
        }

    def parts(self, pairs: Pairs, /, **checked: Any) -> Parts:
        parts = self.function(pairs, **{name: checked[name] for name in self.own_options})
        for name, (option, apply) in COMMON_OPTIONS.items():
            if checked[name] != option.default:
                parts = apply(parts, checked[name])
        return parts

    def title(self, given: Mapping[str, Any]) -> str:
        """Return the label, with any parameters that a reader must know."""
        chosen = self.checked(given)
        title = self.label
        if self.ratio:
            title += f"({':'.join(_spelt(chosen[name]) for name in self.ratio)})"
        changed = [
            name if value is True else f"{name}={_spelt(value)}"
            for name, value in chosen.items()
            if value != self.options[name].default and name not in self.ratio
        ]
        return f"{title} ({', '.join(changed)})" if changed else title

    def with_purpose(self, title: str) -> Words:
        """Add to a title what the formula is for, if it has a special purpose."""
        if self.purpose is None:
            return title_in_words(title)
        return message("words.purpose", formula=title_in_words(title), purpose=self.purpose)


def _spelt(value: float | str) -> str:
    return value if isinstance(value, str) else f"{value:g}"


_FACTORS = {name: Number(name, 1.0) for name in ("kL", "kC", "kH")}
_CIE94_OPTIONS: dict[str, Option] = {
    **_FACTORS,
    "kL": Number("kL", None),  # 1, or 2 for textiles
    "chroma": Choice(
        message("option.chroma"), {rule: message(f"option.chroma.{rule}") for rule in CHROMA_RULES}
    ),
    "textiles": Switch(message("option.textiles")),
}
_CMC_OPTIONS = {"l": Number("CMC l", 2.0), "c": Number("CMC c", 1.0)}

FORMULAS = {
    "ncdf": Formula("NCDF", partial(ncdf, PLAIN)),
    "ncdf-1": Formula("NCDF-1", partial(ncdf, METHOD_I)),
    "ncdf-2": Formula("NCDF-2", partial(ncdf, METHOD_II)),
    "ncdf-uniform": Formula("NCDF-uniform", uniform, purpose=message("purpose.munsell_steps")),
    "ciede2000": Formula("CIEDE2000", ciede2000, _FACTORS),
    "cie94": Formula("CIE94", cie94, _CIE94_OPTIONS),
    "cmc": Formula("CMC", cmc, _CMC_OPTIONS, ratio=("l", "c")),
    "cie76": Formula("CIELAB", cie76),
    "mlab": Formula("MLAB", mlab),
    "cieluv": Formula("CIELUV", partial(distance_in, XYZ_to_Luv)),
    "hunter": Formula("Hunter", partial(distance_in, XYZ_to_Hunter)),
    "cam16-ucs": Formula("CAM16-UCS", partial(distance_in, XYZ_to_CAM16_UCS)),
    "oklab": Formula("Oklab ×100", partial(distance_in, XYZ_to_Oklab_100)),
    "anlab": Formula("ANLAB", partial(distance_in, XYZ_to_ANLAB)),
    "ncdf-fit-2": Formula("NCDF-fit-2", partial(shipped_parts, "ncdf_fit_2")),
    "ncdf-fit": Formula("NCDF-fit", partial(shipped_parts, "ncdf_fit"), superseded=True),
}


def formula_table(custom: FittedFormula | None = None) -> dict[str, Formula]:
    """Return every formula, and a user's own fit if there is one."""
    return FORMULAS if custom is None else FORMULAS | {CUSTOM: find_formula(custom)}


def find_formula(formula: "str | FittedFormula | Formula") -> Formula:
    if isinstance(formula, Formula):
        return formula
    if isinstance(formula, FittedFormula):
        return Formula(formula.name or CUSTOM, formula.parts)
    return FORMULAS[check_choice("formula", str(formula).lower(), FORMULAS)]
