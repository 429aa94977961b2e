"""Draw the manual's pictures. Each is a figure of the page, as it would be saved from there."""

import json
import sys
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from matplotlib import rc_context

from shikisa.arrays import no_progress
from shikisa.figures.drawing import compose
from shikisa.figures.serialise import serialise
from shikisa.views import find_handler
from shikisa.views.request import Request
from tooling.shell import ROOT


@dataclass(frozen=True)
class Picture:
    """A view, one of its requests, the figure's place in the report, and changes to the address."""

    view: str
    request: str
    place: tuple[str | int, ...] = ()
    changes: dict[str, str] = field(default_factory=dict)
    language: str = "en"


_LOTS = {"formula": "ciede2000", "tolerance": "1"}
PICTURES = {
    "lots": Picture("batch", "batch", ("figures", 0), _LOTS),
    "lots-ja": Picture("batch", "batch", ("figures", 0), _LOTS, "ja"),
    "run": Picture("batch", "batch", ("figures", 2), _LOTS),
    "hue-page": Picture("atlas", "atlas", ("page",)),
    "hue-page-ja": Picture("atlas", "atlas", ("page",), language="ja"),
    "rings-cielab": Picture("grids", "grids", ("cielab",)),
    "rings-corrected": Picture("grids", "grids", ("chosen",)),
    "contours": Picture("compare", "contours"),
    "spectra": Picture("spectra", "spectra", ("reflectance",)),
    "metamers": Picture("metamerism", "indices", ("reflectance",)),
    "real-observers": Picture("metamerism", "real_observers", ("by_age",)),
    "scatter": Picture("studies", "ranking", ("scatter",)),
    "panel": Picture("studies", "panel", ("curves",)),
}


def _figure(picture: Picture) -> Any:
    view = json.loads((ROOT / "app" / "views.json").read_bytes())[picture.view]
    example = (ROOT / "app" / "views" / view["example"]).read_bytes() if "example" in view else None
    handler = find_handler(picture.request)
    defaults = {key: value for key, value in view["defaults"].items() if key in handler.keys}
    request = Request(handler.keys, defaults | picture.changes, example, no_progress)
    found = serialise(handler.run(request), picture.language)
    for key in picture.place:
        found = found[key]
    return found


def draw_all(folder: Path) -> None:
    for name, picture in PICTURES.items():
        page = compose(_figure(picture), picture.language)
        # Outlines need no font of the reader's. With no date, the file changes only with them.
        with rc_context({"svg.fonttype": "path", "svg.hashsalt": name}):
            page.savefig(folder / f"{name}.svg", metadata={"Date": None})


if __name__ == "__main__":
    draw_all(Path(sys.argv[1]))
