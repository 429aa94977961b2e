"""Read colours as CSS Color 4 writes them."""

import re
from colorsys import hls_to_rgb
from functools import cache
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.oklab import css_Oklab_to_XYZ
from shikisa.colorimetry.spaces import Lab_to_XYZ, LCh_to_Lab
from shikisa.colorimetry.srgb import (
    SRGB_WHITE,
    P3_to_XYZ,
    bradford,
    decode,
    encode,
    linear_sRGB_to_XYZ,
)
from shikisa.errors import ShikisaError, check_range
from shikisa.notation.numbers import NUMBER
from shikisa.tables import table
from shikisa.text import quote

FUNCTIONS = ("rgba", "hsl", "hsla", "hwb", "oklab", "oklch", "color")
# These are CSS only if ``is_css_lab``; otherwise they are under the chosen condition.
CIE_FUNCTIONS = ("lab", "lch")

_HEX = re.compile(r"#([0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})", re.IGNORECASE)
_QUANTITY = re.compile(rf"({NUMBER})(%|deg|°|grad|rad|turn|)")
_DEGREES = {"": 1, "deg": 1, "°": 1, "grad": 0.9, "rad": 180 / np.pi, "turn": 360}
_ONLY_IN_CSS_LAB = re.compile(r"[%/]|none|deg|rad|turn", re.IGNORECASE)
_RGB_SPACES = ("display-p3", "srgb", "srgb-linear")
_D50 = np.array([0.3457, 0.3585, 0.2958]) / 0.3585 * 100


class Channel(NamedTuple):
    """One argument of a CSS function. ``whole`` is what 100% stands for, or None for an angle."""

    name: str
    whole: float | None
    low: float
    high: float


_HUE = Channel("h", None, 0, 360)
_CIE_LIGHTNESS = Channel("L*", 100, 0, 100)
_OK_LIGHTNESS = Channel("L", 1, 0, 1)
_CHANNELS = {
    "rgb": tuple(Channel(name, 255, 0, 255) for name in "RGB"),
    "color": tuple(Channel(name, 1, -1, 2) for name in "RGB"),
    "hsl": (_HUE, Channel("S", 100, 0, 100), Channel("L", 100, 0, 100)),
    "hwb": (_HUE, Channel("W", 100, 0, 100), Channel("B", 100, 0, 100)),
    "lab": (_CIE_LIGHTNESS, Channel("a*", 125, -500, 500), Channel("b*", 125, -500, 500)),
    "lch": (_CIE_LIGHTNESS, Channel("C*", 150, 0, 500), _HUE),
    "oklab": (_OK_LIGHTNESS, Channel("a", 0.4, -0.6, 0.6), Channel("b", 0.4, -0.6, 0.6)),
    "oklch": (_OK_LIGHTNESS, Channel("C", 0.4, 0, 0.6), _HUE),
}


@cache
def _names() -> dict[str, str]:
    return dict(zip(*(table("css_colours")[key].tolist() for key in ("name", "hex")), strict=True))


def bare_hex(text: str) -> str | None:
    """Return the hex code of a CSS name, or of hex digits that are no number or Munsell."""
    if re.fullmatch(r"(?:[0-9a-f]{3}){1,2}", text, re.IGNORECASE):
        return None if re.fullmatch(r"\d+(?:e\d+)?|\db\d", text.lower()) else f"#{text.lower()}"
    is_words = re.fullmatch(r"[a-z ]{3,24}", text, re.IGNORECASE)
    return _names().get(text.lower().replace(" ", "")) if is_words else None


def read_hex(text: str) -> Array:
    """Read a hex code as R, G and B from 0 to 255."""
    if not _HEX.fullmatch(text):
        raise ShikisaError("hex", text=quote(text))
    digits = text[1:] if len(text) > 5 else "".join(digit * 2 for digit in text[1:])
    *rgb, alpha = bytes.fromhex(digits.ljust(8, "f"))
    if alpha != 255:
        raise ShikisaError("translucent", text=quote(text))
    return np.array(rgb, dtype=float)


def is_css_lab(name: str, inside: str) -> bool:
    """Tell whether a lab() or lch() is written as only CSS writes it.

    Instruments print a % sign after L* too, so that alone does not count.
    """
    _, _, after_lightness = inside.strip().partition(" ")
    return name in CIE_FUNCTIONS and bool(_ONLY_IN_CSS_LAB.search(after_lightness))


def read_function(name: str, inside: str, text: str) -> tuple[str, Array]:
    """Read a CSS function as a key of ``SPACES`` and its values.

    The key is rgb, or screen for a colour that may lie outside sRGB.
    """
    arguments = inside.lower().strip()
    if name == "color":
        space = re.split("[ ,]", arguments)[0]
        arguments = arguments.removeprefix(space).lstrip(" ,")
        if space not in _RGB_SPACES:
            raise ShikisaError("css_space", space=quote(space), choices=_RGB_SPACES)
        return "screen", _RGB_to_XYZ(space, _values(arguments, _CHANNELS[name], text))
    name = name.removesuffix("a")
    values = _values(arguments, _CHANNELS[name], text)
    if name.endswith("lch"):
        values = LCh_to_Lab(values)
    if name in CIE_FUNCTIONS:
        return "screen", bradford(_D50, SRGB_WHITE) @ Lab_to_XYZ(values, _D50)
    if name in ("oklab", "oklch"):
        return "screen", css_Oklab_to_XYZ(values)
    if name == "rgb":
        return "rgb", values
    to_rgb = _hsl_to_rgb if name == "hsl" else _hwb_to_rgb
    return "rgb", 255 * to_rgb(*values / (360, 100, 100)).clip(0, 1)


def _values(arguments: str, channels: tuple[Channel, ...], text: str) -> Array:
    """Read a function's three numbers, and check the range of each."""
    fields = _opaque_fields(arguments, text)
    return np.array(
        [
            check_range(name, _number(field, text, whole), low, high)
            for field, (name, whole, low, high) in zip(fields, channels, strict=True)
        ]
    )


def _opaque_fields(arguments: str, text: str) -> list[str]:
    """Split the arguments into three fields. Refuse an alpha other than 1."""
    body, slash, alpha = arguments.partition("/")
    fields = re.split(r" ?, ?| ", body.strip()) if body.strip() else []
    if len(fields) == 4 and not slash and body.count(",") == 3:
        alpha = fields.pop()
    if len(fields) != 3:
        raise ShikisaError("three_numbers", text=quote(text), count=len(fields))
    if (slash or alpha) and _number(alpha.strip(), text, 1) != 1:
        raise ShikisaError("translucent", text=quote(text))
    return fields


def _number(field: str, text: str, whole: float | None) -> float:
    """Read a number and its unit. ``whole`` is what 100% stands for, or None for an angle."""
    found = _QUANTITY.fullmatch("0" if field == "none" else field)
    if not found or found[2] not in (_DEGREES if whole is None else ("", "%")):
        raise ShikisaError("not_a_number", value=quote(field), text=quote(text))
    value = float(found[1].replace(",", "."))
    if whole is None:
        return value * _DEGREES[found[2]] % 360
    return value * whole / 100 if found[2] else value


def _hsl_to_rgb(hue: float, saturation: float, lightness: float) -> Array:
    return np.array(hls_to_rgb(hue, lightness, saturation))


def _hwb_to_rgb(hue: float, whiteness: float, blackness: float) -> Array:
    white, black = np.array([whiteness, blackness]) / max(whiteness + blackness, 1)
    rgb: Array = _hsl_to_rgb(hue, 1, 0.5) * (1 - white - black) + white
    return rgb


def _RGB_to_XYZ(space: str, rgb: Array) -> Array:
    """Convert one of color()'s spaces to XYZ under D65. Below zero, CSS mirrors the tone curve."""
    linear = rgb if space == "srgb-linear" else np.sign(rgb) * decode(np.abs(rgb))
    if space == "display-p3":
        return P3_to_XYZ(encode(linear), SRGB_WHITE)
    return linear_sRGB_to_XYZ(linear)
