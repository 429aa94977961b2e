"""Convert records to the types that JSON has."""

from dataclasses import fields, is_dataclass
from math import isfinite
from typing import Any

import numpy as np

from shikisa.figures.figure import Series
from shikisa.text import Text, translate

# Five decimals are enough for a plot, and cut its JSON to a third.
_PLOTTED_DECIMALS = 5
PLOTTED_FIELDS = ("x", "y", "from_x", "from_y")


def serialise(value: Any, language: str | None = None) -> Any:
    """Convert a record to JSON's types.

    NaN becomes null. A ``Text`` stays a code with fields, unless a language is given.
    """
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, float):
        return float(value) if isfinite(value) else None
    if isinstance(value, np.ndarray | np.generic):
        if value.dtype.kind == "f" and not np.isfinite(value).all():
            return np.where(np.isfinite(value), value, np.array(None)).tolist()
        return value.tolist()
    if language and isinstance(value, Text):
        return translate(value, language)
    if is_dataclass(value):
        record = {field.name: getattr(value, field.name) for field in fields(value)}
        if isinstance(value, Series):
            record = {key: each for key, each in record.items() if each is not None}
            for key in record.keys() & PLOTTED_FIELDS:
                record[key] = np.asarray(record[key], dtype=float).round(_PLOTTED_DECIMALS)
        value = record
    if isinstance(value, dict):
        return {key: serialise(each, language) for key, each in value.items()}
    return [serialise(each, language) for each in value]
