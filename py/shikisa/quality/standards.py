"""Find what each row is compared with: a standard that was measured as it was."""

from collections import defaultdict
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import Condition
from shikisa.errors import ShikisaError
from shikisa.munsell.notation import tidy
from shikisa.notation.typed import read_colour
from shikisa.quality.specification import TypedColour
from shikisa.samples import Samples, joined
from shikisa.samples.labels import UNPAIRED
from shikisa.samples.modes import modes_agree
from shikisa.text import Text, Words, message, quote

_MOST_MODES = 24
_MOST_NOTED = 5
_SAME_READING = 1e-9


@dataclass(frozen=True, eq=False)
class Method:
    """How a row was measured. Each part is blank or None where the file does not say.

    The like rows of one set share one object, so that grouping them compares nothing.
    """

    mode: str
    quantity: str
    condition: Condition | None

    def conflict(self, other: "Method") -> Words:
        """Name what of ours the other reading lacks. Blank if the two can be compared."""
        if not modes_agree(self.mode, other.mode):
            return quote(self.mode)
        if {self.quantity, other.quantity} == {"reflectance", "transmittance"}:
            return message(f"quantity.{self.quantity}")
        if self.condition and other.condition and self.condition != other.condition:
            return str(self.condition)
        return ""


def methods_of(samples: Samples) -> list[Method]:
    conditions = [*samples.given.conditions, None]

    @cache
    def method(mode: str, quantity: str, index: int) -> Method:
        return Method(mode, quantity, conditions[index])

    stated = samples.given.condition_of_row.tolist()
    return list(map(method, samples.modes, samples.labels.quantities.tolist(), stated))


class RunnersUp(NamedTuple):
    """Each row's second nearest standard and its ΔE, out of ``among`` standards."""

    names: Array
    delta_e: Array
    among: int
    # The file's standards that have an error. One of them may be the nearest.
    left_out: int


@dataclass(frozen=True)
class Standards:
    """``of_row`` gives each row's index in ``samples``, or -1 where it has an error instead.

    ``is_standard`` marks the rows that are standards themselves.
    """

    samples: Samples
    of_row: Array
    is_standard: Array
    errors: dict[int, Text]
    are_pairs: bool = False
    notes: list[Text] = field(default_factory=list)
    # Standards whose spectrum is the estimate for a mix, and no measurement.
    mixes: list[int] = field(default_factory=list)
    # Set if a standard was typed as numbers that say nothing of their condition.
    borrows_condition: bool = False
    # Set if each row was matched to the nearest of many.
    runners_up: RunnersUp | None = None

    def for_each_row(self, values: Array) -> Array:
        """Spread the standards' (n, 3) values over the rows. NaN where a row has no standard."""
        rows: Array = np.vstack([values, np.full(3, np.nan)])[self.of_row]
        return rows

    def spectra(self) -> Array | None:
        """Return the measured spectra, with NaN for a standard that has none."""
        if self.samples.given.spectra is None:
            return None
        spectra = self.samples.given.spectra.copy()
        spectra[self.mixes] = np.nan
        return None if np.isnan(spectra).all() else spectra


def find_standards(samples: Samples, chosen: str | Samples | None) -> Standards | None:
    """Use the chosen standard; else each row's own pair; else the file's standards; else none."""
    if isinstance(chosen, Samples):
        return _Finder(samples).against(chosen)
    if chosen:
        return _Finder(samples).against_named(chosen)
    if samples.pairs is not None:
        return _pairs(samples, samples.pairs)
    return _Finder(samples).against_files_own()


def _pairs(samples: Samples, pairs: Samples) -> Standards:
    errors = {row: message("words.of_standard", reason=why) for row, why in pairs.faults.items()}
    for row, (own, other) in enumerate(zip(methods_of(samples), methods_of(pairs), strict=True)):
        if lacking := own.conflict(other):
            name = quote(samples.names[row])
            errors[row] = ShikisaError("standard_specular", name=name, mode=lacking).text
    of_row = np.arange(len(pairs))
    of_row[list(errors)] = -1
    return Standards(pairs, of_row, np.zeros(len(pairs), bool), errors, are_pairs=True)


def _key(name: str) -> str:
    is_tidy = name.isascii() and name.isalnum()
    return (name if is_tidy else tidy(name)).casefold()


class NameIndex:
    """Looks rows up by name, whatever its case and width, or by ``line:N``."""

    def __init__(self, samples: Samples) -> None:
        self._samples = samples
        self._keys = list(map(_key, samples.names))
        self._searched: dict[str, list[int]] = {}

    @cached_property
    def _rows_by_key(self) -> dict[str, list[int]]:
        index = defaultdict(list)
        for row, key in enumerate(self._keys):
            index[key].append(row)
        return index

    def rows(self, name: str) -> list[int]:
        key = _key(name)
        # Most batches look up one name, for which a search is quicker than an index.
        if not self._searched:
            self._searched[key] = [row for row, own in enumerate(self._keys) if own == key]
        rows = self._searched[key] if key in self._searched else self._rows_by_key.get(key, [])
        if not rows and key.startswith("line:"):
            places = self._samples.labels.places.astype(str)
            return np.flatnonzero(places == key[5:].strip()).tolist()
        return [row for row in rows if self._samples.names[row] == name] or rows


# A standard, as a row of the samples or as the index of a reading from outside them.
class _Place(NamedTuple):
    is_row: bool
    index: int  # type: ignore[assignment]


class _Finder:
    def __init__(self, samples: Samples) -> None:
        self.samples = samples
        self.methods = methods_of(samples)
        self.marked: list[bool] = samples.labels.is_standard.tolist()
        self.outside: list[Samples] = []
        self.outside_by_text: dict[str, range] = {}
        self.mixes: set[int] = set()
        self.notes: list[Text] = []
        self.borrows_condition = False

    @cached_property
    def index(self) -> NameIndex:
        return NameIndex(self.samples)

    def against(self, standard: Samples) -> Standards:
        name = standard.names[0] or " "
        self._add_outside(name, standard)
        found = self._assign([name] * len(self.samples))
        return replace(found, is_standard=self._own_rows(standard))

    def _own_rows(self, standard: Samples) -> Array:
        """Mark the very readings that a saved standard was made from. A name is not enough."""
        marks = np.zeros(len(self.samples), bool)
        under = standard.under(self.samples.condition.light, self.samples.observer)
        for row in np.flatnonzero(standard.labels.is_standard):
            is_same = (np.abs(self.samples.lab - under.lab[row]) < _SAME_READING).all(axis=1)
            is_same &= self.samples.labels.names == standard.names[row]
            is_same &= self.samples.labels.modes == standard.modes[row]
            marks[np.flatnonzero(is_same)[:1]] = True
        return marks

    def against_named(self, name: str) -> Standards:
        """A fault in the chosen standard itself stops the whole batch."""
        if not isinstance(name, TypedColour) and (rows := self.index.rows(name)):
            self._resolve(name, self.methods[rows[0]])
        else:
            self._add_typed(name)
        return self._assign([name] * len(self.samples))

    def against_files_own(self) -> Standards | None:
        """A row names its standard, or else takes its own mode's from the standards above it."""
        named: list[str] = self.samples.labels.standard_names.tolist()
        if not any(self.marked) and not any(map(self._resolves, set(named[:200]) - {""})):
            return None
        above = self._run_from(0)
        wanted: list[str | int] = []
        for row, name in enumerate(named):
            if not self.marked[row]:
                wanted.append(self._from_above(above, name, self.methods[row]))
                continue
            if row == 0 or not self.marked[row - 1]:
                above = self._run_from(row)
            wanted.append(row)
        return self._assign(wanted)

    def _from_above(self, above: list[int], name: str, method: Method) -> str | int:
        """The latest standard may have been read in several modes, under one name or several."""
        names = self.samples.names
        latest = names[above[-1]] if above else ""
        is_one_standard = len({self.methods[row] for row in above}) == len(above)
        alike = [
            row
            for row in above
            if (is_one_standard or names[row] == latest) and not method.conflict(self.methods[row])
        ]
        is_clear = len({self.methods[row] for row in alike}) == 1
        return alike[-1] if is_clear and name in ("", names[alike[-1]]) else name or latest

    def _run_from(self, start: int) -> list[int]:
        """Return the last few of the next standards that stand together."""
        count = len(self.marked)
        first = next((row for row in range(start, count) if self.marked[row]), count)
        end = next((row for row in range(first, count) if not self.marked[row]), count)
        return list(range(first, end)[-_MOST_MODES:])

    def _resolves(self, name: str) -> bool:
        try:
            return bool(self.index.rows(name) or read_colour(name, bare_words=False))
        except ShikisaError:
            return False

    def _resolve(self, wanted: str | int, method: Method) -> _Place:
        """Find the reading of a standard that is like ``method``: SCE goes with SCE."""
        if isinstance(wanted, int):
            return _Place(True, _like_reading(self.samples, self.methods, [wanted], method))
        if wanted == UNPAIRED:
            raise ShikisaError("standard_unpaired")
        if not wanted:
            raise ShikisaError("standard_blank")
        if wanted not in self.outside_by_text and (rows := self.index.rows(wanted)):
            # A sample may bear its standard's name, and must not then be judged against itself.
            rows = [row for row in rows if self.marked[row]] or rows
            return _Place(True, _like_reading(self.samples, self.methods, rows, method))
        if wanted not in self.outside_by_text:
            self._add_typed(wanted)
        indices = self.outside_by_text[wanted]
        standard = joined(self.outside[indices.start : indices.stop])
        rows = list(range(len(standard)))
        return _Place(False, indices[_like_reading(standard, methods_of(standard), rows, method)])

    def _add_outside(self, text: str, standard: Samples) -> None:
        start = len(self.outside)
        self.outside += [standard[row] for row in range(len(standard))]
        self.outside_by_text[text] = range(start, len(self.outside))

    def _add_typed(self, text: str) -> None:
        condition = self.samples.condition
        try:
            # A misspelt row such as White must not become a screen colour.
            typed = read_colour(text, condition, bare_words=False)
        except ShikisaError as error:
            if error.code not in ("colour", "three_numbers"):
                raise ShikisaError("standard_bad", name=quote(text), reason=error.text) from None
            names = tuple(quote(name, 20) for name in self.samples.names[:5])
            raise ShikisaError("standard_unknown", name=quote(text), names=names) from None
        standard = Samples.from_text(text, None, condition.light, condition.observer)
        if standard.faults:
            raise ShikisaError("standard_bad", name=quote(text), reason=standard.faults[0])
        if typed.ingredients:
            self.mixes.add(len(self.outside))
        self.notes += filter(None, [typed.note, standard.given.forms[0].note(condition)])
        self.borrows_condition |= bool(standard.given.conditions)
        self._add_outside(text, standard)

    def _assign(self, wanted: list[str | int]) -> Standards:
        places: dict[_Place, int] = {}

        @cache
        def answer(standard: str | int, method: Method) -> int | Text:
            try:
                return places.setdefault(self._resolve(standard, method), len(places))
            except ShikisaError as error:
                return error.text

        answers = list(map(answer, wanted, self.methods))
        errors = {row: each for row, each in enumerate(answers) if isinstance(each, Text)}
        for row in errors:
            answers[row] = -1
        return self._gather(np.array(answers, int), list(places), errors)

    def _gather(self, of_row: Array, places: list[_Place], errors: dict[int, Text]) -> Standards:
        """Make one set of the standards that were used: the samples' own rows, then the others."""
        rows = [place.index for place in places if place.is_row]
        others = [place.index for place in places if not place.is_row]
        order = np.argsort([not place.is_row for place in places], kind="stable")
        position = np.append(np.argsort(order), -1)
        own = replace(self.samples[rows], pairs=None)
        return Standards(
            joined([own, *(self.outside[index] for index in others)]),
            position[of_row],
            np.isin(np.arange(len(of_row)), rows),
            errors,
            notes=self.notes if len(places) <= _MOST_NOTED else [],
            mixes=[len(rows) + at for at, index in enumerate(others) if index in self.mixes],
            borrows_condition=self.borrows_condition,
        )


def _like_reading(samples: Samples, methods: list[Method], rows: list[int], method: Method) -> int:
    """Choose, among one standard's readings, the one that can be compared with ``method``."""
    name = quote(samples.names[rows[0]])
    alike = [row for row in rows if not method.conflict(methods[row])]
    if not alike:
        raise ShikisaError("standard_specular", name=name, mode=method.conflict(methods[rows[0]]))
    if len(alike) > 1 and not (samples.lab[alike] == samples.lab[alike[0]]).all():
        lines = tuple(map(str, samples.labels.places[alike[:5]].tolist()))
        raise ShikisaError("standard_twice", name=name, lines=lines, first=lines[0])
    if reason := samples.faults.get(alike[0]):
        raise ShikisaError("standard_bad", name=name, reason=reason)
    return alike[0]
