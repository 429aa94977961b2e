"""Typed colours as arrays."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from os import PathLike
from typing import Any

import numpy as np

from shikisa.arrays import Array, is_missing
from shikisa.colorimetry.condition import Condition, parse_observer
from shikisa.colorimetry.lights import Illuminant
from shikisa.errors import ShikisaError
from shikisa.files.lamps import light_from
from shikisa.text import quote, translate
from shikisa.views.colour import Colour, describe


@dataclass(frozen=True, eq=False)
class ParsedColours:
    """What `parse_colour` returns. Each array has the shape of the input, and a last axis of 3."""

    lab: Array
    XYZ: Array
    hvc: Array
    illuminant: str
    observer: int
    notes: list[str] = field(default_factory=list)
    condition: Condition = field(default_factory=Condition, repr=False)


def viewing_of(illuminant: Illuminant | PathLike[str], observer: int) -> Condition:
    return Condition(light_from(illuminant), parse_observer(observer))


def _is_gap(cell: Any) -> bool:
    return not cell.strip() if isinstance(cell, str) else is_missing(cell)


def _cells(text: Any) -> Array:
    if isinstance(text, np.ma.MaskedArray):
        return np.where(np.ma.getmaskarray(text), np.array(None), text.data.astype(object))
    is_lazy = isinstance(text, Iterable) and not hasattr(text, "__getitem__")
    return np.array(list(text) if is_lazy else text, dtype=object)


def _described(cell: Any, viewing: Condition) -> Colour:
    if not isinstance(cell, str):
        raise ShikisaError("not_colour_text", value=quote(cell))
    return describe(cell, viewing)


def parse_colour(
    text: str | Iterable[str | None],
    illuminant: Illuminant | PathLike[str] = "C",
    observer: int = 2,
) -> ParsedColours:
    """Read a colour in any notation that the page takes, or many of them.

    Parameters
    ----------
    text : str or array_like of str, shape (...)
        Such as ``"5YR 7/4"``, ``"lab(70 10 20)"`` or ``"#c8a88a"``. In a list or a pandas column,
        a gap gives a row of NaN.
    illuminant : str, Spectrum or path, default "C"
        What the result is under, and what typed Lab, XYZ and the like are taken to be under.
    observer : {2, 10}, default 2
        The standard observer, in degrees.

    Returns
    -------
    ParsedColours
        ``lab``, ``XYZ`` (Y 0–100) and ``hvc``, each of shape (..., 3); ``hvc`` is NaN for a colour
        with no Munsell notation. ``notes`` says what was assumed or estimated.

    Raises
    ------
    ShikisaError
        If a text is not a colour. The message names its position.

    References
    ----------
    CIE 015:2018, *Colorimetry*; ASTM D1535, *Specifying Color by the Munsell System*.

    Examples
    --------
    >>> parse_colour("2.5YR 7/4").lab.round(1)
    array([70.9, 12.3, 16.8])
    >>> parse_colour(["N 5", "lab(50 0 0)", None]).hvc[:, 1].round(2)
    array([5. , 4.9, nan])
    """
    viewing, cells = viewing_of(illuminant, observer), _cells(text)
    lab, XYZ, hvc = np.full((3, *cells.shape, 3), np.nan)
    known: dict[str, Colour] = {}
    for at, cell in np.ndenumerate(cells):
        if cells.ndim and _is_gap(cell):
            continue
        if not (isinstance(cell, str) and cell in known):
            try:
                colour = _described(cell, viewing)
            except ShikisaError as error:
                if not cells.ndim:
                    raise
                index = ", ".join(map(str, at))
                raise ShikisaError("in_item", index=index, reason=error.text) from None
            known[cell] = colour
        colour = known[cell]
        lab[at], XYZ[at] = colour.lab, colour.xyz
        hvc[at] = np.nan if colour.hvc is None else colour.hvc
    notes = [
        f"{quote(typed)}: {translate(note)}" for typed, each in known.items() for note in each.notes
    ]
    return ParsedColours(lab, XYZ, hvc, viewing.illuminant, viewing.observer, notes, viewing)
