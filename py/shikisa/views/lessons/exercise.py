"""An exercise as the page shows it, and the seeded draws that set one."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from random import Random
from typing import TypeVar

from shikisa.figures.paint import Swatch
from shikisa.text import Words
from shikisa.views.colour import describe

_Item = TypeVar("_Item")


@dataclass(frozen=True)
class Option:
    """One colour or a pair. ``detail`` is empty until the exercise is answered."""

    label: Words
    swatches: list[Swatch]
    captions: list[Words] = field(default_factory=list)
    detail: list[Words] = field(default_factory=list)


@dataclass(frozen=True)
class Scale:
    label: Words
    choices: list[str]


@dataclass(frozen=True)
class Exercise:
    """A question and its marking. ``correct`` is None if unanswered, or if no answer is wrong."""

    options: list[Option]
    scales: list[Scale] = field(default_factory=list)
    picked: int | None = None
    marks: list[bool] = field(default_factory=list)
    correct: bool | None = None
    feedback: list[Words] = field(default_factory=list)


def shuffled(chance: Random, items: Sequence[_Item]) -> list[_Item]:
    """Shuffle by ``random()``, the one method whose results Python keeps between versions."""
    return sorted(items, key=lambda _: chance.random())


def one_of(chance: Random, items: Sequence[_Item]) -> _Item:
    return shuffled(chance, items)[0]


def swatch_of(typed: str) -> Swatch:
    colour = describe(typed)
    return Swatch(colour.hex, colour.in_gamut, colour.p3, colour.in_p3)
