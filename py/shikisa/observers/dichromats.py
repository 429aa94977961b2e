"""Colours as a dichromat sees them (Brettel, Viénot & Mollon 1997)."""

from __future__ import annotations

from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, by_blocks
from shikisa.colorimetry.condition import condition
from shikisa.colorimetry.spectrum import WAVELENGTHS
from shikisa.colorimetry.srgb import SRGB_WHITE, XYZ_to_sRGB, sRGB_to_XYZ
from shikisa.errors import check_choice

# In the order of the missing cone: L, M, S.
KINDS = ("protan", "deutan", "tritan")
# The two wavelengths whose hues each kind sees as a normal eye does.
_ANCHORS_NM = {"protan": (475, 575), "deutan": (475, 575), "tritan": (485, 660)}
# Smith & Pokorny (1975).
_XYZ_TO_CONES = np.array(
    [[0.15514, 0.54312, -0.03286], [-0.15514, 0.45684, 0.03286], [0, 0, 0.01608]]
)


def dichromat_XYZ(XYZ: Array, kind: str) -> Array:
    """Move colours along the missing cone's axis, onto the half-planes that a dichromat sees.

    XYZ is under sRGB's white. Each half-plane holds the greys and one anchor.
    """
    axis = np.linalg.inv(_XYZ_TO_CONES)[:, KINDS.index(kind)]
    anchors = condition("E", 2).matching_functions[np.isin(WAVELENGTHS, _ANCHORS_NM[kind])]
    divide = np.cross(SRGB_WHITE, axis)
    is_on_first_side = (XYZ @ divide) * (anchors[0] @ divide) >= 0
    first, second = np.cross(SRGB_WHITE, anchors)
    steps = np.where(is_on_first_side, XYZ @ first / (axis @ first), XYZ @ second / (axis @ second))
    projected: Array = XYZ - steps[..., None] * axis
    return projected


def simulate_dichromat(sRGB: ArrayLike, kind: str) -> Array:
    """Simulate how colours look to a person who lacks one kind of cone.

    This is a model of an average dichromat. It is no test of anyone's eyes.

    Parameters
    ----------
    sRGB : array_like, shape (..., 3)
        Encoded R, G and B from 0 to 1. A ``uint8`` array is read as 0–255, and a ``uint16`` array
        as 0–65535.
    kind : {"protan", "deutan", "tritan"}
        Which cones are missing: L, M or S.

    Returns
    -------
    ndarray, shape (..., 3)
        Encoded sRGB, clipped to 0–1. Greys are unchanged. A colour with a missing value gives NaN.

    References
    ----------
    Brettel, Viénot & Mollon (1997), "Computerized simulation of color appearance for dichromats",
    with Smith & Pokorny's (1975) cones, and sRGB's white as the neutral.

    Examples
    --------
    >>> from shikisa import observers
    >>> observers.simulate_dichromat([1.0, 0.0, 0.0], "deutan").round(2)
    array([0.64, 0.54, 0.  ])
    """
    project = partial(dichromat_XYZ, kind=check_choice("kind", kind, KINDS))
    seen = by_blocks(project, sRGB_to_XYZ(sRGB, SRGB_WHITE))
    clipped: Array = XYZ_to_sRGB(seen, SRGB_WHITE).clip(0, 1)
    return clipped
