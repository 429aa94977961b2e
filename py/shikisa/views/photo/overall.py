"""A whole picture: a map of its Munsell value, and its main colours."""

from dataclasses import dataclass

import numpy as np

from shikisa.arrays import Array, Progress, join, no_progress
from shikisa.figures.paint import Swatch
from shikisa.figures.table import Table
from shikisa.munsell.names import iscc_nbs_name
from shikisa.photo.calibration import Calibration
from shikisa.photo.picture import Picture
from shikisa.photo.whole import main_colours, step_values, value_steps
from shikisa.text import Words, message
from shikisa.views.chips import paint
from shikisa.views.colour import named

USUAL_STEPS = 5
USUAL_COLOURS = 8
# Enough for a projector.
_MAP_PIXELS = 800_000


@dataclass(frozen=True)
class Share:
    """A colour and its share of the area. ``shikisa photo --whole --json`` prints these fields."""

    munsell: str
    iscc_nbs_name: str
    share: float
    swatch: Swatch


def _shares(hvc: Array, shares: Array) -> list[Share]:
    notations, swatches = paint(hvc)
    return list(map(Share, notations, iscc_nbs_name(hvc).tolist(), shares.tolist(), swatches))


def value_map(
    picture: Picture, how: Calibration, steps: int, progress: Progress = no_progress
) -> tuple[Array, list[Share]]:
    """Return each pixel's step, and each step's grey and share of the area."""
    index = value_steps(picture, how, steps, _MAP_PIXELS, progress)
    counts = np.bincount(index.ravel(), minlength=steps)[:steps]
    return index, _shares(join(100, step_values(steps), 0), counts / max(counts.sum(), 1))


def colour_shares(picture: Picture, how: Calibration, count: int) -> list[Share]:
    return _shares(*main_colours(picture, how, count))


def shares_table(title: Words, shares: list[Share]) -> Table:
    rows: list[list[Words]] = [
        [each.munsell, named(each.iscc_nbs_name), f"{each.share:.1%}"] for each in shares
    ]
    header = [message(key) for key in ("space.munsell", "label.colour_name", "label.area")]
    return Table(title, header, rows)
