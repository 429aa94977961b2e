"""A batch as a table: the computed columns, then the user's own."""

from collections.abc import Iterator, Sequence

import numpy as np

from shikisa.arrays import Progress, blocks, no_progress
from shikisa.files.readings import band_columns
from shikisa.files.text.spreadsheet_text import unguard
from shikisa.files.text.words import squeezed
from shikisa.quality.columns import COLUMNS, Cells, Rows
from shikisa.quality.judgement import Batch

_ROWS_AT_ONCE = 4096


def _input_columns(batch: Batch, computed: list[str]) -> dict[str, Sequence[str]]:
    """The user's columns by their new headings. What we wrote before is written afresh."""
    readings = batch.samples.readings
    columns = readings.columns + ([] if readings.spectra_in_columns else band_columns(readings))
    restated = () if batch.samples.colours.converted_from else ("illuminant", "observer")
    stale: set[str] = set()
    if [squeezed(column.heading) for column in columns[:8]] == [
        squeezed(key) for key in computed[:8]
    ]:
        stale = {column.name for column in COLUMNS}
    taken, kept = {name.lower() for name in computed}, {}
    for number, (heading, cells, role) in enumerate(columns, start=1):
        # Under a heading of its own, such as "pit", the name column is also the user's.
        if heading.lower() == "name" if role == "name" else role in restated or heading in stale:
            continue
        name = unguard(heading) or f"column {number}"
        choices = (name, f"file_{name}", f"file_file_{name}", f"file_{name}_{number}")
        name = next((each for each in choices if each.lower() not in taken), choices[-1])
        taken.add(name.lower())
        kept[name] = cells
    return kept


def _unguarded(cells: Sequence[str]) -> list[str]:
    return list(map(unguard, cells)) if "'" in "".join(cells) else list(cells)


def export(
    batch: Batch, language: str = "en", progress: Progress = no_progress
) -> Iterator[dict[str, Cells]]:
    """The table in blocks of rows, so that a large one is never held whole."""
    count, computed = len(batch.lab), [column for column in COLUMNS if column.applies(batch)]
    inputs = _input_columns(batch, [column.name for column in computed])
    for block in blocks(count, _ROWS_AT_ONCE):
        rows = Rows(batch, np.arange(*block.indices(count)), language)
        table = {column.name: column.cells(rows) for column in computed}
        yield table | {name: _unguarded(cells[block]) for name, cells in inputs.items()}
        progress(min(block.stop / count, 1))
