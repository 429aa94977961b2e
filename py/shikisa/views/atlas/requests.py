"""The Atlas view."""

from shikisa.views.atlas import pages as browsing
from shikisa.views.atlas import picker
from shikisa.views.request import CONDITION_KEYS, Request, reads


@reads("colour", "hue", "value", *CONDITION_KEYS)
def atlas(r: Request) -> browsing.Atlas:
    return browsing.atlas(r["colour"], r.under(), r["hue"], r["value"])


@reads("colour", "hue", *CONDITION_KEYS)
def hue_page(r: Request) -> picker.HuePage:
    return picker.hue_page(r["colour"], r.under(), r["hue"])
