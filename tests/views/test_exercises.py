"""The exercises, answered as a student would: from the colours on the screen."""

import itertools
import json

import pytest

from shikisa.views import answer
from shikisa.views.lessons.requests import EXERCISES

SEEDS = [str(seed) for seed in range(1, 21)]


def reply(kind, seed, given=""):
    return json.loads(answer("exercise", json.dumps({"kind": kind, "seed": seed, "answer": given})))


def exercise(kind, seed, given=""):
    return reply(kind, seed, str(given))["result"]


def rgb(option, at=0):
    return list(bytes.fromhex(option["swatches"][at]["hex"][1:]))


def luminance(option):
    weights = (0.2126, 0.7152, 0.0722)
    return sum(w * (code / 255) ** 2.2 for w, code in zip(weights, rgb(option), strict=True))


def codes(result):
    return [line["code"].removeprefix("lesson.") for line in result["feedback"]]


@pytest.mark.parametrize("kind", EXERCISES)
def test_the_seed_decides_and_nothing_is_given_away(kind):
    set_by_seed = [exercise(kind, seed) for seed in SEEDS]
    assert set_by_seed[0] == exercise(kind, "1")
    assert len({json.dumps(each) for each in set_by_seed}) > 4
    for each in set_by_seed:
        assert not each["feedback"] and not any(option["detail"] for option in each["options"])
        assert all(s["in_gamut"] for option in each["options"] for s in option["swatches"])


@pytest.mark.parametrize("kind", EXERCISES)
@pytest.mark.parametrize("given", ["99", "x", "0,0", "-1"])
def test_an_answer_that_fits_no_option_is_refused(kind, given):
    assert reply(kind, "1", given)["error"]["code"] == "error.choice"


@pytest.mark.parametrize("seed", SEEDS)
def test_a_page_sorted_by_eye_is_right(seed):
    chips = exercise("order", seed)["options"]
    by_lightness = sorted(range(12), key=lambda at: -luminance(chips[at]))
    rows = [
        sorted(
            by_lightness[first : first + 4],
            key=lambda at: max(rgb(chips[at])) - min(rgb(chips[at])),
        )
        for first in (0, 4, 8)
    ]
    order = [str(at) for row in rows for at in row]
    assert exercise("order", seed, ",".join(order))["correct"]
    order[:2] = order[1::-1]
    swapped = exercise("order", seed, ",".join(order))
    assert swapped["marks"] == [False] * 2 + [True] * 10
    assert codes(swapped) == ["order.partly", "order.columns"]
    assert codes(exercise("order", seed, ",".join(order[::-1])))[1] == "order.rows"


def test_every_guess_is_told_its_miss_on_each_axis():
    hues, values, chromas = (scale["choices"] for scale in exercise("guess", "1")["scales"])
    marked = {
        said: exercise("guess", "1", ",".join(said))
        for said in itertools.product(hues, values, chromas)
    }
    ((hue, value, chroma),) = (said for said, result in marked.items() if result["correct"])
    chip, guessed = marked[hue, value, chroma]["options"]
    assert rgb(chip) == rgb(guessed)
    assert codes(marked["5Y", "3", "8"])[-1] == "guess.impossible"
    for said, result in marked.items():
        misses = [int(line["fields"].get("miss", 0)) for line in result["feedback"][1:4]]
        turns = [(sign * (hues.index(said[0]) - hues.index(hue))) % 10 for sign in (1, -1)]
        assert misses == [
            min(turns),
            abs(int(said[1]) - int(value)),
            abs(int(said[2]) - int(chroma)),
        ]
        assert (codes(result)[2] == "guess.high") == (said[1] > value)
        assert (codes(result)[3] == "guess.low") == (said[2] < chroma)


@pytest.mark.parametrize("seed", SEEDS)
def test_cielab_prefers_the_lighter_sample_and_ciede2000_the_duller(seed):
    options = exercise("nearer", seed)["options"]
    lighter = max((0, 1), key=lambda at: luminance({"swatches": options[at]["swatches"][1:]}))
    for picked, formula in ((lighter, "CIELAB"), (1 - lighter, "CIEDE2000")):
        assert exercise("nearer", seed, picked)["feedback"][0]["fields"]["formula"] == [formula]


@pytest.mark.parametrize("seed", SEEDS)
def test_the_colour_with_least_red_darkens_under_tungsten(seed):
    options = exercise("darkens", seed)["options"]
    coolest = min(range(4), key=lambda at: rgb(options[at])[0])
    assert [at for at in range(4) if exercise("darkens", seed, at)["correct"]] == [coolest]


@pytest.mark.parametrize("seed", SEEDS)
def test_the_worst_lamp_can_be_told_from_the_swatches(seed):
    options = exercise("lamp", seed)["options"]
    splits = [
        sum((a - b) ** 2 for a, b in zip(rgb(option), rgb(option, 1), strict=True))
        for option in options
    ]
    assert splits[0] == 0
    assert exercise("lamp", seed, splits.index(max(splits)))["correct"]
