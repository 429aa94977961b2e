"""The kinds of option that a formula can declare. Flags, fields and addresses follow from them."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar, TypeAlias

from shikisa.errors import check_choice, check_range
from shikisa.text import Words

# As Python and an address spell them.
_ON = ("True", "1")
_OFF = ("False", "0")


@dataclass(frozen=True)
class Number:
    """A numeric option. With a default of None, the formula works out its own."""

    kind: ClassVar = "number"
    label: Words
    default: float | None
    low: float = 0.01
    high: float = 100.0

    def checked(self, name: str, value: object) -> float:
        return check_range(name, value, self.low, self.high)


@dataclass(frozen=True)
class Choice:
    """An option whose ``choices`` map each value to its label. The first is the default."""

    kind: ClassVar = "choice"
    label: Words
    choices: Mapping[str, Words]

    @property
    def default(self) -> str:
        return next(iter(self.choices))

    def checked(self, name: str, value: object) -> str:
        return check_choice(name, value, self.choices)


@dataclass(frozen=True)
class Switch:
    """An option that is off unless it is asked for."""

    kind: ClassVar = "switch"
    default: ClassVar = False
    label: Words

    def checked(self, name: str, value: object) -> bool:
        return check_choice(name, str(value), (*_ON, *_OFF)) in _ON


Option: TypeAlias = Number | Choice | Switch
