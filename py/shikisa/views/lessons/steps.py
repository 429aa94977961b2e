"""Read the lessons. Each is a TOML file in ``course/``, named by its number."""

import tomllib
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

_COURSE = Path(__file__).with_name("course")
LESSON_COUNT = 6


@dataclass(frozen=True)
class Wording:
    en: str
    ja: str


@dataclass(frozen=True)
class Step:
    """A few words over a view with its ``params``, or over an exercise.

    ``focus`` is a CSS selector for what the words speak of, which the page keeps in sight.
    """

    title: Wording
    words: Wording
    task: Wording | None
    answer: Wording | None
    view: str
    params: dict[str, str]
    focus: str
    exercise: str


@dataclass(frozen=True)
class Lesson:
    number: int
    title: Wording
    summary: Wording
    steps: list[Step]
    is_last: bool


def _step(table: dict[str, Any]) -> Step:
    return Step(
        Wording(**table["title"]),
        Wording(**table["words"]),
        Wording(**table["task"]) if "task" in table else None,
        Wording(**table["answer"]) if "answer" in table else None,
        table.get("view", ""),
        table.get("params", {}),
        table.get("focus", ""),
        table.get("exercise", ""),
    )


@cache
def read_lesson(number: int) -> Lesson:
    table = tomllib.loads((_COURSE / f"{number}.toml").read_text(encoding="utf-8"))
    return Lesson(
        number,
        Wording(**table["title"]),
        Wording(**table["summary"]),
        [_step(step) for step in table["steps"]],
        number == LESSON_COUNT,
    )
