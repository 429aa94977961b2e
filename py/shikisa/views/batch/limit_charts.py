"""A batch's limits as lines on its plots, and the plots of Munsell ranges."""

from dataclasses import replace

import numpy as np

from shikisa.arrays import Array, join
from shikisa.figures.figure import Axis, Figure, Series, joined, square
from shikisa.munsell.lattice import HUE_STEP
from shikisa.munsell.notation import FAMILIES, as_written, format_hue
from shikisa.quality.breaches import nearest_range, wrong_hue
from shikisa.quality.judgement import Judgement
from shikisa.quality.limits import Hues, Interval, Range, typeset
from shikisa.text import message
from shikisa.views.atlas.pages import hue_page
from shikisa.views.batch.points import dots, plotted, titled

_MOST_PAGES = 6


def limit_lines(across: Interval, up: Interval, x: Axis, y: Axis) -> list[Series]:
    """Draw the finite sides of a box. One with no neighbour runs on to the edge of the plot."""
    assert x.domain and y.domain
    xs = np.clip(across[:2], *x.domain)
    ys = np.clip(up[:2], *y.domain)
    sides = [join(end, ys) for end in across[:2] if np.isfinite(end)]
    sides += [join(xs, end) for end in up[:2] if np.isfinite(end)]
    line = joined(sides)
    return [Series("line", message("field.limits"), line[0], line[1], "1")] if sides else []


def limit_corners(across: Interval, up: Interval) -> Array:
    """Return the (2, 2) points that a plot must take in, to show every limit."""
    return np.nan_to_num(join(across[:2], up[:2]), posinf=0, neginf=0)


def chroma_and_hue(batch: Judgement, rows: Array) -> list[Figure]:
    """Plot the plane in which limits on dC and dH are a box, whatever each sample's standard."""
    box = [batch.limits.axes.get(name, Interval()) for name in ("dC", "dH")]
    if box == [Interval()] * 2:
        return []
    points = join(batch.differences["dC"][rows], batch.differences["dH"][rows])
    x, y = square(("ΔC*ab", "ΔH*ab"), np.vstack([points, limit_corners(*box), (0, 0)]), 1.2)
    series = [
        Series("dots", message("field.standard"), [0], [0]),
        *limit_lines(box[0], box[1], x, y),
        *dots(batch, rows, *points.T),
    ]
    title = titled(message("title.chroma_and_hue"), rows, batch.compared)
    return [Figure("chroma-hue", title, x, y, series, equal=True)]


def range_charts(batch: Judgement) -> list[Figure]:
    if not batch.limits.ranges:
        return []
    ranges = batch.limits.ranges
    hvc = as_written(batch.samples.hvc)
    nearest = nearest_range(ranges, hvc)
    pages = [
        _page(batch, index, hvc, batch.usable & (nearest == index) & ~wrong_hue(allowed, hvc))
        for index, allowed in enumerate(ranges[:_MOST_PAGES])
    ]
    return [_round_the_hues(batch, hvc), *pages]


def _page(batch: Judgement, index: int, hvc: Array, own: Array) -> Figure:
    """Draw a range on the page of its middle hue, with the samples that are judged by it."""
    allowed = batch.limits.ranges[index]
    rows = plotted(own, batch.failed)
    start, span = allowed.hues or Hues()
    hue = format_hue(HUE_STEP * round((start + span / 2 if span < 100 else 20) / HUE_STEP))
    chroma = allowed.chroma if allowed.hues else Interval(high=0.5)
    page = hue_page(hue, max(hvc[rows, 2].max(initial=0), limit_corners(chroma, chroma).max()))
    lines = [
        replace(each, tone="ink") for each in limit_lines(chroma, allowed.value, page.x, page.y)
    ]
    title = message("title.range", number=index + 1, range=typeset(allowed), hue=hue)
    series = [*page.series, *lines, *dots(batch, rows, hvc[rows, 2], hvc[rows, 1])]
    return replace(page, key=f"range-{index + 1}", title=titled(title, rows, own), series=series)


def _outlines(allowed: Range, top: float) -> list[Array]:
    if allowed.hues is None:
        return []
    start, span = allowed.hues
    low, high = np.clip(allowed.chroma[:2], 0, top)
    # A range that passes 10RP is drawn at both ends of the axis.
    ends = [(start, min(start + span, 100))]
    if start + span > 100:
        ends.append((0, start + span - 100))
    return [join([a, a, b, b, a], [low, high, high, low, low]) for a, b in ends]


def _round_the_hues(batch: Judgement, hvc: Array) -> Figure:
    ranges = batch.limits.ranges
    coloured = batch.usable & (hvc[:, 2] > 0)
    rows = plotted(coloured, batch.failed)
    limits = [limit_corners(each.chroma, each.chroma) for each in ranges]
    top = 1.25 * max(1.0, hvc[rows, 2].max(initial=0), np.max(limits))
    outline = joined(line for each in ranges for line in _outlines(each, top))
    series = [
        Series("line", message("field.limits"), outline[0], outline[1], "1"),
        Series("labels", "", np.arange(5, 100, 10), [0.95 * top] * 10, names=FAMILIES),
        *dots(batch, rows, hvc[rows, 0], hvc[rows, 2]),
    ]
    x = Axis(message("axis.hue_number"), (0, 100))
    y = Axis(message("label.chroma"), (0, top))
    return Figure("ranges", titled(message("title.ranges"), rows, coloured), x, y, series)
