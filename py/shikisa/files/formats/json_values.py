"""The syntax of JSON and JSON Lines, within the limits on size.

An object is a tuple of pairs, so that a repeated key loses nothing. A number is its own text.
"""

import json
import re
from typing import TypeAlias

import numpy as np

from shikisa.errors import ShikisaError
from shikisa.files.size_limits import DEEPEST_JSON, check_size

Object: TypeAlias = tuple[tuple[str, "Value"], ...]
Value: TypeAlias = "Object | list[Value] | str | bool | None"

_NO_STRUCTURE = re.compile(r'"(?:[^"\\]++|\\.)*+"?')
_SPACE = re.compile(r"\s*")
# An escaped backslash or a whole surrogate pair; or else half a pair, which is no character.
_SURROGATE = re.compile(r"(\\\\|\\ud[89ab]\w\w\\ud[c-f]\w\w)|\\ud[89a-f]\w\w", re.IGNORECASE)
_DECODER = json.JSONDecoder(
    object_pairs_hook=tuple, parse_float=str, parse_int=str, parse_constant=str, strict=False
)


def parse_json(text: str) -> Value:
    """Return the text's value. Several in a row, as in JSON Lines, come as a list."""
    _check_structure(text)
    if "\\ud" in text or "\\uD" in text:
        text = _SURROGATE.sub(lambda found: found[1] or "\ufffd", text)
    values: list[Value] = []
    at = _after_space(text, 0)
    while at < len(text):
        try:
            value, end = _DECODER.raw_decode(text, at)
        except json.JSONDecodeError as error:
            raise ShikisaError("json", line=error.lineno, column=error.colno) from None
        values.append(value)
        at = _after_space(text, end)
    return values[0] if len(values) == 1 else values


def _after_space(text: str, at: int) -> int:
    space = _SPACE.match(text, at)
    return space.end() if space else at


def _check_structure(text: str) -> None:
    """Refuse too many values or too deep a nesting, before the parser recurses into it."""
    bare = _NO_STRUCTURE.sub("", text).encode("ascii", "ignore")
    brackets = bare.translate(None, bytes(set(range(256)) - set(b"[]{}")))
    check_size(0, max(bare.count(b","), len(brackets) // 2))
    steps = np.frombuffer(brackets.translate(bytes.maketrans(b"[{]}", b"\1\1\xff\xff")), np.int8)
    if steps.cumsum(dtype=np.int32).max(initial=0) > DEEPEST_JSON:
        raise ShikisaError("json_depth", limit=DEEPEST_JSON)
