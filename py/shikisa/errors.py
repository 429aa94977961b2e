"""The one error that bad input raises."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial
from typing import Any, Literal
from unicodedata import normalize

from shikisa.text import Text, Words, message, quote, translate

# What is wrong: one typed field, a setting, the user's own formula, the data, or the program.
Kind = Literal["field", "setting", "formula", "data", "fault"]
# An error that is not listed is about the data.
CODES_BY_KIND: dict[Kind, tuple[str, ...]] = {
    "field": ("in_field",),
    "setting": ("choice", "range", "illuminant", "observer", "temperature", "option"),
    "formula": ("no_custom", "formula_file", "formula_parameters", "formula_version"),
    "fault": ("internal", "memory"),
}


@dataclass(frozen=True)
class Problem(Text):
    """An error as the page gets it. ``field`` names the input at which to show it, if any.

    ``suggestion`` is what the user probably meant to type there.
    """

    kind: Kind
    field: str | None
    suggestion: str | None


class ShikisaError(ValueError):
    """The error raised for input that cannot be used. ``str()`` gives the English message.

    Parameters
    ----------
    code : str
        Names the kind of error. It is kept as an attribute.
    **fields
        The values that the message quotes. They are kept, as text, in ``fields``.

    Examples
    --------
    >>> import shikisa
    >>> error = shikisa.ShikisaError("observer", value=5)
    >>> error.code, error.fields
    ('observer', {'value': '5'})
    >>> print(error)
    “5” is not a standard observer. Use 2 or 10.
    """

    def __init__(self, code: str, /, **fields: Words | float) -> None:
        super().__init__(code)
        self.text: Text = message(f"error.{code}", **fields)
        self.code = code
        self.fields = self.text.fields
        self.suggestion: str | None = None

    @property
    def problem(self) -> Problem:
        kind = next((kind for kind, codes in CODES_BY_KIND.items() if self.code in codes), None)
        field = str(self.fields["field"]) if kind == "field" else None
        return Problem(self.text.code, self.text.fields, kind or "data", field, self.suggestion)

    def __str__(self) -> str:
        return translate(self.text)

    def __reduce__(self) -> tuple[Any, ...]:
        return partial(ShikisaError, self.code, **self.fields), (), self.__dict__


def suggest(error: ShikisaError, likely: str) -> ShikisaError:
    """Add what was probably meant to an error's message."""
    offer = message("words.did_you_mean", text=likely)
    error.text = message("words.both", first=error.text, second=offer)
    error.suggestion = likely
    return error


def unexpected(error: Exception) -> ShikisaError:
    """Turn a fault in the program, or a lack of memory, into a message for the user."""
    if isinstance(error, MemoryError):
        return ShikisaError("memory")
    return ShikisaError("internal", detail=quote(repr(error), 200))


def check_choice(name: str, value: object, choices: Iterable[str]) -> str:
    """Return ``value`` if it is one of ``choices``."""
    known = tuple(choices)
    if not isinstance(value, str) or value not in known:
        raise ShikisaError("choice", name=name, value=quote(value), choices=known)
    return value


def check_range(name: Words, value: Any, low: float, high: float) -> float:
    """Return ``value`` as a float if it lies in ``low``…``high``."""
    try:
        number = float(normalize("NFKC", str(value)).replace(",", ".").replace("−", "-"))
    except ValueError:
        number = float("nan")
    if not low <= number <= high:
        raise ShikisaError("range", name=name, value=quote(value), low=low, high=high)
    return number


def check_whole(name: Words, value: Any, low: int, high: int) -> int:
    """Return ``value`` as an int if it is a whole number in ``low``…``high``."""
    number = check_range(name, value, low, high)
    if not number.is_integer():
        raise ShikisaError("not_whole", name=name, value=quote(value))
    return int(number)
