"""Dataclasses and regular expressions are compiled as they are defined, which slows start-up.

The build notes what start-up compiles. The page, which gets this module too, looks it up.
Anything else is compiled as usual.
"""

import marshal
import sys
from importlib import import_module
from pathlib import Path
from types import CodeType, SimpleNamespace
from typing import Any

FILE = "remembered.marshal"
# CPython's internals, which have no type stubs.
_ENGINE: Any = import_module("_sre")
_COMPILER: Any = import_module("re._compiler")
_code: dict[str, CodeType] = {}
_patterns: dict[tuple[str, int], tuple[Any, ...]] = {}


def _exec(source: str, *scopes: Any) -> None:
    if source not in _code:
        _code[source] = compile(source, "<string>", "exec")
    exec(_code[source], *scopes)


def record() -> None:
    """Start to take notes. ``notes`` gives them."""
    vars(import_module("dataclasses"))["exec"] = _exec
    compile_pattern = _COMPILER.compile

    def noting(pattern: str, flags: int = 0) -> Any:
        def finish(text: str, all_flags: int, code: list[int], *groups: Any) -> Any:
            _patterns[pattern, flags] = (text, all_flags, [*map(int, code)], *groups)
            return _ENGINE.compile(*_patterns[pattern, flags])

        _COMPILER._sre = SimpleNamespace(**vars(_ENGINE) | {"compile": finish})
        return compile_pattern(pattern, flags)

    _COMPILER.compile = noting


def notes() -> bytes:
    return marshal.dumps((_code, _patterns))


def recall() -> None:
    code, patterns = marshal.loads(Path(sys.path[0], FILE).read_bytes())
    _code.update(code)
    dataclasses = vars(import_module("dataclasses"))
    dataclasses["exec"] = _exec
    # A dataclass with no docstring, as all are here, would spend half its time on writing one.
    unsigned = vars(dataclasses["inspect"]) | {"signature": lambda _: ""}
    dataclasses["inspect"] = SimpleNamespace(**unsigned)
    compile_pattern = _COMPILER.compile

    def recalling(pattern: str, flags: int = 0) -> Any:
        known = patterns.get((pattern, flags))
        return _ENGINE.compile(*known) if known else compile_pattern(pattern, flags)

    _COMPILER.compile = recalling
