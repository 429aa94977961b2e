"""The requests of the Batch view, and of every field that takes a spectrum from a file."""

from dataclasses import fields
from typing import Any

from shikisa.difference.formulas import CUSTOM
from shikisa.errors import ShikisaError
from shikisa.files.colours.settling import read_samples
from shikisa.files.options import ReadOptions
from shikisa.notation.fields import choose_formula, options_of
from shikisa.quality.judgement import Judgement
from shikisa.quality.judging import apply_specification
from shikisa.quality.saving import batch_bytes
from shikisa.quality.specification import Specification
from shikisa.views.batch.overview import Overview, overview
from shikisa.views.batch.reading import OpenedFile, Reading, ReadingError, open_file
from shikisa.views.file_spectra import FileSpectra, list_lamp, list_spectra
from shikisa.views.request import FORMULA_KEYS, Request, reads

READ_KEYS = tuple(field.name for field in fields(ReadOptions))
_SWITCHES = ("average", "soil", "whiteness", "convert")
_SPECIFICATION_KEYS = ("standard", "formula", *FORMULA_KEYS, "tolerance", "limits", "second")
_BATCH_KEYS = (*READ_KEYS, "layouts", "specification_name", *_SPECIFICATION_KEYS, *_SWITCHES)

# The last file read and the last batch judged, so that turning a page redoes neither.
_last_read: dict[tuple[bytes, ReadOptions, str], OpenedFile] = {}
_last_judged: dict[tuple[str, ...], Judgement] = {}


def read_options(r: Request) -> ReadOptions:
    given: dict[str, Any] = {key: r[key] or None for key in READ_KEYS}
    return ReadOptions(**given)


def _specification(r: Request) -> Specification:
    formula = choose_formula(r["formula"], r.custom)
    settings: dict[str, Any] = {key: r.on(key) for key in _SWITCHES}
    return Specification(
        r["standard"],
        (r.custom if r["formula"] == CUSTOM else None) or r["formula"],
        r["tolerance"],
        r["limits"],
        second_illuminant=r["second"],
        name=r["specification_name"],
        **settings,
        **options_of(formula, r.options),
    )


def _opened(r: Request) -> OpenedFile:
    source = (r.upload, read_options(r), r["layouts"])
    if source not in _last_read:
        _last_read.clear()
        _last_judged.clear()
        _last_read[source] = open_file(*source, r.progress)
    return _last_read[source]


def _judgement(r: Request) -> Judgement:
    outcome, understood = _opened(r)
    if isinstance(outcome, ShikisaError):
        raise ReadingError(outcome, understood)
    question = tuple(r[key] for key in _BATCH_KEYS)
    if question not in _last_judged:
        _last_judged.clear()
        try:
            _last_judged[question] = apply_specification(outcome, _specification(r))
        except ShikisaError as error:
            raise ReadingError(error, understood) from error
    return _last_judged[question]


@reads(*_BATCH_KEYS, "show", "page")
def batch(r: Request) -> Overview:
    return overview(_judgement(r), r["show"] or "all", max(r.count("page"), 1), _opened(r).reading)


@reads(*_BATCH_KEYS, "format", "language", "file_name")
def batch_file(r: Request) -> bytes:
    language = r["language"] or "en"
    return batch_bytes(_judgement(r), r["format"], language, r["file_name"], r.progress)


@reads(*READ_KEYS, "layouts")
def reading(r: Request) -> Reading:
    return _opened(r).reading


@reads(*READ_KEYS)
def file_spectra(r: Request) -> FileSpectra:
    if r["quantity"] == "emission":
        return list_lamp(r.upload)
    return list_spectra(read_samples(r.upload, read_options(r), r.progress))
