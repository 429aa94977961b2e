"""Datacolor QTX: standards and their batches, each a section of KEY=value lines."""

import re

import numpy as np

from shikisa.errors import ShikisaError
from shikisa.files.contents import Contents, Entry, collect
from shikisa.files.formats.sections import Section, sections
from shikisa.files.formats.values import even_spectrum, is_grid, three_numbers
from shikisa.files.text.declared import declared_by
from shikisa.files.text.quantities import Unit
from shikisa.notation.numbers import number
from shikisa.samples.modes import mode_in

_TITLE = r"(STANDARD|BATCH)(?:_DATA)?[ _]*\d*"


def read_qtx(text: str) -> Contents:
    samples, latest = [], ""
    for section in sections(text):
        if title := re.fullmatch(_TITLE, section.title):
            sample = _reading(section, title[1] == "STANDARD", latest)
            latest = sample.name if sample.is_standard else latest
            samples.append(sample)
    contents = collect("QTX", samples)
    contents.default_scale = "percent"
    return contents


def _reading(section: Section, is_standard: bool, latest: str) -> Entry:
    keys = {key: value.rstrip(",") for key, value in section.values.items()}
    # Some writers give a standard's readings under the batch's keys.
    prefix = "STD_" if is_standard and (keys.get("STD_R") or "BAT_R" not in keys) else "BAT_"
    own = {key[4:]: value for key, value in keys.items() if key.startswith(prefix)}
    name = keys.get("STD_NAME", "") if is_standard else own.get("NAME", "")
    standard = "" if is_standard else keys.get("STD_NAME") or latest
    viewing = own.get("VIEWING", "")
    reading = Entry(
        name, section.line, is_standard, standard, mode_in(viewing) or mode_in(name[-4:])
    )
    reading.columns = {"role": "standard" if is_standard else "sample", "standard": standard}
    if stated := re.search("%([RT])", viewing.upper()):
        reading.unit = Unit("reflectance" if stated[1] == "R" else "transmittance")
    try:
        if own.get("R") or not own.get("Y"):
            _add_spectrum(reading, own, prefix)
        else:
            # Beside a spectrum these are left alone: they are under a light that is seldom named.
            reading.coordinates = "xyz", three_numbers({prefix + k: own.get(k, "") for k in "XYZ"})
            light = own.get("ILLUMINANT") or own.get("CORD_ILLUM", "")
            reading.declared = declared_by(light, own.get("OBSERVER", ""))
    except ShikisaError as error:
        reading.error = error.text
    return reading


def _add_spectrum(reading: Entry, keys: dict[str, str], prefix: str) -> None:
    # Some writers spell the first wavelength's key REFLFLOW.
    first = number(keys.get("REFLLOW") or keys.get("REFLFLOW", ""))
    step, cells = number(keys.get("REFLINTERVAL", "")), re.findall(r"[^,\s]+", keys.get("R", ""))
    if not is_grid(first, step, len(cells)):
        raise ShikisaError("qtx_keys", prefix=prefix)
    promised = number(keys.get("REFLPOINTS", ""))
    if not np.isnan(promised) and promised != len(cells):
        raise ShikisaError("band_count", promised=promised, found=len(cells))
    reading.spectrum = even_spectrum(first, step, cells)
