"""Place a colour among the Munsell chips, and name it."""

from dataclasses import dataclass, replace
from math import ceil

import numpy as np

from shikisa.arrays import Array, join
from shikisa.difference.delta_e import delta_e
from shikisa.difference.nearest import book_chips, munsell_lab, nearest_soil_chips
from shikisa.errors import check_choice
from shikisa.figures.figure import Axis, Figure, Series
from shikisa.figures.paint import Swatch
from shikisa.figures.table import Table, fixed
from shikisa.munsell.lattice import HUE_STEP
from shikisa.munsell.notation import format_hue, format_one
from shikisa.notation.fields import whole_number, within
from shikisa.notation.reasons import no_munsell
from shikisa.text import Words, message
from shikisa.views.atlas.picker import HUE_NAMES
from shikisa.views.chips import paint
from shikisa.views.colour import Colour, coordinates, describe, named
from shikisa.views.request import CONDITION_KEYS, Request, reads

_NEAREST = 6
# More ticks than this would touch on a phone.
_MOST_CHROMA_STEPS = 12
# Room in the wheel's hub, in chroma steps, so that the innermost chips do not overlap.
_HUB = 9


@dataclass(frozen=True)
class Atlas:
    """A colour among the chips. ``swatches`` go with the rows of ``nearest``."""

    colour: Colour
    exact: str
    name: Words
    hue: str
    value: int
    page: Figure
    wheel: Figure
    nearest: Table
    swatches: list[Swatch]
    coordinates: Table


@reads("colour", "hue", "value", *CONDITION_KEYS)
def atlas(r: Request) -> Atlas:
    """Report the colour with its own page and wheel, or with those of ``hue`` and ``value``."""
    viewing = r.under()
    with within("colour"):
        colour = describe(r["colour"], viewing)
        if colour.hvc is None:
            raise no_munsell(colour.xyz, viewing)
    H, V, C = colour.hvc
    own_hue = HUE_NAMES[round(H / HUE_STEP) - 1] if C else HUE_NAMES[1]
    hue = check_choice("hue", r["hue"] or own_hue, HUE_NAMES)
    plane = whole_number("value", r["value"], 1, 9) if r["value"] else min(max(round(V), 1), 9)
    nearest, swatches = _nearest(colour.hvc)
    return Atlas(
        colour,
        format_one(colour.hvc, 2),
        named(colour.iscc_nbs_name),
        hue,
        plane,
        _page(hue, colour.hvc if hue == own_hue or not C else None),
        _wheel(plane, colour.hvc if abs(V - plane) <= 0.5 else None),
        nearest,
        swatches,
        coordinates([colour], [message("field.colour")]),
    )


def _marker(hvc: Array, points: Array) -> Series:
    x, y = points.T
    return Series("dots", message("series.your_colour"), x, y, names=[format_one(hvc, 2)])


def hue_page(hue: str, reach: float) -> Figure:
    """Draw the chips of one hue, on a chroma axis that goes at least as far as ``reach``."""
    hvc = book_chips().hvc
    hvc = hvc[(hvc[:, 0] == HUE_STEP * (HUE_NAMES.index(hue) + 1)) | (hvc[:, 2] == 0)]
    top = float(max(hvc[:, 2].max(), reach))
    step = 2 * ceil(top / (2 * _MOST_CHROMA_STEPS))
    x = Axis(message("label.chroma"), (-1, top + 1), ticks=range(0, int(top) + 1, step))
    y = Axis(message("label.value"), (0, 10), ticks=range(11))
    series = [paint(hvc).at("tiles", hvc[:, :0:-1])]
    return Figure(f"page-{hue}", message("title.page", hue=hue), x, y, series, on_grey=True)


def _page(hue: str, marked: Array | None) -> Figure:
    if marked is None:
        return hue_page(hue, 0)
    page = hue_page(hue, marked[2])
    return replace(page, series=[*page.series, _marker(marked, marked[None, :0:-1])])


def _on_wheel(hue: Array, chroma: Array) -> Array:
    """Return places on the wheel, which runs clockwise from 5R at the top, as Munsell's does."""
    angle = np.radians((hue - 5) * 3.6)
    radius = np.where(chroma > 0, chroma + _HUB, 0)
    return join(radius * np.sin(angle), radius * np.cos(angle))


def _wheel(value: int, marked: Array | None) -> Figure:
    hvc = book_chips().hvc
    hvc = hvc[hvc[:, 1] == value]
    principal = np.arange(5.0, 100, 10)
    reach = np.array([hvc[np.abs(hvc[:, 0] - hue) <= 2.5, 2].max() for hue in principal]) + 4
    x, y = _on_wheel(principal, reach).T
    series = [
        paint(hvc).at("chips", _on_wheel(hvc[:, 0], hvc[:, 2])),
        Series("labels", "", x, y, names=[format_hue(hue) for hue in principal]),
    ]
    if marked is not None:
        series.append(_marker(marked, _on_wheel(marked[:1], marked[2:])))
    half = max(reach.max(), hvc[:, 2].max()) + _HUB + 2
    axis = Axis("", (-half, half))
    title = message("title.wheel", value=value)
    return Figure(f"wheel-v{value}", title, axis, axis, series, equal=True, on_grey=True)


def _nearest(hvc: Array) -> tuple[Table, list[Swatch]]:
    chips, labs = book_chips()
    lab = munsell_lab(hvc)
    best = np.argsort(delta_e(lab, labs), kind="stable")[:_NEAREST]
    gaps = join(*(delta_e(lab, labs[best], key) for key in ("ncdf", "ciede2000", "cie76")))
    names, painted = paint(chips[best])
    rows = [[name, *map(fixed, row)] for name, row in zip(names, gaps.tolist(), strict=True)]
    (soil,), (gap,) = nearest_soil_chips(hvc[None])
    header: list[Words] = [message("label.chip"), "NCDF", "CIEDE2000", "CIELAB"]
    note = message("note.soil_chip", chip=soil, gap=fixed(gap))
    return Table(message("title.nearest"), header, rows, note), painted
