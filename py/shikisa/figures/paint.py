"""Colours as a screen is told to paint them: in sRGB, and in Display P3 where that shows more."""

from dataclasses import dataclass

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.srgb import SRGB_WHITE, XYZ_to_P3, XYZ_to_sRGB, in_gamut, to_hex


@dataclass(frozen=True)
class Swatch:
    """A colour to paint. ``p3`` is CSS for a wide-gamut screen, or None if ``hex`` is true."""

    hex: str
    in_gamut: bool
    p3: str | None
    in_p3: bool


def swatches(XYZ: Array, white: Array) -> list[Swatch]:
    rgb = XYZ_to_sRGB(XYZ, white)
    wide = XYZ_to_P3(XYZ, white)
    inside = in_gamut(rgb)
    css = [
        None if is_inside else "color(display-p3 {:.3f} {:.3f} {:.3f})".format(*row)
        for is_inside, row in zip(inside, np.nan_to_num(wide).clip(0, 1).tolist(), strict=True)
    ]
    return list(map(Swatch, to_hex(rgb), inside.tolist(), css, (inside | in_gamut(wide)).tolist()))


def swatch(XYZ: Array, white: Array) -> Swatch:
    return swatches(XYZ[None], white)[0]


def spectral_strip() -> list[str]:
    """Return a colour for every 10 nm from 380 to 780: a cue, as no screen shows spectral light."""
    XYZ = MUNSELL_CONDITION.matching_functions[::2]
    strength = XYZ.sum(axis=1, keepdims=True)
    # A little white brings each hue near the gamut, and the ends fade as the eye's response does.
    rgb = XYZ_to_sRGB(90 * XYZ / strength + 0.05 * SRGB_WHITE, SRGB_WHITE).clip(min=0)
    return to_hex(rgb / rgb.max(axis=1, keepdims=True) * np.minimum(strength / 0.7, 1) ** 0.35)
