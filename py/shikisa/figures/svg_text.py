"""The text of Matplotlib's SVG, restyled so that any viewer or editor shows it well."""

import re

EDGED = "edged-label"
# The file holds no font. These are the one it was laid out in, its likes, and Japanese ones.
_FAMILIES = (
    "'DejaVu Sans', Verdana, IPAexGothic, 'Noto Sans CJK JP', 'Hiragino Sans', 'Yu Gothic', "
    "sans-serif"
)
# Older Matplotlib writes the shorthand ``font``, which some editors ignore.
_FONT = re.compile(r'(<text [^>]*?)font(?:-size)?: ([\d.]+px)(?:; font-family:)?[^;"]*')
_EDGED_TEXT = re.compile(rf'(<g id="{EDGED}-\d+">\s*)(<text [^>]*?style=")([^<]*</text>)')


def restyled(svg: str, edge: str) -> str:
    """Name common fonts, and put an outline in the colour ``edge`` behind each edged label."""
    svg = _FONT.sub(rf"\1font-size: \2; font-family: {_FAMILIES}", svg)
    # A copy behind the label, since not every editor knows paint-order.
    outline = f"stroke: {edge}; stroke-width: 2; stroke-linejoin: round; "
    return _EDGED_TEXT.sub(rf"\1\2{outline}\3\2\3", svg)
