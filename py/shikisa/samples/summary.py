"""Where a set of samples came from, how it was read, and which parts of that were assumed."""

from dataclasses import dataclass
from typing import Generic, Literal, TypeVar

from shikisa.samples.preview import Preview
from shikisa.text import Text, Words, message

T = TypeVar("T")
# The user's word, the file's, its format's default, what its numbers show, and our own default.
Origin = Literal["chosen", "declared", "default", "inferred", "assumed"]
UNSTATED = ("assumed", "default")


@dataclass(frozen=True)
class Fact(Generic[T]):
    value: T
    origin: Origin


@dataclass(frozen=True)
class Finding:
    """One thing that was found out about a file, in words.

    ``assumed`` marks a guess that nothing confirms, and that would change the answer if wrong.
    """

    label: Text
    value: Words
    origin: Text | None = None
    assumed: bool = False

    @classmethod
    def of(cls, name: str, value: Words, origin: Origin, *, assumed: bool = False) -> "Finding":
        source = "usual" if origin == "assumed" and not assumed else origin
        return cls(message(f"label.{name}"), value, message(f"origin.{source}"), assumed)

    @property
    def words(self) -> Text:
        """The finding on one line, for a terminal or a notebook."""
        value = self.value
        if self.origin:
            value = message("words.bracketed", first=value, second=self.origin)
        return message("place.reason", place=self.label, reason=value)


@dataclass(frozen=True)
class ColumnChoice:
    """A set of columns that holds colours, as the options that would choose it."""

    label: Words
    columns: str
    space: str


@dataclass(frozen=True)
class ReadingSummary:
    """``place`` is what a sample's place counts: a line, a column, or an item of an array.

    ``has_chosen_modes`` is set once the user has said which columns are modes.
    """

    illuminant_origin: Origin
    observer_origin: Origin
    place: Literal["line", "column", "item"] = "item"
    findings: tuple[Finding, ...] = ()
    notes: tuple[Text, ...] = ()
    choices: tuple[ColumnChoice, ...] = ()
    has_chosen_modes: bool = False
    preview: Preview | None = None
    # What `read` was told, for a specification to keep.
    read_options: tuple[tuple[str, object], ...] = ()
