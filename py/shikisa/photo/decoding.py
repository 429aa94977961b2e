"""A picture's file, decoded by Pillow: upright, and in sRGB or Display P3.

The page does the same with the browser's own decoder, in app/views/photo/decode.js.
"""

import io
import struct
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import numpy as np
from PIL import Image, UnidentifiedImageError

from shikisa.arrays import Array
from shikisa.colorimetry.srgb import to_bytes
from shikisa.errors import ShikisaError
from shikisa.files.size_limits import MOST_PIXELS, check_bytes
from shikisa.photo import depth, tags
from shikisa.photo.encodings import Encoding
from shikisa.photo.picture import Picture
from shikisa.photo.profiles import Profile

# Those that browsers open too, and TIFF. Pillow's rarer decoders are not exposed to a user's file.
_FORMATS = ("JPEG", "PNG", "WEBP", "AVIF", "TIFF", "BMP", "GIF")
_HEIC_BRANDS = (b"heic", b"heix", b"hevc", b"heim", b"heis", b"mif1", b"msf1")
_PIXELS_AT_ONCE = 2**16
# A curve that lifts this dark code past that one is too near linear light for 8 bits.
_DARK = 20 / 255
_LIFTED = 45 / 255


@contextmanager
def _plain_errors(data: bytes) -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except ShikisaError:
        raise
    except Image.DecompressionBombError:
        raise ShikisaError("picture_large", limit=MOST_PIXELS // 10**6) from None
    except UnidentifiedImageError:
        raise ShikisaError("heic" if data[8:12] in _HEIC_BRANDS else "not_a_picture") from None
    except (OSError, ValueError, SyntaxError, EOFError, RuntimeError, TypeError, struct.error):
        raise ShikisaError("picture_damaged") from None


def _open(data: bytes) -> Image.Image:
    Image.init()
    return Image.open(io.BytesIO(data), formats=[f for f in _FORMATS if f in Image.OPEN])


def read_picture(data: bytes) -> Picture:
    check_bytes(len(data))
    with _plain_errors(data):
        image = _open(data)
        if image.width * image.height > MOST_PIXELS:
            raise Image.DecompressionBombError
        return _picture(image, data, is_unchanged=True)


def picture_of(image: Image.Image) -> Picture:
    """Take a Pillow image's pixels. What Pillow drops is read from its file, while there is one."""
    data = _file_of(image)
    with _plain_errors(data):
        if not data and image.format == "AVIF" and not image.info.get("icc_profile"):
            raise ShikisaError("picture_file_gone")
        is_first_frame = bool(data) and image.tell() == 0
        if is_first_frame and getattr(image, "tile", None):
            # Loading the caller's image would lose its file for the next call.
            fresh = _open(data)
            if fresh.size == image.size:
                fresh.info.update(image.info)
                return _picture(fresh, data, is_unchanged=True)
        is_deep = is_first_frame and depth.is_deep_colour(image, data)
        return _picture(image, data, is_deep and _open(data).tobytes() == image.tobytes())


def _file_of(image: Image.Image) -> bytes:
    if image.format not in ("PNG", "AVIF", "TIFF", "BMP"):
        return b""
    # Once an AVIF is loaded, its stream holds the pixels.
    has_stream = image.format != "AVIF" or getattr(image, "tile", None)
    for name in ("fp", "_fp") if has_stream else ():
        with suppress(AttributeError, OSError, ValueError):
            stream = getattr(image, name)
            place = stream.tell()
            stream.seek(0)
            data: bytes = stream.read()
            stream.seek(place)
            return data
    with suppress(AttributeError, OSError, TypeError):
        return Path(image.filename).read_bytes()  # type: ignore[attr-defined]
    return b""


def _picture(image: Image.Image, data: bytes, is_unchanged: bool) -> Picture:
    """Convert and turn an image. ``is_unchanged`` says that its pixels are still the file's."""
    image.load()
    source = tags.colour_space(image, data)
    if image.mode == "CMYK" and not isinstance(source, Profile):
        raise ShikisaError("picture_mode", mode=image.mode)
    is_deep = depth.is_deep_colour(image, data)
    pixels = depth.deep_samples(lambda: _open(data)) if is_deep and is_unchanged else None
    if pixels is None:
        pixels = depth.samples(image)
        is_rgb = pixels.shape[2] == 3
        if is_deep and is_rgb and source.convert(np.full((1, 1, 3), _DARK)).max() > _LIFTED:
            raise ShikisaError("picture_depth")
    pixels = _converted(pixels, source)
    if image.has_transparency_data:
        pixels = np.dstack([pixels, np.asarray(image.convert("RGBA").getchannel("A"))])
    return Picture(_upright(pixels, tags.orientation(image)), source.space)


def _converted(pixels: Array, source: Encoding | Profile) -> Array:
    """Return 8-bit codes in the source's ``space``. They are rounded only after its curve."""
    if source.keeps_codes and pixels.dtype == np.uint8:
        return pixels
    result = np.empty((*pixels.shape[:2], 3), np.uint8)
    rows = max(_PIXELS_AT_ONCE // pixels.shape[1], 1)
    for top in range(0, len(pixels), rows):
        codes = pixels[top : top + rows] / np.iinfo(pixels.dtype).max
        result[top : top + rows] = to_bytes(codes if source.keeps_codes else source.convert(codes))
    return result


def _upright(pixels: Array, orientation: object) -> Array:
    if orientation in (5, 6, 7, 8):
        pixels = pixels.swapaxes(0, 1)
    if orientation in (2, 3, 6, 7):
        pixels = pixels[:, ::-1]
    if orientation in (3, 4, 7, 8):
        pixels = pixels[::-1]
    return np.ascontiguousarray(pixels)
