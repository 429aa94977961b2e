"""What the manual adds to Sphinx: search in Japanese, links from code, and licences."""

import re
from importlib import import_module
from importlib.metadata import files
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.search.en import SearchEnglish

from tooling.manual.pages import MODULES

_JAPANESE = re.compile(r"[々ぁ-ヺー一-鿿]+")
_CALLED_NAME = re.compile(r"(?:shikisa\.)?([\w.]+)(?:\(.*\))?")
_NAMED_PAGE = re.compile(r"`*docs/([\w-]+)\.md`*")
# Their scripts and styles are part of the site.
_SHIPPED = ("sphinx", "furo", "pygments")


class EnglishAndJapanese(SearchEnglish):
    """Index Japanese, which has no spaces, beside English.

    Sphinx finds a query of three characters or more inside any indexed word. So each run of
    Japanese is a word, and so are its pieces of one and two characters, such as 色差.
    """

    lang = "en-ja"

    def split(self, input: str) -> list[str]:
        runs = _JAPANESE.findall(input)
        pieces = [run[at : at + size] for run in runs for at in range(len(run)) for size in (1, 2)]
        return [*super().split(input), *super().split(_JAPANESE.sub(" ", input)), *pieces]


def _reference_addresses() -> dict[str, str]:
    addresses = {}
    for module in MODULES:
        for name in import_module(module).__all__:
            address = f"{module}.html#{module}.{name}"
            addresses[f"{module}.{name}".removeprefix("shikisa.")] = address
            if module != "shikisa.plot":  # its bare names are ordinary words
                addresses.setdefault(name, address)
    return addresses


def _link_code(_: Sphinx, document: nodes.document, page: str) -> None:
    """Link a page's address to the page itself, and a public name to the reference."""
    addresses = _reference_addresses()
    for code in list(document.findall(nodes.literal)):
        text = code.astext()
        called = _CALLED_NAME.fullmatch(text)
        if re.match(r"#/\w", text):
            address = f"../{text}"
        elif called and called[1] in addresses and page == "api":
            address = addresses[called[1]]
        else:
            continue
        if not isinstance(code.parent, nodes.reference | nodes.title):
            code.replace_self(
                nodes.reference("", "", code.deepcopy(), refuri=address, internal=True)
            )


def _link_pages(_: Sphinx, kind: str, name: str, item: Any, options: Any, lines: list[str]) -> None:
    """Link a docstring's ``docs/NAME.md`` to that page."""
    lines[:] = (_NAMED_PAGE.sub(r":doc:`\1`", line) for line in lines)


def _is_internal(app: Sphinx, owner: str, name: str, *_: Any) -> bool | None:
    """Leave out a class's members that api.md does not name. None leaves it to Sphinx."""
    api = Path(app.srcdir, "api.md").read_text(encoding="utf-8")
    return True if owner != "module" and not re.search(rf"[`.]{name}[`(]", api) else None


def _public_signature(_: Sphinx, kind: str, name: str, *rest: Any) -> tuple[str, None] | None:
    """Show no constructor for ``Samples``, which is made by its class methods."""
    return ("", None) if name == "shikisa.Samples" else None


def _mark_language(_: Sphinx, page: str, template: str, context: dict[str, Any], tree: Any) -> None:
    if page.endswith(".ja"):
        context["language"] = "ja"


def _write_licences(app: Sphinx, _: Exception | None) -> None:
    texts = [
        f"{package}\n{'=' * 78}\n\n{file.read_text(encoding='utf-8')}"
        for package in _SHIPPED
        for file in files(package) or ()
        if file.name.startswith("LICENSE")
    ]
    Path(app.outdir, "licences.txt").write_text("\n\n".join(texts), encoding="utf-8-sig")


def setup(app: Sphinx) -> None:
    app.add_search_language(EnglishAndJapanese)
    app.connect("autodoc-process-docstring", _link_pages)
    app.connect("autodoc-skip-member", _is_internal)
    app.connect("autodoc-process-signature", _public_signature)
    app.connect("doctree-resolved", _link_code)
    app.connect("html-page-context", _mark_language)
    app.connect("build-finished", _write_licences)
