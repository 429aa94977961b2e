"""The report on a picture's spots: the colour of each, and the differences between them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import MUNSELL_CONDITION, Condition
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.difference.delta_e import delta_e
from shikisa.difference.nearest import book_chips, nearest_chips, nearest_soil_chips
from shikisa.figures.paint import Swatch, swatch
from shikisa.figures.table import NOTHING, Table, fixed, listed
from shikisa.munsell.conversion import XYZ_to_munsell, munsell_to_XYZ
from shikisa.munsell.names import iscc_nbs_name, soil_name
from shikisa.munsell.notation import format_one
from shikisa.notation.reasons import no_munsell
from shikisa.photo.calibration import Calibration
from shikisa.photo.marks import Mark
from shikisa.photo.picture import Picture, spot_radius
from shikisa.photo.spots import measure_spot
from shikisa.text import Text, Words, message, translate
from shikisa.views.colour import named
from shikisa.views.photo.trust import Trust, trust

# With more points than this, each is compared with the first alone.
MOST_PAIRED = 24
# The page offers a chip of the soil book only within this CIEDE2000.
_NEAR_SOIL = 10.0


@dataclass(frozen=True, eq=False)
class Point:
    """One spot's colour. ``shikisa photo --json`` prints these fields."""

    name: str
    x: float
    y: float
    radius: float
    munsell: str | None
    hvc: Array
    lab: Array
    xyz: Array
    swatch: Swatch
    iscc_nbs_name: str | None
    soil_name: str | None
    nearest_chip: str
    chip_delta_e: float
    soil_chip: str
    soil_chip_delta_e: float
    spread: float
    warnings: tuple[str, ...]
    notes: list[Text]


@dataclass(frozen=True)
class Gap:
    """The difference between two points, which are given by their indices."""

    first: int
    second: int
    ciede2000: float
    ncdf: float


@dataclass(frozen=True)
class SpotReport:
    """Every spot and difference. ``shikisa photo --json`` prints these fields."""

    illuminant: str
    observer: int
    points: list[Point]
    differences: list[Gap]
    calibration: Trust


@dataclass(frozen=True)
class Card:
    """One point as the page shows it. ``exact`` is its notation for the other views."""

    name: Words
    level: Words
    exact: str
    facts: list[tuple[Words, Words]]


def measure_point(picture: Picture, how: Calibration, mark: Mark, viewing: Condition) -> Point:
    radius = spot_radius(picture, mark.radius)
    XYZ, spread, warnings = measure_spot(picture, how, mark.x, mark.y, radius)
    hvc = XYZ_to_munsell(XYZ)
    white = MUNSELL_CONDITION.white
    (chip,), (gap,) = nearest_chips(XYZ_to_Lab(XYZ, white)[None], book_chips())
    nearest = format_one(book_chips().hvc[chip])
    (soil_chip,), (soil_gap,) = nearest_soil_chips(hvc[None])
    # The soil book has odd chromas and half values, which lie between the renotation's chips.
    if soil_gap < gap:
        nearest = soil_chip
        gap = soil_gap
    notes = [message(f"doubt.{code}") for code in warnings]
    if np.isnan(hvc).any():
        notes.append(message("note.no_munsell", reason=no_munsell(XYZ, MUNSELL_CONDITION).text))
    seen = XYZ
    if viewing != MUNSELL_CONDITION:
        seen = munsell_to_XYZ(hvc, viewing.light, viewing.observer)
        notes.append(message("note.estimated", condition=str(viewing)))
    return Point(
        mark.name,
        mark.x,
        mark.y,
        radius,
        format_one(hvc) or None,
        hvc,
        XYZ_to_Lab(seen, viewing.white),
        seen,
        swatch(XYZ, white),
        str(iscc_nbs_name(hvc)) or None,
        str(soil_name(hvc)) or None,
        nearest,
        float(gap),
        soil_chip,
        float(soil_gap),
        spread,
        warnings,
        notes,
    )


def measure_points(
    picture: Picture,
    how: Calibration,
    marks: Sequence[Mark],
    viewing: Condition = MUNSELL_CONDITION,
    measure: Callable[[Picture, Calibration, Mark, Condition], Point] = measure_point,
) -> SpotReport:
    """Measure and compare the marked spots. One with no name is given its number.

    The page passes a ``measure`` that remembers its results.
    """
    points = [
        replace(measure(picture, how, mark._replace(name=""), viewing), name=mark.name or str(n))
        for n, mark in enumerate(marks, start=1)
    ]
    return SpotReport(viewing.illuminant, viewing.observer, points, _gaps(points), trust(how))


def _gaps(points: list[Point]) -> list[Gap]:
    """Compare every two points, or each with the first if there are many."""
    pairs = [(0, n) for n in range(1, len(points))]
    if len(points) <= MOST_PAIRED:
        pairs = list(combinations(range(len(points)), 2))
    first = [points[n].lab for n, _ in pairs]
    second = [points[n].lab for _, n in pairs]
    ciede2000 = delta_e(first, second, "ciede2000").tolist()
    ncdf = delta_e(first, second, "ncdf").tolist()
    return [Gap(*pair, ciede2000[n], ncdf[n]) for n, pair in enumerate(pairs)]


def card(point: Point, how: Trust) -> Card:
    level = how.label
    if how.leave_one_out is not None:
        level = message("words.level_error", level=level, error=fixed(how.leave_one_out, 1))
    chip = message("words.chip_gap", chip=point.nearest_chip, gap=fixed(point.chip_delta_e, 1))
    facts: list[tuple[Words, Words]] = [
        (message("label.nearest_chip"), chip),
        (f"L* a* b* ({MUNSELL_CONDITION})", listed(point.lab, 1)),
        (message("label.spread"), f"ΔE {fixed(point.spread, 1)}"),
    ]
    if point.soil_name:
        facts.insert(1, (message("space.soil"), named(point.soil_name)))
    if point.soil_chip_delta_e < _NEAR_SOIL:
        soil = message(
            "words.chip_gap", chip=point.soil_chip, gap=fixed(point.soil_chip_delta_e, 1)
        )
        facts.insert(1, (message("label.soil_chip"), soil))
    return Card(named(point.iscc_nbs_name), level, format_one(point.hvc, 2), facts)


def points_table(report: SpotReport) -> Table:
    how = report.calibration
    error = NOTHING if how.leave_one_out is None else fixed(how.leave_one_out, 1)
    rows: list[list[Words]] = [
        [
            point.name,
            point.munsell or NOTHING,
            error,
            named(point.iscc_nbs_name),
            point.nearest_chip,
            listed(point.lab, 1),
            fixed(point.spread, 1),
        ]
        for point in report.points
    ]
    header: list[Words] = [
        *(message(key) for key in ("label.spot", "space.munsell", "label.chart_error")),
        *(message(key) for key in ("label.colour_name", "label.nearest_chip")),
        "L* a* b*",
        message("label.spread"),
    ]
    condition = f"{report.illuminant}/{report.observer}°"
    return Table(message("title.spots", level=how.label, condition=condition), header, rows)


def gaps_table(report: SpotReport) -> Table:
    names = [point.name for point in report.points]
    rows = [
        [f"{names[gap.first]} – {names[gap.second]}", fixed(gap.ciede2000, 1), fixed(gap.ncdf, 1)]
        for gap in report.differences
    ]
    return Table(message("title.spot_gaps"), [message("label.spot"), "CIEDE2000", "NCDF"], rows)


def point_columns(report: SpotReport, language: str) -> dict[str, Array | list[str]]:
    """Return the columns of the CSV file, which Batch reads back. Their names are public."""
    points = report.points
    how = report.calibration
    lab = np.reshape([point.lab for point in points], (-1, 3))

    def texts(field: str) -> list[str]:
        return [getattr(point, field) or "" for point in points]

    def numbers(field: str) -> Array:
        return np.array([getattr(point, field) for point in points], float)

    return {
        "name": texts("name"),
        **dict(zip("Lab", lab.T, strict=True)),
        "munsell": texts("munsell"),
        "illuminant": [report.illuminant] * len(points),
        "observer": np.full(len(points), report.observer),
        "calibration": [how.method] * len(points),
        "leave_one_out": np.full(len(points), how.leave_one_out, float),
        **{field: texts(field) for field in ("iscc_nbs_name", "soil_name", "nearest_chip")},
        **{field: numbers(field) for field in ("chip_delta_e", "spread")},
        "soil_chip": texts("soil_chip"),
        "soil_chip_delta_e": numbers("soil_chip_delta_e"),
        **{f"pixel_{field}": numbers(field) for field in ("x", "y", "radius")},
        "warning": [
            " ".join(translate(note, language) for note in (*point.notes, *how.notes))
            for point in points
        ],
    }
