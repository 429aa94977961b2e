"""A colour's Munsell hue, value and chroma, each with an everyday word."""

from bisect import bisect_right
from dataclasses import dataclass

from shikisa.arrays import Array
from shikisa.munsell.notation import format_hue
from shikisa.text import Text, message

# Where the words change. The ISCC–NBS names part the greys at these values, and many hues at
# these chromas.
_VALUES = (2.5, 4.5, 6.5, 8.5)
_VALUE_WORDS = ("very_dark", "dark", "medium", "light", "very_light")
_CHROMAS = (3.0, 7.0, 11.0)
_CHROMA_WORDS = ("greyish", "soft", "strong", "vivid")


@dataclass(frozen=True)
class Attribute:
    """One part of a notation, such as "Value", "7" and "light"."""

    name: Text
    notation: str
    word: Text


def attributes(hvc: Array | None) -> list[Attribute]:
    """Take a notation apart, as it is written. A colour with no notation has no parts."""
    if hvc is None:
        return []
    value = round(float(hvc[1]), 1)
    chroma = round(float(hvc[2]), 1)
    hue = format_hue(float(hvc[0])) if chroma else "N"
    value_word = _VALUE_WORDS[bisect_right(_VALUES, value)]
    chroma_word = _CHROMA_WORDS[bisect_right(_CHROMAS, chroma)] if chroma else "none"
    parts = (
        ("hue", hue, hue.lstrip("0123456789.")),
        ("value", f"{value:zg}", value_word),
        ("chroma", f"{chroma:zg}", chroma_word),
    )
    return [
        Attribute(message(f"label.{name}"), notation, message(f"attribute.{name}.{word}"))
        for name, notation, word in parts
    ]
