"""The codes of the Japan Paint Manufacturers Association (JPMA, 日塗工), such as K22-80H or N-65.

A code abbreviates a Munsell notation, which the association gives only as a guide.
"""

import re
from typing import NamedTuple

from shikisa.errors import ShikisaError

# The edition's letter, the hue, M for matt, ten times the value, and the chroma's letter.
PAINT_CODE = re.compile(
    r"[A-Z]?(?:N ?- ?M?(?P<grey>\d+)|(?P<hue>\d\d) ?- ?M?(?P<value>\d\d)(?P<chroma>[A-Z]))"
)
_HUE_STEPS = {"2": 2.5, "5": 5.0, "7": 7.5, "9": 10.0}
_CHROMAS = {"A": 0.5, "B": 1, "D": 2, "F": 3, "H": 4, "L": 6, "P": 8, "T": 10, "X": 14}
# These follow the pattern of the rest, but we have not seen them in a published table.
_LIKELY_HUE_STEPS = {"1": 1.25, "3": 3.75, "6": 6.25, "8": 8.75}
_LIKELY_CHROMAS = {"C": 1.5, "V": 12, "W": 13}


class PaintCode(NamedTuple):
    hvc: tuple[float, float, float]
    is_confirmed: bool


def read_paint_code(code: re.Match[str], shown: str) -> PaintCode:
    if code["grey"]:
        if len(code["grey"]) != 2 or code["grey"] < "10":
            raise ShikisaError("paint_code", text=shown)
        return PaintCode((100.0, int(code["grey"]) / 10, 0.0), True)
    family = code["hue"][0]
    digit = code["hue"][1]
    step = (_HUE_STEPS | _LIKELY_HUE_STEPS).get(digit)
    chroma = (_CHROMAS | _LIKELY_CHROMAS).get(code["chroma"])
    if step is None or chroma is None or code["value"] < "10":
        raise ShikisaError("paint_code", text=shown)
    hvc = 10 * int(family) + step, int(code["value"]) / 10, float(chroma)
    return PaintCode(hvc, digit in _HUE_STEPS and code["chroma"] in _CHROMAS)
