"""The file that holds one or more specifications. docs/tolerances.md describes it."""

import json
from collections.abc import Sequence
from dataclasses import asdict, replace
from typing import Any, TypeVar

import numpy as np

from shikisa.colorimetry.condition import Condition, condition
from shikisa.colorimetry.lights import Lamp, Light, lamp_of, parse_illuminant
from shikisa.colorimetry.spectrum import WAVELENGTHS, Spectrum
from shikisa.difference.fitted import FittedFormula
from shikisa.errors import ShikisaError, check_choice
from shikisa.files.kept_layouts import KeptLayout
from shikisa.files.options import DIRECTIONS, ReadOptions
from shikisa.files.saved_layout import ANSWER_KEYS, SavedLayout
from shikisa.notation.spaces import CONDITIONAL, SPACES
from shikisa.notation.typed import read_colour
from shikisa.quality.specification import Specification, TypedColour, revised, saved_layout
from shikisa.samples import Samples, assemble
from shikisa.samples.given import Form
from shikisa.samples.labels import Labels, objects
from shikisa.samples.summary import ReadingSummary
from shikisa.text import quote

FORMAT = "shikisa-specifications"
VERSION = 1
SWITCHES = ("average", "soil", "whiteness", "convert")
_LIGHTS = ("illuminant", "second_illuminant")
_KEYS = ("name", "standard", "observer", "formula", "options", "tolerance", "limits", "layout")
_MOST_BYTES = 5_000_000
_MOST_READINGS = 100
_LONGEST_NAME = 100
_LARGEST_NUMBER = 1e6

T = TypeVar("T")
Record = dict[str, Any]


def to_json(specifications: Sequence[Specification]) -> str:
    """Write a file's text, and make sure that it can be read back."""
    records = list(map(_record, specifications))
    whole = {"format": FORMAT, "version": VERSION, "specifications": records}
    text = json.dumps(whole, indent=1, ensure_ascii=False) + "\n"
    from_json(text)
    return text


def from_json(text: str | bytes) -> list[Specification]:
    """Read a whole file, or refuse it: a part that was passed over could change a verdict."""
    try:
        whole = json.loads(text, object_pairs_hook=_unique) if len(text) <= _MOST_BYTES else None
    except (ValueError, RecursionError):
        whole = None
    if not isinstance(whole, dict) or whole.get("format") != FORMAT:
        raise ShikisaError("specification_file")
    version = whole.get("version")
    if type(version) is int and version > VERSION:
        raise ShikisaError("specification_version", version=quote(version))
    try:
        _require(type(version) is int and version == VERSION, "version")
        records = _typed(whole, "specifications", list)
        _require(bool(records), "specifications")
        return list(map(_specification, records))
    except ShikisaError as error:
        raise ShikisaError("specification_damaged", reason=error.text) from None


def choose(specifications: list[Specification], name: str | None) -> Specification:
    """Return the specification of this name, or with no name the only one."""
    found = [each for each in specifications if not name or each.name == name]
    if len(found) != 1:
        names = tuple(quote(each.name, 40) for each in specifications[:20])
        raise ShikisaError("specification_choice", names=names)
    return found[0]


def _record(specification: Specification) -> Record:
    formula = specification.formula
    layout = saved_layout(specification)
    if len(specification.name) > _LONGEST_NAME:
        raise ShikisaError("specification_name", most=_LONGEST_NAME)
    if specification.standards is not None:
        raise ShikisaError("specification_standards")
    checked = specification.definition.checked(specification.options)
    return {
        "name": specification.name,
        "standard": None if specification.convert else _standard_record(specification.standard),
        **{key: _light_record(getattr(specification, key)) for key in _LIGHTS},
        "observer": specification.observer,
        "formula": formula if isinstance(formula, str) else json.loads(formula.to_json()),
        "options": {key: checked[key] for key in specification.options if checked[key] is not None},
        "tolerance": specification.tolerance,
        "limits": specification.limits,
        **{key: getattr(specification, key) for key in SWITCHES},
        "layout": layout and asdict(layout.table) | {"answers": dict(layout.answers)},
    }


def _light_record(light: Light | None) -> str | list[float] | None:
    return list(light.power) if isinstance(light, Lamp) else light


def _condition_record(under: Condition | None) -> Record | None:
    if under is None:
        return None
    return {"illuminant": _light_record(under.light), "observer": under.observer}


def _standard_record(standard: Any) -> Record | None:
    if standard is None:
        return None
    if isinstance(standard, np.ndarray):
        return {"lab": standard.tolist()}
    if isinstance(standard, Samples):
        readings = [_reading_record(standard[row]) for row in range(len(standard))]
        return {"condition": _condition_record(standard.condition), "readings": readings}
    try:
        read_colour(standard, bare_words=False)
    except ShikisaError:
        raise ShikisaError("specification_row", name=quote(standard)) from None
    return {"colour": standard}


def _reading_record(reading: Samples) -> Record:
    if reading.faults:
        raise ShikisaError("standard_bad", name=quote(reading.names[0]), reason=reading.faults[0])
    ((_, form, values),) = reading.given.parts()
    return {
        "name": reading.names[0],
        "mode": reading.modes[0],
        "quantity": reading.labels.quantities[0],
        "space": form.space,
        "condition": _condition_record(form.condition),
        "values": values[0].tolist(),
    }


def _unique(pairs: list[tuple[str, Any]]) -> Record:
    record = dict(pairs)
    if len(record) < len(pairs):
        raise ValueError("A key is given twice")
    return record


def _require(is_right: bool, key: str) -> None:
    if not is_right:
        raise ShikisaError("specification_entry", key=quote(key))


def _exactly(record: Any, key: str, *keys: str) -> None:
    _require(isinstance(record, dict), key)
    for odd in sorted(record.keys() ^ {*keys}):
        _require(False, odd)


def _is_text(value: object) -> bool:
    # Half of a surrogate pair is valid JSON, but cannot be printed or written.
    return isinstance(value, str) and not any("\ud800" <= each <= "\udfff" for each in value)


def _typed(record: Record, key: str, kind: type[T]) -> T:
    value: T = record.get(key)  # type: ignore[assignment]
    _require(_is_text(value) if kind is str else type(value) is kind, key)
    return value


def _is_number(value: Any) -> bool:
    return type(value) in (int, float) and abs(value) <= _LARGEST_NUMBER


def _numbers(record: Record, key: str, count: int) -> list[float]:
    values = _typed(record, key, list)
    _require(len(values) == count and all(map(_is_number, values)), key)
    return list(map(float, values))


def _light(record: Record, key: str) -> Light:
    """Text is only ever a light's name: a file must not make us open another."""
    if not isinstance(record[key], list):
        return parse_illuminant(_typed(record, key, str))
    power = _numbers(record, key, len(WAVELENGTHS))
    lamp_of(Spectrum(WAVELENGTHS, power))  # only checks it, since scaling again would round it
    return Lamp(tuple(power))


def _condition(record: Any) -> Condition:
    _exactly(record, "condition", "illuminant", "observer")
    return condition(_light(record, "illuminant"), _typed(record, "observer", int))


def _specification(record: Any) -> Specification:
    _exactly(record, "specifications", *_KEYS, *_LIGHTS, *SWITCHES)
    name = _typed(record, "name", str)
    _require(len(name) <= _LONGEST_NAME, "name")
    _require(record["tolerance"] is None or _is_number(record["tolerance"]), "tolerance")
    formula: str | FittedFormula
    if isinstance(record["formula"], dict):
        _typed(record["formula"], "name", str)
        formula = FittedFormula.from_json(json.dumps(record["formula"]))
    else:
        formula = _typed(record, "formula", str)
    options = _typed(record, "options", dict)
    for key, value in options.items():
        _require(_is_text(key), "options")
        _require(_is_number(value) or _is_text(value) or isinstance(value, bool), key)
    Specification(formula=formula).definition.checked(options)
    settings: Record = {key: _typed(record, key, bool) for key in SWITCHES}
    settings |= {key: _light(record, key) for key in _LIGHTS if record[key] is not None}
    _require(not record["convert"] or record["standard"] is None, "convert")
    specification = Specification(
        _standard(record["standard"]),
        formula,
        record["tolerance"],
        _typed(record, "limits", str),
        observer=None if record["observer"] is None else _typed(record, "observer", int),
        name=name,
        **settings,
        **options,
    )
    return revised(specification, layout=_layout(record["layout"]))


def _standard(record: Any) -> Any:
    if record is None:
        return None
    if isinstance(record, dict) and record.keys() == {"lab"}:
        return _numbers(record, "lab", 3)
    if isinstance(record, dict) and record.keys() == {"colour"}:
        read_colour(_typed(record, "colour", str), bare_words=False)
        return TypedColour(record["colour"])
    _exactly(record, "standard", "condition", "readings")
    readings = _typed(record, "readings", list)
    _require(0 < len(readings) <= _MOST_READINGS, "readings")
    parts = [(np.array([row]), *_colour(reading)) for row, reading in enumerate(readings)]
    count = len(readings)
    labels = replace(
        Labels.named([_typed(each, "name", str) for each in readings]),
        modes=objects((_typed(each, "mode", str) for each in readings), count),
        quantities=objects((_typed(each, "quantity", str) for each in readings), count),
        is_standard=np.ones(count, bool),
    )
    summary = ReadingSummary("chosen", "chosen")
    standard = assemble(_condition(record["condition"]), labels, parts, summary)
    for row, reason in standard.faults.items():
        raise ShikisaError("standard_bad", name=quote(standard.names[row]), reason=reason)
    return standard


def _colour(reading: Any) -> tuple[Form, Any]:
    _exactly(reading, "readings", "name", "mode", "quantity", "space", "condition", "values")
    space = check_choice("space", _typed(reading, "space", str), SPACES)
    under = _condition(reading["condition"]) if space in CONDITIONAL else None
    count = len(WAVELENGTHS) if space == "spectrum" else 3
    return Form(space, under), np.array([_numbers(reading, "values", count)])


def _layout(record: Any) -> SavedLayout | None:
    if record is None:
        return None
    _exactly(record, "layout", "header", "sheet", "direction", "roles", "answers")
    header = _typed(record, "header", list)
    is_table = all(isinstance(line, list) and all(map(_is_text, line)) for line in header)
    _require(is_table and any(map(any, header)), "header")
    direction = check_choice("direction", _typed(record, "direction", str), DIRECTIONS)
    answers = _typed(record, "answers", dict)
    for key in answers:
        _require(key in ANSWER_KEYS, "answers")
        _typed(answers, key, str)
    ReadOptions(**answers)  # checks the choices
    sheet = _typed(record, "sheet", str)
    table = KeptLayout(header, sheet, direction, _typed(record, "roles", str))
    return SavedLayout(table, tuple(answers.items()))
