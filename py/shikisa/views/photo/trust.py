"""Say how far the readings of a calibrated picture can be trusted."""

from dataclasses import dataclass

from shikisa.figures.table import Table, fixed
from shikisa.photo.calibration import LEAST_KNOWN_ERROR, Calibration
from shikisa.text import Text, Words, message


@dataclass(frozen=True)
class Patch:
    """A chart's patch. ``error`` is the CIEDE2000 by which a fit to the others misses it."""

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
    chart: str | None
    chart_columns: int | None
    corners: list[list[float]] | None


def trust(calibration: Calibration) -> Trust:
    method = calibration.method
    chart = calibration.chart
    errors = calibration.patch_errors
    statement = message(f"trust.{method}")
    label = message(f"level.{method}")
    patches = []
    if chart and errors is not None:
        row, column = divmod(int(errors.argmax()), chart.reference.columns)
        mean = fixed(errors.mean(), 1)
        worst = fixed(errors.max(), 1)
        statement = message("trust.chart", mean=mean, worst=worst, row=row + 1, column=column + 1)
        if chart.reference.name == "SpyderCheckr":
            label = message("level.spydercheckr")
        patches = [
            Patch(x, y, chart.radius, error)
            for (x, y), error in zip(chart.centres.tolist(), errors.tolist(), strict=True)
        ]
    elif errors is not None:
        mean = fixed(calibration.leave_one_out or 0.0, 1)
        statement = message("trust.known_several", mean=mean, least=LEAST_KNOWN_ERROR)
    return Trust(
        method,
        label,
        calibration.leave_one_out,
        statement,
        patches,
        calibration.warnings,
        [message(f"doubt.{code}") for code in calibration.warnings],
        chart.reference.name if chart else None,
        chart.reference.columns if chart else None,
        chart.corners.tolist() if chart else None,
    )


def patches_table(how: Trust) -> Table | None:
    """Tabulate the patches' left-out errors in the chart's layout."""
    width = how.chart_columns
    if width is None:
        return None
    cells = [fixed(patch.error, 1) for patch in how.patches]
    rows = [[str(n // width + 1), *cells[n : n + width]] for n in range(0, len(cells), width)]
    header: list[Words] = [message("label.patch_row"), *map(str, range(1, width + 1))]
    return Table(message("title.patches"), header, rows)
