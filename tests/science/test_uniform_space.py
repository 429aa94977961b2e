"""The thesis's eq. 6-4. The Munsell colours are colour-science's copy of the renotation."""

import numpy as np
import pytest

from shikisa import delta_e, delta_e_parts
from support import close
from support.colours import random_pairs
from support.oracles import ncdf_parts
from support.renotation import chip_lab, chroma_pairs


def test_the_worked_example():
    close(delta_e([70.86, 12.26, 16.79], [70.86, 10.10, 19.92], "ncdf-uniform"), 2.908, 5e-4)


def test_the_fast_form_is_the_thesis_form():
    pairs = random_pairs(400)
    expected = [ncdf_parts(*pair, weighted=False) for pair in zip(*pairs, strict=True)]
    close(np.transpose(delta_e_parts(*pairs, "ncdf-uniform")[1:]), expected, 1e-10)
    close(delta_e(*pairs, "ncdf-uniform"), np.linalg.norm(expected, axis=1), 1e-10)


@pytest.mark.parametrize(
    ("formula", "spread"),
    [("ncdf-uniform", 0.07), ("cie76", 0.20), ("ncdf", 0.40), ("ciede2000", 0.44)],
)
def test_the_spread_of_munsell_chroma_steps(formula, spread):
    steps = delta_e(*chroma_pairs(lambda _hue, _value, chroma: chroma <= 22), formula)
    assert len(steps) == 2220
    close(steps.std() / steps.mean(), spread, 0.005)


def test_steps_along_5R_shrink_in_ncdf_and_stay_even_in_the_uniform_space():
    inner = [chip_lab("5R", 5, chroma) for chroma in (0, 12)]
    outer = [chip_lab("5R", 5, chroma) for chroma in (2, 14)]
    close(delta_e(inner, outer), [7.9, 2.1], 0.05)
    first, last = delta_e(inner, outer, "ncdf-uniform")
    close(last / first, 1, 0.1)
