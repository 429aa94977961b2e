"""What a file says, before anything is computed from it. Every reader fills this one record."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Generic, Literal, NamedTuple, TypeVar

import numpy as np

from shikisa.arrays import Array
from shikisa.errors import ShikisaError
from shikisa.files.size_limits import check_size
from shikisa.files.text.declared import Declared
from shikisa.files.text.quantities import Unit
from shikisa.text import Text, Words, message

T = TypeVar("T")
# The user's word, the file's, its format's default, what its numbers show, and our own default.
Origin = Literal["chosen", "declared", "default", "inferred", "assumed"]
# In place of a standard's name: the file has several, and does not say which is this sample's.
UNPAIRED = "\0"


@dataclass(frozen=True)
class Fact(Generic[T]):
    value: T
    origin: Origin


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
    declared: Declared = field(default_factory=Declared)


class Column(NamedTuple):
    """One of the user's columns. ``role`` is name, illuminant and so on, if it was read as one."""

    heading: str
    cells: Sequence[str]
    role: str = ""


@dataclass(frozen=True)
class Choice:
    """A set of columns that holds colours, as the options that would choose it."""

    label: Words
    columns: str
    space: str


@dataclass
class Readings:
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
    pair: "Readings | None" = None
    is_standard: list[bool] = field(default_factory=list)
    standards: list[str] = field(default_factory=list)
    modes: list[str] = field(default_factory=list)
    columns: list[Column] = field(default_factory=list)
    errors: dict[int, Text] = field(default_factory=dict)
    row_notes: dict[int, Text] = field(default_factory=dict)

    # What holds for the whole file.
    declared: Declared = field(default_factory=Declared)
    default_condition: tuple[str, int] | None = None
    default_scale: str | None = None
    coordinate_scale: Fact[str] | None = None
    # The format writes reflectance in percent only, so a spectrum near 1 may be an absorbance.
    small_may_be_absorbance: bool = False
    encoding: str | None = None
    by_columns: bool = False
    spectra_in_columns: bool = False
    sources: list[Words] = field(default_factory=list)
    choices: list[Choice] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.names)


@dataclass
class Reading:
    """One sample, for the formats that give them one by one. ``collect`` makes them arrays."""

    name: str
    place: int
    is_standard: bool = False
    standard: str = ""
    mode: str = ""
    spectrum: tuple[Array, Array] | None = None
    unit: Unit = field(default_factory=Unit)
    coordinates: tuple[str, Array] | None = None
    declared: Declared = field(default_factory=Declared)
    columns: dict[str, str] = field(default_factory=dict)
    error: Text | None = None


def describe_bands(wavelengths: Array) -> Text:
    first, last = (round(float(nm), 2) for nm in wavelengths[[0, -1]])
    bands = message("words.bands", count=len(wavelengths), first=first, last=last)
    return message("words.source", space=message("source.spectrum"), columns=bands)


def collect(format_name: str, samples: list[Reading]) -> Readings:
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
    readings = Readings(
        format_name,
        [each.name for each in samples],
        [each.place for each in samples],
        is_standard=[each.is_standard for each in samples],
        standards=[each.standard for each in samples],
        modes=[each.mode for each in samples],
        columns=[Column(key, [each.columns.get(key, "") for each in samples]) for key in headings],
        errors={row: each.error for row, each in enumerate(samples) if each.error},
        declared=next((each.declared for each in samples if any(each.declared)), Declared()),
    )
    for (wavelengths, unit), members in spectra.items():
        rows, values = map(np.array, zip(*members, strict=True))
        readings.spectra.append(Spectra(rows, np.frombuffer(wavelengths), values, unit))
    for (space, declared), members in coordinates.items():
        rows, values = map(np.array, zip(*members, strict=True))
        readings.coordinates.append(Coordinates(rows, space, values, declared))
    described: list[Text] = [describe_bands(each.wavelengths) for each in readings.spectra[:4]]
    described += [
        message(f"source.{space}") for space in dict.fromkeys(key[0] for key in coordinates)
    ]
    readings.sources = [each for at, each in enumerate(described) if each not in described[:at]]
    return readings


def band_columns(readings: Readings) -> list[Column]:
    """The spectra as the file gave them, in a column for each wavelength."""
    bands = sorted({nm for group in readings.spectra for nm in group.wavelengths.tolist()})
    check_size(len(readings), len(readings) * len(bands))
    values = np.full((len(bands), len(readings)), np.nan)
    for group in readings.spectra:
        values[np.ix_(np.searchsorted(bands, group.wavelengths), group.rows)] = group.values.T
    return [
        Column(f"{nm:.7g}nm", [f"{value:.10g}" if value == value else "" for value in own.tolist()])
        for nm, own in zip(bands, values, strict=True)
    ]


def joined(parts: list[Readings]) -> Readings:
    """Several tables of one file as one. The first gives what holds for the whole file."""
    whole = parts[0]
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
        added = {column.heading: column for column in part.columns}
        columns = []
        for column in whole.columns:
            more = added.pop(column.heading).cells if column.heading in added else [""] * len(part)
            columns.append(column._replace(cells=[*column.cells, *more]))
        columns += (new._replace(cells=[*[""] * start, *new.cells]) for new in added.values())
        whole.columns = columns
        whole.errors |= {start + row: why for row, why in part.errors.items()}
        whole.row_notes |= {start + row: note for row, note in part.row_notes.items()}
        whole.names, whole.places = whole.names + part.names, whole.places + part.places
        whole.notes += part.notes
    return whole
