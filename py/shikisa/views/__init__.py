"""Answer the page's requests. Each is named in a fixed table, and gives JSON or a file.

A request is answered by its report's own function. Where the command or the package makes the same
report, the view's ``requests.py`` reads the page's keys for it.

Each module loads when it is first asked for, so that no view adds to another's start-up.
"""

import json
from importlib import import_module
from pathlib import Path
from typing import Any

from shikisa.arrays import Progress, no_progress
from shikisa.errors import ShikisaError, check_choice, unexpected
from shikisa.figures.serialise import serialise
from shikisa.views.request import Handler, Partial, Request

_MODULES = {
    "compare.comparison": ("compare", "check_formula"),
    "compare.contours": ("contours",),
    "compare.chromaticity": ("chromaticity",),
    "grids.requests": ("grids", "grid_under", "grey_drift"),
    "grids.solid": ("solid", "solid_slice"),
    "spectra.requests": ("spectra",),
    "spectra.mixing": ("mixing",),
    "spectra.product": ("product",),
    "batch.requests": (
        "batch",
        "batch_file",
        "batch_files",
        "reading",
        "file_spectra",
        "save_specification",
    ),
    "batch.specifications": ("chosen_specification", "check_specifications"),
    "batch.limit_fields": ("limit_fields",),
    "downloads": ("figure_table", "figure_file", "table_file"),
    "photo.requests": ("photo", "photo_file", "photo_whole", "photo_chart", "chart_values"),
    "atlas.pages": ("atlas",),
    "atlas.picker": ("hue_page",),
    "metamerism.indices": ("indices", "deviations"),
    "metamerism.ageing": ("ageing",),
    "metamerism.individuals": ("individuals",),
    "metamerism.real_observers": ("real_observers",),
    "metamerism.dichromats": ("dichromats",),
    "metamerism.adaptation": ("adaptation",),
    "studies.classroom": ("class_pairs", "student_result", "class_result"),
    "lessons.requests": ("lessons", "lesson", "exercise"),
    "studies.requests": (
        *("ranking", "significance", "derivation", "fit", "chip_set", "chip_swatch"),
        *("panel", "panel_file", "tiles", "thesis_ranks"),
    ),
}
REQUESTS = {name: module for module, names in _MODULES.items() for name in names}


def find_handler(name: str) -> Handler:
    module = import_module(f"{__name__}.{REQUESTS[check_choice('request', name, REQUESTS)]}")
    handler: Handler = getattr(module, name)
    return handler


def answer(
    name: str, params: str, file: bytes | None = None, progress: Progress = no_progress
) -> str | bytes:
    """Return a file's bytes, or JSON with ``result``, ``error`` or ``needs``.

    ``needs`` names a package or table that the page has yet to fetch. If it comes with a result,
    that result is usable but incomplete.
    """
    reply: dict[str, Any]
    try:
        handler = find_handler(name)
        result = handler.run(Request(handler.keys, json.loads(params), file, progress))
        if isinstance(result, bytes):
            return result
        reply = result._asdict() if isinstance(result, Partial) else {"result": result}
    except ShikisaError as error:
        reply = {"needs": "font"} if error.code == "font" else {"error": error.problem}
    except ImportError as error:
        reply = {"needs": (error.name or "").partition(".")[0]}
    except FileNotFoundError as error:
        reply = {"needs": Path(error.filename or "").stem}
    except Exception as error:
        reply = {"error": unexpected(error).problem}
    return json.dumps(serialise(reply), separators=(",", ":"), allow_nan=False)
