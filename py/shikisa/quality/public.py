"""A batch's differences and verdicts as arrays."""

from __future__ import annotations

from functools import cached_property
from os import PathLike
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, as_triples
from shikisa.colorimetry.condition import Condition
from shikisa.colorimetry.lights import Illuminant
from shikisa.colorimetry.spectrum import Spectrum, on_grid
from shikisa.difference.fitted import FittedFormula
from shikisa.difference.formulas import find_formula
from shikisa.errors import ShikisaError
from shikisa.files.lamps import light_from
from shikisa.files.read import Measurements, samples_with, worded_errors
from shikisa.files.writing.columns import whole_columns
from shikisa.files.writing.paths import write_path
from shikisa.files.writing.tables import format_of, write_table
from shikisa.notation.typed import spell_spectrum
from shikisa.parsing import ParsedColours
from shikisa.quality import judgement as verdicts
from shikisa.quality.export import export
from shikisa.text import quote, translate
from shikisa.views.batch.overview import batch_notes, require_result, summarise


class Judgement:
    """What `judge` returns: the table that ``shikisa batch`` prints."""

    def __init__(self, batch: verdicts.Batch) -> None:
        self._batch = batch
        self.errors = worded_errors(batch.samples, batch.errors)

    @cached_property
    def columns(self) -> dict[str, Array]:
        """Each column of the CSV by its name. A missing number is NaN, and missing text is ""."""
        return whole_columns(export(self._batch))

    def save(self, path: str | PathLike[str]) -> None:
        """Write the table as ``.csv``, ``.xlsx``, or ``.txt`` for CGATS."""
        write_path(path, write_table(export(self._batch), format_of(path, "path")))

    def __len__(self) -> int:
        return len(self._batch.lab)

    def __repr__(self) -> str:
        summary = summarise(self._batch)
        facts = (f"{translate(label)}: {translate(value)}" for label, value in summary.facts)
        notes = map(translate, batch_notes(self._batch))
        return "\n  ".join([f"Judgement: {translate(summary.headline)}", *facts, *notes])


def _typed_standard(standard: Any, viewing: Condition) -> str | None:
    """The standard as the command line would be given it."""
    if standard is None or isinstance(standard, str | int | np.integer):
        return None if standard is None else str(standard)
    if isinstance(standard, ParsedColours):
        own = f"{standard.illuminant}/{standard.observer}°"
        if own != str(viewing):
            raise ShikisaError("standard_condition", own=own, wanted=str(viewing))
        standard = standard.lab
    is_spectrum = isinstance(standard, Spectrum)
    values = on_grid(standard) if is_spectrum else as_triples(standard)
    if values.size != values.shape[-1]:
        raise ShikisaError("standard_several", count=values.size // values.shape[-1])
    if is_spectrum:
        return spell_spectrum(values.ravel())
    return f"lab({' '.join(np.format_float_positional(v, trim='0') for v in values.ravel())})"


def judge(
    samples: Measurements,
    standard: str | ArrayLike | Spectrum | ParsedColours | None = None,
    formula: str | FittedFormula = "ncdf",
    tolerance: float | None = None,
    *,
    limits: str | None = None,
    average: bool = False,
    soil: bool = False,
    whiteness: bool = False,
    second_illuminant: Illuminant | PathLike[str] | None = None,
    convert: bool = False,
    strict: bool = False,
    **options: Any,
) -> Judgement:
    """Compare each sample with its standard, as ``shikisa batch`` does.

    Parameters
    ----------
    samples : Measurements
        From `read`.
    standard : str, array_like of shape (3,), or Spectrum, optional
        A row's name, ``"line:N"``, a typed colour, L*a*b* under the samples' own condition, or a
        reflectance. By default the file's own standards; with none, the file is only converted.
    formula : str or FittedFormula, default "ncdf"
        As for `delta_e`.
    tolerance : float, optional
        The largest ΔE that passes. With neither this nor ``limits``, there is no verdict.
    limits : str, optional
        Limits on CIELAB's differences, as ``"dL=-0.5:0.8, da=0.4"``; or Munsell ranges, of which
        any one will do, as ``"H=5YR:5Y, C<=4 | H=N"``. docs/tolerances.md has the notation.
    average : bool, default False
        Average the readings of one name and mode into one row, with their number and spread.
    soil : bool, default False
        Add the nearest chip of the soil book, and the contrast class against the standard.
    whiteness : bool, default False
        Add CIE whiteness and tint, and ASTM E313 yellowness, where they are valid.
    second_illuminant : str, Spectrum or path, optional
        A second light for pairs of spectra, by default A. It does not change the verdict.
    convert : bool, default False
        Ignore the file's own standards.
    strict : bool, default False
        Raise if any row has an error.
    **options
        The formula's own parameters, as for `delta_e`.

    Returns
    -------
    Judgement
        ``columns`` maps each column of the CSV to an array of shape (n,), so
        ``pandas.DataFrame(result.columns)`` is the table. ``errors`` maps the index of each row
        with no result to the reason. ``save(path)`` writes CSV, xlsx or CGATS.

    Raises
    ------
    ShikisaError
        If a tolerance is given and no sample can be judged.

    References
    ----------
    ASTM D2244, *Calculation of Color Tolerances and Color Differences*.

    Examples
    --------
    >>> from shikisa import read
    >>> samples = read(b"name,L,a,b\\nTarget,50,10,10\\nLot 1,50.5,10,10\\nLot 2,53,10,14\\n")
    >>> result = judge(samples, "Target", "cie76", tolerance=1)
    >>> result.columns["delta_e"].round(2), result.columns["verdict"].tolist()
    (array([0. , 0.5, 5. ]), ['pass', 'pass', 'fail'])
    """
    if not isinstance(samples, Measurements):
        raise ShikisaError("not_measurements", kind=type(samples).__name__)
    typed = _typed_standard(standard, samples_with(samples, None).colours.viewing)
    if not isinstance(limits, str | None):
        raise ShikisaError("limit", value=quote(limits))
    if convert and typed is not None:
        raise ShikisaError("standard_and_convert")
    check = verdicts.Check(
        typed,
        find_formula(formula),
        options,
        None if tolerance is None else str(tolerance),
        None if second_illuminant is None else light_from(second_illuminant),
        convert,
        limits or "",
        average,
        soil,
        whiteness,
    )
    batch = verdicts.judge(samples_with(samples, typed), check)
    require_result(batch, strict=strict)
    return Judgement(batch)
