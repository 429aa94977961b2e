"""Pairs of colours with the differences that observers saw."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, as_floats, as_triples
from shikisa.colorimetry.condition import MUNSELL_CONDITION, Condition
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.difference.delta_e import difference
from shikisa.difference.formulas import Formula
from shikisa.difference.rings import plane_of_chips
from shikisa.errors import ShikisaError, check_choice
from shikisa.munsell.conversion import munsell_to_XYZ
from shikisa.studies.checks import as_column, check_finite, check_not_negative, check_rows
from shikisa.studies.experiments import experiment_labels
from shikisa.tables import columns, table

FEWEST_PAIRS = 3
_D65_10 = Condition("D65", 10)
_IN_COMBVD = ("combvd", "rit_dupont", "witt_red")


@dataclass(frozen=True, eq=False, init=False)
class VisualData:
    """Pairs of colours, with the difference that observers saw in each.

    A missing or infinite number raises a ShikisaError that names its row.

    Parameters
    ----------
    standard, sample : array_like, shape (n, 3) or (3,)
        The two colours of each pair in CIELAB, with L* from 0 to 100.
    visual : array_like, shape (n,)
        The visual differences, 0 or more, on any ratio scale.
    white : array_like, shape (3,) or (n, 3), optional
        XYZ of the reference white, with Y = 100. The default is that of C/2°.
    weight : array_like, scalar or shape (n,), default 1
        Each pair's weight, for a fit and for ``judge_formulas(weighted=True)``.
    group : array_like of str, scalar or shape (n,), default ""
        Each pair's experiment or attribute. A missing label becomes "".
    in_combvd, in_osa : bool, default False
        Whether the pairs are from COMBVD, or from OSA. ``ncdf-fit`` was fitted to the first and
        ``ncdf-fit-2`` to both, so they are not ranked on such pairs.

    Attributes
    ----------
    standard, sample, white : ndarray, shape (n, 3)
    visual, weight, group : ndarray, shape (n,)
        Read-only copies of the arguments, with one row for each pair.

    Examples
    --------
    >>> from shikisa import studies
    >>> data = studies.VisualData([50, 0, 0], [[51, 0, 0], [50, 2, 0]], visual=[1.0, 1.6])
    >>> len(data), data.standard.shape
    (2, (2, 3))
    """

    standard: Array
    sample: Array
    visual: Array
    white: Array
    weight: Array
    group: Array
    in_combvd: bool
    in_osa: bool

    def __init__(
        self,
        standard: ArrayLike,
        sample: ArrayLike,
        visual: ArrayLike,
        white: ArrayLike | None = None,
        weight: ArrayLike = 1.0,
        group: ArrayLike = "",
        *,
        in_combvd: bool = False,
        in_osa: bool = False,
    ) -> None:
        object.__setattr__(self, "in_combvd", in_combvd)
        object.__setattr__(self, "in_osa", in_osa)
        count = as_floats(visual).size
        given = {
            "standard": (as_triples(standard), (count, 3)),
            "sample": (as_triples(sample), (count, 3)),
            "white": (as_triples(MUNSELL_CONDITION.white if white is None else white), (count, 3)),
            "visual": (as_column(visual), (count,)),
            "weight": (as_column(weight), (count,)),
            "group": (_labels(group), (count,)),
        }
        for name, (values, shape) in given.items():
            try:
                object.__setattr__(self, name, np.broadcast_to(values.copy(), shape))
            except ValueError:
                raise ShikisaError(
                    "broadcast", first=str(values.shape), second=str(shape)
                ) from None
        for name in ("standard", "sample", "white"):
            check_finite(name, getattr(self, name))
        check_rows(self.white > 0, "white_row", "white")
        check_not_negative("visual", self.visual)
        check_not_negative("weight", self.weight)

    def __len__(self) -> int:
        return len(self.visual)

    def rows(self, chosen: Array) -> VisualData:
        """Return the pairs that a boolean mask or an array of indices selects."""
        fields = (self.standard, self.sample, self.visual, self.white, self.weight, self.group)
        return VisualData(
            *(field[chosen] for field in fields), in_combvd=self.in_combvd, in_osa=self.in_osa
        )

    @cached_property
    def experiment(self) -> Array:
        """Each pair's experiment: its group, unless that is an attribute or is very small."""
        return experiment_labels(self.group, self.weight > 0)

    def experiments(self) -> dict[str, Array]:
        """Return a mask of the pairs of each experiment that saw some difference."""
        masks = {name: self.experiment == name for name in dict.fromkeys(self.experiment.tolist())}
        return {name: own for name, own in masks.items() if self.visual[own] @ self.weight[own]}

    def computed(self, formula: Formula, options: dict[str, Any] | None = None) -> Array:
        """Compute each pair's ΔE under its own white."""
        result = np.empty(len(self))
        for white in set(map(tuple, self.white.tolist())):
            rows = (self.white == white).all(axis=1)
            pairs = self.standard[rows], self.sample[rows]
            result[rows] = difference(*pairs, formula, np.array(white), options)[0]
        return result

    def check_usable(self, fewest: int = FEWEST_PAIRS) -> None:
        """Raise a ShikisaError if there are too few pairs, or none with a visible difference."""
        if len(self) < fewest:
            raise ShikisaError("too_few_pairs", count=len(self), fewest=fewest)
        if not (self.visual * self.weight * (self.standard != self.sample).any(axis=1)).any():
            raise ShikisaError("no_differences")


def check_data(data: object, fewest: int = FEWEST_PAIRS) -> None:
    if not isinstance(data, VisualData):
        raise ShikisaError("not_visual_data")
    data.check_usable(fewest)


def _labels(group: ArrayLike) -> Array:
    """Convert group labels to text. Every kind of missing value becomes the empty label."""
    labels = np.asarray(group, dtype=str)
    if isinstance(group, np.ma.MaskedArray):
        labels = np.where(np.ma.getmaskarray(group), "", labels)
    return np.where(np.isin(labels, ("nan", "None", "<NA>")), "", labels)


def _from_lab(name: str, visual: ArrayLike, group: ArrayLike = "") -> VisualData:
    pairs = columns(name, "L1", "a1", "b1"), columns(name, "L2", "a2", "b2")
    return VisualData(*pairs, visual, _D65_10.white, group=group, in_combvd=name in _IN_COMBVD)


def _rit_dupont(centres: str = "all") -> VisualData:
    rows = table("rit_dupont")
    data = _from_lab("rit_dupont", np.ones(len(rows["centre"])))
    cie = rows["cie_centre"] == 1
    chosen = {"five": cie, "four": cie & (rows["centre"] != "medium grey")}
    return data.rows(chosen[centres]) if centres in chosen else data


def _ratio_scaling() -> VisualData:
    rows = table("komatsubara_ratio_scaling")
    visual = rows["ratio"] * rows["reference_delta_e"]
    return _from_lab("komatsubara_ratio_scaling", visual, rows["attribute"])


def _from_XYZ(name: str, experiment: str | None = None) -> VisualData:
    rows = table(name)
    white = columns(name, "Xw", "Yw", "Zw")
    first = XYZ_to_Lab(columns(name, "X1", "Y1", "Z1"), white)
    second = XYZ_to_Lab(columns(name, "X2", "Y2", "Z2"), white)
    # BFD-P is one experiment, published in three parts by illuminant.
    group = np.array(["BFD-P" if part.startswith("BFD") else part for part in rows["set"]])
    in_combvd = name in _IN_COMBVD
    data = VisualData(
        first,
        second,
        rows["dV"],
        white,
        rows["weight"],
        group,
        in_combvd=in_combvd,
        in_osa=not in_combvd,
    )
    return data.rows(group == experiment) if experiment else data


def _renotation() -> VisualData:
    """Pair each real chip with its neighbours in chroma and in hue, at the same value.

    The visual difference is their distance on Munsell's own hue circle, in units of chroma.
    """
    steps = []
    for value in range(1, 10):
        plane = plane_of_chips(value)
        steps.append(np.stack([plane[:-1], plane[1:]], axis=2).reshape(-1, 2, 3))
        steps.append(np.stack([plane, np.roll(plane, -1, axis=1)], axis=2).reshape(-1, 2, 3))
    pairs = np.concatenate(steps)
    pairs = pairs[np.isfinite(pairs).all(axis=(1, 2))]
    hue = pairs[..., 0]
    chroma = pairs[..., 2]
    on_circle = chroma * np.exp(2j * np.pi * hue / 100)
    lab = XYZ_to_Lab(munsell_to_XYZ(pairs), MUNSELL_CONDITION.white)
    group = np.where(hue[:, 0] == hue[:, 1], "chroma", "hue")
    return VisualData(lab[:, 0], lab[:, 1], np.abs(on_circle[:, 1] - on_circle[:, 0]), group=group)


DATASETS: dict[str, Callable[[], VisualData]] = {
    "rit-dupont": _rit_dupont,
    "rit-dupont-4": partial(_rit_dupont, "four"),
    "rit-dupont-5": partial(_rit_dupont, "five"),
    "witt-red": lambda: _from_lab("witt_red", table("witt_red")["visual"]),
    "ratio-scaling": _ratio_scaling,
    "combvd": partial(_from_XYZ, "combvd"),
    "combvd-bfd": partial(_from_XYZ, "combvd", "BFD-P"),
    "combvd-leeds": partial(_from_XYZ, "combvd", "Leeds"),
    "combvd-rit": partial(_from_XYZ, "combvd", "RIT-DuPont"),
    "combvd-witt": partial(_from_XYZ, "combvd", "Witt"),
    "osa": partial(_from_XYZ, "osa_large_differences"),
    "renotation": _renotation,
}


def visual_data(name: str) -> VisualData:
    """Load a published set of colour pairs with their visual differences.

    Parameters
    ----------
    name : str
        "rit-dupont", "rit-dupont-4", "rit-dupont-5", "witt-red", "ratio-scaling", "osa", "combvd",
        or one experiment of COMBVD: "combvd-bfd", "combvd-leeds", "combvd-rit" or "combvd-witt".
        "renotation" holds Munsell's steps of 2 chroma and of 2.5 hue, which NCDF's corrections
        were fitted to.

    Returns
    -------
    VisualData
        The pairs in CIELAB, each with the white that it was judged under.

    References
    ----------
    Berns et al. (1991); Witt; Luo & Rigg; Kim & Nobbs; MacAdam (1974); Komatsubara;
    Newhall, Nickerson & Judd (1943).
    data/README.md gives the origin of each table.

    Examples
    --------
    >>> from shikisa import studies
    >>> len(studies.visual_data("rit-dupont"))
    156
    """
    return DATASETS[check_choice("data", name, DATASETS)]()
