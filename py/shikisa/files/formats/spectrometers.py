"""Text exports in which a marker line, and no header, says where the spectrum begins.

Avantes, Cary, Shimadzu, ASD and Spectral Evolution head their columns, and are read as tables.
"""

import re
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from shikisa.errors import ShikisaError
from shikisa.files.contents import Contents
from shikisa.files.options import ReadOptions
from shikisa.files.size_limits import check_lines
from shikisa.files.tables.blocks import Block, suggest_roles
from shikisa.files.tables.by_columns import read_block
from shikisa.files.tables.delimited import text_grids
from shikisa.files.tables.proposals import propose_split
from shikisa.files.tables.reading import read_grids
from shikisa.files.text.quantities import Unit, unit_in, unit_of_file
from shikisa.files.text.words import key_and_value

_JAZ_COLUMNS = {"W": "nm", "D": "Dark counts", "R": "Reference counts", "S": "Sample counts"}
_OCEAN_MODES = {"reflectance": "reflect", "transmittance": "transmi", "absorbance": "absorb"}
_OCEAN_MODES |= {"emission": "irrad"}


def _ocean(block: Block) -> None:
    """Only OceanView's first line names the quantity; without a reference, it is counts."""
    settings = dict(map(key_and_value, block.titles))
    first = next(iter(block.titles), "")
    named = [quantity for quantity, word in _OCEAN_MODES.items() if word in first.lower()]
    if not named and settings.get("referencespectrumpresent", "").lower() == "no":
        named = ["counts"]
    block.unit = Unit(named[0] if len(named) == 1 else None)
    if source := re.match(r"Data from (.+?)(?: Node)?$", first):
        block.name = source[1]
    if block.lines and block.lines[0][1][0].strip() == "W":
        block.headings = [[_JAZ_COLUMNS.get(cell.strip(), "") for cell in block.lines.pop(0)[1]]]
    block.titles = []  # they mention the reference and the lamp's corrections, whatever is measured


def _jasco(block: Block) -> None:
    """JASCO's transmittance and reflectance are always in percent."""
    settings = dict(map(key_and_value, block.titles))
    quantity = unit_in(settings.get("yunits", ""), symbols=True).quantity
    block.unit = Unit(quantity, "percent" if quantity != "absorbance" else None)


def _perkin_elmer(block: Block) -> None:
    """The two lines after #GR are the units of the axes; the third line is the file's name."""
    lines = [line.strip() for line in block.titles]
    units = lines[lines.index("#GR") + 1 :] if "#GR" in lines else []
    x_unit, y_unit, *_ = [*units, "", ""]
    is_fluorescence = lines[0].startswith("PE FL")
    block.unit = Unit("emission") if is_fluorescence else unit_in(y_unit, symbols=True)
    block.name, block.titles = "".join(lines[2:3]), [f"X units: {x_unit}"]


def _spectra_vista(block: Block) -> None:
    block.headings = [["nm", "Reference counts", "Target counts", "Reflectance %"]]


class _Dialect(NamedTuple):
    format: str
    signature: str
    marker: str
    interpret: Callable[[Block], None]


_DIALECTS = (
    _Dialect("Ocean", "", r">>>>>.*", _ocean),
    _Dialect("JASCO", r"^XUNITS\b", r"XYDATA[ \t,;]*", _jasco),
    _Dialect("PerkinElmer", r"\APE (?:UV|FL|IR)\b", r"#DATA *", _perkin_elmer),
    _Dialect("Spectra Vista", r"Spectra Vista|^instrument=", r"data= *", _spectra_vista),
)
_SEARCHED = 20_000


def read_spectrometer(text: str, options: ReadOptions) -> Contents | None:
    """None if the text is in none of these forms."""
    start = text[:_SEARCHED]
    for dialect in _DIALECTS:
        marker = re.search(rf"^{dialect.marker}$", start, re.M)
        if marker and re.search(dialect.signature, start, re.M):
            return _read(dialect, text, marker, options)
    return None


def _read(dialect: _Dialect, text: str, marker: re.Match[str], options: ReadOptions) -> Contents:
    check_lines(text)
    titles = text[: marker.start()].split("\n")[:-1]
    # Blank lines stand in for the titles, so that every line keeps its number.
    body = re.sub(r"^>>>>>.*", "", "\n" * len(titles) + text[marker.end() :], flags=re.M)
    grids = [replace(grid, format=dialect.format) for grid in text_grids(body, options)]
    if not grids[0].top:
        raise ShikisaError("no_rows")
    proposal = propose_split(grids, options)
    block = Block(dialect.format, list(proposal.layout.grid.filled()))
    block.titles = titles if dialect.format == "PerkinElmer" else [*filter(None, titles)]
    dialect.interpret(block)
    block.unit = block.unit.otherwise(unit_of_file(block.titles))
    # OceanView can also write a line of wavelengths, and then a spectrum on each line.
    if proposal.is_sure and proposal.sheet and len(proposal.sheet.header) > 50:
        contents = read_grids(grids, options)
        contents.preview = None
        for spectra in contents.spectra:
            spectra.unit = block.unit
    else:
        block.roles = suggest_roles(block, options, axis=0)
        contents = read_block(block)
    if dialect.format == "Ocean":
        contents.default_scale, contents.small_may_be_absorbance = "percent", True
    return contents
