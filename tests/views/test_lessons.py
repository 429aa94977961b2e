"""The lessons' steps, and every number that their words give."""

import json
import re

import numpy as np
import pytest

from shikisa import delta_e
from shikisa.difference.nearest import book_chips
from shikisa.views import answer
from shikisa.views.colour import describe
from shikisa.views.lessons.requests import EXERCISES
from support.requests import DEFAULTS, ask

LESSONS = json.loads(answer("lessons", "{}"))["result"]
STEPS = {
    f"{lesson['number']}.{number}": step
    for lesson in LESSONS
    for number, step in enumerate(lesson["steps"], 1)
}
NOTATION = r"N \d|[\d.]*\d[RYGBP]{1,2}(?: [\d.]+/[\d.]*\d)?|\d*/\d+"
NAMES = r"CIEDE2000|D65|1 ページ|2 枚|1 行|2 色覚"


def numbers_in(step, language):
    parts = (step[part] for part in ("title", "words", "task", "answer"))
    text = " ".join(part[language] for part in parts if part)
    return set(re.findall(r"[0-9]+(?:[.,][0-9]+)?", re.sub(f"{NOTATION}|{NAMES}", "", text)))


def gap(formula, a, b):
    return float(delta_e(describe(a).lab, describe(b).lab, formula))


def widest_value(hue):
    page = book_chips().hvc[book_chips().hvc[:, 0] == hue]
    (value,) = page[page[:, 2] == page[:, 2].max(), 1]
    return value


def hue_unevenness(params):
    rows = ask("grids", value=params["value"])["result"]["unevenness"]["rows"]
    (row,) = (row for row in rows if row[0]["code"] == "uneven.hue_steps")
    return [float(cell.rstrip("%")) for cell in row[1:]]


def lamp_indices(params):
    lights = ask("indices", **params)["result"]["lights"]
    return [light["multiplicative"] for light in lights if light["illuminant"] in ("D65", "F11")]


def people(params):
    seen = ask("real_observers", strength=params["strength"])["result"]["people"]
    gaps = [float(person["difference"]) for person in seen]
    return [len(gaps), min(gaps), max(gaps)]


def dichromats(params):
    pair = {key: params[key] for key in ("a", "b", "observer")}
    visions = ask("dichromats", **pair)["result"]
    return [float(each["difference"]) for each in visions if each["kind"] in ("normal", "deutan")]


def age_of_match(_):
    def colours_at(age):
        whites = ask("ageing", age=str(age))["result"]["seen_whites"][-1]["swatches"]
        return len({swatch["hex"] for swatch in whites})

    return [age for age in (20, 40, 60) if colours_at(age) == 1]


def lab_steps(params):
    return (describe(params["b"]).lab - describe(params["a"]).lab)[1:]


# What each step's numbers stand for, from its own parameters. Plain numbers are definitions, or
# are printed in the thesis (section 7.3).
FACTS = {
    "1.1": lambda p: describe(p["colour"]).hvc[1:],
    "1.2": lambda p: [describe(grey).hvc[1] for grey in ("#000000", "#ffffff")],
    "1.4": lambda p: [5],
    "1.6": lambda p: [np.count_nonzero(book_chips().hvc[:, 2])],
    "1.7": lambda p: [widest_value(25), widest_value(75)],
    "2.1": lambda p: [gap("ncdf", p["a"], b) for b in (p["b"], "5R 5.5/6")],
    "2.2": lambda p: [gap("ncdf", **p)],
    "2.3": lambda p: [gap("ncdf", **p)],
    "2.4": lambda p: [*lab_steps(p), gap("cie76", **p)],
    "2.5": lambda p: [
        gap("cie76", **p),
        gap("ncdf", **p),
        gap("ncdf", **STEPS["2.4"]["params"]),
    ],
    "2.7": lambda p: [1, gap("ncdf", **p)],
    "3.2": lambda p: [describe(p["a"]).hvc[2], *(describe(p[key]).lch[1] for key in "ab")],
    "3.4": hue_unevenness,
    "3.6": lambda p: [gap("ncdf-uniform", **p), gap("ncdf-uniform", "5R 6/10", "5R 6/12")],
    "3.7": lambda p: [gap("ncdf", **p), gap("ncdf-uniform", **p)],
    "5.2": lamp_indices,
    "5.4": people,
    "5.5": age_of_match,
    "5.6": dichromats,
    "6.2": lambda p: [48],
    "6.4": lambda p: [0.3],
}


@pytest.mark.parametrize("language", ["en", "ja"])
@pytest.mark.parametrize("name", STEPS)
def test_every_number_in_the_words_is_the_cores(name, language):
    step = STEPS[name]
    facts = FACTS[name](step["params"]) if name in FACTS else []
    said = numbers_in(step, language)

    def is_rounded(fact, number):
        return f"{abs(fact):,.{len(number.partition('.')[2])}f}" == number

    assert [n for n in said if not any(is_rounded(fact, n) for fact in facts)] == []
    assert [fact for fact in facts if not any(is_rounded(fact, n) for n in said)] == []


@pytest.mark.parametrize("name", STEPS)
def test_a_step_is_a_view_or_an_exercise(name):
    step = STEPS[name]
    if step["exercise"]:
        assert step["exercise"] in (*EXERCISES, "class") and not step["view"]
    else:
        assert step["params"].keys() <= DEFAULTS[step["view"]].keys()
    assert step["focus"] and not step["words"]["ja"].isascii()


def test_each_lesson_ends_with_what_was_learnt():
    assert [lesson["steps"][-1]["title"]["ja"] for lesson in LESSONS] == ["まとめ"] * 6


def test_a_lesson_that_does_not_exist_is_refused():
    assert json.loads(answer("lesson", '{"lesson": "7"}'))["error"]["code"] == "error.choice"
