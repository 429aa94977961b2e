"""List what was found out about a file, and mark the guesses that could change its colours."""

from collections.abc import Iterator

import numpy as np

from shikisa.files.colours.reflectances import HIGHEST_ABSORBANCE, Reflectances
from shikisa.files.contents import Contents
from shikisa.samples.labels import Labels
from shikisa.samples.summary import Finding
from shikisa.text import message, quote


def list_findings(
    contents: Contents, spectra: Reflectances | None, labels: Labels, is_confirmed: bool
) -> Iterator[Finding]:
    """``is_confirmed`` says that the file gives its colours twice, and that the two agree."""
    format_words = tuple(filter(None, (contents.format, contents.encoding)))
    yield Finding(message("label.format"), format_words)
    yield Finding(message("label.colours"), tuple(contents.sources))
    if contents.pair is not None:
        yield Finding(message("field.standard"), tuple(contents.pair.sources))
    for column in contents.columns:
        if column.role == "name" and column.heading:
            yield Finding(message("label.names"), quote(column.heading, 24))
    if spectra is not None:
        yield from _spectral_findings(contents, spectra, is_confirmed)
    elif scale := contents.coordinate_scale:
        words = message(f"scale.{scale.value}")
        yield Finding.of("scale", words, scale.origin, assumed=scale.origin == "assumed")
    if modes := tuple(quote(mode, 24) for mode in dict.fromkeys(labels.modes.tolist()) if mode):
        yield Finding(message("label.modes"), modes[:8])


def _spectral_findings(
    contents: Contents, spectra: Reflectances, is_confirmed: bool
) -> Iterator[Finding]:
    for fact in dict.fromkeys(spectra.quantity_facts):
        is_guess = fact.origin == "assumed" and not is_confirmed
        assumed = is_guess and _fits_another_quantity(contents, spectra)
        words = message(f"quantity.{fact.value}")
        yield Finding.of("quantity", words, fact.origin, assumed=assumed)
    has_dark_rows = any(note.code == "note.very_dark" for note in spectra.notes.values())
    for fact in dict.fromkeys(spectra.scale_facts):
        is_guess = fact.origin in ("inferred", "default") and not is_confirmed
        assumed = is_guess and fact.value == "percent" and has_dark_rows
        yield Finding.of("scale", message(f"scale.{fact.value}"), fact.origin, assumed=assumed)


def _fits_another_quantity(contents: Contents, spectra: Reflectances) -> bool:
    """Test whether the numbers are as small as absorbances, or reach 100 as a lamp's do.

    Reflectance and transmittance give the same colour, so the choice between them is harmless.
    """
    if contents.default_scale:  # the format is one for surfaces
        return False
    if any(fact.value == "fraction" for fact in spectra.scale_facts):
        return True
    peak = 100 * np.fmax.reduce(spectra.values, axis=None)
    return not HIGHEST_ABSORBANCE < peak < 100
