import numpy as np
import pytest

from shikisa import (
    Spectrum,
    XYZ_to_Lab,
    XYZ_to_munsell,
    munsell_to_spectrum,
    munsell_to_XYZ,
    spectrum_to_XYZ,
    studies,
    white_point,
)
from shikisa.munsell.lattice import real_colours
from shikisa.munsell.spectra.chips import matt_chips
from shikisa.munsell.spectra.learned import LearnedBasis, learn_basis, learned_basis
from shikisa.studies.chipset import rebuilt, rebuilt_unseen, reconstruction_error
from support import close, refused
from support.command import shikisa
from support.peers import GRID, colour, peer_functions, peer_power
from support.tiles import text_table


def learned(hvc):
    return munsell_to_spectrum(hvc, basis="learned").values


def test_every_real_colour_is_exact_and_within_bounds():
    hvc = real_colours()
    spectra = learned(hvc)
    known = np.isfinite(spectra[:, 0])
    assert (~known).sum() == 4  # as for the paper's basis: these have no spectrum at all
    weights = peer_power("C")[:, None] * peer_functions(2)
    close(spectra[known] @ weights * 100 / weights[:, 1].sum(), munsell_to_XYZ(hvc[known]), 1e-6)
    assert spectra[known].min() >= 0 and spectra[known].max() <= 1


def test_it_is_no_rougher_than_measured_chips():
    chips = matt_chips()[1]
    # The paper's curves begin at 400 nm and are held below it, which leaves a corner there.
    both = rebuilt(chips, learned_basis())[:, 4:], chips[:, 4:]
    ours, measured = (np.abs(np.diff(each, 2)).max(axis=1) for each in both)
    assert ours.mean() < measured.mean() and ours.max() < measured.max()


@pytest.mark.parametrize("value", [0, 0.5, 5, 9.5, 10])
def test_it_is_flat_at_grey_and_tends_to_flat(value):
    flat = colour.colorimetry.luminance_ASTMD1535(value) / 100
    close(learned([100, value, 0]), flat, 1e-9)
    if 0 < value < 10:
        close(learned([[hue, value, 1e-4] for hue in range(5, 100, 10)]), flat, 1e-3)


@pytest.mark.parametrize(("value", "chroma"), [(2, 2), (5, 0.5), (5, 8), (8, 6)])
def test_it_is_continuous_round_the_hue_circle(value, chroma):
    spectra = learned([[hue, value, chroma] for hue in np.linspace(0.05, 100, 2000)])
    assert np.abs(spectra - np.roll(spectra, 1, axis=0)).max() < 0.005


def test_it_lies_halfway_between_the_regression_and_the_paper():
    # A regression that knows one chip alone gives that chip back, so both halves are known.
    chip = 0.3 + 0.15 * np.sin(GRID / 25)
    XYZ = spectrum_to_XYZ(Spectrum(GRID, chip))
    hvc = XYZ_to_munsell(XYZ)
    assert hvc[2] > 1  # so that nothing is faded to flat
    logits = np.log(chip / (1 - chip)) - np.log(XYZ[1] / (100 - XYZ[1]))
    centre = XYZ_to_Lab(XYZ, white_point())
    basis = LearnedBasis(learned_basis().curves, centre[None], logits[None])
    paper = munsell_to_spectrum(hvc).values
    assert np.abs(paper - chip).max() > 0.05
    close(munsell_to_spectrum(hvc, basis=basis).values, (chip + paper) / 2, 1e-6)


def test_it_beats_otsu_with_hue_pages_held_out():
    hvc, chips = matt_chips()
    rms, gaps = reconstruction_error(
        chips, rebuilt_unseen(chips, hvc, lambda values, _: learn_basis(values))
    )
    # Otsu 2018, by colour-science, on these chips: `python build.py bench exactness`.
    assert (np.array([rms, *gaps.values()]) < [0.0162, 0.68, 0.13, 1.00]).all()


def test_it_carries_over_to_paints_that_it_has_not_seen():
    chart = colour.SDS_COLOURCHECKERS["BabelColor Average"].values()
    paints = np.array([np.interp(GRID, each.wavelengths, each.values) for each in chart])
    paper, ours = (
        reconstruction_error(paints, rebuilt(paints, b)) for b in (None, learned_basis())
    )
    assert ours.rms < paper.rms
    assert all(ours.delta_e[light] < 0.8 * paper.delta_e[light] for light in ("A", "F11"))


def test_missing_colours_and_unknown_names():
    assert np.isnan(learned([[np.nan] * 3, [5, 5, 4]])).any(axis=1).tolist() == [True, False]
    with refused("choice", "learned"):
        munsell_to_spectrum([5, 5, 4], basis="otsu")


def test_the_command_takes_a_basis_by_name_or_from_a_file(tmp_path):
    def printed(*flags):
        return np.array([float([*row.values()][-1]) for row in shikisa(*flags).rows])

    close(printed("spectrum", "5G 5/5", "--basis", "learned"), learned([45, 5, 5]), 1e-4)
    chips = matt_chips()[1][::7]
    rows = ([f"chip {n}", *values] for n, values in enumerate(chips))
    (tmp_path / "chips.csv").write_text(text_table(["name", *GRID], *rows))
    own = studies.analyse_chips(Spectrum(GRID, chips)).basis
    found = printed("spectrum", "5G 5/5", "--basis", tmp_path / "chips.csv")
    close(found, munsell_to_spectrum([45, 5, 5], basis=own).values, 1e-4)
