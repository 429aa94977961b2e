"""Say how far the readings of a calibrated picture can be trusted."""

from dataclasses import dataclass

from shikisa.figures.table import Table, fixed
from shikisa.photo.calibration import Calibration
from shikisa.photo.chart import COLUMNS
from shikisa.text import Text, Words, message


@dataclass(frozen=True)
class Patch:
    """A chart's patch. ``error`` is the CIEDE2000 by which a fit to the other 23 misses it."""

    x: float
    y: float
    radius: float
    error: float


@dataclass(frozen=True)
class Trust:
    """A calibration's method, error and warnings. ``shikisa photo --json`` prints these fields."""

    method: str
    label: Text
    leave_one_out: float | None
    statement: Text
    patches: list[Patch]
    warnings: tuple[str, ...]
    notes: list[Text]


def trust(calibration: Calibration) -> Trust:
    method = calibration.method
    chart = calibration.chart
    errors = calibration.patch_errors
    statement = message(f"trust.{method}")
    patches = []
    if chart and errors is not None:
        row, column = divmod(int(errors.argmax()), COLUMNS)
        mean = fixed(errors.mean(), 1)
        worst = fixed(errors.max(), 1)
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
    """Tabulate the patches' left-out errors in the chart's layout."""
    cells = [fixed(patch.error, 1) for patch in how.patches]
    rows = [[str(n // COLUMNS + 1), *cells[n : n + COLUMNS]] for n in range(0, len(cells), COLUMNS)]
    header: list[Words] = [message("label.patch_row"), *map(str, range(1, COLUMNS + 1))]
    return Table(message("title.patches"), header, rows) if rows else None
