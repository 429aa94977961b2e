"""The figures of every view's opening example, as the page sends them to be saved."""

import json
from functools import cache

from shikisa.text import Text as Message
from shikisa.text import translate
from shikisa.views import answer, find_handler
from support import ROOT
from support.requests import DEFAULTS, VIEWS, walk


@cache
def figures():
    found = {}
    for view, declared in VIEWS.items():
        example = declared.get("example")
        file = example and (ROOT / "app" / "views" / example).read_bytes()
        for name in (*declared["requests"], *["grid_under"] * (view == "grids")):
            params = {k: v for k, v in DEFAULTS[view].items() if k in find_handler(name).keys}
            reply = json.loads(answer(name, json.dumps(params), file))
            found |= {each["key"]: each for each in walk(reply["result"]) if "series" in each}
    return found


def as_words(part):
    if isinstance(part, dict):
        return Message(part["code"], {key: as_words(each) for key, each in part["fields"].items()})
    return part if isinstance(part, str) else tuple(map(as_words, part))


def translated(part, language):
    if isinstance(part, dict) and "code" in part:
        return translate(as_words(part), language)
    if isinstance(part, dict):
        return {key: translated(each, language) for key, each in part.items()}
    return [translated(each, language) for each in part] if isinstance(part, list) else part
