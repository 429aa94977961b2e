"""Load the visual data for a report: a published set, or the user's file."""

from functools import lru_cache
from typing import NamedTuple

from shikisa.errors import ShikisaError
from shikisa.files.judgements import read_visual
from shikisa.files.options import ReadOptions
from shikisa.studies.datasets import VisualData, visual_data
from shikisa.text import Text, message
from shikisa.views.file_spectra import no_usable_row, row_errors

OWN = "file"


class Chosen(NamedTuple):
    key: str
    title: Text
    data: VisualData
    notes: tuple[Text, ...] = ()


@lru_cache(maxsize=2)
def choose_data(key: str, file: bytes | None = None, options: ReadOptions | None = None) -> Chosen:
    if key != OWN:
        data = visual_data(key)
        return Chosen(key, message(f"data.{key}"), data)
    if file is None:
        raise ShikisaError("no_file")
    data, samples, errors = read_visual(file, options or ReadOptions())
    if not len(data):
        raise no_usable_row(samples, errors)
    light = samples.conditions.illuminant
    origin = message(f"origin.{light.origin}")
    under = message("note.read_under", condition=str(samples.colours.viewing), origin=origin)
    notes = (under, *samples.notes, *row_errors(samples, errors))
    return Chosen(key, message("data.file"), data, notes)
