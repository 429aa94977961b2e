"""The examples in the README and the docs run, and their links lead somewhere."""

import doctest
import re
import shlex

import pytest

from shikisa import __all__ as public
from shikisa import observers, photo, studies
from support import ROOT
from support.command import shikisa

PAGES = [ROOT / "README.md", ROOT / "data" / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def examples(language):
    fence = re.compile(rf"^```{language}\n(.*?)^```", re.M | re.S)
    found = ((page, fence.findall(page.read_text(encoding="utf-8"))) for page in PAGES)
    return [pytest.param("\n".join(blocks), id=page.name) for page, blocks in found if blocks]


@pytest.mark.parametrize("text", examples("pycon"))
def test_python_examples(text, monkeypatch):
    monkeypatch.chdir(ROOT)
    test = doctest.DocTestParser().get_doctest(text, {}, "example", None, 0)
    results = doctest.DocTestRunner(optionflags=FLAGS).run(test)
    assert results.attempted and not results.failed


@pytest.mark.parametrize("text", examples("console"))
def test_command_examples(text, tmp_path, monkeypatch):
    for folder in ("tests", "app"):
        (tmp_path / folder).symlink_to(ROOT / folder)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "100")
    for example in re.split(r"^\$ shikisa ", text, flags=re.M)[1:]:
        command, _, shown = example.partition("\n")
        run = shikisa(*shlex.split(command))
        assert run.status != 2, run.err
        assert doctest.OutputChecker().check_output(shown, run.out, FLAGS), run.out


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    links = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


def test_every_public_name_and_every_table_is_documented():
    api, tables = (
        (ROOT / n).read_text(encoding="utf-8") for n in ("docs/api.md", "data/README.md")
    )
    names = (*public, *observers.__all__, *photo.__all__, *studies.__all__)
    assert [n for n in names if f"`{n}" not in api] == []
    files = {path.name for path in (ROOT / "data").iterdir()} - {"README.md", "licences"}
    assert [name for name in files if name not in tables] == []
