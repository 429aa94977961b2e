"""Draw each formula's contour of equal ΔE around the standard, in the a*b* plane."""

import numpy as np

from shikisa.colorimetry.condition import Condition
from shikisa.difference.contour import contour
from shikisa.difference.delta_e import difference
from shikisa.difference.formulas import FORMULAS
from shikisa.difference.titles import title_in_words
from shikisa.errors import check_range
from shikisa.figures.figure import Figure, Series, square
from shikisa.notation.fields import options_of
from shikisa.text import message
from shikisa.views.colour import Colour
from shikisa.views.compare.comparison import IN_FRONT, describe_pair, offered_formulas
from shikisa.views.request import CONDITION_KEYS, FORMULA_KEYS, Request, reads

_LEVELS = (0.5, 1.0, 2.0, 3.0, 5.0, 10.0)


@reads("a", "b", "level", *CONDITION_KEYS, *FORMULA_KEYS)
def contours(r: Request) -> Figure:
    viewing = r.under()
    standard, sample = describe_pair(r["a"], r["b"], viewing)
    level = _level(r["level"], standard, sample, viewing)
    series = []
    framed = [standard.lab[None, 1:]]
    for index, (key, formula) in enumerate(offered_formulas(r.custom).items()):
        options = options_of(formula, r.options)
        points = contour(standard.lab, level, formula, viewing.white, options)
        shown = key in IN_FRONT
        ink = IN_FRONT.get(key, str(index % 8 + 1))
        x, y = points.round(3).T
        label = title_in_words(formula.title(options))
        series.append(Series("line", label, x, y, ink, not shown, shown))
        framed.append(points)
    series.append(Series("dots", message("field.a"), standard.lab[1:2], standard.lab[2:], "ink"))
    if np.hypot(*(sample.lab - standard.lab)[1:]) < 10 * level:
        series.append(Series("dots", message("field.b"), sample.lab[1:2], sample.lab[2:], "fail"))
        framed.append(sample.lab[None, 1:])
    title = message("title.contours", level=level, condition=str(viewing))
    x_axis, y_axis = square(("a*", "b*"), np.concatenate(framed))
    return Figure("contours", title, x_axis, y_axis, series, equal=True)


def _level(typed: str, standard: Colour, sample: Colour, viewing: Condition) -> float:
    """Return the contour's ΔE: the one typed, or a round number near the sample's in this plane."""
    if typed.strip():
        return check_range(message("label.level"), typed, 0.05, 30)
    _, _, chroma, hue = difference(standard.lab, sample.lab, FORMULAS["ncdf"], viewing.white)
    distance = np.hypot(chroma, hue)
    return 1.0 if distance < 0.05 else min(_LEVELS, key=lambda level: abs(level - distance))
