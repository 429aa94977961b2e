"""Keeping users' text from being run as a spreadsheet formula, and undoing that on reading."""

import re

from shikisa.notation.numbers import NUMBER

_RISKY = re.compile(r"'*(?:\s*[=+\-@＝＋－＠]|[\t\r])")
_HARMLESS = re.compile(rf"\s*(?:{NUMBER}%?|-+)\s*")


def guard(text: str) -> str:
    """An apostrophe in front of anything that could start a formula. Numbers stay numbers."""
    return f"'{text}" if _RISKY.match(text) and not _HARMLESS.fullmatch(text) else text


def unguard(text: str) -> str:
    return text[1:] if text.startswith("'") and guard(text[1:]) == text else text
