"""The Atlas view."""

from shikisa.bridge.request import Request
from shikisa.reports import atlas as browsing


def atlas(r: Request) -> browsing.Atlas:
    return browsing.atlas(r["colour"], r.under(), r["hue"], r["value"])
