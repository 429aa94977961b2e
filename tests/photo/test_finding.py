"""Finding a chart unaided, and snapping taps to it, in simulated photographs."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import ndimage

from shikisa import photo
from shikisa.photo.finding_regions import flat_regions
from support import close, refused
from support.peers import colour
from support.scenes import PATCHES, Scene, XYZ_under_C, chart_spectra, varied_scenes

PLAIN = Scene(tone="contrast", turn=20, tilt=0.2)
OUTWARDS = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])


def codes_of(XYZ):
    return colour.XYZ_to_sRGB(XYZ / 100, [0.31006, 0.31616], "Bradford").clip(0.02, 0.98)


def drawn(codes, columns=6):
    """A flat chart whose first patch is centred on (54.5, 54.5), with a pitch of 30."""
    cells = np.pad(
        codes.reshape(-1, 1, columns, 1, 3).repeat(24, axis=1).repeat(24, axis=3),
        [(0, 0), (3, 3), (0, 0), (3, 3), (0, 0)],
        constant_values=0.08,
    )
    return np.pad(cells.reshape(-1, 30 * columns, 3), [(40, 40), (40, 40), (0, 0)])


def corners(image, chart="auto", **more):
    return photo.calibrate(image, chart=chart, **more).chart.corners


@pytest.mark.parametrize("scene", list(varied_scenes(12, seed=24)), ids=lambda s: f"{s.turn:.0f}")
def test_it_is_found_at_any_angle_in_any_light(scene):
    close(corners(photo.open_picture(scene.jpeg())), scene.corners, 1.5)


@pytest.mark.parametrize(
    "changes",
    [
        {"tilt": 0.8},
        {"turn": 45, "mirrored": True},
        {"pitch": 9},
        {"pitch": 12, "size": (1500, 900)},
        {"shadow": 0.5},
        {"exposure": 0.15, "noise": 0.02},
        {"light": "A", "balance": 0.2},
    ],
    ids=str,
)
def test_it_is_found_in_a_difficult_picture(changes):
    scene = replace(PLAIN, **changes)
    close(corners(photo.open_picture(scene.jpeg())), scene.corners, 0.1 * scene.pitch)


def test_every_kind_of_pixel_gives_the_same_place():
    pixels = PLAIN.pixels
    holed = pixels / 255
    holed[:20] = np.nan
    opaque = np.insert(pixels, 3, 255, axis=2)
    for image in (pixels.astype(np.uint16) * 257, holed, opaque):
        close(corners(image), PLAIN.corners, 1)
    close(corners(photo.Picture(pixels, step=3)), 3 * PLAIN.corners + 1, 3)


def test_nothing_is_found_where_there_is_no_whole_chart():
    random = np.random.default_rng(0)
    codes = codes_of(XYZ_under_C(chart_spectra()))
    assert corners(drawn(codes))[0] == pytest.approx([54.5, 54.5], abs=0.2)
    images = [
        *(drawn(random.permutation(codes)) for _ in range(10)),
        drawn(codes[random.integers(24, size=400)], 20),
        drawn(codes[:, [1, 1, 1]]),
        drawn(codes)[:, :190],
        PLAIN.pixels[300:],
        random.random((200, 300, 3)),
        *(np.zeros((*shape, 3), np.uint8) for shape in [(1, 1), (2, 2), (3, 2000), (90, 90)]),
    ]
    for image in images:
        with refused("chart_not_found"):
            photo.calibrate(image, chart="auto")


def test_a_chart_of_the_users_own_is_found_by_its_values():
    codes = np.random.default_rng(1).uniform(0.2, 0.9, (35, 3))
    XYZ = 100 * colour.sRGB_to_XYZ(codes, [0.31006, 0.31616], "Bradford")
    image = drawn(codes, 7)[::-1]
    with refused("chart_not_found"):
        photo.calibrate(image, chart="auto")
    close(corners(image, chart_values=XYZ)[[0, 2]], [(54.5, 174.5), (234.5, 54.5)], 0.3)


@pytest.mark.parametrize("miss", [0.42 * OUTWARDS, 0.65 * OUTWARDS, -0.3 * OUTWARDS, (0.3, 0.2)])
def test_taps_snap_to_the_patches(miss):
    taps = PLAIN.in_picture(PATCHES[[0, 5, 23, 18]] + miss)
    close(corners(PLAIN.pixels, taps[[2, 0, 1, 3]]), PLAIN.corners, 1)


def test_taps_on_outer_corners_are_moved_in_where_the_search_sees_nothing(monkeypatch):
    monkeypatch.setattr("shikisa.photo.chart.search", lambda *_: iter(()))
    image = drawn(codes_of(XYZ_under_C(chart_spectra())))
    with refused("chart_not_found"):
        photo.calibrate(image, chart="auto")
    centres = np.array([(54.5, 54.5), (204.5, 54.5), (204.5, 144.5), (54.5, 144.5)])
    close(corners(image, centres + 12 * OUTWARDS), centres, 1)
    close(corners(image, centres), centres, 1e-6)


def test_regions_are_those_that_scipy_labels():
    flat = np.random.default_rng(0).random((150, 200)) < 0.45
    labels, count = ndimage.label(flat)
    numbers = np.arange(1, count + 1)
    centres = np.array(ndimage.center_of_mass(flat, labels, numbers))[:, ::-1] + 0.5
    known = np.column_stack([centres, ndimage.sum(flat, labels, numbers)])
    regions = flat_regions(1.0 - flat, 0.5)
    ours = np.column_stack([regions.centres, regions.sides**2])
    assert len(ours) > 10
    close(np.abs(ours[:, None] - known).max(axis=-1).min(axis=1), 0, 1e-9)
