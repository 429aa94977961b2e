"""Shadow, sheen, glare and falling light on a chart, in simulated photographs."""

import numpy as np
import pytest

from shikisa import photo
from support import refused
from support.peers import colour
from support.scenes import Scene, varied_scenes

PLAIN = Scene(exposure=0.6)
DOWN, ACROSS = np.mgrid[:560, :640]
ON_CHART = (abs(ACROSS - 320) < 133) & (abs(DOWN - 217) < 91)


def relit(gain=1.0, veil=0.0):
    """The plain scene with its light changed, and a dark hollow at the bottom."""
    linear = colour.models.eotf_sRGB(PLAIN.pixels / 255)
    linear = linear * np.atleast_3d(gain) + np.atleast_3d(veil)
    linear[520:] = 0.006
    return colour.models.eotf_inverse_sRGB(linear.clip(0, 1))


def warnings(image):
    return photo.calibrate(image, chart=PLAIN.corners).warnings


def test_ordinary_pictures_raise_no_doubt_about_their_light():
    assert warnings(relit()) == ()
    for scene in varied_scenes(6, seed=3):
        found = photo.calibrate(scene.pixels, chart=scene.corners)
        assert set(found.warnings) <= {"clipped_patches"}


@pytest.mark.parametrize("shaded", [ACROSS > 362, DOWN < 215, ACROSS + DOWN < 480])
def test_a_shadows_edge_is_noticed(shaded):
    assert "shadow" in warnings(relit(gain=1 - 0.5 * shaded))


def test_a_sheen_on_the_chart_is_noticed_and_the_lenss_flare_is_not():
    assert warnings(relit(veil=0.04 * 0.6 * ON_CHART)) == ("sheen",)
    assert warnings(Scene(exposure=0.6, flare=0.04).pixels) == ()


def test_glare_is_not_blamed_on_the_marks():
    glare = 0.1 + 0.35 * np.exp(-((ACROSS - 280) ** 2 + (DOWN - 230) ** 2) / 60**2)
    with refused("chart_glare"):
        warnings(relit(veil=glare * ON_CHART))


def in_falling_light(fall):
    scene = Scene(tone="contrast", exposure=0.6, fall=fall)
    found = photo.calibrate(scene.pixels, chart=scene.corners)
    lab = photo.measure(scene.pixels, scene.points, found, radius=10).lab
    return colour.delta_E(scene.truth, lab, "CIE 2000").mean(), found.warnings


def test_uneven_light_is_raised_when_it_doubles_the_error():
    even, slight, steep = map(in_falling_light, (0, 0.45, 0.9))
    assert slight[0] < 2 * even[0] < steep[0]
    assert (slight[1], steep[1]) == ((), ("uneven_light",))
