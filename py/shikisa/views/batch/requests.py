"""Files in and out: the Batch view and measured spectra."""

from dataclasses import fields
from typing import Any

from shikisa.files.colours.samples import Samples, read_samples
from shikisa.files.options import ReadOptions
from shikisa.files.tables.other_lines import is_summary
from shikisa.files.writing.tables import write_table
from shikisa.notation.fields import choose_formula, options_of
from shikisa.quality.export import export
from shikisa.quality.judgement import Batch, Check, judge
from shikisa.views import file_spectra as listing
from shikisa.views.batch.overview import Overview, overview
from shikisa.views.request import FORMULA_KEYS, Request, reads

READ_KEYS = tuple(field.name for field in fields(ReadOptions))
_SWITCHES = ("average", "soil", "whiteness")
_CHECK_KEYS = ("formula", *FORMULA_KEYS, "tolerance", "second", "convert", "limits", *_SWITCHES)

# The last file read and the last batch judged, so that turning a page redoes neither.
_read: dict[tuple[bytes, ReadOptions], Samples] = {}
_judged: dict[str, Batch] = {}


def read_options(r: Request) -> ReadOptions:
    given: dict[str, Any] = {key: r[key] or None for key in READ_KEYS}
    # Any other standard leaves the reading as it is, so the file need not be read again.
    standard = r["standard"].strip()
    return ReadOptions(**given | {"standard": standard if is_summary(standard) else None})


def _batch(r: Request) -> Batch:
    source = (r.upload, read_options(r))
    if source not in _read:
        _read.clear()
        _judged.clear()
        _read[source] = read_samples(*source, r.progress)
    question = repr([r[key] for key in ("standard", *_CHECK_KEYS)])
    if question not in _judged:
        formula = choose_formula(r["formula"], r.custom)
        check = Check(
            r["standard"].strip() or None,
            formula,
            options_of(formula, r.options),
            r["tolerance"],
            r["second"] or None,
            r.on("convert"),
            r["limits"],
            *map(r.on, _SWITCHES),
        )
        _judged.clear()
        _judged[question] = judge(_read[source], check)
    return _judged[question]


@reads(*READ_KEYS, *_CHECK_KEYS, "show", "page")
def batch(r: Request) -> Overview:
    return overview(_batch(r), r["show"] or "all", max(r.count("page"), 1))


@reads(*READ_KEYS, *_CHECK_KEYS, "format", "language")
def batch_file(r: Request) -> bytes:
    return write_table(export(_batch(r), r["language"] or "en", r.progress), r["format"])


@reads(*READ_KEYS)
def file_spectra(r: Request) -> listing.FileSpectra:
    if r["quantity"] == "emission":
        return listing.file_lamp(r.upload)
    return listing.file_spectra(read_samples(r.upload, read_options(r), r.progress))
