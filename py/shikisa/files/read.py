"""``shikisa.read``: a file or a DataFrame as ``Samples``."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from dataclasses import replace
from os import PathLike
from typing import IO, Any

from shikisa.colorimetry.lights import Illuminant
from shikisa.errors import ShikisaError
from shikisa.files.colours.settling import read_samples, samples_of
from shikisa.files.frames import read_frame
from shikisa.files.lamps import light_from
from shikisa.files.options import DELIMITERS, ReadOptions
from shikisa.files.paths import read_path
from shikisa.files.size_limits import MOST_BYTES
from shikisa.samples import Samples
from shikisa.text import translate

# Every other note about a file is also a warning, since a notebook shows nothing unasked.
_GOOD_NEWS = ("note.agrees", "note.agrees_under")
_DELIMITER_NAMES = {character: name for name, character in DELIMITERS.items()}


def _bytes_of(source: Any) -> bytes:
    if isinstance(source, str | PathLike):
        return read_path(source)
    if hasattr(source, "read"):
        source = source.read(MOST_BYTES + 1)
    if isinstance(source, str):
        return source.removeprefix("\ufeff").encode("utf-8-sig", "replace")
    if isinstance(source, bytes | bytearray | memoryview):
        return bytes(source)
    raise ShikisaError("not_a_file", kind=type(source).__name__)


def _samples(source: Any, options: ReadOptions) -> Samples:
    if not hasattr(source, "to_csv"):
        return read_samples(_bytes_of(source), options)
    frame = source if hasattr(source, "columns") else source.to_frame()
    return samples_of(read_frame(frame, options), options)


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
    mode_column: str | int | None = None,
    header_rows: int | None = None,
    rows: str | None = None,
    direction: str | None = None,
    roles: str | None = None,
) -> Samples:
    """Read a table or an instrument's export, as ``shikisa batch`` does.

    Whatever is not given is found from the file. Print the result to see how it was understood.
    Anything doubtful or left out also raises a ``UserWarning``.

    Parameters
    ----------
    source : path, bytes, open file or pandas.DataFrame
        CSV, xlsx, JSON, CGATS, CxF or any other format of ``docs/files.md``. A DataFrame's index
        gives the names or the wavelengths.
    illuminant : str, Spectrum or path, optional
        The light to work under. By default the file's own, else C.
    observer : {2, 10}, optional
        The observer to work under. By default the file's own, else 2.
    file_illuminant, file_observer : optional
        What the file's Lab or XYZ is under.
    columns : str or sequence, optional
        The colour's columns, by heading or by number from 1.
    space : str, optional
        What those columns hold: spectrum, lab, lch, xyz, xyy, luv, hunter, oklab, oklch,
        munsell, notation or rgb.
    name_column : str or int, optional
        The column of the samples' names, or several with commas between.
    quantity : {"reflectance", "transmittance", "absorbance"}, optional
        What the file's spectra measure.
    scale : {"percent", "fraction"}, optional
        The scale of its spectra.
    encoding : str, optional
        Such as ``"utf-8"`` or ``"cp932"``.
    delimiter : {"tab", "semicolon", "comma", "bar", "space"}, optional
        The delimiter. The character itself will do.
    sheet : str, optional
        The name of a worksheet.
    mode_column : str or int, optional
        A column, such as the face of a tile, whose values keep readings apart. ``"none"`` says
        that none does.
    header_rows : int, optional
        How many rows of headings stand above the data. It may be 0.
    rows : str, optional
        The lines that hold the data, counted from 1, as ``"8-20"`` or ``"8-"``.
    direction : {"rows", "columns"}, optional
        Whether each sample is a row, or a spectrum that runs down a column.
    roles : str, optional
        What every column is, as ``"1=name,2-32=band"``. It overrules the other arguments about
        columns. ``docs/files.md`` lists the roles.

    Returns
    -------
    Samples
        A row for each sample. A bad row keeps its place as NaN, and ``errors`` has the reason.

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
        mode_column=None if mode_column is None else str(mode_column),
        sheet=None if sheet is None else str(sheet),
        header_rows=None if header_rows is None else str(header_rows),
        rows=None if rows is None else str(rows),
        direction=direction,
        roles=roles,
    )
    samples = _samples(source, options)
    if len(samples.faults) == len(samples):
        raise samples.no_usable_row(samples.faults)
    doubts = [note for note in samples.remarks if note.code not in _GOOD_NEWS]
    doubts += samples.listed(samples.faults, 3)
    if doubts:
        warnings.warn("\n".join(map(translate, doubts)), stacklevel=2)
    told = tuple(vars(options).items())
    return replace(samples, summary=replace(samples.summary, read_options=told))
