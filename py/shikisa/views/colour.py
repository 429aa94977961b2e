"""Describe a typed colour in every space, with its names."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import MUNSELL_CONDITION, Condition
from shikisa.colorimetry.spaces import (
    Lab_to_LCh,
    XYZ_to_Hunter,
    XYZ_to_Lab,
    XYZ_to_Luv,
    XYZ_to_uv,
    XYZ_to_xyY,
)
from shikisa.colorimetry.srgb import XYZ_to_sRGB, to_bytes
from shikisa.errors import ShikisaError
from shikisa.figures.paint import swatch
from shikisa.figures.table import NOTHING, Table, listed
from shikisa.munsell.forward import is_extrapolated, munsell_to_xyY
from shikisa.munsell.names import iscc_nbs_name, soil_name
from shikisa.munsell.notation import format_one
from shikisa.munsell.uncertainty import is_uncertain
from shikisa.notation.reasons import no_munsell
from shikisa.notation.spaces import CONDITIONAL, measure
from shikisa.notation.typed import read_colour
from shikisa.text import Text, Words, message


@dataclass(frozen=True, eq=False)
class Colour:
    """A colour in every space. ``shikisa convert --json`` prints the fields, which are public."""

    illuminant: str
    observer: int
    munsell: str | None
    hvc: Array | None
    lab: Array
    lch: Array
    xyz: Array
    xyY: Array
    uv: Array
    luv: Array
    hunter: Array
    rgb: Array
    hex: str
    in_gamut: bool
    p3: str | None
    in_p3: bool
    extrapolated: bool
    estimated: bool
    iscc_nbs_name: str | None
    soil_name: str | None
    notes: tuple[Text, ...]


# While one of a pair is being typed, the other is not worked out again.
@lru_cache(maxsize=16)
def describe(text: str, viewing: Condition = MUNSELL_CONDITION) -> Colour:
    """Describe a typed colour. If it has no Munsell notation, a note gives the reason."""
    typed = read_colour(text, viewing)
    white = viewing.white
    XYZ, hvc = (rows[0] for rows in measure(typed.space, typed.values[None], viewing))
    if not np.isfinite(XYZ).all():
        raise ShikisaError(_why_no_XYZ(typed.space, hvc))
    has_munsell = bool(np.isfinite(hvc).all())
    by_spectrum = viewing != MUNSELL_CONDITION and typed.space in ("munsell", *CONDITIONAL)
    extrapolated = has_munsell and bool(is_extrapolated(hvc))
    lab = XYZ_to_Lab(XYZ, white)
    notes = [typed.note] if typed.note else []
    if not has_munsell:
        notes.append(message("note.no_munsell", reason=no_munsell(XYZ, viewing).text))
    elif by_spectrum and typed.space == "munsell":
        notes.append(message("note.estimated", condition=str(viewing)))
    elif by_spectrum:
        notes.append(message("note.munsell_estimated"))
    if is_uncertain(hvc[None])[0]:
        notes.append(message("note.extrapolated"))
    painted = swatch(XYZ, white)
    if not painted.in_gamut:
        notes.append(message("note.outside_srgb"))
    return Colour(
        illuminant=viewing.illuminant,
        observer=viewing.observer,
        munsell=format_one(hvc) or None,
        hvc=hvc if has_munsell else None,
        lab=typed.values if typed.space == "lab" else lab,
        lch=Lab_to_LCh(lab),
        xyz=XYZ,
        xyY=XYZ_to_xyY(XYZ, white),
        uv=XYZ_to_uv(XYZ, white),
        luv=XYZ_to_Luv(XYZ, white),
        hunter=XYZ_to_Hunter(XYZ, white),
        rgb=to_bytes(XYZ_to_sRGB(XYZ, white)),
        **vars(painted),
        extrapolated=extrapolated,
        estimated=bool(typed.ingredients) or (by_spectrum and has_munsell),
        iscc_nbs_name=str(iscc_nbs_name(hvc)) or None,
        soil_name=str(soil_name(hvc)) or None,
        notes=tuple(notes),
    )


def _why_no_XYZ(space: str, hvc: Array) -> str:
    if space != "munsell":
        return "impossible"
    return "no_spectrum" if np.isfinite(munsell_to_xyY(hvc)).all() else "no_such_munsell"


def named(english: str | None) -> Words:
    """Return a standard English colour name, with a word-by-word gloss for Japanese."""
    if not english:
        return NOTHING
    gloss: Words = ""
    for part in english.split():
        gloss = message("words.joined", first=gloss, second=message(f"name.{part}"))
    return message("words.glossed", english=english, gloss=gloss)


def coordinates(colours: Sequence[Colour], headings: Sequence[Words]) -> Table:
    """Tabulate the colours in every space, with a column for each colour."""
    rows: list[list[Words]] = [
        [message("space.munsell"), *(c.munsell or NOTHING for c in colours)],
        [message("space.iscc_nbs"), *(named(c.iscc_nbs_name) for c in colours)],
        [message("space.soil"), *(named(c.soil_name) for c in colours)],
        ["L* a* b*", *(listed(c.lab) for c in colours)],
        ["L* C* h", *(listed(c.lch) for c in colours)],
        ["X Y Z", *(listed(c.xyz) for c in colours)],
        ["x y", *(listed(c.xyY[:2], 4) for c in colours)],
        ["u′ v′", *(listed(c.uv, 4) for c in colours)],
        ["L* u* v*", *(listed(c.luv) for c in colours)],
        ["Hunter L a b", *(listed(c.hunter) for c in colours)],
        ["sRGB", *(f"{c.hex}  {listed(c.rgb, 0)}" for c in colours)],
    ]
    if not any(colour.soil_name for colour in colours):
        del rows[2]
    title = message(
        "title.coordinates", condition=f"{colours[0].illuminant}/{colours[0].observer}°"
    )
    return Table(title, [message("label.space"), *headings], rows)
