import numpy as np

import shikisa
from shikisa.colorimetry.spectrum import WAVELENGTHS
from shikisa.munsell.spectra.chips import matt_chips
from shikisa.studies import analyse_chips
from shikisa.studies.chipset import rebuilt, rebuilt_unseen, reconstruction_error
from support import close, refused

LABELS, VALUES = matt_chips()
ANALYSIS = analyse_chips(shikisa.Spectrum(WAVELENGTHS, VALUES), LABELS)


def test_group_R_against_a_singular_value_decomposition():
    eleven = [92.5, 95, 97.5, 100, 2.5, 5, 7.5, 10, 12.5, 15, 17.5]
    members = VALUES[np.isin(LABELS[:, 0], eleven), 4:65:2]
    _, singular, vectors = np.linalg.svd(members - members.mean(axis=0), full_matrices=False)
    assert ANALYSIS.counts[0] == len(members)
    close(ANALYSIS.shares[0], 100 * singular[:3] ** 2 / np.sum(singular**2), 1e-9)
    close(np.abs(ANALYSIS.basis.curves[0, 1:, 4:65:2] @ vectors[:3].T), np.eye(3), 1e-9)


def test_three_components_hold_nearly_everything_as_in_the_paper():
    # The paper's chips were glossy, and gave 99.5–99.8%.
    close(ANALYSIS.shares.sum(axis=1), 99.65, 1)


def test_the_derived_basis_drives_synthesis():
    hvc = [15, 6, 8]
    derived = shikisa.munsell_to_spectrum(hvc, basis=ANALYSIS.basis)
    close(shikisa.spectrum_to_XYZ(derived), shikisa.munsell_to_XYZ(hvc), 1e-9)
    assert np.abs(derived.values - shikisa.munsell_to_spectrum(hvc).values).max() > 0.01


def test_cross_validation_is_harder_than_training_and_beats_the_papers_basis():
    estimates = rebuilt(VALUES, ANALYSIS.basis), rebuilt_unseen(VALUES, LABELS), rebuilt(VALUES)
    trained, unseen, paper = (reconstruction_error(VALUES, each) for each in estimates)
    assert trained.rms < unseen.rms < paper.rms
    close(paper.delta_e["A"], 0.81, 0.005)


def test_sets_that_cannot_be_analysed():
    with refused("small_group", "too few"):
        analyse_chips(shikisa.Spectrum(WAVELENGTHS, VALUES[:40]))
    with refused("flat_group"):
        analyse_chips(shikisa.Spectrum(WAVELENGTHS, np.tile(VALUES[0], (len(LABELS), 1))), LABELS)


def test_chips_that_vary_in_only_one_way_have_no_three_components():
    scaled = np.outer(np.linspace(0.5, 1, len(LABELS)), VALUES[0])
    with refused("flat_group"):
        analyse_chips(shikisa.Spectrum(WAVELENGTHS, scaled), LABELS)
