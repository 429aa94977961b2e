"""How a sample was measured: its specular mode, ISO 13655's M0–M3, angle, UV setting and filter.

A mode lists its known parts, with spaces between: ``SCI``, ``SCE M2``, ``45° UV=excluded``.
A column that the user names as a mode gives a part such as ``face=front``.
"""

import re
from functools import lru_cache

from shikisa.munsell.notation import tidy

_SPECULAR = {
    "SCI": r"(?<![A-Z])(?:SCI|SPIN)(?![A-Z])|SPECULAR[ _]*(?:COMPONENT )?INC|DI ?: ?8|正反射光込",
    "SCE": r"(?<![A-Z])(?:SCE|SPEX)(?![A-Z])|SPECULAR[ _]*(?:COMPONENT )?EXC|DE ?: ?8|正反射光除",
}
# Under a heading that asks about the specular component, less is enough.
_ANSWERS = {"SCI": r"I|IN|INC(?:L\w*)?\.?|込み?|含む", "SCE": r"E|EX|EXC(?:L\w*)?\.?|除去|除く"}
_UV = {
    "UV=included": r"UV[ _=:-]*(?:INC|100|FULL)|100 ?% ?UV",
    "UV=excluded": r"UV[ _=:-]*(?:EXC|CUT|0(?!\d))|(?<!\d)0 ?% ?UV",
    "UV=calibrated": r"UV[ _=:-]*(?:CAL|ADJ|D65)",
}
_UV_CUTOFF = re.compile(r"(?:UV[ _=:-]*|FL)(4[0-6]0?)(?!\d)")
_ILLUMINATION = re.compile(r"(?<![A-Z0-9])M[0-3](?![A-Z0-9])")


@lru_cache(maxsize=256)
def mode_in(text: str) -> str:
    """Return the mode that a keyword, heading or cell states."""
    upper = tidy(text[:300]).upper()
    specular = [mode for mode, words in _SPECULAR.items() if re.search(words, upper)]
    illumination = list(set(_ILLUMINATION.findall(upper)))
    cutoffs = [f"UV={nm:0<3}" for nm in _UV_CUTOFF.findall(upper)]
    ultraviolet = cutoffs or [mode for mode, words in _UV.items() if re.search(words, upper)]
    # "SCI + SCE" is an instrument's setting, and does not say which this reading is.
    return " ".join(found[0] for found in (specular, illumination, ultraviolet) if len(found) == 1)


def specular_mode(cell: str) -> str:
    """Read a cell under "Specular". A word that we do not know still keeps readings apart."""
    upper = tidy(cell).upper()
    answers = (mode for mode, words in _ANSWERS.items() if re.fullmatch(words, upper))
    return next(answers, "") or mode_in(cell) or upper.strip("-").replace(" ", "_")


def angle_mode(cell: str) -> str:
    """Read a cell under "Angle", so that 45, 45.0 and 45° are one mode."""
    text = re.sub(r"(?i)\s|°|º|度|deg\w*|\.0+(?!\d)", "", cell.replace("º", "°"))
    return f"{tidy(text)}°" if text.strip("-") else ""


def named_mode(heading: str, cell: str) -> str:
    """Spell any setting as a part of a mode."""
    kind = re.sub(r"[\s=]+", "_", tidy(heading)) or "mode"
    value = re.sub(r"\s+", "_", tidy(cell).casefold())
    return f"{kind}={value}" if value else ""


def _kind(part: str) -> str:
    if "=" in part:
        return f"~{part.partition('=')[0]}"  # named parts sort last
    if _ILLUMINATION.fullmatch(part):
        return "illumination"
    return "angle" if "°" in part else ""


def _by_kind(mode: str) -> dict[str, str]:
    return {_kind(part): part for part in mode.split()}


@lru_cache(maxsize=1024)
def combined(*modes: str) -> str:
    """Join what several statements say. Where they differ, the first counts."""
    parts: dict[str, str] = {}
    for mode in reversed(modes):
        parts |= _by_kind(mode)
    return " ".join(parts[kind] for kind in sorted(parts))


@lru_cache(maxsize=1024)
def modes_agree(first: str, second: str) -> bool:
    """Return True unless two modes differ in something that both state."""
    one = _by_kind(first)
    other = _by_kind(second)
    return all(one[kind] == other[kind] for kind in one.keys() & other.keys())
