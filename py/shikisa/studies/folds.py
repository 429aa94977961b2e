"""Deal visual data into folds by region of colour space, for cross-validation."""

from collections import defaultdict

import numpy as np

from shikisa.arrays import Array
from shikisa.studies.datasets import VisualData

FOLDS = 5
CELL = 15.0


def region_folds(data: VisualData) -> Array:
    """Assign each pair to a fold. All pairs in one 15-unit cube of CIELAB share a fold."""
    middle = (data.standard + data.sample) / 2
    cells = np.floor(middle[_first_twin(data)] / CELL)
    cell = np.unique(cells, axis=0, return_inverse=True)[1].ravel()
    # Dealt out fullest first, so that the folds are about equal and need no random numbers.
    sizes = np.zeros(FOLDS)
    fold_of = np.zeros(cell.max() + 1, int)
    counts = np.bincount(cell)
    for index in np.argsort(-counts, kind="stable"):
        fold_of[index] = sizes.argmin()
        sizes[fold_of[index]] += counts[index]
    folds: Array = fold_of[cell]
    return folds


def _first_twin(data: VisualData) -> Array:
    """Return the index of each pair's first twin, which may be the pair itself.

    Twins are the same pair swapped, or reflected through a colour that they share.
    """
    leader = np.arange(len(data))

    def find(pair: int) -> int:
        while leader[pair] != pair:
            pair = int(leader[pair])
        return pair

    from_colour = defaultdict(list)
    for start, end in ((data.standard, data.sample), (data.sample, data.standard)):
        for pair, (colour, step) in enumerate(
            zip(start.round(2).tolist(), end - start, strict=True)
        ):
            from_colour[tuple(colour)].append((pair, step))
    for members in from_colour.values():
        steps = np.array([step for _, step in members])
        for pair, step in members if len(members) > 1 else ():
            apart = np.minimum(*(np.linalg.norm(steps + s, axis=1) for s in (step, -step)))
            twin = members[int(np.argmax(apart <= 0.05 * np.linalg.norm(step)))][0]
            roots = find(pair), find(twin)
            leader[max(roots)] = min(roots)
    return np.array([find(pair) for pair in range(len(data))])
