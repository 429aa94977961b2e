"""The class's experiment, taken by simulated students of known threshold."""

import json

import numpy as np
import pytest
from coloraide import Color

from shikisa.studies.hand_in import read_lines
from shikisa.views import answer
from support import ROOT

STORED = json.loads((ROOT / "tests" / "stored" / "class-panel-1.json").read_bytes())


def ask(name, **params):
    return json.loads(answer(name, json.dumps(params)))["result"]


def drawn(seed):
    pairs = ask("class_pairs", seed=seed)["pairs"]
    return np.array([Color(left).delta_e(right, method="76") for left, right in pairs])


def student(sees, accepts, tag=0, noise=0.0, seed="1"):
    felt = drawn(seed) + np.random.default_rng(tag).normal(0, noise, 24)
    answers = "".join(f"{0 if each > sees else 2}{0 if each < accepts else 2}" for each in felt)
    return ask("student_result", seed=seed, tag=str(tag), answers=answers)


def test_the_seed_changes_only_the_order_and_the_surround_is_the_thesis():
    assert list(drawn("1")) != list(drawn("2"))
    assert sorted(drawn("1")) == pytest.approx(sorted(drawn("2")))
    assert student(1, 2, seed="1")["line"] == student(1, 2, seed="2")["line"]
    grey = Color(ask("class_pairs", seed="1")["surround"]).convert("lab-d65")
    assert grey.coords() == pytest.approx([70, 0, 0], abs=0.2)


def test_the_differences_are_those_of_the_colours_drawn():
    plotted = student(1, 2)["figure"]["series"][0]["x"]
    assert sorted(plotted) == pytest.approx(sorted(drawn("1")), abs=0.002)


@pytest.mark.parametrize(("sees", "accepts"), [(0.6, 1.3), (0.9, 1.8), (2.3, 3.1)])
def test_a_student_gets_their_own_thresholds(sees, accepts):
    found = [float(each["fields"]["delta_e"]) for each in student(sees, accepts)["findings"]]
    assert found == pytest.approx([sees, accepts], abs=0.1)


@pytest.mark.parametrize(
    ("pair", "outcome"), [("02", "identical"), ("20", "above"), ("11", "scattered")]
)
def test_one_answer_throughout_gives_no_threshold(pair, outcome):
    findings = ask("student_result", seed="1", tag="1", answers=pair * 24)["findings"]
    assert [each["code"].rpartition(".")[2] for each in findings] == [outcome] * 2


def test_seeing_every_step_gives_only_a_bound():
    assert student(0.1, 2)["findings"][0]["code"] == "class.seen.below"


@pytest.mark.parametrize(("sees", "accepts"), [(0.6, 1.2), (1.0, 2.0), (1.6, 2.4)])
def test_a_class_gets_its_thresholds_and_a_tolerance_midway(sees, accepts):
    lines = [student(sees, accepts, tag, noise=0.5)["line"] for tag in range(30)]
    result = ask("class_result", lines="\n".join(f"10:02 Student: {line} done!" for line in lines))
    assert (result["students"], result["faults"]) == (30, [])
    found = [float(row[1].split()[0]) for row in result["table"]["rows"]]
    assert found == pytest.approx([sees, accepts, (sees + accepts) / 2], abs=0.15)


def test_a_class_that_saw_nothing_gets_curves_but_no_tolerance():
    result = ask("class_result", lines=student(9, 9)["line"])
    assert result["sentence"]["code"] == "class.no_tolerance"
    assert result["curves"]


def test_every_slip_swap_and_omission_is_named():
    line = STORED["line"]
    places = [at for at in range(len(line)) if line[at] != "-"]
    wrong = {line[:at] + new + line[at + 1 :] for at in places for new in "02789AKSUZ"}
    wrong |= {line[:at] + line[at + 1 :] for at in places}
    wrong |= {
        line[:at] + line[at + 1] + line[at] + line[at + 2 :]
        for at in places[3:-1]
        if line[at + 1] != "-"
    }
    for text in wrong - {line}:
        hand_ins, faults = read_lines(text)
        assert (len(hand_ins), len(faults)) == (0, 1), text


def test_a_line_survives_retyping():
    line = STORED["line"]
    wide = "".join(chr(ord(each) + 0xFEE0) for each in line).replace("－", "ー")
    retyped = [line.lower(), wide, line.replace("-", " "), line.replace("-", "")]
    retyped += [line.replace("0", "O").replace("1", "l"), f"提出します{line}です"]
    hand_ins, faults = read_lines("\n".join([line, *retyped]))
    assert len(hand_ins) == 1
    assert [fault.reason for fault in faults] == ["repeated"] * len(retyped)


def test_lines_left_out_are_named_and_chat_is_ignored():
    first, changed, other = (student(*each)["line"] for each in [(1, 2, 5), (2, 3, 5), (1, 2, 6)])
    chat = ["task1 is done, ask 2 of us to ski-jump", first, f"{other}, {changed}", other]
    chat += [other[:-3], other.replace("SK1", "SK2")]
    result = ask("class_result", lines="\r\n".join(chat))
    assert result["students"] == 2
    named = [
        (int(each["fields"]["line"]), each["code"].rpartition(".")[2]) for each in result["faults"]
    ]
    assert named == [(2, "replaced"), (4, "repeated"), (5, "mistyped"), (6, "version")]


def test_stored_answers_and_their_line_keep_their_meaning():
    (sitting,) = STORED["storage"]["shikisa.class-panel-1"]
    assert ask("student_result", **sitting)["line"] == STORED["line"]
    assert ask("class_pairs", seed=sitting["seed"])["pairs"] == STORED["pairs"]
    assert ask("class_result", lines=STORED["line"])["students"] == 1
