"""Run a formula over whole arrays."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, as_triples, blocks, broadcast
from shikisa.colorimetry.condition import condition
from shikisa.colorimetry.lights import Illuminant
from shikisa.difference.fitted import FittedFormula
from shikisa.difference.formulas import Formula, find_formula
from shikisa.difference.pair import Pairs, total


class Difference(NamedTuple):
    """ΔE and its weighted parts, sample minus standard; hue is positive anticlockwise.

    The parts' squares sum to ΔE², except in CIEDE2000 and NCDF-fit-2, which add a cross term.
    """

    delta_e: Array
    lightness: Array
    chroma: Array
    hue: Array


def difference(
    standard_lab: ArrayLike,
    sample_lab: ArrayLike,
    formula: Formula,
    white: Array,
    options: Mapping[str, Any] | None = None,
    *,
    with_parts: bool = True,
) -> Array:
    """Compute ΔE, then its three parts if wanted, along a new first axis."""
    checked = formula.checked(options or {})
    standard, sample = broadcast(
        as_triples(standard_lab, keep_gaps=True), as_triples(sample_lab, keep_gaps=True)
    )
    shape = standard.shape[:-1]
    standard = standard.reshape(-1, 3)
    sample = sample.reshape(-1, 3)
    result = np.empty((4 if with_parts else 1, len(standard)))
    with np.errstate(all="ignore"):
        for block in blocks(len(standard)):
            pairs = Pairs(standard[block].T.copy(), sample[block].T.copy(), white)
            parts = formula.parts(pairs, **checked)
            result[0, block] = total(parts)
            if with_parts:
                result[1:, block] = parts[:3]
    # A gap in the input always reaches ΔE, and one number is quicker to check than six.
    result[:, ~np.isfinite(result[0])] = np.nan
    return result.reshape(len(result), *shape)


def delta_e(
    standard_lab: ArrayLike,
    sample_lab: ArrayLike,
    formula: str | FittedFormula = "ncdf",
    *,
    illuminant: Illuminant = "C",
    observer: int = 2,
    **options: Any,
) -> Array:
    """Compute the colour difference ΔE between CIELAB colours.

    Parameters
    ----------
    standard_lab, sample_lab : array_like, shape (..., 3)
        CIELAB L* (0–100), a* and b*. The two broadcast together. Their order matters to CMC and
        CIE94.
    formula : str or FittedFormula, default "ncdf"
        One of ``"ncdf"``, ``"ncdf-1"``, ``"ncdf-2"``, ``"ciede2000"``, ``"cie94"``, ``"cmc"``,
        ``"cie76"``, ``"mlab"``, ``"cieluv"``, ``"hunter"``, ``"cam16-ucs"``, ``"oklab"``,
        ``"anlab"``, ``"ncdf-uniform"``, ``"ncdf-fit-2"``, ``"ncdf-fit"``, or your own fit. NCDF is
        the New Color-Difference Formula, for small differences. ``"ncdf-uniform"`` is the uniform
        space that it is built on, for differences as large as Munsell's steps.
    illuminant : str or Spectrum, default "C"
        A name such as ``"D65"``, a temperature such as ``"3200K"``, or a lamp's spectrum. It says
        what the colours are under, and is used by CIELUV, Hunter, CAM16-UCS, Oklab and ANLAB.
        See ``white_point``.
    observer : {2, 10}, default 2
        The CIE standard observer, by its field size in degrees.
    **options
        The formula's own parameters: ``l`` and ``c`` for CMC; ``kL``, ``kC`` and ``kH`` for
        CIEDE2000 and CIE94; and ``chroma`` and ``textiles`` for CIE94. Any formula takes
        ``power`` (0.1–2, default 1), to which ΔE is raised: about 0.7 suits a mix of small and
        large differences.

    Returns
    -------
    ndarray, shape (...)
        ΔE. NaN where either colour is missing, and for ANLAB where X, Y or Z is beyond the white's.

    References
    ----------
    Komatsubara, 均等色差空間に基づく色差式に関する研究 (NCDF).

    Sharma, Wu & Dalal, "The CIEDE2000 Color-Difference Formula: Implementation Notes,
    Supplementary Test Data, and Mathematical Observations" (2005).

    Examples
    --------
    >>> import shikisa
    >>> standard, sample = [70.86, 12.26, 16.79], [70.86, 10.10, 19.92]
    >>> float(shikisa.delta_e(standard, sample).round(2))
    2.16
    >>> float(shikisa.delta_e(standard, sample, "cmc", l=1, c=1).round(2))
    5.65
    """
    white = condition(illuminant, observer).white
    chosen = find_formula(formula)
    result: Array = difference(standard_lab, sample_lab, chosen, white, options, with_parts=False)[
        0
    ]
    return result


def delta_e_parts(
    standard_lab: ArrayLike,
    sample_lab: ArrayLike,
    formula: str | FittedFormula = "ncdf",
    *,
    illuminant: Illuminant = "C",
    observer: int = 2,
    **options: Any,
) -> Difference:
    """Compute ΔE with its lightness, chroma and hue parts.

    The parts are weighted as the formula weights them. Their squares sum to ΔE², except in
    CIEDE2000 and NCDF-fit-2, which add a cross term.

    Parameters
    ----------
    standard_lab, sample_lab : array_like, shape (..., 3)
        CIELAB L* (0–100), a* and b*. The two broadcast together. Their order matters to CMC and
        CIE94.
    formula : str or FittedFormula, default "ncdf"
        As for ``delta_e``.
    illuminant : str or Spectrum, default "C"
        A name such as ``"D65"``, a temperature such as ``"3200K"``, or a lamp's spectrum. See
        ``white_point``.
    observer : {2, 10}, default 2
        The CIE standard observer, by its field size in degrees.
    **options
        As for ``delta_e``.

    Returns
    -------
    Difference
        A named tuple of ``delta_e``, ``lightness``, ``chroma`` and ``hue``, each of shape (...).
        Parts are sample minus standard, and hue is positive anticlockwise.

    References
    ----------
    Komatsubara, 均等色差空間に基づく色差式に関する研究 (NCDF).

    Sharma, Wu & Dalal, "The CIEDE2000 Color-Difference Formula: Implementation Notes,
    Supplementary Test Data, and Mathematical Observations" (2005).

    Examples
    --------
    >>> import shikisa
    >>> standard, sample = [70.86, 12.26, 16.79], [70.86, 10.10, 19.92]
    >>> parts = shikisa.delta_e_parts(standard, sample)
    >>> float(parts.chroma.round(2)), float(parts.hue.round(2))
    (0.06, 2.16)
    """
    white = condition(illuminant, observer).white
    return Difference(*difference(standard_lab, sample_lab, find_formula(formula), white, options))
