"""What a picture's file says of its colour space and of which way is up.

app/views/photo/tags.js reads the same tags, in the same order, for the page.
"""

import re
import struct
from contextlib import suppress
from typing import Any

import numpy as np
from PIL import ExifTags, Image

from shikisa.colorimetry.srgb import decode
from shikisa.errors import ShikisaError
from shikisa.photo.containers import avif_code_points, bmp_profile, png_chunks
from shikisa.photo.encodings import (
    ADOBE_RGB,
    SRGB,
    Encoding,
    are_alike,
    by_code_points,
    power,
    refuse_hdr,
)
from shikisa.photo.profiles import Profile

_Tag = ExifTags.Base
_BAD_EXIF = (OSError, ValueError, SyntaxError, KeyError, TypeError, struct.error)
_XMP_ORIENTATION = re.compile(rb'tiff:Orientation(?:="|>)([1-8])')
# Not in EXIF's standard, but some cameras write it.
_ADOBE_COLOUR_SPACE = 2


def exif_tags(image: Image.Image) -> dict[int, Any]:
    """Return those of the EXIF tags that we use and can read. A bad one spoils no other."""
    exif = Image.Exif()
    with suppress(*_BAD_EXIF):
        if image.format == "TIFF":
            exif = image.getexif()
        else:
            exif.load(image.info.get("exif", b""))
    tags = {}
    for directory, wanted in (
        (None, (_Tag.Orientation, _Tag.PrimaryChromaticities, _Tag.TransferFunction)),
        (ExifTags.IFD.Exif, (_Tag.ColorSpace,)),
        (ExifTags.IFD.Interop, (_Tag.InteropIndex,)),
    ):
        for tag in wanted:
            with suppress(*_BAD_EXIF):
                tags[int(tag)] = (exif.get_ifd(directory) if directory else exif)[tag]
    return tags


def orientation(image: Image.Image) -> object:
    """Return the EXIF orientation of a loaded image. Pillow has already turned a TIFF."""
    if image.format == "TIFF":
        return 1
    xmp = image.info.get("xmp") if image.format != "AVIF" else None
    in_xmp = _XMP_ORIENTATION.search(xmp) if isinstance(xmp, bytes) else None
    return exif_tags(image).get(_Tag.Orientation, int(in_xmp[1]) if in_xmp else 1)


def colour_space(image: Image.Image, data: bytes) -> Encoding | Profile:
    """Return the space that an image declares, or else sRGB. ``data`` is its file, if known.

    The order is that of the PNG specification's third edition, with EXIF last.
    """
    if (cicp := png_chunks(data).get(b"cICP")) is not None:
        if len(cicp) != 4 or cicp[2]:
            raise ShikisaError("picture_profile")
        return by_code_points(cicp[0], cicp[1], bool(cicp[3]))
    if nclx := avif_code_points(data):
        refuse_hdr(nclx[1])
    if profile := image.info.get("icc_profile") or bmp_profile(data):
        return Profile(profile, image.mode)
    if "icc_profile" in image.info and image.format in ("PNG", "JPEG"):
        raise ShikisaError("picture_profile")  # Pillow could not put it together
    if nclx:
        return by_code_points(*nclx)
    if "srgb" in image.info:
        return Encoding()
    if "gamma" in image.info or "chromaticity" in image.info:
        return _by_png_numbers(image.info.get("chromaticity", SRGB), image.info.get("gamma"))
    return _by_exif(exif_tags(image), image.format == "TIFF")


def _by_png_numbers(chromaticities: tuple[float, ...], gamma: float | None) -> Encoding:
    if len(chromaticities) != len(SRGB):
        raise ShikisaError("picture_profile")
    # With sRGB's primaries, 1/2.2 is how PNG says to write sRGB for an older reader.
    if not gamma or (abs(gamma - 1 / 2.2) <= 0.01 and are_alike(chromaticities, SRGB)):
        return Encoding(chromaticities)
    return Encoding(chromaticities, power(1 / gamma))


def _by_exif(tags: dict[int, Any], is_tiff: bool) -> Encoding:
    """Read DCF's optional colour space, which is Adobe RGB, and TIFF's own colorimetry."""
    stated = tags.get(_Tag.ColorSpace)
    if stated == 1:
        return Encoding()
    primaries = tuple(np.ravel(tags.get(_Tag.PrimaryChromaticities, SRGB[2:])).astype(float))
    is_dcf = tags.get(_Tag.InteropIndex) == "R03" or stated == _ADOBE_COLOUR_SPACE
    if is_dcf or are_alike(primaries, ADOBE_RGB[2:]):
        return Encoding(ADOBE_RGB, power(563 / 256))
    if not are_alike(primaries, SRGB[2:]):
        raise ShikisaError("picture_space", name="PrimaryChromaticities")
    if is_tiff and _Tag.TransferFunction in tags:
        levels = np.ravel(tags[_Tag.TransferFunction]) / 65535
        tables = levels.reshape(1 if len(levels) % 3 else 3, -1)
        if np.abs(tables - decode(np.linspace(0, 1, tables.shape[1]))).max() > 0.01:
            raise ShikisaError("picture_space", name="TransferFunction")
    return Encoding()
