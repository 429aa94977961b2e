"""A file of measurements as arrays."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from dataclasses import replace
from os import PathLike
from typing import IO, Any

from shikisa.colorimetry.lights import Illuminant
from shikisa.colorimetry.spectrum import WAVELENGTHS, Spectrum
from shikisa.errors import ShikisaError
from shikisa.files.colours.samples import Samples, read_samples
from shikisa.files.lamps import light_from
from shikisa.files.options import DELIMITERS, ReadOptions
from shikisa.files.paths import read_path
from shikisa.files.size_limits import MOST_BYTES
from shikisa.files.tables.other_lines import is_summary
from shikisa.text import Text, translate
from shikisa.views.batch.understood import understood
from shikisa.views.file_spectra import no_usable_row, row_errors

# Every other note about a file is also a warning, since a notebook shows nothing unasked.
_GOOD_NEWS = ("note.agrees", "note.agrees_under")
_DELIMITER_NAMES = {character: name for name, character in DELIMITERS.items()}


class Measurements:
    """What `read` returns: a row for each sample of a file, under one illuminant and observer."""

    def __init__(self, data: bytes, options: ReadOptions) -> None:
        self._source = data, options
        self._samples = samples = read_samples(data, options)
        colours, self._reading = samples.colours, understood(samples)
        if len(colours.errors) == len(samples.names):
            raise no_usable_row(samples, colours.errors)
        self.names = list(samples.names)
        self.lab, self.XYZ, self.hvc = colours.lab, colours.XYZ.copy(), colours.hvc.copy()
        spectra = colours.spectra
        self.spectra = None if spectra is None else Spectrum(WAVELENGTHS, spectra.copy())
        self.errors = worded_errors(samples, colours.errors)
        self.notes = [translate(note) for note in self._reading.notes]
        self.illuminant, self.observer = colours.viewing.illuminant, colours.viewing.observer

    def __len__(self) -> int:
        return len(self.names)

    def __repr__(self) -> str:
        lines = [
            *(finding.words for finding in self._reading.findings),
            *self._reading.notes,
            *row_errors(self._samples, self._samples.colours.errors),
        ]
        return "\n  ".join([f"Measurements: {len(self)} rows", *map(translate, lines)])


def worded_errors(samples: Samples, errors: dict[int, Text]) -> dict[int, str]:
    return {row: translate(samples.located(row, errors[row])) for row in sorted(errors)}


def samples_with(measurements: Measurements, standard: str | None) -> Samples:
    """A row named like a total is skipped, so the file is read again if that is the standard."""
    if standard is None or not is_summary(standard):
        return measurements._samples
    data, options = measurements._source
    return read_samples(data, replace(options, standard=standard))


def _contents(source: Any) -> bytes:
    if isinstance(source, str | PathLike):
        return read_path(source)
    if hasattr(source, "to_csv"):
        has_labels = any(source.index.names) or source.index.dtype.kind not in "iu"
        source = source.to_csv(index=has_labels)
    elif hasattr(source, "read"):
        source = source.read(MOST_BYTES + 1)
    if isinstance(source, str):
        return source.removeprefix("\ufeff").encode("utf-8-sig", "replace")
    if isinstance(source, bytes | bytearray | memoryview):
        return bytes(source)
    raise ShikisaError("not_a_file", kind=type(source).__name__)


def read(
    source: str | PathLike[str] | bytes | IO[Any],
    illuminant: Illuminant | PathLike[str] | None = None,
    observer: int | None = None,
    *,
    file_illuminant: Illuminant | PathLike[str] | None = None,
    file_observer: int | None = None,
    columns: str | Sequence[str | int] | None = None,
    space: str | None = None,
    name_column: str | int | None = None,
    quantity: str | None = None,
    scale: str | None = None,
    encoding: str | None = None,
    delimiter: str | None = None,
    sheet: str | None = None,
) -> Measurements:
    """Read a table or an instrument's export, as ``shikisa batch`` does.

    Whatever is not given is found from the file. Print the result to see how it was understood.
    Anything doubtful or left out also raises a ``UserWarning``.

    Parameters
    ----------
    source : path, bytes, open file or pandas.DataFrame
        CSV, xlsx, CGATS, QTX, CxF or any other format of ``docs/files.md``.
    illuminant : str, Spectrum or path, optional
        The light to work under. By default the file's own, else C.
    observer : {2, 10}, optional
        The observer to work under. By default the file's own, else 2.
    file_illuminant, file_observer : optional
        What the file's Lab or XYZ is under.
    columns : str or sequence, optional
        The colour's columns, by heading or by number from 1.
    space : str, optional
        What those columns hold: spectrum, lab, lch, xyz, xyy, luv, hunter, munsell, notation, rgb.
    name_column : str or int, optional
        The column of the samples' names.
    quantity : {"reflectance", "transmittance", "absorbance"}, optional
        What the file's spectra measure.
    scale : {"percent", "fraction"}, optional
        The scale of its spectra.
    encoding : str, optional
        Such as ``"utf-8"`` or ``"cp932"``.
    delimiter : {"tab", "semicolon", "comma", "bar", "space"}, optional
        What parts its cells. The character itself will do.
    sheet : str, optional
        The name of a worksheet.

    Returns
    -------
    Measurements
        ``names`` (n,); ``lab``, ``XYZ`` (Y 0–100) and ``hvc``, each (n, 3); ``spectra``, a
        `Spectrum` of (n, 81) fractions, or None; ``illuminant``, ``observer`` and ``notes``.
        A bad row keeps its place as NaN, and ``errors`` maps its index to the reason.

    Raises
    ------
    ShikisaError
        If the file is ambiguous, or has no usable row.

    References
    ----------
    CIE 015:2018, *Colorimetry*, for the sums; ASTM D1535 for Munsell notation.

    Examples
    --------
    >>> samples = read(b"horizon,colour\\nA,10YR 3/2\\nB,7.5YR 4/6\\n")
    >>> samples.names, samples.lab[0].round(1)
    (['A', 'B'], array([30.4,  3.4, 12.1]))
    """
    listed = columns if isinstance(columns, str | None) else ",".join(map(str, columns))
    options = ReadOptions(
        illuminant=None if illuminant is None else light_from(illuminant),
        observer=observer,
        file_illuminant=None if file_illuminant is None else light_from(file_illuminant),
        file_observer=file_observer,
        columns=listed,
        space=space,
        name_column=None if name_column is None else str(name_column),
        quantity=quantity,
        scale=scale,
        encoding=encoding,
        delimiter=_DELIMITER_NAMES.get(delimiter or "", delimiter),
        sheet=None if sheet is None else str(sheet),
    )
    found = Measurements(_contents(source), options)
    doubts = [note for note in found._reading.notes if note.code not in _GOOD_NEWS]
    doubts += row_errors(found._samples, found._samples.colours.errors, most=3)
    if doubts:
        warnings.warn("\n".join(map(translate, doubts)), stacklevel=2)
    return found
