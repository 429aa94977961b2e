"""A figure's description, drawn by Matplotlib for print."""

import io
import re
from typing import Any

import numpy as np
from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure  # not pyplot, whose backend in a browser needs a document
from matplotlib.font_manager import FontProperties
from matplotlib.patches import Rectangle
from matplotlib.patheffects import withStroke
from matplotlib.textpath import text_to_path

from shikisa.figures.fonts import families_for
from shikisa.figures.svg_text import EDGED, restyled
from shikisa.files.writing.visible import visible
from shikisa.text import message, translate

# As in the page's light theme (app/styles/theme.css).
PALETTE = {
    "ink": "#1c1c1c",
    "faint": "#8a8a8a",
    "pass": "#0f7a4d",
    "fail": "#c22e1f",
    "1": "#1764ab",
    "2": "#d1540a",
    "3": "#0b8a62",
    "4": "#9a4fb0",
    "5": "#a67c00",
    "6": "#1596b8",
    "7": "#cf4a82",
    "8": "#6b5b3e",
}
GREY = "#767676"
_DARK_GREY = "#2c2c2c"
_ON_GREY = {"ink": "#ffffff", "faint": "#b4b4b4", "5": "#ffd24a"}
_CROWDED = 150
_TITLE_POINTS = 11
_TEXT_POINTS = 9
_PAD_INCHES = 0.12
# A legend's key, with the gaps on each side of it.
_KEY_POINTS = 48
# The title is centred on the axes, which the labels at their left push aside.
_TITLE_MARGINS = 1.0


_SAVING: dict[Any, Any] = {"svg.hashsalt": "shikisa", "svg.fonttype": "none"}


class _Page(Figure):
    def _repr_png_(self) -> bytes:
        """Return a PNG for a notebook, which otherwise shows only figures made by pyplot."""
        return _saved(self, "png", dpi=120)


def _saved(page: Figure, file_format: str, dpi: int) -> bytes:
    file = io.BytesIO()
    with rc_context(_SAVING):
        page.savefig(file, format=file_format, dpi=dpi)
    return file.getvalue()


def draw(figure: dict[str, Any], file_format: str, language: str) -> bytes:
    """Draw a figure as an svg, pdf or png file."""
    page = compose(figure, language)
    return _svg(page) if file_format == "svg" else _saved(page, file_format, dpi=300)


def _svg(page: Figure) -> bytes:
    # Matplotlib would turn a label with an edge into outlines.
    for index, label in enumerate(page.axes[0].texts):
        if label.get_path_effects():
            label.set(path_effects=[], gid=f"{EDGED}-{index}")
    return restyled(_saved(page, "svg", dpi=300).decode(), _DARK_GREY).encode()


def compose(figure: dict[str, Any], language: str) -> Figure:
    """Make a Matplotlib figure from a serialised figure whose labels are already translated."""
    # The marks on chips are all that such a series shows in a legend.
    outside = {"label": translate(message("series.outside_srgb"), language)}
    marked = [s | outside if any(s.get("marked") or ()) else s for s in figure["series"]]
    figure = _legible(figure | {"series": marked})
    settings: dict[Any, Any] = {
        "font.family": families_for(_drawn_text(figure)),
        "font.size": _TEXT_POINTS,
        "text.parse_math": False,  # a $ in a sample's name is a $
        "axes.formatter.useoffset": False,
    }
    with rc_context(settings):
        width = 5.6 if figure["equal"] else 7
        page = _Page(figsize=(width, width))
        axes = page.add_subplot()
        title = _wrapped(figure["title"], 72 * (width - _TITLE_MARGINS), _TITLE_POINTS)
        axes.set_title(title, fontsize=_TITLE_POINTS)
        _frame(axes, figure)
        inks = PALETTE | _ON_GREY if figure["on_grey"] else PALETTE
        shown = [series for series in figure["series"] if series["shown"]]
        drawn = [(_series(axes, series, inks[series["tone"]]), series["label"]) for series in shown]
        listed = [(artist, label) for artist, label in drawn if label and artist]
        if listed:
            _legend(page, listed, inks["ink"], on_grey=figure["on_grey"])
        _lay_out(page, axes, equal=figure["equal"])
    return page


def _drawn_text(figure: dict[str, Any]) -> str:
    """Join all the text that is drawn. The names of points are not, and so need no font."""
    texts = [figure["title"]]
    for axis in (figure["x"], figure["y"]):
        texts += [axis["label"], *(axis["names"] or ())]
    for series in figure["series"]:
        if series["shown"]:
            texts += series["names"] if series["kind"] == "labels" else [series["label"]]
    return "".join(texts).replace("\n", "")


def _lay_out(page: Figure, axes: Axes, *, equal: bool) -> None:
    """Make the page as high as its plot, labels and legend need.

    Matplotlib's own layouts let a square plot push its title off the page.
    """
    width = page.get_figwidth()
    shape = axes.get_data_ratio() if equal else 0.53
    below = sum(legend.get_window_extent().height / page.dpi for legend in page.legends)
    below += _PAD_INCHES * bool(page.legends)
    for _ in range(2):  # the ticks, and so the margins, change with the plot's size
        whole = axes.get_tightbbox(for_layout_only=True) or axes.bbox
        overhang = (whole.get_points() - axes.bbox.get_points()) * [[-1], [1]]
        (left, bottom), (right, top) = overhang / page.dpi + _PAD_INCHES
        across = width - left - right
        height = below + bottom + across * shape + top
        page.set_figheight(height)
        axes.set_position(
            (left / width, (below + bottom) / height, across / width, across * shape / height)
        )


def _legend(page: Figure, listed: list[tuple[Any, str]], ink: str, *, on_grey: bool) -> None:
    """Add a legend in as many columns as fit."""
    room = 72 * (page.get_figwidth() - 0.3)
    labels = [_wrapped(label, room - _KEY_POINTS, _TEXT_POINTS) for _, label in listed]
    widest = max(_width(line, _TEXT_POINTS) for label in labels for line in label.split("\n"))
    columns = min(max(int(room // (widest + _KEY_POINTS)), 1), 4)
    page.legend(
        [artist for artist, _ in listed],
        [f" {label}" for label in labels],  # one that starts with _ would be dropped
        loc="lower center",
        ncols=columns,
        frameon=on_grey,
        facecolor=GREY,
        framealpha=1,
        labelcolor=ink,
    )


def _legible(part: Any) -> Any:
    if isinstance(part, dict):
        return {key: _legible(value) for key, value in part.items()}
    if isinstance(part, list):
        return [_legible(item) for item in part]
    return visible(part, keep="\n") if isinstance(part, str) else part


def _width(text: str, size: float) -> float:
    font = FontProperties(size=size)
    return float(text_to_path.get_text_width_height_descent(text, font, ismath=False)[0])


def _wrapped(text: str, points: float, size: float) -> str:
    """Break text into lines no wider than ``points``.

    Matplotlib's own wrapping always reads $…$ as maths, and never breaks kanji.
    """
    lines = []
    for paragraph in text.split("\n"):
        line = ""
        for piece in re.findall(r" *(?:[^ \u3000-\u9fff]{1,30}|.)[、。）」]?", paragraph):
            if line and _width(line + piece, size) > points:
                lines.append(line)
                line = piece.lstrip(" ")
            else:
                line += piece
        lines.append(line)
    return "\n".join(lines)


def _frame(axes: Axes, figure: dict[str, Any]) -> None:
    for name, axis in (("x", axes.xaxis), ("y", axes.yaxis)):
        described = figure[name]
        axis.set_label_text(described["label"])
        if described["domain"]:
            axes.set(**{f"{name}lim": described["domain"]})
        if described["names"]:
            axis.set_ticks(range(len(described["names"])), described["names"])
        elif ticks := described.get("ticks"):
            axis.set_ticks(ticks)
        elif not described["label"]:
            axis.set_ticks([])
    if strip := figure["x"].get("strip"):
        band = axes.inset_axes((0, -0.028, 1, 0.028))
        band.imshow([list(map(to_rgb, strip))], aspect="auto", interpolation="bilinear")
        band.set_axis_off()
        axes.tick_params("x", length=10)
    if figure["equal"]:
        axes.set_aspect("equal")
    if figure["on_grey"]:
        axes.set_facecolor(_DARK_GREY if figure.get("dark") else GREY)
    else:
        axes.grid(color="#e4e4e4", linewidth=0.5)
    axes.set_axisbelow(True)


def _label_style(ink: str) -> dict[str, Any]:
    """Give a label on grey a dark edge, to lift it off the lines and chips beneath it."""
    edge = [withStroke(linewidth=2, foreground=_DARK_GREY)]
    return {"path_effects": edge} if ink == _ON_GREY["ink"] else {}


def _series(axes: Axes, series: dict[str, Any], ink: str) -> Any:
    """Draw one series, and return the artist for its legend entry, if it has one."""
    x = np.array(series["x"], dtype=float)
    y = np.array(series["y"], dtype=float)
    kind = series["kind"]
    if kind == "line":
        width = 0.6 if series["tone"] == "faint" and not series["label"] else 1.5
        style = "--" if series["dashed"] else "-"
        return axes.plot(x, y, style, color=ink, linewidth=width, zorder=1)[0]
    if kind == "bars":
        return axes.bar(x, y, 0.7, color=ink)
    if kind == "dots":
        size = 8 if len(x) > _CROWDED else 30
        edge = 0 if len(x) > _CROWDED else 0.6
        outline = "black" if ink in _ON_GREY.values() else "white"
        return axes.scatter(x, y, size, color=ink, edgecolors=outline, linewidths=edge, zorder=3)
    if kind == "labels":
        for across, up, name in zip(x, y, series["names"], strict=True):
            axes.text(across, up, name, color=ink, ha="center", va="center", **_label_style(ink))
        return None
    if kind == "chips":
        areas = 34 * np.square(series.get("sizes") or 1)
        axes.scatter(
            x, y, areas, c=series["fills"], edgecolors="#ffffff8c", linewidths=0.4, zorder=2
        )
    else:
        for across, up, fill in zip(x, y, series["fills"], strict=True):
            axes.add_patch(Rectangle((across - 0.9, up - 0.45), 1.8, 0.9, color=fill, linewidth=0))
    outside = np.array(series["marked"], dtype=bool)
    # A pale edge, so that the mark shows on dark chips too.
    return axes.scatter(
        x[outside], y[outside], 3, "k", edgecolors="#ffffff80", linewidths=0.3, zorder=2
    )
