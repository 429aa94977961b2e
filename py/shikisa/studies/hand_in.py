"""Write a student's answers as one short line, and find such lines in pasted text.

A line is ``SK1`` and six groups of four characters in Crockford's base 32: a tag that tells
students apart, four groups that hold the 48 answers as a number in base 3, and a check.
"""

import re
import unicodedata
from typing import Literal, NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.studies.classroom import SAMPLES

TAGS = 32**4
_VERSION = "1"
_ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
_LOOKALIKES = str.maketrans("OIL", "011")
_ANSWERS = 2 * len(SAMPLES)
# The largest prime that fits in four characters. It catches any one slip, and any swap of two.
_PRIME = 1_048_573
_DASHES = re.compile("[\u2010-\u2015\u2212\u30fc]")
# A whole line, or else as much as there is of one.
_LINE = re.compile(
    r"(?<![A-Z])SK(?P<version>[0-9]|[IL](?=-[0-9A-Z]{4}-))"
    r"(?:(?P<groups>(?:[- ]*[0-9A-Z]{4}){6})|[-0-9A-Z]*)"
)
# What is left of a line whose "SK1" was mistyped or cut off.
_REMAINS = re.compile(r"(?<![0-9A-Z])[0-9A-Z]{4}(?:-[0-9A-Z]{4}){4}")


class Fault(NamedTuple):
    """A hand-in that is not counted, with the number and text of the line that it stands on."""

    reason: Literal["mistyped", "version", "repeated", "replaced"]
    line: int
    text: str
    other_line: int = 0


class HandIn(NamedTuple):
    line: int
    text: str
    answers: Array


def write_line(tag: int, answers: Array) -> str:
    number = tag * 32**16 + int("".join(map(str, answers.ravel().tolist())), 3)
    number = number * 32**4 + number % _PRIME
    characters = "".join(_ALPHABET[number // 32**place % 32] for place in reversed(range(24)))
    return "-".join([f"SK{_VERSION}", *(characters[at : at + 4] for at in range(0, 24, 4))])


def read_lines(text: str) -> tuple[list[HandIn], list[Fault]]:
    """Return each student's last hand-in, and those left out. Other text is ignored."""
    by_tag: dict[int, HandIn] = {}
    faults = []
    for number, line in enumerate(text.split("\n"), start=1):
        plain = _DASHES.sub("-", unicodedata.normalize("NFKC", line)).upper()
        matches = list(_LINE.finditer(plain))
        if not matches and _REMAINS.search(plain):
            faults.append(Fault("mistyped", number, line))
        for match in matches:
            if match["version"].translate(_LOOKALIKES) != _VERSION:
                faults.append(Fault("version", number, line))
                continue
            decoded = _decode(match["groups"])
            if decoded is None:
                faults.append(Fault("mistyped", number, line))
                continue
            tag, answers = decoded
            earlier = by_tag.get(tag)
            if earlier and np.array_equal(earlier.answers, answers):
                faults.append(Fault("repeated", number, line, earlier.line))
                continue
            if earlier:
                faults.append(Fault("replaced", earlier.line, earlier.text, number))
            by_tag[tag] = HandIn(number, line, answers)
    return list(by_tag.values()), sorted(faults, key=lambda fault: fault.line)


def _decode(groups: str | None) -> tuple[int, Array] | None:
    """Read the six groups as a tag and answers, if they pass their check."""
    if groups is None or "U" in groups:
        return None
    number = 0
    for character in re.sub("[- ]", "", groups).translate(_LOOKALIKES):
        number = number * 32 + _ALPHABET.index(character)
    number, check = divmod(number, 32**4)
    tag, packed = divmod(number, 32**16)
    if number % _PRIME != check or packed >= 3**_ANSWERS:
        return None
    answers = [packed // 3**place % 3 for place in reversed(range(_ANSWERS))]
    return tag, np.reshape(answers, (-1, 2))
