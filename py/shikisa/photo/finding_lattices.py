"""Find regions of like size that lie in rows and columns, seen in any perspective."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.photo.finding_regions import Regions

_NEIGHBOURS = 10
_LIKE_SIZE = 1.6
# In units of a region's side.
_WIDEST_PITCH = 5.0
_MOST_COSINE = 0.65
# In units of the pitch.
_NEAR_NODE = 0.2
_FEWEST_ROUND_SEED = 3
_MOST_LATTICES = 12
_MOST_GROWTH = 12


class Lattice(NamedTuple):
    """Regions' whole-numbered places in a grid, and their centres. Both are (n, 2)."""

    nodes: Array
    centres: Array


def projected(homography: Array, points: Array) -> Array:
    moved = points @ homography[:, :2].T + homography[:, 2]
    # Past the chart's horizon the divisor changes sign, which would mirror the point.
    result: Array = moved[..., :2] / np.maximum(moved[..., 2:], 1e-9)
    return result


def fitted_homography(source: Array, target: Array) -> Array:
    """Fit by least squares. Where the points cannot show a perspective, the result is affine."""
    middle = source.mean(axis=0)
    origin = target.mean(axis=0)
    scale = np.abs(target - origin).max()
    given = np.column_stack([source - middle, np.ones(len(source))])
    wanted = (target - origin) / scale
    terms = np.zeros((len(source), 2, 8))
    terms[:, 0, :3] = given
    terms[:, 1, 3:6] = given
    terms[:, :, 6:] = -wanted[:, :, None] * given[:, None, :2]
    rows = terms.reshape(-1, 8)
    ridge = np.diag([1e-9] * 6 + [1e-2] * 2)
    solved = np.linalg.solve(rows.T @ rows + ridge, rows.T @ wanted.ravel())
    before = np.array([[1, 0, -middle[0]], [0, 1, -middle[1]], [0, 0, 1]])
    after = np.array([[scale, 0, origin[0]], [0, scale, origin[1]], [0, 0, 1]])
    homography: Array = after @ np.append(solved, 1).reshape(3, 3) @ before
    return homography


def _are_alike(sides: Array, others: Array) -> Array:
    alike: Array = (sides < _LIKE_SIZE * others) & (others < _LIKE_SIZE * sides)
    return alike


def _seeds(regions: Regions) -> Array:
    """Return triples of a region and two neighbours, first those with most nodes filled nearby."""
    points = regions.centres @ [1, 1j]
    x, y = regions.centres.T.astype(np.float32)
    sides = regions.sides[:, None]
    gaps = (x - x[:, None]) ** 2 + (y - y[:, None]) ** 2
    gaps[~_are_alike(sides, regions.sides) | (gaps < 1)] = np.inf
    nearest = np.argpartition(gaps, range(min(_NEIGHBOURS, len(gaps))))[:, :_NEIGHBOURS]
    is_real = np.isfinite(np.take_along_axis(gaps, nearest, axis=1))
    steps = np.where(is_real, points[nearest] - points[:, None], 1e9)
    first, second = np.triu_indices(4, 1)
    turn = steps[:, first].conj() * steps[:, second]
    cosine = np.abs(turn.real) / np.abs(turn)
    is_near = np.abs(steps[:, second]) < _WIDEST_PITCH * sides
    region, pair = np.nonzero(is_near & (cosine < _MOST_COSINE))
    area = turn[region, pair].imag[:, None]
    across = (steps[region].conj() * steps[region, second[pair], None]).imag / area
    down = (steps[region, first[pair], None].conj() * steps[region]).imag / area
    is_on_node = np.hypot(across - across.round(), down - down.round()) < _NEAR_NODE
    is_adjacent = np.maximum(np.abs(across), np.abs(down)) < 1.5
    filled = (is_on_node & is_adjacent & is_real[region]).sum(axis=1)
    order = np.argsort(cosine[region, pair] - filled, kind="stable")
    triples = np.column_stack([region, nearest[region, first[pair]], nearest[region, second[pair]]])
    seeds: Array = triples[order[filled[order] >= _FEWEST_ROUND_SEED]]
    return seeds


def _grown(regions: Regions, seed: Array) -> tuple[Array, Array]:
    """Take in the regions on nearby nodes and fit again, until there are no more."""
    members = seed
    nodes = np.array([[0.0, 0], [1, 0], [0, 1]])
    like = np.flatnonzero(_are_alike(regions.sides, regions.sides[seed].mean()))
    for _ in range(_MOST_GROWTH):
        to_node = np.linalg.pinv(fitted_homography(nodes, regions.centres[members]))
        places = projected(to_node, regions.centres[like])
        rounded = places.round()
        is_on_node = np.hypot(*(places - rounded).T) < _NEAR_NODE
        is_next = ((rounded >= nodes.min(axis=0) - 1) & (rounded <= nodes.max(axis=0) + 1)).all(1)
        taken = is_on_node & is_next
        if taken.sum() <= len(members):
            break
        members = like[taken]
        nodes = rounded[taken]
    return members, nodes


def lattices(regions: Regions, fewest: int) -> Iterator[Lattice]:
    """Yield the likeliest lattices that have at least this many regions."""
    if len(regions.sides) < max(fewest, 4):
        return
    seeds = _seeds(regions)
    for _ in range(_MOST_LATTICES):
        if not len(seeds):
            return
        members, nodes = _grown(regions, seeds[0])
        is_used = np.zeros(len(regions.sides), bool)
        is_used[members] = True
        seeds = seeds[1:][~is_used[seeds[1:]].all(axis=1)]
        if len(members) >= fewest:
            yield Lattice(nodes, regions.centres[members])
