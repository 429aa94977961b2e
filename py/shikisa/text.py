"""Messages, held as a code and its fields, and translated into English or Japanese when shown."""

import json
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TypeAlias

LANGUAGES = ("en", "ja")


@dataclass(frozen=True)
class Text:
    """A message from the catalogue in ``messages/``. Fields fill its ``{placeholders}``."""

    code: str
    fields: "dict[str, Words]"


# A plain string is shown as it stands; a tuple is a list of things.
Words: TypeAlias = str | Text | tuple["Words", ...]


def message(code: str, /, **fields: Words | float) -> Text:
    """Build a message. Numbers are formatted here, so that page and terminal agree."""
    formatted = {
        key: value if isinstance(value, str | Text | tuple) else f"{value:.10g}"
        for key, value in fields.items()
    }
    return Text(code, formatted)


def quote(typed: object, longest: int = 60) -> str:
    """Shorten a user's text to one line, for use inside a message."""
    line = "".join(c if c.isprintable() else " " for c in str(typed)[: longest + 1])
    return line if len(line) <= longest else line[: longest - 1] + "…"


def shell_word(text: str) -> str:
    r"""Quote text so that a shell takes it as one argument, and a terminal obeys none of it.

    >>> print(shell_word("Shell L"), shell_word("1=name,2-32=band"), shell_word("L\n(D65)"))
    'Shell L' 1=name,2-32=band $'L\x0a(D65)'
    """
    import shlex  # here, since start-up has no use for it

    if text.isprintable():
        return shlex.quote(text)
    pieces = (
        c
        if c.isprintable() and c not in "'\\"
        else "".join(f"\\x{byte:02x}" for byte in c.encode(errors="replace"))
        for c in text
    )
    return "$'" + "".join(pieces) + "'"


@cache
def catalogue(language: str) -> dict[str, str]:
    """Load every message in one language. Each topic has a file."""
    folder = Path(__file__).parent / "messages" / language
    topics = (json.loads(path.read_bytes()) for path in sorted(folder.glob("*.json")))
    return {code: template for topic in topics for code, template in topic.items()}


def translate(words: Words, language: str = "en") -> str:
    """Translate a message into one of ``LANGUAGES``."""
    if isinstance(words, str):
        return words
    messages = catalogue(language)
    if isinstance(words, tuple):
        return messages["list.separator"].join(translate(item, language) for item in words)
    fields = {key: translate(value, language) for key, value in words.fields.items()}
    return messages[words.code].format_map(fields)
