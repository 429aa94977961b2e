"""Answer the class's experiment: the pairs to show, one student's result, and the class's."""

import re
from dataclasses import dataclass, replace

import numpy as np

from shikisa.arrays import Array, Progress
from shikisa.errors import ShikisaError
from shikisa.figures.figure import Axis, Figure, Series, from_zero
from shikisa.figures.table import NOTHING, Table, fixed
from shikisa.studies import classroom
from shikisa.studies.classroom import SAMPLES, STANDARD, SURROUND, Threshold, own_thresholds
from shikisa.studies.hand_in import TAGS, Fault, read_lines, write_line
from shikisa.studies.tolerance import Tolerance, panel_tolerance
from shikisa.text import Text, Words, message
from shikisa.views.request import Request, reads
from shikisa.views.studies.panel import format_estimate, panel_curves

_DELTA_E = "ΔE*ab"
# The overall practical tolerances of the thesis's seven tiles run from 0.28 to 0.38.
_THESIS_TOLERANCE = 0.3
# What its panel saw and accepted at 5R 8/2, from the least to the most of hue, value and chroma.
_THESIS_RESULTS = {"seen": "0.08–0.31", "accepted": "0.42–0.71", "tolerance": "0.3"}
_FEW_STUDENTS = 10
_QUOTED_CHARACTERS = 80


@dataclass(frozen=True)
class ClassPairs:
    """The pairs in the order of showing, each as its left and right colour."""

    surround: str
    pairs: list[list[str]]


@dataclass(frozen=True)
class StudentResult:
    findings: list[Text]
    line: str
    figure: Figure


@dataclass(frozen=True)
class ClassResult:
    """``faults`` names the lines that were left out. With no student there are no curves."""

    students: int
    sentence: Text
    faults: list[Text]
    notes: list[Text]
    curves: Figure | None = None
    table: Table | None = None


@reads("seed")
def class_pairs(request: Request) -> ClassPairs:
    pairs = [[STANDARD, SAMPLES[n]] for n in classroom.showing_order(request["seed"])]
    return ClassPairs(SURROUND, [pair[::-1] if at % 2 else pair for at, pair in enumerate(pairs)])


@reads("seed", "tag", "answers")
def student_result(request: Request) -> StudentResult:
    """``answers`` has two digits for each pair, in the order of showing."""
    if not re.fullmatch("[012][012]" * len(SAMPLES), request["answers"]):
        raise ShikisaError("class_answers")
    as_shown = np.reshape([int(digit) for digit in request["answers"]], (-1, 2))
    answers = as_shown[np.argsort(classroom.showing_order(request["seed"]))]
    seen, accepted = own_thresholds(answers)
    return StudentResult(
        [_finding("seen", seen), _finding("accepted", accepted)],
        write_line(request.count("tag") % TAGS, answers),
        _own_answers(answers, seen),
    )


def _finding(question: str, threshold: Threshold) -> Text:
    delta_e = "" if threshold.delta_e is None else fixed(threshold.delta_e, 1)
    return message(f"class.{question}.{threshold.outcome}", delta_e=delta_e)


def _own_answers(answers: Array, seen: Threshold) -> Figure:
    delta_e = classroom.pair_differences()
    series = [Series("dots", message("class.pair"), delta_e, 1 - answers[:, 0] / 2, "1")]
    if seen.outcome == "found":
        edge = np.full(2, seen.delta_e)
        series.append(Series("line", message("class.own_threshold"), edge, [0, 1], dashed=True))
    x = from_zero(_DELTA_E, delta_e)
    y = Axis(message("class.axis.answer"), (-0.1, 1.1))
    return Figure("own-answers", message("class.own_answers"), x, y, series)


@reads("lines")
def class_result(request: Request) -> ClassResult:
    hand_ins, left_out = read_lines(request["lines"])
    faults = [_fault(fault) for fault in left_out]
    if not hand_ins:
        return ClassResult(0, message("class.no_lines"), faults, [])
    answers = np.array([each.answers for each in hand_ins])
    result, curves = _analyse(answers, request.progress)
    notes = [message("class.few")] if len(answers) < _FEW_STUDENTS else []
    if doubtful := sum(own_thresholds(each)[0].delta_e is None for each in answers):
        notes.append(message("class.doubtful", count=doubtful))
    if isinstance(result, Text):
        sentence = message("class.no_tolerance", reason=result)
    else:
        tolerance = fixed(result.crossing.value, 1)
        sentence = message("class.tolerance", own=tolerance, thesis=_THESIS_RESULTS["tolerance"])
    return ClassResult(len(answers), sentence, faults, notes, curves, _comparison(result))


def _fault(fault: Fault) -> Text:
    text = fault.text.strip()
    if len(text) > _QUOTED_CHARACTERS:
        text = text[:_QUOTED_CHARACTERS] + "…"
    code = f"class.fault.{fault.reason}"
    return message(code, line=fault.line, text=text, other=fault.other_line)


def _analyse(answers: Array, progress: Progress) -> tuple[Tolerance | Text, Figure]:
    """Return the class's tolerance, or why it has none, and its curves."""
    panel = classroom.class_panel(answers)
    result: Tolerance | Text
    try:
        result = panel_tolerance(panel, progress=progress)
    except ShikisaError as error:
        result = error.text
    counts = np.hstack([panel.perceptibility, panel.acceptability])
    title = message("class.curves")
    curves = panel_curves(title, _DELTA_E, np.asarray(panel.delta_e), counts, result)
    label = message("class.thesis_line", thesis=_THESIS_RESULTS["tolerance"])
    thesis = Series("line", label, [_THESIS_TOLERANCE] * 2, [0, 1], "3", dashed=True)
    return result, replace(curves, key="class", series=[*curves.series, thesis])


def _comparison(result: Tolerance | Text) -> Table:
    own = [NOTHING] * 3 if isinstance(result, Text) else map(format_estimate, result[:3])
    rows: list[list[Words]] = [
        [message(f"class.row.{name}"), ours, theirs]
        for (name, theirs), ours in zip(_THESIS_RESULTS.items(), own, strict=True)
    ]
    header: list[Words] = [_DELTA_E, message("class.this_class"), message("class.thesis")]
    return Table(message("class.comparison"), header, rows, message("class.comparison_note"))
