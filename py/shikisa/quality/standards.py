"""What each row is compared with."""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import Condition
from shikisa.colorimetry.spectrum import WAVELENGTHS
from shikisa.errors import ShikisaError
from shikisa.files.colours.samples import Samples
from shikisa.files.readings import UNPAIRED
from shikisa.samples.modes import modes_agree
from shikisa.munsell.notation import tidy
from shikisa.notation.typed import read_colour
from shikisa.text import Text, Words, message, quote
from shikisa.views.colour import describe

_MOST_MODES, _MOST_NOTED = 12, 5


class _Method(NamedTuple):
    """How a row was measured. Either part is blank where the file does not say."""

    mode: str
    quantity: str

    def agrees(self, other: "_Method") -> bool:
        is_mixed = {self.quantity, other.quantity} == {"reflectance", "transmittance"}
        return modes_agree(self.mode, other.mode) and not is_mixed

    @property
    def words(self) -> Words:
        return quote(self.mode) or message(f"quantity.{self.quantity}")


@dataclass
class Standards:
    """``of_row`` indexes the lists and arrays here; -1 where a row has an error instead.

    ``spectra`` is NaN for a standard that has none. ``origin`` is chosen, file or pairs.
    """

    origin: str
    of_row: Array
    names: list[str]
    lab: Array
    hvc: Array
    spectra: Array | None
    is_standard: Array
    errors: dict[int, Text] = field(default_factory=dict)
    notes: list[Text] = field(default_factory=list)

    def for_each_row(self, values: Array) -> Array:
        """Spread the standards' (n, 3) values over the rows. NaN where a row has no standard."""
        rows: Array = np.vstack([values, np.full(3, np.nan)])[self.of_row]
        return rows


def find_standards(samples: Samples, chosen: str | None) -> Standards | None:
    """The user's choice; else each row's own pair; else the file's standards; else none."""
    count = len(samples.names)
    if chosen:
        finder = _Finder(samples)
        finder.check(chosen)
        return finder.assign("chosen", [chosen] * count)
    if own := samples.standards:
        of_row = np.where(np.isnan(own.XYZ[:, 1]), -1, np.arange(count))
        errors = {row: message("words.of_standard", reason=why) for row, why in own.errors.items()}
        nobody = np.zeros(count, bool)
        return Standards(
            "pairs", of_row, [""] * count, own.lab, own.hvc, own.spectra, nobody, errors
        )
    finder = _Finder(samples)
    wanted = finder.files_own()
    return finder.assign("file", wanted) if wanted else None


def _key(name: str) -> str:
    is_tidy = name.isascii() and name.isalnum()
    return (name if is_tidy else tidy(name)).casefold()


class _Finder:
    def __init__(self, samples: Samples) -> None:
        self.samples, self.lab = samples, samples.colours.lab
        blank, readings = [""] * len(self.lab), samples.readings
        methods = map(cache(_Method), readings.modes or blank, samples.quantities or blank)
        self.methods = list(methods)
        self.marked = readings.is_standard or [False] * len(blank)
        self.named = readings.standards or blank
        self._rows_by_name: dict[str, list[int]] = defaultdict(list)

    def files_own(self) -> list[str | int] | None:
        """A row names its standard, or else takes its own mode's from the standards above it."""
        if not any(self.marked) and not any(map(self._resolves, set(self.named[:200]) - {""})):
            return None
        names, above = self.samples.names, self._run_from(0)
        wanted: list[str | int] = []
        for row, (name, marked) in enumerate(zip(self.named, self.marked, strict=True)):
            if marked:
                above = above if row and self.marked[row - 1] else self._run_from(row)
                wanted.append(row)
                continue
            # The latest standard may have been read in several modes, under one name or several.
            own = [n for n in above if self.methods[n].agrees(self.methods[row])]
            latest = [n for n in above if names[n] == names[above[-1]]]
            is_one_standard = len({self.methods[n] for n in above}) == len(above)
            nearest = [n for n in own if n in latest or is_one_standard]
            is_clear = len({self.methods[n] for n in nearest}) == 1
            if is_clear and name in ("", names[nearest[-1]]):
                wanted.append(nearest[-1])
            else:
                wanted.append(name or (names[above[-1]] if above else ""))
        return wanted

    def _run_from(self, row: int) -> list[int]:
        """The last few of the next standards that stand together."""
        count = len(self.marked)
        first = next((n for n in range(row, count) if self.marked[n]), count)
        end = next((n for n in range(first, count) if not self.marked[n]), count)
        return list(range(first, end)[-_MOST_MODES:])

    def _resolves(self, name: str) -> bool:
        try:
            return bool(self._rows(name) or read_colour(name, bare_words=False))
        except ShikisaError:
            return False

    def _rows(self, name: str) -> list[int]:
        if not self._rows_by_name:
            for row, own in enumerate(self.samples.names):
                self._rows_by_name[_key(own)].append(row)
        rows = self._rows_by_name.get(_key(name), [])
        if not rows and _key(name).startswith("line:"):
            line = _key(name)[5:].strip()
            return [row for row, own in enumerate(self.samples.readings.places) if str(own) == line]
        return [row for row in rows if self.samples.names[row] == name] or rows

    def check(self, chosen: str) -> None:
        # No other name will be looked up, so the rest need no index.
        key, keys = _key(chosen), map(_key, self.samples.names)
        self._rows_by_name[key] = [row for row, own in enumerate(keys) if own == key]
        rows = self._rows(chosen)
        self._resolve(chosen, self.methods[rows[0] if rows else 0])

    def _resolve(self, wanted: str | int, method: _Method) -> int | str:
        """A usable row, or the text of a colour. An SCE reading goes with the SCE standard."""
        if wanted == UNPAIRED:
            raise ShikisaError("standard_unpaired")
        rows = [wanted] if isinstance(wanted, int) else self._rows(wanted) if wanted else []
        if not rows:
            return self._typed(str(wanted))
        name = quote(self.samples.names[rows[0]])
        # A sample may bear its standard's name, and must not then be judged against itself.
        rows = [row for row in rows if self.marked[row]] or rows
        rows = [row for row in rows if self.methods[row].agrees(method)]
        if not rows:
            raise ShikisaError("standard_specular", name=name, mode=method.words)
        if len(rows) > 1 and not (self.lab[rows] == self.lab[rows[0]]).all():
            lines = tuple(str(self.samples.readings.places[row]) for row in rows[:5])
            raise ShikisaError("standard_twice", name=name, lines=lines, first=lines[0])
        if reason := self.samples.colours.errors.get(rows[0]):
            raise ShikisaError("standard_bad", name=name, reason=reason)
        return rows[0]

    def _typed(self, text: str) -> str:
        if not text:
            raise ShikisaError("standard_blank")
        try:
            # A misspelt row such as White must not become a screen colour.
            read_colour(text, self.samples.colours.viewing, bare_words=False)
            describe(text, self.samples.colours.viewing)
        except ShikisaError as error:
            if error.code not in ("colour", "three_numbers"):
                raise ShikisaError("standard_bad", name=quote(text), reason=error.text) from None
            names = tuple(quote(name, 20) for name in self.samples.names[:5])
            raise ShikisaError("standard_unknown", name=quote(text), names=names) from None
        return text

    def assign(self, origin: str, wanted: list[str | int]) -> Standards:
        places: dict[int | str, int] = {}
        answers: dict[tuple[str | int, _Method], int | Text] = {}
        of_row, errors = np.full(len(wanted), -1), {}
        for row, question in enumerate(zip(wanted, self.methods, strict=True)):
            if question not in answers:
                try:
                    answers[question] = places.setdefault(self._resolve(*question), len(places))
                except ShikisaError as error:
                    answers[question] = error.text
            if isinstance(answer := answers[question], Text):
                errors[row] = answer
            else:
                of_row[row] = answer
        return self._gather(origin, of_row, list(places), errors)

    def _gather(
        self, origin: str, of_row: Array, places: list[int | str], errors: dict[int, Text]
    ) -> Standards:
        colours = self.samples.colours
        lab, hvc = np.full((2, len(places), 3), np.nan)
        spectra = None if colours.spectra is None else np.empty((len(places), len(WAVELENGTHS)))
        found = Standards(
            origin, of_row, [], lab, hvc, spectra, np.zeros(len(of_row), bool), errors
        )
        for index, place in enumerate(places):
            if isinstance(place, int):
                found.names.append(self.samples.names[place])
                found.is_standard[place], lab[index] = True, self.lab[place]
                hvc[index] = colours.hvc[place]
            else:
                found.names.append(place)
                colour = describe(place, colours.viewing)
                lab[index], hvc[index] = colour.lab, np.nan if colour.hvc is None else colour.hvc
                found.notes += colour.notes if len(places) <= _MOST_NOTED else ()
            if spectra is not None and colours.spectra is not None:
                own = isinstance(place, int)
                spectra[index] = (
                    colours.spectra[int(place)] if own else _measured(str(place), colours.viewing)
                )
        return found


def _measured(text: str, viewing: Condition) -> Array | float:
    """A synthesised spectrum would show metamerism that the real standard may not have."""
    typed = read_colour(text, viewing)
    return typed.values if typed.space == "spectrum" and not typed.ingredients else np.nan
