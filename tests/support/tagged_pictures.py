"""Simulated picture files that declare a colour space or an orientation in each way there is.

Their true colours are colour-science's. Nothing here is Shikisa's.
"""

import io
import struct
import zlib
from dataclasses import dataclass

import numpy as np
from PIL import Image

from support import ROOT
from support.peers import colour
from support.pictures import icc_profile, peer_lab, picture_file
from support.scenes import encoded

FAULTS = ROOT / "tests" / "faults" / "pictures"
# The four quarters in sRGB: a soil, a dark soil, a blue and a grey.
_SRGB = np.array([[138, 83, 45], [60, 46, 33], [90, 110, 160], [128, 128, 128]])
TRUTH = peer_lab(_SRGB)
ADOBE = "Adobe RGB (1998)"
_SPACES = {"wide": colour.RGB_COLOURSPACES["ITU-R BT.2020"].copy()}
_SPACES["wide"].cctf_decoding = colour.cctf_decoding


@dataclass(frozen=True)
class Case:
    """A file, and the words with which the command or the page refuses it, if it does."""

    data: bytes
    command: str = ""
    page: str = ""
    # For a file whose rounding has moved the quarters' colours: the space of its codes.
    space: str = ""

    @property
    def truth(self):
        if not self.space:
            return TRUTH
        codes = np.asarray(Image.open(io.BytesIO(self.data)))[24::48, 32::64].reshape(4, 3)
        return peer_lab(codes, _SPACES.get(self.space, self.space))


def quarters(space="sRGB", curve=None, bits=8):
    linear = colour.RGB_to_RGB(colour.cctf_decoding(_SRGB / 255), "sRGB", space, "Bradford")
    codes = (curve or colour.RGB_COLOURSPACES[space].cctf_encoding)(linear)
    pixels = np.rint((2**bits - 1) * codes).astype(f"u{bits // 8}")
    return pixels.reshape(2, 2, 3).repeat(48, axis=0).repeat(64, axis=1)


def png(pixels, **chunks):
    rows = b"".join(b"\0" + row.astype(f">u{pixels.itemsize}").tobytes() for row in pixels)
    header = struct.pack(">2I5B", 128, 96, 8 * pixels.itemsize, 2, 0, 0, 0)
    data = b"\x89PNG\r\n\x1a\n"
    for name, body in {"IHDR": header, **chunks, "IDAT": zlib.compress(rows), "IEND": b""}.items():
        named = name.encode() + body
        data += len(body).to_bytes(4) + named + zlib.crc32(named).to_bytes(4)
    return data


def tiff(pixels, order="<", is_planar=False, is_deflated=False, profile=b"", more=None):
    """A 16-bit TIFF. Every tag but the profile is of the type SHORT or LONG."""
    planes = pixels.transpose(2, 0, 1) if is_planar else [pixels]
    strips = [each.astype(f"{order}u2").tobytes() for each in planes]
    strips = [zlib.compress(each) if is_deflated else each for each in strips]
    sizes = [len(each) for each in strips]
    body = b"".join(strips)
    shorts = {256: [128], 257: [96], 258: [16] * 3, 259: [8 if is_deflated else 1], 262: [2]}
    shorts |= {277: [3], 278: [96], 284: [2 if is_planar else 1], **(more or {})}
    longs = {273: (8 + np.cumsum([0, *sizes[:-1]])).tolist(), 279: sizes}
    fields = {tag: (3, "H", values) for tag, values in shorts.items()}
    fields |= {tag: (4, "I", values) for tag, values in longs.items()}
    if profile:
        fields[34675] = (7, "B", profile)
    directory = struct.pack(f"{order}H", len(fields))
    for tag, (kind, letter, values) in sorted(fields.items()):
        value = struct.pack(f"{order}{len(values)}{letter}", *values)
        directory += struct.pack(f"{order}2HI", tag, kind, len(values))
        directory += struct.pack(f"{order}I", 8 + len(body)) if value[4:] else value.ljust(4, b"\0")
        body += value
    header = (b"II" if order == "<" else b"MM") + struct.pack(f"{order}HI", 42, 8 + len(body))
    return header + body + directory + bytes(4)


def avif(pixels, primaries, transfer):
    data = bytearray(encoded(pixels, "AVIF", quality=100, subsampling="4:4:4"))
    struct.pack_into(">2H", data, data.index(b"colrnclx") + 8, primaries, transfer)
    return bytes(data)


def bmp(pixels, profile):
    rows = pixels[::-1, :, ::-1].tobytes()
    header = struct.pack("<I2i2H2I", 124, 128, 96, 1, 24, 0, len(rows)).ljust(56, b"\0") + b"DEBM"
    header = header.ljust(108, b"\0") + struct.pack("<4I", 2, 124 + len(rows), len(profile), 0)
    body = header + rows + profile
    return b"BM" + struct.pack("<3I", 14 + len(body), 0, 138) + body


def _numbers(*values):
    return b"".join(round(1e5 * each).to_bytes(4) for each in values)


def _chrm(space):
    known = colour.RGB_COLOURSPACES[space]
    return _numbers(*known.whitepoint, *known.primaries.ravel())


def _exif(colour_space=0xFFFF, index="R03", primaries=None):
    exif = Image.Exif()
    exif[0x8769] = {0xA001: colour_space, 0xA005: {1: index}}
    if primaries:
        exif[0x13F] = tuple(colour.RGB_COLOURSPACES[primaries].primaries.ravel().tolist())
    return exif.tobytes()


def _jpeg(pixels, **saving):
    return encoded(pixels, "JPEG", quality=100, subsampling=0, **saving)


def _iccp(profile):
    return b"name\0\0" + zlib.compress(profile)


def _refused(data, words):
    return Case(data, words, words)


_PLAIN = quarters()
_P3 = quarters("Display P3")
_ADOBE = quarters(ADOBE)
_WIDE = quarters("ITU-R BT.2020", colour.cctf_encoding)
_LINEAR = quarters(curve=np.asarray, bits=16)
_GAMMA = _numbers(1 / 2.2)
_ACES = quarters("ACEScg", bits=16)
_LINEAR_PROFILE = icc_profile("ACEScg")
_PQ_PROFILE = icc_profile("sRGB") + b"cicp\0\0\0\0\x09\x10\0\1"
_NARROW = np.rint(16 + _PLAIN / 255 * 219).astype(np.uint8)

CASES = {
    "cicp_p3.png": Case(png(_P3, cICP=bytes([12, 13, 0, 1]))),
    "cicp_2020.png": Case(png(_WIDE, cICP=bytes([9, 13, 0, 1]))),
    "cicp_over_profile.png": Case(
        png(_PLAIN, iCCP=_iccp(icc_profile(ADOBE)), cICP=bytes([1, 13, 0, 1]))
    ),
    "cicp_709.png": Case(png(quarters("ITU-R BT.709"), cICP=bytes([1, 1, 0, 1])), page="CICP 1/1"),
    "cicp_linear.png": Case(png(_LINEAR, cICP=bytes([1, 8, 0, 1])), page="CICP 1/8"),
    "cicp_narrow.png": Case(png(_NARROW, cICP=bytes([1, 13, 0, 0])), page="16–235"),
    "cicp_hlg.png": _refused(png(_PLAIN, cICP=bytes([9, 18, 0, 1])), "HLG"),
    "cicp_xyz.png": _refused(png(_PLAIN, cICP=bytes([10, 17, 0, 1])), "CICP 10/17"),
    "chrm_adobe.png": Case(png(_ADOBE, gAMA=_GAMMA, cHRM=_chrm(ADOBE))),
    "chrm_d50.png": Case(
        png(quarters("ProPhoto RGB"), gAMA=_numbers(1 / 1.8), cHRM=_chrm("ProPhoto RGB")),
        space="ProPhoto RGB",
    ),
    "chrm_alone.png": Case(png(_P3, cHRM=_chrm("Display P3")), page="cHRM"),
    "chrm_srgb.png": Case(png(_PLAIN, gAMA=_GAMMA, cHRM=_chrm("sRGB"))),
    "srgb_over_chrm.png": Case(png(_PLAIN, sRGB=b"\0", gAMA=_GAMMA, cHRM=_chrm(ADOBE))),
    "gamma_18.png": Case(png(quarters(curve=lambda x: x ** (1 / 1.8)), gAMA=_numbers(1 / 1.8))),
    "gamma_linear16.png": Case(png(_LINEAR, gAMA=_numbers(1)), page="16-bit linear"),
    "profile_linear16.png": Case(png(_ACES, iCCP=_iccp(_LINEAR_PROFILE)), page="16-bit linear"),
    "profile_adobe16.png": Case(png(quarters(ADOBE, bits=16), iCCP=_iccp(icc_profile(ADOBE)))),
    "profile_damaged.png": _refused(png(_PLAIN, iCCP=b"name\0\0nothing"), "profile is damaged"),
    "profile_damaged.jpg": _refused(_jpeg(_PLAIN, icc_profile=b"nothing"), "profile is damaged"),
    "profile_pq.jpg": _refused(_jpeg(_PLAIN, icc_profile=_PQ_PROFILE), "PQ"),
    "nclx_p3.avif": Case(avif(_P3, 12, 13), space="Display P3"),
    "nclx_2020.avif": Case(avif(_WIDE, 9, 13), space="wide"),
    "nclx_unspecified.avif": Case(avif(_PLAIN, 2, 2)),
    "nclx_pq.avif": _refused(avif(_PLAIN, 9, 16), "PQ"),
    "profile.avif": Case(
        encoded(_ADOBE, "AVIF", quality=100, icc_profile=icc_profile(ADOBE)), space=ADOBE
    ),
    "profile.bmp": Case(bmp(_ADOBE, icc_profile(ADOBE))),
    "dcf.jpg": Case(_jpeg(_ADOBE, exif=_exif()), space=ADOBE),
    "dcf.webp": Case(encoded(_ADOBE, "WEBP", lossless=True, exif=_exif()), page="Adobe RGB"),
    "dcf_then_srgb.jpg": Case(_jpeg(_PLAIN, exif=_exif(1))),
    "profile_over_dcf.jpg": Case(
        _jpeg(_P3, exif=_exif(), icc_profile=icc_profile("Display P3")), space="Display P3"
    ),
    "primaries_adobe.jpg": Case(
        _jpeg(_ADOBE, exif=_exif(index="R98", primaries=ADOBE)), space=ADOBE
    ),
    "primaries_other.jpg": _refused(
        _jpeg(_P3, exif=_exif(index="R98", primaries="Display P3")), "PrimaryChromaticities"
    ),
    "exif_damaged.jpg": Case(_jpeg(_PLAIN, exif=b"Exif\0\0II*\0\xff\xff\xff\x7f")),
    "linear.tif": Case(tiff(_ACES, profile=_LINEAR_PROFILE), page="TIFF"),
}
for _format in ("JPEG", "PNG", "WEBP", "AVIF"):
    for _way in range(2, 9):
        _data = picture_file(_format, _way, pixels=_PLAIN)
        CASES[f"orientation_{_way}.{_format.lower()}"] = Case(_data)

# What each file in tests/faults/pictures shows at (5, 5) once it is upright.
FAULT_COLOURS = {
    "chrm_adobe.png": "5YR 4/6",
    "cicp_p3.png": "5YR 4/6",
    "dcf_adobe.jpg": "5YR 4/6",
    "nclx_p3.avif": "5YR 4/6",
    "rot3.webp": "5YR 4/6",
    "dark_linsrgb16.tif": "10YR 2/2",
    "planar16.tif": "5.2YR 4.1/6.3",
    "white16.tif": "N3.6",
}
