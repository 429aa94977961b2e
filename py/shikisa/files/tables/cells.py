"""From a source's cells to numbers, row by row: a bad row gets its reason and spoils no other."""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.spectrum import is_visible
from shikisa.errors import ShikisaError
from shikisa.files.tables.headings import Source
from shikisa.files.tables.notations import as_notation
from shikisa.files.tables.sheet import Sheet
from shikisa.munsell.notation import tidy
from shikisa.notation.numbers import is_missing, number
from shikisa.notation.typed import Typed, read_colour
from shikisa.text import Text, quote

_is_missing = lru_cache(maxsize=256)(is_missing)


@dataclass
class Cells:
    """``groups`` holds a space, row indices and their values. A blank row appears nowhere."""

    groups: list[tuple[str, Array, Array]] = field(default_factory=list)
    errors: dict[int, Text] = field(default_factory=dict)
    notes: dict[int, Text] = field(default_factory=dict)


def read_cells(sheet: Sheet, source: Source) -> Cells:
    if source.space in ("notation", "munsell"):
        return _notations(sheet, source)
    cells, values = Cells(), np.stack([sheet.numbers(c) for c in source.columns], axis=1)
    absent = np.isnan(values)
    usable = ~absent.all(axis=1)
    if source.wavelengths:
        absent &= is_visible(np.array(source.wavelengths))
    for row in np.flatnonzero(absent.any(axis=1)).tolist():
        if error := _unreadable(sheet, source, row, absent[row]):
            cells.errors[row], usable[row] = error.text, False
    cells.groups.append((source.space, np.flatnonzero(usable), values[usable]))
    return cells


def _unreadable(sheet: Sheet, source: Source, row: int, absent: Array) -> ShikisaError | None:
    columns = [source.columns[at] for at in np.flatnonzero(absent)]
    for column in columns:
        if not _is_missing(cell := sheet.columns[column][row]):
            return ShikisaError("cell", value=quote(cell), column=quote(sheet.header[column]))
    if source.space != "spectrum" and not absent.all():
        return ShikisaError("cell_blank", column=quote(sheet.header[columns[0]]))
    return None


def _notations(sheet: Sheet, source: Source) -> Cells:
    cells = Cells()
    known: dict[tuple[str, ...], Typed | Text | None] = {}
    by_space: dict[str, list[tuple[int, Array]]] = defaultdict(list)
    heading = sheet.header[source.columns[0]]
    for row, parts in enumerate(zip(*(sheet.columns[c] for c in source.columns), strict=True)):
        if parts not in known:
            known[parts] = _notation(parts, heading)
        if isinstance(typed := known[parts], Text):
            cells.errors[row] = typed
        elif typed:
            by_space[typed.space].append((row, typed.values))
            if typed.note:
                cells.notes[row] = typed.note
    for space, members in by_space.items():
        indices, values = zip(*members, strict=True)
        cells.groups.append((space, np.array(indices), np.array(values)))
    return cells


def _notation(cells: tuple[str, ...], heading: str) -> Typed | Text | None:
    parts = ["" if _is_missing(cell) else cell for cell in cells]
    if not any(parts):
        return None
    try:
        text = as_notation(parts[0], heading) if len(parts) == 1 else _munsell(parts)
        return read_colour(text, bare_words="css" in heading.lower())
    except ShikisaError as error:
        return error.text


def _munsell(parts: list[str]) -> str:
    """From hue, value and chroma. The hue may be in two cells: its number, then its letters."""
    *hue, value, chroma = (_plain_number(tidy(part).strip("/")) for part in parts)
    return f"{'N' if hue[-1].upper() == 'N' else ''.join(hue) or '?'} {value}/{chroma}"


def _plain_number(cell: str) -> str:
    """A spreadsheet may spell 3 as 3E+00."""
    return f"{number(cell):.10f}" if "e" in cell.lower() and number(cell) >= 0 else cell
