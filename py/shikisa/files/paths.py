"""A file on disk, as bytes."""

from os import PathLike
from pathlib import Path

from shikisa.errors import ShikisaError
from shikisa.files.size_limits import MOST_BYTES
from shikisa.text import quote


def read_path(path: str | PathLike[str]) -> bytes:
    """One byte past the limit is enough for the reader to refuse."""
    try:
        with Path(path).open("rb") as file:
            return file.read(MOST_BYTES + 1)
    except OSError as error:
        raise ShikisaError("read", path=quote(path, 200), reason=error.strerror or "") from None
