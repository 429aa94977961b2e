"""Signs, in a chart's patches, of a shadow's edge, a sheen or glare."""

import numpy as np

from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.colorimetry.srgb import encode
from shikisa.photo.camera import Camera
from shikisa.photo.chart import Chart
from shikisa.photo.picture import Picture
from shikisa.photo.pixels import quantile, too_bright

# Added to Y before a ratio is taken, so that a small miss of black is not a large ratio.
_PEDESTAL = 3.0
_DIRECTIONS = np.exp(2j * np.pi * (np.arange(24) + 0.3) / 24)
# Real charts with no shadow showed steps of up to 0.19, and a loss of half the light about 0.45.
_LEAST_STEP = 0.25
_LEAST_CERTAINTY = 3.5
_BLACKER_THAN_BLACK = -0.5
# Real charts' hues correlated with their reference from 0.72, and misplaced corners up to 0.56.
_SAME_HUES = 0.65
# How much greater than it should be is the ratio of the darkest patch's code to the lightest's.
_WASHED_OUT = 0.15


def has_shadow(chart: Chart, camera: Camera) -> bool:
    step, certainty = _step_in_light(chart, camera)
    return step > _LEAST_STEP and certainty > _LEAST_CERTAINTY


def _step_in_light(chart: Chart, camera: Camera) -> tuple[float, float]:
    """Find the straight edge that best explains the patches' lightness, beyond a steady fall.

    Return the logarithm of the step in light across it, and that step in standard errors.
    """
    usable = ~too_bright(chart.codes)
    places = chart.reference.places[usable]
    true = chart.reference.XYZ[usable, 1] + _PEDESTAL
    seen = camera.XYZ(chart.codes[usable], places)[:, 1].clip(min=0) + _PEDESTAL
    along = ((places @ [1, 1j]) * _DIRECTIONS[:, None]).real
    sides = (along[:, None] <= along[..., None]).reshape(-1, len(places))
    counts = sides.sum(axis=1)
    sides = sides[(counts >= 2) & (counts <= len(places) - 2)]
    # The fit has absorbed some of any shadow as a fall of light and a change of tone.
    steady = np.column_stack([np.ones(len(places)), places, np.log(true)])
    rest = np.eye(len(places)) - steady @ np.linalg.pinv(steady)
    misses = rest @ np.log(seen / true)
    edges = sides @ rest
    sizes = np.square(edges).sum(axis=1) + 1e-9
    steps = edges @ misses / sizes
    scatter = np.square(misses - steps[:, None] * edges).sum(axis=1) / (len(places) - 5)
    best = scatter.argmin()
    step = abs(float(steps[best]))
    return step, step * float(np.sqrt(sizes[best] / (scatter[best] + 1e-9)))


def has_sheen(picture: Picture, camera: Camera) -> bool:
    """Say whether the chart has a veil of light that the rest of the picture lacks.

    The fit takes a sheen for the lens's flare, and subtracts it everywhere. That shows only if
    the picture has something dark, which then comes out below zero.
    """
    codes = picture.codes(picture.thinned(10_000)[0]).reshape(-1, 3)
    Y = camera.XYZ(codes[np.isfinite(codes[:, 0])], np.zeros(2))[:, 1]
    return len(Y) > 0 and bool(quantile(Y, 0.01) < _BLACKER_THAN_BLACK)


def has_its_hues(chart: Chart) -> bool:
    """Say whether the patches are where they should be, however badly they are lit."""
    _, a, b = XYZ_to_Lab(chart.reference.XYZ, MUNSELL_CONDITION.white).T
    red, green, blue = chart.codes.T
    pairs = [(red - green, a + 0.3 * b), ((red + green) / 2 - blue, b)]
    with np.errstate(all="ignore"):
        return all(np.corrcoef(seen, true)[0, 1] > _SAME_HUES for seen, true in pairs)


def is_washed_out(chart: Chart) -> bool:
    """Say whether even the darkest patch is far lighter than it should be."""
    seen = chart.codes.mean(axis=1)
    true = encode(chart.reference.XYZ[:, 1] / 100)
    return bool(seen.min() > (true.min() / true.max() + _WASHED_OUT) * seen.max())
