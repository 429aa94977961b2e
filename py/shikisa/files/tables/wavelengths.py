"""Finding a column of wavelengths, its unit, and the scans that it holds."""

import re
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.spectrum import NEEDED_NM
from shikisa.files.tables.grid import Line
from shikisa.files.text.words import squeezed, uncommented
from shikisa.munsell.notation import tidy
from shikisa.notation.numbers import number, numbers

_HEADING = re.compile(
    r"(?:wave ?lengths?|wave|wavel|wavelen|wl|wvl|wv|wav|lambda|λ|wellenl(?:ä|ae?)nge|波長|波长"
    r"|longueurd.onde|longituddeonda|wavenumbers?)?(?:in)?[/,:]?"
    r"(?:nm|nanomet\w+|[uμ]m|micro(?:ns?|met\w+)|å|angstroms?|cm\^?1|1/cm)?(?:\.?\d{1,4})?"
    r"|wavelength.{1,3}nm"
)
_LABELLED_NM = re.compile(r"(?:[a-z ]{0,20})?(\d+(?:[.,]\d+)?) ?[(\[]?nm[)\]]?", re.IGNORECASE)
FEWEST_POINTS = 5
# A longer step than this is a footer's number, and no part of the scan.
_LONGEST_STEP = 0.25


class Start(NamedTuple):
    """The first line of readings, and the column of wavelengths."""

    line: int
    column: int


def is_wavelength_heading(cell: str) -> bool:
    key = len(cell) < 40 and not cell[:1].isdecimal() and squeezed(cell)
    return bool(
        key
        and any(map(str.isalpha, key.removeprefix("in")))
        and not key[0].isdecimal()
        and _HEADING.fullmatch(key)
    )


def wavelength(cell: str) -> float:
    found = _LABELLED_NM.fullmatch(tidy(cell[:60]))
    return number(found[1] if found else cell)


def wavelengths(cells: list[str]) -> Array:
    values = numbers(cells)
    for at in np.flatnonzero(np.isnan(values)).tolist():
        values[at] = wavelength(cells[at])
    return values


def cells_at(lines: list[Line], column: int) -> list[str]:
    return [cells[column] if column < len(cells) else "" for _, cells in lines]


def labelled_start(top: list[Line]) -> tuple[int, Start] | None:
    """The line that has a heading such as Wavelength, and where the numbers under it begin."""
    for at, (_, cells) in enumerate(top):
        first_cells = uncommented(cells[:8])
        column = next(
            (n for n, cell in enumerate(first_cells) if is_wavelength_heading(cell)), None
        )
        if column is None or len(cells) < 2:
            continue
        below = np.isfinite(wavelengths(cells_at(top[at + 1 : at + 12], column)))
        if below[:6].any() and below[(first := int(below.argmax())) :][:FEWEST_POINTS].all():
            return at, Start(at + 1 + first, column)
    return None


def unlabelled_start(top: list[Line]) -> Start | None:
    """Five lines whose first number rises or falls steadily, with numbers beside it."""
    values = wavelengths([cells[0] if len(cells) > 1 else "" for _, cells in top])
    with np.errstate(all="ignore"):
        steps = np.diff(values) / values[1:]
    signs = np.where(np.abs(steps) < _LONGEST_STEP, np.sign(steps), 0)
    for at in range(len(signs) - 3):
        if abs(signs[at : at + 4].sum()) == 4:
            run = values[at : at + 5]
            beside = [cell for _, cells in top[at : at + 5] for cell in cells[1:4] if cell.strip()]
            is_counting = run.max() < 100 and not (run % 1).any()
            has_readings = 2 * np.isfinite(numbers(beside)).sum() >= max(len(beside), 1)
            has_readings &= not any(re.fullmatch(r"\d+\s+-?\d+", cell) for cell in beside)
            return Start(at, 0) if has_readings and not is_counting else None
    return None


def in_nanometres(values: Array, unit: str) -> Array:
    """``unit`` is whatever the file says of the axis. If nothing, small numbers are in µm."""
    said = tidy(unit).lower()
    if re.search(r"wavenumber|1/cm|cm\^?-1", said):
        with np.errstate(divide="ignore"):
            return np.where(values > 0, 1e7 / values, np.nan)
    if re.search(r"å|angstrom", said):
        return values / 10
    finite = values[np.isfinite(values)]
    is_small = finite.size and np.median(finite) < 50 and (finite % 1).any()
    return (1000 * values).round(6) if is_small else values


def reaches_the_visible(nm: Array) -> bool:
    return bool(((nm >= NEEDED_NM[0]) & (nm <= NEEDED_NM[1])).sum() >= FEWEST_POINTS)


def scans(nm: Array) -> list[Array]:
    """The positions of each scan's points. Going back over the same range starts another scan.

    A small step back, where a field spectrometer changes detector, does not. Stray numbers, as in
    a footer, belong to none.
    """
    points = np.flatnonzero(np.isfinite(nm))
    steps = np.diff(nm[points])
    direction = 1 if np.sign(steps).sum() >= 0 else -1
    far = np.abs(steps) > _LONGEST_STEP * np.abs(nm[points[1:]])
    breaks = (direction * steps < 0) | far
    found: list[Array] = []
    for run in np.split(points, np.flatnonzero(breaks) + 1):
        if len(run) < FEWEST_POINTS:
            continue
        low, high = np.sort(nm[run[[0, -1]]])
        before = nm[found[-1]] if found else np.array([low, high])
        if 2 * (min(high, before.max()) - max(low, before.min())) < high - low:
            found[-1] = np.concatenate([found[-1], run])
        else:
            found.append(run)
    return found


def in_order(nm: Array, values: Array) -> tuple[Array, Array]:
    """Rising wavelengths, with the mean of any that was read twice. ``values`` is (..., n)."""
    distinct, which, counts = np.unique(nm, return_inverse=True, return_counts=True)
    ordered = values[..., np.argsort(which, kind="stable")]
    if len(distinct) < len(nm):
        ordered = np.add.reduceat(ordered, np.cumsum(counts) - counts, axis=-1) / counts
    return distinct, ordered
