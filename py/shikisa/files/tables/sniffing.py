"""Columns recognised by what they hold, where the heading does not say."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice

from shikisa.errors import ShikisaError
from shikisa.files.tables.headings import Source, says_colour, tag_of, words_of
from shikisa.files.tables.sheet import Sheet
from shikisa.files.text.declared import split_heading
from shikisa.files.text.words import squeezed
from shikisa.munsell.notation import FAMILIES, tidy
from shikisa.munsell.paint_codes import PAINT_CODE
from shikisa.notation.numbers import is_missing
from shikisa.notation.typed import read_colour

_SAMPLED_ROWS = 60
# Something more than a number, so that a table of readings is passed over quickly.
_MAY_BE_NOTATION = re.compile(r"[/(#=NnＮ／（＃]|\d[ ,;]+\S+[ ,;]+\S|0[xX]")


def as_notation(cell: str, heading: str = "") -> str:
    """Hex may be written 0xb45a3c; and under a heading that says hex, with no mark at all."""
    mark = "(?:0[xX])?" if "hex" in heading.lower() else "0[xX]"
    found = re.fullmatch(rf"\s*{mark}([0-9a-fA-F]{{6}})\s*", cell if cell.isascii() else tidy(cell))
    return f"#{found[1]}" if found else cell


def _is_paint_code(cell: str) -> bool:
    return bool(PAINT_CODE.fullmatch(tidy(cell[:20]).upper()))


def is_notation(cell: str) -> bool:
    """A paint code does not count, since a lot or a sample may well be called N-10."""
    if not _MAY_BE_NOTATION.search(cell) or _is_paint_code(cell):
        return False
    try:
        read_colour(as_notation(cell), bare_words=False)
    except ShikisaError:
        return False
    return True


def sampled(cells: Iterable[str]) -> list[str]:
    """The first few cells that are filled."""
    return list(islice((cell for cell in cells if cell and not is_missing(cell)), _SAMPLED_ROWS))


def notation_sources(sheet: Sheet, taken: set[int]) -> list[Source]:
    """Columns of typed colours, those whose heading speaks of colour first."""
    named, unnamed = [], []
    for column, (heading, cells) in enumerate(zip(sheet.header, sheet.columns, strict=True)):
        if column in taken:
            continue
        is_named = says_colour(heading)
        filled = sampled(cells if is_named else cells[:_SAMPLED_ROWS])
        readable = sum(is_notation(as_notation(cell, heading)) for cell in filled)
        if is_named and (readable or squeezed(heading) in ("munsell", "マンセル値", "hex")):
            named.append(column)
        elif 2 * readable > len(filled):
            unnamed.append(column)
    headings = ((column, *split_heading(sheet.header[column][:80])) for column in named + unnamed)
    return [Source("notation", (n,), tag_of(words_of(text)), under) for n, text, under in headings]


def paint_code_sources(sheet: Sheet) -> list[Source]:
    """Columns of JPMA codes, for a table with no other colours. N-10 alone needs a heading too."""
    sources = []
    for column, (heading, cells) in enumerate(zip(sheet.header, sheet.columns, strict=True)):
        filled = sampled(cells[:_SAMPLED_ROWS])
        codes = [tidy(cell).upper() for cell in filled if _is_paint_code(cell)]
        is_named = says_colour(heading) or re.search("jpma|日塗工|paint", heading, re.IGNORECASE)
        if 2 * len(codes) > len(filled) and (is_named or any(c[-1].isalpha() for c in codes)):
            sources.append(Source("notation", (column,), tag_of(words_of(heading[:80]))))
    return sources


def holds_hues(cells: Iterable[str]) -> bool:
    """False for a column of plain numbers, such as hue angles or differences of hue."""
    filled = sampled(cells)
    return not filled or any(re.search(r"[RYGBPN]", tidy(cell).upper()) for cell in filled)


def split_hue_sources(sheet: Sheet) -> Iterator[Source]:
    """Munsell in four columns: the hue's number, its letters, value and chroma."""
    for column in range(1, len(sheet.header) - 2):
        cells = [tidy(cell).upper() for cell in sampled(sheet.columns[column][:_SAMPLED_ROWS])]
        if 2 * sum(cell in (*FAMILIES, "N") for cell in cells) > len(cells):
            value, chroma = (
                " ".join(words_of(heading)).lower() for heading in sheet.header[column + 1 :][:2]
            )
            if re.search(r"\bv(?:al(?:ue)?)?\b", value) and re.search(r"\bc(?:hr\w*)?\b", chroma):
                tag = tag_of([word for word in chroma.split() if not word.startswith("c")])
                yield Source("munsell", tuple(range(column - 1, column + 3)), tag)
