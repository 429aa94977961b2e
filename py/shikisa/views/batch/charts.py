"""A batch's plots."""

import numpy as np

from shikisa.arrays import Array
from shikisa.difference.contour import contour
from shikisa.difference.delta_e import difference
from shikisa.figures.figure import Axis, Figure, Series, from_zero, joined, square
from shikisa.figures.paint import swatches
from shikisa.figures.table import fixed
from shikisa.quality.judgement import Judgement
from shikisa.quality.limits import Interval
from shikisa.text import message
from shikisa.views.batch.limit_charts import (
    chroma_and_hue,
    limit_corners,
    limit_lines,
    range_charts,
)
from shikisa.views.batch.points import dots, names_of, plotted, titled
from shikisa.views.chips import Painted

_MOST_LABELS = 5
# As a share of the plot's height.
_LABEL_OFFSET = 0.05


def charts(batch: Judgement) -> list[Figure]:
    figures = range_charts(batch)
    if batch.standards is None:
        return figures or ([_colours(batch)] if np.isfinite(batch.samples.lab).any() else [])
    if not batch.compared.any():
        return figures
    # A sample may fail a limit although its ΔE is small.
    rows = plotted(batch.compared, batch.parts[0] + 1000 * batch.failed)
    planes = [_shifts(batch, rows), *chroma_and_hue(batch, rows)]
    return [*planes, _lightness(batch, rows), _run(batch, rows), *figures]


def _colours(batch: Judgement) -> Figure:
    usable = np.isfinite(batch.samples.lab[:, 0])
    rows = plotted(usable, np.hypot(*batch.samples.lab[:, 1:].T))
    painted = swatches(batch.samples.XYZ[rows], batch.condition.white)
    chips = Painted(names_of(batch, rows), painted).at("chips", batch.samples.lab[rows, 1:])
    x, y = square(("a*", "b*"), np.vstack([batch.samples.lab[rows, 1:], (0, 0)]), 1.2)
    title = titled(message("title.colours", condition=str(batch.condition)), rows, usable)
    return Figure("colours", title, x, y, [chips], equal=True, on_grey=True)


def _shifts(batch: Judgement, rows: Array) -> Figure:
    """Plot each sample about its own standard. Draw the contour if they all share one."""
    standards = batch.standard_lab[batch.compared]
    shifts = (batch.sample_lab - batch.standard_lab)[rows, 1:]
    series = [Series("dots", message("field.standard"), [0], [0])]
    framed = [shifts, np.zeros((1, 2))]
    if batch.tolerance and (standards == standards[0]).all():
        specification = batch.specification
        curve = contour(
            standards[0],
            batch.tolerance,
            specification.definition,
            batch.condition.white,
            dict(specification.options),
        )
        framed.append(curve - standards[0, 1:])
        label = message("series.tolerance_plane", tolerance=batch.tolerance)
        series.append(Series("line", label, framed[-1][:, 0], framed[-1][:, 1], dashed=True))
    box = [batch.limits.axes.get(name, Interval()) for name in ("da", "db")]
    x, y = square(("Δa*", "Δb*"), np.concatenate([*framed, limit_corners(*box)]), 1.2)
    series += limit_lines(box[0], box[1], x, y)
    title = titled(message("title.shifts", condition=str(batch.condition)), rows, batch.compared)
    series += dots(batch, rows, *shifts.T)
    series += _lightness_labels(batch, rows, shifts, float(np.ptp(x.domain or 0)))
    return Figure("shifts", title, x, y, series, equal=True)


def _lightness_limits(batch: Judgement) -> Array | None:
    """Find the ΔL* each way that uses up the whole tolerance, if all share one standard."""
    standards = batch.standard_lab[batch.compared]
    specification = batch.specification
    if not batch.tolerance or not (standards == standards[0]).all():
        return None
    inside = np.zeros(2)
    outside = np.array([-standards[0, 0], 100.0])
    for _ in range(30):
        middle = (inside + outside) / 2
        moved = standards[0] + middle[:, None] * (1, 0, 0)
        gaps = difference(
            standards[0],
            moved,
            specification.definition,
            batch.condition.white,
            specification.options,
        )[0]
        passes = gaps <= batch.tolerance
        inside = np.where(passes, middle, inside)
        outside = np.where(passes, outside, middle)
    return inside


def _order_axis(ends: tuple[float, float]) -> Axis:
    """Count the samples. For a few, round ticks would fall between them."""
    count = int(ends[1])
    return Axis(
        message("axis.order"), ends, ticks=list(range(1, count + 1)) if count <= 10 else None
    )


def _lightness(batch: Judgement, rows: Array) -> Figure:
    """Plot each ΔL*, since a lot inside the a*b* outline may still be too light or dark."""
    order = np.cumsum(batch.compared)[rows]
    shifts = (batch.sample_lab - batch.standard_lab)[rows, 0]
    ends = (0.5, float(batch.compared.sum()) + 0.5)
    series = [Series("line", "", ends, [0, 0], "faint")]
    if (limits := _lightness_limits(batch)) is not None:
        x, y = joined(np.array([ends, (limit, limit)]).T for limit in limits)
        label = message("series.tolerance_lightness", tolerance=batch.tolerance or 0)
        series.append(Series("line", label, x, y, dashed=True))
    series += dots(batch, rows, order, shifts)
    limit = batch.limits.axes.get("dL", Interval())
    shown = [limit_corners(limit, limit), *(each.y for each in series)]
    reach = 1.15 * max(0.1, *(float(np.nanmax(np.abs(each))) for each in shown))
    across = _order_axis(ends)
    up = Axis("ΔL*", (-reach, reach))
    series[1:1] = limit_lines(Interval(), limit, across, up)
    title = titled(message("title.lightness_shifts"), rows, batch.compared)
    return Figure("lightness", title, across, up, series)


def _lightness_labels(batch: Judgement, rows: Array, shifts: Array, span: float) -> list[Series]:
    """Write ΔL* beside the worst few lots that their lightness fails."""
    gaps = batch.parts[0, rows]
    lightness = batch.differences["dL"][rows]
    is_over = batch.failed[rows] & (gaps > (np.inf if batch.tolerance is None else batch.tolerance))
    limit = batch.limits.axes.get("dL", Interval())
    is_mostly_lightness = is_over & (2 * batch.parts[1, rows] ** 2 > gaps**2)
    own = np.flatnonzero(is_mostly_lightness | limit.below(lightness) | limit.above(lightness))
    own = own[np.argsort(-gaps[own])[:_MOST_LABELS]]
    names = [f"ΔL* {fixed(shift, 1, signed=True)}" for shift in lightness[own]]
    if not names:
        return []
    x, y = shifts[own].T
    # Each label goes on the side away from the standard, whose dot would hide part of it.
    offset = np.where(y < 0, -_LABEL_OFFSET, _LABEL_OFFSET) * span
    return [Series("labels", "", x, y + offset, "fail", names=names)]


def _run(batch: Judgement, rows: Array) -> Figure:
    order = np.cumsum(batch.compared)[rows]
    gaps = batch.parts[0, rows]
    ends = (0.5, float(batch.compared.sum()) + 0.5)
    series = [Series("line", "", order, gaps, "faint")]
    if batch.tolerance is not None:
        limit = [batch.tolerance] * 2
        series.append(Series("line", message("label.tolerance"), ends, limit, dashed=True))
    if batch.second:
        light, second = batch.second
        label = message("series.under", condition=str(light))
        series.append(Series("dots", label, order, second[rows], "4", names=names_of(batch, rows)))
    series += dots(batch, rows, order, gaps)
    y = from_zero(f"ΔE ({batch.formula_title})", *(each.y for each in series))
    title = titled(message("title.run"), rows, batch.compared)
    return Figure("run", title, _order_axis(ends), y, series)
