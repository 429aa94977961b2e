"""The columns that a table's roles select: its colours, its names and its other labels."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from shikisa.errors import ShikisaError
from shikisa.files.options import SPACES
from shikisa.files.tables.headings import Source, band_source, source_at
from shikisa.files.tables.roles import COORDINATE_ROLES, HUE_FAMILY, LABEL_ROLES, OF_STANDARD
from shikisa.text import message


@dataclass(frozen=True)
class Selection:
    """A row takes the first of ``colours`` that it fills. ``standard`` is a pair's other half.

    ``found`` has every set of colours in the table, read or not.
    """

    found: tuple[Source, ...]
    colours: tuple[Source, ...]
    standard: Source | None
    names: tuple[int, ...]
    labels: dict[str, int]

    @property
    def read(self) -> tuple[Source, ...]:
        return (*self.colours, *filter(None, [self.standard]))

    @property
    def name(self) -> int | None:
        return next(iter(self.names), None)

    def roles(self, width: int) -> tuple[str, ...]:
        """Return each column's role."""
        roles = dict.fromkeys(self.names, "name")
        roles |= {column: role for role, column in self.labels.items() if column not in roles}
        for source in self.read:
            prefix = OF_STANDARD if source is self.standard else ""
            own = zip(source.columns, _roles_of(source), strict=True)
            roles |= {column: prefix + role for column, role in own}
        return tuple(roles.get(column, "") for column in range(width))


def _roles_of(source: Source) -> list[str]:
    if source.space == "spectrum":
        return ["band"] * len(source.columns)
    roles = list(COORDINATE_ROLES.get(source.space, ["notation"]))
    if len(source.columns) == 4:
        roles.insert(1, HUE_FAMILY)
    return roles


def selected_by(roles: Sequence[str], header: list[str], found: Sequence[Source]) -> Selection:
    """Select the columns that have roles. Nothing is guessed."""
    if any(role in ("wavelength", "spectrum") for role in roles):
        raise ShikisaError("roles_direction")

    def known(source: Source) -> Source:
        """A set that the headings name has its condition and its mode from them."""
        same = (each for each in found if each.space == source.space)
        match = next((each for each in same if set(each.columns) == set(source.columns)), None)
        if match is None:
            return source
        return match if match.wavelengths else replace(match, columns=source.columns)

    colours = sorted(_sources(roles, header, ""), key=lambda each: SPACES.index(each.space))
    standards = list(_sources(roles, header, OF_STANDARD))
    if not colours or len(standards) > 1:
        raise ShikisaError("roles_colour")
    labels = {role: _only(roles, role) for role in LABEL_ROLES if role in roles and role != "name"}
    names = tuple(column for column, role in enumerate(roles) if role == "name")
    standard = known(standards[0]) if standards else None
    return Selection(tuple(found), tuple(map(known, colours)), standard, names, labels)


def _sources(roles: Sequence[str], header: list[str], prefix: str) -> Iterator[Source]:
    if bands := [column for column, role in enumerate(roles) if role == f"{prefix}band"]:
        yield band_source(header, bands)
    for space, own in (COORDINATE_ROLES | {"notation": ["notation"]}).items():
        wanted = [prefix + role for role in own]
        if space == "munsell" and prefix + HUE_FAMILY in roles:
            wanted.insert(1, prefix + HUE_FAMILY)
        missing = tuple(re.sub(r".*\.", "", role) for role in wanted if role not in roles)
        if not missing:
            yield source_at(header, space, [_only(roles, role) for role in wanted])
        elif len(missing) < len(wanted):
            raise ShikisaError("roles_missing", space=message(f"source.{space}"), missing=missing)


def _only(roles: Sequence[str], role: str) -> int:
    columns = [column for column, own in enumerate(roles) if own == role]
    if len(columns) > 1:
        raise ShikisaError("roles_repeated", first=columns[0] + 1, second=columns[1] + 1)
    return columns[0]
