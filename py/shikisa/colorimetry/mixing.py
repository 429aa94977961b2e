"""Mix opaque paints by single-constant Kubelka–Munk theory."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, as_floats, blank_incomplete
from shikisa.colorimetry.spectrum import Spectrum, checked_reflectance
from shikisa.errors import ShikisaError

# K/S is infinite at zero, where a synthesised spectrum can lie and no real paint does.
_DARKEST = 0.005


def mix_spectra(spectra: Spectrum, shares: ArrayLike | None = None) -> Spectrum:
    """Estimate the reflectance of a mix of opaque paints.

    The paints' K/S values are averaged by their shares. This assumes that all the paints scatter
    light equally, whereas real paints differ in strength.

    Parameters
    ----------
    spectra : Spectrum
        The paints' reflectance factors from 0 to 1, shape (..., paints, n). They must cover
        400–700 nm in steps of at most 20 nm.
    shares : array_like, shape (..., paints), optional
        The amount of each paint, on any scale: ``[3, 1]`` is the same as ``[75, 25]``. Several
        rows give several mixes. The default is equal amounts.

    Returns
    -------
    Spectrum
        Reflectance factors of shape (..., n), at the paints' own wavelengths. NaN for a mix with
        a missing reading or a missing share.

    Raises
    ------
    ShikisaError
        If there is not one share for each paint, a share is negative, or all of a mix's are zero.

    References
    ----------
    Kubelka & Munk (1931), "Ein Beitrag zur Optik der Farbanstriche".

    Examples
    --------
    >>> greys = Spectrum(range(400, 701, 10), [[0.8] * 31, [0.2] * 31])
    >>> mix_spectra(greys, [[1, 0], [7, 3], [0, 1]]).values[:, 0].round(3)
    array([0.8  , 0.383, 0.2  ])
    """
    paints = blank_incomplete(checked_reflectance(spectra))
    if paints.ndim < 2 or not paints.shape[-2]:
        raise ShikisaError("paints_shape", shape=str(paints.shape))
    fractions = _fractions(shares, paints.shape[:-1])
    return Spectrum(spectra.wavelengths, mix_paints(paints, fractions[..., None, :])[..., 0, :])


def _fractions(shares: ArrayLike | None, paints_shape: tuple[int, ...]) -> Array:
    """Check the shares against the paints, and scale those of each mix to a sum of 1."""
    amounts = np.ones(paints_shape[-1]) if shares is None else as_floats(shares)
    sizes = zip(amounts.shape[::-1], paints_shape[::-1], strict=False)
    can_broadcast = all(1 in pair or pair[0] == pair[1] for pair in sizes)
    if amounts.shape[-1:] != paints_shape[-1:] or not can_broadcast:
        raise ShikisaError("shares_shape", shares=str(amounts.shape), paints=str(paints_shape))
    amounts = blank_incomplete(amounts)
    totals = amounts.sum(axis=-1, keepdims=True)
    if (amounts < 0).any() or (totals == 0).any():
        raise ShikisaError("shares_not_positive")
    fractions: Array = amounts / totals
    return fractions


def mix_paints(reflectances: Array, shares: Array) -> Array:
    """Return the reflectance of a mix of (n, bands) paints, whose (n,) shares sum to 1."""
    held = reflectances.clip(_DARKEST, 1)
    ratio = shares @ ((1 - held) ** 2 / (2 * held))
    # What the clipping took off is put back, so that a paint mixed with itself is unchanged.
    mixed: Array = 1 + ratio - np.sqrt(ratio * (ratio + 2)) + shares @ (reflectances - held)
    return mixed
