"""ICC profiles, applied by Little CMS."""

import io
import re
import struct

import numpy as np
from PIL import Image, ImageCms

from shikisa.arrays import Array
from shikisa.colorimetry.srgb import P3_to_XYZ
from shikisa.errors import ShikisaError
from shikisa.photo.encodings import refuse_hdr

_ICC_WHITE = np.array([96.42, 100, 82.49])
# ICC.1:2022's cicpType, up to its curve.
_CICP = re.compile(rb"cicp\0{4}.(.)", re.DOTALL)


class Profile:
    """A picture's profile. It converts to Display P3, unless it is already that or sRGB."""

    def __init__(self, data: bytes, mode: str) -> None:
        if cicp := _CICP.search(data):
            refuse_hdr(cicp[1][0])
        is_grey = data[16:20] == b"GRAY" and mode not in ("RGB", "CMYK")
        self._mode = "L" if is_grey else "CMYK" if mode == "CMYK" else "RGB"
        cube = 51 * np.indices((6, 6, 6)).reshape(3, 1, -1).T
        for space, target in (("srgb", _srgb_profile()), ("display-p3", _display_p3_profile())):
            self.space = space
            try:
                source = ImageCms.ImageCmsProfile(io.BytesIO(data))
                intent = ImageCms.Intent.RELATIVE_COLORIMETRIC
                self._transform = ImageCms.buildTransform(source, target, self._mode, "RGB", intent)
            except (ImageCms.PyCMSError, OSError):
                raise ShikisaError("picture_profile") from None
            # Rounding in a profile shows as a few codes in the darkest channel of a vivid colour.
            self.keeps_codes = self._mode == "RGB" and np.abs(self._apply(cube) - cube).mean() < 0.7
            if self.keeps_codes:
                break

    def _apply(self, codes: Array) -> Array:
        channels = codes[..., : len(self._mode)].astype(np.uint8)
        image = Image.frombytes(self._mode, codes.shape[1::-1], channels.tobytes())
        return np.asarray(self._transform.apply(image))

    def convert(self, codes: Array) -> Array:
        """Convert rows of codes from 0 to 1 to ``space``.

        Pillow gives Little CMS only 8 bits, so finer codes are interpolated in a tetrahedron.
        """
        fraction, whole = np.modf(np.round(255 * codes, 4))
        below = self._apply(whole) / 255
        result = below.copy()
        if fraction.any():
            for share in np.sort(fraction).T[::-1]:
                weight = share.T[..., None]
                above = self._apply(whole + ((fraction >= weight) & (fraction > 0))) / 255
                result += weight * (above - below)
                below = above
        return result


def _srgb_profile() -> ImageCms.ImageCmsProfile:
    return ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB"))


def _display_p3_profile() -> ImageCms.ImageCmsProfile:
    """Make a Display P3 profile by changing the primaries of Little CMS's sRGB profile."""
    data = bytearray(_srgb_profile().tobytes())
    for tag, XYZ in zip((b"rXYZ", b"gXYZ", b"bXYZ"), P3_to_XYZ(np.eye(3), _ICC_WHITE), strict=True):
        (offset,) = struct.unpack_from(">I", data, data.index(tag) + 4)
        struct.pack_into(">3i", data, offset + 8, *np.rint(655.36 * XYZ).astype(int))
    return ImageCms.ImageCmsProfile(io.BytesIO(data))
