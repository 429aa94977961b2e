"""The columns of a batch's result: one record for each. Their names are public."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.spaces import Lab_to_LCh, XYZ_to_Hunter, XYZ_to_Luv, XYZ_to_xyY
from shikisa.colorimetry.srgb import XYZ_to_sRGB, in_gamut, to_hex
from shikisa.colorimetry.whiteness import whiteness, yellowness
from shikisa.difference.nearest import nearest_soil_chips
from shikisa.files.writing.columns import Cells
from shikisa.munsell.contrast import soil_contrast
from shikisa.munsell.names import iscc_nbs_name, soil_name
from shikisa.munsell.notation import format_rows
from shikisa.quality.averaging import Repeats
from shikisa.quality.remarks import failed_limits, runs_of_notes, verdicts
from shikisa.quality.standards import RunnersUp, Standards
from shikisa.text import translate

if TYPE_CHECKING:
    from shikisa.quality.judgement import Judgement


@dataclass
class Rows:
    """Some rows of a batch, with what several columns share worked out once."""

    batch: Judgement
    at: Array
    language: str

    def __post_init__(self) -> None:
        self.labels = self.batch.samples.labels
        self.lab = self.batch.samples.lab[self.at]
        self.XYZ = self.batch.samples.XYZ[self.at]
        self.hvc = self.batch.samples.hvc[self.at]
        white = self.batch.condition.white
        self.lch = Lab_to_LCh(self.lab)
        self.xyY = XYZ_to_xyY(self.XYZ, white)
        self.luv = XYZ_to_Luv(self.XYZ, white)
        self.hunter = XYZ_to_Hunter(self.XYZ, white)
        self.rgb = XYZ_to_sRGB(self.XYZ, white)

    @property
    def standards(self) -> Standards:
        assert self.batch.standards
        return self.batch.standards

    @property
    def runners_up(self) -> RunnersUp:
        assert self.standards.runners_up
        return self.standards.runners_up

    @property
    def repeats(self) -> Repeats:
        assert self.batch.repeats
        return self.batch.repeats

    @cached_property
    def soil_chips(self) -> tuple[list[str], Array]:
        return nearest_soil_chips(self.hvc)

    @cached_property
    def standard_hvc(self) -> Array:
        hvc: Array = self.standards.for_each_row(self.standards.samples.hvc)[self.at]
        return hvc

    @cached_property
    def contrast(self) -> list[str]:
        classes: list[str] = soil_contrast(self.standard_hvc, self.hvc).tolist()
        return classes

    @cached_property
    def whiteness(self) -> tuple[Array, Array, Array]:
        """Whiteness, tint and yellowness."""
        light = self.batch.condition.illuminant
        observer = self.batch.condition.observer
        return *whiteness(self.XYZ, light, observer), yellowness(self.XYZ, light, observer)

    def pick(self, cells: Array) -> list[str]:
        picked: list[str] = cells[self.at].tolist()
        return picked

    def repeat(self, text: str) -> list[str]:
        return [text] * len(self.at)

    def where_known(self, cells: Array | list[str]) -> list[str]:
        """Blank the cells of the rows that have no colour."""
        kept: list[str] = np.where(np.isfinite(self.lab[:, 0]), cells, "").tolist()
        return kept


class Column(NamedTuple):
    """How to fill a column, and whether a batch has it."""

    cells: Callable[[Rows], Cells]
    applies: Callable[[Judgement], object] = lambda _batch: True


def _errors(rows: Rows) -> list[str]:
    faults = rows.batch.faults
    located = rows.batch.samples.located
    return [
        translate(located(row, faults[row]), rows.language) if row in faults else ""
        for row in rows.at.tolist()
    ]


def _notes(rows: Rows) -> list[str]:
    cells = []
    # Neighbouring rows mostly share their notes, so each run of them is translated once.
    for own, count in runs_of_notes(rows.batch.samples, rows.at):
        cells += [" ".join(translate(note, rows.language) for note in own)] * count
    return cells


def _failed_limits(rows: Rows) -> list[str]:
    return [translate(own, rows.language) for own in failed_limits(rows.batch, rows.at)]


def _roles(rows: Rows) -> list[str]:
    marks = rows.standards.is_standard[rows.at].tolist()
    return ["standard" if is_standard else "sample" for is_standard in marks]


def _standard_names(rows: Rows) -> list[str]:
    indices = rows.standards.of_row[rows.at].tolist()
    names = rows.standards.samples.names
    return ["" if index < 0 else names[index] for index in indices]


def _standard_hex(rows: Rows) -> list[str]:
    XYZ = rows.standards.for_each_row(rows.standards.samples.XYZ)[rows.at]
    codes = to_hex(XYZ_to_sRGB(XYZ, rows.batch.condition.white))
    cells: list[str] = np.where(np.isfinite(XYZ[:, 0]), codes, "").tolist()
    return cells


def _second_delta_e(rows: Rows) -> Array:
    assert rows.batch.second
    return rows.batch.second[1].take(rows.at)


def _second_illuminant(rows: Rows) -> list[str]:
    assert rows.batch.second
    return rows.repeat(rows.batch.second[0].illuminant)


def _has_standards(batch: Judgement) -> bool:
    return batch.standards is not None


def has_pairs(batch: Judgement) -> bool:
    return batch.standards is not None and batch.standards.are_pairs


def is_matched(batch: Judgement) -> bool:
    return batch.standards is not None and batch.standards.runners_up is not None


def _has_named_standards(batch: Judgement) -> bool:
    return _has_standards(batch) and not has_pairs(batch)


COLUMNS = {
    "name": Column(lambda r: r.pick(r.labels.names)),
    "L": Column(lambda r: r.lab[:, 0]),
    "a": Column(lambda r: r.lab[:, 1]),
    "b": Column(lambda r: r.lab[:, 2]),
    "munsell": Column(lambda r: format_rows(r.hvc)),
    "delta_e": Column(lambda r: r.batch.parts[0, r.at]),
    "verdict": Column(lambda r: verdicts(r.batch, r.at)),
    "error": Column(_errors),
    "illuminant": Column(lambda r: r.repeat(r.batch.condition.illuminant)),
    "observer": Column(lambda r: np.full(len(r.at), r.batch.condition.observer)),
    "delta_lightness": Column(lambda r: r.batch.parts[1, r.at], _has_standards),
    "delta_chroma": Column(lambda r: r.batch.parts[2, r.at], _has_standards),
    "delta_hue": Column(lambda r: r.batch.parts[3, r.at], _has_standards),
    "delta_L": Column(lambda r: r.batch.differences["dL"][r.at], _has_standards),
    "delta_a": Column(lambda r: r.batch.differences["da"][r.at], _has_standards),
    "delta_b": Column(lambda r: r.batch.differences["db"][r.at], _has_standards),
    "delta_e_second": Column(_second_delta_e, lambda b: b.second),
    "second_illuminant": Column(_second_illuminant, lambda b: b.second),
    "formula": Column(lambda r: r.repeat(r.batch.formula_title), _has_standards),
    "tolerance": Column(lambda r: np.full(len(r.at), r.batch.tolerance, float), _has_standards),
    "standard_L": Column(lambda r: r.batch.standard_lab[r.at, 0], has_pairs),
    "standard_a": Column(lambda r: r.batch.standard_lab[r.at, 1], has_pairs),
    "standard_b": Column(lambda r: r.batch.standard_lab[r.at, 2], has_pairs),
    "standard_munsell": Column(lambda r: format_rows(r.standard_hvc), has_pairs),
    "standard_hex": Column(_standard_hex, has_pairs),
    "role": Column(_roles, _has_named_standards),
    "standard": Column(_standard_names, _has_named_standards),
    "runner_up": Column(lambda r: r.pick(r.runners_up.names), is_matched),
    "runner_up_delta_e": Column(lambda r: r.runners_up.delta_e[r.at], is_matched),
    "C": Column(lambda r: r.lch[:, 1]),
    "h": Column(lambda r: r.lch[:, 2]),
    "X": Column(lambda r: r.XYZ[:, 0]),
    "Y": Column(lambda r: r.XYZ[:, 1]),
    "Z": Column(lambda r: r.XYZ[:, 2]),
    "x": Column(lambda r: r.xyY[:, 0]),
    "y": Column(lambda r: r.xyY[:, 1]),
    "u": Column(lambda r: r.luv[:, 1]),
    "v": Column(lambda r: r.luv[:, 2]),
    "hunter_L": Column(lambda r: r.hunter[:, 0]),
    "hunter_a": Column(lambda r: r.hunter[:, 1]),
    "hunter_b": Column(lambda r: r.hunter[:, 2]),
    "hex": Column(lambda r: r.where_known(to_hex(r.rgb))),
    "in_srgb": Column(lambda r: r.where_known(np.where(in_gamut(r.rgb), "yes", "no"))),
    "iscc_nbs_name": Column(lambda r: iscc_nbs_name(r.hvc).tolist()),
    "soil_name": Column(lambda r: soil_name(r.hvc).tolist()),
    "note": Column(_notes),
    "line": Column(lambda r: r.labels.places[r.at]),
    "spectral_quantity": Column(
        lambda r: r.pick(r.labels.quantities), lambda b: any(b.samples.labels.quantities)
    ),
    "measurement_mode": Column(lambda r: r.pick(r.labels.modes), lambda b: any(b.samples.modes)),
    "failed_limits": Column(_failed_limits, lambda b: b.has_limits),
    "limits": Column(lambda r: r.repeat(str(r.batch.limits)), lambda b: b.has_limits),
    "delta_C": Column(lambda r: r.batch.differences["dC"][r.at], lambda b: b.limits.axes),
    "delta_H": Column(lambda r: r.batch.differences["dH"][r.at], lambda b: b.limits.axes),
    "readings": Column(lambda r: r.repeats.counts[r.at], lambda b: b.repeats),
    "spread": Column(lambda r: r.repeats.spread[r.at], lambda b: b.repeats),
    "soil_chip": Column(lambda r: r.soil_chips[0], lambda b: b.specification.soil),
    "soil_chip_delta_e": Column(lambda r: r.soil_chips[1], lambda b: b.specification.soil),
    "soil_contrast": Column(lambda r: r.contrast, lambda b: b.specification.soil and b.standards),
    "whiteness": Column(lambda r: r.whiteness[0], lambda b: b.specification.whiteness),
    "tint": Column(lambda r: r.whiteness[1], lambda b: b.specification.whiteness),
    "yellowness": Column(lambda r: r.whiteness[2], lambda b: b.specification.whiteness),
}
