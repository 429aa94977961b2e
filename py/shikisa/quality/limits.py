"""Limits as a specification writes them: ``dL=-0.5:0.8``, or ``H=5YR:5Y, C<=4 | H=N``."""

import re
from itertools import chain, pairwise
from math import inf, isinf
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.errors import ShikisaError
from shikisa.munsell.notation import FAMILIES, format_hue, tidy
from shikisa.text import quote

AXES = ("dL", "da", "db", "dC", "dH")
MOST_RANGES = 24
# A sample exactly on a limit is inside it, whatever rounding did on the way through XYZ.
ROUNDING = 1e-9
_HUE_DECIMALS = 9
_SCALE_ENDS = {"V": 10, "C": 64}
_NAMES = {name.lower(): name for name in (*AXES, *_SCALE_ENDS)}

_SIZE = r"(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d+)?"
_NUMBER = rf"[+-]?{_SIZE}"
_NAME = r"(?P<name>[A-Z]{1,2})"
_SPAN = re.compile(rf"{_NAME}=(?P<low>{_NUMBER})?:(?P<high>{_NUMBER})?", re.IGNORECASE)
_EITHER_WAY = re.compile(rf"{_NAME}(?:=|=?(?:±|\+/?-))(?P<size>{_SIZE})", re.IGNORECASE)
_BETWEEN = re.compile(
    rf"(?:(?P<low>{_NUMBER})(?P<above><=?))?{_NAME}(?P<sign>[<>]=?)(?P<bound>{_NUMBER})",
    re.IGNORECASE,
)
_HUE = re.compile(rf"(?P<step>{_SIZE})?(?P<family>{'|'.join(FAMILIES)})")
_OR = re.compile(r"\||\bor\b", re.IGNORECASE)
# A decimal comma separates nothing, so that the whole of ``dL=0,5`` is refused and quoted.
_AND = re.compile(r";|(?<!\d),|,(?!\d)|,(?=[\d.]+<)")
# Spaces and stars are dropped, except between digits: ``dL=1 5`` is not 15.
_PADDING = re.compile(r"(?<![\d. *])[ *]+|[ *]+(?![\d. *])")
_SPELLINGS = str.maketrans(
    {"≤": "<=", "≦": "<=", "≥": ">=", "≧": ">=", "Δ": "d", "~": ":", "〜": ":"}
)


def format_limit(number: float) -> str:
    """Write a number with all its digits, no exponent and no sign on zero."""
    return np.format_float_positional(number + 0.0, trim="-")


class Interval(NamedTuple):
    """The numbers from ``low`` to ``high``. An end is included unless it is open."""

    low: float = -inf
    high: float = inf
    is_low_open: bool = False
    is_high_open: bool = False

    def below(self, values: Array) -> Array:
        return values < self.low + (ROUNDING if self.is_low_open else -ROUNDING)

    def above(self, values: Array) -> Array:
        return values > self.high + (-ROUNDING if self.is_high_open else ROUNDING)

    def spelt(self, name: str) -> str:
        """Write the interval as a limit on ``name``, such as ``4<=V<8``."""
        low = format_limit(self.low)
        if self.high == inf:
            return f"{name}{'>' if self.is_low_open else '>='}{low}"
        upper = f"{name}{'<' if self.is_high_open else '<='}{format_limit(self.high)}"
        if self.low == -inf:
            return upper
        return f"{low}{'<' if self.is_low_open else '<='}{upper}"


class Hues(NamedTuple):
    """The hues from hue number ``start``, for ``span`` steps through R, YR, Y and so on."""

    start: float = 0.0
    span: float = 100.0

    def holds(self, H: Array) -> Array:
        inside: Array = (H - self.start + ROUNDING) % 100 <= self.span + 2 * ROUNDING
        return inside

    def __str__(self) -> str:
        last = format_hue(self.start + self.span, _HUE_DECIMALS)
        if self.span == 0:
            return f"{last}:{last}"
        family, step = divmod(self.start, 10)
        return f"{format_limit(round(step, _HUE_DECIMALS))}{FAMILIES[int(family)]}:{last}"


class Range(NamedTuple):
    """A box in Munsell hue, value and chroma. With no ``hues``, it holds greys alone."""

    hues: Hues | None
    value: Interval
    chroma: Interval

    def __str__(self) -> str:
        sides = {"V": self.value, "C": self.chroma}
        parts = [side.spelt(name) for name, side in sides.items() if side != Interval()]
        if self.hues != Hues() or not parts:
            parts.insert(0, f"H={self.hues or 'N'}")
        return ", ".join(parts)


class Limits(NamedTuple):
    """A sample must be within every one of ``axes``, and within any one of ``ranges``."""

    axes: dict[str, Interval]
    ranges: list[Range]

    def __str__(self) -> str:
        axes = [interval.spelt(name) for name, interval in self.axes.items()]
        return ", ".join(filter(None, [*axes, " | ".join(map(str, self.ranges))]))


def typeset(limits: Limits | Range) -> str:
    """Write limits with ≤ and ≥, for a reader. They can still be typed back in."""
    return str(limits).replace("<=", "≤").replace(">=", "≥")


def read_limits(text: str) -> Limits:
    """Read a specification's limits. Refuse any that could be read in two ways."""
    tidied = "\n".join(map(tidy, text.splitlines()))
    alternatives = [lines for part in _OR.split(tidied) if (lines := _split_lines(part))]
    items = [item for lines in alternatives for line in lines for item in line]
    ranges = [each for lines in alternatives for each in _read_ranges(lines)]
    if len(alternatives) > 1 or len(ranges) > 1:
        _check_axes_stand_apart(alternatives)
    if len(ranges) > MOST_RANGES:
        raise ShikisaError("too_many_ranges", limit=MOST_RANGES)
    return Limits(_read_intervals(list(filter(_is_axis, items))), ranges)


def _split_lines(text: str) -> list[list[str]]:
    """Split text into lines, and each line into its limits. A comma continues a line."""
    continued = re.sub(r",\s+|\s+,", ", ", text).translate(_SPELLINGS)
    lines = [
        [item for part in _AND.split(line) if (item := _PADDING.sub("", part))]
        for line in continued.splitlines()
    ]
    return [line for line in lines if line]


def _is_hue(item: str) -> bool:
    return item.upper().startswith("H=") or item.upper() == "N"


def _is_axis(item: str) -> bool:
    return not _is_hue(item) and _read_interval(item)[0] in AXES


def _check_axes_stand_apart(alternatives: list[list[list[str]]]) -> None:
    """Refuse limits on the axes that might be meant for only one of the alternatives.

    They must come before every Munsell limit, or else on lines of their own after them all.
    """
    lines = list(chain(*alternatives))
    items = list(chain(*lines))
    are_first = items == sorted(items, key=_is_axis, reverse=True)
    are_last = items == sorted(items, key=_is_axis)
    have_own_lines = all(len(set(map(_is_axis, line))) == 1 for line in lines)
    are_an_alternative = any(all(map(_is_axis, chain(*each))) for each in alternatives)
    if are_an_alternative or not (are_first or (are_last and have_own_lines)):
        raise ShikisaError("limit_axis_alternative")


def _read_ranges(lines: list[list[str]]) -> list[Range]:
    """Read a Munsell range from each line. Refuse neighbouring lines that could be one range."""
    munsell = [[item for item in line if not _is_axis(item)] for line in lines]
    munsell = [line for line in munsell if line]
    ranges = [_read_range(line) for line in munsell]
    for first, second in pairwise(munsell):
        if _is_one_range(first + second):
            raise ShikisaError("limit_line_break", first=", ".join(first), second=", ".join(second))
    return ranges


def _is_one_range(items: list[str]) -> bool:
    try:
        _read_range(items)
    except ShikisaError:
        return False
    return True


def _read_range(items: list[str]) -> Range:
    """Read the limits on hue, value and chroma that make one range."""
    given_hues = [_read_hues(item) for item in items if _is_hue(item)]
    if len(given_hues) > 1:
        raise ShikisaError("limit_twice", name="H")
    hues = given_hues[0] if given_hues else Hues()
    sides = _read_intervals([item for item in items if not _is_hue(item)])
    chroma = sides.get("C", Interval())
    if hues is None and chroma.high < inf:
        # A grey that is allowed some chroma may be tinted with any hue.
        hues = Hues()
    return Range(hues, sides.get("V", Interval()), chroma)


def _read_intervals(items: list[str]) -> dict[str, Interval]:
    """Read limits into one interval for each name: ``V>=4, V<8`` is one interval."""
    intervals: dict[str, Interval] = {}
    for name, interval in map(_read_interval, items):
        intervals[name] = _join_ends(name, intervals.get(name, Interval()), interval)
        _check_interval(name, intervals[name])
    return intervals


def _join_ends(name: str, old: Interval, new: Interval) -> Interval:
    """Join two limits on one name. The same end twice is a slip, or a missing bar."""
    if min(old.low, new.low) > -inf or max(old.high, new.high) < inf:
        raise ShikisaError("limit_twice", name=name)
    lower = old if old.low > -inf else new
    upper = old if old.high < inf else new
    return Interval(lower.low, upper.high, lower.is_low_open, upper.is_high_open)


def _check_interval(name: str, interval: Interval) -> None:
    """Refuse an interval that is empty, or that goes beyond the Munsell scale."""
    is_open = interval.is_low_open or interval.is_high_open
    if interval.low > interval.high or (interval.low == interval.high and is_open):
        raise ShikisaError("limit_empty", limit=interval.spelt(name))
    ends = [end for end in (interval.low, interval.high) if not isinf(end)]
    if name in _SCALE_ENDS and not all(0 <= end <= _SCALE_ENDS[name] for end in ends):
        raise ShikisaError("limit_range", limit=interval.spelt(name))


def _read_interval(item: str) -> tuple[str, Interval]:
    """Read one limit on an axis, on value or on chroma. Return its name and its interval."""
    unreadable = ShikisaError("limit", value=quote(item))
    found = _SPAN.fullmatch(item) or _EITHER_WAY.fullmatch(item) or _BETWEEN.fullmatch(item)
    if not found:
        raise unreadable
    # A small h is the hue angle, which is not the same thing as dH.
    if found["name"] in ("dh", "Dh"):
        raise ShikisaError("limit_hue_angle")
    if found["name"].lower() == "de":
        raise ShikisaError("limit_delta_e")
    name = _NAMES.get(found["name"].lower())
    if not name or any(isinf(float(number)) for number in re.findall(_SIZE, item.upper())):
        raise unreadable
    parts = found.groupdict()
    low = float(parts.get("low") or -inf)
    if "size" in parts and name in AXES:
        return name, Interval(-float(parts["size"]), float(parts["size"]))
    if "high" in parts and (parts["low"] or parts["high"]):
        return name, Interval(low, float(parts["high"] or inf))
    sign = parts.get("sign")
    if sign in ("<", "<="):
        return name, Interval(low, float(parts["bound"]), parts["above"] == "<", sign == "<")
    if sign and not parts["low"]:
        return name, Interval(float(parts["bound"]), inf, sign == ">")
    raise unreadable


def _read_hues(item: str) -> Hues | None:
    """Read a range of hues, or None for greys. A family alone is all of it: 0YR to 10YR."""
    unreadable = ShikisaError("limit_hue", value=quote(item))
    typed = item.upper().removeprefix("H=").split(":")
    if typed == ["N"]:
        return None
    first = _HUE.fullmatch(typed[0])
    last = _HUE.fullmatch(typed[-1])
    if not first or not last or len(typed) > 2 or (len(typed) == 1 and first["step"]):
        raise unreadable
    if any(float(hue["step"] or 0) > 10 for hue in (first, last)):
        raise unreadable
    start = _hue_number(first, default_step=0)
    end = _hue_number(last, default_step=10)
    span = round(end - start if end >= start else end - start + 100, _HUE_DECIMALS)
    if span == 0 and not (first["step"] and last["step"]):
        # ``YR:R`` goes all the way round, but ``10R:R`` could also be the one hue.
        if first["family"] == last["family"]:
            raise unreadable
        return Hues()
    return Hues(start % 100, span)


def _hue_number(hue: re.Match[str], default_step: float) -> float:
    """Return a hue's place on the circle, from 0 at 0R to 100 at 10RP."""
    step = float(hue["step"] or default_step)
    return round(10 * FAMILIES.index(hue["family"]) + step, _HUE_DECIMALS)
