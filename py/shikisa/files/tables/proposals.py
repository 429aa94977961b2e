"""Propose layouts for a grid, and let its cells test them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from shikisa.errors import ShikisaError, check_whole
from shikisa.files.options import ReadOptions
from shikisa.files.size_limits import MOST_ROWS
from shikisa.files.tables import positions
from shikisa.files.tables.blocks import Block, block_of, header_over_axis, holds_spectra
from shikisa.files.tables.cells import read_cells
from shikisa.files.tables.doubts import (
    doubt_about,
    doubt_about_bare_lab,
    doubt_about_direction,
    doubt_about_selection,
    is_empty,
)
from shikisa.files.tables.grid import SEARCHED_LINES, Grid
from shikisa.files.tables.headings import Source, says_colour, source_at
from shikisa.files.tables.layout import Layout
from shikisa.files.tables.roles import read_roles
from shikisa.files.tables.selection import Selection, selected_by
from shikisa.files.tables.sheet import Sheet, sheet_of
from shikisa.files.tables.sniffing import colour_sources
from shikisa.files.tables.suggesting import suggest, with_labels
from shikisa.files.tables.wavelengths import labelled_start, unlabelled_start


class Evidence(IntEnum):
    """What speaks for a proposal, from the strongest to the weakest."""

    LABELLED_AXIS = 0
    HEADER = 1
    NOTATIONS = 2
    BARE_AXIS = 3
    SHAPE = 4


@dataclass(frozen=True)
class Proposal:
    """A layout, and the question that it leaves open, if any.

    ``fit`` is the share of its first rows that give a colour. By rows it has a ``sheet`` of those
    first rows, and by columns a ``block``.
    """

    layout: Layout
    evidence: Evidence
    fit: float = 0
    doubt: ShikisaError | None = None
    sheet: Sheet | None = None
    selection: Selection | None = None
    block: Block | None = None

    @property
    def is_sure(self) -> bool:
        return self.doubt is None and self.fit > 0

    @property
    def rank(self) -> tuple[bool, Evidence, bool, float]:
        """Lower is better. A heading's doubt is not settled by falling back on bare numbers."""
        is_unfounded = self.fit == 0 or (self.doubt is not None and self.selection is None)
        return is_unfounded, self.evidence, self.doubt is not None, -self.fit


def propose(grid: Grid, options: ReadOptions) -> Proposal:
    """Return the best layout of a grid that agrees with what the user has said."""
    if not (options.rows or options.header_rows or options.roles or options.direction):
        return _best(grid, options)
    found = _best(grid, replace(options, roles=None))
    layout = _placed(found.layout, options)
    direction = options.direction or found.layout.direction
    if not options.direction and options.roles:
        direction = "columns" if "wavelength" in options.roles else "rows"
    if direction == "columns":
        return _by_columns(layout, found.evidence, options)
    return _by_rows(layout, found.evidence, options)


def propose_split(grids: Sequence[Grid], options: ReadOptions) -> Proposal:
    """Return the best layout of one text, among the ways to split it into cells."""
    tried = []
    for grid in grids:
        tried.append(proposal := propose(grid, options))
        if proposal.is_sure and proposal.evidence <= Evidence.HEADER:
            return proposal
    best, *others = sorted(tried, key=_rank_as_split)
    split = {each.layout.grid.delimiter: each for each in (best, *others[:1]) if each.is_sure}
    if split.keys() == {"tab", "comma"} and _is_comma_unclear(split["tab"], split["comma"]):
        return replace(split["tab"], doubt=ShikisaError("doubt_comma"))
    return best


def _is_comma_unclear(whole: Proposal, split: Proposal) -> bool:
    """In "7,5YR 4/4" the comma may be a decimal mark, or may follow sample 7."""
    if whole.fit != split.fit or len(whole.layout.first_lines[0][1]) > 1:
        return False
    if whole.layout.header_rows > split.layout.header_rows:
        return False
    # A header settles it, unless it reads as prose, which has a space after its comma.
    headings = [heading for row in split.layout.header for heading in row[1:]]
    return not any(heading[:1] != " " or says_colour(heading) for heading in headings)


def _rank_as_split(proposal: Proposal) -> tuple[bool, float, int, bool, int]:
    """Prefer the delimiter under which most rows give a colour; failing that, most columns."""
    is_unfounded, evidence, is_doubted, _ = proposal.rank
    width = len(proposal.layout.first_lines[0][1]) if proposal.layout.first_lines else 0
    is_split = width > 1 and (proposal.layout.grid.delimiter != "space" or bool(proposal.selection))
    if is_unfounded:
        return True, evidence if proposal.selection or proposal.block else 9, not is_split, True, 0
    return False, -proposal.fit, -proposal.layout.header_rows, is_doubted, evidence


def _best(grid: Grid, options: ReadOptions) -> Proposal:
    tried: list[Proposal] = []
    for proposal in _proposals(grid, options):
        tried.append(proposal)
        if proposal.is_sure and proposal.evidence < Evidence.BARE_AXIS:
            break
    sure = [each for each in tried if each.is_sure]
    best = min(tried, key=lambda each: each.rank)
    if sure and sure[0].evidence <= Evidence.NOTATIONS:
        return sure[0]
    # Depths in metres look like wavelengths in micrometres.
    is_tie = len(sure) > 1 and sure[0].block is not None and sure[0].block.is_in_micrometres
    return replace(best, doubt=ShikisaError("doubt_direction")) if is_tie else best


def _proposals(grid: Grid, options: ReadOptions) -> Iterator[Proposal]:
    """Yield proposals in the order of their evidence."""
    by_columns = options.space in (None, "spectrum") and options.direction != "rows"
    heading, start = labelled_start(grid.top) or (0, None)
    # A table of colours may give each one's wavelength too, but not in its first column.
    if (
        by_columns
        and start
        and not (start.column and positions.names_colours(grid.top[heading][1]))
    ):
        rows = max(header_over_axis(grid.top, start), start.line - heading)
        layout = positions.starting_at(grid, start.line, rows)
        yield _by_columns(layout, Evidence.LABELLED_AXIS, options, start.column)
    if options.direction != "columns":
        for is_header in filter(None, (options.is_header, positions.names_colours)):
            for layout in positions.under_headers(grid, is_header):
                yield _by_rows(layout, Evidence.HEADER, options)
        if over_notations := positions.over_notations(grid):
            yield _by_rows(over_notations, Evidence.NOTATIONS, options)
    if by_columns and (start := unlabelled_start(grid.top)):
        layout = positions.starting_at(grid, start.line, header_over_axis(grid.top, start))
        yield _by_columns(layout, Evidence.BARE_AXIS, options, 0)
    yield _by_rows(positions.by_shape(grid), Evidence.SHAPE, options)


def _placed(found: Layout, options: ReadOptions) -> Layout:
    """Move a layout to the rows that the user gave."""
    count = found.header_rows
    if options.header_rows:
        count = check_whole("header_rows", options.header_rows, 0, SEARCHED_LINES)
    if options.rows:
        first, last = _row_range(options.rows)
        layout = Layout(found.grid, first, count, last)
        return replace(layout, header_rows=min(count, len(layout.above)))
    above = len(found.above)
    start = above - found.header_rows
    # More header rows come from the titles, if there are any. With none, the header is data.
    index = above if 0 < count <= above else start + count
    return positions.starting_at(found.grid, index, count)


def _row_range(text: str) -> tuple[int, int | None]:
    first, _, last = re.sub("[–:]", "-", text).partition("-")
    start = check_whole("rows", first, 1, 10 * MOST_ROWS)
    return start, check_whole("rows", last, start, 10 * MOST_ROWS) if last.strip() else None


def _by_columns(
    layout: Layout, evidence: Evidence, options: ReadOptions, axis: int | None = None
) -> Proposal:
    layout = replace(layout, direction="columns")
    try:
        block = block_of(layout, options, axis)
    except ShikisaError as error:
        if error.code.startswith("too_many"):
            raise
        return Proposal(layout, evidence, doubt=error)
    layout = replace(layout, roles=block.roles)
    is_labelled = evidence == Evidence.LABELLED_AXIS
    if options.roles or options.direction or holds_spectra(block, is_labelled=is_labelled):
        return Proposal(layout, evidence, 1, block=block)
    # Spectra that miss the visible are read if nothing else is found, so as to say what they cover.
    if is_labelled and not block.is_counting:
        return Proposal(layout, evidence, block=block)
    return Proposal(layout, Evidence.SHAPE, -1, ShikisaError("doubt_direction"), block=block)


def _by_rows(layout: Layout, evidence: Evidence, options: ReadOptions) -> Proposal:
    sheet = sheet_of(layout, layout.first_lines)
    if not len(sheet):
        return Proposal(layout, evidence, doubt=ShikisaError("no_rows"), sheet=sheet)
    found = [] if _is_unsplit(sheet) else colour_sources(sheet)
    is_chosen = bool(options.roles or options.columns or options.space)
    if not is_chosen and (transposed := doubt_about_direction(sheet)):
        return Proposal(layout, evidence, doubt=transposed, sheet=sheet)
    bare = None if found or layout.header_rows else _bare_lab(sheet, options)
    try:
        if options.roles:
            layout = replace(layout, roles=read_roles(options.roles, len(sheet.header)))
            selection = selected_by(layout.roles, sheet.header, found)
        else:
            selection = suggest(sheet, [bare] if bare else found, options)
    except ShikisaError as error:
        return _unread(Proposal(layout, evidence, doubt=error, sheet=sheet), sheet, options)
    if is_chosen:
        doubt = None
    elif bare:
        doubt = doubt_about_bare_lab(sheet, bare)
    else:
        doubt = doubt_about_selection(sheet, selection)
    layout = replace(layout, roles=selection.roles(len(sheet.header)))
    proposal = Proposal(layout, evidence, _fit(sheet, selection), doubt, sheet, selection)
    return _unread(proposal, sheet, options) if bare and doubt else proposal


def _is_unsplit(sheet: Sheet) -> bool:
    """Three numbers in a lone column are a typed Lab only under a heading that says so."""
    if len(sheet.header) > 1 or not positions.is_only_numbers(sheet.columns[0][0]):
        return False
    return not re.fullmatch(r"(?:cie)?l\*?a\*?b\*?|colou?r|色", sheet.header[0], re.IGNORECASE)


def _bare_lab(sheet: Sheet, options: ReadOptions) -> Source | None:
    """Three numbers with no header, and perhaps a name, may be CIELAB or the given space."""
    width = len(sheet.header)
    if width not in (3, 4) or options.columns or options.space in ("notation", "spectrum"):
        return None
    source = source_at(sheet.header, options.space or "lab", range(width - 3, width))
    is_whole = all(np.isfinite(sheet.numbers(column)[0]) for column in source.columns)
    return source if is_whole else None


def _fit(sheet: Sheet, selection: Selection) -> float:
    has_colour = np.zeros(len(sheet), bool)
    for source in selection.colours:
        if source.space == "spectrum":
            has_colour |= np.isfinite(sheet.numbers(source.columns[len(source.columns) // 2]))
            continue
        for _, rows, _ in read_cells(sheet, source).groups:
            has_colour[rows] = True
    has_colour[list(sheet.row_faults())] = False
    return float(has_colour.mean())


def _unread(proposal: Proposal, sheet: Sheet, options: ReadOptions) -> Proposal:
    """Offer the likeliest three columns of numbers, so that the question has an answer ready."""
    if options.roles:
        return proposal
    is_numeric = [np.isfinite(sheet.numbers(at)).mean() > 0.5 for at in range(len(sheet.header))]
    starts = [at for at in range(len(is_numeric) - 2) if all(is_numeric[at : at + 3])][-10:]
    for start in reversed(starts):
        columns = range(start, start + 3)
        is_whole = not any(np.nansum(sheet.numbers(column) % 1) for column in columns)
        for space in ("rgb", "lab", "xyz") if is_whole else ("lab", "xyz", "rgb"):
            source = source_at(sheet.header, space, columns)
            if not is_empty(sheet, source) and not doubt_about(sheet, source):
                likeliest = with_labels(
                    sheet, Selection((), (source,), None, (), {}), ReadOptions()
                )
                layout = replace(proposal.layout, roles=likeliest.roles(len(sheet.header)))
                return replace(proposal, layout=layout, selection=likeliest, fit=0)
    return replace(proposal, fit=0)
