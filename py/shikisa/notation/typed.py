"""Read one colour, typed in any notation."""

import re
from functools import reduce
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import MUNSELL_CONDITION, Condition
from shikisa.colorimetry.mixing import mix_paints
from shikisa.colorimetry.spectrum import NEEDED_NM, WAVELENGTHS, Spectrum, on_grid
from shikisa.errors import ShikisaError, suggest
from shikisa.munsell.notation import format_one, looks_like_munsell, read_munsell, tidy
from shikisa.munsell.spectra.chips import measured_chip
from shikisa.munsell.spectra.synthesis import munsell_to_spectrum
from shikisa.notation import css
from shikisa.notation.mixtures import ingredients_of
from shikisa.notation.numbers import NUMBER, SCALES, number, reflectance_scale
from shikisa.notation.spaces import CONDITIONAL, SPACES, measure
from shikisa.text import Text, message, quote

LONGEST = 20_000

_NAMES = {"spectrum": "spectrum", "chip": "chip"} | {
    name: key
    for key, space in SPACES.items()
    if space.coordinates
    for name in (key, *space.aliases)
}
_CALL = re.compile(r"(?P<name>[a-z* ]{3,12}?) ?\((?P<inside>[^()]*)\)(?P<rest>.*)", re.IGNORECASE)
_PREFIXED = re.compile(r"(?P<name>[a-z*]{3,12})[:= ] ?(?P<inside>[^()]*)(?P<rest>)", re.IGNORECASE)
_LABELLED = re.compile(rf"([a-z])\*? ?[=:]? ?({NUMBER})°?[,; ]*", re.IGNORECASE)
_MIX = re.compile(r"mix ?\((.*)\)", re.IGNORECASE)
_SPAN = re.compile(r" ?(\d+(?:\.\d+)?) ?- ?(\d+(?:\.\d+)?) ?(?:nm)? ?:(.*)")
# Bare lists of these lengths can only be the usual instrument grids.
_USUAL_GRIDS = {16: NEEDED_NM, 31: NEEDED_NM, 61: NEEDED_NM, 81: (380.0, 780.0)}


class Ingredient(NamedTuple):
    text: str
    share: float
    reflectance: Array


class Typed(NamedTuple):
    """A colour as it was typed: a key of ``SPACES`` and its values. A mix has ``ingredients``."""

    space: str
    values: Array
    note: Text | None = None
    ingredients: tuple[Ingredient, ...] = ()


def read_colour(
    typed: str, viewing: Condition = MUNSELL_CONDITION, *, bare_words: bool = True
) -> Typed:
    """Read one colour in any notation.

    ``viewing`` is the condition of Lab and the like, if they are ingredients of a mix. In a file,
    a word such as ``brown`` or ``C0FFEE`` is seldom a screen colour, so callers there turn
    ``bare_words`` off.
    """
    if len(typed) > LONGEST:
        raise ShikisaError("too_long", limit=LONGEST)
    text = tidy(typed)
    if not text:
        raise ShikisaError("empty")
    if text.startswith("#"):
        return Typed("rgb", css.read_hex(text.removesuffix(";")))
    if bare_words and (code := css.bare_hex(text)):
        return Typed("rgb", css.read_hex(code), message("note.screen_colour", hex=code))
    if mixed := _MIX.fullmatch(text):
        return _mix(mixed[1], text, viewing)
    if called := _function(text):
        return called
    if labelled := _labelled(text):
        return labelled
    if looks_like_munsell(text) and not re.match(rf"(?:{NUMBER}[,; ]+){{2}}", text):
        hvc, note = read_munsell(text)
        return Typed("munsell", np.array(hvc), note)
    if bare_words and re.fullmatch(r"[\de]{6}", text, re.IGNORECASE | re.ASCII):
        raise suggest(ShikisaError("three_numbers", text=text, count=1), f"#{text}")
    if re.match(r"[(\[]? ?(?:[+-]?[\d.]|nan|inf)", text, re.IGNORECASE):
        bare = text[1:-1] if text[0] + text[-1] in ("()", "[]") else text
        return _named("spectrum" if len(_fields(bare)) > 9 else "lab", bare, text)
    raise ShikisaError("colour", text=quote(text))


def _function(text: str) -> Typed | None:
    """Read ``name(…)`` or ``name: …``. Return None if the name is not that of a space."""
    call = _CALL.fullmatch(text.removesuffix(";")) or _PREFIXED.fullmatch(text)
    if not call:
        return None
    name = call["name"].lower()
    if not call["rest"] and _is_css(name, call["inside"]):
        note = message("note.css_lab") if name in css.CIE_FUNCTIONS else None
        return _with_scale_note(Typed(*css.read_function(name, call["inside"], text), note))
    space = _NAMES.get(re.sub(r"[* ]", "", name))
    if not space:
        return None
    if call["rest"]:
        raise ShikisaError("trailing", text=quote(text), rest=quote(call["rest"].strip()))
    return _named(space, call["inside"], text)


def _is_css(name: str, inside: str) -> bool:
    """Tell whether a function is CSS. Plain rgb() is not, since it may have decimal commas."""
    has_alpha = "/" in inside or (inside.count(",") == 3 and len(_fields(inside)) == 4)
    return name in css.FUNCTIONS or (name == "rgb" and has_alpha) or css.is_css_lab(name, inside)


def _with_scale_note(typed: Typed) -> Typed:
    is_tiny = typed.space == "rgb" and 0 < typed.values.max() <= 1
    return typed._replace(note=message("note.rgb_scale")) if is_tiny else typed


def _mix(inside: str, text: str, viewing: Condition) -> Typed:
    colours, shares = ingredients_of(inside, text)
    paints = [read_colour(colour, viewing) for colour in colours]
    spectra = np.array([_reflectance(*each, viewing) for each in zip(paints, colours, strict=True)])
    ingredients = tuple(map(Ingredient, colours, shares.tolist(), spectra))
    return Typed("spectrum", mix_paints(spectra, shares), _mix_note(paints, viewing), ingredients)


def _mix_note(paints: list[Typed], viewing: Condition) -> Text:
    """Say that a mix is an estimate, and what was assumed of its ingredients."""
    notes = [message("note.mix")]
    notes += [paint.note for paint in paints if paint.note and not paint.ingredients]
    if any(paint.space in CONDITIONAL for paint in paints):
        notes.append(message("note.mix_condition", condition=str(viewing)))
    return reduce(lambda first, second: message("words.both", first=first, second=second), notes)


def _reflectance(typed: Typed, text: str, viewing: Condition) -> Array:
    if typed.space == "spectrum":
        return typed.values
    values: Array = munsell_to_spectrum(
        measure(typed.space, typed.values[None], viewing).hvc[0]
    ).values
    if np.isnan(values).any():
        raise ShikisaError("mix_ingredient", text=quote(text))
    return values


def _labelled(text: str) -> Typed | None:
    """Read ``L*=70 a*=10 b*=20``, in any order, and the like for the other spaces."""
    found = _LABELLED.findall(text)
    if len(found) != 3 or _LABELLED.sub("", text):
        return None
    given = {label: number(value.rstrip(",")) for label, value in found}
    lower = {label.lower(): value for label, value in given.items()}
    for key, space in SPACES.items():
        # Only its letter case tells xyY's coordinates apart.
        values = given if key == "xyy" else lower
        letters = space.letters if key == "xyy" else space.letters.lower()
        if space.coordinates and len(values) == 3 and set(values) == set(letters):
            return _checked(key, [values[label] for label in letters])
    return None


def _fields(inside: str) -> list[str]:
    """Split a list of numbers. A comma is a decimal mark if there is another delimiter."""
    fields = re.split(r" ?; ?| ?, | ,? ?", inside.strip(" ;"))
    if len(fields) == 1 or "." in inside:
        return re.split(r" ?[,;] ?| ", inside.strip(" ;,"))
    return fields


def _numbers(fields: list[str], text: str) -> list[float]:
    values = [number(field) for field in fields]
    for field, value in zip(fields, values, strict=True):
        if np.isnan(value):
            raise ShikisaError("not_a_number", value=quote(field), text=quote(text))
    return values


def _named(space: str, inside: str, text: str) -> Typed:
    if space == "spectrum":
        return _spectrum(inside, text)
    return _chip(inside) if space == "chip" else _coordinates(space, inside, text)


def _chip(notation: str) -> Typed:
    hvc = np.array(read_munsell(notation)[0])
    if (reflectance := measured_chip(hvc)) is None:
        raise ShikisaError("no_chip", munsell=format_one(hvc))
    return Typed("spectrum", reflectance)


def _coordinates(space: str, inside: str, text: str) -> Typed:
    fields = _fields(inside) if inside.strip() else []
    values = _numbers(fields, text)
    if len(values) != 3:
        raise ShikisaError("three_numbers", text=quote(text), count=len(values))
    for index, field in enumerate(fields):
        if field.endswith("%") and space == "rgb":
            values[index] = values[index] * 255 / 100
        elif field.endswith("%") and SPACES[space].coordinates[index].name[0] not in "LXYZ":
            raise ShikisaError("not_a_number", value=quote(field), text=quote(text))
    return _checked(space, values)


def _checked(space: str, values: list[float]) -> Typed:
    row = np.array(values)
    if SPACES[space].out_of_range(row).any():
        raise SPACES[space].range_error(row)
    return _with_scale_note(Typed(space, row))


def _spectrum(inside: str, text: str) -> Typed:
    """Read ``spectrum(400-700: 0.12 0.13 …)``. A % sign or ``fraction`` settles the scale."""
    span = _SPAN.fullmatch(inside)
    listed, marks = re.subn("%|fraction", "", span[3] if span else inside)
    values = np.array(_numbers(_fields(tidy(listed)), text))
    if not span and len(values) not in _USUAL_GRIDS:
        raise ShikisaError("spectrum_span", count=len(values))
    first, last = (float(span[1]), float(span[2])) if span else _USUAL_GRIDS[len(values)]
    if marks:
        scale = "percent" if "%" in inside else "fraction"
    else:
        scale = reflectance_scale(values.max(keepdims=True))
    reflectance = on_grid(Spectrum(np.linspace(first, last, len(values)), values / SCALES[scale]))
    note = None if span else message("note.span_assumed", first=first, last=last)
    return Typed("spectrum", reflectance, note)


def spell_spectrum(reflectance: Array) -> str:
    """Write a reflectance as ``read_colour`` reads it, so that a measurement fits in a link."""
    listed = " ".join(f"{100 * value:z.3f}".rstrip("0").rstrip(".") for value in reflectance)
    return f"spectrum({WAVELENGTHS[0]:.0f}-{WAVELENGTHS[-1]:.0f}: {listed}%)"
