"""``Contents`` from spectra that run down the page: a column of wavelengths, then their values."""

from collections import defaultdict

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.spectrum import is_visible
from shikisa.errors import ShikisaError
from shikisa.files.contents import Contents, Entry, collect
from shikisa.files.tables.blocks import NAME_KEY, Block, is_only_a_unit, unit_of
from shikisa.files.tables.by_rows import modes_in_names
from shikisa.files.tables.other_lines import skipped_note
from shikisa.files.tables.wavelengths import in_order, scans
from shikisa.files.text.declared import declared_in_lines
from shikisa.files.text.quantities import Unit, unit_in, unit_of_file
from shikisa.files.text.words import key_and_value
from shikisa.notation.numbers import is_missing, number
from shikisa.samples.modes import combined, mode_in
from shikisa.text import Text, message, quote

# The labels on a scan's lines, and which lines those are.
_Scan = tuple[tuple[str, ...], Array]


def read_block(block: Block) -> Contents:
    """Read a block by its roles. Each spectrum takes the nearest wavelengths to its left."""
    axes = block.columns("wavelength")
    nm = {axis: block.nanometres(axis) for axis in axes}
    labels = [block.cells[column] for column in block.columns("name")]
    found = {axis: _labelled_scans(nm[axis], labels) for axis in axes}
    used = np.zeros(len(block.lines), bool)
    for _, points in (scan for own in found.values() for scan in own):
        used[points] = True
    unused = [block.lines[at] for at in np.flatnonzero(~used).tolist()]
    footers = ["\t".join(row[:20]).strip() for _, row in unused[:400]]
    whole = block.unit.otherwise(unit_of_file(block.titles, footers))
    spectra = block.columns("spectrum")
    samples = []
    for column, unit in zip(spectra, block.units(spectra), strict=True):
        axis = axes[max(int(np.searchsorted(axes, column)) - 1, 0)]
        varies = [len(set(cells)) > 1 for cells in zip(*(k for k, _ in found[axis]), strict=True)]
        for key, points in found[axis]:
            sample = _sample(block, column, key, varies)
            sample.unit = sample.unit.otherwise(unit)
            _add_spectrum(sample, block, nm[axis], points)
            sample.unit = sample.unit.otherwise(whole)
            samples.append(sample)
    title = (block.name or _title_name(block.titles)) if len(samples) == 1 else ""
    for sample in samples:
        sample.name = sample.name or title or f"column {sample.place}"
    contents = collect(block.format, samples)
    contents.by_columns = True
    if not any(contents.modes):
        contents.modes = modes_in_names(contents.names)
    contents.declared = declared_in_lines(block.titles)
    contents.skipped = [line for line, _ in unused]
    contents.notes = _left_out(block, used) + ([skipped_note(contents.skipped)] if unused else [])
    return contents


def _left_out(block: Block, used: Array) -> list[Text]:
    first_axis = block.roles.index("wavelength")
    others = [at for at in block.columns("") if at > first_axis]
    left_out = tuple(
        quote(" ".join(block.words(column)), 30) or f"column {column + 1}"
        for column in others
        if np.isfinite(block.numbers(column)[used]).any()
    )
    return [message("note.columns_skipped", columns=left_out[:12])] if left_out else []


def _labelled_scans(nm: Array, labels: list[list[str]]) -> list[_Scan]:
    """In a long table, a name or a mode on each line says which scan the line belongs to."""
    points = np.flatnonzero(np.isfinite(nm))
    groups: dict[tuple[str, ...], list[int]] = defaultdict(list)
    for at in points.tolist() if labels else ():
        groups[tuple(cells[at].strip() for cells in labels)].append(at)
    if len(groups) > 1 and len(set(nm[points].tolist())) > 0.6 * len(points):
        # One scan, so its label is a detector or a lamp; unless it changes what is measured.
        words = {word for key in groups for word in key}
        if len({unit_in(word, symbols=len(word) > 1).quantity for word in words} - {None}) > 1:
            raise ShikisaError("quantity_changes")
        groups.clear()
    if not groups:
        return [((), scan) for scan in scans(nm)]
    return [
        (key, np.array(members)[scan])
        for key, members in groups.items()
        for scan in scans(nm[members])
    ]


def _is_headed_by_units(block: Block) -> bool:
    """Tell whether the headings say only what is measured. Beside "Abs B", "Abs A" is a name."""
    spectra = block.columns("spectrum")[:50]
    lowest = (word for column in spectra for word in block.words(column)[-1:])
    return bool(block.units(spectra)[0].quantity) and all(map(is_only_a_unit, lowest))


def _sample(block: Block, column: int, key: tuple[str, ...], varies: list[bool]) -> Entry:
    """Name a scan from its column's headings, or in a long table from the labels on its lines."""
    words = block.words(column)
    sample = Entry("", column + 1)
    labels = list(filter(None, key))
    if not labels:
        names = [word for word in words if not is_only_a_unit(word)]
        if not names and words != ["%"] and not _is_headed_by_units(block):
            names = words
        sample.name = next(iter(names), "")
        return sample
    sample.unit = unit_of(labels, symbols=len(labels[-1]) > 1)
    sample.mode = combined(*(label for label in labels if mode_in(label) == label))
    names = [label for label in labels if not is_only_a_unit(label) and mode_in(label) != label]
    names = names or [label for label in labels if len(label) == 1] or labels[: not sample.unit[0]]
    # A number after the name counts its readings, so it stays out of the name.
    varying = {label for label, own in zip(key, varies, strict=True) if own}
    further = [name for name in names[1:] if name in varying and np.isnan(number(name))]
    if words and not is_only_a_unit(words[0]) and words[0].lower() != "value":
        further.append(words[0])
    sample.name = " ".join([*names[:1], *further])
    headings = (" ".join(block.above(at)) or f"column {at + 1}" for at in block.columns("name"))
    sample.columns = dict(zip(headings, key, strict=True)) if len(key) > 1 else {}
    return sample


def _title_name(titles: list[str]) -> str:
    named = (value for key, value in map(key_and_value, titles) if NAME_KEY.fullmatch(key))
    return next(filter(None, named), "")


def _add_spectrum(sample: Entry, block: Block, nm: Array, points: Array) -> None:
    cells = block.cells[sample.place - 1]
    if "%" in cells[points[0]]:
        sample.unit = sample.unit.otherwise(Unit(scale="percent"))
    values = block.numbers(sample.place - 1)[points]
    for at in points[np.isnan(values) & is_visible(nm[points])].tolist():
        if not is_missing(cells[at]):
            sample.error = ShikisaError("cell", value=quote(cells[at]), column=f"{nm[at]:g}nm").text
            return
    # The USGS marks a missing reading with -1.23e34.
    sample.spectrum = in_order(nm[points], np.where(values < -1e30, np.nan, values))
