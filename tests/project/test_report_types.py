"""The page's types follow the Python annotations. tsc checks their use, in request-types.js."""

from dataclasses import dataclass
from typing import Literal

import pytest

from shikisa.views import REQUESTS
from tooling.precompile.report_types import Declarations, report_types


@dataclass
class Lot:
    verdict: Literal["pass", "fail"]
    limits: tuple[int, float]
    parts: dict[str, list[bool]] | None


def test_a_dataclass_becomes_an_interface():
    declarations = Declarations()
    assert declarations.type_of(tuple[Lot, ...]) == "Array<Core.Lot>"
    assert declarations.interfaces[0].splitlines() == [
        "interface Lot {",
        '  verdict: "pass" | "fail";',
        "  limits: [number, number | null];",
        "  parts: Record<string, Array<boolean>> | null;",
        "}",
    ]


def test_a_type_that_cannot_be_sent_stops_the_build():
    with pytest.raises(TypeError, match="complex"):
        Declarations().type_of(list[complex])


def test_every_request_has_a_reply_and_keys():
    replies, keys = report_types().split("interface Reports")[1].split("interface RequestKeys")
    assert all(f"  {name}: " in replies and f"  {name}: " in keys for name in REQUESTS)
    assert "  spectra: Core.Spectra;" in replies
    assert '  grids: "reach" | "space" | "value";' in keys
