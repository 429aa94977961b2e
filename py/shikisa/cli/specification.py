"""The flags that say what a batch is judged by, and that save it or load it."""

from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import Any

from shikisa.cli import options, several
from shikisa.cli.terminal import warn
from shikisa.difference.formulas import CUSTOM
from shikisa.errors import ShikisaError
from shikisa.notation.fields import choose_formula
from shikisa.quality.judgement import Judgement
from shikisa.quality.pinning import pin, remarks_on
from shikisa.quality.specification import Specification, revised, saved_layout
from shikisa.quality.specification_file import SWITCHES
from shikisa.samples import Samples
from shikisa.text import message, quote, translate

_SETTINGS = ("standard", "tolerance", "limits", "second_illuminant", *SWITCHES)


def add_flags(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("saved specifications").add_argument
    add("--specification", metavar="FILE", help="Judge by this saved specification.")
    add(
        "--save-specification",
        metavar="FILE",
        help="Save the standard's colour, the condition, formula, limits and layout as JSON.",
    )
    add(
        "--specification-name",
        metavar="NAME",
        help="Choose this one from a file of several, or name the one that is saved.",
    )


def specification_of(arguments: Namespace) -> Specification:
    """Make the specification. A saved one also gives ``arguments`` its condition and layout."""
    settings = {key: value for key in _SETTINGS if (value := getattr(arguments, key))}
    if arguments.standards is not None:
        settings["standards"] = several.read_standards(arguments)
    custom = options.custom_formula(arguments)
    if formula := arguments.formula or (custom and CUSTOM):
        choose_formula(formula, custom)
        settings["formula"] = custom if formula == CUSTOM else formula
    parameters = options.formula_options(arguments)
    if not arguments.specification:
        return Specification(name=arguments.specification_name or "", **settings, **parameters)
    saved = Specification.load(arguments.specification, arguments.specification_name)
    viewing = {key: getattr(arguments, key) for key in ("illuminant", "observer")}
    settings |= {key: value for key, value in viewing.items() if value}
    specification = _overruled(saved, settings, parameters, arguments.language)
    arguments.illuminant = specification.illuminant
    arguments.observer = specification.observer
    arguments.layout = saved_layout(specification)
    return specification


def _overruled(
    saved: Specification, settings: dict[str, Any], parameters: dict[str, Any], language: str
) -> Specification:
    """Let flags overrule a saved specification, and say which did."""
    is_same_formula = settings.get("formula", saved.formula) == saved.formula
    kept = dict(saved.options) if is_same_formula else {}
    # As on their own, a standard and --convert rule each other out.
    implied: dict[str, Any] = (
        {"convert": False} if settings.keys() & {"standard", "standards"} else {}
    )
    implied |= {"standard": None} if settings.keys() & {"convert", "standards"} else {}
    changed = revised(saved, options=kept | parameters, **implied, **settings)
    before = saved.definition.checked(saved.options)
    after = changed.definition.checked(changed.options)
    keys = [
        key for key in settings if key == "standard" or getattr(changed, key) != getattr(saved, key)
    ]
    keys += [key for key in parameters if after[key] != before.get(key)]
    name = quote(saved.name)
    if not keys:
        warn(message("specification.used", name=name), language)
        return saved
    flags = tuple("--" + key.replace("_", "-") for key in keys)
    warn(message("specification.overruled", name=name, flags=flags), language)
    return revised(changed, name=translate(message("specification.changed", name=name), language))


def save_specification(arguments: Namespace, samples: Samples, result: Judgement) -> None:
    path = Path(arguments.save_specification)
    name = arguments.specification_name or result.specification.name or path.stem
    saved = pin(samples, result, options.read_options(arguments))
    saved = revised(saved, name=name)
    _refuse_to_overwrite_another(path)
    saved.save(path)
    condition = str(result.condition)
    said = [message("specification.saved", path=quote(path, 200), condition=condition)]
    said += remarks_on(saved, result, arguments.data)
    if result.standards and not (
        arguments.formula or arguments.formula_file or arguments.specification
    ):
        said.append(message("command.offer_ciede2000"))
    for words in said:
        warn(words, arguments.language)


def _refuse_to_overwrite_another(path: Path) -> None:
    """Only a file of one specification is replaced: not a collection, nor the measurements."""
    if not path.is_file() or not path.stat().st_size:
        return
    try:
        Specification.load(path)
    except ShikisaError:
        raise ShikisaError("specification_overwrite", path=quote(path, 200)) from None
