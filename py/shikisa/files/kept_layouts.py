"""Layouts that the user corrected, which the page keeps and offers with the next file."""

import json
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from shikisa.errors import ShikisaError
from shikisa.files.options import DIRECTIONS
from shikisa.files.tables.roles import COLOUR_ROLES, spell_roles
from shikisa.samples import Samples
from shikisa.samples.preview import Preview, TableError

# With any of these, the user has already said how this file is laid out.
CHOICE_KEYS = (
    "sheet",
    "header_rows",
    "rows",
    "direction",
    "roles",
    "columns",
    "space",
    "name_column",
)
# These are about one file's numbers, so an answer given for another file does not settle them.
_DOUBTS_OF_VALUES = ("doubt_values", "doubt_rgb_scale", "doubt_disagree")
Outcome = Samples | ShikisaError


@dataclass(frozen=True)
class KeptLayout:
    """``header`` holds the cells of the header's lines, by which a file is recognised.

    It holds no line numbers, condition or scale: those belong to one file.
    """

    header: list[list[str]]
    sheet: str
    direction: str
    roles: str


def _header(preview: Preview) -> list[list[str]]:
    return [line.cells for line in preview.lines if line.kind == "header"]


def layout_of(preview: Preview) -> KeptLayout | None:
    """Return the layout to keep, or None if the table has no headings to know it by."""
    header = _header(preview)
    if not any(map(any, header)):
        return None
    return KeptLayout(header, preview.sheet, preview.direction, spell_roles(preview.roles))


def read_layouts(stored: str) -> Iterator[KeptLayout]:
    """Yield the layouts in the page's stored text. What is damaged is passed over."""
    try:
        entries = json.loads(stored)
    except (ValueError, RecursionError):
        return
    for entry in entries if isinstance(entries, list) else ():
        match entry:
            case {"header": [_, *_], "sheet": str(sheet), "roles": str(roles), "direction": way}:
                if roles and way in DIRECTIONS:
                    yield KeptLayout(entry["header"], sheet, way, roles)


def matching_layouts(
    layouts: Iterable[KeptLayout], proposed: Preview, preview_of: Callable[[str], Preview | None]
) -> Iterator[tuple[KeptLayout, dict[str, str]]]:
    """Yield each kept layout whose header this file has, with the options that apply it.

    ``preview_of`` looks at another worksheet.
    """
    for layout in layouts:
        is_elsewhere = layout.sheet != proposed.sheet and layout.sheet in proposed.sheets
        preview = preview_of(layout.sheet) if is_elsewhere else proposed
        if preview is None or (end := _last_line(layout.header, preview)) is None:
            continue
        options = {
            "sheet": preview.options.get("sheet", ""),
            "delimiter": preview.options.get("delimiter", ""),
            "header_rows": str(len(layout.header)),
            "direction": layout.direction,
            "roles": layout.roles,
        }
        # Left to find the rows, the reader still asks about a second table below the first.
        yield layout, options
        yield layout, options | {"rows": f"{end + 1}-"}


def has_header(preview: Preview | None, layout: KeptLayout) -> bool:
    return preview is not None and _header(preview) == layout.header


def adds_nothing(layout: KeptLayout, outcome: Outcome, proposed: Preview) -> bool:
    """Tell whether a layout repeats a sure reading, or would only silence a doubt of values."""
    if isinstance(outcome, Samples):
        return layout == layout_of(proposed)
    has_same_colours = all(role in layout.roles for role in colour_roles(proposed).values())
    return outcome.code in _DOUBTS_OF_VALUES and has_same_colours


def preview_in(outcome: Outcome) -> Preview | None:
    if isinstance(outcome, Samples):
        return outcome.summary.preview
    return outcome.preview if isinstance(outcome, TableError) else None


def colour_roles(preview: Preview) -> dict[int, str]:
    return {column: role for column, role in enumerate(preview.roles) if role in COLOUR_ROLES}


def _last_line(header: list[list[str]], preview: Preview) -> int | None:
    """Return the number of this header's last line, if the preview shows it."""
    lines = [line for line in preview.lines if any(line.cells)]
    for end in range(len(header), len(lines) + 1):
        if [line.cells for line in lines[end - len(header) : end]] == header:
            return lines[end - 1].number
    return None
