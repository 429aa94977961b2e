"""What the fields and keywords of CGATS.17, IT8.7 and Argyll's files mean."""

import re
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from shikisa.errors import ShikisaError
from shikisa.files.contents import Contents, joined
from shikisa.files.formats.cgats_tables import Table, cells_of, tables_of
from shikisa.files.options import ReadOptions
from shikisa.files.size_limits import check_size
from shikisa.files.tables.by_rows import TableStatements, contents_of
from shikisa.files.tables.grid import Line
from shikisa.files.tables.headings import Source, named_sources
from shikisa.files.tables.selection import Selection
from shikisa.files.tables.sheet import Sheet
from shikisa.files.tables.sniffing import colour_sources
from shikisa.files.tables.suggesting import suggest, with_labels
from shikisa.files.text.declared import Declaration, declared_by, declared_by_white, declared_in
from shikisa.files.text.quantities import Unit, unit_in
from shikisa.samples.modes import mode_in
from shikisa.text import message

_COORDINATES = {
    "lab": ("LAB_L", "LAB_A", "LAB_B"),
    "lch": ("LAB_L", "LAB_C", "LAB_H"),
    "xyz": ("XYZ_X", "XYZ_Y", "XYZ_Z"),
    "xyy": ("XYY_X", "XYY_Y", "XYY_CAPY"),
}
# Fields that the standard defines. Any other is a writer's own, and is read as a table's heading.
_STANDARD_FIELD = re.compile(r"(?:LAB|XYZ|XYY|STDEV|MEAN|CMYK?|D|\dCLR|DEVICE)_.*")
_BAND_VALUES = ("SPECTRAL_PCT", "SPECTRAL_DEC")
_HELPER_KEYWORDS = ("DENSITY_EXTREME_VALUES", "DEVICE_COMBINATION_VALUES")
_MODE_KEYWORDS = (
    *("MEASUREMENT_SOURCE", "MEASUREMENT_CONDITION", "MEASUREMENT_MODE", "MEASUREMENT_GEOMETRY"),
    *("MEASUREMENT_TYPE", "SPECULAR", "SPECULAR_COMPONENT", "FILTER"),
)


def read_cgats(text: str, options: ReadOptions) -> Contents:
    """Tables that hold colours are joined; others, such as calibration curves, are named."""
    identifier = "".join(text[:200].upper().split()[:1])
    tables, parts, skipped = tables_of(text), [], []
    for count, table in enumerate(tables, start=1):
        sheet = sheet_of(table)
        sources = _sources(sheet.header)
        if count > 1 and table.text(*_HELPER_KEYWORDS):
            skipped.append(message("note.helper_table", table=count))
        elif len(tables) > 1 and not colour_sources(sheet, sources):
            skipped.append(message("note.table_skipped", table=count))
        elif len(sheet):
            given = {key for key, _ in table.keywords}
            table.keywords += [each for each in tables[0].keywords if each[0] not in given]
            parts.append(_readings(sheet, sources, table, identifier, options))
    if not parts:
        raise ShikisaError("device_values" if skipped else "no_rows")
    contents = joined(parts)
    contents.default_condition = "D50", 2
    contents.notes += skipped
    if identifier in ("CTI1", "CTI2"):
        contents.notes.append(message("note.expected_values"))
    return contents


def _readings(
    sheet: Sheet, sources: list[Source], table: Table, identifier: str, options: ReadOptions
) -> Contents:
    stated = TableStatements(
        _declared(table), _unit(table, identifier), mode_in(table.text(*_MODE_KEYWORDS))
    )
    spaces = {source.space for source in sources}
    if stated.unit.quantity == "emission" and "spectrum" not in spaces and not options.quantity:
        raise ShikisaError("light")
    if identifier == "CTI3" and spaces - {"spectrum"}:
        # Argyll's Lab is relative to D50, whatever light its XYZ is under.
        if stated.declared.illuminants not in ((), ("D50",)) and "xyz" in spaces:
            sources = [source for source in sources if source.space not in ("lab", "lch")]
        stated = replace(stated, declared=stated.declared.otherwise(Declaration(("D50",), ("2",))))
    return contents_of(sheet, _selection(sheet, sources, options), options, stated)


def _selection(sheet: Sheet, sources: list[Source], options: ReadOptions) -> Selection:
    found = colour_sources(sheet, sources)
    if found or options.columns or options.space:
        return suggest(sheet, found, options)
    if sheet.faults:  # each row's own error says more
        return with_labels(sheet, Selection((), (), None, (), {}), options)
    if any(re.match(r"DEVICE_|CMY|\dCLR", name.upper()) for name in sheet.header):
        raise ShikisaError("device_values")
    return suggest(sheet, found, options)


def sheet_of(table: Table) -> Sheet:
    """RGB_R is a device's signal and never sRGB, so it is renamed for any later reader too."""
    header = [
        f"DEVICE_{name.upper().replace('_', '')}" if name.upper().startswith("RGB_") else name
        for name in table.fields
    ]
    sheet, width = Sheet("CGATS", header), len(header)

    def lines() -> Iterator[Line]:
        for line_number, line in table.lines:
            cells = cells_of(line, width)
            if len(cells) != width:
                fault = ShikisaError("row_width", cells=len(cells), columns=width)
                sheet.faults[line_number] = fault.text
            yield line_number, cells

    sheet.extend(lines())
    if table.text("ORIGINATOR") == "Shikisa":
        sheet.columns = [[_as_we_wrote_it(cell) for cell in cells] for cells in sheet.columns]
    promised = table.number("NUMBER_OF_SETS")
    if not np.isnan(promised) and promised != len(sheet):
        sheet.notes.append(message("note.sets", promised=promised, found=len(sheet)))
    elif not table.ended:
        sheet.notes.append(message("note.cut_short"))
    return _true_wavelengths(_with_pairs_spread(sheet), table)


def _as_we_wrote_it(cell: str) -> str:
    """Undo what the export does for Little CMS, which takes no empty string and no escape."""
    return (
        re.sub("&(quot|amp);", lambda m: '"' if m[1] == "quot" else "&", cell)
        if cell != " "
        else ""
    )


def _with_pairs_spread(sheet: Sheet) -> Sheet:
    """SPECTRAL_NM, SPECTRAL_PCT pairs as a column for each wavelength."""
    upper = [name.upper() for name in sheet.header]
    pairs = [
        n
        for n in range(len(upper) - 1)
        if upper[n] == "SPECTRAL_NM" and upper[n + 1] in _BAND_VALUES
    ]
    bands: dict[str, list[str]] = {}
    for at in pairs:
        for row, nm in enumerate(sheet.numbers(at).tolist()):
            heading = f"{upper[at + 1]}_{nm:g}"
            if heading not in bands:
                check_size(0, len(bands) * len(sheet))
                bands[heading] = [""] * len(sheet)
            bands[heading][row] = sheet.columns[at + 1][row]
    if not bands:
        return sheet
    spread = {*pairs, *(at + 1 for at in pairs)}
    kept = [at for at in range(len(upper)) if at not in spread]
    header, columns = [sheet.header[at] for at in kept], [sheet.columns[at] for at in kept]
    return replace(
        sheet, header=[*header, *bands], columns=[*columns, *bands.values()], _numbers={}
    )


def _true_wavelengths(sheet: Sheet, table: Table) -> Sheet:
    """Argyll rounds its wavelength labels; its keywords give the true grid."""
    first, last, bands = (table.number(f"SPECTRAL_{k}") for k in ("START_NM", "END_NM", "BANDS"))
    for source in named_sources(sheet.header):
        if source.space == "spectrum" and len(source.columns) == bands:
            true = np.linspace(first, last, len(source.columns))
            for column, nm, label in zip(source.columns, true, source.wavelengths, strict=True):
                if 1e-6 < abs(nm - label) <= 1:
                    sheet.header[column] = f"SPEC_{nm:.4f}"
    return sheet


def _sources(header: list[str]) -> list[Source]:
    upper = [name.upper() for name in header]
    standard = [
        Source(space, tuple(map(upper.index, fields)))
        for space, fields in _COORDINATES.items()
        if set(fields) <= set(upper)
    ]
    own = ["" if _STANDARD_FIELD.fullmatch(name.upper()) else name for name in header]
    return standard + named_sources(own)


def _declared(table: Table) -> Declaration:
    """The keywords about the sums; a white point; the instrument's lamp; and last, any remark."""
    named = [
        (key, value)
        for key, value in table.keywords
        if re.fullmatch("ILLUMINA(?:NT|TION)(?:_NAME)?", key)
    ]
    sums = [
        f"{key} {value}" for key, value in table.keywords if re.match("OBSERVER|WEIGHTING_F", key)
    ]
    lights = [name for _, value in named for name in declared_by(value).illuminants]
    mentioned = declared_in(" | ".join([*sums, *(value for _, value in named)]))
    for weighting in re.findall(
        r"ILLUMINANT\s*,\s*([^|]+)", table.text("WEIGHTING_FUNCTION"), re.I
    ):
        lights += declared_by(weighting).illuminants
    lamp = re.sub(r"Filter=\S*", "", table.text("MEASUREMENT_SOURCE"), flags=re.IGNORECASE)
    remarks = " | ".join([table.text("DESCRIPTOR", "FILE_DESCRIPTOR"), *table.comments])
    return (
        Declaration(tuple(dict.fromkeys(lights)))
        .otherwise(mentioned)
        .otherwise(declared_by_white(table.text("ILLUMINANT_WHITE_POINT_XYZ")))
        .otherwise(declared_by_white(table.text("APPROX_WHITE_POINT")))
        .otherwise(declared_in(lamp))
        .otherwise(declared_in(remarks[:5000]))
    )


def _unit(table: Table, identifier: str) -> Unit:
    scale = {100.0: "percent", 1.0: "fraction"}.get(table.number("SPECTRAL_NORM"))
    kind = table.text("MEAS_TYPE", "MEASUREMENT_TYPE", "MEASUREMENT_MODE")
    quantity = "emission" if "AMBIENT" in kind.upper() else unit_in(kind).quantity
    is_display = table.text("DEVICE_CLASS").upper() in ("DISPLAY", "EMISINPUT")
    # Argyll's SPECT file is a light. colord also keeps sets of named surfaces in that form.
    is_named_set = len(table.lines) > 1 and {"SAMPLE_ID", "SAMPLE_NAME"} & set(table.fields)
    is_light_file = identifier == "CCSS" or (identifier == "SPECT" and not is_named_set)
    is_light = is_light_file or is_display or table.text("LUMINANCE_XYZ_CDM2")
    return Unit(quantity or ("emission" if is_light else None), scale)
