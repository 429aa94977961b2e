"""The thesis's Tables 4.4–4.7 and 5.4, computed again beside the printed figures."""

from functools import cache

from shikisa.difference.rings import CORRECTED, evened
from shikisa.figures.table import Table
from shikisa.studies.thesis_rings import (
    CHROMAS,
    SPACES,
    VALUES,
    chromas_at,
    hue_steps,
    mean_radii,
    radius,
)
from shikisa.text import Words, message
from shikisa.views.studies.printed import PrintedTable

_RADIUS_SLACK = 0.025
_HUE_SLACK = 0.002
_STATISTICS = ("mean", "sd")


@cache
def ring_tables(cielab: str) -> list[Table]:
    plain = SPACES[:2]
    centred = SPACES[2:]
    return [
        _rings("4.4", plain, cielab),
        _steps("4.5", plain, cielab),
        _rings("4.6", centred, cielab),
        _steps("4.7", centred, cielab),
        _hue_statistics(cielab),
    ]


def _rings(number: str, spaces: tuple[str, ...], cielab: str) -> Table:
    cells = PrintedTable(number, 2, _RADIUS_SLACK)
    rows = [
        [
            f"{value}/{chroma}",
            *(
                cells.beside(computed, f"{space} {value}/{chroma}", key)
                for space in spaces
                for key, computed in zip(
                    _STATISTICS, radius(value, chroma, space, cielab), strict=True
                )
            ),
        ]
        for value in VALUES
        for chroma in chromas_at(value)
    ]
    header = [
        message("words.of", what=message(f"label.{key}"), of=message(f"grid.{space}"))
        for space in spaces
        for key in _STATISTICS
    ]
    return Table(message("title.rings", table=number), ["V/C", *header], rows, cells.tally)


def _steps(number: str, spaces: tuple[str, ...], cielab: str) -> Table:
    cells = PrintedTable(number, 2, _RADIUS_SLACK)
    columns = []
    for space in spaces:
        radii, steps = mean_radii(space, cielab)
        figures = [(each, f"/{c}", "mean") for each, c in zip(radii, CHROMAS, strict=True)]
        figures += [(steps.mean(), "steps", "mean"), (steps.std(ddof=1), "steps", "sd")]
        columns.append([cells.beside(each, f"{space} {row}", key) for each, row, key in figures])
    names = [*(f"/{c}" for c in CHROMAS), message("label.step_mean"), message("label.step_sd")]
    header = [message("label.chroma"), *(message(f"grid.{space}") for space in spaces)]
    rows = list(zip(names, *columns, strict=True))
    return Table(message("title.steps", table=number), header, rows, cells.tally)


def _hue_statistics(cielab: str) -> Table:
    cells = PrintedTable("5.4", 3, _HUE_SLACK)
    rows = []
    for space in SPACES:
        for is_evened in (False, True) if space in CORRECTED else (False,):
            label = message(f"grid.{space}")
            row: list[Words] = [message("words.with_F_H", space=label) if is_evened else label]
            for name, values in (*((value, [value]) for value in VALUES), ("all", VALUES)):
                found = hue_steps(space, values, cielab)
                steps = evened(found.hue, found.relative, space) if is_evened else found.relative
                key = f"{space}{'+' * is_evened} {name}"
                mean = cells.beside(steps.mean(), key, "mean")
                row.append(f"{mean} / {cells.beside(steps.std(ddof=1), key, 'sd')}")
            rows.append(row)
    header: list[Words] = [
        message("label.space"),
        *(f"V = {value}" for value in VALUES),
        message("label.all"),
    ]
    return Table(message("title.hue_statistics"), header, rows, cells.tally)
