"""The syntax of CGATS.17: keywords, a list of fields, and lines of data, for each table."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from shikisa.files.size_limits import check_lines, check_size
from shikisa.files.tables.grid import Grid, Line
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
    keyword_lines: list[int] = field(default_factory=list)
    fields_line: int = 1

    def text(self, *names: str) -> str:
        """The values of these keywords, with a bar between."""
        return " | ".join(value for key, value in self.keywords if key in names)

    def number(self, name: str) -> float:
        return number(dict(self.keywords).get(name, ""))

    @property
    def header(self) -> list[str]:
        """The fields. RGB_R is a device's signal and never sRGB, so it is renamed."""
        return [
            f"DEVICE_{name.upper().replace('_', '')}" if name.upper().startswith("RGB_") else name
            for name in self.fields
        ]

    def grid_lines(self) -> Iterator[Line]:
        for line_number, (key, value) in zip(self.keyword_lines, self.keywords, strict=False):
            if line_number < self.fields_line:
                yield line_number, [f"{key} {value}"]
        yield self.fields_line, self.header
        for line_number, line in self.lines:
            yield line_number, cells_of(line, len(self.fields))


def cgats_grids(text: str) -> list[Grid]:
    """Return the first table as it stands, under its keywords."""
    return [Grid("CGATS", table.grid_lines) for table in tables_of(text)[:1]]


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
            if not table.fields:
                table.fields_line = line_number
            table.fields += [name for name in names if not name.upper().endswith("DATA_FORMAT")]
            state = "keywords" if names[-1].upper() == "END_DATA_FORMAT" else "format"
        else:
            table.keywords.append((keyword.rstrip(":"), " ".join(rest)))
            table.keyword_lines.append(line_number)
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
