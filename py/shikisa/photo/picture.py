"""A photograph's pixels, and the way to pick some of them."""

from __future__ import annotations

from dataclasses import dataclass
from math import ceil, sqrt

import numpy as np

from shikisa.arrays import Array
from shikisa.errors import ShikisaError, check_choice, check_range
from shikisa.text import message

SPACES = ("srgb", "display-p3")
# A larger spot is sampled on a coarser grid.
_MOST_ACROSS = 48


@dataclass(frozen=True, eq=False)
class Picture:
    """An upright picture, with the colour space that its pixels are encoded in.

    Parameters
    ----------
    pixels : ndarray, shape (height, width, 3) or (height, width, 4)
        R, G, B and perhaps alpha, as ``uint8``, ``uint16``, or floats from 0 to 1. A pixel that is
        transparent or NaN is never measured.
    space : {"srgb", "display-p3"}, default "srgb"
        The encoding of the pixels.
    step : int, default 1
        For a reduced copy: how many pixels of the original each one stands for, along a side.
        Positions are always in the original's pixels.

    Examples
    --------
    >>> import numpy as np
    >>> from shikisa import photo
    >>> photo.Picture(np.zeros((30, 40, 3), np.uint8), "display-p3").size
    (40, 30)
    """

    pixels: Array
    space: str = "srgb"
    step: int = 1

    def __post_init__(self) -> None:
        check_choice("space", self.space, SPACES)
        pixels = self.pixels
        if not isinstance(pixels, np.ndarray):
            raise ShikisaError("picture_type", kind=type(pixels).__name__)
        if pixels.ndim != 3 or pixels.shape[2] not in (3, 4) or not pixels.size:
            raise ShikisaError("picture_shape", shape=str(pixels.shape))
        if pixels.dtype.kind == "f":
            highest = float(np.fmax.reduce(pixels, axis=None))
            if highest > 1 + 1e-6:
                raise ShikisaError("picture_scale", value=highest)
        elif pixels.dtype.kind != "u" or pixels.itemsize > 2:
            raise ShikisaError("picture_type", kind=str(pixels.dtype))

    @property
    def size(self) -> tuple[int, int]:
        """Width and height."""
        return self.pixels.shape[1] * self.step, self.pixels.shape[0] * self.step

    @property
    def usual_radius(self) -> float:
        """The radius of a spot that is given none."""
        return max(3.0, round(0.006 * max(self.size)))

    def check_inside(self, x: float, y: float) -> None:
        """Raise a ShikisaError for a point outside the picture."""
        width, height = self.size
        if not (0 <= x <= width and 0 <= y <= height):
            raise ShikisaError("outside_picture", x=x, y=y, width=width, height=height)

    def disc(self, x: float, y: float, radius: float) -> tuple[Array, Array]:
        """Return the codes (0–1) of the visible pixels in a disc, and their offsets, as x + yj."""
        self.check_inside(x, y)
        reach = max(radius / self.step, 0.75)
        rows, down = self._span(y, reach, axis=0)
        columns, across = self._span(x, reach, axis=1)
        codes = self.codes(self.pixels[rows[:, None], columns])
        offsets = across + 1j * down[:, None]
        wanted = (np.abs(offsets) <= reach) & np.isfinite(codes[..., 0])
        if not wanted.any():
            raise ShikisaError("transparent_spot", x=x, y=y)
        return codes[wanted], offsets[wanted]

    def _span(self, centre: float, reach: float, axis: int) -> tuple[Array, Array]:
        """Return the indices that a disc covers along one axis, and their offsets."""
        end = self.pixels.shape[axis] - 1
        middle = min((centre + 0.5) / self.step - 0.5, end)
        first = max(ceil(middle - reach), 0)
        last = min(int(middle + reach), end)
        # An odd stride cannot fall in step with a pattern of alternate pixels.
        indices = np.arange(first, last + 1, ((last - first) // _MOST_ACROSS) | 1)
        return indices, indices - middle

    def thinned(self, most: int) -> tuple[Array, int]:
        """Return at most about this many pixels on an even grid, and the grid's pitch."""
        stride = max(ceil(sqrt(self.pixels.shape[0] * self.pixels.shape[1] / most)), 1)
        return self.pixels[::stride, ::stride], stride * self.step

    @staticmethod
    def codes(pixels: Array) -> Array:
        """Scale some of the pixels to 0–1. One that cannot be measured becomes NaN."""
        scaled = pixels / (1.0 if pixels.dtype.kind == "f" else np.iinfo(pixels.dtype).max)
        if hasattr(scaled, "mask"):
            scaled = np.ma.filled(scaled, np.nan)
        unseen = ~np.isfinite(scaled.sum(axis=-1)) | (scaled[..., 3:] < 0.99).any(axis=-1)
        return np.where(unseen[..., None], np.nan, scaled[..., :3].clip(0, 1).astype(float))


def spot_radius(picture: Picture, radius: float | None) -> float:
    """Return ``radius`` once it is checked, or the picture's usual radius if none is given."""
    if radius is None:
        return picture.usual_radius
    return check_range(message("label.spot_radius"), radius, 0, max(picture.size))
