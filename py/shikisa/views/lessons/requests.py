"""Read the Lessons view's requests."""

from random import Random

from shikisa.errors import check_choice
from shikisa.notation.fields import whole_number
from shikisa.views.lessons import choosing, notation
from shikisa.views.lessons.exercise import Exercise
from shikisa.views.lessons.steps import LESSON_COUNT, Lesson, read_lesson
from shikisa.views.request import Request, reads

EXERCISES = {
    "order": notation.order,
    "guess": notation.guess,
    "nearer": choosing.nearer,
    "darkens": choosing.darkens,
    "lamp": choosing.lamp,
}


@reads()
def lessons(_: Request) -> list[Lesson]:
    return [read_lesson(number) for number in range(1, LESSON_COUNT + 1)]


@reads("lesson")
def lesson(r: Request) -> Lesson:
    return read_lesson(whole_number("lesson", r["lesson"], 1, LESSON_COUNT))


@reads("kind", "seed", "answer")
def exercise(r: Request) -> Exercise:
    """Set the exercise that the seed decides, and mark the answer if there is one."""
    kind = check_choice("kind", r["kind"], EXERCISES)
    return EXERCISES[kind](Random(f"{kind} {r['seed']}"), r["answer"])
