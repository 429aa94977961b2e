"""Munsell notation and CIELAB from a photograph. docs/photo.md says how far to trust them.

Each function takes an image array, which is taken to be sRGB, or a ``Picture``. Positions are
(x, y) in pixels from the top left of the upright picture. Results are under C/2°.
"""

from __future__ import annotations

import sys
from collections.abc import Mapping
from os import PathLike
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from shikisa.arrays import Array, as_floats
from shikisa.colorimetry.condition import MUNSELL_CONDITION
from shikisa.colorimetry.spaces import XYZ_to_Lab
from shikisa.errors import ShikisaError, check_whole
from shikisa.files.paths import read_path
from shikisa.munsell.conversion import XYZ_to_munsell
from shikisa.photo import whole
from shikisa.photo.calibration import Calibration, as_shot, choose_calibration
from shikisa.photo.chart_values import given_chart_XYZ
from shikisa.photo.marks import USUAL_CARD, Corners, Mark, read_corners
from shikisa.photo.picture import Picture, spot_radius
from shikisa.photo.spots import measure_spot
from shikisa.samples import Samples

__all__ = ["Picture", "calibrate", "main_colours", "measure", "open_picture", "value_map"]


class Spots(NamedTuple):
    """The colours of spots in a picture, with their warnings. ``measure`` makes it."""

    XYZ: Array
    lab: Array
    hvc: Array
    spread: Array
    warnings: list[tuple[str, ...]]
    calibration: Calibration

    @property
    def samples(self) -> Samples:
        """The spots' colours as ``Samples``, one row for each spot."""
        return Samples.from_XYZ(self.XYZ.reshape(-1, 3))


def open_picture(source: str | PathLike[str] | bytes) -> Picture:
    """Read a picture's file, honouring its orientation and its colour profile.

    Parameters
    ----------
    source : path or bytes
        A JPEG, PNG, WebP or TIFF file, of up to 120 megapixels.

    Returns
    -------
    Picture
        Upright 8-bit ``pixels``, and their ``space``, which is sRGB or Display P3.

    Examples
    --------
    >>> import io
    >>> from PIL import Image
    >>> file = io.BytesIO()
    >>> Image.new("RGB", (40, 30), "tan").save(file, "PNG")
    >>> open_picture(file.getvalue()).size
    (40, 30)
    """
    from shikisa.photo.decoding import read_picture  # Pillow loads on first use

    if not isinstance(source, str | PathLike | bytes):
        raise ShikisaError("not_a_picture")
    return read_picture(source if isinstance(source, bytes) else read_path(source))


def _picture(image: Picture | ArrayLike) -> Picture:
    # Only someone who has imported Pillow can hold one of its images.
    if isinstance(image, getattr(sys.modules.get("PIL.Image"), "Image", ())):
        from shikisa.photo.decoding import picture_of

        return picture_of(image)  # type: ignore[arg-type]
    return image if isinstance(image, Picture) else Picture(image)  # type: ignore[arg-type]


def _calibrated(image: Picture | ArrayLike, how: Calibration | None) -> tuple[Picture, Calibration]:
    picture = _picture(image)
    if how is not None and not (isinstance(how, Calibration) and how.space == picture.space):
        raise ShikisaError("not_calibration")
    return picture, how or as_shot(picture)


def _points(values: ArrayLike, count: int | None = None) -> Array:
    points = as_floats(values)
    if points.shape[-1:] != (2,) or points.size != 2 * (count or points.size // 2):
        raise ShikisaError("points_shape", shape=str(points.shape), wanted=f"({count or '…'}, 2)")
    return points


def _corners(chart: ArrayLike | str) -> Corners:
    return read_corners(chart) if isinstance(chart, str) else _points(chart, 4).reshape(4, 2)


def _known_marks(known: Mapping[str, ArrayLike]) -> list[Mark]:
    if not isinstance(known, Mapping) or not known:
        raise ShikisaError("known_shape")
    places = [_points(place, 1).ravel().tolist() for place in known.values()]
    return [Mark(x, y, name=str(name)) for name, (x, y) in zip(known, places, strict=True)]


def calibrate(
    image: Picture | ArrayLike,
    *,
    chart: ArrayLike | str | None = None,
    chart_values: Samples | ArrayLike | None = None,
    grey: ArrayLike | None = None,
    grey_value: str = USUAL_CARD,
    known: Mapping[str, ArrayLike] | None = None,
) -> Calibration:
    """Work out how a picture's pixels become colours, from a chart or a card within it.

    Parameters
    ----------
    image : Picture or ndarray, shape (height, width, 3)
        ``uint8``, ``uint16``, or floats from 0 to 1.
    chart : "auto" or array_like, shape (4, 2), optional
        "auto" finds the chart. Or give its corner patches, in any order. A ColorChecker or
        SpyderCheckr of 24 patches is recognised. If there is none, a ShikisaError is raised.
    chart_values : Samples or array_like, shape (n, 3), optional
        The values of any chart of 18 to 150 patches, row by row: from ``shikisa.read``, or as XYZ
        under C/2°. Those of a recognised chart may be in any order.
    grey : array_like, shape (2,), optional
        A place on a grey card or a white. It is not used if there is a chart.
    grey_value : str, default "18%"
        The card's reflectance, or any typed colour, such as ``"N 5"``.
    known : dict, optional
        Chips of known colour and their places, such as ``{"10YR 5/6": (120, 80)}``. They are used
        in place of a card, if there is no chart.

    Returns
    -------
    Calibration
        ``method`` is "as_shot", "grey", "known" or "chart", and ``warnings`` lists any doubts.
        ``patch_errors`` (n,) is each patch's or chip's CIEDE2000 when it is left out of the fit,
        and ``leave_one_out`` is their mean, which for chips is never under 2.5.

    Examples
    --------
    >>> image = np.full((30, 40, 3), (150, 140, 110), np.uint8)
    >>> calibrate(image, grey=(20, 15), grey_value="N 6").method
    'grey'
    """
    if chart is None and chart_values is not None:
        raise ShikisaError("flag_alone", flag="chart_values", needed="chart")
    own = None if chart_values is None else given_chart_XYZ(chart_values)
    return choose_calibration(
        _picture(image),
        None if chart is None else _corners(chart),
        None if grey is None else Mark(*_points(grey, 1).ravel().tolist()),
        str(grey_value),
        own,
        [] if known is None else _known_marks(known),
    )


def measure(
    image: Picture | ArrayLike,
    points: ArrayLike,
    calibration: Calibration | None = None,
    *,
    radius: float | None = None,
) -> Spots:
    """Measure the colour of spots in a picture, each as a robust mean in linear light.

    Parameters
    ----------
    image : Picture or ndarray, shape (height, width, 3)
        As for ``calibrate``.
    points : array_like, shape (..., 2)
        Each spot's x and y.
    calibration : Calibration, optional
        From ``calibrate``. Without it, the result is the picture's colour, and not the object's.
    radius : float, optional
        In pixels. By default 0.6% of the picture's longer side, and at least 3.

    Returns
    -------
    Spots
        ``XYZ``, ``lab`` and ``hvc``, each (..., 3); ``spread`` (...), the mean CIEDE2000 of a
        spot's pixels from its colour; ``warnings``, a flat list that has any of "clipped", "glare"
        and "uneven" for each spot; the ``calibration``; and the colours as ``samples``.

    Examples
    --------
    >>> import shikisa
    >>> image = np.full((30, 40, 3), (150, 140, 110), np.uint8)
    >>> card = calibrate(image, grey=(5, 5), grey_value="N 6")
    >>> shikisa.format_munsell(measure(image, [(20, 15)], card).hvc)
    ['N 6']
    """
    picture, how = _calibrated(image, calibration)
    places = _points(points)
    size = spot_radius(picture, radius)
    spots = [measure_spot(picture, how, x, y, size) for x, y in places.reshape(-1, 2).tolist()]
    XYZ = np.reshape([spot.XYZ for spot in spots], (*places.shape[:-1], 3))
    spread = np.reshape([spot.spread for spot in spots], places.shape[:-1])
    lab = XYZ_to_Lab(XYZ, MUNSELL_CONDITION.white)
    warnings = [spot.warnings for spot in spots]
    return Spots(XYZ, lab, XYZ_to_munsell(XYZ), spread, warnings, how)


def value_map(
    image: Picture | ArrayLike, calibration: Calibration | None = None, *, steps: int = 5
) -> Array:
    """Give each pixel's Munsell value, rounded to a few steps as a painter's value study is.

    Parameters
    ----------
    image : Picture or ndarray, shape (height, width, 3)
        As for ``calibrate``.
    calibration : Calibration, optional
        From ``calibrate``.
    steps : int, default 5
        From 2 to 11, evenly spaced from black to white. Eleven gives whole values.

    Returns
    -------
    ndarray, shape (height, width)
        Munsell value from 0 to 10. NaN where the picture is transparent.

    Examples
    --------
    >>> value_map(np.array([[[0, 0, 0], [120, 120, 120], [200, 200, 200]]], np.uint8), steps=11)
    array([[0., 5., 8.]])
    """
    picture, how = _calibrated(image, calibration)
    steps = check_whole("steps", steps, 2, whole.MOST_STEPS)
    index = whole.value_steps(picture, how, steps, picture.pixels.size)
    values: Array = np.append(whole.step_values(steps), np.nan)[index]
    return values


def main_colours(
    image: Picture | ArrayLike, calibration: Calibration | None = None, *, count: int = 8
) -> whole.MainColours:
    """Find a picture's main colours, as Munsell chips with their shares of its area.

    Parameters
    ----------
    image : Picture or ndarray, shape (height, width, 3)
        As for ``calibrate``.
    calibration : Calibration, optional
        From ``calibrate``.
    count : int, default 8
        The most colours to give, from 1 to 16. A plain picture gives fewer.

    Returns
    -------
    MainColours
        ``hvc`` (n, 3) and ``shares`` (n,), largest first. The shares sum to 1.

    Examples
    --------
    >>> image = np.full((40, 40, 3), 121, np.uint8)
    >>> image[:10] = (200, 168, 138)
    >>> main_colours(image).shares
    array([0.75, 0.25])
    """
    count = check_whole("count", count, 1, whole.MOST_COLOURS)
    return whole.main_colours(*_calibrated(image, calibration), count)
