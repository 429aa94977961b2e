"""Place the real chips in three dimensions, and pick out a hue page or a value plane."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from shikisa.arrays import Array, frozen, join
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.difference.rings import neutral_position, plane_of_chips, positions
from shikisa.errors import check_choice
from shikisa.figures.figure import Series
from shikisa.munsell.conversion import munsell_to_XYZ
from shikisa.munsell.lattice import HUE_STEP
from shikisa.notation.fields import whole_number
from shikisa.text import Words, message
from shikisa.views.atlas.picker import HUE_NAMES
from shikisa.views.chips import is_light, paint
from shikisa.views.request import Request, reads

SOLIDS = ("munsell", "cielab", "corrected")
_VALUES = range(1, 10)
# Munsell's cylinder is drawn at about CIELAB's size, and with 5Y along b*.
_UNITS_PER_VALUE = 10
_UNITS_PER_CHROMA = 5
_DEGREES_PER_HUE = 3.6
# At its true height the solid is a flat disc, whose planes hide each other.
_STRETCH = 2.5
_LABEL_GAP = 17
_POLE = 140

# A label's words, and its point in each solid.
_Label = tuple[Words, Array]


@dataclass(frozen=True)
class Places:
    """Points as (n, 3) across, along and up, in each solid. The origin is the axis's middle."""

    munsell: list[list[float]]
    cielab: list[list[float]]
    corrected: list[list[float]]


@dataclass(frozen=True)
class Solid:
    """The real chips, then N 1 to N 9. ``chips`` has their names and colours, and no points."""

    chips: Series
    places: Places
    pole: int
    stretch: float


@dataclass(frozen=True)
class SolidSlice:
    """The chips picked out, by their indices, and their labels.

    ``tips`` are the outermost chips of each hue and value, which settle the picture's size.
    ``turn`` and ``tilt`` are the angles, in degrees, from which they are best seen.
    """

    name: Words
    chips: list[int]
    tips: list[int]
    labels: list[Words]
    label_places: Places
    turn: int
    tilt: int
    dark: bool


@cache
def _notations() -> Array:
    chips = np.concatenate([plane_of_chips(value).reshape(-1, 3) for value in _VALUES])
    greys = [(100, value, 0) for value in _VALUES]
    return frozen(np.vstack([chips[np.isfinite(chips[:, 0])], greys]))


@cache
def _points() -> Array:
    """Place every chip in every solid, shape (solids, chips, 3)."""
    H, V, C = _notations().T
    angle = np.radians(_DEGREES_PER_HUE * H)
    radius = _UNITS_PER_CHROMA * C
    solids = [join(radius * np.cos(angle), radius * np.sin(angle), _UNITS_PER_VALUE * V)]
    L = XYZ_to_Lab(munsell_to_XYZ(_notations()), MUNSELL_CONDITION.white)[:, 0]
    for space in SOLIDS[1:]:
        chips = [positions(v, space)[np.isfinite(plane_of_chips(v)[..., 0])] for v in _VALUES]
        greys = [neutral_position(value, space) for value in _VALUES]
        solids.append(np.column_stack([np.vstack(chips + greys), L]))
    return frozen((np.array(solids) - [0, 0, 50]) * [1, 1, _STRETCH])


def _places(points: Array) -> Places:
    return Places(*points.round(2).tolist())


@reads()
def solid(_: Request) -> Solid:
    chips = paint(_notations()).at("chips", np.empty((0, 2)))
    return Solid(chips, _places(_points()), _POLE, _STRETCH)


def _beyond(chip: int, gap: float) -> Array:
    """Return the point that is ``gap`` further from the axis than a chip, in each solid."""
    point = _points()[:, chip]
    outwards = point * [1, 1, 0]
    moved: Array = point + gap * outwards / np.linalg.norm(outwards, axis=1, keepdims=True)
    return moved


def _hue_labels(among: Array) -> list[_Label]:
    """Label 5R, 5YR and so on, each beyond its most vivid chip."""
    H, _, C = _notations().T
    labels: list[_Label] = []
    for step in range(1, len(HUE_NAMES), 4):
        chromas = C * (among & (HUE_STEP * (step + 1) == H))
        if chromas.any():
            labels.append((HUE_NAMES[step], _beyond(int(chromas.argmax()), _LABEL_GAP)))
    return labels


def _page_labels(page: Array, hue: str) -> list[_Label]:
    """Label each row's value across the axis, and the hue and chroma at the page's tip."""
    _, V, C = _notations().T
    tip = int((C * page).argmax())
    outwards = _beyond(tip, _LABEL_GAP) - _points()[:, tip]
    rows = [(f"{V[grey]:g}/", _points()[:, grey] - outwards) for grey in np.flatnonzero(C == 0)]
    return [*rows, (f"{hue} /{C[tip]:g}", _beyond(tip, 2.2 * _LABEL_GAP))]


@reads("solid", "slice", "hue", "value")
def solid_slice(r: Request) -> SolidSlice:
    check_choice("solid", r["solid"], SOLIDS)
    return _slice(r["slice"], r["hue"], r["value"])


def _slice(kind: str, hue_name: str, typed_value: str) -> SolidSlice:
    H, V, C = _notations().T
    if kind:
        check_choice("slice", kind, ("hue", "value"))
    name: Words = ""
    picked = np.full(len(H), True)
    # From here the light yellows are at one side, and the dark blues at the other.
    turn = 80
    tilt = 12
    dark = True
    if kind == "hue":
        hue = HUE_STEP * (HUE_NAMES.index(check_choice("hue", hue_name, HUE_NAMES)) + 1)
        picked = (hue == H) | (C == 0)
        name = message("solid.page", hue=hue_name)
        turn = round(_DEGREES_PER_HUE * hue)
        tilt = 5
        dark = False
    elif kind == "value":
        value = whole_number("value", typed_value, 1, 9)
        picked = value == V
        name = message("solid.plane", value=value)
        turn = 0
        tilt = 60
        dark = is_light(value)
    labels = _page_labels(picked, hue_name) if kind == "hue" else _hue_labels(picked)
    if kind != "value":
        for end, height in (("white", _POLE + 9), ("black", -_POLE - 9)):
            labels.append((message(f"solid.{end}"), np.tile([0, 0, height], (len(SOLIDS), 1))))
    texts, points = zip(*labels, strict=True)
    chips = np.flatnonzero(picked).tolist()
    # Chips come in order of chroma, so the last of each spoke is its tip.
    tips = list({(H[chip], V[chip], C[chip] > 0): chip for chip in chips}.values())
    return SolidSlice(
        name, chips, tips, list(texts), _places(np.stack(points, axis=1)), turn, tilt, dark
    )
