"""A camera's tone curve, flare and colour matrix, fitted robustly to a chart's patches.

    XYZ = (matrix · terms(tone(codes)) + flare) · gain(place)

The tone curve is shared by the three channels. The terms are those channels and the geometric
means of their pairs (Finlayson, Mackiewicz & Hurlbert 2015), which keep their proportions when the
light changes. The gain follows a steady fall of light across the chart.

Every parameter is drawn towards that of a plain sRGB camera, so 24 patches are enough. The fit to
all of them and the 24 fits that each leave one out are run side by side, as one array.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.colorimetry.srgb import decode
from shikisa.photo.pixels import too_bright, too_dark

_LEVELS = np.linspace(0, 1, 1021)
_WAVES = 4
# The parameters in order, each with how far it is expected to stray from a plain sRGB camera's.
_LEEWAY = {
    # Towards linear codes, a change of gamma, a shoulder, and waves.
    "tone": [1.0, 0.3, 0.3, *(0.06 / np.arange(1, _WAVES + 1))],
    "gain": [0.04, 0.04],
    "flare": [0.03, 0.001, 0.001],
    "matrix": [10.0, 10.0, 10.0, 0.25, 0.25, 0.25] * 3,
}
_TONE, _GAIN, _FLARE, _MATRIX = np.split(
    np.arange(sum(map(len, _LEEWAY.values()))), np.cumsum([*map(len, _LEEWAY.values())])[:-1]
)
# Flare is mostly of the light's own colour.
_FLARE_COLOURS = np.array([[1.0, 1, 1], [1, 0, 0], [0, 0, 1]])
_STEPS = 20
# A patch that misses by this much ΔE counts half. It starts wider, so that the fit can get near.
_HALF_WEIGHT = 2.0
_AT_FIRST = 20.0
_WEIGHT_IF_DARK = 0.3
_WEIGHT_IF_BRIGHT = 0.02
# Beyond this many half-widths of the chart from its middle, the light is taken to fall no further.
_GAIN_REACH = 1.5
_F_TO_LAB = np.array([[0, 116.0, 0], [500, -500, 0], [0, 200, -200]])


def _tone_shapes(codes: Array, middle: float) -> tuple[Array, Array]:
    """Return the logarithm of sRGB's curve, and the ways in which a camera's may depart from it.

    Each departure is zero at the ``middle`` code, so that it does not change the exposure.
    """
    at = np.append(codes, middle)
    standard = np.log(decode(at) + 1e-5)
    waves = [np.sin(np.pi * n * at) for n in range(1, _WAVES + 1)]
    shapes = np.stack([np.log(at + 1e-4) - standard, standard, at**8, *waves], axis=-1)
    return standard[:-1].reshape(codes.shape), (shapes[:-1] - shapes[-1]).reshape(*codes.shape, -1)


def _terms(linear: Array) -> Array:
    return np.concatenate([linear, np.sqrt(linear * np.roll(linear, 1, axis=-1))], axis=-1)


@dataclass(frozen=True, eq=False)
class Camera:
    """A fitted camera.

    ``curve`` is the linear value at each of 1,021 even codes. ``fall`` is the light's fall along
    the chart and across it.
    """

    curve: Array
    matrix: Array
    flare: Array
    fall: Array

    def XYZ(self, codes: Array, places: Array) -> Array:
        """Convert codes to XYZ. ``places`` run from −1 to 1 between the corner patches."""
        linear = np.interp(codes, _LEVELS, self.curve)
        gain = np.exp(places.clip(-_GAIN_REACH, _GAIN_REACH) @ self.fall)
        relative = (_terms(linear) @ self.matrix.T + self.flare) * gain[..., None]
        XYZ: Array = relative * MUNSELL_CONDITION.white
        return XYZ


class _Patches(NamedTuple):
    """The data that all fits share. ``level`` scales each channel near to XYZ over white."""

    standard: Array
    shapes: Array
    level: Array
    places: Array
    target: Array
    metric: Array


def _lightness_curve(relative: Array) -> tuple[Array, Array]:
    """Return CIELAB's f(t), and its slope."""
    root = np.cbrt(np.maximum(relative, (6 / 29) ** 3))
    slope = 1 / (3 * root * root)
    return root + slope * np.minimum(relative - (6 / 29) ** 3, 0), slope


def _metric(XYZ: Array) -> Array:
    """Return (n, 3, 3) matrices from small changes of f(X), f(Y), f(Z) to CIE94's three parts.

    Vivid patches count for a little less, as most of what people measure is duller.
    """
    _, a, b = XYZ_to_Lab(XYZ, MUNSELL_CONDITION.white).T
    chroma = np.hypot(a, b)
    hue = np.arctan2(b, a)
    turn = np.zeros((len(XYZ), 3, 3))
    turn[:, 0, 0] = 1
    turn[:, 1, 1:] = np.column_stack([np.cos(hue), np.sin(hue)]) / (1 + 0.045 * chroma[:, None])
    turn[:, 2, 1:] = np.column_stack([-np.sin(hue), np.cos(hue)]) / (1 + 0.015 * chroma[:, None])
    metric: Array = turn @ _F_TO_LAB * (1.3 / np.hypot(1, chroma / 60))[:, None, None]
    return metric


def _linear(patches: _Patches, numbers: Array) -> Array:
    departure = np.einsum("pck,fk->fpc", patches.shapes, numbers[:, _TONE])
    linear: Array = np.exp(patches.standard + departure) * patches.level[:, None]
    return linear


def _misses(patches: _Patches, numbers: Array) -> tuple[Array, Array]:
    """Return each fit's miss at each patch, (fits, n, 3), and its slopes by parameter."""
    terms = _terms(_linear(patches, numbers))
    matrix = numbers[:, _MATRIX].reshape(-1, 3, 6)
    gain = np.exp(numbers[:, _GAIN] @ patches.places.T)[..., None]
    flare = (numbers[:, _FLARE] @ _FLARE_COLOURS)[:, None]
    relative = (terms @ matrix.transpose(0, 2, 1) + flare) * gain
    curved, slope = _lightness_curve(relative)

    paired = (patches.shapes + np.roll(patches.shapes, 1, axis=1)) / 2
    by_tone = terms[..., None] * np.concatenate([patches.shapes, paired], axis=1)
    effects = np.zeros((*relative.shape, numbers.shape[1]))
    effects[..., _TONE] = matrix[:, None] @ by_tone
    effects[..., _GAIN] = (relative / gain)[..., None] * patches.places[:, None]
    effects[..., _FLARE] = _FLARE_COLOURS.T
    for axis, row in enumerate(_MATRIX.reshape(3, 6)):
        effects[:, :, axis, row] = terms
    misses = (patches.metric @ (curved - patches.target)[..., None])[..., 0]
    return misses, (patches.metric * (slope * gain)[:, :, None]) @ effects


def _prepare(codes: Array, XYZ: Array, places: Array, trust: Array) -> tuple[_Patches, Array]:
    """Return what the fits share, and each one's start: sRGB's curve, with its best matrix."""
    relative = XYZ / MUNSELL_CONDITION.white
    standard, shapes = _tone_shapes(codes, codes.mean())
    level = (trust @ relative[:, 1:2]) / (trust @ np.exp(standard))
    patches = _Patches(standard, shapes, level, places, _lightness_curve(relative)[0], _metric(XYZ))
    numbers = np.zeros((len(trust), _MATRIX[-1] + 1))
    linear = _linear(patches, numbers)
    weighted = (linear * (trust / (relative[:, 1] + 0.05))[..., None]).transpose(0, 2, 1)
    best = np.linalg.solve(weighted @ linear + 1e-3 * np.eye(3), weighted @ relative)
    numbers[:, _MATRIX.reshape(3, 6)[:, :3]] = best.transpose(0, 2, 1)
    return patches, numbers


def fit_cameras(codes: Array, XYZ: Array, places: Array) -> list[Camera]:
    """Fit (n, 3) codes to their XYZ. Camera i never saw patch i, and the last saw them all."""
    usable = np.select(
        [too_bright(codes), too_dark(codes)], [_WEIGHT_IF_BRIGHT, _WEIGHT_IF_DARK], 1
    )
    trust = usable * (1 - np.eye(len(codes) + 1, len(codes)))
    patches, numbers = _prepare(codes, XYZ, places, trust)
    stiffness = np.concatenate(list(_LEEWAY.values())) ** -2.0
    for half_weight in np.geomspace(_AT_FIRST, _HALF_WEIGHT, _STEPS // 2).repeat(2):
        misses, slopes = _misses(patches, numbers)
        weight = trust / (1 + np.square(misses).sum(axis=-1) / half_weight**2)
        slopes = slopes.reshape(len(numbers), -1, numbers.shape[1])
        weighted = slopes.transpose(0, 2, 1) * weight.repeat(3, axis=1)[:, None]
        downhill = weighted @ misses.reshape(len(numbers), -1, 1) + (stiffness * numbers)[..., None]
        step = np.linalg.solve(weighted @ slopes + np.diag(stiffness), downhill)[..., 0]
        # A long step in the tone curve can overshoot, since the curve is an exponential.
        numbers -= step / np.maximum(np.abs(step[:, _TONE]).max(axis=1, keepdims=True) / 0.2, 1)
    return _cameras(numbers, patches.level, codes.mean())


def _cameras(numbers: Array, levels: Array, middle: float) -> list[Camera]:
    """Make a camera from each row of fitted parameters."""
    standard, shapes = _tone_shapes(_LEVELS, middle)
    return [
        Camera(
            np.maximum.accumulate(np.exp(standard + shapes @ own[_TONE])),
            own[_MATRIX].reshape(3, 6) * _terms(level),
            own[_FLARE] @ _FLARE_COLOURS,
            own[_GAIN],
        )
        for own, level in zip(numbers, levels, strict=True)
    ]
