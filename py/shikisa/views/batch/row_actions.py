"""What can be done with one row of a batch: make it the standard, or open it in Compare."""

from dataclasses import dataclass
from functools import cache

from shikisa.arrays import Array
from shikisa.quality.judgement import Judgement
from shikisa.quality.specification import spell_lab
from shikisa.quality.standards import NameIndex, methods_of

_DECIMALS = 9


@dataclass(frozen=True)
class RowActions:
    """``standard`` is the text that picks this row, and ``compare`` is Compare's parameters.

    Each is None where it could not be relied on to mean this row.
    """

    standard: str | None
    compare: dict[str, str] | None


def row_actions(batch: Judgement, rows: Array) -> list[RowActions]:
    samples = batch.samples
    index = NameIndex(samples)
    in_use = batch.standards.is_standard.nonzero()[0].tolist() if batch.standards else []

    @cache
    def only_rows(text: str) -> list[int]:
        """Return the rows that the text picks, if it leaves no doubt: one for each mode."""
        found = index.rows(text) if text else []
        return found if len(set(methods_of(samples[found]))) == len(found) else []

    def as_standard(row: int) -> str | None:
        if row in samples.faults or [row] == in_use:
            return None
        texts = (samples.names[row].strip(), f"line:{samples.labels.places[row]}")
        return next((text for text in texts if row in only_rows(text)), None)

    return [RowActions(as_standard(row), _in_compare(batch, row)) for row in rows.tolist()]


def _in_compare(batch: Judgement, row: int) -> dict[str, str] | None:
    """Give the very numbers that were compared, and the condition that they were compared under."""
    if row in batch.faults:
        return None
    condition = batch.condition
    stated = batch.samples.given.conditions
    own = batch.samples.given.condition_of_row[row]
    if batch.standards and len(stated) > 1 and own >= 0:
        condition = stated[own]
    light = condition.light
    sample = spell_lab(batch.sample_lab[row].round(_DECIMALS))
    standard = spell_lab(batch.standard_lab[row].round(_DECIMALS)) if batch.standards else sample
    return {
        "a": standard,
        "b": sample,
        "illuminant": light if isinstance(light, str) else light.typed,
        "observer": str(condition.observer),
    }
