"""What a file says, before anything is computed from it. Every reader fills this one record."""

from collections import defaultdict
from dataclasses import dataclass, field

import numpy as np

from shikisa.arrays import Array
from shikisa.errors import ShikisaError
from shikisa.files.size_limits import check_size
from shikisa.files.text.declared import Declaration
from shikisa.files.text.quantities import Unit
from shikisa.samples.labels import Column, joined_columns, objects
from shikisa.samples.preview import Preview
from shikisa.samples.summary import Fact
from shikisa.text import Text, Words, message


@dataclass
class Spectra:
    """Samples that share rising wavelengths in nm. ``values`` is (rows, bands), NaN for none."""

    rows: Array
    wavelengths: Array
    values: Array
    unit: Unit = field(default_factory=Unit)


@dataclass
class Coordinates:
    """Samples given in one space, as ``measure`` takes it, under one stated condition."""

    rows: Array
    space: str
    values: Array
    declared: Declaration = field(default_factory=Declaration)


@dataclass
class Contents:
    """Lists have an entry a sample, or are empty where the file says nothing of the kind.

    A sample's colour is its spectrum if that is usable, and else its ``coordinates``. ``checks``
    is XYZ stated beside them, which only tests the reading. Where each row holds a pair, ``pair``
    is the standards' half. ``places`` are line numbers, or column numbers if ``by_columns``.
    """

    format: str
    names: list[str]
    places: list[int]
    spectra: list[Spectra] = field(default_factory=list)
    coordinates: list[Coordinates] = field(default_factory=list)
    checks: list[Coordinates] = field(default_factory=list)
    pair: "Contents | None" = None
    is_standard: list[bool] = field(default_factory=list)
    standards: list[str] = field(default_factory=list)
    modes: list[str] = field(default_factory=list)
    columns: list[Column] = field(default_factory=list)
    errors: dict[int, Text] = field(default_factory=dict)
    row_notes: dict[int, Text] = field(default_factory=dict)
    # The lines of a table that hold no sample, and those that are a statistic of the others.
    skipped: list[int] = field(default_factory=list)
    statistic_lines: set[int] = field(default_factory=set)

    # What holds for the whole file.
    declared: Declaration = field(default_factory=Declaration)
    default_condition: tuple[str, int] | None = None
    default_scale: str | None = None
    coordinate_scale: Fact[str] | None = None
    # The format writes reflectance in percent only, so a spectrum near 1 may be an absorbance.
    small_may_be_absorbance: bool = False
    encoding: str | None = None
    by_columns: bool = False
    spectra_in_columns: bool = False
    sources: list[Words] = field(default_factory=list)
    preview: Preview | None = None
    notes: list[Text] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.names)


@dataclass
class Entry:
    """One sample, for the formats that give them one by one. ``collect`` makes them arrays."""

    name: str
    place: int
    is_standard: bool = False
    standard: str = ""
    mode: str = ""
    spectrum: tuple[Array, Array] | None = None
    unit: Unit = field(default_factory=Unit)
    coordinates: tuple[str, Array] | None = None
    declared: Declaration = field(default_factory=Declaration)
    columns: dict[str, str] = field(default_factory=dict)
    error: Text | None = None


def describe_bands(wavelengths: Array) -> Text:
    first, last = (round(float(nm), 2) for nm in wavelengths[[0, -1]])
    bands = message("words.bands", count=len(wavelengths), first=first, last=last)
    return message("words.source", space=message("source.spectrum"), columns=bands)


def collect(format_name: str, samples: list[Entry]) -> Contents:
    if not samples:
        raise ShikisaError("no_rows")
    headings = list(dict.fromkeys(heading for each in samples for heading in each.columns))
    check_size(len(samples), len(samples) * len(headings))
    spectra, coordinates = defaultdict(list), defaultdict(list)
    for row, each in enumerate(samples):
        if each.spectrum:
            spectra[each.spectrum[0].tobytes(), each.unit].append((row, each.spectrum[1]))
        if each.coordinates:
            coordinates[each.coordinates[0], each.declared].append((row, each.coordinates[1]))
    contents = Contents(
        format_name,
        [each.name for each in samples],
        [each.place for each in samples],
        is_standard=[each.is_standard for each in samples],
        standards=[each.standard for each in samples],
        modes=[each.mode for each in samples],
        columns=[
            Column(key, objects((each.columns.get(key, "") for each in samples), 0))
            for key in headings
        ],
        errors={row: each.error for row, each in enumerate(samples) if each.error},
        declared=next((each.declared for each in samples if any(each.declared)), Declaration()),
    )
    for (wavelengths, unit), members in spectra.items():
        rows, values = map(np.array, zip(*members, strict=True))
        contents.spectra.append(Spectra(rows, np.frombuffer(wavelengths), values, unit))
    for (space, declared), members in coordinates.items():
        rows, values = map(np.array, zip(*members, strict=True))
        contents.coordinates.append(Coordinates(rows, space, values, declared))
    described: list[Text] = [describe_bands(each.wavelengths) for each in contents.spectra[:4]]
    described += [
        message(f"source.{space}") for space in dict.fromkeys(key[0] for key in coordinates)
    ]
    contents.sources = [each for at, each in enumerate(described) if each not in described[:at]]
    return contents


def band_columns(contents: Contents) -> list[Column]:
    """The spectra as the file gave them, in a column for each wavelength."""
    bands = sorted({nm for group in contents.spectra for nm in group.wavelengths.tolist()})
    check_size(len(contents), len(contents) * len(bands))
    values = np.full((len(bands), len(contents)), np.nan)
    for group in contents.spectra:
        values[np.ix_(np.searchsorted(bands, group.wavelengths), group.rows)] = group.values.T
    return [Column(f"{nm:.7g}nm", own, "colour") for nm, own in zip(bands, values, strict=True)]


def joined(parts: list[Contents]) -> Contents:
    """Several tables of one file as one. The first gives what holds for the whole file."""
    whole = parts[0]
    columns = joined_columns([part.columns for part in parts], [len(part) for part in parts])
    for part in parts[1:]:
        start, end = len(whole), len(whole) + len(part)
        check_size(end, end * len(whole.columns))
        for name in ("spectra", "coordinates", "checks"):
            for group in getattr(part, name):
                group.rows = group.rows + start
                getattr(whole, name).append(group)
        for name, blank in (("is_standard", False), ("standards", ""), ("modes", "")):
            before, after = getattr(whole, name), getattr(part, name)
            setattr(whole, name, (before or [blank] * start) + (after or [blank] * len(part)))
        whole.errors |= {start + row: why for row, why in part.errors.items()}
        whole.row_notes |= {start + row: note for row, note in part.row_notes.items()}
        whole.names, whole.places = whole.names + part.names, whole.places + part.places
        whole.notes += part.notes
    whole.columns = list(columns)
    return whole
