"""Take apart the page's upload, in which several files stand end to end."""

import json
from dataclasses import dataclass, replace

from shikisa.errors import ShikisaError
from shikisa.files.options import ReadOptions
from shikisa.files.size_limits import MOST_BYTES
from shikisa.text import quote


@dataclass(frozen=True)
class UploadedFile:
    """``error`` is set if the browser could not hand the file over."""

    name: str
    data: bytes
    options: ReadOptions
    error: ShikisaError | None = None


def split_upload(
    data: bytes, listing: str, options: ReadOptions
) -> tuple[list[UploadedFile], UploadedFile | None]:
    """Return the files of samples, and the file of standards if there is one.

    ``listing`` is JSON: each file's ``name`` and ``size``, and perhaps its own read ``options``,
    a ``fault``, or ``isStandards``. With none, the upload is one file.
    """
    if not listing:
        return [UploadedFile("", data, options)], None
    files = []
    standards = None
    start = 0
    for entry in json.loads(listing):
        name = entry["name"]
        own = data[start : start + entry["size"]]
        start += entry["size"]
        if entry.get("isStandards"):
            standards = UploadedFile(name, own, options.condition_only())
            continue
        changes = {key: value or None for key, value in entry.get("options", {}).items()}
        error = _error(name, entry.get("fault"))
        files.append(UploadedFile(name, own, replace(options, **changes), error))
    return files, standards


def _error(name: str, fault: str | None) -> ShikisaError | None:
    if fault == "error.too_large":
        return ShikisaError("too_large", limit=MOST_BYTES // 10**6)
    return ShikisaError("file_unreadable", name=quote(name, 80)) if fault else None
