"""Tests of a proposed reading against the cells. One that fails is a question for the user."""

import re

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import Condition
from shikisa.colorimetry.locus import is_possible
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.errors import ShikisaError
from shikisa.files.tables.cells import read_cells
from shikisa.files.tables.headings import Source, named_sources
from shikisa.files.tables.selection import Selection
from shikisa.files.tables.sheet import Sheet
from shikisa.files.tables.sniffing import holds_hues, sampled
from shikisa.notation.spaces import SPACES
from shikisa.text import message, quote

# Words beside a coordinate that make it another space's, or a figure worked out from colours.
_FOREIGN_WORD = re.compile(
    r"hs[lvbi]|hwb|cmyk?|j(?:ab|ch|zazbz)|(?:cie)?cam|ucs|din|ipt|lchuv|uv|lin(?:ear)?|adobe"
    r"|prophoto|aces|raw|opencv|norm(?:ali[sz]ed)?|scaled|log|slope|ratio|cv|range|change|sem|ci"
    r"|min(?:imum)?|max(?:imum)?"
)
_FOREIGN_TITLE = re.compile(r"\bok ?l(?:ab|ch)\b|hunter l[, ]*a[, ]*b\b", re.IGNORECASE)
_WITH_LIGHTNESS = ("lab", "lch", "luv", "hunter")
_DAYLIGHT = Condition("D65", 2)
# In ΔE*ab. A screen colour made from a measurement under any light is nearer to it than this.
_ANOTHER_COLOUR = 25.0
_ENOUGH_ROWS = 4
_LABELS_SEARCHED = 30
# An L* of 5 is darker than black paint, so a table with nothing lighter holds something else.
_DARKEST = 5.0
_DARKEST_CODE = 17  # the same lightness, in sRGB


def is_empty(sheet: Sheet, source: Source) -> bool:
    if source.space in ("notation", "munsell"):
        return not sampled(sheet.columns[source.columns[len(source.columns) == 4]])
    return not any(np.isfinite(sheet.numbers(column)).any() for column in source.columns[::-1])


def doubt_about(sheet: Sheet, source: Source) -> ShikisaError | None:
    """Return a question if the headings or the cells speak against a set of colours."""
    is_typed = source.space == "notation"
    # A typed colour names its own space, except that RGB does not say which RGB.
    if source.wavelengths or (is_typed and "rgb" not in sheet.header[source.columns[0]].lower()):
        return None
    if word := _foreign_word(sheet, source):
        return question("doubt_word", sheet, source, word=quote(word))
    if is_typed:
        return None
    if source.space == "munsell":
        has_hues = len(source.columns) == 4 or holds_hues(sheet.columns[source.columns[0]])
        return None if has_hues else question("doubt_values", sheet, source)
    values = _whole_rows(sheet, source)
    if not len(values):
        return None
    if source.space == "rgb" and _may_be_percent(values, sheet.columns[source.columns[0]][0]):
        return question("doubt_rgb_scale", sheet, source)
    possible = share_possible(source.space, values)
    is_impossible = possible == 0 or (possible < 0.5 and len(values) >= _ENOUGH_ROWS)
    # Eight-bit Lab has 128 added to a* and b*. No surface has both above 100.
    is_offset = source.space == "lab" and np.median(values[:, 1:], axis=0).min() > 100
    is_lower_case = all(sheet.header[column].islower() for column in source.columns)
    is_position = source.space == "xyz" and is_lower_case and not _look_like_XYZ(values)
    are_scores = source.space == "rgb" and _may_be_scores(values)
    if (
        is_impossible
        or is_offset
        or is_position
        or are_scores
        or are_differences(source.space, values)
    ):
        return question("doubt_values", sheet, source)
    return None


def _look_like_XYZ(values: Array) -> bool:
    """Tell (n, 3) tristimulus values from positions in space."""
    if len(values) < _ENOUGH_ROWS:
        return True
    X, Y, _ = values.T
    # Few surfaces have an X below half their Y, or above twice it.
    is_usual = (X >= Y / 2) & (X <= 2 * Y)
    return bool(is_usual.mean() >= 0.75)


def are_differences(space: str, values: Array) -> bool:
    """Tell whether (n, 3) values look like differences or spreads, by their lightness."""
    if space not in _WITH_LIGHTNESS or not values.any():
        return False
    if len(values) < 3:
        return bool(0 < np.abs(values[:, :2]).max() <= 1)
    lightness = values[:, 0]
    return bool(lightness.max() < _DARKEST or (lightness < -1).sum() >= max(len(values) / 4, 2))


def question(code: str, sheet: Sheet, source: Source, **fields: str) -> ShikisaError:
    headings = tuple(quote(sheet.header[column], 24) for column in source.columns)
    return ShikisaError(code, space=message(f"source.{source.space}"), columns=headings, **fields)


def doubt_about_selection(sheet: Sheet, selection: Selection) -> ShikisaError | None:
    """Test the chosen colours, each alone and against the table's other sets."""
    for source in filter(None, (selection.colours[0], selection.standard)):
        if doubt := doubt_about(sheet, source):
            return doubt
    chosen = selection.colours[0]
    if selection.standard:
        has_third = any(each.space == chosen.space and each.tag == "3" for each in selection.found)
        return question("doubt_sets", sheet, chosen) if has_third else None
    # X, Y and Z are often a position, so any screen colour beside them must bear them out.
    witnesses = ("rgb", "notation") if chosen.space == "xyz" else ("rgb",)
    on_screen = (
        each
        for each in selection.found
        if each.space in witnesses and each.tag in (chosen.tag, "hex")
    )
    if chosen.space in (*_WITH_LIGHTNESS, "xyz") and (other := next(on_screen, None)):
        return _disagreement(sheet, chosen, other)
    return None


def doubt_about_bare_lab(sheet: Sheet, source: Source) -> ShikisaError | None:
    """Three numbers with no heading are CIELAB only if they look like nothing else."""
    values = _whole_rows(sheet, source)
    if not len(values) or doubt_about(sheet, source):
        return ShikisaError("columns_and_space")
    is_faulty = (1 - share_possible("lab", values)) * len(values) > max(2, len(values) / 5)
    return ShikisaError("columns_and_space") if is_faulty or _suit_another_space(values) else None


def doubt_about_direction(sheet: Sheet) -> ShikisaError | None:
    """Return a question if L*, a* and b* head the rows, and not the columns."""
    labels = sheet.columns[0][:_LABELS_SEARCHED] if sheet.columns else []
    starred = [label for label in labels if "*" in label]
    return ShikisaError("doubt_transposed") if named_sources(starred) else None


def _suit_another_space(values: Array) -> bool:
    """Tell whether (n, 3) values look at least as much like RGB, XYZ or Yxy as like CIELAB."""
    if len(values) < 3 or values.min() < 0:
        return False
    first, second, third = values.T
    is_rgb = not (values % 1).any() and values.max() > 100
    is_Yxy = ((values[:, 1:] > 0.2) & (values[:, 1:] < 0.6)).all()
    # X and Y rise together, as R and G do. L* and a* have no reason to.
    is_spread = np.ptp(values[:, :2], axis=0).min() > 20
    rise_together = is_spread and np.corrcoef(first, second)[0, 1] > 0.8
    are_greys = np.allclose(first, second, rtol=0.1) and np.allclose(third, second, rtol=0.25)
    fits_XYZ_better = share_possible("lab", values) < share_possible("xyz", values) == 1
    return bool(is_rgb or is_Yxy or rise_together or are_greys or fits_XYZ_better)


def share_possible(space: str, values: Array) -> float:
    """Return the share of (n, 3) values that are in range, and are colours that can exist."""
    in_range = ~SPACES[space].out_of_range(values).any(axis=1)
    if space == "rgb":
        return float(in_range.mean())
    if space.startswith("ok"):
        values = with_lightness_to_one(values)
    with np.errstate(all="ignore"):
        XYZ = SPACES[space].to_XYZ(values, _DAYLIGHT)
        return float((in_range & np.isfinite(XYZ).all(axis=1) & is_possible(XYZ, 2)).mean())


def with_lightness_to_one(values: Array) -> Array:
    """Oklab's lightness is also written in percent."""
    return values / (100, 1, 1) if values[:, 0].max(initial=0) > 1.5 else values


def looks_like_spectra(values: Array) -> bool:
    """Tell whether (points, columns) readings change little from one point to the next."""
    values = values[:, np.isfinite(values).all(axis=0)]
    if not values.size or len(values) < 15:
        return True
    steps = np.median(np.abs(np.diff(values, axis=0)), axis=0)
    allowed = np.maximum(0.5 * values.std(axis=0), 0.1 * np.abs(values.mean(axis=0)))
    return bool((steps <= allowed).mean() >= 0.5)


def _foreign_word(sheet: Sheet, source: Source) -> str:
    words = [word for word in source.tag.split() if _FOREIGN_WORD.fullmatch(word)]
    if source.space in ("lab", "lch") and "*" not in sheet.header[source.columns[0]]:
        words += _FOREIGN_TITLE.findall(" ".join(sheet.titles))
    return next(iter(words), "")


def _whole_rows(sheet: Sheet, source: Source) -> Array:
    values = np.column_stack([sheet.numbers(column) for column in source.columns])
    whole: Array = values[np.isfinite(values).all(axis=1)]
    return whole


def _may_be_percent(values: Array, first_cell: str) -> bool:
    return bool(1.25 < values.max() <= 100 and (values % 1).any() and "%" not in first_cell)


def _may_be_scores(values: Array) -> bool:
    """Small numbers under Red, Green and Blue are votes or counts, not so many blacks."""
    return bool(len(values) >= _ENOUGH_ROWS and 1.25 < values.max() < _DARKEST_CODE)


def _disagreement(sheet: Sheet, chosen: Source, rgb: Source) -> ShikisaError | None:
    labs = np.full((2, len(sheet), 3), np.nan)
    for lab, source in zip(labs, (chosen, rgb), strict=True):
        for space, rows, values in read_cells(sheet, source).groups:
            largest = values.max(initial=0)
            if source is rgb and not (space == "rgb" and 100 < largest <= 255):
                continue  # it is on some other scale
            if space == "xyz" and largest <= 1.25:
                continue
            with np.errstate(all="ignore"):
                XYZ = SPACES[space].to_XYZ(values, _DAYLIGHT)
                lab[rows] = XYZ_to_Lab(XYZ, _DAYLIGHT.white)
    gaps = np.linalg.norm(labs[0] - labs[1], axis=1)
    gaps = gaps[np.isfinite(gaps)]
    is_apart = len(gaps) >= _ENOUGH_ROWS and np.median(gaps) > _ANOTHER_COLOUR
    return question("doubt_disagree", sheet, chosen) if is_apart else None
