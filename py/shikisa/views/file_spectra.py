"""List the spectra in a file, for the views that take one or two."""

from dataclasses import dataclass

from shikisa.files.lamps import read_lamp
from shikisa.notation.typed import spell_spectrum
from shikisa.samples import Samples
from shikisa.text import Text, message, quote

_OFFERED = 300


@dataclass(frozen=True)
class FileSpectra:
    """``texts`` are in the notation that a colour field takes, or for a lamp an illuminant's."""

    names: list[str]
    texts: list[str]
    count: int
    notes: list[Text]


def list_spectra(samples: Samples) -> FileSpectra:
    rows, spectra = samples.measured_spectra()
    read_as = [
        message("note.read_as", quantity=finding.value, origin=finding.origin or "")
        for finding in samples.findings
        if finding.label.code == "label.quantity"
    ]
    return FileSpectra(
        [quote(samples.names[row], 40) for row in rows[:_OFFERED].tolist()],
        [spell_spectrum(spectrum) for spectrum in spectra[:_OFFERED]],
        len(rows),
        [*read_as, *samples.summary.notes, *samples.listed(samples.faults)],
    )


def list_lamp(data: bytes) -> FileSpectra:
    lamp = read_lamp(data)
    return FileSpectra([str(lamp)], [lamp.typed], 1, [])
