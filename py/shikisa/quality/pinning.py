"""Make a specification stand alone, with the colour, condition and layout of a judged batch."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from shikisa.errors import ShikisaError
from shikisa.files.colours.settling import read_samples
from shikisa.files.options import ReadOptions
from shikisa.files.saved_layout import layout_to_save, options_for
from shikisa.quality.judgement import Judgement
from shikisa.quality.judging import apply_specification
from shikisa.quality.specification import Specification, TypedColour, revised, saved_layout
from shikisa.quality.specification_file import from_json, to_json
from shikisa.samples import Samples
from shikisa.text import Text, message


def pin(samples: Samples, result: Judgement, options: ReadOptions | None = None) -> Specification:
    """Return the specification as it will be read back, once it has given the same verdicts."""
    given = result.specification
    if given.tolerance is not None and result.standards is None:
        raise ShikisaError("tolerance_alone")
    layout = layout_to_save(samples, options or ReadOptions())
    earlier = saved_layout(given)
    if layout and earlier and layout.table == earlier.table:
        answers = dict(earlier.answers) | dict(layout.answers)
        layout = replace(layout, answers=tuple(answers.items()))
    under = result.condition
    fixed = revised(
        given, illuminant=under.light, observer=under.observer, layout=layout or earlier
    )
    for candidate in _candidates(fixed, result):
        (saved,) = from_json(to_json([candidate]))
        if _agree(result, apply_specification(samples, saved)):
            return saved
    raise ShikisaError("specification_differs")


def remarks_on(saved: Specification, result: Judgement, data: bytes) -> list[Text]:
    """Say what a specification could not keep of the batch that it was made from."""
    remarks = []
    if result.standards and saved.standard is None:
        remarks.append(message("specification.own_standards"))
    try:
        options = ReadOptions(saved.illuminant, saved.observer)
        samples = read_samples(data, options_for(data, options, saved_layout(saved)))
        is_repeated = _agree(result, apply_specification(samples, saved))
    except ShikisaError:
        is_repeated = False
    if not is_repeated:
        remarks.append(message("specification.reading_not_kept"))
    return remarks


def _candidates(fixed: Specification, result: Judgement) -> Iterator[Specification]:
    """Yield it with the standard's colour; then, for a file's own standards, without."""
    standards = result.standards
    if standards is None or standards.are_pairs or not isinstance(fixed.standard, str | None):
        yield fixed
    elif fixed.standard and not standards.is_standard.any():
        yield revised(fixed, standard=TypedColour(fixed.standard))
    elif fixed.standard:
        yield revised(fixed, standard=standards.samples)
    else:
        if len(set(standards.samples.names)) == 1 and _has_one_reading_a_mode(standards.samples):
            yield revised(fixed, standard=standards.samples)
        yield fixed


def _has_one_reading_a_mode(standard: Samples) -> bool:
    try:
        Specification(standard)
    except ShikisaError:
        return False
    return True


def _agree(first: Judgement, second: Judgement) -> bool:
    """Compare each sample's verdict and ΔE. A file's mean is a last row only while it is named."""
    count = len(second)
    has_mean = len(first) > count and first.standards and first.standards.is_standard[count:].all()
    return (
        bool(len(first) == count or has_mean)
        and np.array_equal(first.usable[:count], second.usable)
        and np.array_equal(first.failed[:count], second.failed)
        and np.allclose(first.parts[0, :count], second.parts[0], 0, 1e-6, equal_nan=True)
    )
