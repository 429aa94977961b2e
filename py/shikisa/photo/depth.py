"""An image's samples at their full depth. Pillow keeps only the top 8 bits of 16-bit colour."""

import re
import sys
from collections.abc import Callable
from typing import Any

import numpy as np
from PIL import ExifTags, Image

from shikisa.arrays import Array
from shikisa.errors import ShikisaError
from shikisa.photo.containers import is_deep_avif, png_chunks

_Tag = ExifTags.Base
_SIXTEEN_BITS = re.compile(r"(RGB[AX]?|[RGBA]);16([BLN])")
_OTHER_ORDER = {"B": "L", "L": "B", "N": "B" if sys.byteorder == "little" else "L"}
_WHITE_IS_ZERO = 0
_PLANAR = 2


def _tiff_tag(image: Image.Image, tag: int) -> int | None:
    value = getattr(image, "tag_v2", {}).get(tag)
    return value[0] if isinstance(value, tuple) else value


def is_deep_colour(image: Image.Image, data: bytes) -> bool:
    """Say whether an image's file has more bits than the 8 that Pillow keeps."""
    is_deep_png = png_chunks(data).get(b"IHDR", b"")[8:9] == b"\x10"
    is_deep = is_deep_png or is_deep_avif(data) or _tiff_tag(image, _Tag.BitsPerSample) == 16
    return is_deep and not image.mode.startswith("I")


def samples(image: Image.Image) -> Array:
    """Return an image's R, G and B, or its C, M, Y and K, as Pillow holds them."""
    if image.mode in ("I", "F", "LAB"):
        raise ShikisaError("picture_mode", mode=image.mode)
    is_planar = _tiff_tag(image, _Tag.PlanarConfiguration) == _PLANAR
    if is_planar and image.info.get("compression") == "raw" and is_deep_colour(image, b""):
        raise ShikisaError(
            "picture_mode", mode=f"{image.mode}, 16-bit planar"
        )  # Pillow misreads it
    if not image.mode.startswith("I;16"):
        return np.asarray(image if image.mode in ("RGB", "CMYK") else image.convert("RGB"))
    grey: Array = np.asarray(image).astype(np.uint16)
    if _tiff_tag(image, _Tag.BitsPerSample) == 12:
        grey = grey << 4 | grey >> 8
    if _tiff_tag(image, _Tag.PhotometricInterpretation) == _WHITE_IS_ZERO:
        grey = ~grey
    return np.broadcast_to(grey[..., None], (*grey.shape, 3))


def deep_samples(reopen: Callable[[], Any]) -> Array | None:
    """Return 16-bit R, G and B, or None for a layout whose lower bytes Pillow cannot give.

    The file is decoded twice, the second time as if its bytes were in the other order.
    """
    halves = []
    for is_lower in (False, True):
        image = reopen()
        is_planar = _tiff_tag(image, _Tag.PlanarConfiguration) == _PLANAR
        for index, (codec, box, offset, given) in enumerate(image.tile):
            layout, *rest = [given] if isinstance(given, str) else given
            if is_planar and codec == "raw":
                # Pillow takes these planes for 8-bit ones.
                layout += ";16L" if image.tag_v2.prefix == b"II" else ";16B"
            elif is_planar:
                return None
            if not _SIXTEEN_BITS.fullmatch(layout):
                return None
            if is_lower:
                layout = layout[:-1] + _OTHER_ORDER[layout[-1]]
            tile = (codec, box, offset, (layout, *rest) if rest else layout)
            image.tile[index] = getattr(image.tile[index], "_make", tuple)(tile)
        halves.append(np.asarray(image)[..., :3])
    deep: Array = halves[0].astype(np.uint16) << 8 | halves[1]
    return deep
