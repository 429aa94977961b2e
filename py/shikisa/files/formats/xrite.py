"""X-Rite's MIF and XTF: standards, each followed by its samples, with a spectrum for each angle.

Neither names its wavelengths. The 31 readings run from 400 to 700 nm, in percent.
"""

import re

from shikisa.errors import ShikisaError
from shikisa.files.contents import Contents, Entry, collect
from shikisa.files.formats.sections import Section, sections
from shikisa.files.formats.values import even_spectrum
from shikisa.files.text.quantities import Unit
from shikisa.text import message

_BANDS = 31
_SPHERE_MODES = {"IN": "SCI", "EX": "SCE", "0": "SCI", "1": "SCE"}


def read_xrite(text: str) -> Contents:
    is_xtf = bool(re.search(r"^\s*(?:REFL|STD)\s*=.*`", text[:200_000], re.M))
    samples: list[Entry] = []
    owner, standard, count, on_sphere = Entry("", 0), "", 0, True
    for section in sections(text):
        keys = section.values
        if section.title == "FILE INFO":
            on_sphere = keys.get("ANGLES", "2") == "2"
        elif section.title == "STANDARD":
            standard, count = _first_field(keys, "NAME", "STD"), 0
            owner = Entry(standard, 0, is_standard=True)
        elif section.title in ("SAMPLE", "ALT STANDARD"):
            count += 1
            name = _first_field(keys, "LOT", "SAMP", "SMP", "ALT", "DESC") or f"{standard} {count}"
            owner = Entry(name, 0, standard=keys.get("NAME") or standard)
            if section.title == "ALT STANDARD":
                owner.standard = standard
        elif section.title != "MEASUREMENT":
            owner = Entry(_first_field(keys, "NAME"), 0)
        samples += _measurements(section, owner, is_xtf=is_xtf, on_sphere=on_sphere)
    contents = collect("X-Rite XTF" if is_xtf else "X-Rite MIF", samples)
    contents.default_scale = "percent"
    contents.notes.append(message("note.span_assumed", first=400, last=700))
    return contents


def _first_field(keys: dict[str, str], *names: str) -> str:
    return next(filter(None, (keys.get(name, "").split("`")[0].strip() for name in names)), "")


def _measurements(section: Section, owner: Entry, *, is_xtf: bool, on_sphere: bool) -> list[Entry]:
    found = []
    for line, value in section.all("REFL" if is_xtf else "ANGL"):
        angle, *cells = value.replace("`", " ").split() or [""]
        # MIF names each angle. XTF only numbers them.
        mode = f"angle#{angle}" if is_xtf else f"{angle}°"
        if on_sphere if is_xtf else angle.isalpha():
            mode = _SPHERE_MODES.get(angle.upper(), mode)
        reading = Entry(owner.name, line, owner.is_standard, owner.standard, mode)
        reading.unit = Unit("reflectance")
        try:
            if len(cells) != _BANDS:
                raise ShikisaError("band_count", promised=_BANDS, found=len(cells))
            reading.spectrum = even_spectrum(400, 10, cells)
        except ShikisaError as error:
            reading.error = error.text
        found.append(reading)
    return found
