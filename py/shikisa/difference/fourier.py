"""A function of hue as a short Fourier series."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, as_floats


@dataclass(frozen=True)
class Fourier:
    """The series mean + Σ aₙ·cos(n·h + θₙ). ``terms`` holds (aₙ, θₙ in degrees) from n = 1."""

    mean: float
    terms: tuple[tuple[float, float], ...]

    @classmethod
    def from_cos_sin(cls, mean: float, weights: Array) -> "Fourier":
        """Build a series from the weights of cos h, sin h, cos 2h, sin 2h, …"""
        cos, sin = weights.reshape(-1, 2).T
        amplitudes = np.hypot(cos, sin)
        phases = np.degrees(np.arctan2(-sin, cos))
        return cls(float(mean), tuple(zip(amplitudes.tolist(), phases.tolist(), strict=True)))

    def __call__(self, degrees: ArrayLike) -> Array:
        radians = np.radians(as_floats(degrees))
        return self.at(np.cos(radians), np.sin(radians))

    def at(self, cos: Array, sin: Array) -> Array:
        """Evaluate the series as P(cos h) + sin h·Q(cos h), which needs no further cosines."""
        even, odd = self._polynomials
        value: Array = _horner(even, cos) + sin * _horner(odd, cos)
        return value

    @cached_property
    def _polynomials(self) -> tuple[list[float], list[float]]:
        """Build P and Q, by Chebyshev's cos nh = Tₙ(cos h) and sin nh = sin h·Uₙ₋₁(cos h)."""
        size = len(self.terms) + 2
        T, U = np.zeros((2, size, size))
        T[0, 0] = T[1, 1] = U[1, 0] = 1
        for n in range(2, size):
            T[n], U[n] = (2 * np.roll(P[n - 1], 1) - P[n - 2] for P in (T, U))
        even = self.mean * T[0]
        odd = np.zeros(size)
        for n, (amplitude, phase) in enumerate(self.terms, start=1):
            even += amplitude * np.cos(np.radians(phase)) * T[n]
            odd -= amplitude * np.sin(np.radians(phase)) * U[n]
        return even[: max(size - 1, 2)].tolist(), odd[: max(size - 2, 2)].tolist()


def _horner(coefficients: list[float], x: Array) -> Array:
    total: Array = coefficients[-1] * x
    for coefficient in coefficients[-2:0:-1]:
        total += coefficient
        total *= x
    return total + coefficients[0]
