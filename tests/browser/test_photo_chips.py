"""Calibrating a picture by tapping chips of known notation."""

import numpy as np

from shikisa import munsell_to_XYZ
from support.peers import colour
from support.scenes import encoded

# Four chips and a sample, in a dim, warm light.
HVC = [(20, 3, 1), (20, 8, 1), (20, 5, 6), (20, 8, 6), (17.5, 4, 4)]
RGB = colour.XYZ_to_sRGB(munsell_to_XYZ(HVC) / 100 * [0.7, 0.68, 0.55], [0.31006, 0.31616])
TILES = np.rint(255 * RGB[None]).astype(np.uint8).repeat(300, axis=0).repeat(100, axis=1)


def tap(user, tile):
    box = user[".sheet"].bounding_box()
    user[".sheet"].click(position={"x": box["width"] * (tile + 0.5) / 5, "y": box["height"] / 2})


def test_chips_are_asked_for_in_turn_and_correct_the_reading(visit):
    user = visit().open("photo")
    user.upload("book.png", encoded(TILES), ".choose")
    user.shows("book.png")
    user.settled().page.get_by_role("radio", name="Chips").check()
    for tile, name in enumerate(("10YR 3/1", "10YR 8/1", "10YR 5/6", "10YR 8/6")):
        user.shows(f"Tap the chip {name}")
        tap(user, tile)
    tap(user, 4)
    user.shows("Chips, ΔE ≈ 2.5", ".spot")
    user.shows("7.5YR 4/4", ".spot")
    user["input[name=known]"].fill("10YR 3/1, 8, 10YR 5/6")
    user.shows("“8” is not a chip's colour")
    assert user.errors == []
