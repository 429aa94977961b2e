"""Rows that are the mean, SD or total of the rows above them.

The name alone never decides, since a lot may be called SD. The numbers must be that statistic too.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from string import digits

import numpy as np

from shikisa.arrays import Array
from shikisa.munsell.notation import tidy

_STATISTICS: dict[str, tuple[str, list[Callable[[Array], Array]]]] = {
    "mean": (
        r"(?:overall |grand )?(?:mean|average|avg\.?|ave\.?)(?: value)?|平均値?|mittelwert",
        [lambda rows: rows.mean(axis=0)],
    ),
    "median": ("median|中央値", [lambda rows: np.median(rows, axis=0)]),
    "minimum": (r"min(?:imum)?\.?|最小値?", [lambda rows: rows.min(axis=0)]),
    "maximum": (r"max(?:imum)?\.?|最大値?", [lambda rows: rows.max(axis=0)]),
    "deviation": (
        r"s\.?d\.?|st(?:d|andard)?\.? ?dev(?:iation|\.)?|標準偏差",
        [lambda rows: rows.std(axis=0, ddof=1), lambda rows: rows.std(axis=0)],
    ),
    "variance": (
        "variance|分散",
        [lambda rows: rows.var(axis=0, ddof=1), lambda rows: rows.var(axis=0)],
    ),
    "total": (r"(?:grand |sub-?)?totals?|sum|合計|小計|summe", [lambda rows: rows.sum(axis=0)]),
    "range": ("range|範囲", [lambda rows: np.ptp(rows, axis=0)]),
    "count": ("count|個数", [lambda rows: np.full(rows.shape[1], len(rows))]),
}
# These are colours themselves, so one of them can be named as the standard.
COLOUR_STATISTICS = ("mean", "median", "minimum", "maximum")
_NAME = re.compile(
    rf"[ \t]*(?:{'|'.join(f'(?P<{key}>{words})' for key, (words, _) in _STATISTICS.items())})"
    r"[ \t]*:?[ \t]*",
    re.IGNORECASE,
)


def named_statistics(names: Sequence[str]) -> dict[int, str]:
    """Return the rows whose name is that of a statistic, and which it is."""
    # Most names end in a digit, and no statistic's does.
    matches = (
        (row, _NAME.fullmatch(name)) for row, name in enumerate(names) if name[-1:] not in digits
    )
    return {row: str(match.lastgroup) for row, match in matches if match}


def true_statistics(
    named: dict[int, str], values: Array, cells_of: Callable[[int], list[str]]
) -> dict[int, str]:
    """Keep the named rows whose (n, k) ``values`` are their statistic, to the digits printed."""
    is_sample: Array = ~np.isnan(values.sum(axis=1))
    last_sample = max(set(np.flatnonzero(is_sample).tolist()) - named.keys(), default=0)
    found: dict[int, str] = {}
    start = end = 0
    for row in sorted(named):
        if not is_sample[row]:
            continue
        if row - 1 not in found:
            end = row
        # The rows since the last statistics; or, at the foot of the table, all of them.
        spans = [slice(start, end), *[slice(0, end)] * (row > last_sample)]
        runs = (values[span][is_sample[span]] for span in spans)
        slack = np.array([_last_place(cell) for cell in cells_of(row)]) * 1.001
        results = (result for run in runs for result in _results(named[row], run))
        if any((np.abs(result - values[row]) <= slack).all() for result in results):
            found[row] = named[row]
            is_sample[row] = False
        if row + 1 not in named and end in found:
            start = row + 1
    return found


def _results(statistic: str, run: Array) -> Iterator[Array]:
    """Compute a statistic with the run's first row, and without it, as that may be the standard."""
    for rows in (run, run[1:]):
        if len(rows) >= 2:
            yield from (function(rows) for function in _STATISTICS[statistic][1])


def _last_place(cell: str) -> float:
    """Return how far rounding may have moved a number. A spreadsheet drops the zero of 60.0."""
    decimals = re.search(r"[.,](\d+)", tidy(cell))
    return float(10.0 ** -min(len(decimals[1]), 6)) if decimals else 0.05
