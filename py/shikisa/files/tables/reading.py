"""Read a free table: take the one clear proposal, or else show the table and ask."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from shikisa.colorimetry.lights import ILLUMINANTS
from shikisa.errors import ShikisaError, check_choice
from shikisa.files.contents import Contents
from shikisa.files.options import ReadOptions
from shikisa.files.tables.by_columns import read_block
from shikisa.files.tables.by_rows import contents_of, stated_in
from shikisa.files.tables.grid import Grid
from shikisa.files.tables.other_lines import other_rows, second_header, skipped_note
from shikisa.files.tables.proposals import Evidence, Proposal, propose, propose_split
from shikisa.files.tables.selection import selected_by
from shikisa.files.tables.sheet import Sheet, sheet_of
from shikisa.files.tables.showing import preview_of
from shikisa.files.tables.statistics import COLOUR_STATISTICS
from shikisa.files.text.declared import Declaration, declared_in_lines
from shikisa.files.text.quantities import SURFACE_QUANTITIES, unit_of_file
from shikisa.files.writing.summary import without_summary
from shikisa.notation.spaces import CONDITIONAL
from shikisa.samples.preview import TableError
from shikisa.text import message, quote

# A worksheet of notes is short.
_LONGEST_NOTES = 100


def read_grids(grids: Sequence[Grid], options: ReadOptions) -> Contents:
    """Read the best of some grids: a workbook's worksheets, or one text split in several ways."""
    grids = without_summary(grids, options.sheet)
    candidates = [grid for grid in _wanted(grids, options) if grid.top]
    if not candidates:
        raise ShikisaError("no_rows")
    if candidates[0].delimiter or len(candidates) == 1:
        contents = _read(propose_split(candidates, options), grids, options)
    else:
        contents = _read_first_worksheet(candidates, grids, options)
    if contents.preview and len(contents.preview.sheets) > 1:
        _add_other_worksheets(contents, contents.preview.sheet, grids)
    return contents


def _wanted(grids: Sequence[Grid], options: ReadOptions) -> Sequence[Grid]:
    titles = [grid.title for grid in grids]
    if not options.sheet or not any(titles):
        return grids
    return [grids[titles.index(check_choice("sheet", options.sheet, titles))]]


def _read_first_worksheet(
    candidates: Sequence[Grid], grids: Sequence[Grid], options: ReadOptions
) -> Contents:
    """Take the first worksheet that surely holds surface colours. One never refuses another."""
    failures: list[Proposal] = []
    for grid in candidates:
        failures.append(proposal := propose(grid, options))
        if not proposal.is_sure or proposal.evidence == Evidence.SHAPE:
            continue
        try:
            contents = _read(proposal, grids, options)
        except TableError:
            continue
        quantities = {spectra.unit.quantity for spectra in contents.spectra}
        if not quantities or quantities & {None, *SURFACE_QUANTITIES} or options.quantity:
            return contents
    best = min(failures, key=lambda each: (_code(each) == "no_rows", each.rank))
    return _read(best, grids, options)


def _code(proposal: Proposal) -> str:
    return proposal.doubt.code if proposal.doubt else ""


def _add_other_worksheets(contents: Contents, title: str, grids: Sequence[Grid]) -> None:
    others = [grid for grid in grids if grid.title != title]
    names = tuple(quote(grid.title) for grid in others)
    contents.notes.append(message("note.worksheet", sheet=quote(title), others=names))
    unstated = [
        group
        for part in filter(None, (contents, contents.pair))
        for group in part.coordinates
        if group.space in CONDITIONAL and not any(group.declared)
    ]
    if not unstated or contents.spectra or any(contents.declared):
        return
    stated = dict(_conditions_in_notes(others))
    if len(stated) == 1:
        contents.declared, notes_title = stated.popitem()
        for group in unstated:
            group.declared = contents.declared
        contents.notes.append(message("note.worksheet_condition", sheet=quote(notes_title)))


def _conditions_in_notes(grids: Sequence[Grid]) -> Iterator[tuple[Declaration, str]]:
    for grid in grids[:20]:
        if 0 < len(grid.top) < _LONGEST_NOTES and not propose(grid, ReadOptions()).is_sure:
            stated = declared_in_lines("\t".join(cells[:20]).strip() for _, cells in grid.top)
            is_known = len(stated.illuminants) == 1 and stated.illuminants[0] in ILLUMINANTS
            if is_known and len(stated.observers) <= 1:
                yield stated, grid.title


def _read(proposal: Proposal, grids: Sequence[Grid], options: ReadOptions) -> Contents:
    try:
        if proposal.doubt:
            raise ShikisaError("light") if _is_of_a_light(proposal) else proposal.doubt
        contents = read_block(proposal.block) if proposal.block else _read_rows(proposal, options)
    except _SecondTable as second:
        layout = replace(proposal.layout, last_row=second.line - 1)
        doubt = ShikisaError("doubt_second_table", line=second.line)
        raise TableError.showing(
            doubt, preview_of(replace(proposal, layout=layout), grids)
        ) from None
    except ShikisaError as error:
        raise TableError.showing(error, preview_of(proposal, grids)) from None
    contents.preview = preview_of(proposal, grids, contents.skipped, contents.statistic_lines)
    return contents


def _is_of_a_light(proposal: Proposal) -> bool:
    if _code(proposal) != "no_colours":
        return False
    lines = ["\t".join(cells[:4]) for _, cells in proposal.layout.grid.top[:100]]
    return unit_of_file(lines).quantity == "emission"


class _SecondTable(Exception):
    def __init__(self, line: int) -> None:
        self.line = line


def _read_rows(proposal: Proposal, options: ReadOptions) -> Contents:
    """Read every line by the layout's roles."""
    layout = proposal.layout
    assert proposal.selection is not None
    sheet = sheet_of(layout, layout.data())
    selection = selected_by(layout.roles, sheet.header, proposal.selection.found)
    # A notation may be its own sample's name, though its column has one role.
    selection = replace(selection, names=proposal.selection.names)
    colourless, statistics = other_rows(sheet, selection)
    if not options.rows and (row := second_header(sheet, selection, colourless)) is not None:
        raise _SecondTable(sheet.lines[row])
    statistic_lines = [sheet.lines[row] for row in statistics]
    spreads = [row for row, kind in statistics.items() if kind not in COLOUR_STATISTICS]
    sheet = _without(sheet, colourless, spreads)
    if statistics:
        sheet.notes.append(skipped_note(statistic_lines, "note.statistics_skipped"))
    is_bare = not (layout.header_rows or options.space or options.roles or options.columns)
    if is_bare and selection.colours[0].space == "lab":
        sheet.notes.insert(0, message("note.lab_assumed"))
    contents = contents_of(sheet, selection, options, stated_in(sheet))
    contents.skipped = sheet.skipped
    contents.statistic_lines = set(statistic_lines)
    return contents


def _without(sheet: Sheet, colourless: list[int], spreads: list[int]) -> Sheet:
    sheet.footers += ("\t".join(sheet.row(row)[:20]).strip() for row in colourless[-200:])
    sheet.skipped += (sheet.lines[row] for row in colourless)
    if colourless or spreads:
        sheet = sheet.without([*colourless, *spreads])
    if not len(sheet):
        raise ShikisaError("no_rows")
    if sheet.skipped:
        sheet.notes.append(skipped_note(sheet.skipped))
    return sheet
