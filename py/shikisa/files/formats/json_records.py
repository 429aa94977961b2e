"""JSON as tables: a row for each record, under a heading for each key."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import islice

from shikisa.files.formats.json_values import Object, Value, parse_json
from shikisa.files.size_limits import check_size
from shikisa.files.tables.grid import Grid, Line

_AXES = {"lab": "Lab", "lch": "LCh", "luv": "Luv", "xyz": "XYZ", "xyy": "xyY", "rgb": "RGB"}
_SPACE = re.compile(rf"(?:\b|_)(?:cie|ok|s|hunter)?({'|'.join(_AXES)})(?:\b|_)", re.IGNORECASE)
_WAVELENGTHS = re.compile(r"wavelengths?(?:[ _]?nm)?|nm|波長", re.IGNORECASE)
# An object with such a key describes one sample. Its keys are not the names of several.
_FIELD = re.compile(
    rf"name|id|hex|colou?r|munsell|\$?value|名前|s?(?:{'|'.join(_AXES)})"
    rf"|{_WAVELENGTHS.pattern}",
    re.IGNORECASE,
)
_FIRST_AXES = ("l", "l*", "x", "r")
_NUMBER = re.compile(r"-?[\d.]+(?:[eE][+-]?\d+)?")
_COLOUR = re.compile(r"#|[a-z]+\(|[\da-f]{6}$|[\d.]+ ?[rygbp]{1,2} ?\d|n ?\d", re.IGNORECASE)
_SCREEN_COLOUR = re.compile(r"#[\da-f]{3}|(?:rgb|hsl|oklch)a?\(", re.IGNORECASE)
# A palette may have a few other entries, such as "transparent". Each is a row with an error.
_OTHER_LEAVES_ONE_IN = 20
_MOST_OTHER_LEAVES = 10
# In a long palette, one colour may be called Lab by chance.
_FIELDS_ONE_IN = 20
_LONGEST_SPREAD = 4
_MOST_SETTINGS = 50
_MOST_TABLES = 100
_LONGEST_HEADING = 200


def json_grids(text: str) -> list[Grid]:
    """Return a grid for each list or mapping of records, titled by the keys that lead to it."""
    value = parse_json(text)
    tables = _tables(value, "") or [_Table("", _lone_records(value))]
    return [Grid("JSON", table.lines, table.title) for table in tables]


class _Table:
    """``settings`` are the values beside the records, such as the illuminant."""

    def __init__(self, title: str, records: Sequence[Value]) -> None:
        check_size(len(records))
        self.title = title
        self.records = records
        self.settings: list[str] = []
        self.wavelengths: list[Value] = []

    def lines(self) -> Iterator[Line]:
        return enumerate(self._rows(), start=1)

    def _rows(self) -> Iterator[list[str]]:
        yield from ([setting] for setting in self.settings)
        if all(isinstance(record, list) for record in self.records):
            for record in self.records:
                assert isinstance(record, list)
                yield [_text(value) for value in record]
            return
        yield [heading for heading, _ in self._columns]
        for record in self.records:
            cells = _cells(record, self.wavelengths)
            yield [cells.get(column, "") for column in self._columns]

    @cached_property
    def _columns(self) -> list[tuple[str, int]]:
        columns: dict[tuple[str, int], str] = {}
        for record in self.records:
            columns |= _cells(record, self.wavelengths)
            check_size(0, len(columns) * len(self.records))
        return list(columns)


def _lone_records(value: Value) -> list[Value]:
    """Return what holds no table as records: a list's items, or one sample."""
    if isinstance(value, list):
        return value
    if isinstance(value, tuple) and len(value) == 1 and not _is_field(*value[0]):
        return [_named(*value[0])]
    return [value]


def _tables(value: Value, title: str) -> list[_Table]:
    """Find the tables in a value: the value itself, or those under its keys."""
    if isinstance(value, list):
        is_table = any(isinstance(item, tuple | list) or _is_colour(item) for item in value)
        return [_Table(title, value)] if is_table else []
    if not isinstance(value, tuple):
        return []
    if shades := _as_palette(value):
        return [_Table(title, shades)]
    if _maps_names(value):
        return [_Table(title, [_named(name, item) for name, item in value])]
    if columns := _as_columns(value):
        return [_Table(title, columns)]
    tables: list[_Table] = []
    others = []
    for key, item in value:
        found = _tables(item, _joined(title, key))
        tables += found
        if not found:
            others.append((key, item))
    del tables[_MOST_TABLES:]
    if tables:
        wavelengths = _wavelengths(value)
        beside = islice(_flat(tuple(others), []), _MOST_SETTINGS)
        settings = [f"{key}: {text}" for key, text in beside]
        for table in tables:
            table.wavelengths = table.wavelengths or wavelengths
            table.settings = [*table.settings, *settings][:_MOST_SETTINGS]
    return tables


def _is_colour(value: Value) -> bool:
    return isinstance(value, str) and not value.isdecimal() and bool(_COLOUR.match(value))


def _is_flat_list(value: Value) -> bool:
    return isinstance(value, list) and not any(isinstance(item, tuple | list) for item in value)


def _is_numbers(value: Value) -> bool:
    items = value if isinstance(value, list) else []
    return len(items) >= 3 and all(isinstance(i, str) and _NUMBER.fullmatch(i) for i in items)


def _is_field(key: str, value: Value) -> bool:
    return bool(_FIELD.fullmatch(key)) or (key.lower() in _FIRST_AXES and isinstance(value, list))


def _holds_records(record: Object) -> bool:
    return any(isinstance(value, list) and not _is_flat_list(value) for _, value in record)


def _maps_names(members: Object) -> bool:
    """Tell whether the keys are names: mostly of records that share a key, or of colours."""
    if len(members) <= _FIELDS_ONE_IN * sum(_is_field(*member) for member in members):
        return False
    records = [item for _, item in members if isinstance(item, tuple) and not _holds_records(item)]
    keys = Counter(key for record in records for key in dict(record))
    if 2 * max(keys.values(), default=0) > len(members) > 1:
        return True
    colours = sum(_is_colour(item) or _is_numbers(item) or key[:1] == "#" for key, item in members)
    return 2 * colours > len(members)


def _named(name: str, item: Value) -> Object:
    if name.startswith("#") and isinstance(item, str) and not _is_colour(item):
        return ("name", item), ("colour", name)
    if not isinstance(item, tuple):
        return ("name", name), ("colour", item)
    has_name = any(key.lower() == "name" for key, _ in item)
    return (("key" if has_name else "name", name), *item)


def _as_palette(members: Object) -> list[Value]:
    """Return a record for each shade, if the object is a tree of screen colours and little else."""
    if not any(isinstance(item, tuple | list) for _, item in members):
        return []
    shades = []
    others = 0
    for name, key, leaf in _leaves(members, ""):
        if _FIELD.fullmatch(key):
            return []
        others += not _SCREEN_COLOUR.match(_text(leaf))
        shades.append(_named(name, leaf))
        if others > _MOST_OTHER_LEAVES:
            return []
    return list(shades) if others * _OTHER_LEAVES_ONE_IN < len(shades) else []


def _leaves(value: Value, path: str, key: str = "") -> Iterator[tuple[str, str, Value]]:
    """Yield each plain value, after the keys and places that lead to it, and the last key."""
    if isinstance(value, tuple):
        for own_key, item in value:
            yield from _leaves(item, _joined(path, own_key), own_key)
    elif isinstance(value, list):
        for place, item in enumerate(value):
            yield from _leaves(item, _joined(path, str(place)), key)
    else:
        yield path, key, value


def _as_columns(members: Object) -> list[Value]:
    """Return the records, if each key holds a whole column."""
    columns = [item for _, item in members if isinstance(item, list) and _is_flat_list(item)]
    keys = [key for key, _ in members]
    if not 1 < len(columns) == len(keys) or len(set(map(len, columns))) > 1:
        return []
    if len(columns[0]) == 3 and any(map(_axes, keys)):
        return []
    return [tuple(zip(keys, row, strict=True)) for row in zip(*columns, strict=True)]


def _cells(record: Value, wavelengths: list[Value]) -> dict[tuple[str, int], str]:
    """Return a record's cells by heading, and by how often that heading has come before."""
    cells = {}
    counts: dict[str, int] = {}
    members = record if isinstance(record, tuple) else (("colour", record),)
    for heading, text in _flat(members, wavelengths):
        counts[heading] = counts.get(heading, -1) + 1
        cells[heading, counts[heading]] = text
    return cells


def _flat(record: Object, shared: list[Value], path: str = "") -> Iterator[tuple[str, str]]:
    """Yield each heading and its cell. Nested keys are joined with a space.

    ``shared`` is the wavelengths for a record that lists none of its own.
    """
    wavelengths = None
    for key, value in record:
        heading = _joined(path, key)
        if isinstance(value, tuple):
            yield from _flat(value, shared, heading)
        elif isinstance(value, list):
            if wavelengths is None:
                wavelengths = _wavelengths(record) or shared
            yield from _spread(heading, value, wavelengths)
        else:
            yield heading, _text(value)


def _wavelengths(record: Object) -> list[Value]:
    lists = ((key, value) for key, value in record if isinstance(value, list))
    return next((value for key, value in lists if _WAVELENGTHS.fullmatch(key)), [])


def _spread(heading: str, items: list[Value], nm: list[Value]) -> Iterator[tuple[str, str]]:
    """Yield a list as a spectrum, as coordinates, as numbered columns or else as one cell."""
    if items is nm:
        return
    labels: Sequence[str]
    if len(items) == len(nm):
        heading = re.sub(r"\b(?:values?|data)$", "", heading, flags=re.IGNORECASE).strip()
        labels = [f"{_text(each)}nm" for each in nm]
    elif len(items) == 3 and (axes := _axes(heading)):
        labels = axes
    elif len(items) <= _LONGEST_SPREAD:
        labels = "1234"[: len(items)]
    else:
        # Numbered columns would be taken for wavelengths.
        yield heading, _text(items)
        return
    yield from _flat(tuple(zip(labels, items, strict=True)), [], heading)


@lru_cache(maxsize=256)
def _axes(heading: str) -> str:
    spaces = _SPACE.findall(heading)
    return _AXES.get(spaces[-1].lower(), "") if spaces else ""


def _joined(path: str, key: str) -> str:
    return (f"{path} {key}" if path else key)[:_LONGEST_HEADING]


def _text(value: Value) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, list):
        return f"[{', '.join(map(_text, value))}]"
    if isinstance(value, tuple):
        return "{" + ", ".join(f"{key}: {_text(item)}" for key, item in value) + "}"
    return "" if value is None else str(value).lower()
