"""JCAMP-DX with plain numbers, as (X++(Y..Y)) or as pairs."""

import re
from dataclasses import dataclass, field

import numpy as np

from shikisa.arrays import Array
from shikisa.errors import ShikisaError
from shikisa.files.contents import Contents, Entry, collect
from shikisa.files.size_limits import check_lines
from shikisa.files.tables.wavelengths import in_nanometres, in_order
from shikisa.files.text.quantities import Unit, unit_in
from shikisa.files.text.words import lines_of
from shikisa.notation.numbers import number, numbers
from shikisa.text import message, quote

_TABLES = ("XYDATA", "XYPOINTS")
_PLAIN_NUMBER = re.compile(r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]\d+)?|\?")
_PLAIN_LINE = re.compile(r"(?:[\d\s.,;?+-]|(?<=[\d.])[eE](?=[+-]))*")
_NO_SAMPLE = re.compile(r"(DARK|REFERENCE) SPECTRUM", re.IGNORECASE)
# Processed readings are in percent. Past this they can only be the detector's counts.
_COUNTS = 300


@dataclass
class _Block:
    line: int
    labels: dict[str, str] = field(default_factory=dict)
    data: list[str] = field(default_factory=list)

    def number(self, label: str, usual: float = np.nan) -> float:
        return number(self.labels[label]) if self.labels.get(label) else usual


def read_jcamp(text: str) -> Contents:
    blocks = _blocks(text)
    if not blocks:
        raise ShikisaError("no_spectra")
    samples, calibration = [], {}
    for block in blocks:
        reading = _reading(block)
        if kind := _NO_SAMPLE.search(block.labels.get("SAMPLEDESCRIPTION", "")):
            calibration[kind[1].upper()] = reading
        else:
            samples.append(reading)
    processed = [_process(sample, calibration) for sample in samples]
    contents = collect("JCAMP-DX", samples)
    if any(processed):
        contents.notes.append(message("note.from_counts"))
    return contents


def _blocks(text: str) -> list[_Block]:
    check_lines(text)
    blocks, label = [_Block(1)], ""
    for line_number, whole in enumerate(lines_of(text), start=1):
        line = whole.partition("$$")[0].strip()
        if line.startswith("##"):
            key, _, value = line[2:].partition("=")
            label = re.sub(r"[\s/_-]", "", key).upper()
            if label == "TITLE":
                blocks.append(_Block(line_number))
            blocks[-1].labels[label] = value.strip()
        elif line and label in _TABLES:
            blocks[-1].data.append(line)
    return [block for block in blocks if block.data]


def _reading(block: _Block) -> Entry:
    if not all(map(_PLAIN_LINE.fullmatch, block.data)):
        raise ShikisaError("format_jcamp_packed")
    y_units = block.labels.get("YUNITS", "")
    reading = Entry(block.labels.get("TITLE", ""), block.line)
    reading.unit = unit_in(y_units, symbols=True).otherwise(Unit("other" if y_units else None))
    if reading.unit.quantity == "other" and unit_in(y_units).scale:
        reading.unit = unit_in(y_units)
    try:
        x, y = _points(block)
        x_units = block.labels.get("XUNITS", "")
        if not re.search(r"^$|nm|nano|micro|[uµ]m|1/cm|wave", x_units, re.IGNORECASE):
            raise ShikisaError("axis_unit", unit=quote(x_units))
        nm = in_nanometres(x, x_units)
        known = np.isfinite(nm)
        reading.spectrum = in_order(nm[known], y[known] * block.number("YFACTOR", 1))
    except ShikisaError as error:
        reading.error = error.text
    return reading


def _points(block: _Block) -> tuple[Array, Array]:
    # "176,36, 32822,795" has decimal commas, since a comma and a space part its numbers.
    commas = all(re.fullmatch(r"-?\d+,\d+,\s+-?\d+,\d+", line) for line in block.data[:5])
    lines = [re.sub(r",(?=\d)", ".", line) if commas else line for line in block.data]
    rows = [numbers(_PLAIN_NUMBER.findall(line)) for line in lines]
    factor = block.number("XFACTOR", 1)
    if "++" in block.labels.get("XYDATA", ""):
        y = np.concatenate([row[1:] for row in rows])
        x = np.linspace(block.number("FIRSTX"), block.number("LASTX"), len(y))
    else:
        flat = np.concatenate(rows)
        x, y = flat[: len(flat) - 1 : 2] * factor, flat[1::2]
    promised = block.number("NPOINTS", len(y))
    if promised != len(y):
        raise ShikisaError("band_count", promised=promised, found=len(y))
    if np.isfinite(x).sum() < 2:
        raise ShikisaError("cxf_grid")
    return x, y


def _process(sample: Entry, calibration: dict[str, Entry]) -> bool:
    """Ocean's export holds the sample's counts, with the dark and reference in further blocks."""
    parts = [
        each.spectrum for each in (sample, *map(calibration.get, ("DARK", "REFERENCE"))) if each
    ]
    spectra = [part for part in parts if part is not None]
    if len(spectra) < 3 or len({len(nm) for nm, _ in spectra}) > 1:
        return False
    (nm, counts), (_, dark), (_, white) = spectra
    if not np.nanmedian(counts) > _COUNTS:
        return False
    with np.errstate(all="ignore"):
        ratio = 100 * (counts - dark) / (white - dark)
    sample.spectrum = nm, np.where(np.isfinite(ratio), ratio, np.nan)
    is_reflectance = sample.unit.quantity == "reflectance"
    sample.unit = Unit("reflectance" if is_reflectance else "transmittance", "percent")
    return True
