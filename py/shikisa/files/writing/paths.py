"""Write a file that the user named."""

from os import PathLike
from pathlib import Path

from shikisa.errors import ShikisaError
from shikisa.text import quote


def write_path(path: str | PathLike[str], data: bytes) -> None:
    try:
        Path(path).write_bytes(data)
    except OSError as error:
        raise ShikisaError("write", path=quote(path, 200), reason=error.strerror or "") from None
