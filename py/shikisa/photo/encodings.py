"""RGB colour spaces that a file names without a profile, and the way from them to Display P3."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.srgb import XYZ_to_P3, XYZ_to_sRGB, decode
from shikisa.errors import ShikisaError

Curve = Callable[[Array], Array]

# x and y of white, red, green and blue, in the order of PNG's cHRM.
_D65 = (0.3127, 0.329)
SRGB = (*_D65, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06)
ADOBE_RGB = (*_D65, 0.64, 0.33, 0.21, 0.71, 0.15, 0.06)
_DISPLAY_P3 = (*_D65, 0.68, 0.32, 0.265, 0.69, 0.15, 0.06)
_SMPTE_170 = (*_D65, 0.63, 0.34, 0.31, 0.595, 0.155, 0.07)
# ITU-T H.273, Table 2. The code 2 is "unspecified".
_PRIMARIES = {
    1: SRGB,
    2: SRGB,
    4: (0.31, 0.316, 0.67, 0.33, 0.21, 0.71, 0.14, 0.08),
    5: (*_D65, 0.64, 0.33, 0.29, 0.6, 0.15, 0.06),
    6: _SMPTE_170,
    7: _SMPTE_170,
    9: (*_D65, 0.708, 0.292, 0.17, 0.797, 0.131, 0.046),
    11: (0.314, 0.351, *_DISPLAY_P3[2:]),
    12: _DISPLAY_P3,
}
_HDR = {16: "PQ", 18: "HLG"}


def power(exponent: float) -> Curve:
    return lambda codes: codes**exponent


def _bt709(codes: Array) -> Array:
    return np.where(codes < 0.081, codes / 4.5, ((codes + 0.099) / 1.099) ** (1 / 0.45))


# ITU-T H.273, Table 3.
_CURVES: dict[int, Curve] = {2: decode, 4: power(2.2), 5: power(2.8), 8: power(1), 13: decode}
_CURVES |= dict.fromkeys((1, 6, 14, 15), _bt709)


def are_alike(first: tuple[float, ...], second: tuple[float, ...]) -> bool:
    """Say whether two lists of chromaticities differ only by rounding."""
    return len(first) == len(second) and np.allclose(first, second, rtol=0, atol=0.002)


@dataclass(frozen=True)
class Encoding:
    """A white and three primaries, with the curve that takes codes (0–1) to linear light."""

    chromaticities: tuple[float, ...] = SRGB
    curve: Curve = decode

    @property
    def space(self) -> str:
        """The space that the picture is measured in."""
        return "srgb" if are_alike(self.chromaticities, SRGB) else "display-p3"

    @property
    def keeps_codes(self) -> bool:
        """Whether the codes are already in that space."""
        is_known = self.space == "srgb" or are_alike(self.chromaticities, _DISPLAY_P3)
        return is_known and self.curve is decode

    def convert(self, codes: Array) -> Array:
        """Convert codes from 0 to 1 to ``space``, unclipped."""
        x, y = np.reshape(self.chromaticities, (4, 2)).T
        xyz = np.array([x, y, 1 - x - y])
        if y[0] <= 0 or abs(np.linalg.det(xyz[:, 1:])) < 1e-4:
            raise ShikisaError("picture_profile")
        white = 100 * xyz[:, 0] / y[0]
        XYZ = self.curve(codes) @ (xyz[:, 1:] * np.linalg.solve(xyz[:, 1:], white)).T
        return (XYZ_to_sRGB if self.space == "srgb" else XYZ_to_P3)(XYZ, white)


def refuse_hdr(transfer: int) -> None:
    """Refuse the curves of high dynamic range, whose white depends on the display."""
    if transfer in _HDR:
        raise ShikisaError("picture_hdr", name=_HDR[transfer])


def by_code_points(primaries: int, transfer: int, is_full_range: bool = True) -> Encoding:
    """Return the encoding that two of H.273's code points stand for."""
    refuse_hdr(transfer)
    if primaries not in _PRIMARIES or transfer not in _CURVES:
        raise ShikisaError("picture_space", name=f"CICP {primaries}/{transfer}")
    curve = _CURVES[transfer]
    if is_full_range:
        return Encoding(_PRIMARIES[primaries], curve)
    return Encoding(_PRIMARIES[primaries], lambda codes: curve((255 * codes - 16).clip(0) / 219))
