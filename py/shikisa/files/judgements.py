"""Tables of what observers saw: visual differences, and a panel's counts."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.errors import ShikisaError
from shikisa.files.colours.settling import samples_of
from shikisa.files.opening import grids_of
from shikisa.files.options import ReadOptions
from shikisa.files.tables.by_rows import contents_of, stated_in
from shikisa.files.tables.layout import first_headings
from shikisa.files.tables.positions import by_shape, under_headers
from shikisa.files.tables.reading import read_grids
from shikisa.files.tables.sheet import Sheet, sheet_of
from shikisa.files.tables.sniffing import colour_sources
from shikisa.files.tables.suggesting import suggest
from shikisa.files.text.words import squeezed
from shikisa.munsell.notation import tidy
from shikisa.samples import Samples
from shikisa.samples.preview import TableError
from shikisa.studies.datasets import VisualData
from shikisa.studies.tolerance import usable_rows
from shikisa.text import Text, message, quote

_HEADINGS = {
    "visual": "visual(?:difference)?|[dδ]v|deltav|視感色差|視覚色差",
    "weight": "weight|重み",
    "group": "group|experiment|set|attribute|実験|属性",
    "delta_e": r"(?:delta|d|δ)e\*?(?:ab|00)?|色差",
    "colour": "colou?r|centre|center|色|色名",
    "attribute": "attribute|属性",
    "different": "different|違う",
    "unsure_different": "unsuredifferent|違い不明",
    "same": "same|同じ",
    "acceptable": "acceptable|許容",
    "unsure_acceptable": "unsureacceptable|許容不明",
    "unacceptable": "unacceptable|notacceptable|不可",
}
COUNTS = tuple(_HEADINGS)[6:]


class VisualFile(NamedTuple):
    data: VisualData
    samples: Samples
    errors: dict[int, Text]


class PanelFile(NamedTuple):
    """``counts`` is (n, 6). ``pairs`` stands in where the file gives colours and no ΔE."""

    delta_e: Array | None
    pairs: VisualData | None
    counts: Array
    colours: Array
    attributes: Array
    errors: list[Text]


def _find(header: Sequence[str], role: str) -> int | None:
    found = (n for n, name in enumerate(header) if re.fullmatch(_HEADINGS[role], squeezed(name)))
    return next(found, None)


def _numbers(sheet: Sheet, role: str, absent: float | None = None) -> Array:
    column = _find(sheet.header, role)
    if column is not None:
        return sheet.numbers(column)
    if absent is None:
        raise ShikisaError("no_column", column=role, headings=first_headings(sheet.header))
    return np.full(len(sheet), absent)


def _labels(sheet: Sheet, role: str) -> Array:
    column = _find(sheet.header, role)
    cells = [""] * len(sheet) if column is None else sheet.columns[column]
    return np.array([quote(tidy(cell), 30) for cell in cells])


def _pairs(samples: Samples) -> tuple[Array, Array, dict[int, Text]]:
    """Return the Lab of the standards and of the samples, and the errors of either."""
    if samples.pairs is None:
        error = ShikisaError("no_pairs")
        preview = samples.summary.preview
        raise TableError.showing(error, preview) if preview else error
    return samples.pairs.lab, samples.lab, samples.pairs.faults | samples.faults


def _panel_sheet(data: bytes, options: ReadOptions) -> Sheet:
    """Find the table that has a column of "different". It need hold no colours."""
    grids = [grid for grid in grids_of(data, options)[0] if grid.top]
    grids = [grid for grid in grids if grid.title == options.sheet] or grids
    if not grids:
        raise ShikisaError("no_rows")
    found = (
        layout
        for grid in grids
        for layout in under_headers(grid, lambda cells: _find(cells, "different") is not None)
    )
    layout = next(found, None) or by_shape(grids[0])
    sheet = sheet_of(layout, layout.data())
    if not len(sheet):
        raise ShikisaError("no_rows")
    return sheet


def read_visual(data: bytes, options: ReadOptions) -> VisualFile:
    grids, notes = grids_of(data, options)
    contents = read_grids(grids, options)
    contents.notes += notes
    samples = samples_of(contents, options)
    standard, sample, errors = _pairs(samples)
    columns = samples.labels.columns
    header = [column.heading for column in columns]
    cells = [column.cells.tolist() for column in columns]
    sheet = Sheet(contents.format, header, cells, samples.labels.places.tolist())
    visual, weight = _numbers(sheet, "visual"), _numbers(sheet, "weight", 1)
    readable = (visual >= 0) & (visual < 1e6) & (weight >= 0) & (weight < 1e6)
    wrong = ShikisaError("visual_cell").text
    errors = dict.fromkeys(np.flatnonzero(~readable).tolist(), wrong) | errors
    good = np.ones(len(visual), bool)
    good[list(errors)] = False
    white, group = samples.condition.white, _labels(sheet, "group")
    pairs = VisualData(standard[good], sample[good], visual[good], white, weight[good], group[good])
    return VisualFile(pairs, samples, errors)


def read_counts(data: bytes, options: ReadOptions) -> PanelFile:
    sheet = _panel_sheet(data, options)
    # Two columns both headed "unsure" belong to the questions in order.
    unsure = [n for n, heading in enumerate(sheet.header) if squeezed(heading) == "unsure"]
    if len(unsure) == 1:
        raise ShikisaError("panel_unsure")
    for column, role in zip(unsure, COUNTS[1::3], strict=False):
        sheet.header[column] = role
    counts = np.column_stack(
        [_numbers(sheet, role, 0 if role.startswith("unsure") else None) for role in COUNTS]
    )
    errors, lab, pairs = sheet.row_faults(), None, None
    if _find(sheet.header, "delta_e") is None and any("1" in name for name in sheet.header):
        selection = suggest(sheet, colour_sources(sheet), options)
        samples = samples_of(contents_of(sheet, selection, options, stated_in(sheet)), options)
        *lab, errors = _pairs(samples)
    delta_e = _numbers(sheet, "delta_e", 0 if lab else None)
    good = usable_rows(delta_e, counts[:, :3], counts[:, 3:])
    wrong = ShikisaError("panel_counts").text
    errors = dict.fromkeys(np.flatnonzero(~good).tolist(), wrong) | errors
    good[list(errors)] = False
    if lab:
        pairs = VisualData(lab[0][good], lab[1][good], delta_e[good], samples.condition.white)
    located = [
        message(
            "place.reason", place=message("place.line", number=sheet.lines[row]), reason=errors[row]
        )
        for row in sorted(errors)
    ]
    colours, attributes = (_labels(sheet, role)[good] for role in ("colour", "attribute"))
    return PanelFile(
        None if lab else delta_e[good], pairs, counts[good], colours, attributes, located
    )
