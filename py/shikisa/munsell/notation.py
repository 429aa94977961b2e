"""Munsell notation as people write it."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from functools import cache, partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, is_missing
from shikisa.errors import ShikisaError, check_range, suggest
from shikisa.munsell.coordinates import as_hvc
from shikisa.munsell.paint_codes import PAINT_CODE, read_paint_code
from shikisa.munsell.suggestions import likely_notation
from shikisa.text import Text, message, quote

FAMILIES = ("R", "YR", "Y", "GY", "G", "BG", "B", "PB", "P", "RP")

HVC = tuple[float, float, float]

_NUMBER = r"(?:\d+(?:[.,]\d*)?|[.,]\d+)"
_HUE = rf"(?P<step>{_NUMBER}) ?(?P<family>YR|GY|BG|PB|RP|R|Y|G|B|P)"
_VALUE = rf"(?P<value>-?{_NUMBER})"
_CHROMATIC = re.compile(rf"{_HUE}[,;]? ?{_VALUE}(?: ?/ ?|[,;]? |;)(?P<chroma>-?{_NUMBER})")
# As in the names of files and variables, which cannot hold a space or a slash.
_UNDERSCORED = re.compile(rf"{_HUE}[_ ]?{_VALUE}[_/](?P<chroma>{_NUMBER})")
_NO_CHROMA = re.compile(rf"{_HUE} ?{_VALUE} ?/?")
_NEUTRAL = re.compile(rf"N ?(?P<value>{_NUMBER})(?: ?/ ?| )?(?P<chroma>(?<=[/ ]){_NUMBER})?")
_GLEY = re.compile(rf"GLEY ?[12] ?{_VALUE} ?/ ?(?:N|{_HUE}(?: ?/ ?(?P<chroma>{_NUMBER}))?)")
# The gley charts' own order, with the value first.
_VALUE_FIRST = re.compile(rf"{_VALUE} ?/ ?N")
_WETNESS = r"MOIST|DRY|WET|湿[潤土色]?|風?乾[燥土色]?"
_WETNESS_NOTE = re.compile(rf"[ ,;]*\(?(?:{_WETNESS})\)?\.?$|^\(?(?:{_WETNESS})\)?[ :,]*")
_LOOKS_MUNSELL = re.compile(rf"{_NUMBER} ?[A-DF-Z]|N ?[\d.-]|GLEY|[A-Z]{{1,2}} ?{_NUMBER} ?/")
_DASHES = str.maketrans(dict.fromkeys("−‐‑‒–—﹣", "-") | {"、": ",", "・": "/", "。": "."})
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"))


def tidy(text: str) -> str:
    """Normalise text to half-width characters, ASCII minus signs and single spaces."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).translate(_DASHES).translate(_INVISIBLE)
        # In kana mode the minus key types a long-vowel mark.
        text = re.sub(r"(?<![ぁ-ヿ])ー", "-", text)
    return " ".join(text.split())


def looks_like_munsell(text: str) -> bool:
    upper = _WETNESS_NOTE.sub("", text.upper(), 1)
    is_other = PAINT_CODE.fullmatch(upper) or _VALUE_FIRST.fullmatch(upper)
    return bool(_LOOKS_MUNSELL.match(upper) or is_other or likely_notation(upper))


def read_munsell(typed: str) -> tuple[HVC, Text | None]:
    """Read a notation as H, V, C, with a note on anything that had to be assumed."""
    text = _WETNESS_NOTE.sub("", tidy(typed).upper(), 1)
    shown = quote(typed.strip())
    try:
        return _read(text, shown)
    except ShikisaError as error:
        likely = None if error.code == "paint_code" else likely_notation(text)
        raise (suggest(error, likely) if likely and _is_notation(likely) else error) from None


def _is_notation(text: str) -> bool:
    try:
        _read(text, text)
    except ShikisaError:
        return False
    return True


def _read(text: str, shown: str) -> tuple[HVC, Text | None]:
    if found := PAINT_CODE.fullmatch(text):
        hvc, is_confirmed = read_paint_code(found, shown)
        code = "note.paint_code" if is_confirmed else "note.paint_code_likely"
        return hvc, message(code, text=shown, munsell=format_one(hvc, 2))
    if (
        found := _CHROMATIC.fullmatch(text)
        or _UNDERSCORED.fullmatch(text)
        or _NEUTRAL.fullmatch(text)
        or _VALUE_FIRST.fullmatch(text)
    ):
        return _checked(found.groupdict(), shown), None
    if found := _GLEY.fullmatch(text):
        parts = found.groupdict()
        if parts["family"] and not parts["chroma"]:
            hvc = _checked(parts | {"chroma": "1"}, shown)
            return hvc, message("note.gley", munsell=format_one(hvc))
        return _checked(parts, shown), None
    if _NO_CHROMA.fullmatch(text):
        raise ShikisaError("munsell_no_chroma", text=shown)
    if found := _CHROMATIC.match(text) or _NEUTRAL.match(text):
        raise ShikisaError("trailing", text=shown, rest=quote(text[found.end() :].strip()))
    raise ShikisaError("munsell", text=shown)


def _checked(parts: dict[str, Any], shown: str) -> HVC:
    step, value, chroma = (
        float((parts.get(key) or "0").replace(",", ".")) for key in ("step", "value", "chroma")
    )
    if step > 10:
        raise ShikisaError("munsell_hue", text=shown)
    if not 0 <= value <= 10:
        raise ShikisaError("munsell_value", text=shown)
    if not 0 <= chroma < 1000:
        raise ShikisaError("munsell_chroma", text=shown)
    if chroma == 0:
        return 100.0, value, 0.0
    if not parts.get("family"):
        raise ShikisaError("neutral_chroma", text=shown)
    return (10 * FAMILIES.index(parts["family"]) + step) or 100.0, value, chroma


def parse_munsell(notation: str | Iterable[Any]) -> Array:
    """Read Munsell notation as H, V, C.

    Parameters
    ----------
    notation : str or array_like of str, shape (...)
        Such as ``"5YR 7/4"``, ``"N 5"`` or ``"GLEY1 5/N"``, in any letter case or character
        width. A JPMA paint code, such as ``"22-80H"``, gives its nominal notation. A pandas column
        may have gaps.

    Returns
    -------
    ndarray, shape (..., 3)
        Hue number (0–100: 5R is 5, 5YR is 15), value and chroma. NaN for an item that is missing,
        masked or blank.

    Raises
    ------
    ShikisaError
        If a notation cannot be read. The message gives its index, or its pandas label.

    References
    ----------
    ASTM D1535, Standard Practice for Specifying Color by the Munsell System.

    Examples
    --------
    >>> import shikisa
    >>> shikisa.parse_munsell(["5YR 7/4", None, "N 5"])
    array([[ 15.,   7.,   4.],
           [ nan,  nan,  nan],
           [100.,   5.,   0.]])
    """
    texts = _as_objects(notation)
    known: dict[str, HVC] = {}
    rows = np.full((texts.size, 3), np.nan)
    for position, text in enumerate(texts.flat):
        # A blank cell is a gap, but one blank string on its own is more likely a mistake.
        if is_missing(text) or (texts.ndim and isinstance(text, str) and not text.strip()):
            continue
        try:
            if not isinstance(text, str):
                raise ShikisaError("munsell", text=quote(text))
            if text not in known:
                known[text] = read_munsell(text)[0]
        except ShikisaError as error:
            if texts.ndim:
                place = message("place.index", index=_index_of(position, texts.shape, notation))
                error.text = message("place.reason", place=place, reason=error.text)
            raise
        rows[position] = known[text]
    return rows.reshape(*texts.shape, 3)


def _as_objects(notation: Any) -> Array:
    """Convert text, an array, a table or any iterable to an object array; masked is None."""
    if isinstance(notation, np.ndarray):
        return np.where(getattr(notation, "mask", False), np.array(None), notation.astype(object))
    is_single = isinstance(notation, str | bytes) or not isinstance(notation, Iterable)
    is_array_like = hasattr(notation, "__array__")
    return np.array(notation if is_single or is_array_like else list(notation), dtype=object)


def _index_of(position: int, shape: tuple[int, ...], notation: Any) -> str:
    """Spell an item's index: by pandas' labels if it has them, or else counting from 0."""
    labels = getattr(notation, "axes", None) or [range(size) for size in shape]
    index = np.unravel_index(position, shape)
    return ", ".join(quote(axis[at]) for axis, at in zip(labels, index, strict=True))


def labelled(hues: Array, values: Array, chromas: Array) -> Array:
    """Read H, V, C from a table's three columns, whose hues are spelt as 2.5YR or N."""
    names = hues.tolist()
    numbers = {name: read_munsell(f"{name} 5/{int(name != 'N')}")[0][0] for name in set(names)}
    return np.stack([[numbers[name] for name in names], values, chromas], axis=-1)


def format_hue(H: float, decimals: int = 1) -> str:
    hue = round(H % 100, decimals) or 100.0
    family = int(-(-hue // 10)) - 1
    return _trim(hue - 10 * family, decimals) + FAMILIES[family]


def format_one(hvc: Iterable[float], decimals: int = 1) -> str:
    H, V, C = hvc
    if not np.isfinite(V + C + (H if C else 0)):
        return ""
    if round(C, decimals) == 0:
        return f"N {_trim(V, decimals)}"
    return f"{format_hue(H, decimals)} {_trim(V, decimals)}/{_trim(C, decimals)}"


def as_written(hvc: Array) -> Array:
    """Round to the one decimal that is shown. NumPy alone would round some near ties wrongly."""
    rounded = hvc.round(1)
    ties = np.abs(np.abs(hvc - rounded) - 0.05) < 1e-9
    rounded[ties] = [round(each, 1) for each in hvc[ties].tolist()]
    return rounded


def format_rows(hvc: Array) -> list[str]:
    """Format (n, 3) colours as ``format_one`` does, but quickly, by spelling each part once."""
    hue = cache(format_hue)
    trimmed = cache(partial(_trim, decimals=1))
    H, V, C = as_written(hvc).T
    is_chromatic = np.isfinite(H + V + C) & (C > 0)
    return [
        f"{hue(h)} {trimmed(v)}/{trimmed(c)}" if is_usual else format_one((h, v, c))
        for h, v, c, is_usual in zip(
            *(each.tolist() for each in (H, V, C, is_chromatic)), strict=True
        )
    ]


def _trim(number: float, decimals: int) -> str:
    text = f"{number:z.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def format_munsell(hvc: ArrayLike, decimals: int = 1) -> Any:
    """Write H, V, C as Munsell notation.

    Parameters
    ----------
    hvc : array_like, shape (..., 3)
        Munsell hue number (0–100: 5R is 5, 5YR is 15), value (0–10) and chroma (0 or more).
    decimals : int, default 1
        The most decimal places to show, from 0 to 12.

    Returns
    -------
    str or list
        A string for one colour, or nested lists of shape (...). ``""`` where a coordinate is
        missing or out of range.

    References
    ----------
    ASTM D1535, Standard Practice for Specifying Color by the Munsell System.

    Examples
    --------
    >>> import shikisa
    >>> shikisa.format_munsell([[15, 7, 4], [100, 5, 0]])
    ['5YR 7/4', 'N 5']
    """
    rows = as_hvc(hvc)
    decimals = int(check_range("decimals", decimals, 0, 12))
    texts = [format_one(row, decimals) for row in rows.reshape(-1, 3).tolist()]
    return np.array(texts, dtype=object).reshape(rows.shape[:-1]).tolist()
