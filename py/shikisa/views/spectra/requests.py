"""Read the Spectra view's request for reflectances under two lights."""

from functools import partial

from shikisa.views.request import CONDITION_KEYS, Partial, Request, reads
from shikisa.views.spectra import synthesis


@reads("colours", "first", "second", "basis", "bounded", "focus", *CONDITION_KEYS)
def spectra(r: Request) -> synthesis.Spectra | Partial:
    report = partial(
        synthesis.spectra,
        r["colours"].split("|"),
        [r.under("first"), r.under("second")],
        r.under(),
        synthesis.choose_basis(r["basis"], r.file),
        bounded=r.on("bounded"),
        focus=r.count("focus"),
    )
    try:
        return report(chips="apart")
    except FileNotFoundError:
        return Partial(report(chips=None), "munsell_matt_chips")
