"""What a column can be: a name, a coordinate, a band of a spectrum, a mode and so on.

A coordinate's role is its space and its letter, as in ``lab.L``. Where a row holds two colours,
the roles of the first, which is the standard, begin with ``standard:``.
"""

import re
from collections.abc import Sequence
from itertools import groupby

from shikisa.errors import ShikisaError, check_choice
from shikisa.notation.spaces import SPACES
from shikisa.text import quote

OF_STANDARD = "standard:"
# Each space's coordinates, in the order that it takes them.
LETTERS = {key: space.letters for key, space in SPACES.items() if space.letters}
LETTERS |= {"hunter": "Lab", "oklab": "Lab", "oklch": "LCh"}
# The letters of a Munsell hue, where its number has a column of its own.
HUE_FAMILY = "munsell.family"
COORDINATE_ROLES = {
    space: [f"{space}.{letter}" for letter in letters] for space, letters in LETTERS.items()
}
COLOUR_ROLES = (
    *("notation", "band"),
    *(role for roles in COORDINATE_ROLES.values() for role in roles),
    HUE_FAMILY,
)
LABEL_ROLES = (
    *("name", "mode", "illuminant", "observer", "role", "standard", "quantity"),
    *("specular", "angle", "uv", "filter"),
)
# Where spectra run down the page. A column of names then says which sample each line belongs to.
SPECTRUM_ROLES = ("wavelength", "spectrum", "name")
_ALL = {*COLOUR_ROLES, *LABEL_ROLES, *SPECTRUM_ROLES, *(OF_STANDARD + r for r in COLOUR_ROLES)}


def read_roles(text: str, width: int) -> tuple[str, ...]:
    """Read a list such as ``1=name,2-32=band``. A column that is not listed has no role."""
    roles = [""] * width
    for item in filter(None, map(str.strip, text.split(","))):
        found = re.fullmatch(r"(\d{1,6})(?:-(\d{1,6}))?=(.*)", item)
        if not found or not 1 <= int(found[1]) <= int(found[2] or found[1]) <= width:
            raise ShikisaError("roles", value=quote(item), count=width)
        if found[3] and found[3] not in _ALL:
            check_choice("roles", found[3], (*LABEL_ROLES, *SPECTRUM_ROLES[:2], *COLOUR_ROLES))
        for column in range(int(found[1]) - 1, int(found[2] or found[1])):
            roles[column] = found[3]
    return tuple(roles)


def spell_roles(roles: Sequence[str]) -> str:
    """Write roles as ``read_roles`` reads them."""
    items = []
    for role, run in groupby(enumerate(roles, start=1), key=lambda each: each[1]):
        first, *others = (number for number, _ in run)
        if role:
            items.append(f"{first}-{others[-1]}={role}" if others else f"{first}={role}")
    return ",".join(items)
