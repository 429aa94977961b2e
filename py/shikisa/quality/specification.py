"""What a batch is judged by. The page, the command line and Python all build this one record."""

from __future__ import annotations

import warnings
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from os import PathLike
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, as_triples, frozen
from shikisa.colorimetry.condition import parse_observer
from shikisa.colorimetry.lights import Illuminant, Light
from shikisa.colorimetry.spectrum import Spectrum, on_grid
from shikisa.difference.fitted import FittedFormula
from shikisa.difference.formulas import Formula, find_formula
from shikisa.errors import ShikisaError, check_range
from shikisa.files.lamps import light_from
from shikisa.files.options import ReadOptions
from shikisa.files.paths import read_path
from shikisa.files.read import read
from shikisa.files.saved_layout import SavedLayout, options_for, options_not_saved
from shikisa.files.writing.paths import write_path
from shikisa.notation.fields import within
from shikisa.notation.typed import spell_spectrum
from shikisa.quality.limits import Limits, read_limits
from shikisa.samples import Samples
from shikisa.text import message, quote, translate

Standard: TypeAlias = str | Samples | Spectrum | ArrayLike | None
_LARGEST_TOLERANCE = 1000


class TypedColour(str):
    """A saved standard in a colour's notation. It is never taken for the name of a row."""


class _FixedOptions(Mapping[str, Any]):
    """A mapping that cannot be changed. Unlike ``MappingProxyType``, it can be pickled."""

    def __init__(self, options: dict[str, Any]) -> None:
        self._options = options

    def __getitem__(self, name: str) -> Any:
        return self._options[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._options)

    def __len__(self) -> int:
        return len(self._options)

    def __repr__(self) -> str:
        return repr(self._options)


@dataclass(frozen=True, eq=False, init=False)
class Specification:
    """What samples are judged by: a standard, a formula, a tolerance and limits.

    It is checked when it is made, and cannot be changed. Pass it to `judge`. ``save`` writes
    it as a small JSON file, and ``load`` reads that back.

    Parameters
    ----------
    standard : str, Samples, Spectrum or array_like of shape (3,), optional
        A row's name, ``"line:N"``, a typed colour, a reflectance, or L*a*b*. `Samples` keep their
        own condition, and may hold one reading for each mode. By default the file's own standards.
    formula : str or FittedFormula, default "ncdf"
        As for `delta_e`.
    tolerance : float, optional
        The largest ΔE that passes. With neither this nor ``limits``, there is no verdict.
    limits : str, optional
        Limits on CIELAB's differences, as ``"dL=-0.5:0.8, da=0.4"``; or Munsell ranges, of which
        any one will do, as ``"H=5YR:5Y, C<=4 | H=N"``. docs/tolerances.md has the notation.
    illuminant, observer : optional
        The condition to judge under, which a typed L*a*b* is under too. By default the standard's,
        else the samples'.
    average : bool, default False
        Average like readings of one name into one row, with their number and spread.
    soil : bool, default False
        Add the nearest chip of the soil book, and the contrast class against the standard.
    whiteness : bool, default False
        Add CIE whiteness and tint, and ASTM E313 yellowness, where they are valid.
    second_illuminant : str, Spectrum or path, optional
        A second light for pairs of spectra, by default A. It does not change the verdict.
    convert : bool, default False
        Ignore the file's own standards.
    standards : Samples, optional
        Many standards, in place of ``standard``. Each sample is judged by the nearest like one.
    name : str, optional
        What it is called in a report, and when it is saved.
    **options
        The formula's own parameters, as for `delta_e`.

    Examples
    --------
    >>> from shikisa import Samples, judge
    >>> target = Samples.from_lab([50, 10, 10], ["Target"], "D65", 10)
    >>> tile = Specification(target, "ciede2000", tolerance=1, limits="dL=0.5")
    >>> lots = Samples.from_lab([[50.2, 10, 10], [50.8, 10, 10]], ["A", "B"], "D65", 10)
    >>> judge(lots, tile).columns["verdict"].tolist()
    ['pass', 'fail']
    """

    standard: str | Samples | Array | None
    formula: str | FittedFormula
    tolerance: float | None
    limits: str
    illuminant: Light | None
    observer: int | None
    average: bool
    soil: bool
    whiteness: bool
    second_illuminant: Light | None
    convert: bool
    standards: Samples | None
    name: str
    options: Mapping[str, Any]
    _layout: SavedLayout | None = field(repr=False)

    def __init__(
        self,
        standard: Standard = None,
        formula: str | FittedFormula = "ncdf",
        tolerance: float | str | None = None,
        limits: str | None = None,
        *,
        illuminant: Illuminant | PathLike[str] | None = None,
        observer: int | str | None = None,
        average: bool = False,
        soil: bool = False,
        whiteness: bool = False,
        second_illuminant: Illuminant | PathLike[str] | None = None,
        convert: bool = False,
        standards: Samples | None = None,
        name: str = "",
        **options: Any,
    ) -> None:
        find_formula(formula).checked(options)
        vars(self).update(
            standard=_checked_standard(standard),
            formula=formula,
            tolerance=_checked_tolerance(tolerance),
            limits=_checked_limits(limits),
            illuminant=_optional_light(illuminant),
            observer=None if _is_blank(observer) else parse_observer(observer),
            average=bool(average),
            soil=bool(soil),
            whiteness=bool(whiteness),
            second_illuminant=_optional_light(second_illuminant),
            convert=bool(convert),
            standards=_checked_standards(standards, is_alone=_is_blank(standard) and not convert),
            name=str(name).strip(),
            options=_FixedOptions(options),
            _layout=None,
        )

    def save(self, path: str | PathLike[str], samples: Samples | None = None) -> None:
        """Write a JSON file, which the page and ``--specification`` can open too.

        With ``samples``, the file also gets their condition and layout, and the colour of a
        standard that is one of their rows. A row's name alone cannot be saved. It warns of any
        argument to `read` that it cannot keep.
        """
        from shikisa.quality.judging import apply_specification
        from shikisa.quality.pinning import pin
        from shikisa.quality.specification_file import to_json

        if not isinstance(samples, Samples | None):
            raise ShikisaError("not_measurements", kind=type(samples).__name__)
        if samples is None:
            write_path(path, to_json([self]).encode())
            return
        told: dict[str, Any] = dict(samples.summary.read_options)
        options = ReadOptions(**told)
        saved = pin(samples, apply_specification(samples, self), options)
        write_path(path, to_json([saved]).encode())
        if lost := options_not_saved(samples, options):
            warnings.warn(translate(message("specification.not_saved", names=lost)), stacklevel=2)

    @classmethod
    def load(cls, path: str | PathLike[str], name: str | None = None) -> Specification:
        """Read a saved specification. ``name`` chooses one from a file that holds several."""
        from shikisa.quality.specification_file import choose, from_json

        return choose(from_json(read_path(path)), name)

    def read(self, source: str | PathLike[str] | bytes) -> Samples:
        """Read a file under this condition, by the saved layout if it has the same headings."""
        data = source if isinstance(source, bytes) else read_path(source)
        options = options_for(data, ReadOptions(self.illuminant, self.observer), self._layout)
        answers = self._layout.answers if self._layout else ()
        if unused := tuple(key for key, _ in answers if not getattr(options, key)):
            warnings.warn(translate(message("specification.not_used", names=unused)), stacklevel=2)
        return read(data, **vars(options))

    @property
    def definition(self) -> Formula:
        return find_formula(self.formula)

    @property
    def parsed_limits(self) -> Limits:
        return read_limits(self.limits)


def revised(specification: Specification, **changes: Any) -> Specification:
    """Return a copy with some attributes or the ``layout`` replaced, and checked again."""
    settings = vars(specification) | changes
    layout = settings.pop("layout", settings.pop("_layout"))
    options = settings.pop("options")
    copy = Specification(**settings, **options)
    vars(copy).update(_layout=layout)
    return copy


def saved_layout(specification: Specification | None) -> SavedLayout | None:
    return specification._layout if specification else None


def _is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def _optional_light(given: Illuminant | PathLike[str] | None) -> Light | None:
    return None if given is None or _is_blank(given) else light_from(given)


def _checked_tolerance(tolerance: float | str | None) -> float | None:
    if _is_blank(tolerance):
        return None
    return check_range(message("label.tolerance"), tolerance, 0, _LARGEST_TOLERANCE)


def _checked_limits(limits: str | None) -> str:
    if not isinstance(limits, str | None):
        raise ShikisaError("limit", value=quote(limits))
    with within("limits"):
        return str(read_limits(limits or ""))


def _checked_standard(standard: Any) -> str | Samples | Array | None:
    """Text stays text, since only the samples can tell a row's name from a colour."""
    if _is_blank(standard):
        return None
    if isinstance(standard, TypedColour):
        return standard
    if isinstance(standard, str | int | np.integer):
        return str(standard).strip()
    if hasattr(standard, "lab") and hasattr(standard, "observer"):
        return _one_colour(standard)
    is_spectrum = isinstance(standard, Spectrum)
    values = on_grid(standard) if is_spectrum else as_triples(standard)
    if values.size != values.shape[-1]:
        raise ShikisaError("standard_several", count=values.size // values.shape[-1])
    if is_spectrum:
        return Samples.from_spectra(standard, [spell_spectrum(values.ravel())])
    return frozen(values.ravel().copy())


def _checked_standards(standards: object, *, is_alone: bool) -> Samples | None:
    if not isinstance(standards, Samples | None):
        raise ShikisaError("not_measurements", kind=type(standards).__name__)
    if standards is not None and not is_alone:
        raise ShikisaError("standards_and_standard")
    return standards


def _one_colour(standard: Any) -> Samples:
    """Take ``Samples`` with one reading for each mode, or what ``parse_colour`` returns."""
    if not isinstance(standard, Samples):
        lab = np.reshape(standard.lab, (-1, 3))
        light = standard.condition.light
        standard = Samples.from_lab(lab, map(spell_lab, lab), light, standard.observer)
    stated = standard.given.condition_of_row.tolist()
    methods = {*zip(standard.modes, standard.labels.quantities, stated, strict=True)}
    if not len(standard) or len(methods) < len(standard):
        raise ShikisaError("standard_several", count=len(standard))
    return standard  # type: ignore[no-any-return]


def spell_lab(lab: Array) -> str:
    """Name a standard that was given as bare numbers."""
    return f"lab({' '.join(np.format_float_positional(value, trim='0') for value in lab)})"
