"""Control characters spelt out, for a terminal that would obey them or a font that lacks them."""

import re

# With the marks that reorder the rest of a line, and what XML or UTF-8 cannot hold.
CONTROL = re.compile(
    r"[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]",
)


def visible(text: str, keep: str = "") -> str:
    r"""
    >>> print(visible("Lot\x1b[2K\n"))
    Lot\x1b[2K\n
    """
    return CONTROL.sub(lambda c: c[0] if c[0] in keep else ascii(c[0])[1:-1], text)
