"""``Samples``, the one record for a set of colours. Files, arrays and pictures all make it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, Progress, as_triples, frozen, is_missing, no_progress
from shikisa.colorimetry.condition import Condition, condition
from shikisa.colorimetry.lights import Illuminant
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.colorimetry.spectrum import WAVELENGTHS, Spectrum, on_grid
from shikisa.errors import ShikisaError
from shikisa.munsell.coordinates import as_hvc
from shikisa.munsell.notation import parse_munsell
from shikisa.notation.spaces import SPACES
from shikisa.notation.typed import read_colour
from shikisa.samples.fixed import FixedDict, FixedList
from shikisa.samples.given import Form, GivenValues, Part
from shikisa.samples.labels import Labels, as_text
from shikisa.samples.summary import UNSTATED, Finding, ReadingSummary
from shikisa.text import Text, message, translate

_LISTED_ERRORS = 10


@dataclass(frozen=True, eq=False, repr=False)
class Samples:
    """A set of named colours under one illuminant and observer. It cannot be changed.

    Make one with `read`, or with ``from_lab``, ``from_XYZ``, ``from_munsell``, ``from_spectra`` or
    ``from_text``. Index it with a mask, a slice or row numbers, and relight it with ``under``.
    A bad row keeps its place, as NaN.

    Attributes
    ----------
    names, modes : list of str
        Each sample's name, and how it was measured, such as ``"SCE"``.
    lab, XYZ, hvc : ndarray, shape (n, 3)
        CIELAB, tristimulus values with Y from 0 to 100, and Munsell hue, value and chroma.
    spectra : Spectrum or None
        Reflectances as fractions, shape (n, 81).
    illuminant, observer
        What ``lab`` and ``XYZ`` are under.
    columns : dict
        Copies of the file's own columns, as text, by their headings.
    errors : dict
        The reason for each bad row, by its index.
    notes : list of str
        What was assumed, estimated or left out.

    Examples
    --------
    >>> tiles = Samples.from_munsell(["5YR 6/8", "5PB 5/8"], names=["Orange", "Blue"])
    >>> tiles[tiles.lab[:, 0] > 55].names
    ['Orange']
    >>> tiles.under("A").lab[0].round(1)
    array([65. , 26.5, 46.9])
    """

    condition: Condition
    labels: Labels
    given: GivenValues
    XYZ: Array
    hvc: Array
    summary: ReadingSummary
    # The standards, where each row of a file holds a pair.
    pairs: Samples | None = None
    # Rows that are the mean, or the like, of the others. They count only if named as the standard.
    statistics: Samples | None = None

    def __post_init__(self) -> None:
        frozen(self.XYZ)
        frozen(self.hvc)

    def __setstate__(self, state: dict[str, Any]) -> None:
        # Copying or unpickling makes arrays writeable again.
        vars(self).update(state)
        vars(self).pop("lab", None)
        for record in (self, self.labels, self.given):
            record.__post_init__()

    @classmethod
    def from_lab(
        cls,
        lab: ArrayLike,
        names: Iterable[object] | None = None,
        illuminant: Illuminant | None = None,
        observer: int | None = None,
    ) -> Samples:
        """Make samples from (n, 3) CIELAB that is under the given condition, by default C/2°."""
        return _from_array("lab", as_triples(lab), _names_of(lab, names), illuminant, observer)

    @classmethod
    def from_XYZ(
        cls,
        XYZ: ArrayLike,
        names: Iterable[object] | None = None,
        illuminant: Illuminant | None = None,
        observer: int | None = None,
    ) -> Samples:
        """Make samples from (n, 3) XYZ, with Y from 0 to 100, under the given condition."""
        return _from_array("xyz", as_triples(XYZ), _names_of(XYZ, names), illuminant, observer)

    @classmethod
    def from_munsell(
        cls,
        hvc: ArrayLike,
        names: Iterable[object] | None = None,
        illuminant: Illuminant | None = None,
        observer: int | None = None,
    ) -> Samples:
        """Make samples from Munsell notations, or (n, 3) H, V, C, to be seen under a condition."""
        is_text = any(isinstance(cell, str) for cell in np.ravel(np.asarray(hvc, object)))
        values = as_hvc(parse_munsell(hvc) if is_text else hvc)  # type: ignore[arg-type]
        return _from_array("munsell", values, _names_of(hvc, names), illuminant, observer)

    @classmethod
    def from_spectra(
        cls,
        spectra: Spectrum,
        names: Iterable[object] | None = None,
        illuminant: Illuminant | None = None,
        observer: int | None = None,
    ) -> Samples:
        """Make samples from reflectances as fractions, to be seen under the given condition."""
        return _from_array("spectrum", on_grid(spectra), names, illuminant, observer)

    @classmethod
    def from_text(
        cls,
        colours: str | Iterable[str | None],
        names: Iterable[object] | None = None,
        illuminant: Illuminant | None = None,
        observer: int | None = None,
    ) -> Samples:
        """Make samples from colours typed in any notation. Each is named by its text by default."""
        texts = [colours] if isinstance(colours, str) else list(colours)
        wanted, summary = _chosen_condition(illuminant, observer)
        parts = []
        notes = {}
        for row, text in enumerate(texts):
            if is_missing(text) or not str(text).strip():
                continue
            try:
                typed = read_colour(str(text), wanted)
            except ShikisaError as error:
                raise ShikisaError("in_item", index=row, reason=error.text) from None
            parts.append((np.array([row]), Form.of(typed.space, wanted), typed.values[None]))
            if typed.note:
                notes[row] = typed.note
        labels = _labels(texts if names is None else names, len(texts)).with_notes(notes)
        return assemble(wanted, labels, parts, summary)

    def __len__(self) -> int:
        return len(self.XYZ)

    def __getitem__(self, index: int | slice | ArrayLike) -> Samples:
        chosen = index if isinstance(index, slice) else np.asarray(index)
        if isinstance(chosen, np.ndarray) and not chosen.size:
            chosen = chosen.astype(int)
        rows = np.ravel(np.arange(len(self))[chosen])
        return replace(
            self,
            labels=self.labels.take(rows),
            given=self.given.take(rows),
            XYZ=self.XYZ[rows],
            hvc=self.hvc[rows],
            pairs=None if self.pairs is None else self.pairs[rows],
        )

    def under(self, illuminant: Illuminant, observer: int | None = None) -> Samples:
        """Return the same samples under another light, and perhaps another observer.

        This is exact for spectra. Lab, XYZ and Munsell colours go through a synthesised spectrum,
        so their result is an estimate, and ``notes`` says so.
        """
        wanted = condition(illuminant, self.observer if observer is None else observer)
        summary = replace(self.summary, illuminant_origin="chosen")
        if observer is not None:
            summary = replace(summary, observer_origin="chosen")
        if wanted == self.condition:
            return replace(self, summary=summary)
        XYZ, hvc = self.given.measure(wanted)
        pairs = self.pairs and self.pairs.under(wanted.light, wanted.observer)
        return replace(self, condition=wanted, XYZ=XYZ, hvc=hvc, summary=summary, pairs=pairs)

    @cached_property
    def lab(self) -> Array:
        return frozen(XYZ_to_Lab(self.XYZ, self.condition.white))

    @cached_property
    def names(self) -> list[str]:
        return FixedList(self.labels.names.tolist())

    @cached_property
    def modes(self) -> list[str]:
        return FixedList(self.labels.modes.tolist())

    @property
    def spectra(self) -> Spectrum | None:
        return None if self.given.spectra is None else Spectrum(WAVELENGTHS, self.given.spectra)

    @property
    def illuminant(self) -> str:
        return self.condition.illuminant

    @property
    def observer(self) -> int:
        return self.condition.observer

    @property
    def columns(self) -> dict[str, Array]:
        # Copies, because a DataFrame keeps an array of text as it is, and must be able to edit it.
        own = self.labels.columns
        return FixedDict((column.heading, as_text(column.cells).copy()) for column in own)

    @property
    def errors(self) -> dict[int, str]:
        return FixedDict(self.in_words(self.faults))

    @property
    def notes(self) -> list[str]:
        return FixedList(translate(note) for note in self.remarks)

    def __repr__(self) -> str:
        lines = [*(each.words for each in self.findings), *self.remarks, *self.listed(self.faults)]
        return "\n  ".join([f"Samples: {len(self)} rows", *map(translate, lines)])

    # The rest is internal: the same facts as messages, which the page shows in either language.

    @cached_property
    def faults(self) -> dict[int, Text]:
        """Why each row that has no colour has none."""
        reasons = [
            ShikisaError("no_such_munsell" if form.space == "munsell" else "impossible").text
            for form in self.given.forms
        ]
        reasons.append(ShikisaError("no_colour").text)
        rows = np.flatnonzero(np.isnan(self.XYZ[:, 1])).tolist()
        return {
            row: self.labels.errors[row] or reasons[self.given.form_of_row[row]] for row in rows
        }

    @property
    def findings(self) -> list[Finding]:
        # Spectra, Munsell and sRGB are right under any condition; Lab only under its own.
        needs_condition = any(each.given.conditions for each in (self, self.pairs or self))
        halves = (
            ("illuminant", self.illuminant, self.summary.illuminant_origin),
            ("observer", f"{self.observer}°", self.summary.observer_origin),
        )
        condition_findings = [
            Finding.of(name, value, origin, assumed=needs_condition and origin in UNSTATED)
            for name, value, origin in halves
        ]
        return [*self.summary.findings, *condition_findings]

    @property
    def remarks(self) -> list[Text]:
        others = sorted(str(each) for each in self.given.conditions if each != self.condition)
        target = str(self.condition)
        converted = [message("note.converted", source=source, target=target) for source in others]
        if self.summary.place == "item" and Form("munsell") in self.given.forms:
            converted += filter(None, [Form("munsell").note(self.condition)])
        return [*self.summary.notes, *converted]

    def located(self, row: int, reason: Text) -> Text:
        """Put a row's line or column before a message."""
        place = message(f"place.{self.summary.place}", number=int(self.labels.places[row]))
        return message("place.reason", place=place, reason=reason)

    def in_words(self, errors: dict[int, Text]) -> dict[int, str]:
        return {row: translate(self.located(row, errors[row])) for row in sorted(errors)}

    def listed(self, errors: dict[int, Text], most: int = _LISTED_ERRORS) -> list[Text]:
        """List the first few errors with their places, and count the rest."""
        listed = [self.located(row, errors[row]) for row in sorted(errors)[:most]]
        if len(errors) > most:
            listed.append(ShikisaError("more_rows", count=len(errors) - most).text)
        return listed

    def no_usable_row(self, errors: dict[int, Text]) -> ShikisaError:
        if not errors:
            return ShikisaError("no_rows")
        return ShikisaError("no_usable_row", reason=self.listed(errors, 1)[0])

    def measured_spectra(self) -> tuple[Array, Array]:
        """Return the rows that hold a spectrum, and those spectra. Raise if there are none."""
        spectra = self.given.spectra
        if spectra is not None:
            rows = np.flatnonzero(np.isfinite(spectra[:, 0]))
            return rows, spectra[rows]
        if self.given.forms or not self.faults:
            raise ShikisaError("no_spectra")
        raise self.no_usable_row(self.faults)


def assemble(
    wanted: Condition,
    labels: Labels,
    parts: Iterable[Part],
    summary: ReadingSummary,
    progress: Progress = no_progress,
) -> Samples:
    """Make samples from values in any forms. A row out of its space's range gets an error."""
    errors = labels.errors.copy()
    usable = []
    for rows, form, values in parts:
        space = SPACES[form.space]
        outside = space.out_of_range(values).any(axis=1)
        for row, triple in zip(rows[outside].tolist(), values[outside], strict=True):
            errors[row] = space.range_error(triple).text
        kept = ~outside & np.isfinite(values).all(axis=1)
        usable.append((rows, form, values) if kept.all() else (rows[kept], form, values[kept]))
    given = GivenValues.gather(len(errors), usable)
    XYZ, hvc = given.measure(wanted, progress)
    return Samples(wanted, replace(labels, errors=errors), given, XYZ, hvc, summary)


def joined(sets: Sequence[Samples]) -> Samples:
    """Put sets of samples one after another, under the condition of the first."""
    first = sets[0]
    alike = [each.under(first.condition.light, first.observer) for each in sets]
    pairs = [each.pairs for each in alike if each.pairs is not None]
    return replace(
        first,
        labels=Labels.joined([each.labels for each in alike]),
        given=GivenValues.joined([each.given for each in alike]),
        XYZ=np.concatenate([each.XYZ for each in alike]),
        hvc=np.concatenate([each.hvc for each in alike]),
        pairs=joined(pairs) if len(pairs) == len(sets) else None,
    )


def _chosen_condition(
    illuminant: Illuminant | None, observer: int | None
) -> tuple[Condition, ReadingSummary]:
    wanted = condition(
        "C" if illuminant is None else illuminant, 2 if observer is None else observer
    )
    illuminant_origin = "assumed" if illuminant is None else "chosen"
    observer_origin = "assumed" if observer is None else "chosen"
    return wanted, ReadingSummary(illuminant_origin, observer_origin)  # type: ignore[arg-type]


def _names_of(values: Any, names: Iterable[object] | None) -> Iterable[object] | None:
    """With no names given, a DataFrame's rows are named by its index."""
    return values.index if names is None and hasattr(values, "columns") else names


def _labels(names: Iterable[object] | None, count: int) -> Labels:
    listed = [names] if isinstance(names, str) else range(count) if names is None else names
    texts = ["" if is_missing(name) else str(name) for name in listed]
    if len(texts) != count:
        raise ShikisaError("names_count", names=len(texts), count=count)
    return replace(Labels.named(texts), places=np.arange(count))


def _from_array(
    space: str,
    values: Array,
    names: Iterable[object] | None,
    illuminant: Illuminant | None,
    observer: int | None,
) -> Samples:
    if values.ndim > 2:
        raise ShikisaError("samples_shape", shape=str(values.shape))
    rows = np.atleast_2d(values)
    wanted, summary = _chosen_condition(illuminant, observer)
    part = (np.arange(len(rows)), Form.of(space, wanted), rows)
    return assemble(wanted, _labels(names, len(rows)), [part], summary)
