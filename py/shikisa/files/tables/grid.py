"""A source of cells: a worksheet, delimited text, a list of records or a DataFrame."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

# A line's number in the file, and its cells.
Line = tuple[int, list[str]]
# A header must be among this many lines that are not blank.
SEARCHED_LINES = 200


@dataclass(frozen=True)
class Grid:
    """``lines`` gives the lines afresh each time, and lazily: most grids are only glanced at.

    ``title`` is a worksheet's name. ``delimiter`` is a key of ``DELIMITERS``, for text.
    """

    format: str
    lines: Callable[[], Iterable[Line]]
    title: str = ""
    delimiter: str = ""

    def filled(self) -> Iterator[Line]:
        """Yield the lines that are not blank."""
        lines = self.lines()
        return (
            each for each in lines if each[1] and (each[1][0].strip() or "".join(each[1]).strip())
        )

    @cached_property
    def top(self) -> list[Line]:
        return list(islice(self.filled(), SEARCHED_LINES))
