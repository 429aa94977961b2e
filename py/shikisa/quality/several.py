"""Several files as one result. Each is judged alone, so nothing of one reaches another."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from os import PathLike
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array, Progress, no_progress
from shikisa.errors import ShikisaError
from shikisa.figures.table import fixed
from shikisa.files.writing.columns import Block
from shikisa.files.writing.paths import write_path
from shikisa.files.writing.tables import format_of
from shikisa.quality.columns import COLUMNS
from shikisa.quality.export import FILE_COLUMN, export, whole_columns
from shikisa.quality.judgement import Judgement, with_error_counts
from shikisa.quality.saving import result_bytes
from shikisa.text import Text, Words, message, quote, translate

# The columns of a result in which no file could be judged.
_BARE_COLUMNS: Block = {
    "name": [],
    **dict.fromkeys(("L", "a", "b"), np.empty(0)),
    "munsell": [],
    "delta_e": np.empty(0),
    "verdict": [],
    "error": [],
    "illuminant": [],
    "observer": np.empty(0),
}


class JudgedFile(NamedTuple):
    name: str
    outcome: Judgement | ShikisaError

    @property
    def headline(self) -> Text:
        return self.outcome.headline if isinstance(self.outcome, Judgement) else self.outcome.text

    def about(self, words: Words) -> Text:
        """Put the file's name before a message."""
        return message("place.reason", place=quote(self.name, 200), reason=words)


@dataclass(frozen=True, eq=False, repr=False)
class Judgements:
    """What `judge` returns for several files. ``columns``, ``errors`` and ``save`` are public.

    A file that could not be judged is one row, with its error and no verdict.
    """

    files: tuple[JudgedFile, ...]

    @cached_property
    def columns(self) -> dict[str, Array]:
        """Each column of the CSV by its name, with ``file`` first."""
        return whole_columns(export_files(self))

    @property
    def errors(self) -> dict[int, str]:
        """The reason for each row that has no result, by its index."""
        cells = enumerate(zip(self.columns[FILE_COLUMN], self.columns["error"], strict=True))
        return {row: f"{name}: {error}" for row, (name, error) in cells if error}

    def save(self, path: str | PathLike[str], *, language: str = "en") -> None:
        """Write the table as ``.csv``, ``.xlsx``, or ``.txt`` for CGATS, in "en" or "ja"."""
        write_path(path, files_bytes(self, format_of(path, "path"), language))

    def __len__(self) -> int:
        return sum(map(len, self.batches)) + self.bad_files

    def __repr__(self) -> str:
        lines = (translate(file.about(file.headline)) for file in self.files)
        return "\n  ".join([f"Judgements: {translate(self.headline)}", *lines])

    @cached_property
    def batches(self) -> list[Judgement]:
        return [file.outcome for file in self.files if isinstance(file.outcome, Judgement)]

    @property
    def bad_files(self) -> int:
        return len(self.files) - len(self.batches)

    @property
    def bad_rows(self) -> int:
        return sum(len(batch.faults) for batch in self.batches)

    @property
    def bad_standards(self) -> int:
        return max((batch.bad_standards for batch in self.batches), default=0)

    @property
    def judged_count(self) -> int:
        return sum(int(batch.judged.sum()) for batch in self.batches)

    @property
    def failed_count(self) -> int:
        return sum(int(batch.failed.sum()) for batch in self.batches)

    @property
    def has_verdicts(self) -> bool:
        return any(batch.has_verdicts for batch in self.batches)

    @property
    def headline(self) -> Text:
        """A few sentences for the whole result. Files that were not judged come first."""
        judged = self.judged_count
        failed = self.failed_count
        if self.has_verdicts:
            outcome = message("batch.judged", passed=judged - failed, count=judged, failed=failed)
        elif any(batch.standards for batch in self.batches):
            outcome = message("batch.compared", count=judged)
        else:
            outcome = message("batch.converted", count=len(self) - self.bad_files - self.bad_rows)
        outcome = with_error_counts(outcome, self.bad_rows, self.bad_standards)
        if not self.bad_files:
            return outcome
        bad = message("batch.bad_files", bad=self.bad_files, count=len(self.files))
        return message("words.both", first=bad, second=outcome) if self.batches else bad

    @property
    def facts(self) -> list[tuple[Text, Words]]:
        """What the files were judged by. Where they differ, each value is given once."""
        spread = message("label.mean_max")
        values: dict[str, list[Words]] = {}
        for batch in self.batches:
            for label, value in batch.facts:
                known = values.setdefault(label.code, [])
                if value not in known:
                    known.append(value)
        facts: list[tuple[Text, Words]] = [(message("label.files"), str(len(self.files)))]
        facts += [
            (message(code), tuple(own)) for code, own in values.items() if code != spread.code
        ]
        if spread.code in values:
            gaps = np.concatenate([batch.parts[0, batch.compared] for batch in self.batches])
            facts.append((spread, f"{fixed(gaps.mean())} / {fixed(gaps.max())}"))
        return facts

    @property
    def remarks(self) -> list[Text]:
        """The files' notes. One that all share is said once; the others name their file."""
        noted = [
            (file, [*file.outcome.samples.remarks, *file.outcome.remarks])
            for file in self.files
            if isinstance(file.outcome, Judgement)
        ]
        first = noted[0][1] if noted else []
        shared = [note for note in first if all(note in own for _, own in noted)]
        return shared + [
            file.about(note) for file, own in noted for note in own if note not in shared
        ]

    def require_every_row(self) -> None:
        if count := self.bad_files + self.bad_rows:
            raise ShikisaError("strict", count=count)
        for batch in self.batches:
            batch.require_every_row()


def gather(files: Iterable[JudgedFile]) -> Judgements:
    """Make one result. Typed numbers cannot be the standard under two conditions at once."""
    files = tuple(files)
    conditions = dict.fromkeys(filter(None, map(_borrowed_condition, files)))
    if len(conditions) < 2:
        return Judgements(files)
    error = ShikisaError("standard_conditions", conditions=tuple(conditions))
    return Judgements(
        tuple(file._replace(outcome=error) if _borrowed_condition(file) else file for file in files)
    )


def _borrowed_condition(file: JudgedFile) -> str:
    batch = file.outcome
    if isinstance(batch, Judgement) and batch.standards and batch.standards.borrows_condition:
        return str(batch.condition)
    return ""


def files_bytes(
    result: Judgements, file_format: str, language: str, progress: Progress = no_progress
) -> bytes:
    """Write the result as a file."""
    table = export_files(result, language, progress)
    return result_bytes(table, file_format, language, result.files, result.headline)


def export_files(
    result: Judgements, language: str = "en", progress: Progress = no_progress
) -> Iterator[Block]:
    """Yield the table in blocks with the same columns, blank where a file lacks one."""
    computed = [
        name
        for name, column in COLUMNS.items()
        if any(column.applies(batch) for batch in result.batches)
    ]
    reserved = [FILE_COLUMN, *computed]
    kinds = dict(_BARE_COLUMNS)
    for batch in result.batches:
        kinds |= next(export(batch, language, reserved=reserved, block_rows=1))
    order = dict.fromkeys([*computed, *kinds])

    def filled(name: str, block: Block) -> Block:
        count = len(block["error"])
        table: Block = {FILE_COLUMN: [name] * count}
        for heading in order:
            blank = [""] * count if isinstance(kinds[heading], list) else np.full(count, np.nan)
            table[heading] = block.get(heading, blank)
        return table

    for number, (name, outcome) in enumerate(result.files, start=1):
        if isinstance(outcome, Judgement):
            yield from (
                filled(name, block) for block in export(outcome, language, reserved=reserved)
            )
        else:
            yield filled(name, {"error": [translate(outcome.text, language)]})
        progress(number / len(result.files))
