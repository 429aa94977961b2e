"""The ingredients and shares in ``mix(5PB 4/10, 5Y 8/12 30%)``."""

import re

import numpy as np

from shikisa.arrays import Array
from shikisa.errors import ShikisaError
from shikisa.notation.numbers import NUMBER, number
from shikisa.text import quote

MOST_INGREDIENTS = 8
_SHARE_LAST = re.compile(rf"(?P<colour>.*?)(?: |(?<=\)))(?P<share>{NUMBER}) ?%")
_SHARE_FIRST = re.compile(rf"(?P<share>{NUMBER}) ?% (?P<colour>.*)")
# A comma between digits is a decimal mark, unless nothing else parts the ingredients.
_SEPARATORS = (";", r",(?!\d)|(?<!\d),", ",")
# Three thirds may be typed as 33% each.
_SLACK_PERCENT = 1.0


def _split(inside: str) -> list[str]:
    depth = np.cumsum([(c == "(") - (c == ")") for c in inside])
    for separator in _SEPARATORS:
        if cuts := [m.start() for m in re.finditer(separator, inside) if not depth[m.start()]]:
            ends = zip([-1, *cuts], [*cuts, len(inside)], strict=True)
            return [inside[start + 1 : end].strip() for start, end in ends]
    return [inside]


def ingredients_of(inside: str, text: str) -> tuple[list[str], Array]:
    """Split a mix into colours and fractions. Colours with no share divide the rest equally."""
    parts = _split(inside)
    if not 2 <= len(parts) <= MOST_INGREDIENTS or inside.lower().count("mix") >= MOST_INGREDIENTS:
        raise ShikisaError("mix_count", text=quote(text), limit=MOST_INGREDIENTS)
    found = [_SHARE_LAST.fullmatch(part) or _SHARE_FIRST.fullmatch(part) for part in parts]
    colours = [each["colour"] if each else part for each, part in zip(found, parts, strict=True)]
    shares = np.array([number(each["share"]) if each else np.nan for each in found])
    given = float(np.nansum(shares))
    unstated = np.isnan(shares)
    adds_up = given <= 100 if unstated.any() else abs(given - 100) <= _SLACK_PERCENT
    if (shares < 0).any() or not adds_up:
        raise ShikisaError("mix_shares", text=quote(text), total=given)
    shares[unstated] = (100 - given) / max(unstated.sum(), 1)
    return colours, shares / shares.sum()
