"""Limits as the page's fields show them: a lower and an upper end for each."""

from dataclasses import dataclass
from math import isinf

from shikisa.notation.fields import within
from shikisa.quality.limits import AXES, Hues, Interval, Range, format_limit, read_limits
from shikisa.views.request import Request, reads


@dataclass(frozen=True)
class LimitEnds:
    """An end is blank if there is none. One that is not included is written ``>4`` or ``<8``."""

    name: str
    low: str
    high: str


@dataclass(frozen=True)
class LimitFields:
    """Each range has hue, value and chroma. ``off_centre`` are the axes whose limits exclude 0."""

    axes: list[LimitEnds]
    ranges: list[list[LimitEnds]]
    off_centre: list[str]


@reads("limits")
def limit_fields(r: Request) -> LimitFields:
    with within("limits"):
        limits = read_limits(r["limits"])
    return LimitFields(
        [_ends(name, limits.axes.get(name, Interval())) for name in AXES],
        [
            [_hue_ends(each), _ends("V", each.value), _ends("C", each.chroma)]
            for each in limits.ranges
        ],
        [name for name, limit in limits.axes.items() if limit.low > 0 or limit.high < 0],
    )


def _ends(name: str, limit: Interval) -> LimitEnds:
    low = "" if isinf(limit.low) else ">" * limit.is_low_open + format_limit(limit.low)
    high = "" if isinf(limit.high) else "<" * limit.is_high_open + format_limit(limit.high)
    return LimitEnds(name, low, high)


def _hue_ends(allowed: Range) -> LimitEnds:
    if allowed.hues is None:
        return LimitEnds("H", "N", "")
    # A range that allows everything must fill some field, or it would be taken for no range.
    if allowed.hues == Hues() and {allowed.value, allowed.chroma} != {Interval()}:
        return LimitEnds("H", "", "")
    return LimitEnds("H", *str(allowed.hues).split(":"))
