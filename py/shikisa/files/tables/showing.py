"""Make the preview of a proposal: its first lines, its roles, and the options that fix it."""

from collections.abc import Collection, Sequence

from shikisa.files.tables.by_rows import described
from shikisa.files.tables.doubts import doubt_about, is_empty
from shikisa.files.tables.grid import Grid
from shikisa.files.tables.headings import Source
from shikisa.files.tables.layout import Layout, merged_headings
from shikisa.files.tables.proposals import Proposal
from shikisa.files.tables.roles import spell_roles
from shikisa.samples.preview import ColourSet, LineKind, Preview, PreviewLine

_TITLES_SHOWN = 4
_ROWS_SHOWN = 6
_SKIPPED_SHOWN = 5
_SETS_OFFERED = 30
_LONGEST_CELL = 80


def preview_of(
    proposal: Proposal,
    grids: Sequence[Grid],
    skipped: Collection[int] = (),
    statistics: Collection[int] = (),
) -> Preview:
    layout = proposal.layout
    lines = _lines(layout, set(skipped), set(statistics))
    headings = proposal.sheet.header if proposal.sheet else merged_headings(layout.header)
    widths = (len(line.cells) for line in lines if line.kind == "data")
    width = len(layout.roles) or len(headings) or max(widths, default=0)
    return Preview(
        sheets=[grid.title for grid in grids if grid.title],
        sheet=layout.grid.title,
        direction="columns" if layout.direction == "columns" else "rows",
        header_rows=layout.header_rows,
        first_row=layout.first_row,
        headings=[*headings, *[""] * width][:width],
        roles=list(layout.roles or [""] * width),
        lines=lines,
        options=_options(proposal, len(grids) > 1),
        other_sets=_other_sets(proposal),
    )


def _lines(layout: Layout, skipped: set[int], statistics: set[int]) -> list[PreviewLine]:
    def shown(number: int, kind: LineKind, cells: list[str]) -> PreviewLine:
        return PreviewLine(number, kind, [cell[:_LONGEST_CELL] for cell in cells])

    titles = len(layout.above) - layout.header_rows
    lines = [shown(number, "title", cells) for number, cells in layout.above[:titles]]
    lines = lines[-_TITLES_SHOWN:]
    lines += [shown(number, "header", cells) for number, cells in layout.above[titles:]]
    further = 0
    for at, (number, cells) in enumerate(layout.first_lines):
        kind: LineKind = "statistic" if number in statistics else "data"
        kind = "skipped" if number in skipped else kind
        if at < _ROWS_SHOWN:
            lines.append(shown(number, kind, cells))
        elif kind != "data" and further < _SKIPPED_SHOWN:
            lines.append(shown(number, kind, cells))
            further += 1
    return lines


def _options(proposal: Proposal, has_rivals: bool) -> dict[str, str]:
    """A question about columns is answered by naming them; any other reading by all its roles."""
    layout = proposal.layout
    options = {
        "sheet": layout.grid.title if has_rivals else "",
        "delimiter": layout.grid.delimiter,
        "header_rows": str(layout.header_rows),
        "rows": f"{layout.first_row}-{layout.last_row or ''}",
    }
    selection = proposal.selection
    if proposal.doubt and selection and len(selection.read) == 1:
        source = selection.colours[0]
        options |= {"columns": _numbered(source), "space": source.space}
        if proposal.doubt.code == "doubt_rgb_scale":
            options["scale"] = "percent"
    else:
        options |= {"direction": layout.direction, "roles": spell_roles(layout.roles)}
    return {name: value for name, value in options.items() if value}


def _numbered(source: Source) -> str:
    columns = source.columns[: 1 if source.wavelengths or len(source.columns) == 4 else 3]
    return ",".join(str(column + 1) for column in columns)


def _other_sets(proposal: Proposal) -> list[ColourSet]:
    if proposal.selection is None or proposal.sheet is None:
        return []
    read = {source.columns for source in proposal.selection.read}
    sheet = proposal.sheet
    others = [
        source
        for source in proposal.selection.found
        if source.columns not in read and not is_empty(sheet, source)
        if source.space != "munsell" or not doubt_about(sheet, source)
    ]
    return [
        ColourSet(described(sheet, source), _numbered(source), source.space)
        for source in others[:_SETS_OFFERED]
    ]
