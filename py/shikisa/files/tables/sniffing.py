"""Find a table's sets of colours, by their headings and by what their cells hold."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice

from shikisa.files.tables.headings import Source, named_sources, says_colour, tag_of, words_of
from shikisa.files.tables.notations import as_notation, is_notation, is_paint_code
from shikisa.files.tables.sheet import Sheet
from shikisa.files.text.declared import split_heading
from shikisa.files.text.words import squeezed
from shikisa.munsell.notation import FAMILIES, tidy
from shikisa.notation.numbers import is_missing

_SAMPLED_ROWS = 60


def colour_sources(sheet: Sheet, named: list[Source] | None = None) -> list[Source]:
    """Find every set of columns that holds colours. A format may give those that it names."""
    named = named_sources(sheet.header) if named is None else named
    split = list(_split_hue_sources(sheet))
    taken = {column for source in split for column in source.columns}
    named = split + [s for s in named if not taken & set(s.columns) and _may_be_colours(sheet, s)]
    taken |= {column for source in named for column in source.columns}
    return named + _notation_sources(sheet, taken) or _paint_code_sources(sheet)


def _may_be_colours(sheet: Sheet, source: Source) -> bool:
    """d_hue is the dry soil's hue if it holds hues. Headings over notations are no wavelengths."""
    first = sheet.columns[source.columns[0]]
    if source.wavelengths:
        return not any(map(is_notation, first[:3]))
    return "d" not in source.tag.split() or holds_hues(first)


def sampled(cells: Iterable[str]) -> list[str]:
    """The first few cells that are filled."""
    return list(islice((cell for cell in cells if cell and not is_missing(cell)), _SAMPLED_ROWS))


def _notation_sources(sheet: Sheet, taken: set[int]) -> list[Source]:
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


def _paint_code_sources(sheet: Sheet) -> list[Source]:
    """Columns of JPMA codes, for a table with no other colours. N-10 alone needs a heading too."""
    sources = []
    for column, (heading, cells) in enumerate(zip(sheet.header, sheet.columns, strict=True)):
        filled = sampled(cells[:_SAMPLED_ROWS])
        codes = [tidy(cell).upper() for cell in filled if is_paint_code(cell)]
        is_named = says_colour(heading) or re.search("jpma|日塗工|paint", heading, re.IGNORECASE)
        if 2 * len(codes) > len(filled) and (is_named or any(c[-1].isalpha() for c in codes)):
            sources.append(Source("notation", (column,), tag_of(words_of(heading[:80]))))
    return sources


def holds_hues(cells: Iterable[str]) -> bool:
    """False for a column of plain numbers, such as hue angles or differences of hue."""
    filled = sampled(cells)
    return not filled or any(re.search(r"[RYGBPN]", tidy(cell).upper()) for cell in filled)


def _split_hue_sources(sheet: Sheet) -> Iterator[Source]:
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
