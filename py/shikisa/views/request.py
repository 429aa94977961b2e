"""A request from the page, and the declaration of which keys it may carry."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

from shikisa.arrays import Progress
from shikisa.colorimetry.condition import Condition, condition
from shikisa.difference.fitted import FittedFormula
from shikisa.errors import ShikisaError
from shikisa.notation.fields import FORMULA_OPTIONS, is_on

# The keys that ``Request.under()`` reads, and those that ``options`` and ``custom`` read.
CONDITION_KEYS = ("illuminant", "observer")
FORMULA_KEYS = (*FORMULA_OPTIONS, "custom")


class Partial(NamedTuple):
    """A result that is incomplete until the page fetches the table named in ``needs``."""

    result: Any
    needs: str


@dataclass(frozen=True)
class Request:
    """The page's parameters, and perhaps a file. A declared key that was not sent is blank.

    Sending or reading an undeclared key is a fault in the program, and raises KeyError.
    """

    declared: frozenset[str]
    params: dict[str, str]
    file: bytes | None
    progress: Progress

    def __post_init__(self) -> None:
        if unknown := sorted(self.params.keys() - self.declared):
            raise KeyError(f"The request does not take {', '.join(unknown)}")

    def __getitem__(self, name: str) -> str:
        if name not in self.declared:
            raise KeyError(f"The request reads {name} without declaring it")
        return self.params.get(name, "")

    def on(self, name: str) -> bool:
        return is_on(name, self[name] or "0")

    def count(self, name: str) -> int:
        """Read a page number or an index. Anything else is 0; the report limits the range."""
        return int(self[name]) if self[name].isdecimal() and len(self[name]) < 9 else 0

    def under(self, light: str = "illuminant") -> Condition:
        """Return the viewing condition, with the illuminant that the key ``light`` names."""
        return condition(self[light] or "C", self["observer"] or 2)

    @property
    def upload(self) -> bytes:
        if self.file is None:
            raise ShikisaError("no_file")
        return self.file

    @property
    def custom(self) -> FittedFormula | None:
        return FittedFormula.from_json(self["custom"]) if self["custom"] else None

    @property
    def options(self) -> dict[str, Any]:
        return {key: self[key] for key in FORMULA_OPTIONS if self[key].strip()}


class Handler(NamedTuple):
    """The function that answers a request, and the keys that it reads."""

    run: Callable[[Request], Any]
    keys: frozenset[str]


def reads(*keys: str) -> Callable[[Callable[[Request], Any]], Handler]:
    """Declare a request's keys. The page's types come from these and the return annotation."""
    return lambda run: Handler(run, frozenset(keys))
