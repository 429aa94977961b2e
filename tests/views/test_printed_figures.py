"""Every figure that the page can export keeps its text on the canvas, in both languages."""

import io
import json
from functools import cache

import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.image import imread
from matplotlib.text import Text

from shikisa.figures.drawing import compose
from shikisa.text import Text as Message
from shikisa.text import translate
from shikisa.views import answer, find_handler
from support import ROOT
from support.command import shikisa
from support.requests import DEFAULTS, VIEWS, walk


@cache
def figures():
    found = {}
    for view, declared in VIEWS.items():
        example = declared.get("example")
        file = example and (ROOT / "app" / "views" / example).read_bytes()
        for name in (*declared["requests"], *["grid_under"] * (view == "grids")):
            params = {k: v for k, v in DEFAULTS[view].items() if k in find_handler(name).keys}
            reply = json.loads(answer(name, json.dumps(params), file))
            found |= {each["key"]: each for each in walk(reply["result"]) if "series" in each}
    return found


def as_words(part):
    if isinstance(part, dict):
        return Message(part["code"], {key: as_words(each) for key, each in part["fields"].items()})
    return part if isinstance(part, str) else tuple(map(as_words, part))


def translated(part, language):
    if isinstance(part, dict) and "code" in part:
        return translate(as_words(part), language)
    if isinstance(part, dict):
        return {key: translated(each, language) for key, each in part.items()}
    return [translated(each, language) for each in part] if isinstance(part, list) else part


def strays(page):
    """The texts that are drawn, and reach past an edge."""
    drawn, draw = [], Text.draw
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Text, "draw", lambda text, to: (drawn.append(text), draw(text, to)))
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
