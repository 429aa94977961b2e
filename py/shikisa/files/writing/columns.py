"""A table in blocks of columns, and how its numbers are spelt."""

from collections.abc import Callable, Iterator
from itertools import groupby
from typing import TypeAlias

import numpy as np

from shikisa.arrays import Array

# Numbers are an array, with NaN for none; anything else is text.
Cells: TypeAlias = Array | list[str]
Block: TypeAlias = dict[str, Cells]

_USUAL_DECIMALS = 4
_DECIMALS = {"x": 5, "y": 5, "observer": 0, "line": 0, "readings": 0}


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
