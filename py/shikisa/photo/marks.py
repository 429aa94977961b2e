"""What a user says about a picture: places in it, and a card's value."""

import re
from typing import Literal, NamedTuple
from unicodedata import normalize

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.errors import ShikisaError, check_range
from shikisa.notation.spaces import measure
from shikisa.notation.typed import read_colour
from shikisa.text import message, quote

USUAL_CARD = "18%"
# Four places, (4, 2), or the word that asks for the chart to be found.
Corners = Array | Literal["auto"]


class Mark(NamedTuple):
    """A place in the upright picture, in pixels from its top left."""

    x: float
    y: float
    radius: float | None = None
    name: str = ""


def _numbers(text: str, counts: tuple[int, ...], form: str) -> list[float]:
    try:
        numbers = [float(each) for each in re.split(r"[,;\s]+", normalize("NFKC", text).strip())]
    except ValueError:
        numbers = []
    if len(numbers) not in counts or not np.isfinite(numbers).all():
        raise ShikisaError("mark", value=quote(text), form=form)
    return numbers


def read_mark(text: str) -> Mark:
    """Read ``X,Y`` or ``X,Y,RADIUS``, with ``NAME=`` before it if it has a name."""
    name, _, place = text.rpartition("=")
    x, y, *radius = _numbers(place, (2, 3), "X,Y / X,Y,R")
    return Mark(x, y, radius[0] if radius else None, name.strip())


def read_corners(text: str) -> Corners:
    """Read four places, or ``auto``."""
    if normalize("NFKC", text).strip().lower() == "auto":
        return "auto"
    return np.reshape(_numbers(text, (8,), "X1,Y1,X2,Y2,X3,Y3,X4,Y4 / auto"), (4, 2))


def card_XYZ(text: str) -> Array:
    """Return a card's XYZ under C/2°, from a reflectance such as ``18%`` or any typed colour."""
    typed = normalize("NFKC", text).strip()
    if re.fullmatch(r"[\d.,]+\s*%", typed):
        percent = check_range(message("field.card"), typed[:-1], 2, 100)
        return MUNSELL_CONDITION.white * percent / 100
    # A bare 18, 0.18 or 5 could be a percentage, a fraction or a Munsell value; 118 could be hex.
    if re.fullmatch(r"[\d.,]*", typed):
        raise ShikisaError("card_value", value=quote(text))
    colour = read_colour(typed, MUNSELL_CONDITION)
    XYZ: Array = measure(colour.space, colour.values[None], MUNSELL_CONDITION)[0][0]
    if not ((XYZ > 1).all() and XYZ[1] <= 100 + 1e-6):
        raise ShikisaError("card_value", value=quote(text))
    return XYZ


def known_XYZ(text: str) -> Array:
    """Return the XYZ under C/2° of a chip, which is written as a card's value is."""
    try:
        return card_XYZ(text)
    except ShikisaError as error:
        if error.code == "card_value":
            raise ShikisaError("known_value", value=quote(text)) from None
        raise
