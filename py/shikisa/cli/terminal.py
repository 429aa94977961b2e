"""Print reports as text, JSON or CSV, and read the files that a command names."""

import json
import sys
from collections.abc import Iterable
from typing import Any
from unicodedata import combining, east_asian_width

from shikisa.figures.serialise import serialise
from shikisa.figures.table import Table
from shikisa.files.paths import read_path
from shikisa.files.size_limits import MOST_BYTES
from shikisa.files.writing.visible import CONTROL, visible
from shikisa.text import Text, Words, translate


def _harmless(words: Words) -> Words:
    """Spell out control characters in what fills a message. Its own line breaks are kept."""
    if isinstance(words, Text):
        return Text(words.code, {key: _harmless(value) for key, value in words.fields.items()})
    return visible(words) if isinstance(words, str) else tuple(map(_harmless, words))


def spelt(words: Words, language: str) -> str:
    """Translate words into text that is safe to print."""
    return translate(_harmless(words), language)


def show(words: Words, language: str) -> None:
    print(spelt(words, language))


def warn(words: Words, language: str) -> None:
    print(f"shikisa: {spelt(words, language)}", file=sys.stderr)


def show_json(record: Any, language: str) -> None:
    text = json.dumps(serialise(record, language), indent=2, ensure_ascii=False)
    print(CONTROL.sub(lambda c: c[0] if c[0] == "\n" else f"\\u{ord(c[0]):04x}", text))


def show_csv(pieces: Iterable[str]) -> None:
    """Print CSV: exactly to a pipe or file, and with control characters spelt out to a terminal."""
    if sys.stdout.isatty():
        pieces = (visible(piece, keep="\n") for piece in pieces)
    sys.stdout.writelines(pieces)


def width(text: str) -> int:
    """Count the cells of a terminal that text fills."""
    return sum(0 if combining(c) else 2 if east_asian_width(c) in "WF" else 1 for c in text)


def _aligned(column: tuple[str, ...]) -> list[str]:
    """Pad a heading and its cells to one width: numbers to the right, words to the left."""
    widest = max(map(width, column))
    numeric = not any(c.isalpha() or c == " " for cell in column[1:] for c in cell)
    padded = ((cell, " " * (widest - width(cell))) for cell in column)
    return [gap + cell if numeric else cell + gap for cell, gap in padded]


def show_table(table: Table, language: str) -> None:
    rows = [
        [visible(translate(cell, language)) for cell in row] for row in (table.header, *table.rows)
    ]
    columns = [_aligned(column) for column in zip(*rows, strict=True)]
    show(table.title, language)
    for row in zip(*columns, strict=True):
        print("  " + "  ".join(row).rstrip())
    if table.note:
        show(table.note, language)


def read_file(path: str) -> bytes:
    """Read a file, or standard input if the path is ``-``."""
    return sys.stdin.buffer.read(MOST_BYTES + 1) if path == "-" else read_path(path)
