"""The Spectra view."""

from functools import partial

from shikisa.errors import check_whole
from shikisa.text import message
from shikisa.views.request import CONDITION_KEYS, Partial, Request, reads
from shikisa.views.spectra import mixing as paints
from shikisa.views.spectra import synthesis as synthesising


@reads("colours", "first", "second", "basis", "bounded", "focus", *CONDITION_KEYS)
def spectra(r: Request) -> synthesising.Spectra | Partial:
    report = partial(
        synthesising.spectra,
        r["colours"].split("|"),
        [r.under("first"), r.under("second")],
        r.under(),
        synthesising.choose_basis(r["basis"], r.file),
        bounded=r.on("bounded"),
        focus=r.count("focus"),
    )
    try:
        return report(chips="apart")
    except FileNotFoundError:
        return Partial(report(chips=None), "munsell_matt_chips")


@reads("paint1", "paint2", "share")
def mixing(r: Request) -> paints.Mixing:
    share = check_whole(message("label.share"), r["share"], 0, 100)
    return paints.mixing(r["paint1"], r["paint2"], share)
