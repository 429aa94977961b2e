"""A judged batch as a table: the computed columns, then the user's own."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

import numpy as np

from shikisa.arrays import Array, Progress, blocks, no_progress
from shikisa.files.text.spreadsheet_text import unguard
from shikisa.files.text.words import squeezed
from shikisa.files.writing.columns import Block
from shikisa.files.writing.number_cells import number_cells
from shikisa.quality.columns import COLUMNS, Rows
from shikisa.samples import Samples
from shikisa.samples.labels import as_text

if TYPE_CHECKING:
    from shikisa.quality.judgement import Judgement

FILE_COLUMN = "file"
_ROWS_AT_ONCE = 4096
# A table that begins with this many of our own headings is one of our exports.
_TELLING_HEADINGS = 8


def export(
    batch: Judgement,
    language: str = "en",
    progress: Progress = no_progress,
    *,
    reserved: Sequence[str] = (),
    block_rows: int = _ROWS_AT_ONCE,
) -> Iterator[Block]:
    """Yield the table in blocks of rows, so that a large one is never held whole.

    None of the user's columns takes a ``reserved`` heading.
    """
    count = len(batch)
    computed = [name for name, column in COLUMNS.items() if column.applies(batch)]
    inputs = _input_columns(batch.samples, [*computed, *reserved])
    for block in blocks(count, block_rows):
        rows = Rows(batch, np.arange(*block.indices(count)), language)
        table = {name: COLUMNS[name].cells(rows) for name in computed}
        yield table | {name: _unguarded(cells[block]) for name, cells in inputs.items()}
        progress(min(block.stop / count, 1))


def _input_columns(samples: Samples, computed: list[str]) -> dict[str, Array]:
    """Return the user's columns by their new headings. What we wrote before is written afresh."""
    columns = samples.labels.columns
    is_converted = any(stated != samples.condition for stated in samples.given.conditions)
    restated = () if is_converted else ("illuminant", "observer")
    headings = [squeezed(column.heading) for column in columns if column.heading != FILE_COLUMN]
    first_headings = headings[:_TELLING_HEADINGS]
    is_ours = first_headings == [squeezed(name) for name in computed[:_TELLING_HEADINGS]]
    taken = {name.lower() for name in computed}
    kept = {}
    for number, (heading, cells, role) in enumerate(columns, start=1):
        # Under a heading of its own, such as "pit", the name column is also the user's.
        if role == "name" and heading.lower() == "name":
            continue
        if role != "name" and (role in restated or (is_ours and heading in COLUMNS)):
            continue
        name = unguard(heading) or f"column {number}"
        choices = (name, f"file_{name}", f"file_file_{name}", f"file_{name}_{number}")
        name = next((each for each in choices if each.lower() not in taken), choices[-1])
        taken.add(name.lower())
        kept[name] = cells
    return kept


def _unguarded(cells: Array) -> list[str]:
    texts: list[str] = as_text(cells).tolist()
    return list(map(unguard, texts)) if "'" in "".join(texts) else texts


def whole_columns(table: Iterable[Block]) -> dict[str, Array]:
    """Join the blocks. One of the user's columns becomes floats if it holds only numbers."""
    parts = list(table)
    whole = {}
    for name, first in parts[0].items():
        if not isinstance(first, list):
            whole[name] = np.concatenate([part[name] for part in parts])
            continue
        cells: list[str] = [cell for part in parts for cell in part[name]]
        is_ours = name in COLUMNS or (name == FILE_COLUMN and not whole)
        numbers = set() if is_ours else number_cells(name, cells)
        if numbers and numbers >= set(cells) - {""}:
            whole[name] = np.array([float(cell or "nan") for cell in cells])
        else:
            whole[name] = np.array(cells, dtype=object)
    return whole
