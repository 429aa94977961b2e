"""The illuminant and observer that a heading, a title, a keyword or a white point declares."""

import re
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from shikisa.colorimetry.condition import Condition
from shikisa.colorimetry.lights import COMMON_ILLUMINANTS, ILLUMINANTS
from shikisa.files.text.words import key_and_value
from shikisa.munsell.notation import tidy
from shikisa.notation.numbers import is_missing

_TRADE_NAMES = {"TL84": "F11", "CWF": "F2"}
_PLAIN = r"D ?(?:50|55|60|65|75|93)|TL ?8[34]|CWF|LED-?[A-Z]{1,3}\d"
# These are also lot numbers and grades, so they count only beside an observer or a keyword.
_SHORT = r"FL?\d\d?(?:\.\d\d?)?|[ABCE]|I?D\d\d|UL?\d\d|HP\d|HOR(?:IZON)?|\d{4,5} ?K"
_EDGE = r"(?<![A-Z0-9°])"
_ILLUMINANT = re.compile(
    rf"{_EDGE}({_PLAIN})(?![A-Z0-9])"
    rf"|{_EDGE}({_SHORT})(?= ?/ ?(?:10|0?2)(?![\d/])|[ ,;_]+(?:10|0?2) ?(?:°|DEG|度)| ?光源)"
    r"|(?:(?:ILLUM[A-Z_]*|LIGHT ?SOURCE|LICHTART)(?![A-Z_])|ILL\.|光源|標準の光|イルミナント)"
    rf"[\s\"':;,=]*(?:CIE ?)?({_SHORT})(?![A-Z0-9])"
)
_OBSERVER = re.compile(
    r"(?<![\d./:])(10|0?2) ?(?:°(?! ?[CF]\b)|_?DEG|度視野)"
    rf"|{_EDGE}(?:{_PLAIN}|{_SHORT}) ?[/_,-] ?(10|0?2)(?![\d/.])"
    r"|(?:OBS[A-Z_.]*(?: ANGLE)?|視野|BEOBACHTER)[\s\"':;,=]*(?:CIE ?)?(10|0?2|1931|1964)(?!\d)"
)
# An angle beside one of these words is the instrument's geometry, and no observer's field.
_GEOMETRY_WORD = (
    r"(?:DIRECTIONAL|HEMISPHERICAL|INCIDEN(?:CE|T)|ASPECULAR|ZENITH|AZIMUTH|TILT"
    r"|(?:ILLUMINATION|PHASE|EMISSION|DETECT(?:ION|OR)) ANGLE|ANGLE OF ILLUMINATION|入射|受光)"
)
_ANGLE = r"(?<![\d./])\d\d? ?(?:°|_?DEG(?:REES?)?\b)"
_GEOMETRY = re.compile(
    rf"{_GEOMETRY_WORD}(?: ANGLE|角度?)?[ (\[:=]*{_ANGLE}(?! ?(?:STANDARD )?OBS| ?視野)"
    rf"|{_ANGLE}(?=[ )\]-]*(?:ANGLE OF |OF )?{_GEOMETRY_WORD}(?!(?: ANGLE|角度?)?[ (\[:=]*\d))"
)
_BRACKETED = re.compile(rf"[(\[] ?({_SHORT}) ?[)\]]")
# a_2 and C_2 are coordinates of a second colour, and no illuminants with an observer.
_NUMBERED_LETTER = re.compile(r"(?<![a-z])([abc])[_-](?=\d)", re.IGNORECASE)
_UNSAID = re.compile(r"unknown|unspecified|undefined|default", re.IGNORECASE)
ILLUMINANT_KEY = re.compile(r"(?:cie|standard|reference)?illuminant(?:name)?|イルミナント|lichtart")
WHITE_KEY = re.compile(r"(?:illuminant|reference|ref)?white(?:point)?(?:xyz)?|xn/?yn/?zn|白色点")
# Tables of one white differ by this much, with their wavelength range and step.
_SAME_WHITE = 0.12


class Declaration(NamedTuple):
    """Every distinct spelling found, so that a contradiction can be refused."""

    illuminants: tuple[str, ...] = ()
    observers: tuple[str, ...] = ()

    def otherwise(self, fallback: "Declaration") -> "Declaration":
        return Declaration(
            self.illuminants or fallback.illuminants, self.observers or fallback.observers
        )


def declared_in(text: str) -> Declaration:
    upper = tidy(text.replace("º", "°").replace("˚", "°")).upper()
    upper = _GEOMETRY.sub(" ", upper)
    illuminants = ("".join(found).replace(" ", "") for found in _ILLUMINANT.findall(upper))
    observers = ("".join(found).lstrip("0") for found in _OBSERVER.findall(upper))
    return Declaration(
        tuple(dict.fromkeys(_TRADE_NAMES.get(name, name) for name in illuminants)),
        tuple(dict.fromkeys(observers)),
    )


def declared_by(illuminant: str, observer: str = "") -> Declaration:
    """From fields that can hold nothing else, so that a name that we lack is kept."""
    light, angle = (
        () if is_missing(field) or _UNSAID.fullmatch(field.strip()) else (field.strip(),)
        for field in (illuminant, observer)
    )
    found = declared_in(f"illuminant {illuminant}")
    observers = declared_in(f"observer {observer}").observers or angle or found.observers
    return Declaration(found.illuminants or light, observers)


def declared_by_white(text: str) -> Declaration:
    """The condition whose white has this XYZ. If none has, the numbers stand as its name."""
    numbers = re.findall(r"\d+\.?\d*", text)
    if len(numbers) != 3 or not (white := np.array(numbers, dtype=float))[1]:
        return Declaration()
    if not np.isclose(white[1], (1, 100), rtol=1e-3).any():
        return Declaration()  # a paper's or a tile's white, and no illuminant's
    for names in (COMMON_ILLUMINANTS, ILLUMINANTS):
        for viewing in (Condition(name, observer) for name in names for observer in (2, 10)):
            if np.abs(100 * white / white[1] - viewing.white).max() < _SAME_WHITE:
                return Declaration((viewing.illuminant,), (str(viewing.observer),))
    return Declaration((f"XYZ {' '.join(numbers)}",))


def declared_in_lines(lines: Iterable[str]) -> Declaration:
    """From titles and footers: a setting first, then a white point, then any mention."""
    lines = [line[:300] for line in lines]
    settings = [key_and_value(line) for line in lines]
    named = [declared_by(value) for key, value in settings if ILLUMINANT_KEY.fullmatch(key)]
    found = Declaration(tuple(dict.fromkeys(name for each in named for name in each.illuminants)))
    mentioned = declared_in(" | ".join(lines))
    for key, value in settings:
        if WHITE_KEY.fullmatch(key):
            found = Declaration(observers=mentioned.observers).otherwise(
                found.otherwise(declared_by_white(value))
            )
    return found.otherwise(mentioned)


def split_heading(heading: str) -> tuple[str, Declaration]:
    """``L*(D65/10°)`` is ``L*`` under D65 and 10°."""
    text = tidy(heading.replace("º", "°"))
    if not declared_in(text).illuminants:
        text = _NUMBERED_LETTER.sub(r"\1 ", text)
    declared = declared_in(text)
    if short := _BRACKETED.search(text.upper()):
        declared = declared._replace(illuminants=(short[1],))
    for name in (*declared.illuminants, *_TRADE_NAMES):
        spaced = rf"(?<![a-z0-9]){re.escape(name)}(?![a-z0-9*])(?: ?[/_,-] ?(?:10|0?2)\b)?"
        # The last one: in ``a (A)`` the first is the coordinate.
        if found := list(re.finditer(spaced, text, re.IGNORECASE)):
            text = text[: found[-1].start()] + " " + text[found[-1].end() :]
    return re.sub(r"(?:10|0?2) ?(?:°|deg\w*|度視野)|°", " ", text, flags=re.IGNORECASE), declared
