"""Load the visual data for a report: a published set, or the user's file."""

from functools import lru_cache
from typing import NamedTuple

from shikisa.errors import ShikisaError
from shikisa.files.judgements import read_visual
from shikisa.files.options import ReadOptions
from shikisa.studies.datasets import VisualData, visual_data
from shikisa.text import Text, message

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
        about = (message("note.renotation"),) if key == "renotation" else ()
        return Chosen(key, message(f"data.{key}"), data, about)
    if file is None:
        raise ShikisaError("no_file")
    data, samples, errors = read_visual(file, options or ReadOptions())
    if not len(data):
        raise samples.no_usable_row(errors)
    origin = message(f"origin.{samples.summary.illuminant_origin}")
    under = message("note.read_under", condition=str(samples.condition), origin=origin)
    notes = (under, *samples.summary.notes, *samples.listed(errors))
    return Chosen(key, message("data.file"), data, notes)
