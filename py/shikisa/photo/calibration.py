"""The ways from a picture's codes to XYZ: as shot, or by a grey card, known chips or a chart."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np

from shikisa.arrays import Array
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.colorimetry.srgb import P3_to_XYZ, bradford, sRGB_to_XYZ
from shikisa.difference.delta_e import delta_e
from shikisa.errors import ShikisaError
from shikisa.notation.fields import within
from shikisa.photo import lighting
from shikisa.photo.camera import Camera, fit_cameras
from shikisa.photo.chart import Chart, find_chart
from shikisa.photo.chart_values import possible_charts
from shikisa.photo.known import fit_correction, left_out_errors
from shikisa.photo.marks import Corners, Mark, card_XYZ, known_XYZ
from shikisa.photo.picture import Picture, spot_radius
from shikisa.photo.pixels import inliers, mean_code, too_bright, too_dark

_WHITE = MUNSELL_CONDITION.white
# A left-out error above this, over the patches that are not clipped, means that it is no chart.
# In trials, real charts in bad light stayed under 8, and other things were over 20.
_WORST_MEAN = 9.0
_FEWEST_PATCHES = 12
_POOR_MEAN = 5.0
# The share of light lost from one side of the chart to the other. The fit corrects less than
# this well; in simulation, more doubled the error of samples beside the chart.
_UNEVEN_LIGHT = 0.3
# A book's chips differ from their labels, which leaving one out cannot see.
LEAST_KNOWN_ERROR = 2.5
_POOR_KNOWN = 8.0
# Two chips that are alike agree with each other, and say nothing of other colours.
_FEWEST_TESTED = 3
# In codes: a card's least in any channel, and its largest standard deviation.
_DARKEST_CARD = 8 / 255
_UNEVEN_CARD = 0.06


@dataclass(frozen=True, eq=False)
class Calibration:
    """How one picture's pixels become colours. ``photo.calibrate`` makes it.

    ``method`` is "as_shot", "grey", "known" or "chart". ``patch_errors`` has the CIEDE2000 of each
    patch or known chip when it was left out of the fit. ``warnings`` holds codes; docs/photo.md
    lists them.
    """

    method: str
    space: str
    to_XYZ: Callable[[Array, Array], Array] = field(repr=False)
    warnings: tuple[str, ...] = ()
    patch_errors: Array | None = field(default=None, repr=False)
    chart: Chart | None = field(default=None, repr=False)
    known_XYZ: Array | None = field(default=None, repr=False)

    @property
    def leave_one_out(self) -> float | None:
        """The mean of ``patch_errors``. For known chips it is never under 2.5."""
        if self.patch_errors is None:
            return None
        least = LEAST_KNOWN_ERROR if self.method == "known" else 0.0
        return max(float(self.patch_errors.mean()), least)


def choose_calibration(
    picture: Picture,
    corners: Corners | None,
    grey: Mark | None,
    card: str,
    chart_XYZ: Array | None,
    known: Sequence[Mark] = (),
) -> Calibration:
    """Calibrate by the chart if there is one, or else by known chips, the card, or not at all."""
    if corners is not None:
        return _by_chart(find_chart(picture, corners, possible_charts(chart_XYZ)), picture)
    if known:
        return _by_known(picture, known)
    if grey is None:
        return as_shot(picture)
    with within("card"):
        XYZ = card_XYZ(card)
    return _by_grey(picture, grey, XYZ)


def _as_encoded(picture: Picture) -> Callable[[Array], Array]:
    convert = P3_to_XYZ if picture.space == "display-p3" else sRGB_to_XYZ
    return lambda codes: convert(codes, _WHITE)


def as_shot(picture: Picture) -> Calibration:
    shown = _as_encoded(picture)
    return Calibration("as_shot", picture.space, lambda codes, _points: shown(codes))


def _read_reference(picture: Picture, mark: Mark, method: str) -> tuple[Array, bool]:
    """Return the mean code of a card or chip, and whether its mark covers more than one colour."""
    codes = picture.disc(mark.x, mark.y, spot_radius(picture, mark.radius))[0]
    kept = codes[inliers(codes)]
    mean = mean_code(codes)
    named = {"chip": mark.name} if method == "known" else {}
    if too_bright(kept).mean() > 0.2:
        raise ShikisaError(f"{method}_clipped", **named)
    # A chip may be vivid, with little in one channel. A card may not.
    if (mean.max() if method == "known" else mean.min()) < _DARKEST_CARD:
        raise ShikisaError(f"{method}_dark", **named)
    return mean, kept.std(axis=0).max() > _UNEVEN_CARD or len(kept) < 0.85 * len(codes)


def _by_grey(picture: Picture, grey: Mark, XYZ: Array) -> Calibration:
    """Scale the picture, by the Bradford transform, so that the card has its known XYZ."""
    shown = _as_encoded(picture)
    mean, is_uneven = _read_reference(picture, grey, "grey")
    matrix = bradford(shown(mean), XYZ)
    doubts = {
        "uneven_card": is_uneven,
        "coloured_card": mean.min() < 0.4 * mean.max(),
    }
    return Calibration(
        "grey", picture.space, lambda codes, _points: shown(codes) @ matrix.T, raised(doubts)
    )


def _by_known(picture: Picture, chips: Sequence[Mark]) -> Calibration:
    """Fit a correction to chips whose marks are named by their colours."""
    with within("known"):
        true = np.array([known_XYZ(chip.name) for chip in chips])
    shown = _as_encoded(picture)
    means, uneven = zip(*(_read_reference(picture, chip, "known") for chip in chips), strict=True)
    seen = shown(np.array(means))
    correction = fit_correction(seen, true)
    # A chip that is marked twice would vouch for itself.
    if len({*map(tuple, true.tolist())}) < len(chips):
        raise ShikisaError("known_twice")
    errors = left_out_errors(seen, true) if len(chips) >= _FEWEST_TESTED else None
    doubts = {
        "uneven_chip": any(uneven),
        "clipped_chip": too_dark(np.array(means)).any(),
        "chips_disagree": errors is not None and errors.mean() > _POOR_KNOWN,
    }
    return Calibration(
        "known",
        picture.space,
        lambda codes, _points: correction.XYZ(shown(codes)),
        raised(doubts),
        errors,
        known_XYZ=true,
    )


def _why_refused(chart: Chart, camera: Camera) -> str:
    """Return the code of the error for a chart that cannot be fitted."""
    if lighting.has_its_hues(chart):
        if lighting.is_washed_out(chart):
            return "chart_glare"
        if lighting.has_shadow(chart, camera):
            return "chart_shadow"
    return "not_own_chart" if chart.reference.name == "own" else "not_a_chart"


def _by_chart(chart: Chart, picture: Picture) -> Calibration:
    """Fit a camera to the chart, and test it on each patch with that patch left out."""
    XYZ = chart.reference.XYZ
    places = chart.reference.places
    with np.errstate(all="ignore"):
        *others, camera = fit_cameras(chart.codes, XYZ, places)
        left_out = [each.XYZ(*own) for each, *own in zip(others, chart.codes, places, strict=True)]
    errors = delta_e(XYZ_to_Lab(XYZ, _WHITE), XYZ_to_Lab(left_out, _WHITE), "ciede2000")
    clipped = too_bright(chart.codes)
    if (~clipped).sum() < _FEWEST_PATCHES:
        raise ShikisaError("chart_clipped")
    if not errors[~clipped].mean() <= _WORST_MEAN:
        raise ShikisaError(_why_refused(chart, camera))
    is_poor = errors.mean() > _POOR_MEAN
    has_shadow = lighting.has_shadow(chart, camera)
    has_sheen = lighting.has_sheen(picture, camera) or (is_poor and lighting.is_washed_out(chart))
    doubts = {
        "shadow": has_shadow,
        "sheen": has_sheen,
        "poor_fit": is_poor,
        "clipped_patches": clipped.any(),
        "uneven_light": 2 * np.abs(camera.fall).max() > _UNEVEN_LIGHT,
    }
    return Calibration(
        "chart",
        picture.space,
        lambda codes, points: camera.XYZ(codes, chart.places(points)),
        raised(doubts),
        errors,
        chart,
    )


def raised(doubts: dict[str, bool | np.bool]) -> tuple[str, ...]:
    """Return the codes of the warnings that apply."""
    return tuple(name for name, is_raised in doubts.items() if is_raised)
