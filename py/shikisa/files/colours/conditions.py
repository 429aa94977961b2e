"""The viewing condition of a file's numbers, and the one to work under."""

from collections.abc import Callable
from typing import NamedTuple, TypeVar

from shikisa.colorimetry.condition import MUNSELL_CONDITION, Condition, parse_observer
from shikisa.colorimetry.lights import Light, parse_illuminant
from shikisa.errors import ShikisaError
from shikisa.files.contents import Contents
from shikisa.files.options import ReadOptions
from shikisa.files.text.declared import Declaration
from shikisa.notation.spaces import CONDITIONAL
from shikisa.samples.summary import Fact
from shikisa.text import quote

T = TypeVar("T")


class PartialCondition(NamedTuple):
    """A condition of which either half may be unknown."""

    illuminant: Light | None = None
    observer: int | None = None


def stated_condition(declared: Declaration, options: ReadOptions) -> PartialCondition:
    """What the user says that the file's numbers are under, or else what the file says."""
    return PartialCondition(
        _single(parse_illuminant, options.file_illuminant, declared.illuminants),
        _single(parse_observer, options.file_observer, declared.observers),
    )


def _single(parse: Callable[[object], T], chosen: object, stated: tuple[str, ...]) -> T | None:
    if chosen:
        return parse(chosen)
    values: list[T] = []
    for name in stated:
        try:
            values.append(parse(name))
        except ShikisaError as error:
            raise ShikisaError(f"file_{error.code}", value=quote(name)) from None
    if len(set(values)) > 1:
        raise ShikisaError("conditions_conflict", found=tuple(map(str, dict.fromkeys(values))))
    return values[0] if values else None


def files_condition(contents: Contents, options: ReadOptions) -> PartialCondition:
    """The first usable statement. If the file makes some and none is usable, it is refused."""
    halves = [contents, *filter(None, [contents.pair])]
    groups = [each for half in halves for each in half.coordinates if each.space in CONDITIONAL]
    if not groups and not contents.spectra:
        statements = []  # Munsell and sRGB bring their own condition
    else:
        statements = [each.declared for each in groups] + [contents.declared]
    refusals = []
    for declared in filter(any, [*statements, contents.declared]):
        try:
            return stated_condition(declared, options)
        except ShikisaError as error:
            refusals.append(error)
    # A spectrum has a colour under any light, so the user's choice of one settles it.
    is_settled = contents.spectra and (
        options.illuminant or (not groups and _only_unclear(refusals))
    )
    if refusals and statements and not is_settled:
        raise refusals[0]
    return stated_condition(Declaration(), options)


def _only_unclear(refusals: list[ShikisaError]) -> bool:
    return all(error.code != "file_illuminant" for error in refusals)


class Conditions:
    """The user's word comes first, then the file's, then its own numbers, then defaults.

    The numbers come before a format's default only because ``inferred`` is given only where they
    contradict it.
    """

    def __init__(
        self, contents: Contents, options: ReadOptions, inferred: PartialCondition
    ) -> None:
        self._options, self._inferred = options, inferred
        stated = files_condition(contents, options)
        has_coordinates = any(each.space in CONDITIONAL for each in contents.coordinates)
        self._default = PartialCondition(
            *((has_coordinates and contents.default_condition) or (None, None))
        )
        light, observer = (
            options.illuminant or options.file_illuminant,
            options.observer or options.file_observer,
        )
        self.illuminant = _settle(
            parse_illuminant(light) if light else None,
            (stated.illuminant, inferred.illuminant, self._default.illuminant),
            MUNSELL_CONDITION.illuminant,
        )
        self.observer = _settle(
            parse_observer(observer) if observer else None,
            (stated.observer, inferred.observer, self._default.observer),
            MUNSELL_CONDITION.observer,
        )
        self.viewing = Condition(self.illuminant.value, self.observer.value)

    def of(self, declared: Declaration) -> Condition:
        """What coordinates are under. If nothing says, they are read under the user's choice."""
        stated, default = stated_condition(declared, self._options), self._default
        light = None if self.illuminant.origin == "chosen" else default.illuminant
        observer = None if self.observer.origin == "chosen" else default.observer
        return Condition(
            stated.illuminant or self._inferred.illuminant or light or self.viewing.light,
            stated.observer or self._inferred.observer or observer or self.viewing.observer,
        )


def _settle(chosen: T | None, found: tuple[T | None, T | None, T | None], usual: T) -> Fact[T]:
    stated, inferred, default = found
    if chosen:
        return Fact(chosen, "chosen")
    if stated:
        return Fact(stated, "declared")
    if inferred:
        return Fact(inferred, "inferred")
    return Fact(default, "default") if default else Fact(usual, "assumed")
