"""Colours as CSS Color 4 writes them. CSS's own lab() and lch() are not among them."""

import re
from colorsys import hls_to_rgb
from functools import cache

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.modern import Oklab_to_XYZ
from shikisa.colorimetry.spaces import LCh_to_Lab
from shikisa.colorimetry.srgb import SRGB_WHITE, P3_to_XYZ, decode, encode, linear_sRGB_to_XYZ
from shikisa.errors import ShikisaError, check_choice, check_range
from shikisa.notation.numbers import NUMBER
from shikisa.tables import table
from shikisa.text import quote

FUNCTIONS = ("rgba", "hsl", "hsla", "hwb", "oklab", "oklch", "color")

_HEX = re.compile(r"#([0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})", re.IGNORECASE)
_QUANTITY = re.compile(rf"({NUMBER})(%|deg|°|grad|rad|turn|)")
_DEGREES = {"": 1, "deg": 1, "°": 1, "grad": 0.9, "rad": 180 / np.pi, "turn": 360}


@cache
def _names() -> dict[str, str]:
    return dict(zip(*(table("css_colours")[key].tolist() for key in ("name", "hex")), strict=True))


def bare_hex(text: str) -> str | None:
    """The hex code of a CSS name, or of hex digits that can be neither a number nor Munsell."""
    if re.fullmatch(r"(?:[0-9a-f]{3}){1,2}", text, re.IGNORECASE):
        return None if re.fullmatch(r"\d+(?:e\d+)?|\db\d", text.lower()) else f"#{text.lower()}"
    is_words = re.fullmatch(r"[a-z ]{3,24}", text, re.IGNORECASE)
    return _names().get(text.lower().replace(" ", "")) if is_words else None


def read_hex(text: str) -> Array:
    """R, G and B from 0 to 255."""
    if not _HEX.fullmatch(text):
        raise ShikisaError("hex", text=quote(text))
    digits = text[1:] if len(text) > 5 else "".join(digit * 2 for digit in text[1:])
    *rgb, alpha = bytes.fromhex(digits.ljust(8, "f"))
    if alpha != 255:
        raise ShikisaError("translucent", text=quote(text))
    return np.array(rgb, dtype=float)


def _number(field: str, text: str, whole: float | None) -> float:
    """``whole`` is what 100% stands for; with None, the field is an angle."""
    found = _QUANTITY.fullmatch("0" if field == "none" else field)
    if not found or found[2] not in (_DEGREES if whole is None else ("", "%")):
        raise ShikisaError("not_a_number", value=quote(field), text=quote(text))
    if whole is None:
        return float(found[1]) * _DEGREES[found[2]] % 360
    return float(found[1]) * whole / 100 if found[2] else float(found[1])


def read_function(name: str, inside: str, text: str) -> tuple[str, Array]:
    """A key of ``SPACES`` and the values: rgb, or screen for what may lie outside sRGB."""
    body, slash, alpha = inside.lower().partition("/")
    fields = re.split(r" ?, ?| ", body.strip())
    space = fields.pop(0) if name == "color" else ""
    if len(fields) == 4 and not slash and body.count(",") == 3:
        alpha = fields.pop()
    if len(fields) != 3:
        raise ShikisaError("three_numbers", text=quote(text), count=len(fields))
    if (slash or alpha) and _number(alpha.strip(), text, 1) != 1:
        raise ShikisaError("translucent", text=quote(text))

    def values(*kinds: tuple[str, float | None, float, float]) -> Array:
        pairs = zip(fields, kinds, strict=True)
        return np.array(
            [
                check_range(n, _number(field, text, whole), *ends)
                for field, (n, whole, *ends) in pairs
            ]
        )

    hue, lightness = ("h", None, 0, 360), ("L", 1, 0, 1)
    if name == "color":
        rgb = values(*((channel, 1, -1, 2) for channel in "RGB"))
        return "screen", _predefined(space, rgb)
    if name == "oklab":
        oklab = values(lightness, ("a", 0.4, -0.6, 0.6), ("b", 0.4, -0.6, 0.6))
        return "screen", Oklab_to_XYZ(100 * oklab)
    if name == "oklch":
        oklch = values(lightness, ("C", 0.4, 0, 0.6), hue)
        return "screen", Oklab_to_XYZ(100 * LCh_to_Lab(oklch))
    if name.startswith("rgb"):
        return "rgb", values(*((channel, 255, 0, 255) for channel in "RGB"))
    letters = "WB" if name == "hwb" else "SL"
    angle, first, second = values(hue, *((each, 100, 0, 100) for each in letters)) / (360, 100, 100)
    if name != "hwb":
        return "rgb", 255 * np.clip(hls_to_rgb(angle, second, first), 0, 1)
    white, black = np.array([first, second]) / max(first + second, 1)
    return "rgb", 255 * (np.array(hls_to_rgb(angle, 0.5, 1)) * (1 - white - black) + white).clip(
        0, 1
    )


def _predefined(space: str, rgb: Array) -> Array:
    """XYZ under D65. Below zero, CSS mirrors the tone curve."""
    check_choice("color()", space, ("display-p3", "srgb", "srgb-linear"))
    linear = rgb if space == "srgb-linear" else np.sign(rgb) * decode(np.abs(rgb))
    if space == "display-p3":
        return P3_to_XYZ(encode(linear), SRGB_WHITE)
    return linear_sRGB_to_XYZ(linear)
