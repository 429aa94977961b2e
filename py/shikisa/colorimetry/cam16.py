"""CAM16-UCS, the uniform space of Li et al. (2017)."""

import numpy as np

from shikisa.arrays import Array, join, split

_CAT16 = np.array(
    [
        [0.401288, 0.650173, -0.051461],
        [-0.250268, 1.204414, 0.045854],
        [-0.002079, 0.048952, 0.953127],
    ]
)
# The CIE's reference conditions for colour differences: 1000 lx on a 20% grey, average surround.
ADAPTING_LUMINANCE = 1000 / np.pi / 5
BACKGROUND_Y = 20.0
_SURROUND_C = 0.69


def XYZ_to_CAM16_UCS(XYZ: Array, white: Array) -> Array:
    """Convert XYZ to J′, a′ and b′, with the illuminant discounted."""
    k = 1 / (5 * ADAPTING_LUMINANCE + 1)
    F_L = k**4 * ADAPTING_LUMINANCE + 0.1 * (1 - k**4) ** 2 * np.cbrt(5 * ADAPTING_LUMINANCE)
    n = BACKGROUND_Y / 100

    def responses(colour: Array) -> tuple[Array, Array, Array]:
        adapted = (colour @ _CAT16.T) / (white @ _CAT16.T)
        power = (F_L * np.abs(adapted)) ** 0.42
        return split(np.copysign(400 * power / (power + 27.13), adapted))

    R, G, B = responses(XYZ)
    Rw, Gw, Bw = responses(white)
    a = R - 12 * G / 11 + B / 11
    b = (R + G - 2 * B) / 9
    h = np.arctan2(b, a)
    achromatic = np.maximum(2 * R + G + B / 20, 0) / (2 * Rw + Gw + Bw / 20)
    J = 100 * achromatic ** (_SURROUND_C * (1.48 + np.sqrt(n)))
    eccentricity = (np.cos(h + 2) + 3.8) / 4
    t = 50000 / 13 * 0.725 * n**-0.2 * eccentricity * np.hypot(a, b) / (R + G + 1.05 * B + 0.305)
    M = t**0.9 * np.sqrt(J / 100) * (1.64 - 0.29**n) ** 0.73 * F_L**0.25
    radius = np.log1p(0.0228 * M) / 0.0228
    return join(1.7 * J / (1 + 0.007 * J), radius * np.cos(h), radius * np.sin(h))
