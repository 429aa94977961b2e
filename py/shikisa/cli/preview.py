"""Lay out a table's preview as lines of text, with each column's role above it."""

from collections.abc import Iterator
from itertools import groupby
from shutil import get_terminal_size

from shikisa.cli.terminal import spelt, width
from shikisa.files.writing.visible import visible
from shikisa.samples.preview import Preview
from shikisa.text import message

_WIDEST_CELL = 20
_FEWEST_FOLDED = 4
_GAP = "  "
_FOLD = "..."
_NO_ROLE = "-"

# A line's label, and then its cells, or its text if that does not follow the columns.
_Row = tuple[str, list[str] | str]


def preview_lines(preview: Preview, language: str) -> Iterator[str]:
    """Yield the table. Columns that do not fit the terminal continue in a block below."""
    if others := tuple(sheet for sheet in preview.sheets if sheet != preview.sheet):
        yield spelt(message("command.sheets", sheet=preview.sheet, others=others), language)
    rows = list(_rows(preview, language))
    margin = max(width(label) for label, _ in rows)
    room = max(get_terminal_size((100, 24)).columns - margin - 3, _WIDEST_CELL)
    in_columns = (cells for _, cells in rows if isinstance(cells, list))
    widths = [max(map(width, column)) for column in zip(*in_columns, strict=True)]
    for number, block in enumerate(_blocks(widths, room)):
        if number:
            yield ""
        for label, cells in rows:
            if isinstance(cells, list):
                text = _GAP.join(_padded(cells[column], widths[column]) for column in block)
            elif number:
                continue
            else:
                text = _clipped(cells, room)
            yield f"{_padded(label, margin)} | {text}".rstrip()


def _rows(preview: Preview, language: str) -> Iterator[_Row]:
    shown = _shown_columns(preview.roles)

    def label(name: str) -> str:
        return spelt(message(f"command.{name}"), language)

    def folded(cells: list[str]) -> list[str]:
        whole = cells + [""] * (len(preview.roles) - len(cells))
        return [_FOLD if at is None else _clipped(whole[at], _WIDEST_CELL) for at in shown]

    yield label("column"), folded([str(at + 1) for at in range(len(preview.roles))])
    yield label("role"), [_FOLD if at is None else preview.roles[at] or _NO_ROLE for at in shown]
    for before, line in zip([None, *preview.lines], preview.lines, strict=False):
        if before and line.number > before.number + 1:
            yield _FOLD, ""
        marked = str(line.number) if line.kind == "data" else f"{line.number} {label(line.kind)}"
        if line.kind in ("title", "skipped"):
            yield marked, _GAP.join(filter(None, line.cells))
        else:
            yield marked, folded(line.cells)


def _shown_columns(roles: list[str]) -> list[int | None]:
    """List the columns to print. None stands for the middle of a long run with one role."""
    shown: list[int | None] = []
    for role, members in groupby(range(len(roles)), key=roles.__getitem__):
        run = list(members)
        # The user may have to choose among the columns that have no role, so more of them show.
        head = 2 if role else 24
        shown += run if len(run) <= head + _FEWEST_FOLDED else [*run[:head], None, run[-1]]
    return shown


def _blocks(widths: list[int], room: int) -> list[list[int]]:
    blocks: list[list[int]] = [[]]
    used = 0
    for column, needed in enumerate(widths):
        if used and used + needed > room:
            blocks.append([])
            used = 0
        blocks[-1].append(column)
        used += needed + len(_GAP)
    return blocks


def _padded(text: str, wanted: int) -> str:
    return text + " " * (wanted - width(text))


def _clipped(cell: str, widest: int) -> str:
    text = visible(cell[: 2 * widest])
    if width(text) <= widest:
        return text
    while width(text) > widest - len(_FOLD):
        text = text[:-1]
    return text + _FOLD
