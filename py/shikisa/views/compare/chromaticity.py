"""Draw a standard and a sample on a chromaticity diagram."""

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.spaces import XYZ_to_uv, XYZ_to_xyY
from shikisa.colorimetry.spectrum import WAVELENGTHS
from shikisa.errors import check_choice
from shikisa.figures.figure import Figure, Series, square
from shikisa.text import message
from shikisa.views.compare.comparison import describe_pair
from shikisa.views.request import CONDITION_KEYS, Request, reads

_AXES = {"xy": ("x", "y"), "uv": ("u′", "v′")}
_LABELLED_NM = {
    "xy": (460, 480, 490, 500, 520, 540, 560, 580, 600, 620),
    "uv": (440, 460, 470, 480, 490, 500, 520, 560, 580, 600, 620),
}
# Past this the locus stands still, or for the 10° observer turns back on itself.
_LAST_NM = 700
_LABEL_GAP = 0.04
_LEAST_SPAN = 0.01


@reads("a", "b", "diagram", "zoom", *CONDITION_KEYS)
def chromaticity(r: Request) -> Figure:
    """Draw the diagram. With ``zoom``, the axes hold only the pair and the white."""
    viewing = r.under()
    close_up = r.on("zoom")
    standard, sample = describe_pair(r["a"], r["b"], viewing)
    diagram = r["diagram"] or "xy"
    axes = _AXES[check_choice("diagram", diagram, _AXES)]

    def place(XYZ: Array) -> Array:
        if diagram == "uv":
            return XYZ_to_uv(XYZ, viewing.white)
        return XYZ_to_xyY(XYZ, viewing.white)[..., :2]

    locus = place(viewing.matching_functions[WAVELENGTHS <= _LAST_NM])
    dots = place(np.array([viewing.white, standard.xyz, sample.xyz]))
    x, y = np.concatenate([locus, locus[:1]]).round(4).T
    series = [Series("line", message("series.pair_locus"), x, y, "faint")]
    if close_up:
        framed = np.concatenate([dots, dots[:1] - _LEAST_SPAN / 2, dots[:1] + _LEAST_SPAN / 2])
    else:
        beside = _beside(locus, np.searchsorted(WAVELENGTHS, _LABELLED_NM[diagram]))
        names = [str(nm) for nm in _LABELLED_NM[diagram]]
        series.append(Series("labels", "", beside[:, 0], beside[:, 1], names=names))
        framed = np.concatenate([locus, beside, dots])
    white = message("series.pair_white", illuminant=viewing.illuminant)
    labels = ((white, "faint"), (message("field.a"), "ink"), (message("field.b"), "fail"))
    for (label, tone), dot in zip(labels, dots, strict=True):
        series.append(Series("dots", label, dot[:1], dot[1:], tone))
    title = message("title.pair_diagram", diagram="".join(axes), condition=str(viewing))
    x_axis, y_axis = square(axes, framed, 1.3 if close_up else 1.08)
    return Figure(f"chromaticity-{diagram}", title, x_axis, y_axis, series, equal=True)


def _beside(locus: Array, indices: Array) -> Array:
    """Return points just outside the locus, which runs clockwise from violet to red."""
    along = locus[indices + 1] - locus[indices - 1]
    outward = along[:, ::-1] * (-1, 1) / np.linalg.norm(along, axis=1, keepdims=True)
    points: Array = locus[indices] + _LABEL_GAP * outward
    return points
