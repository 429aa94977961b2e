"""Turn what users pass in into float arrays, and work through large ones in blocks."""

import sys
from collections.abc import Callable, Iterator
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from shikisa.errors import ShikisaError
from shikisa.text import quote

Array: TypeAlias = NDArray[Any]

# Long work reports the fraction done.
Progress: TypeAlias = Callable[[float], None]

# Rows worked on at once: few enough that a formula's temporaries stay in the processor's cache.
BLOCK = 8192

# Added to a denominator that is zero only where the numerator is too.
TINY = 1e-300


def no_progress(_fraction: float) -> None:
    """Ignore a report of progress. This is the default ``Progress``."""


def is_missing(item: object) -> bool:
    """True for None, NaN, pandas' NA and NumPy's masked constant."""
    # Only someone who has imported pandas can hold its NA.
    pandas_NA = getattr(sys.modules.get("pandas"), "NA", None)
    if item is None or item is pandas_NA or (_is_masked(item) and item is np.ma.masked):
        return True
    return isinstance(item, float | np.floating) and bool(np.isnan(item))


def as_floats(values: ArrayLike) -> Array:
    """Convert to a float array, with NaN for whatever is missing or masked.

    The result may be the caller's own array, so never write to it.
    """
    return floats_and_dtype(values)[0]


def floats_and_dtype(values: ArrayLike) -> tuple[Array, np.dtype[Any]]:
    """Convert as ``as_floats`` does, and also return the dtype that the values came in."""
    try:
        given = np.ma.stack(values) if _has_masked_rows(values) else np.asanyarray(values)  # type: ignore[arg-type]
    except (TypeError, ValueError):
        raise ShikisaError("not_numbers", value=quote(values)) from None
    if given.dtype.kind in "cmMV":
        raise ShikisaError("array_type", kind=quote(given.dtype))
    if given.dtype.kind in "OSU":
        items = np.ma.filled(given.astype(object), np.nan) if _is_masked(given) else given
        floats = np.array([_as_float(item) for item in np.ravel(items).tolist()])
        return floats.reshape(given.shape), given.dtype
    floats = np.asarray(given, dtype=float)
    if _is_masked(given):
        floats = np.where(np.ma.getmaskarray(given), np.nan, floats)
    return floats, given.dtype


def _is_masked(values: object) -> bool:
    # Asked this way because ``np.ma`` is slow to import, and most users never need it.
    return isinstance(values, np.ndarray) and hasattr(values, "mask")


def _has_masked_rows(values: object) -> bool:
    if not isinstance(values, list | tuple) or "numpy.ma" not in sys.modules:
        return False
    return any(issubclass(kind, np.ma.MaskedArray) for kind in set(map(type, values)))


def _as_float(item: Any) -> float:
    if isinstance(item, complex | np.complexfloating):
        raise ShikisaError("array_type", kind="complex")
    try:
        return np.nan if is_missing(item) else float(item)
    except (TypeError, ValueError, OverflowError):
        raise ShikisaError("not_numbers", value=quote(item)) from None


def as_triples(values: ArrayLike, *, keep_gaps: bool = False) -> Array:
    """Convert colours to a float array of shape (..., 3).

    A colour with a missing or infinite coordinate becomes all NaN, unless ``keep_gaps``.
    """
    array, dtype = floats_and_dtype(values)
    if dtype.kind == "b":
        raise ShikisaError("array_type", kind="bool")
    if array.shape == (0,):
        return array.reshape(0, 3)
    if array.shape[-1:] != (3,):
        raise ShikisaError("shape", shape=str(array.shape))
    return array if keep_gaps else blank_incomplete(array)


def blank_incomplete(rows: Array) -> Array:
    """Make a row all NaN if any number in it is NaN or infinite."""
    finite = np.isfinite(rows)
    return rows if finite.all() else np.where(finite.all(axis=-1, keepdims=True), rows, np.nan)


def with_white(colours: ArrayLike, white: ArrayLike) -> tuple[Array, Array]:
    """Convert colours and their white, or whites, to float arrays that broadcast together."""
    triples = as_triples(colours)
    whites = as_triples(white)
    if (whites <= 0).any():
        raise ShikisaError("white_not_positive")
    if whites.ndim > 1:
        triples = broadcast(triples, whites)[0]
    gaps = np.isnan(whites)
    return np.where(gaps, np.nan, triples) if gaps.any() else triples, whites


def broadcast(first: Array, second: Array) -> tuple[Array, Array]:
    try:
        first, second = np.broadcast_arrays(first, second)
    except ValueError:
        raise ShikisaError("broadcast", first=str(first.shape), second=str(second.shape)) from None
    return first, second


def split(triples: Array) -> tuple[Array, Array, Array]:
    return triples[..., 0], triples[..., 1], triples[..., 2]


def join(*components: ArrayLike) -> Array:
    return np.stack(np.broadcast_arrays(*components), axis=-1)


def blocks(count: int, size: int = BLOCK) -> Iterator[slice]:
    return (slice(start, start + size) for start in range(0, count, size))


def by_blocks(function: Callable[[Array], Array], array: Array, size: int = BLOCK) -> Array:
    """Apply a function of (n, 3) rows to any shape (..., 3), a block at a time."""
    rows = array.reshape(-1, 3)
    result = np.empty(rows.shape)
    with np.errstate(all="ignore"):
        for block in blocks(len(rows), size):
            result[block] = function(rows[block])
    return result.reshape(array.shape)


def group_means(values: Array, member: Array) -> tuple[Array, Array]:
    """Average (n, k) rows by group, and count them. Empty groups are left out."""
    sizes = np.bincount(member)
    sums = np.column_stack([np.bincount(member, column) for column in values.T])
    return sums[sizes > 0] / sizes[sizes > 0, None], sizes[sizes > 0]


def frozen(array: Array) -> Array:
    """Make a cached array read-only, so that no caller can change it for the others."""
    array.flags.writeable = False
    return array
