"""A mean and three component reflectances for each of five hue groups."""

from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from shikisa.arrays import Array, join
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.spectrum import resample
from shikisa.tables import columns, table

GROUPS = ("R", "Y", "G", "B", "P")


@dataclass(frozen=True, eq=False)
class Basis:
    """The mean, r₁, r₂ and r₃ of each hue group, as (5, 4, 81) ``curves`` on the 5 nm grid."""

    curves: Array

    @cached_property
    def solution(self) -> Array:
        """Each group's matrix, (5, 4, 4), that takes [1, X, Y, Z] under C/2° to [1, k₁, k₂, k₃]."""
        return solve_weights(self.curves, MUNSELL_CONDITION.weights)

    def component_weights(self, XYZ: Array) -> Array:
        """Compute 1, k₁, k₂ and k₃ in each hue group, shape (n, 5, 4)."""
        solution = self.solution.transpose(1, 0, 2).reshape(4, -1)
        weights: Array = (join(1.0, *XYZ.T) @ solution).reshape(-1, 5, 4)
        return weights

    def model(self, H: Array, XYZ: Array) -> Array:
        """Compute (n, 81) spectra with this XYZ under C/2°, not yet faded or bounded."""
        weights = self.component_weights(XYZ) * group_shares(H)[:, :, None]
        spectra: Array = weights.reshape(len(H), -1) @ self.curves.reshape(
            -1, self.curves.shape[-1]
        )
        return spectra


def solve_weights(curves: Array, tristimulus_weights: Array) -> Array:
    """Solve the paper's eq. 12, for any set of sums."""
    forward = np.zeros((len(curves), 4, 4))
    forward[:, 0, 0] = 1
    forward[:, :, 1:] = curves @ tristimulus_weights
    return np.linalg.inv(forward)


def printed_curves() -> tuple[Array, Array]:
    """Load the wavelengths and curves of the paper's Tables 3–7: 400–700 nm at 10 nm."""
    name = "sobagaki_components"
    group = table(name)["group"]
    curves = columns(name, "mean", "r1", "r2", "r3")
    return table(name)["wavelength"][group == "R"], np.stack([curves[group == g].T for g in GROUPS])


@cache
def paper_basis() -> Basis:
    return Basis(resample(*printed_curves()))


def group_shares(H: Array) -> Array:
    """Return the (n, 5) shares of the groups in each hue (eq. 13): 2.5YR is ¼ Y and ¾ R."""
    turn = H - np.arange(5.0, 100, 20)[:, None]
    from_centre = np.abs(turn - 100 * np.rint(turn / 100))
    shares: Array = (1.5 - from_centre / 10).clip(0, 1).T
    return shares
