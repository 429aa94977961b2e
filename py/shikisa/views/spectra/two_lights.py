"""Reflectances under a light, and how their colours shift from one light to another."""

from dataclasses import dataclass

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import MUNSELL_CONDITION, Condition
from shikisa.colorimetry.spaces import XYZ_to_Lab, XYZ_to_xyY
from shikisa.colorimetry.spectrum import WAVELENGTHS
from shikisa.colorimetry.srgb import bradford
from shikisa.figures.figure import WAVELENGTH, Figure, Series, from_zero
from shikisa.figures.paint import Swatch, swatches
from shikisa.figures.table import Table, fixed, listed
from shikisa.munsell.conversion import XYZ_to_munsell
from shikisa.text import Text, Words, message
from shikisa.views.compare.sentence import sentence
from shikisa.views.reflectance import Reflectance

# Below this Munsell chroma a colour is so near grey that a step in hue says nothing.
_LEAST_CHROMA = 0.5


@dataclass(frozen=True)
class Appearance:
    """One colour under one light: as the adapted eye sees it, and as a daylight camera does."""

    label: Words
    lab: Array
    adapted: Swatch
    unadapted: Swatch


@dataclass(frozen=True)
class Light:
    condition: str
    colours: list[Appearance]
    coordinates: Table
    reflected: Figure


@dataclass(frozen=True)
class Shift:
    """One colour's change from the first light to the second, in words and in Munsell steps."""

    words: Text
    steps: Text


def under(light: Condition, found: list[Reflectance], inks: list[str]) -> Light:
    """Report the colours under one light."""
    XYZ = np.array([each.values for each in found]) @ light.weights
    labels = [each.label for each in found]
    lab = XYZ_to_Lab(XYZ, light.white)
    xy = XYZ_to_xyY(XYZ, light.white)[:, :2]
    adapted = swatches(XYZ, light.white)
    unadapted = swatches(XYZ, Condition("D65", light.observer).white)
    colours = list(map(Appearance, labels, lab, adapted, unadapted))
    rows = [
        [label, listed(lab[at]), listed(XYZ[at]), listed(xy[at], 4)]
        for at, label in enumerate(labels)
    ]
    header: list[Words] = [message("field.colour"), "L* a* b*", "X Y Z", "x y"]
    table = Table(message("title.coordinates", condition=str(light)), header, rows)
    return Light(str(light), colours, table, _reflected(light, found, inks))


def _reflected(light: Condition, found: list[Reflectance], inks: list[str]) -> Figure:
    """Draw the light's power, and what each colour reflects of it."""
    power = 100 * light.power / light.power.max()
    series = [Series("line", light.illuminant, WAVELENGTHS, power, "faint", dashed=True)]
    for each, ink in zip(found, inks, strict=True):
        series.append(Series("line", each.label, WAVELENGTHS, each.values * power, ink))
    title = message("title.reflected", illuminant=light.illuminant)
    axis = from_zero(message("axis.power"), power)
    return Figure(f"reflected-{light.illuminant}", title, WAVELENGTH, axis, series)


def shifts(first: Condition, second: Condition, found: list[Reflectance]) -> list[Shift]:
    values = np.array([each.values for each in found])
    XYZ = np.array([_as_seen(values, light) for light in (first, second)])
    lab = XYZ_to_Lab(XYZ, MUNSELL_CONDITION.white)
    hvc = XYZ_to_munsell(XYZ)
    return [
        Shift(sentence(lab[0, at], lab[1, at], "shift", hvc[:, at, 0]), _steps(*hvc[:, at]))
        for at in range(len(found))
    ]


def _as_seen(values: Array, light: Condition) -> Array:
    """Return the adapted swatch's XYZ under C, so that the words describe what is shown."""
    seen: Array = values @ light.weights @ bradford(light.white, MUNSELL_CONDITION.white).T
    return seen


def _steps(before: Array, after: Array) -> Text:
    change = after - before
    if not np.isfinite(change[1:]).all():
        return message("shift.no_steps")
    value, chroma = (fixed(step, 1, signed=True) for step in change[1:])
    if min(before[2], after[2]) < _LEAST_CHROMA:
        return message("shift.grey_steps", value=value, chroma=chroma)
    hue = fixed((change[0] + 50) % 100 - 50, 1, signed=True)
    return message("shift.steps", hue=hue, value=value, chroma=chroma)
