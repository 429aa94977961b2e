"""Saved specifications in the page: as its fields, and from them.

The key ``specification`` holds the chosen one's file. The fields start with its values, and may be
edited. A blank standard stands for the saved one.
"""

import json
from dataclasses import asdict, dataclass
from functools import lru_cache
from typing import Any

from shikisa.colorimetry.lights import Lamp
from shikisa.difference.fitted import FittedFormula
from shikisa.files.kept_layouts import read_layouts
from shikisa.notation.fields import FORMULA_OPTIONS
from shikisa.quality.specification import Specification, saved_layout, spell_lab
from shikisa.quality.specification_file import SWITCHES, choose, from_json, to_json
from shikisa.samples import Samples
from shikisa.text import Text, quote
from shikisa.views.request import Request, reads


@dataclass(frozen=True)
class ChosenSpecification:
    """``fields`` are the page's parameters. ``standard`` names any saved colour."""

    name: str
    standard: str
    fields: dict[str, str]


@dataclass(frozen=True)
class SpecificationFile:
    """A file's text, and what could not be kept in it."""

    text: str
    remarks: list[Text]


@lru_cache(maxsize=1)
def _only(text: str) -> Specification:
    return choose(from_json(text), None)


def chosen_in(r: Request) -> Specification | None:
    return _only(r["specification"]) if r["specification"] else None


def as_field(value: Any) -> str:
    if isinstance(value, Lamp):
        return value.typed
    if isinstance(value, FittedFormula):
        return f"“{value.name}”"
    if isinstance(value, bool):
        return "1" if value else ""
    return "" if value is None else str(value).removesuffix(".0")


def unless_saved(r: Request, key: str, attribute: str) -> Any:
    """Read a field. While it is unedited it stands for the saved value, which it may only name."""
    saved = getattr(chosen_in(r), attribute, None)
    return saved if saved is not None and r[key] == as_field(saved) else r[key]


def other_layouts(r: Request) -> str:
    """Return the device's kept layouts, less any for the headings that the chosen one knows."""
    saved = chosen_in(r)
    if (layout := saved_layout(saved)) is None:
        return r["layouts"]
    header = layout.table.header
    kept = read_layouts(r["layouts"])
    return json.dumps([asdict(layout) for layout in kept if layout.header != header])


def file_of(specification: Specification, remarks: list[Text]) -> SpecificationFile:
    text = json.dumps(json.loads(to_json([specification])), ensure_ascii=False)
    return SpecificationFile(text, remarks)


@reads("specification")
def chosen_specification(r: Request) -> ChosenSpecification:
    saved = _only(r["specification"])
    keys = ("formula", "tolerance", "limits", "illuminant", "observer", *SWITCHES)
    values = {key: getattr(saved, key) for key in keys}
    values |= {key: saved.options.get(key) for key in FORMULA_OPTIONS}
    values |= {"standard": None, "second": saved.second_illuminant}
    fields = {key: as_field(value) for key, value in values.items()}
    return ChosenSpecification(saved.name, _standard_name(saved), fields)


@reads()
def check_specifications(r: Request) -> str:
    return to_json(from_json(r.upload))


def _standard_name(saved: Specification) -> str:
    standard = saved.standard
    if standard is None:
        return ""
    if isinstance(standard, Samples):
        return quote(standard.names[0]) or "–"
    return quote(standard if isinstance(standard, str) else spell_lab(standard))
