"""The syntax of CGATS.17: keywords, a list of fields, and lines of data, for each table."""

import re
from dataclasses import dataclass, field

from shikisa.files.size_limits import check_lines, check_size
from shikisa.files.text.words import lines_of
from shikisa.notation.numbers import number

_TOKEN = re.compile(r""""((?:[^"]|"")*)"|'([^']*)'(?!\S)|(#(?![0-9a-fA-F]{6}\b).*)|(\S+)""")
_TAB_TOKEN = re.compile(r' *(?:"((?:[^"]|"")*)" *|((?:[^\t#]|(?<=\S)#)*))(?:\t|#.*|$)')


@dataclass
class Table:
    keywords: list[tuple[str, str]] = field(default_factory=list)
    comments: list[str] = field(default_factory=list)
    fields: list[str] = field(default_factory=list)
    lines: list[tuple[int, str]] = field(default_factory=list)
    ended: bool = False

    def text(self, *names: str) -> str:
        """The values of these keywords, with a bar between."""
        return " | ".join(value for key, value in self.keywords if key in names)

    def number(self, name: str) -> float:
        return number(dict(self.keywords).get(name, ""))


def is_cgats(text: str) -> bool:
    return bool(re.search(r"^[ \t]*BEGIN_DATA_FORMAT\b", text[:200_000], re.I | re.M))


def tables_of(text: str) -> list[Table]:
    check_lines(text)
    tables, state = [Table()], "keywords"
    for line_number, line in enumerate(lines_of(text), start=1):
        table, start = tables[-1], line.lstrip()[:8].upper()
        if not start or start[0] == "#":
            table.comments += [line] if start and len(table.comments) < 200 else []
            continue
        if state == "data" and start != "END_DATA":
            table.lines.append((line_number, line))
            continue
        first, *rest = _tokens(line) or [""]
        keyword = first.upper()
        if keyword == "BEGIN_DATA":
            state = "data"
        elif keyword == "END_DATA":
            table.ended, state = True, "keywords"
            tables.append(Table())
        elif keyword == "BEGIN_DATA_FORMAT" or state == "format":
            names = [first, *rest]
            table.fields += [name for name in names if not name.upper().endswith("DATA_FORMAT")]
            state = "keywords" if names[-1].upper() == "END_DATA_FORMAT" else "format"
        else:
            table.keywords.append((keyword.rstrip(":"), " ".join(rest)))
    check_size(sum(len(t.lines) for t in tables), sum(len(t.lines) * len(t.fields) for t in tables))
    return [table for table in tables if table.fields or table.lines]


def _tokens(line: str) -> list[str]:
    if '"' not in line and "#" not in line and "'" not in line:
        return line.split()
    return [
        bare or single or double.replace('""', '"')
        for double, single, comment, bare in _TOKEN.findall(line)
        if not comment
    ]


def cells_of(line: str, width: int) -> list[str]:
    """Where tabs part the fields, a name may hold spaces without quotes, and a cell be empty."""
    cells = _tokens(line)
    if len(cells) != width and "\t" in line:
        found = _TAB_TOKEN.findall(line.strip(" "))
        cells = [bare.strip() or quoted.replace('""', '"') for quoted, bare in found]
        while len(cells) > width and not cells[-1]:
            cells.pop()
    return cells
