"""A picture's file, decoded by Pillow: upright, and in sRGB or Display P3.

The page does the same with the browser's own decoder, in app/views/photo/decode.js.
"""

import io
import struct
import warnings

import numpy as np
from PIL import Image, ImageCms, ImageOps, UnidentifiedImageError

from shikisa.colorimetry.srgb import P3_to_XYZ, encode, to_bytes
from shikisa.errors import ShikisaError
from shikisa.files.size_limits import MOST_PIXELS, check_bytes
from shikisa.photo.picture import Picture

# Those that browsers open too, and TIFF. Pillow's rarer decoders are not exposed to a user's file.
_FORMATS = ("JPEG", "PNG", "WEBP", "AVIF", "TIFF", "BMP", "GIF")
_HEIC_BRANDS = (b"heic", b"heix", b"hevc", b"heim", b"heis", b"mif1", b"msf1")
_ICC_WHITE = np.array([96.42, 100, 82.49])


def read_picture(data: bytes) -> Picture:
    check_bytes(len(data))
    try:
        with warnings.catch_warnings(action="ignore"):
            Image.init()
            image = Image.open(io.BytesIO(data), formats=[f for f in _FORMATS if f in Image.OPEN])
            if image.width * image.height > MOST_PIXELS:
                raise Image.DecompressionBombError
            image.load()
            ImageOps.exif_transpose(image, in_place=True)
    except Image.DecompressionBombError:
        raise ShikisaError("picture_large", limit=MOST_PIXELS // 10**6) from None
    except UnidentifiedImageError:
        raise ShikisaError("heic" if data[8:12] in _HEIC_BRANDS else "not_a_picture") from None
    except (OSError, ValueError, SyntaxError, EOFError, struct.error):
        raise ShikisaError("picture_damaged") from None
    return picture_of(image)


def picture_of(image: Image.Image) -> Picture:
    """Take an upright image's pixels, by its colour profile if it has one."""
    profile = image.info.get("icc_profile")
    gamma = image.info.get("gamma")
    if image.mode.startswith("I;16"):
        image = Image.fromarray(np.rint(np.asarray(image) / 257).astype(np.uint8))
    if image.mode in ("I", "F", "LAB") or (image.mode == "CMYK" and not profile):
        raise ShikisaError("picture_mode", mode=image.mode)
    alpha = image.convert("RGBA").getchannel("A") if image.has_transparency_data else None
    if image.mode not in ("RGB", "CMYK"):
        image = image.convert("L" if profile and image.mode in ("L", "LA") else "RGB")
    space = "srgb"
    if profile:
        image, space = _by_profile(image, profile)
    elif gamma and "srgb" not in image.info and abs(gamma - 1 / 2.2) > 0.01:
        image = image.point(3 * to_bytes(encode(np.linspace(0, 1, 256) ** (1 / gamma))).tolist())
    pixels = np.asarray(image)
    return Picture(pixels if alpha is None else np.dstack([pixels, np.asarray(alpha)]), space)


def _by_profile(image: Image.Image, profile: bytes) -> tuple[Image.Image, str]:
    """Convert an image to Display P3, unless its profile is already that or sRGB."""
    cube = Image.fromarray((51 * np.indices((6, 6, 6)).reshape(3, 1, -1).T).astype(np.uint8))
    targets = {"srgb": _srgb_profile(), "display-p3": _display_p3_profile()}
    try:
        source = ImageCms.ImageCmsProfile(io.BytesIO(profile))

        def converted(given: Image.Image, space: str) -> Image.Image:
            intent = ImageCms.Intent.RELATIVE_COLORIMETRIC
            result = ImageCms.profileToProfile(given, source, targets[space], intent, "RGB")
            assert result is not None
            return result

        for space in targets if image.mode == "RGB" else ():
            # Rounding in a profile shows as a few codes in the darkest channel of a vivid colour.
            if np.abs(np.asarray(converted(cube, space), int) - np.asarray(cube)).mean() < 0.7:
                return image, space
        return converted(image, "display-p3"), "display-p3"
    except (ImageCms.PyCMSError, OSError):
        raise ShikisaError("picture_profile") from None


def _srgb_profile() -> ImageCms.ImageCmsProfile:
    return ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB"))


def _display_p3_profile() -> ImageCms.ImageCmsProfile:
    """Make a Display P3 profile by changing the primaries of Little CMS's sRGB profile."""
    data = bytearray(_srgb_profile().tobytes())
    for tag, XYZ in zip((b"rXYZ", b"gXYZ", b"bXYZ"), P3_to_XYZ(np.eye(3), _ICC_WHITE), strict=True):
        (offset,) = struct.unpack_from(">I", data, data.index(tag) + 4)
        struct.pack_into(">3i", data, offset + 8, *np.rint(655.36 * XYZ).astype(int))
    return ImageCms.ImageCmsProfile(io.BytesIO(data))
