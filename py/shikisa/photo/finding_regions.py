"""Find the small, flat, compact regions of a picture: those that could be a chart's patches."""

from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.photo.picture import Picture

# Added to a code before its logarithm is taken, so that noise in the shadows is no edge.
_FLOOR = 20 / 255
_FEWEST_PIXELS = 3
_LARGEST_SHARE = 1 / 12
# A parallelogram fills all of the one that has its second moments. A ring or a branch does not.
_LEAST_FILL = 0.85
_MOST_ELONGATION = 3.0
_MOST_REGIONS = 800


class Regions(NamedTuple):
    """The regions' centres, (n, 2), and the sides of squares with their areas, (n,)."""

    centres: Array
    sides: Array


def reduced(pixels: Array, factor: int) -> Array:
    """Return codes from 0 to 1, each for a square of pixels. What cannot be measured is black."""
    height = len(pixels) // factor
    width = pixels.shape[1] // factor
    # Four pixels of each square calm the noise, at a cost that does not grow with the picture.
    offsets = {factor // 4, factor - 1 - factor // 4}
    total = np.zeros((height, width, 3), np.float32)
    for down in offsets:
        for across in offsets:
            part = pixels[down::factor, across::factor][:height, :width]
            is_plain = type(part) is np.ndarray and part.dtype == np.uint8
            total += part[..., :3] if is_plain else 255 * np.nan_to_num(Picture.codes(part))
    total /= 255 * len(offsets) ** 2
    return total


def edge_strength(codes: Array) -> Array:
    """Return the largest change of any channel's logarithm, for each square of four pixels."""
    strength = np.zeros_like(codes[1:, 1:, 0])
    for channel in range(3):
        level = np.log(codes[..., channel] + _FLOOR)
        falling = np.abs(level[1:, 1:] - level[:-1, :-1])
        rising = np.abs(level[1:, :-1] - level[:-1, 1:])
        np.maximum(strength, np.maximum(falling, rising), out=strength)
    return strength


def _joined(count: int, first: Array, second: Array) -> Array:
    """Label items so that each given pair shares a label: union-find, on all pairs at once."""
    labels = np.arange(count)
    while len(first):
        labels[np.maximum(first, second)] = np.minimum(first, second)
        while ((roots := labels[labels]) != labels).any():
            labels = roots
        apart = labels[first] != labels[second]
        first = labels[first[apart]]
        second = labels[second[apart]]
    return labels


def _runs(flat: Array) -> tuple[Array, Array, Array, Array]:
    """Return each horizontal run's middle x, its y, its length, and its connected region."""
    width = flat.shape[1] + 1
    padded = np.zeros((len(flat), width), bool)
    padded[:, 1:] = flat
    line = np.append(padded.ravel(), False)
    changes = np.flatnonzero(line[1:] != line[:-1]) + 1
    starts = changes[::2]
    lengths = changes[1::2] - starts
    touching = line[width:] & line[:-width]
    contacts = np.flatnonzero(touching[1:] & ~touching[:-1]) + 1
    above = np.searchsorted(starts, contacts, "right") - 1
    below = np.searchsorted(starts, contacts + width, "right") - 1
    middles = starts % width - 1 + (lengths - 1) / 2
    return middles, starts // width, lengths, _joined(len(starts), above, below)


def flat_regions(strength: Array, threshold: float) -> Regions:
    """Return the compact regions whose edge strength stays under a threshold."""
    x, y, lengths, labels = _runs(strength < threshold)
    areas = np.bincount(labels, lengths)
    sized = (areas >= _FEWEST_PIXELS) & (areas <= _LARGEST_SHARE * strength.size)
    areas = areas[sized]

    def mean(values: Array) -> Array:
        means: Array = np.bincount(labels, lengths * values)[sized] / areas
        return means

    y = y.astype(float)
    middle_x = mean(x)
    middle_y = mean(y)
    xx = mean(x**2 + lengths**2 / 12) - middle_x**2
    yy = mean(y**2 + 1 / 12) - middle_y**2
    xy = mean(x * y) - middle_x * middle_y
    spread = np.sqrt(xx * yy - xy**2)
    is_filled = areas > _LEAST_FILL * 12 * spread
    is_compact = xx + yy < (_MOST_ELONGATION + 1 / _MOST_ELONGATION) * spread
    kept = np.flatnonzero(is_filled & is_compact)
    kept = kept[np.argsort(-areas[kept], kind="stable")[:_MOST_REGIONS]]
    # An edge strength belongs to the corner between four pixels.
    centres = np.column_stack([middle_x, middle_y])[kept] + 0.5
    return Regions(centres, np.sqrt(areas[kept]))
