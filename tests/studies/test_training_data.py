"""Munsell's steps as visual data, and the marks on formulas that meet their training data."""

import json
import math
import re

import numpy as np
import pytest

from shikisa import studies
from support import close
from support.command import shikisa
from support.renotation import chroma_pairs, hue_pairs

OUR_FITS = {"ncdf-fit", "ncdf-fit-2"}
ON_COMBVD = {"ciede2000", "cam16-ucs", *OUR_FITS}
ON_RIT_DUPONT = {"cie94", "cie94-mean", *ON_COMBVD}
NCDF = {"ncdf", "ncdf-1", "ncdf-2"}
TRAINED = {
    **dict.fromkeys(("rit-dupont", "rit-dupont-4", "rit-dupont-5"), ON_RIT_DUPONT),
    **dict.fromkeys(("combvd", "combvd-rit"), ON_RIT_DUPONT),
    **dict.fromkeys(("combvd-bfd", "combvd-leeds", "combvd-witt", "witt-red"), ON_COMBVD),
    "ratio-scaling": {"mlab", *NCDF},
    "osa": {"cam16-ucs", "ncdf-fit-2"},
    "renotation": {"ncdf-uniform", "cam16-ucs", *NCDF},
}


@pytest.mark.parametrize(("group", "pairs"), [("chroma", chroma_pairs), ("hue", hue_pairs)])
def test_the_renotation_holds_every_step_between_real_chips(group, pairs):
    data = studies.visual_data("renotation")
    own = data.rows(data.group == group)
    outer, inner = pairs()
    close(np.sort(own.sample - own.standard, axis=0), np.sort(outer - inner, axis=0), 0.01)


def test_a_step_looks_as_large_as_it_is_on_the_hue_circle():
    data = studies.visual_data("renotation")
    close(data.visual[data.group == "chroma"], 2, 1e-12)
    chords = data.visual[data.group == "hue"] / (2 * math.sin(math.radians(4.5)))
    at_6 = hue_pairs(lambda _hue, _value, chroma: chroma == 6)[0]
    assert np.isclose(chords, 6).sum() == len(at_6)
    assert studies.judge_formulas(data)["ncdf-uniform"].rank == 1


@pytest.mark.parametrize("name", TRAINED)
def test_each_formula_is_marked_on_its_own_training_data(name):
    scores = json.loads(shikisa("evaluate", name, "--json").out)["formulas"]
    assert {key for key, score in scores.items() if score["training_score"]} == TRAINED[name]


def test_a_marked_formula_keeps_its_rank_and_its_f_test_is_called_unfair():
    out = shikisa("evaluate", "combvd-leeds", "--f-test", "ciede2000", "cie76").out
    assert re.search(r"CIEDE2000 \(training score\) +1 ", out)
    assert re.search(r"CIE94 +\d", out)
    assert "not fair" in out
    assert "not fair" not in shikisa("evaluate", "osa", "--f-test", "ciede2000", "cie76").out
