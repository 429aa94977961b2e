"""What no peer computes, written out plainly from the papers. Nothing here is Shikisa's."""

import cmath
import math
from pathlib import Path

import numpy as np
from scipy.interpolate import CubicSpline

from support.peers import GRID, colour, peer_functions, peer_power

# Komatsubara's Tables 4.3 and 5.1–5.3: a mean, then each harmonic's amplitude and phase.
_F_C = 0.972360, (-0.267730, 70), (-0.090280, -35), (-0.048056, -100), (-0.021171, 60)
_F_H = {
    "ncdf": (
        0.16619,
        *((-0.024548, -80), (-0.012483, 15), (0.020863, -57), (-0.015206, -21), (0.027015, 47)),
    ),
    "ncdf-1": (
        0.16547,
        *((-0.021946, 276), (-0.011843, 3), (0.020905, -71), (-0.015912, -40), (0.027277, 26)),
    ),
    "ncdf-2": (
        0.16458,
        *((-0.014152, -59), (-0.010610, 7), (0.024567, -59), (-0.018464, -16), (0.026083, 45)),
    ),
}
# The thesis prints no neutral points, so these are those of docs/methods.md, as a′ + b′j.
_NEUTRAL_L = 10.41, 30.38, 51.01, 70.86, 90.18
_NEUTRAL = {
    "ncdf": [0] * 5,
    "ncdf-1": [0.564 - 0.838j, 0.058 - 0.067j, 0.050 + 0.005j, -0.085 + 0.289j, -0.453 + 0.715j],
    "ncdf-2": [2.786 - 1.310j, 1.371 - 0.204j, -0.196 + 0.877j, -1.042 + 1.607j, -1.975 + 2.223j],
}


def _series(table, hue):
    terms = enumerate(table[1:], start=1)
    return table[0] + sum(a * math.cos(n * hue + math.radians(t)) for n, (a, t) in terms)


def ncdf_parts(first, second, variant="ncdf", weighted=True):
    """One pair's lightness, chroma and hue parts, with angles and cosines as in the thesis."""
    corrected, centred = [], []
    for L, a, b in (first, second):
        hue = math.atan2(b, a)
        corrected.append(math.hypot(a, b) / _series(_F_C, hue))
        centred.append(cmath.rect(corrected[-1], hue) - np.interp(L, _NEUTRAL_L, _NEUTRAL[variant]))
    turn = cmath.phase(centred[1] / centred[0])
    factor = _series(_F_H[variant], cmath.phase(centred[0]) + turn / 2) / _F_H[variant][0]
    hue = 2 * math.sqrt(abs(centred[0] * centred[1])) * math.sin(turn / 2) / factor
    mean, chroma = sum(corrected) / 2, corrected[1] - corrected[0]
    if not weighted:  # eq. 6-4
        return second[0] - first[0], chroma, hue
    return second[0] - first[0], chroma / (1 + 0.05 * mean), hue / (1 + 0.0176 * mean)


def fitted_delta_e(first, second, numbers):
    """One pair's ΔE by a fitted formula of version 2, from the equations of docs/studies.md."""
    l0, l1, l2, l3, s, c0, c1, h0, h1 = numbers[:9]
    seventh = np.mean([math.hypot(a, b) for _, a, b in (first, second)]) ** 7
    v = math.sqrt(seventh / (seventh + 25**7))
    points = [complex(a * math.exp(s * (1 - v)), b) for _, a, b in (first, second)]
    C, hues = np.abs(points), np.angle(points)
    waves = [wave(n * hues) for n in range(1, 5) for wave in (np.cos, np.sin)]
    f, g, r = (
        np.average(np.dot(weights, waves), weights=C)
        for weights in (numbers[9:17], numbers[17:25], numbers[26:])
    )
    level, mean, turn = (first[0] + second[0]) / 100 - 1, C.mean(), hues[1] - hues[0]
    S_L = math.exp(l0 + l1 * level + l2 * level**2 + l3 * mean / (mean + 50))
    dC = (C[1] - C[0]) / (math.exp(c0) + mean * math.exp(c1 + f))
    root = math.sqrt(C.prod()) / (math.exp(h0) + mean * math.exp(h1 + g))
    cross = 2 * v * math.tanh(numbers[25] + r) * dC * root * math.sin(turn)
    return math.sqrt(
        ((second[0] - first[0]) / S_L) ** 2 + dC**2 + (2 * root * math.sin(turn / 2)) ** 2 + cross
    )


def fitted_parts(first, second, numbers):
    """One pair's parts by a fitted formula of version 1, from the equations of docs/studies.md."""
    l0, l1, l2, s, c0, c1, h0, h1 = numbers[:8]

    def series(weights, hue):
        waves = [wave(n * hue) for n in range(1, 5) for wave in (math.cos, math.sin)]
        return np.dot(weights, waves)

    mean_square = np.mean([a * a + b * b for _, a, b in (first, second)])
    points = [complex(a * math.exp(s / (1 + mean_square / 625)), b) for _, a, b in (first, second)]
    hues = np.angle(points)
    C = np.abs(points) / np.exp([series(numbers[8:16], hue) for hue in hues])
    by_hue = np.mean(C * np.exp([series(numbers[16:], hue) for hue in hues]))
    level, turn = (first[0] + second[0]) / 100 - 1, cmath.phase(points[1] / points[0])
    return (
        (second[0] - first[0]) * math.exp(-l0 - l1 * level - l2 * level**2),
        (C[1] - C[0]) / (math.exp(c0) + math.exp(c1) * C.mean()),
        2 * math.sqrt(C.prod()) * math.sin(turn / 2) / (math.exp(h0) + math.exp(h1) * by_hue),
    )


def cielab_parts(first, second):
    """ΔL*, ΔC*ab and ΔH*ab of CIE 015, along the last axis."""
    first, second = np.broadcast_arrays(first, second)
    one, other = (lab[..., 1] + 1j * lab[..., 2] for lab in (first, second))
    hue = 2 * np.sqrt(abs(one * other)) * np.sin(np.angle(other * one.conj()) / 2)
    return np.stack([second[..., 0] - first[..., 0], abs(other) - abs(one), hue], axis=-1)


def published(name):
    """A published table, read straight from its file."""
    path = Path(__file__).parents[2] / "data" / f"{name}.csv"
    return np.genfromtxt(path, delimiter=",", names=True)


def lens_ageing(age):
    """Pokorny, Smith & Lutze, "Aging of the human lens"."""
    return 1 + 0.02 * (age - 32) if age <= 60 else 1.56 + 0.0667 * (age - 60)


def lens_density(age):
    table = published("pokorny_lens")
    spline = CubicSpline(table["nm"], table["TL1"] * lens_ageing(age) + table["TL2"])
    return spline(GRID.clip(400, 650))


def cone_fundamentals(age=32, field=2, lens=0, macula=0, density=(0, 0, 0), shift=(0, 0, 0)):
    """CIE 170-1 with the departures of Asano, Fairchild & Blondé, at 390–830 nm."""
    table, cones = published("cie2006_components"), []
    macular = 0.485 * math.exp(-field / 6.132) * (1 + macula / 100) * table["Dmac_rel"]
    ocular = (table["Docul1"] * lens_ageing(age) + table["Docul2"]) * (1 + lens / 100)
    for cone, percent, moved in zip("LMS", density, shift, strict=True):
        least, more = (0.30, 0.45) if cone == "S" else (0.38, 0.54)
        peak = (least + more * math.exp(-field / 1.333)) * (1 + percent / 100)
        known = table[np.isfinite(table[f"logA_{cone}"])]
        at = (table["nm"] - moved).clip(known["nm"][0], known["nm"][-1])
        absorbance = 10 ** CubicSpline(known["nm"], known[f"logA_{cone}"])(at)
        # The CIE gives the S cone no sensitivity beyond its last band, round 615 nm.
        absorbance *= table["nm"] - moved <= known["nm"][-1] + 2.5
        energy = table["nm"] * (1 - 10 ** (-peak * absorbance)) / 10 ** (macular + ocular)
        cones.append(energy / energy.max())
    return np.array(cones)


def deviate_weights(illuminant, observer, deviations):
    """CIE 80's observer, so many deviations from the standard one, whose constant it keeps."""
    table = published("cie_deviate_observer")
    power, functions = peer_power(illuminant), peer_functions(observer)
    moved = functions + deviations * np.stack([table["dx"], table["dy"], table["dz"]], axis=1)
    return 100 * power[:, None] * moved / (power @ functions[:, 1])


def metamerism_index(first, second, reference, test, white):
    """Nakano's eq. 4, where ``reference`` and ``test`` are the weights that give XYZ."""
    seen = first @ test, (second @ test) * (first @ reference) / (second @ reference)
    one, other = (colour.XYZ_to_Lab(XYZ / 100, colour.XYZ_to_xy(white)) for XYZ in seen)
    return np.linalg.norm(one - other, axis=-1)


def stress(computed, visual, weight=1):
    """The first of the three forms in García et al. (2007), with weights."""
    scale = np.sum(weight * computed**2) / np.sum(weight * computed * visual)
    misses = np.sum(weight * (computed - scale * visual) ** 2)
    return 100 * math.sqrt(misses / np.sum(weight * (scale * visual) ** 2))
