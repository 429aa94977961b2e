"""The readings of several pictures, gathered into one table."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from shikisa.arrays import Array
from shikisa.figures.paint import Swatch
from shikisa.figures.table import Table
from shikisa.text import Words, message
from shikisa.views.photo.overall import Share, shares_table
from shikisa.views.photo.points import SpotReport, point_columns, points_table

# One line of the CSV file, by its columns' names. A missing number is NaN or None.
Row = dict[str, str | float]


@dataclass(frozen=True)
class PictureReport:
    """All that the command reports of one picture. It holds no pixels."""

    report: SpotReport
    whole: dict[str, list[Share]]
    picture: dict[str, Any]

    def as_json(self) -> dict[str, Any]:
        return vars(self.report) | self.whole | {"picture": self.picture}

    def whole_tables(self) -> list[Table]:
        level = self.report.calibration.label
        return [
            shares_table(message(f"title.{key}", level=level), shares)
            for key, shares in self.whole.items()
        ]

    def cautions(self) -> list[Words]:
        """Say how far to trust the calibration, and then each spot."""
        trust = self.report.calibration
        doubts = [
            message("place.reason", place=point.name, reason=note)
            for point in self.report.points
            for note in point.notes
        ]
        return [trust.statement, *trust.notes, *doubts]


@dataclass(frozen=True)
class KeptReading:
    """A spot as the page stores it, to show and save without its picture.

    ``warning`` is in each language, since a message's code may not outlast a release.
    """

    swatch: Swatch
    row: Row
    warning: dict[str, str]


def point_rows(report: SpotReport, language: str) -> list[Row]:
    columns = {
        name: cells.tolist() if isinstance(cells, np.ndarray) else cells
        for name, cells in point_columns(report, language).items()
    }
    return [dict(zip(columns, cells, strict=True)) for cells in zip(*columns.values(), strict=True)]


def kept_readings(report: SpotReport) -> list[KeptReading]:
    english = point_rows(report, "en")
    japanese = point_rows(report, "ja")
    return [
        KeptReading(
            point.swatch, en | {"warning": ""}, {"en": str(en["warning"]), "ja": str(ja["warning"])}
        )
        for point, en, ja in zip(report.points, english, japanese, strict=True)
    ]


def gathered_columns(pictures: Mapping[str, list[Row]]) -> dict[str, Array | list[str]]:
    """Return the CSV file's columns for several pictures: one picture's, and ``file``.

    A spot that has only its number is named for its file too. Batch would otherwise take every
    picture's spot 1 for readings of one sample.
    """
    rows = []
    for file, own in pictures.items():
        for number, row in enumerate(own, start=1):
            name = str(row["name"])
            label = {"name": f"{file} #{name}" if name == str(number) else name, "file": file}
            rows.append(label | row | label)
    return row_columns(rows) or {"name": [], "file": []}


def row_columns(rows: list[Row]) -> dict[str, Array | list[str]]:
    """Turn rows into columns. Rows kept by different releases may have different columns."""
    columns: dict[str, Array | list[str]] = {}
    for name in dict.fromkeys(name for row in rows for name in row):
        cells = [row.get(name) for row in rows]
        if any(isinstance(cell, str) for cell in cells):
            columns[name] = [str(cell or "") for cell in cells]
        else:
            columns[name] = np.array(cells, int if name == "observer" else float)
    return columns


def gathered_table(reports: Mapping[str, SpotReport]) -> Table:
    """Tabulate every picture's spots, each with its file and its calibration."""
    rows: list[list[Words]] = [
        [file, name, munsell, report.calibration.label, *rest]
        for file, report in reports.items()
        for name, munsell, *rest in points_table(report).rows
    ]
    first = next(iter(reports.values()))
    name, munsell, *rest = points_table(first).header
    header = [message("label.picture"), name, munsell, message("label.calibration"), *rest]
    title = message("title.readings", condition=f"{first.illuminant}/{first.observer}°")
    return Table(title, header, rows)
