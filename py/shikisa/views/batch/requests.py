"""The requests of the Batch view, and of every field that takes a spectrum from a file."""

from dataclasses import fields, replace
from typing import Any, NamedTuple

from shikisa.difference.formulas import CUSTOM
from shikisa.errors import ShikisaError
from shikisa.files.colours.settling import read_samples
from shikisa.files.options import ReadOptions
from shikisa.files.saved_layout import options_for
from shikisa.notation.fields import choose_formula, options_of
from shikisa.quality.judgement import Judgement
from shikisa.quality.judging import apply_specification, judge_file
from shikisa.quality.pinning import pin, remarks_on
from shikisa.quality.saving import batch_bytes
from shikisa.quality.several import JudgedFile, Judgements, files_bytes, gather
from shikisa.quality.specification import Specification, revised, saved_layout
from shikisa.samples import Samples
from shikisa.text import quote
from shikisa.views.batch.overview import Overview, overview
from shikisa.views.batch.reading import OpenedFile, Reading, ReadingError, open_file, unopened
from shikisa.views.batch.several import FileList, file_list, overview_of_files
from shikisa.views.batch.specifications import (
    SpecificationFile,
    chosen_in,
    file_of,
    other_layouts,
    unless_saved,
)
from shikisa.views.batch.uploads import UploadedFile, split_upload
from shikisa.views.file_spectra import FileSpectra, list_lamp, list_spectra
from shikisa.views.request import FORMULA_KEYS, Request, reads

READ_KEYS = tuple(field.name for field in fields(ReadOptions))
_SWITCHES = ("average", "soil", "whiteness", "convert")
_SPECIFICATION_KEYS = ("standard", "formula", *FORMULA_KEYS, "tolerance", "limits", "second")
_BATCH_KEYS = (
    *READ_KEYS,
    "layouts",
    "files",
    "specification",
    "specification_name",
    *_SPECIFICATION_KEYS,
    *_SWITCHES,
)

# The last files read and the last batch judged, so that turning a page redoes neither.
_last_read: dict[tuple[bytes, ReadOptions, tuple[str, str]], OpenedFile] = {}
_last_upload: dict[tuple[bytes, str, ReadOptions, tuple[str, str]], "_Upload"] = {}
_last_judged: dict[tuple[str, ...], Judgement | Judgements] = {}


class _Upload(NamedTuple):
    files: list[tuple[str, OpenedFile]]
    standards: tuple[str, OpenedFile] | None


def read_options(r: Request) -> ReadOptions:
    given: dict[str, Any] = {key: r[key] or None for key in READ_KEYS}
    return ReadOptions(**given)


def _specification(r: Request, standards: Samples | None) -> Specification:
    saved = chosen_in(r)
    key = unless_saved(r, "formula", "formula")
    formula = choose_formula(key, r.custom)
    settings: dict[str, Any] = {key: r.on(key) for key in _SWITCHES}
    return Specification(
        r["standard"].strip() or (saved.standard if saved and standards is None else None),
        (r.custom if key == CUSTOM else None) or key,
        r["tolerance"],
        r["limits"],
        second_illuminant=unless_saved(r, "second", "second_illuminant"),
        standards=standards,
        name=r["specification_name"],
        **settings,
        **options_of(formula, r.options),
    )


def _opened(r: Request, listing: str = "") -> _Upload:
    """Read the upload's files. When one is corrected, the others are not read again."""
    options = read_options(r)
    saved = chosen_in(r)
    if saved:
        options = replace(options, illuminant=unless_saved(r, "illuminant", "illuminant") or None)
    layouts = (r["layouts"], r["specification"])
    question = (r.upload, listing, options, layouts)
    if question in _last_upload:
        return _last_upload[question]
    _last_upload.clear()
    _last_judged.clear()
    files, standards = split_upload(r.upload, listing, options)
    wanted = {(file.data, file.options, layouts) for file in (*files, standards) if file}
    for source in _last_read.keys() - wanted:
        del _last_read[source]

    def opened(file: UploadedFile) -> tuple[str, OpenedFile]:
        if file.error:
            return file.name, unopened(file.error)
        source = (file.data, file.options, layouts)
        if source not in _last_read:
            own = options_for(file.data, file.options, saved_layout(saved))
            _last_read[source] = open_file(file.data, own, other_layouts(r), r.progress)
        return file.name, _last_read[source]

    _last_upload[question] = _Upload(
        list(map(opened, files)), opened(standards) if standards else None
    )
    return _last_upload[question]


def _standards(upload: _Upload) -> Samples | None:
    if upload.standards is None:
        return None
    name, (outcome, _) = upload.standards
    if isinstance(outcome, ShikisaError):
        raise ShikisaError("standards_file", name=quote(name, 80), reason=outcome.text)
    return outcome


def _judge(r: Request, upload: _Upload) -> Judgement | Judgements:
    if len(upload.files) == 1:
        outcome = upload.files[0][1].outcome
        if isinstance(outcome, ShikisaError):
            raise outcome
        return apply_specification(outcome, _specification(r, _standards(upload)))
    specification = _specification(r, _standards(upload))
    return gather(
        judge_file(name, outcome, specification)
        if isinstance(outcome, Samples)
        else JudgedFile(name, outcome)
        for name, (outcome, _) in upload.files
    )


def _judgement(r: Request, chosen: int = 0) -> Judgement | Judgements:
    """An error comes with the reading of the chosen file."""
    upload = _opened(r, r["files"])
    question = tuple(r[key] for key in _BATCH_KEYS)
    if question not in _last_judged:
        _last_judged.clear()
        try:
            _last_judged[question] = _judge(r, upload)
        except ShikisaError as error:
            raise ReadingError(error, upload.files[chosen][1].reading) from None
    return _last_judged[question]


@reads(*_BATCH_KEYS, "show", "page", "chosen")
def batch(r: Request) -> Overview:
    files = _opened(r, r["files"]).files
    chosen = min(r.count("chosen"), len(files) - 1)
    understood = files[chosen][1].reading
    result = _judgement(r, chosen)
    show = r["show"] or "all"
    page = max(r.count("page"), 1)
    if isinstance(result, Judgement):
        return overview(result, show, page, understood)
    if not result.batches:
        error = result.files[chosen].outcome
        assert isinstance(error, ShikisaError)
        raise ReadingError(error, understood)
    return overview_of_files(result, chosen, show, page, understood)


@reads(*_BATCH_KEYS)
def batch_files(r: Request) -> FileList:
    result = _judgement(r)
    return file_list(result) if isinstance(result, Judgements) else FileList([])


@reads(*_BATCH_KEYS, "format", "language", "file_name")
def batch_file(r: Request) -> bytes:
    result = _judgement(r)
    language = r["language"] or "en"
    if isinstance(result, Judgements):
        return files_bytes(result, r["format"], language, r.progress)
    return batch_bytes(result, r["format"], language, r["file_name"], r.progress)


@reads(*_BATCH_KEYS)
def save_specification(r: Request) -> SpecificationFile:
    saved = chosen_in(r)
    layout = saved_layout(saved)
    if r.file is None:
        condition = {key: unless_saved(r, key, key) for key in ("illuminant", "observer")}
        return file_of(revised(_specification(r, None), layout=layout, **condition), [])
    result = _judgement(r)
    if isinstance(result, Judgements):
        raise ShikisaError("specification_one_file")
    (file,), _ = split_upload(r.upload, r["files"], read_options(r))
    samples = _opened(r, r["files"]).files[0][1].outcome
    assert isinstance(samples, Samples)
    result = replace(result, specification=revised(result.specification, layout=layout))
    pinned = pin(samples, result, file.options)
    return file_of(pinned, remarks_on(pinned, result, file.data))


@reads(*READ_KEYS, "layouts", "specification")
def reading(r: Request) -> Reading:
    return _opened(r).files[0][1].reading


@reads(*READ_KEYS)
def file_spectra(r: Request) -> FileSpectra:
    if r["quantity"] == "emission":
        return list_lamp(r.upload)
    return list_spectra(read_samples(r.upload, read_options(r), r.progress))
