"""Undo the usual slips in a typed Munsell notation."""

import re

_LOOKALIKES = str.maketrans("OIL|", "0111")
_REVERSED = {"RY": "YR", "YG": "GY", "GB": "BG", "BP": "PB", "PR": "RP"}
_NUMBER = r"\d+(?:[.,]\d+)?"
_SLIPPED = re.compile(
    rf"(?P<step>{_NUMBER})[ -]?(?P<family>[RYGBP](?:[ /-]?[RYGBP])?)[ /_:-]*"
    rf"(?:(?P<value>{_NUMBER}) ?[-/\\:_~]+ ?(?P<chroma>{_NUMBER})|(?P<joined>[2-9]\d))"
)


def likely_notation(upper: str) -> str | None:
    """Guess the notation that mistyped text stands for. The caller must check the guess."""
    text = upper.translate(_LOOKALIKES)
    if neutral := re.fullmatch(rf"N ?[/:]? ?({_NUMBER}) ?/?", text):
        return f"N {neutral[1]}"
    found = _SLIPPED.fullmatch(text)
    if not found:
        return None
    family = re.sub("[ /-]", "", found["family"])
    # 25Y and 75YR have lost their point.
    step = {"25": "2.5", "75": "7.5"}.get(found["step"], found["step"])
    value, chroma = tuple(found["joined"] or (found["value"], found["chroma"]))
    return f"{step}{_REVERSED.get(family, family)} {value}/{chroma}"
