"""Files of [SECTION] headings and KEY=value lines, as Datacolor's and X-Rite's are."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from shikisa.files.size_limits import check_lines
from shikisa.files.text.words import lines_of
from shikisa.munsell.notation import tidy

_LINES_A_SAMPLE = 5


@dataclass
class Section:
    """The title and the keys are in upper case. ``entries`` are line, key and value."""

    title: str
    line: int
    entries: list[tuple[int, str, list[str]]] = field(default_factory=list)

    def all(self, key: str) -> list[tuple[int, str]]:
        return [(line, " ".join(parts).strip()) for line, own, parts in self.entries if own == key]

    @property
    def values(self) -> dict[str, str]:
        return {key: " ".join(parts).strip() for _, key, parts in self.entries}


def sections(text: str) -> Iterator[Section]:
    check_lines(text, _LINES_A_SAMPLE)
    section = Section("", 0)
    for line_number, line in enumerate(lines_of(text), start=1):
        start = line.lstrip()[:1]
        if start == "[" and "]" in line:
            yield section
            section = Section(tidy(line.partition("]")[0]).strip("[ ").upper(), line_number)
        elif "=" in line:
            key, _, value = line.partition("=")
            section.entries.append((line_number, tidy(key).upper(), [value]))
        elif section.entries and start not in "#;":
            section.entries[-1][2].append(line)  # a long list of readings runs on over lines
    yield section
