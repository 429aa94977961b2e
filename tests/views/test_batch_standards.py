"""Which row is the standard, in files small enough to check by eye."""

import pytest

import shikisa
from support import close, refused

TWICE = b"name,L,a,b\nS,50,0,0\nS,%d,0,0\nA,53,0,0\n"


def delta_e(file, standard):
    return shikisa.judge(shikisa.read(file), standard, "cie76").columns["delta_e"]


def test_two_rows_of_one_name_are_a_standard_only_if_they_agree():
    close(delta_e(TWICE % 50, "S"), [0, 0, 3], 1e-9)
    with refused("in_field", "(lines 2, 3). Choose one, as in line:2"):
        delta_e(TWICE % 51, "S")
    close(delta_e(TWICE % 51, "line:3"), [1, 0, 2], 1e-9)


def test_the_exact_spelling_of_a_name_comes_first():
    file = b"name,L,a,b\nred,50,0,0\nRed,52,0,0\nBlue,55,0,0\n"
    close(delta_e(file, "Red"), [2, 0, 3], 1e-9)
    close(delta_e(file, "BLUE"), [5, 3, 0], 1e-9)


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize(
    ("standard", "saying"),
    [("Nobody", "neither a row"), ("5YR 17/4", "from 0 to 10"), ("B", "is not a number")],
)
def test_a_standard_that_cannot_be_used(standard, saying):
    with refused("in_field", saying):
        delta_e(b"name,L,a,b\nA,50,0,0\nB,x,0,0\n", standard)


def test_a_sample_takes_the_latest_standard_above_it_in_its_own_mode():
    file = (
        b"name,role,Specular Component,L,a,b\n"
        b"Glossy,standard,SCI,50,0,0\nMatt,standard,SCE,45,0,0\nA,sample,SCI,51,0,0\n"
        b"A,sample,SCE,47,0,0\nNext,standard,SCI,60,0,0\nB,sample,SCI,63,0,0\n"
    )
    close(delta_e(file, None), [0, 0, 1, 2, 0, 3], 1e-9)
