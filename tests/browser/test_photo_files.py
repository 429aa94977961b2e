"""The page reads each picture as the command does, or refuses it by name."""

import numpy as np
import pytest

from shikisa import photo
from support.peers import colour
from support.pictures import MIDDLES
from support.tagged_pictures import CASES, FAULTS, Case

_REFUSALS = {"cicp_pq.png": "PQ"} | {path.name: "TIFF" for path in FAULTS.glob("*.tif")}
FILES = CASES | {
    f"fault_{path.name}": Case(path.read_bytes(), page=_REFUSALS.get(path.name, ""))
    for path in sorted(FAULTS.iterdir())
}
_CODES = """canvas => [...canvas.getContext("2d")
    .getImageData(0, 0, canvas.width, canvas.height).data]"""
_SHAPE = """canvas => [canvas.height, canvas.width,
    canvas.getContext("2d").getContextAttributes().colorSpace]"""


def opened(user, name):
    user.upload(name, FILES[name].data, ".choose")
    user.shows(name, ".picture-source")


@pytest.mark.parametrize("name", [name for name, case in FILES.items() if not case.page])
def test_the_page_and_the_command_agree(user, name):
    opened(user.open("photo"), name)
    height, width, space = user[".sheet canvas"].evaluate(_SHAPE)
    codes = np.array(user[".sheet canvas"].evaluate(_CODES), np.uint8).reshape(height, width, 4)
    command = photo.open_picture(FILES[name].data)
    assert (width, height) == command.size
    points = MIDDLES if name in CASES else [(5, 5), (35, 35)]
    page = photo.measure(photo.Picture(codes, space), points).lab
    assert colour.delta_E(page, photo.measure(command, points).lab, "CIE 2000").max() < 1
    if name in CASES:
        assert colour.delta_E(page, CASES[name].truth, "CIE 2000").max() < 1


@pytest.mark.parametrize("name", [name for name, case in FILES.items() if case.page])
def test_the_page_refuses_by_name(user, name):
    user.open("photo").upload(name, FILES[name].data, ".choose")
    user.shows(FILES[name].page, "[role=alert]")
