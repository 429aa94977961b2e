"""Set and mark the exercises in which one option is picked. The answer is its index."""

from dataclasses import replace
from random import Random

import numpy as np

from shikisa.colorimetry.condition import MUNSELL_CONDITION, condition
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.colorimetry.spectrum import WAVELENGTHS, Spectrum
from shikisa.difference.delta_e import delta_e
from shikisa.figures.paint import swatch, swatches
from shikisa.figures.table import fixed
from shikisa.notation.fields import whole_number
from shikisa.observers.metamers import WAVES, make_metamer
from shikisa.text import Words, message
from shikisa.views.colour import describe
from shikisa.views.lessons.exercise import Exercise, Option, one_of, shuffled, swatch_of
from shikisa.views.reflectance import reflectance

_FORMULAS = {"cie76": "CIELAB", "ciede2000": "CIEDE2000"}
# A strong standard, a lighter sample and a duller one. The two formulas disagree on each.
_TRIPLES = (
    ("5R 5/12", "5R 5.5/12", "5R 5/10"),
    ("5YR 6/10", "5YR 6.6/10", "5YR 6/8"),
    ("5GY 6/8", "5GY 6.7/8", "5GY 6/6.5"),
    ("5PB 5/12", "5PB 5.5/12", "5PB 5/10"),
    ("5P 5/12", "5P 5.5/12", "5P 5/10"),
    ("5RP 5/12", "5RP 5.5/12", "5RP 5/10"),
)
_COOL = ("5BG 6/6", "5B 6/6", "10B 6/8", "2.5PB 6/8")
_WARM = ("5R 6/10", "5YR 6/8", "5Y 6/6", "5RP 6/10", "10R 6/10", "10P 6/8")
_LAMPS = ("D65", "A", "F11", "LED-B3")
_MATCHED = ("N 6.5", "10YR 6.5/2", "5GY 6.5/2", "5PB 6.5/2", "5R 6.5/2")
# The worst lamp must split the pair this many times more than the next, so that it can be seen.
_CLEAR_LEAD = 1.5


def nearer(chance: Random, answer: str) -> Exercise:
    """Ask which of two samples is nearer a standard, and say which formula agrees."""
    standard, *samples = one_of(chance, _TRIPLES)
    samples = shuffled(chance, samples)
    options = [
        Option(
            letter,
            [swatch_of(standard), swatch_of(sample)],
            [message("lesson.nearer.standard"), message("field.b")],
        )
        for letter, sample in zip("AB", samples, strict=True)
    ]
    if not answer:
        return Exercise(options)
    picked = whole_number("answer", answer, 0, len(options) - 1)
    labs = np.array([describe(sample).lab for sample in samples])
    gaps = {name: delta_e(describe(standard).lab, labs, key) for key, name in _FORMULAS.items()}
    details: list[list[Words]] = [
        [f"{name} {fixed(gap[at], 1)}" for name, gap in gaps.items()] for at in range(len(options))
    ]
    agreeing = tuple(name for name, gap in gaps.items() if gap.argmin() == picked)
    feedback: list[Words] = [
        message("lesson.nearer.agrees", formula=agreeing),
        message("lesson.nearer.why"),
    ]
    options = [replace(each, detail=lines) for each, lines in zip(options, details, strict=True)]
    return Exercise(options, picked=picked, feedback=feedback)


def darkens(chance: Random, answer: str) -> Exercise:
    """Ask which of four colours of one value darkens most, from daylight to tungsten."""
    chips = shuffled(chance, [one_of(chance, _COOL), *shuffled(chance, _WARM)[:3]])
    spectra = np.array([reflectance(chip, MUNSELL_CONDITION).values for chip in chips])
    day = condition("D65", 2)
    options = [
        Option(chip, [swatch(spectrum @ day.weights, day.white)])
        for chip, spectrum in zip(chips, spectra, strict=True)
    ]
    if not answer:
        return Exercise(options)
    picked = whole_number("answer", answer, 0, len(options) - 1)
    bulb = condition("A", 2)
    before = XYZ_to_Lab(spectra @ day.weights, day.white)[:, 0]
    after = XYZ_to_Lab(spectra @ bulb.weights, bulb.white)[:, 0]
    options = [
        Option(
            option.label,
            [*option.swatches, swatch(spectra[at] @ bulb.weights, bulb.white)],
            ["D65", "A"],
            [f"L* {fixed(before[at], 1)} → {fixed(after[at], 1)}"],
        )
        for at, option in enumerate(options)
    ]
    best = int((after - before).argmin())
    correction = message("lesson.darkens.is", notation=chips[best])
    return _marked(options, picked, best, correction, message("lesson.darkens.why"))


def lamp(chance: Random, answer: str) -> Exercise:
    """Show a pair that matches in daylight under four lamps, and ask which splits it most."""
    lights = [condition(name, 10) for name in _LAMPS]
    day = lights[0]
    recipes = [(chip, wave) for chip in _MATCHED for wave in range(1, len(WAVES) + 1)]
    for chip, wave in shuffled(chance, recipes):
        first = Spectrum(WAVELENGTHS, reflectance(chip, day).values)
        second = make_metamer(first, 1, day.light, day.observer, variant=wave)
        pair = np.stack([first.values, second.values])
        labs = np.array([XYZ_to_Lab(pair @ light.weights, light.white) for light in lights])
        gaps = delta_e(labs[:, 0], labs[:, 1], "cie76")
        if gaps.max() > _CLEAR_LEAD * np.sort(gaps)[-2]:
            break
    options = [
        Option(message(f"lesson.lamp.{name}"), swatches(pair @ light.weights, light.white))
        for name, light in zip(_LAMPS, lights, strict=True)
    ]
    if not answer:
        return Exercise(options)
    picked = whole_number("answer", answer, 0, len(options) - 1)
    options = [
        replace(option, detail=[f"ΔE {fixed(gap, 1)}"])
        for option, gap in zip(options, gaps, strict=True)
    ]
    best = int(gaps.argmax())
    correction = message("lesson.lamp.is", lamp=options[best].label)
    return _marked(options, picked, best, correction, message("lesson.lamp.why"))


def _marked(
    options: list[Option], picked: int, best: int, correction: Words, reason: Words
) -> Exercise:
    verdict = message("lesson.right") if picked == best else correction
    return Exercise(options, picked=picked, correct=picked == best, feedback=[verdict, reason])
