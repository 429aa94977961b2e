"""A formula with fitted parameters, and the small file that holds one."""

from __future__ import annotations

import json
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from shikisa.arrays import Array
from shikisa.difference.fitted_shapes import SHAPES
from shikisa.difference.fourier import Fourier
from shikisa.difference.pair import Pairs, Parts
from shikisa.errors import ShikisaError
from shikisa.tables import DATA
from shikisa.text import quote

FORMAT = "shikisa-formula"
LARGEST = 10.0
_VERSION_BY_COUNT = {sum(shape.layout.values()): version for version, shape in SHAPES.items()}


@dataclass(frozen=True)
class FittedFormula:
    """A colour-difference formula fitted to visual data.

    Get one from ``shikisa.studies.fit_formula`` or ``from_json``, and pass it to ``delta_e`` as
    ``formula``.

    Parameters
    ----------
    name : str
        The label shown in results.
    numbers : tuple of 34 floats, or 24 for version 1
        The fitted parameters. docs/studies.md gives the equations.

    Examples
    --------
    >>> import shikisa
    >>> formula = shikisa.FittedFormula("mine", (0.0,) * 24)
    >>> saved = formula.to_json()
    >>> opened = shikisa.FittedFormula.from_json(saved)
    >>> float(shikisa.delta_e([50, 0, 0], [52, 0, 0], opened))
    2.0
    """

    name: str
    numbers: tuple[float, ...]

    @property
    def version(self) -> int:
        """The version of the formula's equations and file."""
        if len(self.numbers) not in _VERSION_BY_COUNT:
            raise ShikisaError("formula_count", count=len(self.numbers))
        return _VERSION_BY_COUNT[len(self.numbers)]

    @cached_property
    def groups(self) -> dict[str, Array]:
        layout = SHAPES[self.version].layout
        runs = np.split(np.array(self.numbers), np.cumsum(list(layout.values()))[:-1])
        return dict(zip(layout, runs, strict=True))

    @cached_property
    def by_hue(self) -> dict[str, Fourier]:
        runs = {key: run for key, run in self.groups.items() if key.endswith("_by_hue")}
        return {key: Fourier.from_cos_sin(0, run) for key, run in runs.items()}

    @property
    def series(self) -> tuple[Fourier, Fourier]:
        """The logarithms of F(C) and F(H)."""
        return self.by_hue["chroma_by_hue"], self.by_hue["hue_by_hue"]

    def parts(self, pairs: Pairs) -> Parts:
        """Compute the weighted differences for ``delta_e``."""
        return SHAPES[self.version].parts(pairs, self.groups, self.by_hue)

    def to_json(self) -> str:
        """Give the text of a formula file, which ``from_json`` and the page can open."""
        parameters = {key: run.tolist() for key, run in self.groups.items()}
        record = {"format": FORMAT, "version": self.version, "name": self.name}
        return json.dumps(record | {"parameters": parameters}, indent=2, ensure_ascii=False) + "\n"

    @classmethod
    def from_json(cls, text: str | bytes) -> FittedFormula:
        """Read the text of a formula file, as ``to_json`` or the page wrote it."""
        try:
            record = json.loads(text)
            kind = record["format"]
            version = record["version"]
        except (ValueError, KeyError, TypeError, RecursionError):
            raise ShikisaError("formula_file") from None
        if kind != FORMAT:
            raise ShikisaError("formula_file")
        if version not in list(SHAPES):
            raise ShikisaError("formula_version", version=quote(version))
        layout = SHAPES[version].layout
        parameters = record.get("parameters")
        numbers = [n for key, count in layout.items() for n in _run(parameters, key, count)]
        return cls(quote(record.get("name", "")), tuple(numbers))


def _run(parameters: object, key: str, count: int) -> list[float]:
    run = parameters.get(key) if isinstance(parameters, dict) else None
    if (
        not isinstance(run, list)
        or len(run) != count
        or not all(type(n) in (int, float) and abs(n) <= LARGEST for n in run)
    ):
        raise ShikisaError("formula_parameters", key=key, count=count, largest=LARGEST)
    return [float(n) for n in run]


@cache
def shipped(name: str) -> FittedFormula:
    """Load one of this project's own fits."""
    return FittedFormula.from_json((DATA / f"{name}.json").read_bytes())


def shipped_parts(name: str, pairs: Pairs) -> Parts:
    return shipped(name).parts(pairs)
