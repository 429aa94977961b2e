import numpy as np
import pytest
from daltonlens import convert, simulate

from shikisa import ShikisaError
from shikisa.observers import simulate_dichromat
from support.requests import ask

KINDS = ("protan", "deutan", "tritan")
every_kind = pytest.mark.parametrize("kind", KINDS)


def peer_linear(rgb, kind):
    """daltonlens's own step on floats; its public one truncates to 8 bits."""
    linear = convert.linearRGB_from_sRGB(rgb[None])
    simulator = simulate.Simulator_Brettel1997()
    seen = simulator._simulate_dichromacy_linear_rgb(linear, simulate.Deficiency[kind.upper()])
    return seen[0].clip(0, 1)


def from_hex(swatches):
    return np.array([list(bytes.fromhex(each["hex"][1:])) for each in swatches]) / 255


@every_kind
def test_it_agrees_with_daltonlens(kind):
    rgb = np.random.default_rng(1).random((20_000, 3))
    ours = convert.linearRGB_from_sRGB(simulate_dichromat(rgb, kind))
    # The two take sRGB's white to different numbers of digits, 2e-4 apart in Z.
    np.testing.assert_allclose(ours, peer_linear(rgb, kind), atol=1e-3)


@every_kind
def test_greys_stay_and_a_second_pass_changes_nothing(kind):
    greys = np.linspace(0, 1, 11)[:, None].repeat(3, axis=1)
    np.testing.assert_allclose(simulate_dichromat(greys, kind), greys, atol=1e-9)
    once = simulate_dichromat(np.random.default_rng(2).uniform(0.45, 0.7, (500, 3)), kind)
    np.testing.assert_allclose(simulate_dichromat(once, kind), once, atol=1e-9)


def test_pictures_gaps_and_mistakes():
    picture = np.random.default_rng(3).integers(0, 256, (4, 5, 3), dtype=np.uint8)
    seen = simulate_dichromat(picture, "tritan")
    assert seen.shape == picture.shape
    np.testing.assert_allclose(seen, simulate_dichromat(picture / 255, "tritan"))
    assert np.isnan(simulate_dichromat([0.5, None, 0.5], "protan")).all()
    with pytest.raises(ShikisaError, match="deutan"):
        simulate_dichromat([1, 0, 0], "green")
    with pytest.raises(ShikisaError, match="255"):
        simulate_dichromat([255, 0, 0], "protan")


def test_the_view_paints_what_the_peer_does():
    normal, *others = ask("dichromats", a="5R 5/6", b="5G 6/4")["result"]
    assert [each["kind"] for each in others] == list(KINDS)
    for each in others:
        expected = convert.sRGB_from_linearRGB(
            peer_linear(from_hex(normal["swatches"]), each["kind"])
        )
        np.testing.assert_allclose(from_hex(each["swatches"]), expected, atol=1.5 / 255)


def test_a_dichromat_accepts_a_normal_match():
    assert [each["difference"] for each in ask("dichromats")["result"]] == ["0.00"] * 4
