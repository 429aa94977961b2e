"""A table in blocks of columns, and how its numbers are spelt."""

from collections.abc import Callable, Iterable, Iterator
from itertools import groupby

import numpy as np

from shikisa.arrays import Array
from shikisa.files.writing.number_cells import number_cells
from shikisa.quality.columns import COLUMNS, Cells

Block = dict[str, Cells]

_USUAL_DECIMALS = 4
_DECIMALS = {column.name: column.decimals for column in COLUMNS}


def spelt(
    block: Block, text: Callable[[str, list[str]], list[str]], separator: str, blank: str
) -> Iterator[str]:
    """The rows as lines. ``text`` spells a column of text, given its name and its cells."""
    pieces: list[list[str]] = []
    for is_text, names in groupby(block, lambda name: isinstance(block[name], list)):
        if is_text:
            pieces += (text(name, list(block[name])) for name in names)
        else:
            pieces.append(_numbers({name: block[name] for name in names}, separator, blank))
    return map(separator.join, zip(*pieces, strict=True))


def _numbers(columns: Block, separator: str, blank: str) -> list[str]:
    """Neighbouring columns, joined. One format for them all is twice as fast as one for each."""
    formats = [f"%.{_DECIMALS.get(name, _USUAL_DECIMALS)}f{separator}" for name in columns]
    table = np.column_stack(list(columns.values()))
    text = ("".join(formats) + "\n") * len(table) % tuple(table.ravel().tolist())
    for zero in {each % 0 for each in formats}:
        text = text.replace(f"-{zero}", zero)
    return text.replace("nan", blank).split(f"{separator}\n")[:-1]


def whole_columns(blocks: Iterable[Block]) -> dict[str, Array]:
    """The blocks joined. One of the user's columns becomes floats if it holds only numbers."""
    parts, table = list(blocks), {}
    for name, first in parts[0].items():
        if not isinstance(first, list):
            table[name] = np.concatenate([part[name] for part in parts])
            continue
        cells: list[str] = [cell for part in parts for cell in part[name]]
        numbers = set() if name in _DECIMALS else number_cells(name, cells)
        if numbers and numbers >= set(cells) - {""}:
            table[name] = np.array([float(cell or "nan") for cell in cells])
        else:
            table[name] = np.array(cells, dtype=object)
    return table
