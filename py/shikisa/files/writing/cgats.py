"""A table as CGATS.17, within what Little CMS, the strictest common reader, accepts."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from unicodedata import combining, normalize

from shikisa.errors import ShikisaError
from shikisa.files.text.spreadsheet_text import guard
from shikisa.files.writing.columns import Block, spelt
from shikisa.files.writing.visible import visible

# The standard's own names for our columns.
_FIELDS = {"name": "SAMPLE_NAME", "x": "XYY_X", "y": "XYY_Y", "u": "LUV_U", "v": "LUV_V"}
_FIELDS |= {axis: f"LAB_{axis.upper()}" for axis in "LabCh"}
_FIELDS |= {axis: f"XYZ_{axis}" for axis in "XYZ"}
# Readers respell a bare 007, and overflow on a long serial number.
_BARE_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]{0,8})(?:\.[0-9]{1,20})?(?:[eE][+-]?[0-9]{1,2})?")
_WAVELENGTH = re.compile(r"([1-9]\d{2,3}(?:\.\d+)?)(_?NM)?")
_BARE_WAVELENGTHS = (200, 2500)
_RESERVED = re.compile(r"[\d.]|BEGIN_|END_|KEYWORD$|.*DATA_FORMAT")
_BREAK = re.compile(r"\r\n|[\x00\n\r\x0b\x0c\x1a\x1c-\x1e\x85\u2028\u2029]")
_LONGEST_FIELD = 100
# Little CMS refuses a larger table, but reads a file of several.
_MOST_SETS, _MOST_CELLS = 32_766, 200_000
# Little CMS 2.14 reads "" as the text of another cell.
_BLANK = '" "'


def write_cgats(blocks: Iterable[Block]) -> bytes:
    lines: list[str] = []
    conditions = set()
    for block in blocks:
        lines += spelt(block, _cells, "\t", _BLANK)
        if block["illuminant"][0]:
            conditions.add((block["illuminant"][0], block["observer"][0]))
    if len(conditions) > 1:
        raise ShikisaError("cgats_conditions")
    fields = list(_distinct(_field(name, at) for at, name in enumerate(block, start=1)))
    head = [
        "CGATS.17",
        'ORIGINATOR\t"Shikisa"',
        *(f'WEIGHTING_FUNCTION\t"ILLUMINANT, {light}"' for light, _ in conditions),
        *(f'WEIGHTING_FUNCTION\t"OBSERVER, {field:.0f} degree"' for _, field in conditions),
        *(
            f"# {field}: {visible(heading)}"
            for field, heading in zip(fields, block, strict=True)
            if not heading.isascii()
        ),
        f"NUMBER_OF_FIELDS\t{len(fields)}",
        "BEGIN_DATA_FORMAT",
        "\t".join(fields),
        "END_DATA_FORMAT",
    ]
    step = max(1, min(_MOST_SETS, _MOST_CELLS // len(fields)))
    text = []
    for start in range(0, len(lines), step):
        sets = lines[start : start + step]
        text += [*head, f"NUMBER_OF_SETS\t{len(sets)}", "BEGIN_DATA", *sets, "END_DATA"]
    return "\n".join([*text, ""]).encode(errors="replace")


def _cells(column: str, cells: list[str]) -> list[str]:
    if column == "name":  # lot 1.10 is not the number 1.1
        return [_string(cell) for cell in cells]
    return [cell if _BARE_NUMBER.fullmatch(cell) else _string(cell) for cell in cells]


def _string(cell: str) -> str:
    """A string cannot hold its own quote mark, so one that has both marks needs ``&quot;``."""
    text = guard(_BREAK.sub(" ", cell))
    if "&" in text:
        text = re.sub("&(?=quot;|amp;)", "&amp;", text)
    if '"' in text and "'" not in text:
        return f"'{text}'"
    return '"' + text.replace('"', "&quot;") + '"' if text else _BLANK


def _field(heading: str, position: int) -> str:
    """A name of ASCII letters, digits, points and underscores, which starts with a letter."""
    if heading in _FIELDS:
        return _FIELDS[heading]
    letters = "".join(c for c in normalize("NFKD", heading) if not combining(c))
    name = re.sub(r"[^\w.]+", "_", letters.replace("Δ", "DELTA_").upper()).strip("_")
    if not name or not name.isascii():
        return f"COLUMN_{position}"
    band = _WAVELENGTH.fullmatch(name)
    if band and (band[2] or _BARE_WAVELENGTHS[0] <= float(band[1]) <= _BARE_WAVELENGTHS[1]):
        name = f"SPECTRAL_NM{band[1]}"
    elif comma := re.fullmatch(r"([1-9]\d{2,3})_(\d+)_?NM", name) if "," in heading else None:
        name = f"SPECTRAL_NM{comma[1]}.{comma[2]}"
    return (f"FILE_{name}" if _RESERVED.match(name) else name)[:_LONGEST_FIELD]


def _distinct(fields: Iterable[str]) -> Iterator[str]:
    seen: set[str] = set()
    tries: Counter[str] = Counter()
    for wanted in fields:
        name = wanted
        while name in seen:
            tries[wanted] += 1
            name = f"FILE_{wanted}" if tries[wanted] == 1 else f"FILE_{wanted}_{tries[wanted]}"
        seen.add(name)
        yield name
