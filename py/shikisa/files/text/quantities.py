"""What a heading or a title says that a spectrum measures."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from shikisa.files.text.words import key_and_value
from shikisa.munsell.notation import tidy

SURFACE_QUANTITIES = ("reflectance", "transmittance", "absorbance")

# Words that name a quantity wherever they stand in a heading. The first to match counts.
_WORDS = {
    "other": r"k/s|f\(r\)|kubelka|absorptance|% ?abs|molar|epsilon|coefficient|derivative|mdeg"
    r"|refractive|^[xyz][ _-]?bar",
    "absorbance": r"absorban|absorption|extin[ck]tion|optical density|吸光度|log ?\(? ?1/[rt]"
    r"|[(\[](?:abs|od)\.?[)\]]",
    "reflectance": r"r[eé]flect(?!ed)|reflexion|reflektion|remission|radiance factor|反射率"
    r"|tgt\.?/ref|(?<![a-z])refl(?![a-z])|% ?r(?![a-z])|(?<![a-z])r ?[(\[]?%",
    "transmittance": r"transmi(?:t|ss)|透過率|% ?t(?![a-z])|(?<![a-z])t ?[(\[]?%",
    "emission": r"radiance|(?<![a-z])ir?rad(?![a-z])|^rad\.|spectral power|emiss"
    r"|^(?:fluorescence|(?:rel\w*\.? )?intensity|強度)$|放射[照輝]度|分光分布|^spd$"
    r"|(?<![a-z])[uμm]?w(?:atts?)?[ /·*(]+(?:c?m\^?-?2|sr|nm)|[uμ]mol",
    "counts": r"counts|(?<![a-z])(?:dn|cps|adc)(?![a-z])|single beam"
    r"|^(?:scope|raw|energy|signal)(?: ?[(\[].*)?$",
}
_PATTERNS = {name: re.compile(pattern) for name, pattern in _WORDS.items()}
# These could also be a sample's name, so they count only where a quantity is expected.
_SYMBOLS = {"a": "absorbance", "abs": "absorbance", "od": "absorbance", "au": "absorbance"}
_SYMBOLS |= {"t": "transmittance", "trans": "transmittance", "r": "reflectance"}
_SYMBOLS |= {"n": "other", "k": "other"}
_QUANTITY_KEY = re.compile(
    r"y(?:axis)?(?:units?|mode|label)|yaxis|ordinate(?:mode|type)?|(?:spectral)?quantity"
    r"|(?:data|photometric|measur\w+|scan|spectrum|processing)?mode|measurement(?:type)?"
    r"|縦軸|測[光定]モード|測光値"
)
_TITLE_WORDS = {
    "other": r"(?<![a-z])k/s(?![a-z])|kubelka",
    "absorbance": r"absorbance|absorption spectr|吸光度",
    "reflectance": r"reflectance|reflection|反射率",
    "transmittance": r"transmittance|transmission|透過率",
    "emission": r"irradiance|spectral radiance|spectral power|emission spectr|放射[照輝]度",
}
# What only a meter of light reports.
_LIGHT_KEY = re.compile(
    r"(?:lux|illuminance|luminance|ev|lv|e(?=lx)|cct|tcp|colou?rtemp\w*|cri|ppfd|duv|照度"
    r"|(?:相関)?色温度)(?:lx|lux|k|ra|cd/m2|[uμ]mol.*)?"
)


class Unit(NamedTuple):
    """``quantity`` is one of ``SURFACE_QUANTITIES``, emission, counts or other; None if unsaid."""

    quantity: str | None = None
    scale: str | None = None

    def otherwise(self, fallback: "Unit") -> "Unit":
        """A scale belongs to its quantity, so it is not taken from a statement of another."""
        if self.quantity and fallback.quantity not in (None, self.quantity):
            return self
        return Unit(self.quantity or fallback.quantity, self.scale or fallback.scale)


@lru_cache(maxsize=1024)
def unit_in(heading: str, *, symbols: bool = False) -> Unit:
    """``symbols`` also takes A, Abs, T and R, when they stand alone."""
    text = tidy(heading[:200]).lower()
    quantity = next((name for name, words in _PATTERNS.items() if words.search(text)), None)
    if symbols and not quantity:
        symbol = re.sub(r"(?<=[a-z]{2})[ _#]*\d+$", "", text.replace(".", ""))  # as in "Abs 1"
        quantity = _SYMBOLS.get(symbol.strip(" ()[]"))
    # A name such as "tint 50%" states no scale.
    if re.search(r"(?<![\d.])(?<!\d )%|percent|(?<![a-z])pct", text):
        return Unit(quantity, "percent")
    return Unit(quantity, "fraction" if re.search(r"\[1\.0\]|fraction|\(0-1\)", text) else None)


def is_light_key(key: str) -> bool:
    """``key`` is squeezed."""
    return bool(_LIGHT_KEY.fullmatch(key))


def unit_of_file(titles: Iterable[str], footers: Iterable[str] = ()) -> Unit:
    """A setting such as ``Y units: Abs``; else a light meter's figures; else a word of a title."""
    titles = [line[:300] for line in titles]
    settings = [key_and_value(line) for line in (*titles, *footers)]
    units = {
        unit
        for key, value in settings
        if _QUANTITY_KEY.fullmatch(key) and (unit := unit_in(value, symbols=True)) != Unit()
    }
    if len({unit.quantity for unit in units} - {None}) == 1 or len(units) == 1:
        return max(units, key=lambda unit: (bool(unit.quantity), bool(unit.scale)))
    if any(is_light_key(key) and re.match(r"-?\d", value) for key, value in settings):
        return Unit("emission")
    text = " ".join(titles).lower()
    named = [name for name, words in _TITLE_WORDS.items() if re.search(words, text)]
    return Unit(named[0] if len(named) == 1 else None)
