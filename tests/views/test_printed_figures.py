"""Every figure that the page can export keeps its text on the canvas, in both languages."""

import io
from xml.etree import ElementTree

import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.image import imread
from matplotlib.text import Text

from shikisa.figures.drawing import compose, draw
from support.command import shikisa
from support.figures import figures, translated


def strays(page):
    """The texts that are drawn, and reach past an edge."""
    drawn, paint = [], Text.draw
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Text, "draw", lambda text, to: (drawn.append(text), paint(text, to)))
        FigureCanvasAgg(page).draw()
    shown = [text for text in drawn if text.get_visible() and text.get_text().strip()]
    assert shown
    boxes = [(text.get_text(), text.get_window_extent()) for text in shown]
    edge = page.bbox
    return [words for words, b in boxes if min(*b.min, *(edge.max - b.max)) < 0]


@pytest.mark.parametrize("language", ["en", "ja"])
def test_no_text_leaves_the_canvas(language):
    assert len(figures()) > 20
    found = {
        key: strays(compose(translated(figure, language), language))
        for key, figure in figures().items()
    }
    assert {key: texts for key, texts in found.items() if texts} == {}


@pytest.mark.parametrize("language", ["en", "ja"])
def test_long_titles_and_labels_stay_on_it_too(language):
    long = "A very long name, 長い長い名前 " * 4
    for figure in (figures()["reflectance"], figures()["grid-cielab-v5"]):
        worded = translated(figure, language)
        series = [each | {"label": each["label"] and long} for each in worded["series"]]
        assert strays(compose(worded | {"title": long * 2, "series": series}, language)) == []


@pytest.mark.parametrize("space", ["corrected", "neutral-2"])
def test_a_saved_grid_has_a_blank_border(space, tmp_path):
    assert shikisa("grid", "--space", space, "-o", tmp_path / "g.png").status == 0
    pixels = imread(io.BytesIO((tmp_path / "g.png").read_bytes()))
    assert all(
        (edge == 1).all() for edge in (pixels[:3], pixels[-3:], pixels[:, :3], pixels[:, -3:])
    )


@pytest.mark.parametrize("language", ["en", "ja"])
def test_text_in_an_svg_stays_text(language):
    figure = translated(figures()["grid-cielab-v5"], language)
    svg = ElementTree.fromstring(draw(figure, "svg", language))
    texts = svg.findall(".//{*}text")
    assert {figure["title"], "5YR", "/4"} <= {text.text for text in texts}
    assert all("font-size" in text.get("style") for text in texts)
    assert all("sans-serif" in text.get("style") for text in texts)
    assert ["stroke" in text.get("style") for text in texts if text.text == "5YR"] == [True, False]
