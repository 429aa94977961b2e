"""Choose how a picture is calibrated, and say how far its readings can be trusted."""

from dataclasses import dataclass

from shikisa.arrays import Array
from shikisa.errors import check_range
from shikisa.figures.table import Table, fixed
from shikisa.notation.fields import within
from shikisa.photo.calibration import Calibration, as_shot, by_chart, by_grey
from shikisa.photo.chart import COLUMNS, published_XYZ
from shikisa.photo.marks import USUAL_CARD, Mark, card_XYZ
from shikisa.photo.picture import Picture
from shikisa.text import Text, Words, message


@dataclass(frozen=True)
class Patch:
    """``error`` is the CIEDE2000 by which a fit to the other 23 patches misses this one."""

    x: float
    y: float
    radius: float
    error: float


@dataclass(frozen=True)
class Trust:
    """``shikisa photo --json`` prints these fields: they are public."""

    method: str
    label: Text
    leave_one_out: float | None
    statement: Text
    patches: list[Patch]
    warnings: tuple[str, ...]
    notes: list[Text]


def radius_of(mark: Mark, picture: Picture) -> float:
    if mark.radius is None:
        return picture.usual_radius
    return check_range(message("label.spot_radius"), mark.radius, 0, max(picture.size))


def calibrate(
    picture: Picture,
    corners: Array | None = None,
    grey: Mark | None = None,
    card: str = USUAL_CARD,
    chart_XYZ: Array | None = None,
) -> Calibration:
    """A chart is better than a card, so it is the one used where there are both."""
    if corners is not None:
        return by_chart(picture, corners, published_XYZ() if chart_XYZ is None else chart_XYZ)
    if grey is None:
        return as_shot(picture)
    with within("card"):
        XYZ = card_XYZ(card)
    return by_grey(picture, grey.x, grey.y, radius_of(grey, picture), XYZ)


def trust(calibration: Calibration) -> Trust:
    method, chart, errors = calibration.method, calibration.chart, calibration.patch_errors
    statement, patches = message(f"trust.{method}"), []
    if chart and errors is not None:
        row, column = divmod(int(errors.argmax()), COLUMNS)
        mean, worst = fixed(errors.mean(), 1), fixed(errors.max(), 1)
        statement = message("trust.chart", mean=mean, worst=worst, row=row + 1, column=column + 1)
        patches = [
            Patch(x, y, chart.radius, error)
            for (x, y), error in zip(chart.centres.tolist(), errors.tolist(), strict=True)
        ]
    return Trust(
        method,
        message(f"level.{method}"),
        calibration.leave_one_out,
        statement,
        patches,
        calibration.warnings,
        [message(f"doubt.{code}") for code in calibration.warnings],
    )


def patches_table(how: Trust) -> Table | None:
    """The left-out errors, laid out as the chart is."""
    cells = [fixed(patch.error, 1) for patch in how.patches]
    rows = [[str(n // COLUMNS + 1), *cells[n : n + COLUMNS]] for n in range(0, len(cells), COLUMNS)]
    header: list[Words] = [message("label.patch_row"), *map(str, range(1, COLUMNS + 1))]
    return Table(message("title.patches"), header, rows) if rows else None
