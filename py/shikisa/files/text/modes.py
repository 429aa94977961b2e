"""How a sample was measured: specular included or excluded, ISO 13655's M0–M3, and the angle.

A mode is those of the three that are known, with spaces between: ``SCI``, ``SCE M2``, ``45°``.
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
_ILLUMINATION = re.compile(r"(?<![A-Z0-9])M[0-3](?![A-Z0-9])")


@lru_cache(maxsize=256)
def mode_in(text: str) -> str:
    upper = tidy(text[:300]).upper()
    specular = [mode for mode, words in _SPECULAR.items() if re.search(words, upper)]
    found = (specular, list(set(_ILLUMINATION.findall(upper))))
    # "SCI + SCE" is an instrument's setting, and does not say which this reading is.
    return " ".join(kind[0] for kind in found if len(kind) == 1)


def specular_mode(cell: str) -> str:
    """A cell under "Specular". A word that we do not know still keeps readings apart."""
    upper = tidy(cell).upper()
    answer = (mode for mode, words in _ANSWERS.items() if re.fullmatch(words, upper))
    return next(answer, "") or mode_in(cell) or upper.strip("-").replace(" ", "_")


def _by_kind(mode: str) -> dict[str, str]:
    return {
        "illumination" if _ILLUMINATION.fullmatch(part) else "angle" if "°" in part else "": part
        for part in mode.split()
    }


def combined(*modes: str) -> str:
    """All that several statements say. Where they differ, the first counts."""
    parts: dict[str, str] = {}
    for mode in reversed(modes):
        parts |= _by_kind(mode)
    return " ".join(parts[kind] for kind in sorted(parts))


def modes_agree(first: str, second: str) -> bool:
    """True unless they differ in something that both state."""
    one, other = _by_kind(first), _by_kind(second)
    return all(one[kind] == other[kind] for kind in one.keys() & other.keys())
