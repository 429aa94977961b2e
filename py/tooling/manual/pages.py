"""Turn the repository's Markdown, which is written for a git host, into Sphinx's sources.

The README is the home page, and its table of pages gives the order of the others.
"""

import re
from pathlib import Path

from tooling.shell import ROOT, BuildError

MODULES = ("shikisa", "shikisa.plot", "shikisa.observers", "shikisa.studies", "shikisa.photo")

_LINK = re.compile(r"\]\((?!https?:)([^)#]+)")
_LISTED_PAGE = re.compile(r"^\| \[(.+?)\]\((.+?)\.md\)", re.MULTILINE)
# A git host shows nothing for a comment, where it would show a missing picture as broken.
_PICTURE = re.compile(r"^<!-- picture ([\w-]+): (.+?) -->$", re.MULTILINE | re.DOTALL)


def _page_names() -> dict[Path, str]:
    names = {ROOT / "README.md": "index.md", ROOT / "data" / "README.md": "tables.md"}
    return names | {path: path.name for path in sorted((ROOT / "docs").glob("*.md"))}


def _figure(comment: re.Match[str]) -> str:
    caption = " ".join(comment[2].split())
    return f"```{{figure}} pictures/{comment[1]}.svg\n:alt: {caption}\n\n{caption}\n```"


def _contents(caption: str, entries: list[str]) -> str:
    return "\n".join(
        ["", "```{toctree}", ":hidden:", f":caption: {caption}", "", *entries, "```\n"]
    )


def _reference(module: str) -> str:
    return f"{module}\n{'=' * len(module)}\n\n.. automodule:: {module}\n   :members:\n"


def gather_pages() -> dict[str, bytes]:
    """Return each page by its name in the manual, with the files that the pages link to."""
    names = _page_names()
    files = {}

    def relinked(page: Path) -> str:
        def relink(link: re.Match[str]) -> str:
            target = (page.parent / link[1]).resolve()
            if target in names:
                return f"]({names[target]}"
            if not target.is_file():
                raise BuildError(f"{page.relative_to(ROOT)} links to {link[1]}, which is no file.")
            name = f"files/{target.relative_to(ROOT).as_posix()}"
            files[name] = target.read_bytes()
            return f"]({name}"

        return _LINK.sub(relink, page.read_text(encoding="utf-8"))

    pages = {name: _PICTURE.sub(_figure, relinked(path)) for path, name in names.items()}
    listed = [f"{title} <{name}>" for title, name in _LISTED_PAGE.findall(pages["index.md"])]
    pages["index.md"] += _contents("Manual", listed) + _contents("Reference", list(MODULES))
    pages |= {f"{module}.rst": _reference(module) for module in MODULES}
    return files | {name: text.encode() for name, text in pages.items()}
