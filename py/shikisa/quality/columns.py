"""The columns of a batch's result: one record for each. Their names are public."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import TypeAlias

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.spaces import Lab_to_LCh, XYZ_to_Hunter, XYZ_to_Luv, XYZ_to_xyY
from shikisa.colorimetry.srgb import XYZ_to_sRGB, in_gamut, to_hex
from shikisa.colorimetry.whiteness import whiteness_and_tint, yellowness
from shikisa.difference.nearest import nearest_soil_chips
from shikisa.munsell.contrast import soil_contrast
from shikisa.munsell.names import iscc_nbs_name, soil_name
from shikisa.munsell.notation import format_rows
from shikisa.quality.averaging import Repeats
from shikisa.quality.judgement import Batch
from shikisa.quality.remarks import failed_limits, row_notes, verdicts
from shikisa.text import translate

# Numbers are an array, with NaN for none; anything else is text.
Cells: TypeAlias = Array | list[str]


@dataclass(frozen=True)
class Rows:
    """Some rows of a batch, with what several columns share worked out once."""

    batch: Batch
    at: Array
    language: str

    @cached_property
    def indices(self) -> list[int]:
        indices: list[int] = self.at.tolist()
        return indices

    @cached_property
    def lab(self) -> Array:
        return self.batch.lab.take(self.at, axis=0)

    @cached_property
    def XYZ(self) -> Array:
        return self.batch.samples.colours.XYZ.take(self.at, axis=0)

    @cached_property
    def hvc(self) -> Array:
        return self.batch.samples.colours.hvc.take(self.at, axis=0)

    @cached_property
    def lch(self) -> Array:
        return Lab_to_LCh(self.lab)

    @cached_property
    def xyY(self) -> Array:
        return XYZ_to_xyY(self.XYZ, self.batch.viewing.white)

    @cached_property
    def luv(self) -> Array:
        return XYZ_to_Luv(self.XYZ, self.batch.viewing.white)

    @cached_property
    def hunter(self) -> Array:
        return XYZ_to_Hunter(self.XYZ, self.batch.viewing.white)

    @cached_property
    def rgb(self) -> Array:
        return XYZ_to_sRGB(self.XYZ, self.batch.viewing.white)

    @cached_property
    def standard_lab(self) -> Array:
        return self.batch.standard_lab.take(self.at, axis=0)

    @cached_property
    def soil_chips(self) -> tuple[list[str], Array]:
        return nearest_soil_chips(self.hvc)

    @cached_property
    def contrast(self) -> list[str]:
        standards = self.batch.standards
        assert standards
        own = standards.for_each_row(standards.hvc)[self.at]
        classes: list[str] = soil_contrast(own, self.hvc).tolist()
        return classes

    @cached_property
    def whiteness(self) -> tuple[Array, Array, Array]:
        """Whiteness, tint and yellowness."""
        viewing = self.batch.viewing
        return *whiteness_and_tint(self.XYZ, viewing), yellowness(self.XYZ, viewing)

    @cached_property
    def repeats(self) -> Repeats:
        assert self.batch.repeats
        return Repeats(*(each[self.at] for each in self.batch.repeats))

    def pick(self, cells: Sequence[str]) -> list[str]:
        return [cells[row] for row in self.indices]

    def repeat(self, text: str) -> list[str]:
        return [text] * len(self.at)

    def where_known(self, cells: Array | list[str]) -> list[str]:
        """Blank in the rows that have no colour."""
        kept: list[str] = np.where(np.isfinite(self.lab[:, 0]), cells, "").tolist()
        return kept


@dataclass(frozen=True)
class Column:
    """``decimals`` is for CSV and CGATS. ``cgats`` is its name there, if the standard has one."""

    name: str
    cells: Callable[[Rows], Cells]
    applies: Callable[[Batch], bool] = lambda _batch: True
    decimals: int = 4
    cgats: str | None = None


def _errors(rows: Rows) -> list[str]:
    errors, located = rows.batch.errors, rows.batch.samples.located
    return [
        translate(located(row, errors[row]), rows.language) if row in errors else ""
        for row in rows.indices
    ]


def _notes(rows: Rows) -> list[str]:
    notes, cells = row_notes(rows.batch, rows.at), []
    # Neighbouring rows mostly share their notes, so each run of them is translated once.
    for own, run in groupby(notes):
        cells += [" ".join(translate(note, rows.language) for note in own)] * len(list(run))
    return cells


def _failed_limits(rows: Rows) -> list[str]:
    return [translate(own, rows.language) for own in failed_limits(rows.batch, rows.at)]


def _roles(rows: Rows) -> list[str]:
    assert rows.batch.standards
    marks = rows.batch.standards.is_standard[rows.at].tolist()
    return ["standard" if is_standard else "sample" for is_standard in marks]


def _standard_names(rows: Rows) -> list[str]:
    assert rows.batch.standards
    names = [*rows.batch.standards.names, ""]  # a row with no standard has the index -1
    return [names[index] for index in rows.batch.standards.of_row[rows.at].tolist()]


def _second_delta_e(rows: Rows) -> Array:
    assert rows.batch.second
    return rows.batch.second[1].take(rows.at)


def _second_illuminant(rows: Rows) -> list[str]:
    assert rows.batch.second
    return rows.repeat(rows.batch.second[0].illuminant)


def _has_standards(batch: Batch) -> bool:
    return batch.standards is not None


def _has_pairs(batch: Batch) -> bool:
    return batch.standards is not None and batch.standards.origin == "pairs"


def _has_named_standards(batch: Batch) -> bool:
    return _has_standards(batch) and not _has_pairs(batch)


def _has_second_light(batch: Batch) -> bool:
    return batch.second is not None


def _has_limits(batch: Batch) -> bool:
    return batch.has_limits


def _has_axis_limits(batch: Batch) -> bool:
    return bool(batch.limits.axes)


def _is_averaged(batch: Batch) -> bool:
    return batch.check.average


def _is_soil(batch: Batch) -> bool:
    return batch.check.soil


def _is_white(batch: Batch) -> bool:
    return batch.check.whiteness


COLUMNS = (
    Column("name", lambda r: r.pick(r.batch.samples.names), cgats="SAMPLE_NAME"),
    Column("L", lambda r: r.lab[:, 0], cgats="LAB_L"),
    Column("a", lambda r: r.lab[:, 1], cgats="LAB_A"),
    Column("b", lambda r: r.lab[:, 2], cgats="LAB_B"),
    Column("munsell", lambda r: format_rows(r.hvc)),
    Column("delta_e", lambda r: r.batch.parts[0, r.at]),
    Column("verdict", lambda r: verdicts(r.batch, r.at)),
    Column("error", _errors),
    Column("illuminant", lambda r: r.repeat(r.batch.viewing.illuminant)),
    Column("observer", lambda r: np.full(len(r.at), r.batch.viewing.observer), decimals=0),
    Column("delta_lightness", lambda r: r.batch.parts[1, r.at], _has_standards),
    Column("delta_chroma", lambda r: r.batch.parts[2, r.at], _has_standards),
    Column("delta_hue", lambda r: r.batch.parts[3, r.at], _has_standards),
    Column("delta_L", lambda r: r.lab[:, 0] - r.standard_lab[:, 0], _has_standards),
    Column("delta_a", lambda r: r.lab[:, 1] - r.standard_lab[:, 1], _has_standards),
    Column("delta_b", lambda r: r.lab[:, 2] - r.standard_lab[:, 2], _has_standards),
    Column("delta_e_second", _second_delta_e, _has_second_light),
    Column("second_illuminant", _second_illuminant, _has_second_light),
    Column("formula", lambda r: r.repeat(r.batch.formula), _has_standards),
    Column("tolerance", lambda r: np.full(len(r.at), r.batch.tolerance, float), _has_standards),
    Column("standard_L", lambda r: r.standard_lab[:, 0], _has_pairs),
    Column("standard_a", lambda r: r.standard_lab[:, 1], _has_pairs),
    Column("standard_b", lambda r: r.standard_lab[:, 2], _has_pairs),
    Column("role", _roles, _has_named_standards),
    Column("standard", _standard_names, _has_named_standards),
    Column("C", lambda r: r.lch[:, 1], cgats="LAB_C"),
    Column("h", lambda r: r.lch[:, 2], cgats="LAB_H"),
    Column("X", lambda r: r.XYZ[:, 0], cgats="XYZ_X"),
    Column("Y", lambda r: r.XYZ[:, 1], cgats="XYZ_Y"),
    Column("Z", lambda r: r.XYZ[:, 2], cgats="XYZ_Z"),
    Column("x", lambda r: r.xyY[:, 0], decimals=5, cgats="XYY_X"),
    Column("y", lambda r: r.xyY[:, 1], decimals=5, cgats="XYY_Y"),
    Column("u", lambda r: r.luv[:, 1], cgats="LUV_U"),
    Column("v", lambda r: r.luv[:, 2], cgats="LUV_V"),
    Column("hunter_L", lambda r: r.hunter[:, 0]),
    Column("hunter_a", lambda r: r.hunter[:, 1]),
    Column("hunter_b", lambda r: r.hunter[:, 2]),
    Column("hex", lambda r: r.where_known(to_hex(r.rgb))),
    Column("in_srgb", lambda r: r.where_known(np.where(in_gamut(r.rgb), "yes", "no"))),
    Column("iscc_nbs_name", lambda r: iscc_nbs_name(r.hvc).tolist()),
    Column("soil_name", lambda r: soil_name(r.hvc).tolist()),
    Column("note", _notes),
    Column(
        "line",
        lambda r: np.array([r.batch.samples.readings.places[row] for row in r.indices]),
        decimals=0,
    ),
    Column(
        "spectral_quantity",
        lambda r: r.pick(r.batch.samples.quantities),
        lambda batch: bool(batch.samples.quantities),
    ),
    Column(
        "measurement_mode",
        lambda r: r.pick(r.batch.samples.readings.modes),
        lambda batch: any(batch.samples.readings.modes),
    ),
    Column("failed_limits", _failed_limits, _has_limits),
    Column("limits", lambda r: r.repeat(str(r.batch.limits)), _has_limits),
    Column("delta_C", lambda r: r.batch.differences["dC"][r.at], _has_axis_limits),
    Column("delta_H", lambda r: r.batch.differences["dH"][r.at], _has_axis_limits),
    Column("readings", lambda r: r.repeats.counts, _is_averaged, decimals=0),
    Column("spread", lambda r: r.repeats.spread, _is_averaged),
    Column("soil_chip", lambda r: r.soil_chips[0], _is_soil),
    Column("soil_chip_delta_e", lambda r: r.soil_chips[1], _is_soil),
    Column("soil_contrast", lambda r: r.contrast, lambda b: _is_soil(b) and _has_standards(b)),
    Column("whiteness", lambda r: r.whiteness[0], _is_white),
    Column("tint", lambda r: r.whiteness[1], _is_white),
    Column("yellowness", lambda r: r.whiteness[2], _is_white),
)
