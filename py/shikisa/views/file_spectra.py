"""The spectra in a file, for the views that take one or two."""

from dataclasses import dataclass

import numpy as np

from shikisa.arrays import Array
from shikisa.errors import ShikisaError
from shikisa.files.colours.samples import Samples
from shikisa.files.lamps import read_lamp
from shikisa.notation.typed import spell_spectrum
from shikisa.text import Text, message, quote

_OFFERED, _LISTED_ERRORS = 300, 10


@dataclass(frozen=True)
class FileSpectra:
    """``texts`` are in the notation that a colour field takes, or for a lamp an illuminant's."""

    names: list[str]
    texts: list[str]
    count: int
    notes: list[Text]


def measured_rows(samples: Samples) -> tuple[Array, Array]:
    """Which rows hold a spectrum, and those spectra."""
    colours = samples.colours
    rows = np.flatnonzero([] if colours.spectra is None else np.isfinite(colours.spectra[:, 0]))
    if colours.spectra is not None and rows.size:
        return rows, colours.spectra[rows]
    if samples.readings.coordinates and not samples.readings.spectra:
        raise ShikisaError("no_spectra")
    raise no_usable_row(samples, colours.errors)


def no_usable_row(samples: Samples, errors: dict[int, Text]) -> ShikisaError:
    if not errors:
        return ShikisaError("no_spectra")
    return ShikisaError("no_usable_row", reason=samples.located(min(errors), errors[min(errors)]))


def row_errors(samples: Samples, errors: dict[int, Text], most: int = _LISTED_ERRORS) -> list[Text]:
    listed = [samples.located(row, errors[row]) for row in sorted(errors)[:most]]
    if len(errors) > most:
        listed.append(ShikisaError("more_rows", count=len(errors) - most).text)
    return listed


def _as_read(samples: Samples) -> list[Text]:
    return [
        message(
            "note.read_as",
            quantity=message(f"quantity.{fact.value}"),
            origin=message(f"origin.{fact.origin}"),
        )
        for fact in samples.quantity_facts
    ]


def file_spectra(samples: Samples) -> FileSpectra:
    rows, spectra = measured_rows(samples)
    return FileSpectra(
        [quote(samples.names[row], 40) for row in rows[:_OFFERED].tolist()],
        [spell_spectrum(spectrum) for spectrum in spectra[:_OFFERED]],
        len(rows),
        [*_as_read(samples), *samples.notes, *row_errors(samples, samples.colours.errors)],
    )


def file_lamp(data: bytes) -> FileSpectra:
    lamp = read_lamp(data)
    return FileSpectra([str(lamp)], [lamp.typed], 1, [])
