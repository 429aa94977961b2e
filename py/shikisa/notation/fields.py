"""From what a user typed in a field to what the science takes."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from shikisa.difference.fitted import FittedFormula
from shikisa.difference.formulas import CUSTOM, FORMULAS, Formula, find_formula
from shikisa.errors import ShikisaError, check_choice
from shikisa.text import Words, message

# Every option that some formula has. Formulas that share a name share its flag and its field.
FORMULA_OPTIONS = {
    name: next(each.options[name] for each in FORMULAS.values() if name in each.options)
    for formula in FORMULAS.values()
    for name in formula.options
}


@contextmanager
def within(field: str, label: Words | None = None) -> Iterator[None]:
    """Say which field an error is about, so that the page can show it there."""
    try:
        yield
    except ShikisaError as error:
        named = label or message(f"field.{field}")
        placed = ShikisaError("in_field", field=field, label=named, reason=error.text)
        placed.suggestion = error.suggestion
        raise placed from None


def choose_formula(key: str, custom: FittedFormula | None) -> Formula:
    if key != CUSTOM:
        return find_formula(key)
    if custom is None:
        raise ShikisaError("no_custom")
    return find_formula(custom)


def options_of(formula: Formula, options: dict[str, Any]) -> dict[str, Any]:
    """Where all formulas are shown, each takes the parameters that it has."""
    return {name: value for name, value in options.items() if name in formula.options}


def is_on(name: str, switch: str) -> bool:
    return check_choice(name, switch, ("0", "1")) == "1"


def whole_number(name: str, typed: str | int, low: int, high: int) -> int:
    return int(check_choice(name, str(typed), map(str, range(low, high + 1))))
