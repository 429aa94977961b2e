"""Find a colour chart in a picture unaided: a lattice of flat patches with the chart's colours."""

from collections.abc import Iterator, Sequence
from math import ceil
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.srgb import XYZ_to_sRGB
from shikisa.photo.finding_lattices import Lattice, fitted_homography, lattices, projected
from shikisa.photo.finding_regions import edge_strength, flat_regions, reduced
from shikisa.photo.picture import Picture
from shikisa.photo.pixels import quantile
from shikisa.photo.references import Reference

# The most pixels along each reduced copy, and the edge strengths, in the order that they are tried.
_SIZES = (450, 900, 1800)
_THRESHOLDS = (0.12, 0.06, 0.25)
# The share of a chart's patches that must be seen as regions. The lattice places the rest.
_LEAST_SEEN = 0.4
_LEAST_LIKENESS = 0.7
# Where a patch is sampled, in units of the pitch.
_SAMPLES = 0.15 * np.array([(0, 0), (-1, -1), (-1, 1), (1, -1), (1, 1)])


class Found(NamedTuple):
    """A chart that was found, and how well its colours correlate with its reference.

    ``corners`` has the centres of its corner patches, going round from the first along its row.
    """

    reference: Reference
    corners: Array
    likeness: float


def _signature(codes: Array) -> Array:
    """Turn (..., patches, 3) into two unit vectors: of the colours, and of their chroma alone."""
    balanced = codes / (codes.mean(axis=-2, keepdims=True) + 1e-6) - 1
    both = np.stack([balanced, balanced - balanced.mean(axis=-1, keepdims=True)], axis=-3)
    vectors = both.reshape(*both.shape[:-2], -1)
    units: Array = vectors / (np.linalg.norm(vectors, axis=-1, keepdims=True) + 1e-6)
    return units


def _grid(low: Array, high: Array) -> Array:
    """Return the whole-numbered (x, y) between two corners, as (rows, columns, 2)."""
    return np.stack(np.meshgrid(*map(np.arange, low, high + 1)), axis=-1)


def _colours(codes: Array, to_picture: Array, nodes: Array) -> Array:
    """Return the codes at some nodes, or NaN at one that is outside the picture."""
    places = projected(to_picture, nodes[..., None, :] + _SAMPLES).round()
    inside = places.clip(0, [codes.shape[1] - 1, len(codes) - 1])
    x, y = np.moveaxis(inside.astype(int), -1, 0)
    is_outside = (places != inside).any(axis=-1)[..., :1]
    return np.where(is_outside, np.nan, codes[y, x].mean(axis=-2))


def _trimmed_fit(nodes: Array, centres: Array) -> Array:
    """Fit again without the regions that lie off their nodes, as black merged with a frame does."""
    misses = np.hypot(*(projected(fitted_homography(nodes, centres), nodes) - centres).T)
    kept = misses <= 2.5 * quantile(misses, 0.5)
    return fitted_homography(nodes[kept], centres[kept])


def _best_window(codes: Array, lattice: Lattice, reference: Reference) -> Found | None:
    """Slide a chart over a lattice in each orientation. Return the best match, if it is good."""
    rows, columns = reference.grid.shape
    margin = max(rows, columns) // 2
    low = lattice.nodes.min(axis=0) - margin
    nodes = _grid(low, lattice.nodes.max(axis=0) + margin)
    is_seen = np.zeros(nodes.shape[:2], bool)
    is_seen[tuple((lattice.nodes - low).astype(int).T[::-1])] = True
    colours = _colours(codes, fitted_homography(*lattice), nodes)
    grid = reference.grid
    flips = np.array([grid, grid[::-1], grid[:, ::-1], grid[::-1, ::-1]]).reshape(4, -1)
    wanted = _signature(XYZ_to_sRGB(reference.XYZ, MUNSELL_CONDITION.white).clip(0, 1)[flips])
    best = _LEAST_LIKENESS
    chosen = None
    layers = np.dstack([colours, is_seen, nodes])
    for turned in (layers, layers.swapaxes(0, 1)):
        windows = np.lib.stride_tricks.sliding_window_view(turned, (rows, columns, 6))[:, :, 0]
        windows = windows[windows[..., 3].mean(axis=(2, 3)) >= _LEAST_SEEN]
        if not len(windows):
            continue
        seen = _signature(windows[..., :3].reshape(len(windows), 1, -1, 3))
        likeness = np.nan_to_num((seen * wanted).sum(axis=-1).min(axis=-1))
        window, flip = divmod(int(likeness.argmax()), len(flips))
        if likeness[window, flip] > best:
            best = float(likeness[window, flip])
            chosen = windows[window, ..., 4:].reshape(-1, 2)[flips[flip]][grid]
    if chosen is None:
        return None
    corners = chosen[[0, 0, -1, -1], [0, -1, -1, 0]]
    # Regions beyond the chart, such as a second page, must not pull its corners.
    own = ((lattice.nodes >= corners.min(axis=0)) & (lattice.nodes <= corners.max(axis=0))).all(1)
    to_picture = _trimmed_fit(lattice.nodes[own], lattice.centres[own])
    return Found(reference, projected(to_picture, corners), best)


def _candidates(codes: Array, references: Sequence[Reference]) -> Iterator[Found]:
    """Yield what is found at each threshold in turn, the most like its reference first."""
    strength = edge_strength(codes)
    fewest = ceil(_LEAST_SEEN * min(len(each.XYZ) for each in references))
    for threshold in _THRESHOLDS:
        found = [
            window
            for lattice in lattices(flat_regions(strength, threshold), fewest)
            for reference in references
            if (window := _best_window(codes, lattice, reference))
        ]
        yield from sorted(found, key=lambda each: -each.likeness)


def search(picture: Picture, references: Sequence[Reference]) -> Iterator[Found]:
    """Yield the places where a chart seems to be. The longer it is asked, the finer it looks."""
    shape = picture.pixels.shape[:2]
    for factor in sorted({ceil(max(shape) / size) for size in _SIZES}, reverse=True):
        if min(shape) < 2 * factor:
            continue
        for found in _candidates(reduced(picture.pixels, factor), references):
            corners = (found.corners + 0.5) * factor * picture.step - 0.5
            if ((corners >= 0) & (corners <= picture.size)).all():
                yield found._replace(corners=corners)
