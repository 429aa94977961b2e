"""The yellowing of the lens (Pokorny, Smith & Lutze 1987), as Nakano §2.1 uses it."""

from __future__ import annotations

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import condition
from shikisa.colorimetry.lights import Illuminant
from shikisa.colorimetry.spaces import XYZ_to_uv
from shikisa.colorimetry.spectrum import (
    Spectrum,
    check_coverage,
    is_visible,
    resample,
    to_grid,
)
from shikisa.errors import check_range
from shikisa.tables import columns, table
from shikisa.text import message

# Nakano takes the standard observer to be this old.
STANDARD_AGE = 40
# The model was fitted from age 20; Nakano extends it to 15.
AGES = (15, 90)
# A light has died away where it is below this share of its peak.
_DARK = 0.01


def check_age(age: float | str) -> float:
    return check_range(message("label.age"), age, *AGES)


def ageing(age: float) -> float:
    """Return the factor on the part of the lens's density that changes with age; 1 at 32."""
    age = check_age(age)
    return 1 + 0.02 * (age - 32) if age <= 60 else 1.56 + 0.0667 * (age - 60)


def lens_density(age: float) -> Array:
    """Compute the optical density of the eye's lens at an age.

    Parameters
    ----------
    age : float
        In years, from 15 to 90. The model was fitted from age 20; Nakano extends it to 15.

    Returns
    -------
    ndarray, shape (81,)
        Density (−log₁₀ of transmittance) at 380–780 nm in 5 nm steps. The published table covers
        400–650 nm, and its end values are held beyond that.

    References
    ----------
    Pokorny, Smith & Lutze (1987), as in
    Nakano (2005), "Individual Difference of Color Matching Functions and Its Effects on
    Color Perception", §2.1.

    Examples
    --------
    >>> from shikisa import observers
    >>> [round(float(observers.lens_density(age)[4]), 2) for age in (20, 70)]  # at 400 nm
    [1.46, 2.34]
    """
    density = columns("pokorny_lens", "TL1", "TL2") @ (ageing(age), 1)
    return resample(table("pokorny_lens")["nm"], density)


def _power(light: Illuminant) -> Array:
    """Return the lights' power on the 5 nm grid."""
    if not isinstance(light, Spectrum):
        return condition(light).power
    nm = light.wavelengths
    values = np.where(np.isfinite(light.values), light.values, np.nan)
    # End values are held, which is harmless only if the light has died away there.
    is_cut_off = values[..., [0, -1]] > _DARK * values.max(axis=-1, keepdims=True)
    if is_cut_off.any() or is_visible(nm).sum() < 2:
        check_coverage(nm)
    return to_grid(nm, values)


def XYZ_at_age(light: Illuminant, age: float, observer: int = 2) -> Array:
    """Return the XYZ of lights through a lens of this age. Unit power gives Y = 100 at 40."""
    lens_filter = 10 ** (lens_density(STANDARD_AGE) - lens_density(age))
    XYZ: Array = (_power(light) * lens_filter) @ condition("E", observer).weights
    return XYZ


def uv_at_age(light: Illuminant, age: float, observer: int = 2) -> Array:
    """Compute the u′v′ chromaticity of lights as seen through a lens of a given age.

    The standard observer is taken to be 40 years old, and only the lens is changed.

    Parameters
    ----------
    light : Spectrum or str
        Spectral power on any scale, shape (..., n); or a name, or a temperature such as "3200K".
        A spectrum must cover 400–700 nm, unless it has fallen to 1% of its peak at both ends.
    age : float
        In years, from 15 to 90. The model was fitted from age 20; Nakano extends it to 15.
    observer : {2, 10}, default 2
        The CIE standard observer.

    Returns
    -------
    ndarray, shape (..., 2)
        CIE 1976 u′ and v′. A light with a missing value, or with no power, gives NaN.

    References
    ----------
    Pokorny, Smith & Lutze (1987), as in
    Nakano (2005), "Individual Difference of Color Matching Functions and Its Effects on
    Color Perception", §2.1.

    Examples
    --------
    >>> from shikisa import observers
    >>> observers.uv_at_age("D65", 70).round(3)
    array([0.214, 0.5  ])
    """
    XYZ = XYZ_at_age(light, age, observer)
    return XYZ_to_uv(np.where(XYZ[..., 1:2] > 0, XYZ, np.nan), condition("E", observer).white)
