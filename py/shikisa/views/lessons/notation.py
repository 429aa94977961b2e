"""Set and mark the exercises on Munsell notation."""

from random import Random

from shikisa.errors import ShikisaError, check_choice
from shikisa.notation.fields import whole_number
from shikisa.text import Words, message
from shikisa.views.colour import describe
from shikisa.views.lessons.exercise import Exercise, Option, Scale, one_of, shuffled, swatch_of

# Every chip of these pages is inside sRGB.
_PAGE_HUES = ("5R", "5PB", "5P", "5RP")
_PAGE = [(value, chroma) for value in (7, 5, 3) for chroma in (2, 4, 6, 8)]

_HUES = ["5R", "5YR", "5Y", "5GY", "5G", "5BG", "5B", "5PB", "5P", "5RP"]
_VALUES = ["3", "4", "5", "6", "7", "8"]
_CHROMAS = ["2", "4", "6", "8"]


def order(chance: Random, answer: str) -> Exercise:
    """Shuffle part of a hue page. The answer lists the chip in each place, row by row."""
    hue = one_of(chance, _PAGE_HUES)
    chips = shuffled(chance, _PAGE)
    options = [Option("", [swatch_of(f"{hue} {value}/{chroma}")]) for value, chroma in chips]
    if not answer:
        return Exercise(options)
    last = len(chips) - 1
    placed = [chips[whole_number("answer", part, 0, last)] for part in _parts(answer, len(chips))]
    marks = [chip == due for chip, due in zip(placed, _PAGE, strict=True)]
    feedback: list[Words] = [message("lesson.order.done", hue=hue)]
    if not all(marks):
        rows_are_right = [value for value, _ in placed] == [value for value, _ in _PAGE]
        feedback = [
            message("lesson.order.partly", right=sum(marks), count=len(marks)),
            message("lesson.order.columns" if rows_are_right else "lesson.order.rows"),
        ]
    return Exercise(options, marks=marks, correct=all(marks), feedback=feedback)


def guess(chance: Random, answer: str) -> Exercise:
    """Show a chip. The answer is a hue, a value and a chroma, and each is marked."""
    # At chroma 2 a hue is too faint to name.
    chips = [(h, v, c) for h in _HUES for v in _VALUES for c in _CHROMAS[1:]]
    real = (chip for chip in shuffled(chance, chips) if _exists(_notation(*chip)))
    hue, value, chroma = next(chip for chip in real if describe(_notation(*chip)).in_gamut)
    truth = _notation(hue, value, chroma)
    options = [Option(message("lesson.guess.chip"), [swatch_of(truth)])]
    scales = [
        Scale(message("label.hue"), _HUES),
        Scale(message("label.value"), _VALUES),
        Scale(message("label.chroma"), _CHROMAS),
    ]
    if not answer:
        return Exercise(options, scales)
    said_hue, said_value, said_chroma = (
        check_choice("answer", part, scale.choices)
        for part, scale in zip(_parts(answer, len(scales)), scales, strict=True)
    )
    said = _notation(said_hue, said_value, said_chroma)
    turn = abs(_HUES.index(said_hue) - _HUES.index(hue))
    feedback = [
        message("lesson.guess.is", notation=truth),
        _miss("hue", min(turn, len(_HUES) - turn)),
        _miss("value", int(said_value) - int(value)),
        _miss("chroma", int(said_chroma) - int(chroma)),
    ]
    if _exists(said):
        options.append(Option(message("lesson.guess.yours", notation=said), [swatch_of(said)]))
    else:
        feedback.append(message("lesson.guess.impossible", notation=said))
    return Exercise(options, scales, correct=said == truth, feedback=feedback)


def _notation(hue: str, value: str, chroma: str) -> str:
    return f"{hue} {value}/{chroma}"


def _exists(notation: str) -> bool:
    try:
        describe(notation)
    except ShikisaError:
        return False
    return True


def _parts(answer: str, count: int) -> list[str]:
    parts = answer.split(",")
    whole_number("answer", len(parts), count, count)
    return parts


def _miss(axis: str, miss: int) -> Words:
    label = message(f"label.{axis}")
    if miss == 0:
        return message("lesson.guess.same", axis=label)
    if axis == "hue":
        return message("lesson.guess.hue", axis=label, miss=miss)
    code = "lesson.guess.high" if miss > 0 else "lesson.guess.low"
    return message(code, axis=label, miss=abs(miss))
