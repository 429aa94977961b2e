"""Why a colour that has coordinates has no Munsell notation."""

from shikisa.arrays import Array
from shikisa.colorimetry.condition import MUNSELL_CONDITION, Condition
from shikisa.colorimetry.locus import is_possible
from shikisa.colorimetry.spaces import XYZ_to_xyY
from shikisa.errors import ShikisaError
from shikisa.munsell.inverse import why_no_munsell


def no_munsell(XYZ: Array, viewing: Condition) -> ShikisaError:
    if not is_possible(XYZ, viewing.observer):
        return ShikisaError("impossible")
    if viewing == MUNSELL_CONDITION or XYZ[1] > 100:
        return ShikisaError(why_no_munsell(XYZ_to_xyY(XYZ, viewing.white)))
    return ShikisaError("no_spectrum")
