"""Every public name has a docstring in NumPy's form. pytest runs the examples as doctests."""

import inspect
import re

import pytest

import shikisa
from shikisa import observers, photo, studies


def public(module):
    """Each public function and class, with those of any module that it exports."""
    for name in module.__all__:
        item = getattr(module, name)
        if inspect.ismodule(item):
            yield from public(item)
        else:
            yield f"{module.__name__}.{name}", item


PUBLIC = dict(pair for module in (shikisa, observers, photo, studies) for pair in public(module))
every_name = pytest.mark.parametrize("item", PUBLIC.values(), ids=PUBLIC)


def sections(item):
    _, *rest = re.split(r"^(\w[\w ]*)\n-{3,}\n", inspect.getdoc(item), flags=re.M)
    return dict(zip(rest[::2], rest[1::2], strict=True))


@every_name
def test_it_opens_with_a_sentence_and_has_an_example(item):
    assert inspect.getdoc(item).partition("\n\n")[0].endswith(".")
    assert ">>> " in sections(item).get("Examples", "")


@every_name
def test_every_parameter_is_described_and_no_other(item):
    found = sections(item)
    listed = found.get("Parameters", found.get("Attributes", ""))
    headings = re.findall(r"^(\S[^:\n]*).*\n {4}\S", listed, flags=re.M)
    described = {name.strip("* ") for heading in headings for name in heading.split(",")}
    if item is shikisa.Samples:
        # It is made by its class methods, so it describes what it holds.
        samples = item.from_lab([50, 0, 0])
        assert described
        assert [name for name in described if not hasattr(samples, name)] == []
    else:
        assert described == set(inspect.signature(item).parameters)


@every_name
def test_the_result_is_described(item):
    assert inspect.isclass(item) or sections(item).get("Returns", "").strip()


@every_name
def test_help_shows_types_by_their_short_names(item):
    assert not re.search(
        r"numpy\._typing|_SupportsArray|numpy\.dtype", str(inspect.signature(item))
    )
