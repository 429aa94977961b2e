"""Limits as a specification writes them: ``dL=-0.5:0.8``, or ``H=5YR:5Y, C<=4 | H=N``."""

import re
from math import inf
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

_NUMBER = r"[+-]?(?:\d+\.?\d*|\.\d+)"
_NAME = r"(?P<name>[A-Z]{1,2})"
_SPAN = re.compile(rf"{_NAME}=(?P<low>{_NUMBER})?:(?P<high>{_NUMBER})?", re.IGNORECASE)
_EITHER_WAY = re.compile(rf"{_NAME}=±?(?P<size>\d+\.?\d*|\.\d+)", re.IGNORECASE)
_BETWEEN = re.compile(
    rf"(?:(?P<low>{_NUMBER})(?P<above><=?))?{_NAME}(?P<sign>[<>]=?)(?P<bound>{_NUMBER})",
    re.IGNORECASE,
)
_HUE = re.compile(rf"(\d+\.?\d*)?({'|'.join(FAMILIES)})")
_SPELLINGS = str.maketrans(
    {
        "≤": "<=",
        "≦": "<=",
        "≥": ">=",
        "≧": ">=",
        "Δ": "d",
        "~": ":",
        "〜": ":",
        "*": None,
        " ": None,
    }
)


class Interval(NamedTuple):
    """Its ends are inside it, unless they are open."""

    low: float = -inf
    high: float = inf
    is_low_open: bool = False
    is_high_open: bool = False

    def below(self, values: Array) -> Array:
        return values < self.low + (ROUNDING if self.is_low_open else -ROUNDING)

    def above(self, values: Array) -> Array:
        return values > self.high + (-ROUNDING if self.is_high_open else ROUNDING)

    def spelt(self, name: str) -> str:
        under, over = ("<" if is_open else "<=" for is_open in self[2:])
        if self.high == inf:
            return f"{name}{under.replace('<', '>')}{self.low:g}"
        return f"{self.low:g}{under}" * (self.low > -inf) + f"{name}{over}{self.high:g}"


class Hues(NamedTuple):
    """From hue number ``start``, this far round through R, YR, Y and so on."""

    start: float = 0.0
    span: float = 100.0

    def holds(self, H: Array) -> Array:
        inside: Array = (H - self.start + ROUNDING) % 100 <= self.span + 2 * ROUNDING
        return inside

    def __str__(self) -> str:
        family, step = divmod(self.start, 10)
        return f"{step:g}{FAMILIES[int(family)]}:{format_hue(self.start + self.span, 2)}"


class Range(NamedTuple):
    """A box in Munsell hue, value and chroma. With no ``hues``, it holds greys alone."""

    hues: Hues | None
    value: Interval
    chroma: Interval

    def __str__(self) -> str:
        parts = [] if self.hues == Hues() else [f"H={self.hues or 'N'}"]
        ends = (("V", self.value), ("C", self.chroma))
        return ", ".join(parts + [own.spelt(name) for name, own in ends if own != Interval()])


class Limits(NamedTuple):
    """A sample must be within every one of ``axes``, and within any one of ``ranges``."""

    axes: dict[str, Interval]
    ranges: list[Range]

    def __str__(self) -> str:
        axes = [interval.spelt(name) for name, interval in self.axes.items()]
        return ", ".join(filter(None, [*axes, " | ".join(map(str, self.ranges))]))


def typeset(limits: Limits | Range) -> str:
    """For a reader. It can still be typed back in."""
    return str(limits).replace("<=", "≤").replace(">=", "≥")


def read_limits(text: str) -> Limits:
    limits = Limits({}, [])
    for alternative in re.split(r"\||\bor\b", "|".join(map(tidy, text.splitlines()))):
        munsell: dict[str, Interval] = {}
        hues: list[Hues | None] = []
        for item in filter(None, re.split("[,;]", alternative.translate(_SPELLINGS))):
            if item.upper().startswith("H=") or item.upper() == "N":
                if hues:
                    raise ShikisaError("limit_twice", name="H")
                hues.append(_hues(item))
            else:
                name, interval = _interval(item)
                _narrow(limits.axes if name in AXES else munsell, name, interval)
        if hues or munsell:
            sides = (munsell.get(name, Interval()) for name in "VC")
            limits.ranges.append(Range(hues[0] if hues else Hues(), *sides))
    if len(limits.ranges) > MOST_RANGES:
        raise ShikisaError("too_many_ranges", limit=MOST_RANGES)
    return limits


def _narrow(known: dict[str, Interval], name: str, new: Interval) -> None:
    """``V>=4, V<8`` is one interval. The same end twice is a slip, or a missing bar."""
    old = known.get(name, Interval())
    if min(old.low, new.low) > -inf or max(old.high, new.high) < inf:
        raise ShikisaError("limit_twice", name=name)
    lower, upper = old if old.low > -inf else new, old if old.high < inf else new
    both = Interval(lower.low, upper.high, lower.is_low_open, upper.is_high_open)
    if both.low > both.high or (both.low == both.high and any(both[2:])):
        raise ShikisaError("limit_empty", limit=both.spelt(name))
    ends = np.array([end for end in both[:2] if abs(end) < inf])
    if name not in AXES and ((ends < 0) | (ends > (10 if name == "V" else 64))).any():
        raise ShikisaError("limit_range", limit=both.spelt(name))
    known[name] = both


def _interval(item: str) -> tuple[str, Interval]:
    found = _SPAN.fullmatch(item) or _EITHER_WAY.fullmatch(item) or _BETWEEN.fullmatch(item)
    # A small h is the hue angle, which is not the same thing as dH.
    if found and found["name"] in ("dh", "Dh"):
        raise ShikisaError("limit_hue_angle")
    name = found and {key.lower(): key for key in (*AXES, "V", "C")}.get(found["name"].lower())
    if found and found["name"].lower() == "de":
        raise ShikisaError("limit_delta_e")
    if not found or not name:
        raise ShikisaError("limit", value=quote(item))
    parts = found.groupdict()
    low = float(parts.get("low") or -inf)
    if "size" in parts and name in AXES:
        return name, Interval(-float(parts["size"]), float(parts["size"]))
    if "high" in parts and (parts["low"] or parts["high"]):
        return name, Interval(low, float(parts["high"] or inf))
    if parts.get("sign") in ("<", "<="):
        return name, Interval(
            low, float(parts["bound"]), parts["above"] == "<", parts["sign"] == "<"
        )
    if parts.get("sign") and not parts["low"]:
        return name, Interval(float(parts["bound"]), inf, parts["sign"] == ">")
    raise ShikisaError("limit", value=quote(item))


def _hues(item: str) -> Hues | None:
    """A family with no number is the whole of it: ``YR`` is 0YR to 10YR."""
    typed = item.upper().removeprefix("H=").split(":")
    if typed == ["N"]:
        return None
    first, last = _HUE.fullmatch(typed[0]), _HUE.fullmatch(typed[-1])
    if not first or not last or len(typed) > 2:
        raise ShikisaError("limit_hue", value=quote(item))
    steps = float(first[1] or 0), float(last[1] or 10)
    if max(steps) > 10 or (len(typed) == 1 and first[1]):
        raise ShikisaError("limit_hue", value=quote(item))
    start, end = (10 * FAMILIES.index(h[2]) + n for h, n in zip((first, last), steps, strict=True))
    return Hues(start % 100, end - start if end >= start else end - start + 100)
