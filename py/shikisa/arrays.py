"""Array plumbing shared by the science."""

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
    """The default ``Progress``."""


def as_floats(values: ArrayLike) -> Array:
    try:
        return np.asarray(values, dtype=float)
    except (TypeError, ValueError):
        raise ShikisaError("not_numbers", value=quote(values)) from None


def as_triples(values: ArrayLike) -> Array:
    """A float array of shape (..., 3)."""
    array = as_floats(values)
    if array.shape[-1:] != (3,):
        raise ShikisaError("shape", shape=str(array.shape))
    return array


def broadcast(first: Array, second: Array) -> tuple[Array, Array]:
    try:
        first, second = np.broadcast_arrays(first, second)
    except ValueError:
        raise ShikisaError("broadcast", first=str(first.shape), second=str(second.shape)) from None
    return first, second


def split(values: ArrayLike) -> tuple[Array, Array, Array]:
    array = as_triples(values)
    return array[..., 0], array[..., 1], array[..., 2]


def join(*components: ArrayLike) -> Array:
    return np.stack(np.broadcast_arrays(*components), axis=-1)


def blocks(count: int, size: int = BLOCK) -> Iterator[slice]:
    return (slice(start, start + size) for start in range(0, count, size))


def by_blocks(function: Callable[[Array], Array], values: ArrayLike, size: int = BLOCK) -> Array:
    """Apply a function of (n, 3) rows to any shape (..., 3), a block at a time."""
    array = as_triples(values)
    rows = array.reshape(-1, 3)
    result = np.empty(rows.shape)
    with np.errstate(all="ignore"):
        for block in blocks(len(rows), size):
            result[block] = function(rows[block])
    return result.reshape(array.shape)


def frozen(array: Array) -> Array:
    """Make a cached array read-only, so that no caller can spoil it for the next."""
    array.flags.writeable = False
    return array
