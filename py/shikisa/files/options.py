"""What a user can say about a file, to overrule what is found."""

from collections.abc import Callable
from dataclasses import dataclass

from shikisa.colorimetry.lights import Light
from shikisa.errors import check_choice
from shikisa.files.text.quantities import SURFACE_QUANTITIES
from shikisa.files.text.words import squeezed
from shikisa.notation import spaces
from shikisa.notation.numbers import SCALES

DELIMITERS = {"tab": "\t", "semicolon": ";", "comma": ",", "bar": "|", "space": " "}
# What columns may hold, in the order of trust. ``notation`` is one column of typed colours, which
# ranks just above RGB.
SPACES = (*(key for key in spaces.SPACES if key not in ("rgb", "screen")), "notation", "rgb")

# Whether each sample is a row, or a spectrum that runs down a column.
DIRECTIONS = ("rows", "columns")
NO_MODE_COLUMN = "none"

IsHeader = Callable[[list[str]], bool]


@dataclass(frozen=True)
class ReadOptions:
    """Each is found from the file when it is None.

    ``illuminant`` and ``observer`` are the condition to work under; ``file_illuminant`` and
    ``file_observer`` are what the file's Lab or XYZ is under. A column is given by its heading, or
    by its number from 1. ``mode_column`` names the columns that keep readings apart.
    ``header_rows`` counts the rows of headings, and ``rows`` gives the data's lines, as ``8-20`` or
    ``8-``. ``roles`` says what every column is, and overrules the other options about columns.
    """

    illuminant: Light | None = None
    observer: str | int | None = None
    file_illuminant: Light | None = None
    file_observer: str | int | None = None
    columns: str | None = None
    space: str | None = None
    name_column: str | None = None
    quantity: str | None = None
    scale: str | None = None
    encoding: str | None = None
    delimiter: str | None = None
    sheet: str | None = None
    mode_column: str | None = None
    header_rows: str | None = None
    rows: str | None = None
    direction: str | None = None
    roles: str | None = None

    def __post_init__(self) -> None:
        if self.space:
            object.__setattr__(self, "space", check_choice("space", self.space.lower(), SPACES))
        choices = {"quantity": SURFACE_QUANTITIES, "scale": SCALES, "delimiter": DELIMITERS}
        choices["direction"] = DIRECTIONS
        for name, known in choices.items():
            if chosen := getattr(self, name):
                check_choice(name, chosen, known)

    def condition_only(self) -> "ReadOptions":
        """Keep the condition to work under, and nothing that describes one file."""
        return ReadOptions(self.illuminant, self.observer)

    @property
    def wanted_columns(self) -> list[str]:
        return [part.strip() for part in (self.columns or "").split(",") if part.strip()]

    @property
    def is_header(self) -> IsHeader | None:
        """A test for the header, if the user has named some of its headings."""
        headings = {squeezed(part) for part in self.wanted_columns if not part.isdecimal()}
        return (lambda cells: headings <= set(map(squeezed, cells))) if headings else None
