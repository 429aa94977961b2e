"""The page's figures, drawn by Matplotlib, which loads on the first call."""

from __future__ import annotations

from collections.abc import Iterable
from os import PathLike
from typing import TYPE_CHECKING

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.lights import Illuminant
from shikisa.colorimetry.spectrum import WAVELENGTHS, Spectrum, on_grid
from shikisa.errors import ShikisaError, check_choice
from shikisa.figures import figure as display
from shikisa.figures.serialise import serialise
from shikisa.munsell.spectra.basis import Basis
from shikisa.munsell.spectra.synthesis import find_basis
from shikisa.notation.typed import spell_spectrum
from shikisa.parsing import viewing_of
from shikisa.samples import Samples
from shikisa.text import LANGUAGES, quote
from shikisa.views.named_figures import grid_figure, measured_figure, spectra_figure
from shikisa.views.spectra import synthesis

if TYPE_CHECKING:
    from matplotlib.figure import Figure

__all__ = ["grid", "spectra"]


def _drawn(figure: display.Figure, language: str) -> Figure:
    from shikisa.figures.drawing import compose

    return compose(serialise(figure, check_choice("language", language, LANGUAGES)), language)


def grid(
    value: int = 5,
    space: str = "corrected",
    reach: int | str = 12,
    *,
    figure: str = "grid",
    illuminant: Illuminant | PathLike[str] = "C",
    observer: int = 2,
    language: str = "en",
) -> Figure:
    """Draw Munsell's hue spokes and chroma rings at one value, as ``shikisa grid`` does.

    Parameters
    ----------
    value : int, default 5
        Munsell value, 1 to 9.
    space : str, default "corrected"
        The space to draw them in: ``"cielab"``, ``"cieluv"``, ``"anlab"``, ``"cam16-ucs"``,
        ``"oklab"``, ``"corrected"``, ``"neutral-1"`` or ``"neutral-2"``.
    reach : {8, 12, 20, "all"}, default 12
        The highest chroma drawn.
    figure : {"grid", "hue-steps", "uv", "greys"}, default "grid"
        The grid; its hue steps; the u′v′ grid under any light; or the drift of the greys.
    illuminant : str, Spectrum or path, default "C"
        The light of the ``"uv"`` figure. The others are defined under C alone.
    observer : {2, 10}, default 2
        The observer of the ``"uv"`` figure.
    language : {"en", "ja"}, default "en"
        Of the title, axes and legend.

    Returns
    -------
    matplotlib.figure.Figure
        Not tied to pyplot. A notebook shows it, and ``savefig`` writes it.

    References
    ----------
    Komatsubara's thesis on NCDF, chapter 4; see ``docs/methods.md``.

    Examples
    --------
    >>> grid(7, "cielab").axes[0].get_xlabel()
    'a*'
    """
    chosen = grid_figure(figure, viewing_of(illuminant, observer), str(value), space, str(reach))
    return _drawn(chosen, language)


def _measured(colours: Spectrum | Samples) -> tuple[list[str], Array]:
    spectrum = colours if isinstance(colours, Spectrum) else colours.spectra
    if spectrum is None:
        raise ShikisaError("no_spectra")
    values = on_grid(spectrum).reshape(-1, len(WAVELENGTHS))
    rows = np.flatnonzero(np.isfinite(values).all(axis=1))
    if not rows.size:
        raise ShikisaError("no_spectra")
    names = [str(row) if isinstance(colours, Spectrum) else colours.names[row] for row in rows]
    return names, values[rows]


def spectra(
    colours: str | Iterable[str] | Spectrum | Samples,
    *,
    figure: str = "reflectance",
    light: Illuminant | PathLike[str] = "D65",
    bounded: bool = True,
    basis: Basis | str = "paper",
    illuminant: Illuminant | PathLike[str] = "C",
    observer: int = 2,
    language: str = "en",
) -> Figure:
    """Draw reflectance spectra, synthesised or measured, as ``shikisa spectrum`` does.

    Parameters
    ----------
    colours : str, iterable of str, Spectrum or Samples
        Up to eight typed colours, or measured reflectances as fractions.
    figure : {"reflectance", "components", "reflected"}, default "reflectance"
        The curves; the first colour's principal components; or the light that each reflects.
    light : str, Spectrum or path, default "D65"
        The light of the ``"reflected"`` figure.
    bounded : bool, default True
        Keep synthesised reflectances within 0–1.
    basis : {"paper", "learned"} or a basis, default "paper"
        As for ``munsell_to_spectrum``.
    illuminant : str, Spectrum or path, default "C"
        What typed Lab, XYZ and the like are under.
    observer : {2, 10}, default 2
        The standard observer, in degrees.
    language : {"en", "ja"}, default "en"
        Of the title, axes and legend.

    Returns
    -------
    matplotlib.figure.Figure
        Not tied to pyplot. A notebook shows it, and ``savefig`` writes it.

    References
    ----------
    Sobagaki's synthesis of Munsell spectra; see ``docs/methods.md``.

    Examples
    --------
    >>> spectra(["5YR 6/8", "5PB 4/10"]).axes[0].get_ylabel()
    'Reflectance'
    """
    if isinstance(colours, Spectrum | Samples):
        names, values = _measured(colours)
        if figure == "reflectance":
            return _drawn(measured_figure(names, values), language)
        colours = map(spell_spectrum, values)
    typed = (
        list(colours)
        if isinstance(colours, Iterable) and not isinstance(colours, str)
        else [colours]
    )
    for each in typed or [""]:
        if not isinstance(each, str) or not each:
            raise ShikisaError("not_colour_text", value=quote(each))
    lights = [viewing_of(light, observer)]
    viewing = viewing_of(illuminant, observer)
    report = synthesis.spectra(typed, lights, viewing, find_basis(basis), bounded=bounded)
    return _drawn(spectra_figure(figure, report), language)
