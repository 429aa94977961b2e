"""The figures and advice that the manual and the page give about formulas, recomputed."""

import numpy as np

from shikisa import XYZ_to_Lab, delta_e, delta_e_parts, munsell_to_XYZ, studies, white_point
from support import ROOT


def manual(name):
    return " ".join((ROOT / "docs" / f"{name}.md").read_text(encoding="utf-8").split())


def lab(hvc):
    return XYZ_to_Lab(munsell_to_XYZ(hvc), white_point())


def stress(name, **how):
    scores = studies.judge_formulas(studies.visual_data(name), **how)
    return {key: score.stress for key, score in scores.items()}


def test_ncdf_does_not_follow_munsells_chroma_steps():
    chips = lab([[5, 5, chroma] for chroma in (0, 2, 12, 14)])
    first, last = delta_e(chips[::2], chips[1::2])
    assert f"give {first:.1f} from /0 and {last:.1f} from /12" in manual("methods")


def test_ncdf_finds_least_chroma_in_a_pure_hue_step():
    ring = lab([[hue, 5, 6] for hue in np.arange(1, 41) * 2.5])
    shares = {}
    for key in ("ncdf", "ciede2000", "cie76"):
        parts = delta_e_parts(ring, np.roll(ring, 1, axis=0), key)
        shares[key] = np.median(np.abs(parts.chroma) / parts.delta_e)
    assert shares["ncdf"] < min(shares["ciede2000"], shares["cie76"]) / 2


def test_ciede2000_beats_ncdf_on_small_differences_and_cie94_is_level_with_it():
    for name in ("combvd-bfd", "combvd-leeds", "combvd-rit", "combvd-witt"):
        own = stress(name)
        assert own["ciede2000"] < own["ncdf"]
    pooled = stress("combvd")
    assert abs(pooled["ncdf"] - pooled["cie94"]) < 0.5


def test_the_fit_and_ciede2000_on_the_ratio_scaling():
    own = stress("ratio-scaling")
    claim = f"scores {own['ncdf-fit-2']:.1f} against CIEDE2000's {own['ciede2000']:.1f}"
    assert claim in manual("studies")


def test_what_a_power_gains():
    names = ("combvd-bfd", "combvd-leeds", "combvd-rit", "combvd-witt")
    plain, raised = (
        np.mean([stress(name, power=power)["ciede2000"] for name in names]) for power in (1, 0.7)
    )
    assert f"from {plain:.1f} to {raised:.1f}" in manual("studies")
